"""Where a drawing lies on paper."""

from collections.abc import Iterable
from dataclasses import dataclass

from .axes import Axis
from .paper import Point


@dataclass(frozen=True)
class View:
    """`origin` is the model's (0, 0) on paper, and `scale` millimetres to the metre.

    `widening` exaggerates widths, for a pile beside its log.
    """

    origin: Point
    scale: float
    widening: float = 1.0

    @property
    def x_scale(self) -> float:
        return self.scale * self.widening

    def __call__(self, x: float, y: float) -> Point:
        return self.origin[0] + x * self.x_scale, self.origin[1] - y * self.scale

    def all(self, points: Iterable[Point]) -> list[Point]:
        return [self(*point) for point in points]

    def shifted(self, point: Point, shift: Point) -> Point:
        x, y = self(*point)
        return x + shift[0], y - shift[1]

    def depths(self, deepest: float) -> Axis:
        """The axis of depth below y = 0, for a log beside the drawing."""
        return Axis(0, deepest, self.origin[1], self(0, -deepest)[1])
