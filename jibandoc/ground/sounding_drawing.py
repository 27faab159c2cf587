"""A sounding drawn to scale."""

from ..calc import fixed, trimmed
from ..drawing import GREY, LIGHT, THIN, Axis, Figure, fitted, round_up
from .drawing import draw_water
from .sounding import Sounding

NSW_SHOWN = 150

_SMALL = 2.3


def sounding_log(sounding: Sounding, base: float | None = None) -> Figure:
    """Load and half turns against depth, self-sinking in black. `base` marks a footing's underside."""
    deepest = round_up(sounding.depth, 12)
    y = Axis(0, deepest, 10, 10 + min(max(9 * deepest, 40), 110))
    figure = Figure(f"SWS試験 {sounding.id}（黒塗りは自沈）", y.end + 2)
    if sounding.soils or sounding.water_depth is not None:
        load, turns = Axis(0, 1, 45, 77), Axis(0, NSW_SHOWN, 84, 135)
        figure.scale_down(y, 16)
        _soils(figure, sounding, y, 16, 41)
    else:
        load, turns = Axis(0, 1, 22, 62), Axis(0, NSW_SHOWN, 70, 135)
        figure.scale_down(y, load.start)
    figure.label((3, 4.5), "深さ (m)")
    figure.scale_across(load, y.start, y.end, "荷重 Wsw (kN)", 5)
    figure.scale_across(turns, y.start, y.end, "1 m あたりの半回転数 Nsw", 3)
    for interval in sounding.intervals:
        top, bottom = y(interval.top), y(interval.bottom)
        figure.box(load.start, top, load(min(interval.load, 1)), bottom, 0.15 if interval.sinks else LIGHT)
        if not interval.sinks:
            figure.box(turns.start, top, turns(min(interval.nsw, NSW_SHOWN)), bottom, GREY)
        if bottom - top >= 1.9:
            text = "自沈" if interval.sinks else trimmed(interval.nsw, 0, 0)
            figure.label((turns(min(interval.nsw, NSW_SHOWN)) + 1, (top + bottom) / 2), text, size=2.0)
    for axis in (load, turns):
        figure.box(axis.start, y.start, axis.end, y.end)
    if base is not None:
        figure.line((load.start, y(base)), (167, y(base)), width=0.4)
        figure.label((167, y(base) - 2), f"基礎底面 {fixed(base, 2)} m", "end", _SMALL)
        for below in (2, 5):
            if base + below <= y.high:
                figure.line((load.start, y(base + below)), (167, y(base + below)), dashed=True)
                figure.label((167, y(base + below) - 2), f"底面下 {below} m", "end", _SMALL)
    return figure


def _soils(figure: Figure, sounding: Sounding, y: Axis, left: float, right: float) -> None:
    """The estimated soils, each named where its run has the room, and the water level beside them."""
    figure.box(left, y.start, right, y.end)
    figure.label(((left + right) / 2, 4.5), "推定土質" if sounding.soils else "水位", "middle")
    for top, bottom, name in sounding.soils:
        figure.lines(([(left, y(depth)), (right, y(depth))] for depth in (top, bottom)), THIN)
        if y(bottom) - y(top) >= 1.9:
            size = min(_SMALL, y(bottom) - y(top))
            figure.label((left + 1, y((top + bottom) / 2)), fitted(name, right - left - 6, size), size=size)
    draw_water(figure, sounding.water_depth, y, right - 2.5)
