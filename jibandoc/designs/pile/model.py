"""The input of a pile."""

import math
from typing import Annotated, Literal

from pydantic import StrictBool

from ...calc import About, Model, Problem, Quantity, size, trimmed
from ...standards.foundations import TERMS, PileMethod, Term
from ..notice import NoticeItem

METHODS: dict[PileMethod, str] = {
    "driven": "打込み杭",
    "cement_milk": "セメントミルク工法による埋込み杭",
    "cast_in_place": "場所打ちコンクリート杭",
}


class TipWindow(Model):
    above: Annotated[float, Quantity("先端より上の範囲", "", 0, 10, "杭径の倍数")]
    below: Annotated[float, Quantity("先端より下の範囲", "", 0, 10, "杭径の倍数")]

    def faults(self) -> list[Problem]:
        return (
            []
            if self.above + self.below >= 0.1
            else [Problem("範囲の厚さがありません。", "0.1 倍以上にしてください。")]
        )


class Load(Model):
    axial: Annotated[float | None, Quantity("押込み力", "kN", 0, 1e7, "杭頭での値。本数が 2 以上なら全本数の合計")] = (
        None
    )
    uplift: Annotated[float | None, Quantity("引抜き力", "kN", 0, 1e7, "正の値で書く")] = None


class Loads(Model):
    long: Annotated[Load, About("長期")] = Load.model_construct()
    short: Annotated[Load, About("短期")] = Load.model_construct()


class Pile(NoticeItem):
    type: Annotated[Literal["pile"], About("種類", "杭")]
    boring: Annotated[str, About("ボーリング")]
    method: Annotated[PileMethod, About("工法", names=METHODS)]
    support: Annotated[
        Literal["bearing", "friction"], About("支持形式", names={"bearing": "支持杭", "friction": "摩擦杭"})
    ] = "bearing"
    diameter: Annotated[float, Quantity("杭径", "mm", 40, 6000)]
    head_depth: Annotated[float, Quantity("杭頭の深さ", "m", 0, 100)]
    tip_depth: Annotated[float, size("杭先端の深さ", "m", 200)]
    tip_area: Annotated[float | None, size("先端の有効断面積", "m2", 30, "省略すると杭径の円の面積")] = None
    tip_window: Annotated[
        TipWindow | None, About("先端N値の平均範囲", "省略すると場所打ち杭は上 1 下 1、その他は上 4 下 1")
    ] = None
    soft_clay_n: Annotated[
        float, Quantity("軟弱とみなす粘性土のN値", "", 0, 10, "この値以下の粘性土は摩擦を見込まない")
    ] = 2
    friction_above_soft_clay: Annotated[
        StrictBool, About("軟弱な粘性土より上の砂質土の摩擦", names={True: "見込む", False: "見込まない"})
    ] = False
    effective_weight: Annotated[
        float, Quantity("杭の有効自重", "kN", 0, 1e5, "自重から浮力を引いた値。引抜きに見込む")
    ] = 0
    count: Annotated[float, Quantity("本数", "", 1, 1000, "荷重を等分して負担する本数")] = 1
    loads: Annotated[Loads, About("荷重")] = Loads.model_construct()

    def load(self, term: Term) -> Load:
        return self.loads.long if term == "long" else self.loads.short

    def faults(self) -> list[Problem]:
        problems = []
        if self.tip_depth < self.head_depth + 0.01:
            cause = f"杭先端（{trimmed(self.tip_depth)} m）が杭頭（{trimmed(self.head_depth)} m）より深くありません。"
            problems.append(Problem(cause, "杭長ではなく、地表からの深さを書いてください。", "tip_depth"))
        if self.count != math.floor(self.count):
            problems.append(Problem("本数が整数ではありません。", "整数を書いてください。", "count"))
        if self.support == "friction":
            problems += self.reject("tip_area", "tip_window", why="摩擦杭では")
        return problems


COLUMNS = {
    "径": "diameter",
    "杭頭深度": "head_depth",
    "先端深度": "tip_depth",
    "杭先端深度": "tip_depth",
    "有効自重": "effective_weight",
    **{f"{name}軸力": f"loads.{term}.axial" for term, name in TERMS.items()},
}
