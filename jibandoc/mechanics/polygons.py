"""Plane figures, with y upward."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

Point = tuple[float, float]


def _edges(polygon: Sequence[Point]) -> Iterable[tuple[Point, Point]]:
    return pairwise([*polygon, *polygon[:1]])


def area(polygon: Sequence[Point]) -> float:
    return abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in _edges(polygon))) / 2


def centroid(polygon: Sequence[Point]) -> Point:
    crosses = [(x0 * y1 - x1 * y0, x0 + x1, y0 + y1) for (x0, y0), (x1, y1) in _edges(polygon)]
    whole = 3 * sum(cross for cross, _, _ in crosses)
    return sum(cross * x for cross, x, _ in crosses) / whole, sum(cross * y for cross, _, y in crosses) / whole


def above(polygon: Sequence[Point], level: float) -> list[Point]:
    kept = []
    for (x0, y0), (x1, y1) in _edges(polygon):
        if y0 >= level:
            kept.append((x0, y0))
        if (y0 - level) * (y1 - level) < 0:
            kept.append((x0 + (x1 - x0) * (level - y0) / (y1 - y0), level))
    return kept


@dataclass(frozen=True)
class Strip:
    """A trapezoid with plumb sides: lower left, lower right, upper right, upper left."""

    corners: tuple[Point, Point, Point, Point]

    @property
    def width(self) -> float:
        return self.corners[1][0] - self.corners[0][0]

    @property
    def heights(self) -> tuple[float, float]:
        return self.corners[3][1] - self.corners[0][1], self.corners[2][1] - self.corners[1][1]


def strips(polygon: Sequence[Point], cuts: Iterable[float] = ()) -> list[Strip]:
    """Cut a polygon that every plumb line crosses at most once, at its corners and at `cuts`."""
    found = []
    for left, right in pairwise(sorted({round(x, 9) for x in (*(x for x, _ in polygon), *cuts)})):
        middle = (left + right) / 2
        spanning = [
            [y0 + (y1 - y0) * (x - x0) / (x1 - x0) for x in (left, right)]
            for (x0, y0), (x1, y1) in _edges(polygon)
            if min(x0, x1) < middle < max(x0, x1)
        ]
        if len(spanning) >= 2 and right - left > 1e-8:
            low, high = min(spanning, key=sum), max(spanning, key=sum)
            if sum(high) - sum(low) > 1e-9:
                found.append(Strip(((left, low[0]), (right, low[1]), (right, high[1]), (left, high[0]))))
    return found
