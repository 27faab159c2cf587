"""Plane geometry for what is painted on a page, in CSS pixels from its upper left."""

import itertools
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

Point = tuple[float, float]
Matrix = tuple[float, float, float, float, float, float]
Reach = Literal["none", "part", "all"]


def placed(matrix: Matrix, point: Point) -> Point:
    (a, b, c, d, e, f), (x, y) = matrix, point
    return a * x + c * y + e, b * x + d * y + f


class Rect(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def centre(self) -> Point:
        return (self.left + self.right) / 2, (self.top + self.bottom) / 2

    @property
    def corners(self) -> list[Point]:
        return [(self.left, self.top), (self.right, self.top), (self.right, self.bottom), (self.left, self.bottom)]

    def grown(self, across: float, down: float) -> "Rect":
        return Rect(self.left - across, self.top - down, self.right + across, self.bottom + down)

    def meets(self, other: "Rect") -> bool:
        across = self.left <= other.right and other.left <= self.right
        return across and self.top <= other.bottom and other.top <= self.bottom

    def holds(self, point: Point) -> bool:
        return self.left <= point[0] <= self.right and self.top <= point[1] <= self.bottom

    def is_crossed_by(self, start: Point, end: Point) -> bool:
        (x0, y0), (x1, y1), (left, top, right, bottom) = start, end, self
        if (x0 < left > x1) or (x0 > right < x1) or (y0 < top > y1) or (y0 > bottom < y1):
            return False
        sides = [(x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) for x, y in self.corners]
        return min(sides) <= 0 <= max(sides)


def around(points: Iterable[Point]) -> Rect:
    xs, ys = zip(*points, strict=True)
    return Rect(min(xs), min(ys), max(xs), max(ys))


@dataclass(frozen=True)
class Region:
    """The inside of some outlines or, with a `stroke` width, the lines themselves."""

    outlines: Sequence[Sequence[Point]]
    even_odd: bool = False
    stroke: float | None = None

    @cached_property
    def bounds(self) -> Rect:
        half = (self.stroke or 0) / 2
        return around(itertools.chain(*self.outlines)).grown(half, half)

    def moved(self, matrix: Matrix) -> "Region":
        outlines = [[placed(matrix, point) for point in outline] for outline in self.outlines]
        stroke = self.stroke and self.stroke * max(map(abs, matrix[:4]))
        return Region(outlines, self.even_odd, stroke)

    def reach(self, rect: Rect) -> Reach:
        """How much of a rectangle it takes in."""
        if not self.bounds.meets(rect):
            return "none"
        half = (self.stroke or 0) / 2
        near = rect.grown(half, half)
        if any(near.is_crossed_by(*edge) for edge in self._edges()):
            return "part"
        return "all" if self.stroke is None and self._holds(rect.centre) else "none"

    def _edges(self) -> Iterator[tuple[Point, Point]]:
        for outline in self.outlines:
            yield from itertools.pairwise([*outline, outline[0]] if self.stroke is None else outline)

    def _holds(self, point: Point) -> bool:
        (x, y), winding = point, 0
        for (x0, y0), (x1, y1) in self._edges():
            if (y0 <= y) != (y1 <= y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0):
                winding += 1 if y1 > y0 else -1
        return bool(winding % 2 if self.even_odd else winding)
