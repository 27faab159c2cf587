"""The chapter of a pile's section, for forces found elsewhere."""

from ...calc import Sheet
from ...components.pile_section.checks import STRESSES, check_section
from ...components.pile_section.loads import AxialRole, Load
from ...standards.foundations import TERMS, Term
from ...standards.lateral import SECTION
from ...standards.notice1113_2001 import PILE
from ..base import Outcome
from ..context import Context
from .model import Force, PileSection


def calculate(item: PileSection, context: Context) -> Outcome:
    sheet = Sheet()
    sheet.heading("断面と応力度")
    sheet.choice(item, "kind")
    loads = []
    for term, name in TERMS.items():
        if force := item.forces.of(term):
            loads += _loads(term, force)
        else:
            sheet.flag(STRESSES.at(term), "unchecked", f"{name}の応力度", f"{name}の荷重の入力がない。", SECTION)
    check_section(sheet, PILE.materials, item, item.diameter, loads)
    return Outcome(sheet)


def _loads(term: Term, force: Force) -> list[Load]:
    axials: dict[AxialRole, float] = {"max_axial": force.axial}
    if force.axial_min is not None:
        axials["min_axial"] = force.axial_min
    return [
        Load(term=term, role=role, axial=axial, moment=abs(force.moment), origin="入力値")
        for role, axial in axials.items()
    ]
