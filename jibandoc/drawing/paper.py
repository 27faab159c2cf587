"""Shapes on paper: millimetres, x to the right and y downward."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

Point = tuple[float, float]
Anchor = Literal["start", "middle", "end"]

THIN, MEDIUM, THICK = 0.12, 0.22, 0.4
WHITE, LIGHT, GREY, BLACK = 1.0, 0.9, 0.7, 0.0
TEXT_SIZE = 2.6
WIDTH = 170.0


@dataclass(frozen=True)
class Path:
    """Polylines drawn alike. `fill` is a lightness from 0 to 1, and closes them."""

    strokes: Sequence[Sequence[Point]]
    width: float = MEDIUM
    dashed: bool = False
    fill: float | None = None


@dataclass(frozen=True)
class Circle:
    centre: Point
    radius: float
    fill: float | None = None
    width: float = MEDIUM


@dataclass(frozen=True)
class Label:
    """Text centred vertically on its point. An upright one reads from bottom to top."""

    at: Point
    text: str
    anchor: Anchor = "start"
    size: float = TEXT_SIZE
    upright: bool = False
