"""Sliding and overturning: of the footing on the improved body, and of the body as one block on the ground."""

from ...calc import STATICS, Clause, Criterion, Sheet, Symbol, Value, decide, magnitude
from ...calc.expr import Comparison
from ...components.bearing import base
from ...components.bearing.base import Loaded, Plan, Resultant
from ...components.bearing.constants import constants_of, layers_beneath
from ...components.notice import termed
from ...standards import foundations, improved_ground, practice
from ...standards.foundations import TERMS, Term
from . import front
from .allowable import OfGround
from .body import Body, Columns, Placed
from .model import ImprovedGround

SLIDING = Criterion("sliding", "sliding")
ECCENTRICITY = Criterion("eccentricity", "overturning")
BLOCK_BEARING = Criterion("bearing", "bearing").at("block")

PUSH = base.HORIZONTAL.variant("H_0", "水平荷重の大きさ")
BLOCK_ECCENTRICITY = base.ECCENTRICITY.variant("e_0", "改良体の下端の幅方向の偏心距離")
BLOCK_CAPACITY = Symbol("R_b", "ブロックの許容支持力", "kN", 1)
EFFECTIVE_AREA = practice.area.variant("A′", "改良体の下端の有効面積")

_NO_FRONT = "前面の地盤の抵抗を見込まなければ満たさない。改良体の周りの柱状図が要る。"


def check_footing(sheet: Sheet, item: ImprovedGround, term: Term, plan: Plan, force: Resultant) -> None:
    _check_eccentricity(sheet, ECCENTRICITY.at(term), f"{TERMS[term]}の基礎の転倒", plan, force)
    if not force.horizontal:
        return
    criterion, label, clause = SLIDING.at(term), f"{TERMS[term]}の基礎の滑動", improved_ground.SLIDING
    push = sheet.derive(PUSH, magnitude(force.horizontal), STATICS)
    vertical = {improved_ground.vertical: force.vertical}
    if item.base_friction is not None:
        friction = sheet.read(improved_ground.mu, item, "base_friction")
        sheet.check(criterion, label, push <= sheet.apply(improved_ground.ON_THE_BODY, friction, vertical), clause)
        return
    least = sheet.given(improved_ground.mu, sheet.constant(improved_ground.LEAST_FRICTION).number, "別表第三の最小値")
    resistance = sheet.apply(improved_ground.ON_THE_BODY, least, vertical)
    if not decide(push <= resistance):
        most = sheet.given(improved_ground.mu, sheet.constant(improved_ground.MOST_FRICTION).number, "土の上の上限値")
        at_best = sheet.apply(improved_ground.ON_THE_BODY, most, vertical)
        if decide(push <= at_best):
            reason = (
                f"{push} は、抵抗の下限 {resistance.with_unit} と上限 {at_best.with_unit} の間にある。摩擦係数が要る。"
            )
            sheet.flag(criterion, "unchecked", label, reason, clause)
            return
        resistance = at_best
    sheet.check(criterion, label, push <= resistance, clause)


def _check_eccentricity(
    sheet: Sheet, criterion: Criterion, label: str, plan: Plan, force: Resultant, doubt: str = ""
) -> None:
    """In the direction that comes nearer to its limit."""
    sides = [(offset, side) for offset, side in ((force.across, plan.width), (force.along, plan.length)) if offset]
    if sides:
        offset, side = max(sides, key=lambda pair: pair[0].number / pair[1].number)
        limit = side / sheet.constant(improved_ground.ECCENTRICITY_DIVISOR)
        _judge(sheet, criterion, label, offset <= limit, improved_ground.OVERTURNING, doubt)


def _judge(sheet: Sheet, criterion: Criterion, label: str, comparison: Comparison, clause: Clause, doubt: str) -> None:
    """With a `doubt`, the calculation took the worst reading of what is not known, and so cannot condemn."""
    if doubt and not decide(comparison):
        sheet.flag(criterion, "unchecked", label, doubt, clause)
    else:
        sheet.check(criterion, label, comparison, clause)


def check_block(
    sheet: Sheet, term: Term, *, placed: Placed, body: Body, block: Plan, ground: OfGround, force: Resultant
) -> Resultant | None:
    """Returns the load at the block's base, if it lies within that base."""
    sheet.heading("改良体の下端", 2)
    at_base = _at_base(sheet, term, placed, block, force)
    doubt = _NO_FRONT if force.horizontal and not placed.boring else ""
    _check_eccentricity(sheet, ECCENTRICITY.at("block", term), f"{TERMS[term]}の改良体の転倒", block, at_base, doubt)
    criterion, label = BLOCK_BEARING.at(term), f"{TERMS[term]}の改良体の下端の支持力"
    if at_base.across and not decide(at_base.across < block.width / 2):
        reason = doubt or f"合力の作用点が改良体の下端の外にある（{at_base.across}、{block.width}）。"
        sheet.flag(criterion, "unchecked" if doubt else "ng", label, reason, STATICS)
        return None

    loaded = base.loaded(sheet, block, at_base, Value(foundations.theta, 0))
    assert loaded.long_side
    area = sheet.derive(EFFECTIVE_AREA, loaded.short_side * loaded.long_side, practice.EFFECTIVE_BASE)
    symbol = termed(practice.q_beneath.variant("q_b", "ブロックの下の地盤の許容応力度"), term)
    stress = ground.bearing.allowable(term, _as_far_as_known(sheet, placed, body, loaded), to=symbol)
    if isinstance(body, Columns):
        assert ground.girth
        capacity = stress * area + improved_ground.ALLOWED[term] * ground.girth * body.skin_friction * placed.height
    else:
        capacity = (stress - body.unit_weight * placed.height) * area
    allowable = sheet.derive(BLOCK_CAPACITY, capacity, improved_ground.BLOCK)
    _judge(sheet, criterion, label, force.vertical <= allowable, improved_ground.BLOCK, doubt)
    if at_base.horizontal:
        _check_block_sliding(sheet, term, ground, at_base, area, doubt)
    return at_base


def _at_base(sheet: Sheet, term: Term, placed: Placed, block: Plan, force: Resultant) -> Resultant:
    if not force.horizontal:
        return force
    push = Value(sheet.shown(PUSH), abs(force.horizontal.number), exact=True)
    left = front.pass_down(sheet, term, placed, front=block.length, push=push)
    across = force.across
    if left.moment.number:
        offset = left.moment / force.vertical
        across = sheet.derive(BLOCK_ECCENTRICITY, across + offset if across else offset, STATICS)
    return Resultant(force.vertical, left.shear if left.shear.number else None, across, force.along)


def _as_far_as_known(sheet: Sheet, placed: Placed, body: Body, loaded: Loaded) -> Loaded:
    """Under columns, γ1 was found for one diameter. Water below that would lighten the soil under a wider base."""
    water = placed.water
    if not (isinstance(body, Columns) and water and water.number > placed.bottom.number):
        return loaded
    if loaded.short_side.number <= body.diameter.number:
        return loaded
    note = "地下水位が下端より深いので、自重の項は改良柱の径の範囲だけを見込む。"
    side = sheet.derive(foundations.B, body.diameter, improved_ground.BLOCK, note=note)
    return Loaded(side, loaded.long_side, circular=False, inclination=loaded.inclination)


def _check_block_sliding(sheet: Sheet, term: Term, ground: OfGround, force: Resultant, area: Value, doubt: str) -> None:
    """On the layer right under the block."""
    assert force.horizontal
    scratch = sheet.scratch()
    layer = layers_beneath(scratch, ground.setting, ground.short_side)[0]
    constants = constants_of(scratch, ground.setting, layer, ground.short_side)
    sheet.fact("下端の直下の地盤", (constants.cohesion, "、", constants.angle), "支持力の検討による")
    operands = {improved_ground.vertical: force.vertical, practice.area: area}
    resistance = sheet.apply(improved_ground.ON_THE_GROUND, constants.cohesion, constants.angle, operands)
    label = f"{TERMS[term]}の改良体の滑動"
    _judge(sheet, SLIDING.at("block", term), label, force.horizontal <= resistance, improved_ground.SLIDING, doubt)
