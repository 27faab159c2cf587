"""第8 and load tests. Expected values are worked out here."""

import math

import pytest
from pytest import approx

from jibandoc.calc import Ledger, Sheet, Value
from jibandoc.components import bars
from jibandoc.standards import notice1113_2001, notice1113_draft, pile_materials
from jibandoc.standards.steel_grades import BARS

from .support import checks, layers, numbers, problems, project, solve, text_of, verdicts

PILE = {"type": "pile", "boring": "B", "method": "driven", "diameter": 600, "head_depth": 0, "tip_depth": 30}
GROUND = {"B": layers((40, "砂礫", 60))}
GROUND_LONG = 6000 * 0.09 * math.pi + 100 * 30 * 0.6 * math.pi / 3


def ring(outer, inner):
    return math.pi * (outer**2 - inner**2) / 4000


@pytest.mark.parametrize(
    ("edition", "kind", "fc", "expected"),
    [
        (notice1113_2001, "dry", 18, (4.5, 0.45, 1.35)),
        (notice1113_2001, "dry", 36, (9, 0.75 * 0.85, 0.75 * 2.79)),
        (notice1113_2001, "slurry", 18, (4, 0.4, 1.2)),
        (notice1113_2001, "slurry", 36, (6, 0.75 * 0.85, 0.75 * 2.79)),
        (notice1113_draft, "slurry", 36, (6, 0.86 / 1.5, 2.79 / 1.5)),
        (notice1113_2001, "rc", 40, (10, 0.75 * 0.89, 0.75 * 2.95)),
        (notice1113_2001, "rc", 50, (11, 0.7, 2.3)),
        (notice1113_2001, "pc", 50, (12.5, 2, 0.875)),
        (notice1113_2001, "sc", 90, (22.5,)),
        (notice1113_2001, "pc", 70, (15, 2, 0.9)),
        (notice1113_2001, "phc4", 80, (20, 1, 1.2)),
        (notice1113_2001, "phc8", 85, (24, 2, 1.2)),
        (notice1113_2001, "phc10", 85, (24, 2.5, 1.2)),
        (notice1113_draft, "other", 40, (10, 0.675, 0.75 * 2.95)),
    ],
)
def test_long_term_stresses(edition, kind, fc, expected):
    operands = Value(pile_materials.F, fc), Value(pile_materials.sigma_e, 9)
    stresses = edition.PILE.materials.concrete[kind].stresses
    assert [Sheet().compute(stress.long, *operands).number for stress in stresses] == approx(expected)


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ({"fc": 21, "placing": "dry"}, [21 / 40, 1.5 * 21 / 40, 3 * 21 / 40, 1.5 * 3 * 21 / 40]),
        ({"kind": "pc", "fc": 50, "thickness": 90, "prestress": 5}, [5 / 4, 2 * 5 / 4, 0.875, 1.5 * 0.875]),
        ({"kind": "phc", "fc": 85, "thickness": 90, "prestress": 10}, [2.5, 5, 1.2, 1.8]),
    ],
)
def test_the_other_stresses_in_both_terms(body, expected):
    item = solve(PILE | {"method": "driven" if "kind" in body else "cast_in_place", "body": body}, borings=GROUND)
    ledgers = {block.caption: block for block in item._sheet.blocks if isinstance(block, Ledger)}
    ledger = ledgers["コンクリートのその他の許容応力度"]
    assert [cell.number for row in ledger.rows for cell in row if isinstance(cell, Value)] == approx(expected)


@pytest.mark.parametrize(
    ("body", "least"),
    [
        ({}, 18),
        ({"placing": "dry"}, 18),
        ({"kind": "rc", "thickness": 90}, 40),
        ({"kind": "sc", "thickness": 90, "pipe_thickness": 6}, 80),
        ({"kind": "pc", "thickness": 90, "prestress": 4}, 50),
        ({"kind": "phc", "thickness": 90, "prestress": 4}, 80),
        ({"kind": "phc", "thickness": 90, "prestress": 8}, 85),
        ({"kind": "phc", "thickness": 90, "prestress": 10}, 85),
    ],
)
def test_the_least_strength_of_each_concrete(body, least):
    pile = PILE | {"method": "driven" if "kind" in body else "cast_in_place"}
    for fc, too_weak in ((least, False), (least - 0.5, True)):
        item = solve(pile | {"body": body | {"fc": fc}}, borings=GROUND)
        assert ("body.concrete_strength" in checks(item)) == too_weak


@pytest.mark.parametrize(("thickness", "factor"), [(24.7, 0.8 + 2.5 * 0.079), (25.3, 1)])
def test_a_pipe_is_reduced_up_to_a_wall_of_8_per_cent_of_its_radius(thickness, factor):
    values = numbers(PILE | {"body": {"kind": "steel", "thickness": thickness}}, borings=GROUND)
    assert values["Ra_body_short"] == approx(factor * 235 * ring(598, 600 - 2 * thickness))


def test_a_protected_pipe_needs_no_corrosion_allowance():
    body = {"kind": "steel", "thickness": 9, "corrosion": 0, "protected": True}
    assert "body.corrosion_allowance" not in checks(solve(PILE | {"body": body}, borings=GROUND))


def test_the_lightest_length_is_named_only_where_the_bars_change():
    pile = PILE | {"id": "P", "method": "cast_in_place"}
    body = {"fc": 24, "bars": "10-D25", "changes": [{"depth": 9, "bars": "12-D19"}]}
    assert "入力値（最も少ない区間の 12-D19）" in text_of(project(pile | {"body": body}, borings=GROUND))
    body |= {"changes": [{"depth": 9, "hoops": "D13@300"}]}
    assert "入力値（10-D25）" in text_of(project(pile | {"body": body}, borings=GROUND))


@pytest.mark.parametrize(
    ("field", "written", "kept", "parse", "typed"),
    [
        (bars.Counted, "３－ｄ２９", "3-D29", bars.counted_bars, bars.CountedBars(count=3, size=29)),
        (bars.Pitched, "d13 @1000", "D13@1000", bars.pitched_bars, bars.PitchedBars(size=13, pitch=1000)),
        (bars.Hoops, "D13-@14", "D13-@14", bars.hoop_bars, bars.PitchedBars(size=13, pitch=14)),
        (bars.Hoops, "u9@20", "U9.0@20", bars.hoop_bars, bars.UlbonHoops(name="U9.0", pitch=20)),
    ],
)
def test_spellings_of_bars(field, written, kept, parse, typed):
    assert field("鉄筋").parse(written) == kept
    assert parse(kept) == typed
    assert field("鉄筋").parse(None) is None


@pytest.mark.parametrize(
    ("field", "written"),
    [
        (bars.Counted, "2-D29"),
        (bars.Counted, 24),
        (bars.Pitched, "D13@13"),
        (bars.Pitched, "D13@1001"),
        (bars.Pitched, "D14@200"),
        (bars.Hoops, "U12@100"),
        (bars.Hoops, "U12.6@19"),
        (bars.Hoops, "13@100"),
    ],
)
def test_spellings_that_are_refused(field, written):
    with pytest.raises(ValueError, match="読めません"):
        field("鉄筋").parse(written)


@pytest.mark.parametrize(
    ("body", "long", "short", "pull"),
    [
        ({"fc": 24, "bars": "10-D29", "bar_grade": "SD345"}, 24 / 4.5 * ring(600, 0), None, 195 * 6.424),
        ({"fc": 24, "placing": "dry", "bars": "10-D25", "bar_grade": "SD390"}, 6 * ring(600, 0), None, 215 * 5.067),
        ({"kind": "rc", "fc": 40, "thickness": 90, "bars": "8-D13"}, 10 * ring(600, 420), None, 295 / 1.5 * 1.0136),
        (
            {"kind": "pc", "fc": 50, "thickness": 90, "prestress": 4},
            8.5 * ring(600, 420),
            21 * ring(600, 420),
            4 * ring(600, 420),
        ),
        (
            {"kind": "phc", "fc": 85, "thickness": 90, "prestress": 8},
            16 * ring(600, 420),
            34.5 * ring(600, 420),
            8 * ring(600, 420),
        ),
        (
            {"kind": "phc", "fc": 80, "thickness": 90, "prestress": 4},
            16 * ring(600, 420),
            36 * ring(600, 420),
            4 * ring(600, 420),
        ),
        (
            {"kind": "sc", "fc": 80, "thickness": 90, "pipe_thickness": 6},
            20 * ring(588, 420),
            None,
            235 / 1.5 * ring(598, 588),
        ),
        (
            {"kind": "steel", "thickness": 10, "grade": "SKK490", "joints": 2, "joint_reduction": 5},
            0.9 * 0.875 * 325 / 1.5 * ring(598, 580),
            0.9 * 0.875 * 325 * ring(598, 580),
            0.9 * 0.875 * 325 / 1.5 * ring(598, 580),
        ),
        (
            {"kind": "steel", "thickness": 26},
            235 / 1.5 * ring(598, 548),
            235 * ring(598, 548),
            235 / 1.5 * ring(598, 548),
        ),
        ({"kind": "given", "capacity": {"long": 900, "short": 1500}, "tension_capacity": {"long": 70}}, 900, 1500, 70),
    ],
)
def test_a_pile_takes_the_lesser_of_ground_and_body(body, long, short, pull):
    values = numbers(PILE | {"method": "driven" if "kind" in body else "cast_in_place", "body": body}, borings=GROUND)
    assert (values["Ra_body_long"], values["Ra_body_short"], values["tRa_body_long"]) == approx(
        (long, short or 2 * long, pull)
    )
    assert values["Ra_long"] == approx(min(long, values["Ra_ground_long"]))
    assert values["tRa_long"] == approx(min(pull, values["tRa_ground_long"]))


def test_the_document_says_which_governs():
    for capacity, words in ((900, "杭体で決まる"), (90_000, "地盤で決まる")):
        body = {"kind": "given", "capacity": {"long": capacity, "short": capacity}}
        assert words in text_of(project(PILE | {"id": "P", "body": body}, borings=GROUND))


@pytest.mark.parametrize(
    ("body", "label", "verdict"),
    [
        (None, "杭体", "unchecked"),
        ({"fc": 24}, "主筋の量", "unchecked"),
        ({"fc": 17}, "コンクリートの強度", "out_of_scope"),
        ({"fc": 24, "bars": "5-D29"}, "主筋の本数", "ng"),
        ({"fc": 24, "bars": "6-D16"}, "主筋の本数", "ok"),
        ({"fc": 24, "bars": "6-D16"}, "主筋比", "ok"),
        ({"fc": 24, "bars": "8-D13"}, "主筋比", "ng"),
        ({"kind": "steel", "thickness": 5.9}, "鋼管の板厚", "ng"),
        ({"kind": "steel", "thickness": 6}, "鋼管の板厚", "ok"),
        ({"kind": "steel", "thickness": 9, "corrosion": 0.5}, "腐食しろ", "ng"),
        ({"kind": "phc", "fc": 80, "thickness": 90, "prestress": 8}, "コンクリートの強度", "out_of_scope"),
        ({"kind": "other", "fc": 30}, "杭体", "out_of_scope"),
    ],
)
def test_limits(body, label, verdict):
    method = "driven" if body and "kind" in body else "cast_in_place"
    assert verdicts(solve(PILE | {"method": method, "body": body}, borings=GROUND))[label] == verdict


def test_a_wide_pipe_needs_a_hundredth_of_its_diameter():
    item = solve(PILE | {"diameter": 1000, "body": {"kind": "steel", "thickness": 9}}, borings=GROUND)
    assert verdicts(item)["鋼管の板厚"] == "ng"


@pytest.mark.parametrize(("strengths", "allowed"), [((1400, 1300), 980), ((1400, 1100), 880)])
def test_tendons_of_the_draft(strengths, allowed):
    tendon = {"tensile_strength": strengths[0], "yield_strength": strengths[1], "initial_stress": 900}
    body = {"kind": "pc", "fc": 50, "thickness": 90, "prestress": 4, "tendon": tendon}
    check = checks(solve(PILE | {"edition": "2000-draft", "body": body}, borings=GROUND))["body.tendon_stress"]
    assert check.capacity.value == approx(allowed)
    assert checks(solve(PILE | {"body": body}, borings=GROUND))["body.tendon_stress"].verdict == "out_of_scope"


def test_bar_areas_agree_with_their_perimeters_and_names():
    assert list(BARS) == [10, 13, 16, 19, 22, 25, 29, 32, 35, 38, 41, 51]
    assert all(round(math.sqrt(4 * bar.area / math.pi)) == size for size, bar in BARS.items())
    assert all(math.sqrt(4 * math.pi * area) == approx(girth, rel=0.004) for area, girth in BARS.values())


@pytest.mark.parametrize(
    ("body", "words"),
    [
        ({"kind": "steel", "thickness": 9, "joints": 1}, "低減率が必要"),
        ({"kind": "steel", "thickness": 9, "fc": 24}, "使いません"),
        ({"kind": "phc", "fc": 85, "thickness": 400, "prestress": 8}, "半径を超え"),
        ({"fc": 24, "bars": "24-D30"}, "読めません"),
        ({"fc": 24}, "工法と杭体の種類"),
        ({"kind": "rc", "fc": 40}, "厚さが必要"),
        ({"kind": "rc", "fc": 40, "thickness": 301}, "半径を超え"),
        ({"kind": "rc", "fc": 40, "thickness": 90, "bar_depth": 90}, "内側に寄りすぎ"),
        ({"kind": "other", "fc": 40, "bar_depth": 200}, "内側に寄りすぎ"),
        ({"kind": "phc", "fc": 85, "thickness": 90, "prestress": 6}, "表にありません"),
        ({"kind": "steel", "thickness": 41}, "扱える範囲"),
        ({"kind": "steel", "thickness": 3, "corrosion": 3}, "扱える範囲"),
        ({"kind": "sc", "fc": 80, "thickness": 30, "pipe_thickness": 30}, "壁厚以上"),
        ({"kind": "steel", "thickness": 9, "joints": 4, "joint_reduction": 25}, "100 % 以上"),
        ({"kind": "given", "capacity": {"long": 900}}, "短期が必要"),
        ({"kind": "given", "capacity": {"long": 9, "short": 9}, "joints": 1, "joint_reduction": 0}, "使いません"),
    ],
)
def test_unusable_bodies(body, words):
    assert words in problems(project(PILE | {"id": "P", "body": body}, borings=GROUND))[0].cause


@pytest.mark.parametrize(
    "body",
    [
        {"kind": "rc", "fc": 40, "thickness": 300},
        {"kind": "other", "fc": 40, "bar_depth": 199},
        {"kind": "steel", "thickness": 40, "joints": 3, "joint_reduction": 33},
    ],
)
def test_bodies_just_within_their_limits(body):
    assert numbers(PILE | {"edition": "2000-draft", "body": body}, borings=GROUND)["Ra_body_long"] > 0


def test_load_tests_replace_the_formula_unless_soft_soil_helped_them():
    tested = PILE | {"load_test": 15_000, "pull_test": 6000, "effective_weight": 50}
    values = numbers(tested, borings=GROUND)
    assert [values[key] for key in ("Ra_long", "Ra_short", "tRa_long", "tRa_short")] == approx(
        [5000, 10_000, 2050, 4050]
    )
    soft = {"B": layers((3, "粘土", 1), (40, "砂礫", 60))}
    assert numbers(tested, borings=soft)["Ra_long"] == approx(GROUND_LONG - 100 * 3 * 0.6 * math.pi / 3)
    assert numbers(tested | {"load_test": 900}, borings=soft)["Ra_long"] == approx(300)
    assert numbers(tested | {"edition": "2000-draft"}, borings=GROUND)["tRa_long"] == approx(2050)
    assert numbers(tested | {"edition": "2000-draft", "pull_test": 9000}, borings=GROUND)["tRa_long"] == approx(
        0.8 * 3000 * math.pi / 3 + 50
    )


def test_a_test_in_liquefiable_ground_counts_no_more_than_the_formula():
    ground = {"B": layers((3, "細砂", 5, {"liquefiable": True}), (40, "砂礫", 60))}
    values = numbers(PILE | {"load_test": 15_000, "pull_test": 9000}, borings=ground)
    friction = 100 * 27 * 0.6 * math.pi
    assert (values["Ra_long"], values["tRa_long"]) == approx((6000 * 0.09 * math.pi + friction / 3, 4 / 15 * friction))


def test_each_term_takes_the_length_that_is_weakest_in_tension():
    """D29 has the lower long-term stress, and the twelve D25 have the lesser area."""
    body = {"fc": 24, "bars": "10-D29", "bar_grade": "SD345", "changes": [{"depth": 8, "bars": "12-D25"}]}
    values = numbers(PILE | {"method": "cast_in_place", "body": body}, borings=GROUND)
    assert (values["tRa_body_long"], values["tRa_body_short"]) == approx((10 * 0.6424 * 195, 12 * 0.5067 * 345))
