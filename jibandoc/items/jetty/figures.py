"""The jetty from the side and in section, and a vehicle in its worst place with the moment that it causes."""

from itertools import pairwise

from ...calc import fixed, trimmed
from ...drawing import BLACK, GREY, LIGHT, THICK, THIN, Axis, Figure
from ...ground import Boring
from ...ground.drawing import draw_strata, draw_water
from ...mechanics.moving_loads import Span
from .model import Jetty
from .search import Placed

_MOST_SPANS = 6


def general(jetty: Jetty, boring: Boring) -> Figure:
    pile, rows = jetty.piles, jetty.rows[: _MOST_SPANS + 1]
    tall = pile.projection + pile.tip_depth
    scale = min(78 / rows[-1], 34 / jetty.width, 62 / tall)
    y = Axis(-pile.projection, pile.tip_depth, 17, 17 + tall * scale)
    cut = f"。初めの {_MOST_SPANS} 径間" * (len(jetty.spans) > _MOST_SPANS)
    figure = Figure(f"仮桟橋 {jetty.id} の側面と断面（単位 m{cut}）", y.end + 9)
    column = Axis(0, min(pile.tip_depth, boring.depth), y(0), y(min(pile.tip_depth, boring.depth)))
    figure.scale_down(column, 6, 4)
    draw_strata(figure, boring, column, 6, 13, 36)
    side, across = [43 + x * scale for x in rows], [132 + x * scale for x in jetty.pile_lines]
    for lines in (side, across):
        figure.ground_line(lines[0] - 5, lines[-1] + 3, y(0))
        for x in lines:
            figure.box(x - 0.6, y.start, x + 0.6, y.end, LIGHT)
        figure.box(lines[0] - 1, y.start - 4.2, lines[-1] + 1, y.start - 3.2, GREY)
    draw_water(figure, boring.water_depth, y, side[0] + (side[1] - side[0]) / 2)
    figure.box(side[0] - 1, y.start - 3.2, side[-1] + 1, y.start - 1.2, LIGHT)
    for x in side:
        figure.box(x - 1, y.start - 1.2, x + 1, y.start, BLACK)
    for (left, right), span in zip(pairwise(side), jetty.spans, strict=False):
        figure.dimension((left, y.start - 7), (right, y.start - 7), trimmed(span, 2))
    figure.box(across[0] - 1, y.start - 1.2, across[-1] + 1, y.start, LIGHT)
    for x in (132 + line * scale for line in jetty.girder_lines):
        figure.box(x - 0.5, y.start - 3.2, x + 0.5, y.start - 1.2, BLACK)
    girders = f"{jetty.girders.count - 1} × {trimmed(jetty.girders.spacing, 2)}"
    figure.dimension((across[0], y.start - 7), (across[-1], y.start - 7), girders)
    figure.dimension(
        (across[0], y.end + 3), (across[-1], y.end + 3), f"{pile.count - 1} × {trimmed(jetty.pile_spacing, 2, 3)}", True
    )
    if jetty.bracing:
        low = y.start + jetty.bracing.height * scale
        figure.line((across[0], low), (across[-1], low))
        figure.lines(line for a, b in pairwise(across) for line in (((a, y.start), (b, low)), ((a, low), (b, y.start))))
    figure.dimension((side[-1] + 6, y.start), (side[-1] + 6, y(0)), trimmed(pile.projection, 2))
    figure.dimension((side[-1] + 6, y(0)), (side[-1] + 6, y.end), trimmed(pile.tip_depth, 2))
    return figure


def placement(jetty: Jetty, placed: Placed, span: Span, member: str, girder: bool) -> Figure:
    """In plan, with the member drawn heavy; beside it, its loads and moment without impact."""
    figure = Figure(f"{member}の曲げモーメントが最大となる載荷（{placed.posture.name}。単位 kN、m）", 52)
    contacts = [
        (c.force, c.along.moved(placed.x), c.across.moved(placed.y)) for c in placed.posture.contacts if c.force
    ]
    rows = jetty.rows[max(placed.row - (not girder), 0) : placed.row + 2]
    low, high = min(rows[0], *(a.start for _, a, _ in contacts)), max(rows[-1], *(a.end for _, a, _ in contacts))
    scale = min(72 / (high - low), 40 / jetty.width)
    x, y = Axis(low, high, 6, 6 + (high - low) * scale), Axis(0, jetty.width, 6, 6 + jetty.width * scale)
    figure.lines([(x(rows[0]), y(line)), (x(rows[-1]), y(line))] for line in jetty.girder_lines)
    figure.lines([(x(row), y.start), (x(row), y.end)] for row in rows)
    for row in rows:
        for line in jetty.pile_lines:
            figure.box(x(row) - 0.7, y(line) - 0.7, x(row) + 0.7, y(line) + 0.7, LIGHT)
    if girder:
        figure.line(*((x(row), y(jetty.girder_lines[placed.line])) for row in rows), width=0.7)
    else:
        figure.line(
            *((x(jetty.rows[placed.row]), y(line)) for line in jetty.pile_lines[placed.line : placed.line + 2]),
            width=0.7,
        )
    for force, along, across in contacts:
        figure.box(x(along.start) - 0.9, y(across.start) - 0.9, x(along.end) + 0.9, y(across.end) + 0.9, GREY)
        figure.label((x(along.end) + 1.5, y(across.centre) - 2), fixed(force, 1), size=2.2)

    x, level = Axis(0, span.length, 100, 165), 20.0
    figure.line((x.start, level), (x.end, level), width=THICK)
    for end in (x.start, x.end):
        figure.polygon((end, level), (end - 1.3, level + 2.2), (end + 1.3, level + 2.2))
    for number, load in enumerate(span.loads):
        if load.end > load.start:
            tops = [(x(edge), level - 4 * (1 + side * load.skew)) for edge, side in ((load.start, -1), (load.end, 1))]
            figure.polygon((x(load.start), level), *tops, (x(load.end), level), fill=LIGHT, width=THIN)
        figure.arrow((x(load.centre), level - 10), (x(load.centre), level))
        figure.label((x(load.centre), level - 12 - 3 * (number % 2)), fixed(load.force, 1), "middle", 2.2)
    places = sorted({*(span.length * i / 40 for i in range(41)), span.peak, *(load.start for load in span.loads)})
    moment = Axis(0, span.greatest_moment, 27, 43)
    figure.polygon(*((x(at), moment(span.moment(at))) for at in places), fill=LIGHT)
    figure.label(
        (x(span.peak), moment.end + 3),
        f"M = {fixed(span.greatest_moment, 1)}（x = {fixed(span.peak, 2)}）",
        "middle",
        2.3,
    )
    return figure
