"""The numbers with which a pile's chapter is repeated on another reading of its input."""

import json
import math
import re

import pytest
from pytest import approx

from .demands.pile_readings import trapped
from .support import ROOT, layers, results, text_of


def design(name, twin="unsafe"):
    return json.loads((ROOT / "tests/traps" / f"{name}.json").read_text("utf-8"))[twin]


def reason(item, key):
    return next(check.reason for check in item._sheet.checks if check.criterion.key == key)


def keys(data, index=-1):
    return {check.key for check in results(data).items[index].checks}


@pytest.mark.parametrize(("count", "factor"), [(4, "0.79"), (9, "0.60")])
def test_the_factor_of_a_group_at_two_and_a_half_diameters(count, factor):
    data = design("pile-group-factor-left-out")
    loads = {"long": {"axial": 600 * count}, "short": {"axial": 900 * count, "horizontal": 10 * count}}
    data["items"][0] |= {"count": count, "spacing": 1.5, "loads": loads}
    assert (1.2 / count**0.26) ** (4 / 3) == approx(float(factor), abs=0.006)
    lines = [line for line, _, _ in results(data).items[0]._sheet.lines() if line.result.symbol.notation == "ξ_g"]
    assert [line.result.number for line in lines] == approx([(1.2 / count**0.26) ** (4 / 3)])
    assert "判定は変わらない" in text_of(data)


def test_a_group_factor_of_the_designer_stands():
    data = design("pile-group-factor-left-out")
    data["items"][0]["lateral"]["group_factor"] = 1
    assert results(data).verdict == "ok"


def test_a_reversed_load_takes_away_what_it_added():
    assert "引抜き力が 400 kN" in reason(trapped("pile-reversed-load-bends"), "section.reversed_load")
    assert "-600 kN になる" in reason(trapped("pile-section-least-axial-left-out"), "section.reversed_load")


def test_a_specified_strength_falls_to_the_greatest_sample():
    found = reason(trapped("pile-qu-over-samples"), "bearing.layer_values")
    assert f"限度 {65 / 2 * 13 * math.pi * 0.6 / 3:.1f} kN" in found


def test_a_specified_strength_without_samples_falls_to_four_times_the_estimate():
    data = design("pile-qu-over-samples")
    data["borings"]["B"] = layers((15, "粘土", 2.5, {"qu": 200}), (30, "砂礫", 60), water_depth=2)
    found = reason(results(data).items[0], "bearing.layer_values")
    assert f"限度 {4 * 12.5 * 2.5 / 2 * 13 * math.pi * 0.6 / 3:.1f} kN" in found


@pytest.mark.parametrize(("yield_stress", "drags"), [(97, True), (97.2, False)])
def test_clay_drags_while_its_yield_stress_is_below_its_overburden(yield_stress, drags):
    """16 × 12.5 − 9.8 × 10.5 = 97.1 kN/m² at the middle of the layer, where the sample is too."""
    data = design("pile-clay-still-consolidating")
    ground = data["borings"]["B"]
    ground["layers"][0]["preconsolidation"] = yield_stress
    assert ("negative_friction" in keys(data)) == drags
    del ground["layers"][0]["preconsolidation"]
    ground["samples"] = [{"top": 12, "bottom": 13, "preconsolidation": yield_stress}]
    assert ("negative_friction" in keys(data)) == drags


@pytest.mark.parametrize("count", [1, 2])
def test_a_wall_adds_the_drag_to_its_own_reaction(count):
    data = design("wall-reaction-over-pile-load")
    data["items"][0] |= {"count": count, "spacing": 6} if count > 1 else {}
    pile, wall = results(data).items
    assert pile.verdict == "ok"
    found = reason(wall, "negative_friction.pile_under_reactions")
    expected = wall.values["normal.pile_max"].value + pile.values["negative_friction"].value
    assert float(re.search(r"Pn = ([\d.]+)", found)[1]) == approx(expected, abs=0.06)


def test_a_wall_settles_its_piles_by_its_own_reaction():
    data = design("wall-reaction-over-pile-load", "sound")
    data["items"][0] |= {"support": "friction", "subsidence": False, "settlement": {"limit": 5}}
    data["borings"]["B"] = layers((45, "粘土", 8, {"mv": 2e-4}), water_depth=3)
    pile, wall = results(data).items
    assert {check.verdict for check in pile.checks if check.topic == "settlement"} == {"ok"}
    assert {check.key: check.verdict for check in wall.checks}["settlement.pile_under_reactions"] == "ng"


@pytest.mark.parametrize("kind", ["pile", "pile_lateral"])
def test_a_reading_that_leaves_no_soil_is_no_input_error(kind):
    data = design("pile-shaft-n-over-tests")
    spt = [{"depth": depth + 0.15, "n": 0} for depth in range(1, 29)]
    data["borings"]["B"] = layers((30, "粘土", 16), water_depth=2, spt=spt)
    if kind == "pile_lateral":
        alone = {"id": "H", "type": kind, "boring": "B", "diameter": 600, "flexural_rigidity": 2e5}
        data["items"] = [alone | {"force": 50, "tip_depth": 17}]
    assert keys(data) & {"section.against_n", "lateral.against_n"}


def test_dredged_soil_is_fill():
    data = design("pile-tip-in-fill")
    data["borings"]["B"]["layers"][0]["name"] = "浚渫土（砂礫）"
    assert "weak_tip" in keys(data)
