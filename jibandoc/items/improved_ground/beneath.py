"""The load that an improved body passes to the ground below it, and the examination of that ground."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...calc import GEOMETRY, STATICS, Criterion, Expr, Sheet, Symbol, Value, greatest, sqrt
from ...components import soil
from ...components.bearing.base import Plan, Resultant
from ...components.beneath import BaseLoad, LoadedBase, examine_beneath
from ...components.notice import termed
from ...ground import Boring
from ...standards import improved_ground, practice
from ...standards.foundations import Term
from .body import Body, Columns, Layer, Placed
from .model import ImprovedGround

DEPTH_UNKNOWN_BEARING = Criterion("improved_depth", "weak_layer", numeric=False).at("weak_layer")
DEPTH_UNKNOWN_SETTLEMENT = Criterion("improved_depth", "settlement", numeric=False).at("settlement")
DEPTH_UNKNOWN_LIQUEFACTION = Criterion("improved_depth", "liquefaction", numeric=False).at("liquefaction")

_REMOVED = Symbol("σ′_0", "基礎底面の深さにあった有効土被り圧", "kN/m2", 1)
_ADDED_WEIGHT = Symbol("Δw", "改良による重量の増加", "kN/m2", 1)
_SPREAD_AREA = practice.area.variant("A_b", "摩擦で広がった荷重面の面積")
_WIDENING = Symbol("Δb", "荷重面の広がり", "m")
_WIDTH = practice.width.variant("b_b", "下端の荷重面の幅")
_LENGTH = practice.length.variant("l_b", "下端の荷重面の長さ")
_EFFECTIVE_WIDTH = practice.width.variant("b′", "合力を中心とする幅")
_EFFECTIVE_LENGTH = practice.length.variant("l′", "合力を中心とする長さ")


@dataclass(frozen=True)
class Carried:
    """A load as a mean pressure on the footing and, if it is not central, as a resultant under the body."""

    pressure: Expr
    at_bottom: Resultant | None = None


def flag_unknown_depth(sheet: Sheet) -> None:
    sheet.heading("改良体の下の地盤")
    reason = "載荷試験は板の直下しか表さない。その下を調べるには、柱状図と、改良した深さが要る。"
    labels = {
        DEPTH_UNKNOWN_BEARING: "下の弱い層",
        DEPTH_UNKNOWN_SETTLEMENT: "沈下",
        DEPTH_UNKNOWN_LIQUEFACTION: "液状化",
    }
    for criterion, label in labels.items():
        sheet.flag(criterion, "unchecked", label, reason, improved_ground.BLOCK)


def examine_ground(
    sheet: Sheet, item: ImprovedGround, placed: Placed, body: Body | None, *, block: Plan, loads: Mapping[Term, Carried]
) -> None:
    """`block` is the plan of the body's underside."""
    at_bottom: dict[Term, BaseLoad] = {}
    if placed.boring and loads:
        sheet.heading("改良体の下端に加わる荷重")
        block, at_bottom = _pass_down(sheet, placed, placed.boring, body, block=block, loads=loads)
    depth = placed.bottom.number
    base = LoadedBase(plan=block, depth=depth, embedment=depth, water=placed.water, loads=at_bottom, soil=item)
    examine_beneath(sheet, item.rules.footing, placed.site, base, item.settlement)


def _pass_down(
    sheet: Sheet, placed: Placed, boring: Boring, body: Body | None, *, block: Plan, loads: Mapping[Term, Carried]
) -> tuple[Plan, dict[Term, BaseLoad]]:
    removed = sheet.derive(_REMOVED, soil.effective_overburden(boring, placed.top.number, placed.water), STATICS)
    new = {
        term: sheet.derive(termed(improved_ground.net_pressure, term), greatest(load.pressure - removed, 0), STATICS)
        for term, load in loads.items()
    }
    added_weight = None
    if isinstance(body, Layer):
        replaced = soil.overburden(boring, placed.bottom.number, placed.top.number)
        added_weight = sheet.derive(_ADDED_WEIGHT, greatest(body.unit_weight * placed.height - replaced, 0), STATICS)
    elif isinstance(body, Columns) and body.skin_friction.number and "long" in new and new["long"].number:
        block = _widened_by_friction(sheet, placed, body, block, new["long"])

    at_bottom = {}
    for term, pressure in new.items():
        spread: Expr = pressure * placed.area / (block.width * block.length)
        symbol = termed(improved_ground.UNDER_BLOCK.symbol, term)
        under = sheet.derive(symbol, spread + added_weight if added_weight else spread, STATICS)
        at_bottom[term] = BaseLoad(under, _effective(sheet, term, block, loads[term].at_bottom), net=True)
    return block, at_bottom


def _widened_by_friction(sheet: Sheet, placed: Placed, columns: Columns, block: Plan, new: Value) -> Plan:
    """What friction takes off the block's base still reaches the ground below, around that base."""
    width, length, clause = placed.plan.width, placed.plan.length, improved_ground.BLOCK
    girth = sheet.compute(practice.COLUMN_GIRTH, columns.count, columns.diameter, width, length)
    friction = improved_ground.ALLOWED["long"] * girth * columns.skin_friction * placed.height / placed.area
    operands = new, sheet.derive(improved_ground.carried_by_friction, friction, clause), placed.area, placed.height
    note = "摩擦が受ける荷重は、下端の周りの地盤に 1:2 の範囲内で広がるものとする。"
    under = sheet.apply(improved_ground.UNDER_BLOCK, *operands, width, length, note=note)
    area = sheet.derive(_SPREAD_AREA, placed.area * new / under, STATICS)
    sides = block.width + block.length
    widening = sheet.derive(
        _WIDENING, greatest(sqrt((block.width - block.length) ** 2 + 4 * area) - sides, 0) / 2, GEOMETRY
    )
    return Plan(
        "rectangle",
        sheet.derive(_WIDTH, block.width + widening, GEOMETRY),
        sheet.derive(_LENGTH, block.length + widening, GEOMETRY),
    )


def _effective(sheet: Sheet, term: Term, block: Plan, force: Resultant | None) -> Plan | None:
    if force is None or not force.eccentric:
        return None

    def side(symbol: Symbol, whole: Value, eccentricity: Value | None) -> Value:
        if eccentricity is None:
            return whole
        return sheet.derive(termed(symbol, term), practice.effective_side(whole, eccentricity), practice.EFFECTIVE_BASE)

    return Plan(
        "rectangle",
        side(_EFFECTIVE_WIDTH, block.width, force.across),
        side(_EFFECTIVE_LENGTH, block.length, force.along),
    )
