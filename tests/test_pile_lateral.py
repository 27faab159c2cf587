"""The lateral analysis against Chang, Hetényi and equilibrium."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from jibandoc.mechanics.beam_on_springs import Piece
from jibandoc.mechanics.beam_on_springs import solve as solve_beam

from .support import layers, numbers, problems, project, results, solve, text_of, verdicts

ITEM = {"type": "pile_lateral", "diameter": 1000, "flexural_rigidity": 1e6, "force": 100}
KEYS = ("head_displacement", "head_moment", "ground_moment")


def beam(pieces, rigidity, force, fixity, hinged):
    return solve_beam([Piece(*piece) for piece in pieces], rigidity, force, fixity=fixity, hinged=hinged)


@given(st.floats(5e3, 2e5), st.floats(0, 1), st.floats(0, 6), st.sampled_from(["free", "hinged"]))
def test_the_layered_solver_matches_chang(kh, fixity, projection, tip):
    item = ITEM | {"head": "partial", "fixity": fixity, "projection": projection, "tip": tip}
    closed = numbers(item | {"springs": [{"bottom": 60, "kh": kh}]})
    layered = numbers(item | {"springs": [{"bottom": 59, "kh": kh}, {"bottom": 60, "kh": 2 * kh}]})
    assert "beta" in closed and "beta" not in layered
    assert [layered[key] for key in KEYS] == approx([closed[key] for key in KEYS], rel=1e-3, abs=1e-6)


@given(
    st.lists(st.tuples(st.floats(0.3, 8), st.floats(0, 2e5)), max_size=5),
    st.floats(0, 1),
    st.booleans(),
    st.floats(1e4, 1e7),
)
def test_the_soil_reactions_balance_the_load(upper, fixity, hinged, rigidity):
    shape = beam([*upper, (2, 1e4)], rigidity, 100, fixity, hinged)
    assert shape.reaction(0, math.inf) + shape.states[-1].shear == approx(100, rel=1e-4)
    assert (shape.states[-1].moment, shape.states[-1].y if hinged else shape.states[-1].shear) == approx(
        (0, 0), abs=1e-6
    )


def test_a_short_pile_is_not_left_to_chang():
    """Hetényi's beam of finite length, with a force at one free end."""
    beta = (1e4 / 4e6) ** 0.25
    x = beta * 6
    factor = (math.sinh(x) * math.cosh(x) - math.sin(x) * math.cos(x)) / (math.sinh(x) ** 2 - math.sin(x) ** 2)
    item = ITEM | {"head": "free", "springs": [{"bottom": 6, "kh": 1e4}]}
    assert numbers(item)["head_displacement"] == approx(1000 * 2 * 100 * beta / 1e4 * factor)
    assert "Chang の式は使えない" in text_of(project({"id": "X"} | item))


@pytest.mark.parametrize(
    ("row", "change", "kh"),
    [
        ((40, "砂", 10), {}, 80 * 7000),
        ((40, "粘土", 10), {}, 60 * 7000),
        ((40, "粘土", 10, {"modulus": 9000}), {"group_factor": 0.5}, 40 * 9000),
        ((40, "砂", 10, {"liquefiable": True}), {"liquefaction_factor": 0.25}, 20 * 7000),
    ],
)
def test_kh_from_a_boring(row, change, kh):
    values = numbers(ITEM | change | {"boring": "B", "tip_depth": 40}, borings={"B": layers(row)})
    assert values["beta"] == approx((kh * 100**-0.75 / 4e6) ** 0.25)


def test_liquefied_ground_holds_nothing_unless_the_designer_says_so():
    ground = {"B": layers((4, "砂", 5, {"liquefiable": True}), (60, "砂", 10))}
    values = numbers(ITEM | {"boring": "B", "tip_depth": 60}, borings=ground)
    beta = (80 * 7000 * 100**-0.75 / 4e6) ** 0.25
    assert values["head_moment"] == approx(100 * (1 + 4 * beta) / (2 * beta))


def test_large_displacement_softens_the_ground():
    """A rigid pile moves as a whole: H = kh0 (y/1 cm)^(-1/2) y B L."""
    item = ITEM | {"flexural_rigidity": 1e10, "force": 400, "springs": [{"bottom": 2, "kh": 1e4}]}
    assert numbers(item)["head_displacement"] == approx(20, rel=1e-4)
    assert numbers(item | {"softening": True})["head_displacement"] == approx(40, rel=1e-4)
    assert solve(item | {"displacement_limit": 19}).verdict == "ng"


def pile(id, diameter, **lateral):
    item = {
        "id": id,
        "type": "pile",
        "boring": "B",
        "method": "cast_in_place",
        "diameter": diameter,
        "head_depth": 0,
        "tip_depth": 50,
    }
    return item | {"lateral": {"springs": [{"bottom": 50, "kh": 2e4}], **lateral}}


GROUND = {"B": layers((60, "砂", 20))}


def test_unlike_piles_share_the_base_shear_by_their_stiffness():
    piles = (
        pile("A", 1000, flexural_rigidity=1e6, group="G", number=4),
        pile("C", 500, flexural_rigidity=1e5, group="G", number=10, head="free"),
    )
    first, second, _ = results(project(*piles, {"id": "G", "type": "pile_group", "force": 1000}, borings=GROUND)).items
    stiff, soft = 4e6 * (2e4 / 4e6) ** 0.75, 2e5 * (1e4 / 4e5) ** 0.75
    assert first.values["short.lateral_force"].value == approx(1000 * stiff / (4 * stiff + 10 * soft))
    assert first.values["short.head_displacement"].value == approx(second.values["short.head_displacement"].value)
    assert "分担する杭がありません" in problems(project({"id": "G", "type": "pile_group", "force": 1}))[0].cause


BODY = {"fc": 24, "bars": "16-D25", "bar_grade": "SD345", "bar_depth": 120, "hoops": "U10.7@100"}


@pytest.mark.parametrize("head", ["fixed", "free"])
def test_one_pile_goes_from_its_loads_to_the_same_results_as_the_parts(head):
    loads = {"long": {"axial": 2000}, "short": {"axial": 3000, "axial_min": 1000, "horizontal": 600}}
    whole = pile("P", 1000, young_modulus=23_000, head=head) | {"body": BODY, "count": 2, "loads": loads}
    beta = (2e4 / (4 * 2.3e7 * math.pi / 64)) ** 0.25
    moment = 300 / (2 * beta) * (1 if head == "fixed" else math.sqrt(2) * math.exp(-math.pi / 4))
    given = {"axial": 500, "shear_span_ratio": moment / 300 / 0.88, "bond_length": 1000 * math.pi / (4 * beta) - 880}
    given["arch_length"] = 1000 * math.pi / beta / (2 if head == "fixed" else 4)
    for formula in ("arakawa", "plastic"):
        values = numbers(whole | {"ultimate": {"formula": formula}}, borings=GROUND)
        shear = numbers({"type": "pile_shear", "diameter": 1000, **BODY, "ultimate": {"formula": formula, **given}})
        assert [values[key] for key in shear] == approx(list(shear.values()), rel=1e-4)
    section = {
        "type": "pile_section",
        "diameter": 1000,
        **BODY,
        "forces": {"short": {"axial": 1500, "axial_min": 500, "moment": moment}},
    }
    del section["hoops"]
    assert all(values[key] == approx(value, rel=1e-4) for key, value in numbers(section).items())


def test_reinforcement_that_changes_with_depth_meets_the_moment_there():
    body = BODY | {"changes": [{"depth": 7, "bars": "8-D25", "hoops": "U10.7@300"}]}
    item = pile("P", 1000, flexural_rigidity=1e6) | {"body": body, "loads": {"short": {"horizontal": 300}}}
    beta = (2e4 / 4e6) ** 0.25
    moment = 300 / (2 * beta) * math.exp(-7 * beta) * (math.sin(7 * beta) - math.cos(7 * beta))
    lower = {
        "type": "pile_section",
        "diameter": 1000,
        "fc": 24,
        "bars": "8-D25",
        "bar_depth": 120,
        "forces": {"short": {"axial": 0, "moment": moment}},
    }
    assert numbers(item, borings=GROUND)["section2.short.steel_stress"] == approx(
        numbers(lower)["short.steel_stress"], rel=1e-4
    )
    assert "区間2 せん断補強筋比" not in verdicts(solve(item, borings=GROUND))
    assert "杭リスト" in text_of(project(item, borings=GROUND))


def test_a_wall_checks_its_piles_against_the_force_they_were_designed_for():
    wall = {
        "id": "W",
        "type": "retaining_wall",
        "shape": "gravity",
        "height": 3,
        "top_width": 2,
        "base_width": 2,
        "surcharge": 5,
    }
    wall |= {
        "earth_pressure": "table",
        "backfill": {"soil": "clayey"},
        "piles": {"item": "P", "rows": [0.3, 1.7], "spacing": 2},
    }
    for force, verdict in ((36.1, "ok"), (35.9, "ng")):
        item = pile("P", 500, flexural_rigidity=1e5) | {"loads": {"long": {"horizontal": force}}}
        assert verdicts(results(project(wall, item, borings=GROUND)).items[0])["常時の杭の水平力"] == verdict


def test_each_layer_of_springs_takes_the_shear_that_it_removes():
    shape = beam([(1.1, 2000), (2.3, 90_000), (9, 15_000)], 1e5, 100, 0.5, False)
    for top, bottom in ((0, 1.1), (1.1, 3.4), (3.4, 12.4)):
        removed = abs(shape.at(top).shear - shape.at(bottom).shear)
        assert abs(shape.reaction(top, bottom)) == approx(removed, rel=1e-4)
    # Just below an edge, the shear changes at the rate of the lower layer's spring.
    rate = abs(shape.at(1.1002).shear - shape.at(1.1001).shear) / 0.0001
    assert rate == approx(90_000 * shape.at(1.10015).y, rel=1e-4)
