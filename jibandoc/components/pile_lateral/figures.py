"""Displacement, moment and shear along a pile, beside the boring."""

from collections.abc import Sequence
from typing import NamedTuple

from ...calc import fixed
from ...drawing import LIGHT, THIN, Axis, Figure
from ...ground import Boring
from ...ground.drawing import draw_strata, draw_water
from ...mechanics.beam_on_springs import Deflection
from .beam import MM_PER_M


class _Ordinate(NamedTuple):
    value: float
    depth: float


class _Plot(NamedTuple):
    title: str
    digits: int
    ordinates: Sequence[_Ordinate]


def response(shape: Deflection, boring: Boring | None, caption: str) -> Figure:
    states = sorted([*shape.states, *shape.moment_peaks])
    y = Axis(min(states[0].z, 0), states[-1].z, 12, 80)
    figure = Figure(caption, y.end + 2)
    figure.scale_down(y, 9, 8)
    figure.label((1, 3), "深度 (m)", size=2.3)
    figure.line((9, y.start), (9, y.end))
    left = 14.0
    if boring:
        deepest = min(y.high, boring.depth)
        column = Axis(0, deepest, y(0), y(deepest))
        draw_strata(figure, boring, column, 9, 17, 44)
        draw_water(figure, boring.water_depth, column, 46)
        left = 50
    plots = (
        _Plot("変位 (mm)", 2, [_Ordinate(MM_PER_M * state.y, state.z) for state in states]),
        _Plot("曲げモーメント (kN·m)", 1, [_Ordinate(state.moment, state.z) for state in states]),
        _Plot("せん断力 (kN)", 1, [_Ordinate(state.shear, state.z) for state in states]),
    )
    pitch = (169 - left) / len(plots)
    for index, plot in enumerate(plots):
        _draw_plot(figure, plot, y, left=left + index * pitch + 10, right=left + (index + 1) * pitch - 10)
    return figure


def _draw_plot(figure: Figure, plot: _Plot, y: Axis, *, left: float, right: float) -> None:
    low, high = min(*plot.ordinates, _Ordinate(0, 0)), max(*plot.ordinates, _Ordinate(0, 0))
    x = Axis(low.value, high.value, left, right)
    figure.label(((left + right) / 2, 3), plot.title, "middle", 2.4)
    curve = [(x(value), y(depth)) for value, depth in plot.ordinates]
    figure.polygon((x(0), y(plot.ordinates[0].depth)), *curve, (x(0), y.end), fill=LIGHT)
    figure.line((left - 9, y(0)), (right + 9, y(0)), width=THIN, dashed=True)
    for (value, depth), side in ((low, -1), (high, 1)):
        if abs(value) > 0.02 * (high.value - low.value):
            text = fixed(value, plot.digits).replace("-", "−")
            level = y(0) - 1.8 if abs(y(depth) - y(0)) < 2 else y(depth)  # clear of the ground line
            figure.label((x(value) + 0.8 * side, level), text, "end" if side < 0 else "start", 2.2)
