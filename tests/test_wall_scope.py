"""The state of each way in which a retaining wall can fail."""

import pytest
from pytest import approx

from jibandoc.calc import STATICS, Criterion, Sheet, Symbol, Value
from jibandoc.items.retaining_wall import members
from jibandoc.items.retaining_wall.cases import LARGE_QUAKE, Case

from .demands.wall import BLOCK
from .states import not_ok, states
from .support import checks, layers, problems, project, results, solve, text_of
from .test_retaining_wall import BARS, ON_PILES, OVERTURNING, RESISTING, WALL, V

SOUND = WALL | BARS | {"embedment": 0.7, "weep_holes": {"diameter": 75, "area": 3}}
ON_A_LOG = SOUND | {"bearing": {"allowable": 150, "boring": "B"}}
GRAVEL = {"B": layers((25, "砂礫", 45), water_depth=3)}
BENEATH = ("weak_layer", "settlement", "liquefaction")


def test_a_sound_wall_on_a_log_is_examined_in_full():
    item = solve(ON_A_LOG, borings=GRAVEL)
    assert not_ok(item) == {}
    assert [states(item)[topic] for topic in ("uplift", "slope", "joint")] == ["not_applicable", "outside", "outside"]


def test_without_a_log_nothing_is_known_of_the_ground_beneath():
    found = states(solve(SOUND | {"bearing": {"allowable": 150}}))
    assert tuple(topic for topic, state in found.items() if state == "unchecked") == BENEATH


def test_the_ground_beneath_takes_the_mean_pressure_over_the_width_around_the_resultant():
    lines = {
        line.line.result.symbol.name: line.line.result.number for line in solve(ON_A_LOG, borings=GRAVEL)._sheet.lines()
    }
    assert lines["長期平均の地盤反力度"] == approx(V / 3)
    assert lines["長期合力を中心とする幅"] == approx(2 * (RESISTING - OVERTURNING) / V)
    assert lines["短期合力を中心とする幅"] < lines["長期合力を中心とする幅"]


def test_a_table_may_go_with_a_log_but_not_with_constants():
    assert "normal.contact_pressure" in checks(
        solve(SOUND | {"bearing": {"ground": "dense_gravel", "boring": "B"}}, borings=GRAVEL)
    )
    wall = SOUND | {"id": "W", "bearing": {"allowable": 150, "boring": "B", "cohesion": 10}}
    assert [problem.place.rpartition(".")[2] for problem in problems(project(wall, borings=GRAVEL))] == ["cohesion"]


@pytest.mark.parametrize(
    ("water_depth", "water", "state"),
    [(0.7, None, "not_applicable"), (0.69, None, "unchecked"), (0.3, {"behind": 0.4, "front": 0.4}, "not_applicable")],
)
def test_water_above_the_base_must_be_among_the_loads(water_depth, water, state):
    ground = {"B": layers((25, "砂礫", 45), water_depth=water_depth)}
    assert states(solve(ON_A_LOG | {"water": water}, borings=ground))["uplift"] == state


def test_no_earthquake_leaves_open_all_that_it_would_load():
    found = states(solve(ON_A_LOG | {"kh": None}, borings=GRAVEL))
    open_topics = {topic for topic, state in found.items() if state == "unchecked"}
    assert open_topics == {"bearing", "sliding", "overturning", "section", "shear"}


def test_equal_seismic_coefficients_are_no_contradiction():
    assert "seismic_coefficients" not in checks(solve(SOUND | {"kh": {"medium": 0.2, "large": 0.2}}))


def test_a_wall_on_piles_leaves_the_ground_to_them():
    pile = {"id": "P", "type": "pile", "boring": "B", "method": "driven", "diameter": 400, "head_depth": 0}
    wall = results(project(SOUND | ON_PILES | {"id": "W"}, pile | {"tip_depth": 9}, borings=GRAVEL)).items[0]
    found = states(wall)
    assert {found[topic] for topic in BENEATH} == {"outside"}
    assert {found[topic] for topic in ("sliding", "overturning", "uplift")} == {"not_applicable"}


def test_a_check_that_fails_only_in_the_lesser_combination_is_printed():
    force = Symbol("P", "力", "kN")

    def trial(**demands):
        sheet = Sheet()
        for name, demand in demands.items():
            sheet.check(Criterion(name, "section"), name, Value(force, demand) <= Value(force, 100), STATICS)
        return sheet

    sheet = Sheet()
    trials = {
        Case(LARGE_QUAKE, "pressure"): trial(moment=120, shear=110, bond=70),
        Case(LARGE_QUAKE, "inertia"): trial(moment=150, shear=90, bond=60),
    }
    members._print_governing(sheet, trials)
    found = [(check.criterion.key, check.verdict, check.sides[0][0].number) for check in sheet.checks]
    assert found == [("moment", "ng", 150), ("bond", "ok", 60), ("shear", "ng", 110)]


def test_a_proposal_is_in_the_words_of_the_profession():
    text = text_of(project(ON_A_LOG | {"id": "W", "sizing": "heel"}, borings=GRAVEL))
    assert "かかと版の長さ" in text and "heel" not in text


def test_clay_that_is_as_strong_as_the_friction_is_not_questioned():
    assert "friction_against_log" not in checks(solve(BLOCK, borings={"B": layers((30, "粘土", 7, {"qu": 83}))}))
