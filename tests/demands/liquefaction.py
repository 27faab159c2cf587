"""The least FL and the index PL, in a log of three layers."""

import math

from ..support import layers, project, results, solve
from . import worked


def _safety(z, n, increment, total):
    effective = total - 9.8 * (z - 1.7)
    root = 16 * math.sqrt(n * math.sqrt(100 / effective) + increment)
    load = 0.1 * (7.2 - 1) * (2.6 / 9.8) * (total / effective) * (1 - 0.015 * z)
    return 0.45 * 0.57 * (root / 100 + (root / 80) ** 14) / load


@worked
def two_sands_and_one_without_a_test():
    ground = layers(
        (5.6, "細砂", None, {"unit_weight": 17.5, "fines": 8}),
        (8.4, "シルト質砂", None, {"unit_weight": 18.5, "fines": 26}),
        (11, "砂礫", None, {"friction_angle": 35}),
        water_depth=1.7,
        spt=[{"depth": 2.15, "n": 5}, {"depth": 4.15, "n": 4}, {"depth": 7.15, "n": 6}],
    )
    shaking = {"acceleration": [3.5, 2.6], "design_acceleration": 2.6, "magnitude": 7.2}
    item = solve({"type": "liquefaction", "boring": "B", "pl_limit": 12} | shaking, borings={"B": ground})
    upper = _safety(2.3, 5, 3.6, 17.5 * 2.3)
    middle = _safety(4.3, 4, 3.6, 17.5 * 4.3)
    lower = _safety(7.3, 6, 8.6, 17.5 * 5.6 + 18.5 * 1.7)
    index = (1 - upper) * 8.85 * (3.3 - 1.7) + (1 - middle) * 7.85 * (5.6 - 3.3) + (1 - lower) * 6.35 * (8.4 - 5.6)
    return item, {"safety_factor": (1, middle), "liquefaction_index": (index, 12), "untested_layers": "unchecked"}


ITEM = {"type": "liquefaction", "boring": "B", "acceleration": 2}


@worked
def the_displacement_of_two_loose_metres():
    """At 2.5 m, Na = 2√(100/30.3) = 3.6 and L = 0.19: 8 %. At 3.5 m, Na = 5√(100/38.5) = 8.1 and L = 0.21: 4 %."""
    sand = {"unit_weight": 18, "fines": 3}
    rows = (2, "粘土", 4, {"unit_weight": 18}), (3, "細砂", 2, sand), (4, "中砂", 5, sand), (25, "泥岩", 60)
    item = solve(ITEM | {"dcy_limit": 10}, borings={"B": layers(*rows, water_depth=1)})
    return item, {"surface_displacement": (8 + 4, 10), "lateral_spreading": "unchecked"}


@worked
def an_assessment_in_which_everything_is_doubtful():
    ground = layers(
        (4, "砂質シルト", 0),
        (6, "細砂", 2, {"fines": 3, "liquefiable": False}),
        (8, "中砂", 40, {"fines": 3, "unit_weight": 25}),
        (12, "粗砂", 8),
        (14, "微細砂", 2, {"fines": 3}),
        water_depth=0.5,
        spt=[{"depth": 7, "n": 2}],
    )
    item = ITEM | {"id": "L", "acceleration": 1.4, "magnitude": 7.4, "water_depth": 1, "assumed_fines": 35}
    first, _ = results(project(item, item | {"id": "M"}, borings={"B": ground})).items
    keys = (
        *("low_acceleration", "low_magnitude", "deep_water", "unit_weight", "assumed_fines", "specified_above_tests"),
        *("untested_silt", "assessed_twice", "liquefaction_waived", "unexplored_depths"),
    )
    return first, dict.fromkeys(keys, "unchecked")


@worked
def a_pile_in_loose_sand_that_nobody_assessed():
    pile = {"type": "pile", "boring": "B", "method": "driven", "diameter": 500, "head_depth": 1, "tip_depth": 10}
    item = solve(pile, borings={"B": layers((25, "細砂", 8), water_depth=1)})
    return item, {"liquefaction_not_assessed": "unchecked"}
