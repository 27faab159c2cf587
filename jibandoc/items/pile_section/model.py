"""The input of a pile's section."""

from typing import Annotated, Literal

from ...calc import About, Model, Problem, Quantity
from ...components.bars import Hoops
from ...components.pile_body.constants import WithConstants
from ...components.pile_body.model import Material
from ...standards.foundations import Term
from ..base import Item


class Force(Model):
    axial: Annotated[float, Quantity("軸力", "kN", -1e7, 1e7, "圧縮が正")]
    axial_min: Annotated[float | None, Quantity("最小の軸力", "kN", -1e7, 1e7, "同じモーメントと組み合わせる")] = None
    moment: Annotated[float, Quantity("曲げモーメント", "kN*m", -1e7, 1e7)]


class Forces(Model):
    schema_name = "jibandoc__designs__pile_section__Forces"

    long: Annotated[Force | None, About("長期")] = None
    short: Annotated[Force | None, About("短期")] = None

    def of(self, term: Term) -> Force | None:
        return self.long if term == "long" else self.short


class PileSection(WithConstants, Material, Item):
    type: Annotated[Literal["pile_section"], About("種類", "杭の断面")]
    diameter: Annotated[float, Quantity("杭径", "mm", 40, 6000)]
    hoops: Annotated[str | None, Hoops("せん断補強筋", "場所打ち杭のかぶり厚さに使う。D13@150 のように書く")] = None
    forces: Annotated[Forces, About("荷重")] = Forces.model_construct()

    def faults(self) -> list[Problem]:
        return super().faults() + self.size_faults(self.diameter)
