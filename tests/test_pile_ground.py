"""The state of each way in which the ground can fail a pile, on either side of the limit that decides it."""

import math

import pytest
from pytest import approx

from jibandoc.calc.scope import hazards_of
from jibandoc.drawing import Figure, Note, Region

from .support import checks, layers, numbers, solve

FIRM = {"liquefiable": False}
TOPICS = ("bearing", "weak_layer", "settlement", "liquefaction", "negative_friction", "uplift", "input")
BODY = {"kind": "given", "capacity": {"long": 9000, "short": 18_000}}
LOADS = {"long": {"axial": 1500}, "short": {"axial": 2500}}
PILE = {
    "type": "pile",
    "boring": "B",
    "method": "cast_in_place",
    "diameter": 1000,
    "head_depth": 2,
    "tip_depth": 14,
    "body": BODY,
    "loads": LOADS,
}
SILT, GRAVEL = (12, "シルト", 6), (30, "砂礫", 50, FIRM)
SOUND = layers(SILT, GRAVEL, water_depth=2)
AREA = math.pi / 4


def faults(change, ground=SOUND, base=PILE):
    item = solve(base | change, borings={"B": ground})
    return {check.key: check.verdict for check in item.checks if check.topic in TOPICS and check.verdict != "ok"}


def states(change, ground, base=PILE):
    return {hazard.topic: hazard.state for hazard in hazards_of(solve(base | change, borings={"B": ground})._sheet)}


def gravel_of(*ns, bottom=30):
    """Gravel from 12 m, with a test for each metre; the last stands for the rest."""
    tests = [{"depth": 12.35 + index, "n": n} for index, n in enumerate(ns)]
    return layers(SILT, (bottom, "砂礫", None, FIRM), spt=tests)


def test_a_bearing_pile_on_thick_gravel_is_ruled_out_of_all_but_bearing():
    found = states({}, SOUND)
    assert [found[topic] for topic in TOPICS[:-1]] == ["calculated", *["not_applicable"] * 5]
    assert faults({}) == {}


@pytest.mark.parametrize(
    ("change", "ground"),
    [
        ({"count": 9, "loads": {"long": {"axial": 13_500}, "short": {"axial": 20_000}}}, SOUND),
        ({"method": "driven", "diameter": 600, "body": {"kind": "steel", "thickness": 14}, "tip_depth": 15}, SOUND),
        ({"support": "friction", "loads": {"long": {"axial": 500}, "short": {"axial": 800}}}, layers((40, "粘土", 10))),
        ({}, layers(SILT, (21, "砂礫", 50, FIRM), (30, "粘土", 16), (40, "砂礫", 60, FIRM), water_depth=2)),
        ({}, layers(SILT, (15.5, "泥岩", 60))),
        ({}, layers(SILT, (16, "砂礫", 50, FIRM), (20, "泥岩", None))),
        ({}, gravel_of(45, 60, 41, 52, 38, 60)),
        ({}, layers((2, "盛土", 5, FIRM), (12, "粘土", 3), GRAVEL, water_depth=2)),
    ],
)
def test_sound_designs_are_not_flagged(change, ground):
    assert faults(change, ground) == {}


@pytest.mark.parametrize(
    ("ground", "n"),
    [
        (gravel_of(60, 60, 29, 60), 29),
        (gravel_of(60, 60, 31, 60), 45.5),
        (layers(SILT, (14, "砂礫", 60, FIRM), (30, "細砂", 45, FIRM)), 45),
        (layers(SILT, (14.2, "細砂", 45, FIRM), (30, "砂礫", 60, FIRM)), 45),
        (layers((14.2, "シルト", 3), GRAVEL), 3),
    ],
)
def test_the_mean_lends_a_tip_no_n_that_its_soil_lacks(ground, n):
    assert numbers(PILE, borings={"B": ground})["N_tip"] == approx(n)


def test_a_low_test_just_below_the_tip_is_a_weak_layer():
    friction = (37.5 * 10 + 100 * 2) * math.pi
    expected = (150 * 8 * AREA * 1.6**2 + friction) / 3
    assert numbers(PILE, borings={"B": gravel_of(60, 60, 60, 8, 60)})["Ra_long"] == approx(expected)


def test_the_weakest_layer_governs_though_it_is_not_the_first():
    ground = layers(SILT, (16, "砂礫", 50, FIRM), (18, "粘土", 15), (30, "シルト", 3))
    expected = (6 * 18.75 * AREA * 3.4**2 + (37.5 * 10 + 100 * 2) * math.pi) / 3
    assert numbers(PILE, borings={"B": ground})["Ra_long"] == approx(expected)


@pytest.mark.parametrize(("n", "stress"), [(19, 6 * 12.5 * 19 / 2), (20, 150 * 20)])
def test_a_tip_in_clay_that_is_no_bearing_layer_has_six_times_its_cohesion(n, stress):
    values = numbers(PILE, borings={"B": layers((30, "粘土", n))})
    assert values["Ra_long"] == approx((stress * AREA + 100 * 12 * math.pi) / 3)


@pytest.mark.parametrize(
    ("ground", "length"),
    [
        (layers((13.1, "シルト", 6), GRAVEL), 0.9),
        (layers(SILT, (13.4, "砂礫", 50, FIRM), (13.7, "粘土", 4), GRAVEL), 0.3),
        (layers(SILT, (13.9, "細砂", 30, FIRM), (30, "砂礫", 60, FIRM)), 2),
        (gravel_of(60, 9, 60), 0),
    ],
)
def test_embedment_counts_from_the_last_weak_soil(ground, length):
    check = checks(solve(PILE, borings={"B": ground}))["embedment"]
    assert (check.capacity.value, check.verdict) == (approx(length), "ok" if length >= 1 else "ng")


@pytest.mark.parametrize(
    ("soil", "weak"), [(("粘土", 4), True), (("粘土", 5), False), (("細砂", 9), True), (("細砂", 10), False)]
)
def test_a_bearing_pile_does_not_end_in_soft_or_loose_soil(soil, weak):
    assert ("weak_tip" in faults({}, layers((30, *soil)))) == weak


def test_embedment_below_a_layer_without_a_test_is_left_open():
    assert faults({}, layers(SILT, (13.5, "粘土", None), GRAVEL)) == {"embedment": "unchecked"}


@pytest.mark.parametrize(("bottom", "open"), [(16.9, True), (17, False)])
def test_a_log_must_go_three_diameters_below_the_tip(bottom, open):
    assert faults({}, layers(SILT, (bottom, "砂礫", 50, FIRM))).get("long.log_end") == ("unchecked" if open else None)


@pytest.mark.parametrize(("bottom", "verdict"), [(18.9, "unchecked"), (19, None)])
def test_a_log_must_go_as_far_below_a_group_as_that_is_wide(bottom, verdict):
    group = {"count": 9, "spacing": 2, "loads": {"long": {"axial": 13_500}}}
    assert faults(group, layers(SILT, (bottom, "砂礫", 50, FIRM))).get("long.log_end") == verdict


@pytest.mark.parametrize(("upper", "lower"), [(5, 60), (60, 5)])
def test_a_thin_sand_that_a_drive_reached_takes_the_lesser_n_of_its_neighbours(upper, lower):
    tests = [{"depth": 16.25, "n": upper}, {"depth": 17.15, "n": lower}]
    ground = layers(SILT, (16.5, "砂礫", 50, FIRM), (17, "細砂", None, FIRM), GRAVEL, spt=tests)
    expected = (150 * 5 * AREA * 2.5**2 + (37.5 * 10 + 100 * 2) * math.pi) / 3
    assert numbers(PILE, borings={"B": ground})["Ra_long"] == approx(expected)


@pytest.mark.parametrize(("top", "sand"), [(16.9, 0), (17, 2)])
def test_sand_gives_no_friction_above_soft_clay_just_below_the_tip(top, sand):
    values = numbers(PILE, borings={"B": layers(SILT, (top, "砂礫", 50, FIRM), (30, "粘土", 2))})
    friction = (37.5 * 10 + 100 * sand) * math.pi
    assert (values["RF"], values["tRa_short"]) == approx((friction, 8 / 15 * friction))


@pytest.mark.parametrize(("top", "verdict"), [(16.9, "ng"), (17, "unchecked")])
def test_what_liquefies_below_the_tip(top, verdict):
    ground = layers(SILT, (top, "砂礫", 50, FIRM), (19, "細砂", 9, {"liquefiable": True}), GRAVEL)
    assert faults({}, ground)["tip_below_liquefaction"] == verdict


@pytest.mark.parametrize(
    "change", [{"load_test": 7000}, {"method": "winged_270", "diameter": 406.4, "wing_diameter": 1000}]
)
def test_neither_a_test_nor_a_certificate_answers_for_the_layer_below(change):
    assert faults(change, layers(SILT, (15.2, "砂礫", 50, FIRM), (30, "粘土", 4)))["long.lower_layer"] == "ng"


def test_a_load_test_answers_for_the_clay_in_which_it_was_made():
    assert numbers(PILE | {"load_test": 4800}, borings={"B": layers((30, "粘土", 12))})["Ra_long"] == approx(1600)


@pytest.mark.parametrize(("spacing", "verdict"), [(None, "unchecked"), (2, "ng"), (6, None)])
def test_a_group_whose_spacing_is_not_given_is_bracketed(spacing, verdict):
    loads = {"long": {"axial": 16 * 1500}, "short": {"axial": 16 * 2000}}
    ground = layers(SILT, (22, "砂礫", 50, FIRM), (50, "粘土", 8))
    found = faults({"count": 16, "spacing": spacing, "loads": loads}, ground)
    assert found.get("long.group_lower_layer") == verdict and "long.lower_layer" not in found


@pytest.mark.parametrize(("end", "verdict"), [(None, "unchecked"), ("open", "ng"), ("closed", None)])
def test_a_pipe_that_does_not_say_how_it_ends(end, verdict):
    loads = {"long": {"axial": 2200}, "short": {"axial": 3000}}
    pipe = {"method": "driven", "tip_depth": 13.5, "tip_end": end, "body": {"kind": "steel", "thickness": 16}}
    item = solve(PILE | pipe | {"loads": loads}, borings={"B": SOUND})
    found = checks(item).get("long.open_end")
    assert (found and found.verdict) == verdict
    assert (item.values["Ra_long"].value < 2200) == (end != "closed")


@pytest.mark.parametrize(("head", "stub"), [(9, False), (9.1, True)])
def test_a_pile_of_less_than_five_diameters(head, stub):
    assert ("short_pile" in faults({"head_depth": head})) == stub


@pytest.mark.parametrize(
    ("upper", "change", "state"),
    [
        ([(15, "粘土", 4)], {}, "calculated"),
        ([(14.9, "粘土", 4)], {}, "not_applicable"),
        ([(15, "粘土", 4.1)], {}, "not_applicable"),
        ([(15, "粘土", 4, {"qu": 51})], {}, "not_applicable"),
        ([(15, "粘土", 6, {"qu": 50})], {}, "calculated"),
        ([(15, "粘土", None)], {}, "calculated"),
        ([(1, "盛土", 5), (8, "粘土", 2)], {}, "calculated"),
        ([(1, "盛土", 5), (3, "シルト", 8), (8, "粘土", 2)], {}, "calculated"),
        ([(0.9, "盛土", 5), (8, "粘土", 2)], {}, "not_applicable"),
        ([(4, "シルト", 6), (5, "腐植土", 5)], {}, "calculated"),
        ([(2, "腐植土", 1)], {}, "not_applicable"),
        ([(15, "粘土", 1)], {"subsidence": False}, "not_applicable"),
        ([(15, "粘土", 8)], {"subsidence": True}, "calculated"),
    ],
)
def test_where_negative_friction_is_calculated(upper, change, state):
    assert states(change | {"tip_depth": 18}, layers(*upper, GRAVEL, water_depth=1))["negative_friction"] == state


@pytest.mark.parametrize(
    ("change", "base", "share"),
    [({}, GRAVEL, 0.9), ({}, (30, "泥岩", 60), 1), ({}, (30, "細砂", 29), 0.8), ({"support": "friction"}, GRAVEL, 0.8)],
)
def test_the_neutral_point_follows_the_soil_at_the_tip(change, base, share):
    ground = layers((20, "粘土", 1, {"unit_weight": 15}), base)
    drag = numbers(PILE | change | {"tip_depth": 22}, borings={"B": ground})["negative_friction"]
    assert drag == approx(0.3 * 15 * ((share * 20) ** 2 - 2**2) / 2 * math.pi)


@pytest.mark.parametrize(
    ("n", "change", "verdict"),
    [(1, {}, "ng"), (None, {}, "unchecked"), (1, {"support": "friction"}, "unchecked")],
)
def test_negative_friction_is_ng_only_where_it_is_known(n, change, verdict):
    ground = layers((40, "粘土", n), (50, "砂礫", 35, FIRM), water_depth=0)
    assert faults(change | {"tip_depth": 41}, ground)["negative_friction"] == verdict


def test_a_friction_pile_settles_as_a_base_two_thirds_down():
    clay = {"mv": 0.0002, "unit_weight": 16}
    pile = PILE | {"support": "friction", "count": 4, "spacing": 3, "loads": {"long": {"axial": 1600}}}
    item = solve(pile, borings={"B": layers((40, "粘土", 7, clay), water_depth=0)})
    # The base is 4 + 8/2 = 8 m square at 10 m, under 25 kN/m². Boussinesq's stress is summed below its centre.
    depths = [(step + 0.5) / 10 for step in range(300)]
    shares = (
        math.atan(16 / (z * math.hypot(32**0.5, z))) + 32 * z / ((16 + z**2) * math.hypot(32**0.5, z)) for z in depths
    )
    expected = 0.0002 * 25 * 2 / math.pi * sum(shares) * 0.1 * 1000
    assert item.values["settlement_consolidation"].value == approx(expected, rel=0.01)


def test_a_tip_over_soft_clay_without_consolidation_data_is_left_open():
    assert states({}, layers(SILT, (19, "砂礫", 50, FIRM), (30, "粘土", 3)))["settlement"] == "unchecked"


@pytest.mark.parametrize(
    ("short", "verdict"),
    [({"axial": 3000}, None), ({"axial": 3001}, "unchecked"), ({"axial": 3001, "axial_min": 0}, None)],
)
def test_a_swing_of_load_that_implies_a_pull(short, verdict):
    assert faults({"loads": LOADS | {"short": short}}).get("implied_uplift") == verdict


@pytest.mark.parametrize(("axial", "verdict"), [(3950, None), (3970, "unchecked")])
def test_an_implied_pull_that_the_pile_holds(axial, verdict):
    """The ground holds 8/15 × 575π = 963 kN."""
    change = {"body": {"fc": 30, "bars": "20-D25"}, "loads": LOADS | {"short": {"axial": axial}}}
    assert faults(change).get("implied_uplift") == verdict


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"loads": LOADS | {"short": {"axial": 1500}}}, {}),
        ({"loads": LOADS | {"short": {"axial": 2500, "axial_min": 1501}}}, {"short.least_axial": "unchecked"}),
        ({"tip_area": 0.8}, {}),
        ({"tip_area": 0.81}, {"tip_area": "unchecked"}),
        # The pile weighs 24.5 × 3π = 231 kN, and 139 kN under water.
        ({"effective_weight": 141}, {}),
        ({"effective_weight": 142}, {"effective_weight": "unchecked"}),
        ({"effective_weight": 236}, {"effective_weight": "ng"}),
        # By the formula its ultimate capacity is 7697 kN, and its friction 1806 kN.
        ({"load_test": 15_300}, {}),
        ({"load_test": 15_500}, {"push.test_result": "unchecked"}),
        ({"pull_test": 3000}, {"pull.test_result": "unchecked"}),
        ({"soft_clay_n": 0}, {}),
        ({"tip_window": {"above": 0, "below": 1}}, {}),
        ({"constants": {"tip_coefficient": 140, "tip_spread": 0.5, "drag_share": 0.6}}, {}),
        ({"constants": {"tip_reach": 2}}, {"constants": "unchecked"}),
        ({"constants": {"tip_n_cap": 100}}, {"constants": "unchecked"}),
    ],
)
def test_implausible_input(change, expected):
    assert faults(change) == expected


@pytest.mark.parametrize(("weight", "expected"), [(28, None), (29, "unchecked"), (33, "ng")])
def test_the_weight_of_an_empty_pipe(weight, expected):
    """77 × π × 0.786 × 0.014 × 12 = 31.9 kN in air, and 27.9 kN under water."""
    pipe = {"method": "driven", "diameter": 800, "body": {"kind": "steel", "thickness": 14}}
    assert faults(pipe | {"effective_weight": weight}).get("effective_weight") == expected


def test_a_window_that_stops_short_of_weak_soil():
    ground = layers(SILT, (14.6, "砂礫", 50, FIRM), (30, "粘土", 8))
    assert faults({"tip_window": {"above": 1, "below": 0.5}}, ground)["tip_window"] == "unchecked"


def test_the_figure_shows_what_liquefies_the_bearing_layer_and_the_embedment():
    ground = layers(
        (3, "シルト", 6), (7, "細砂", 8, {"liquefiable": True}), SILT, (18, "砂礫", 50, FIRM), (30, "粘土", 9)
    )
    (figure,) = (block for block in solve(PILE, borings={"B": ground})._sheet.blocks if isinstance(block, Figure))
    shapes = figure.drawings[0].shapes
    bands = {s.layer.name: sorted({-y for _, y in s.corners}) for s in shapes if isinstance(s, Region)}
    assert (bands["液状化の範囲"], bands["支持層"]) == ([3, 7], [12, 18])
    assert {"液状化 3.00～7.00", "支持層 12.00～18.00", "根入れ 2.00"} <= {
        s.text for s in shapes if isinstance(s, Note)
    }


SELECTION = {
    "type": "pile_selection",
    "borings": "B",
    "method": "cast_in_place",
    "head_depth": 2,
    "step": 1,
    "sizes": [{"diameter": 1000, "body": BODY}],
    "loads": {"long": {"axial": 900}, "short": {"axial": 1500}},
}
TWO_GRAVELS = layers(SILT, (18, "砂礫", 50, FIRM), (21, "粘土", 3), (30, "砂礫", 50, FIRM), water_depth=2)


@pytest.mark.parametrize(("change", "tip"), [({}, 22), ({"elsewhere": {"settlement": "別紙による"}}, 13)])
def test_a_selection_passes_over_a_tip_that_leaves_something_open(change, tip):
    assert numbers(SELECTION | change, borings={"B": TWO_GRAVELS})["tip_depth"] == tip


def test_a_selection_reports_what_is_open_at_every_depth():
    item = solve(SELECTION | {"deepest": 16}, borings={"B": TWO_GRAVELS})
    assert (item.values["tip_depth"].value, item.verdict) == (13, "unchecked")


def test_a_selection_picks_no_tip_for_which_the_log_is_too_short():
    item = solve(SELECTION, borings={"B": layers(SILT, (15, "砂礫", 50, FIRM))})
    assert "tip_depth" not in item.values and checks(item)["selection"].verdict == "unchecked"


def test_a_fault_of_the_loads_is_reported_and_rejects_no_tip():
    item = solve(SELECTION | {"loads": {"long": {"axial": 1000}, "short": {"axial": 400}}}, borings={"B": SOUND})
    assert (item.values["tip_depth"].value, checks(item)["axial.load_order"].verdict) == (13, "ng")


def test_a_selection_leaves_the_horizontal_design_to_the_pile():
    found = states({}, SOUND, SELECTION)
    assert (found["lateral"], found["section"]) == ("outside", "outside")
    assert solve(SELECTION, borings={"B": SOUND}).verdict == "ok"
