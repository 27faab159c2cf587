"""The chapter of improved ground: the lesser of the improved body and the ground beneath it."""

from ...calc import GEOMETRY, PI, STATICS, Criterion, Sheet, Symbol, Value, greatest, least, ratio
from ...components import soil
from ...components.bearing import base
from ...components.bearing.allowable import DEPTH, Bearing, NoConstants, Setting
from ...components.liquefaction import flag_liquefaction_beneath
from ...components.notice import termed
from ...ground import Boring, Outline
from ...standards import foundations as f
from ...standards.practice import IMPROVED_SUPPORT
from ..base import Outcome
from ..context import Context
from . import figures
from .model import ImprovedGround

BOTTOM = Symbol("z_b", "改良体の下端の深さ", "m")
HEIGHT = Symbol("H", "改良体の長さ", "m")
DIAMETER = Symbol("d", "改良柱の径", "m", 3)
COUNT = Symbol("n", "改良柱の本数", digits=0)
RATIO = Symbol("a_p", "改良率", digits=3)
FRICTION = Symbol("τ", "極限周面摩擦力度", "kN/m2", 1)
GIRTH = Symbol("ψ", "摩擦を見込む周長", "m", 3)
WEIGHT = Symbol("γ_c", "改良層の単位体積重量", "kN/m3", 1)
SPREAD = Symbol("s", "荷重の広がり")
BY_BODY = f.qa.variant("q_a1", "改良体による許容応力度")
BY_GROUND = f.qa.variant("q_a2", "下の地盤による許容応力度")
BENEATH = f.qa.variant("q_d", "改良体の下の地盤の許容応力度")
ALLOWABLE = f.qa.variant(name="改良地盤の許容応力度")


def calculate(item: ImprovedGround, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    sheet = item.open_sheet([boring], ["平板載荷試験"] * (item.form == "load_test"))
    sheet.choice(item, "form")
    plan = base.Plan("rectangle", sheet.read(base.WIDTH, item, "width"), sheet.read(base.LENGTH, item, "length"))
    depth = sheet.read(DEPTH, item, "depth")

    formulas = item.rules.improved_by_test if item.form == "load_test" else item.rules.improved_body
    allowables: dict[f.Term, Value] = {}
    if formulas is None:
        item.not_in_edition(sheet, Criterion("unkeyed", "input"), "許容応力度", "この方法による改良地盤")
    elif item.form == "load_test":
        ultimate = sheet.read(f.qb, item, "ultimate_pressure")
        sheet.heading("許容応力度")
        allowables = {t: sheet.apply(formulas[t], ultimate, to=termed(ALLOWABLE, t)) for t in f.TERMS}
    else:
        try:
            allowables = _lesser(sheet, item, boring, formulas, plan, depth)
        except NoConstants as lack:
            sheet.flag("out_of_scope", "許容応力度", str(lack), formulas["long"].clause)

    for term, allowable in allowables.items() if formulas else ():
        assert formulas
        sheet.heading(f"{f.TERMS[term]}の検討")
        sheet.publish(f"qa_{term}", allowable)
        load = getattr(item.loads, term)
        force = base.resultant(sheet, load, load.vertical) if load and load.vertical else None
        if not force or base.within_base(sheet, plan, force, f"{f.TERMS[term]}の接地圧"):
            base.check_pressure(sheet, term, load, plan, force, allowable, formulas[term].clause)
        if load and load.horizontal:
            reason = "水平荷重に対する改良体の曲げとせん断は、本項では計算しない。"
            sheet.flag("unchecked", f"{f.TERMS[term]}の水平荷重", reason, STATICS)
    if boring and item.rules.footing.proviso:
        flag_liquefaction_beneath(sheet, context.site(boring), item.depth, item.rules.footing.proviso)
    item.close_sheet(sheet)
    outline = Outline(item.id, item.bottom_depth or item.depth, item.depth)
    return Outcome(sheet, {boring: outline} if boring else {}, [plan.width, plan.length, *allowables.values()])


def _lesser(
    sheet: Sheet, item: ImprovedGround, boring: Boring | None, formulas: f.ByTerm, plan: base.Plan, depth: Value
) -> dict[f.Term, Value]:
    strength, bottom = sheet.read(f.F_improved, item, "strength"), sheet.read(BOTTOM, item, "bottom_depth")
    columns = item.form == "columns"
    if columns:
        names = (DIAMETER, "column_diameter"), (COUNT, "column_count"), (FRICTION, "skin_friction")
        diameter, count, friction = (sheet.read(symbol, item, name) for symbol, name in names)
    else:
        weight, spread = sheet.read(WEIGHT, item, "unit_weight"), sheet.read(SPREAD, item, "spread")
    water = soil.water_level(sheet, item.water_depth, boring)
    sheet.add(figures.section(item, bottom.number, boring))

    sheet.heading("改良体")
    clause = formulas["long"].clause
    height = sheet.derive(HEIGHT, bottom - depth, GEOMETRY)
    area = sheet.derive(base.AREA, plan.width * plan.length, GEOMETRY)
    share = sheet.derive(RATIO, count * PI * diameter**2 / (4 * area), GEOMETRY) if columns else None
    by_body = {}
    for term in f.TERMS:
        stress = sheet.apply(formulas[term], strength, to=termed(f.fc_improved, term))
        by_body[term] = sheet.derive(termed(BY_BODY, term), share * stress, clause) if share else stress

    sheet.heading("改良体の下の地盤")
    if columns:
        short, long = sheet.derive(f.B, diameter, GEOMETRY), None
        rim = least(count * PI * diameter, 2 * (plan.width + plan.length))
        girth = sheet.derive(GIRTH, rim, IMPROVED_SUPPORT, note="改良柱の周長の合計と、基礎の外周の小さい方。")
    else:
        short = sheet.derive(f.B, least(plan.width, plan.length) + 2 * spread * height, IMPROVED_SUPPORT)
        long = sheet.derive(f.L, greatest(plan.width, plan.length) + 2 * spread * height, IMPROVED_SUPPORT)
    setting = Setting(item, boring, bottom, sheet.derive(f.Df, bottom, GEOMETRY), water)
    bearing = Bearing(sheet, item.rules.footing, setting, short)
    upright = base.Loaded(short, long, columns, Value(f.theta, 0))
    beneath = {"long": bearing.allowable("long", upright, termed(BENEATH, "long"))}
    beneath["short"] = bearing.allowable("short", upright, termed(BENEATH, "short"))

    sheet.heading("許容応力度")
    allowables = {}
    for thirds, term in enumerate(f.TERMS, 1):
        if share:
            support = share * beneath[term] + ratio(thirds, 3) * (girth * friction * height / area)
        elif long:
            support = greatest(beneath[term] - weight * height, 0) * (short * long / area)
        by_ground = sheet.derive(termed(BY_GROUND, term), support, IMPROVED_SUPPORT)
        note = "改良体で決まる。" if by_body[term].number < by_ground.number else "下の地盤で決まる。"
        allowables[term] = sheet.derive(termed(ALLOWABLE, term), least(by_body[term], by_ground), clause, note=note)
    return allowables
