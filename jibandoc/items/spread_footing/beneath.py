"""The load that a footing passes to the ground below it."""

from collections.abc import Mapping

from ...calc import STATICS, Sheet, Symbol, Value
from ...components import firmness, soil
from ...components.bearing import base
from ...components.bearing.base import Case, Plan, Resultant
from ...components.bearing.constants import Setting
from ...components.bearing.contact import PRESSURE
from ...components.bearing.pressure import effective_area, unbalanced
from ...components.beneath import BaseLoad, LoadedBase
from ...components.notice import termed
from ...components.proven import Proven
from ...standards import beneath, footings, practice
from ...standards.foundations import TERMS, Term
from .cases import Pressed
from .conditions import Conditions
from .model import SpreadFooting

_MEAN = PRESSURE.variant("σ_m", "平均の接地圧")
_WIDTH = base.WIDTH.variant("b′", "合力を中心とする幅")
_LENGTH = base.LENGTH.variant("l′", "合力を中心とする長さ")


def loaded_base(
    sheet: Sheet, item: SpreadFooting, conditions: Conditions, results: Mapping[Case, Pressed]
) -> LoadedBase:
    plan, setting, steps = conditions.plan, conditions.setting, sheet.scratch()
    loads = {term: load for term in TERMS if term in results and (load := _load(steps, term, plan, results[term]))}
    if steps.blocks and (item.boring or item.sounding):
        sheet.heading("底面の下の地盤に加わる荷重")
        sheet.extend(steps)
    return LoadedBase(
        plan=plan,
        depth=item.depth or 0,
        embedment=setting.embedment.number if setting else 0,
        water=conditions.water,
        loads=loads,
        soil=item,
        liquefiable=item.liquefiable if "liquefiable" in item.model_fields_set else None,
        proven=_proven(sheet, item, setting, results) if setting else None,
    )


def _proven(sheet: Sheet, item: SpreadFooting, setting: Setting, results: Mapping[Case, Pressed]) -> Proven | None:
    """The table speaks only for the very kind of ground that the designer has named."""
    boring, depth = setting.boring, setting.depth.number
    if not (boring and item.ground) or depth >= boring.depth:
        return None
    piece = firmness.tested_slices(boring, depth, boring.depth)[0]
    n = piece.readings["n"].number if "n" in piece.readings else 0
    if item.method == "table":
        usual = footings.USUAL_GROUNDS[item.ground]
        is_loam = item.ground in ("loam", "stiff_loam")
        is_of_kind = firmness.is_loam(piece) if is_loam else piece.stratum.soil in usual.soils
        n = usual.least_n if is_of_kind and n >= usual.least_n else 0
    if not n:
        return None
    surface = max(depth - setting.embedment.number, 0)
    return Proven(
        stresses={term: stress for term in TERMS if term in results and (stress := results[term].allowable)},
        removed=sheet.tally(beneath.removed, soil.overburden(boring, depth, surface)),
        n=n,
        bottom=boring.bed(piece.stratum)[1],
        by_plate=item.method == "plate_load",
    )


def _load(sheet: Sheet, term: Term, plan: Plan | None, pressed: Pressed) -> BaseLoad | None:
    force, pressure = pressed.force, pressed.pressure
    if pressure and not (force and force.eccentric):
        return BaseLoad(pressure)
    if not (plan and force) or unbalanced(plan, force):
        return None
    mean = sheet.derive(termed(_MEAN, term), force.vertical / base.area_of(plan), STATICS)
    return BaseLoad(mean, _centred(sheet, term, plan, force) if force.eccentric else None, peak=pressure)


def _centred(sheet: Sheet, term: Term, plan: Plan, force: Resultant) -> Plan:
    """The lens of a circle becomes the rectangle of its width and area."""

    def side(symbol: Symbol, whole: Value, eccentricity: Value | None) -> Value:
        if eccentricity is None:
            return whole
        return sheet.derive(termed(symbol, term), practice.effective_side(whole, eccentricity), practice.EFFECTIVE_BASE)

    width = side(_WIDTH, plan.width, force.across)
    if plan.shape != "circle":
        return Plan(plan.shape, width, side(_LENGTH, plan.length, force.along))
    length = effective_area(sheet, plan, force) / width
    return Plan("rectangle", width, sheet.derive(termed(_LENGTH, term), length, practice.EFFECTIVE_BASE))
