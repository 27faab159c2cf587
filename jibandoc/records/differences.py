"""What differs between two projects' inputs, and between two sets of results."""

import math
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any, TypeVar

from ..calc import Model, trimmed
from ..ground import Boring, Sounding, Stratum
from ..project.model import Project
from .record import Item, Results, sha256

T = TypeVar("T")

# For each field: its Japanese label, its value and its unit.
Fields = dict[str, tuple[str, Any, str]]

_DEPTH = "深度 {} m"


@dataclass(frozen=True)
class InputChange:
    """`owner` is the name of the boring, sounding, method or item. None stands for what is absent."""

    kind: str
    owner: str
    part: str
    field: str
    label: str
    old: Any
    new: Any
    unit: str


@dataclass(frozen=True)
class VerdictChange:
    """Of an item as a whole if `check` is empty."""

    item: str
    check: str
    old: str | None
    new: str | None


@dataclass(frozen=True)
class ResultChange:
    """Of a published value, or of the 検定比 of a check."""

    item: str
    key: str
    is_ratio: bool
    old: float | None
    new: float | None
    unit: str


def _fields(model: Model, prefix: str = "", label: str = "") -> Fields:
    found: Fields = {}
    for name in type(model).model_fields:
        value, title = getattr(model, name), f"{label}{model.about(name).label}"
        if isinstance(value, Model):
            found |= _fields(value, f"{prefix}{name}.", f"{title} ")
        elif isinstance(value, list) and value and isinstance(value[0], Model):
            for index, element in enumerate(value):
                found |= _fields(element, f"{prefix}{name}[{index}].", f"{title}{index + 1} ")
        elif value not in (None, [], {}):
            found[prefix + name] = title, value.isoformat() if hasattr(value, "isoformat") else value, model.unit(name)
    return found


def _same(old: Any, new: Any) -> bool:
    if isinstance(old, int | float) and isinstance(new, int | float):
        return math.isclose(old, new, rel_tol=1e-9, abs_tol=1e-9)
    return bool(old == new)


def _compare(kind: str, owner: str, part: str, old: Fields, new: Fields) -> Iterator[InputChange]:
    for field, (label, _, unit) in (old | new).items():
        before, after = (side[field][1] if field in side else None for side in (old, new))
        if not _same(before, after):
            yield InputChange(kind, owner, part, field, label, before, after, unit)


def _paired(old: Mapping[str, T], new: Mapping[str, T]) -> Iterator[tuple[str, T | None, T | None]]:
    return ((key, old.get(key), new.get(key)) for key in {**old, **new})


def _numbered(pairs: Iterable[tuple[str, T]]) -> dict[str, T]:
    """Keys that repeat are told apart by their turn."""
    seen: Counter[str] = Counter()
    found = {}
    for key, value in pairs:
        seen[key] += 1
        found[key if seen[key] == 1 else f"{key} ({seen[key]})"] = value
    return found


def _layers(old: Sequence[Stratum], new: Sequence[Stratum]) -> Iterator[tuple[str, Fields, Fields]]:
    """Aligned by name, so that one inserted layer does not make all below it differ."""

    def fields(stratum: Stratum | None) -> Fields:
        return _fields(stratum.data.model_copy(update={"soil": stratum.soil, "top": None})) if stratum else {}

    matcher = SequenceMatcher(None, [s.name for s in old], [s.name for s in new], autojunk=False)
    for _, a, b, c, d in matcher.get_opcodes():
        for before, after in zip_longest(old[a:b], new[c:d]):
            named = after or before
            yield f"第{named.number}層 {named.name}" if named else "", fields(before), fields(after)


def _boring(name: str, old: Boring, new: Boring) -> Iterator[InputChange]:
    def header(boring: Boring) -> Fields:
        rows = (("name", "ボーリング名", ""), ("elevation", "孔口標高", "m"), ("water_depth", "地下水位", "m"))
        return {key: (label, getattr(boring, key), unit) for key, label, unit in rows}

    def tests(boring: Boring) -> dict[str, Fields]:
        return {_DEPTH.format(trimmed(t.depth, 2)): _fields(t.record) | {"n": ("N値", t.n, "")} for t in boring.tests}

    def samples(boring: Boring) -> dict[str, Fields]:
        return _numbered((_DEPTH.format(trimmed(sample.top, 2)), _fields(sample)) for sample in boring.samples)

    yield from _compare("boring", name, "", header(old), header(new))
    for part, before, after in _layers(old.strata, new.strata):
        yield from _compare("layer", name, part, before, after)
    for kind, records in (("test", tests), ("sample", samples)):
        for part, first, second in _paired(records(old), records(new)):
            yield from _compare(kind, name, part, first or {}, second or {})


def _sounding(name: str, old: Sounding, new: Sounding) -> Iterator[InputChange]:
    def readings(sounding: Sounding) -> dict[str, Fields]:
        return {
            _DEPTH.format(trimmed(i.bottom, 2)): {"load": ("荷重", i.load, "kN"), "nsw": ("Nsw", i.nsw, "")}
            for i in sounding.intervals
        }

    for part, before, after in _paired(readings(old), readings(new)):
        yield from _compare("sounding", name, part, before or {}, after or {})


def input_changes(old: Project, new: Project) -> list[InputChange]:
    """Of the inputs as they were read: another unit or file format for the same value is no change."""

    def models(kind: str) -> Any:
        return lambda name, before, after: _compare(kind, name, "", _fields(before), _fields(after))

    def items(project: Project) -> dict[str, Model]:
        return {entry.item.id: entry.item for entry in project.entries}

    def general(project: Project) -> Fields:
        added = project.additions
        found = _fields(project.info) | _fields(added.office, "office.")
        files = {f"office.templates/{name}": (name, text.encode()) for name, (_, text) in added.overrides.items()}
        if added.logo:
            files["office.logo.sha256"] = "ロゴ", added.logo.content
        for index, (note, image) in enumerate(added.notes):
            found |= _fields(note, f"notes[{index}].", f"注記{index + 1} ")
            if image:
                files[f"notes[{index}].picture.sha256"] = f"注記{index + 1} 図", image.content
        return found | {key: (f"{label}の SHA-256", sha256(content), "") for key, (label, content) in files.items()}

    changes = list(_compare("project", "", "", general(old), general(new)))
    groups: list[tuple[str, Mapping[str, Any], Mapping[str, Any], Any]] = [
        ("boring", old.borings, new.borings, _boring),
        ("sounding", old.soundings, new.soundings, _sounding),
        ("method", old.methods, new.methods, models("method")),
        ("item", items(old), items(new), models("item")),
    ]
    for kind, first, second, compare in groups:
        for name, before, after in _paired(first, second):
            if before and after:
                changes += compare(name, before, after)
            else:
                changes.append(
                    InputChange(kind, name, "", "", "全体", "あり" if before else None, "あり" if after else None, "")
                )
    return changes


def result_changes(old: Results, new: Results) -> tuple[list[VerdictChange], list[ResultChange]]:
    verdicts, results = [], []
    for id, before, after in _paired(*({item.id: item for item in side.items} for side in (old, new))):
        if (before and before.verdict) != (after and after.verdict):
            verdicts.append(VerdictChange(id, "", before.verdict if before else None, after.verdict if after else None))
        if not (before and after):
            continue
        for label, a, b in _paired(
            *(_numbered((check.label, check) for check in item.checks) for item in (before, after))
        ):
            if (a and a.verdict) != (b and b.verdict):
                verdicts.append(VerdictChange(id, label, a.verdict if a else None, b.verdict if b else None))
            if a and b and not _same(a.ratio, b.ratio):
                results.append(ResultChange(id, label, True, a.ratio, b.ratio, ""))
        for key, p, q in _paired(before.values, after.values):
            unit = q.unit if q else p.unit if p else ""
            if not _same(p and p.value, q and q.value):
                results.append(ResultChange(id, key, False, p.value if p else None, q.value if q else None, unit))
    return verdicts, results


def changed_steps(old: Item | None, new: Item) -> list[bool]:
    """For each step of the new item, whether its printed result is new."""

    def printed(item: Item | None) -> dict[str, str]:
        return _numbered((f"{step.symbol} {step.name}", step.result) for step in (item.steps if item else ()))

    before = printed(old)
    return [before.get(key) != result for key, result in printed(new).items()]
