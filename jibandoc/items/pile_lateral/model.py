"""The input of a lateral analysis."""

from typing import Annotated, Literal

from ...calc import About, Problem, Quantity, size
from ...components.pile_body.constants import WithConstants
from ...components.pile_lateral.model import Support
from ..base import Item

_SHORTEST_PILE = 0.01  # m

COLUMNS = {"液状化による低減率": "liquefaction_factor"}


class LateralPile(WithConstants, Support, Item):
    type: Annotated[Literal["pile_lateral"], About("種類", "杭の水平抵抗")]
    diameter: Annotated[float, Quantity("杭径", "mm", 40, 6000)]
    force: Annotated[float, size("水平力", "kN", 1e6, "短期として扱う")]
    axial: Annotated[float | None, Quantity("短期の押込み力", "kN", 0, 1e7, "座屈と P-Δ 効果に使う")] = None
    boring: Annotated[str | None, About("ボーリング")] = None
    head_depth: Annotated[float, Quantity("杭頭の深さ", "m", 0, 100)] = 0
    tip_depth: Annotated[float | None, size("杭先端の深さ", "m", 200, "省略すると springs の下端")] = None

    def faults(self) -> list[Problem]:
        problems = super().faults() + self.require("flexural_rigidity", why="この検討には")
        if not self.springs:
            return problems + self.require("boring", "tip_depth", why="水平地盤反力係数を与えない場合は")
        if (self.tip_depth or self.springs[-1].bottom) < self.head_depth + _SHORTEST_PILE:
            problems.append(
                Problem("杭先端が杭頭より深くありません。", "地表からの深さを書いてください。", "tip_depth")
            )
        return problems
