"""The worst place for each vehicle, along and across the deck, for each member. All spans are simple.

Where places are equally bad, the first in the order of trial is taken.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from ...mechanics.moving_loads import Train, first_greatest, offsets_to_try, undominated, worst_positions
from ...mechanics.simple_span import EFFECTS, Array, Effect, Load, Loads, Spans, lever_shares
from .model import Jetty
from .vehicles import Posture

# m between the places tried for a track. Point loads are worst with one of them over a support, and need no steps.
_TRACK_STEP = 0.05
# m. A girder this near a pile is right over it.
_OVER_PILE = 1e-6


@dataclass(frozen=True)
class Placed:
    """A posture at (x, y), and the `value` of the effect for which that place is the worst.

    `loads` are measured from the member's left support, and may reach beyond its span. For a pile they are the
    reactions of all the girders. `row` numbers the pile row, and `line` the girder, the cap's span or the pile, from 0.
    """

    value: float
    posture: Posture
    x: float
    y: float
    loads: Sequence[Load]
    row: int
    line: int


# For each effect, the worst place of each posture.
OnBeam = dict[Effect, list[Placed]]


@dataclass(frozen=True)
class OnRow:
    """The worst place of each posture for the cap, for one pile's reaction, and for that of a whole row."""

    cap: OnBeam
    pile: list[Placed]
    whole_row: list[Placed]


class _Lane(NamedTuple):
    """The loads that girder `line` gets from a posture at `y` across the deck."""

    train: Train
    y: float = 0.0
    line: int = 0


class _Stop(NamedTuple):
    """A place along the deck, and the share of each contact's force that goes to pile row `row`."""

    x: float
    row: int
    shares: Array


def on_panel(jetty: Jetty, postures: Sequence[Posture]) -> OnBeam:
    """One deck panel takes all that stands on its width, and spans between two girders."""
    lanes = [_panel_lanes(posture, jetty.deck.panel_width) for posture in postures]
    return _on_beam(postures, lanes, length=jetty.girders.spacing, row=0, origin=0.0)


def on_girder(jetty: Jetty, postures: Sequence[Posture]) -> OnBeam:
    """On the longest span, which governs as all spans have the same girders."""
    length = max(jetty.spans)
    row = jetty.spans.index(length)
    lanes = [_girder_lanes(jetty, posture) for posture in postures]
    return _on_beam(postures, lanes, length=length, row=row, origin=jetty.rows[row])


def on_row(jetty: Jetty, postures: Sequence[Posture]) -> OnRow:
    trials = [_row_trials(jetty, posture) for posture in postures]
    reactions = np.hstack([each.reactions for each in trials])
    first_columns = np.cumsum([each.reactions.shape[1] for each in trials[:-1]], dtype=int)

    def worst(values: Array, members: Sequence[Sequence[GirderSeat]]) -> list[Placed]:
        """`values` has a row for each of the members, and a column for each trial of each posture."""
        by_posture = np.split(values, first_columns, axis=1)
        return [each.worst(own, members) for each, own in zip(trials, by_posture, strict=True)]

    cap_girders = girders_between_piles(jetty)
    cap_spans = [Spans(jetty.pile_spacing, _loads_from(girders, reactions)) for girders in cap_girders]
    cap = {effect: worst(np.array([span.greatest(effect) for span in cap_spans]), cap_girders) for effect in EFFECTS}

    all_girders = [GirderSeat(number, line) for number, line in enumerate(jetty.girder_lines)]
    on_piles = (pile_shares(jetty)[:, :, None] * reactions[:, None]).sum(axis=0)
    return OnRow(
        cap=cap,
        pile=worst(on_piles, [all_girders] * jetty.piles.count),
        whole_row=worst(reactions.sum(axis=0, keepdims=True), [all_girders]),
    )


class GirderSeat(NamedTuple):
    """Where a girder rests on a member."""

    number: int
    place: float


def girders_between_piles(jetty: Jetty) -> list[list[GirderSeat]]:
    """Those on each span of the cap. A girder right over a pile loads the pile alone."""
    return [
        [
            GirderSeat(number, line - left)
            for number, line in enumerate(jetty.girder_lines)
            if left + _OVER_PILE < line < right - _OVER_PILE
        ]
        for left, right in pairwise(jetty.pile_lines)
    ]


def pile_shares(jetty: Jetty) -> Array:
    """The share of each girder's reaction, by rows, that each pile takes, by columns."""
    unit_reactions = Loads.of([Load.point(1, line) for line in jetty.girder_lines])
    return lever_shares(unit_reactions, jetty.pile_lines)[:, :, 0]


def _loads_from(girders: Sequence[GirderSeat], reactions: Array) -> Loads:
    force = reactions[[girder.number for girder in girders]]
    place = np.broadcast_to(np.array([girder.place for girder in girders])[:, None], force.shape)
    return Loads(force, start=place, end=place, skew=np.zeros_like(force))


def _on_beam(
    postures: Sequence[Posture], lanes: Sequence[Sequence[_Lane]], *, length: float, row: int, origin: float
) -> OnBeam:
    """Run each posture over a span in each of its lanes. The span starts at x = `origin`."""
    positions = worst_positions(length, [lane.train for own in lanes for lane in own])
    found: OnBeam = {effect: [] for effect in EFFECTS}
    for effect, position_of in positions.items():
        for posture, own in zip(postures, lanes, strict=True):
            lane = own[first_greatest([position_of[lane.train].value for lane in own])]
            offset, value = position_of[lane.train]
            loads = [load.moved(offset) for load in lane.train]
            found[effect].append(Placed(value, posture, origin + offset, lane.y, loads, row=row, line=lane.line))
    return found


def _panel_lanes(posture: Posture, panel_width: float) -> list[_Lane]:
    """A panel takes the most with one of its edges at an end of a contact."""
    alongs = [contact.along for contact in posture.contacts]
    ends = np.array([end for along in alongs for end in (along.start, along.end)])
    near_edges = np.unique([ends - panel_width, ends])
    shares = Loads.of(alongs).within(near_edges, near_edges + panel_width).force
    lanes = []
    for column in undominated(shares):
        on_panel = zip(posture.contacts, shares[:, column].tolist(), strict=True)
        lanes.append(_Lane(tuple(contact.across.times(contact.force * share) for contact, share in on_panel)))
    return lanes


def _girder_lanes(jetty: Jetty, posture: Posture) -> list[_Lane]:
    """Contacts that lie alike along the deck, such as the wheels of an axle, are one load to a girder."""
    offsets, on_girders = _across_deck(jetty, posture)
    axles: dict[Load, Array] = {}
    for contact, forces in zip(posture.contacts, on_girders, strict=True):
        axles[contact.along] = axles.get(contact.along, 0.0) + forces
    weights = np.array([forces.T.ravel() for forces in axles.values()])
    lanes = []
    for column in undominated(weights):
        place, line = divmod(column, jetty.girders.count)
        train = tuple(axle.times(force) for axle, force in zip(axles, weights[:, column].tolist(), strict=True))
        lanes.append(_Lane(train, y=float(offsets[place]), line=line))
    return lanes


def _across_deck(jetty: Jetty, posture: Posture) -> tuple[Array, Array]:
    """The offsets to try across the deck, and the force that the girders get: by contact, girder and offset."""
    acrosses = [contact.across.times(contact.force) for contact in posture.contacts]
    offsets = _offsets(acrosses, jetty.girder_lines, *posture.room(jetty.width))
    return offsets, lever_shares(Loads.of(acrosses).moved(offsets), jetty.girder_lines)


def _offsets(loads: Sequence[Load], supports: Sequence[float], low: float, high: float) -> Array:
    steps = 1
    if any(load.is_spread for load in loads):
        steps = max(math.ceil((high - low) / _TRACK_STEP), 1)
    return offsets_to_try(loads, supports, low, high, steps=steps)


@dataclass(frozen=True)
class _RowTrials:
    """A posture at each of its stops along the deck and each offset across it.

    `reactions` has a row for each girder, and a column for each stop and offset.
    """

    posture: Posture
    stops: Sequence[_Stop]
    offsets: Array
    reactions: Array

    def worst(self, values: Array, members: Sequence[Sequence[GirderSeat]]) -> Placed:
        column, line = divmod(first_greatest(values.T), len(members))
        stop_number, place = divmod(column, len(self.offsets))
        stop = self.stops[stop_number]
        forces = self.reactions[:, column].tolist()
        loads = [Load.point(forces[girder.number], girder.place) for girder in members[line]]
        value, y = float(values[line, column]), float(self.offsets[place])
        return Placed(value, self.posture, stop.x, y, loads, row=stop.row, line=line)


def _row_trials(jetty: Jetty, posture: Posture) -> _RowTrials:
    stops = _stops(tuple(jetty.spans), tuple(jetty.rows), tuple(contact.along for contact in posture.contacts))
    offsets, on_girders = _across_deck(jetty, posture)
    reactions = [(stop.shares[:, None, None] * on_girders).sum(axis=0) for stop in stops]
    return _RowTrials(posture, stops, offsets, np.hstack(reactions))


def _stops(spans: Sequence[float], rows: Sequence[float], alongs: Sequence[Load]) -> list[_Stop]:
    """The places along the deck that can be the worst for a pile row."""
    contacts = Loads.of(alongs)
    places: list[float] = []
    row_numbers: list[int] = []
    shares = []
    for row in _distinct_rows(spans):
        first = max(row - 1, 0)
        supports = rows[first : row + 2]
        low = supports[0] - max(along.end for along in alongs)
        high = supports[-1] - min(along.start for along in alongs)
        offsets = _offsets(alongs, supports, low, high)
        places += offsets.tolist()
        row_numbers += [row] * len(offsets)
        shares.append(lever_shares(contacts.moved(offsets), supports)[:, row - first])
    weights = np.hstack(shares)
    return [_Stop(places[column], row_numbers[column], weights[:, column]) for column in undominated(weights)]


def _distinct_rows(spans: Sequence[float]) -> list[int]:
    """One pile row for each pair of neighbouring spans: rows between equal spans carry equal loads."""
    row_between = {}
    for row, neighbours in enumerate(pairwise([0.0, *spans, 0.0])):
        row_between[neighbours] = row
    return list(row_between.values())
