"""A pile's axial loads against the ground: 告示第1113号 第5 and 第6."""

import math

from ..support import layers, solve
from . import worked

GROUND = {"B": layers((4.5, "細砂", 13), (9, "粘土", 7), (11, "粘土", 12, {"qu": 230}), (30, "砂礫", 47))}
LOADS = {"long": {"axial": 2310, "uplift": 170}, "short": {"axial": 5130, "uplift": 1490}}
PILE = {"type": "pile", "boring": "B", "head_depth": 1.5, "tip_depth": 12.2, "count": 3, "loads": LOADS}
# Below a head at 1.5 m: sand of N = 13, clay of qu = 12.5 × 7, and clay whose qu is capped at 200.
UPPER_SAND = 13 * 3
CLAY = 12.5 * 7 * 4.5 + 200 * 2


def against(long, short, long_pull, short_pull):
    """Three piles share `LOADS`."""
    return {
        "long.bearing": (770, long),
        "short.bearing": (1710, short),
        "long.uplift": (170 / 3, long_pull),
        "short.uplift": (1490 / 3, short_pull),
    }


@worked
def a_driven_pile():
    item = solve(PILE | {"method": "driven", "diameter": 450, "effective_weight": 23}, borings=GROUND)
    n = (12 * 0.6 + 47 * 1.65) / 2.25  # from 4 D above the tip, at 10.4 m, to 1 D below it
    friction = (10 / 3 * (UPPER_SAND + 30 * 1.2) + CLAY / 2) * math.pi * 0.45
    long = 300 / 3 * n * math.pi * 0.45**2 / 4 + friction / 3
    return item, against(long, 2 * long, 4 / 15 * friction + 23, 8 / 15 * friction + 23)


@worked
def a_tested_pile():
    tests = {"load_test": 2520, "pull_test": 660, "effective_weight": 23}
    item = solve(PILE | {"method": "cement_milk", "diameter": 450} | tests, borings=GROUND)
    return item, against(2520 / 3, 2 * 2520 / 3, 660 / 3 + 23, 2 * 660 / 3 + 23)


METHOD = {
    "name": "架空の工法",
    "sand": {"alpha": 280, "kappa": 55, "n_min": 10, "n_max": 45},
    "beta": 1.7,
    "gamma": 0.3,
    "lambda": 1.1,
    "mu": 0.2,
    "sand_n": {"min": 4, "max": 26},
    "clay_qu": {"min": 40, "max": 180},
    "wing_efficiency": 0.6,
    "tip_window": {"above": 2, "below": 1.5},
    "uplift_window": {"above": 3, "below": 0},
    "frictionless_tip": 0.5,
    "sizes": [{"diameter": 300, "wings": [700]}],
}


@worked
def a_certified_pile():
    pile = PILE | {"method": "own", "diameter": 300, "wing_diameter": 700, "effective_weight": 9}
    item = solve(pile, borings=GROUND, methods={"own": METHOD})
    area = math.pi / 4 * (0.3**2 + 0.6 * (0.7**2 - 0.3**2))
    n_pushed = (12 * 0.2 + 45 * 2.25) / 2.45  # 10.8 to 13.25 m
    n_pulled = (12 * 0.9 + 45 * 1.2) / 2.1  # 10.1 to 12.2 m
    sand = UPPER_SAND + 26 * 0.85  # down to half a wing above the tip
    clay = 12.5 * 7 * 4.5 + 180 * 2
    push = 280 * n_pushed * area + (1.7 * sand + 0.3 * clay) * math.pi * 0.3
    pull = 55 * n_pulled * area + (1.1 * sand + 0.2 * clay) * math.pi * 0.3
    return item, against(push / 3, 2 * push / 3, pull / 3 + 9, 2 * pull / 3 + 9)


@worked
def a_size_that_the_method_lacks():
    pile = PILE | {"method": "own", "diameter": 300, "wing_diameter": 750}
    return solve(pile, borings=GROUND, methods={"own": METHOD}), {"method_scope": "out_of_scope"}


SELECTION = {
    "type": "pile_selection",
    "borings": "B",
    "method": "cast_in_place",
    "head_depth": 1.5,
    "count": 3,
    "loads": LOADS,
}


@worked
def the_shortest_pile_that_carries_its_loads():
    sizes = [{"diameter": 700, "body": {"fc": 24, "bars": "9-D22", "bar_grade": "SD345"}}]
    item = solve(SELECTION | {"sizes": sizes}, borings=GROUND)

    # The gravel starts at 11 m, and 12 m is the first tip that is a diameter into it.
    friction = (10 / 3 * (UPPER_SAND + 30) + CLAY / 2) * math.pi * 0.7
    long = 150 / 3 * 47 * math.pi * 0.7**2 / 4 + friction / 3
    assert item.values["tip_depth"].value == 12
    return item, against(long, 2 * long, 4 / 15 * friction, 8 / 15 * friction) | {
        "embedment": (0.7, 1),
        "body.main_bar_count": (6, 9),
        "body.main_bar_ratio": (0.4, 100 * 9 * 387.1 / (math.pi * 350**2)),
    }


@worked
def the_shortest_steel_pile():
    sizes = [{"diameter": 650, "body": {"kind": "steel", "thickness": 9}}]
    item = solve(SELECTION | {"method": "driven", "sizes": sizes}, borings=GROUND)

    # Taken as open, it has only 1554 kN short-term at 12 m. Five bores into the gravel would plug it.
    assert item.values["tip_depth"].value == 12.5
    n = (12 * 1.1 + 47 * 2.15) / 3.25
    area = math.pi / 4 * (0.65**2 - (1 - 1.5 / (5 * 0.632)) * 0.632**2)
    friction = (10 / 3 * (UPPER_SAND + 30 * 1.5) + CLAY / 2) * math.pi * 0.65
    long = 100 * n * area + friction / 3
    return item, {"body.pipe_thickness": (6.5, 9), "long.open_end": (770, long), "short.open_end": (1710, 2 * long)}


@worked
def no_pile_carries_the_loads():
    return solve(SELECTION | {"sizes": [{"diameter": 100}], "step": 5}, borings=GROUND), {"selection": "ng"}
