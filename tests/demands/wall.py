"""Retaining walls: on the ground and on piles, reinforced and plain."""

from math import pi, radians, tan

from ..support import layers, project, results, solve
from . import worked
from .beneath import displacement
from .wall_by_hand import (
    BACKFILL,
    GAMMA,
    KH,
    SURCHARGE,
    WATER,
    Load,
    cases,
    governing,
    ground_pressure,
    plain,
    reinforced,
    shaken,
    stability,
    thrusts,
    totals,
    upward,
)


class InvertedT:
    """4.3 m high on a base 0.55 m thick. The stem's back is plumb, and its front tapers from 0.28 m to 0.46 m."""

    def __init__(self, toe, heel, behind=0, front=0, fence=0):
        self.toe, self.heel, self.behind, self.front, self.fence = toe, heel, behind, front, fence
        self.back = toe + 0.46
        self.width = self.back + heel
        self.uplift = 0, self.width, WATER * front, WATER * behind
        self.input = BACKFILL | {
            "type": "retaining_wall",
            "shape": "cantilever",
            "height": 4.3,
            "stem_top": 0.28,
            "stem_bottom": 0.46,
            "toe": toe,
            "heel": heel,
            "base_thickness": 0.55,
            "kh": KH,
            "fc": 27,
            "bar_grade": "SD345",
            "stem_bars": {"bars": "D19@150", "cover": 52},
            "cutoffs": [{"height": 2.1, "bars": "D13@175"}],
            "heel_bars": {"bars": "D19@125", "cover": 74},
            "toe_bars": {"bars": "D16@225", "cover": 83},
            "water": {"behind": behind, "front": front},
            "fence": {"force": fence, "height": 1.1} if fence else None,
        }

    def stem_above(self, level):
        height = 4.3 - level
        taper = 0.18 * height / 3.75
        return [
            Load(24 * 0.28 * height, 0, self.back - 0.14, level + height / 2),
            Load(24 * taper * height / 2, 0, self.back - 0.28 - taper / 3, level + height / 3),
        ]

    def fence_in(self, situation):
        return [Load(0, self.fence, 0, 5.4)] if situation == "normal" else []

    def loads(self, situation, thrust_kh, inertia_kh):
        middle = self.back + self.heel / 2
        weights = [
            *self.stem_above(0.55),
            Load(24 * 0.55 * self.width, 0, self.width / 2, 0.275),
            Load(GAMMA * 3.75 * self.heel, 0, middle, 0.55 + 3.75 / 2),
        ]
        return [
            *weights,
            Load(SURCHARGE * self.heel, 0, middle, 4.3),
            *thrusts(self.width, 0, 4.3, thrust_kh, virtual=True, water=self.behind),
            Load(0, -WATER * self.front**2 / 2, 0, self.front / 3),
            *upward(self.uplift, 0, self.width),
            *shaken(weights, inertia_kh),
            *self.fence_in(situation),
        ]

    def members(self, situation, thrust_kh, inertia_kh, under_toe, under_heel):
        for name, level, bars in (("stem", 0.55, (19, 150, 52)), ("cutoff1", 2.1, (13, 175, 52))):
            loads = thrusts(self.back, level, 4.3 - level, thrust_kh, virtual=False, water=self.behind - level)
            loads += shaken(self.stem_above(level), inertia_kh) + self.fence_in(situation)
            moment, shear = sum(load.forward * (load.y - level) for load in loads), sum(load.forward for load in loads)
            thickness = 280 + 180 * (4.3 - level) / 3.75
            yield name, situation, reinforced(situation, moment, shear, thickness, *bars)

        loads = [
            Load((24 * 0.55 + GAMMA * 3.75 + SURCHARGE) * self.heel, 0, self.back + self.heel / 2, 0),
            *thrusts(self.width, 0, 4.3, thrust_kh, virtual=True),
            *upward(self.uplift, self.back, self.width),
            *under_heel,
        ]
        moment, shear = sum(load.down * (load.x - self.back) for load in loads), sum(load.down for load in loads)
        yield "heel", situation, reinforced(situation, moment, shear, 550, 19, 125, 74, top=True)

        loads = [Load(24 * 0.55 * self.toe, 0, self.toe / 2, 0), *upward(self.uplift, 0, self.toe), *under_toe]
        moment, shear = sum(load.down * (load.x - self.toe) for load in loads), sum(load.down for load in loads)
        yield "toe", situation, reinforced(situation, moment, shear, 550, 16, 225, 83)

    def on_the_ground(self, summed, **base):
        expected, members = {}, []
        for situation, key, *kh in cases(summed):
            loads = self.loads(situation, *kh)
            if situation != "medium_quake":
                expected |= stability(key, loads, self.width, **base)
            pressure = ground_pressure(loads, self.width)
            under = upward(pressure, 0, self.toe), upward(pressure, self.back, self.width)
            members += self.members(situation, *kh, *under)
        return expected | governing(members)


@worked
def an_inverted_t_in_water_with_a_fence():
    wall = InvertedT(toe=0.85, heel=2.35, behind=1.7, front=0.6, fence=1.3)
    more = {
        "base_friction": 0.52,
        "adhesion": 7,
        "embedment": 0.95,
        "passive": {"depth": 0.7, "unit_weight": 9, "friction_angle": 26},
        "bearing": {"allowable": 135},
        "weep_holes": {"diameter": 82, "area": 2.4},
    }
    passive = tan(radians(45 + 13)) ** 2 * 9 * 0.7**2 / 2
    return solve(wall.input | more), wall.on_the_ground(
        False, friction=0.52, allowable=135, adhesion=7, passive=passive
    ) | {
        "stem.cover": (40, 52),
        "heel.cover": (60, 74),
        "toe.cover": (60, 83),
        "weep_hole_diameter": (75, 82),
        "weep_hole_area": (2.4, 3),
        "embedment": (0.2 * (4.3 - 0.95), 0.95),
    }


@worked
def a_short_base_that_lifts_off_under_both_seismic_loads():
    wall = InvertedT(toe=0.65, heel=1.7)
    more = {
        "base_friction_angle": 27,
        "adhesion": 9,
        "bearing": {"ground": "stiff_clay"},
        "rules": {"combination": "sum"},
    }
    return solve(wall.input | more), wall.on_the_ground(True, friction=tan(radians(27)), allowable=100, adhesion=9)


def on_piles(rows, summed):
    wall = InvertedT(toe=0.85, heel=2.35)
    pile = {
        "id": "P",
        "type": "pile",
        "boring": "B",
        "method": "driven",
        "diameter": 400,
        "head_depth": 0,
        "tip_depth": 9,
        "effective_weight": 13,
        "lateral": {"flexural_rigidity": 1e5},
        "loads": {"long": {"horizontal": 47}, "short": {"horizontal": 83}},
    }
    more = {
        "piles": {"item": "P", "rows": rows, "spacing": 1.8},
        "rules": {"combination": "sum" if summed else "worse"},
    }
    item, _ = results(project(wall.input | more | {"id": "W"}, pile, borings={"B": layers((20, "砂", 22))})).items

    # 告示1113号 第5.
    tip, shaft = 300 / 3 * 22 * pi * 0.2**2, 10 / 3 * 22 * 9 * pi * 0.4
    centre = sum(rows) / len(rows)
    expected, members = {}, []
    for situation, key, *kh in cases(summed):
        down, forward, resisting, overturning = totals(wall.loads(situation, *kh))
        tilt = (resisting - overturning - down * centre) / sum((x - centre) ** 2 for x in rows)
        shares = {x: down / len(rows) + tilt * (x - centre) for x in rows}
        under = [Load(-share, 0, x, 0) for x, share in shares.items()]
        under_toe, under_heel = [load for load in under if load.x < 0.85], [load for load in under if load.x > 1.31]
        members += wall.members(situation, *kh, under_toe, under_heel)
        if situation != "medium_quake":
            factor, designed_for = (1, 47) if situation == "normal" else (2, 83)
            expected[f"{key}.pile_bearing"] = 1.8 * max(shares.values()), factor * (tip + shaft / 3)
            expected[f"{key}.pile_horizontal"] = 1.8 * forward / len(rows), designed_for
            if min(shares.values()) < 0:
                expected[f"{key}.pile_uplift"] = -1.8 * min(shares.values()), factor * 4 / 15 * shaft + 13
    return item, expected | governing(members)


@worked
def three_rows_of_piles():
    return on_piles([0.35, 3.3, 1.6], summed=False)


@worked
def piles_so_far_back_that_the_last_row_is_pulled():
    return on_piles([1.75, 2.9], summed=False)


@worked
def piles_pulled_under_both_seismic_loads():
    return on_piles([0.5, 1.9, 1.15, 2.2], summed=True)


@worked
def a_plain_gravity_wall():
    """3.9 m high, 0.3 m wide at the top and 1.3 m at the base, with both faces battered."""
    wall = {"type": "retaining_wall", "shape": "gravity", "height": 3.9, "top_width": 0.3, "base_width": 1.3}
    wall |= {"front_batter": 0.2, "fc": 18, "kh": KH, "base_soil": "sandy", "bearing": {"allowable": 170}}
    wall["embedment"] = 0.4
    batter = (1.3 - 0.3 - 0.78) / 3.9

    def above(level, thrust_kh, inertia_kh):
        height = 3.9 - level
        weights = [
            Load(23 * 0.2 * height**2 / 2, 0, 0.78 - 0.2 * height / 3, level + height / 3),
            Load(23 * 0.3 * height, 0, 0.93, level + height / 2),
            Load(23 * batter * height**2 / 2, 0, 1.08 + batter * height / 3, level + height / 3),
        ]
        earth = thrusts(1.08 + batter * height, level, height, thrust_kh, virtual=False, batter=batter)
        return weights + earth + shaken(weights, inertia_kh)

    expected, members = {"embedment": (0.2 * 3.5, 0.4)}, []
    for situation, key, *kh in cases():
        if situation == "normal":
            expected |= stability(key, above(0, *kh), 1.3, friction=0.4, allowable=170)
        for name, level in (("stem", 0), ("stem_middle", 1.95)):
            front, back = 0.2 * level, 1.3 - batter * level
            loads = above(level, *kh)
            moment = sum(load.forward * (load.y - level) + load.down * ((front + back) / 2 - load.x) for load in loads)
            axial, shear, *_ = totals(loads)
            members.append((name, situation, plain(situation, moment, shear, axial, 1000 * (back - front), 18)))
    return solve(wall | BACKFILL), expected | governing(members)


@worked
def a_wall_of_which_little_is_given():
    wall = InvertedT(toe=0.85, heel=2.35).input | {"base_friction": 0.5, "kh": None, "fc": None}
    missing = ("earthquake", "members", "weep_holes", "embedment", "normal.contact_pressure")
    missing += ("members_shear", "sliding.earthquake", "bearing.earthquake", "section.earthquake", "shear.earthquake")
    return solve(wall), dict.fromkeys(missing, "unchecked")


@worked
def a_wall_that_tips_over():
    wall = InvertedT(toe=0.15, heel=0.2).input | {"base_friction": 0.5, "toe_bars": None}
    return solve(wall), {
        "normal.eccentricity": "ng",
        "heel.reaction": "ng",
        "toe.reinforcement": "unchecked",
        "toe.reinforcement_shear": "unchecked",
    }


@worked
def a_wall_that_floats():
    wall = InvertedT(toe=6, heel=0.1, behind=4.3, front=4.2).input | {"base_friction": 0.5, "kh": None}
    return solve(wall), {"normal.flotation": "ng"}


@worked
def a_slope_steeper_than_its_soil():
    wall = InvertedT(toe=0.85, heel=2.35).input | {"base_friction": 0.5, "slope": 33}
    return solve(wall), {"earth_pressure": "out_of_scope"}


@worked
def a_backfill_that_stands_by_itself_behind_the_top_of_the_stem():
    changes = {"earth_pressure": "trial_wedge", "surcharge": 0, "kh": None, "base_friction": 0.5}
    changes |= {"backfill": {"unit_weight": 18, "friction_angle": 30, "cohesion": 8}}
    wall = InvertedT(toe=0.85, heel=2.35).input | changes | {"cutoffs": [{"height": 4, "bars": "D13@250"}]}
    return solve(wall), {"earth_pressure": "out_of_scope"}


@worked
def inputs_against_the_log_and_each_other():
    changes = {"base_friction": 0.5, "embedment": 0.9, "bearing": {"allowable": 200, "boring": "B"}}
    wall = InvertedT(toe=0.85, heel=2.35).input | changes | {"kh": {"medium": 0.2, "large": 0.19}, "water": None}
    item = solve(wall, borings={"B": layers((20, "砂礫", 50), water_depth=0.8)})
    return item, {"water_in_log": "unchecked", "seismic_coefficients": "ng"}


# A block 2 m wide and 3 m high, of 138 kN, under 別表第二's thrust of 0.4 × 17 × 3²/2 at a third of its height.
BLOCK = {"type": "retaining_wall", "shape": "gravity", "height": 3, "top_width": 2, "base_width": 2, "embedment": 0.5}
BLOCK |= {"earth_pressure": "table", "backfill": {"soil": "sandy"}, "surcharge": 5, "base_friction": 0.6}
BLOCK |= {"bearing": {"allowable": 200, "boring": "B"}, "kh": {"medium": 0.1, "large": 0.15}}


@worked
def clay_below_the_gravel_under_a_wall():
    ground = layers((2.5, "砂礫", 40), (6, "粘土", 3, {"qu": 44}), (30, "砂礫", 50))
    expected = {}
    for term, share, moment in (("long", 1 / 3, 30.6), ("short", 2 / 3, 30.6 + 0.1 * 138 * 1.5)):
        width = 2 - 2 * moment / 138
        expected[f"{term}.weak_layer"] = ((138 - 18 * 0.5 * width) / (width + 2), share * 22 * 5.1)
    return solve(BLOCK, borings={"B": ground}), expected


@worked(rel=1e-4)
def loose_sand_under_a_wall():
    ground = layers((2.5, "細砂", 8, {"liquefiable": False}), (30, "砂岩", 50))
    settlement = (69 - 17 * 0.5) * (displacement(2, 6, 0) - displacement(2, 6, 2)) / (700 * 8)
    return solve(BLOCK | {"settlement": {"length": 6}}, borings={"B": ground}), {"settlement": (1000 * settlement, 25)}


@worked
def friction_that_the_clay_under_a_wall_cannot_give():
    """0.6 × 69 kN/m² is 41.4, against c = 41."""
    ground = layers((30, "粘土", 7, {"qu": 82}))
    return solve(BLOCK, borings={"B": ground}), {"friction_against_log": "unchecked"}
