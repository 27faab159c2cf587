"""The wall's cross-section in coordinates: x from the toe towards the soil, y up from the underside."""

import math
from dataclasses import dataclass
from functools import cached_property

from ...mechanics.polygons import Point
from ...mechanics.wedge import Ground
from .model import RetainingWall


@dataclass(frozen=True)
class Plane:
    """Where earth pressure acts: from `foot` up to the ground at x = `top`. A virtual back lies within the soil."""

    foot: Point
    top: float
    virtual: bool


@dataclass(frozen=True)
class Section:
    wall: RetainingWall

    @property
    def cantilever(self) -> bool:
        return self.wall.shape == "cantilever"

    @property
    def base(self) -> float:
        """The level from which the stem or body rises."""
        return self.wall.base_thickness or 0.0

    @property
    def width(self) -> float:
        wall = self.wall
        return round(wall.base_width or wall.toe + (wall.stem_bottom or 0) + (wall.heel or 0), 9)

    @cached_property
    def crest(self) -> tuple[float, float]:
        """The x of the top's front and back."""
        wall, rise = self.wall, self.wall.height - self.base
        if self.cantilever:
            back = wall.toe + (wall.stem_bottom or 0) - wall.back_batter * rise
            return round(back - (wall.stem_top or 0), 9), round(back, 9)
        front = wall.toe + wall.front_batter * rise
        return round(front, 9), round(front + (wall.top_width or 0), 9)

    def front(self, y: float) -> float:
        return self.wall.toe + (self.crest[0] - self.wall.toe) * (y - self.base) / (self.wall.height - self.base)

    def back(self, y: float) -> float:
        if self.cantilever:
            return self.crest[1] + self.wall.back_batter * (self.wall.height - y)
        return self.width + (self.crest[1] - self.width) * y / self.wall.height

    @property
    def root(self) -> float:
        """Where the heel begins."""
        return round(self.back(self.base), 9) if self.cantilever else self.width

    def heel_top(self, x: float) -> float:
        tip = self.wall.heel_tip or self.base
        return self.base + (tip - self.base) * (x - self.root) / self.wall.heel if self.wall.heel else self.base

    @property
    def stem(self) -> list[Point]:
        top = self.wall.height
        return [
            (self.wall.toe, self.base),
            (self.back(self.base), self.base),
            (self.crest[1], top),
            (self.crest[0], top),
        ]

    @property
    def slab(self) -> list[Point]:
        heel = [(self.width, self.heel_top(self.width))] if self.cantilever else []
        toe = [(self.wall.toe, self.base), (0.0, self.wall.toe_tip or self.base)]
        return [(0.0, 0.0), (self.width, 0.0), *heel, (self.back(self.base), self.base), *toe]

    @property
    def haunch(self) -> list[Point]:
        size = self.wall.haunch
        corners = [(self.root + size, self.heel_top(self.root + size)), (self.back(self.base + size), self.base + size)]
        return [(self.root, self.base), *corners] if size else []

    @property
    def _back_face(self) -> list[Point]:
        """From the heel's tip up to the crest."""
        corner = self.haunch[1:] or [(self.root, self.base)]
        lower = [(self.width, self.heel_top(self.width)), *corner] if self.cantilever else []
        return [*lower, (self.crest[1], self.wall.height)]

    @property
    def outline(self) -> list[Point]:
        return [*self.slab[:2], *self._back_face, (self.crest[0], self.wall.height), *self.slab[-2:]]

    @property
    def carried_soil(self) -> list[Point]:
        if not self.cantilever or self.width <= self.crest[1]:
            return []
        return [*self._back_face, *self.ground.between(self.crest[1], self.width)[1:]]

    @cached_property
    def ground(self) -> Ground:
        wall, x, y = self.wall, self.crest[1], self.wall.height
        loads = [(x + wall.surcharge_from, math.inf, wall.surcharge)] if wall.surcharge else []
        loads += [(x + strip.start, x + strip.start + strip.width, strip.load) for strip in wall.strip_loads]
        return Ground([(x, y), *((x + corner.x, y + corner.y) for corner in wall.ground_line)], wall.slope, loads)

    @property
    def plane(self) -> Plane:
        """For stability and for the base."""
        if self.carried_soil:
            return Plane((self.width, 0.0), self.width, True)
        return Plane((self.width, 0.0), self.crest[1], False)

    def face(self, y: float) -> Plane:
        """For the stem above a level."""
        return Plane((self.back(y) if y or self.carried_soil else self.width, y), self.crest[1], False)
