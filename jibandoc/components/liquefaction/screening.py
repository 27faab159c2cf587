"""FL at the safe extremes, for a boring that nobody has assessed. It can rule liquefaction out, and never in."""

from dataclasses import dataclass
from weakref import WeakKeyDictionary

from ...calc import InputError, Value
from ...ground import Boring, Reading
from ...standards import aij_foundations, practice
from .safety import Conditions, Safety, safety_of
from .site import Gap
from .soils import Soils
from .survey import Exclusion, Part, Place, Point, survey_of, untested_gap

ULTIMATE = Value(aij_foundations.acceleration, aij_foundations.ULTIMATE_ACCELERATION, exact=True)
LEAST = Value(aij_foundations.acceleration, aij_foundations.LEAST_ACCELERATION, exact=True)
MAGNITUDE = Value(aij_foundations.magnitude, aij_foundations.USUAL_MAGNITUDE, exact=True)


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
_SCREENINGS: WeakKeyDictionary[Boring, dict[float, Screening]] = WeakKeyDictionary()


def screening_of(boring: Boring, water: float) -> Screening:
    by_water = _SCREENINGS.setdefault(boring, {})
    if water not in by_water:
        by_water[water] = _screen(boring, water)
    return by_water[water]


def _screen(boring: Boring, water: float) -> Screening:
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
        safety = _safety_if_any(conditions, point, ULTIMATE)
        if safety is None:
            gaps.append(Gap(point.top, point.bottom, "単位体積重量が小さく、有効土被り圧が正にならない"))
        elif safety.liquefies:
            gaps.append(gap)
        else:
            passed.append(safety)
    return Screening(passed, sorted(gaps, key=lambda gap: gap.top), survey.exclusions, _waived(conditions))


def _loose_gap(point: Point) -> Gap:
    return Gap(point.top, point.bottom, f"{point.place.stratum.label}はN値が十分に大きくない")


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
