"""Expected values are worked out here from the notice's formulas and tables."""

import math

import pytest
from pytest import approx

from .support import layers, numbers, problems, project, solve, text_of, verdicts

# At 32 degrees the table has Nc 35.5, Nγ 22.0 and Nq 23.2.
BASE = {
    "type": "spread_footing",
    "width": 2,
    "length": 4,
    "depth": 1,
    "cohesion": 5,
    "friction_angle": 32,
    "unit_weight_below": 18,
    "unit_weight_above": 16,
}
FROM_BORING = {"type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1}


def qa(b=2.0, length=4.0, g1=18.0, g2=16.0, ic=1.0, ig=1.0, df=1.0):
    return (
        ic * (1 + 0.2 * b / length) * 5 * 35.5 + ig * (0.5 - 0.2 * b / length) * g1 * b * 22 + ic * g2 * df * 23.2
    ) / 3


def without(item, *keys):
    return {key: value for key, value in item.items() if key not in keys}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, qa()),
        ({"width": 4, "length": 2}, qa()),
        ({"embedment": 0.5}, qa(df=0.5)),
        ({"water_depth": 3}, qa()),
        ({"water_depth": 2}, qa(g1=18 - 9.8 / 2)),
        ({"water_depth": 0.25}, qa(g1=8.2, g2=16 - 9.8 * 0.75)),
        ({"water_depth": -2}, qa(g1=8.2, g2=6.2)),
        ({"inclination": 8}, qa(ic=(1 - 8 / 90) ** 2, ig=0.75**2)),
        ({"inclination": 50}, qa(ic=(1 - 32 / 90) ** 2, ig=0)),
    ],
)
def test_bearing_formula(change, expected):
    values = numbers(BASE | change)
    assert (values["qa_long"], values["qa_short"]) == approx((expected, 2 * expected))


@pytest.mark.parametrize(
    ("angle", "factors"),
    [
        (0, (5.1, 0, 1.0)),
        (5, (6.5, 0.1, 1.6)),
        (10, (8.3, 0.4, 2.5)),
        (15, (11.0, 1.1, 3.9)),
        (20, (14.8, 2.9, 6.4)),
        (25, (20.7, 6.8, 10.7)),
        (28, (25.8, 11.2, 14.7)),
        (36, (50.6, 44.4, 37.8)),
        (47, (75.3, 93.7, 64.2)),
    ],
)
def test_strip_and_circle_over_the_whole_table(angle, factors):
    nc, ng, nq = factors
    for shape, alpha, beta in (("strip", 1, 0.5), ("circle", 1.2, 0.3)):
        item = without(BASE, "length") | {"shape": shape, "friction_angle": angle}
        assert numbers(item)["qa_long"] == approx((alpha * 5 * nc + beta * 18 * 2 * ng + 16 * nq) / 3)


def test_each_term_has_its_own_inclination_and_eccentricity():
    item = solve(
        BASE | {"loads": {"long": {"vertical": 800}, "short": {"vertical": 1000, "horizontal": -100, "moment": -200}}}
    )
    theta = math.degrees(math.atan(0.1))
    assert item.values["qa_long"].value == approx(qa())
    assert item.values["qa_short"].value == approx(2 * qa(b=1.6, ic=(1 - theta / 90) ** 2, ig=(1 - theta / 32) ** 2))
    assert (item.values["pressure_long"].value, item.values["pressure_short"].value) == approx((100, 125 * 1.6))
    assert item.verdict == "ok"


def test_an_eccentric_long_term_does_not_leak_into_the_short_term():
    values = numbers(BASE | {"loads": {"long": {"vertical": 800, "moment_length": 1200}, "short": {"vertical": 800}}})
    assert (values["qa_long"], values["qa_short"]) == approx((qa(b=1, length=2), 2 * qa()))


@pytest.mark.parametrize(
    ("change", "load", "pressure"),
    [
        ({}, {"moment": 400}, 2 * 800 / (3 * 4 * 0.5)),
        ({}, {"moment_length": 800}, 2 * 800 / (3 * 2 * 1.0)),
        ({}, {"moment": 80, "moment_length": 160}, 100 * (1 + 0.3 + 0.3)),
        ({"pressure_distribution": "effective"}, {"moment": 400, "moment_length": 400}, 800 / (1 * 3)),
        ({"shape": "circle", "length": None}, {"moment": 160}, 800 / math.pi + 160 / (math.pi / 4)),
        (
            {"shape": "circle", "length": None, "pressure_distribution": "effective"},
            {"moment": 400},
            800 / (2 * math.pi / 3 - math.sqrt(3) / 2),  # the lens of two unit circles, one radius apart
        ),
    ],
)
def test_contact_pressure(change, load, pressure):
    assert numbers(BASE | change | {"loads": {"long": {"vertical": 800} | load}})["pressure_long"] == approx(pressure)


@pytest.mark.parametrize(
    ("load", "verdict"),
    [
        ({"vertical": 8 * qa() * 0.9999}, "ok"),
        ({"vertical": 8 * qa() * 1.0001}, "ng"),
        ({"vertical": 100, "moment": 100}, "ng"),
        ({"vertical": 100, "moment": 30, "moment_length": 60}, "out_of_scope"),
    ],
)
def test_verdicts(load, verdict):
    assert verdicts(solve(BASE | {"loads": {"long": load}})) == {"長期の接地圧": verdict, "短期の接地圧": "unchecked"}


def test_constants_from_a_boring_are_marked_and_the_weakest_layer_governs():
    ground = {"B": layers((2, "細砂", 20, {"unit_weight": 18}), (9, "粘土", 4, {"unit_weight": 16}))}
    assert numbers(FROM_BORING, borings=ground)["qa_long"] == approx((1.2 * 25 * 5.1 + 18 * 1.0) / 3)
    sand = numbers(FROM_BORING | {"influence_depth": 1}, borings=ground)["qa_long"]  # φ = √400 + 15 = 35
    assert sand == approx((0.3 * 18 * 2 * (22 + 22.4 * 0.75) + 18 * (23.2 + 14.6 * 0.75)) / 3)
    text = text_of(project({"id": "F"} | FROM_BORING, borings=ground))
    assert "N値からの推定" in text and "採用" in text


def test_a_thin_layer_that_a_drive_reached_takes_the_lesser_n_around_it():
    tests = [{"depth": 1.15, "n": 6}, {"depth": 2.15, "n": 30}]
    ground = {"B": layers((1.9, "細砂", None), (2.25, "粘土", None), (9, "砂礫", None), spt=tests)}
    item = solve(FROM_BORING | {"depth": 1.9, "unit_weight_above": 18, "unit_weight_below": 18}, borings=ground)
    assert item.values["qa_long"].value == approx((1.2 * 12.5 * 6 / 2 * 5.1 + 18 * 1.9) / 3)
    assert "またぐ試験" in item.warnings[0]


def test_a_missing_unit_weight_is_a_marked_default():
    item = solve(FROM_BORING, borings={"B": layers((9, "粘土", 4, {"qu": 80}))})
    assert item.values["qa_long"].value == approx((1.2 * 40 * 5.1 + 16) / 3)
    assert "別表第二" in item.warnings[0]


@pytest.mark.parametrize("row", [(9, "盛土", 10), (9, "砂岩", 50), (9, "細砂", None)])
def test_a_layer_without_constants_gives_no_number(row):
    item = solve(FROM_BORING, borings={"B": layers(row)})
    assert (item.verdict, item.values) == ("out_of_scope", {})
    assert '"overrides"' in item.checks[0].reason


@pytest.mark.parametrize(("ground", "factor"), [("dense_sand", 12), ("sand", 6), ("clay", 3)])
def test_plate_load(ground, factor):
    item = {"type": "spread_footing", "method": "plate_load", "ground": ground, "depth": 2, "unit_weight_above": 18}
    values = numbers(item | {"yield_pressure": 200, "ultimate_pressure": 600, "water_depth": 1})
    embedment = factor * (18 - 4.9) * 2 / 3
    assert (values["qa_long"], values["qa_short"]) == approx((100 + embedment, 200 + embedment))


@pytest.mark.parametrize(
    ("ground", "stress"),
    [
        ("岩盤", 1000),
        ("固結した砂", 500),
        ("土丹盤", 300),
        ("密実な礫層", 300),
        ("密実な砂質地盤", 200),
        ("砂質地盤", 50),
        ("堅い粘土質地盤", 100),
        ("粘土質地盤", 20),
        ("堅いローム層", 100),
        ("ローム層", 50),
    ],
)
def test_table_of_the_building_order(ground, stress):
    values = numbers({"type": "spread_footing", "method": "table", "ground": ground})
    assert (values["qa_long"], values["qa_short"]) == (stress, 2 * stress)


def test_the_table_does_not_cover_liquefiable_sand():
    item = solve({"type": "spread_footing", "method": "table", "ground": "sand", "liquefiable": True})
    assert (item.verdict, item.checks[0].clause) == ("out_of_scope", "令 第93条")


def sounding(sinking=None, bottom=6, turns=10):
    sinking = sinking or {}
    depths = [i / 4 for i in range(1, int(bottom * 4) + 1)]
    return [{"depth": d, "load": sinking.get(d, 1), "half_turns": 0 if d in sinking else turns} for d in depths]


SWS = {"type": "spread_footing", "method": "sws", "sounding": "S", "depth": 0.5}


@pytest.mark.parametrize(
    ("readings", "raised"),
    [
        (sounding(), False),
        (sounding({0.5: 0.25}), False),
        (sounding({2.5: 1.0}), True),
        (sounding({2.75: 0.75}), False),
        (sounding({2.75: 0.5}), True),
        (sounding({5.5: 0.5}), True),
        (sounding({5.75: 0.5}), False),
        (sounding(bottom=4), True),
    ],
)
def test_self_sinking_raises_the_proviso(readings, raised):
    assert (verdicts(solve(SWS, soundings={"S": readings})).get("沈下") == "unchecked") == raised


def test_the_weakest_sounding_governs():
    values = numbers(SWS | {"sounding": ["S", "T"]}, soundings={"S": sounding(), "T": sounding(turns=5)})
    assert values["qa_long"] == approx(30 + 0.6 * 20)


def test_liquefiable_ground_raises_the_proviso():
    ground = {"B": layers((4, "細砂", 20), (9, "細砂", 5, {"liquefiable": True}))}
    assert verdicts(solve(FROM_BORING, borings=ground))["沈下"] == "unchecked"


@pytest.mark.parametrize(
    ("item", "words"),
    [
        (without(BASE, "cohesion"), "粘着力が必要"),
        (BASE | {"method": "sws", "sounding": "S"}, "粘着力は使いません"),
        (BASE | {"unit_weight_below": 8, "water_depth": 0}, "水より軽く"),
        (SWS | {"depth": 4.5}, "達していません"),
        (FROM_BORING | {"depth": 8}, "より深くなります"),
    ],
)
def test_unusable_input(item, words):
    found = problems(project({"id": "F"} | item, soundings={"S": sounding()}, borings={"B": layers((9, "砂", 9))}))
    assert any(words in problem.cause and "items[0]" in problem.place for problem in found)
