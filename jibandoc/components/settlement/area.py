"""A flexible rectangle under a uniform pressure, at some depth in the ground."""

from dataclasses import dataclass

from ...calc import GEOMETRY, PI, Sheet, Value, sqrt
from ...calc.rounding import denoised_length
from ...standards import beneath, settlement

BELOW = beneath.below


@dataclass(frozen=True)
class LoadedArea:
    """`aspect` is the long side over the short one, and `depth` is in metres from the top of the boring."""

    pressure: Value
    half_width: Value
    aspect: Value
    depth: float

    def below(self, depth: float) -> Value:
        """How far a depth in the boring lies below the area."""
        return Value(BELOW, denoised_length(depth - self.depth), exact=True)

    def relative(self, sheet: Sheet, below: Value) -> Value:
        return sheet.derive(settlement.d, below / self.half_width, GEOMETRY)


def rectangle(sheet: Sheet, pressure: Value, *, width: Value, length: Value, depth: float) -> LoadedArea:
    short, long = sorted((width, length), key=lambda side: side.number)
    half_width = sheet.derive(settlement.b, short / 2, GEOMETRY)
    return LoadedArea(pressure, half_width, sheet.derive(settlement.m, long / short, GEOMETRY), depth)


def circle(sheet: Sheet, pressure: Value, *, diameter: Value, depth: float) -> LoadedArea:
    note = "面積の等しい正方形に置き換える。"
    half_width = sheet.derive(settlement.b, sqrt(PI) * diameter / 4, GEOMETRY, note=note)
    return LoadedArea(pressure, half_width, sheet.given(settlement.m, 1, "正方形"), depth)
