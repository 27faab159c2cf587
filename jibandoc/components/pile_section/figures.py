"""A pile's cross-section, and its allowable N–M diagram."""

import math
from collections.abc import Mapping, Sequence

from ...calc import trimmed
from ...drawing import BLACK, GREY, LIGHT, THIN, WHITE, Axis, Figure, Point, round_up, ticks
from ..bars import count_and_size
from ..pile_body.model import Material


def draw_section(figure: Figure, centre: Point, radius: float, body: Material, diameter: float) -> None:
    scale = 2 * radius / diameter
    figure.circle(centre, radius, GREY if body.kind == "steel" else LIGHT, 0.5 if body.kind == "sc" else 0.22)
    if body.thickness:
        figure.circle(centre, radius - max(body.thickness * scale, 0.5), WHITE)
    if body.bars:
        count, size = count_and_size(body.bars)
        ring = radius - (body.bar_depth or 0.12 * diameter) * scale
        dot = max(size * scale / 2, 0.35)
        figure.circle(centre, ring + dot, width=THIN)
        for angle in (2 * math.pi * i / count for i in range(count)):
            figure.circle((centre[0] + ring * math.sin(angle), centre[1] + ring * math.cos(angle)), dot, BLACK, THIN)
    below = centre[1] + radius + 2.5
    figure.dimension((centre[0] - radius, below), (centre[0] + radius, below), trimmed(diameter), True)


def interaction(
    body: Material, diameter: float, curves: Mapping[str, Sequence[Point]], loads: Sequence[tuple[str, float, float]]
) -> Figure:
    """`curves` and `loads` are in kN and kN·m, under the names of their terms."""
    figure = Figure("断面（単位 mm）と、許容される軸力と曲げモーメント（白丸は長期、黒丸は短期の荷重）", 66)
    draw_section(figure, (26, 28), 19, body, diameter)
    figure.label((26, 4), body.bars or f"厚さ {trimmed(body.thickness or 0)}", "middle")
    points = [point for curve in curves.values() for point in curve] + [(n, m) for _, n, m in loads]
    low, high = min(0, *(n for n, _ in points)), max(n for n, _ in points)
    x = Axis(low - 0.04 * (high - low), high + 0.04 * (high - low), 72, 167)
    y = Axis(0, round_up(1.1 * max(m for _, m in points)), 55, 3)
    figure.box(x.start, y.end, x.end, y.start)
    figure.scale_down(y, x.start, 6)
    marks = ticks(x.low, x.high, 6)
    figure.lines((((x(mark), y.start), (x(mark), y.end)) for mark in marks), dashed=True)
    for mark in marks:
        figure.label((x(mark), y.start + 2.5), trimmed(mark).replace("-", "−"), "middle", 2.2)
    figure.label(((x.start + x.end) / 2, y.start + 7), "軸力 N (kN)（圧縮が正）", "middle")
    figure.label((59, 29), "M (kN·m)", "middle", upright=True)
    for name, curve in curves.items():
        figure.line(*((x(n), y(m)) for n, m in curve), width=0.35)
        n, m = max(curve, key=lambda point: point[1])
        figure.label((x(n), y(m) - 2), name, "middle", 2.3)
    for name, n, m in loads:
        figure.circle((x(n), y(m)), 0.8, WHITE if name == "長期" else BLACK)
    return figure
