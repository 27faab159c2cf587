"""Spread footings: sliding, overturning, uplift, inclined loads, soundings, and inputs that do not agree."""

import math

from ..support import layers, solve
from . import worked

FOOTING = {"type": "spread_footing", "boring": "B", "width": 2.3, "length": 3.7, "depth": 1.4}
AREA = 2.3 * 3.7


def tan(degrees):
    return math.tan(math.radians(degrees))


@worked
def three_loads_on_a_submerged_footing_with_its_own_weight():
    loads = {
        "long": {"vertical": 500, "horizontal": -30, "moment": -45},
        "short": {"vertical": 700, "horizontal": 110, "moment": 90, "moment_length": 260},
    }
    own = {"self_weight": {"unit_weight": 21, "lever": 0.8}, "least_load": {"vertical": -60, "horizontal": 25}}
    item = solve(FOOTING | own | {"loads": loads}, borings={"B": layers((20, "細砂", 9), water_depth=0.9)})
    weight, buoyancy = 21 * 1.4 * AREA, 9.8 * 0.5 * AREA
    long, short, least = (column + weight - buoyancy for column in (500, 700, -60))
    phi = math.sqrt(180) + 15
    # Between 28° and 32° in the notice's table.
    share, theta = (phi - 28) / 4, math.degrees(math.atan(25 / (weight - 60)))
    b = 2.3 - 2 * 20 / (weight - 60)
    of_weight = (1 - theta / phi) ** 2 * (0.5 - 0.2 * b / 3.7) * (17 - 9.8) * b * (11.2 + 10.8 * share)
    of_depth = (1 - theta / 90) ** 2 * (17 * 1.4 - 9.8 * 0.5) * (14.7 + 8.5 * share)
    return item, {
        "long.uplift": (buoyancy, (500 + weight) / 1.2),
        "short.uplift": (buoyancy, (700 + weight) / 1.1),
        "least.uplift": (60 + buoyancy, weight / 1.1),
        "long.sliding": (30, long * tan(phi) / 1.5),
        "short.sliding": (110, short * tan(phi) / 1.2),
        "least.sliding": (25, least * tan(phi) / 1.2),
        "long.overturning": ((45 + 30 * 0.8) / long, 2.3 / 6),
        "short.overturning": (2.3 * math.hypot(90 / 2.3, (260 + 110 * 0.8) / 3.7) / short, 2.3 / 3),
        "least.overturning": (25 * 0.8 / least, 2.3 / 3),
        "least.contact_pressure": ((weight - 60) / AREA + 20 / (3.7 * 2.3**2 / 6), 2 * (of_weight + of_depth) / 3),
    }


@worked
def clay_holds_only_where_the_base_touches():
    loads = {
        "long": {"vertical": 300, "horizontal": 40},
        "short": {"vertical": 900, "horizontal": 140, "moment_length": 900},
    }
    item = solve(FOOTING | {"loads": loads}, borings={"B": layers((20, "粘土", 8), water_depth=5)})
    return item, {
        "long.sliding": (40, 0.6 * 300 / 1.5),
        "short.sliding": (140, 50 * 2.3 * 3 * (1.85 - 1) / 1.2),
        "short.overturning": (1, 3.7 / 3),
    }


@worked
def a_stated_inclination_pushes_a_circle():
    soil = {"cohesion": 6, "friction_angle": 20, "unit_weight_below": 18, "unit_weight_above": 16, "water_depth": 1}
    loads = {"long": {"pressure": 90}, "short": {"vertical": 700, "horizontal": 10, "moment": 140}}
    circle = {"type": "spread_footing", "shape": "circle", "width": 2.6, "depth": 1.4, "inclination": 7}
    area = math.pi * 1.3**2
    long, short = 90 * area - 9.8 * 0.4 * area, 700 - 9.8 * 0.4 * area
    return solve(circle | soil | {"loads": loads}), {
        "long.sliding": (90 * area * tan(7), (long * tan(20) + 6 * area) / 1.5),
        "short.sliding": (700 * tan(7), (short * tan(20) + 6 * area) / 1.2),
        "short.overturning": (140 / short, math.sqrt(area) / 3),
    }


@worked
def a_basement_that_is_given_as_a_pressure():
    table = {"type": "spread_footing", "method": "table", "ground": "hardpan", "depth": 6, "water_depth": 1.5}
    return solve(table | {"loads": {"long": {"pressure": 50}, "short": {"pressure": 65}}}), {
        "long.uplift": (9.8 * 4.5, 50 / 1.2),
        "short.uplift": (9.8 * 4.5, 65 / 1.1),
    }


def _by_table(ground, row):
    loads = {"long": {"vertical": 400, "horizontal": 20}, "short": {"vertical": 500, "horizontal": 90}}
    footing = FOOTING | {"method": "table", "ground": ground, "loads": loads}
    return solve(footing, borings={"B": layers(row, water_depth=25)})


LONG_ANGLE, SHORT_ANGLE = math.degrees(math.atan(20 / 400)), math.degrees(math.atan(90 / 500))


@worked
def inclined_loads_on_tabled_sand():
    return _by_table("dense_sand", (20, "中砂", 45)), {
        "long.inclined_pressure": (400 / AREA, 200 * (1 - LONG_ANGLE / 45) ** 2),
        "short.inclined_pressure": (500 / AREA, 400 * (1 - SHORT_ANGLE / 45) ** 2),
        "short.sliding": (90, 0.6 * 500 / 1.2),
    }


@worked
def inclined_loads_on_tabled_rock():
    return _by_table("rock", (20, "花崗岩", 60)), {
        "short.inclined_pressure": (500 / AREA, 2000 * (1 - SHORT_ANGLE / 90) ** 2),
        "short.sliding": (90, 0.5 * 500 / 1.2),
    }


@worked
def the_formula_answers_where_the_reduced_table_does_not():
    theta = SHORT_ANGLE
    of_weight = (1 - theta / 45) ** 2 * (0.5 - 0.2 * 2.3 / 3.7) * 17 * 2.3 * 93.7
    of_depth = (1 - theta / 90) ** 2 * 17 * 1.4 * 64.2
    footing = FOOTING | {"method": "table", "ground": "sand", "loads": {"short": {"vertical": 800, "horizontal": 144}}}
    item = solve(footing, borings={"B": layers((20, "中砂", 45), water_depth=25)})
    return item, {"short.inclined_pressure": (800 / AREA, 2 * (of_weight + of_depth) / 3)}


@worked
def a_mat_over_a_reading_that_sank():
    turns = {0.5: (1, 9), 1.5: (1, 40), 1.75: (0.5, 0), 8: (1, 400)}
    readings = [{"depth": depth, "load": load, "half_turns": count} for depth, (load, count) in turns.items()]
    mat = {"type": "spread_footing", "method": "sws", "sounding": "S", "width": 6, "length": 9, "depth": 0.3}
    item = solve(mat | {"loads": {"long": {"pressure": 35}, "short": {"pressure": 44}}}, soundings={"S": readings})
    spread, ultimate = 6 * 9 / (7.2 * 10.2), 5.1 * 45 * 0.5 / 2
    return item, {
        "long.sounded_layer": ((35 - 16 * 0.3) * spread, ultimate / 3),
        "short.sounded_layer": ((44 - 16 * 0.3) * spread, 2 * ultimate / 3),
        "sounded_settlement": "unchecked",
    }


@worked
def inputs_that_disagree_with_each_other():
    wrong = {
        "embedment": 2,
        "influence_depth": 0.1,
        "unit_weight_below": 30,
        "water_depth": 6,
        "self_weight": {"height": 3, "lever": 0},
        "base_friction": 0.9,
        "constants": {"Nq": 90, "uplift_safety_short": 0.9},
        "loads": {"long": {"vertical": 500}, "short": {"vertical": 100, "horizontal": 400}},
        "least_load": {"vertical": 300},
    }
    item = solve(FOOTING | wrong, borings={"B": layers((20, "盛土（砂）", 15), water_depth=5)})
    unusual = ("embedment", "influence_depth", "unit_weight", "water_level", "self_weight", "constants", "made_ground")
    flagged = dict.fromkeys((*unusual, "short_below_long", "short.friction_against_ground"), "unchecked")
    return item, flagged | {"safety_factors": "ng", "least_load": "ng"}


@worked
def a_plate_test_that_cannot_be():
    plate = {"method": "plate_load", "ground": "dense_sand", "ultimate_pressure": 400, "yield_pressure": 450}
    item = solve(FOOTING | plate | {"loads": {"long": {"vertical": 20}}}, borings={"B": layers((20, "粘土", 9))})
    return item, {"plate_test": "ng", "ground_against_log": "unchecked", "too_light": "unchecked"}
