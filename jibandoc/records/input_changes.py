"""What differs between two projects' inputs."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from difflib import SequenceMatcher
from itertools import zip_longest
from typing import Any

from ..calc import Model, trimmed
from ..ground import Boring, Sounding, Stratum
from ..project.model import Project
from .pairing import numbered, paired, same
from .record import sha256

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


def _compare(kind: str, owner: str, part: str, old: Fields, new: Fields) -> Iterator[InputChange]:
    for field, (label, _, unit) in (old | new).items():
        before, after = (side[field][1] if field in side else None for side in (old, new))
        if not same(before, after):
            yield InputChange(kind, owner, part, field, label, before, after, unit)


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
        fields: Fields = {key: (label, getattr(boring, key), unit) for key, label, unit in rows}
        return fields | {"no_water": ("水位なしの記録", boring.no_water, "")}

    def tests(boring: Boring) -> dict[str, Fields]:
        return {_DEPTH.format(trimmed(t.depth, 2)): _fields(t.record) | {"n": ("N値", t.n, "")} for t in boring.tests}

    def samples(boring: Boring) -> dict[str, Fields]:
        return numbered((_DEPTH.format(trimmed(sample.top, 2)), _fields(sample)) for sample in boring.samples)

    yield from _compare("boring", name, "", header(old), header(new))
    for part, before, after in _layers(old.strata, new.strata):
        yield from _compare("layer", name, part, before, after)
    for kind, records in (("test", tests), ("sample", samples)):
        for part, first, second in paired(records(old), records(new)):
            yield from _compare(kind, name, part, first or {}, second or {})


def _sounding(name: str, old: Sounding, new: Sounding) -> Iterator[InputChange]:
    def readings(sounding: Sounding) -> dict[str, Fields]:
        return {
            _DEPTH.format(trimmed(interval.bottom, 2)): {
                "load": ("荷重", interval.load, "kN"),
                "nsw": ("Nsw", interval.nsw, ""),
                "soil": ("推定土質", interval.soil or None, ""),
            }
            for interval in sounding.intervals
        }

    def header(sounding: Sounding) -> Fields:
        return {
            "elevation": ("地盤高", sounding.elevation, "m"),
            "datum": ("地盤高の基準", sounding.datum or None, ""),
            "water_depth": ("地下水位", sounding.water_depth, "m"),
            "no_water": ("水位なしの記録", sounding.no_water or None, ""),
        }

    yield from _compare("sounding", name, "", header(old), header(new))
    for part, before, after in paired(readings(old), readings(new)):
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
        for name, before, after in paired(first, second):
            if before and after:
                changes += compare(name, before, after)
            else:
                changes.append(
                    InputChange(kind, name, "", "", "全体", "あり" if before else None, "あり" if after else None, "")
                )
    return changes
