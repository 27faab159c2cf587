"""Where a boring is assessed, and the range of depth that each place stands for."""

import math
from dataclasses import dataclass, field
from itertools import pairwise

from ...calc import InputError, Problem
from ...calc.rounding import denoised_length
from ...ground import Boring, Reading, Stratum
from ...ground.boring import TOLERANCE
from ...standards import aij_foundations
from .model import Liquefaction

_DEPTH_DECIMALS = 6  # to which a boring places its tests in its layers


@dataclass(frozen=True)
class Place:
    depth: float
    stratum: Stratum
    n: float


@dataclass(frozen=True)
class Point:
    """A place in soil of a kind that liquefies. It stands for the depths from `top` to `bottom`."""

    place: Place
    top: float
    bottom: float
    fines: Reading
    fines_assumed: bool


@dataclass(frozen=True)
class Exclusion:
    """Why the soil at a place is not of a kind that liquefies."""

    stratum: Stratum
    reason: str


@dataclass(frozen=True)
class Survey:
    """The saturated ground down to 20 m. `untested` layers might liquefy, but have no N."""

    points: list[Point] = field(default_factory=list)
    exclusions: list[Exclusion] = field(default_factory=list)
    untested: list[Stratum] = field(default_factory=list)


def survey_of(item: Liquefaction, boring: Boring, water: float) -> Survey:
    survey = Survey()
    problems: list[Problem] = []
    for strata in _beds(boring):
        top, bottom = max(strata[0].top, water, 0), min(strata[-1].bottom, aij_foundations.DEEPEST)
        if bottom <= top:
            continue
        places = _places(boring, strata, top, bottom)
        if not places:
            if _exclusion(item, boring, strata[0], (top + bottom) / 2) is None:
                survey.untested.append(strata[0])
            continue
        between = [min((upper.depth + lower.depth) / 2, bottom) for upper, lower in pairwise(places)]
        for place, (upper, lower) in zip(places, pairwise([top, *between, bottom]), strict=True):
            inside = min(place.depth, place.stratum.bottom - TOLERANCE)
            if exclusion := _exclusion(item, boring, place.stratum, inside):
                survey.exclusions.append(exclusion)
            elif fines := boring.reading("fines", inside):
                survey.points.append(Point(place, upper, lower, fines, fines_assumed=False))
            elif item.assumed_fines is not None:
                assumed = Reading(item.assumed_fines, "specified")
                survey.points.append(Point(place, upper, lower, assumed, fines_assumed=True))
            else:
                problems.append(_without_fines(place.stratum))
    if problems:
        raise InputError(problems)
    return survey


def _beds(boring: Boring) -> list[list[Stratum]]:
    beds: dict[tuple[float, float], list[Stratum]] = {}
    for stratum in boring.strata:
        beds.setdefault(boring.bed(stratum), []).append(stratum)
    return list(beds.values())


def _places(boring: Boring, strata: list[Stratum], top: float, bottom: float) -> list[Place]:
    """In one bed, which is saturated from `top` to `bottom`."""
    places = []
    for stratum in strata:
        places += _tested_places(boring, stratum, top) or _specified_places(stratum, top, bottom)
    middle = (top + bottom) / 2
    if not places and (nearest := boring.reading("n", middle)):
        # The bed was tested only above the water or below 20 m.
        return [Place(middle, boring.stratum_at(middle), nearest.number)]
    return places


def _tested_places(boring: Boring, stratum: Stratum, top: float) -> list[Place]:
    specified = stratum.data.n
    return [
        Place(test.level, stratum, test.n if specified is None else specified)
        for test in boring.tests
        if test.depth <= boring.depth
        and top < test.level <= aij_foundations.DEEPEST
        and boring.stratum_at(round(test.middle, _DEPTH_DECIMALS)) is stratum
    ]


def _specified_places(stratum: Stratum, top: float, bottom: float) -> list[Place]:
    """A layer with a specified N and no test is assessed about every metre."""
    upper, lower = max(stratum.top, top), min(stratum.bottom, bottom)
    if stratum.data.n is None or lower <= upper:
        return []
    count = math.ceil(denoised_length(lower - upper)) or 1
    return [Place(upper + (lower - upper) * (index + 0.5) / count, stratum, stratum.data.n) for index in range(count)]


def _exclusion(item: Liquefaction, boring: Boring, stratum: Stratum, depth: float) -> Exclusion | None:
    if stratum.data.liquefiable is False:
        return Exclusion(stratum, "設計者の指定")
    if stratum.soil == "rock":
        return Exclusion(stratum, "岩")
    fines, clay, plasticity = (boring.reading(name, depth) for name in ("fines", "clay_content", "plasticity_index"))
    limits = (
        (fines, aij_foundations.MOST_FINES),
        (clay, aij_foundations.MOST_CLAY),
        (plasticity, aij_foundations.MOST_PLASTICITY),
    )
    if any(reading and reading.number <= most for reading, most in limits):
        return None
    if fines and (clay or plasticity):
        return Exclusion(stratum, "細粒で塑性が高い")
    if stratum.soil == "clay" and item.untested_clay == "exclude":
        return Exclusion(stratum, "粘性土")
    return None


def _without_fines(stratum: Stratum) -> Problem:
    return Problem(
        f"{stratum.label}に細粒分含有率がなく、液状化を判定できません。",
        f"試験値か {stratum.override_line('fines', 10)} を加えるか、"
        '"assumed_fines"（0 が最も安全側）で仮定する値を選んでください。',
        "boring",
    )
