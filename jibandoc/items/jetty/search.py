"""The worst place for a vehicle, along and across the deck, for each member. All spans are simple."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...mechanics.moving_loads import Load, Span, lever_share, positions, undominated, worst_position
from .model import Jetty
from .vehicles import Posture

Response = Callable[[Span], float]

RESPONSES: dict[str, Response] = {
    "moment": lambda span: span.greatest_moment,
    "shear": lambda span: span.greatest_shear,
    "sag": lambda span: span.sag,
}

_STEP = 0.05  # m, between the places tried for a track


@dataclass(frozen=True)
class Placed:
    """A posture at (x, y). `loads` are what it puts on the member, and `line` numbers that member from 0."""

    value: float
    posture: Posture
    x: float
    y: float
    loads: Sequence[Load]
    line: int = 0
    row: int = 0


def _across(jetty: Jetty, posture: Posture) -> list[float]:
    return positions([c.across for c in posture.contacts], jetty.girder_lines, *posture.room(jetty.width), _STEP)


def on_girder(jetty: Jetty, posture: Posture) -> dict[str, Placed]:
    """On the longest span, which governs as all spans have the same girders."""
    length, lines = max(jetty.spans), jetty.girder_lines
    row = jetty.spans.index(length)
    patterns = list(dict.fromkeys(contact.along for contact in posture.contacts))

    def weights(y: float, line: int) -> tuple[float, ...]:
        shares = [(c.along, lever_share(c.across.moved(y, c.force), lines, line)) for c in posture.contacts]
        return tuple(sum(share for along, share in shares if along == pattern) for pattern in patterns)

    options = undominated((weights(y, line), (y, line)) for y in _across(jetty, posture) for line in range(len(lines)))
    found = {}
    for name, response in RESPONSES.items():
        trials = []
        for forces, (y, line) in options:
            x, span = worst_position(
                length, [p.moved(0, force) for p, force in zip(patterns, forces, strict=True)], response
            )
            trials.append(Placed(response(span), posture, jetty.rows[row] + x, y, span.loads, line, row))
        found[name] = max(trials, key=lambda placed: round(placed.value, 6))
    return found


def on_panel(jetty: Jetty, posture: Posture) -> dict[str, Placed]:
    """One deck panel takes all that stands on its width, and spans between two girders."""
    width, length = jetty.deck.panel_width, jetty.girders.spacing
    alongs = [contact.along for contact in posture.contacts]
    starts = {edge - shift for load in alongs for edge in (load.start, load.end) for shift in (0, width)}
    shares = (tuple(part.force if (part := a.within(x, x + width)) else 0.0 for a in alongs) for x in sorted(starts))
    trains = [
        [c.across.moved(0, c.force * share) for c, share in zip(posture.contacts, weights, strict=True)]
        for weights, _ in undominated((weights, None) for weights in shares)
    ]
    found = {}
    for name, response in RESPONSES.items():
        span = max((worst_position(length, train, response)[1] for train in trains), key=response)
        found[name] = Placed(response(span), posture, 0, 0, span.loads)
    return found


def cap_spans(jetty: Jetty, girder_loads: Sequence[Load]) -> Iterator[Span]:
    """The cap between each two piles. A girder right over a pile loads the pile alone."""
    for left, right in pairwise(jetty.pile_lines):
        yield Span.under(
            right - left, (load.moved(-left) for load in girder_loads if left + 1e-6 < load.start < right - 1e-6)
        )


def on_row(jetty: Jetty, posture: Posture) -> dict[str, Placed]:
    """The cap's three responses, one pile's reaction (`pile`), and the whole row's (`row`).

    `loads` are the reactions of all the girders, and `line` numbers the cap's span or the pile.
    """
    rows, lines, piles = jetty.rows, jetty.girder_lines, jetty.pile_lines
    alongs = [contact.along for contact in posture.contacts]
    options = []
    for row in {(*[0.0, *jetty.spans, 0.0][row : row + 2],): row for row in range(len(rows))}.values():
        near = rows[max(row - 1, 0) : row + 2]
        low, high = near[0] - max(a.end for a in alongs), near[-1] - min(a.start for a in alongs)
        for x in positions(alongs, near, low, high, _STEP):
            options.append((tuple(lever_share(a.moved(x), rows, row) for a in alongs), (x, row)))
    shares = {
        y: [
            [lever_share(c.across.moved(y, c.force), lines, line) for c in posture.contacts]
            for line in range(len(lines))
        ]
        for y in _across(jetty, posture)
    }
    to_piles = [[lever_share(Load(1, line, line), piles, pile) for line in lines] for pile in range(len(piles))]
    found: dict[str, Placed] = {}
    for weights, (x, row) in undominated(options):
        for y, by_girder in shares.items():
            forces = [sum(a * b for a, b in zip(weights, girder, strict=True)) for girder in by_girder]
            loads = [Load(force, line, line) for force, line in zip(forces, lines, strict=True)]
            values = [("row", sum(forces), 0)]
            values += [
                ("pile", sum(a * b for a, b in zip(forces, taken, strict=True)), i) for i, taken in enumerate(to_piles)
            ]
            for line, span in enumerate(cap_spans(jetty, loads)):
                values += [(name, response(span) if span.loads else 0.0, line) for name, response in RESPONSES.items()]
            for name, value, line in values:
                if name not in found or value > found[name].value + 1e-9:
                    found[name] = Placed(value, posture, x, y, loads, line, row)
    return found
