"""FL at the safe extremes, for a boring that nobody has assessed. It can rule liquefaction out, and never in."""

import math
from bisect import bisect_left
from dataclasses import dataclass, replace
from weakref import WeakKeyDictionary

from ...calc import InputError, Value
from ...ground import Boring, Reading
from ...standards import aij_foundations, practice
from .safety import Conditions, Safety, least_safe, safety_of
from .site import Gap
from .soils import Soils
from .survey import Exclusion, Part, Place, Point, survey_of, untested_gap

ULTIMATE = Value(aij_foundations.acceleration, aij_foundations.ULTIMATE_ACCELERATION, exact=True)
LEAST = Value(aij_foundations.acceleration, aij_foundations.LEAST_ACCELERATION, exact=True)
MAGNITUDE = Value(aij_foundations.magnitude, aij_foundations.USUAL_MAGNITUDE, exact=True)

_LEVELS_PER_METRE = 10


@dataclass(frozen=True)
class Screening:
    """`passed` do not liquefy even so, and `gaps` are not ruled out.

    `waived` liquefy even on the most favourable reading, in layers of which the designer says that they do not.
    """

    passed: list[Safety]
    gaps: list[Gap]
    exclusions: list[Exclusion]
    waived: list[Safety]


# Every foundation on a boring asks, and so does every trial of a pile selection.
_SCREENINGS: WeakKeyDictionary[Boring, dict[tuple[float, float], Screening]] = WeakKeyDictionary()


def screening_of(boring: Boring, water: float, lowest: float | None = None) -> Screening:
    """The water stands at the depth `water`, or anywhere from there down to `lowest`."""
    levels = water, water if lowest is None else lowest
    by_water = _SCREENINGS.setdefault(boring, {})
    if levels not in by_water:
        by_water[levels] = _screen(boring, *levels)
    return by_water[levels]


def _screen(boring: Boring, water: float, lowest: float) -> Screening:
    level = Value(practice.water_depth, water, exact=True)
    conditions = Conditions(aij_foundations.LIQUEFACTION["2019"], boring, level, MAGNITUDE)
    soils = Soils(boring, assumed_fines=0, lower_tests_win=True)
    survey = survey_of(soils, water)

    trials = [(point, _loose_gap(point)) for point in survey.points]
    trials += [(probe.point, probe.gap) for probe in survey.probes]
    gaps = list(survey.gaps)
    for part in survey.untested:
        if point := _reached_by_a_drive(soils, part):
            trials.append((point, untested_gap(part)))
        else:
            gaps.append(untested_gap(part))
    passed = []
    for point, gap in trials:
        safety = _at_worst_level(conditions, point, lowest)
        if safety is None:
            gaps.append(Gap(point.top, point.bottom, "単位体積重量が小さく、有効土被り圧が正にならない"))
        elif safety.liquefies:
            gaps.append(gap)
        else:
            passed.append(safety)
    return Screening(passed, sorted(gaps, key=lambda gap: gap.top), survey.exclusions, _waived(conditions))


def _at_worst_level(conditions: Conditions, point: Point, lowest: float) -> Safety | None:
    """A deeper level eases the stress ratio but lowers Na, and in dense sand that costs more.

    FL is convex in the logarithm of the effective stress, so it falls to one least value and then rises.
    """
    highest = _safety_if_any(conditions, point, ULTIMATE)
    first = math.floor(max(conditions.water.number, 0) * _LEVELS_PER_METRE) + 1
    last = math.floor(min(lowest, point.place.depth) * _LEVELS_PER_METRE)
    if highest is None or highest.liquefies or last < first or lowest <= conditions.water.number:
        return highest

    def at(step: int) -> Safety:
        level = Value(practice.water_depth, step / _LEVELS_PER_METRE, exact=True)
        return safety_of(replace(conditions, water=level), point, ULTIMATE)

    def rises_below(step: int) -> bool:
        return at(step + 1).factor.number >= at(step).factor.number

    return least_safe([highest, at(first + bisect_left(range(first, last), True, key=rises_below))])


def _loose_gap(point: Point) -> Gap:
    lack = "にはN値がない" if point.place.n.origin == "assumed" else "はN値が十分に大きくない"
    return Gap(point.top, point.bottom, point.place.stratum.label + lack)


def _reached_by_a_drive(soils: Soils, part: Part) -> Point | None:
    """A seam between two tests takes the lesser of their N."""
    n = soils.boring.borrowed_n(part.stratum)
    if n is None:
        return None
    place = Place((part.top + part.bottom) / 2, part.stratum, Reading(n, "borrowed"))
    return Point(part.top, part.bottom, place, Reading(0, "assumed"))


def _waived(conditions: Conditions) -> list[Safety]:
    boring = conditions.boring
    if all(stratum.data.liquefiable is not False for stratum in boring.strata):
        return []
    soils = Soils(boring, assumed_fines=aij_foundations.MOST_FINES, waivers=False)
    points = survey_of(soils, conditions.water.number).points
    found = (_safety_if_any(conditions, p, LEAST) for p in points if p.place.stratum.data.liquefiable is False)
    return [safety for safety in found if safety and safety.liquefies]


def _safety_if_any(conditions: Conditions, point: Point, acceleration: Value) -> Safety | None:
    """Nobody asked for this calculation, so ground that it cannot handle is no input error."""
    try:
        return safety_of(conditions, point, acceleration)
    except (InputError, ArithmeticError):
        return None
