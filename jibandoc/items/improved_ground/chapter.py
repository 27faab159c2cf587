"""The chapter of improved ground: the lesser of the improved body and the ground beneath it."""

from dataclasses import dataclass

from ...calc import GEOMETRY, PI, STATICS, Clause, Criterion, Sheet, Symbol, Value, least
from ...components import soil
from ...components.bearing import base
from ...components.bearing.allowable import Bearing
from ...components.bearing.base import Loaded, Plan
from ...components.bearing.constants import DEPTH, NoConstants, Setting
from ...components.bearing.pressure import ALLOWABLE_STRESS, check_pressure, within_base
from ...components.liquefaction import flag_liquefaction_beneath
from ...components.notice import termed
from ...ground import Boring, Outline
from ...standards import foundations, practice
from ...standards.foundations import TERMS, ByTerm, Term
from ..base import Outcome
from ..context import Context
from . import figures
from .body import Body, Columns, Layer
from .model import ImprovedGround

HORIZONTAL_LOAD = Criterion("horizontal_load", "lateral", numeric=False)

_BOTTOM = Symbol("z_b", "改良体の下端の深さ", "m")
_BY_BODY = foundations.qa.variant("q_a1", "改良体による許容応力度")
_ALLOWABLE = foundations.qa.variant(name="改良地盤の許容応力度")
_UPRIGHT = Value(foundations.theta, 0)

Stresses = dict[Term, Value]


@dataclass(frozen=True)
class _Support:
    """The underside of the body, and the formulas and operands that carry its allowable stress up to the footing."""

    base: Loaded
    formulas: ByTerm
    operands: list[Value]


def calculate(item: ImprovedGround, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    by_test = item.form == "load_test"
    sheet = item.open_sheet([boring], ["平板載荷試験"] if by_test else [])
    sheet.choice(item, "form")
    plan = Plan("rectangle", sheet.read(base.WIDTH, item, "width"), sheet.read(base.LENGTH, item, "length"))
    depth = sheet.read(DEPTH, item, "depth")

    formulas = item.rules.improved_by_test if by_test else item.rules.improved_body
    allowables: Stresses = {}
    if formulas is None:
        item.not_in_edition(sheet, ALLOWABLE_STRESS, "許容応力度", "この方法による改良地盤")
    else:
        if by_test:
            allowables = _by_load_test(sheet, item, formulas)
        else:
            allowables = _by_body_and_ground(sheet, item, formulas, boring=boring, plan=plan, depth=depth)
        for term, allowable in allowables.items():
            _check_term(sheet, item, term, plan=plan, allowable=allowable, clause=formulas[term].clause)

    if boring and item.rules.footing.proviso:
        flag_liquefaction_beneath(sheet, context.site(boring), item.depth, item.rules.footing.proviso)
    item.close_sheet(sheet)
    outline = Outline(item.id, base=item.bottom_depth or item.depth, head=item.depth)
    return Outcome(sheet, {boring: outline} if boring else {}, [plan.width, plan.length, *allowables.values()])


def _by_load_test(sheet: Sheet, item: ImprovedGround, formulas: ByTerm) -> Stresses:
    ultimate = sheet.read(foundations.qb, item, "ultimate_pressure")
    sheet.heading("許容応力度")
    return {term: sheet.apply(formulas[term], ultimate, to=termed(_ALLOWABLE, term)) for term in TERMS}


def _by_body_and_ground(
    sheet: Sheet, item: ImprovedGround, formulas: ByTerm, *, boring: Boring | None, plan: Plan, depth: Value
) -> Stresses:
    """Nothing, with a flag, if the ground beneath has no constants."""
    clause = formulas["long"].clause
    strength = sheet.read(foundations.F_improved, item, "strength")
    bottom = sheet.read(_BOTTOM, item, "bottom_depth")
    body = _read_body(sheet, item)
    water = soil.water_level(sheet, item.water_depth, boring)
    sheet.add(figures.section(item.id, plan, body, depth=depth.number, bottom=bottom.number, boring=boring))

    sheet.heading("改良体")
    height = sheet.derive(practice.body_height, bottom - depth, GEOMETRY)
    area = sheet.derive(base.AREA, plan.width * plan.length, GEOMETRY)
    share = None
    if isinstance(body, Columns):
        share = sheet.derive(practice.improved_share, body.count * PI * body.diameter**2 / (4 * area), GEOMETRY)
    by_body: Stresses = {}
    for term in TERMS:
        stress = sheet.apply(formulas[term], strength, to=termed(foundations.fc_improved, term))
        by_body[term] = sheet.derive(termed(_BY_BODY, term), share * stress, clause) if share else stress

    sheet.heading("改良体の下の地盤")
    support = (
        _under_columns(sheet, plan, body) if isinstance(body, Columns) else _under_layer(sheet, plan, body, height)
    )
    embedment = sheet.derive(foundations.Df, bottom, GEOMETRY)
    setting = Setting(given=item, boring=boring, depth=bottom, embedment=embedment, water=water)
    try:
        bearing = Bearing(sheet, item.rules.footing, setting, support.base.short_side)
    except NoConstants as lack:
        sheet.flag(ALLOWABLE_STRESS, "out_of_scope", "許容応力度", str(lack), clause)
        return {}
    beneath = {term: bearing.allowable(term, support.base, to=termed(practice.q_beneath, term)) for term in TERMS}

    sheet.heading("許容応力度")
    operands = [*support.operands, height, area]
    if share:
        operands.append(share)
    allowables: Stresses = {}
    for term in TERMS:
        by_ground = sheet.apply(support.formulas[term], beneath[term], *operands, to=termed(practice.q_support, term))
        note = "改良体で決まる。" if by_body[term].number < by_ground.number else "下の地盤で決まる。"
        allowables[term] = sheet.derive(termed(_ALLOWABLE, term), least(by_body[term], by_ground), clause, note=note)
    return allowables


def _read_body(sheet: Sheet, item: ImprovedGround) -> Body:
    if item.form == "columns":
        return Columns(
            diameter=sheet.read(practice.column_diameter, item, "column_diameter"),
            count=sheet.read(practice.column_count, item, "column_count"),
            skin_friction=sheet.read(practice.skin_friction, item, "skin_friction"),
        )
    return Layer(
        unit_weight=sheet.read(practice.layer_weight, item, "unit_weight"),
        spread=sheet.read(practice.spread, item, "spread"),
    )


def _under_columns(sheet: Sheet, plan: Plan, columns: Columns) -> _Support:
    tip = Loaded(sheet.derive(foundations.B, columns.diameter, GEOMETRY), None, circular=True, inclination=_UPRIGHT)
    note = "改良柱の周長の合計と、基礎の外周の小さい方。"
    girth = sheet.apply(practice.COLUMN_GIRTH, columns.count, columns.diameter, plan.width, plan.length, note=note)
    return _Support(tip, practice.COLUMN_SUPPORT, [girth, columns.skin_friction])


def _under_layer(sheet: Sheet, plan: Plan, layer: Layer, height: Value) -> _Support:
    short = sheet.apply(practice.SPREAD_SHORT_SIDE, plan.width, plan.length, layer.spread, height)
    long = sheet.apply(practice.SPREAD_LONG_SIDE, plan.width, plan.length, layer.spread, height)
    underside = Loaded(short, long, circular=False, inclination=_UPRIGHT)
    return _Support(underside, dict.fromkeys(TERMS, practice.LAYER_SUPPORT), [layer.unit_weight, short, long])


def _check_term(
    sheet: Sheet, item: ImprovedGround, term: Term, *, plan: Plan, allowable: Value, clause: Clause
) -> None:
    sheet.heading(f"{TERMS[term]}の検討")
    sheet.publish(f"qa_{term}", allowable)
    load = item.loads.of(term)
    force = base.resultant(sheet, load)
    if force is None or within_base(sheet, term, plan, force):
        check_pressure(sheet, term, load=load, plan=plan, force=force, allowable=allowable, clause=clause)
    if load and load.horizontal:
        reason = "水平荷重に対する改良体の曲げとせん断は、本項では計算しない。"
        sheet.flag(HORIZONTAL_LOAD.at(term), "unchecked", f"{TERMS[term]}の水平荷重", reason, STATICS)
