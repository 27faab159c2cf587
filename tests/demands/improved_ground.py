"""Improved ground, governed in turn by the body and by the ground beneath it."""

import math

from ..support import layers, solve
from . import worked

IMPROVED = {
    "type": "improved_ground",
    "width": 2.9,
    "length": 1.7,
    "depth": 0.8,
    "bottom_depth": 3.4,
    "cohesion": 23,
    "friction_angle": 15,
    "unit_weight_below": 17.5,
    "unit_weight_above": 15.5,
    "loads": {"long": {"vertical": 430}, "short": {"vertical": 610, "moment": 95}},
}
AREA = 2.9 * 1.7
LONG, SHORT = 430 / AREA, 610 / AREA + 95 / (1.7 * 2.9**2 / 6)


def _ultimate(alpha, beta, b):
    """At 15° the table has Nc 11.0, Nγ 1.1 and Nq 3.9."""
    return alpha * 23 * 11.0 + beta * 17.5 * b * 1.1 + 15.5 * 3.4 * 3.9


def _pressures(long, short):
    return {"long.contact_pressure": (LONG, long), "short.contact_pressure": (SHORT, short)}


def _columns(count, strength):
    columns = {"form": "columns", "column_diameter": 700, "column_count": count, "skin_friction": 19}
    return solve(IMPROVED | columns | {"strength": strength})


def _on_the_ground(count, girth):
    ultimate = (count * math.pi * 0.35**2 * _ultimate(1.2, 0.3, 0.7) + girth * 19 * 2.6) / AREA
    return _columns(count, strength=2000), _pressures(ultimate / 3, 2 * ultimate / 3)


@worked
def few_columns_each_have_their_friction():
    return _on_the_ground(3, girth=3 * math.pi * 0.7)


@worked
def many_columns_have_the_friction_of_a_block():
    return _on_the_ground(6, girth=2 * (2.9 + 1.7))


@worked
def weak_columns():
    ultimate = 6 * math.pi * 0.35**2 * 450 / AREA
    return _columns(6, strength=450), _pressures(ultimate / 3, 2 * ultimate / 3)


@worked
def a_layer_that_spreads_the_load():
    item = solve(IMPROVED | {"form": "layer", "strength": 2000, "unit_weight": 18.5, "spread": 0.3})
    b, length = 1.7 + 0.6 * 2.6, 2.9 + 0.6 * 2.6
    ultimate = _ultimate(1 + 0.2 * b / length, 0.5 - 0.2 * b / length, b)
    long, short = ((share * ultimate - 18.5 * 2.6) * b * length / AREA for share in (1 / 3, 2 / 3))
    return item, _pressures(long, short)


@worked
def a_load_test():
    footing = {name: IMPROVED[name] for name in ("type", "width", "length", "depth", "loads")}
    return solve(footing | {"form": "load_test", "ultimate_pressure": 290}), _pressures(290 / 3, 580 / 3)


@worked
def a_horizontal_load_over_ground_that_liquefies():
    layer = {"form": "layer", "strength": 300, "unit_weight": 18.5, "boring": "B"}
    loads = {"long": {"vertical": 430, "horizontal": 20}, "short": {"vertical": 610, "horizontal": 70}}
    ground = layers((5, "粘土", 4), (9, "細砂", 5, {"liquefiable": True}))
    return solve(IMPROVED | layer | {"loads": loads}, borings={"B": ground}), {
        "long.horizontal_load": "unchecked",
        "short.horizontal_load": "unchecked",
        "liquefaction_settlement": "unchecked",
    }
