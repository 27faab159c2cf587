"""Where a boring is assessed, and the range of depth that each place stands for."""

import math
from bisect import bisect_left, bisect_right
from dataclasses import dataclass, field, replace
from itertools import groupby, pairwise

from ...calc import trimmed
from ...calc.rounding import denoised_length
from ...ground import Boring, Reading, Stratum
from ...ground.boring import TOLERANCE, n_reading
from ...ground.grading import GRADINGS
from ...ground.penetration import DRIVE
from ...ground.soil import texture
from ...standards import aij_foundations, liquefied_ground, practice
from .site import Gap, Span
from .soils import Reason, Soils

_DEPTH_DECIMALS = 6  # to which a boring places its tests in its layers


@dataclass(frozen=True)
class Place:
    depth: float
    stratum: Stratum
    n: Reading


@dataclass(frozen=True)
class Point(Span):
    """A place in soil of a kind that liquefies, and the depths that it stands for."""

    place: Place
    fines: Reading


@dataclass(frozen=True)
class Part(Span):
    """Of a stratum."""

    stratum: Stratum


@dataclass(frozen=True)
class Exclusion(Part):
    reason: Reason


@dataclass(frozen=True)
class Probe:
    """A test's N, tried far below the test. It proves no liquefaction there, but if it fails, `gap` is open."""

    point: Point
    gap: Gap


@dataclass(frozen=True)
class Survey:
    """The saturated ground down to 20 m.

    `untested` parts might liquefy but have no N. `gaps` are open whatever the earthquake.
    """

    points: list[Point] = field(default_factory=list)
    exclusions: list[Exclusion] = field(default_factory=list)
    untested: list[Part] = field(default_factory=list)
    probes: list[Probe] = field(default_factory=list)
    gaps: list[Gap] = field(default_factory=list)


def survey_of(soils: Soils, water: float) -> Survey:
    survey = Survey()
    for strata in _beds(soils):
        top, bottom = max(strata[0].top, water, 0), min(strata[-1].bottom, aij_foundations.DEEPEST)
        if top < bottom:
            _survey_bed(survey, soils, strata, Span(top, bottom))
    survey.probes.extend(probe for point in survey.points if (probe := _far_below(point)))
    _survey_below_the_log(survey, soils, water)
    _survey_deep_fill(survey, soils, water)
    return survey


def dry_level(boring: Boring) -> float:
    """A water level that saturates nothing which is surveyed."""
    return max(boring.depth, aij_foundations.DEEPEST)


def untested_gap(part: Part) -> Gap:
    return Gap(part.top, part.bottom, f"{part.stratum.label}にはN値がない")


def _beds(soils: Soils) -> list[list[Stratum]]:
    """Strata that share their tests. What the designer says of one layer never stands for another."""

    def kind(stratum: Stratum) -> tuple[object, ...]:
        fine_grained = (stratum.data.fines or 0) > aij_foundations.MOST_FINES
        return soils.boring.bed(stratum), stratum.data.n, stratum.assumed_n, stratum.data.liquefiable, fine_grained

    return [list(strata) for _, strata in groupby(soils.boring.strata, kind)]


def _survey_bed(survey: Survey, soils: Soils, strata: list[Stratum], saturated: Span) -> None:
    top, bottom = saturated.top, saturated.bottom
    places = _places(soils, strata, saturated)
    if not places:
        pieces = soils.boring.slices(top, bottom, *GRADINGS)
        reasons = [reason for piece in pieces if (reason := soils.exclusion(piece.middle))]
        if len(reasons) < len(pieces):
            survey.untested.append(Part(top, bottom, strata[0]))
        elif reasons:
            survey.exclusions.append(Exclusion(top, bottom, strata[0], reasons[0]))
        return
    between = [min((upper.depth + lower.depth) / 2, bottom) for upper, lower in pairwise(places)]
    for place, (upper, lower) in zip(places, pairwise([top, *between, bottom]), strict=True):
        inside = min(place.depth, place.stratum.bottom - TOLERANCE)
        if reason := soils.exclusion(inside):
            survey.exclusions.append(Exclusion(upper, lower, place.stratum, reason))
        else:
            survey.points.append(Point(upper, lower, place, soils.fines(inside)))


def _places(soils: Soils, strata: list[Stratum], saturated: Span) -> list[Place]:
    places = []
    for stratum in strata:
        places += _tested_places(soils, stratum, saturated.top) or _specified_places(stratum, saturated)
    middle = (saturated.top + saturated.bottom) / 2
    if not places and (nearest := soils.boring.reading("n", middle)):
        # The bed was tested only above the water or below 20 m.
        return [Place(middle, soils.boring.stratum_at(middle), Reading(nearest.number, "borrowed"))]
    return places


def _tested_places(soils: Soils, stratum: Stratum, top: float) -> list[Place]:
    boring, specified = soils.boring, stratum.data.n
    places = []
    # Tests are in order of depth, and one that begins a drive's length above the layer cannot belong to it.
    first = bisect_left(boring.tests, stratum.top - DRIVE / 100, key=lambda test: test.depth)
    last = bisect_right(boring.tests, stratum.bottom, key=lambda test: test.depth)
    for test in boring.tests[first:last]:
        if (
            test.depth <= boring.depth
            and top < test.level <= aij_foundations.DEEPEST
            and boring.stratum_at(round(test.middle, _DEPTH_DECIMALS)) is stratum
        ):
            if specified is None or (soils.lower_tests_win and test.n < specified):
                places.append(Place(test.level, stratum, n_reading(test)))
            else:
                places.append(Place(test.level, stratum, Reading(specified, "specified")))
    return places


def _specified_places(stratum: Stratum, saturated: Span) -> list[Place]:
    """A layer with a specified or an assumed N and no test is assessed about every metre."""
    upper, lower = max(stratum.top, saturated.top), min(stratum.bottom, saturated.bottom)
    number = stratum.assumed_n if stratum.data.n is None else stratum.data.n
    if number is None or lower <= upper:
        return []
    count = math.ceil(denoised_length(lower - upper)) or 1
    n = Reading(number, "assumed" if stratum.data.n is None else "specified")
    return [Place(upper + (lower - upper) * (index + 0.5) / count, stratum, n) for index in range(count)]


def _far_below(point: Point) -> Probe | None:
    """The same N means a looser soil the deeper it lies, so a test cannot vouch for a long stretch below it."""
    top = point.place.depth + liquefied_ground.TEST_PITCH
    if point.bottom - top <= liquefied_ground.TEST_PITCH:
        return None
    below = Span(top, point.bottom)
    reason = f"深度 {below.range} m には試験がなく、上の試験のN値では液状化する"
    return _probe(below, point.place.stratum, point.place.n, point.fines, reason)


def _survey_below_the_log(survey: Survey, soils: Soils, water: float) -> None:
    """The last layer is taken to go on. Soft clay is no base of the deposit, and says nothing of what lies below."""
    boring = soils.boring
    below = Span(max(boring.depth, water), aij_foundations.DEEPEST)
    if below.top >= below.bottom:
        return
    last, end = boring.strata[-1], boring.depth - TOLERANCE
    n, exclusion = soils.reading("n", end), soils.exclusion(end)
    ends = f"柱状図が深度 {trimmed(boring.logged_depth, 2)} m で終わり、"
    goes_on = f"{ends}液状化のおそれのある土がその下に続きうる"
    if exclusion in ("clay", "plastic") and n and n.number <= practice.SOFT_N:
        survey.gaps.append(Gap(below.top, below.bottom, f"{ends}軟弱な粘性土の下の地盤が分からない"))
    elif exclusion:
        survey.exclusions.append(Exclusion(below.top, below.bottom, last, exclusion))
    elif n is None or last.data.liquefiable:
        survey.gaps.append(Gap(below.top, below.bottom, goes_on))
    else:
        survey.probes.append(_probe(below, last, n, soils.fines(end), goes_on))


def _survey_deep_fill(survey: Survey, soils: Soils, water: float) -> None:
    """The depth at which an assessment ends is that of natural ground. Reclaimed ground is as young at any depth."""
    boring, top = soils.boring, max(water, aij_foundations.DEEPEST)
    for piece in boring.slices(top, boring.depth, "n") if top < boring.depth else ():
        n = piece.readings.get("n")
        if n and texture(piece.stratum.name).made_ground and not soils.exclusion(piece.middle):
            reason = f"{piece.stratum.label}は判定する深さより下に続く人工の地盤で、そのN値では液状化する"
            fines = soils.fines(piece.middle)
            survey.probes.append(_probe(Span(piece.top, piece.bottom), piece.stratum, n, fines, reason))


def _probe(span: Span, stratum: Stratum, n: Reading, fines: Reading, reason: str) -> Probe:
    place = Place((span.top + span.bottom) / 2, stratum, replace(n, origin="borrowed"))
    return Probe(Point(span.top, span.bottom, place, fines), Gap(span.top, span.bottom, reason))
