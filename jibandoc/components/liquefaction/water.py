"""The water level at which a boring is least safe against liquefaction."""

import math

from ...calc import InputError, Value
from ...ground import Boring
from ...ground.boring import TOLERANCE
from ...mechanics.roots import maximum
from ...standards import aij_foundations, practice
from .safety import Conditions, safety_of
from .screening import MAGNITUDE, ULTIMATE
from .soils import Soils
from .survey import Point, survey_of

_DECIMALS = 1  # of a level, in m
_STEP = 10.0**-_DECIMALS
_MOST_SEARCHED = 6  # points, of those that are least safe with the water at the surface or just above them


def critical_water(boring: Boring) -> float:
    """The level that gives the least FL, whatever the earthquake. In loose sand it is the surface.

    In denser sand it is not: a higher level lessens the effective stress, so the same N means a denser soil, and the
    resistance then grows faster than the load.
    """
    points = survey_of(Soils(boring), 0).points
    try:
        at_surface = {point: _factor(boring, point, 0) for point in points}
        falling = [point for point in points if _factor(boring, point, _STEP) < at_surface[point]]
        falling.sort(key=lambda point: min(at_surface[point], _factor(boring, point, _just_above(point))))
        found = [(min(at_surface.values(), default=0), 0.0)]
        found += [_least(boring, point) for point in falling[:_MOST_SEARCHED]]
    except (InputError, ArithmeticError):  # soil lighter than water, which the chapters report
        return 0
    _, level = min(found)
    return level


def _just_above(point: Point) -> float:
    """The deepest level at which a point is still saturated."""
    return max(math.floor((point.place.depth - TOLERANCE) / _STEP) * _STEP, 0)


def _least(boring: Boring, point: Point) -> tuple[float, float]:
    """A point's least FL, and the level that gives it."""
    found = maximum(lambda water: -_factor(boring, point, water), 0, _just_above(point), tolerance=_STEP / 2)
    level = round(found, _DECIMALS)
    return _factor(boring, point, level), level


def _factor(boring: Boring, point: Point, water: float) -> float:
    level = Value(practice.water_depth, water, exact=True)
    conditions = Conditions(aij_foundations.LIQUEFACTION["2019"], boring, level, MAGNITUDE)
    return safety_of(conditions, point, ULTIMATE).factor.number
