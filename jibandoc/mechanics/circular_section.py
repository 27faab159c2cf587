"""A circular reinforced section by working stress: plane strain, no concrete tension, bars as points.

x runs from the centre towards the compressed edge, compression is positive, and one bar lies at the far edge.
"""

import math
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple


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


def _disc(radius: float, mean: float, gradient: float) -> tuple[float, float]:
    """Force and moment of the compressed part of a disc under `mean + gradient * x`."""
    reach = gradient * radius
    angle = math.pi if mean >= reach else 0.0 if mean <= -reach else math.acos(-mean / reach)
    area = radius**2 * (angle - math.sin(2 * angle) / 2)
    first = 2 / 3 * (radius * math.sin(angle)) ** 3
    second = radius**4 * (angle - math.sin(4 * angle) / 4) / 4
    return mean * area + gradient * first, mean * first + gradient * second


@dataclass(frozen=True)
class CircularSection:
    radius: float
    bar_radius: float
    count: int
    bar_area: float
    modular_ratio: float
    hole_radius: float = 0.0

    @cached_property
    def _bars(self) -> tuple[float, float, float]:
        """Σx, Σx² and the greatest x."""
        positions = [-self.bar_radius * math.cos(2 * math.pi * i / self.count) for i in range(self.count)]
        return sum(positions), sum(x * x for x in positions), max(positions)

    def _under(self, direction: float, size: float = 1.0) -> Stresses:
        """From uniform compression at a direction of 0, through bending, to uniform tension at π."""
        mean, gradient = size * math.cos(direction), size * math.sin(direction) / self.radius
        outer = _disc(self.radius, mean, gradient)
        inner = _disc(self.hole_radius, mean, gradient) if self.hole_radius else (0.0, 0.0)
        (first, second, nearest), n = self._bars, self.modular_ratio
        return Stresses(
            mean + gradient * self.radius,
            mean - gradient * self.radius,
            outer[0] - inner[0],
            outer[1] - inner[1],
            n * self.bar_area * (mean * self.count + gradient * first),
            n * self.bar_area * (mean * first + gradient * second),
            max(-n * (mean - gradient * self.bar_radius), 0.0),
            max(n * (mean + gradient * nearest), 0.0),
        )

    def stresses(self, axial: float, moment: float) -> Stresses:
        """The stresses grow in proportion to the load, so only their direction has to be searched for."""
        wanted, low, high = math.atan2(abs(moment) / self.radius, axial), 0.0, math.pi
        for _ in range(52):
            unit = self._under((low + high) / 2)
            short = math.atan2(abs(unit.moment) / self.radius, unit.axial) < wanted
            low, high = ((low + high) / 2, high) if short else (low, (low + high) / 2)
        size = math.hypot(axial, moment / self.radius) / math.hypot(unit.axial, unit.moment / self.radius)
        return self._under(low, size)

    @lru_cache(64)  # noqa: B019  (a building's piles share a few sections)
    def envelope(self, concrete: float, steel: float, points: int = 90) -> tuple[tuple[float, float], ...]:
        """(axial, moment) at which the concrete or a bar reaches its allowable stress."""
        units = (self._under(math.pi * i / points) for i in range(points + 1))
        usage = (
            (unit, max(unit.near / concrete, unit.bar_tension / steel, unit.bar_compression / steel)) for unit in units
        )
        return tuple((unit.axial / used, unit.moment / used) for unit, used in usage)
