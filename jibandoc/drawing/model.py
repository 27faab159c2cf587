"""A drawing in the structure's own units: metres, x to the right and y upward.

Lettering and symbols keep their size at any scale. They hang on a point of the model, and their `shift` or `tail`
is in millimetres on paper, y upward too.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from . import layers
from .layers import Layer
from .paper import TEXT_SIZE, Anchor, Point


@dataclass(frozen=True)
class Polyline:
    points: Sequence[Point]
    layer: Layer


@dataclass(frozen=True)
class Region:
    corners: Sequence[Point]
    layer: Layer


@dataclass(frozen=True)
class Disc:
    """`least_radius` is in mm on paper, so that a bar stays visible."""

    centre: Point
    radius: float
    layer: Layer
    least_radius: float = 0.0


@dataclass(frozen=True)
class Note:
    at: Point
    text: str
    shift: Point = (0, 0)
    anchor: Anchor = "start"
    size: float = TEXT_SIZE
    leader: bool = False
    layer: Layer = layers.NOTES


@dataclass(frozen=True)
class Dimension:
    """Level or plumb. Its text is above or to the left, or on the other side if `beyond`."""

    start: Point
    end: Point
    text: str
    shift: Point = (0, 0)
    beyond: bool = False
    layer: Layer = layers.DIMENSIONS


@dataclass(frozen=True)
class Arrow:
    head: Point
    tail: Point
    barb: float = 2.2
    layer: Layer = layers.LOADS


@dataclass(frozen=True)
class WaterLevel:
    at: Point
    layer: Layer = layers.WATER


@dataclass(frozen=True)
class GroundLevel:
    left: float
    right: float
    level: float
    layer: Layer = layers.GROUND


Shape = Polyline | Region | Disc | Note | Dimension | Arrow | WaterLevel | GroundLevel


def rectangle(left: float, bottom: float, right: float, top: float, layer: Layer) -> Region:
    return Region([(left, bottom), (right, bottom), (right, top), (left, top)], layer)


@dataclass
class Drawing:
    """Later shapes cover earlier ones."""

    shapes: list[Shape] = field(default_factory=list)

    def add(self, *shapes: Shape) -> None:
        self.shapes += shapes
