"""Unsafe designs that must not pass, most with a sound twin that must. Each file gives its reason."""

import json

import pytest

from .support import ROOT, results, text_of

TRAPS = {path.stem: json.loads(path.read_text("utf-8")) for path in sorted((ROOT / "tests/traps").glob("*.json"))}


def flagged(project, topics):
    checks = (check for item in results(project).items for check in item.checks)
    return [check.key for check in checks if check.topic in topics and check.verdict != "ok"]


@pytest.mark.parametrize("name", TRAPS)
def test_the_unsafe_design_does_not_pass(name):
    trap = TRAPS[name]
    for key, (low, high) in trap.get("bounds", {}).items():
        assert low <= results(trap["unsafe"]).items[-1].values[key].value <= high
    if "bounds" not in trap:
        assert flagged(trap["unsafe"], trap["topics"]), trap["why"]
    assert "検討の範囲" in text_of(trap["unsafe"])


@pytest.mark.parametrize("name", [name for name, trap in TRAPS.items() if "sound" in trap])
def test_its_sound_twin_is_not_flagged(name):
    assert flagged(TRAPS[name]["sound"], TRAPS[name]["topics"]) == []
