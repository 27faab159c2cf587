"""A circular reinforced section by working stress: plane strain, no concrete tension, bars as points.

x runs from the centre towards the compressed edge, compression is positive, and one bar lies at the far edge.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from .roots import root

_DIRECTION_TOLERANCE = 1e-12


class Forces(NamedTuple):
    axial: float
    moment: float


class Stresses(NamedTuple):
    """`near` and `far` are the concrete's stress line at the two edges, negative where it has cracked."""

    near: float
    far: float
    concrete_force: float
    concrete_moment: float
    bar_force: float
    bar_moment: float
    bar_tension: float
    bar_compression: float

    @property
    def axial(self) -> float:
        return self.concrete_force + self.bar_force

    @property
    def moment(self) -> float:
        return self.concrete_moment + self.bar_moment


def _disc(radius: float, mean: float, gradient: float) -> Forces:
    """Force and moment of the compressed part of a disc under `mean + gradient * x`."""
    reach = gradient * radius
    if mean >= reach:
        angle = math.pi
    elif mean <= -reach:
        angle = 0.0
    else:
        angle = math.acos(-mean / reach)
    area = radius**2 * (angle - math.sin(2 * angle) / 2)
    first = 2 / 3 * (radius * math.sin(angle)) ** 3
    second = radius**4 * (angle - math.sin(4 * angle) / 4) / 4
    return Forces(mean * area + gradient * first, mean * first + gradient * second)


class _BarPositions(NamedTuple):
    """Σx² and the greatest x. Bars are evenly spaced, so Σx is zero."""

    second_moment: float
    nearest: float


@dataclass(frozen=True)
class CircularSection:
    radius: float
    bar_radius: float
    count: int
    bar_area: float
    modular_ratio: float
    hole_radius: float = 0.0

    @cached_property
    def _bars(self) -> _BarPositions:
        x = -self.bar_radius * np.cos(2 * np.pi * np.arange(self.count) / self.count)
        return _BarPositions(float((x**2).sum()), float(x.max()))

    def _under(self, direction: float, size: float = 1.0) -> Stresses:
        """From uniform compression at a direction of 0, through bending, to uniform tension at π."""
        mean, gradient = size * math.cos(direction), size * math.sin(direction) / self.radius
        whole = _disc(self.radius, mean, gradient)
        hole = _disc(self.hole_radius, mean, gradient) if self.hole_radius else Forces(0.0, 0.0)
        bars, n = self._bars, self.modular_ratio
        return Stresses(
            near=mean + gradient * self.radius,
            far=mean - gradient * self.radius,
            concrete_force=whole.axial - hole.axial,
            concrete_moment=whole.moment - hole.moment,
            bar_force=n * self.bar_area * mean * self.count,
            bar_moment=n * self.bar_area * gradient * bars.second_moment,
            bar_tension=max(-n * (mean - gradient * self.bar_radius), 0.0),
            bar_compression=max(n * (mean + gradient * bars.nearest), 0.0),
        )

    def stresses(self, axial: float, moment: float) -> Stresses:
        """The stresses grow in proportion to the load, so only their direction has to be searched for."""
        wanted = math.atan2(abs(moment) / self.radius, axial)

        def overshoot(direction: float) -> float:
            unit = self._under(direction)
            return math.atan2(abs(unit.moment) / self.radius, unit.axial) - wanted

        direction = root(overshoot, 0.0, math.pi, tolerance=_DIRECTION_TOLERANCE)
        unit = self._under(direction)
        size = math.hypot(axial, moment / self.radius) / math.hypot(unit.axial, unit.moment / self.radius)
        return self._under(direction, size)

    @lru_cache(64)  # noqa: B019  (a building's piles share a few sections)
    def envelope(self, concrete: float, steel: float, points: int = 90) -> tuple[Forces, ...]:
        """The forces at which the concrete or a bar reaches its allowable stress."""
        envelope = []
        for direction in np.linspace(0, math.pi, points + 1).tolist():
            unit = self._under(direction)
            used = max(unit.near / concrete, unit.bar_tension / steel, unit.bar_compression / steel)
            envelope.append(Forces(unit.axial / used, unit.moment / used))
        return tuple(envelope)


def elastic_envelope(area: float, modulus: float, *, compression: float, tension: float) -> tuple[Forces, ...]:
    """The same for a section that does not crack, and has these margins of stress."""
    return (
        Forces(compression * area, 0),
        Forces((compression - tension) / 2 * area, (compression + tension) / 2 * modulus),
        Forces(-tension * area, 0),
    )
