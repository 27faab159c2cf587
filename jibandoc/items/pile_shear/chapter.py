"""The chapter of a pile's shear check, for forces found elsewhere."""

from ...calc import Sheet
from ...components.pile_shear.strength import BELOW_HEAD, Demand, check_shear, describe_ulbon
from ...standards.foundations import TERMS
from ...standards.notice1113_2001 import PILE
from ..base import Outcome
from ..context import Context
from ..one_shear_formula import require_one_formula
from .model import PileShear


def calculate(item: PileShear, context: Context) -> Outcome:
    require_one_formula(context, item.ultimate)
    assert PILE.materials is not None
    sheet = Sheet()
    sheet.heading("せん断耐力")
    sheet.read(BELOW_HEAD, item, "below_head")
    shears = {term: force.shear for term in TERMS if (force := getattr(item.forces, term))}
    rules, demand = PILE.materials.concrete[item.placing], Demand(shears, "入力値", item.below_head)
    check_shear(sheet, rules, item.body, item.diameter, item.revision, item.ultimate, demand)
    describe_ulbon(sheet, [item.hoops], item.revision)
    return Outcome(sheet)
