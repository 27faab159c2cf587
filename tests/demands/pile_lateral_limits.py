"""Where a pile's elastic analysis ends: the soil's limit, buckling, and inputs that disagree. In kN and m."""

import math

from ..support import layers, project, results, solve
from . import worked
from .pile_lateral import UNYIELDING, Compressed

ALONE = {"type": "pile_lateral", "diameter": 800, "flexural_rigidity": 4.3e5, "boring": "B", "tip_depth": 6}
PILE = {"type": "pile", "boring": "B", "method": "driven", "diameter": 800, "head_depth": 0, "tip_depth": 6}


def passive(angle):
    sine = math.sin(math.radians(angle))
    return (1 + sine) / (1 - sine)


def in_sand(angle, weight, top, bottom, width=0.8):
    """∫ 3 Kp γ z B dz."""
    return 1.5 * passive(angle) * weight * width * (bottom**2 - top**2)


@worked
def a_fixed_head_in_sand_with_water():
    ground = layers((20, "砂", 11, {"unit_weight": 18, "liquefiable": False}), water_depth=2.5)
    angle = math.sqrt(220) + 15
    submerged = in_sand(angle, 8.2, 0, 3.5) + 3 * passive(angle) * 18 * 2.5 * 0.8 * 3.5
    ultimate = in_sand(angle, 18, 1, 2.5) + submerged
    item = solve(ALONE | {"force": 230, "head_depth": 1}, borings={"B": ground})
    return item, {"lateral_resistance": (230, ultimate / 1.5)}


@worked(rel=0.01)
def a_free_head_in_dense_sand():
    """The moments about the head balance at a depth of L/∛2. The estimate of φ stops at 40°."""
    ground = layers((20, "砂", 45, {"unit_weight": 19}), water_depth=20)
    centre = 6 / 2 ** (1 / 3)
    ultimate = in_sand(40, 19, 0, centre) - in_sand(40, 19, centre, 6)
    item = solve(ALONE | {"force": 310, "head": "free"}, borings={"B": ground})
    return item, {"lateral_resistance": (310, ultimate / 1.5)}


@worked
def both_terms_in_clay():
    """From 2 cu at the surface to 9 cu at 2.5 diameters, where the layers part."""
    ground = layers((2, "粘土", 4), (20, "シルト", 9, {"qu": 70}))
    ultimate = 0.8 * (25 * (2 + 9) / 2 * 2 + 35 * 9 * 4)
    loads = {"long": {"horizontal": 70}, "short": {"horizontal": 190}}
    item = solve(PILE | {"lateral": {"flexural_rigidity": 4.3e5}, "loads": loads}, borings={"B": ground})
    return item, {"long.lateral_resistance": (70, ultimate / 3), "short.lateral_resistance": (190, ultimate / 1.5)}


LIQUEFYING = layers((60, "砂", 20, {"unit_weight": 19.8, "friction_angle": 33, "liquefiable": True}), water_depth=0)


def before_and_after(item, prefix):
    """An endless fixed pile, whose soil keeps 0.3 of its springs and of its strength."""
    ultimate = in_sand(33, 10, 5, 45)
    displacement = 1000 * 110 / (4 * 4.3e5 * (0.8 * 2e4 / (4 * 4.3e5)) ** 0.75)
    return solve(item, borings={"B": LIQUEFYING}), {
        f"{prefix}before_liquefaction.lateral_resistance": (110, ultimate / 1.5),
        f"{prefix}liquefied_resistance": (110, 0.3 * ultimate / 1.5),
        f"{prefix}before_liquefaction.head_displacement": (displacement, 50),
        f"{prefix}head_displacement": (displacement / 0.3**0.75, 50),
    }


HELD = {"springs": [{"bottom": 45, "kh": 2e4}], "liquefaction_factor": 0.3, "flexural_rigidity": 4.3e5}
DEEP = {"head_depth": 5, "tip_depth": 45}


@worked
def an_analysis_before_and_after_liquefaction():
    item, expected = before_and_after(ALONE | HELD | DEEP | {"force": 110}, "")
    return item, expected | {"short.buckling": "unchecked"}


@worked
def a_pile_before_and_after_liquefaction():
    return before_and_after(PILE | DEEP | {"lateral": HELD, "loads": {"short": {"horizontal": 110}}}, "short.")


def yielded(force, limit, spring, rigidity):
    """A free head. The soil gives `limit` per length down to where the endless beam below it needs no more."""
    beta = (spring / (4 * rigidity)) ** 0.25
    depth = (2 * beta * force - limit) / (beta * limit)
    shear, moment = force - limit * depth, force * depth - limit * depth**2 / 2
    assert math.isclose(2 * beta * (shear + beta * moment), limit)
    turn = 2 * beta**2 * (shear + 2 * beta * moment) / spring
    return limit / spring + turn * depth + (force * depth**3 / 3 - limit * depth**4 / 8) / rigidity


YIELDING = {"type": "pile_lateral", "diameter": 500, "flexural_rigidity": 1e5, "head": "free"}
YIELDING |= {"springs": [{"bottom": 30, "kh": 3e4, "limit": 120}]}


@worked(rel=0.01)
def soil_that_yields():
    return solve(YIELDING | {"force": 170}), {"head_displacement": (1000 * yielded(170, 60, 1.5e4, 1e5), 50)}


@worked
def soil_that_gives_way():
    item = solve(YIELDING | {"force": 170, "tip_depth": 3})
    return item, {"yielded_response": "unchecked", "head_displacement": "unchecked"}


def sway_load(rigidity, spring, projection):
    """The least compression at which the closed form of a free head has no equilibrium, by bisection."""
    low, high = 1e-6, min(math.pi**2 * rigidity / (4 * projection**2), math.sqrt(spring * rigidity))
    for _ in range(50):
        middle = (low + high) / 2
        pile = Compressed(1, middle, spring=spring, rigidity=rigidity, fixity=0, projection=projection)
        low, high = (middle, high) if pile.displacement > 0 else (low, middle)
    return low


def steel_pipe(projection, **loads):
    lateral = {"head": "free", "projection": projection, "springs": [{"bottom": 30, "kh": 2e4, "limit": UNYIELDING}]}
    item = PILE | {"diameter": 300, "tip_depth": 30, "body": {"kind": "steel", "thickness": 10}, "lateral": lateral}
    return solve(item | {"loads": loads}, borings={"B": layers((40, "砂", 20), water_depth=40)})


PIPE_RIGIDITY = 2.05e8 * math.pi * (0.298**4 - 0.28**4) / 64


@worked(rel=1e-4)
def a_slender_pipe_buckles_elastically():
    load = sway_load(PIPE_RIGIDITY, 6000, 6)
    item = steel_pipe(6, long={"axial": 210}, short={"axial": 900, "horizontal": 2})
    return item, {"long.buckling": (210, load / 3), "short.buckling": (900, load / 1.5), "short.second_order": "ng"}


@worked(rel=1e-4)
def a_stocky_pipe_yields_first():
    squash = (0.8 + 2.5 * 9 / 150) * 235e3 * math.pi * (0.298**2 - 0.28**2) / 4
    x = 0.6 * squash / sway_load(PIPE_RIGIDITY, 6000, 1)
    long = squash * (1 - 0.4 * x) / (1.5 + x / 1.5)
    item = steel_pipe(1, long={"axial": 910}, short={"axial": 1730})
    return item, {"long.buckling": (910, long), "short.buckling": (1730, 1.5 * long)}


@worked(rel=1e-4)
def an_analysis_with_an_axial_force():
    item = YIELDING | {"force": 20, "projection": 2, "axial": 1400}
    pile = Compressed(20, 1400, spring=1.5e4, rigidity=1e5, fixity=0, projection=2)
    return solve(item), {
        "short.buckling": (1400, sway_load(1e5, 1.5e4, 2) / 1.5),
        "head_displacement": (1000 * pile.displacement, 50),
    }


@worked(rel=1e-4)
def a_slender_pile_with_no_lateral_input():
    """Its head is free, and Ec is estimated from Fc."""
    body = {"kind": "phc", "fc": 80, "thickness": 60, "prestress": 4}
    item = PILE | {"diameter": 300, "tip_depth": 40, "body": body, "loads": {"long": {"axial": 600}}}
    rigidity = 3.35e7 * (23 / 24) ** 2 * (80 / 60) ** (1 / 3) * math.pi * (0.3**4 - 0.18**4) / 64
    load = math.sqrt(60 * 700 * 30**-0.75 * 0.3 * rigidity)
    item = solve(item, borings={"B": layers((38, "粘土", 1), (50, "砂礫", 60))})
    return item, {"long.buckling": (600, load / 3), "short.buckling": (600, load / 1.5)}


@worked
def an_analysis_at_odds_with_itself():
    item = ALONE | {"force": 10, "flexural_rigidity": 4.13e6, "springs": [{"bottom": 6, "kh": 2.6e4}]}
    item |= {"constants": {"lateral_safety_short": 0.99}}
    return solve(item, borings={"B": layers((20, "粘土", 4))}), {
        "flexural_rigidity": "ng",
        "springs_against_log": "unchecked",
        "safety_factor": "ng",
    }


@worked
def a_pile_at_odds_with_itself():
    lateral = {"young_modulus": 205_000, "group": "G", "number": 3, "liquefaction_factor": 0.9}
    body = {"fc": 24, "bars": "12-D25", "bar_depth": 120, "hoops": "U10.7@100"}
    item = PILE | {"id": "P", "method": "cast_in_place", "tip_depth": 20, "count": 4, "body": body, "lateral": lateral}
    item |= {"loads": {"long": {"horizontal": 400}, "short": {"axial_min": 800}}}
    item |= {"ultimate": {"formula": "arakawa", "axial": 201}}
    ground = layers((6, "砂", 6, {"fines": 5}), (30, "砂礫", 60, {"liquefiable": False}), water_depth=1)
    others = {"id": "G", "type": "pile_group", "force": 297}, {"id": "L", "type": "liquefaction", "boring": "B"}
    return results(project(item, others[0], others[1] | {"acceleration": 2}, borings={"B": ground})).items[0], {
        "young_modulus": "unchecked",
        "liquefaction_factor": "unchecked",
        "horizontal_order": "unchecked",
        "ultimate_axial_input": "unchecked",
        "number_of_piles": "ng",
    }


@worked
def no_body_to_check():
    item = PILE | {"lateral": {"flexural_rigidity": 4.3e5}, "loads": {"short": {"horizontal": 9}}}
    item = solve(item, borings={"B": layers((20, "粘土", 4))})
    return item, dict.fromkeys(("body_shear", "body_details", "buckling"), "unchecked")


@worked
def no_short_term_load():
    item = solve(PILE | {"loads": {"long": {"axial": 90}}}, borings={"B": layers((20, "粘土", 4))})
    return item, dict.fromkeys(("short.body_bending", "short.body_shear", "unknown_uplift"), "unchecked")
