"""Each load on a footing: its contact pressure, and whether it lifts, overturns or slides the footing."""

from dataclasses import dataclass

from ...calc import STATICS, Criterion, Sheet, Value
from ...calc.criteria import TOPICS
from ...components.bearing import base, reversal, stability
from ...components.bearing.base import CASES, Case, Plan, Resultant, term_of
from ...components.bearing.contact import PRESSURE
from ...components.bearing.model import Load
from ...components.bearing.pressure import check_pressure, within_base
from ...components.bearing.sliding import SLIDING, push_of
from ...standards import footings
from ...standards.foundations import TERMS
from .allowable import Ground
from .conditions import Conditions
from .model import SpreadFooting
from .sideways import Sideways


@dataclass(frozen=True)
class Pressed:
    """What one case has given. A load that is given as a pressure has no `force`."""

    force: Resultant | None
    allowable: Value | None = None
    pressure: Value | None = None


def check_cases(sheet: Sheet, item: SpreadFooting, conditions: Conditions, ground: Ground) -> dict[Case, Pressed]:
    plan = conditions.plan
    sideways = Sideways(sheet, item, plan, conditions.setting) if plan else None
    water = _water_pressure(sheet, item, conditions)
    results: dict[Case, Pressed] = {}
    for case, name in CASES.items():
        load = item.load(case)
        if load is None and not (case in TERMS and ground.known):
            continue
        sheet.heading(f"{name}の検討")
        results[case] = pressed = _check_bearing(sheet, item, case, conditions, ground)
        if load:
            _check_stability(
                sheet, item, case, load, conditions=conditions, pressed=pressed, water=water, sideways=sideways
            )
    if plan:
        _check_lighter(sheet, item, plan, {case: pressed.force for case, pressed in results.items()})
    _state_the_rest(sheet, item, conditions)
    return results


def _check_lighter(sheet: Sheet, item: SpreadFooting, plan: Plan, forces: dict[Case, Resultant | None]) -> None:
    """The short-term load presses most, and so says nothing of the moment when the footing is lightest."""
    long, short, least = map(forces.get, CASES)
    if item.least_load is None and long and short:
        reversal.flag_reversal(sheet, plan, long=long.vertical, short=short)
    elif item.least_load and "horizontal" not in item.least_load.model_fields_set and least and short:
        reversal.flag_missing_push(sheet, plan, least=least.vertical, short=short)


def _water_pressure(sheet: Sheet, item: SpreadFooting, conditions: Conditions) -> Value | None:
    setting, steps = conditions.setting, sheet.scratch()
    if setting is None or not any(map(item.load, CASES)):
        return None
    if water := stability.pore_pressure(steps, setting.depth, setting.water):
        sheet.heading("底面の水圧")
        sheet.extend(steps)
    return water


def _check_bearing(sheet: Sheet, item: SpreadFooting, case: Case, conditions: Conditions, ground: Ground) -> Pressed:
    load, plan = item.load(case), conditions.plan
    force = base.resultant(sheet, load, conditions.own)
    if plan and force and not within_base(sheet, case, plan, force):
        return Pressed(force)
    if not ground.known:
        return Pressed(force, pressure=sheet.read(PRESSURE, load, "pressure") if load and not force else None)
    allowable = ground.allowable(sheet, term_of(case), force)
    sheet.publish(f"qa_{case}", allowable)
    sheet.restate(allowable)
    if force and force.eccentric:
        sheet.choice(item, "pressure_distribution")
    pressure = check_pressure(
        sheet,
        case,
        load=load,
        plan=plan,
        force=force,
        allowable=allowable,
        clause=ground.clause,
        effective=item.pressure_distribution == "effective",
    )
    return Pressed(force, allowable, pressure)


def _check_stability(
    sheet: Sheet,
    item: SpreadFooting,
    case: Case,
    load: Load,
    *,
    conditions: Conditions,
    pressed: Pressed,
    water: Value | None,
    sideways: Sideways | None,
) -> None:
    plan, force = conditions.plan, pressed.force
    if plan and pressed.pressure and item.inclination and not force:
        force = _force_of(sheet, plan, pressed.pressure)
    if not (plan and force and sideways):
        if water and pressed.pressure:
            stability.check_flotation(sheet, case, pressed.pressure, water)
        return

    push = push_of(sheet, force, conditions.inclination)
    net = stability.check_uplift(sheet, case, plan, force, water, pushed=bool(push))
    if force.eccentric or load.moment or load.moment_length:
        stability.check_overturning(sheet, case, plan, net)
    if push is None:
        return
    sheet.heading("滑動", 2)
    sideways.check_sliding(case, net, push)
    counted = item.method == "formula" and item.rules.footing.inclination
    if pressed.pressure and pressed.allowable and not counted:
        sideways.check_inclination(case, force, push, pressure=pressed.pressure, allowable=pressed.allowable)


def _force_of(sheet: Sheet, plan: Plan, pressure: Value) -> Resultant:
    return Resultant(sheet.derive(base.VERTICAL, pressure * base.area_of(plan), STATICS), None, None, None)


def _state_the_rest(sheet: Sheet, item: SpreadFooting, conditions: Conditions) -> None:
    """The ways of failing that no load has brought about. A load that is not given rules none out."""
    spoken_of = {check.criterion.topic for check in sheet.checks}
    missing = [term for term in TERMS if item.load(term) is None]
    dry = "底面は地下水位より上にある" if conditions.water else "地下水は考えない"
    reasons: dict[Criterion, str] = {
        SLIDING: "水平荷重がない。",
        stability.OVERTURNING: "底面にモーメントがなく、合力は図心を通る。",
        stability.UPLIFT: f"鉛直荷重は下向きで、{dry}。",
    }
    rest = [criterion for criterion in reasons if criterion.topic not in spoken_of]
    if rest:
        sheet.heading("、".join(TOPICS[criterion.topic] for criterion in rest))
    for criterion in rest:
        label = TOPICS[criterion.topic]
        if missing:
            reason = f"{'と'.join(TERMS[term] for term in missing)}の荷重の入力がない。"
            sheet.flag(criterion.at(missing[0]), "unchecked", label, reason, STATICS)
        elif criterion is stability.UPLIFT and conditions.setting is None:
            sheet.flag(
                criterion.at("long"), "unchecked", label, "底面の深さがなく、浮力が分からない。", footings.UPLIFT
            )
        else:
            sheet.rule_out(criterion.topic, label, reasons[criterion], STATICS)
