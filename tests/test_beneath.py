"""The states of the ground below a base: weak layers, settlement and liquefied soil."""

import math

import pytest
from pytest import approx

from jibandoc.calc import Sheet, Value
from jibandoc.calc.blocks import plain
from jibandoc.components.bearing.base import LENGTH, WIDTH, Plan
from jibandoc.components.bearing.pressure import PRESSURE
from jibandoc.components.beneath import BaseLoad
from jibandoc.components.beneath.spread import on_effective_area

from .demands.beneath import displacement, stress
from .printed_ground import column, steps, table, words
from .support import checks, project, results, solve, text_of
from .support import dry_layers as layers

FIRM = (30, "砂礫", 50)


def loads(pressure):
    return {"loads": {"long": {"pressure": pressure}, "short": {"pressure": pressure}}}


def footing(*rows, pressure=100, log=None, **change):
    item = {"type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1, "liquefiable": False}
    return solve(item | loads(pressure) | change, borings={"B": layers(*rows, **(log or {}))})


def state(item, topic):
    """The worst verdict, or 該当なし."""
    found = {check.verdict for check in item.checks if check.topic == topic}
    if not found:
        assert [part.state for part in item._sheet.exemptions if part.topic == topic] == ["not_applicable"]
    return next((verdict for verdict in ("ng", "out_of_scope", "unchecked", "ok") if verdict in found), "ruled_out")


@pytest.mark.parametrize(
    ("rows", "change"),
    [
        ([(15, "細砂", 20)], {"pressure": 200}),
        ([(15, "粘土", 15)], {"pressure": 150, "width": 3, "length": 3}),
        ([(6, "ローム", 5), FIRM], {"pressure": 20, "width": 8, "length": 10, "depth": 0.3}),
        ([(4, "細砂", 12), (8, "シルト", 8), FIRM], {"shape": "strip", "width": 0.6, "length": None}),
        ([(12, "砂礫", 40), (20, "腐植土", 0), FIRM], {"shape": "circle", "length": None}),
        ([(5, "砂礫", 40), (9, "砂泥互層", 20), FIRM], {"pressure": 300, "edition": "1978"}),
    ],
)
def test_sound_ground_is_not_flagged(rows, change):
    item = footing(*rows, **change)
    assert {state(item, topic) for topic in ("weak_layer", "settlement")} <= {"ok", "ruled_out"}


def test_the_load_is_followed_until_it_is_a_tenth_of_the_overburden():
    # 83·4/(2 + z)² meets 1.7(1 + z) between 4.1 and 4.2 m below the base.
    item = footing((20, "細砂", 20))
    assert column(table(item._sheet, "荷重の及ぶ深さ")["z′"]) == [4.2, 4.2]
    deeper = footing((20, "細砂", 20), constants={"small_stress_ratio": 0.05})
    assert column(table(deeper._sheet, "荷重の及ぶ深さ")["z′"]) == [5.7, 5.7]
    for top, verdict in ((5.15, "ng"), (5.2, "ok")):
        assert state(footing((top, "細砂", 20), (9, "粘土", 0), FIRM), "weak_layer") == verdict


def test_ground_that_carries_no_added_load_never_fails():
    item = footing((30, "腐植土", 0), depth=5, pressure=80, width=20, length=20)
    assert (state(item, "weak_layer"), state(item, "settlement")) == ("ruled_out", "ruled_out")


@pytest.mark.parametrize(("counts", "depth"), [((1, 2, 50, 50), "1.00"), ((50, 50, 0, 50), "2.80")])
def test_an_average_hides_neither_a_weak_top_nor_a_seam(counts, depth):
    spt = [{"depth": 1.15 + index, "n": n} for index, n in enumerate(counts)]
    item = footing((20, "砂", None), log={"spt": spt}, width=3, length=3, pressure=400)
    assert (checks(item)["long.contact_pressure"].verdict, state(item, "weak_layer")) == ("ok", "ng")
    assert table(item._sheet, "下の層の定数")["上端の深度 (m)"] == [depth]


def test_other_layers_are_shown_if_they_come_near():
    item = footing((2, "砂礫", 50), (3, "シルト", 4), (4, "粘土", 1), FIRM)
    ground = table(item._sheet, "下の層の定数")
    assert (ground["土質名"], ground["根拠"]) == (["シルト", "粘土"], ["N値 4 から推定", "N値 1 から推定"])


@pytest.mark.parametrize(
    ("last", "passes"),
    [
        ((5, "砂礫", 30), True),
        ((5, "砂礫", 29), False),
        ((4.9, "砂礫", 50), False),
        ((5, "粘土", 20), True),
        ((5, "粘土", 19), False),
        ((5, "砂礫", None, {"friction_angle": 40}), True),
        ((5, "砂礫", None, {"friction_angle": 39}), False),
        ((5, "盛土（砂礫）", 50), False),
        ((3.1, "砂岩", 20), True),
        ((5, "風化岩", 19), False),
    ],
)
def test_a_log_may_end_under_load_only_in_firm_ground(last, passes):
    item = footing((2, "細砂", 25), last, pressure=130, influence_depth=1)
    assert ("ground_beneath" not in checks(item)) == passes
    assert (state(item, "settlement") in ("ok", "ruled_out")) == passes
    assert ("その下は調べない" in words(item._sheet)) == passes


@pytest.mark.parametrize(
    ("layer", "verdict"),
    [
        (("不明", 20), "ok"),
        (("不明", 2), "unchecked"),
        (("不明", None), "unchecked"),
        (("粘土", None), "unchecked"),
        (("風化岩", 2), "unchecked"),
        (("泥岩", None), "ok"),
    ],
)
def test_a_layer_that_the_log_leaves_open(layer, verdict):
    assert state(footing((3, "砂礫", 50), (5, *layer), FIRM, pressure=200), "weak_layer") == verdict


def test_unclassed_soil_that_fails_either_way_is_ng():
    assert state(footing((3, "砂礫", 50), (5, "不明", 0), FIRM, pressure=600), "weak_layer") == "ng"


def test_without_a_log_nothing_below_is_examined():
    constants = {"cohesion": 50, "friction_angle": 0, "unit_weight_below": 16, "unit_weight_above": 16}
    item = solve({"type": "spread_footing", "width": 2, "length": 2, "depth": 1} | constants | loads(50))
    assert [state(item, topic) for topic in ("weak_layer", "settlement", "liquefaction")] == ["unchecked"] * 3


def test_a_factor_set_for_the_base_does_not_strengthen_the_clay_below():
    rows = (3, "砂礫", 50), (6, "粘土", 2), FIRM
    item = footing(*rows, constants={"Nq": 60, "Nc": 70})
    assert checks(item)["long.weak_layer"].capacity.value == approx(1.2 * 12.5 * 5.1 / 3)


@pytest.mark.parametrize(("cohesion", "flagged"), [(52, False), (53, True)])
def test_constants_of_more_than_twice_the_log(cohesion, flagged):
    """For a strip, 5.1c + 16 against 5.1 × 25 + 16: twice at c = 53.1; and the log does not overrule them."""
    item = footing((20, "粘土", 4), cohesion=cohesion + 0.5, friction_angle=0, pressure=100)
    assert ("constants_against_log" in checks(item)) == flagged
    assert checks(item)["long.weak_layer"].demand.value == approx(84 / 4)


def test_soil_lighter_than_water_is_no_error():
    item = footing((3.5, "砂礫", 50), (6, "腐植土", 1, {"unit_weight": 9}), FIRM, log={"water_depth": 0})
    assert (state(item, "weak_layer"), state(item, "settlement")) == ("unchecked", "unchecked")


@pytest.mark.parametrize(
    ("layer", "pressure", "expected"),
    [
        (("粘土", 8), 100, "ruled_out"),
        (("粘土", 3), 60, "unchecked"),
        (("有機質シルト", 8), 40, "unchecked"),
        (("盛土（粘土）", 8), 40, "unchecked"),
        (("有機質シルト", 8, {"preconsolidation": 150}), 40, "ok"),
        (("粘土", 0, {"qu": 30, "mv": 0.0001}), 30, "ok"),
        (("粘土", 0, {"mv": 0.0001}), 30, "unchecked"),
        (("細砂", 10), 100, "ruled_out"),
        (("細砂", 9), 60, "ok"),
        (("細砂", 4), 100, "unchecked"),
        (("細砂", 1), 120, "ng"),
    ],
)
def test_settlement_that_nobody_asked_for(layer, pressure, expected):
    assert state(footing((4, *layer), FIRM, pressure=pressure), "settlement") == expected


def test_firm_sand_under_a_great_load_is_calculated():
    small, wide = footing((60, "細砂", 12)), footing((60, "細砂", 12), width=20, length=20, pressure=300)
    assert steps(small._sheet, "S0") == approx([83 * 1.12 * 2 / (2800 * 12) * 1000])
    assert (state(small, "settlement"), state(wide, "settlement")) == ("ruled_out", "ng")


def test_the_test_that_rules_out_stiff_clay_is_printed():
    item = footing((3, "粘土", 8), FIRM)
    found = table(item._sheet, "過圧密")
    assert (found["深度 (m)"], found["pc"], found["根拠"]) == (["1.00～2.00"], ["120.0"], ["推定"])
    assert column(found["σ′1"]) == approx([24 + 84 * stress(2, 2, 0.5)], abs=0.05)
    assert "settlement_consolidation" in footing((3, "粘土", 8), FIRM, constants={"pc_per_qu": 1}).values


def test_the_guide_values_can_be_changed():
    rows = (4, "細砂", 4), FIRM
    assert state(footing(*rows, constants={"harmless_settlement": 60}), "settlement") == "ok"
    assert state(footing(*rows, constants={"harmful_settlement": 30}), "settlement") == "ng"


@pytest.mark.parametrize("edition", ["2001", "2000-draft", "1978"])
def test_settlement_does_not_depend_on_the_edition(edition):
    clay = {"compression_index": 0.9, "void_ratio": 2}
    item = footing((2, "粘土", 2, clay), (9, "砂岩", 50), edition=edition, pressure=40)
    expected = 0.3 * math.log10(1 + stress(2, 2, 0.5)) + 24 * (displacement(2, 2, 0) - displacement(2, 2, 1)) / 1400
    assert item.values["settlement"].value == approx(1000 * expected, rel=1e-3)


def test_clay_with_data_counts_below_the_reach_but_not_for_its_own_weight():
    clay = {"compression_index": 0.9, "void_ratio": 2, "preconsolidation": 50, "unit_weight": 16}
    item = footing((10, "砂礫", 50), (11, "粘土", 2, clay), FIRM)
    expected = 300 * math.log10(1 + 82 * stress(2, 2, 9.5) / 188)
    assert item.values["settlement_consolidation"].value == approx(expected, rel=1e-3)


@pytest.mark.parametrize(
    ("measured", "carried", "origins"),
    [(60, [24 * 1.5, 60, 56 + 20], ["比", "比", "差"]), (30, [24 * 0.75, 30, 56 * 0.75], ["比", "比", "比"])],
)
def test_a_samples_pc_is_carried_from_its_depth(measured, carried, origins):
    sample = {"top": 2.5, "compression_index": 0.6, "void_ratio": 2, "preconsolidation": measured}
    item = footing((4, "粘土", 3), FIRM, log={"samples": [sample]}, settlement={"limit": 500})
    found = table(item._sheet, "各層の圧密沈下量")
    assert (column(found["pc"]), found["根拠"]) == (approx(carried), origins)
    assert f"pcs = {measured}.0 kN/m²、σ′s = 40.0 kN/m²" in words(item._sheet)


@pytest.mark.parametrize(
    ("below", "depth", "verdict"),
    [(("粘土", 2, {"mv": 0.002}), 2, "unchecked"), (("細砂", 12), 2, "ok"), (("細砂", 12), 1.9, "unchecked")],
)
def test_a_depth_that_stops_above_the_soil_in_question(below, depth, verdict):
    item = footing((3, "砂礫", 40), (6, *below), FIRM, settlement={"limit": 50, "depth": depth})
    assert state(item, "settlement") == verdict


@pytest.mark.parametrize(("n", "qu"), [(None, 120 * 24 / 56), (6, 75), (12, 120)])
def test_a_samples_strength_is_reduced_above_it_as_far_as_n_allows(n, qu):
    item = footing((2, "粘土", n), (4, "粘土", 20), FIRM, log={"samples": [{"top": 3.5, "qu": 120}]}, pressure=50)
    assert column(table(item._sheet, "過圧密")["pc"])[0] == approx(1.2 * qu, abs=0.05)
    assert "試料より浅いので" in words(item._sheet)


def test_a_limit_keeps_the_whole_pressure_unless_told():
    for more, pressure, modulus in (({}, 100, 14_000), ({"realistic": True}, 83, 56_000)):
        item = footing((11, "細砂", 20), settlement={"limit": 50} | more)
        expected = 1000 * pressure * (displacement(2, 2, 0) - displacement(2, 2, 10)) / modulus
        assert item.values["settlement"].value == approx(expected, rel=1e-4)


@pytest.mark.parametrize(
    ("rows", "verdict"),
    [
        ([(5, "粘土", 3, {"mv": 0.0001}), FIRM], "ok"),
        ([(4.9, "粘土", 3, {"mv": 0.0001})], "unchecked"),
        ([FIRM], "unchecked"),
    ],
)
def test_a_log_must_show_the_soft_ground_that_soundings_found(rows, verdict):
    readings = [{"depth": 5, "load": 0.5, "half_turns": 0}, {"depth": 8, "load": 1, "nsw": 100}]
    item = {"type": "spread_footing", "method": "sws", "sounding": "S", "boring": "B", "width": 1, "length": 1}
    item |= {"depth": 0.5, "settlement": {"limit": 50}} | loads(25)
    ground = {"borings": {"B": layers(*rows)}, "soundings": {"S": readings}}
    assert state(solve(item, **ground), "settlement") == verdict
    if verdict == "ok":
        for depth, expected in ((4.5, "ok"), (4.4, "unchecked")):
            assert (
                state(solve(item | {"settlement": {"limit": 50, "depth": depth}}, **ground), "settlement") == expected
            )


def test_a_circles_load_is_kept_on_its_effective_area():
    circle = Plan("circle", Value(WIDTH, 2), Value(WIDTH, 2))
    load = BaseLoad(Value(PRESSURE, 100), Plan("rectangle", Value(WIDTH, 1), Value(LENGTH, 1.5)))
    assert Sheet().tally(PRESSURE, on_effective_area(circle, load)).number == approx(100 * math.pi / 1.5)


def on_liquefied_sand(settlement):
    ground = layers((9, "砂礫", 50, {"liquefiable": False}), (11, "細砂", 2, {"fines": 0}), FIRM, water_depth=1)
    ground["layers"][-1]["liquefiable"] = False
    assessment = {"id": "L", "type": "liquefaction", "boring": "B", "acceleration": 2, "accept": True}
    item = {"id": "F", "type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1} | loads(100)
    return results(project(assessment, item | {"settlement": settlement}, borings={"B": ground})).items[-1]


def test_the_strain_of_liquefied_sand_joins_the_total():
    """So loose a sand strains by the chart's greatest value, 8 %."""
    item = on_liquefied_sand(None)
    assert item.values["settlement"].value - item.values["settlement_immediate"].value == approx(160)
    assert (state(item, "settlement"), state(item, "liquefaction")) == ("ng", "ok")


def test_a_designers_lesser_settlement_is_not_accepted_in_silence():
    assert (
        checks(on_liquefied_sand({"limit": 50, "liquefaction": 20}))["liquefaction_settlement"].verdict == "unchecked"
    )
    lenient, greater = (on_liquefied_sand({"limit": 300, "liquefaction": own}) for own in (20, 170))
    assert state(lenient, "settlement") == "ok" and any("160.0 mm より小さい" in each for each in lenient.warnings)
    assert state(greater, "settlement") == "ok" and not any("より小さい" in each for each in greater.warnings)


@pytest.mark.parametrize(
    ("samples", "cohesion"),
    [
        ([{"top": 2, "cohesion": 10}, {"top": 8, "friction_angle": 28}], 10),
        ([{"top": 2, "cohesion": 10}, {"top": 8, "qu": 200}], 10),
        ([{"top": 2, "cohesion": 10, "friction_angle": 15, "qu": 70}], 35),
        ([{"top": 2, "cohesion": 0, "friction_angle": 30}], 25),
    ],
)
def test_a_measured_strength_is_used_or_said_not_to_be(samples, cohesion):
    item = footing((10, "粘土", 4), log={"samples": samples})
    assert item.values["qa_long"].value == approx((1.2 * cohesion * 5.1 + 16) / 3)
    assert any("試験値は用いず" in warning for warning in item.warnings) == (cohesion == 25)


def test_the_site_chapter_names_unused_tests_and_averages_only_known_strengths():
    samples = [
        {"top": 1, "cohesion": 20, "friction_angle": 5},
        {"top": 3, "cohesion": 40, "friction_angle": 5},
        {"top": 5, "cohesion": 0, "friction_angle": 30},
        {"top": 7, "cohesion": 15},
    ]
    ground = layers((6, "粘土", None), (9, "細砂", 20), samples=samples)
    item = {"id": "F", "type": "spread_footing", "boring": "B", "width": 1, "length": 1, "depth": 1}
    text = text_of(project(item, borings={"B": ground}))
    assert "60.0実測" in text.replace("\n", "").replace(" ", "")
    assert "第2層 細砂（6.00～9.00 m）の強さは、砂質地盤には粘着力を見込まないため" in text


def test_a_layer_without_constants_is_described_in_words():
    drained = {"samples": [{"top": 2, "cohesion": 0, "friction_angle": 30}]}
    reason = plain(checks(footing((9, "粘土", None), log=drained))["allowable_stress"].reason)
    assert "が要る。" in reason and '"' not in reason
