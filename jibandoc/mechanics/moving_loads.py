"""The worst position of loads that move over a simple span."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .simple_span import EFFECTS, NEAR, Array, Effect, Load, Loads, Spans

# Loads that move together.
Train = tuple[Load, ...]

# Maxima that differ by less than this share are equal, as those of mirror positions are.
_TIE = 1e-9
# Offsets that agree to this many decimals of a metre are tried once.
_OFFSET_DECIMALS = 10
# The first pass divides a train's travel into this many steps.
_COARSE_STEPS = 24
# Each later pass tries these shares of the interval around a peak, and keeps the two steps beside the best.
_FINE_GRID = np.linspace(0, 1, 17)
_FINE_PASSES = 6


class Position(NamedTuple):
    offset: float
    value: float


def first_greatest(values: Array | Sequence[float]) -> int:
    """The index of the greatest value, counted in reading order. Of equal ones the first wins, whatever their noise."""
    flat = np.ravel(values)
    return int((flat >= flat.max() * (1 - _TIE)).argmax())


def undominated(weights: Array) -> list[int]:
    """The columns that can govern, heaviest first: no other equals or exceeds one of them in every row."""
    totals = weights.sum(axis=0)
    noise = _TIE * totals.max()
    remaining = np.flatnonzero(totals > noise)
    kept = []
    while remaining.size:
        heaviest = int(remaining[first_greatest(totals[remaining])])
        kept.append(heaviest)
        exceeds = weights[:, remaining] > weights[:, heaviest, None] + noise
        remaining = remaining[exceeds.any(axis=0)]
    return kept


def offsets_to_try(loads: Sequence[Load], marks: Sequence[float], low: float, high: float, *, steps: int) -> Array:
    """In ascending order: equal steps from `low` to `high`, and each end of a load on each mark."""
    grid = low + (high - low) * np.arange(steps + 1) / steps
    on_marks = [mark - edge for mark in marks for load in loads for edge in (load.start, load.end)]
    offsets = np.unique(np.concatenate([grid, on_marks]).round(_OFFSET_DECIMALS))
    return offsets[(low - NEAR <= offsets) & (offsets <= high + NEAR)]


def worst_positions(length: float, trains: Sequence[Train]) -> dict[Effect, dict[Train, Position]]:
    """For each effect, where each train causes the most of it. Of equal positions, one of the first pass is
    preferred, and then the leftmost.

    All trains are searched together, since numpy's cost here is by the call and not by the number.
    """
    distinct = list(dict.fromkeys(trains))
    travels = [_travel(length, train) for train in distinct]
    offsets = np.concatenate(travels)
    train_of = np.repeat(np.arange(len(distinct)), [len(travel) for travel in travels])
    loads = Loads.of_cases(distinct).cases(train_of)

    # Each offset's neighbours in its own train's travel. At an end of the travel, that is the offset itself.
    here = np.arange(len(offsets))
    before = np.maximum(here - 1, np.searchsorted(train_of, train_of, side="left"))
    after = np.minimum(here + 1, np.searchsorted(train_of, train_of, side="right") - 1)
    low, high = offsets[before], offsets[after]
    loads = loads.only((loads.end + high >= -NEAR) & (loads.start + low <= length + NEAR))
    coarse = Spans(length, loads.moved(offsets).within(0, length))

    worst = {}
    for effect in EFFECTS:
        values = coarse.greatest(effect)
        peaks = _peaks(values, values[before], values[after])
        fine_offsets, fine_values = _narrow_down(length, loads.cases(peaks), low[peaks], high[peaks], effect)
        worst[effect] = _best_of_each(
            distinct,
            train_of=np.concatenate([train_of, train_of[peaks]]),
            offsets=np.concatenate([offsets, fine_offsets]),
            values=np.concatenate([values, fine_values]),
        )
    return worst


def _travel(length: float, train: Train) -> Array:
    """From where the first load comes on to the span to where the last one leaves it."""
    low = -max(load.end for load in train)
    high = length - min(load.start for load in train)
    return offsets_to_try(train, (0, length / 2, length), low, high, steps=_COARSE_STEPS)


def _peaks(values: Array, before: Array, after: Array) -> NDArray[np.intp]:
    """The indices of values that neither neighbour exceeds, except inside a level stretch."""
    noise = _TIE * values
    is_highest = values + noise >= np.maximum(before, after)
    is_level = values - noise <= np.minimum(before, after)
    return np.flatnonzero(is_highest & ~is_level)


def _narrow_down(length: float, loads: Loads, low: Array, high: Array, effect: Effect) -> tuple[Array, Array]:
    """For each case, the offset between `low` and `high` at which the effect is greatest, and its value there."""
    cases = np.arange(len(low))
    repeated = loads.cases(np.repeat(cases, len(_FINE_GRID)))
    for _ in range(_FINE_PASSES):
        offsets = low[:, None] + (high - low)[:, None] * _FINE_GRID
        spans = Spans(length, repeated.moved(offsets.ravel()).within(0, length))
        values = spans.greatest(effect).reshape(offsets.shape)
        best = values.argmax(axis=1)
        low = offsets[cases, np.maximum(best - 1, 0)]
        high = offsets[cases, np.minimum(best + 1, len(_FINE_GRID) - 1)]
    return offsets[cases, best], values[cases, best]


def _best_of_each(
    trains: Sequence[Train], *, train_of: NDArray[np.intp], offsets: Array, values: Array
) -> dict[Train, Position]:
    positions = {}
    for number, train in enumerate(trains):
        own = np.flatnonzero(train_of == number)
        best = own[first_greatest(values[own])]
        positions[train] = Position(float(offsets[best]), float(values[best]))
    return positions
