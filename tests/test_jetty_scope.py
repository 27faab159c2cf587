"""The state of each way in which a jetty or its pile can fail."""

import pytest

from .demands.jetty import JETTY
from .demands.jetty_pile import GROUND, PILE
from .states import not_ok, states
from .support import checks, layers, project, solve, text_of

FIRM = {"B": layers((4, "粘土", 8), (30, "砂礫", 45), water_depth=2)}
BRACED = PILE | {"braced": True, "displacement_limit": None}
SECTION = {"height": 350, "width": 350, "web": 12, "flange": 19, "area": 171.9, "inertia": 39_800}
SECTION |= {"weak_inertia": 13_600, "name": "H-350x350x12x19"}


def test_a_sound_jetty_is_examined_in_full():
    item = solve(JETTY | {"deck": JETTY["deck"] | {"modulus": 1200, "inertia": 12_000}}, borings=FIRM)
    ruled_out = {topic for topic, state in states(item).items() if state == "not_applicable"}
    assert not_ok(item) == {}
    assert ruled_out == {"weak_layer", "settlement", "liquefaction", "negative_friction", "uplift"}


def test_a_sound_pile_is_examined_in_full():
    item = solve(BRACED, borings=FIRM)
    assert not_ok(item) == {}
    assert [states(item)[topic] for topic in ("lateral", "uplift", "shear")] == [
        "not_applicable",
        "outside",
        "calculated",
    ]


def test_no_topic_is_passed_over_when_inputs_are_left_out():
    unbraced = JETTY | {"bracing": None, "cap": {"section": "H-400x400", "on_piles": True}}
    for item in (unbraced, PILE | {"force": None, "axial": None}):
        assert not [key for key in checks(solve(item, borings=GROUND)) if "not_examined" in key]


def test_the_actions_that_are_left_out_are_printed():
    assert "橋軸方向の力、風、流水、地震は含まない" in text_of(project(JETTY | {"id": "J"}, borings=FIRM))


@pytest.mark.parametrize(
    ("clay_from", "weak_layer", "settlement"),
    [(12, "calculated", "unchecked"), (17, "not_applicable", "unchecked"), (19, "not_applicable", "not_applicable")],
)
def test_soft_clay_matters_as_deep_as_the_tip_is_felt(clay_from, weak_layer, settlement):
    """qd/n = 4000 spreads to 31 kN/m² at 6 m below the tip and 18 at 8 m; a tenth of the overburden is 26 and 29."""
    ground = layers((clay_from, "砂礫", 45, {"unit_weight": 15}), (30, "粘土", 2, {"qu": 25}))
    found = states(solve(BRACED, borings={"B": ground}))
    assert (found["weak_layer"], found["settlement"]) == (weak_layer, settlement)


@pytest.mark.parametrize(("end", "state"), [(12.39, "unchecked"), (12.4, "not_applicable")])
def test_the_log_must_go_four_sides_below_the_tip(end, state):
    assert states(solve(BRACED, borings={"B": layers((end, "砂礫", 45))}))["weak_layer"] == state


def test_uniform_clay_is_no_weak_layer_and_unknown_soil_is_tried_as_clay():
    assert states(solve(BRACED, borings={"B": layers((30, "粘土", 15))}))["weak_layer"] == "not_applicable"
    unknown = layers((11.5, "砂礫", 45), (30, "不明", 45))
    assert states(solve(BRACED, borings={"B": unknown}))["weak_layer"] == "calculated"


@pytest.mark.parametrize(("mud", "state"), [(14.9, "not_applicable"), (15, "unchecked")])
def test_downdrag_needs_deep_soft_clay(mud, state):
    ground = layers((mud, "粘土", 2), (16, "粘土", 3), (30, "砂礫", 45))
    assert states(solve(BRACED | {"tip_depth": 19}, borings={"B": ground}))["negative_friction"] == state


@pytest.mark.parametrize(("length", "flagged"), [(2.6, True), (3, False)])
def test_a_braced_pile_buckles_over_half_its_free_length_at_least(length, flagged):
    """The free length is 3.4 + 1/β = 5.5 m."""
    assert ("pile.buckling_length" in checks(solve(BRACED | {"buckling_length": length}, borings=GROUND))) == flagged


def test_a_users_section_is_not_passed_off_as_the_tables():
    def origins(item):
        rows = (row for block in item._sheet.blocks for row in getattr(block, "rows", ()))
        return [row.origin for row in rows if "H-350" in getattr(row, "label", "")]

    own = PILE | {"section": SECTION["name"], "sections": [SECTION]}
    assert (origins(solve(PILE, borings=GROUND)), origins(solve(own, borings=GROUND))) == (["表の値"], ["入力値"])


@pytest.mark.parametrize(
    ("change", "verdict"),
    [({"area": 207}, None), ({"area": 208}, "unchecked"), ({"area": 140, "width": 190}, "ng")],
)
def test_a_section_has_no_more_than_its_plates_give(change, verdict):
    """A box of these plates has 207.9 cm². 140 cm² at the edges of 19 cm give 12,635 cm⁴."""
    own = PILE | {"section": SECTION["name"], "sections": [SECTION | change]}
    assert not_ok(solve(own, borings=GROUND)).get("pile.section_properties") == verdict


def test_a_hole_that_leaves_no_section_fails():
    thin = {
        "name": "細",
        "height": 60,
        "width": 30,
        "web": 10,
        "flange": 3,
        "area": 2,
        "inertia": 10,
        "weak_inertia": 2,
    }
    bracing = JETTY["bracing"] | {"tie": {"section": "細", "bolts": {"diameter": 22, "count": 2}}}
    assert not_ok(solve(JETTY | {"sections": [thin], "bracing": bracing}, borings=FIRM))["tie.net_tension"] == "ng"


@pytest.mark.parametrize(("size", "length", "flagged"), [(6.5, 65, False), (6.6, 170, True), (6, 59, True)])
def test_a_weld_must_fit_its_plate_and_be_ten_sizes_long(size, length, flagged):
    bracing = JETTY["bracing"] | {"brace": {"section": "C-150x75", "weld": {"size": size, "length": length}}}
    assert ("brace.weld_shape" in checks(solve(JETTY | {"bracing": bracing}, borings=FIRM))) == flagged
