"""A pile beside its boring."""

from collections.abc import Sequence

from ...calc import trimmed
from ...drawing import THIN, Dimension, Drawing, Figure, GroundLevel, Note, Polyline, View, layers, rectangle
from ...drawing.layers import Layer
from ...ground import Boring
from ...ground.boring import TOLERANCE
from ...ground.drawing import draw_ground
from ..liquefaction.site import Span
from .model import AxialPile
from .placed import Seat, Window

PILE = Layer("杭", fill=layers.CONCRETE.fill)
WING = Layer("杭", width=0.6)
LIQUEFIED = Layer("液状化の範囲", THIN, dashed=True)
BEARING_LAYER = Layer("支持層", THIN, fill=layers.IMPROVED.fill)

_BELOW_TIP = 3  # diameters of ground that are drawn

# On paper, in mm.
_GROUND_LEVEL = 10.0
_AXIS_FROM_LOG = 30.0
_SHAFT_WIDTH = 6.0
_WING_WIDTH = 10.0
_WING_RISE = 0.8
_BAND_LEFT = 9.0
_BAND_RIGHT = 12.0
_N_PLOT_LEFT = 48.0
_SMALL_TEXT = 2.3


def elevation(
    name: str, pile: AxialPile, boring: Boring, window: Window | None, zones: Sequence[Span], seat: Seat | None
) -> Figure:
    lowest = max(window.bottom.number if window else pile.tip_depth, pile.tip_depth + _BELOW_TIP * pile.diameter / 1000)
    deepest = min(boring.depth, lowest * 1.08 + 1)
    strata = sum(stratum.top < deepest for stratum in boring.strata)
    height = min(max(3.2 * strata, 3 * deepest, 60), 125)
    scale = height / deepest
    figure = Figure(f"杭 {name} とボーリング {boring.id}（深さの単位 m。杭径は誇張）", _GROUND_LEVEL + height + 10)
    log_edge = draw_ground(figure, boring, View((0, _GROUND_LEVEL), scale).depths(deepest))

    width, on_paper = (pile.wing_diameter, _WING_WIDTH) if pile.wing_diameter else (pile.diameter, _SHAFT_WIDTH)
    view = View((log_edge + _AXIS_FROM_LOG, _GROUND_LEVEL), scale, widening=on_paper / (width / 1000 * scale))
    drawing = Drawing()
    _add_ground(drawing, zones, seat, deepest, view)
    _add_pile(drawing, pile, window, view)
    figure.show(drawing, view)
    x, y = view(-pile.diameter / 2000, -pile.tip_depth)
    figure.line((_N_PLOT_LEFT, y), (x, y), dashed=True, width=THIN)
    return figure


def _add_ground(drawing: Drawing, zones: Sequence[Span], seat: Seat | None, deepest: float, view: View) -> None:
    """Bands behind the pile, for what liquefies and for the bearing layer."""
    left, right = -_BAND_LEFT / view.x_scale, _BAND_RIGHT / view.x_scale
    liquefied = [span for span in _merged(zones) if span.top < deepest]
    for span in liquefied:
        drawing.add(rectangle(left, -min(span.bottom, deepest), right, -span.top, LIQUEFIED))
    if liquefied:
        thickest = max(liquefied, key=lambda span: span.bottom - span.top)
        middle = (thickest.top + min(thickest.bottom, deepest)) / 2
        text = f"液状化 {thickest.range}{' ほか' if len(liquefied) > 1 else ''}"
        drawing.add(Note((right, -middle), text, shift=(1, 0), size=_SMALL_TEXT))
    if seat:
        drawing.add(rectangle(left, -min(seat.bottom, deepest), right, -seat.top, BEARING_LAYER))
        tip = seat.top + seat.embedment.number
        name = "支持層" if seat.firm else "先端の地盤"
        drawing.add(
            Note((0, -tip), f"{name} {Span(seat.top, seat.bottom).range}", shift=(18, -7.2), size=_SMALL_TEXT),
            Note((0, -tip), f"根入れ {seat.embedment.printed()}", shift=(18, -10.4), size=_SMALL_TEXT),
        )
        if seat.embedment.number > 0:
            drawing.add(Dimension((0, -seat.top), (0, -tip), "", shift=(-7, 0)))


def _merged(zones: Sequence[Span]) -> list[Span]:
    spans: list[Span] = []
    for zone in sorted(zones, key=lambda zone: zone.top):
        if spans and zone.top <= spans[-1].bottom + TOLERANCE:
            spans[-1] = Span(spans[-1].top, max(spans[-1].bottom, zone.bottom))
        else:
            spans.append(Span(zone.top, zone.bottom))
    return spans


def _add_pile(drawing: Drawing, pile: AxialPile, window: Window | None, view: View) -> None:
    """The pile's axis is at x = 0 and the ground at y = 0. The view sizes the lines that are only symbols."""
    millimetre = 1 / view.x_scale
    radius, head, tip = pile.diameter / 2000, -pile.head_depth, -pile.tip_depth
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
            Note((0, tip), text, shift=(18, -4), size=_SMALL_TEXT),
        )
