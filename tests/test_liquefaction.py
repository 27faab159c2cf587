"""Expected values come from the separate arithmetic in `safety`."""

import math

import pytest
from pytest import approx

from jibandoc.standards import aij_foundations

from .printed_ground import column, table, words
from .support import checks, layers, numbers, problems, project, results, solve, verdicts

ITEM = {"type": "liquefaction", "boring": "B", "acceleration": 2}
FOOTING = {"id": "F", "type": "spread_footing", "boring": "B", "width": 1, "length": 1, "depth": 2}
PILES = {
    "id": "F",
    "type": "pile_selection",
    "borings": ["B"],
    "method": "driven",
    "head_depth": 1,
    "sizes": [{"diameter": 500}],
    "loads": {"long": {"axial": 100}},
}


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


def test_missing_fines_is_bracketed_or_the_users_printed_assumption():
    ground = boring((5, 10, {}))
    span = solve(ITEM, borings=ground)._sheet.bracket.values["FL_min"]
    assert (span.least, span.greatest) == approx((safety(5, 10, 0), safety(5, 10, 11)))
    item = solve(ITEM | {"assumed_fines": 10}, borings=ground)
    assert item.values["FL_min"].value == approx(safety(5, 10, 6)) and "仮定により 10 %" in item.warnings[0]


def test_verdicts():
    loose, dense = boring((5, 3, {}), fines=5), boring((5, 30, {}), fines=5)
    assert [solve(ITEM, borings=ground).verdict for ground in (loose, dense, boring(fines=5))] == [
        "ng",
        "ok",
        "unchecked",
    ]
    item = results(project({"id": "L", "accept": True, "pl_limit": 5} | ITEM, PILES, borings=loose)).items[0]
    assert (verdicts(item)["液状化の考慮"], verdicts(item)["液状化指数"]) == ("ok", "ng")


def test_accepting_liquefaction_is_ok_only_with_a_foundation_on_that_boring():
    ground = boring((5, 3, {}), fines=5)
    ground["C"] = ground["B"]
    item = {"id": "L", "accept": True} | ITEM

    def accepted(*others):
        return checks(results(project(item, *others, borings=ground)).items[0])["safety_factor"]

    assert accepted().verdict == accepted(PILES | {"borings": ["C"]}).verdict == "unchecked"
    assert accepted(item | {"id": "M"}).verdict == "unchecked"
    assert "を F に引き継ぎ" in accepted(PILES, PILES | {"id": "G", "borings": ["C"]}).reason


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
    pile, above, below, _ = results(
        project(pile, FOOTING, FOOTING | {"id": "G", "depth": 5}, {"id": "L"} | ITEM, borings=ground)
    ).items
    assert pile.values["RF"].value == approx(100 * 5 * math.pi / 2) and not pile.warnings
    heeded = [any(check.topic == "liquefaction" for check in footing.checks) for footing in (above, below)]
    assert heeded == [True, False]


@pytest.mark.parametrize(
    ("data", "reason"),
    [
        ({"fines": 36, "clay_content": 10.5}, "細粒で塑性が高い"),
        ({"fines": 36, "plasticity_index": 15.5}, "細粒で塑性が高い"),
        ({"liquefiable": False}, "設計者の指定"),
        ({"fines": 36}, "粘性土"),
    ],
)
def test_the_table_says_why_a_layer_is_left_out(data, reason):
    ground = {"B": layers((3, "細砂", 5, {"fines": 5}), (6, "シルト", 3, data), water_depth=1)}
    assert f"シルト（3.00～6.00 m）は{reason}。" in words(solve(ITEM, borings=ground)._sheet)


def test_a_specified_n_is_assessed_about_every_metre_down_to_20_m():
    ground = layers((17.6, "粘土", 3), (30, "細砂", 5, {"fines": 5}), water_depth=1)
    item = solve(ITEM, borings={"B": ground})
    ledger = table(item._sheet, "安全率")
    assert (column(ledger["z"]), column(ledger["Δz"])) == (approx([18, 18.8, 19.6]), approx([0.8] * 3))
    assert "より深い地盤は判定していない" not in words(item._sheet)
    assert "第1、2層の単位体積重量" in item.warnings[0]


def test_a_sliver_of_a_layer_is_one_place():
    ground = layers((1 + 2e-10, "細砂", 5, {"fines": 5}), (3, "粘土", 3), water_depth=1)
    assert table(solve(ITEM, borings={"B": ground})._sheet, "安全率")["z"] == ["1.00"]


def test_a_bed_tested_only_above_the_water_is_assessed_at_its_saturated_middle():
    ground = layers((2, "細砂", None, {"fines": 5, "unit_weight": 18}), water_depth=1, spt=[{"depth": 0.5, "n": 7}])
    item = solve(ITEM, borings={"B": ground})
    assert item.values["FL_min"].value == approx(safety(1.5, 7, 0))
    assert "下端（2.00 m）より深い地盤は判定していない" in words(item._sheet)


def test_a_bed_without_n_is_open_if_any_saturated_part_may_liquefy():
    samples = [{"top": 1, "fines": 20}, {"top": 2, "fines": 90}, {"top": 5, "fines": 90}]
    ground = {"B": layers((6, "シルト", None), water_depth=2, samples=samples)}
    assert checks(solve(ITEM, borings=ground))["safety_factor"].verdict == "ok"
    assert checks(solve(ITEM | {"water_depth": 1.5}, borings=ground))["safety_factor"].verdict == "unchecked"


def test_water_above_the_ground_saturates_it_from_the_surface():
    ledger = table(solve(ITEM | {"water_depth": -2}, borings=boring((5, 10, {}), fines=5))._sheet, "安全率")
    assert (column(ledger["Δz"]), column(ledger["σ′z"])) == ([20], [(18 - 9.8) * 5])


def test_ground_that_cannot_be_assessed_is_refused():
    dry = {"B": layers((9, "細砂", 5, {"fines": 5}))}
    light = boring((5, 10, {}), fines=5, unit_weight=7)
    assert "有効土被り圧が正になりません" in problems(project({"id": "L"} | ITEM, borings=light))[0].cause
    other = ITEM | {"id": "L", "design_acceleration": 3}
    assert problems(project(other, borings=dry))[0].place.endswith("design_acceleration")


def test_ranges_that_touch_are_joined():
    ground = boring((2, 3, {}), (3, 3, {}), (5, 30, {}), (7, 3, {}), (9, 40, {}), fines=5)
    item = solve(ITEM | {"accept": True}, borings=ground)
    assert "深度 1.00～4.00、6.00～8.00 m" in checks(item)["safety_factor"].reason
    assert table(item._sheet, "安全率")["判定"] == ["液状化する", "液状化する", "", "液状化する", ""]


def test_the_greatest_acceleration_is_the_design_one_unless_another_is_chosen():
    ground = boring((5, 10, {}), fines=5)
    item = solve(ITEM | {"acceleration": [3.5, 1.5]}, borings=ground)
    values = {key: quantity.value for key, quantity in item.values.items()}
    assert (values["FL_min"], values["1.5.FL_min"]) == approx((safety(5, 10, 0, 3.5), safety(5, 10, 0, 1.5)))
    assert "3.50 m/s² 入力値（設計に用いる）" in words(item._sheet)
    assert "設計に用いる" not in words(solve(ITEM, borings=ground)._sheet)


@pytest.mark.parametrize(
    ("index", "risk"),
    [(0, "かなり低い"), (0.1, "低い"), (5, "低い"), (5.1, "高い"), (15, "高い"), (15.1, "極めて高い")],
)
def test_the_classes_of_the_index(index, risk):
    assert aij_foundations.risk(index) == risk


def test_dense_rows_stay_short():
    counts = (10, 22, 26, 40, 42, 300)
    ground = boring(*((z, n, {}) for z, n in zip(range(9, 15), counts, strict=True)), fines=5)
    sheet = solve(ITEM, borings=ground)._sheet
    resistance, factors = table(sheet, "液状化抵抗比"), table(sheet, "安全率")
    loose, firm, dense, *_ = (safety(z, n, 0) for z, n in zip(range(9, 15), counts, strict=True))
    assert loose < firm < 2 < dense < 3
    assert column(factors["FL"][:2]) == approx([loose, firm], abs=0.001)
    assert factors["FL"][2:] == [f"{math.floor(10 * dense) / 10}", "10 以上", "10 以上", "10 以上"]
    assert [cell == "10 以上" for cell in factors["R"]] == [False] * 5 + [True]
    assert resistance["R"][-1] == "10 以上" != resistance["R"][-2]
    assert max(len(cell.partition(".")[2]) for cell in resistance["σ′z"] + resistance["Na"]) <= 3


def test_only_layers_above_the_deepest_point_are_said_to_have_a_default_weight():
    ground = {"B": layers((3, "細砂", 5, {"fines": 5}), (6, "粘土", 3), water_depth=1)}
    assert solve(ITEM, borings=ground).warnings[0].startswith("第1層の単位体積重量")


def test_the_range_of_accelerations():
    ground = boring((5, 10, {}), fines=5)
    values = numbers(ITEM | {"acceleration": [0.1, 20], "design_acceleration": 0.1}, borings=ground)
    assert (values["FL_min"], values["20.FL_min"]) == approx((safety(5, 10, 0, 0.1), safety(5, 10, 0, 20)))
    assert "範囲外" in problems(project({"id": "L"} | ITEM | {"acceleration": 20.5}, borings=ground))[0].cause


def test_a_test_without_a_grading_borrows_the_lesser_fines_and_says_so():
    ground = boring((3, 9, {"fines": 5}), (7, 9, {}), (8, 9, {"fines": 30}), (9, 9, {}))
    ground["B"]["spt"].append({"depth": 11, "blows": 50, "penetration": 20})
    ledger = table(solve(ITEM, borings=ground)._sheet, "液状化抵抗比")
    assert column(ledger["Fc"]) == [5, 5, 30, 30, 30]
    assert ledger["Fc の根拠"] == ["実測", "代用", "実測", "代用", "代用"]
    assert ledger["N の根拠"] == ["実測"] * 4 + ["換算"]


PLASTIC = {"fines": 60, "plasticity_index": 30}


@pytest.mark.parametrize(
    ("upper", "depths"),
    [
        (PLASTIC, []),
        ({"fines": 20}, [3, 7]),
        ({"fines": 60}, [3, 7]),
        ({"fines": 60, "plasticity_index": 12}, [3, 7]),
        ({"fines": 60, "clay_content": 25}, []),
    ],
)
def test_a_borrowed_value_exempts_only_what_both_neighbours_would(upper, depths):
    item = solve(ITEM, borings=boring((3, 5, upper), (7, 5, {}), (8, 5, PLASTIC)))
    assert (column(table(item._sheet, "安全率")["z"]) if "FL_min" in item.values else []) == depths


@pytest.mark.parametrize("upper", [{"liquefiable": False}, {"n": 50}, PLASTIC])
def test_what_is_specified_for_one_layer_does_not_clear_its_namesake_below(upper):
    rows = (4, "細砂", None, {"fines": 5} | upper), (9, "細砂", None, {"fines": 5}), (25, "泥岩", 60)
    ground = layers(*rows, water_depth=1, spt=[{"depth": 2, "n": 3}])
    assert checks(solve(ITEM, borings={"B": ground}))["safety_factor"].verdict == "ng"


@pytest.mark.parametrize(
    ("last", "is_open"),
    [
        ((6, "細砂", 16), True),  # FL is 1.1 at 5.5 m, and 0.8 at 13 m
        ((6, "細砂", 30), False),
        ((20, "細砂", 5), False),
        ((6, "粘土", 2), True),
        ((6, "粘土", 2.5), False),
        ((0.8, "細砂", 5), True),
        ((6, "細砂", 5, {"liquefiable": False}), False),
        ((6, "細砂", 50, {"liquefiable": True}), True),
    ],
)
def test_a_short_log_is_open_if_it_ends_in_soil_that_may_liquefy(last, is_open):
    item = solve(ITEM | {"assumed_fines": 0}, borings={"B": layers(last, water_depth=1)})
    assert ("unexplored_depths" in checks(item)) == is_open


def test_a_shallow_test_does_not_vouch_for_the_depths_far_below_it():
    assert safety(2, 12, 0) > 1 > safety(11.5, 12, 0)
    found = checks(solve(ITEM, borings=boring((2, 12, {}), fines=5)))
    assert found["safety_factor"].verdict == "ok" and "3.00～20.00 m" in found["unexplored_depths"].reason
    assert solve(ITEM, borings=boring((2, 25, {}), fines=5)).verdict == "ok"


def test_a_short_drive_at_the_foot_of_a_layer_is_of_that_layer_s_soil():
    rows = (5.1, "細砂", None, {"fines": 5, "unit_weight": 18}), (25, "泥岩", 60, {"unit_weight": 18})
    ground = layers(*rows, water_depth=1, spt=[{"depth": 5, "blows": 6, "penetration": 10}])
    assert numbers(ITEM, borings={"B": ground})["FL_min"] == approx(safety(5.15, 6, 0))
