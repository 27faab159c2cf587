"""The chapter of a spread footing."""

from collections.abc import Sequence

from ...calc import Criterion, InputError, Sheet, Value, decide
from ...components.bearing.base import Case
from ...components.beneath import examine_beneath
from ...components.beneath.against_n import compare_with_n
from ...components.liquefaction import Site
from ...components.notice import of_term
from ...ground import Outline, Sounding
from ...standards import footings, notice1347
from ...standards.beneath import FAR_LOWER_N
from ...standards.foundations import TERMS
from ..base import Outcome
from ..context import Context
from . import groundwater
from .allowable import ground_of
from .beneath import loaded_base
from .cases import Pressed, check_cases
from .conditions import Conditions, read_conditions
from .model import SpreadFooting
from .plausible import check_inputs
from .soundings import examine_soundings

FOUNDATION_TYPE = Criterion("foundation_type", "bearing")

_SURVEYS = {"plate_load": ["平板載荷試験"], "sws": ["静的貫入試験"]}


def calculate(item: SpreadFooting, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    site = context.site(boring) if boring else None
    soundings = [context.sounding(name) for name in item.sounding or ()]
    outcome = _examine(item, site, soundings)
    compare_with_n(outcome.sheet, site, lambda other: _examine(item, other, soundings).sheet)
    item.close_sheet(outcome.sheet)
    return outcome


def _examine(item: SpreadFooting, site: Site | None, soundings: Sequence[Sounding]) -> Outcome:
    boring = site.boring if site else None
    depth = item.depth or 0
    liquefiable = item.liquefiable or bool(site and any(zone.bottom > depth for zone in site.zones))

    sheet = item.open_sheet([boring], _SURVEYS.get(item.method, ()))
    for constant in (*footings.CONSTANTS, FAR_LOWER_N):  # so that changing one is no error where it is not needed
        sheet.constant(constant)
    conditions = read_conditions(sheet, item, boring)
    results = _check_base(sheet, item, conditions, soundings, liquefiable=liquefiable)
    if submerged := groundwater.submerged(sheet, conditions):
        wet = sheet.scratch()
        try:
            _check_base(wet, item, submerged, soundings, liquefiable=liquefiable)
        except InputError:  # soil that is lighter than water is refused under it
            groundwater.flag_floating_soil(wet)
        groundwater.compare_with_submerged(sheet, wet)

    base = loaded_base(sheet, item, conditions, results)
    if soundings and item.rules.footing.sws:
        base = examine_soundings(sheet, soundings, base, boring)
    examine_beneath(sheet, item.rules.footing, site, base, item.settlement)
    check_inputs(sheet, item, conditions.plan, boring)

    outline = Outline(item.id, depth)
    return Outcome(sheet, {survey: outline for survey in (boring, *soundings) if survey}, _row(conditions, results))


def _check_base(
    sheet: Sheet, item: SpreadFooting, conditions: Conditions, soundings: Sequence[Sounding], *, liquefiable: bool
) -> dict[Case, Pressed]:
    """All that depends on the ground at the base."""
    ground = ground_of(sheet, item, conditions, soundings, liquefiable=liquefiable)
    results = check_cases(sheet, item, conditions, ground)
    allowable = ground.allowables.get("long") or (results["long"].allowable if "long" in results else None)
    if allowable and item.edition == "2001":
        _foundation_type(sheet, item, allowable)
    return results


def _foundation_type(sheet: Sheet, item: SpreadFooting, allowable: Value) -> None:
    clause, least_stress = notice1347.FOUNDATION_TYPE, notice1347.LEAST_STRESS
    allowed = [notice1347.TYPE_NAMES[kind] for kind, stress in least_stress.items() if decide(allowable >= stress)]
    sheet.heading("基礎の形式")
    choices = f" なので、仕様規定で選べる基礎の形式は{'、'.join(['基礎ぐい', *allowed])}である。"
    if allowed or item.foundation_type:
        sheet.text(allowable, choices, clause=clause)
    else:
        sheet.warn(allowable, choices, clause=clause)
    if item.foundation_type:
        label = f"{item.shown('foundation_type')}の採用"
        sheet.check(FOUNDATION_TYPE, label, allowable >= least_stress[item.foundation_type], clause, rated=False)


def _row(conditions: Conditions, results: dict[Case, Pressed]) -> list[Value]:
    row = [conditions.plan.width, conditions.plan.length] if conditions.plan else []
    for term in TERMS:
        pressed = results.get(term)
        if pressed and pressed.allowable:
            row += [of_term(pressed.pressure, term, "σ")] if pressed.pressure else []
            row.append(pressed.allowable)
    return row
