import csv
import json
import math

import pytest
from pytest import approx

from .support import ROOT, layers, numbers, problems, project, solve

PILE = {
    "type": "pile",
    "boring": "B",
    "method": "winged_270",
    "diameter": 267.4,
    "wing_diameter": 500,
    "head_depth": 0,
    "tip_depth": 10,
}
AREA, GIRTH = 0.116441, math.pi * 0.2674
OWN = {
    "name": "架空の工法",
    "certificate": "TACP-0000",
    "sand": {"alpha": 300, "kappa": 60, "n_min": 10, "n_max": 50},
    "beta": 2,
    "gamma": 0.3,
    "lambda": 1,
    "mu": 0.1,
    "sand_n": {"min": 0, "max": 25},
    "clay_qu": {"min": 0, "max": 100},
    "wing_efficiency": 1,
    "tip_window": {"above": 0, "below": 1},
    "uplift_window": {"above": 2, "below": 0},
    "frictionless_tip": 0,
    "max_depth": 20,
    "sizes": [{"diameter": 500}],
}


def test_all_840_values_of_the_catalogue(run):
    lines = [line for line in (ROOT / "tests/data/winged_270.csv").read_text("utf-8").splitlines() if line[0] != "#"]
    ours = [row for row in json.loads(run("method", "winged_270", "--json").stdout)["rows"] if row["soil"] == "sand"]
    compared = 0
    for printed, row in zip(csv.DictReader(lines), ours, strict=True):
        assert (row["diameter"], row["wing_diameter"]) == (float(printed["diameter"]), float(printed["wing"]))
        assert row["Ap"] == approx(float(printed["Ap"]), abs=2.1e-6)
        for n, capacity in row["Ra_long"].items():
            assert capacity == approx(float(printed[n]), abs=0.06)
            compared += 1
    assert compared == 840
    assert "2917.2" in run("method", "winged_270").stdout


@pytest.mark.parametrize(
    ("upper", "friction"),
    [
        ((5, "粘土", 4), 0.2 * 50 * 5),
        ((5, "粘土", 3.9), 0),
        ((5, "粘土", 30), 0.2 * 200 * 5),
        ((5, "細砂", 10), 0.7 * 10 * 5),
    ],
)
def test_a_mean_below_its_bound_gives_no_friction(upper, friction):
    value = numbers(PILE, borings={"B": layers(upper, (20, "砂礫", 40))})["Ra_long"]
    assert value == approx((270 * 40 * AREA + (friction + 0.7 * 30 * 4.5) * GIRTH) / 3, rel=1e-5)


def test_loose_sand_gives_no_friction():
    assert numbers(PILE, borings={"B": layers((9.5, "細砂", 4.9), (20, "粘土", 4))})["Ra_long"] == approx(
        90 * 4 * AREA, rel=1e-5
    )


@pytest.mark.parametrize(
    ("change", "soil", "words"),
    [
        ({}, ("細砂", 4.9), "下限 5"),
        ({}, ("粘土", 3.9), "下限 4"),
        ({}, ("泥岩", 50), "先端地盤の種類"),
        ({"wing_diameter": 450}, ("細砂", 20), "この杭径の翼は 500"),
        ({"wing_diameter": 500.052}, ("細砂", 20), "この杭径の翼は 500"),
        ({"diameter": 270}, ("細砂", 20), "杭径は 101.6、114.3"),
        ({"loads": {"short": {"uplift": 5}}}, ("細砂", 20), "引抜き方向"),
    ],
)
def test_scope(change, soil, words):
    item = solve(PILE | change, borings={"B": layers((20, *soil))})
    assert item.verdict == "out_of_scope" and any(words in check.reason for check in item.checks)


def test_a_method_of_the_users_own(run, write):
    ground = {"B": layers((4, "粘土", 10), (9.5, "細砂", 20), (30, "砂礫", 55))}
    pile = PILE | {"method": "own", "diameter": 500, "wing_diameter": None, "effective_weight": 7}
    parts = {"borings": ground, "methods": {"own": str(write("own.json", OWN))}}
    values, area, girth = numbers(pile, **parts), math.pi / 16, math.pi / 2
    assert values["Ra_long"] == approx((300 * 50 * area + (2 * 122.5 + 0.3 * 400) * girth) / 3)
    assert values["tRa_short"] == approx(2 * (60 * 35 * area + (122.5 + 0.1 * 400) * girth) / 3 + 7)
    assert solve(pile | {"tip_depth": 21}, **parts).verdict == "out_of_scope"
    assert "架空の工法" in run("method", parts["methods"]["own"]).stdout
    assert problems(project(methods={"own": OWN | {"lamda": 1}}))[0].remedy == '"lambda" の誤りではありませんか。'


def test_without_a_window_for_uplift_that_for_bearing_holds():
    ground = {"B": layers((10, "細砂", 20), (30, "砂礫", 44))}
    pile = PILE | {"method": "own", "diameter": 500, "wing_diameter": None}
    values = numbers(pile, borings=ground, methods={"own": OWN | {"uplift_window": None}})
    assert values["tRa_long"] == approx((60 * 44 * math.pi / 16 + 20 * 10 * math.pi / 2) / 3)


def test_a_size_is_matched_to_a_tenth_of_a_millimetre():
    item = solve(PILE | {"diameter": 267.44, "wing_diameter": 499.96}, borings={"B": layers((20, "細砂", 20))})
    assert item.values["Ap"].value == approx(AREA, rel=1e-3)


def test_a_pile_shorter_than_its_frictionless_tip_has_no_friction():
    values = numbers(PILE | {"head_depth": 9.7}, borings={"B": layers((20, "細砂", 20))})
    assert values["Ra_long"] == approx(90 * 20 * AREA, rel=1e-5)


def test_the_table_of_a_method_leaves_out_what_is_beyond_its_limits(run, write):
    (row,) = json.loads(run("method", str(write("own.json", OWN)), "--json").stdout)["rows"]
    assert {n: value for n, value in row["Ra_long"].items() if value} == approx(
        {str(n): 100 * n * math.pi / 16 for n in range(10, 55, 5)}
    )


@pytest.mark.parametrize(
    ("change", "words"),
    [({"sand": None}, "先端の地盤の定めがない"), ({"sizes": [{"diameter": 500, "wings": [499]}]}, "杭径より小さい")],
)
def test_unusable_methods(change, words):
    assert words in problems(project(methods={"own": OWN | change}))[0].cause


def test_a_misspelt_method():
    (problem,) = problems(project(PILE | {"id": "P", "method": "drivn"}, borings={"B": layers((20, "砂", 9))}))
    assert "driven" in problem.remedy
