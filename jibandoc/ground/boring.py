"""A boring ready for design: classified strata, and each property as a step profile over depth."""

import json
from bisect import bisect_right
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Literal

from ..calc import InputError, Problem, refusal, trimmed
from ..calc.fields import normal
from .models import Layer, Log, Override, Sample
from .penetration import Test, interpret
from .soil import Soil, texture

Origin = Literal["measured", "estimated", "specified", "default"]

ORIGINS: dict[Origin, str] = {"measured": "実測", "estimated": "推定", "specified": "指定", "default": "既定"}
TOLERANCE = 1e-6  # m


@dataclass(frozen=True)
class Reading:
    number: float
    origin: Origin


@dataclass(slots=True, eq=False)
class Stratum:
    number: int
    top: float
    bottom: float
    soil: Soil
    data: Layer
    overridden: frozenset[str] = frozenset()

    @property
    def name(self) -> str:
        return self.data.name or "（名称なし）"

    @property
    def granular(self) -> bool:
        return self.soil in ("sand", "gravel")

    @property
    def label(self) -> str:
        return f"第{self.number}層 {self.name}（{trimmed(self.top, 2)}～{trimmed(self.bottom, 2)} m）"

    def override_line(self, name: str, example: object) -> str:
        """What to add to the project file to give this layer a value."""
        where = {"depth": f"{trimmed((self.top + self.bottom) / 2, 0, 3)} m"}
        entry = ({"name": self.data.name} if name == "soil" and self.data.name else where) | {name: example}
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
    """`notes` lists every assumption that was made in reading it."""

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
    _profiles: dict[tuple[int, str], tuple[list[float], list[Reading]]] = field(default_factory=dict)

    @property
    def depth(self) -> float:
        return self.strata[-1].bottom

    def stratum_at(self, depth: float) -> Stratum:
        """At a boundary, the stratum below it."""
        return self.strata[min(bisect_right(self.strata, depth, key=lambda s: s.bottom), len(self.strata) - 1)]

    def reach(self, depth: float, what: str, place: str) -> None:
        """Refuse a calculation that needs ground below the log."""
        if depth > self.depth + TOLERANCE:
            raise refusal(
                f"{what}が深度 {trimmed(depth, 2, 3)} m に及び、"
                f"ボーリング {self.id} の下端（{trimmed(self.depth, 2)} m）より深くなります。",
                "深さや寸法を見直すか、より深いボーリングを指定してください。",
                place,
            )

    def reading(self, name: str, depth: float) -> Reading | None:
        cuts, readings = self._profile(self.stratum_at(depth), name)
        return readings[bisect_right(cuts, depth)] if readings else None

    def borrowed_n(self, stratum: Stratum) -> float | None:
        """For a layer without a test of its own that a drive reached into: the least N of the tests around it."""
        if not any(t.depth < stratum.bottom and 2 * t.middle - t.depth > stratum.top + TOLERANCE for t in self.tests):
            return None
        above = [test for test in self.tests if test.middle < stratum.top]
        return min(test.n for test in (*above[-1:], *self.tests[len(above) :][:1]))

    def slices(self, top: float, bottom: float, *names: str, cuts: Iterable[float] = ()) -> list[Slice]:
        """Cut a depth range at the strata, at each change of the named properties, and at `cuts`."""
        kept = {round(cut, 6) for cut in cuts}
        inner = list(kept)
        for stratum in self.strata:
            if stratum.top < bottom and stratum.bottom > top:
                inner.append(stratum.bottom)
                inner += (c for n in names for c in self._profile(stratum, n)[0] if stratum.top < c < stratum.bottom)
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

    def _profile(self, stratum: Stratum, name: str) -> tuple[list[float], list[Reading]]:
        """A layer's own value wins. Otherwise each test stands for the part of its layer nearest to it."""
        if (stratum.number, name) not in self._profiles:
            if (own := getattr(stratum.data, name)) is not None:
                profile: tuple[list[float], list[Reading]] = [], [Reading(own, "specified")]
            else:
                points = self._measurements(name, *self.bed(stratum))
                profile = (
                    [(a + b) / 2 for (a, _), (b, _) in pairwise(points)],
                    [Reading(number, "measured") for _, number in points],
                )
            self._profiles[stratum.number, name] = profile
        return self._profiles[stratum.number, name]

    def bed(self, stratum: Stratum) -> tuple[float, float]:
        """Adjacent strata of one name and class share their tests, so that splitting a layer changes nothing."""

        def alike(index: int) -> bool:
            other = self.strata[index] if 0 <= index < len(self.strata) else None
            return other is not None and (other.data.name, other.soil) == (stratum.data.name, stratum.soil)

        first = last = stratum.number - 1
        while alike(first - 1):
            first -= 1
        while alike(last + 1):
            last += 1
        return self.strata[first].top, self.strata[last].bottom

    def _measurements(self, name: str, top: float, bottom: float) -> list[tuple[float, float]]:
        """By depth; of two at one depth, the lesser. A test begun within the log belongs to the log."""
        tests = (t for t in self.tests if t.depth <= self.depth + TOLERANCE)
        found = [(t.middle, t.level, t.n if name == "n" else getattr(t.record, name, None)) for t in tests]
        found += [(s.middle, s.middle, getattr(s, name, None)) for s in self.samples if s.top < self.depth]
        points: dict[float, float] = {}
        for middle, level, number in found:
            middle, level = round(middle, 6), round(level, 6)
            if number is not None and top <= middle and (middle < bottom or bottom == self.depth):
                points[level] = min(number, points.get(level, number))
        return sorted(points.items())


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
                f"{stratum.label}は土質を判定できず、抵抗を見込みません。区分するには、ボーリングの指定に "
                f"{stratum.override_line('soil', 'sand')} を加えます（sand、gravel、clay、rock のいずれか）。"
            )
    tests = _tests(log, notes)
    if beyond := [trimmed(test.depth, 2) for test in tests if test.depth > top + TOLERANCE]:
        notes.append(f"深度 {'、'.join(beyond)} m の試験は最下層より深いため、図示だけして計算には用いません。")
    return Boring(id, log.name, log.elevation, log.water_depth, strata, tests, log.samples, notes)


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
    problems = []
    for index, override in enumerate(overrides):
        matches = [
            stratum
            for stratum in strata
            if (override.name is None or normal(override.name) == normal(stratum.data.name))
            and (override.depth is None or stratum.top <= override.depth < stratum.bottom)
        ]
        if not matches:
            names = "、".join(list(dict.fromkeys(stratum.name for stratum in strata))[:30])
            remedy = f"土質名と深度を柱状図に合わせてください。柱状図の土質名: {names}"
            problems.append(Problem("この指定に当てはまる層がありません。", remedy, f"overrides[{index}]"))
        for stratum in matches:
            stratum.data = stratum.data.model_copy(update=override.changes)
            stratum.soil = stratum.data.soil or stratum.soil
            stratum.overridden |= override.changes.keys()
    if problems:
        raise InputError(problems)
