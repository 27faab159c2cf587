"""The chapter of a spread footing."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...calc import Clause, Criterion, Sheet, Value, decide
from ...components import soil
from ...components.bearing import base
from ...components.bearing.allowable import Bearing
from ...components.bearing.base import Loaded, Plan, Resultant
from ...components.bearing.constants import DEPTH, NoConstants, Setting
from ...components.bearing.pressure import ALLOWABLE_STRESS, check_pressure, within_base
from ...components.liquefaction import SETTLEMENT_AFTER_LIQUEFACTION, note_unexamined_liquefaction
from ...components.notice import of_term
from ...components.settlement.check import SETTLEMENT, check_settlement
from ...ground import Boring, Outline, Sounding
from ...standards import building_order, foundations, notice1347
from ...standards.foundations import TERMS, Term
from ..base import Outcome
from ..context import Context
from . import field_tests, figures
from .field_tests import Allowables
from .model import SpreadFooting

FOUNDATION_TYPE = Criterion("foundation_type", "bearing")

_SURVEYS = {"plate_load": ["平板載荷試験"], "sws": ["静的貫入試験"]}
_INCLINATION = foundations.theta.variant("θ_0", "荷重の傾斜角の指定値")


@dataclass(frozen=True)
class _Conditions:
    """A method that does not need the plan or the depth may be without them. `inclination` is the formula's."""

    plan: Plan | None
    setting: Setting | None
    inclination: Value | None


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
class _Ground:
    """The allowable stresses, or the formula that adds each with its load. It has neither if it is out of scope."""

    clause: Clause
    allowables: Allowables = field(default_factory=dict)
    formula: _ByFormula | None = None


def calculate(item: SpreadFooting, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    soundings = [context.sounding(name) for name in item.sounding or ()]
    depth = item.depth or 0

    sheet = item.open_sheet([boring], _SURVEYS.get(item.method, ()))
    conditions = _conditions(sheet, item, boring)
    liquefaction = _liquefaction(item, context, boring)

    sheet.heading("地盤の定数" if item.method == "formula" else "地盤の許容応力度")
    ground = _ground(sheet, item, conditions, soundings, liquefiable=bool(liquefaction))

    row = [conditions.plan.width, conditions.plan.length] if conditions.plan else []
    pressures: dict[Term, Value] = {}
    if ground.allowables or ground.formula:
        for term, name in TERMS.items():
            sheet.heading(f"{name}の検討")
            force = base.resultant(sheet, item.loads.of(term))
            if conditions.plan and force and not within_base(sheet, term, conditions.plan, force):
                continue
            if ground.formula:
                ground.allowables[term] = ground.formula.allowable(sheet, term, force)
            if pressure := _contact_pressure(sheet, item, term, plan=conditions.plan, force=force, ground=ground):
                pressures[term] = pressure
                row.append(of_term(pressure, term, "σ"))
            row.append(ground.allowables[term])

    if "long" in ground.allowables and item.edition == "2001":
        _foundation_type(sheet, item, ground.allowables["long"])
    sinking = [reason for sounding in soundings for reason in field_tests.self_sinking(sounding, depth)]
    _settlement(sheet, item, conditions, pressures.get("long"), liquefaction=liquefaction, sinking=sinking)
    if boring and not liquefaction and "liquefiable" not in item.model_fields_set:
        note_unexamined_liquefaction(sheet, context.site(boring), depth, boring.depth)
    item.close_sheet(sheet)
    outline = Outline(item.id, depth)
    return Outcome(sheet, {survey: outline for survey in (boring, *soundings) if survey}, row)


def _conditions(sheet: Sheet, item: SpreadFooting, boring: Boring | None) -> _Conditions:
    sheet.choice(item, "method")
    plan = _plan(sheet, item)
    if boring:
        sheet.choice(item, "boring")
    if item.sounding:
        sheet.fact("SWS試験", "、".join(item.sounding), "入力値")
    setting = _setting(sheet, item, boring)
    inclination = sheet.read(_INCLINATION, item, "inclination") if item.method == "formula" else None
    if plan and setting:
        sheet.add(figures.footing(item.id, plan, setting))
    return _Conditions(plan, setting, inclination)


def _plan(sheet: Sheet, item: SpreadFooting) -> Plan | None:
    if item.width is None:
        return None
    sheet.choice(item, "shape")
    width = sheet.read(base.DIAMETER if item.shape == "circle" else base.WIDTH, item, "width")
    if item.shape == "strip":
        return Plan(item.shape, width, sheet.given(base.LENGTH.variant(name="計算に用いる長さ"), 1, "単位長さ"))
    return Plan(item.shape, width, sheet.read(base.LENGTH, item, "length") if item.length else width)


def _setting(sheet: Sheet, item: SpreadFooting, boring: Boring | None) -> Setting | None:
    if item.depth is None:
        return None
    depth = sheet.read(DEPTH, item, "depth")
    if item.embedment is None:
        embedment = sheet.given(foundations.Df, item.depth, "既定値（底面の深さと同じ）")
    else:
        embedment = sheet.read(foundations.Df, item, "embedment")
    uses_water = item.method in ("formula", "plate_load") or item.settlement is not None
    water = soil.water_level(sheet, item.water_depth, boring) if uses_water else None
    return Setting(given=item, boring=boring, depth=depth, embedment=embedment, water=water)


def _liquefaction(item: SpreadFooting, context: Context, boring: Boring | None) -> list[str]:
    """Why the ground under the base may liquefy."""
    reasons = []
    if item.liquefiable:
        reasons.append("設計者の指定により液状化のおそれがある")
    if boring and (zones := [zone for zone in context.site(boring).zones if zone.bottom > (item.depth or 0)]):
        reasons.append(f"基礎底面より下に液状化のおそれのある層がある（{zones[0].source}）")
    return reasons


def _ground(
    sheet: Sheet, item: SpreadFooting, conditions: _Conditions, soundings: Sequence[Sounding], *, liquefiable: bool
) -> _Ground:
    rules, plan, setting = item.rules.footing, conditions.plan, conditions.setting
    general = rules.general["long"].clause
    if item.method == "formula" and plan and setting and conditions.inclination:
        try:
            bearing = Bearing(sheet, rules, setting, plan.short_side)
        except NoConstants as lack:
            sheet.flag(ALLOWABLE_STRESS, "out_of_scope", "許容応力度", str(lack), general)
            return _Ground(general)
        return _Ground(general, formula=_ByFormula(bearing, plan, conditions.inclination))
    if item.method == "plate_load" and setting:
        return _Ground(rules.plate["long"].clause, field_tests.by_plate_load(sheet, item, setting))
    if item.method == "sws" and setting:
        if rules.sws is None:
            item.not_in_edition(sheet, ALLOWABLE_STRESS, "許容応力度", "SWS試験による式")
            return _Ground(general)
        return _Ground(rules.sws["long"].clause, field_tests.by_sws(sheet, rules.sws, soundings, setting.depth.number))
    if item.method == "table" and item.ground:
        sheet.choice(item, "ground")
        return _Ground(building_order.GROUND_TABLE, field_tests.by_table(sheet, item.ground, liquefiable=liquefiable))
    raise TypeError(f"the method {item.method} passed validation without its inputs")


def _contact_pressure(
    sheet: Sheet, item: SpreadFooting, term: Term, *, plan: Plan | None, force: Resultant | None, ground: _Ground
) -> Value | None:
    load, allowable = item.loads.of(term), ground.allowables[term]
    sheet.publish(f"qa_{term}", allowable)
    sheet.restate(allowable)
    if force and force.eccentric:
        sheet.choice(item, "pressure_distribution")
    pressure = check_pressure(
        sheet,
        term,
        load=load,
        plan=plan,
        force=force,
        allowable=allowable,
        clause=ground.clause,
        effective=item.pressure_distribution == "effective",
    )
    if load and load.horizontal:
        inclination = "" if item.method == "formula" else "この方法の許容応力度は荷重の傾斜を考慮しない。"
        sheet.note(f"{inclination}水平荷重による滑動は本項の検討に含まない。")
    return pressure


def _foundation_type(sheet: Sheet, item: SpreadFooting, allowable: Value) -> None:
    clause, least_stress = notice1347.FOUNDATION_TYPE, notice1347.LEAST_STRESS
    allowed = [notice1347.TYPE_NAMES[kind] for kind, stress in least_stress.items() if decide(allowable >= stress)]
    if item.foundation_type or len(allowed) < len(least_stress):
        sheet.heading("基礎の形式")
    choices = f" なので、仕様規定で選べる基礎の形式は{'、'.join(['基礎ぐい', *allowed])}である。"
    if allowed or item.foundation_type:
        sheet.text(allowable, choices, clause=clause)
    else:
        sheet.warn(allowable, choices, clause=clause)
    if item.foundation_type:
        label = f"{item.shown('foundation_type')}の採用"
        sheet.check(FOUNDATION_TYPE, label, allowable >= least_stress[item.foundation_type], clause, rated=False)


def _settlement(
    sheet: Sheet,
    item: SpreadFooting,
    conditions: _Conditions,
    pressure: Value | None,
    *,
    liquefaction: list[str],
    sinking: list[str],
) -> None:
    """The proviso of 第2 asks for this check; the designer may also ask for it unprompted."""
    given, proviso = item.settlement, item.rules.footing.proviso
    clause = proviso or item.rules.footing.general["long"].clause
    if proviso and item.sounding and not sinking:
        sheet.heading("自沈層の確認")
        sheet.text(field_tests.no_self_sinking(), clause=clause)
    reasons = [*liquefaction, *sinking] if proviso else []
    if not (reasons or given):
        return

    sheet.heading("沈下の検討")
    need = f"{'。'.join(reasons)}。有害な沈下や変形が生じないことの確認を要する。" if reasons else ""
    if given is None:
        sheet.flag(SETTLEMENT, "unchecked", "沈下", need, clause)
        return
    plan, setting = conditions.plan, conditions.setting
    if not (plan and setting and setting.boring and pressure):
        sheet.flag(SETTLEMENT, "unchecked", "沈下", f"{need}長期の接地圧が定まっていない。", clause)
        return
    if reasons:
        sheet.text(need, clause=clause)
    check_settlement(
        sheet,
        given,
        boring=setting.boring,
        plan=plan,
        depth=setting.depth.number,
        water=setting.water,
        pressure=pressure,
        clause=clause,
    )
    if liquefaction and given.liquefaction is None:
        reason = "液状化による沈下量の入力がない。本項では計算しない。"
        sheet.flag(SETTLEMENT_AFTER_LIQUEFACTION, "unchecked", "液状化による沈下", reason, clause)
