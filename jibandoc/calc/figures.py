"""Figures as shapes on paper: millimetres, x to the right and y downward."""

import math
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from typing import Literal

from .rounding import trimmed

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


@dataclass(frozen=True)
class Axis:
    """A linear map from a quantity to paper."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) * (self.end - self.start) / (self.high - self.low)


@dataclass
class Figure:
    caption: str
    height: float
    width: float = WIDTH
    shapes: list[Path | Circle | Label] = field(default_factory=list)

    def line(self, *points: Point, width: float = MEDIUM, dashed: bool = False) -> None:
        self.shapes.append(Path([points], width, dashed))

    def lines(self, strokes: Iterable[Sequence[Point]], width: float = THIN, dashed: bool = False) -> None:
        if drawn := list(strokes):
            self.shapes.append(Path(drawn, width, dashed))

    def polygon(self, *points: Point, fill: float = WHITE, width: float = MEDIUM) -> None:
        self.shapes.append(Path([points], width, fill=fill))

    def box(self, left: float, top: float, right: float, bottom: float, fill: float | None = None) -> None:
        corners = ((left, top), (right, top), (right, bottom), (left, bottom), (left, top))
        self.shapes.append(Path([corners], fill=fill))

    def circle(self, centre: Point, radius: float, fill: float | None = None, width: float = MEDIUM) -> None:
        self.shapes.append(Circle(centre, radius, fill, width))

    def label(
        self, at: Point, text: str, anchor: Anchor = "start", size: float = TEXT_SIZE, upright: bool = False
    ) -> None:
        self.shapes.append(Label(at, text, anchor, size, upright))

    def arrow(self, tail: Point, head: Point, width: float = THICK, barb: float = 2.2) -> None:
        angle = math.atan2(tail[1] - head[1], tail[0] - head[0])
        left, right = (
            (head[0] + barb * math.cos(angle + turn), head[1] + barb * math.sin(angle + turn)) for turn in (0.3, -0.3)
        )
        self.line(tail, ((left[0] + right[0]) / 2, (left[1] + right[1]) / 2), width=width)
        self.polygon(head, left, right, fill=BLACK, width=THIN)

    def dimension(self, start: Point, end: Point, text: str, beyond: bool = False) -> None:
        """A level or plumb dimension line. Its text is above or to the left, or on the other side if `beyond`."""
        upright = abs(start[0] - end[0]) < abs(start[1] - end[1])
        dx, dy = (1.2, 0.0) if upright else (0.0, 1.2)
        self.lines([(start, end), *(((x - dx, y - dy), (x + dx, y + dy)) for x, y in (start, end))])
        for point in (start, end):
            self.circle(point, 0.3, BLACK, THIN)
        x, y, away = (start[0] + end[0]) / 2, (start[1] + end[1]) / 2, 2.4 if beyond else -2.4
        self.label((x + away, y) if upright else (x, y + away), text, "middle", upright=upright)

    def water_mark(self, x: float, y: float) -> None:
        self.polygon((x, y), (x - 1.3, y - 2.2), (x + 1.3, y - 2.2))
        self.lines(((x - half, y + drop), (x + half, y + drop)) for half, drop in ((2, 0), (1.3, 0.6), (0.6, 1.2)))

    def ground_line(self, left: float, right: float, y: float) -> None:
        self.line((left, y), (right, y), width=THICK)
        starts = [x for x in (left + 1, right - 7) if right - left > 9]
        self.lines(((x + 1.5 * i + 1.5, y), (x + 1.5 * i, y + 1.5)) for x in starts for i in range(4))

    def scale_across(self, x: Axis, top: float, bottom: float, title: str, count: int = 6) -> None:
        """Grid lines for a horizontal axis, with its numbers and title above them."""
        marks = ticks(x.low, x.high, count)
        self.lines((((x(mark), top), (x(mark), bottom)) for mark in marks), dashed=True)
        for mark in marks:
            self.label((x(mark), top - 1.8), trimmed(mark), "middle", 2.2)
        self.label(((x.start + x.end) / 2, top - 5.5), title, "middle")

    def scale_down(self, y: Axis, x: float, count: int = 12, inside: bool = False) -> None:
        """Ticks and numbers to the left of a vertical axis. `inside` leaves out those on its ends."""
        marks = [m for m in ticks(y.low, y.high, max(count, 1)) if not inside or y.low < m < y.high]
        self.lines(((x - 1, y(mark)), (x, y(mark))) for mark in marks)
        for mark in marks:
            self.label((x - 1.5, y(mark)), trimmed(mark).replace("-", "−"), "end", 2.2)


def tick_step(span: float, count: int) -> float:
    """A round step that cuts the span into at most `count` parts."""
    power = 10.0 ** math.floor(math.log10(span / count))
    return next(power * k for k in (1, 2, 5, 10) if span / (power * k) <= count + 1e-9)


def ticks(low: float, high: float, count: int) -> list[float]:
    step = tick_step(high - low, count)
    return [i * step for i in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def round_up(value: float, count: int = 6) -> float:
    """The end of an axis from zero that holds the value."""
    step = tick_step(value or 1, count)
    return math.ceil((value or 1) / step - 1e-9) * step


def spread(wanted: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """Positions for labels, near the ascending `wanted` ones but `gap` apart and within the bounds."""
    gap = min(gap, (high - low) / max(len(wanted) - 1, 1))
    groups: list[tuple[float, int]] = []  # where a run of touching labels starts, and how many it has
    for position in wanted:
        start, count = position, 1
        while groups and max(groups[-1][0], low) + groups[-1][1] * gap > min(start, high - (count - 1) * gap):
            before, more = groups.pop()
            start, count = (before * more + (start - more * gap) * count) / (more + count), more + count
        groups.append((start, count))
    return [max(low, min(start, high - (count - 1) * gap)) + i * gap for start, count in groups for i in range(count)]


def text_width(text: str, size: float = TEXT_SIZE) -> float:
    """An estimate that errs wide."""
    return size * sum(1.0 if unicodedata.east_asian_width(c) in "WFA" else 0.58 for c in text)


def fitted(text: str, width: float, size: float = TEXT_SIZE) -> str:
    """The text, cut with an ellipsis if it is wider than `width`."""
    if text_width(text, size) <= width:
        return text
    text = text[: int(2 * width / size)]
    while text and text_width(text + "…", size) > width:
        text = text[:-1]
    return text + "…"
