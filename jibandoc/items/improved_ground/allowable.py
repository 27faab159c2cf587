"""The allowable stress of improved ground: the lesser of the improved body and the ground beneath it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from ...calc import GEOMETRY, PI, Sheet, Value, greatest, least
from ...components.bearing.allowable import Bearing
from ...components.bearing.base import Loaded, Plan
from ...components.bearing.constants import NoConstants, Setting
from ...components.bearing.pressure import ALLOWABLE_STRESS
from ...components.notice import termed
from ...standards import foundations, improved_ground, practice
from ...standards.foundations import TERMS, ByTerm, Term
from . import layout, tip
from .body import Body, Columns, Layer, Placed
from .model import ImprovedGround

_BY_BODY = foundations.qa.variant("q_a1", "改良体による許容応力度")
_BY_TIP = practice.q_support.variant("q_a3", "先端の上下の平均による許容応力度")
_ALLOWABLE = foundations.qa.variant(name="改良地盤の許容応力度")
_BLOCK_WIDTH = practice.width.variant("b_0", "改良体の幅")
_BLOCK_LENGTH = practice.length.variant("l_0", "改良体の奥行")
_UPRIGHT = Value(foundations.theta, 0)

Stresses = Mapping[Term, Value]


@dataclass(frozen=True, kw_only=True)
class OfBody:
    """`stress` is the body's own allowable compression, and `over_base` that spread over the footing.

    `share` is the columns' part of the footing's area, and `covered` that part of it which lies under the footing.
    """

    stress: Stresses
    over_base: Stresses
    share: Value | None = None
    covered: Value | None = None


@dataclass(frozen=True, kw_only=True)
class OfGround:
    """`beneath` is at the body's underside, and `over_base` that carried up to the footing.

    `by_tip` is the same for tips that barely enter their layer. `girth` is that on which friction counts.
    """

    setting: Setting
    bearing: Bearing
    short_side: Value
    beneath: Stresses
    over_base: Stresses
    girth: Value | None = None
    by_tip: Stresses = field(default_factory=dict)


def by_load_test(sheet: Sheet, item: ImprovedGround, formulas: ByTerm) -> Stresses:
    ultimate = sheet.read(foundations.qb, item, "ultimate_pressure")
    sheet.heading("許容応力度")
    return {term: sheet.apply(formulas[term], ultimate, to=termed(_ALLOWABLE, term)) for term in TERMS}


def of_body(sheet: Sheet, formulas: ByTerm, placed: Placed, body: Body, strength: Value) -> OfBody:
    share = covered = None
    if isinstance(body, Columns):
        share = sheet.derive(practice.improved_share, body.count * PI * body.diameter**2 / (4 * placed.area), GEOMETRY)
        covered = layout.covered_share(sheet, placed, body, share)
    stresses, over_base = {}, {}
    for term in TERMS:
        stress = stresses[term] = sheet.apply(formulas[term], strength, to=termed(foundations.fc_improved, term))
        over_base[term] = (
            sheet.derive(termed(_BY_BODY, term), covered * stress, formulas[term].clause) if covered else stress
        )
    return OfBody(stress=stresses, over_base=over_base, share=share, covered=covered)


def block_of(sheet: Sheet, placed: Placed, body: Body) -> Plan:
    """The plan of the body as one block."""
    width, length = placed.plan.width, placed.plan.length
    if isinstance(body, Layer) and body.spread.number:
        beyond = 2 * body.spread * placed.height
        width, length = (
            sheet.derive(_BLOCK_WIDTH, width + beyond, GEOMETRY),
            sheet.derive(_BLOCK_LENGTH, length + beyond, GEOMETRY),
        )
    elif isinstance(body, Columns) and placed.plan.short_side.number < body.diameter.number:
        width = sheet.derive(_BLOCK_WIDTH, greatest(width, body.diameter), GEOMETRY)
        length = sheet.derive(_BLOCK_LENGTH, greatest(length, body.diameter), GEOMETRY)
    return Plan("rectangle", width, length)


def of_ground(sheet: Sheet, item: ImprovedGround, placed: Placed, body: Body, share: Value | None) -> OfGround | None:
    """None, with a flag, if the ground beneath has no constants."""
    plan, girth = placed.plan, None
    if isinstance(body, Columns):
        assert share
        side = sheet.derive(foundations.B, body.diameter, GEOMETRY)
        underside = Loaded(side, None, circular=True, inclination=_UPRIGHT)
        note = "改良柱の周長の合計と、基礎の外周の小さい方。"
        girth = sheet.apply(practice.COLUMN_GIRTH, body.count, body.diameter, plan.width, plan.length, note=note)
        formulas, operands = practice.COLUMN_SUPPORT, [girth, body.skin_friction, share]
    else:
        short = sheet.apply(practice.SPREAD_SHORT_SIDE, plan.width, plan.length, body.spread, placed.height)
        long = sheet.apply(practice.SPREAD_LONG_SIDE, plan.width, plan.length, body.spread, placed.height)
        underside = Loaded(short, long, circular=False, inclination=_UPRIGHT)
        formulas, operands = dict.fromkeys(TERMS, practice.LAYER_SUPPORT), [body.unit_weight, short, long]
    operands += [placed.height, placed.area]

    embedment = sheet.derive(foundations.Df, placed.bottom, GEOMETRY)
    setting = Setting(given=item, boring=placed.boring, depth=placed.bottom, embedment=embedment, water=placed.water)
    try:
        bearing = Bearing(sheet, item.rules.footing, setting, underside.short_side)
    except NoConstants as lack:
        sheet.flag(ALLOWABLE_STRESS, "out_of_scope", "許容応力度", str(lack), practice.IMPROVED_SUPPORT)
        return None
    beneath = {term: bearing.allowable(term, underside, to=termed(practice.q_beneath, term)) for term in TERMS}
    over_base = {
        term: sheet.apply(formulas[term], beneath[term], *operands, to=termed(practice.q_support, term))
        for term in TERMS
    }
    by_tip = {}
    if isinstance(body, Columns) and (stress := tip.shallow_tip_stress(sheet, placed, body)):
        by_tip = {
            term: sheet.apply(improved_ground.SHALLOW_TIP[term], stress, *operands, to=termed(_BY_TIP, term))
            for term in TERMS
        }
    return OfGround(
        setting=setting,
        bearing=bearing,
        short_side=underside.short_side,
        beneath=beneath,
        over_base=over_base,
        girth=girth,
        by_tip=by_tip,
    )


def lesser(sheet: Sheet, formulas: ByTerm, body: OfBody, ground: OfGround) -> Stresses:
    sheet.heading("許容応力度")
    allowables = {}
    for term in TERMS:
        limits = {"下の地盤で決まる。": ground.over_base[term], "改良体で決まる。": body.over_base[term]}
        if term in ground.by_tip:
            limits["先端の根入れで決まる。"] = ground.by_tip[term]
        note = min(limits, key=lambda governs: limits[governs].number)
        symbol = termed(_ALLOWABLE, term)
        allowables[term] = sheet.derive(symbol, least(*limits.values()), formulas[term].clause, note=note)
    return allowables
