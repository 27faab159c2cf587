"""The draft of 2000 and the notice of 1978, and overridden constants. Expected values are worked out here."""

import math

import pytest
from pytest import approx

from .support import layers, numbers, problems, project, solve, text_of

TF = 9.80665
PILE = {"type": "pile", "boring": "B", "diameter": 1000, "head_depth": 0, "tip_depth": 15}
GROUND = {"B": layers((5, "粘土", 20, {"qu": 250}), (30, "砂礫", 55))}
AREA = math.pi / 4
FOOTING = {
    "type": "spread_footing",
    "shape": "circle",
    "width": 2,
    "depth": 1,
    "cohesion": 5,
    "friction_angle": 32,
    "unit_weight_below": 18,
    "unit_weight_above": 16,
}


@pytest.mark.parametrize(
    ("edition", "method", "qp", "sand", "clay"),
    [
        ("2000-draft", "driven", 100, 10 / 3 * 50, 100),
        ("2000-draft", "cement_milk", 200 / 3, 10 / 3 * 25, 100),
        ("1978", "driven", 10 * TF, 50 / 5 * TF, 10 * TF),
        ("1978", "cement_milk", 20 / 3 * TF, 25 / 5 * TF, 5 * TF),
        ("1978", "cast_in_place", 5 * TF, 25 / 5 * TF, 5 * TF),
    ],
)
def test_piles(edition, method, qp, sand, clay):
    values = numbers(PILE | {"edition": edition, "method": method}, borings=GROUND)
    friction = (sand * 10 + clay * 5) * math.pi
    assert (values["Ra_long"], values["Ra_short"]) == approx(
        (qp * 55 * AREA + friction / 3, 2 * qp * 55 * AREA + 2 * friction / 3)
    )
    assert values.get("tRa_long") == (None if edition == "1978" else approx(0.8 * friction / 3))


@pytest.mark.parametrize(
    ("angle", "factors"),
    [
        (0, (5.3, 0, 3.0)),
        (5, (5.3, 0, 3.4)),
        (10, (5.3, 0, 3.9)),
        (15, (6.5, 1.2, 4.7)),
        (20, (7.9, 2.1, 5.9)),
        (25, (9.9, 3.3, 7.6)),
        (28, (11.4, 4.4, 9.1)),
        (32, (20.9, 10.6, 16.1)),
        (36, (42.2, 30.5, 33.6)),
        (40, (95.7, 114, 83.2)),
    ],
)
def test_the_table_of_1978(angle, factors):
    nc, ng, nq = factors
    values = numbers(FOOTING | {"edition": "1978", "friction_angle": angle})
    assert values["qa_short"] == approx(2 / 3 * (1.3 * 5 * nc + 0.3 * 18 * 2 * ng + 16 * nq / 2))


def test_the_driving_formula_and_the_tip_stress_of_1978():
    old = PILE | {"edition": "1978", "method": "driven"}
    values = numbers(old | {"driving": {"energy": "6 tf*m", "final_set": "4 mm"}}, borings=GROUND)
    assert (values["Ra_long"], values["Ra_short"]) == approx((50 * TF, 100 * TF))
    values = numbers(old | {"tip_stress": {"long": 900, "short": 1500}}, borings=GROUND)
    assert values["Ra_short"] == approx(1500 * AREA + 2 / 3 * 150 * TF * math.pi)


@pytest.mark.parametrize(("edition", "words"), [("1978", "効力のない"), ("2000-draft", "施行されなかった")])
def test_an_edition_not_in_force_is_marked_on_the_cover_and_in_the_summary(edition, words):
    text = text_of(project({"id": "F", "edition": edition} | FOOTING))
    assert text.count(words) == 2 and "第二 表(一)" in text and "告示1113号" not in text
    assert ("tf/m²" in text) == (edition == "1978")


@pytest.mark.parametrize(
    "item",
    [
        {"type": "spread_footing", "method": "sws", "sounding": "S", "depth": 0},
        {"type": "ground_anchor", "ultimate_uplift": 100},
        {"type": "improved_ground", "form": "load_test", "width": 1, "length": 1, "depth": 0, "ultimate_pressure": 90},
        PILE | {"method": "driven", "loads": {"short": {"uplift": 1}}},
        PILE | {"method": "winged_270"},
        PILE | {"method": "cast_in_place", "body": {"fc": 24}},
    ],
)
def test_what_1978_does_not_provide_is_out_of_scope(item):
    soundings = {"S": [{"depth": 6, "load": 1, "half_turns": 50}]}
    assert solve(item | {"edition": "1978"}, borings=GROUND, soundings=soundings).verdict == "out_of_scope"


def test_an_overridden_constant_is_used_and_both_values_are_printed():
    pile = PILE | {"id": "P", "method": "cast_in_place", "constants": {"tip_coefficient": 100, "sand_n_cap": 20}}
    assert numbers(pile, borings=GROUND)["Ra_long"] == approx(100 / 3 * 55 * AREA + (200 / 3 * 10 + 500) * math.pi / 3)
    assert "指定値 100 による（規定値 150 kN/m²）" in text_of(project(pile, borings=GROUND))
    assert numbers(FOOTING | {"constants": {"Ngamma": 0}})["qa_long"] == approx((1.2 * 5 * 35.5 + 16 * 23.2) / 3)
    (problem,) = problems(project(pile | {"constants": {"tip_coeficient": 1}}, borings=GROUND))
    assert "tip_coefficient" in problem.remedy


def test_the_survey_methods_are_listed_with_their_numbers():
    pile = PILE | {"id": "P", "method": "driven", "load_test": 900}
    assert "ボーリング調査（第一号）、載荷試験（第八号）" in text_of(project(pile, borings=GROUND))
    assert "載荷試験（第九号）" in text_of(project(pile | {"edition": "2000-draft"}, borings=GROUND))
