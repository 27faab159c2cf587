"""A load on its way down: how it spreads, how deep it matters, and whether the log goes that deep."""

from bisect import bisect_left
from dataclasses import dataclass

from ...calc import PI, Expr, Sheet, Symbol, Value, decide, greatest, trimmed
from ...calc.rounding import denoised_length
from ...ground import Boring
from ...ground.boring import TOLERANCE
from ...ground.models import DEEPEST
from ...standards import beneath, practice, settlement
from ...standards.foundations import theta
from .. import firmness, soil
from ..bearing.base import Loaded, Plan
from ..settlement.slices import settling_slices
from .base import BaseLoad

_STEPS_PER_METRE = 10  # to which the depth that a load reaches is rounded up


@dataclass(frozen=True)
class Column:
    """The ground under a base. Its overburden counts from `surface`, a depth in the boring."""

    boring: Boring
    water: Value | None
    surface: float = 0

    def effective(self, sheet: Sheet, depth: float) -> Value:
        return sheet.tally(settlement.sigma0, soil.effective_overburden(self.boring, depth, self.water, self.surface))

    def floats(self, bottom: float) -> str:
        """Why no stress can be found down to a depth, if that is so."""
        pieces = self.boring.slices(self.surface, min(bottom, self.boring.depth), "unit_weight")
        for piece in pieces:
            submerged = self.water is not None and self.water.number < piece.bottom
            if submerged and soil.unit_weight(piece).number <= practice.WATER_UNIT_WEIGHT:
                return f"{piece.stratum.label}の単位体積重量が水より小さい。湿潤単位体積重量が要る。"
        return ""


@dataclass(frozen=True)
class Level:
    """A load where it has spread to some depth."""

    depth: float
    below: Value
    area: Loaded
    added: Value


@dataclass(frozen=True)
class Spread:
    """What a base at `depth` adds to the ground. A strip has no `length`, and a circle's is its diameter."""

    depth: float
    pressure: Value
    width: Value
    length: Value | None
    circular: bool

    def at(self, sheet: Sheet, depth: float) -> Level:
        below = Value(beneath.below, denoised_length(depth - self.depth), exact=True)
        width = sheet.compute(beneath.SPREAD_WIDTH, self.width, below)
        if self.length is None:
            length, added = None, sheet.compute(beneath.UNDER_STRIP, self.pressure, self.width, below)
        else:
            length = sheet.compute(beneath.SPREAD_LENGTH, self.length, below)
            added = sheet.compute(beneath.UNDER_RECTANGLE, self.pressure, self.width, self.length, below)
        return Level(depth, below, Loaded(width, length, self.circular, Value(theta, 0)), added)


def spread_of(plan: Plan, depth: float, pressure: Value) -> Spread:
    """`pressure` is a value of `beneath.net_pressure`."""

    def side(symbol: Symbol, value: Value) -> Value:
        return Value(symbol, value.to("m"), value.exact)

    if plan.shape == "strip":
        return Spread(depth, pressure, side(beneath.loaded_width, plan.width), None, circular=False)
    short, long = sorted((plan.width, plan.length), key=lambda value: value.number)
    width, length = side(beneath.loaded_width, short), side(beneath.loaded_length, long)
    return Spread(depth, pressure, width, length, circular=plan.shape == "circle")


def new_pressure(column: Column, depth: float, load: BaseLoad, pressure: Expr) -> Expr:
    """What is left of a pressure once the soil that lay on the base's level is deducted."""
    if load.net or depth - column.surface <= TOLERANCE:
        return pressure
    return greatest(pressure - soil.overburden(column.boring, depth, column.surface), 0)


def on_effective_area(plan: Plan, load: BaseLoad) -> Expr:
    def area(of: Plan) -> Expr:
        return PI * of.width**2 / 4 if of.shape == "circle" else of.width * of.length

    if load.effective is None or load.effective == plan:
        return load.pressure
    return load.pressure * (area(plan) / area(load.effective))


@dataclass(frozen=True)
class Reach:
    """The shallowest level at which a load is small against the effective overburden."""

    level: Level
    overburden: Value
    negligible: Value

    @property
    def depth(self) -> float:
        return self.level.depth


def reach_at(sheet: Sheet, column: Column, spread: Spread, depth: float) -> Reach:
    overburden = column.effective(sheet, depth)
    return Reach(spread.at(sheet, depth), overburden, sheet.compute(beneath.NEGLIGIBLE, overburden))


def reach_of(sheet: Sheet, column: Column, spread: Spread) -> Reach:
    def at(step: int) -> Reach:
        return reach_at(sheet, column, spread, denoised_length(spread.depth + step / _STEPS_PER_METRE))

    def is_small(step: int) -> bool:
        reach = at(step)
        return decide(reach.level.added <= reach.negligible).holds

    return at(bisect_left(range(DEEPEST * _STEPS_PER_METRE), True, key=is_small))


def log_stops_short(sheet: Sheet, boring: Boring, *, base: float, reach: float) -> str:
    """Why the log does not show all the ground that is loaded, or nothing. One that ends in firm ground says so."""
    if boring.depth >= reach - TOLERANCE:
        return ""
    ends = f"荷重は深度 {trimmed(reach, 2)} m まで及び、柱状図は {trimmed(boring.logged_depth, 2)} m で終わる。"
    thickness = sheet.constant(beneath.FIRM_THICKNESS)
    top = boring.depth - max(thickness.number, 2 * TOLERANCE)
    pieces = settling_slices(sheet, boring, max(top, 0), boring.depth)
    if boring.depth > base + TOLERANCE:
        if firmness.is_sound_rock(sheet, pieces[-1]):
            sheet.note(
                f"{ends}下端は岩（{pieces[-1].stratum.name}）なので、その下は調べない。", clause=beneath.FIRM_GROUND
            )
            return ""
        if top >= 0 and all(firmness.is_firm(sheet, piece) for piece in pieces):
            sand, clay = (sheet.constant(limit).text for limit in (beneath.FIRM_SAND_N, beneath.FIRM_CLAY_N))
            sheet.note(
                f"{ends}下端の {thickness.text} m は堅固（砂質地盤でN値 {sand}、粘土質地盤で {clay} 相当以上）なので、"
                "その下は調べない。",
                clause=beneath.FIRM_GROUND,
            )
            return ""
    return f"{ends}堅固な地盤を確かめていないので、より深い調査が要る。"
