"""The chapter of a pile's shear check, for forces found elsewhere."""

from ...calc import DESIGNER, Criterion, Sheet, trimmed
from ...components.pile_body.detailing import check_bars
from ...components.pile_shear.checks import Demand, check_shear
from ...components.pile_shear.hoops import BELOW_HEAD, describe_ulbon
from ...components.pile_shear.ultimate import check_ultimate_inputs
from ...standards.foundations import TERMS
from ...standards.notice1113_2001 import PILE
from ..base import Outcome
from ..context import Context
from ..one_shear_formula import require_one_formula
from .model import PileShear

SHEAR_ORDER = Criterion("shear_order", "input", numeric=False)


def calculate(item: PileShear, context: Context) -> Outcome:
    require_one_formula(context, item.ultimate)
    if PILE.materials is None:
        raise TypeError("the notice in force has a table of pile materials")
    sheet = Sheet(constants=item.constants)
    sheet.heading("せん断耐力")
    sheet.read(BELOW_HEAD, item, "below_head")
    demand = Demand(shears=item.forces.shears, origin="入力値", expected=tuple(TERMS), below_head=item.below_head)
    rules = PILE.materials.concrete[item.placing]
    check_shear(sheet, rules, item.body, item.diameter, demand, revision=item.revision, ultimate=item.ultimate)
    _check_inputs(sheet, item)
    sheet.heading("構造細則")
    check_bars(sheet, item.body, item.hoops, item.diameter)
    describe_ulbon(sheet, [item.body], item.revision)
    item.close_sheet(sheet)
    return Outcome(sheet)


def _check_inputs(sheet: Sheet, item: PileShear) -> None:
    long, short = item.forces.long, item.forces.short
    if long and short and short.shear < long.shear:
        reason = (
            f"短期の {trimmed(short.shear)} kN が長期の {trimmed(long.shear)} kN より小さい。"
            "短期は長期の荷重を含む値である。"
        )
        sheet.flag(SHEAR_ORDER, "unchecked", "短期のせん断力の入力", reason, DESIGNER)
    if item.ultimate:
        shear = max(item.forces.shears.values(), default=None)
        check_ultimate_inputs(sheet, item.ultimate, shear=shear, least_axial=None)
