"""The allowable stress of the ground under a footing, by the method that the designer has chosen."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...calc import Clause, Sheet, Value
from ...components.bearing import base
from ...components.bearing.allowable import Bearing
from ...components.bearing.base import Loaded, Plan, Resultant
from ...components.bearing.constants import NoConstants
from ...components.bearing.pressure import ALLOWABLE_STRESS
from ...ground import Sounding
from ...standards import building_order
from ...standards.foundations import Term
from . import field_tests
from .conditions import Conditions
from .field_tests import Allowables
from .model import SpreadFooting


@dataclass
class _ByFormula:
    """The allowable stress of the bearing formula, which depends on the load."""

    bearing: Bearing
    plan: Plan
    inclination: Value
    upright: Loaded | None = None  # without eccentricity or horizontal load, the base is the same for both terms

    def allowable(self, sheet: Sheet, term: Term, force: Resultant | None) -> Value:
        if force and (force.horizontal or force.eccentric):
            return self.bearing.allowable(term, base.loaded(sheet, self.plan, force, self.inclination))
        self.upright = self.upright or base.loaded(sheet, self.plan, None, self.inclination)
        return self.bearing.allowable(term, self.upright)


@dataclass(frozen=True)
class Ground:
    """The allowable stresses, or the formula that finds each for its load. It has neither if it is out of scope."""

    clause: Clause
    allowables: Allowables = field(default_factory=dict)
    formula: _ByFormula | None = None

    @property
    def known(self) -> bool:
        return bool(self.allowables or self.formula)

    def allowable(self, sheet: Sheet, term: Term, force: Resultant | None) -> Value:
        return self.formula.allowable(sheet, term, force) if self.formula else self.allowables[term]


def ground_of(
    sheet: Sheet, item: SpreadFooting, conditions: Conditions, soundings: Sequence[Sounding], *, liquefiable: bool
) -> Ground:
    sheet.heading("地盤の定数" if item.method == "formula" else "地盤の許容応力度")
    rules, plan, setting = item.rules.footing, conditions.plan, conditions.setting
    general = rules.general["long"].clause
    if item.method == "formula" and plan and setting and conditions.inclination:
        try:
            bearing = Bearing(sheet, rules, setting, plan.short_side)
        except NoConstants as lack:
            sheet.flag(ALLOWABLE_STRESS, "out_of_scope", "許容応力度", str(lack), general)
            return Ground(general)
        return Ground(general, formula=_ByFormula(bearing, plan, conditions.inclination))
    if item.method == "plate_load" and setting:
        return Ground(rules.plate["long"].clause, field_tests.by_plate_load(sheet, item, setting))
    if item.method == "sws" and setting:
        if rules.sws is None:
            item.not_in_edition(sheet, ALLOWABLE_STRESS, "許容応力度", "SWS試験による式")
            return Ground(general)
        return Ground(rules.sws["long"].clause, field_tests.by_sws(sheet, rules.sws, soundings, setting.depth.number))
    if item.method == "table" and item.ground:
        sheet.choice(item, "ground")
        return Ground(building_order.GROUND_TABLE, field_tests.by_table(sheet, item.ground, liquefiable=liquefiable))
    raise TypeError(f"the method {item.method} passed validation without its inputs")
