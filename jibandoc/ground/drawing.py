"""Borings and soundings drawn to scale, and the parts of those drawings that item figures reuse."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ..calc import fixed
from ..drawing import BLACK, LIGHT, THIN, WHITE, WIDTH, Axis, Figure, fitted, spread
from .boring import Boring
from .hatching import hatch

N_SHOWN = 60

_SCALES = (50, 100, 150, 200, 250, 300, 400, 500, 600, 800, 1000, 2000, 5000, 10_000, 20_000)
_TALLEST = 200.0
_LABELS_PER_PANEL = 60
_HEAD = 11.0
_SMALL = 2.3


@dataclass(frozen=True)
class Outline:
    """A foundation as it is drawn beside a column."""

    label: str
    base: float
    head: float | None = None  # of a pile


def draw_strata(figure: Figure, boring: Boring, y: Axis, left: float, right: float, names_to: float = 0) -> None:
    """The hatched column between the depths of `y`, with the strata's names up to `names_to`."""
    shown = [(s, y(max(s.top, y.low)), y(min(s.bottom, y.high))) for s in boring.strata]
    shown = [(stratum, top, bottom) for stratum, top, bottom in shown if bottom > top]
    for stratum, top, bottom in shown:
        hatch(figure, stratum, (left, top, right, bottom))
    if names_to:
        middles = [(top + bottom) / 2 for _, top, bottom in shown]
        places = spread(middles, 2.8, y.start + 1.4, y.end - 1.4)
        figure.lines([(right, middle), (right + 2, place)] for middle, place in zip(middles, places, strict=True))
        for (stratum, _, _), place in zip(shown, places, strict=True):
            figure.label((right + 2.5, place), fitted(stratum.name, names_to - right - 3, _SMALL), size=_SMALL)


def draw_n_plot(figure: Figure, boring: Boring, y: Axis, left: float, right: float, count: int = 6) -> None:
    """Tests as dots; a layer's specified N as a heavy bar."""
    x = Axis(0, N_SHOWN, left, right)
    figure.scale_across(x, y.start, y.end, "N値", count)
    figure.box(left, y.start, right, y.end)
    tests = [test for test in boring.tests if y.low <= test.middle <= y.high]
    points = [(x(min(test.n, N_SHOWN)), y(test.middle)) for test in tests]
    if len(points) > 1:
        figure.line(*points)
    for test, point in zip(tests, points, strict=True):
        figure.circle(point, 0.55, WHITE if test.refusal else BLACK)
    for stratum in boring.strata:
        top, bottom = max(stratum.top, y.low), min(stratum.bottom, y.high)
        if stratum.data.n is not None and bottom > top:
            at = x(min(stratum.data.n, N_SHOWN))
            figure.line((at, y(top)), (at, y(bottom)), width=0.6)


def draw_water(figure: Figure, depth: float | None, y: Axis, x: float) -> None:
    if depth is not None and max(depth, 0) >= y.low and depth <= y.high:
        figure.water_mark(x, y(max(depth, 0)))


def draw_ground(figure: Figure, boring: Boring, y: Axis, left: float = 9) -> float:
    """Depth scale, column, names and N plot, compactly. Returns the right edge."""
    figure.scale_down(y, left, max(int((y.end - y.start) / 8), 3))
    figure.label((left - 8, y.start - 5.5), "深度 (m)", size=_SMALL)
    draw_strata(figure, boring, y, left, left + 9, left + 38)
    draw_n_plot(figure, boring, y, left + 39, left + 66, 3)
    draw_water(figure, boring.water_depth, y, left + 70)
    return left + 73


def boring_logs(boring: Boring, outlines: Sequence[Outline] = ()) -> list[Figure]:
    """The 柱状図, at a round scale, in as many panels as its labels need."""
    deepest = max([boring.depth, *(test.depth + 0.3 for test in boring.tests)])
    panels = math.ceil(max(len(boring.strata), len(boring.tests)) / _LABELS_PER_PANEL)
    span = math.ceil(deepest / panels - 1e-9)
    tallest = _TALLEST if max(len(boring.strata), len(boring.tests)) > 25 else 140
    scale = next(scale for scale in _SCALES if span * 1000 / scale <= tallest)
    figures = []
    for panel in range(math.ceil(deepest / span - 1e-9)):
        y = Axis(panel * span, (panel + 1) * span, _HEAD, _HEAD + span * 1000 / scale)
        part = f" その{panel + 1}" if panels > 1 else ""
        figure = Figure(f"柱状図 {boring.id}{part}（鉛直縮尺 1/{scale}）", y.end + 1)
        _log_panel(figure, boring, y)
        _outlines(figure, outlines, y, 141, WIDTH - 0.5)
        figures.append(figure)
    return figures


def _log_panel(figure: Figure, boring: Boring, y: Axis) -> None:
    titles = ("標尺 (m)", "標高 (m)", "深度 (m)", "水位", "柱状図", "土質名", "打撃回数 /貫入量")
    edges = (0.5, 8, 19, 32, 39, 50, 86, 97)
    figure.box(0.5, 0.5, WIDTH - 0.5, y.end)
    figure.line((0.5, y.start), (WIDTH - 0.5, y.start))
    figure.lines([(x, 0.5), (x, y.end)] for x in (*edges, 141))
    for title, (left, right) in zip(titles, pairwise(edges), strict=True):
        words = title.split()
        for index, word in enumerate(words):
            figure.label(((left + right) / 2, 7.3 - 1.6 * len(words) + 3.2 * index), word, "middle", _SMALL)
    figure.scale_down(y, 8, int((y.end - y.start) / 5), inside=True)
    bottoms = [s.bottom for s in boring.strata if y.low < s.bottom <= y.high]
    places = spread([y(bottom) - 1.2 for bottom in bottoms], 2.5, y.start + 1.5, y.end - 1.3)
    for bottom, place in zip(bottoms, places, strict=True):
        figure.line((8, place + 1.2), (29, place + 1.2), (32, y(bottom)), (39, y(bottom)), width=THIN)
        figure.label((28.5, place), fixed(bottom, 2), "end", 2.2)
        if boring.elevation is not None:
            figure.label((18.2, place), fixed(boring.elevation - bottom, 2).replace("-", "−"), "end", 2.2)
    draw_water(figure, boring.water_depth, y, 35.5)
    draw_strata(figure, boring, y, 39, 50, 86)
    tests = [test for test in boring.tests if y.low <= test.middle <= y.high]
    places = spread([y(test.middle) for test in tests], 2.4, y.start + 1.4, y.end - 1.4)
    for test, place in zip(tests, places, strict=True):
        figure.label((91.5, place), test.raw, "middle", 2.2)
    draw_n_plot(figure, boring, y, 99, 138.5)


def _outlines(figure: Figure, outlines: Sequence[Outline], y: Axis, left: float, right: float) -> None:
    figure.label(((left + right) / 2, 3.3), "基礎", "middle", _SMALL)
    pitch = (right - left) / max(len(outlines), 1)
    for index, outline in enumerate(outlines):
        x = left + pitch * (index + 0.5)
        figure.label((x, 8), fitted(outline.label, pitch - 0.3, _SMALL), "middle", _SMALL)
        top, bottom = y(max(outline.head or 0, y.low)), y(min(outline.base, y.high))
        if bottom <= top:
            continue
        if outline.head is not None:
            figure.box(x - 1.3, top, x + 1.3, bottom, LIGHT)
        else:
            figure.box(x - 0.8, top, x + 0.8, bottom, LIGHT)
            figure.box(x - 3, max(top, bottom - 1.6), x + 3, bottom, LIGHT)
        if bottom + 3.5 < y.end:
            figure.label((x, bottom + 2), fixed(outline.base, 2), "middle", 2.2)


def profile(borings: Sequence[Boring]) -> Figure:
    """Up to four borings that have elevations, side by side."""
    tops = [boring.elevation or 0.0 for boring in borings]
    high = math.ceil(max(tops))
    low = math.floor(min(top - boring.depth for top, boring in zip(tops, borings, strict=True)))
    figure = Figure("ボーリングの対比（標高をそろえて示す）", 168)
    level = Axis(low, high, 166, 18)
    figure.scale_down(level, 10, 20)
    figure.line((10, level.start), (10, level.end))
    figure.label((1, 12), "標高 (m)", size=_SMALL)
    pitch = (WIDTH - 14) / len(borings)
    for index, (top, boring) in enumerate(zip(tops, borings, strict=True)):
        left, y = 14 + index * pitch, Axis(0, boring.depth, level(top), level(top - boring.depth))
        named = pitch > 70
        figure.label((left + 4, y.start - 10), fitted(f"{boring.id}  標高 {fixed(top, 2)} m", pitch - 5), size=2.4)
        draw_water(figure, boring.water_depth, y, left + 1.5)
        draw_strata(figure, boring, y, left + 4, left + 12, left + 42 if named else 0)
        draw_n_plot(figure, boring, y, left + (43 if named else 14), left + pitch - 4, 3)
    return figure
