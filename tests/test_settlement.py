"""Settlement and the choice of a pile, against closed forms and separate arithmetic."""

import math

import pytest
from pytest import approx

from .printed_ground import column, steps, table, words
from .support import checks, layers, numbers, problems, project, solve, verdicts

FOOTING = {
    "type": "spread_footing",
    "method": "table",
    "ground": "loam",
    "boring": "B",
    "width": 2,
    "length": 2,
    "depth": 0,
    "loads": {"long": {"pressure": 40}},
    "settlement": {"limit": 30},
}


def point_loads(width, length, z, parts=60):
    """Boussinesq's point load, summed over the base: the stress under the centre for a unit pressure."""
    cells = [((i + 0.5) / parts - 0.5) for i in range(parts)]
    force = width * length / parts**2
    return sum(
        1.5 * force * z**3 / (math.pi * ((x * width) ** 2 + (y * length) ** 2 + z**2) ** 2.5)
        for x in cells
        for y in cells
    )


@pytest.mark.parametrize("length", [2, 6])
def test_a_deep_uniform_layer_settles_as_the_half_space(length):
    m = length / 2
    factor = 2 / math.pi * (m * math.asinh(1 / m) + math.asinh(m))  # 1.122 for a square
    values = numbers(FOOTING | {"length": length}, borings={"B": layers((7, "砂", 10), (2000, "砂礫", 10))})
    assert values["settlement"] == approx(40 * 2 * (1 - 0.3**2) * factor / 7000 * 1000, rel=0.002)


def test_thin_layers_strain_as_the_surface_of_the_half_space():
    """There the horizontal stresses are q(1 + 2ν)/2."""
    ground = {"B": layers((0.2, "砂", 1, {"modulus": 1000}), (0.5, "砂礫", 1, {"modulus": 3000}))}
    values = numbers(FOOTING | {"width": 200, "length": 200}, borings=ground)
    assert values["settlement"] == approx(40 * (0.2 / 1000 + 0.3 / 3000) * (1 - 0.3 * 1.6) * 1000, rel=0.005)


@pytest.mark.parametrize(
    ("clay", "strain"),
    [
        ({"mv": 0.0005}, lambda before, added: 0.0005 * added),
        (
            {"compression_index": 0.5, "void_ratio": 1.5},
            lambda before, added: 0.2 * math.log10((before + added) / before),
        ),
        (
            {"compression_index": 0.5, "void_ratio": 1.5, "preconsolidation": 39},
            lambda before, added: 0.2 * max(math.log10((before + added) / 39), 0),
        ),
    ],
)
def test_consolidation(clay, strain):
    ground = {
        "B": layers((1, "砂", 10, {"unit_weight": 18}), (3, "粘土", 3, {"unit_weight": 15.8} | clay), water_depth=1)
    }
    values = numbers(FOOTING | {"length": 4}, borings=ground)
    expected = sum(strain(18 + 6 * (z - 1), 40 * point_loads(2, 4, z)) * 1000 for z in (1.5, 2.5))
    assert values["settlement_consolidation"] == approx(expected, rel=0.005) and expected > 0
    assert values["settlement"] == approx(values["settlement_immediate"] + expected, rel=0.005)


def test_a_proviso_stays_open_until_all_of_it_is_answered():
    item = FOOTING | {"liquefiable": True}
    sand, clay = {"B": layers((9, "砂", 20))}, {"B": layers((9, "粘土", 2))}
    assert checks(solve(item | {"settlement": None}, borings=sand))["settlement"].verdict == "unchecked"
    assert verdicts(solve(item, borings=sand))["液状化による沈下"] == "unchecked"
    assert verdicts(solve(FOOTING, borings=clay))["圧密沈下"] == "unchecked"
    for extra, verdict in ((20, "ok"), (29, "ng")):
        found = verdicts(solve(item | {"settlement": {"limit": 30, "liquefaction": extra}}, borings=sand))
        assert found["沈下量"] == verdict and "液状化による沈下" not in found
    assert "変形係数の値が要る" in checks(solve(FOOTING, borings={"B": layers((9, "粘土", 0))}))["settlement"].reason


def test_the_ledgers_of_settlement():
    ground = layers(
        (0.5, "砂", 10, {"unit_weight": 18}),
        (2.2, "粘土", 3, {"unit_weight": 15, "compression_index": 0.5, "void_ratio": 1.5, "modulus": 2500}),
        (3, "シルト", 4, {"mv": 0.0002}),
        (4, "有機質土", 1, {"compression_index": 0.9}),
        water_depth=-1,
    )
    item = solve(FOOTING | {"depth": 0.2, "length": 4}, borings={"B": ground})
    immediate, clay = table(item._sheet, "即時沈下量"), table(item._sheet, "圧密沈下量")
    assert (immediate["N"], column(immediate["E0"])) == (["10.0", "—", "4.0", "1.0"], [7000, 2500, 2800, 700])
    assert column(immediate["z′"]) == [0.3, 2, 2.8, 3.8]
    assert column(immediate["It"]) == approx([0, *column(immediate["Is"])[:-1]], abs=1e-4)
    assert clay["深度 (m)"] == ["0.50～1.20", "1.20～2.20", "2.20～3.00"]
    assert (clay["Cc"], clay["mv"]) == (["0.500", "0.500", "—"], ["—", "—", "0.000200"])
    assert column(clay["σ′0"][:2]) == approx([9 + 15 * 0.35 - 9.8 * 0.85, 9 + 15 * 1.2 - 9.8 * 1.7], abs=0.05)
    assert table(item._sheet, "土被り圧")["深度 (m)"] == ["0.00～0.50", "0.50～2.20"]
    # One sublayer is shown for each formula: the one that settles most.
    parts = column(clay["ΔSc"])
    assert steps(item._sheet, "ΔSc") == approx([max(parts[:2]), parts[2]], abs=0.005)
    assert "q = 40.0 kN/m²、b′ = 1.000 m、m = 2.000、ν = 0.30。" in words(item._sheet)
    assert "有機質土" in checks(item)["consolidation"].reason


def test_settlement_needs_a_log_below_the_base():
    ground = {"B": layers((9, "砂", 9))}
    deeper = {"id": "F", "depth": 1, "settlement": {"limit": 30, "depth": 10}}
    (problem,) = problems(project(FOOTING | deeper, borings=ground))
    assert problem.place.endswith("settlement.depth") and "11.00 m" in problem.cause
    at_the_end = solve(FOOTING | {"depth": 9, "loads": {"long": {"pressure": 200}}}, borings=ground)
    assert "9.00 m で終わる" in checks(at_the_end)["settlement"].reason


def test_poissons_ratio_ends_at_a_half():
    item = FOOTING | {"id": "F", "settlement": {"limit": 30, "poisson": 0.51}}
    assert problems(project(item, borings={"B": layers((9, "砂", 9))}))[0].place.endswith("poisson")


def test_settlement_needs_a_long_term_pressure():
    item = solve(FOOTING | {"loads": {}}, borings={"B": layers((9, "砂", 9))})
    assert checks(item)["settlement"].reason == "長期の接地圧が定まっていない。"


@pytest.mark.parametrize(
    ("cohesion", "mat", "strip"), [(9.7, "ng", "ng"), (9.9, "ok", "ng"), (14.6, "ok", "ng"), (14.8, "ok", "ok")]
)
def test_foundation_type(cohesion, mat, strip):
    item = {"type": "spread_footing", "width": 1, "length": 1, "depth": 0, "cohesion": cohesion, "friction_angle": 0}
    item |= {"unit_weight_below": 16, "unit_weight_above": 16}  # qa = 2.04 c
    assert verdicts(solve(item | {"foundation_type": "mat"}))["べた基礎の採用"] == mat
    assert verdicts(solve(item | {"foundation_type": "strip"}))["布基礎の採用"] == strip


SELECTION = {
    "type": "pile_selection",
    "borings": ["A", "B"],
    "method": "cast_in_place",
    "head_depth": 0,
    "step": 1,
    "sizes": [{"diameter": 500}, {"diameter": 1000}],
}


def test_the_shortest_pile_is_found_on_the_governing_boring():
    ground = {"A": layers((30, "砂", 30)), "B": layers((30, "砂", 15))}
    # On B, a 1000 mm pile has 589 kN at its tip and 52.4 kN for each metre.
    item = solve(SELECTION | {"loads": {"long": {"axial": 1100}}}, borings=ground)
    assert (item.values["tip_depth"].value, item.values["diameter"].value) == (10, 1000)
    assert item.values["Ra_long"].value == approx(750 * math.pi / 4 + 50 * 10 * math.pi / 3)
    assert solve(SELECTION | {"loads": {"long": {"axial": 9000}}}, borings=ground).verdict == "ng"
    assert solve(SELECTION, borings=ground).verdict == "unchecked"


def test_no_pile_is_chosen_that_stops_just_above_soft_clay():
    selection = SELECTION | {"borings": "A", "loads": {"long": {"axial": 2000}}}
    item = solve(selection, borings={"A": layers((8, "砂", 50), (30, "粘土", 3))})
    assert checks(item)["selection"].verdict == "ng" and "tip_depth" not in item.values
    assert solve(selection, borings={"A": layers((30, "砂", 50))}).values["tip_depth"].value < 8
