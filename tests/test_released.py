"""All that a release offered is still there, and its projects give the same results. See tests/surface.py."""

import json
from fnmatch import fnmatchcase
from pathlib import Path

import pytest

import jibandoc

from . import surface
from .corrections import CORRECTIONS

RELEASES = sorted((Path(__file__).parent / "frozen/releases").iterdir())
PROJECTS = [path for release in RELEASES for path in sorted(release.glob("projects/*"))]

each_release = pytest.mark.parametrize("release", RELEASES, ids=lambda path: path.name)


def frozen(release, name):
    return json.loads((release / f"{name}.json").read_text("utf-8"))


def differences(old, new, place=""):
    """Where `new` does not hold all of `old`. An object may gain keys; a number may move in its last digits."""
    if isinstance(old, dict) and isinstance(new, dict):
        for key, value in old.items():
            yield from differences(value, new[key], f"{place}/{key}") if key in new else [f"{place}/{key} is gone"]
    elif isinstance(old, list) and isinstance(new, list) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, f"{place}/{index}")
    elif new != (pytest.approx(old, rel=1e-6, abs=1e-9) if isinstance(old, float) else old):
        yield f"{place}: {old!r} became {new!r}"


def moves(before, after):
    """What a release said of an item and this version does not: its verdict, values by key, and checks by label.

    An item may gain values and checks, and reasons, warnings and clauses may be reworded.
    """
    assert before.keys() <= after.keys()
    assert all(step.keys() <= after["steps"][0].keys() for step in before["steps"])
    if before["verdict"] != after["verdict"]:
        yield f"verdict {after['verdict']}"
    for key, quantity in before["values"].items():
        assert after["values"][key]["unit"] == quantity["unit"]
        if any(differences(quantity, after["values"][key])):
            yield f"value {key}"
    checks = {check["label"]: check for check in after["checks"]}
    for check in before["checks"]:
        now = checks.get(check["label"])
        assert now is None or check.keys() <= now.keys()
        if now is None or now["verdict"] != check["verdict"]:
            yield f"verdict of {check['label']}"
        elif any(differences({part: check[part] for part in ("demand", "capacity", "ratio")}, now)):
            yield f"numbers of {check['label']}"


@pytest.mark.parametrize("folder", PROJECTS, ids=lambda path: f"{path.parts[-3]}-{path.name}")
def test_a_project_gives_its_released_results_but_for_the_listed_corrections(folder):
    release = folder.parent.parent
    old, new = frozen(release, f"results/{folder.name}"), surface.results_without_steps(folder / "project.json")
    assert old.keys() <= new.keys() and old["format"] == new["format"]
    for before, after in zip(old["items"], new["items"], strict=True):
        assert (before["id"], before["type"]) == (after["id"], after["type"])
        name = f"{folder.name}/{before['id']}"
        allowed = [
            pattern
            for correction in CORRECTIONS[release.name]
            if any(fnmatchcase(name, item) for item in correction.items)
            for pattern in correction.moves
        ]
        found = list(moves(before, after))
        assert [move for move in found if not any(fnmatchcase(move, pattern) for pattern in allowed)] == [], name
        assert [pattern for pattern in allowed if not any(fnmatchcase(move, pattern) for move in found)] == [], name


def narrowed(old, new, place=""):
    """Where a schema refuses what it accepted, or has lost a name or changed a default."""
    for key, value in old.items():
        if key in ("description", "title", "required"):
            continue
        if key not in new:
            yield f"{place}/{key} is gone"
        elif key in ("properties", "$defs"):
            for name, part in value.items():
                yield from narrowed(part, new[key].get(name, {}), f"{place}/{name}")
        elif key == "anyOf":
            lost = [part for part in value if all(any(narrowed(part, other)) for other in new[key])]
            yield from (f"{place} no longer takes {part}" for part in lost)
        elif key in ("items", "additionalProperties") and isinstance(value, dict):
            yield from narrowed(value, new[key], f"{place}/{key}")
        elif key in ("enum", "type") and isinstance(value, list):
            yield from (f"{place} no longer takes {choice}" for choice in value if choice not in new[key])
        else:
            yield from differences(value, new[key], f"{place}/{key}")
    yield from (
        f"{place}/{name} is now required" for name in new.get("required", ()) if name not in old.get("required", ())
    )


@each_release
def test_the_schema_keeps_its_names_and_accepts_what_it_did(release):
    assert list(narrowed(frozen(release, "schema"), jibandoc.schema())) == []


@each_release
def test_commands_keep_their_arguments_and_options(release):
    old, new = frozen(release, "commands"), surface.commands()
    assert list(differences(old, new)) == []
    for name, command in old.items():
        added = new[name]["options"].keys() - command["options"].keys()
        assert not any(new[name]["options"][option]["required"] for option in added)


@each_release
def test_the_api_keeps_its_names_and_parameters(release):
    new = surface.api()
    for name, old in frozen(release, "api").items():
        kept, added = (
            new[name]["parameters"][: len(old["parameters"])],
            new[name]["parameters"][len(old["parameters"]) :],
        )
        assert kept == old["parameters"], name
        assert not any(required for _, _, required in added), name
        assert set(old["methods"]) <= set(new[name]["methods"]), name


@each_release
def test_tables_accept_their_headings(release):
    readers = surface.table_headings()
    for table, columns in frozen(release, "headings").items():
        assert {word: (readers[table].read(word) or [None])[0] for word in columns} == columns


@each_release
def test_choices_keep_their_japanese_names(release):
    models = surface.schema_models()
    for place, names in frozen(release, "choices").items():
        model, field = place.split(".")
        assert {name: models[model].about(field).parse(name) for name in names} == names


def test_the_comparisons_notice_a_change():
    assert list(differences({"a": [1.0, "x"], "b": 1}, {"a": [1.00001, "x"], "c": 1})) == [
        "/a/0: 1.0 became 1.00001",
        "/b is gone",
    ]
    old = {"properties": {"a": {"enum": [1, 2], "default": 1}}}
    new = {"properties": {"a": {"enum": [1, 3], "default": 3}}, "required": ["a"]}
    assert len(list(narrowed(old, new))) == 3
