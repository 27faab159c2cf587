"""The chapter of a spread footing."""

from ...calc import STATICS, Clause, Sheet, Value
from ...ground import Boring, Outline
from ...standards import building_order, practice
from ...standards import foundations as f
from .. import soil
from ..context import Context
from ..item import Outcome
from ..notice import of_term
from . import base, field_tests, figures
from .bearing import DEPTH, Bearing, NoConstants, Setting
from .field_tests import Allowables
from .model import SpreadFooting


def calculate(item: SpreadFooting, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    soundings = [context.sounding(name) for name in item.sounding or ()]
    rules = item.rules.footing

    sheet = item.open_sheet()
    sheet.choice(item, "method")
    plan = base.read_plan(sheet, item)
    setting = _setting(sheet, item, boring)
    inclination = (
        sheet.read(f.theta.variant("θ_0", "荷重の傾斜角の指定値"), item, "inclination")
        if item.method == "formula"
        else None
    )
    if plan and setting:
        water = setting.water.number if setting.water else None
        sheet.add(figures.footing(item.id, plan, setting.depth.number, setting.embedment.number, water, boring))

    liquefaction = _liquefaction(item, context, boring)
    sheet.heading("地盤の定数" if item.method == "formula" else "地盤の許容応力度")
    allowables: Allowables = {}
    bearing, clause = None, rules.general["long"].clause
    if item.method == "table":
        allowables, clause = field_tests.by_table(sheet, item, bool(liquefaction)), building_order.GROUND_TABLE
    elif item.method == "plate_load" and setting:
        allowables, clause = field_tests.by_plate_load(sheet, item, setting), rules.plate["long"].clause
    elif item.method == "sws" and setting and rules.sws:
        allowables = field_tests.by_sws(sheet, rules.sws, soundings, setting.depth.number)
        clause = rules.sws["long"].clause
    elif plan and setting:
        try:
            bearing = Bearing(sheet, rules, setting, plan.short_side)
        except NoConstants as lack:
            sheet.flag("out_of_scope", "許容応力度", str(lack), clause)

    row = [plan.width, plan.length] if plan else []
    upright = False
    for term, name in f.TERMS.items():
        if not (bearing or allowables):
            break
        sheet.heading(f"{name}の検討")
        load, label = item.load(term), f"{name}の接地圧"
        force = base.resultant(sheet, load, load.vertical) if load and load.vertical else None
        if plan and force and not base.within_base(sheet, plan, force, label):
            continue
        if bearing and plan and inclination:
            # Without a horizontal load or a moment, the short term has the operands of the long term.
            repeat, upright = upright, not (force and (force.horizontal or force.eccentric))
            if repeat and upright:
                allowables[term] = bearing.again(term)
            else:
                allowables[term] = bearing.allowable(term, base.loaded(sheet, plan, force, inclination))
        sheet.publish(f"qa_{term}", allowables[term])
        pressure = _check_pressure(sheet, item, term, plan, force, allowables[term], clause)
        row += [value for value in (pressure and of_term(pressure, term, "σ"), allowables[term]) if value]

    if rules.proviso and item.method != "table":
        sinking = [reason for s in soundings for reason in field_tests.self_sinking(s, item.depth or 0)]
        _proviso(sheet, rules.proviso, liquefaction + sinking, bool(soundings))
    if boring and not liquefaction and "liquefiable" not in item.model_fields_set:
        soil.note_unexamined_liquefaction(sheet, context, boring, item.depth or 0, boring.depth)
    outline = Outline(item.id, item.depth or 0)
    return Outcome(sheet, {ground: outline for ground in (boring, *soundings) if ground}, row)


def _setting(sheet: Sheet, item: SpreadFooting, boring: Boring | None) -> Setting | None:
    if boring:
        sheet.fact("ボーリング", boring.id, "入力値")
    if item.sounding:
        sheet.fact("SWS試験", "、".join(item.sounding), "入力値")
    if item.depth is None:
        return None
    depth = sheet.read(DEPTH, item, "depth")
    if item.embedment is None:
        embedment = sheet.given(f.Df, item.depth, "既定値（底面の深さと同じ）")
    else:
        embedment = sheet.read(f.Df, item, "embedment")
    water = soil.water_level(sheet, item.water_depth, boring) if item.method in ("formula", "plate_load") else None
    if water:
        sheet.given(practice.gamma_w, practice.WATER_UNIT_WEIGHT, "既定値")
    return Setting(item, boring, depth, embedment, water)


def _liquefaction(item: SpreadFooting, context: Context, boring: Boring | None) -> list[str]:
    """Why the ground under the base may liquefy."""
    reasons = ["設計者の指定により液状化のおそれがある"] if item.liquefiable else []
    zones = [zone for zone in context.liquefiable(boring) if zone.bottom > (item.depth or 0)] if boring else []
    if zones:
        reasons.append(f"基礎底面より下に液状化のおそれのある層がある（{zones[0].source}）")
    return reasons


def _check_pressure(
    sheet: Sheet,
    item: SpreadFooting,
    term: f.Term,
    plan: base.Plan | None,
    force: base.Resultant | None,
    allowable: Value,
    clause: Clause,
) -> Value | None:
    load, label = item.load(term), f"{f.TERMS[term]}の接地圧"
    if load is None:
        sheet.flag("unchecked", label, f"{f.TERMS[term]}の荷重の入力がない。", clause)
        return None
    if plan and force:
        if force.eccentric:
            sheet.choice(item, "pressure_distribution")
        pressure = base.contact_pressure(sheet, plan, force, item.pressure_distribution == "effective")
    else:
        pressure = sheet.read(base.PRESSURE, load, "pressure")
    if pressure is None:
        base.flag_lifting(sheet, label, STATICS)
        return None
    sheet.publish(f"pressure_{term}", pressure)
    sheet.check(label, pressure <= allowable, clause)
    if load.horizontal:
        slant = "" if item.method == "formula" else "この方法の許容応力度は荷重の傾斜を考慮しない。"
        sheet.note(f"{slant}水平荷重による滑動は本項の検討に含まない。")
    return pressure


def _proviso(sheet: Sheet, clause: Clause, reasons: list[str], sounded: bool) -> None:
    if reasons:
        sheet.heading("沈下の検討")
        sheet.flag("unchecked", "沈下", f"{'。'.join(reasons)}。有害な沈下や変形が生じないことの確認を要する。", clause)
    elif sounded:
        sheet.heading("自沈層の確認")
        sheet.text(
            "基礎底面から 2 m 以内に荷重 1 kN 以下で自沈する層はなく、2 m を超え 5 m 以内に荷重 500 N 以下で"
            "自沈する層もない。ただし書による沈下の確認は要しない。",
            clause=clause,
        )
