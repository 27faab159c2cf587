"""The section of a footing on improved ground. y = 0 is the top of the boring."""

import math

from ...calc import trimmed
from ...components.bearing.base import Plan
from ...drawing import Dimension, Drawing, Figure, GroundLevel, Note, View, rectangle
from ...drawing.layers import CONCRETE, IMPROVED
from ...ground import Boring
from ...ground.drawing import draw_strata
from .body import Body, Columns, Layer

# On paper, in mm.
_ORIGIN = (100.0, 12.0)
_TALLEST, _WIDEST = 55.0, 60.0
_GROUND_LEFT, _GROUND_RIGHT = -42.0, 50.0  # from the origin
_LOG_LEFT, _LOG_RIGHT, _NAMES_RIGHT = 9.0, 18.0, 52.0
_SLAB = 3.0

_MOST_COLUMNS = 12


def section(name: str, plan: Plan, body: Body, *, depth: float, bottom: float, boring: Boring | None) -> Figure:
    body_width = plan.width.number
    if isinstance(body, Layer):
        body_width += 2 * body.spread.number * (bottom - depth)
    deepest = min(1.25 * bottom, max(boring.depth, bottom)) if boring else bottom
    view = View(_ORIGIN, min(_TALLEST / deepest, _WIDEST / body_width))
    down = view.depths(deepest)
    figure = Figure(f"改良地盤 {name} の断面（単位 m。改良柱の配置は模式）", max(down.end, down(bottom) + 8) + 2)
    if boring:
        figure.scale_down(down, _LOG_LEFT, count=6)
        draw_strata(figure, boring, down, _LOG_LEFT, _LOG_RIGHT, _NAMES_RIGHT)

    millimetre = 1 / view.scale
    base, foot, edge = -depth, -bottom, body_width / 2
    drawing = Drawing()
    drawing.add(GroundLevel(_GROUND_LEFT * millimetre, _GROUND_RIGHT * millimetre, 0))
    if isinstance(body, Columns):
        _add_columns(drawing, plan, body, base=base, foot=foot)
    else:
        drawing.add(
            rectangle(-edge, foot, edge, base, IMPROVED),
            Dimension((-edge, foot), (edge, foot), trimmed(body_width, 2, 3), shift=(0, -3), beyond=True),
        )
    half, slab = plan.width.number / 2, base + _SLAB * millimetre
    top = max(slab, 0)
    drawing.add(
        rectangle(-half, base, half, slab, CONCRETE),
        Dimension((-half, top), (half, top), f"b = {trimmed(plan.width.number, 2, 3)}", shift=(0, 3)),
        Dimension((edge, base), (edge, foot), "", shift=(5, 0)),
        Note((edge, min((base + foot) / 2, -4 * millimetre)), f"H = {trimmed(bottom - depth, 2, 3)}", shift=(7, 0)),
    )
    figure.show(drawing, view)
    return figure


def _add_columns(drawing: Drawing, plan: Plan, columns: Columns, *, base: float, foot: float) -> None:
    """As many as a square grid would show across the width, if they fit."""
    width, diameter = plan.width.number, columns.diameter.number
    radius = min(diameter, width) / 2
    in_a_grid = round(math.sqrt(columns.count.number * width / plan.length.number))
    shown = max(min(in_a_grid, int(width / diameter), _MOST_COLUMNS), 1)
    for index in range(shown):
        centre = width * ((index + 0.5) / shown - 0.5)
        drawing.add(rectangle(centre - radius, foot, centre + radius, base, IMPROVED))
    text = f"径 {trimmed(diameter)}、{columns.count.printed()} 本"
    drawing.add(Note((0, foot), text, shift=(0, -3.5), anchor="middle"))
