"""Plane figures, with y upward. They have a handful of corners, for which plain floats are faster than arrays."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

# Corners that differ only by the noise of floats lie on one plumb line, and leave no sliver between them.
_DECIMALS = 9
_SLIVER = 1e-8


class Point(NamedTuple):
    x: float
    y: float


def _edges(polygon: Sequence[Point]) -> Iterable[tuple[Point, Point]]:
    return pairwise([*polygon, *polygon[:1]])


def level_on(line: tuple[Point, Point], x: float) -> float:
    """The y at `x` of the straight line through two points."""
    start, end = line
    return start.y + (end.y - start.y) * (x - start.x) / (end.x - start.x)


def area(polygon: Sequence[Point]) -> float:
    return abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in _edges(polygon))) / 2


def centroid(polygon: Sequence[Point]) -> Point:
    """From the triangles that each edge makes with the origin."""
    whole = moment_x = moment_y = 0.0
    for (x0, y0), (x1, y1) in _edges(polygon):
        triangle = (x0 * y1 - x1 * y0) / 2
        whole += triangle
        moment_x += triangle * (x0 + x1) / 3
        moment_y += triangle * (y0 + y1) / 3
    return Point(moment_x / whole, moment_y / whole)


def above(polygon: Sequence[Point], level: float) -> list[Point]:
    kept = []
    for start, end in _edges(polygon):
        if start.y >= level:
            kept.append(start)
        if (start.y - level) * (end.y - level) < 0:
            kept.append(Point(start.x + (end.x - start.x) * (level - start.y) / (end.y - start.y), level))
    return kept


@dataclass(frozen=True)
class Strip:
    """A trapezoid with plumb sides."""

    lower_left: Point
    lower_right: Point
    upper_right: Point
    upper_left: Point

    @property
    def corners(self) -> list[Point]:
        return [self.lower_left, self.lower_right, self.upper_right, self.upper_left]

    @property
    def width(self) -> float:
        return self.lower_right.x - self.lower_left.x

    @property
    def left_height(self) -> float:
        return self.upper_left.y - self.lower_left.y

    @property
    def right_height(self) -> float:
        return self.upper_right.y - self.lower_right.y


def strips(polygon: Sequence[Point], cuts: Iterable[float] = ()) -> list[Strip]:
    """Cut a polygon that every plumb line crosses at most once, at its corners and at `cuts`."""
    plumb_lines = sorted({round(x, _DECIMALS) for x in (*(corner.x for corner in polygon), *cuts)})
    found = (_strip(polygon, left, right) for left, right in pairwise(plumb_lines) if right - left > _SLIVER)
    return [strip for strip in found if strip]


def _strip(polygon: Sequence[Point], left: float, right: float) -> Strip | None:
    """The part between two plumb lines that have no corner between them, if it has any thickness."""
    middle = (left + right) / 2
    crossed = [(start, end) for start, end in _edges(polygon) if min(start.x, end.x) < middle < max(start.x, end.x)]
    if not crossed:
        return None
    crossed.sort(key=lambda edge: level_on(edge, middle))
    lower, upper = crossed[0], crossed[-1]
    if level_on(upper, middle) - level_on(lower, middle) < _SLIVER:
        return None
    return Strip(
        lower_left=Point(left, level_on(lower, left)),
        lower_right=Point(right, level_on(lower, right)),
        upper_right=Point(right, level_on(upper, right)),
        upper_left=Point(left, level_on(upper, left)),
    )
