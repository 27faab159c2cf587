"""FL against depth, beside the boring."""

from collections.abc import Mapping, Sequence

from ...calc import trimmed
from ...components.liquefaction import Zone
from ...drawing import BLACK, GREY, LIGHT, WHITE, Axis, Figure
from ...ground import Boring
from ...ground.drawing import draw_ground

_MOST_SHOWN = 2.0
_MARKS = ((BLACK, 0.7), (WHITE, 0.7), (GREY, 1.0), (WHITE, 1.2))


def depth_plot(
    boring: Boring, deepest: float, series: Mapping[float, Sequence[tuple[float, float]]], zones: Sequence[Zone]
) -> Figure:
    y = Axis(0, min(deepest, boring.depth), 10, 95)
    figure = Figure(f"FL の深度分布（{_MOST_SHOWN:g} 以上は右端に示す。網掛けは液状化する範囲）", y.end + 8)
    left = draw_ground(figure, boring, y) + 3
    x = Axis(0, _MOST_SHOWN, left, 166)
    for zone in zones:
        figure.box(x.start, y(zone.top), x(1), y(zone.bottom), LIGHT)
    figure.scale_across(x, y.start, y.end, "FL", 4)
    figure.box(x.start, y.start, x.end, y.end)
    figure.line((x(1), y.start), (x(1), y.end), width=0.4)
    for index, (acceleration, points) in reversed(list(enumerate(series.items()))):
        fill, radius = _MARKS[index]
        for depth, safety in points:
            figure.circle((x(min(safety, _MOST_SHOWN)), y(depth)), radius, fill)
        figure.circle((left + 21 * index + 1, y.end + 4), radius, fill)
        figure.label((left + 21 * index + 3, y.end + 4), f"{trimmed(acceleration, 1, 2)} m/s²")
    return figure
