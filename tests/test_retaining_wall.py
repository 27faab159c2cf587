"""Walls against separate arithmetic."""

import math

import pytest
from pytest import approx

from .support import layers, numbers, problems, project, results, solve, text_of, verdicts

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


def test_beyond_the_shoulder_the_slope_is_taken_to_the_middle_of_the_flat():
    item = solve(WALL | {"earth_pressure": "trial_wedge", "ground_line": [{"x": 3, "y": 1.5}]})
    thrust = next(line for line, _, _ in item._sheet.lines() if line.result.symbol.plain == "P")
    angles = {value.symbol.plain: math.radians(value.number) for value in thrust.operands}
    exit_point = 5 / math.tan(angles["ω"])  # from the virtual back, where the shoulder is 1 m away and 0.5 m up
    assert math.tan(angles["δ"]) == approx(0.5 / ((1 + exit_point) / 2), rel=1e-5)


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
    assert item.verdict == "out_of_scope" and "trial_wedge" in item.checks[-1].reason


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
    ground = {"B": layers((9, "砂", 20, {"friction_angle": 32, "unit_weight": 18}))}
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
