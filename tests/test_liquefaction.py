"""Expected values come from the separate arithmetic in `safety`."""

import math

import pytest
from pytest import approx

from .support import layers, numbers, problems, project, results, solve, verdicts

ITEM = {"type": "liquefaction", "boring": "B", "acceleration": 2}


def safety(z, n, increment, acceleration=2.0, reference=100, magnitude=7.5):
    total, effective = 18 * z, 18 * z - 9.8 * (z - 1)
    root = 16 * math.sqrt(n * math.sqrt(reference / effective) + increment)
    load = 0.1 * (magnitude - 1) * acceleration / 9.8 * total / effective * (1 - 0.015 * z)
    return 0.45 * 0.57 * (root / 100 + (root / 80) ** 14) / load


def boring(*tests, name="細砂", **layer):
    spt = [{"depth": z - 0.15, "n": n, **more} for z, n, more in tests]
    return {"B": layers((25, name, None, {"unit_weight": 18, **layer}), water_depth=1, spt=spt)}


@pytest.mark.parametrize(("fines", "increment"), [(3, 0), (7.5, 3), (15, 7), (35, 9.5), (70, 11)])
@pytest.mark.parametrize(("edition", "reference"), [("2019", 100), ("2001", 98)])
def test_safety_factor(fines, increment, edition, reference):
    values = numbers(ITEM | {"edition": edition, "magnitude": 8}, borings=boring((5, 10, {"fines": fines})))
    assert values["FL_min"] == approx(safety(5, 10, increment, 2, reference, 8))


def test_the_index_and_several_accelerations():
    ground = boring((0.5, 1, {}), (3, 4, {}), (7, 30, {}), (19, 5, {}), (21, 1, {}), fines=5)
    values = numbers(ITEM | {"acceleration": ["150 gal", 3.5], "design_acceleration": 1.5}, borings=ground)
    for key, a in (("PL", 1.5), ("3.5.PL", 3.5)):
        assert values[key] == approx((1 - safety(3, 4, 0, a)) * 8.5 * 4 + (1 - safety(19, 5, 0, a)) * 0.5 * 7)


@pytest.mark.parametrize(
    ("name", "data", "change", "assessed"),
    [
        ("シルト", {"fines": 35}, {}, True),
        ("シルト", {"fines": 60, "plasticity_index": 15}, {}, True),
        ("シルト", {"fines": 60, "clay_content": 10, "plasticity_index": 30}, {}, True),
        ("細砂", {"fines": 36, "clay_content": 11, "plasticity_index": 16}, {}, False),
        ("細砂", {"fines": 60}, {}, True),
        ("シルト", {}, {}, False),
        ("シルト", {}, {"untested_clay": "assess", "assumed_fines": 35}, True),
        ("細砂", {"liquefiable": False}, {}, False),
        ("泥岩", {}, {}, False),
    ],
)
def test_which_soil_is_assessed(name, data, change, assessed):
    assert ("FL_min" in numbers(ITEM | change, borings=boring((5, 3, {}), name=name, **data))) == assessed


def test_missing_fines_is_an_error_or_the_users_printed_assumption():
    ground = boring((5, 10, {}))
    assert "assumed_fines" in problems(project({"id": "L"} | ITEM, borings=ground))[0].remedy
    item = solve(ITEM | {"assumed_fines": 10}, borings=ground)
    assert item.values["FL_min"].value == approx(safety(5, 10, 6)) and "仮定により 10 %" in item.warnings[0]


def test_verdicts():
    loose, dense = boring((5, 3, {}), fines=5), boring((5, 30, {}), fines=5)
    assert [solve(ITEM, borings=ground).verdict for ground in (loose, dense, boring(fines=5))] == [
        "ng",
        "ok",
        "unchecked",
    ]
    assert verdicts(solve(ITEM | {"accept": True, "pl_limit": 5}, borings=loose)) == {
        "液状化の考慮": "ok",
        "液状化指数": "ng",
    }


def test_the_result_feeds_piles_and_footings_whatever_the_order():
    ground = boring((3, 4, {}), (7, 30, {}), fines=5)  # liquefies from 1 m to 5 m
    pile = {
        "id": "P",
        "type": "pile",
        "boring": "B",
        "method": "driven",
        "diameter": 500,
        "head_depth": 1,
        "tip_depth": 10,
    }
    footing = {"id": "F", "type": "spread_footing", "boring": "B", "width": 1, "length": 1, "depth": 2}
    pile, above, below, _ = results(
        project(pile, footing, footing | {"id": "G", "depth": 5}, {"id": "L"} | ITEM, borings=ground)
    ).items
    assert pile.values["RF"].value == approx(100 * 5 * math.pi / 2) and not pile.warnings
    assert (verdicts(above).get("沈下"), verdicts(below).get("沈下")) == ("unchecked", None)
