"""The dimensioned section and plan of a footing."""

from ...calc import trimmed
from ...components.bearing.base import Plan
from ...drawing import LIGHT, Axis, Figure
from ...ground import Boring
from ...ground.drawing import draw_strata, draw_water


def _metres(number: float) -> str:
    return trimmed(number, 2, 3)


def footing(
    name: str, plan: Plan, depth: float, embedment: float, water: float | None, boring: Boring | None
) -> Figure:
    width, length = plan.width.number, plan.length.number
    highest = min(depth - embedment, 0)
    deepest = depth + plan.short_side.number if boring else depth + 0.25 * width
    scale = min(44 / (deepest - highest), 44 / width, 30)
    y = Axis(highest, deepest, 12, 12 + (deepest - highest) * scale)
    figure = Figure(f"基礎 {name} の断面と平面（単位 m。基礎の厚さと柱は模式）", max(y.end, y(depth) + 9, 44) + 3)
    centre, half = 86.0, width * scale / 2
    base, ground = y(depth), y(depth - embedment)
    if boring and (bottom := min(deepest, boring.depth)) > 0:
        column = Axis(0, bottom, y(0), y(bottom))
        figure.scale_down(column, 9, 5)
        figure.label((1, y(0) - 4), "深度 (m)", size=2.3)
        draw_strata(figure, boring, column, 9, 18, 48)
        figure.line((9, base), (18, base), width=0.5)
    figure.ground_line(50, 122, ground)
    slab, post = min(max(0.35 * (base - ground), 2.5), 7), min(half / 2, 3)
    top = min(ground, base - slab) - 2
    figure.polygon(
        *((centre - half, base), (centre - half, base - slab), (centre - post, base - slab), (centre - post, top)),
        *((centre + post, top), (centre + post, base - slab), (centre + half, base - slab), (centre + half, base)),
        fill=LIGHT,
    )
    figure.arrow((centre, top - 7), (centre, top))
    figure.label((centre + 1.5, top - 4.5), "V")
    figure.dimension(
        (centre - half, base + 3), (centre + half, base + 3), f"{plan.width.symbol.plain} = {_metres(width)}", True
    )
    if embedment:
        figure.dimension((centre + half + 4, ground), (centre + half + 4, base), "")
        figure.label((centre + half + 5.5, max((ground + base) / 2, ground + 3.5)), f"Df = {_metres(embedment)}")
    draw_water(figure, water, y, 55)
    scale = min(30 / width, 26 / length)
    x0, x1, y0, y1 = 147 - width * scale / 2, 147 + width * scale / 2, 12, 12 + length * scale
    if plan.shape == "circle":
        figure.circle((147, (y0 + y1) / 2), width * scale / 2, LIGHT)
    else:
        figure.box(x0, y0, x1, y1, LIGHT)
        figure.dimension((x1 + 3, y0), (x1 + 3, y1), f"l = {_metres(length)}", True)
    figure.dimension((x0, y0 - 3), (x1, y0 - 3), f"{plan.width.symbol.plain} = {_metres(width)}")
    return figure
