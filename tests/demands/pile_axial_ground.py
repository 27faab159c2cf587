"""What the notice leaves out: the tip's own soil, what lies below it, groups, open ends, negative friction."""

import math

from ..support import layers, solve
from . import worked

FIRM = {"liquefiable": False}
PHC = {"kind": "phc", "fc": 85, "prestress": 8, "thickness": 90}
PILE = {
    "type": "pile",
    "boring": "B",
    "method": "cast_in_place",
    "diameter": 1200,
    "head_depth": 2,
    "tip_depth": 14,
    "loads": {"long": {"axial": 1700}, "short": {"axial": 2900}},
}
UPPER = (12, "シルト", 6)
# Ten metres of silt with qu = 12.5 × 6, and two of gravel whose N is capped at 30.
IN_CLAY = 75 / 2 * 10 * math.pi * 1.2
FRICTION = IN_CLAY + 100 * 2 * math.pi * 1.2
WITHOUT_N = ("中砂", None, FIRM | {"friction_angle": 30})


def both(key, capacity, long=1700, short=2900):
    return {f"long.{key}": (long, capacity), f"short.{key}": (short, 2 * capacity)}


def circle(diameter):
    return math.pi * diameter**2 / 4


@worked
def a_thin_bearing_layer_over_clay():
    ground = layers(UPPER, (16.5, "砂礫", 55, FIRM), (30, "粘土", 9, {"qu": 140}))
    capacity = (6 * 70 * circle(1.2 + 2 * 2.5 * 0.3) + FRICTION) / 3
    expected = both("lower_layer", capacity) | both("bearing", capacity) | {"embedment": (1, 2)}
    return solve(PILE, borings={"B": ground}), expected


@worked
def a_thin_bearing_layer_over_loose_sand():
    ground = layers(UPPER, (16, "砂礫", 55, FIRM), (30, "細砂", 11, FIRM))
    return solve(PILE, borings={"B": ground}), both("lower_layer", (150 * 11 * circle(2.4) + FRICTION) / 3)


@worked
def a_layer_without_a_test_below_the_tip():
    weight = {"unit_weight": 18}
    ground = layers((12, "シルト", 6, weight), (24, "砂礫", 55, FIRM | weight), (30, *WITHOUT_N), water_depth=3)
    capacity = 0.1 * (18 * 24 - 9.8 * 21) * circle(1.2 + 6) + FRICTION / 3
    pile = PILE | {"loads": {"long": {"axial": 1500}, "short": {"axial": 2900}}}
    return solve(pile, borings={"B": ground}), both("untested_layer", capacity, 1500)


@worked
def a_log_that_ends_near_the_tip():
    pile = PILE | {"loads": {"long": {"axial": 600}, "short": {"axial": 900}}}
    item = solve(pile, borings={"B": layers(UPPER, (17.5, "砂礫", 55, FIRM))})
    return item, both("log_end", (6 * 12.5 * circle(1.2 + 2.1) + IN_CLAY) / 3, 600, 900)


GROUP = PILE | {"count": 9, "spacing": 2.5, "loads": {"long": {"axial": 8100}, "short": {"axial": 13500}}}
SIDE = 2 * 2.5 + 1.2
SHARE = 4 * SIDE / (9 * math.pi * 1.2)


@worked
def a_group_over_clay():
    ground = layers(UPPER, (21, "砂礫", 55, FIRM), (40, "粘土", 8))
    capacity = (6 * 50 * (SIDE + 2 * 7 * 0.3) ** 2 / 9 + SHARE * FRICTION) / 3
    return solve(GROUP, borings={"B": ground}), both("group_lower_layer", capacity, 900, 1500) | {"spacing": (2.4, 2.5)}


@worked
def a_group_over_a_layer_without_a_test():
    weight = {"unit_weight": 18}
    ground = layers((12, "シルト", 6, weight), (29, "砂礫", 55, FIRM | weight), (40, *WITHOUT_N))
    capacity = 0.1 * (18 - 9.8) * 29 * (SIDE + 9) ** 2 / 9 + SHARE * FRICTION / 3
    return solve(GROUP, borings={"B": ground}), both("group_untested_layer", capacity, 900, 1500)


@worked
def friction_piles_as_a_block():
    loads = {"long": {"axial": 25 * 300}, "short": {"axial": 25 * 500, "uplift": 25 * 200}}
    pile = PILE | {"support": "friction", "diameter": 600, "count": 25, "spacing": 1.3, "tip_depth": 22, "loads": loads}
    item = solve(pile, borings={"B": layers((50, "粘土", 8, {"unit_weight": 16}), water_depth=1)})
    around = 4 * 5.8 * 20 * 50
    return item, both("group_block", (around + 6 * 50 * 5.8**2) / 25 / 3, 300, 500) | {
        "short.group_uplift": (200, (8 / 15 * around + 5.8**2 * 6.2 * 20) / 25)
    }


@worked
def an_open_pipe():
    pile = PILE | {"method": "driven", "diameter": 800, "tip_end": "open", "body": {"kind": "steel", "thickness": 14}}
    item = solve(pile, borings={"B": layers(UPPER, (30, "砂礫", 55, FIRM))})
    n = (6 * 1.2 + 55 * 2.8) / 4
    area = circle(0.8) - circle(0.772) + 2 / (5 * 0.772) * circle(0.772)
    return item, both("open_end", (300 * n * area + FRICTION * 0.8 / 1.2) / 3)


@worked
def a_tip_above_what_liquefies():
    ground = layers(UPPER, (15.5, "砂礫", 55, FIRM), (17, "細砂", 8, {"liquefiable": True}), (30, "砂礫", 55, FIRM))
    return solve(PILE, borings={"B": ground}), {"tip_below_liquefaction": (17, 14)}


@worked
def a_tip_in_soft_clay():
    item = solve(PILE, borings={"B": layers(UPPER, (13.9, "砂礫", 55, FIRM), (30, "粘土", 3))})
    friction = IN_CLAY + (100 * 1.9 + 18.75 * 0.1) * math.pi * 1.2
    return item, both("bearing", (6 * 18.75 * circle(1.2) + friction) / 3) | {"weak_tip": "unchecked"}


@worked(rel=0.01)
def the_settlement_of_a_tip_on_sand():
    """The centre of a loaded circle on an elastic layer, 16 m deep, of E0 = 700 × 25. The product takes a square."""
    pile = PILE | {"settlement": {"limit": 40}, "loads": {"long": {"axial": 200}}}
    item = solve(pile, borings={"B": layers(UPPER, (30, "細砂", 25, FIRM))})
    slant = math.hypot(0.6, 16)
    below = 1.3 * (2 * 0.7 * (slant - 16) + 16 * (1 - 16 / slant))
    return item, {"settlement": (200 / circle(1.2) * (2 * 0.6 * 0.91 - below) / 17_500 * 1000, 40)}


SUBSIDING = {
    "B": layers((20, "粘土", 1, {"unit_weight": 15.8}), (30, "砂", 50, FIRM | {"unit_weight": 19}), water_depth=0)
}
DRAGGED = PILE | {"method": "driven", "diameter": 600, "head_depth": 0, "tip_depth": 21, "body": PHC}
DRAGGED |= {"tip_end": "closed", "tip_window": {"above": 1, "below": 1}}


@worked(rel=1e-4)
def negative_friction():
    """Drag 0.3 × 6 × 18²/2 × 0.6π = 549.7; below the neutral point 374.0; tip 300 × 50 × Ap = 4241.2."""
    item = solve(DRAGGED | {"subsidence": True}, borings=SUBSIDING)
    return item, {
        "negative_friction": (1700 + 549.7, (4241.2 + 374.0) / 1.2),
        "body.negative_friction": (1700 + 549.7, (42.5 - 8) * (circle(600) - circle(420)) / 1000),
    }


@worked
def negative_friction_where_nobody_says_how_the_ground_settles():
    girth = 0.6 * math.pi
    expected = 1700 + 0.3 * 6 * 20**2 / 2 * girth, (15_000 * circle(0.6) + 130 * girth) / 1.5
    return solve(DRAGGED, borings=SUBSIDING), {"negative_friction_at_worst": expected}


SOUND = {"B": layers(UPPER, (30, "砂礫", 55, FIRM), water_depth=2)}


@worked
def a_stub_whose_load_swings():
    pile = PILE | {"head_depth": 12, "loads": {"long": {"axial": 1000}, "short": {"axial": 3000}}}
    return solve(pile, borings=SOUND), {"short_pile": "unchecked", "implied_uplift": "unchecked"}


@worked
def inputs_that_cannot_be():
    loads = {"long": {"axial": 900, "axial_min": 950}, "short": {"axial": 800}}
    pile = PILE | {"method": "driven", "loads": loads, "tip_area": 1.16, "effective_weight": 350}
    keys = ("axial.load_order", "long.least_axial", "tip_area", "effective_weight")
    return solve(pile, borings=SOUND), dict.fromkeys(keys, "ng")


@worked
def inputs_that_hide_weak_soil():
    ground = layers((12, "粘土", 2), (30, "砂礫", 55, FIRM), spt=[{"depth": 13, "n": 20}])
    pile = PILE | {"method": "cement_milk", "tip_depth": 13, "soft_clay_n": 1, "load_test": 40_000}
    pile |= {"tip_window": {"above": 0, "below": 1}, "constants": {"tip_coefficient": 201}}
    keys = ("soft_clay_n", "tip_window", "constants", "specified_n", "push.test_result")
    return solve(pile, borings={"B": ground}), dict.fromkeys(keys, "unchecked")


@worked
def a_selected_tip_lies_below_what_liquefies():
    ground = layers((7, "砂礫", 50, FIRM), (9, "細砂", 8, {"liquefiable": True}), (30, "砂礫", 50, FIRM))
    selection = {"type": "pile_selection", "borings": "B", "method": "cast_in_place", "head_depth": 0}
    selection |= {"sizes": [{"diameter": 600}], "loads": {"long": {"axial": 300}}, "step": 1, "deepest": 12}
    return solve(selection, borings={"B": ground}), {"tip_below_liquefaction": (9, 10)}


@worked
def a_selection_reports_a_boring_that_it_does_not_print():
    loose = layers((12, "細砂", 9), (30, "砂礫", 60, FIRM), water_depth=1)
    selection = {"type": "pile_selection", "borings": ["B", "C"], "method": "cast_in_place", "head_depth": 2}
    selection |= {"sizes": [{"diameter": 1200}], "loads": {"long": {"axial": 3000}}, "shallowest": 12, "deepest": 16}
    ground = {"B": layers((12, "シルト", 3), (30, "砂礫", 50, FIRM)), "C": loose}
    return solve(selection, borings=ground), {"liquefaction.other_borings": "unchecked"}
