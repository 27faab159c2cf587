"""Walls against separate arithmetic."""

import math
import re

import pytest
from pytest import approx

from jibandoc.calc import Ledger

from .support import calculated, checks, layers, numbers, problems, project, results, solve, text_of, verdicts

SAND = {"unit_weight": 18, "friction_angle": 30}
# An inverted T, 3 m wide: toe 0.6, stem 0.4, heel 2.0; 3.5 m high on a 0.5 m base.
WALL = {
    "type": "retaining_wall",
    "shape": "cantilever",
    "height": 3.5,
    "stem_top": 0.4,
    "stem_bottom": 0.4,
    "toe": 0.6,
    "heel": 2,
    "base_thickness": 0.5,
    "backfill": SAND,
    "surcharge": 10,
    "base_friction": 0.6,
    "earth_pressure": "coulomb",
}
BARS = {
    "fc": 24,
    "bar_grade": "SD345",
    "stem_bars": {"bars": "D16@200", "cover": 62},
    "heel_bars": {"bars": "D16@200", "cover": 72},
    "toe_bars": {"bars": "D13@200", "cover": 73.5},
    "kh": {"medium": 0.2, "large": 0.25},
}
STEM, BASE, SOIL, LOAD = 0.4 * 3 * 24, 3 * 0.5 * 24, 2 * 3 * 18, 20
V = STEM + BASE + SOIL + LOAD
RESISTING = STEM * 0.8 + BASE * 1.5 + (SOIL + LOAD) * 2
THRUST = 18 * 3.5**2 / 6 + 10 * 3.5 / 3
OVERTURNING = 18 * 3.5**3 / 18 + 10 * 3.5**2 / 6


def active(delta, theta=0.0):
    """For φ = 30°, a plumb wall and level ground."""
    p, d = math.radians(30), math.radians(delta)
    root = math.sqrt(math.sin(p + d) * math.sin(p - theta) / math.cos(d + theta))
    return math.cos(p - theta) ** 2 / (math.cos(theta) * math.cos(d + theta) * (1 + root) ** 2)


def cracked(moment, area, depth):
    """Concrete and bar stress, and the lever arm, from the neutral axis of a 1 m strip."""
    x = (-15 * area + math.sqrt((15 * area) ** 2 + 2 * 1000 * 15 * area * depth)) / 1000
    lever = depth - x / 3
    return 2e6 * moment / (1000 * x * lever), 1e6 * moment / (area * lever), lever


def test_stability_of_an_inverted_t():
    values = numbers(WALL)
    e = 1.5 - (RESISTING - OVERTURNING) / V
    assert values["normal.overturning_fs"] == approx(RESISTING / OVERTURNING)
    assert values["normal.sliding_fs"] == approx(0.6 * V / THRUST)
    assert (values["normal.eccentricity"], values["normal.q_max"]) == approx((e, V / 3 * (1 + 2 * e)))


def test_member_forces_and_stresses_of_an_inverted_t():
    item = solve(WALL | BARS)
    values = {key: quantity.value for key, quantity in item.values.items()}

    k = active(20) * math.cos(math.radians(20))
    shear, moment = k * (18 * 4.5 + 30), k * (18 * 4.5 + 45)
    concrete, steel, lever = cracked(moment, 993, 330)
    stem = [
        values[f"stem.normal.{key}"]
        for key in ("moment", "shear", "concrete_stress", "steel_stress", "shear_stress", "bond_stress")
    ]
    assert stem == approx([moment, shear, concrete, steel, shear / lever, 1000 * shear / (250 * lever)])

    e = 1.5 - (RESISTING - OVERTURNING) / V
    q = [V / 3 * (1 + 2 * e * (1 - x / 1.5)) for x in (0, 0.6, 1, 3)]
    toe = 0.6**2 * (2 * q[0] + q[1]) / 6 - 12 * 0.6**2 / 2
    heel = (12 + 54 + 10) * 2 - 2**2 * (q[2] + 2 * q[3]) / 6
    assert (values["toe.normal.moment"], values["toe.normal.shear"]) == approx((toe, 0.3 * (q[0] + q[1]) - 7.2))
    assert (values["heel.normal.moment"], values["heel.normal.shear"]) == approx((heel, 152 - q[2] - q[3]))
    assert values["toe.normal.steel_stress"] == approx(cracked(toe, 633.5, 420)[1])
    assert values["heel.normal.concrete_stress"] == approx(cracked(heel, 993, 420)[0])

    k = active(15, math.atan(0.25)) * math.cos(math.radians(15))
    shear, moment = k * 111, k * 126
    assert values["stem.large_quake.pressure.moment"] == approx(moment)
    assert values["stem.large_quake.pressure.Mu"] == approx(0.9 * 993 * 345 * 330e-6)
    assert moment / (shear * 0.33) > 3
    assert values["stem.large_quake.pressure.Qu"] == approx(0.053 * (99.3 / 330) ** 0.23 * 42 / 3.12 * 330 * 7 / 8)

    limits = {check.label: check.capacity.value for check in item.checks if check.capacity}
    expected = {
        "竪壁 常時のコンクリートの圧縮": 8,
        "竪壁 常時の鉄筋の引張": 215,
        "竪壁 常時のせん断": 0.73,
        "竪壁 常時の付着": 2.31,
        "かかと版 常時の付着": 1.54,
        "竪壁 中地震時のコンクリートの圧縮": 16,
        "竪壁 中地震時の鉄筋の引張": 345,
        "竪壁 中地震時のせん断": 1.46,
        "かかと版 大地震時の付着": 4.62,
    }
    assert {label: limits[label] for label in expected} == approx(expected)


def test_weaker_concrete_has_the_other_formulas():
    limits = {check.label: check.capacity.value for check in solve(WALL | BARS | {"fc": 21}).checks if check.capacity}
    assert [limits[label] for label in ("竪壁 常時のせん断", "竪壁 常時の付着", "かかと版 常時の付着")] == approx(
        [0.7, 2.1, 1.4]
    )


def test_a_cutoff_and_a_drainage_mat():
    values = numbers(WALL | BARS | {"drainage_mat": True, "cutoffs": [{"height": 1.5, "bars": "D13@200"}]})
    moment = active(15) * math.cos(math.radians(15)) * (18 * 8 / 6 + 20)
    assert values["cutoff1.normal.steel_stress"] == approx(cracked(moment, 633.5, 331.5)[1])


def test_tapers_and_a_haunch():
    values = numbers(WALL | {"stem_top": 0.25, "back_batter": 0.05, "heel_tip": 0.3, "toe_tip": 0.4, "haunch": 0.3})
    haunch = abs(0.3 * 0.3 - (-0.03) * (-0.015)) / 2
    change = -(24 - 18) * (0.15 * 3 / 2 + 2 * 0.2 / 2 - haunch) - 24 * 0.6 * 0.1 / 2 + 10 * 0.15
    assert values["normal.sliding_fs"] == approx(0.6 * (V + change) / THRUST)


@pytest.mark.parametrize(
    ("change", "sliding"),
    [
        ({"base_friction": 0.7}, 0.6 * V / THRUST),
        ({"base_friction": 0.7, "on_rock": True}, 0.7 * V / THRUST),
        ({"base_friction": None, "base_friction_angle": 25}, math.tan(math.radians(25)) * V / THRUST),
        *(
            ({"base_friction": None, "base_soil": soil}, mu * V / THRUST)
            for soil, mu in (("gravel", 0.5), ("sandy", 0.4), ("clayey", 0.3))
        ),
        ({"adhesion": 10}, (0.6 * V + 30) / THRUST),
        ({"embedment": 1, "passive": {"depth": 0.5, "unit_weight": 16, "friction_angle": 35}}, (0.6 * V + 6) / THRUST),
        ({"fence": {"force": 1, "height": 1.1}}, 0.6 * V / (THRUST + 1)),
        ({"rules": {"surcharge_as_weight": False}}, 0.6 * (V - LOAD) / THRUST),
        ({"earth_pressure": "trial_wedge"}, 0.6 * V / THRUST),
        *(
            (
                {"earth_pressure": method, "water": {"behind": 2, "front": 1}},
                0.6 * (V - 9.8 * 4.5) / (THRUST + 9.8 * (2 - 0.5 - 2 / 3)),
            )
            for method in ("coulomb", "trial_wedge")
        ),
        *(
            (
                {"earth_pressure": "table", "backfill": {"soil": soil}},
                0.6 * (V + 6 * (weight - 18)) / (k * (weight * 3.5**2 / 2 + 5 * 3.5)),
            )
            for soil, weight, k in (("gravel", 18, 0.35), ("sandy", 17, 0.4), ("clayey", 16, 0.5))
        ),
    ],
)
def test_sliding(change, sliding):
    assert numbers(WALL | change)["normal.sliding_fs"] == approx(sliding)


def test_uplift_and_a_fence_overturn():
    values = numbers(WALL | {"water": {"behind": 1.5}, "fence": {"force": 1, "height": 1.1}})
    water = 9.8 * 1.5**3 / 6
    assert values["normal.overturning_fs"] == approx(
        (RESISTING + water / 3) / (OVERTURNING + water + 9.8 * 1.5 * 3 + 4.6)
    )


def test_the_friction_of_a_virtual_back_follows_the_slope():
    """On an endless slope that is Rankine's pressure; a long finite slope gives the same."""
    beta, height = math.radians(20), 3.5 + 2 * math.tan(math.radians(20))
    root = math.sqrt(math.cos(beta) ** 2 - 0.75)
    force = 9 * height**2 * math.cos(beta) * (math.cos(beta) - root) / (math.cos(beta) + root)
    expected = 0.6 * (V - LOAD + 18 * (height - 3.5) + force * math.sin(beta)) / (force * math.cos(beta))
    bare = WALL | {"surcharge": 0}
    for change in (
        {"slope": 20},
        {"earth_pressure": "trial_wedge", "ground_line": [{"x": 40, "y": 40 * math.tan(beta)}]},
    ):
        assert numbers(bare | change)["normal.sliding_fs"] == approx(expected)


def test_the_combinations_and_the_zone_factor(write, tmp_path):
    write(
        "office.json",
        {
            "name": "事務所の基準",
            "zone_factor": 0.8,
            "combination": "sum",
            "sliding_quake": 1.4,
            "surcharge_inertia": True,
        },
    )
    data = project({"id": "W", "rules": "office.json"} | WALL)
    (item,) = results(data, tmp_path).items
    theta = math.atan(0.2)
    turn = theta + math.asin(math.sin(theta) / 0.5)
    delta = math.atan(0.5 * math.sin(turn) / (1 - 0.5 * math.cos(turn)))
    force = active(math.degrees(delta), theta) * THRUST * 3
    expected = 0.6 * (V + force * math.sin(delta)) / (force * math.cos(delta) + 0.2 * V)
    assert item.values["large_quake.sum.sliding_fs"].value == approx(expected)
    assert expected < 1.4 and verdicts(item)["大地震時（地震時土圧＋慣性力）の滑動"] == "ng"
    assert "事務所の基準" in text_of(data, tmp_path)
    write("office.json", {"sliding_normal": 1.2})
    assert (problems(data, tmp_path)[0].file, problems(data, tmp_path)[0].place) == ("office.json", "sliding_normal")


@pytest.mark.parametrize(
    "change",
    [
        {"slope": 31},
        {"slope": 20, "kh": {"medium": 0.2, "large": 0.25}},
        {"ground_line": [{"x": 2, "y": 1}]},
        {"backfill": SAND | {"cohesion": 5}},
        {"strip_loads": [{"start": 1, "width": 1, "load": 5}]},
        {"earth_pressure": "table", "backfill": {"soil": "sandy"}, "ground_line": [{"x": 3, "y": 1.1}]},
        {"earth_pressure": "table", "backfill": {"soil": "sandy"}, "ground_line": [{"x": 1, "y": 0.6}]},
    ],
)
def test_a_method_out_of_its_range_names_the_one_to_use(change):
    item = solve(WALL | change)
    assert item.verdict == "out_of_scope" and "試行くさび法による" in checks(item)["earth_pressure"].reason


def test_a_resultant_outside_the_base_is_ng():
    found = verdicts(solve(WALL | BARS | {"toe": 0.1, "heel": 0.1}))
    assert found["常時の合力の位置"] == found["常時の転倒"] == found["かかと版"] == "ng"


def test_a_leaning_wall_bears_on_its_heel():
    wall = {
        "type": "retaining_wall",
        "shape": "leaning",
        "height": 3,
        "top_width": 0.8,
        "base_width": 1.4,
        "front_batter": 0.5,
    }
    values = numbers(
        wall
        | {"backfill": SAND | {"friction_angle": 45}, "surcharge": 0, "base_friction": 0.6, "earth_pressure": "coulomb"}
    )
    lean, delta, p = math.atan(-0.3), math.radians(30), math.radians(45)
    root = math.sqrt(math.sin(p + delta) * math.sin(p) / (math.cos(lean + delta) * math.cos(lean)))
    force = 81 * math.cos(p - lean) ** 2 / (math.cos(lean) ** 2 * math.cos(lean + delta) * (1 + root) ** 2)
    weight, centre = 23 * 3.3, 0.7 + 1.2 * (1.4 + 1.6) / (3 * 2.2)
    down = weight + force * math.sin(lean + delta)
    distance = (weight * centre + force * (1.7 * math.sin(lean + delta) - math.cos(lean + delta))) / down
    assert distance > 1.4 * 2 / 3 and values["normal.q_max"] == approx(2 * down / (3 * (1.4 - distance)))


def test_plain_concrete_is_judged_by_its_tension():
    wall = {"type": "retaining_wall", "shape": "gravity", "height": 2, "top_width": 0.4, "base_width": 0.4, "fc": 18}
    item = solve(
        wall | {"backfill": {"soil": "clayey"}, "earth_pressure": "table", "surcharge": 5, "base_friction": 0.5}
    )
    moment = 0.5 * 16 * 8 / 6
    assert item.values["stem.normal.tensile_stress"].value == approx((6 * moment / 0.16 - 46) / 1000)
    assert item.values["stem.normal.concrete_stress"].value == approx((6 * moment / 0.16 + 46) / 1000)
    assert item.values["stem.normal.shear_stress"].value == approx(1.5 * 16 / 400)
    assert verdicts(item)["躯体 常時の引張"] == "ok" and verdicts(item)["常時の転倒"] == "ng"


def test_the_allowable_pressure():
    quake = {"kh": {"medium": 0.2, "large": 0.25}, "embedment": 0.8}
    assert numbers(WALL | quake | {"bearing": {"ground": "loam"}})["large_quake.inertia.qa"] == 150
    assert (
        numbers(WALL | quake | {"bearing": {"allowable": 90}, "rules": {"bearing_quake": 1.5}})[
            "large_quake.inertia.qa"
        ]
        == 180
    )
    assert (
        verdicts(solve(WALL | {"height": 5.9, "embedment": 0.8, "bearing": {"ground": "loam"}}))["地盤の支持力"]
        == "out_of_scope"
    )
    ground = {"B": layers((9, "砂", 20, {"friction_angle": 32, "unit_weight": 18}), no_water=True)}
    theta, width = math.degrees(math.atan(THRUST / V)), 2 * (RESISTING - OVERTURNING) / V
    expected = ((1 - theta / 32) ** 2 * 0.5 * 18 * width * 22 + (1 - theta / 90) ** 2 * 18 * 0.8 * 23.2) / 3
    assert numbers(WALL | quake | {"bearing": {"boring": "B"}}, borings=ground)["normal.qa"] == approx(expected)


def test_a_wall_on_piles():
    pile = {
        "id": "P",
        "type": "pile",
        "boring": "B",
        "method": "driven",
        "diameter": 300,
        "head_depth": 0,
        "tip_depth": 4,
    }
    wall = WALL | BARS | {"id": "W", "base_friction": None, "piles": {"item": "P", "rows": [0.4, 2.6], "spacing": 3}}
    item, _ = results(project(wall, pile, borings={"B": layers((9, "砂", 20))})).items  # Ra is 225 kN
    rear = (RESISTING - OVERTURNING - 0.4 * V) / 2.2
    assert (item.values["normal.pile_max"].value, item.values["normal.pile_min"].value) == approx(
        (3 * (V - rear), 3 * rear)
    )
    assert item.values["toe.normal.moment"].value == approx((V - rear) * 0.2 - 12 * 0.18)
    assert (verdicts(item)["常時の杭の押込み"], verdicts(item)["常時の杭の水平力"]) == ("ng", "unchecked")
    assert "杭ではありません" in problems(project(wall | {"piles": wall["piles"] | {"item": "W"}}))[0].cause


@pytest.mark.parametrize(
    ("change", "label", "verdict"),
    [
        ({}, "水抜穴", "unchecked"),
        ({"fc": None}, "部材の応力度", "unchecked"),
        ({"stem_bars": None}, "竪壁", "unchecked"),
        ({"kh": None}, "地震時", "unchecked"),
        ({"weep_holes": {"diameter": 74, "area": 3}}, "水抜穴の内径", "ng"),
        ({"weep_holes": {"diameter": 75, "area": 3.1}}, "水抜穴の数", "ng"),
        ({"embedment": 0.58}, "根入れ", "ng"),
        ({"embedment": 0.59}, "根入れ", "ok"),
        ({"embedment": 0.46, "rules": {"embedment_ratio": 0.15}}, "根入れ", "ok"),
        ({"stem_bars": {"bars": "D16@200", "cover": 40}}, "竪壁のかぶり厚さ", "ok"),
        ({"stem_bars": {"bars": "D16@200", "cover": 39}}, "竪壁のかぶり厚さ", "ng"),
        ({"heel_bars": {"bars": "D16@200", "cover": 59}}, "かかと版のかぶり厚さ", "ng"),
    ],
)
def test_details(change, label, verdict):
    assert verdicts(solve(WALL | BARS | change))[label] == verdict


def test_sizing_proposes_what_just_passes():
    wall = WALL | BARS | {"bearing": {"allowable": 200}, "heel_bars": {"bars": "D10@100", "cover": 72}}
    values = numbers(wall | {"sizing": "heel"})
    heel, pitch = values["sizing.heel"], values["sizing.heel_pitch"]

    def fails(word, heel, pitch):
        found = verdicts(solve(wall | {"heel": heel, "heel_bars": {"bars": f"D10@{pitch:g}", "cover": 72}}))
        return any(verdict == "ng" for label, verdict in found.items() if word in label)

    assert (fails("", heel, pitch), fails("滑動", heel - 0.05, pitch), fails("かかと版", heel, pitch + 25)) == (
        False,
        True,
        True,
    )


GRAVITY = {
    "type": "retaining_wall",
    "shape": "gravity",
    "height": 3,
    "top_width": 0.5,
    "base_width": 2,
    "backfill": SAND,
    "base_friction": 0.6,
    "earth_pressure": "coulomb",
}
ON_PILES = {"base_friction": None, "piles": {"item": "P", "rows": [0.4, 2.6], "spacing": 3}}


def ledger_rows(item, caption):
    """The numbers of a ledger's rows, by their symbols."""
    (table,) = (block for block in item._sheet.blocks if isinstance(block, Ledger) and block.caption == caption)
    rows = (*table.rows, *table.footer)
    return [{cell.symbol.plain: cell.number for cell in row[1:] if not isinstance(cell, str)} for row in rows]


def test_the_weights_of_a_tapered_wall_and_their_centre():
    """The stem's back runs from (1, 0.5) to (0.85, 3.5); the heel falls to 0.3 m, and so to 0.47 m under the haunch."""
    wall = WALL | {"stem_top": 0.2, "back_batter": 0.05, "heel_tip": 0.3, "toe_tip": 0.4, "haunch": 0.3, "slope": 10}
    rise = 3.5 + 2.15 * math.tan(math.radians(10))
    back = [(3, 0.3), (1.3, 0.47), (0.985, 0.8), (0.85, 3.5)]
    concrete = [(0, 0), (3, 0), *back, (0.65, 3.5), (0.6, 0.5), (0, 0.4)]
    weight = moment_x = moment_y = 0
    for unit_weight, corners in ((24, concrete), (18, [*reversed(back), (3, rise)])):
        for (x0, y0), (x1, y1) in zip(corners, corners[1:] + corners[:1], strict=True):
            part = unit_weight * (x0 * y1 - x1 * y0) / 2
            weight, moment_x, moment_y = weight + part, moment_x + part * (x0 + x1) / 3, moment_y + part * (y0 + y1) / 3
    total = ledger_rows(solve(wall), "自重")[-1]
    assert total == approx({"WG": weight, "xG": moment_x / weight, "yG": moment_y / weight})


def test_loads_that_lie_partly_on_the_heel():
    """The crest's back is at x = 1, and the ground rises by 0.2 to the metre."""
    loads = {"surcharge_from": 1.3, "strip_loads": [{"start": 0.4, "width": 0.5, "load": 26}]}
    rules = {"combination": "sum", "surcharge_inertia": True}
    wall = WALL | BARS | loads | {"earth_pressure": "trial_wedge", "ground_line": [{"x": 5, "y": 1}], "rules": rules}
    _, surcharge, strip, *_, shaken_strip, _ = ledger_rows(solve(wall), "荷重の集計 大地震時（地震時土圧＋慣性力）")
    assert surcharge == approx({"V": 7, "x": 2.65, "Mr": 7 * 2.65})
    assert strip == approx({"V": 13, "x": 1.65, "Mr": 13 * 1.65})
    assert shaken_strip == approx({"Hf": 3.25, "y": 3.63, "Mo": 3.25 * 3.63})


def test_water_on_a_battered_back():
    rows = ledger_rows(solve(GRAVITY | {"water": {"behind": 2.4, "front": 0.9}}), "荷重の集計 常時")
    *_, behind, in_front, uplift, _ = rows
    push = 9.8 * 2.4**2 / 2
    assert behind == approx({"V": push / 2, "Hf": push, "x": 1.6, "y": 0.8, "Mr": 0.8 * push, "Mo": 0.8 * push})
    assert in_front == approx({"Hf": -4.9 * 0.81, "y": 0.3, "Mr": 4.9 * 0.81 * 0.3})
    assert uplift == approx({"V": -9.8 * 3.3, "x": 2 * 5.7 / 9.9, "Mo": 9.8 * 3.8})


@pytest.mark.parametrize(
    ("change", "lifted"), [({}, False), ({"shape": "leaning", "base_width": 0.7, "front_batter": 0.6}, True)]
)
def test_rules_may_leave_out_a_thrust_that_holds_the_wall_down_but_not_one_that_lifts_it(change, lifted):
    _, thrust, *_ = ledger_rows(solve(GRAVITY | change | {"rules": {"thrust_vertical": False}}), "荷重の集計 常時")
    lift = thrust["Hf"] * math.tan(math.atan(1.6 / 3) - math.radians(20))
    assert thrust.get("V", 0) == approx(-lift if lifted else 0)


def test_a_reaction_that_reaches_only_the_back_of_the_base_leaves_the_toe_hanging():
    wall = GRAVITY | {"shape": "leaning", "top_width": 0.8, "base_width": 1.4, "front_batter": 0.5, "surcharge": 0}
    wall |= {"toe": 0.2, "base_thickness": 0.4, "fc": 18, "backfill": SAND | {"friction_angle": 45}, "adhesion": 5}
    item = solve(wall)
    values = {key: quantity.value for key, quantity in item.values.items()}
    total = ledger_rows(item, "荷重の集計 常時")[-1]
    contact = 3 * (1.4 - (total["Mr"] - total["Mo"]) / total["RV"])
    assert 0 < contact < 1.2
    assert (values["toe.normal.moment"], values["toe.normal.shear"]) == approx((-23 * 0.4 * 0.02, -23 * 0.4 * 0.2))
    assert values["normal.sliding_fs"] == approx((0.6 * total["RV"] + 5 * contact) / total["RH"])
    assert checks(item)["normal.eccentricity"].demand.value == approx(0.7 - contact / 3)


def test_the_middle_of_a_plain_body_is_measured_from_its_base_slab():
    """At 1.7 m the body is 0.5 + 1.5 × 1.3/3 m thick, with 1.3 m of soil behind it."""
    fill = {"earth_pressure": "table", "backfill": {"soil": "clayey"}, "surcharge": 0}
    values = numbers(GRAVITY | fill | {"toe": 0.3, "top_width": 0.2, "base_thickness": 0.4, "fc": 18})
    assert values["stem_middle.normal.shear_stress"] == approx(1.5 * 4 * 1.3**2 / (200 + 1500 * 1.3 / 3))


def test_a_members_keys_do_not_name_the_combination_that_governs():
    light_stem, heavy_stem = (solve(WALL | BARS | {"stem_top": t, "stem_bottom": t}) for t in (0.25, 1.2))
    captions = [
        {block.caption for block in item._sheet.blocks if isinstance(block, Ledger)}
        for item in (light_stem, heavy_stem)
    ]
    assert "竪壁の断面力 大地震時（地震時土圧）" in captions[0] - captions[1]
    assert list(checks(light_stem)) == list(checks(heavy_stem))


def test_the_zone_factor_and_an_authoritys_limits():
    rules = {"zone_factor": 0.9, "overturning_normal": 1.7, "overturning_quake": 1.2, "sliding_normal": 1.6}
    rules |= {"sliding_quake": 1.1, "eccentricity_normal": 7, "eccentricity_quake": 4}
    item = solve(WALL | BARS | {"kh": None, "rules": rules})
    for situation, kh in (("中地震時", 0.18), ("大地震時", 0.225)):
        *_, inertia, _ = ledger_rows(item, f"荷重の集計 {situation}（常時土圧＋慣性力）")
        assert inertia["Hf"] == approx(kh * (V - LOAD))
    found = checks(item)
    for case, expected in (("normal", (1.7, 1.6, 3 / 7)), ("large_quake.inertia", (1.2, 1.1, 3 / 4))):
        overturning, sliding, eccentricity = (found[f"{case}.{k}"] for k in ("overturning", "sliding", "eccentricity"))
        assert (overturning.demand.value, sliding.demand.value, eccentricity.capacity.value) == approx(expected)


def test_the_table_of_grounds_is_for_walls_up_to_five_metres():
    assert numbers(WALL | {"height": 5.75, "embedment": 0.75, "bearing": {"ground": "loam"}})["normal.qa"] == 50


def test_the_bearing_formula_takes_the_walls_own_water_and_depth():
    """The water stands 0.3 m above the base, which is 2 m down in the log and 0.8 m below the ground in front."""
    ground = {"B": layers((9, "砂", 20, {"friction_angle": 32, "unit_weight": 18}), water_depth=8)}
    wall = WALL | {"embedment": 0.8, "water": {"behind": 0.4, "front": 0.3}, "bearing": {"boring": "B", "depth": 2}}
    item = solve(wall, borings=ground)
    total = ledger_rows(item, "荷重の集計 常時")[-1]
    theta, width = math.degrees(math.atan(total["RH"] / total["RV"])), 2 * (total["Mr"] - total["Mo"]) / total["RV"]
    overburden = 18 * 0.8 - 9.8 * 0.3
    expected = ((1 - theta / 32) ** 2 * 0.5 * 8.2 * width * 22 + (1 - theta / 90) ** 2 * overburden * 23.2) / 3
    assert item.values["normal.qa"].value == approx(expected)


@pytest.mark.parametrize(
    ("change", "words", "printed"),
    [
        ({}, "（逆T型）", True),
        ({"toe": 0}, "（L型）", True),
        ({"heel": 0}, "（逆L型）", True),
        ({"surcharge": 4.9}, "住宅地では", True),
        ({"surcharge": 5}, "住宅地では", False),
        ({"heel": 0, "fc": 24, "plain": True}, "仮想背面", False),
        ({"rules": {"least_embedment": 0.35}}, "根入れの最小値0.35 m入力値", True),
    ],
)
def test_what_the_chapter_says(change, words, printed):
    assert (words in text_of(project(WALL | change | {"id": "W"}))) == printed


def test_a_low_wall_has_the_least_embedment():
    assert checks(solve(WALL | {"height": 2, "embedment": 0.5}))["embedment"].demand.value == 0.45


@pytest.mark.parametrize(
    ("wall", "accepted", "refused", "place"),
    [
        (WALL, {"base_thickness": 3.449}, {"base_thickness": 3.451}, "base_thickness"),
        (WALL | {"stem_top": 0.25}, {"back_batter": 0.05}, {"back_batter": 0.051}, "stem_bottom"),
        (WALL, {"haunch": 2}, {"haunch": 2.01}, "haunch"),
        (WALL | {"heel": 4}, {"haunch": 3}, {"haunch": 3.01}, "haunch"),
        (WALL, {"toe_tip": 0.5}, {"toe_tip": 0.51}, "toe_tip"),
        (WALL, {"heel_tip": 0.5}, {"heel_tip": 0.51}, "heel_tip"),
        (WALL, {"embedment": 3.49}, {"embedment": 3.5}, "embedment"),
        (WALL, {"water": {"behind": 3.5, "front": 3.5}}, {"water": {"behind": 3.51}}, "water"),
        (WALL, {"water": {"behind": 0}}, {"water": {"behind": 1, "front": 1.1}}, "water"),
        (WALL, {}, {"stem_top": None}, "stem_top"),
        (WALL, {}, {"top_width": 1}, "top_width"),
        (WALL, {}, {"base_soil": "sandy"}, "base_friction"),
        (WALL, {}, {"backfill": SAND | {"soil": "sandy"}}, "backfill.soil"),
        (WALL | BARS, {}, {"toe": 0}, "toe_bars"),
        (WALL | BARS, {}, {"heel": 0}, "heel_bars"),
        *(
            (WALL | BARS, *({"cutoffs": [{"height": height, "bars": "D13@200"}]} for height in heights), "cutoffs")
            for heights in ((0.51, 0.5), (3.449, 3.451))
        ),
        *(
            (WALL, *({"ground_line": [{"x": 1, "y": 1}, far]} for far in ({"x": 1.1, "y": 1}, wrong)), "ground_line")
            for wrong in ({"x": 1, "y": 1}, {"x": 2, "y": 0.9})
        ),
        (
            WALL | {"passive": {"depth": 0.5, "unit_weight": 16, "friction_angle": 30}},
            {"embedment": 0.5},
            {"embedment": 0.49},
            "passive",
        ),
        (WALL | {"bearing": {"boring": "B"}}, {"embedment": 0.5}, {}, "embedment"),
        (WALL | {"bearing": {"allowable": 90}}, {}, {"bearing": {"allowable": 90, "depth": 1}}, "bearing.depth"),
        (WALL | ON_PILES, {"heel": 1.6}, {"heel": 1.59}, "piles.rows"),
        (WALL | ON_PILES, {}, {"piles": {"item": "P", "rows": [1, 1], "spacing": 3}}, "piles.rows"),
        (WALL | ON_PILES, {"sizing": "bars"}, {"sizing": "toe"}, "sizing"),
        (GRAVITY, {"sizing": "bars"}, {"sizing": "toe"}, "sizing"),
        (GRAVITY, {}, {"toe": 0.3}, "base_thickness"),
        (GRAVITY | {"toe": 0.25, "base_thickness": 0.5}, {"front_batter": 0.5}, {"front_batter": 0.51}, "shape"),
        (GRAVITY | {"shape": "leaning", "base_thickness": 0.5}, {"toe": 1.949}, {"toe": 1.951}, "base_width"),
    ],
)
def test_inputs_that_contradict_each_other(wall, accepted, refused, place):
    pile = {"id": "P", "type": "pile", "boring": "B", "method": "driven", "diameter": 300, "head_depth": 0}

    def with_wall(change):
        return project(wall | change | {"id": "W"}, pile | {"tip_depth": 4}, borings={"B": layers((9, "砂", 20))})

    assert calculated(with_wall(accepted))
    (problem,) = problems(with_wall(refused))
    assert problem.place.endswith(place)


def test_sizing_a_toe_passes_over_thin_cover_and_stops_at_the_widest_pitch():
    wall = WALL | BARS | {"toe_bars": {"bars": "D22@100", "cover": 30}, "bearing": {"allowable": 90}, "heel": 2.6}
    item = solve(wall | {"sizing": "toe"})
    toe = item.values["sizing.toe"].value
    found = [checks(solve(wall | {"toe": length}))["normal.contact_pressure"].verdict for length in (toe - 0.05, toe)]
    assert found == ["ng", "ok"]
    assert item.warnings[-1].startswith(f"提案する寸法と配筋: つま先版の長さ {toe:g} m、竪壁の主筋 D16@")
    assert item.warnings[-1].endswith("、つま先版の主筋 D22@300。")


def test_sizing_says_what_it_cannot_mend():
    thin = {"stem_top": 0.15, "stem_bottom": 0.15, "stem_bars": {"bars": "D10@200", "cover": 60}}
    assert "竪壁は、D10@75 でも満たさない" in solve(WALL | BARS | thin | {"sizing": "bars"}).warnings[0]


@pytest.mark.parametrize(("needed", "proposed"), [(8.93, 8.95), (8.97, None), (0.5, 2)])
def test_a_heel_is_sought_in_steps_from_the_haunch_to_twice_the_height_and_two_metres(needed, proposed):
    """Each metre of heel adds 12 + 54 + 10 kN to the 40.8 kN of the rest; the friction makes sliding govern."""
    friction = min(1.5 * THRUST / (40.8 + 76 * needed), 1)
    item = solve(WALL | {"base_friction": friction, "sizing": "heel", "haunch": 2 if proposed == 2 else 0})
    if proposed:
        assert item.values["sizing.heel"].value == proposed
    else:
        assert "かかと版を長くしても" in item.warnings[0]


def test_a_loads_label_shows_how_each_of_its_parts_follows():
    """The thrust is inclined by α + δ = 26.57° + 20°, and the wall weighs 23 × 3.75 kN."""
    text = text_of(project(GRAVITY | {"id": "W", "kh": BARS["kh"], "bearing": {"allowable": 90}}))
    text = "".join(text.split())
    assert re.search(r"背面土による土圧鉛直[\d.]+×sin\(46\.5\d+°\)、水平[\d.]+×cos\(46\.5\d+°\)", text)
    assert "慣性力0.25×86.25" in text
    # With a safety factor of 1, the ultimate bearing capacity is the limit itself.
    assert "地盤の極限支持力度" in text and "地盤の許容支持力度" not in text


def test_the_members_forces_are_stated_with_their_signs():
    values = numbers(GRAVITY | {"fc": 18, "surcharge": 0, "earth_pressure": "table", "backfill": {"soil": "sandy"}})
    # The rectangle of 34.5 kN lies 0.75 m in front of the centre; the triangle's 51.75 kN lie on it.
    assert (values["stem.normal.moment"], values["stem.normal.shear"]) == approx((30.6 + 34.5 * 0.75, 30.6))


def test_the_ground_pressure_is_interpolated_only_under_the_cuts():
    lines = solve(WALL | BARS | {"kh": None})._sheet.lines()
    e = 1.5 - (RESISTING - OVERTURNING) / V
    found = [line.result.number for line, _, _ in lines if line.result.symbol.plain == "qs"]
    assert found == approx([V / 3 * (1 + 2 * e * (1 - x / 1.5)) for x in (1, 0.6)])
