"""A ground anchor's pull: 告示第1113号 第7."""

from ..support import solve
from . import worked

ANCHOR = {"type": "ground_anchor", "ultimate_uplift": 870, "loads": {"long": 215, "short": 610}}


@worked
def the_ground_governs():
    return solve(ANCHOR), {
        "long.uplift": (215, 870 / 3),
        "short.uplift": (610, 2 * 870 / 3),
        "body.long.tensile_capacity": "unchecked",
        "body.short.tensile_capacity": "unchecked",
        "long.block_uplift": "unchecked",
    }


@worked
def the_body_governs():
    item = solve(ANCHOR | {"body_capacity": {"long": 205, "short": 530}})
    return item, {
        "long.uplift": (215, 205),
        "short.uplift": (610, 530),
        "body.long.tensile_capacity": (215, 205),
        "body.short.tensile_capacity": (610, 530),
    }


@worked
def the_soil_comes_out_with_it():
    item = solve(ANCHOR | {"block_resistance": {"long": 190, "short": 640}})
    return item, {"long.block_uplift": (215, 190), "short.block_uplift": (610, 640)}


@worked
def a_short_term_pull_below_the_long_term_one():
    return solve(ANCHOR | {"loads": {"long": 215, "short": 214}}), {"short_below_long": "unchecked"}
