"""What a foundation learns of liquefaction, and the doubts about an assessment's input."""

import json
import math

import pytest
from pytest import approx

from jibandoc.calc import Sheet
from jibandoc.calc.blocks import plain
from jibandoc.components.liquefaction import examine_liquefaction, liquefaction_settlement
from jibandoc.components.liquefaction.screening import screening_of
from jibandoc.project.registry import ITEM_TYPES
from jibandoc.project.resolver import Resolver
from jibandoc.readers.files import Files
from jibandoc.readers.project import read_project

from .printed_ground import column, table
from .support import ROOT, assert_recomputes, layers, project, results, solve
from .test_liquefaction import safety
from .test_liquefaction_effects import ROCK, example

ITEM = {"id": "L", "type": "liquefaction", "boring": "B", "acceleration": 2}


def site(ground, *assessments):
    data = project(*assessments or [{"id": "G", "type": "pile_group", "force": 1}], borings={"B": ground})
    resolver = Resolver(read_project(json.dumps(data).encode(), "project.json", Files(ROOT)), ITEM_TYPES)
    return resolver.site(resolver.boring("B"))


def examined(found, top=0, bottom=30, **more):
    sheet = Sheet()
    zones = examine_liquefaction(sheet, found, top=top, bottom=bottom, **more)
    for line, _, _ in sheet.lines():
        assert_recomputes(line.substituted, line.printed)
    return sheet, zones


def state(found, **where):
    sheet, zones = examined(found, **where)
    parts = [check.criterion.key for check in sheet.checks] + [part.state for part in sheet.exemptions]
    return " ".join(parts + ["zones"] * bool(zones))


OPEN, CLEAR = "liquefaction_not_assessed", "not_applicable"


def sand(n, name="細砂", water=1, **data):
    return layers((8, name, n, {"unit_weight": 18, **data}), ROCK, water_depth=water)


@pytest.mark.parametrize(
    ("ground", "expected"),
    [
        (sand(10), OPEN),
        (sand(10, "砂礫"), OPEN),
        (sand(10, "盛土"), OPEN),
        (sand(None), OPEN),
        (sand(10, water=None), OPEN),
        (sand(3, "シルト", fines=70, plasticity_index=10), OPEN),
        (sand(30, unit_weight=6), OPEN),
        (sand(20), OPEN),
        (sand(20, fines=30), CLEAR),
        (sand(30, water=None), CLEAR),
        (sand(300), CLEAR),
        (sand(10, water=8), CLEAR),
        (sand(3, "シルト"), CLEAR),
        (sand(10, liquefiable=False), CLEAR),
        (sand(10, liquefiable=False, fines=0), f"liquefaction_waived {CLEAR}"),
        (sand(2, liquefiable=False), f"liquefaction_waived {CLEAR}"),
        (sand(10, liquefiable=True), "zones"),
        (sand(30) | {"spt": [{"depth": 3, "n": 5}]}, OPEN),
        (layers((20, "粘土", 5), (30, "細砂", 3), water_depth=1), CLEAR),
        (layers((6, "粘土", 5), (10, "砂礫", 40), water_depth=1), CLEAR),
        (layers((6, "細砂", 5), water_depth=7), OPEN),
    ],
)
def test_the_state_without_an_assessment(ground, expected):
    assert state(site(ground)) == expected


def test_without_a_log_nothing_is_ruled_out():
    assert state(None) == OPEN


def test_only_the_range_counts_and_the_shallower_water():
    loose, dry = site(sand(10)), site(sand(10, water=8))
    assert (state(loose, top=8), state(loose, bottom=1), state(loose, top=7.9)) == (CLEAR, CLEAR, OPEN)
    assert (state(loose, water=9), state(dry, water=5)) == (OPEN, OPEN)
    assert state(site(sand(10, water=None)), water=8) == CLEAR
    short = site(layers((6, "細砂", 5), water_depth=7))
    assert (state(short, bottom=5), state(short, bottom=6)) == (CLEAR, OPEN)


def test_the_screening_prints_its_least_safety_factor_at_the_ultimate_acceleration():
    sheet, _ = examined(site(sand(23)))
    row = table(sheet, "予備判定")
    assert (column(row["z"]), column(row["FL"])) == ([7.5], [approx(safety(7.5, 23, 0, 3.5), abs=0.001)])
    assert sheet.exemptions[0].conditions[0].left.number == approx(safety(7.5, 23, 0, 3.5))


def test_the_designer_s_word_is_printed_as_the_designer_s():
    (part,) = examined(site(sand(10, liquefiable=False)))[0].exemptions
    assert "細砂（0.00～8.00 m）は、設計者の指定により" in plain(part.reason)


@pytest.mark.parametrize(("lower", "expected"), [(40, CLEAR), (8, OPEN)])
def test_a_seam_that_a_drive_reached_takes_the_lesser_n_around_it(lower, expected):
    rows = (3.35, "粘土", None), (3.8, "砂", None), (6, "シルト", None), ROCK
    ground = layers(*rows, water_depth=1, spt=[{"depth": 3.15, "n": 40}, {"depth": 4.15, "n": lower}])
    assert state(site(ground)) == expected


def test_a_boring_is_screened_once():
    boring = site(sand(10)).boring
    assert screening_of(boring, 1) is screening_of(boring, 1) is not screening_of(boring, 2)


def test_the_state_with_an_assessment():
    firm = sand(17, fines=5)  # liquefies under 3.5 m/s², and not under 2
    assert (state(site(firm, ITEM)), state(site(firm, ITEM), water=1)) == (CLEAR, CLEAR)
    assert state(site(firm, ITEM), water=0.5) == OPEN
    assert state(site(sand(5, fines=5), ITEM)) == "zones"
    assert state(site(sand(None, fines=5), ITEM)) == OPEN
    assert state(site(layers((6, "細砂", 5, {"fines": 5}), water_depth=1), ITEM)) == f"{OPEN} zones"


@pytest.mark.parametrize("change", [{"acceleration": 0.2}, {"water_depth": 9}, {"magnitude": 5}])
def test_a_doubtful_assessment_clears_nothing_until_the_designer_answers_for_it(change):
    ground = sand(10, fines=5)
    assert state(site(ground, ITEM | change)) == OPEN
    assert state(site(ground, ITEM | change | {"elsewhere": {"input": "別紙"}}), water=1) == CLEAR


def test_the_settlement_and_the_factors_of_the_guide_s_example():
    found = site(example()["B"], ITEM)
    assert [(each.top, each.bottom) for each in found.kh_factors] == [(z - 0.5, z + 0.5) for z in range(3, 8)]
    assert [each.factor for each in found.kh_factors] == approx([0.067, 0.028, 0.200, 0.139, 0.249], abs=0.0006)
    sheet = Sheet()
    settlements = [liquefaction_settlement(sheet, found, below).to("mm") for below in (0, 4, 7.5)]
    assert settlements == approx([150, 40 + 5 + 20 + 5, 0])
    for line, _, _ in sheet.lines():
        assert_recomputes(line.substituted, line.printed)


def test_a_settlement_is_known_only_where_every_strain_is():
    named, given = sand(10, liquefiable=True), sand(10, liquefiable=True, cyclic_strain=2, kh_factor=0.3)
    for unknown in (site(sand(10)), site(named), site(sand(None, fines=5), ITEM)):
        sheet = Sheet()
        assert liquefaction_settlement(sheet, unknown, 1) is None and not sheet.blocks and not unknown.kh_factors
    assert liquefaction_settlement(Sheet(), site(given), 1).to("mm") == approx(140)
    assert [(each.top, each.bottom, each.factor) for each in site(given).kh_factors] == [(0, 8, 0.3)]


def test_of_two_assessments_the_worse_counts_once_at_each_depth():
    ground, strong = sand(10, fines=5), ITEM | {"id": "M", "acceleration": 3.5, "water_depth": 0.5}
    alone, both = site(ground, strong), site(ground, strong, strong | {"id": "N", "acceleration": 2})
    assert (both.strains, both.kh_factors) == (alone.strains, alone.kh_factors)
    items = results(project(ITEM, strong, borings={"B": ground})).items
    assert all("assessed_twice" in doubts(item) for item in items)


def doubts(item):
    return {check.key: check.verdict for check in item.checks if check.topic == "input"}


DENSE = sand(30, fines=5)


@pytest.mark.parametrize(
    ("change", "ground", "key"),
    [
        ({}, DENSE, None),
        ({"acceleration": 1.5}, DENSE, None),
        ({"acceleration": [1, 2]}, DENSE, None),
        ({"acceleration": 1.49}, DENSE, "low_acceleration"),
        ({"acceleration": [0.35, 2]}, DENSE, "low_acceleration"),
        ({"acceleration": [1, 2], "design_acceleration": 1}, DENSE, "low_acceleration"),
        ({"magnitude": 6}, DENSE, None),
        ({"magnitude": 7.4}, sand(10, fines=5), "low_magnitude"),
        ({"water_depth": 1}, DENSE, None),
        ({"water_depth": 0}, sand(30, water=-1, fines=5), None),
        ({"water_depth": 25}, sand(30, water=21, fines=5), None),
        ({"water_depth": 1.1}, DENSE, "deep_water"),
        ({}, sand(30, fines=5, unit_weight=13), None),
        ({}, sand(30, fines=5, unit_weight=23), None),
        ({}, sand(30, fines=5, unit_weight=12.9), "unit_weight"),
        ({}, sand(30, fines=5, unit_weight=23.1), "unit_weight"),
        ({"assumed_fines": 30}, sand(30), None),
        ({"assumed_fines": 30}, sand(1), None),
        ({"assumed_fines": 30}, sand(12), "assumed_fines"),
        ({}, DENSE | {"spt": [{"depth": 3, "n": 25}]}, None),
        ({}, DENSE | {"spt": [{"depth": 3, "n": 5}]}, "specified_above_tests"),
        ({}, sand(12, fines=30) | {"samples": [{"top": 6, "fines": 3}]}, "specified_above_tests"),
        ({}, sand(2, "砂質シルト"), "untested_silt"),
        ({}, sand(2, "砂質シルト", fines=70), "untested_silt"),
        ({}, sand(2, "砂質シルト", fines=70, plasticity_index=25), None),
        ({}, sand(10, "砂質シルト"), None),
        ({}, sand(2, "シルト"), None),
        ({}, sand(4, fines=5, liquefiable=False), "liquefaction_waived"),
        ({}, sand(15, fines=5, liquefiable=False), None),
    ],
)
def test_doubts_about_the_input(change, ground, key):
    assert doubts(solve(ITEM | change, borings={"B": ground})) == ({key: "unchecked"} if key else {})


def test_saturated_soil_that_is_no_heavier_than_water_is_impossible():
    assert doubts(solve(ITEM, borings={"B": sand(30, fines=5, unit_weight=9.8)})) == {"unit_weight": "ng"}


def test_an_unknown_water_level_is_taken_where_it_is_worst():
    """At 15 m, N = 28 stands with the water at the surface and not with it at 8 m."""

    def factor(n, water):
        effective = 18 * 15 - 9.8 * (15 - water)
        root = 16 * math.sqrt(n * math.sqrt(100 / effective))
        load = 0.65 * 3.5 / 9.8 * 18 * 15 / effective * (1 - 0.015 * 15)
        return 0.45 * 0.57 * (root / 100 + (root / 80) ** 14) / load

    def ground(n, water=None):
        weight = {"unit_weight": 18}
        return layers((14.5, "粘土", 8, weight), (15.5, "細砂", n, weight), ROCK, water_depth=water)

    assert factor(28, 8) < 1 < factor(28, 0)
    assert [state(site(ground(28, water))) for water in (0, None)] == [CLEAR, OPEN]
    assert state(site(ground(28, 8)), water=0) == OPEN
    (least,) = screening_of(site(ground(33)).boring, 0, 20).passed
    assert least.factor.number == approx(min(factor(33, step / 10) for step in range(151)))
    assert state(site(ground(33))) == CLEAR
