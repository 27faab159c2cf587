"""The chapter of a spread footing."""

from collections.abc import Sequence

from ...calc import Clause, Criterion, Sheet, Value, decide
from ...components import soil
from ...components.bearing import base
from ...components.bearing.allowable import DEPTH, Bearing, NoConstants, Setting
from ...components.liquefaction import note_unexamined_liquefaction
from ...components.notice import of_term
from ...components.settlement import check_settlement
from ...ground import Boring, Outline, Sounding
from ...standards import building_order, notice1347
from ...standards import foundations as f
from ..base import Outcome
from ..context import Context
from . import field_tests, figures
from .field_tests import Allowables
from .model import SpreadFooting

_SURVEYS = {"plate_load": ["平板載荷試験"], "sws": ["静的貫入試験"]}
_INCLINATION = f.theta.variant("θ_0", "荷重の傾斜角の指定値")


def calculate(item: SpreadFooting, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    soundings = [context.sounding(name) for name in item.sounding or ()]

    sheet = item.open_sheet([boring], _SURVEYS.get(item.method, ()))
    sheet.choice(item, "method")
    plan = _read_plan(sheet, item)
    setting = _setting(sheet, item, boring)
    inclination = sheet.read(_INCLINATION, item, "inclination") if item.method == "formula" else None
    if plan and setting:
        water = setting.water.number if setting.water else None
        sheet.add(figures.footing(item.id, plan, setting.depth.number, setting.embedment.number, water, boring))

    liquefaction = _liquefaction(item, context, boring)
    sheet.heading("地盤の定数" if item.method == "formula" else "地盤の許容応力度")
    allowables, bearing, clause = _ground(sheet, item, plan, setting, soundings, bool(liquefaction))

    row = [plan.width, plan.length] if plan else []
    pressures: dict[f.Term, Value | None] = {}
    upright = None  # a base without eccentricity or horizontal load is the same for both terms
    for term, name in f.TERMS.items() if bearing or allowables else ():
        sheet.heading(f"{name}の検討")
        load = item.load(term)
        force = base.resultant(sheet, load, load.vertical) if load and load.vertical else None
        if plan and force and not base.within_base(sheet, plan, force, f"{name}の接地圧"):
            continue
        if bearing and plan and inclination:
            if force and (force.horizontal or force.eccentric):
                allowables[term] = bearing.allowable(term, base.loaded(sheet, plan, force, inclination))
            else:
                upright = upright or base.loaded(sheet, plan, None, inclination)
                allowables[term] = bearing.allowable(term, upright)
        sheet.publish(f"qa_{term}", allowables[term])
        sheet.restate(allowables[term])
        if force and force.eccentric:
            sheet.choice(item, "pressure_distribution")
        effective = item.pressure_distribution == "effective"
        pressures[term] = pressure = base.check_pressure(
            sheet, term, load, plan, force, allowables[term], clause, effective
        )
        if load and load.horizontal:
            slant = "" if item.method == "formula" else "この方法の許容応力度は荷重の傾斜を考慮しない。"
            sheet.note(f"{slant}水平荷重による滑動は本項の検討に含まない。")
        row += [of_term(pressure, term, "σ"), allowables[term]] if pressure else [allowables[term]]

    if "long" in allowables and item.edition == "2001":
        _foundation_type(sheet, item, allowables["long"])
    sinking = [reason for sounding in soundings for reason in field_tests.self_sinking(sounding, item.depth or 0)]
    _settlement(sheet, item, plan, setting, pressures.get("long"), liquefaction, sinking)
    if boring and not liquefaction and "liquefiable" not in item.model_fields_set:
        note_unexamined_liquefaction(sheet, context.site(boring), item.depth or 0, boring.depth)
    item.close_sheet(sheet)
    outline = Outline(item.id, item.depth or 0)
    return Outcome(sheet, {ground: outline for ground in (boring, *soundings) if ground}, row)


def _setting(sheet: Sheet, item: SpreadFooting, boring: Boring | None) -> Setting | None:
    if boring:
        sheet.choice(item, "boring")
    if item.sounding:
        sheet.fact("SWS試験", "、".join(item.sounding), "入力値")
    if item.depth is None:
        return None
    depth = sheet.read(DEPTH, item, "depth")
    if item.embedment is None:
        embedment = sheet.given(f.Df, item.depth, "既定値（底面の深さと同じ）")
    else:
        embedment = sheet.read(f.Df, item, "embedment")
    wet = item.method in ("formula", "plate_load") or item.settlement
    return Setting(item, boring, depth, embedment, soil.water_level(sheet, item.water_depth, boring) if wet else None)


def _ground(
    sheet: Sheet,
    item: SpreadFooting,
    plan: base.Plan | None,
    setting: Setting | None,
    soundings: Sequence[Sounding],
    liquefiable: bool,
) -> tuple[Allowables, Bearing | None, Clause]:
    """The allowable stresses or, where they depend on the load, what gives them."""
    rules = item.rules.footing
    clause = rules.general["long"].clause
    if item.method == "table":
        return field_tests.by_table(sheet, item, liquefiable), None, building_order.GROUND_TABLE
    assert setting is not None
    if item.method == "plate_load":
        return field_tests.by_plate_load(sheet, item, setting), None, rules.plate["long"].clause
    if item.method == "sws":
        if rules.sws:
            return field_tests.by_sws(sheet, rules.sws, soundings, setting.depth.number), None, rules.sws["long"].clause
        item.not_in_edition(sheet, Criterion("unkeyed", "input"), "許容応力度", "SWS試験による式")
        return {}, None, clause
    assert plan is not None
    try:
        return {}, Bearing(sheet, rules, setting, plan.short_side), clause
    except NoConstants as lack:
        sheet.flag("out_of_scope", "許容応力度", str(lack), clause)
        return {}, None, clause


def _liquefaction(item: SpreadFooting, context: Context, boring: Boring | None) -> list[str]:
    """Why the ground under the base may liquefy."""
    reasons = ["設計者の指定により液状化のおそれがある"] if item.liquefiable else []
    zones = [zone for zone in context.site(boring).zones if zone.bottom > (item.depth or 0)] if boring else []
    if zones:
        reasons.append(f"基礎底面より下に液状化のおそれのある層がある（{zones[0].source}）")
    return reasons


def _foundation_type(sheet: Sheet, item: SpreadFooting, allowable: Value) -> None:
    clause, least = notice1347.FOUNDATION_TYPE, notice1347.LEAST_STRESS
    allowed = [notice1347.TYPE_NAMES[kind] for kind, stress in least.items() if decide(allowable >= stress)]
    if item.foundation_type or len(allowed) < len(least):
        sheet.heading("基礎の形式")
    say = sheet.text if allowed or item.foundation_type else sheet.warn
    say(allowable, f" なので、仕様規定で選べる基礎の形式は{'、'.join(['基礎ぐい', *allowed])}である。", clause=clause)
    if item.foundation_type:
        sheet.check(f"{item.shown('foundation_type')}の採用", allowable >= least[item.foundation_type], clause, False)


def _settlement(
    sheet: Sheet,
    item: SpreadFooting,
    plan: base.Plan | None,
    setting: Setting | None,
    pressure: Value | None,
    liquefaction: list[str],
    sinking: list[str],
) -> None:
    """The proviso of 第2 asks for this check; the designer may also ask for it unprompted."""
    given, proviso = item.settlement, item.rules.footing.proviso
    clause = proviso or item.rules.footing.general["long"].clause
    reasons = "。".join(liquefaction + sinking) if proviso else ""
    if item.sounding and proviso and not sinking:
        sheet.heading("自沈層の確認")
        sheet.text(
            "基礎底面から 2 m 以内に荷重 1 kN 以下で自沈する層はなく、2 m を超え 5 m 以内に荷重 500 N 以下で"
            "自沈する層もない。",
            clause=clause,
        )
    if not (reasons or given):
        return
    sheet.heading("沈下の検討")
    need = f"{reasons}。有害な沈下や変形が生じないことの確認を要する。" if reasons else ""
    if not (given and plan and setting and setting.boring and pressure):
        sheet.flag("unchecked", "沈下", need + "長期の接地圧が定まっていない。" * bool(given), clause)
        return
    if need:
        sheet.text(need, clause=clause)
    check_settlement(sheet, given, setting.boring, plan, setting.depth.number, setting.water, pressure, clause)
    if liquefaction and given.liquefaction is None:
        sheet.flag("unchecked", "液状化による沈下", "液状化による沈下量の入力がない。本項では計算しない。", clause)


def _read_plan(sheet: Sheet, item: SpreadFooting) -> base.Plan | None:
    if item.width is None:
        return None
    sheet.choice(item, "shape")
    width = sheet.read(base.DIAMETER if item.shape == "circle" else base.WIDTH, item, "width")
    if item.shape == "strip":
        return base.Plan(item.shape, width, sheet.given(base.LENGTH.variant(name="計算に用いる長さ"), 1, "単位長さ"))
    return base.Plan(item.shape, width, sheet.read(base.LENGTH, item, "length") if item.length else width)
