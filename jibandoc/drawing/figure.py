"""A figure on paper: views of drawings, and plots."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from . import model
from .axes import Axis, tick_label, ticks
from .model import Drawing
from .paper import BLACK, MEDIUM, TEXT_SIZE, THICK, THIN, WHITE, WIDTH, Anchor, Circle, Label, Path, Point
from .view import View


@dataclass
class Figure:
    """`shapes` are all that is printed. `drawings` are those that it shows, still in their own units."""

    caption: str
    height: float
    width: float = WIDTH
    shapes: list[Path | Circle | Label] = field(default_factory=list)
    drawings: list[Drawing] = field(default_factory=list)

    def show(self, drawing: Drawing, view: View) -> None:
        self.drawings.append(drawing)
        for shape in drawing.shapes:
            self._project(shape, view)

    def _project(self, shape: model.Shape, view: View) -> None:
        layer = shape.layer
        match shape:
            case model.Polyline(points=points):
                self.line(*view.all(points), width=layer.width, dashed=layer.dashed)
            case model.Region(corners=corners):
                self.shapes.append(Path([view.all(corners)], layer.width, layer.dashed, layer.fill))
            case model.Disc(centre=centre, radius=radius, least_radius=least):
                self.circle(view(*centre), max(radius * view.x_scale, least), layer.fill, layer.width)
            case model.Note(at=at, text=text, shift=shift, anchor=anchor, size=size, leader=leader):
                start, end = view(*at), view.shifted(at, shift)
                if leader:
                    gap = math.copysign(1.0, shift[0])
                    self.line(start, (end[0] - gap, end[1]), width=THIN)
                self.label(end, text, anchor, size)
            case model.Dimension(start=start, end=end, text=text, shift=shift, beyond=beyond):
                self.dimension(view.shifted(start, shift), view.shifted(end, shift), text, beyond)
            case model.Arrow(head=head, tail=tail, barb=barb):
                self.arrow(view.shifted(head, tail), view(*head), layer.width, barb)
            case model.WaterLevel(at=at):
                self.water_mark(*view(*at))
            case model.GroundLevel(left=left, right=right, level=level):
                self.ground_line(view(left, level)[0], *view(right, level))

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
            self.label((x(mark), top - 1.8), tick_label(mark), "middle", 2.2)
        self.label(((x.start + x.end) / 2, top - 5.5), title, "middle")

    def scale_down(self, y: Axis, x: float, count: int = 12, inside: bool = False) -> None:
        """Ticks and numbers to the left of a vertical axis. `inside` leaves out those on its ends."""
        marks = [m for m in ticks(y.low, y.high, max(count, 1)) if not inside or y.low < m < y.high]
        self.lines(((x - 1, y(mark)), (x, y(mark))) for mark in marks)
        for mark in marks:
            self.label((x - 1.5, y(mark)), tick_label(mark), "end", 2.2)
