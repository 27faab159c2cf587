"""Pressure that varies linearly under the base: the ground's reaction, or the water's uplift."""

from dataclasses import dataclass, replace

from ...calc import STATICS, Expr, Sheet, Symbol, Value
from ...calc.rounding import denoised_length
from ...mechanics.polygons import Point, centroid

LENGTH = Symbol("l_q", "分布する長さ", "m", 3)
TO_CUT = Symbol("x_s", "分布のつま先側の端から断面までの距離", "m", 3)


@dataclass(frozen=True, kw_only=True)
class Pressure:
    """From x = `start` towards the heel. `at_cut` is the symbol of its value under a member's section."""

    start: float
    length: Value
    at_start: Value
    at_end: Value
    at_cut: Symbol

    @property
    def end(self) -> float:
        return self.start + self.length.number

    @property
    def resultant(self) -> Expr:
        return (self.at_start + self.at_end) / 2 * self.length

    @property
    def centre(self) -> Point:
        """Where the resultant meets the underside."""
        diagram = [
            Point(self.start, 0),
            Point(self.end, 0),
            Point(self.end, self.at_end.number),
            Point(self.start, self.at_start.number),
        ]
        return Point(centroid(diagram).x, 0)

    def part(self, sheet: Sheet, left: float, right: float) -> "Pressure | None":
        """What lies between two x, if anything. Prints the pressure where it is cut."""
        left, right = max(left, self.start), min(right, self.end)
        if denoised_length(right - left) <= 0:
            return None
        length = Value(LENGTH, right - left)
        return replace(self, start=left, length=length, at_start=self._at(sheet, left), at_end=self._at(sheet, right))

    def _at(self, sheet: Sheet, x: float) -> Value:
        if not denoised_length(x - self.start):
            return self.at_start
        if not denoised_length(x - self.end):
            return self.at_end
        share = Value(TO_CUT, x - self.start) / self.length
        return sheet.derive(self.at_cut, self.at_start + (self.at_end - self.at_start) * share, STATICS)
