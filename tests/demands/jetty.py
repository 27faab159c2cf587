"""A whole jetty under T loads, whose worst places can be seen by eye. Sections are in mm, cm² and cm⁴.

Five girders at 0, 1.9, 3.8, 5.7 and 7.6 m rest on four piles 2.533 m apart. Two trucks fit side by side: wheels of
90 kN at 0, 1.75, 2.75 and 4.5 m from the first, which is 0.5 to 2.6 m from the edge.
"""

import math

from ..support import layers, solve
from . import worked
from .jetty_pile import characteristic, fixed_head

GROUND = {"B": layers((30, "砂", 14))}
JETTY = {
    "type": "jetty",
    "spans": [5, 7, 4.5],
    "deck": {"weight": 2.3, "panel_width": 0.8, "modulus": 950, "shear_area": 37, "inertia": 9100},
    "girders": {"section": "H-594x302", "count": 5, "spacing": 1.9, "unbraced_length": 3.5},
    "cap": {"section": "C-380x100x13", "count": 2, "bolts": {"diameter": 24, "count": 10}},
    "piles": {
        **{"boring": "B", "section": "H-350x350", "count": 4, "driving": "impact"},
        **{"projection": 3.6, "tip_depth": 12, "displacement_limit": 30},
    },
    "bracing": {
        "height": 2.2,
        "faces": 2,
        "tie": {"section": "C-200x80", "bolts": {"kind": "F10T", "diameter": 22, "count": 3}},
        "brace": {"section": "C-150x75", "weld": {"size": 6, "length": 170}},
    },
    "truck": {"wheel": 90},
}
WHEELS = (0, 1.75, 2.75, 4.5)
GIRDERS = (0, 1.9, 3.8, 5.7, 7.6)
BAY = 7.6 / 3
B_LOAD = 7 / 32 + 7 / 8
GIRDER_DEAD = 2.3 * 1.9 + 77 * 217.1e-4
GIRDER_REACTION = GIRDER_DEAD * (5 + 7) / 2
CAP_DEAD = 2 * 77 * 85.71e-4
ROW_FORCE = 0.1 * 4 * 90
BRACE_LENGTH = math.hypot(BAY, 2.2)
BRACE_FORCE = ROW_FORCE / (2 * 3) * BRACE_LENGTH / BAY


def on_girders(first_wheel):
    return [sum(90 * max(1 - abs(first_wheel + wheel - y) / 1.9, 0) for wheel in WHEELS) for y in GIRDERS]


# Every 5 cm, which includes each place where a wheel is over a girder.
SWEEP = [on_girders(0.5 + step / 20) for step in range(43)]
ON_GIRDER = max(map(max, SWEEP))
# The second pile takes 3/4 of the second girder and half of the third: 1.25 girders, as many as the first pile.
ON_PILE = max(0.75 * forces[1] + 0.5 * forces[2] for forces in SWEEP)
PILE_REACTION = 1.25 * GIRDER_REACTION + CAP_DEAD * BAY + 1.3 * B_LOAD * ON_PILE


@worked
def the_deck():
    """Either one wheel stands at midspan, or two wheels 1 m apart are on the panel."""
    dead = 2.3 * 0.8
    pair = 2 * 90 * (1.9 / 2 - 1 / 4) ** 2 / 1.9
    moment = dead * 1.9**2 / 8 + 1.4 * max(90 * 1.9 / 4, pair)
    shear = dead * 1.9 / 2 + 1.4 * 90 * (1 + 0.9 / 1.9)
    both = 2 * 90 * 0.45 * (3 * 1.9**2 - 4 * 0.45**2) / 48
    sag = max(90 * 1.9**3 / 48, both)
    return solve(JETTY, borings=GROUND), {
        "deck.bending_stress": (moment * 1e6 / 950e3, 210),
        "deck.shear_stress": (shear * 1e3 / 37e2, 120),
        "deck.deflection": (1000 * sag / (2e8 * 9100e-8), 1900 / 400),
    }


@worked
def the_girders():
    live = B_LOAD * ON_GIRDER
    moment = GIRDER_DEAD * 7**2 / 8 + 1.3 * live * 7 / 4
    shear = GIRDER_DEAD * 7 / 2 + 1.3 * live
    return solve(JETTY, borings=GROUND), {
        "girder.bending_stress": (moment * 1e6 / (134_000e4 / 297), 1.5 * (140 - 2.4 * (3500 / 302 - 4.5))),
        "girder.shear_stress": (shear * 1e3 / (14 * (594 - 2 * 23)), 120),
        "girder.deflection": (1000 * live * 7**3 / 48 / (2e8 * 134_000e-8), 7000 / 400),
    }


@worked
def the_caps():
    """The middle span has a girder at its middle, and each outer span one at a quarter."""
    live = B_LOAD * ON_GIRDER
    moment = (GIRDER_REACTION + 1.3 * live) * BAY / 4 + CAP_DEAD * BAY**2 / 8
    on_second_girder = B_LOAD * max(forces[1] for forces in SWEEP)
    shear = (GIRDER_REACTION + 1.3 * on_second_girder) * 0.75 + CAP_DEAD * BAY / 2
    return solve(JETTY, borings=GROUND), {
        "cap.bending_stress": (moment * 1e6 / (2 * 17_600e4 / 190), 1.5 * (140 - 2.4 * (BAY / 0.1 - 4.5))),
        "cap.shear_stress": (shear * 1e3 / (2 * 13 * (380 - 2 * 20)), 120),
        "cap.deflection": (1000 * live * BAY**3 / 48 / (2e8 * 2 * 17_600e-8), 1000 * BAY / 400),
        "cap.connection": (PILE_REACTION, 10 * 135 * math.pi * 12**2 / 1000),
    }


@worked
def the_piles():
    rigidity = 2e8 * 39_800e-8
    beta = characteristic(2800 * 14, 0.35, rigidity)
    moment, displacement = fixed_head(ROW_FORCE / 4, beta, 3.6, rigidity)
    couple = 4 * moment * 3.8 / (2 * 3.8**2 + 2 * (BAY / 2) ** 2)
    axial = PILE_REACTION + 77 * 171.9e-4 * (3.6 + 12) + couple
    length = 3.6 + 1 / beta
    compression = axial * 1e3 / 171.9e2
    euler = 1_200_000 / ((100 * length) ** 2 * 171.9 / 39_800)
    amplified = moment * 1e6 / (39_800e4 / 175) / (1 - compression / euler)
    allowable_compression = 1.5 * (140 - 0.82 * (100 * length / math.sqrt(13_600 / 171.9) - 18))
    allowable_bending = 1.5 * (140 - 2.4 * (length / 0.35 - 4.5))
    return solve(JETTY, borings=GROUND), {
        "pile.head_displacement": (displacement, 30),
        "pile.bearing_capacity": (axial, (200 * 14 * 0.35**2 + 1.4 * 2 * 14 * 12) / 2),
        "pile.stability": (compression / allowable_compression + amplified / allowable_bending, 1),
        "pile.edge_stress": (compression + amplified, 210),
        "pile.shear_stress": (ROW_FORCE / 4 * 1e3 / (12 * (350 - 2 * 19)), 120),
    }


@worked
def a_bolted_tie_and_a_welded_brace():
    tie = ROW_FORCE / 2
    return solve(JETTY, borings=GROUND), {
        "tie.compression": (tie * 1e3 / 3133, 1.8e6 / (6700 + (100 * BAY) ** 2 * 31.33 / 168)),
        "tie.net_tension": (tie * 1e3 / (3133 - 25 * 7.5), 210),
        "tie.connection": (tie, 3 * 355 * 22 * 7.5 / 1000),
        "brace.compression": (BRACE_FORCE * 1e3 / 2371, 1.8e6 / (6700 + (100 * BRACE_LENGTH) ** 2 * 23.71 / 117)),
        "brace.connection": (BRACE_FORCE, 0.8 * 120 * 6 / math.sqrt(2) * 170 / 1000),
    }


@worked
def a_welded_tie_and_a_bolted_brace_of_sm490():
    """The pile's flange, 12 mm, is thinner than the cap's web."""
    bracing = JETTY["bracing"] | {
        "tie": {"section": "C-200x80", "weld": {"size": 8, "length": 130}},
        "brace": {"section": "C-150x75", "bolts": {"kind": "F10T", "diameter": 10, "count": 2}},
    }
    cap = JETTY["cap"] | {"bolts": {"diameter": 42, "count": 5}}
    piles = JETTY["piles"] | {"section": "H-200x200"}
    item = solve(JETTY | {"grade": "SM490", "bracing": bracing, "cap": cap, "piles": piles}, borings=GROUND)
    return item, {
        "cap.connection": (PILE_REACTION, 5 * 315 * 42 * 12 / 1000),
        "tie.connection": (ROW_FORCE / 2, 0.8 * 160 * 8 / math.sqrt(2) * 130 / 1000),
        "brace.net_tension": (BRACE_FORCE * 1e3 / (2371 - 13 * 6.5), 280),
        "brace.connection": (BRACE_FORCE, 2 * 285 * math.pi * 5**2 / 1000),
    }


@worked
def a_jetty_with_inputs_left_out():
    bare = {"section": "C-150x75"}
    changes = {
        "deck": {},
        "girders": JETTY["girders"] | {"unbraced_length": 9.1},
        "cap": {"section": "H-400x400"},
        "bracing": {"height": 2, "tie": bare, "brace": bare},
    }
    return solve(JETTY | changes, borings=GROUND), {
        "deck.bending_stress": "unchecked",
        "girder.bending_stress": "out_of_scope",
        "cap.connection": "unchecked",
        "tie.connection": "unchecked",
        "brace.connection": "unchecked",
    }


@worked
def a_tall_row_lifts_its_outer_pile():
    beta = characteristic(2800 * 14, 0.35, 2e8 * 39_800e-8)
    moment, _ = fixed_head(ROW_FORCE / 4 * 3, beta, 7, 1)
    couple = 4 * moment * 3.8 / (2 * 3.8**2 + 2 * (BAY / 2) ** 2)
    dead = (2.3 * BAY / 2 + 77 * 217.1e-4) * 4.5 / 2 + CAP_DEAD * BAY / 2 + 77 * 171.9e-4 * 7
    item = solve(JETTY | {"truck": {"wheel": 270}, "piles": JETTY["piles"] | {"projection": 7}}, borings=GROUND)
    return item, {"pile.pull_out": (couple - dead, 4 / 15 * 1.4 * 2 * 14 * 12)}


@worked
def a_weld_larger_than_its_plate():
    bracing = JETTY["bracing"] | {"brace": {"section": "C-150x75", "weld": {"size": 7, "length": 170}}}
    return solve(JETTY | {"bracing": bracing}, borings=GROUND), {"brace.weld_shape": "unchecked"}
