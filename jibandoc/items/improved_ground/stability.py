"""Sliding and overturning: of the footing on the improved body, and of the body as one block on the ground."""

from ...calc import STATICS, Criterion, Sheet, Symbol, Value
from ...components.bearing import base, sliding, stability
from ...components.bearing.base import Loaded, Plan, Resultant
from ...components.bearing.constants import constants_of, layers_beneath
from ...components.bearing.pressure import unbalanced
from ...components.bearing.sliding import Grip
from ...components.notice import termed
from ...standards import footings, foundations, improved_ground, practice
from ...standards.foundations import TERMS, Term
from . import front
from .allowable import OfGround
from .body import Body, Columns, Placed
from .model import ImprovedGround
from .rekeying import add_at

BLOCK_BEARING = Criterion("bearing", "bearing")

PUSH = base.HORIZONTAL.variant("H_0", "水平荷重の大きさ")
BLOCK_ECCENTRICITY = base.ECCENTRICITY.variant("e_0", "改良体の下端の幅方向の偏心距離")
BLOCK_CAPACITY = Symbol("R_b", "ブロックの許容支持力", "kN", 1)
EFFECTIVE_AREA = practice.area.variant("A′", "改良体の下端の有効面積")

_NO_FRONT = "前面の地盤の抵抗を見込まなければ満たさない。改良体の周りの柱状図が要る。"


def check_footing(
    sheet: Sheet, item: ImprovedGround, term: Term, *, plan: Plan, force: Resultant, water: Value | None
) -> Resultant:
    """`water` presses on the footing's base. Returns the load net of that, where it is inclined or eccentric."""
    net = stability.check_uplift(sheet, term, plan, force, water)
    load = item.loads.of(term)
    if load and (load.moment or load.moment_length):
        stability.check_overturning(sheet, term, plan, net)
    if force.horizontal:
        sheet.heading("滑動", 2)
        _check_sliding_on_top(sheet, item, term, plan, net)
    return net


def _check_sliding_on_top(sheet: Sheet, item: ImprovedGround, term: Term, plan: Plan, force: Resultant) -> None:
    """Without the designer's coefficient, the least that is usual passes it, and only the greatest condemns it."""
    push = sliding.push_of(sheet, force)
    assert push
    working = sheet.scratch()
    if item.base_friction is None:
        friction = stability.stated(working, footings.mu, improved_ground.LEAST_FRICTION)
    else:
        friction = working.read(footings.mu, item, "base_friction")
    sliding.check_sliding(working, term, plan, force, push=push, grip=Grip(friction))
    if item.base_friction is None and working.verdict != "ok":
        sliding.check_sliding(sheet, term, plan, force, push=push, grip=Grip())
    else:
        sheet.extend(working)


def check_block(
    sheet: Sheet,
    term: Term,
    *,
    placed: Placed,
    body: Body,
    block: Plan,
    ground: OfGround,
    force: Resultant,
    vertical: Value,
) -> Resultant | None:
    """`force` is net of buoyancy, and `vertical` is not. Returns the load at the block's base, if it lies within it."""
    sheet.heading("改良体の下端", 2)
    at_base = _at_base(sheet, term, placed, block, force)
    working, label = sheet.scratch(), f"{TERMS[term]}の支持力"
    if at_base.eccentric:
        stability.check_overturning(working, term, block, at_base)
    if reason := unbalanced(block, at_base):
        working.flag(BLOCK_BEARING.at(term), "ng", label, reason, STATICS)
    if at_base.horizontal:
        grip = _grip_under_block(working, ground)
        sliding.check_sliding(working, term, block, at_base, push=at_base.horizontal, grip=grip)
    doubt = _NO_FRONT if force.horizontal and not placed.boring else ""
    add_at(sheet, working, where="block", name="改良体の下端", doubt=doubt)
    if reason:
        return None

    capacity = _capacity(sheet, term, placed=placed, body=body, block=block, ground=ground, force=at_base)
    working = sheet.scratch()
    working.check(BLOCK_BEARING.at(term), label, vertical <= capacity, improved_ground.BLOCK)
    add_at(sheet, working, where="block", name="改良体の下端", doubt=doubt)
    return at_base


def _capacity(
    sheet: Sheet, term: Term, *, placed: Placed, body: Body, block: Plan, ground: OfGround, force: Resultant
) -> Value:
    loaded = base.loaded(sheet, block, force, Value(foundations.theta, 0))
    assert loaded.long_side
    area = sheet.derive(EFFECTIVE_AREA, loaded.short_side * loaded.long_side, practice.EFFECTIVE_BASE)
    symbol = termed(practice.q_beneath.variant("q_b", "ブロックの下の地盤の許容応力度"), term)
    stress = ground.bearing.allowable(term, _as_far_as_known(sheet, placed, body, loaded), to=symbol)
    if isinstance(body, Columns):
        assert ground.girth
        capacity = stress * area + improved_ground.ALLOWED[term] * ground.girth * body.skin_friction * placed.height
    else:
        capacity = (stress - body.unit_weight * placed.height) * area
    return sheet.derive(BLOCK_CAPACITY, capacity, improved_ground.BLOCK)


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


def _grip_under_block(sheet: Sheet, ground: OfGround) -> Grip:
    """Of the layer right under it."""
    scratch = sheet.scratch()
    layer = layers_beneath(scratch, ground.setting, ground.short_side)[0]
    constants = constants_of(scratch, ground.setting, layer, ground.short_side)
    sheet.fact("下端の直下の地盤", (constants.cohesion, "、", constants.angle), "支持力の検討による")
    return sliding.grip_of(sheet, constants.cohesion, constants.angle)
