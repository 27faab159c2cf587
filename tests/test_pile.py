"""Expected values are worked out here from the notice's formulas."""

import math

import pytest
from pytest import approx

from jibandoc.calc import Ledger, Table, Value
from jibandoc.calc.blocks import plain
from jibandoc.drawing import Figure, Label, Polyline, Region
from jibandoc.items.pile_selection import figures

from .support import (
    REAL_LOGS,
    calculated,
    checks,
    layers,
    needs_real_logs,
    numbers,
    problems,
    project,
    solve,
    text_of,
    verdicts,
)

PILE = {"type": "pile", "boring": "B", "method": "driven", "diameter": 500, "head_depth": 0, "tip_depth": 12}
GROUND = {"B": layers((5, "細砂", 12), (11, "粘土", 8), (20, "砂礫", 45))}
DRY = {"B": GROUND["B"] | {"water_depth": 25}}
AREA, GIRTH = math.pi / 16, math.pi / 2
FRICTION = (10 / 3 * (12 * 5 + 30 * 1) + 100 * 6 / 2) * GIRTH
CAGED = {"fc": 24, "bars": "10-D25"}


def table(sheet, caption):
    return next(block for block in sheet.blocks if isinstance(block, Table) and block.caption == caption)


def cells(rows):
    """Each row without its empty cells, its numbers as numbers."""
    return [[approx(cell.number) if isinstance(cell, Value) else plain(cell) for cell in row if cell] for row in rows]


@pytest.mark.parametrize(
    ("method", "coefficient", "n"),
    [("driven", 300, (8 + 45 * 1.5) / 2.5), ("cement_milk", 200, (8 + 45 * 1.5) / 2.5), ("cast_in_place", 150, 45)],
)
def test_bearing_and_uplift_with_each_default_window(method, coefficient, n):
    values = numbers(PILE | {"method": method, "effective_weight": 20}, borings=GROUND)
    long = coefficient / 3 * n * AREA + FRICTION / 3
    assert (values["Ra_long"], values["Ra_short"]) == approx((long, 2 * long))
    assert (values["tRa_long"], values["tRa_short"]) == approx((4 / 15 * FRICTION + 20, 8 / 15 * FRICTION + 20))


def test_a_tip_area_of_the_designers():
    values = numbers(PILE | {"method": "cast_in_place", "tip_area": 0.11}, borings=GROUND)
    assert values["Ra_long"] == approx(50 * 45 * 0.11 + FRICTION / 3)


def test_a_friction_pile_has_no_tip():
    values = numbers(PILE | {"support": "friction"}, borings=GROUND)
    assert (values["Ra_long"], values["Ra_short"]) == approx((FRICTION / 3, 2 * FRICTION / 3))


def test_each_test_stands_for_the_nearest_part_of_its_layer_and_is_capped_before_averaging():
    tests = [{"depth": d, "n": n} for d, n in ((0.85, 10), (2.85, 50), (4.85, 20), (6.85, 90))]
    ground = {"B": layers((4.5, "細砂", None), (9, "砂礫", None), spt=tests)}
    values = numbers(PILE | {"tip_depth": 6, "tip_window": {"above": 2, "below": 2}}, borings=ground)
    assert values["N_tip"] == approx((20 + 60) / 2)
    assert values["RF"] == approx(10 / 3 * (10 * 2 + 30 * 2.5 + 20 * 1.5) * GIRTH)


@pytest.mark.parametrize(
    ("middle", "change", "sand", "clay"),
    [
        ((6, "粘土", 2), {}, 180, 0),
        ((6, "粘土", 2.1), {}, 220, 26.25 * 2),
        ((6, "粘土", 2), {"friction_above_soft_clay": True}, 220, 0),
        ((6, "粘土", 2), {"soft_clay_n": 1}, 220, 25 * 2),
        ((6, "粘土", None, {"qu": 20}), {}, 180, 0),
        ((6, "粘土", 9, {"cohesion": 30}), {}, 220, 60 * 2),
        ((6, "粘土", 3, {"qu": 25}), {}, 180, 0),
        ((6, "中砂", 9, {"liquefiable": True}), {}, 180, 0),
        ((6, "中砂", 9, {"liquefiable": True}), {"friction_above_liquefaction": True}, 220, 0),
        ((6, "崖錐堆積物", 9), {}, 220, 0),
        ((6, "泥岩", 50), {}, 220, 0),
        ((6, "中砂", None), {}, 220, 0),
        ((6, "粘土", None), {}, 180, 0),
    ],
)
def test_layers_that_give_no_friction(middle, change, sand, clay):
    ground = {"B": layers((4, "細砂", 10), middle, (20, "砂礫", 45))}
    assert numbers(PILE | change, borings=ground)["RF"] == approx((10 / 3 * sand + clay / 2) * GIRTH)


def test_unknown_soil_gives_no_tip_resistance():
    item = solve(PILE, borings={"B": layers((12, "細砂", 20), (20, "崖錐堆積物", 50))})
    assert item.values["N_tip"].value == approx(20 * 2 / 2.5)
    assert any("土質不明" in warning for warning in item.warnings)


def test_loads_are_shared_and_checked():
    loads = {"long": {"axial": 1700}, "short": {"axial": 3700, "uplift": 1100}}
    found = verdicts(solve(PILE | {"count": 2, "loads": loads}, borings=GROUND))  # Ra is 907 kN; tRa, short, 503 kN
    assert [found[label] for label in ("長期押込み力", "短期押込み力", "短期引抜き力")] == ["ok", "ng", "ng"]
    assert solve(PILE, borings=GROUND).verdict == "unchecked"


def test_saturated_sand_that_nobody_judged_is_pointed_out():
    item = solve(PILE, borings={"B": GROUND["B"] | {"water_depth": 2}})
    assert [check.verdict for check in item.checks if check.topic == "liquefaction"] == ["unchecked"]


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"tip_depth": 21.6}, "より深くなります"),
        ({"head_depth": 12}, "より深くありません"),
        ({"head_depth": 11.995}, "より深くありません"),
        ({"diameter": 1.2}, "mm と読みます"),
        ({"support": "friction", "tip_depth": 21.6}, "杭が深度 21.60 m"),
        ({"tip_window": {"above": 0.05, "below": 0.045}}, "範囲の厚さがありません"),
        ({"support": "friction", "tip_area": 1}, "摩擦杭では"),
        ({"spacing": 2}, "本数が 1 の場合は"),
        ({"method": "cast_in_place", "tip_end": "open"}, "場所打ち杭では"),
        ({"certificate": "x"}, "告示の工法では"),
        ({"method": "winged_270", "load_test": 900}, "認定工法では"),
        ({"edition": "1978", "pull_test": 900}, "この版では"),
        ({"tip_stress": {"long": 900, "short": 1500}}, "この版では"),
        ({"edition": "1978", "load_test": 900, "driving": {"energy": 50, "final_set": 4}}, "載荷試験がある場合は"),
        ({"loads": {"short": {"uplift": 5, "axial_min": 5}}}, "引抜き力がある場合は"),
        ({"loads": {"long": {"horizontal": 5}}}, "水平力か終局せん断耐力の検討があるので"),
        ({"lateral": {"flexural_rigidity": 9000, "number": 4}}, "分担しない場合は"),
        ({"lateral": {"flexural_rigidity": 9000, "group": "G"}}, "水平力を分担するので"),
        ({"lateral": {"group": "G", "number": 4}, "loads": {"short": {"horizontal": 5}}}, "分担の計算から受け取ります"),
        ({"lateral": {"flexural_rigidity": 9000, "young_modulus": 20_000}}, "曲げ剛性を与える場合は"),
        ({"method": "cast_in_place", "body": CAGED | {"changes": [{"depth": 12}]}}, "浅い順でありません"),
        ({"method": "cast_in_place", "body": CAGED | {"changes": [{"depth": 6}, {"depth": 5}]}}, "浅い順でありません"),
    ],
)
def test_unusable_input(change, words):
    (problem,) = problems(project({"id": "P"} | PILE | change, borings=GROUND))
    assert words in str(problem)


@pytest.mark.parametrize(
    "change",
    [{"head_depth": 11.9895}, {"tip_window": {"above": 0.05, "below": 0.055}}, {"tip_depth": 19.5}],
)
def test_input_just_within_its_limits(change):
    assert numbers(PILE | change, borings=GROUND)["Ra_long"] > 0


def test_a_tip_without_any_test_names_its_layer():
    ground = {"B": layers((5, "細砂", 12), (11, "粘土", None), (20, "砂礫", None))}
    item = solve(PILE | {"loads": {"long": {"axial": 300}}}, borings=ground)
    assert item.values["N_tip"].value == 0
    (check,) = (check for check in item._sheet.checks if check.criterion.key == "long.bearing")
    assert check.verdict == "unchecked" and "第3層 砂礫（11.00～20.00 m）" in [need.layer for need in check.needs]


def test_the_window_of_a_short_pile_starts_at_the_ground():
    ground = {"B": layers((1, "細砂", 10), (9, "砂礫", 40))}
    assert numbers(PILE | {"tip_depth": 1.5}, borings=ground)["N_tip"] == approx((10 + 40) / 2)


def test_the_ledger_of_the_tip():
    ground = {"B": layers((10.4, "細砂", 17), (11, "中砂", 9, {"liquefiable": True}), (20, "砂礫", 75))}
    ledger = table(solve(PILE, borings=ground)._sheet, "杭先端付近のN値")
    assert isinstance(ledger, Ledger)
    assert cells(ledger.rows) == [
        ["10.00～10.40", "細砂", 0.4, 17, "指定", 17, 6.8],
        ["10.40～11.00", "中砂", 0.6, 9, "液状化", 0, 0],
        ["11.00～12.50", "砂礫", 1.5, 75, "指定", 60, 90],
    ]
    assert cells(ledger.footer) == [["合計", 2.5, 96.8]]


def test_the_ledger_of_the_shaft():
    ground = layers(
        (1, "細砂", 6),
        (2, "粘土", 1),
        (3.5, "粘土", 7),
        (5.5, "シルト", 9, {"cohesion": 130}),
        (6, "粘土", None, {"qu": 90, "cohesion": 20}),
        (7, "泥岩", 50),
        (9, "細砂", 14),
        (20, "砂礫", 45),
    )
    ledger = table(solve(PILE, borings={"B": ground})._sheet, "杭周面の地盤")
    assert isinstance(ledger, Ledger)
    assert [row[3:] for row in cells(ledger.rows)] == [
        [1, 6, "除外（軟弱層の上）"],
        [1, 1, "除外（軟弱）"],
        [1.5, 7, 87.5, 87.5, 131.25, "推定"],
        [2, 9, 260, 200, 400, "粘着力の指定（2 * 130.0）・上限"],
        [0.5, "—", 90, 90, 45, "指定"],
        [1, 50, "除外（岩）"],
        [2, 14, 14, 28, "指定"],
        [3, 45, 30, 90, "指定・上限"],
    ]
    assert cells(ledger.footer) == [["合計", "砂質地盤", 5, 118], ["合計", "粘土質地盤", 4, 576.25]]
    assert "qu = 12.5 * N" in plain(ledger.note)


def test_two_piles_print_the_whole_load_and_one_does_not():
    pile = PILE | {"id": "P", "loads": {"long": {"axial": 1700}}}
    assert "長期押込み力の合計" in text_of(project(pile | {"count": 2}, borings=GROUND))
    assert "長期押込み力の合計" not in text_of(project(pile, borings=GROUND))


def test_a_check_keeps_its_key_when_it_cannot_be_calculated():
    pulled = PILE | {"edition": "1978", "loads": {"short": {"uplift": 5}}}
    axial = [check for check in solve(pulled, borings=DRY).checks if check.topic in ("bearing", "uplift", "section")]
    assert {check.key: (check.topic, check.verdict) for check in axial} == {
        "embedment": ("bearing", "ok"),
        "body.axial_capacity": ("section", "unchecked"),
        "long.bearing": ("bearing", "unchecked"),
        "short.bearing": ("bearing", "unchecked"),
        "short.uplift": ("uplift", "out_of_scope"),
        "short.body_bending": ("section", "unchecked"),
    }


def test_the_elevation_is_drawn_in_metres():
    pile = PILE | {"method": "winged_270", "diameter": 267.4, "wing_diameter": 700, "head_depth": 1.5}
    (figure,) = (block for block in solve(pile, borings=GROUND)._sheet.blocks if isinstance(block, Figure))
    shaft, wing = (shape for shape in figure.drawings[0].shapes if shape.layer.name == "杭")
    assert isinstance(shaft, Region) and isinstance(wing, Polyline)
    assert (*min(shaft.corners), *max(shaft.corners)) == approx((-0.1337, -12, 0.1337, -1.5))
    assert [x for x, _ in wing.points] == approx([-0.35, 0.35])


def test_the_pile_list():
    loads = {"long": {"axial": 500}, "short": {"axial": 600}}
    body = CAGED | {"hoops": "D13@150", "changes": [{"depth": 5, "bars": "8-D22"}]}
    cast = PILE | {"id": "P1", "method": "cast_in_place", "body": body, "loads": loads}
    steel = PILE | {"id": "P2", "body": {"kind": "steel", "thickness": 9}}
    given = PILE | {"id": "P3", "body": {"kind": "given", "capacity": {"long": 900, "short": 1500}}}
    calculation = calculated(project(cast, steel, given, PILE | {"id": "P4"}, borings=DRY))
    sheet, _ = calculation.chapters()[-1]
    ratio = 500 / (50 * 45 * AREA + FRICTION / 3)
    assert cells(table(sheet, "杭リスト").rows) == [
        ["P1", "500", "場所打ちコンクリート Fc 24", "0.00～5.00", "10-D25 D13@150", ratio, "長期押込み力", "未検討"],
        ["5.00～12.00", "8-D22 D13@150"],
        ["P2", "500", "鋼管杭 SKK400 t = 9", "0.00～12.00", "—", "—", "—", "未検討"],
    ]
    (figure,) = (block for block in sheet.blocks if isinstance(block, Figure))
    names = [shape.text for shape in figure.shapes if isinstance(shape, Label) and shape.text.startswith("P")]
    assert names == ["P1 区間1", "P1 区間2", "P2"]


SELECTION = {
    "type": "pile_selection",
    "borings": ["A", "B"],
    "method": "cast_in_place",
    "head_depth": 1,
    "step": 1,
    "sizes": [{"diameter": 500}, {"diameter": 1000}],
}
TWO_BORINGS = {"A": layers((10.2, "細砂", 30), water_depth=0), "B": layers((14, "細砂", 24), water_depth=0)}
DEEP_BORINGS = {"A": layers((16, "細砂", 30), water_depth=0), "B": layers((18, "細砂", 24), water_depth=0)}


def in_sand(n, diameter, tip):
    """The long-term capacity of a cast-in-place pile from 1 m down."""
    return 50 * n * math.pi * diameter**2 / 4 + 10 / 3 * n * (tip - 1) * math.pi * diameter / 3


def test_a_selection_tabulates_the_weakest_boring_at_each_depth():
    item = solve(SELECTION, borings=TWO_BORINGS)
    rows = cells(table(item._sheet, "長期許容支持力 (kN)").rows)
    assert rows[:-1] == [[tip, in_sand(24, 0.5, tip), "B", in_sand(24, 1, tip), "B"] for tip in range(2, 10)]
    assert rows[-1] == [10, "—", "A", "—", "A"]  # the window leaves the shorter log
    assert checks(item)["selection"].verdict == "unchecked"


@pytest.mark.parametrize(
    ("limits", "depths"),
    [({"shallowest": 3.1, "deepest": 3.4, "step": 0.1}, [3.1, 3.2, 3.3, 3.4]), ({"deepest": 3.9}, [2, 3])],
)
def test_the_depths_that_a_selection_tries(limits, depths):
    item = solve(SELECTION | limits | {"borings": "B", "sizes": [{"diameter": 500}]}, borings=TWO_BORINGS)
    assert cells(table(item._sheet, "長期許容支持力 (kN)").rows) == [[tip, in_sand(24, 0.5, tip)] for tip in depths]


def test_a_selection_takes_the_shortest_size_in_the_boring_that_governs():
    sizes = [{"diameter": diameter} for diameter in (300, 800, 1000)]
    item = solve(
        SELECTION | {"sizes": sizes, "count": 2, "deepest": 10, "loads": {"long": {"axial": 2200}}},
        borings=DEEP_BORINGS,
    )
    assert in_sand(24, 1, 2) < 1100 < in_sand(24, 1, 3) and in_sand(24, 0.8, 8) < 1100 < in_sand(24, 0.8, 9)
    assert cells(table(item._sheet, "荷重を満たす最も浅い先端").rows) == [
        ["径 300", "—", "—", "—", "満たす深さがない"],
        ["径 800", 9, "B", in_sand(24, 0.8, 9)],
        ["径 1000", 6, "B", in_sand(24, 1, 6)],
    ]
    assert cells(table(item._sheet, "選ばなかった先端とその理由").rows) == [
        ["径 300", "2.00～10.00", "長期押込み力"],
        ["径 800", "2.00～8.00", "長期押込み力"],
        ["径 1000", "2.00", "長期押込み力"],
        ["径 1000", "3.00～5.00", "短い杭が未検討"],
    ]
    assert [item.values[key].value for key in ("diameter", "tip_depth", "Ra_long")] == approx(
        [1000, 6, in_sand(24, 1, 6)]
    )
    assert not item.warnings


def test_without_a_ratio_the_weaker_boring_governs_a_selection():
    item = solve(SELECTION | {"loads": {"long": {"axial": 0}}}, borings=TWO_BORINGS)
    assert item.values["Ra_long"].value == approx(in_sand(24, 0.5, 4))  # the first of five diameters


def test_a_selection_plots_the_load_on_one_pile(monkeypatch):
    plotted = []
    monkeypatch.setattr(figures, "capacity_plot", lambda *arguments: plotted.append(arguments) or Figure("", 1))
    solve(SELECTION | {"deepest": 3, "count": 4, "loads": {"long": {"axial": 2200}}}, borings=TWO_BORINGS)
    for (_, curves, load, unit), n in zip(plotted, (30, 24), strict=True):
        assert (load, unit) == (550, "kN")
        assert curves["径 500 mm"] == approx({2: in_sand(n, 0.5, 2), 3: in_sand(n, 0.5, 3)})


def test_a_selection_warns_of_weak_ground_below_its_tip():
    ground = {"B": layers((7, "細砂", 5), (16, "砂礫", 50), (22, "細砂", 11), water_depth=0)}
    selection = SELECTION | {"borings": "B", "sizes": [{"diameter": 1000}], "loads": {"long": {"axial": 1900}}}
    item = solve(selection, borings=ground)
    assert item.values["tip_depth"].value == 8
    # At 16 m the tip has N = 11: 432 kN, with 1047 kN of friction. At 15 m it has 2.56 times that, and 942 kN.
    assert "より深い 16.00 m では満たさない" in item.warnings[0]


def test_a_selection_passes_over_a_size_whose_body_fails():
    sizes = [{"diameter": 1000, "body": {"fc": 24, "bars": "5-D32"}}, {"diameter": 500, "body": CAGED}]
    item = solve(SELECTION | {"sizes": sizes, "loads": {"long": {"axial": 300}}}, borings=TWO_BORINGS)
    assert item.values["diameter"].value == 500


@pytest.mark.parametrize(
    ("change", "words"),
    [
        ({"shallowest": 1.005}, "杭頭より深くありません"),
        ({"shallowest": 11}, "計算できる先端の深さがありません"),
        ({"sizes": [{"diameter": 500, "wing_diameter": 900}]}, "翼の径は使いません"),
        ({"loads": {"short": {"horizontal": 5}}}, "水平力と配筋の切替え"),
        ({"sizes": [{"diameter": 500, "body": CAGED | {"changes": [{"depth": 3}]}}]}, "水平力と配筋の切替え"),
        ({"sizes": [{"diameter": 500, "body": CAGED | {"bar_depth": 170}}]}, "内側に寄りすぎ"),
    ],
)
def test_unusable_selections(change, words):
    (problem,) = problems(project({"id": "S"} | SELECTION | change, borings=TWO_BORINGS))
    assert words in problem.cause


@needs_real_logs
def test_a_real_log():
    ground = {"B": str(REAL_LOGS / "delivery/18000230651401952/DATA/BED0001.XML")}
    pile = PILE | {"id": "P", "method": "cast_in_place", "diameter": 1000, "head_depth": 2, "tip_depth": 31}
    values = numbers(pile, borings=ground)
    # The tests at 30.00, 31.00 and 32.15 m are 50/13, 50/20 and 50/27; the last stands for what is below 31.725 m.
    assert values["N_tip"] == approx((60 * 1.725 + 50 * 30 / 27 * 0.275) / 2)
    footing = {"id": "F", "type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1.2}
    assert "粘土混じり砂礫" in text_of(project(pile, footing, borings=ground))
