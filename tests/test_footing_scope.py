"""The state of each way in which a spread footing can fail."""

import math

import pytest
from pytest import approx

from .printed_ground import column, steps, table, words
from .states import not_ok, states
from .support import checks, layers, solve

FOOTING = {"type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1}
GRAVEL = layers((20, "砂礫", 40), water_depth=5)
CENTRAL = {"long": {"vertical": 400}, "short": {"vertical": 500}}


def footing(log=GRAVEL, short=None, **change):
    loads = CENTRAL | {"short": CENTRAL["short"] | (short or {})}
    return solve(FOOTING | {"loads": loads} | change, borings={"B": log})


def pressures(long, short=None):
    return {"long": {"pressure": long}, "short": {"pressure": short or long}}


def flagged(item, topic):
    return {check.key: check.verdict for check in item.checks if check.topic == topic and check.verdict != "ok"}


@pytest.mark.parametrize("log", [GRAVEL, layers((20, "砂礫", 40)), layers((20, "粘土", 15), water_depth=0.5)])
@pytest.mark.parametrize(
    "change",
    [
        {},
        {"short": {"horizontal": 60, "moment": 90, "moment_length": 90}},
        {"self_weight": {}, "least_load": {"vertical": -10, "horizontal": 5}},
        {"edition": "1978", "short": {"horizontal": 30}},
        {"method": "table", "ground": "stiff_clay", "short": {"horizontal": 30}},
        {"method": "plate_load", "ground": "clay", "ultimate_pressure": 600, "yield_pressure": 600},
    ],
)
def test_a_sound_design_is_ok(log, change):
    assert not_ok(footing(log, **change)) == {}


def test_central_loads_above_the_water_rule_out_every_movement():
    assert states(footing()) == {
        **dict.fromkeys(("bearing", "weak_layer"), "calculated"),
        **dict.fromkeys(("settlement", "liquefaction", "sliding", "overturning", "uplift"), "not_applicable"),
        **dict.fromkeys(("section", "shear"), "outside"),
    }
    assert states(footing(water_depth=1))["uplift"] == "not_applicable"


def test_a_load_that_is_not_given_rules_nothing_out():
    found = states(footing(loads={"long": {"vertical": 400}}))
    assert {found[topic] for topic in ("sliding", "overturning", "uplift")} == {"unchecked"}


def test_buoyancy_is_open_without_a_depth():
    item = solve({"type": "spread_footing", "method": "table", "ground": "rock", "loads": pressures(100)})
    assert flagged(item, "uplift") == {"long.uplift": "unchecked"}


@pytest.mark.parametrize("vertical", [0, -50])
def test_a_load_that_pulls_is_a_load_case(vertical):
    item = footing(least_load={"vertical": vertical, "horizontal": 5, "moment": 5})
    assert not_ok(item) == {f"least.{key}": "ng" for key in ("contact_pressure", "uplift", "overturning", "sliding")}


@pytest.mark.parametrize(("pull", "water", "verdict"), [(72, 5, "ok"), (73, 5, "ng"), (53, 0.5, "ok"), (54, 0.5, "ng")])
def test_only_a_known_weight_holds_a_pull(pull, water, verdict):
    item = footing(self_weight={}, water_depth=water, least_load={"vertical": -pull})  # 80/1.1, less 19.6 under water
    assert checks(item)["least.uplift"].verdict == verdict


def test_a_horizontal_load_acts_at_the_top_of_the_footing_unless_told():
    item = footing(short={"horizontal": 58}, self_weight={"height": 0.5})
    assert checks(item)["short.overturning"].demand.value == approx(58 * 0.5 / 540)


def test_buoyancy_moves_the_resultant_out_of_the_base():
    item = footing(short={"horizontal": 5, "moment": 310}, depth=5, water_depth=0)  # 310/(500 − 196) > 1
    assert flagged(item, "sliding") | flagged(item, "overturning") == {"short.sliding": "ng", "short.overturning": "ng"}


@pytest.mark.parametrize(("skin", "capacity"), [(1.45, 25 * 4), (1.5, 0.6 * 500)])
def test_a_skin_of_gravel_does_not_hold_a_base_on_clay(skin, capacity):
    item = footing(layers((skin, "砂礫", 40), (20, "粘土", 4), water_depth=5), short={"horizontal": 60})
    assert checks(item)["short.sliding"].capacity.value == approx(capacity / 1.2)


@pytest.mark.parametrize(
    ("push", "change", "verdict"),
    [(250, {}, "unchecked"), (251, {}, "ng"), (166, {"base_friction": 0.4}, "ok"), (167, {"base_friction": 0.4}, "ng")],
)
def test_sliding_on_ground_of_unknown_strength(push, change, verdict):
    item = footing(short={"horizontal": push}, boring=None, method="table", ground="dense_sand", **change)
    assert checks(item)["short.sliding"].verdict == verdict


def test_the_designers_safety_factors_are_used_and_printed():
    constants = {"sliding_safety_short": 2.0, "eccentricity_n_short": 4.0, "most_friction": 0.5}
    item = footing(short={"horizontal": 60, "moment": 50}, constants=constants)
    assert [checks(item)[key].capacity.value for key in ("short.sliding", "short.overturning")] == approx([125, 0.5])
    assert "Fs = 2.00 設計者の設定" in words(item._sheet) and not_ok(item) == {}


@pytest.mark.parametrize(("push", "verdict"), [(57, "ok"), (59, "unchecked"), (200, "unchecked")])
def test_inclination_on_sand_of_unknown_friction(push, verdict):
    # 125 = 400 (1 − θ/15)² at θ = 6.61°, which is H = 58.
    item = footing(short={"horizontal": push}, boring=None, method="table", ground="dense_sand")
    assert checks(item)["short.inclined_pressure"].verdict == verdict


def test_an_unknown_water_level_is_bracketed():
    dry, wet = (0.3 * 2 * 93.7 + 64.2) * 18 / 3, (0.3 * 2 * 93.7 + 64.2) * 8.2 / 3
    log = layers((20, "砂礫", 60))
    below = footing(log, loads=pressures(wet - 1))
    assert flagged(below, "bearing") == {} and "地下水位は地表" in words(below._sheet)
    between = footing(log, loads=pressures(wet + 1))
    assert flagged(between, "bearing") == {"long.contact_pressure": "unchecked"}
    assert between.values["qa_long"].value == approx(wet)
    assert flagged(footing(log, loads=pressures(dry + 1, dry + 1)), "bearing")["long.contact_pressure"] == "ng"
    assert flagged(footing(log, loads=pressures(wet + 1), water_depth=9), "bearing") == {}
    assert "long.uplift" in flagged(footing(log, loads=pressures(40), depth=4), "uplift")


def test_soil_that_is_lighter_than_water_needs_a_water_level():
    item = footing(layers((20, "砂礫", 60)), unit_weight_below=9)
    assert flagged(item, "input")["reading_not_calculated"] == "unchecked"


def test_an_eccentric_circle_loads_the_ground_through_its_lens():
    item = footing(shape="circle", length=None, short={"moment": 250})
    lens = 2 * math.pi / 3 - math.sqrt(3) / 2
    assert checks(item)["short.weak_layer"].demand.value == approx(500 / lens - 18)


@pytest.mark.parametrize(
    ("ground", "row", "agrees"),
    [
        ("rock", ("泥岩", 50), True),
        ("rock", ("泥岩", 49), False),
        ("rock", ("花崗岩", None), True),
        ("rock", ("砂礫", 60), False),
        ("cemented_sand", ("細砂", 49), False),
        ("hardpan", ("粘土", 30), True),
        ("hardpan", ("粘土", 29), False),
        ("dense_gravel", ("砂礫", 30), True),
        ("dense_gravel", ("細砂", 40), False),
        ("dense_sand", ("細砂", 30), True),
        ("dense_sand", ("細砂", 29), False),
        ("stiff_clay", ("細砂", 10), True),
        ("stiff_clay", ("細砂", 9), False),
        ("stiff_clay", ("粘土", 2, {"qu": 100}), True),
        ("stiff_clay", ("粘土", 12, {"qu": 50}), False),
        ("stiff_loam", ("ローム", 5), True),
        ("stiff_loam", ("ローム", 4), False),
        ("loam", ("ローム", 3), True),
        ("loam", ("ローム", 2), False),
        ("sand", ("細砂", 5), True),
        ("sand", ("細砂", 4), False),
        ("clay", ("粘土", 2), True),
        ("clay", ("粘土", 1), False),
    ],
)
def test_the_tables_ground_against_the_log(ground, row, agrees):
    item = footing(layers((1, "表土", 1), (20, *row)), method="table", ground=ground)
    assert ("ground_against_log" not in checks(item)) == agrees


@pytest.mark.parametrize(
    ("ground", "row", "agrees"),
    [("dense_sand", ("細砂", 20), False), ("sand", ("細砂", 2), True), ("sand", ("粘土", 20), False)],
)
def test_a_plate_tests_ground_against_the_log(ground, row, agrees):
    item = footing(layers((20, *row)), method="plate_load", ground=ground, ultimate_pressure=600)
    assert ("ground_against_log" not in checks(item)) == agrees


@pytest.mark.parametrize(
    ("key", "plausible", "implausible"),
    [
        ("embedment", {"embedment": 1}, {"embedment": 1.01}),
        ("water_level", {"water_depth": 5}, {"water_depth": 5.1}),
        ("influence_depth", {"influence_depth": 1}, {"influence_depth": 0.99}),
        ("influence_depth", {"influence_depth": 2, "width": 9, "length": 9}, {"influence_depth": 0.5}),
        ("unit_weight", {"unit_weight_above": 24}, {"unit_weight_above": 24.1}),
        ("unit_weight", {"self_weight": {"unit_weight": 24}}, {"self_weight": {"unit_weight": 25}}),
        ("self_weight", {"self_weight": {"height": 1}}, {"self_weight": {"height": 1.1}}),
        ("short_below_long", {"short": {"vertical": 400}}, {"short": {"vertical": 399}}),
        ("least_load", {"least_load": {"pressure": 125}}, {"least_load": {"pressure": 126}}),
        ("too_light", {"loads": pressures(2.88)}, {"loads": pressures(2.87)}),
        ("too_light", {"loads": {"long": {"vertical": 9}}, "self_weight": {}}, {"loads": {"long": {"vertical": 9}}}),
        ("constants", {"constants": {"Nq": 64.2}}, {"constants": {"Nq": 65.0}}),
        ("safety_factors", {"constants": {"sliding_safety_long": 1.0}}, {"constants": {"sliding_safety_long": 0.9}}),
        ("safety_factors", {"constants": {"eccentricity_n_long": 2.0}}, {"constants": {"eccentricity_n_long": 1.9}}),
    ],
)
def test_an_input_is_flagged_only_beyond_what_is_plausible(key, plausible, implausible):
    assert key not in checks(footing(**plausible))
    assert key in flagged(footing(**implausible), "input")


@pytest.mark.parametrize(
    ("name", "compacted", "flag"),
    [("盛土（砂）", False, True), ("盛土（砂）", True, False), ("表土（砂）", True, True)],
)
def test_a_base_in_made_ground(name, compacted, flag):
    item = footing(layers((1.5, name, 15), (20, "砂礫", 40)), fill_compacted=compacted)
    assert ("made_ground" in checks(item)) == flag


MAT = {"type": "spread_footing", "method": "sws", "sounding": "S", "width": 8, "length": 10, "depth": 0.25}


def sounded(*rows, pressure=25, log=None, **change):
    """Each row is a bottom and its Nsw, or the load at which the rod sank."""
    readings = [
        {"depth": depth, "load": -number, "nsw": 0} if number < 0 else {"depth": depth, "load": 1, "nsw": number}
        for depth, number in rows
    ]
    mat = MAT | {"liquefiable": False, "loads": pressures(pressure)} | ({"boring": "B"} if log else {}) | change
    return solve(mat, soundings={"S": readings}, borings={"B": log or GRAVEL})


@pytest.mark.parametrize(
    ("rows", "change", "doubt"),
    [
        ([(10, 40)], {}, ""),
        ([(5.5, 40)], {}, ""),
        ([(5.5, 60)], {"pressure": 60}, "より深い調査"),
        ([(5, 60), (5.5, 150)], {"pressure": 60}, ""),
        ([(5.25, 60), (5.5, 150)], {"pressure": 60}, "より深い調査"),
        ([(5.5, 60)], {"width": None, "length": None}, "基礎の寸法"),
        ([(5.5, 60)], {"width": None, "length": None, "pressure": 12}, ""),
        ([(6, 60), (6.5, -0.5), (15, 60)], {"pressure": 60}, "6.00～6.50 m に、荷重 0.5 kN 以下"),
        ([(6, 60), (6.5, -0.5), (15, 60)], {}, ""),
        ([(2.25, 40), (10, -0.75)], {"pressure": 35}, "目安の 25 mm を超える"),
    ],
)
def test_a_sounding_answers_only_for_the_ground_that_it_shows(rows, change, doubt):
    item = sounded(*rows, **change)
    if doubt:
        assert doubt in checks(item)["sounded_settlement"].reason
        assert (states(item)["settlement"], states(item)["weak_layer"]) == ("unchecked", "unchecked")
    else:
        assert not_ok(item) == {}


def test_a_soundings_settlement_counts_the_readings_that_yield():
    item = sounded((3, 60), (4, -0.75), (12, 150))
    added = (25 - 16 * 0.25) * 80 / (11.25 * 13.25)
    ledger = table(item._sheet, "圧密降伏応力を超える区間")
    assert column(ledger["ΔSc"]) == approx([1000 * added / (40 * 45 * 0.75)], abs=0.005)
    assert steps(item._sheet, "LΔp") == approx([21])


def test_a_soundings_stresses_count_from_the_lowest_ground():
    assert steps(sounded((12, 60), depth=1, embedment=0.25)._sheet, "LΔp") == approx([25 - 16 * 0.25])


def test_a_reading_that_fails_is_not_called_firm():
    item = sounded((0.5, 4), (10, 150), pressure=70, shape="strip", width=0.45, length=None)
    assert flagged(item, "weak_layer") == {"long.sounded_layer": "ng", "ground_beneath": "unchecked"}


def test_a_mean_does_not_hide_a_top_that_sank():
    item = sounded((0.75, -0.25), (10, 150), pressure=60)
    assert (checks(item)["long.contact_pressure"].verdict, checks(item)["long.sounded_layer"].verdict) == ("ok", "ng")


@pytest.mark.parametrize(("top", "verdict"), [(0.25, "ng"), (1, "unchecked")])
def test_without_a_plan_only_the_top_reading_can_fail(top, verdict):
    item = sounded((top, 150), (top + 0.25, -0.25), (10, 150), pressure=60, width=None, length=None)
    assert checks(item)["long.sounded_layer"].verdict == verdict


@pytest.mark.parametrize(("bottom", "answered"), [(3, False), (20, True)])
def test_the_proviso_needs_a_log_down_to_the_soil_that_sank(bottom, answered):
    log = layers((bottom, "シルト", 5, {"mv": 0.0001}), water_depth=2)
    item = sounded((4, 40), (4.5, -0.5), (12, 150), log=log, settlement={"limit": 100})
    assert ("4.50 m まで軟弱" in (checks(item)["settlement"].reason or "")) != answered
    assert (checks(item)["settlement"].verdict == "ok") == answered


def test_only_the_designer_speaks_for_liquefaction_without_a_log():
    def state(**word):
        mat = MAT | {"loads": pressures(25)} | word
        return states(solve(mat, soundings={"S": [{"depth": 10, "load": 1, "nsw": 40}]}))["liquefaction"]

    assert (state(), state(liquefiable=True), state(liquefiable=False)) == ("unchecked", "unchecked", "not_applicable")
