"""Expected values are worked out here from the notice's formulas."""

import math

import pytest
from pytest import approx

from .support import REAL_LOGS, layers, needs_real_logs, numbers, problems, project, solve, text_of, verdicts

PILE = {"type": "pile", "boring": "B", "method": "driven", "diameter": 500, "head_depth": 0, "tip_depth": 12}
GROUND = {"B": layers((5, "細砂", 12), (11, "粘土", 8), (20, "砂礫", 45))}
AREA, GIRTH = math.pi / 16, math.pi / 2
FRICTION = (10 / 3 * (12 * 5 + 30 * 1) + 100 * 6 / 2) * GIRTH


@pytest.mark.parametrize(
    ("method", "coefficient", "n"),
    [("driven", 300, (8 + 45 * 1.5) / 2.5), ("cement_milk", 200, (8 + 45 * 1.5) / 2.5), ("cast_in_place", 150, 45)],
)
def test_bearing_and_uplift_with_each_default_window(method, coefficient, n):
    values = numbers(PILE | {"method": method, "effective_weight": 20}, borings=GROUND)
    long = coefficient / 3 * n * AREA + FRICTION / 3
    assert (values["Ra_long"], values["Ra_short"]) == approx((long, 2 * long))
    assert (values["tRa_long"], values["tRa_short"]) == approx((4 / 15 * FRICTION + 20, 8 / 15 * FRICTION + 20))


def test_a_friction_pile_has_no_tip():
    values = numbers(PILE | {"support": "friction"}, borings=GROUND)
    assert (values["Ra_long"], values["Ra_short"]) == approx((FRICTION / 3, 2 * FRICTION / 3))


def test_each_test_stands_for_the_nearest_part_of_its_layer_and_is_capped_before_averaging():
    tests = [{"depth": d, "n": n} for d, n in ((0.85, 10), (2.85, 50), (4.85, 20), (6.85, 90))]
    ground = {"B": layers((4.5, "細砂", None), (9, "砂礫", None), spt=tests)}
    values = numbers(PILE | {"tip_depth": 6, "tip_window": {"above": 2, "below": 2}}, borings=ground)
    assert values["N_tip"] == approx((20 + 60) / 2)
    assert values["RF"] == approx(10 / 3 * (10 * 2 + 30 * 2.5 + 20 * 1.5) * GIRTH)


@pytest.mark.parametrize(
    ("middle", "change", "sand", "clay"),
    [
        ((6, "粘土", 2), {}, 180, 0),
        ((6, "粘土", 2.1), {}, 220, 26.25 * 2),
        ((6, "粘土", 2), {"friction_above_soft_clay": True}, 220, 0),
        ((6, "粘土", 2), {"soft_clay_n": 1}, 220, 25 * 2),
        ((6, "粘土", None, {"qu": 20}), {}, 180, 0),
        ((6, "粘土", 9, {"cohesion": 30}), {}, 220, 60 * 2),
        ((6, "中砂", 9, {"liquefiable": True}), {}, 220, 0),
        ((6, "崖錐堆積物", 9), {}, 220, 0),
        ((6, "泥岩", 50), {}, 220, 0),
        ((6, "中砂", None), {}, 220, 0),
    ],
)
def test_layers_that_give_no_friction(middle, change, sand, clay):
    ground = {"B": layers((4, "細砂", 10), middle, (20, "砂礫", 45))}
    assert numbers(PILE | change, borings=ground)["RF"] == approx((10 / 3 * sand + clay / 2) * GIRTH)


def test_unknown_soil_gives_no_tip_resistance():
    item = solve(PILE, borings={"B": layers((12, "細砂", 20), (20, "崖錐堆積物", 50))})
    assert item.values["N_tip"].value == approx(20 * 2 / 2.5)
    assert "土質不明" in item.warnings[0]


def test_loads_are_shared_and_checked():
    loads = {"long": {"axial": 1700}, "short": {"axial": 3700, "uplift": 1100}}
    found = verdicts(solve(PILE | {"count": 2, "loads": loads}, borings=GROUND))  # Ra is 907 kN; tRa, short, 503 kN
    assert [found[label] for label in ("長期押込み力", "短期押込み力", "短期引抜き力")] == ["ok", "ng", "ng"]
    assert solve(PILE, borings=GROUND).verdict == "unchecked"


def test_saturated_sand_that_nobody_judged_is_pointed_out():
    assert "液状化の判定がない" in solve(PILE, borings={"B": GROUND["B"] | {"water_depth": 2}}).warnings[0]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"tip_depth": 19.8}, "より深くなります"),
        ({"head_depth": 12}, "より深くありません"),
        ({"diameter": 1.2}, "mm と読みます"),
    ],
)
def test_unusable_input(change, words):
    (problem,) = problems(project({"id": "P"} | PILE | change, borings=GROUND))
    assert words in str(problem)


@needs_real_logs
def test_a_real_log():
    ground = {"B": str(REAL_LOGS / "delivery/18000230651401952/DATA/BED0001.XML")}
    pile = PILE | {"id": "P", "method": "cast_in_place", "diameter": 1000, "head_depth": 2, "tip_depth": 31}
    values = numbers(pile, borings=ground)
    # The tests at 30.00, 31.00 and 32.15 m are 50/13, 50/20 and 50/27; the last stands for what is below 31.725 m.
    assert values["N_tip"] == approx((60 * 1.725 + 50 * 30 / 27 * 0.275) / 2)
    footing = {"id": "F", "type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1.2}
    assert "粘土混じり砂礫" in text_of(project(pile, footing, borings=ground))
