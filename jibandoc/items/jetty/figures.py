"""The jetty from the side and in section, and a vehicle in its worst place with the moment that it causes."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...calc import fixed, trimmed
from ...components.steel_members import Member
from ...drawing import (
    BLACK,
    GREY,
    LIGHT,
    THICK,
    THIN,
    Axis,
    Dimension,
    Drawing,
    Figure,
    GroundLevel,
    Note,
    Point,
    Polyline,
    View,
    WaterLevel,
    rectangle,
)
from ...drawing.layers import Layer
from ...ground import Boring
from ...ground.drawing import draw_strata
from ...mechanics.simple_span import Span
from .model import Jetty
from .search import Placed

_MEMBER = Layer("鋼材", fill=LIGHT)
_CUT_MEMBER = Layer("鋼材", THIN, fill=BLACK)
_DECK = Layer("覆工板", 0.7)
_TIES = Layer("継材")
_BRACES = Layer("継材", THIN)
_CENTRE_LINES = Layer("部材の中心線", THIN)
_CHECKED_MEMBER = Layer("検討する部材", 0.7)
_CONTACTS = Layer("荷重", fill=GREY)

_MOST_SPANS = 6
_SMALL = 2.2
_MOMENT_POINTS = 40


@dataclass(frozen=True)
class _Levels:
    """Heights above the ground, in m."""

    tip: float
    head: float
    cap_top: float
    deck: float


def general(jetty: Jetty, boring: Boring, *, girder: Member, cap: Member, pile: Member) -> Figure:
    head = jetty.piles.projection
    cap_top = head + cap.height.to("m")
    levels = _Levels(-jetty.piles.tip_depth, head, cap_top, deck=cap_top + girder.height.to("m"))
    spans = jetty.spans[:_MOST_SPANS]
    scale = min(76 / sum(spans), 32 / jetty.width, 66 / (levels.deck - levels.tip))
    ground = 11 + levels.deck * scale
    side_view, section_view = View((44, ground), scale), View((133, ground), scale)

    cut = f"。初めの {_MOST_SPANS} 径間" if len(jetty.spans) > _MOST_SPANS else ""
    figure = Figure(f"仮桟橋 {jetty.id} の側面と断面（単位 m{cut}）", ground - levels.tip * scale + 9)
    column = side_view.depths(min(jetty.piles.tip_depth, boring.depth))
    figure.scale_down(column, 6, 4)
    draw_strata(figure, boring, column, 6, 13, 36)
    figure.show(_side(jetty, boring, levels, cap=cap, pile=pile, verge=4 / scale), side_view)
    figure.show(_section(jetty, levels, girder=girder, pile=pile, verge=4 / scale), section_view)
    return figure


def _piles_in_ground(lines: Sequence[float], levels: _Levels, *, half_width: float, verge: float) -> Drawing:
    """The ground line reaches `verge` beyond the outer piles."""
    drawing = Drawing()
    drawing.add(GroundLevel(lines[0] - verge, lines[-1] + verge, 0))
    for x in lines:
        drawing.add(rectangle(x - half_width, levels.tip, x + half_width, levels.head, _MEMBER))
    return drawing


def _side(jetty: Jetty, boring: Boring, levels: _Levels, *, cap: Member, pile: Member, verge: float) -> Drawing:
    rows = jetty.rows[: _MOST_SPANS + 1]
    half_pile = pile.width.to("m") / 2
    half_cap = cap.width.to("m") * jetty.cap.count / 2
    drawing = _piles_in_ground(rows, levels, half_width=half_pile, verge=verge)
    if boring.water_depth is not None and boring.water_depth <= jetty.piles.tip_depth:
        drawing.add(WaterLevel((rows[1] / 2, -max(boring.water_depth, 0))))
    left, right = -half_pile, rows[-1] + half_pile
    drawing.add(rectangle(left, levels.cap_top, right, levels.deck, _MEMBER))
    drawing.add(Polyline([(left, levels.deck), (right, levels.deck)], _DECK))
    for x in rows:
        drawing.add(rectangle(x - half_cap, levels.head, x + half_cap, levels.cap_top, _CUT_MEMBER))
    for (start, end), span in zip(pairwise(rows), jetty.spans, strict=False):
        drawing.add(Dimension((start, levels.deck), (end, levels.deck), trimmed(span, 2), shift=(0, 3.5)))
    drawing.add(
        Dimension((right, levels.head), (right, 0), trimmed(jetty.piles.projection, 2), shift=(6, 0)),
        Dimension((right, 0), (right, levels.tip), trimmed(jetty.piles.tip_depth, 2), shift=(6, 0)),
    )
    return drawing


def _section(jetty: Jetty, levels: _Levels, *, girder: Member, pile: Member, verge: float) -> Drawing:
    half_pile, half_girder = pile.height.to("m") / 2, girder.width.to("m") / 2
    drawing = _piles_in_ground(jetty.pile_lines, levels, half_width=half_pile, verge=verge)
    left, right = -half_pile, jetty.width + half_pile
    drawing.add(rectangle(left, levels.head, right, levels.cap_top, _MEMBER))
    for y in jetty.girder_lines:
        drawing.add(rectangle(y - half_girder, levels.cap_top, y + half_girder, levels.deck, _CUT_MEMBER))
    drawing.add(Polyline([(left, levels.deck), (right, levels.deck)], _DECK))
    if jetty.bracing:
        tie = levels.head - jetty.bracing.height
        drawing.add(Polyline([(0, tie), (jetty.width, tie)], _TIES))
        for first, second in pairwise(jetty.pile_lines):
            drawing.add(Polyline([(first, levels.head), (second, tie)], _BRACES))
            drawing.add(Polyline([(first, tie), (second, levels.head)], _BRACES))
    girders = f"{jetty.girders.count - 1} × {trimmed(jetty.girders.spacing, 2)}"
    piles = f"{jetty.piles.count - 1} × {trimmed(jetty.pile_spacing, 2, 3)}"
    drawing.add(
        Dimension((0, levels.deck), (jetty.width, levels.deck), girders, shift=(0, 3.5)),
        Dimension((0, levels.tip), (jetty.width, levels.tip), piles, shift=(0, -3), beyond=True),
    )
    return drawing


def girder_loading(jetty: Jetty, placed: Placed) -> Figure:
    rows = jetty.rows[placed.row : placed.row + 2]
    girder = [(x, jetty.girder_lines[placed.line]) for x in rows]
    span = Span(jetty.spans[placed.row], placed.loads)
    return _loading("覆工受桁", jetty, placed, rows=rows, member=girder, span=span)


def cap_loading(jetty: Jetty, placed: Placed) -> Figure:
    rows = jetty.rows[max(placed.row - 1, 0) : placed.row + 2]
    cap = [(jetty.rows[placed.row], y) for y in jetty.pile_lines[placed.line : placed.line + 2]]
    return _loading("桁受", jetty, placed, rows=rows, member=cap, span=Span(jetty.pile_spacing, placed.loads))


def _loading(
    name: str, jetty: Jetty, placed: Placed, *, rows: Sequence[float], member: Sequence[Point], span: Span
) -> Figure:
    """In plan, with the member drawn heavy; beside it, its loads and moment without impact."""
    figure = Figure(f"{name}の曲げモーメントが最大となる載荷（{placed.posture.case.name}。単位 kN、m）", 52)
    contacts = [contact for contact in placed.posture.contacts if contact.force]
    left = min(rows[0], *(placed.x + contact.along.start for contact in contacts))
    right = max(rows[-1], *(placed.x + contact.along.end for contact in contacts))
    scale = min(72 / (right - left), 40 / jetty.width)

    plan = Drawing()
    for y in jetty.girder_lines:
        plan.add(Polyline([(rows[0], y), (rows[-1], y)], _CENTRE_LINES))
    half_pile = 0.7 / scale
    for x in rows:
        plan.add(Polyline([(x, 0), (x, jetty.width)], _CENTRE_LINES))
        for y in jetty.pile_lines:
            plan.add(rectangle(x - half_pile, y - half_pile, x + half_pile, y + half_pile, _MEMBER))
    plan.add(Polyline(member, _CHECKED_MEMBER))
    rim = 0.9 / scale
    for contact in contacts:
        along, across = contact.along.moved(placed.x), contact.across.moved(placed.y)
        plan.add(rectangle(along.start - rim, across.start - rim, along.end + rim, across.end + rim, _CONTACTS))
        plan.add(Note((along.end, across.centre), fixed(contact.force, 1), shift=(1.5, 2), size=_SMALL))
    figure.show(plan, View((6 - left * scale, 6 + jetty.width * scale), scale))

    x_axis = Axis(0, span.length, 100, 165)
    _plot_loads(figure, span, x_axis, level=20)
    _plot_moment(figure, span, x_axis, top=27, bottom=43)
    return figure


def _plot_loads(figure: Figure, span: Span, x: Axis, *, level: float) -> None:
    figure.line((x.start, level), (x.end, level), width=THICK)
    for support in (x.start, x.end):
        figure.polygon((support, level), (support - 1.3, level + 2.2), (support + 1.3, level + 2.2))
    for number, load in enumerate(span.loads):
        if load.is_spread:
            start, end = x(load.start), x(load.end)
            tops = (start, level - 4 * (1 - load.skew)), (end, level - 4 * (1 + load.skew))
            figure.polygon((start, level), *tops, (end, level), fill=LIGHT, width=THIN)
        figure.arrow((x(load.centre), level - 10), (x(load.centre), level))
        stagger = 3 if number % 2 else 0
        figure.label((x(load.centre), level - 12 - stagger), fixed(load.force, 1), "middle", _SMALL)


def _plot_moment(figure: Figure, span: Span, x: Axis, *, top: float, bottom: float) -> None:
    evenly = [span.length * step / _MOMENT_POINTS for step in range(_MOMENT_POINTS + 1)]
    places = sorted({*evenly, span.peak, *(load.start for load in span.loads)})
    greatest = span.greatest("moment")
    y = Axis(0, greatest, top, bottom)
    points = [(x(place), y(moment)) for place, moment in zip(places, span.moments(places), strict=True)]
    figure.polygon(*points, fill=LIGHT)
    figure.label((x(span.peak), bottom + 3), f"M = {fixed(greatest, 1)}（x = {fixed(span.peak, 2)}）", "middle", 2.3)
