"""Capacity against tip depth, beside the boring."""

from collections.abc import Mapping

from ...drawing import BLACK, THICK, Axis, Figure, round_up
from ...ground import Boring
from ...ground.drawing import draw_ground


def capacity_plot(boring: Boring, curves: Mapping[str, Mapping[float, float]], load: float | None, unit: str) -> Figure:
    """`curves` has the capacity by tip depth, under each size's label."""
    deepest = max(depth for curve in curves.values() for depth in curve)
    greatest = max(force for curve in curves.values() for force in curve.values())
    y = Axis(0, min(boring.depth, deepest + 2), 10, 100)
    figure = Figure(
        f"先端の深さと長期許容支持力（ボーリング {boring.id}。太線は 1 本あたりの長期押込み力）",
        y.end + 5 + 3.5 * len(curves),
    )
    left = draw_ground(figure, boring, y) + 3
    x = Axis(0, round_up(max(load or 0, greatest)), left, 164)
    figure.scale_across(x, y.start, y.end, f"長期許容支持力 ({unit})", 5)
    figure.box(x.start, y.start, x.end, y.end)
    if load is not None:
        figure.line((x(load), y.start), (x(load), y.end), width=THICK)
    for number, (label, curve) in enumerate(curves.items(), 1):
        line = [(x(force), y(depth)) for depth, force in curve.items()]
        figure.line(*line)
        for point in line:
            figure.circle(point, 0.25, BLACK)
        end_x, end_y = line[-1]
        figure.label((end_x, end_y + 2.5), f"({number})", "middle", 2.3)
        figure.label((left, y.end + 1 + 3.5 * number), f"({number}) {label}", size=2.3)
    return figure
