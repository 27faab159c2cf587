"""Where a boring is assessed, and the range of depth that each place stands for."""

import math
from dataclasses import dataclass
from itertools import pairwise

from ...calc import InputError, Problem
from ...ground import Boring, Reading, Stratum
from ...standards import aij_foundations as aij
from .model import Liquefaction


@dataclass(frozen=True)
class Point:
    """`excluded` says why the soil there is not of a kind that liquefies; else `fines` is known."""

    depth: float
    top: float
    bottom: float
    stratum: Stratum
    n: float
    fines: Reading | None
    excluded: str


def points_of(item: Liquefaction, boring: Boring, water: float) -> tuple[list[Point], list[Stratum]]:
    """The saturated tests down to 20 m, and the layers that might liquefy but have no such test."""
    points: list[Point] = []
    untested: list[Stratum] = []
    problems: list[Problem] = []
    beds: dict[tuple[float, float], list[Stratum]] = {}
    for stratum in boring.strata:
        beds.setdefault(boring.bed(stratum), []).append(stratum)
    for (bed_top, bed_bottom), strata in beds.items():
        top, bottom = max(bed_top, water), min(bed_bottom, aij.DEEPEST)
        if bottom <= top:
            continue
        places = _places(boring, strata, top, bottom)
        if not places and not _exclusion(item, boring, strata[0], (top + bottom) / 2):
            untested.append(strata[0])
        edges = [top, *(min((a[0] + b[0]) / 2, bottom) for a, b in pairwise(places)), bottom]
        for (depth, stratum, n), (upper, lower) in zip(places, pairwise(edges), strict=False):
            inside = min(depth, stratum.bottom - 1e-6)
            excluded, fines = _exclusion(item, boring, stratum, inside), boring.reading("fines", inside)
            if not excluded and fines is None:
                if item.assumed_fines is None:
                    problems.append(_without_fines(stratum))
                    continue
                fines = Reading(item.assumed_fines, "specified")
            points.append(Point(depth, upper, lower, stratum, n, fines, excluded))
    if problems:
        raise InputError(problems)
    return points, untested


def _places(boring: Boring, strata: list[Stratum], top: float, bottom: float) -> list[tuple[float, Stratum, float]]:
    """Depth, stratum and N. A layer with a specified N and no test is assessed about every metre."""
    places = []
    for stratum in strata:
        own = stratum.data.n
        tests = [
            t for t in boring.tests if t.depth <= boring.depth and boring.stratum_at(round(t.middle, 6)) is stratum
        ]
        found = [(t.level, stratum, t.n if own is None else own) for t in tests if top < t.level <= aij.DEEPEST]
        upper, lower = max(stratum.top, top), min(stratum.bottom, bottom)
        if not found and own is not None and lower > upper:
            count = math.ceil(lower - upper - 1e-9) or 1
            found = [(upper + (lower - upper) * (i + 0.5) / count, stratum, own) for i in range(count)]
        places += found
    if not places and (nearest := boring.reading("n", middle := (top + bottom) / 2)):
        # The layer was tested only above the water or below 20 m.
        return [(middle, boring.stratum_at(middle), nearest.number)]
    return places


def _exclusion(item: Liquefaction, boring: Boring, stratum: Stratum, depth: float) -> str:
    if stratum.data.liquefiable is False:
        return "設計者の指定"
    if stratum.soil == "rock":
        return "岩"
    fines, clay, plasticity = (boring.reading(name, depth) for name in ("fines", "clay_content", "plasticity_index"))
    limits = ((fines, aij.MOST_FINES), (clay, aij.MOST_CLAY), (plasticity, aij.MOST_PLASTICITY))
    if any(reading and reading.number <= most for reading, most in limits):
        return ""
    if fines and (clay or plasticity):
        return "細粒で塑性が高い"
    return "粘性土" if stratum.soil == "clay" and item.untested_clay == "exclude" else ""


def _without_fines(stratum: Stratum) -> Problem:
    return Problem(
        f"{stratum.label}に細粒分含有率がなく、液状化を判定できません。",
        f"試験値か {stratum.override_line('fines', 10)} を加えるか、"
        '"assumed_fines"（0 が最も安全側）で仮定する値を選んでください。',
        "boring",
    )
