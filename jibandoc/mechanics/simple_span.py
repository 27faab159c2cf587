"""Statics of simple spans under point and spread loads, for many positions of the loads at once.

Only element-wise arithmetic and sums along one axis are used. A matrix product would go through BLAS, whose order
of summation and number of threads differ between machines.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
# The greatest moment, the greatest shear, and the deflection at midspan times EI.
Effect = Literal["moment", "shear", "sag"]
EFFECTS: tuple[Effect, ...] = ("moment", "shear", "sag")

# Places closer than this, in metres, are one place. It also serves as the share of a force that counts as none.
NEAR = 1e-9

# Three-point Gauss quadrature over 0 to 1. It is exact for a cubic influence line under a triangular load.
_GAUSS_POINTS = (0.5 - math.sqrt(0.15), 0.5, 0.5 + math.sqrt(0.15))
_GAUSS_WEIGHTS = (5 / 18, 8 / 18, 5 / 18)


class Load(NamedTuple):
    """A force at a point, or spread from `start` to `end`.

    `skew` runs from -1, a triangle that is heaviest at the start, through 0, uniform, to 1.
    """

    force: float
    start: float
    end: float
    skew: float = 0.0

    @classmethod
    def point(cls, force: float, at: float) -> "Load":
        return cls(force, at, at)

    @property
    def is_spread(self) -> bool:
        return self.end > self.start

    @property
    def centre(self) -> float:
        return float(Loads.of([self]).centre.item())

    def moved(self, by: float) -> "Load":
        return Load(self.force, self.start + by, self.end + by, self.skew)

    def times(self, factor: float) -> "Load":
        return Load(self.force * factor, self.start, self.end, self.skew)

    def mirrored(self) -> "Load":
        return Load(self.force, -self.end, -self.start, -self.skew)


@dataclass(frozen=True)
class Loads:
    """The fields of `Load` as arrays, with a row for each load and a column for each case."""

    force: Array
    start: Array
    end: Array
    skew: Array

    @classmethod
    def of(cls, loads: Sequence[Load]) -> "Loads":
        """One case."""
        return cls.of_cases([loads])

    @classmethod
    def of_cases(cls, cases: Sequence[Sequence[Load]]) -> "Loads":
        """Cases with fewer loads than others are filled up with loads of no force."""
        most = max(len(loads) for loads in cases)
        filled = [[*loads, *[Load.point(0, 0)] * (most - len(loads))] for loads in cases]
        force, start, end, skew = np.array(filled, dtype=float).reshape(len(cases), most, len(Load._fields)).T
        return cls(force, start, end, skew)

    def listed(self) -> list[Load]:
        """Those loads of a single case that have a force."""
        rows = np.hstack([self.force, self.start, self.end, self.skew]).tolist()
        loads = [Load(*row) for row in rows]
        return [load for load in loads if load.force > 0]

    def each_field(self, change: Callable[[Array], Array]) -> "Loads":
        return Loads(change(self.force), change(self.start), change(self.end), change(self.skew))

    def cases(self, columns: NDArray[np.intp]) -> "Loads":
        return self.each_field(lambda field: field.take(columns, axis=1))

    def moved(self, by: Array) -> "Loads":
        return Loads(self.force, self.start + by, self.end + by, self.skew)

    def only(self, wanted: NDArray[np.bool_]) -> "Loads":
        """The wanted loads of each case, in as few rows as they need."""
        rows = np.argsort(~wanted, axis=0, kind="stable")[: wanted.sum(axis=0).max()]
        kept = Loads(self.force * wanted, self.start, self.end, self.skew)
        return kept.each_field(lambda field: np.take_along_axis(field, rows, axis=0))

    @property
    def centre(self) -> Array:
        return self.start + (self.end - self.start) * (0.5 + self.skew / 6)

    @cached_property
    def _is_point(self) -> NDArray[np.bool_]:
        return np.equal(self.start, self.end)

    @cached_property
    def _length(self) -> Array:
        """To divide by: a point counts as 1."""
        return np.where(self._is_point, 1.0, self.end - self.start)

    def _fraction(self, x: Array | float) -> Array:
        """How far along each spread load a place is, from 0 to 1."""
        return _clipped((x - self.start) / self._length, 0, 1)

    def _shape(self, fraction: Array) -> Array:
        """The intensity as a multiple of its mean."""
        return 1 + self.skew * (2 * fraction - 1)

    def force_up_to(self, x: Array) -> Array:
        """Including a point load right at x."""
        fraction = self._fraction(x)
        spread_share = fraction * self._shape(fraction / 2)
        return self.force * np.where(self._is_point, self.start <= x, spread_share)

    def intensity(self, x: Array) -> tuple[Array, Array]:
        """The intensity just right of x, and its rise per metre."""
        covers = (self.start <= x) & (x < self.end)
        mean = covers * self.force / self._length
        return mean * self._shape(self._fraction(x)), 2 * mean * self.skew / self._length

    def within(self, left: Array | float, right: Array | float) -> "Loads":
        """The parts between two places. A load that is wholly outside is left with no force."""
        start, end = _clipped(self.start, left, right), _clipped(self.end, left, right)
        first, last = self._shape(self._fraction(start)), self._shape(self._fraction(end))
        mean = (first + last) / 2
        point_share = np.abs(start - self.start) <= NEAR
        spread_share = np.where(end - start > NEAR, mean * (end - start) / self._length, 0.0)
        force = self.force * np.where(self._is_point, point_share, spread_share)
        return Loads(force, start, end, (last - mean) / np.maximum(mean, NEAR))

    def effect(self, influence: Callable[[Array], Array], kink: Array | float) -> Array:
        """Of each load, on an influence line that is at most cubic on either side of its `kink`."""
        if self._is_point.all():
            return self.force * influence(self.start)
        at_kink = self._fraction(kink)
        whole = np.zeros_like(at_kink)
        for begin, extent in ((np.zeros_like(at_kink), at_kink), (at_kink, 1 - at_kink)):
            for point, weight in zip(_GAUSS_POINTS, _GAUSS_WEIGHTS, strict=True):
                fraction = begin + point * extent
                place = self.start + fraction * (self.end - self.start)
                whole = whole + weight * extent * self._shape(fraction) * influence(place)
        return self.force * whole


def _clipped(x: Array, low: Array | float, high: Array | float) -> Array:
    """`np.clip`, which is several times slower on small arrays."""
    return np.minimum(np.maximum(x, low), high)


def lever_shares(loads: Loads, supports: Sequence[float]) -> Array:
    """What a row of supports takes of loads on the simple spans between them: by load, support and case."""
    places = np.array(supports)[:, None]
    left, right = places[:-1], places[1:]
    on_span = loads.each_field(lambda field: field[:, None]).within(left, right)
    to_right = on_span.force * (on_span.centre - left) / (right - left)
    no_span = np.zeros_like(to_right[:, :1])
    from_left = np.concatenate([no_span, to_right], axis=1)
    from_right = np.concatenate([on_span.force - to_right, no_span], axis=1)
    # A point load right over a support is on both of its spans, and must count once.
    is_point = (loads.start == loads.end)[:, None]
    shares: Array = np.where(is_point, np.maximum(from_left, from_right), from_left + from_right)
    return shares


@dataclass(frozen=True)
class Spans:
    """A simple span from 0 to `length` under downward loads that lie on it. Each result has an entry for each case."""

    length: float
    loads: Loads

    @cached_property
    def right_reaction(self) -> Array:
        return _total(self.loads.force * self.loads.centre) / self.length

    @cached_property
    def left_reaction(self) -> Array:
        return _total(self.loads.force) - self.right_reaction

    def moment(self, x: Array) -> Array:
        left_of_x = self.loads.within(0, x)
        return self.left_reaction * x - _total(left_of_x.force * (x - left_of_x.centre))

    @cached_property
    def peak(self) -> Array:
        """The first place where the shear has fallen to zero, and so the moment is greatest."""
        edges = np.concatenate([self.loads.start, self.loads.end])
        carried = _total(self.loads.each_field(lambda field: field[:, None]).force_up_to(edges))
        before_peak = self.left_reaction - carried > NEAR * self.left_reaction
        left = np.where(before_peak, edges, 0.0).max(axis=0, initial=0.0)
        right = np.where(before_peak, self.length, edges).min(axis=0, initial=self.length)

        # Between those two edges the load is linear: shear = intensity * d + rise * d² / 2 gives the distance d.
        shear = self.left_reaction - _total(self.loads.force_up_to(left))
        intensity, rise = map(_total, self.loads.intensity(left))
        divisor = intensity + np.sqrt(np.maximum(intensity * intensity + 2 * rise * shear, 0))
        distance = np.divide(2 * shear, divisor, out=np.full_like(shear, np.inf), where=divisor > 0)
        return _clipped(left + distance, left, right)

    def greatest(self, effect: Effect) -> Array:
        if effect == "moment":
            return self.moment(self.peak)
        if effect == "shear":
            return np.maximum(self.left_reaction, self.right_reaction)
        return _total(self.loads.effect(self._sag_under_unit_load, kink=self.length / 2))

    def _sag_under_unit_load(self, x: Array) -> Array:
        near = np.minimum(x, self.length - x)
        sag: Array = near * (3 * self.length * self.length - 4 * near * near) / 48
        return sag


def _total(by_load: Array) -> Array:
    summed: Array = by_load.sum(axis=0)
    return summed


class Span:
    """One case of `Spans` in plain floats, for printing. `loads` are the parts that lie on the span."""

    def __init__(self, length: float, loads: Sequence[Load]) -> None:
        self._case = Spans(length, Loads.of(loads).within(0, length))
        self.length = length
        self.loads = self._case.loads.listed()
        self.left_reaction = float(self._case.left_reaction.item())
        self.right_reaction = float(self._case.right_reaction.item())
        self.peak = float(self._case.peak.item())

    def greatest(self, effect: Effect) -> float:
        return float(self._case.greatest(effect).item())

    def moments(self, places: Sequence[float]) -> list[float]:
        return [float(moment) for moment in self._case.moment(np.array(places))]

    def left_of(self, x: float) -> list[Load]:
        return [load for load in self._case.loads.within(0, x).listed() if load.start < x]
