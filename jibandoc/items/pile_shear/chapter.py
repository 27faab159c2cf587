"""The chapter of a pile's shear check, for forces found elsewhere."""

from ...calc import Sheet
from ...components.pile_shear.checks import Demand, check_shear
from ...components.pile_shear.hoops import BELOW_HEAD, describe_ulbon
from ...standards.foundations import TERMS
from ...standards.notice1113_2001 import PILE
from ..base import Outcome
from ..context import Context
from ..one_shear_formula import require_one_formula
from .model import PileShear


def calculate(item: PileShear, context: Context) -> Outcome:
    require_one_formula(context, item.ultimate)
    if PILE.materials is None:
        raise TypeError("the notice in force has a table of pile materials")
    sheet = Sheet()
    sheet.heading("せん断耐力")
    sheet.read(BELOW_HEAD, item, "below_head")
    demand = Demand(shears=item.forces.shears, origin="入力値", expected=tuple(TERMS), below_head=item.below_head)
    rules = PILE.materials.concrete[item.placing]
    check_shear(sheet, rules, item.body, item.diameter, demand, revision=item.revision, ultimate=item.ultimate)
    describe_ulbon(sheet, [item.body], item.revision)
    return Outcome(sheet)
