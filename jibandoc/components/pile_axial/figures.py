"""A pile beside its boring."""

from ...calc import trimmed
from ...drawing import THIN, Dimension, Drawing, Figure, GroundLevel, Note, Polyline, View, layers, rectangle
from ...drawing.layers import Layer
from ...ground import Boring
from ...ground.drawing import draw_ground
from .model import AxialPile
from .placed import Window

PILE = Layer("杭", fill=layers.CONCRETE.fill)
WING = Layer("杭", width=0.6)

# On paper, in mm.
_GROUND_LEVEL = 10.0
_AXIS_FROM_LOG = 30.0
_SHAFT_WIDTH = 6.0
_WING_WIDTH = 10.0
_WING_RISE = 0.8
_N_PLOT_LEFT = 48.0
_SMALL_TEXT = 2.3


def elevation(name: str, pile: AxialPile, boring: Boring, window: Window | None) -> Figure:
    lowest = window.bottom.number if window else pile.tip_depth
    deepest = min(boring.depth, lowest * 1.08 + 1)
    strata = sum(stratum.top < deepest for stratum in boring.strata)
    height = min(max(3.2 * strata, 3 * deepest, 60), 125)
    scale = height / deepest
    figure = Figure(f"杭 {name} とボーリング {boring.id}（深さの単位 m。杭径は誇張）", _GROUND_LEVEL + height + 6)
    log_edge = draw_ground(figure, boring, View((0, _GROUND_LEVEL), scale).depths(deepest))

    width, on_paper = (pile.wing_diameter, _WING_WIDTH) if pile.wing_diameter else (pile.diameter, _SHAFT_WIDTH)
    view = View((log_edge + _AXIS_FROM_LOG, _GROUND_LEVEL), scale, widening=on_paper / (width / 1000 * scale))
    figure.show(_drawing(pile, window, view), view)
    x, y = view(-pile.diameter / 2000, -pile.tip_depth)
    figure.line((_N_PLOT_LEFT, y), (x, y), dashed=True, width=THIN)
    return figure


def _drawing(pile: AxialPile, window: Window | None, view: View) -> Drawing:
    """The pile's axis is at x = 0 and the ground at y = 0. The view sizes the lines that are only symbols."""
    millimetre = 1 / view.x_scale
    radius, head, tip = pile.diameter / 2000, -pile.head_depth, -pile.tip_depth
    drawing = Drawing()
    drawing.add(
        GroundLevel(-26 * millimetre, 30 * millimetre, 0),
        rectangle(-radius, tip, radius, head, PILE),
        Dimension((0, head), (0, tip), f"杭長 {trimmed(head - tip, 2, 3)}", shift=(-11, 0)),
        Note((0, 0), f"D = {trimmed(pile.diameter)} mm", shift=(0, 3), anchor="middle"),
    )
    if pile.wing_diameter:
        reach, rise = pile.wing_diameter / 2000, _WING_RISE / view.scale
        drawing.add(
            Polyline([(-reach, tip + rise), (reach, tip)], WING),
            Note((0, tip), f"Dw = {trimmed(pile.wing_diameter)} mm", (-3, -3), "middle", _SMALL_TEXT),
        )
    # The head's note hangs below its line, and further if that is the ground line with its hatching.
    for label, level, drop in (("杭頭", head, 2 if pile.head_depth else 3), ("杭先端", tip, 0)):
        drawing.add(
            Polyline([(-12 * millimetre, level), (17 * millimetre, level)], layers.DIMENSIONS),
            Note((0, level), f"{label} {trimmed(-level, 2, 3)}", shift=(18, -drop)),
        )
    if window:
        top, bottom = window.top_in_ground, window.bottom.number
        text = f"N値の平均範囲 {trimmed(top, 2, 3)}～{trimmed(bottom, 2, 3)}"
        drawing.add(
            Dimension((0, -top), (0, -bottom), "", shift=(8, 0)),
            Note((0, tip), text, shift=(10, -4), size=_SMALL_TEXT),
        )
    return drawing
