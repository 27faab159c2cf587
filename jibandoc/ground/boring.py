"""A boring ready for design: classified strata, and each property as a step profile over depth."""

import json
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import groupby, pairwise
from typing import Any, Literal

from ..calc import InputError, Problem, refusal, trimmed
from ..calc.fields import normal
from .beds import Bed, least_between, share_out
from .grading import GRADINGS, Specimen
from .models import Layer, Log, Override, Sample
from .penetration import Test, interpret
from .soil import Soil, texture

Origin = Literal["measured", "converted", "borrowed", "estimated", "assumed", "specified", "default"]

ORIGINS: dict[Origin, str] = {
    "measured": "実測",
    "converted": "換算",  # an N from a drive that was not 30 cm
    "borrowed": "代用",  # from a test at another depth
    "estimated": "推定",
    "assumed": "仮定",
    "specified": "指定",
    "default": "既定",
}
TOLERANCE = 1e-6  # m
JUST_PAST = 1.5  # m: how far below the end of a log a base or a tip may lie and still be bracketed


class ShortLog(InputError):
    """A calculation needs the ground just past the end of a log, down to `depth`."""

    def __init__(self, problems: Iterable[Problem], boring: str, depth: float) -> None:
        super().__init__(problems)
        self.boring, self.depth = boring, depth


@dataclass(frozen=True)
class Reading:
    number: float
    origin: Origin


# The depths at which a property changes, and its value above, between and below them.
Profile = tuple[list[float], list[Reading]]


@dataclass(slots=True, eq=False)
class Stratum:
    """In a completed boring, it may have an `assumed_n`, and a reason for which it is `uncounted` for a pile."""

    number: int
    top: float
    bottom: float
    soil: Soil
    data: Layer
    overridden: frozenset[str] = frozenset()
    assumed_n: float | None = None
    uncounted: str = ""

    @property
    def name(self) -> str:
        return self.data.name or "（名称なし）"

    @property
    def granular(self) -> bool:
        return self.soil in ("sand", "gravel")

    @property
    def label(self) -> str:
        return f"第{self.number}層 {self.name}（{trimmed(self.top, 2)}～{trimmed(self.bottom, 2)} m）"

    def override_line(self, name: str) -> str:
        """For an error message: the shape of what gives this layer a value. It offers no value."""
        where = {"depth": f"{trimmed((self.top + self.bottom) / 2, 0, 3)} m"}
        placeholder = "<sand、gravel、clay、rock のいずれか>" if name == "soil" else "<値>"
        entry = ({"name": self.data.name} if name == "soil" and self.data.name else where) | {name: placeholder}
        return f'"overrides": [{json.dumps(entry, ensure_ascii=False)}]'


@dataclass(frozen=True)
class Slice:
    """A depth range within one stratum, over which the properties that were asked for are constant."""

    top: float
    bottom: float
    stratum: Stratum
    readings: dict[str, Reading]

    @property
    def thickness(self) -> float:
        return round(self.bottom - self.top, 9)

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    @property
    def range(self) -> str:
        return f"{trimmed(self.top, 2, 4)}～{trimmed(self.bottom, 2, 4)}"


@dataclass(eq=False)
class Boring:
    """`notes` lists every assumption that was made in reading it.

    Without a `water_depth`, `no_water` tells a hole that was found dry from one that has no record.
    In a completed boring either may be assumed, and `assumed_fines` serves soil that has no fines content.
    """

    id: str
    name: str | None
    elevation: float | None
    water_depth: float | None
    strata: list[Stratum]
    tests: list[Test]
    samples: list[Sample]
    notes: list[str]
    source: str = ""
    overridden: frozenset[str] = frozenset()
    no_water: bool = False
    water_assumed: bool = False
    assumed_fines: float = 0
    _profiles: dict[tuple[Bed, str], Profile] = field(default_factory=dict)

    @property
    def depth(self) -> float:
        return self.strata[-1].bottom

    @property
    def logged_depth(self) -> float:
        """Without any ground that is assumed below the log."""
        return self.depth

    def stratum_at(self, depth: float) -> Stratum:
        """At a boundary, the stratum below it."""
        return self.strata[min(bisect_right(self.strata, depth, key=lambda s: s.bottom), len(self.strata) - 1)]

    def reach(self, depth: float, what: str, place: str, foundation: float | None = None) -> None:
        """Refuse a calculation that needs ground below the log. `foundation` is its base or tip, if that is higher."""
        if depth <= self.depth + TOLERANCE:
            return
        problem = Problem(
            f"{what}が深度 {trimmed(depth, 2, 3)} m に及び、"
            f"ボーリング {self.id} の下端（{trimmed(self.logged_depth, 2)} m）より深くなります。",
            "深さや寸法を見直すか、より深いボーリングを指定してください。",
            place,
        )
        if (depth if foundation is None else foundation) <= self.logged_depth + JUST_PAST + TOLERANCE:
            raise ShortLog([problem], self.id, depth)
        raise InputError([problem])

    def reading(self, name: str, depth: float) -> Reading | None:
        cuts, readings = self._profile(self.stratum_at(depth), name)
        return readings[bisect_right(cuts, depth)] if readings else None

    def tested(self, name: str, depth: float) -> Reading | None:
        """What the tests say at a depth, whatever is specified for the layer."""
        cuts, readings = self._tested_profile(self.stratum_at(depth), name)
        return readings[bisect_right(cuts, depth)] if readings else None

    def borrowed_n(self, stratum: Stratum) -> float | None:
        """For a layer without a test of its own that a drive reached into: the least N of the tests around it."""
        # The drives that begin above `first` end above the layer.
        first = bisect_left(self.tests, stratum.top, key=lambda test: test.end)
        near = self.tests[first : bisect_left(self.tests, stratum.bottom, key=lambda test: test.depth)]
        if not any(2 * test.middle - test.depth > stratum.top + TOLERANCE for test in near):
            return None
        above = self.tests[max(first - 1, 0) : first] + [test for test in near if test.middle < stratum.top]
        below = first + sum(test.middle < stratum.top for test in near)
        return min(test.n for test in (*above[-1:], *self.tests[below : below + 1]))

    def slices(self, top: float, bottom: float, *names: str, cuts: Iterable[float] = ()) -> list[Slice]:
        """Cut a depth range at the strata, at each change of the named properties, and at `cuts`."""
        kept = {round(cut, 6) for cut in cuts}
        inner = list(kept)
        first = bisect_right(self.strata, top, key=lambda stratum: stratum.bottom)
        for stratum in self.strata[first : bisect_left(self.strata, bottom, key=lambda stratum: stratum.top)]:
            inner.append(stratum.bottom)
            for name in names:
                changes, _ = self._profile(stratum, name)
                start = max(bisect_right(changes, stratum.top), bisect_left(changes, top))
                inner += changes[start : min(bisect_left(changes, stratum.bottom), bisect_right(changes, bottom))]
        edges = sorted({round(z, 6) for z in (top, bottom, *inner) if top <= z <= bottom})
        slices: list[Slice] = []
        for upper, lower in pairwise(edges):
            middle = (upper + lower) / 2
            readings = {name: reading for name in names if (reading := self.reading(name, middle))}
            stratum = self.stratum_at(middle)
            if slices and (slices[-1].stratum, slices[-1].readings) == (stratum, readings) and upper not in kept:
                upper = slices.pop().top
            slices.append(Slice(upper, lower, stratum, readings))
        return slices

    def _profile(self, stratum: Stratum, name: str) -> Profile:
        """A layer's own value wins over its tests."""
        if (own := getattr(stratum.data, name)) is not None:
            return [], [Reading(own, "specified")]
        if name == "n" and stratum.assumed_n is not None:
            return [], [Reading(stratum.assumed_n, "assumed")]
        return self._tested_profile(stratum, name)

    def _tested_profile(self, stratum: Stratum, name: str) -> Profile:
        bed = self._beds[stratum.number - 1]
        if (bed, name) not in self._profiles:
            self._profiles[bed, name] = _graded(bed, name) if name in GRADINGS else _nearest(bed, name)
        return self._profiles[bed, name]

    def specimens(self, stratum: Stratum, name: str) -> list[Specimen]:
        """Where one of the `GRADINGS` was measured in a stratum's bed."""
        return self._beds[stratum.number - 1].specimens(name)

    def bed(self, stratum: Stratum) -> tuple[float, float]:
        """The top and bottom of the adjacent strata of one name and class, which share their tests."""
        bed = self._beds[stratum.number - 1]
        return bed.top, bed.bottom

    @cached_property
    def _beds(self) -> list[Bed]:
        """The bed of each stratum. A test begun within the log belongs to the log."""
        groups = [list(alike) for _, alike in groupby(self.strata, lambda stratum: (stratum.data.name, stratum.soil))]
        beds = [Bed(group[0].top, group[-1].bottom) for group in groups]
        tests = [test for test in self.tests if test.depth <= self.depth + TOLERANCE]
        share_out(beds, tests, [sample for sample in self.samples if sample.top < self.depth])
        return [bed for bed, group in zip(beds, groups, strict=True) for _ in group]


def _nearest(bed: Bed, name: str) -> Profile:
    """Each test stands for the part of its bed nearest to it. Of two at one depth, the lesser counts."""
    if name == "n":
        found = [(test.level, n_reading(test)) for test in bed.tests]
    else:
        numbers = ((sample.middle, getattr(sample, name, None)) for sample in bed.samples)
        found = [(depth, Reading(number, "measured")) for depth, number in numbers if number is not None]
    points: dict[float, Reading] = {}
    for depth, reading in sorted(found, key=lambda pair: pair[1].number):
        points.setdefault(round(depth, 6), reading)
    depths = sorted(points)
    return [(upper + lower) / 2 for upper, lower in pairwise(depths)], [points[depth] for depth in depths]


def _graded(bed: Bed, name: str) -> Profile:
    if not (found := bed.specimens(name)):
        return [], []
    cuts = sorted({depth for specimen in found for depth in (specimen.top, specimen.bottom)})
    return cuts, [Reading(number, "measured" if own else "borrowed") for number, own in least_between(cuts, found)]


def n_reading(test: Test) -> Reading:
    return Reading(test.n, "converted" if test.converted else "measured")


def assemble(id: str, log: Log, notes: Iterable[str] = (), overrides: Sequence[Override] = ()) -> Boring:
    """Classify a valid log and apply the designer's overrides."""
    notes = list(notes)
    strata: list[Stratum] = []
    top = 0.0
    for layer in log.layers:
        if layer.bottom <= top:
            notes.append(f"深度 {trimmed(top, 2)} m の「{layer.name}」は層厚が 0 のため除きました。")
            continue
        strata.append(Stratum(len(strata) + 1, top, layer.bottom, layer.soil or texture(layer.name).soil, layer))
        top = layer.bottom
    if not strata:
        raise refusal("厚さのある地層がありません。", "層の下端深度を確かめてください。", "layers")
    _override(strata, overrides)
    for stratum in strata:
        if stratum.soil == "unknown" and stratum.data.soil is None:
            notes.append(
                f"{stratum.label}は土質を判定できず、土質区分の指定もないため、砂質土と粘性土の両方で検討します。"
            )
    tests = _tests(log, notes)
    if beyond := [trimmed(test.depth, 2) for test in tests if test.depth > top + TOLERANCE]:
        notes.append(f"深度 {'、'.join(beyond)} m の試験は最下層より深いため、図示だけして計算には用いません。")
    if log.no_water and log.water_depth is not None:
        notes.append(f"「水位なし」の記録や指定もありますが、地下水位 {trimmed(log.water_depth, 2)} m を用いました。")
    no_water = log.no_water and log.water_depth is None
    return Boring(id, log.name, log.elevation, log.water_depth, strata, tests, log.samples, notes, no_water=no_water)


def _tests(log: Log, notes: list[str]) -> list[Test]:
    tests: dict[float, Test] = {}
    for record in log.spt:
        test, assumption = interpret(record)
        if test and record.n is not None and record.blows is not None and abs(record.n - test.n) > 0.5:
            test.n = min(test.n, record.n)
            assumption = f"N値 {trimmed(record.n)} と打撃回数・貫入量による値のうち小さい方を用いました"
        if test and record.depth in tests:
            test = min(test, tests[record.depth], key=lambda t: t.n)
            assumption = f"記録が重複しているため、N値の小さい方（{test.raw}）を用いました"
        if test:
            tests[record.depth] = test
        if assumption:
            notes.append(f"深度 {trimmed(record.depth, 2)} m の標準貫入試験は、{assumption}。")
    return [tests[depth] for depth in sorted(tests)]


def _override(strata: list[Stratum], overrides: Sequence[Override]) -> None:
    """Where two overrides give a layer the same property, the later one wins."""
    names = [normal(stratum.data.name) for stratum in strata]
    # For each name and each stratum: a property's value, after the position of the override that gave it.
    by_name: dict[str, dict[str, tuple[int, Any]]] = {name: {} for name in names}
    by_depth: list[dict[str, tuple[int, Any]]] = [{} for _ in strata]
    unmatched = []
    for index, override in enumerate(overrides):
        name = None if override.name is None else normal(override.name)
        if override.depth is None:
            target = by_name.get(name or "")
        else:
            at = bisect_right(strata, override.depth, key=lambda stratum: stratum.bottom)
            target = by_depth[at] if at < len(strata) and name in (None, names[at]) else None
        if target is None:
            unmatched.append(f"overrides[{index}]")
        else:
            target.update({key: (index, value) for key, value in override.changes.items()})
    if unmatched:
        listed = "、".join(list(dict.fromkeys(stratum.name for stratum in strata))[:30])
        remedy = f"土質名と深度を柱状図に合わせてください。柱状図の土質名: {listed}"
        raise InputError(Problem("この指定に当てはまる層がありません。", remedy, place) for place in unmatched)
    for stratum, name, own in zip(strata, names, by_depth, strict=True):
        in_order = sorted([*by_name[name].items(), *own.items()], key=lambda change: change[1][0])
        if changes := {key: value for key, (_, value) in in_order}:
            stratum.data = stratum.data.model_copy(update=changes)
            stratum.soil = stratum.data.soil or stratum.soil
            stratum.overridden = frozenset(changes)
