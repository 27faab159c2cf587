"""The trial wedge: the greatest thrust over plane slip surfaces.

The soil is to the right, and y is upward. Angles are in degrees.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from .polygons import Point, above, area, level_on
from .roots import maximum

_FIRST_TRIALS = [half_degrees / 2 for half_degrees in range(360)]
# At the very ends of the range of angles, the wedge is endless or has no area.
_MARGIN = 1e-4
# A maximum is placed within this share of the gap between its neighbouring trials.
_REFINEMENT = 2e-5
# Stands for the end of the ground's last, endless stretch.
_FAR = 1e7
_NOISE = 1e-9


class Load(NamedTuple):
    """A uniform pressure on the ground's plan, between two x. `end` may be infinite."""

    start: float
    end: float
    pressure: float


@dataclass(frozen=True)
class Ground:
    """A surface through `points`, going on at `slope` past the last."""

    points: Sequence[Point]
    slope: float = 0.0
    loads: Sequence[Load] = ()

    def level(self, x: float) -> float:
        for start, end in pairwise(self.points):
            if x <= end.x:
                return level_on((start, end), x)
        last = self.points[-1]
        return last.y + (x - last.x) * math.tan(math.radians(self.slope))

    def between(self, left: float, right: float) -> list[Point]:
        inner = [point for point in self.points if left + _NOISE < point.x < right - _NOISE]
        return [Point(left, self.level(left)), *inner, Point(right, self.level(right))]

    def load(self, left: float, right: float) -> float:
        return sum(pressure * max(min(end, right) - max(start, left), 0) for start, end, pressure in self.loads)

    @property
    def breaks(self) -> list[float]:
        """The x at which the slope or the load changes."""
        edges = [x for load in self.loads for x in (load.start, load.end) if math.isfinite(x)]
        return [*(point.x for point in self.points), *edges]


@dataclass(frozen=True)
class Trial:
    """`surface` is the ground over the wedge, and `end` the end of the slip, at the bottom of any crack."""

    angle: float
    thrust: float
    surface: list[Point]
    end: Point
    area: float
    submerged_area: float
    load: float
    slip_length: float
    wall_friction: float


class Search(NamedTuple):
    """`curve` is the thrust against the angle. `peaks` are its maxima with a positive thrust, greatest first."""

    curve: list[Trial]
    peaks: list[Trial]


@dataclass(frozen=True, kw_only=True)
class Wedge:
    """Soil against the plane from `foot` up to the ground at x = `top`.

    `wall_friction` gives the angle on that plane from a trial's surface. `buoyancy` is the unit weight of
    water below `water_level`.
    """

    ground: Ground
    foot: Point
    top: float
    unit_weight: float
    friction_angle: float
    wall_friction: Callable[[list[Point]], float]
    cohesion: float = 0.0
    crack_depth: float = 0.0
    kh: float = 0.0
    water_level: float = 0.0
    buoyancy: float = 0.0

    @property
    def lean(self) -> float:
        """Of the plane from the plumb line; positive where the soil rests on it."""
        return math.degrees(math.atan2(self.foot.x - self.top, self.ground.level(self.top) - self.foot.y))

    def trial(self, angle: float) -> Trial | None:
        """None if a slip at this angle cuts off no wedge."""
        if (x := self._exit(angle)) is None:
            return None
        surface = self.ground.between(self.top, x)
        end = Point(x, self.ground.level(x) - self.crack_depth)
        if end.y <= self.foot.y:
            return None
        outline = [self.foot, *surface, end]
        whole_area = area(outline)
        submerged_area = 0.0
        if self.buoyancy and self.water_level > self.foot.y:
            submerged_area = whole_area - area(above(outline, self.water_level))
        load = self.ground.load(self.top, x)
        weight = self.unit_weight * whole_area - self.buoyancy * submerged_area + load
        slip_length = math.dist(self.foot, end)
        wall_friction = self.wall_friction(surface)
        return Trial(
            angle=angle,
            thrust=self._thrust(angle, weight, slip_length, wall_friction),
            surface=surface,
            end=end,
            area=whole_area,
            submerged_area=submerged_area,
            load=load,
            slip_length=slip_length,
            wall_friction=wall_friction,
        )

    def search(self) -> Search | None:
        """None if the thrust has no bound."""
        flattest = max(self.friction_angle - math.degrees(math.atan(self.kh)), self.ground.slope, 0) + _MARGIN
        steepest = 90 + self.lean - _MARGIN
        # The curve has a kink, which may be a maximum, wherever the slip comes out at a break of the ground.
        kinks = [self._towards(x) for x in self.ground.breaks if x > self.top]
        angles = sorted({flattest, *_FIRST_TRIALS, *kinks})
        curve = [trial for angle in angles if flattest <= angle < steepest and (trial := self.trial(angle))]
        greatest_at_flattest = len(curve) > 1 and curve[0].thrust > max(curve[1].thrust, 0)
        if greatest_at_flattest or any(trial.thrust == math.inf for trial in curve):
            return None
        padded = [*curve, *curve[-1:]]  # so that the steepest trial can be a maximum too
        peaks = [
            self._refined(middle, flatter.angle, steeper.angle)
            for flatter, middle, steeper in zip(padded, padded[1:], padded[2:], strict=False)
            if flatter.thrust < middle.thrust >= steeper.thrust and middle.thrust > 0
        ]
        return Search(curve, sorted(peaks, key=lambda trial: -trial.thrust))

    def _exit(self, angle: float) -> float | None:
        """The x at which the slip first comes within the crack's depth of the surface."""
        cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))

        def clearance(x: float) -> float:
            return (self.ground.level(x) - self.crack_depth - self.foot.y) * cos - (x - self.foot.x) * sin

        if clearance(self.top) <= 0:
            return None
        corners = [self.top, *(point.x for point in self.ground.points if point.x > self.top)]
        for left, right in pairwise([*corners, corners[-1] + _FAR]):
            if clearance(right) <= 0:
                return left + (right - left) * clearance(left) / (clearance(left) - clearance(right))
        return None

    def _thrust(self, angle: float, weight: float, slip_length: float, wall_friction: float) -> float:
        """From the balance of forces square to the slip's reaction."""
        reaction_tilt = math.radians(angle - self.friction_angle)
        driving = weight * (math.sin(reaction_tilt) + self.kh * math.cos(reaction_tilt))
        holding = self.cohesion * slip_length * math.cos(math.radians(self.friction_angle))
        effective_share = math.cos(reaction_tilt - math.radians(self.lean + wall_friction))
        if effective_share > _NOISE:
            return (driving - holding) / effective_share
        return math.inf if driving > holding else -math.inf

    def _towards(self, x: float) -> float:
        """The angle of the slip that ends under the ground at `x`."""
        return math.degrees(math.atan2(self.ground.level(x) - self.crack_depth - self.foot.y, x - self.foot.x))

    def _refined(self, peak: Trial, low: float, high: float) -> Trial:
        def at(angle: float) -> Trial:
            return self.trial(angle) or peak

        best = at(maximum(lambda angle: at(angle).thrust, low, high, tolerance=_REFINEMENT * (high - low)))
        return best if best.thrust > peak.thrust else peak
