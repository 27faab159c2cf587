"""Expected values are worked out here from the notice's formulas and tables."""

import math

import pytest
from pytest import approx

from jibandoc.drawing.layers import CONCRETE
from jibandoc.project.site import ground_chapter

from .printed_ground import column, extents, steps, table, words
from .support import calculated, checks, numbers, problems, project, solve, text_of, verdicts
from .support import dry_layers as layers

# At 32 degrees the table has Nc 35.5, Nγ 22.0 and Nq 23.2.
BASE = {
    "type": "spread_footing",
    "width": 2,
    "length": 4,
    "depth": 1,
    "cohesion": 5,
    "friction_angle": 32,
    "unit_weight_below": 18,
    "unit_weight_above": 16,
}
FROM_BORING = {"type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1}
PLATE = {
    "type": "spread_footing",
    "method": "plate_load",
    "ground": "clay",
    "depth": 2,
    "unit_weight_above": 18,
    "ultimate_pressure": 600,
}


def qa(b=2.0, length=4.0, g1=18.0, g2=16.0, ic=1.0, ig=1.0, df=1.0):
    return (
        ic * (1 + 0.2 * b / length) * 5 * 35.5 + ig * (0.5 - 0.2 * b / length) * g1 * b * 22 + ic * g2 * df * 23.2
    ) / 3


def without(item, *keys):
    return {key: value for key, value in item.items() if key not in keys}


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({}, qa()),
        ({"width": 4, "length": 2}, qa()),
        ({"embedment": 0.5}, qa(df=0.5)),
        ({"water_depth": 3}, qa()),
        ({"water_depth": 2}, qa(g1=18 - 9.8 / 2)),
        ({"water_depth": 0.25}, qa(g1=8.2, g2=16 - 9.8 * 0.75)),
        ({"water_depth": -2}, qa(g1=8.2, g2=6.2)),
        ({"inclination": 8}, qa(ic=(1 - 8 / 90) ** 2, ig=0.75**2)),
        ({"inclination": 50}, qa(ic=(1 - 32 / 90) ** 2, ig=0)),
    ],
)
def test_bearing_formula(change, expected):
    values = numbers(BASE | change)
    assert (values["qa_long"], values["qa_short"]) == approx((expected, 2 * expected))


@pytest.mark.parametrize(
    ("angle", "factors"),
    [
        (0, (5.1, 0, 1.0)),
        (5, (6.5, 0.1, 1.6)),
        (10, (8.3, 0.4, 2.5)),
        (15, (11.0, 1.1, 3.9)),
        (20, (14.8, 2.9, 6.4)),
        (25, (20.7, 6.8, 10.7)),
        (28, (25.8, 11.2, 14.7)),
        (36, (50.6, 44.4, 37.8)),
        (47, (75.3, 93.7, 64.2)),
    ],
)
def test_strip_and_circle_over_the_whole_table(angle, factors):
    nc, ng, nq = factors
    for shape, alpha, beta in (("strip", 1, 0.5), ("circle", 1.2, 0.3)):
        item = without(BASE, "length") | {"shape": shape, "friction_angle": angle}
        assert numbers(item)["qa_long"] == approx((alpha * 5 * nc + beta * 18 * 2 * ng + 16 * nq) / 3)


def test_each_term_has_its_own_inclination_and_eccentricity():
    item = solve(
        BASE | {"loads": {"long": {"vertical": 800}, "short": {"vertical": 1000, "horizontal": -100, "moment": -200}}}
    )
    theta = math.degrees(math.atan(0.1))
    assert item.values["qa_long"].value == approx(qa())
    assert item.values["qa_short"].value == approx(2 * qa(b=1.6, ic=(1 - theta / 90) ** 2, ig=(1 - theta / 32) ** 2))
    assert (item.values["pressure_long"].value, item.values["pressure_short"].value) == approx((100, 125 * 1.6))
    assert [check.verdict for check in item.checks if check.topic == "bearing"] == ["ok", "ok"]


def test_an_eccentric_long_term_does_not_leak_into_the_short_term():
    values = numbers(BASE | {"loads": {"long": {"vertical": 800, "moment_length": 1200}, "short": {"vertical": 800}}})
    assert (values["qa_long"], values["qa_short"]) == approx((qa(b=1, length=2), 2 * qa()))


@pytest.mark.parametrize(
    ("change", "load", "pressure"),
    [
        ({}, {"moment": 400}, 2 * 800 / (3 * 4 * 0.5)),
        ({}, {"moment_length": 800}, 2 * 800 / (3 * 2 * 1.0)),
        ({}, {"moment": 80, "moment_length": 160}, 100 * (1 + 0.3 + 0.3)),
        ({"pressure_distribution": "effective"}, {"moment": 400, "moment_length": 400}, 800 / (1 * 3)),
        ({"shape": "circle", "length": None}, {"moment": 160}, 800 / math.pi + 160 / (math.pi / 4)),
        (
            {"shape": "circle", "length": None, "pressure_distribution": "effective"},
            {"moment": 400},
            800 / (2 * math.pi / 3 - math.sqrt(3) / 2),  # the lens of two unit circles, one radius apart
        ),
    ],
)
def test_contact_pressure(change, load, pressure):
    assert numbers(BASE | change | {"loads": {"long": {"vertical": 800} | load}})["pressure_long"] == approx(pressure)


@pytest.mark.parametrize(
    ("load", "verdict"),
    [
        ({"vertical": 8 * qa() * 0.9999}, "ok"),
        ({"vertical": 8 * qa() * 1.0001}, "ng"),
        ({"vertical": 100, "moment": 100}, "ng"),
        ({"vertical": 100, "moment": 30, "moment_length": 60}, "ok"),
    ],
)
def test_verdicts(load, verdict):
    item = solve(BASE | {"water_depth": 9, "loads": {"long": load}})
    bearing = {check.label: check.verdict for check in item.checks if check.topic == "bearing"}
    assert bearing == {"長期の接地圧": verdict, "短期の接地圧": "unchecked"}


def test_constants_from_a_boring_are_marked_and_the_weakest_layer_governs():
    ground = {"B": layers((2, "細砂", 20, {"unit_weight": 18}), (9, "粘土", 4, {"unit_weight": 16}))}
    assert numbers(FROM_BORING, borings=ground)["qa_long"] == approx((1.2 * 25 * 5.1 + 18 * 1.0) / 3)
    sand = numbers(FROM_BORING | {"influence_depth": 1}, borings=ground)["qa_long"]  # φ = √400 + 15 = 35
    assert sand == approx((0.3 * 18 * 2 * (22 + 22.4 * 0.75) + 18 * (23.2 + 14.6 * 0.75)) / 3)
    text = text_of(project({"id": "F"} | FROM_BORING, borings=ground))
    assert "N値からの推定" in text and "採用" in text


def test_a_thin_layer_that_a_drive_reached_takes_the_lesser_n_around_it():
    tests = [{"depth": 1.15, "n": 6}, {"depth": 2.15, "n": 30}]
    ground = {"B": layers((1.9, "細砂", None), (2.25, "粘土", None), (9, "砂礫", None), spt=tests)}
    item = solve(FROM_BORING | {"depth": 1.9, "unit_weight_above": 18, "unit_weight_below": 18}, borings=ground)
    assert item.values["qa_long"].value == approx((1.2 * 12.5 * 6 / 2 * 5.1 + 18 * 1.9) / 3)
    assert "またぐ試験" in item.warnings[0]


def test_a_missing_unit_weight_is_a_marked_default():
    item = solve(FROM_BORING, borings={"B": layers((9, "粘土", 4, {"qu": 80}))})
    assert item.values["qa_long"].value == approx((1.2 * 40 * 5.1 + 16) / 3)
    assert "別表第二" in item.warnings[0]


@pytest.mark.parametrize(
    ("row", "least"),
    [
        ((9, "盛土", 10), (1.2 * 62.5 * 5.1 + 16) / 3),
        ((9, "風化岩", None), 18 / 3),
        ((9, "細砂", None), (0.3 * 17 * 2 * 1.1 + 17 * 3.9) / 3),
    ],
)
def test_a_layer_without_constants_gives_the_least_that_it_could_bear(row, least):
    assert numbers(FROM_BORING, borings={"B": layers(row)})["qa_long"] == approx(least)


@pytest.mark.parametrize(("ground", "factor"), [("dense_sand", 12), ("sand", 6), ("clay", 3)])
def test_plate_load(ground, factor):
    item = {"type": "spread_footing", "method": "plate_load", "ground": ground, "depth": 2, "unit_weight_above": 18}
    values = numbers(item | {"yield_pressure": 200, "ultimate_pressure": 600, "water_depth": 1})
    embedment = factor * (18 - 4.9) * 2 / 3
    assert (values["qa_long"], values["qa_short"]) == approx((100 + embedment, 200 + embedment))


@pytest.mark.parametrize(
    ("ground", "stress"),
    [
        ("岩盤", 1000),
        ("固結した砂", 500),
        ("土丹盤", 300),
        ("密実な礫層", 300),
        ("密実な砂質地盤", 200),
        ("砂質地盤", 50),
        ("堅い粘土質地盤", 100),
        ("粘土質地盤", 20),
        ("堅いローム層", 100),
        ("ローム層", 50),
    ],
)
def test_table_of_the_building_order(ground, stress):
    values = numbers({"type": "spread_footing", "method": "table", "ground": ground})
    assert (values["qa_long"], values["qa_short"]) == (stress, 2 * stress)


def test_the_table_does_not_cover_liquefiable_sand():
    item = solve({"type": "spread_footing", "method": "table", "ground": "sand", "liquefiable": True})
    assert (item.verdict, item.checks[0].clause) == ("out_of_scope", "令 第93条")


def sounding(sinking=None, bottom=6, turns=10):
    sinking = sinking or {}
    depths = [i / 4 for i in range(1, int(bottom * 4) + 1)]
    return [{"depth": d, "load": sinking.get(d, 1), "half_turns": 0 if d in sinking else turns} for d in depths]


SWS = {"type": "spread_footing", "method": "sws", "sounding": "S", "depth": 0.5}
SMALL_STRIP = {"shape": "strip", "width": 0.45, "loads": {"long": {"pressure": 25}}}


@pytest.mark.parametrize(
    ("readings", "raised"),
    [
        (sounding(), False),
        (sounding({0.5: 0.25}), False),
        (sounding({2.5: 1.0}), True),
        (sounding({2.75: 0.75}), False),
        (sounding({2.75: 0.5}), True),
        (sounding({5.5: 0.5}), True),
        (sounding({5.75: 0.5}), False),
        (sounding(bottom=4), True),
    ],
)
def test_self_sinking_raises_the_proviso(readings, raised):
    assert (verdicts(solve(SWS | SMALL_STRIP, soundings={"S": readings})).get("沈下") == "unchecked") == raised


def test_the_weakest_sounding_governs():
    values = numbers(SWS | {"sounding": ["S", "T"]}, soundings={"S": sounding(), "T": sounding(turns=5)})
    assert values["qa_long"] == approx(30 + 0.6 * 20)


def test_liquefiable_ground_raises_the_proviso():
    ground = {"B": layers((4, "細砂", 20), (9, "細砂", 5, {"liquefiable": True}))}
    item = solve(FROM_BORING | {"loads": {"long": {"pressure": 100}}}, borings=ground)
    assert checks(item)["liquefaction_settlement"].verdict == "unchecked"


@pytest.mark.parametrize(
    ("item", "cause"),
    [
        (without(BASE, "cohesion"), "粘着力が必要"),
        (BASE | {"method": "sws", "sounding": "S"}, "粘着力は使いません"),
        (BASE | {"unit_weight_below": 8, "water_depth": 0}, "水より軽く"),
        (SWS | {"depth": 4.5}, "達していません"),
        (FROM_BORING | {"depth": 10.6}, "より深くなります"),
    ],
)
def test_unusable_input(item, cause):
    found = problems(project({"id": "F"} | item, soundings={"S": sounding()}, borings={"B": layers((9, "砂", 9))}))
    assert any(cause in problem.cause and "items[0]" in problem.place for problem in found)


@pytest.mark.parametrize(
    ("item", "place"),
    [
        (without(BASE, "depth"), "depth"),
        (without(BASE, "length"), "length"),
        (BASE | {"shape": "strip"}, "length"),
        (BASE | {"settlement": {"limit": 30}}, "boring"),
        (BASE | {"loads": {"long": {"moment": 5}}}, "vertical"),
        (BASE | {"loads": {"long": {"pressure": 50, "horizontal": 5}}}, "horizontal"),
        (FROM_BORING | {"cohesion": 5}, "friction_angle"),
        (without(FROM_BORING, "length") | {"shape": "strip", "settlement": {"limit": 30}}, "settlement"),
        (
            without(BASE, "length") | {"shape": "circle", "loads": {"short": {"vertical": 9, "moment_length": 1}}},
            "short",
        ),
        (SWS | {"inclination": 1}, "inclination"),
        (SWS | {"loads": {"long": {"vertical": 0}}, "shape": "strip"}, "width"),
        (BASE | {"self_weight": {}, "least_load": {"pressure": 9}}, "least_load"),
        (BASE | {"self_weight": {}, "embedment": 0.5}, "self_weight"),
        (BASE | {"self_weight": {}, "depth": 0}, "self_weight"),
        ({"type": "spread_footing", "method": "table", "ground": "loam", "water_depth": 1}, "depth"),
        (
            BASE | {"constants": {"sliding_safety_long": 0}, "loads": {"long": {"vertical": 99, "horizontal": 1}}},
            "sliding_safety_long",
        ),
        ({"type": "spread_footing", "method": "table"}, "ground"),
        (PLATE | {"ground": "loam"}, "ground"),
        (without(PLATE, "unit_weight_above"), "unit_weight_above"),
        (without(PLATE, "unit_weight_above") | {"boring": "B", "depth": 10.6}, "depth"),
    ],
)
def test_an_input_that_is_missing_or_would_be_ignored_is_named(item, place):
    (problem,) = problems(project({"id": "F"} | item, soundings={"S": sounding()}, borings={"B": layers((9, "砂", 9))}))
    assert problem.place.endswith(place)


def test_a_key_is_the_same_whether_its_check_is_calculated_or_flagged():
    for load in ({"vertical": 100}, {"vertical": 100, "moment_length": 200}, None):
        assert [check.key for check in solve(BASE | {"loads": {"long": load}}).checks if check.topic == "bearing"] == [
            "long.contact_pressure",
            "short.contact_pressure",
        ]


@pytest.mark.parametrize(
    ("change", "load", "verdict"),
    [
        ({}, {"moment": 99}, "ok"),
        ({}, {"moment_length": 199}, "ok"),
        ({}, {"moment": 16, "moment_length": 34}, "ok"),
        ({}, {"moment": 17, "moment_length": 34}, "ok"),
        ({"shape": "circle", "length": None}, {"moment": 25}, "ok"),
        ({"shape": "circle", "length": None}, {"moment": 26}, "ok"),
        ({"shape": "circle", "length": None}, {"moment": 100}, "ng"),
    ],
)
def test_the_edges_of_the_kern_and_of_the_base(change, load, verdict):
    item = solve(BASE | change | {"cohesion": 5000, "loads": {"long": {"vertical": 100} | load}})
    assert verdicts(item)["長期の接地圧"] == verdict


@pytest.mark.parametrize(("given", "theta"), [(3, math.degrees(math.atan(0.1))), (9, 9)])
def test_the_steeper_of_the_given_and_the_calculated_inclination_counts(given, theta):
    values = numbers(BASE | {"inclination": given, "loads": {"long": {"vertical": 800, "horizontal": 80}}})
    assert values["qa_long"] == approx(qa(ic=(1 - theta / 90) ** 2, ig=(1 - theta / 32) ** 2))


def test_1978_has_no_correction_for_inclination_and_says_so():
    item = solve(BASE | {"edition": "1978", "inclination": 9})
    assert item.values["qa_long"].value == approx((1.15 * 5 * 20.9 + 0.45 * 18 * 2 * 10.6 + 16 * 16.1) / 3)
    assert "反映されない" in item.warnings[0]


def test_a_plate_that_fails_soon_after_it_yields():
    assert numbers(PLATE | {"yield_pressure": 500})["qa_long"] == approx(600 / 3 + 3 * 18 * 2 / 3)


def test_unit_weights_are_means_by_thickness():
    ground = layers(*((bottom, "細砂", 9, {"unit_weight": w}) for bottom, w in ((0.7, 14), (1.6, 17), (9, 19))))
    item = solve(
        without(BASE, "unit_weight_below", "unit_weight_above") | {"boring": "B", "embedment": 0.8},
        borings={"B": ground},
    )
    expected = qa(g1=(17 * 0.6 + 19 * 1.4) / 2, g2=(14 * 0.5 + 17 * 0.3) / 0.8, df=0.8)
    assert item.values["qa_long"].value == approx(expected)
    terms = table(item._sheet, "平均単位体積重量の内訳")
    assert (terms["深度 (m)"], terms["hγt"]) == (["0.20～0.70", "0.70～1.00"], ["7.00", "5.10"])


def test_a_base_on_the_surface_reads_the_weight_just_below_it():
    item = solve(FROM_BORING | {"depth": 0, "water_depth": -1}, borings={"B": layers((9, "粘土", 4))})
    assert item.values["qa_long"].value == approx(1.2 * 25 * 5.1 / 3)
    assert "γ2 = 16.0 kN/m³ 既定（深度 0.00～0.01 m）" in words(item._sheet)


def spt(*counts):
    return [{"depth": index + 1.35, "n": n} for index, n in enumerate(counts)]


@pytest.mark.parametrize(
    ("counts", "mean"), [((8, 14), 11), ((8, 90), 34), ((8, 60), 34), ((70, 90), 60), ((90, 90), 60)]
)
def test_each_n_is_capped_before_the_mean(counts, mean):
    sheet = solve(FROM_BORING, borings={"B": layers((9, "細砂", None), spt=spt(*counts))})._sheet
    assert steps(sheet, "φ") == approx([math.sqrt(20 * mean) + 15])
    if counts == (8, 90):
        assert column(table(sheet, "平均N値の内訳")["N′"]) == [8, 60]
    elif mean < 60:
        assert "N′" not in table(sheet, "平均N値の内訳")
    else:
        assert f"N = {counts[0]}.0 実測（深度 1.00～3.00 m の最小値）" in words(sheet)


@pytest.mark.parametrize(
    ("name", "layer", "samples", "cohesion", "factors"),
    [
        ("粘土", {"cohesion": 35}, [{"qu": 20}], 35, (5.1, 0, 1.0)),
        ("粘土", {}, [{"qu": 50}, {"qu": 90}], 35, (5.1, 0, 1.0)),
        ("粘土", {}, [{"cohesion": 31}], 31, (5.1, 0, 1.0)),
        ("粘土", {"cohesion": 35, "friction_angle": 10}, [], 35, (8.3, 0.4, 2.5)),
        ("砂岩", {"cohesion": 200}, [], 200, (5.1, 0, 1.0)),
        ("細砂", {"friction_angle": 28}, [], 0, (25.8, 11.2, 14.7)),
        ("細砂", {}, [{"friction_angle": 30}, {"friction_angle": 34}], 0, (35.5, 22.0, 23.2)),
    ],
)
def test_specified_and_measured_strength_come_before_an_estimate(name, layer, samples, cohesion, factors):
    tests = [{"top": 1.5 + index} | sample for index, sample in enumerate(samples)]
    values = numbers(FROM_BORING, borings={"B": layers((9, name, 4, {"unit_weight": 17} | layer), samples=tests)})
    nc, ng, nq = factors
    assert values["qa_long"] == approx((1.2 * cohesion * nc + 0.3 * 17 * 2 * ng + 17 * nq) / 3)


def test_every_layer_is_compared_with_all_its_factors():
    ground = layers(
        (1.8, "盛土（砂）", 9, {"friction_angle": 32, "unit_weight": 18}),
        (9, "粘土", 9, {"cohesion": 30, "friction_angle": 5, "unit_weight": 16}),
    )
    item = solve(FROM_BORING | {"inclination": 8}, borings={"B": ground})
    sand = 0.75**2 * 0.3 * 18 * 2 * 22 + (1 - 8 / 90) ** 2 * 18 * 23.2
    clay = (1 - 5 / 90) ** 2 * (1.2 * 30 * 6.5 + 18 * 1.6)
    compared = table(item._sheet, "各層の許容応力度（短期）")
    assert column(compared["qa"]) == approx([2 * sand / 3, 2 * clay / 3], abs=0.05)
    assert column(compared["iγ"]) == approx([0.5625, 0], abs=0.001)
    assert (compared["深度 (m)"], compared[""]) == (["1.00～1.80", "1.80～3.00"], ["", "採用"])
    assert "α = 1.200、β = 0.300、B = 2.00 m、γ2 = 18.0 kN/m³、Df = 1.00 m、θ0 = 8.0°" in words(item._sheet)
    assert "盛土" in item.warnings[0]


def test_the_ledger_of_a_sounding_and_a_cap_of_the_designers():
    readings = [{"depth": 1, "load": 0.75, "half_turns": 0}, {"depth": 2, "load": 1, "nsw": 130}]
    readings.append({"depth": 5.5, "load": 1, "half_turns": 70})
    item = solve(SWS | {"constants": {"nsw_cap": 100}}, soundings={"S": readings})
    ledger = table(item._sheet, "半回転数")
    assert (ledger["Na"], column(ledger["N′h"])) == (["自沈", "—", "70"], [0, 100, 10])
    assert item.values["qa_long"].value == approx(30 + 0.6 * 55)
    assert "100 を超えるときは 100" in words(item._sheet) and "最小の測点" not in words(item._sheet)


@pytest.mark.parametrize(
    ("readings", "reason"),
    [
        (sounding({1.0: 1.05}), "底面下 0～2 m（深さ 0.75～1.00 m）に荷重 1 kN 以下"),
        (sounding({3.0: 0.5, 4.0: 0.25}), "底面下 2～5 m（深さ 2.75～3.00 m ほか）に荷重 0.5 kN 以下"),
        (sounding(bottom=5.25), "底面下 5 m に達しておらず"),
    ],
)
def test_the_proviso_says_where_the_rod_sank(readings, reason):
    assert reason in checks(solve(SWS | SMALL_STRIP, soundings={"S": readings}))["sounded_settlement"].reason


def test_soundings_that_just_reach_and_do_not_sink():
    assert "settlement" not in checks(solve(SWS | SMALL_STRIP, soundings={"S": sounding(bottom=5.5)}))
    item = solve(SWS | {"sounding": ["S", "T"]}, soundings={"S": sounding(), "T": sounding({3.0: 0.55}, turns=5)})
    printed = words(item._sheet)
    assert "最小の測点 T" in printed and "1 kN 以下で自沈する層はなく、2 m を超え 5 m 以内に荷重 500 N 以下" in printed
    headings = [block.text for block in item._sheet.blocks if getattr(block, "level", 0) == 2]
    assert headings == ["測点 S", "測点 T", "許容応力度"]


@pytest.mark.parametrize(("cohesion", "allowed"), [(5, "基礎ぐいで"), (12, "基礎ぐい、べた基礎で"), (20, None)])
def test_the_types_of_foundation_follow_the_allowable_stress(cohesion, allowed):
    item = solve(BASE | {"depth": 0, "length": 2, "cohesion": cohesion, "friction_angle": 0})  # qa = 2.04 c
    assert (allowed or "基礎ぐい、べた基礎、布基礎で") in words(item._sheet)
    assert bool(item.warnings) == (cohesion == 5)


def test_the_footing_is_drawn_in_metres():
    section, plan = extents(solve(BASE)._sheet, CONCRETE)
    assert (section[:3], plan) == ((-1, -1, 1), (-1, -4, 1, 0))


def test_the_ground_chapter_shows_each_layers_means_and_their_arithmetic():
    ground = layers(
        (3, "細砂", None),
        (5, "粘土", None, {"unit_weight": 15}),
        (7, "シルト", 3, {"fines": 80}),
        (9, "砂礫", 90, {"liquefiable": False}),
        (10, "砂質土", 5, {"friction_angle": 31}),
        spt=spt(8, 14, 3, 6),
        samples=[{"top": 5.2, "qu": 50}, {"top": 6.0, "qu": 90}],
    )
    calculation = calculated(project({"id": "F"} | FROM_BORING, borings={"B": ground}))
    sheet = ground_chapter(calculation.project, [outcome for _, outcome in calculation.outcomes])
    constants = table(sheet, "設計用の地盤定数")
    assert (column(constants["N"]), column(constants["γt"])) == ([10, 4.5, 3, 90, 5], [17, 15, 16, 18, 17])
    assert constants["qu"] == ["—", "56.3", "78.0", "—", "—"]  # 12.5 × 4.5, and (50 × 0.6 + 90 × 1.4)/2
    assert constants["φ"] == ["29.1", "—", "—", "49.6", "31.0"]  # √200 + 15, and √1200 + 15
    means = table(sheet, "層の平均の内訳")
    assert (means["層"], means["値と厚さの積の合計 ÷ 層厚"][0]) == (
        ["1", "2", "3"],
        "(8.0 * 2.00 + 14.0 * 1.00) / 3.00",
    )
    assert table(sheet, "土質試験の値") == {
        "深度 (m)": ["5.20", "6.00", "第3層"],
        "試料": ["", "", "層の指定"],
        "Fc": ["—", "—", "80.0"],
        "qu": ["50.0", "90.0", "—"],
    }
    assert table(sheet, "設計者の指定")["指定値"] == ["おそれなし"]


def test_a_strip_says_why_its_shape_factors_are_those_of_an_endless_rectangle():
    assert "帯状の基礎は B / L = 0 とする。" in words(solve(without(BASE, "length") | {"shape": "strip"})._sheet)
