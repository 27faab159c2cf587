"""The trial wedge: the greatest thrust over plane slip surfaces. The soil is to the right, and y is upward."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from .polygons import Point, above, area

_STEP = 0.5  # degrees between the first trials
_EDGE = 1e-4
_GOLDEN = (math.sqrt(5) - 1) / 2


@dataclass(frozen=True)
class Ground:
    """A surface through `points`, going on at `slope` past the last. `loads` are (start, end, pressure)."""

    points: Sequence[Point]
    slope: float = 0.0
    loads: Sequence[tuple[float, float, float]] = ()

    def level(self, x: float) -> float:
        for (x0, y0), (x1, y1) in pairwise(self.points):
            if x <= x1:
                return y0 + (y1 - y0) * (x - x0) / (x1 - x0)
        x0, y0 = self.points[-1]
        return y0 + (x - x0) * math.tan(math.radians(self.slope))

    def between(self, left: float, right: float) -> list[Point]:
        inner = [point for point in self.points if left + 1e-9 < point[0] < right - 1e-9]
        return [(left, self.level(left)), *inner, (right, self.level(right))]

    def load(self, left: float, right: float) -> float:
        return sum(pressure * max(min(end, right) - max(start, left), 0) for start, end, pressure in self.loads)


@dataclass(frozen=True)
class Trial:
    """`surface` is the ground over the wedge, and `end` the end of the slip, at the bottom of any crack."""

    angle: float
    thrust: float
    surface: list[Point]
    end: Point
    area: float
    submerged: float
    load: float
    length: float
    friction: float


@dataclass(frozen=True)
class Wedge:
    """Soil against the plane from `foot` up to the ground at x = `top`.

    `wall_friction` gives the angle on that plane from a trial's surface. `buoyancy` is the unit weight of
    water below the level `water`.
    """

    ground: Ground
    foot: Point
    top: float
    unit_weight: float
    angle: float
    wall_friction: Callable[[list[Point]], float]
    cohesion: float = 0.0
    crack: float = 0.0
    kh: float = 0.0
    water: float = 0.0
    buoyancy: float = 0.0

    @property
    def lean(self) -> float:
        """Of the plane from the plumb line; positive where the soil rests on it."""
        return math.degrees(math.atan2(self.foot[0] - self.top, self.ground.level(self.top) - self.foot[1]))

    def _exit(self, angle: float) -> float | None:
        """Where the slip first comes within the crack's depth of the surface."""
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))

        def clearance(x: float) -> float:
            return (self.ground.level(x) - self.crack - self.foot[1]) * cos - (x - self.foot[0]) * sin

        corners = [self.top, *(x for x, _ in self.ground.points if x > self.top)]
        if clearance(self.top) <= 0:
            return None
        for left, right in pairwise([*corners, corners[-1] + 1e7]):
            if clearance(right) <= 0:
                return left + (right - left) * clearance(left) / (clearance(left) - clearance(right))
        return None

    def trial(self, angle: float) -> Trial | None:
        if (x := self._exit(angle)) is None:
            return None
        surface, end = self.ground.between(self.top, x), (x, self.ground.level(x) - self.crack)
        if end[1] <= self.foot[1]:
            return None
        polygon = [self.foot, *surface, end]
        whole, load, length = area(polygon), self.ground.load(self.top, x), math.dist(self.foot, end)
        submerged = whole - area(above(polygon, self.water)) if self.buoyancy and self.water > self.foot[1] else 0.0
        weight, friction = self.unit_weight * whole - self.buoyancy * submerged + load, self.wall_friction(surface)
        slip = math.radians(angle - self.angle)
        driving = weight * (math.sin(slip) + self.kh * math.cos(slip))
        holding = self.cohesion * length * math.cos(math.radians(self.angle))
        grip = math.cos(slip - math.radians(self.lean + friction))
        thrust = (driving - holding) / grip if grip > 1e-9 else math.inf if driving > holding else -math.inf
        return Trial(angle, thrust, surface, end, whole, submerged, load, length, friction)

    def search(self) -> tuple[list[Trial], list[Trial]] | None:
        """The curve, and each maximum with a positive thrust, greatest first. None if there is no bound."""
        low = max(self.angle - math.degrees(math.atan(self.kh)), self.ground.slope, 0) + _EDGE
        high = 90 + self.lean - _EDGE
        kinks = [*(x for x, _ in self.ground.points), *(x for load in self.ground.loads for x in load[:2])]
        angles = {low, *(i * _STEP for i in range(360))} | {self._towards(x) for x in kinks if self.top < x < math.inf}
        curve = [trial for angle in sorted(angles) if low <= angle < high and (trial := self.trial(angle))]
        if any(trial.thrust == math.inf for trial in curve) or (
            curve[1:] and curve[0].thrust > max(curve[1].thrust, 0)
        ):
            return None
        padded = [*curve, *curve[-1:]]
        peaks = [
            self._refine(left, middle, right)
            for left, middle, right in zip(padded, padded[1:], padded[2:], strict=False)
            if left.thrust < middle.thrust >= right.thrust and middle.thrust > 0
        ]
        return curve, sorted(peaks, key=lambda trial: -trial.thrust)

    def _towards(self, x: float) -> float:
        return math.degrees(math.atan2(self.ground.level(x) - self.crack - self.foot[1], x - self.foot[0]))

    def _refine(self, left: Trial, best: Trial, right: Trial) -> Trial:
        low, high = left.angle, right.angle
        for _ in range(24):
            first, second = (
                self.trial(a) or best for a in (high - _GOLDEN * (high - low), low + _GOLDEN * (high - low))
            )
            low, high = (low, second.angle) if first.thrust > second.thrust else (first.angle, high)
            best = max(best, first, second, key=lambda trial: trial.thrust)
        return best
