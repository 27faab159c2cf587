"""A jetty's pile, by 道路土工 仮設構造物工指針. Forces are in kN, and sections in mm, cm² and cm⁴."""

import math

from ..support import layers, solve
from . import worked


def characteristic(stiffness, width, rigidity):
    """In uniform ground, kH = αE0/0.3 (√(D/β)/0.3)^(-3/4) and β⁴ = kH D/4EI solve for β in closed form."""
    return (stiffness * 0.3**-0.25 * width**0.625 / (4 * rigidity)) ** (8 / 29)


def fixed_head(force, beta, height, rigidity):
    """The head's moment, and its displacement in mm."""
    reach = 1 + beta * height
    return force * reach / (2 * beta), 1000 * force * (reach**3 + 2) / (12 * rigidity * beta**3)


def free_head(force, beta, height, rigidity):
    """The greatest moment in the ground, and the head's displacement in mm."""
    shape = 1 + 2 * beta * height
    moment = force / (2 * beta) * math.sqrt(shape**2 + 1) * math.exp(-math.atan(1 / shape))
    return moment, 1000 * force * ((1 + beta * height) ** 3 + 0.5) / (3 * rigidity * beta**3)


# H-350x350x12x19: A = 171.9, Ix = 39,800 and Iy = 13,600.
PILE = {
    "type": "jetty_pile",
    "boring": "B",
    "driving": "vibro",
    "section": "H-350x350",
    "tip_depth": 11,
    "projection": 3.4,
    "axial": 410,
    "force": 27,
    "displacement_limit": 45,
}
GROUND = {"B": layers((6, "砂", 12), (10.2, "粘土", 7), (20, "砂礫", 34))}
RIGIDITY = 2e8 * 39_800e-8
BETA = characteristic(2800 * 12, 0.35, RIGIDITY)
FREE_LENGTH = 3.4 + 1 / BETA
COMPRESSION = 410e3 / 171.9e2
MODULUS = 39_800e4 / 175


@worked
def a_braced_pile():
    tip_n = (34 + (7 * 1.2 + 34 * 0.8) / 2) / 2
    ultimate = 200 * tip_n * 0.35**2 + 1.4 * 0.9 * (2 * 12 * 6 + 10 * 7 * 4.2 + 2 * 34 * 0.8)
    moment, displacement = fixed_head(27, BETA, 3.4, RIGIDITY)
    bending = moment * 1e6 / MODULUS
    allowable_compression = 1.5 * (140 - 0.82 * (100 * FREE_LENGTH / math.sqrt(13_600 / 171.9) - 18))
    allowable_bending = 1.5 * (140 - 2.4 * (FREE_LENGTH / 0.35 - 4.5))
    euler = 1_200_000 / (100 * FREE_LENGTH / math.sqrt(39_800 / 171.9)) ** 2
    amplified = bending / (1 - COMPRESSION / euler)
    return solve(PILE | {"braced": True, "safety_factor": 2.5}, borings=GROUND), {
        "pile.bearing_capacity": (410, ultimate / 2.5),
        "pile.head_displacement": (displacement, 45),
        "pile.stability": (COMPRESSION / allowable_compression + amplified / allowable_bending, 1),
        "pile.edge_stress": (COMPRESSION + amplified, 210),
        "pile.shear_stress": (27e3 / (12 * (350 - 2 * 19)), 120),
    }


@worked
def an_unbraced_pile_of_sm490_buckles_over_twice_its_length():
    moment, displacement = free_head(27, BETA, 3.4, RIGIDITY)
    allowable_compression = 1.5 * 1_200_000 / (5000 + (200 * FREE_LENGTH) ** 2 * 171.9 / 13_600)
    allowable_bending = 1.5 * (185 - 3.8 * (FREE_LENGTH / 0.35 - 4))
    euler = 1_200_000 / ((200 * FREE_LENGTH) ** 2 * 171.9 / 39_800)
    amplified = moment * 1e6 / MODULUS / (1 - COMPRESSION / euler)
    return solve(PILE | {"grade": "SM490", "units": "kN"}, borings=GROUND), {
        "pile.head_displacement": (displacement, 45),
        "pile.stability": (COMPRESSION / allowable_compression + amplified / allowable_bending, 1),
        "pile.edge_stress": (COMPRESSION + amplified, 280),
    }


@worked
def a_pile_beyond_its_euler_stress():
    euler = 1_200_000 / (3600**2 * 171.9 / 39_800)
    return solve(PILE | {"buckling_length": 36}, borings=GROUND), {"pile.euler_stress": (COMPRESSION, euler)}


@worked
def a_pile_too_tall_for_its_flanges():
    return solve(PILE | {"projection": 9, "braced": True}, borings=GROUND), {"pile.stability": "out_of_scope"}


@worked
def a_pile_with_inputs_left_out():
    return solve(PILE | {"axial": None, "displacement_limit": None}, borings=GROUND), {
        "pile.bearing_capacity": "unchecked",
        "pile.head_displacement": "unchecked",
        "pile.stability": "unchecked",
    }


@worked
def a_tip_just_above_soft_clay():
    """Clay of N = 2 has c = 12.5, and lies 0.5 m below the tip."""
    ground = {"B": layers((6, "砂", 12), (11.5, "砂礫", 34), (20, "粘土", 2))}
    tip = 6 * 12.5 * (1 + 2 * 0.5 / 0.35 * 0.3) ** 2
    ultimate = tip * 0.35**2 + 1.4 * 0.9 * (2 * 12 * 6 + 2 * 34 * 5)
    return solve(PILE, borings=ground), {"pile.weak_layer": (410, ultimate / 2), "pile.settlement": "unchecked"}


@worked
def a_tip_just_above_loose_sand():
    ground = {"B": layers((11.2, "砂礫", 34), (20, "砂", 6))}
    tip = 200 * 6 * (1 + 2 * 0.2 / 0.35 * 0.5) ** 2
    ultimate = tip * 0.35**2 + 1.4 * 0.9 * 2 * 34 * 11
    return solve(PILE | {"spread": 0.5}, borings=ground), {"pile.weak_layer": (410, ultimate / 2)}


@worked
def a_pile_through_deep_mud_and_loose_sand_to_the_end_of_its_log():
    ground = {"B": layers((15, "粘土", 2), (17, "砂", 5, {"liquefiable": True}), (20, "砂礫", 50))}
    flagged = ("pile.negative_friction", "pile.liquefaction", "pile.unknown_ground", "pile.settlement")
    return solve(PILE | {"tip_depth": 18.7}, borings=ground), dict.fromkeys(flagged, "unchecked")


@worked
def a_stub_with_inputs_that_its_section_cannot_give():
    changes = {"tip_depth": 3, "tip_area": 0.13, "perimeter": 2.25, "width": 0.37, "flexural_rigidity": 84_000}
    changes |= {"safety_factor": 1.9, "buckling_length": 5}
    flagged = ["soil_resistance", "safety_factor", "buckling_length"]
    flagged += [f"{field}.beyond_section" for field in ("tip_area", "perimeter", "width", "flexural_rigidity")]
    return solve(PILE | changes, borings=GROUND), {f"pile.{key}": "unchecked" for key in flagged}


@worked
def a_section_with_more_area_than_its_outline():
    section = {"name": "特注", "height": 350, "width": 350, "web": 12, "flange": 19}
    section |= {"area": 1719, "inertia": 39_800, "weak_inertia": 13_600}
    return solve(PILE | {"section": "特注", "sections": [section]}, borings=GROUND), {"pile.section_properties": "ng"}
