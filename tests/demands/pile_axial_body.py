"""A pile's axial loads against its body (告示第1113号 第8), and the least sizes of 告示第1347号."""

import math

from ..support import layers, solve
from . import worked

# So long and in such ground that the body governs.
GROUND = {"B": layers((70, "砂礫", 60))}
LOADS = {"long": {"axial": 1830, "uplift": 310}, "short": {"axial": 4470, "uplift": 940}}
PILE = {"type": "pile", "boring": "B", "method": "driven", "head_depth": 1, "tip_depth": 62, "loads": LOADS}


def ring(outer, inner):
    """In mm2."""
    return math.pi * (outer**2 - inner**2) / 4


def against(long, short, long_pull, short_pull):
    """The capacities are in N."""
    return {
        "long.bearing": (1830, long / 1000),
        "short.bearing": (4470, short / 1000),
        "long.uplift": (310, long_pull / 1000),
        "short.uplift": (940, short_pull / 1000),
    }


@worked
def a_cast_in_place_pile_whose_bars_change():
    changes = [{"depth": 9, "bars": "7-D32"}, {"depth": 20, "bars": "11-D22"}]
    body = {"fc": 24, "bars": "14-D29", "bar_grade": "SD345", "changes": changes}
    item = solve(PILE | {"method": "cast_in_place", "diameter": 900, "body": body}, borings=GROUND)
    concrete, steel = ring(900, 0), 11 * 387.1
    return item, against(24 / 4.5 * concrete, 2 * 24 / 4.5 * concrete, 215 * steel, 345 * steel) | {
        "body.main_bar_count": (6, 7),
        "body.main_bar_ratio": (0.4, 100 * steel / concrete),
    }


@worked
def a_thin_steel_pipe_with_joints():
    body = {"kind": "steel", "thickness": 9, "corrosion": 0.7, "grade": "SKK490", "joints": 3, "joint_reduction": 4}
    item = solve(PILE | {"diameter": 700, "body": body}, borings=GROUND)
    yielding = (1 - 3 * 0.04) * 325 * ring(700 - 1.4, 700 - 18)
    buckling = (0.8 + 2.5 * (9 - 0.7) / 350) * yielding
    return item, against(buckling / 1.5, buckling, buckling / 1.5, buckling) | {
        "body.pipe_thickness": (7, 9),
        "body.corrosion_allowance": (1, 0.7),
    }


@worked
def a_slender_steel_pipe():
    item = solve(PILE | {"diameter": 165.2, "body": {"kind": "steel", "thickness": 5}}, borings=GROUND)
    return item, {"body.pipe_thickness": (6, 5)}


@worked
def a_phc_pile():
    body = {"kind": "phc", "fc": 85, "thickness": 80, "prestress": 10}
    item = solve(PILE | {"diameter": 500, "body": body}, borings=GROUND)
    area = ring(500, 340)
    return item, against((24 - 10) * area, (42.5 - 10) * area, 10 * area, 10 * area)


@worked
def an_sc_pile():
    body = {"kind": "sc", "fc": 84, "thickness": 80, "pipe_thickness": 4.5, "corrosion": 1.5}
    item = solve(PILE | {"diameter": 500, "body": body}, borings=GROUND)
    concrete, pipe = ring(491, 340), ring(497, 491)
    return item, against(84 / 4 * concrete, 84 / 2 * concrete, 235 / 1.5 * pipe, 235 * pipe)


@worked
def a_pc_pile_of_the_draft():
    tendon = {"tensile_strength": 1420, "yield_strength": 1275, "initial_stress": 960}
    body = {"kind": "pc", "fc": 54, "thickness": 80, "prestress": 4.5, "tendon": tendon}
    item = solve(PILE | {"edition": "2000-draft", "diameter": 500, "body": body}, borings=GROUND)
    area = ring(500, 340)
    return item, against((54 / 4 - 4.5) * area, (54 / 2 - 4.5) * area, 4.5 * area, 4.5 * area) | {
        "body.tendon_stress": (960, 0.7 * 1420)
    }


@worked
def no_body():
    return solve(PILE | {"diameter": 500}, borings=GROUND), {"body.axial_capacity": "unchecked"}


@worked
def no_steel_to_carry_a_pull():
    item = solve(PILE | {"diameter": 500, "body": {"kind": "rc", "fc": 40, "thickness": 80}}, borings=GROUND)
    return item, {"body.long.tensile_capacity": "unchecked", "body.short.tensile_capacity": "unchecked"}


@worked
def concrete_that_is_too_weak():
    item = solve(PILE | {"diameter": 500, "body": {"kind": "rc", "fc": 39, "thickness": 80}}, borings=GROUND)
    return item, {"body.concrete_strength": "out_of_scope"}
