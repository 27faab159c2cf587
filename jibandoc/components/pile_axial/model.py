"""The inputs of a pile's axial design."""

from typing import Annotated, Literal

from pydantic import Field, StrictBool

from ...calc import About, Model, Problem, Quantity, size, trimmed
from ...calc.fields import Count
from ...standards.foundations import PileMethod, Term
from ...standards.practice import SOFT_N, TIP_WINDOWS
from ..notice import UnderNotice
from ..pile_body.model import Body
from ..settlement.model import Settlement

METHODS: dict[PileMethod, str] = {
    "driven": "打込み杭",
    "cement_milk": "セメントミルク工法による埋込み杭",
    "cast_in_place": "場所打ちコンクリート杭",
}
DIAMETER = Quantity("杭径", "mm", 40, 6000)
WING_DIAMETER = Quantity("翼の径", "mm", 40, 8000, "認定工法の先端の翼")
DEEPEST_TIP = 200  # m
SHORTEST_PILE = 0.01  # m
_THINNEST_WINDOW = 0.1  # diameters


class TipWindow(Model):
    above: Annotated[float, Quantity("先端より上の範囲", "", 0, 10, "杭径の倍数")]
    below: Annotated[float, Quantity("先端より下の範囲", "", 0, 10, "杭径の倍数")]

    def faults(self) -> list[Problem]:
        if self.above + self.below < _THINNEST_WINDOW:
            return [Problem("範囲の厚さがありません。", f"{_THINNEST_WINDOW} 倍以上にしてください。")]
        return []


class Load(Model):
    schema_name = "jibandoc__designs__pile__model__Load"

    axial: Annotated[float | None, Quantity("押込み力", "kN", 0, 1e7, "杭頭での値。本数が 2 以上なら全本数の合計")] = (
        None
    )
    uplift: Annotated[float | None, Quantity("引抜き力", "kN", 0, 1e7, "正の値で書く")] = None
    axial_min: Annotated[
        float | None, Quantity("最小の押込み力", "kN", 0, 1e7, "断面の検討用。短期は、これも引抜き力もなければ 0")
    ] = None
    horizontal: Annotated[float | None, size("水平力", "kN", 1e6, "杭頭での値。lateral が必要")] = None

    def faults(self) -> list[Problem]:
        return self.reject("axial_min", why="引抜き力がある場合は") if self.uplift else []


class Loads(Model):
    schema_name = "jibandoc__designs__pile__model__Loads"

    long: Annotated[Load, About("長期")] = Load.model_construct()
    short: Annotated[Load, About("短期")] = Load.model_construct()


class Driving(Model):
    energy: Annotated[float, size("ハンマーの打撃エネルギー", "kN*m", 5000)]
    final_set: Annotated[float, Quantity("最終貫入量", "mm", 0.1, 500)]


class TipStress(Model):
    long: Annotated[float, size("長期", "kN/m2", 100_000)]
    short: Annotated[float, size("短期", "kN/m2", 100_000)]


class PileDesign(UnderNotice):
    """All of a pile but its boring, its size and its length."""

    method: Annotated[str, About("工法", "認定工法は winged_270 か、methods に定めた名前", METHODS)]
    certificate: Annotated[str | None, Field(max_length=60), About("認定番号", "認定工法に記す")] = None
    support: Annotated[
        Literal["bearing", "friction"], About("支持形式", names={"bearing": "支持杭", "friction": "摩擦杭"})
    ] = "bearing"
    head_depth: Annotated[float, Quantity("杭頭の深さ", "m", 0, 100)]
    tip_window: Annotated[
        TipWindow | None, About("先端N値の平均範囲", "省略すると場所打ち杭は上 1 下 1、その他は上 4 下 1")
    ] = None
    soft_clay_n: Annotated[
        float, Quantity("軟弱とみなす粘性土のN値", "", 0, 10, "この値以下の粘性土は摩擦を見込まない")
    ] = SOFT_N
    friction_above_soft_clay: Annotated[
        StrictBool, About("軟弱な粘性土より上の砂質土の摩擦", names={True: "見込む", False: "見込まない"})
    ] = False
    friction_above_liquefaction: Annotated[
        StrictBool, About("液状化する層より上の摩擦", names={True: "見込む", False: "見込まない"})
    ] = False
    subsidence: Annotated[
        StrictBool | None,
        About("地盤沈下", "負の摩擦力の検討に使う。省略すると柱状図から判断する", {True: "あり", False: "なし"}),
    ] = None
    tip_end: Annotated[
        Literal["closed", "open"] | None,
        About("先端の形状", "省略すると、中空の打込み杭は開端として確かめる", {"closed": "閉端", "open": "開端"}),
    ] = None
    settlement: Annotated[Settlement | None, About("沈下の検討", "省略しても、必要なら目安の値と比べる")] = None
    spacing: Annotated[
        float | None, size("杭の中心間隔", "m", 100, "本数が 2 以上のときの最小の間隔。省略すると下限の間隔で確かめる")
    ] = None
    count: Annotated[int, Count("本数", 1, 1000, "荷重を等分して負担する本数")] = 1
    loads: Annotated[Loads, About("荷重")] = Loads.model_construct()

    def load(self, term: Term) -> Load:
        return self.loads.long if term == "long" else self.loads.short

    @property
    def notice_method(self) -> PileMethod:
        """Only for a pile that is of no certified method."""
        return next(method for method in METHODS if method == self.method)

    @property
    def window(self) -> TipWindow:
        """Of a method that the notice names."""
        above, below = TIP_WINDOWS[self.notice_method]
        return self.tip_window or TipWindow.model_construct(above=above, below=below)

    def faults(self) -> list[Problem]:
        problems = self.reject("spacing", why="本数が 1 の場合は") if self.count == 1 else []
        if self.method not in METHODS:
            unused = ("support", "tip_window", "tip_area", "load_test", "pull_test", "driving", "tip_stress")
            return problems + self.reject(*unused, "tip_end", why="認定工法では")
        problems += self.reject("certificate", "wing_diameter", why="告示の工法では")
        if self.support == "friction":
            problems += self.reject("tip_area", "tip_window", "driving", "tip_stress", "tip_end", why="摩擦杭では")
        elif self.method == "cast_in_place":
            problems += self.reject("tip_end", why="場所打ち杭では")
        return problems


class AxialPile(PileDesign):
    boring: Annotated[str, About("ボーリング")]
    diameter: Annotated[float, DIAMETER]
    wing_diameter: Annotated[float | None, WING_DIAMETER] = None
    tip_depth: Annotated[float, size("杭先端の深さ", "m", DEEPEST_TIP)]
    tip_area: Annotated[float | None, size("先端の有効断面積", "m2", 30, "省略すると杭径の円の面積")] = None
    effective_weight: Annotated[
        float, Quantity("杭の有効自重", "kN", 0, 1e5, "自重から浮力を引いた値。引抜きに見込む")
    ] = 0
    load_test: Annotated[float | None, size("載荷試験の極限支持力", "kN", 1e6)] = None
    pull_test: Annotated[float | None, size("引抜き試験の極限引抜き抵抗力", "kN", 1e6, "杭の自重を除いた値")] = None
    driving: Annotated[Driving | None, About("くい打ち試験", "1978 の版の打込み杭だけ")] = None
    tip_stress: Annotated[
        TipStress | None, About("先端の地盤の許容応力度", "1978 の版の表(四)。第二の式で別に求めた値")
    ] = None
    body: Annotated[Body | None, About("杭体")] = None

    @property
    def surveys(self) -> list[str]:
        tests = {"載荷試験": self.load_test, "引抜き試験": self.pull_test, "くい打ち試験": self.driving}
        return [name for name, test in tests.items() if test]

    def faults(self) -> list[Problem]:
        problems = super().faults()
        if self.body:
            problems += self.body.size_faults(self.diameter, "body.")
        if self.tip_depth < self.head_depth + SHORTEST_PILE:
            cause = f"杭先端（{trimmed(self.tip_depth)} m）が杭頭（{trimmed(self.head_depth)} m）より深くありません。"
            problems.append(Problem(cause, "杭長ではなく、地表からの深さを書いてください。", "tip_depth"))
        if self.edition == "1978":
            problems += self.reject("pull_test", why="この版では")
        else:
            problems += self.reject("driving", "tip_stress", why="この版では")
        if self.method != "driven" or self.load_test:
            problems += self.reject("driving", why="打込み杭でないか、載荷試験がある場合は")
        if self.body and not self._suits_method(self.body):
            cause = "工法と杭体の種類が合いません。"
            problems.append(Problem(cause, '杭体の "kind" を確かめてください。', "body.kind"))
        return problems

    def _suits_method(self, body: Body) -> bool:
        if self.method not in METHODS or body.kind in ("given", "other"):
            return True
        return (self.method == "cast_in_place") == (body.kind == "cast_in_place")
