"""Buckling, yielding soil, both states of liquefaction and details: closed forms, and the state of each topic."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from jibandoc.mechanics.beam_failure import Resisting, buckling_load, pivot
from jibandoc.mechanics.beam_on_springs import Piece, UnstableError
from jibandoc.mechanics.beam_on_springs import solve as solve_beam

from .demands.pile_lateral import UNYIELDING, Compressed, Endless
from .demands.pile_lateral_limits import ALONE, PILE, YIELDING, in_sand, yielded
from .support import checks, layers, numbers, project, results, solve, text_of

PIN, SOCKET, FREE = Piece(1e-5, 1e14), Piece(0.1, 1e16), Piece(10, 0)


@pytest.mark.parametrize(
    ("pieces", "fixity", "hinged", "length"),
    [
        ((FREE, SOCKET), 0, False, 2),
        ((FREE, SOCKET), 1, False, 1),
        ((FREE,), 1, True, 2),
        ((PIN, FREE), 0, True, 1),
        ((PIN, FREE), 1, True, 0.69916),
        ((PIN, FREE, SOCKET), 1, False, 0.5),
    ],
)
def test_euler(pieces, fixity, hinged, length):
    load = buckling_load(pieces, 1000, fixity=fixity, hinged=hinged)
    assert load == approx(math.pi**2 * 1000 / (10 * length) ** 2, rel=1e-3)


@pytest.mark.parametrize(("fixity", "hinged", "factor"), [(1, True, 2), (0, True, 1), (1, False, 1)])
def test_uniform_soil_gives_twice_the_root_and_half_that_at_a_free_end(fixity, hinged, factor):
    load = buckling_load((Piece(150, 700),), 1300, fixity=fixity, hinged=hinged)
    assert load == approx(factor * math.sqrt(700 * 1300), rel=1e-3)


def test_a_rigid_pile_topples_and_one_without_springs_holds_nothing():
    assert buckling_load((Piece(2, 900),), 1e10, fixity=0, hinged=False) == approx(900 * 2**2 / 12)
    assert buckling_load((FREE,), 1000, fixity=1, hinged=False) == 0


@given(st.floats(0, 1), st.floats(0.1, 5), st.floats(0.05, 0.95))
def test_compression_against_the_closed_form(fixity, projection, share):
    pieces = (Piece(projection, 0), Piece(50, 8000))
    load = buckling_load(pieces, 2e4, fixity=fixity, hinged=True)
    shape = solve_beam(pieces, 2e4, 10, fixity=fixity, hinged=True, axial=share * load)
    pile = Compressed(10, share * load, spring=8000, rigidity=2e4, fixity=fixity, projection=projection)
    assert (shape.states[0].y, abs(shape.states[0].moment)) == approx(
        (pile.displacement, pile.head_moment), rel=1e-3, abs=1e-6
    )
    assert shape.reaction(0, math.inf) + shape.states[-1].shear == approx(10, rel=1e-4)
    with pytest.raises(UnstableError):
        solve_beam(pieces, 2e4, 10, fixity=fixity, hinged=True, axial=1.001 * load)


def test_a_rigid_pile_in_even_soil_turns_at_its_length_over_root_two():
    assert pivot([Resisting(0, 3, 5), Resisting(3, 8, 5)]) == approx(8 / math.sqrt(2))


def scope_of(item, **parts):
    hazards = results(project({"id": "X"} | item, **parts)).to_json()["items"][0]["scope"]
    return {hazard["topic"]: hazard["state"] for hazard in hazards}


LONG = {"type": "pile_lateral", "diameter": 500, "flexural_rigidity": 1e5, "force": 40, "head": "free"}
LONG |= {"springs": [{"bottom": 60, "kh": 2e4, "limit": UNYIELDING}]}


@pytest.mark.parametrize(("axial", "state"), [(3162, "not_applicable"), (3163, "calculated")])
def test_compression_counts_from_a_tenth_of_the_buckling_load(axial, state):
    """√(kh B EI) is 31,623 kN."""
    beam = {"spring": 1e4, "rigidity": 1e5, "fixity": 0, "projection": 0}
    pile = Compressed(40, axial, **beam) if state == "calculated" else Endless(40, **beam)
    values = numbers(LONG | {"axial": axial})
    assert (values["head_displacement"], values["beta"]) == approx((1000 * pile.displacement, 0.025**0.25))
    assert scope_of(LONG | {"axial": axial})["buckling"] == state


def test_a_short_pile_is_not_ruled_out_by_the_formula_of_a_long_one():
    """It topples at k L²/12 = 3333 kN."""
    assert checks(solve(LONG | {"tip_depth": 2, "axial": 2500}))["short.buckling"].verdict == "ng"


def test_without_an_axial_force_only_a_free_length_leaves_buckling_open():
    assert (scope_of(LONG)["buckling"], scope_of(LONG | {"projection": 1})["buckling"]) == ("outside", "unchecked")


@pytest.mark.parametrize(("force", "elastic"), [(70, True), (85, True), (100, False)])
def test_the_elastic_solution_stands_until_yielding_adds_a_tenth(force, elastic):
    first = Endless(force, spring=1.5e4, rigidity=1e5, fixity=0, projection=0).displacement
    held = yielded(force, 60, 1.5e4, 1e5)
    assert (held < 1.1 * first) == elastic
    found = numbers(YIELDING | {"force": force})["head_displacement"]
    assert found == approx(1000 * (first if elastic else held), rel=0.01)


def test_the_greatest_moment_in_yielded_soil_is_that_of_statics():
    assert numbers(YIELDING | {"force": 250})["ground_moment"] == approx(250**2 / (2 * 60), rel=0.01)


@pytest.mark.parametrize(("share", "verdict"), [(0.99, "ok"), (1.01, "unchecked"), (1.97, "unchecked"), (1.99, "ng")])
def test_with_no_water_level_the_resistance_lies_between_submerged_and_dry(share, verdict):
    ground = layers((20, "砂", 20, {"unit_weight": 19.8, "friction_angle": 30}))
    item = solve(ALONE | {"force": share * in_sand(30, 10, 0, 6) / 1.5}, borings={"B": ground})
    assert checks(item)["lateral_resistance"].verdict == verdict


def test_unknown_soil_resists_as_the_weaker_of_sand_and_clay():
    def resisting(name, **water):
        return solve(ALONE | {"force": 600}, borings={"B": layers((4, name, 9), (20, "粘土", 4), **water)})

    item = resisting("未詳")
    least = min(resisting(name, water_depth=0).values["lateral_resistance"].value for name in ("細砂", "粘土"))
    assert item.values["lateral_resistance"].value == approx(least)
    assert checks(item)["lateral_resistance"].verdict == "unchecked"


def test_springs_with_neither_a_log_nor_a_limit_leave_the_soil_open():
    item = solve(LONG | {"springs": [{"bottom": 60, "kh": 2e4}]})
    assert checks(item)["lateral_resistance"].verdict == "unchecked"


@pytest.mark.parametrize(
    ("change", "surface"), [({}, 0), ({"ground_level": 1.5}, 1.5), ({"ground_level": 9}, 2), ({"projection": 1}, 2)]
)
def test_the_ground_that_weighs_on_the_pile(change, surface):
    ground = layers((20, "砂", 20, {"unit_weight": 18, "friction_angle": 30}), water_depth=20)
    values = numbers(ALONE | {"force": 9, "head_depth": 2} | change, borings={"B": ground})
    assert values["lateral_resistance"] == approx(in_sand(30, 18, 2 - surface, 6 - surface))


@pytest.mark.parametrize(("term", "limit"), [("long", 15), ("short", 50)])
@pytest.mark.parametrize(("share", "verdict"), [(0.99, "ok"), (1.01, "unchecked")])
def test_the_usual_displacement(term, limit, share, verdict):
    lateral = {key: LONG[key] for key in ("flexural_rigidity", "head", "springs")}
    force = share * limit / 1000 * 2e5 * 0.025**0.75
    item = PILE | {"diameter": 500, "tip_depth": 50, "lateral": lateral, "loads": {term: {"horizontal": force}}}
    assert checks(solve(item, borings={"B": layers((60, "砂", 20))}))[f"{term}.head_displacement"].verdict == verdict


@pytest.mark.parametrize(("kh", "flagged"), [(0.99, False), (1.01, True)])
def test_springs_are_unusual_at_four_times_the_log_near_the_head(kh, flagged):
    springs = [{"bottom": 4, "kh": kh * 4 * 60 * 2800 * 80**-0.75}, {"bottom": 6, "kh": 1e6}]
    item = solve(ALONE | {"force": 9, "springs": springs}, borings={"B": layers((20, "粘土", 4))})
    assert ("springs_against_log" in checks(item)) == flagged


CAST = {"fc": 30, "bars": "20-D29", "bar_grade": "SD345", "bar_depth": 150, "hoops": "D13@150"}
SOUND = PILE | {"method": "cast_in_place", "diameter": 1200, "head_depth": 2, "tip_depth": 20, "body": CAST}
SOUND |= {"loads": {"long": {"axial": 2500}, "short": {"axial": 3500}}}
PUSHED = SOUND | {"lateral": {"young_modulus": 24_000}}
PUSHED |= {"loads": {"long": {"axial": 2500}, "short": {"axial": 3500, "horizontal": 250}}}
FIRM = {"B": layers((18, "シルト", 6), (40, "砂礫", 60), water_depth=2)}
OWN = ("lateral", "buckling", "section", "shear", "joint", "detailing")


def open_topics(item, ground=FIRM):
    return [check.key for check in solve(item, borings=ground).checks if check.verdict != "ok" and check.topic in OWN]


UNPUSHED = ["short.lateral_response", "short.body_bending", "short.body_shear"]


def test_what_a_missing_horizontal_force_would_stress_is_never_ruled_out():
    jointed = SOUND | {"method": "cement_milk", "diameter": 600}
    jointed |= {"body": {"kind": "phc", "fc": 85, "prestress": 8, "thickness": 90, "joints": 1, "joint_reduction": 5}}
    topics = ("lateral", "section", "shear", "joint")
    for elsewhere, state in (({}, "unchecked"), ({"lateral": "別冊による"}, "elsewhere")):
        found = scope_of(jointed | {"elsewhere": elsewhere}, borings=FIRM)
        assert [found[topic] for topic in topics] == [state] * 4
    found = scope_of(jointed | {"elsewhere": {"shear": "別冊による"}}, borings=FIRM)
    assert [found[topic] for topic in topics] == ["unchecked", "unchecked", "elsewhere", "unchecked"]


def test_a_sound_pile_has_nothing_open_but_what_needs_a_horizontal_force():
    assert (solve(PUSHED, borings=FIRM).verdict, open_topics(SOUND)) == ("ok", UNPUSHED)
    assert solve(SOUND | {"elsewhere": {"lateral": "別冊による"}}, borings=FIRM).verdict == "ok"
    found = scope_of(PUSHED, borings=FIRM)
    assert [found[topic] for topic in OWN] == [
        "calculated",
        "not_applicable",
        *["calculated"] * 2,
        "outside",
        "calculated",
    ]


def test_a_pile_without_ulbon_never_cites_its_appraisal():
    text = text_of(project({"id": "P"} | PUSHED, borings=FIRM))
    assert "ウルボン" not in text and "評定" not in text


@pytest.mark.parametrize(
    ("change", "key"),
    [
        ({"bar_depth": 87.4}, "section1.cover"),
        ({"bars": "40-D29"}, "section1.bar_spacing"),
        ({"hoops": "D10@100"}, "section1.hoop_size"),
        ({"hoops": "D13@151"}, "section1.hoop_pitch"),
        ({"hoops": "U9.0@151"}, "section1.hoop_pitch"),
        ({"changes": [{"depth": 7.9, "hoops": "D13@300"}]}, "section2.hoop_pitch"),
        ({"changes": [{"depth": 8, "hoops": "D13@301"}]}, "section2.hoop_pitch"),
    ],
)
@pytest.mark.parametrize("item", [SOUND, PUSHED])
def test_details_are_checked_with_or_without_a_horizontal_force(item, change, key):
    assert checks(solve(item | {"body": CAST | change}, borings=FIRM))[key].verdict == "ng"


def test_details_at_their_limits_pass():
    body = CAST | {"bar_depth": 87.5, "changes": [{"depth": 8, "hoops": "D13@300"}]}
    assert open_topics(PUSHED | {"body": body}) == []


@pytest.mark.parametrize(
    ("bar_depth", "verdict"), [(72.4, "ng"), (72.5, "unchecked"), (97.4, "unchecked"), (97.5, "ok")]
)
def test_cover_with_no_hoops_given(bar_depth, verdict):
    item = solve({"type": "pile_section", "diameter": 900, "fc": 24, "bars": "12-D25", "bar_depth": bar_depth})
    assert checks(item)["cover"].verdict == verdict


@pytest.mark.parametrize(
    ("lateral", "flagged"),
    [
        ({"young_modulus": 36_000}, False),
        ({"young_modulus": 37_000}, True),
        ({"young_modulus": 16_000}, True),
        ({"flexural_rigidity": 1.26e6}, False),
        ({"flexural_rigidity": 1.23e6}, True),
        ({"flexural_rigidity": 5e6}, True),
    ],
)
def test_stiffness_against_the_body(lateral, flagged):
    """Fc 30 gives 24,420 N/mm², and so 2.486e6 kN·m²."""
    assert (next(iter(lateral)) in checks(solve(PUSHED | {"lateral": lateral}, borings=FIRM))) == flagged


def test_a_slender_pile_in_liquefied_sand_with_no_lateral_input_is_left_open():
    item = SOUND | {"method": "driven", "diameter": 200, "body": {"kind": "steel", "thickness": 8}}
    item |= {"loads": {"long": {"axial": 200}, "short": {"axial": 300}}}
    ground = {"B": layers((14, "砂", 6, {"liquefiable": True}), (40, "砂礫", 60))}
    assert open_topics(item, ground) == ["short.buckling", *UNPUSHED]


def test_the_default_factor_is_that_of_each_depth():
    ground = layers((3, "砂", 9, {"liquefiable": True, "kh_factor": 0.4}), (5, "細砂", 9, {"liquefiable": True}))
    ground["layers"].append({"bottom": 20, "name": "粘土", "n": 4})
    for layer in ground["layers"]:
        layer |= {"unit_weight": 19.8} | ({"friction_angle": 30} if "砂" in layer["name"] else {})
    item, clay = ALONE | {"force": 9}, 9 * 25 * 0.8
    assert numbers(item, borings={"B": ground})["lateral_resistance"] == approx(0.4 * in_sand(30, 10, 0, 3) + clay)
    for factor, flagged in ((0.4, False), (0.41, True)):
        found = solve(item | {"liquefaction_factor": factor}, borings={"B": ground})
        assert found.values["lateral_resistance"].value == approx(factor * in_sand(30, 10, 0, 5) + clay)
        assert ("liquefaction_factor" in checks(found)) == flagged


def test_the_greatest_shear_of_a_lower_length_lies_between_the_steps():
    lateral = {key: LONG[key] for key in ("flexural_rigidity", "head", "springs")}
    body = {"fc": 24, "bars": "8-D22", "bar_depth": 100, "changes": [{"depth": 2.5, "bars": "6-D22"}]}
    item = SOUND | {"diameter": 500, "head_depth": 0, "tip_depth": 39, "body": body, "lateral": lateral}
    item = solve(item | {"loads": {"short": {"horizontal": 40}}}, borings=FIRM)
    assert checks(item)["section2.short.shear_force"].demand.value == approx(40 * math.exp(-math.pi / 2), rel=1e-7)


def group(force, *springs):
    piles = [
        PILE
        | {"id": f"P{index}", "diameter": 500, "tip_depth": 30}
        | {"lateral": {"flexural_rigidity": 1e5, "head": "free", "springs": [each], "group": "G", "number": 2}}
        for index, each in enumerate(springs)
    ]
    return results(project(*piles, {"id": "G", "type": "pile_group", "force": force}, borings=FIRM)).items


def test_a_pile_whose_soil_yields_sheds_its_share():
    weak, strong, whole = group(900, YIELDING["springs"][0], {"bottom": 30, "kh": 3e4, "limit": UNYIELDING})
    share, displacement = weak.values["short.lateral_force"].value, whole.values["head_displacement"].value
    assert displacement == approx(1000 * yielded(share, 60, 1.5e4, 1e5), rel=0.01)
    assert displacement == approx(1000 * (450 - share) / (2e5 * 0.0375**0.75), rel=1e-4)
    assert [pile.values["short.head_displacement"].value for pile in (weak, strong)] == approx([displacement] * 2, 1e-4)


def test_a_group_whose_soil_gives_way_is_not_passed():
    assert group(9000, YIELDING["springs"][0])[-1].verdict == "unchecked"


def test_the_ultimate_shear_names_the_distribution_that_it_borrows():
    item = PUSHED | {"body": CAST | {"hoops": "U12.6@100"}, "ultimate": {"formula": "arakawa", "shear": 900}}
    text = text_of(project({"id": "P"} | item | {"loads": {"long": {"horizontal": 90}}}, borings=FIRM))
    assert "短期の水平力がないため、長期の解析と同じとする" in text


def test_the_body_takes_the_worse_state_for_each_check():
    """Liquefied, the moment is greater and the strength less. Before, the bars have less length to anchor in."""
    body = CAST | {"hoops": "U12.6@100"}
    item = PUSHED | {"body": body, "tip_depth": 70, "ultimate": {"formula": "plastic", "shear": 900}}
    item |= {"loads": {"short": {"axial": 0, "horizontal": 250}}}

    def found(kh, liquefiable):
        lateral = {"young_modulus": 24_000, "springs": [{"bottom": 70, "kh": kh, "limit": UNYIELDING}]}
        ground = {"B": layers((80, "砂", 20, {"liquefiable": liquefiable}))}
        return numbers(item | {"lateral": lateral | {"liquefaction_factor": 0.25}}, borings=ground)

    both, before, after = found(2e4, True), found(2e4, False), found(5e3, False)
    assert after["Qsu"] < before["Qsu"] and after["bond_stress"] < before["bond_stress"]
    assert [both[key] for key in ("Qsu", "short.steel_stress", "bond_stress")] == approx(
        [after["Qsu"], after["short.steel_stress"], before["bond_stress"]]
    )


def test_a_given_factor_is_held_against_the_lowest_of_any_depth():
    upper, lower = ({"liquefiable": True, "kh_factor": factor} for factor in (0.5, 0.2))
    ground = layers((2, "砂", 9, upper), (4, "細砂", 9, lower), (20, "粘土", 4))
    assert "liquefaction_factor" in checks(
        solve(ALONE | {"force": 9, "liquefaction_factor": 0.3}, borings={"B": ground})
    )


def test_dry_ground_at_best_weighs_only_from_its_own_surface():
    ground = layers((20, "砂", 20, {"unit_weight": 19.8, "friction_angle": 30}))
    item = ALONE | {"head_depth": 2, "ground_level": 2, "force": 1.99 * in_sand(30, 10, 0, 4) / 1.5}
    assert checks(solve(item, borings={"B": ground}))["lateral_resistance"].verdict == "ng"


@pytest.mark.parametrize(("length", "by_formula"), [(2.99, False), (3.01, True)])
def test_only_a_long_pile_is_ruled_out_by_the_formula(length, by_formula):
    item = LONG | {"id": "X", "head_depth": 1, "tip_depth": 1 + length / 0.025**0.25, "axial": 100}
    assert ("最も軟らかい層（深度" in text_of(project(item))) == by_formula
