"""The water level at which a boring is least safe against liquefaction."""

from ...calc import InputError, Value
from ...ground import Boring
from ...mechanics.roots import maximum
from ...standards import aij_foundations, practice
from .safety import Conditions, safety_of
from .screening import MAGNITUDE, ULTIMATE
from .soils import Soils
from .survey import Point, survey_of

_DECIMALS = 1  # of a level, in m
_STEP = 10.0**-_DECIMALS
# Above this FL under the ultimate earthquake, no level is worth a run of its own.
_AMPLE = 2.0


def critical_water(boring: Boring) -> float:
    """The level that gives the least FL, whatever the earthquake. In loose sand it is the surface.

    In denser sand it is not: a higher level lessens the effective stress, so the same N means a denser soil, and the
    resistance then grows faster than the load.
    """
    points = survey_of(Soils(boring), 0).points
    try:
        at_surface = {point: _factor(boring, point, 0) for point in points}
        found = [(min([_AMPLE, *at_surface.values()]), 0.0)]
        found += [_least(boring, point) for point in points if _factor(boring, point, _STEP) < at_surface[point]]
    except (InputError, ArithmeticError):  # soil lighter than water, which the chapters report
        return 0
    _, level = min(found)
    return level


def _least(boring: Boring, point: Point) -> tuple[float, float]:
    """A point's least FL, and the level that gives it."""
    deepest = max(point.place.depth - _STEP, 0)
    level = round(maximum(lambda water: -_factor(boring, point, water), 0, deepest, tolerance=2 * _STEP), _DECIMALS)
    return _factor(boring, point, level), level


def _factor(boring: Boring, point: Point, water: float) -> float:
    level = Value(practice.water_depth, water, exact=True)
    conditions = Conditions(aij_foundations.LIQUEFACTION["2019"], boring, level, MAGNITUDE)
    return safety_of(conditions, point, ULTIMATE).factor.number
