"""A pile's cross-section, and its allowable N–M diagram."""

import math
from collections.abc import Mapping, Sequence

from ...calc import trimmed
from ...drawing import BLACK, WHITE, Axis, Dimension, Disc, Drawing, Figure, Point, View, layers, round_up, ticks
from ...drawing.layers import Layer
from ...mechanics.circular_section import Forces
from ...standards.foundations import TERMS, Term
from ..bars import counted_bars
from ..pile_body.model import Material
from .loads import Load

# An SC pile's pipe is too thin to show at scale, so it is a heavy outline.
_CASED_CONCRETE = Layer(layers.CONCRETE.name, width=0.5, fill=layers.CONCRETE.fill)
_SKETCHED_BAR_DEPTH = 0.12  # of the diameter, where the input has none
_CENTRE = (0.0, 0.0)


def section_drawing(body: Material, diameter_mm: float) -> Drawing:
    """About the origin. The first bar is at the bottom, which is the side in tension."""
    radius = diameter_mm / 2000
    outline = {"steel": layers.STEEL, "sc": _CASED_CONCRETE}.get(body.kind, layers.CONCRETE)
    drawing = Drawing([Disc(_CENTRE, radius, outline)])
    if body.thickness:
        drawing.add(Disc(_CENTRE, radius - body.thickness / 1000, layers.VOID))
    if body.bars:
        bars = counted_bars(body.bars)
        ring = radius - (body.bar_depth or _SKETCHED_BAR_DEPTH * diameter_mm) / 1000
        bar_radius = bars.size / 2000
        drawing.add(Disc(_CENTRE, ring + bar_radius, layers.HOOPS))
        for index in range(bars.count):
            angle = 2 * math.pi * index / bars.count
            centre = ring * math.sin(angle), -ring * math.cos(angle)
            drawing.add(Disc(centre, bar_radius, layers.BAR_ENDS, least_radius=0.35))
    drawing.add(Dimension((-radius, -radius), (radius, -radius), trimmed(diameter_mm), shift=(0, -2.5), beyond=True))
    return drawing


def draw_section(figure: Figure, centre: Point, radius: float, body: Material, diameter: float) -> None:
    """`centre` and `radius` are on paper, and `diameter` is the pile's, in mm."""
    figure.show(section_drawing(body, diameter), View(centre, scale=2000 * radius / diameter))


def interaction(
    body: Material, diameter: float, envelopes: Mapping[Term, Sequence[Forces]], loads: Sequence[Load]
) -> Figure:
    """`envelopes` are in N and mm."""
    figure = Figure("断面（単位 mm）と、許容される軸力と曲げモーメント（白丸は長期、黒丸は短期の荷重）", 66)
    draw_section(figure, (26, 28), 19, body, diameter)
    figure.label((26, 4), body.bars or f"厚さ {trimmed(body.thickness or 0)}", "middle")

    curves = {
        term: [Forces(forces.axial / 1e3, forces.moment / 1e6) for forces in envelope]
        for term, envelope in envelopes.items()
    }
    points = [point for curve in curves.values() for point in curve]
    points += [Forces(load.axial, load.moment) for load in loads]
    low, high = min(0, *(point.axial for point in points)), max(point.axial for point in points)
    x = Axis(low - 0.04 * (high - low), high + 0.04 * (high - low), 72, 167)
    y = Axis(0, round_up(1.1 * max(point.moment for point in points)), 55, 3)
    _draw_axes(figure, x, y)
    for term, curve in curves.items():
        figure.line(*((x(point.axial), y(point.moment)) for point in curve), width=0.35)
        top = max(curve, key=lambda point: point.moment)
        figure.label((x(top.axial), y(top.moment) - 2), TERMS[term], "middle", 2.3)
    for load in loads:
        figure.circle((x(load.axial), y(load.moment)), 0.8, WHITE if load.term == "long" else BLACK)
    return figure


def _draw_axes(figure: Figure, x: Axis, y: Axis) -> None:
    figure.box(x.start, y.end, x.end, y.start)
    figure.scale_down(y, x.start, 6)
    marks = ticks(x.low, x.high, 6)
    figure.lines((((x(mark), y.start), (x(mark), y.end)) for mark in marks), dashed=True)
    for mark in marks:
        figure.label((x(mark), y.start + 2.5), trimmed(mark).replace("-", "−"), "middle", 2.2)
    figure.label(((x.start + x.end) / 2, y.start + 7), "軸力 N (kN)（圧縮が正）", "middle")
    figure.label((59, 29), "M (kN·m)", "middle", upright=True)
