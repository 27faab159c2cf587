"""Improved ground against closed forms and separate arithmetic, and the state of each way in which it can fail."""

import math

import pytest
from pytest import approx

from jibandoc.drawing.layers import IMPROVED as BODY

from .printed_ground import extents, words
from .states import not_ok, states
from .support import checks, layers, numbers, problems, project, solve

IMPROVED = {
    "type": "improved_ground",
    "width": 2,
    "length": 2,
    "depth": 1,
    "bottom_depth": 3,
    "cohesion": 50,
    "friction_angle": 0,
    "unit_weight_below": 16,
    "unit_weight_above": 16,
}
BENEATH = (1.2 * 50 * 5.1 + 16 * 3) / 3
COLUMNS = {"form": "columns", "column_diameter": 800, "column_count": 4}
SHARE = 0.16 * math.pi


@pytest.mark.parametrize(
    ("change", "long", "short"),
    [
        (COLUMNS | {"strength": 150}, 50 * SHARE, 100 * SHARE),
        (COLUMNS | {"strength": 900}, BENEATH * SHARE, 2 * BENEATH * SHARE),
        (COLUMNS | {"strength": 900, "skin_friction": 30}, BENEATH * SHARE + 40, 2 * BENEATH * SHARE + 80),
        ({"form": "layer", "unit_weight": 17, "strength": 900}, BENEATH - 34, 2 * BENEATH - 34),
        ({"form": "layer", "unit_weight": 17, "strength": 1100, "spread": 0.5}, 4 * (BENEATH - 34), 2200 / 3),
    ],
)
def test_improved_ground_is_the_lesser_of_body_and_ground(change, long, short):
    values = numbers(IMPROVED | change)
    assert (values["qa_long"], values["qa_short"]) == approx((long, short))


def test_improved_ground_by_load_test():
    item = {
        "type": "improved_ground",
        "form": "load_test",
        "width": 1,
        "length": 2,
        "depth": 0,
        "ultimate_pressure": 300,
    }
    item["loads"] = {"long": {"vertical": 199}, "short": {"vertical": 401, "horizontal": 5}}
    found = checks(solve(item))
    keys = ("long.contact_pressure", "short.contact_pressure", "short.horizontal_load")
    assert [found[key].verdict for key in keys] == ["ok", "ng", "unchecked"]


@pytest.mark.parametrize(("strength", "governs"), [(150, "改良体で決まる"), (900, "下の地盤で決まる")])
def test_improved_ground_says_what_governs(strength, governs):
    assert words(solve(IMPROVED | COLUMNS | {"strength": strength})._sheet).count(governs) == 2


def test_a_layer_heavier_than_the_ground_allows_carries_nothing():
    assert numbers(IMPROVED | {"form": "layer", "unit_weight": 17, "strength": 900, "cohesion": 1})["qa_long"] == 0


def test_improved_ground_on_untested_weathered_rock_is_bracketed():
    item = IMPROVED | COLUMNS | {"strength": 900, "boring": "B", "cohesion": None, "friction_angle": None}
    found = solve(item, borings={"B": layers((9, "風化岩", None))})
    assert found.values["qa_long"].value == found._sheet.bracket.values["qa_long"].least


@pytest.mark.parametrize(
    ("change", "place"),
    [
        ({"bottom_depth": 1}, "bottom_depth"),
        ({"column_count": 8}, "column_count"),  # 4.02 m² under 4 m²
        ({"spread": 0.5}, "spread"),
        ({"strength": None}, "strength"),
        ({"cohesion": None}, "cohesion"),
    ],
)
def test_unusable_improved_ground(change, place):
    (problem,) = problems(project({"id": "K", "strength": 900} | IMPROVED | COLUMNS | change))
    assert problem.place.endswith(place)


def test_columns_may_nearly_fill_the_base():
    item = IMPROVED | COLUMNS | {"strength": 150, "column_count": 9, "length": 2.3}  # 4.52 m² under 4.6 m²
    assert numbers(item)["qa_long"] == approx(50 * 9 * 0.16 * math.pi / 4.6)


def test_the_improved_body_is_drawn_in_metres():
    left, right = extents(solve(IMPROVED | COLUMNS | {"strength": 900})._sheet, BODY)
    assert (*left, *right) == approx((-0.9, -3, -0.1, -1, 0.1, -3, 0.9, -1))
    layer = IMPROVED | {"form": "layer", "unit_weight": 17, "strength": 900, "spread": 0.25}
    assert extents(solve(layer)._sheet, BODY) == [(-1.5, -3, 1.5, -1)]


PAD = {
    "type": "improved_ground",
    "form": "columns",
    "boring": "B",
    "width": 1.2,
    "length": 1.2,
    "depth": 0.5,
    "bottom_depth": 4.6,
    "strength": 900,
    "column_diameter": 600,
    "column_count": 4,
    "loads": {"long": {"vertical": 200}, "short": {"vertical": 260, "horizontal": 40, "moment": 20}},
}
SLAB = {key: PAD[key] for key in ("type", "boring", "depth")} | {"form": "layer", "width": 2, "length": 2}
SLAB |= {"bottom_depth": 2, "strength": 450, "unit_weight": 17}
SLAB |= {"loads": {"long": {"vertical": 300}, "short": {"vertical": 400, "horizontal": 60, "moment": 40}}}
ON_GRAVEL = layers((4, "粘土", 1), (20, "砂礫", 40), water_depth=1)
ON_LOAM = layers((2, "粘土", 1), (12, "ローム", 14), (25, "砂礫", 50), water_depth=5)


def on(ground, item):
    return solve(item, borings={"B": ground})


def loaded(long, **short):
    return {"loads": {"long": {"vertical": long}, "short": short}}


def printed(item):
    """The last result of each name."""
    return {line.line.result.symbol.name: line.line.result.number for line in item._sheet.lines()}


@pytest.mark.parametrize(
    ("item", "ground"),
    [
        (PAD, ON_GRAVEL),
        (PAD | {"width": 8, "length": 10, "column_count": 36} | loaded(1800, vertical=1800, horizontal=360), ON_GRAVEL),
        (PAD | {"width": 0.45, "length": 10, "column_count": 6} | loaded(300, vertical=330, horizontal=50), ON_GRAVEL),
        (
            PAD
            | {"width": 0.6, "length": 10, "column_count": 6, "skin_friction": 25, "bottom_depth": 6}
            | loaded(300, vertical=330, horizontal=50),
            layers((15, "粘土", 5), (25, "砂礫", 50), water_depth=1),
        ),
        (SLAB, ON_LOAM),
        (SLAB | {"spread": 0.5}, ON_LOAM),
    ],
    ids=["pad", "mat", "strip", "friction", "layer", "spread"],
)
def test_a_sound_design_under_horizontal_load_needs_no_more_input(item, ground):
    assert not_ok(on(ground, item)) == {}


def test_a_central_load_rules_out_what_it_cannot_cause():
    found = states(on(ON_GRAVEL, PAD | loaded(200, vertical=260)))
    assert {found[topic] for topic in ("sliding", "overturning", "uplift", "lateral", "shear")} == {"not_applicable"}


@pytest.mark.parametrize("change", [{"loads": {}}, {"loads": {"long": {"pressure": 90}}}, {}])
@pytest.mark.parametrize("item", [PAD, SLAB])
def test_no_topic_is_passed_over(item, change):
    without_log = {"boring": None} | {
        key: IMPROVED[key] for key in IMPROVED if "weight" in key or key in ("cohesion", "friction_angle")
    }
    for found in (on(ON_LOAM, item | change), solve(item | change | without_log)):
        assert not [key for key in checks(found) if "not_examined" in key]


def test_a_load_test_sees_only_the_top():
    tested = {key: SLAB[key] for key in ("type", "boring", "width", "length", "depth")} | loaded(300, vertical=400)
    tested |= {"form": "load_test", "ultimate_pressure": 450}
    assert not_ok(on(ON_LOAM, tested | {"bottom_depth": 2})) == {}
    assert not_ok(on(ON_GRAVEL, tested | {"bottom_depth": 2}))["long.weak_layer"] == "ng"
    found = states(on(ON_LOAM, tested))
    assert {topic for topic in found if found[topic] == "unchecked"} == {"weak_layer", "settlement", "liquefaction"}


def test_only_the_part_of_a_column_under_the_footing_bears_on_it():
    """By strips, the part of a circle of 0.6 m that a rectangle covers."""

    def covered(width, length, steps=20_000):
        offsets = (width * ((step + 0.5) / steps - 0.5) for step in range(steps))
        return sum(min(2 * math.sqrt(0.09 - x * x), length) for x in offsets) * width / steps

    for width, length, count in ((0.45, 10, 10), (0.52, 0.56, 1)):
        item = on(ON_GRAVEL, PAD | {"width": width, "length": length, "column_count": count})
        assert item.values["qa_long"].value == approx(300 * count * covered(width, length) / (width * length), rel=1e-6)


@pytest.mark.parametrize(
    ("width", "length", "most"),
    [(1.2, 1.2, 4), (1.0, 1.0, 1), (1.05, 1.05, 2), (0.58, 2.9, 4), (1.65, 3.0, 14), (3.0, 1.65, 14)],
)
def test_columns_must_fit_under_their_footing(width, length, most):
    """Three staggered rows fit in 1.65 m, since 0.6 + 2 × 0.52 = 1.64: they hold 5, 4 and 5."""
    for count in (most, most + 1):
        if count * math.pi * 0.09 <= width * length:
            item = on(ON_GRAVEL, PAD | {"width": width, "length": length, "column_count": count})
            assert ("columns_fit" in checks(item)) == (count > most)


@pytest.mark.parametrize(
    ("upper", "by_log"),
    [
        ((2, "砂", 6, {"liquefiable": False}), (20 * 1.5 + 25 * 2.6) / 4.1),
        ((2, "砂", 6, {"liquefiable": True}), 25 * 2.6 / 4.1),
        ((2, "腐植土", 4), 25 * 2.6 / 4.1),
    ],
)
def test_friction_is_no_more_than_the_log_gives(upper, by_log):
    ground = layers(upper, (20, "粘土", 4), water_depth=1)
    modest, greedy = (on(ground, PAD | {"skin_friction": by_log * share}) for share in (0.999, 2))
    assert "friction_against_log" not in checks(modest) and "friction_against_log" in checks(greedy)
    assert printed(greedy)["見込む極限周面摩擦力度"] == approx(by_log)
    assert greedy.values["qa_long"].value == approx(modest.values["qa_long"].value, rel=1e-3)


def test_no_friction_counts_above_liquefied_soil_and_the_columns_in_it_are_not_passed():
    ground = layers((2, "粘土", 8), (3, "砂", 6, {"liquefiable": True}), (20, "粘土", 4), water_depth=1)
    item = on(ground, PAD | {"skin_friction": 30})
    assert printed(item)["見込む極限周面摩擦力度"] == approx(25 * 1.6 / 4.1)
    assert not_ok(item)["liquefied_columns"] == "unchecked"


def test_loose_sand_between_the_columns_needs_an_assessment():
    ground = layers((4, "細砂", 3), (20, "砂礫", 40), water_depth=1)
    assert not_ok(on(ground, PAD))["shaft.liquefaction_not_assessed"] == "unchecked"


@pytest.mark.parametrize("item", [PAD, SLAB])
def test_cement_in_organic_soil_needs_a_test_of_the_mix(item):
    ground = layers((1.5, "有機質シルト", 2), (20, "砂礫", 40))
    assert not_ok(on(ground, item))["organic_soil"] == "unchecked"
    assert "organic_soil" not in checks(on(ground, item | {"mix_tested": True}))


def test_tips_that_barely_enter_their_layer_take_the_mean_around_them():
    strong = PAD | {"strength": 3000}
    share = math.pi / 4
    assert on(ON_GRAVEL, strong | {"bottom_depth": 4.1}).values["qa_long"].value == approx(
        share * 25 * (0.5 + 40 * 0.7) / 1.2
    )
    assert "先端の上下の平均による長期許容応力度" not in printed(on(ON_GRAVEL, strong))
    in_clay = on(ON_LOAM, strong | {"bottom_depth": 2})
    assert in_clay.values["qa_short"].value == approx(share * 2 / 3 * 6 * 6.25 * (1 + 14) / 2)


def test_the_ground_below_takes_the_new_load_and_the_added_weight():
    layer = printed(on(ON_LOAM, SLAB | {"spread": 0.5}))
    assert layer["長期改良体の下端の荷重度"] == approx((75 - 16 * 0.5) * 4 / 3.5**2 + (17 - 16) * 1.5)
    columns = printed(on(ON_LOAM, PAD | {"skin_friction": 12}))
    pressure = 200 / 1.44 - 8 - 4.8 * 12 * 4.1 / 3 / 1.44
    assert columns["長期改良体の下端の荷重度"] == approx(pressure)
    assert columns["下端の荷重面の幅"] ** 2 * pressure == approx(200 - 8 * 1.44)
    assert columns["短期合力を中心とする幅"] == approx(columns["下端の荷重面の幅"] - 2 * 20 / 260)


def test_friction_spreads_the_load_by_no_more_than_one_in_two():
    assert printed(on(ON_LOAM, PAD | {"skin_friction": 50}))["下端の荷重面の幅"] == approx(1.2 + 4.1)


@pytest.mark.parametrize(("push", "verdict"), [(64, "ok"), (66, "unchecked"), (129, "unchecked"), (131, "ng")])
def test_without_a_coefficient_sliding_is_bracketed(push, verdict):
    assert checks(on(ON_GRAVEL, PAD | loaded(200, vertical=260, horizontal=-push)))["short.sliding"].verdict == verdict


@pytest.mark.parametrize(("strength", "verdict"), [(900, "unchecked"), (280, "ng")])
def test_shear_beyond_friction_needs_the_designers_allowable_stress(strength, verdict):
    """4/3 × 80 kN on 1.131 m² is 94.3 kN/m², which is half the short-term allowable compression at F = 283."""
    item = on(ON_GRAVEL, PAD | {"strength": strength} | loaded(200, vertical=260, horizontal=80))
    assert checks(item)["short.column_shear"].verdict == verdict


@pytest.mark.parametrize(("strength", "verdict"), [(1500, "unchecked"), (700, "ng")])
def test_a_column_that_needs_tension_needs_the_designers_allowable_stress(strength, verdict):
    """Q = 20 kN and p = 13.75 kN/m give e = 0.224 m: 916 kN/m² at the edge, and 3570 on the circle around the load."""
    item = on(ON_GRAVEL, PAD | {"strength": strength} | loaded(200, vertical=260, horizontal=80))
    assert checks(item)["short.column_stress"].verdict == verdict


def test_soil_without_strength_cannot_be_said_to_hold_a_column():
    for ground in (layers((4, "粘土", 0), (20, "砂礫", 40)), layers((1, "粘土", 1), (4, "粘土", 0), (20, "砂礫", 40))):
        found = not_ok(on(ground, PAD))
        assert found["short.horizontal_load"] == found["short.column_stress"] == "unchecked"


def test_a_firm_crust_holds_a_column_without_the_mud_below_it():
    """The least reaction of the top 2 m is 5.5 × 37.5 kN/m²."""
    item = on(layers((2.5, "粘土", 6), (4, "粘土", 1), (20, "砂礫", 40)), PAD)
    assert printed(item)["改良柱 1 m あたりの地盤の許容水平抵抗"] == approx(2 / 3 * 5.5 * 37.5 * 0.6)
    assert checks(item)["short.horizontal_load"].capacity.value == approx(2)


def test_a_block_without_a_log_is_not_condemned_for_the_soil_that_nobody_saw():
    item = IMPROVED | COLUMNS | {"strength": 900}
    assert not_ok(solve(item | loaded(100, vertical=150, horizontal=60)))["block.short.overturning"] == "unchecked"
    assert not_ok(solve(item | loaded(100, vertical=150, moment=120)))["block.short.overturning"] == "ng"


def test_constants_can_be_changed_under_any_load():
    item = on(ON_GRAVEL, PAD | {"constants": {"sliding_safety_short": 1.4, "column_tip_per_c": 5}})
    assert checks(item)["short.sliding"].capacity.value == approx(0.3 * 260 / 1.4)


@pytest.mark.parametrize("item", [PAD, SLAB])
def test_a_footing_that_is_pulled_off_fails(item):
    found = not_ok(on(ON_GRAVEL, item | loaded(200, vertical=-30, horizontal=10, moment=5)))
    assert {found[f"short.{key}"] for key in ("uplift", "overturning", "sliding", "contact_pressure")} == {"ng"}


def test_buoyancy_takes_from_the_friction_on_the_body():
    item = on(ON_GRAVEL, PAD | {"water_depth": 0})
    assert checks(item)["short.sliding"].capacity.value == approx(0.3 * (260 - 9.8 * 0.5 * 1.44) / 1.2)


def test_a_log_that_ends_above_the_footing_answers_nothing():
    item = IMPROVED | COLUMNS | {"strength": 900, "boring": "B"} | loaded(100, vertical=150, horizontal=10)
    found = states(on(layers((0.3, "粘土", 4)), item))
    assert {found[topic] for topic in ("lateral", "weak_layer", "settlement")} == {"unchecked"}
