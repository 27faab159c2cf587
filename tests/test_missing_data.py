"""What a log does not say is bracketed. Expected values are worked out here from the notice's formulas and tables."""

import json
import math
from dataclasses import replace

import pytest
from click.testing import CliRunner
from pytest import approx

import jibandoc
from benchmarks.real_logs import misses
from jibandoc.calc import DESIGNER, Criterion, Sheet, Symbol, Value
from jibandoc.cli import app
from jibandoc.items.base import Outcome
from jibandoc.project.registry import ITEM_TYPES

from .printed_ground import table, words
from .support import (
    REAL_LOGS,
    ROOT,
    calculated,
    checks,
    dry_layers,
    layers,
    needs_real_logs,
    problems,
    project,
    results,
    solve,
    text_of,
)

FIRM = (30, "砂礫", 60, {"liquefiable": False})
LIQUEFACTION = {"type": "liquefaction", "boring": "B", "acceleration": 2, "level_ground": True}
PILE = {"type": "pile", "boring": "B", "method": "cast_in_place", "diameter": 1000, "head_depth": 0, "tip_depth": 12}
AREA = math.pi / 4


def footing(pressure, **change):
    loads = {"long": {"pressure": pressure}, "short": {"pressure": pressure}}
    return {"type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1, "loads": loads} | change


def pile(axial, **change):
    return PILE | {"loads": {"long": {"axial": axial}, "short": {"axial": axial}}} | change


def reported(*items, **borings):
    return results(project(*({"id": f"X{n}"} | item for n, item in enumerate(items, 1)), borings=borings)).to_json()


def needs(report):
    return {need["kind"]: need["layers"] for need in report["needs"]}


def span(item, key):
    found = item._sheet.bracket.values[key]
    return found.least, found.greatest


def reading(name):
    return ROOT / "tests/readings" / name / "project.json"


def test_no_water_level_gives_both_ends_and_publishes_the_worst():
    # N = 15 gives φ = 32.3°, between the rows for 32° and 36°.
    share = (math.sqrt(20 * 15) + 15 - 32) / 4
    factors = 0.3 * 2 * (22.0 + share * (44.4 - 22.0)) + 1.5 * (23.2 + share * (37.8 - 23.2))
    wet, dry = factors * (17 - 9.8) / 3, factors * 17 / 3
    report = jibandoc.check(reading("no-water")).to_json()
    (item,) = report["items"]
    assert item["values"]["qa_long"]["value"] == approx(wet)
    verdicts = {check["key"]: check["verdict"] for check in item["checks"]}
    assert (verdicts["long.contact_pressure"], verdicts["short.contact_pressure"]) == ("unchecked", "ok")
    ends = next(ends for ends in item["bracket"]["checks"] if ends["key"] == "long.contact_pressure")
    assert [(ends[end]["verdict"], ends[end]["capacity"]["value"]) for end in ("worst", "best")] == [
        ("ng", approx(wet)),
        ("ok", approx(dry)),
    ]
    (need,) = report["needs"]
    assert (need["kind"], need["boring"]) == ("water", "B")
    assert {"item": "F", "key": "long.contact_pressure"} in need["checks"]
    assert {"item": "F", "key": "short.contact_pressure"} not in need["checks"]


def test_a_thin_layer_without_a_test_gives_a_result():
    # At N = 0, φ = 15°: Nγ 1.1 and Nq 3.9.
    result = jibandoc.check(reading("thin-layer"))
    assert result.items[0].values["qa_long"].value == approx((0.3 * 17 * 2 * 1.1 + 17 * 1.5 * 3.9) / 3)
    assert checks(result.items[0])["long.contact_pressure"].verdict == "unchecked"
    assert needs(result.to_json()) == {"n": ["第2層 中砂（1.70～2.00 m）"]}


def test_the_document_and_the_terminal_have_both_ends_and_the_list():
    path = reading("no-water")
    text = text_of(json.loads(path.read_text("utf-8")), path.parent)
    for expected in (
        "未検討を決めるのに要る調査",
        "不利な側と有利な側の結果",
        "122.0 kN/m²（NG）",
        "288.0 kN/m²（OK）",
    ):
        assert expected in text
    assert "仮定（ボーリング B に記録なし）" in text and "地下水位の深さ記録なし" in text.replace("\n", "")
    output = CliRunner().invoke(app, ["check", str(path)]).output
    assert "未検討を決めるのに要る調査:\n  地下水位の観測" in output


WET, DRY = ((0.3 * 2 * 93.7 + 64.2) * weight / 3 for weight in (8.2, 18))


@pytest.mark.parametrize(
    ("pressure", "verdict"), [(WET - 1, "ok"), (WET + 1, "unchecked"), (DRY - 1, "unchecked"), (DRY + 1, "ng")]
)
def test_a_verdict_holds_only_if_both_ends_agree(pressure, verdict):
    check = checks(solve(footing(pressure), borings={"B": layers(FIRM)}))["long.contact_pressure"]
    assert (check.verdict, check.capacity.value) == (verdict, approx(WET))


@pytest.mark.parametrize(
    ("item", "log"), [({"water_depth": 9}, {}), ({}, {"no_water": True}), ({}, {"water_depth": 9})]
)
def test_a_record_or_the_designers_word_needs_no_bracket(item, log):
    found = solve(footing(DRY - 1, **item), borings={"B": layers(FIRM, **log)})
    assert (found.values["qa_long"].value, found._sheet.bracket) == (approx(DRY), None)
    assert "柱状図にない値" not in words(found._sheet)
    assert {check.verdict for check in found.checks if check.topic in ("bearing", "input")} == {"ok"}


def test_elsewhere_takes_over_a_split_check_and_its_need_but_no_ng():
    elsewhere = dict.fromkeys(("bearing", "weak_layer", "settlement"), "別紙")
    report = reported(footing(WET + 1, elsewhere=elsewhere), B=layers(FIRM))
    assert (report["verdict"], report["needs"]) == ("ok", [])
    assert reported(footing(DRY + 1, elsewhere=elsewhere), B=layers(FIRM))["verdict"] == "ng"


def test_a_log_without_gaps_is_calculated_once_and_one_with_many_a_bounded_number_of_times(monkeypatch):
    runs = []
    calculate = ITEM_TYPES["spread_footing"].calculate
    with_chapter(monkeypatch, lambda *given: runs.append(1) or calculate(*given))
    calculated(project({"id": "F"} | footing(100), borings={"B": dry_layers(FIRM)}))
    assert len(runs) == 1
    unclassed = [(20 + number / 10, "盛土" if number % 2 else "崖錐", None) for number in range(1, 60)]
    calculated(project({"id": "F"} | footing(100), borings={"B": dry_layers((20, *FIRM[1:]), *unclassed)}))
    assert len(runs) == 1 + 2


def with_chapter(monkeypatch, calculate):
    monkeypatch.setitem(ITEM_TYPES, "spread_footing", replace(ITEM_TYPES["spread_footing"], calculate=calculate))


def test_unclassed_layers_are_tried_as_unlike_soils(monkeypatch):
    def calculate(item, context):
        sheet, soils = Sheet(), [stratum.soil for stratum in context.boring(item.boring).strata]
        verdict = "ng" if soils == ["sand", "clay"] else "ok"
        sheet.flag(Criterion("mixed", "bearing"), verdict, "組合せ", "理由", DESIGNER)
        sheet.publish("qa_long", Value(Symbol("q", "値"), soils.count("sand")))
        return Outcome(sheet)

    with_chapter(monkeypatch, calculate)
    report = reported(footing(1), B=dry_layers((2, "盛土", 5), (9, "崖錐", 5)))
    assert report["items"][0]["checks"][0]["verdict"] == "unchecked"
    assert needs(report) == {"soil": ["第1層 盛土（0.00～2.00 m）", "第2層 崖錐（2.00～9.00 m）"]}


def test_unclassed_soil_gives_a_pile_no_friction_at_worst_and_never_prints_as_a_test():
    ground = dry_layers((4, "盛土", 10), (10, "細砂", 20), FIRM)
    item = solve(pile(100), borings={"B": ground})
    rest = 10 / 3 * (20 * 6 + 30 * 2) * math.pi
    assert span(item, "RF") == approx((rest, rest + 125 / 2 * 4 * math.pi))
    assert item.values["RF"].value == approx(rest)


def test_an_assumed_value_has_its_own_origin():
    item = solve(LIQUEFACTION, borings={"B": layers((3, "細砂", None), FIRM, water_depth=1)})
    ledger = table(item._sheet, "液状化抵抗比")
    assert {*ledger["N の根拠"], *ledger["Fc の根拠"]} == {"仮定"}


@pytest.mark.parametrize(("n", "verdict"), [(0, "ng"), (8, "unchecked"), (40, "ok")])
def test_no_fines_content_exempts_no_sand(n, verdict):
    report = reported(LIQUEFACTION, B=layers((8, "細砂", n), FIRM, water_depth=1))
    assert report["items"][0]["checks"][0]["verdict"] == verdict
    if verdict == "unchecked":
        assert needs(report) == {"fines": ["第1層 細砂（0.00～8.00 m）"]}


def test_a_dry_hole_does_not_liquefy():
    ground = {"B": dry_layers((18, "細砂", 2), (25, "埋立土(砂)", 2))}
    assert solve(LIQUEFACTION, borings=ground).verdict == "ok"
    assert not [check for check in solve(footing(10), borings=ground).checks if check.topic == "liquefaction"]


def test_the_surface_is_not_the_worst_water_level_in_denser_sand():
    ground = layers((2, "細砂", None, {"fines": 0}), FIRM, spt=[{"depth": 1.15, "n": 11}])
    by_level = {
        level: solve(LIQUEFACTION, borings={"B": ground | {"water_depth": level}}).values["FL_min"].value
        for level in (0, 0.4, 0.8, 1.2)
    }
    found = solve(LIQUEFACTION, borings={"B": ground}).values["FL_min"].value
    assert found == approx(min(by_level.values()), rel=0.02) and found < 0.8 * by_level[0]


def test_what_only_another_reading_finds_is_not_lost():
    """As sand the layer may liquefy, and as clay it consolidates."""
    item = solve(footing(20, width=6, length=6), borings={"B": layers((8, "盛土", 3), FIRM, water_depth=1)})
    assert {"liquefaction_not_assessed", "consolidation"} <= {c.key for c in item.checks if c.verdict == "unchecked"}


def test_failing_one_check_or_another_in_every_reading_is_ng(monkeypatch):
    def calculate(item, context):
        sheet, soil = Sheet(), context.boring(item.boring).strata[0].soil
        for name in ("sand", "clay"):
            sheet.flag(Criterion(name, "bearing"), "ng" if soil == name else "ok", name, "理由", DESIGNER)
        return Outcome(sheet)

    with_chapter(monkeypatch, calculate)
    item = solve(footing(1, elsewhere={"bearing": "別紙"}), borings={"B": dry_layers((9, "盛土", 5))})
    assert (item.verdict, checks(item)["every_reading"].verdict) == ("ng", "ng")


def test_a_tip_window_just_past_the_log_is_bracketed_and_a_far_tip_refused():
    ground = dry_layers((10, "細砂", 20), (12.5, "砂礫", 50))
    item = solve(pile(1500), borings={"B": ground})
    assert span(item, "N_tip")[1] == approx(50) and item.values["N_tip"].value <= 50 * 1.5 / 2
    assert needs(reported(pile(1500), B=ground)) == {"end": ["深度 12.50～13.00 m"]}
    (problem,) = problems(project({"id": "P"} | pile(1500, tip_depth=14.1), borings={"B": ground}))
    assert "下端（12.50 m）" in problem.cause


def test_a_footings_reach_past_the_log_is_bracketed_without_changing_other_items():
    ground = dry_layers((2.5, "砂礫", 60))
    wide, narrow = reported(footing(100), footing(100, width=1, length=1), B=ground)["items"]
    # Clay of no strength leaves only the weight of the embedment.
    values = wide["bracket"]["values"]["qa_long"]
    assert (values["least"], values["greatest"]) == approx((18 / 3, DRY))
    assert narrow["bracket"] is None


def test_a_selection_takes_the_tip_that_passes_in_every_reading():
    def tip(name, load=1700):
        selection = {"type": "pile_selection", "borings": "B", "method": "cast_in_place", "head_depth": 0, "step": 1}
        selection |= {"sizes": [{"diameter": 1000}], "shallowest": 6, "deepest": 12, "loads": {"long": {"axial": load}}}
        item = solve(selection, borings={"B": dry_layers((4, name, 15), (30, "細砂", 30))})
        return item.values["tip_depth"].value, checks(item)["long.bearing"].verdict

    def at_worst(depth):
        return (150 * 30 * AREA + 100 * (depth - 4) * math.pi) / 3

    assert at_worst(8) < 1700 < at_worst(9)
    assert tip("盛土") == (9, "ok") and tip("中砂")[0] < 9
    assert tip("盛土", load=at_worst(12) + 10)[1] == "unchecked"


def test_an_item_takes_the_gaps_of_those_on_which_it_rests():
    ground = layers((8, "細砂", 8), FIRM, water_depth=1)
    report = reported(LIQUEFACTION | {"accept": True}, pile(100), B=ground)
    values = report["items"][1]["bracket"]["values"]["RF"]
    assert (values["least"], values["greatest"]) == approx((10 / 3 * 120 * math.pi, 10 / 3 * (64 + 120) * math.pi))


@needs_real_logs
def test_nine_real_logs_in_ten_give_numbers_with_no_hand_work():
    found = {path.name: misses(path) for path in sorted(REAL_LOGS.glob("*.xml"))}
    tested = [reasons for reasons in found.values() if reasons is not None]
    assert sum(not reasons for reasons in tested) >= 0.9 * len(tested) > 0, [r for r in tested if r]
