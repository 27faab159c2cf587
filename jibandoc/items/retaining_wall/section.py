"""The wall's cross-section in coordinates: x from the toe towards the soil, y up from the underside."""

import math
from dataclasses import dataclass
from functools import cached_property

from ...calc.rounding import denoised_length
from ...components.earth_pressure import Plane
from ...mechanics.polygons import Point
from ...mechanics.wedge import Ground, Load
from .model import RetainingWall


@dataclass(frozen=True)
class Section:
    wall: RetainingWall

    @property
    def base_top(self) -> float:
        """The level from which the stem or body rises."""
        return self.wall.base_thickness or 0.0

    @property
    def stem_height(self) -> float:
        return self.wall.height - self.base_top

    @property
    def stem_name(self) -> str:
        return "竪壁" if self.wall.is_cantilever else "躯体"

    @property
    def width(self) -> float:
        return denoised_length(self.wall.width)

    @cached_property
    def crest_front(self) -> Point:
        wall = self.wall
        if wall.is_cantilever:
            x = wall.toe + (wall.stem_bottom or 0) - wall.back_batter * self.stem_height - (wall.stem_top or 0)
        else:
            x = wall.toe + wall.front_batter * self.stem_height
        return Point(denoised_length(x), wall.height)

    @cached_property
    def crest_back(self) -> Point:
        thickness = self.wall.stem_top or self.wall.top_width or 0
        return Point(denoised_length(self.crest_front.x + thickness), self.wall.height)

    def front(self, y: float) -> Point:
        """The point of the stem's front at a level."""
        return Point(self.wall.toe + (self.crest_front.x - self.wall.toe) * (y - self.base_top) / self.stem_height, y)

    def back(self, y: float) -> Point:
        """The point of the stem's back at a level."""
        if self.wall.is_cantilever:
            return Point(self.crest_back.x + self.wall.back_batter * (self.wall.height - y), y)
        return Point(self.width + (self.crest_back.x - self.width) * y / self.wall.height, y)

    @property
    def heel_root(self) -> float:
        """The x at which the heel begins."""
        return denoised_length(self.back(self.base_top).x) if self.wall.is_cantilever else self.width

    def heel_top(self, x: float) -> Point:
        if not (self.wall.heel and self.wall.heel_tip):
            return Point(x, self.base_top)
        taper = (self.base_top - self.wall.heel_tip) / self.wall.heel
        return Point(x, self.base_top - taper * (x - self.heel_root))

    @property
    def stem(self) -> list[Point]:
        return [self.front(self.base_top), self.back(self.base_top), self.crest_back, self.crest_front]

    @property
    def slab(self) -> list[Point]:
        return [*self._underside, *self._heel_tip, self.back(self.base_top), *self._toe_top]

    @property
    def haunch(self) -> list[Point]:
        return [Point(self.heel_root, self.base_top), *self._inner_corner] if self.wall.haunch else []

    @property
    def outline(self) -> list[Point]:
        return [*self._underside, *self._back_face, self.crest_front, *self._toe_top]

    @property
    def carried_soil(self) -> list[Point]:
        """Between the stem and the virtual back."""
        if not self.wall.is_cantilever or self.width <= self.crest_back.x:
            return []
        _, *surface = self.ground.between(self.crest_back.x, self.width)
        return [*self._back_face, *surface]

    @cached_property
    def ground(self) -> Ground:
        wall, crest = self.wall, self.crest_back
        loads = []
        if wall.surcharge:
            loads.append(Load(crest.x + wall.surcharge_from, math.inf, wall.surcharge))
        for strip in wall.strip_loads:
            loads.append(Load(crest.x + strip.start, crest.x + strip.start + strip.width, strip.load))
        corners = [Point(crest.x + corner.x, crest.y + corner.y) for corner in wall.ground_line]
        return Ground([crest, *corners], wall.slope, loads)

    @cached_property
    def plane(self) -> Plane:
        """Where earth pressure acts on the whole wall."""
        foot = Point(self.width, 0.0)
        return Plane(foot=foot, top=self.width, virtual=True) if self.carried_soil else self._concrete_face(foot)

    def stem_plane(self, level: float) -> Plane:
        """Where earth pressure acts on the stem above a level."""
        return self._concrete_face(self.back(level))

    def _concrete_face(self, foot: Point) -> Plane:
        return Plane(foot=foot, top=self.crest_back.x, virtual=False, drainage_mat=self.wall.drainage_mat)

    # The parts of the outline, each in its anticlockwise order.

    @property
    def _underside(self) -> list[Point]:
        return [Point(0.0, 0.0), Point(self.width, 0.0)]

    @property
    def _heel_tip(self) -> list[Point]:
        return [self.heel_top(self.width)] if self.wall.is_cantilever else []

    @property
    def _inner_corner(self) -> list[Point]:
        """Between the heel and the stem."""
        if size := self.wall.haunch:
            return [self.heel_top(self.heel_root + size), self.back(self.base_top + size)]
        return [Point(self.heel_root, self.base_top)] if self.wall.is_cantilever else []

    @property
    def _back_face(self) -> list[Point]:
        return [*self._heel_tip, *self._inner_corner, self.crest_back]

    @property
    def _toe_top(self) -> list[Point]:
        return [Point(self.wall.toe, self.base_top), Point(0.0, self.wall.toe_tip or self.base_top)]
