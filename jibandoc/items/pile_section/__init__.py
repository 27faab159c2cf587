"""`pile_section`: a pile's section under axial force and bending. `pile` uses its checks too."""

from typing import Annotated, Literal

from ...calc import About, Model, Problem, Quantity, Sheet
from ...components.pile_body.model import Material
from ...components.pile_section.checks import Load, check_section
from ...standards import lateral
from ...standards.foundations import TERMS
from ...standards.notice1113_2001 import PILE
from ..base import Item, Outcome
from ..context import Context
from ..kind import ItemType


class Force(Model):
    axial: Annotated[float, Quantity("軸力", "kN", -1e7, 1e7, "圧縮が正")]
    axial_min: Annotated[float | None, Quantity("最小の軸力", "kN", -1e7, 1e7, "同じモーメントと組み合わせる")] = None
    moment: Annotated[float, Quantity("曲げモーメント", "kN*m", -1e7, 1e7)]


class Forces(Model):
    schema_name = "jibandoc__designs__pile_section__Forces"

    long: Annotated[Force | None, About("長期")] = None
    short: Annotated[Force | None, About("短期")] = None


class PileSection(Material, Item):
    type: Annotated[Literal["pile_section"], About("種類", "杭の断面")]
    diameter: Annotated[float, Quantity("杭径", "mm", 40, 6000)]
    forces: Annotated[Forces, About("荷重")] = Forces.model_construct()

    def faults(self) -> list[Problem]:
        return super().faults() + self.size_faults(self.diameter)


def calculate(item: PileSection, context: Context) -> Outcome:
    sheet = Sheet()
    sheet.heading("断面と応力度")
    sheet.choice(item, "kind")
    loads = []
    for term, name in TERMS.items():
        if force := getattr(item.forces, term):
            axials = [axial for axial in (force.axial, force.axial_min) if axial is not None]
            loads += [Load(term, axial, abs(force.moment), None, "入力値") for axial in axials]
        else:
            sheet.flag("unchecked", f"{name}の応力度", f"{name}の荷重の入力がない。", lateral.SECTION)
    check_section(sheet, PILE.materials, item, item.diameter, loads)
    return Outcome(sheet)


TYPE = ItemType("pile_section", "杭の断面", PileSection, calculate)
