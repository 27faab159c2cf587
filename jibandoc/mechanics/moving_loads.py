"""Loads on a simple span, and the worst position of loads that move."""

import math
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple, TypeVar

T = TypeVar("T")

_NEAR = 1e-9
_GAUSS = ((0.5 - math.sqrt(0.15), 5 / 18), (0.5, 8 / 18), (0.5 + math.sqrt(0.15), 5 / 18))
_GOLDEN = (math.sqrt(5) - 1) / 2


class Load(NamedTuple):
    """A force at a point, or spread from `start` to `end`. `skew` runs from -1, a triangle that is heaviest at
    the start, through 0, uniform, to 1.
    """

    force: float
    start: float
    end: float
    skew: float = 0.0

    def moved(self, by: float, times: float = 1.0) -> "Load":
        return Load(self.force * times, self.start + by, self.end + by, self.skew)

    def mirrored(self) -> "Load":
        return Load(self.force, -self.end, -self.start, -self.skew)

    def intensity(self, x: float) -> float:
        length = self.end - self.start
        return self.force / length * (1 + self.skew * (2 * (x - self.start) / length - 1))

    @property
    def centre(self) -> float:
        return self.start + (self.end - self.start) * (0.5 + self.skew / 6)

    def within(self, left: float, right: float) -> "Load | None":
        if self.start == self.end:
            return self if left - _NEAR <= self.start <= right + _NEAR else None
        left, right = max(left, self.start), min(right, self.end)
        if right - left < _NEAR:
            return None
        first, last = self.intensity(left), self.intensity(right)
        return (
            Load((first + last) * (right - left) / 2, left, right, (last - first) / (first + last))
            if first + last > 0
            else None
        )

    def effect(self, line: Callable[[float], float], breaks: Sequence[float]) -> float:
        """On an influence line that is at most cubic between `breaks`, and zero outside them."""
        if self.start == self.end:
            return self.force * line(self.start) if breaks[0] - _NEAR <= self.start <= breaks[-1] + _NEAR else 0.0
        whole = 0.0
        for a, b in pairwise(breaks):
            if (length := min(b, self.end) - (left := max(a, self.start))) > 0:
                whole += length * sum(
                    w * line(left + t * length) * self.intensity(left + t * length) for t, w in _GAUSS
                )
        return whole


def lever_share(load: Load, supports: Sequence[float], index: int) -> float:
    """What one of a row of supports takes of a load on the simple spans between them."""
    here = supports[index]
    left, right = supports[max(index - 1, 0)], supports[min(index + 1, len(supports) - 1)]

    def line(x: float) -> float:
        reach = here - left if x < here else right - here
        return 1 - abs(x - here) / reach if reach else 1.0

    return load.effect(line, (left, here, right))


@dataclass(frozen=True)
class Span:
    """A simple span from 0 to `length`, under downward loads that lie on it."""

    length: float
    loads: Sequence[Load]

    @classmethod
    def under(cls, length: float, loads: Iterable[Load]) -> "Span":
        return cls(length, [part for load in loads if load.force and (part := load.within(0, length))])

    @property
    def reactions(self) -> tuple[float, float]:
        right = sum(load.force * load.centre for load in self.loads) / self.length
        return sum(load.force for load in self.loads) - right, right

    def left_of(self, x: float) -> list[Load]:
        return [part for load in self.loads if load.start < x and (part := load.within(0, x))]

    def moment(self, x: float) -> float:
        return self.reactions[0] * x - sum(load.force * (x - load.centre) for load in self.left_of(x))

    @property
    def peak(self) -> float:
        """Where the shear changes sign, and so the moment is greatest."""
        remaining = self.reactions[0]
        edges = sorted({edge for load in self.loads for edge in (load.start, load.end)})
        for left, right in pairwise([*edges, *edges[-1:]]):
            remaining -= sum(load.force for load in self.loads if load.start == load.end == left)
            if remaining <= 0 or left == right:
                return left
            over = [load for load in self.loads if load.start <= left and load.end >= right]
            first, last = (sum(load.intensity(x) for load in over) for x in (left, right))
            if (carried := (first + last) * (right - left) / 2) >= remaining:
                rise = (last - first) / (right - left)
                return left + 2 * remaining / (first + math.sqrt(max(first**2 + 2 * rise * remaining, 0)))
            remaining -= carried
        return self.length / 2

    @property
    def greatest_moment(self) -> float:
        return self.moment(self.peak)

    @property
    def greatest_shear(self) -> float:
        return max(self.reactions)

    @property
    def sag(self) -> float:
        """The deflection at midspan, times EI."""

        def line(x: float) -> float:
            near = min(x, self.length - x)
            return near * (3 * self.length**2 - 4 * near**2) / 48

        return sum(load.effect(line, (0, self.length / 2, self.length)) for load in self.loads)


def positions(loads: Sequence[Load], marks: Iterable[float], low: float, high: float, step: float) -> list[float]:
    """Offsets worth trying: each end of a load on each mark and, for spread loads, a grid between."""
    tried = {low, high} | {mark - edge for mark in marks for load in loads for edge in (load.start, load.end)}
    if any(load.end > load.start for load in loads):
        count = min(math.ceil((high - low) / step), 2000)
        tried |= {low + (high - low) * i / count for i in range(count)}
    return sorted({round(offset, 10) for offset in tried if low - _NEAR <= offset <= high + _NEAR})


def worst_position(
    length: float,
    loads: Sequence[Load],
    response: Callable[[Span], float],
    low: float | None = None,
    high: float | None = None,
) -> tuple[float, Span]:
    """The offset of a train of loads, by default anywhere that one of them is on the span, and the loaded span."""
    low = -max(load.end for load in loads) if low is None else low
    high = length - min(load.start for load in loads) if high is None else high

    def at(offset: float) -> float:
        return response(Span.under(length, (load.moved(offset) for load in loads)))

    grid = {low + (high - low) * i / 24 for i in range(25)}
    offsets = sorted(grid | set(positions(loads, (0, length / 2, length), low, high, math.inf)))
    values = [at(offset) for offset in offsets]
    best = max(zip(values, offsets, strict=True))
    for index, value in enumerate(values):
        near = slice(max(index - 1, 0), index + 2)
        if value == max(values[near]) > 0.9 * best[0] and value > min(values[near]):
            left, right = offsets[near][0], offsets[near][-1]
            for _ in range(18):
                a, b = ((at(x), x) for x in (right - _GOLDEN * (right - left), left + _GOLDEN * (right - left)))
                left, right = (left, b[1]) if a > b else (a[1], right)
                best = max(best, a, b)
    return best[1], Span.under(length, (load.moved(best[1]) for load in loads))


def undominated(options: Iterable[tuple[tuple[float, ...], T]]) -> list[tuple[tuple[float, ...], T]]:
    """Drop each set of weights that another equals or exceeds in every place: it can never govern."""
    kept: list[tuple[tuple[float, ...], T]] = []
    for weights, source in sorted(options, key=lambda option: -round(sum(option[0]), 9)):
        if any(weights) and not any(
            all(a <= b + _NEAR for a, b in zip(weights, other, strict=True)) for other, _ in kept
        ):
            kept.append((weights, source))
    return kept
