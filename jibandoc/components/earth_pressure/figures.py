"""The critical wedge, beside the thrust against the angle of the slip."""

from collections.abc import Sequence

from ...calc import fixed, trimmed
from ...drawing import (
    BLACK,
    GREY,
    THIN,
    WHITE,
    Axis,
    Drawing,
    Figure,
    Note,
    Polyline,
    Region,
    View,
    layers,
    round_up,
    ticks,
)
from ...drawing.layers import Layer
from ...mechanics.polygons import Point
from ...mechanics.wedge import Ground, Search

WEDGE = Layer("土くさび", THIN, GREY)
SLIP = Layer("すべり面")
SECOND_SLIP = Layer("すべり面", dashed=True)


def wedge(situation: str, structure: Sequence[Point], ground: Ground, foot: Point, search: Search) -> Figure:
    critical, shown = search.peaks[0], search.peaks[:2]
    reach = 1.08 * max(foot.x, *(peak.end.x for peak in shown))
    drawing = Drawing()
    drawing.add(
        Region([foot, *critical.surface, critical.end], WEDGE),
        Region(structure, layers.CONCRETE),
        Polyline(ground.between(ground.points[0].x, reach), layers.GROUND),
        *(Polyline([foot, peak.end], SLIP if peak is critical else SECOND_SLIP) for peak in shown),
        Note(foot, f"ω = {fixed(critical.angle, 2)}°", shift=(0, -3), anchor="middle"),
    )
    tallest = ground.level(reach)
    scale = min(88 / reach, 42 / tallest)

    figure = Figure(f"{situation}の土くさびと、すべり面の角度による土圧の変化", 58)
    figure.show(drawing, View((4, 4 + tallest * scale), scale))
    _plot(figure, search)
    return figure


def _plot(figure: Figure, search: Search) -> None:
    critical = search.peaks[0]
    curve = [trial for trial in search.curve if trial.thrust >= 0]
    across = Axis(curve[0].angle - 1, curve[-1].angle + 1, 112, 166)
    up = Axis(0, round_up(1.15 * critical.thrust, 5), 48, 6)
    figure.box(across.start, up.end, across.end, up.start)
    figure.scale_down(up, across.start, 5)
    for mark in ticks(across.low, across.high, 7):
        figure.line((across(mark), up.start), (across(mark), up.start + 1), width=THIN)
        figure.label((across(mark), up.start + 3), trimmed(mark), "middle", 2.2)
    figure.label((139, up.start + 7), "ω (°)", "middle")
    figure.label((102, 27), "P (kN/m)", "middle", upright=True)
    figure.line(*((across(trial.angle), up(trial.thrust)) for trial in curve))
    for peak in search.peaks:
        figure.circle((across(peak.angle), up(peak.thrust)), 0.6, BLACK if peak is critical else WHITE)
    figure.label((across(critical.angle), up(critical.thrust) - 2.5), fixed(critical.thrust, 2), "middle", 2.3)
