"""The section of a footing on improved ground."""

from ...calc import trimmed
from ...drawing import GREY, LIGHT, Axis, Figure
from ...ground import Boring
from ...ground.drawing import draw_strata
from .model import ImprovedGround


def section(item: ImprovedGround, bottom: float, boring: Boring | None) -> Figure:
    wide = item.width + 2 * item.spread * (bottom - item.depth)
    deepest = min(1.25 * bottom, max(boring.depth, bottom)) if boring else bottom
    scale = min(55 / deepest, 60 / wide)
    y = Axis(0, deepest, 12, 12 + deepest * scale)
    figure = Figure(f"改良地盤 {item.id} の断面（単位 m。改良柱の配置は模式）", max(y.end, y(bottom) + 8) + 2)
    if boring:
        figure.scale_down(y, 9, 6)
        draw_strata(figure, boring, y, 9, 18, 52)
    centre, half, base, foot = 100.0, item.width * scale / 2, y(item.depth), y(bottom)
    figure.ground_line(58, 150, y(0))
    if item.column_diameter and item.column_count:
        radius = min(item.column_diameter / 1000 * scale / 2, half)
        count = max(min(round((item.column_count * item.width / item.length) ** 0.5), int(half / radius), 12), 1)
        for x in (centre - half + half * (2 * i + 1) / count for i in range(count)):
            figure.box(x - radius, base, x + radius, foot, GREY)
        figure.label(
            (centre, foot + 3.5), f"径 {trimmed(item.column_diameter / 1000)}、{item.column_count} 本", "middle"
        )
    else:
        figure.box(centre - wide * scale / 2, base, centre + wide * scale / 2, foot, GREY)
        figure.dimension(
            (centre - wide * scale / 2, foot + 3), (centre + wide * scale / 2, foot + 3), trimmed(wide, 2, 3), True
        )
    figure.box(centre - half, base - 3, centre + half, base, LIGHT)
    top = min(y(0), base - 3) - 3
    figure.dimension((centre - half, top), (centre + half, top), f"b = {trimmed(item.width, 2, 3)}")
    x = centre + wide * scale / 2 + 5
    figure.dimension((x, base), (x, foot), "")
    figure.label((x + 2, max((base + foot) / 2, y(0) + 4)), f"H = {trimmed(bottom - item.depth, 2, 3)}")
    return figure
