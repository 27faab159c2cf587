"""What earth pressure is found from, and what is found."""

from dataclasses import dataclass

from ...calc import Clause, Value
from ...mechanics.polygons import Point
from ...mechanics.wedge import Ground


class OutOfRange(Exception):
    """The method does not hold here. The reason is for the document, and says what to do instead."""

    def __init__(self, reason: str, clause: Clause) -> None:
        super().__init__(reason)
        self.reason = reason
        self.clause = clause


@dataclass(frozen=True)
class Soil:
    """Values of `wall_guide.gamma`, `phi` and `c` that are printed already."""

    unit_weight: Value
    friction_angle: Value
    cohesion: Value


@dataclass(frozen=True)
class TabulatedSoil:
    """A row of 別表第二 that is printed already."""

    unit_weight: Value
    coefficient: Value


@dataclass(frozen=True, kw_only=True)
class Backfill:
    """The ground behind a structure, from its crest on.

    The wedge takes the loads of the `ground`. A coefficient takes the `surcharge`, and only if the ground is
    `evenly_loaded` by that alone.
    """

    ground: Ground
    surcharge: Value
    evenly_loaded: bool = True
    water_level: float = 0.0


@dataclass(frozen=True, kw_only=True)
class Plane:
    """Where earth pressure acts: from `foot` up to the ground at x = `top`.

    A `virtual` back lies within the soil. Any other is a face of concrete, which may have a `drainage_mat`.
    """

    foot: Point
    top: float
    virtual: bool
    drainage_mat: bool = False


@dataclass(frozen=True)
class Thrust:
    """`inclination` is downward from the horizontal. Without one, the thrust is horizontal."""

    name: str
    force: Value
    at: Point
    inclination: Value | None
