"""FL against depth, beside the boring."""

from collections.abc import Mapping, Sequence

from ...calc import trimmed
from ...components.liquefaction import Zone
from ...drawing import BLACK, GREY, LIGHT, WHITE, Axis, Figure
from ...ground import Boring
from ...ground.drawing import draw_ground
from ...standards.aij_foundations import CRITICAL_SAFETY, DEEPEST
from .safety import Safety

_MOST_SHOWN = 2.0
# The fill and the radius of the marks of each acceleration.
_MARKS = ((BLACK, 0.7), (WHITE, 0.7), (GREY, 1.0), (WHITE, 1.2))


def depth_plot(boring: Boring, profiles: Mapping[float, Sequence[Safety]], zones: Sequence[Zone]) -> Figure:
    """`profiles` are by acceleration, the weakest first."""
    y = Axis(0, min(DEEPEST, boring.depth), 10, 95)
    figure = Figure(f"FL の深度分布（{_MOST_SHOWN:g} 以上は右端に示す。網掛けは液状化する範囲）", y.end + 8)
    left = draw_ground(figure, boring, y) + 3
    x = Axis(0, _MOST_SHOWN, left, 166)
    for zone in zones:
        figure.box(x.start, y(zone.top), x(CRITICAL_SAFETY), y(zone.bottom), LIGHT)
    figure.scale_across(x, y.start, y.end, "FL", count=4)
    figure.box(x.start, y.start, x.end, y.end)
    figure.line((x(CRITICAL_SAFETY), y.start), (x(CRITICAL_SAFETY), y.end), width=0.4)
    for index, (acceleration, profile) in reversed(list(enumerate(profiles.items()))):
        fill, radius = _MARKS[index]
        for safety in profile:
            figure.circle((x(min(safety.factor.number, _MOST_SHOWN)), y(safety.resistance.depth.number)), radius, fill)
        figure.circle((left + 21 * index + 1, y.end + 4), radius, fill)
        figure.label((left + 21 * index + 3, y.end + 4), f"{trimmed(acceleration, 1, 2)} m/s²")
    return figure
