"""γcy, Dcy and β. The published example is 計算例1 of 建築基礎構造設計指針 2019, as PileDesign reproduces it."""

from types import SimpleNamespace

import pytest
from pytest import approx

from jibandoc.calc import Sheet, Value
from jibandoc.drawing import Figure
from jibandoc.items.liquefaction.effects import chart_strain
from jibandoc.standards import aij_foundations, liquefied_ground

from .printed_ground import column, table, words
from .support import checks, layers, solve

ITEM = {"type": "liquefaction", "boring": "B", "acceleration": 2}
ROCK = (25, "泥岩", 60)


def example(**sand):
    """Each test stands for 1 m."""
    tests = [(3, 2, 8), (4, 2, 5), (5, 12, 4), (6, 10, 3), (7, 15, 5), (8, 10, 22)]
    ground = layers(
        (2, "表土", None, {"unit_weight": 17}),
        (2.5, "粘土", 3, {"unit_weight": 18}),
        (8.5, "砂", None, {"unit_weight": 18, **sand}),
        ROCK,
        water_depth=2,
        spt=[{"depth": z - 0.15, "n": n, "fines": fines} for z, n, fines in tests],
    )
    return {"B": ground}


def test_the_example_of_the_guide():
    """The guide prints 1 % at 5 m, where Na is 0.2 inside the digitised step of 0.5 %."""
    item = solve(ITEM, borings=example())
    rows = table(item._sheet, "ひずみと係数")
    assert column(rows["Na"]) == approx([6.68, 2.82, 15.68, 12.24, 17.32], abs=0.006)
    assert column(rows["L"]) == approx([0.156, 0.173, 0.184, 0.192, 0.196], abs=0.0006)
    assert column(table(item._sheet, "安全率")["FL"]) == approx([0.68, 0.40, 0.93, 0.76, 0.97, 1.10], abs=0.006)
    assert column(rows["γcy"]) == [4, 8, 0.5, 2, 0.5]
    assert column(rows["β"]) == approx([0.067, 0.028, 0.200, 0.139, 0.249], abs=0.0006)
    assert (item.values["Dcy"].value, item.values["Dcy"].unit) == (approx(15.0), "cm")
    assert "程度は「中」" in words(item._sheet) and "PileDesign" in words(item._sheet)
    assert any("γcy、β" in block.caption for block in item._sheet.blocks if isinstance(block, Figure))


def strain(na, ratio, factor=0.5):
    soil = SimpleNamespace(corrected_n=Value(aij_foundations.Na, na))
    shaking = {"factor": Value(aij_foundations.FL, factor), "stress_ratio": Value(aij_foundations.L, ratio)}
    return chart_strain(SimpleNamespace(resistance=soil, **shaking))


@pytest.mark.parametrize(
    ("ratio", "edges"),
    [
        (0.08, (5.75, 5.25, 4.75, 4.25, 3.2)),
        (0.1, (8.45, 7.7, 6.95, 5.75, 4.5)),
        (0.15, (15.75, 13, 11.25, 8.5, 5.85)),
        (0.2, (20.35, 16.6, 13.85, 10, 6.5)),
        (0.3, (25, 20.75, 16.5, 11.05, 6.55)),
        (0.4, (27.25, 22.25, 17.25, 11.2, 6.25)),
        (0.5, (28, 22.75, 17.5, 11.1, 6)),
        (0.6, (28, 22.5, 17, 10.75, 5.7)),
        (0.9, (28, 22.5, 17, 10.75, 5.7)),
    ],
)
def test_the_steps_of_the_strain(ratio, edges):
    assert [strain(na, ratio) for na in edges] == [0, 0.5, 1, 2, 4]
    assert [strain(na - 0.01, ratio) for na in edges] == [0.5, 1, 2, 4, 8]


def test_there_is_no_strain_under_weak_shaking_or_from_a_safety_factor_of_one():
    assert (strain(0, 0.04), strain(18, 0.2, 1), strain(18, 0.2, 0.999)) == (0, 0, 0.5)


def test_the_factor_changes_its_chart_at_10_m():
    rows = (9, "粘土", 5, {"unit_weight": 18}), (11, "砂", None, {"unit_weight": 18, "fines": 0}), ROCK
    ground = layers(*rows, water_depth=1, spt=[{"depth": 10.15, "n": 8}])
    na = 8 * (100 / (18 * 10.3 - 9.8 * 9.3)) ** 0.5
    ledger = table(solve(ITEM, borings={"B": ground})._sheet, "ひずみと係数")
    assert ledger["深度 (m)"] == ["9.00～10.00", "10.00～11.00"]
    assert column(ledger["β"]) == approx([0.1 * na / 10, 0.1 + 0.1 * (na - 6) / 4], abs=0.0006)


def test_the_designer_can_override_both_for_a_layer():
    item = solve(ITEM, borings=example(cyclic_strain=3, kh_factor=0.4))
    rows = table(item._sheet, "ひずみと係数")
    assert item.values["Dcy"].value == approx(15) and column(rows["β"]) == [0.4] * 5
    assert column(rows["γcy"]) == [3] * 5 and rows["ひずみの根拠"] == rows["係数の根拠"] == ["指定"] * 5


def test_the_degrees():
    found = [liquefied_ground.degree(cm) for cm in (0, 0.1, 5, 5.1, 10, 10.1, 20, 20.1, 40, 40.1)]
    assert found == ["なし", "軽微", "軽微", "小", "小", "中", "中", "大", "大", "甚大"]


@pytest.mark.parametrize(
    ("percent", "change", "verdict"),
    [(4, {}, "ok"), (4.1, {}, "unchecked"), (4.1, {"dcy_limit": 21}, "ok"), (3, {"dcy_limit": "100 mm"}, "ng")],
)
def test_the_verdict_on_the_displacement(percent, change, verdict):
    item = solve(ITEM | change, borings=example(cyclic_strain=percent))
    assert checks(item)["surface_displacement"].verdict == verdict


def states(item):
    return {part.topic: part.state for part in item._sheet.exemptions}


def test_only_the_designer_can_rule_out_lateral_spreading_of_ground_that_liquefies():
    assert checks(solve(ITEM, borings=example()))["lateral_spreading"].verdict == "unchecked"
    assert states(solve(ITEM | {"level_ground": True}, borings=example())) == {"slope": "not_applicable"}
    dense = solve(ITEM, borings=example(n=30))
    assert states(dense) == {"settlement": "not_applicable", "slope": "not_applicable"}
    assert dense.values["Dcy"].value == 0


def test_a_layer_that_only_the_designer_says_liquefies_leaves_the_displacement_open():
    found = checks(solve(ITEM, borings=example(n=30, liquefiable=True)))
    assert found["surface_displacement"].verdict == found["lateral_spreading"].verdict == "unchecked"


@pytest.mark.parametrize(
    ("chart", "counts"),
    [
        (liquefied_ground.SHALLOW_FACTOR, (0, 10, 15.7, 19, 21, 22.4, 23.4, 24, 24.5, 24.8, 25)),
        (liquefied_ground.DEEP_FACTOR, (0, 6, 10, 12.5, 14.5, 16, 17.3, 18.3, 19, 19.6, 20)),
    ],
)
def test_the_na_at_which_each_tenth_of_the_factor_is_reached(chart, counts):
    factors = [Sheet().interpolate(chart, Value(aij_foundations.Na, na)).number for na in (*counts, 40)]
    assert factors == approx([tenth / 10 for tenth in range(11)] + [1])
