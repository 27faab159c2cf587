"""The least FL and the index PL, in a log of three layers."""

import math

from ..support import layers, solve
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
        (11, "砂礫", None),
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
