"""The input of a lateral analysis."""

from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field, StrictBool

from ...calc import About, Model, Problem, Quantity, size


class Spring(Model):
    bottom: Annotated[float, size("下端深度", "m", 200)]
    kh: Annotated[float, Quantity("水平地盤反力係数", "kN/m3", 0, 1e7)]
    limit: Annotated[float | None, size("地盤反力度の上限", "kN/m2", 1e6, "省略するとボーリングから求める")] = None


class Support(Model):
    """How a pile is supported, at its ends and by the ground."""

    flexural_rigidity: Annotated[float | None, Quantity("曲げ剛性", "kN*m2", 10, 1e10)] = None
    head: Annotated[
        Literal["fixed", "free", "partial"], About("杭頭", names={"fixed": "固定", "free": "自由", "partial": "半固定"})
    ] = "fixed"
    fixity: Annotated[
        float | None, Quantity("杭頭の固定度", "", 0, 1, "半固定に与える。固定のときのモーメントに対する比")
    ] = None
    tip: Annotated[Literal["free", "hinged"], About("杭先端", names={"free": "自由", "hinged": "ピン"})] = "free"
    projection: Annotated[float, Quantity("突出長", "m", 0, 50, "杭頭の深さより上に、地盤に支えられず延びる長さ")] = 0
    springs: Annotated[
        list[Spring], About("水平地盤反力係数", "省略するとボーリングから求める"), Field(max_length=200)
    ] = []
    group_factor: Annotated[float, size("群杭の係数", "", 1, "設計者が定める")] = 1
    liquefaction_factor: Annotated[
        float,
        Quantity(
            "液状化による低減係数",
            "",
            0,
            1,
            "液状化する層の kh と地盤反力度の上限に掛ける。省略すると判定による深さごとの値、それもなければ 0",
        ),
    ] = 0
    ground_level: Annotated[
        float | None,
        Quantity(
            "地盤反力度の上限を求める地表面の深さ",
            "m",
            0,
            100,
            "地下室や掘削で土被りがなくなる深さ。省略すると 0、突出する杭では杭頭の深さ",
        ),
    ] = None
    softening: Annotated[
        StrictBool | None,
        About(
            "変位 1 cm を超える範囲の低減",
            "省略すると、ボーリングから求めた kh にだけ行う",
            {True: "行う", False: "行わない"},
        ),
    ] = None
    long_pile: Annotated[float, Quantity("Chang の式を使う βL の下限", "", 2.25, 100)] = 3
    displacement_limit: Annotated[float | None, size("杭頭の変位の上限", "mm", 2000, "省略すると目安の値と比べる")] = (
        None
    )

    @property
    def head_fixity(self) -> float:
        return {"fixed": 1.0, "free": 0.0}.get(self.head, self.fixity or 0.0)

    @property
    def softens(self) -> bool:
        return not self.springs if self.softening is None else self.softening

    @property
    def gives_liquefaction_factor(self) -> bool:
        return "liquefaction_factor" in self.model_fields_set

    def surface_above(self, head: float) -> float:
        """The depth from which soil weighs on that which holds the pile from the depth `head`."""
        if self.ground_level is not None:
            return min(self.ground_level, head)
        return head if self.projection else 0.0

    def faults(self) -> list[Problem]:
        if self.head == "partial":
            problems = self.require("fixity", why="半固定では")
        else:
            problems = self.reject("fixity", why="半固定でなければ")
        if any(lower.bottom <= upper.bottom for upper, lower in pairwise(self.springs)):
            problems.append(Problem("下端深度が浅い順ではありません。", "浅い順に並べてください。", "springs"))
        return problems
