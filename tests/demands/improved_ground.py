"""Improved ground, governed in turn by the body and by the ground beneath it."""

import math

from ..support import dry_layers as layers
from ..support import solve
from . import worked
from .beneath import displacement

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
def the_body_under_its_greatest_pressure():
    share = 6 * math.pi * 0.35**2 / AREA
    return _columns(6, strength=450), {
        "long.body_stress": (LONG / share, 150),
        "short.body_stress": (SHORT / share, 300),
    }


# Six columns of 0.6 m from 0.5 to 3.5 m, in clay of c = 10 whose unit weight is 16. Dry.
CLAY = {"B": layers((3.5, "粘土", 2, {"qu": 20}), (30, "固結粘土", 20, {"qu": 160}))}
PUSHED = {"type": "improved_ground", "boring": "B", "width": 2.4, "length": 1.6, "depth": 0.5, "bottom_depth": 3.5}
PUSHED |= {"form": "columns", "column_diameter": 600, "column_count": 6, "strength": 1500, "skin_friction": 8}
TERMS = {"long": (1 / 3, 300, 31, 18), "short": (2 / 3, 420, 70, 55)}
LOADS = {term: {"vertical": v, "horizontal": h, "moment": m} for term, (_, v, h, m) in TERMS.items()}
SLIDING = {"long": 1.5, "short": 1.2}
ECCENTRIC = {"long": 6, "short": 3}
COLUMN = math.pi * 0.09


def _front(share, push, length, height):
    """The shear and the moment that clay of c = 10 leaves for the base of a block whose top is 0.5 m deep."""
    limits = [2 * (1 + 1.4 * (0.75 + step / 2) / length) * 10 for step in range(int(2 * height))]
    left, moment = push, push * height
    for step, limit in enumerate(limits):
        if left <= 0:
            moment -= share * limit * length * (height - step / 2) ** 2 / 4
            break
        taken = min(left, share * limit * length / 2)
        left -= taken
        moment -= taken * (height - 0.25 - step / 2)
    return left, max(moment, 0)


def _edge_column(share, vertical, push, moment):
    """Its load, the length that it needs, and its eccentricity. At 0.75 m the clay gives 5.5c."""
    axial = vertical / 6 * (1 + 6 * moment / vertical / 2.4)
    shear, reaction = push * axial / vertical, share * 5.5 * 10 * 0.6
    return axial, shear / reaction / (math.sqrt(2) - 1), shear**2 / (2 * reaction) / axial


@worked
def columns_under_horizontal_load():
    expected = {}
    for term, (share, vertical, push, moment) in TERMS.items():
        axial, needed, offset = _edge_column(share, vertical, push, moment)
        elastic = axial / COLUMN + axial * offset / (math.pi * 0.6**3 / 32)
        stress = elastic if offset <= 0.075 else axial / (math.pi * (0.3 - offset) ** 2)
        eccentricity = (moment + _front(share, push, 1.6, 3)[1]) / vertical
        short, long = sorted((2.4 - 2 * eccentricity, 1.6))
        ultimate = ((1 + 0.2 * short / long) * 80 * 5.1 + 16 * 3.5) * short * long + 8.0 * 8 * 3
        expected |= {
            f"{term}.sliding": (push, 0.3 * vertical / SLIDING[term]),
            f"{term}.overturning": (moment / vertical, 2.4 / ECCENTRIC[term]),
            f"{term}.column_shear": (push / vertical * axial / COLUMN, 0.3 / SLIDING[term] * axial / COLUMN),
            f"{term}.horizontal_load": (needed, 3),
            f"{term}.column_stress": (stress, share * 1500),
            f"block.{term}.overturning": (eccentricity, 2.4 / ECCENTRIC[term]),
            f"block.{term}.bearing": (vertical, share * ultimate),
        }
    return solve(PUSHED | {"loads": LOADS}, borings=CLAY), expected


@worked
def columns_with_the_designers_allowable_stresses():
    given = {"allowable_shear": {"long": 60, "short": 120}, "allowable_tension": {"long": 0.5, "short": 130}}
    terms = {"long": (1 / 3, 300, 55, 18), "short": (2 / 3, 420, 95, 55)}
    expected = {}
    for term, (share, vertical, push, moment) in terms.items():
        axial, _, offset = _edge_column(share, vertical, push, moment)
        bending = axial * offset / (math.pi * 0.6**3 / 32)
        expected |= {
            f"{term}.sliding": (push, 0.45 * vertical / SLIDING[term]),
            f"{term}.column_shear": (4 / 3 * push / vertical * axial / COLUMN, given["allowable_shear"][term]),
            f"{term}.column_stress": (axial / COLUMN + bending, share * 1500),
            f"{term}.column_tension": (bending - axial / COLUMN, given["allowable_tension"][term]),
        }
    loads = {term: {"vertical": v, "horizontal": h, "moment": m} for term, (_, v, h, m) in terms.items()}
    return solve(PUSHED | given | {"base_friction": 0.45, "loads": loads}, borings=CLAY), expected


@worked
def one_row_of_columns_in_sand_takes_the_moment_itself():
    """N = 5 gives φ = 25°. At 0.75 m, σ′ is 17 × 0.75."""
    ground = {"B": layers((3.5, "砂", 5), (30, "砂礫", 50))}
    loads = {"short": {"vertical": 300, "horizontal": 40, "moment": 9}}
    reaction = 2 / 3 * 3 * math.tan(math.radians(57.5)) ** 2 * 17 * 0.75 * 0.6
    offset = 9 / 300 + 8**2 / (2 * reaction) / 60
    item = solve(PUSHED | {"width": 0.8, "length": 8, "column_count": 5, "loads": loads}, borings=ground)
    return item, {
        "short.horizontal_load": (8 * (1 + math.sqrt(2)) / reaction, 3),
        "short.column_stress": (60 / COLUMN * (1 + 8 * offset / 0.6), 1000),
    }


SLAB = {key: PUSHED[key] for key in ("type", "boring", "width", "length", "depth")}
SLAB |= {"form": "layer", "bottom_depth": 1.5, "strength": 900, "unit_weight": 18, "spread": 0.4}


@worked
def a_layer_under_horizontal_load_on_clay():
    """The layer is 3.2 by 2.4 m and 1 m thick, on clay of c = 30."""
    ground = {"B": layers((1.5, "粘土", 2, {"qu": 20}), (30, "シルト", 5, {"qu": 60}))}
    shear = {"long": 70, "short": 140}
    expected = {}
    for term, (share, vertical, push, moment) in TERMS.items():
        peak = vertical / 3.84 * (1 + 6 * moment / vertical / 2.4)
        below = share * ((1 + 0.2 * 2.4 / 3.2) * 30 * 5.1 + 16 * 1.5) - 18
        left, at_base = _front(share, push, 2.4, 1)
        width = 3.2 - 2 * (moment + at_base) / vertical
        ratio = min(width, 2.4) / max(width, 2.4)
        expected |= {
            f"{term}.horizontal_load": (1.5 * push / vertical * peak, shear[term]),
            f"{term}.punching": ((peak - below) * 3.84 / 8, shear[term]),
            f"block.{term}.bearing": (vertical, (share * ((1 + 0.2 * ratio) * 30 * 5.1 + 24) - 18) * width * 2.4),
            f"block.{term}.sliding": (left, min(30 * 3.2 * 2.4, 0.6 * vertical) / SLIDING[term]),
        }
    return solve(SLAB | {"allowable_shear": shear, "loads": LOADS}, borings=ground), expected


@worked
def an_inclined_load_on_the_sand_under_a_layer():
    """Sand of φ = 25° in front gives Kp − Ka. That beneath has φ = 28°, Nγ 11.2 and Nq 14.7."""
    ground = {"B": layers((1.5, "砂", 5), (30, "細砂", 9, {"friction_angle": 28}))}
    net = math.tan(math.radians(57.5)) ** 2 - math.tan(math.radians(32.5)) ** 2
    forces = [2 / 3 * net * 17 * depth * 2.4 / 2 for depth in (0.75, 1.25)]
    left = 110 - sum(forces)
    width = 3.2 - 2 * (110 - 0.75 * forces[0] - 0.25 * forces[1]) / 420
    theta = math.degrees(math.atan(left / 420))
    weight = (1 - theta / 28) ** 2 * (0.5 - 0.2 * 2.4 / width) * 17 * 2.4 * 11.2
    stress = 2 / 3 * (weight + (1 - theta / 90) ** 2 * 17 * 1.5 * 14.7)
    return solve(SLAB | {"loads": {"short": {"vertical": 420, "horizontal": 110}}}, borings=ground), {
        "block.short.bearing": (420, (stress - 18) * width * 2.4),
        "block.short.sliding": (left, math.tan(math.radians(28)) * 420 / 1.2),
    }


@worked
def a_footing_under_water():
    loads = {"long": {"vertical": 300}, "short": {"pressure": 90}}
    item = solve(PUSHED | {"water_depth": 0.1, "loads": loads}, borings=CLAY)
    return item, {"long.uplift": (9.8 * 0.4 * 3.84, 300 / 1.2), "short.uplift": (9.8 * 0.4, 90 / 1.1)}


@worked
def the_ground_under_a_block():
    """Clay of c = 80 starts at the tips. The footing took the place of 8 kN/m² of soil."""
    loads = {"long": {"vertical": 300}, "short": {"vertical": 420}}
    net = (1 + 0.2 * 1.6 / 2.4) * 80 * 5.1
    item = solve(PUSHED | {"skin_friction": 0, "loads": loads}, borings=CLAY)
    return item, {"long.weak_layer": (300 / 3.84 - 8, net / 3), "short.weak_layer": (420 / 3.84 - 8, 2 * net / 3)}


@worked
def columns_that_the_log_and_the_footing_contradict():
    ground = layers((1.5, "腐植土", 1), (3, "細砂", 5, {"liquefiable": True}), (30, "砂礫", 50))
    changes = {"column_count": 12, "skin_friction": 90, "loads": {"long": {"vertical": 300}, "short": {"pressure": 78}}}
    flagged = ("columns_fit", "friction_against_log", "organic_soil", "liquefied_columns", "short_below_long")
    return solve(PUSHED | changes, borings={"B": ground}), dict.fromkeys(flagged, "unchecked")


@worked
def a_layer_without_loads_that_spreads_too_far():
    return solve(SLAB | {"spread": 0.51}, borings=CLAY), {"spread": "unchecked", "sliding.no_load": "unchecked"}


@worked
def what_a_load_test_does_not_show():
    footing = {name: IMPROVED[name] for name in ("type", "width", "length", "depth")}
    flagged = ["short.horizontal_load", "short.unknown_body"]
    flagged += [f"{topic}.improved_depth" for topic in ("weak_layer", "settlement", "liquefaction")]
    item = solve(footing | {"form": "load_test", "ultimate_pressure": 290, "loads": LOADS})
    return item, dict.fromkeys(flagged, "unchecked")


@worked(rel=1e-4)
def the_settlement_of_loose_sand_under_a_block():
    ground = layers((3.5, "粘土", 2), (5.5, "細砂", 8, {"liquefiable": False}), (30, "砂岩", 50))
    item = solve(PUSHED | {"skin_friction": 0, "loads": {"long": {"vertical": 450}}}, borings={"B": ground})
    settlement = (450 / 3.84 - 8) * (displacement(2.4, 1.6, 0) - displacement(2.4, 1.6, 2)) / (700 * 8)
    return item, {"settlement": (1000 * settlement, 25)}
