"""No kind of check goes without having its demand and its capacity asserted. The arithmetic is in demands/."""

import importlib
import pkgutil
import re
from functools import cache
from pathlib import Path

import pytest

import jibandoc
from jibandoc.calc import Criterion

from . import demands
from .support import CASES, SAMPLES, checks, results


def modules_of(package):
    found = pkgutil.walk_packages(package.__path__, f"{package.__name__}.")
    return [importlib.import_module(module.name) for module in found]


modules_of(demands)


@cache
def outcome_of(example):
    return example()


def kind_of(item, key):
    """Numbered lengths, spans and vehicles are one kind. Members and load cases each have their own demand."""
    return item.type, re.sub(r"\d+", "", key)


@pytest.mark.parametrize(
    ("example", "rel"),
    demands.EXAMPLES,
    ids=[f"{f.__module__.split('.')[-1]}.{f.__name__}" for f, _ in demands.EXAMPLES],
)
def test_both_sides(example, rel):
    item, expected = outcome_of(example)
    found = checks(item)
    assert expected
    for key, sides in expected.items():
        check = found[key]
        if isinstance(sides, str):
            assert check.verdict == sides, key
            continue
        demand, capacity = sides
        assert (check.demand.value, check.capacity.value) == pytest.approx(sides, rel=rel, abs=1e-9), key
        if abs(demand - capacity) > 2 * rel * abs(capacity):
            assert check.verdict == ("ok" if demand < capacity else "ng"), key


def asserted(numeric):
    """Each item and key that an example speaks for. A side of zero would hide a wrong factor, so it does not count."""
    for example, _ in demands.EXAMPLES:
        item, expected = outcome_of(example)
        for key, sides in expected.items():
            if isinstance(sides, str) != numeric and all(sides):
                yield item, key


def declared_criteria():
    modules = [*modules_of(jibandoc.components), *modules_of(jibandoc.items)]
    return {value for module in modules for value in vars(module).values() if isinstance(value, Criterion)}


def test_every_criterion_is_a_module_constant():
    """Or the next test would not know of it."""
    for path in Path(jibandoc.__file__).parent.rglob("*.py"):
        for line in path.read_text("utf-8").splitlines():
            assert not re.search(r"\bCriterion\(", line) or re.match(r"_?[A-Z][A-Z_0-9]* = Criterion\(", line), path


@pytest.mark.xdist_group("demands")
def test_every_declared_criterion_has_a_worked_example():
    covered = {
        numeric: {
            (check.criterion.name, check.criterion.topic)
            for item, key in asserted(numeric)
            for check in item._sheet.checks
            if check.criterion.key == key
        }
        for numeric in (True, False)
    }
    assert sorted(c.name for c in declared_criteria() if (c.name, c.topic) not in covered[c.numeric]) == []


@pytest.mark.xdist_group("demands")
def test_every_kind_of_check_in_a_sample_or_a_case_has_a_worked_example():
    projects = [*map(jibandoc.check, SAMPLES), *(results(case["input"]) for case in CASES.values())]
    items = [item for project in projects for item in project.items]
    items += [outcome_of(example)[0] for example, _ in demands.EXAMPLES]
    printed = {kind_of(item, check.key) for item in items for check in item.checks if check.demand}
    assert sorted(printed - {kind_of(item, key) for item, key in asserted(numeric=True)}) == []
