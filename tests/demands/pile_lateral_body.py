"""A `pile` from its horizontal loads to its sections: each kind of body, both terms, and several lengths."""

import math

from ..support import layers, solve
from . import worked
from .pile_lateral import UNYIELDING, Compressed
from .pile_section import pipe, prestressed, reinforced, under
from .pile_shear import Guideline

GROUND = {"B": layers((90, "砂", 20))}
PILE = {"type": "pile", "boring": "B", "method": "driven", "head_depth": 1.5, "tip_depth": 80}
SPRINGS = {"springs": [{"bottom": 80, "kh": 23_000, "limit": UNYIELDING}]}
LATERAL = SPRINGS | {"head": "partial", "fixity": 0.9, "projection": 0.6, "displacement_limit": 17}


def endless(force, axial, diameter, rigidity):
    """It projects, so the axial force adds to its bending."""
    return Compressed(force, axial, spring=23 * diameter, rigidity=rigidity, fixity=0.9, projection=0.6)


def loads_of(long, short, count=1):
    """Each term's forces on one pile are the greatest and the least axial force, and the horizontal one."""
    loads = {}
    for term, (greatest, least, horizontal) in {"long": long, "short": short}.items():
        loads[term] = {"axial": count * greatest, "horizontal": count * horizontal}
        loads[term] |= {"axial_min": count * least} if least >= 0 else {"uplift": -count * least}
    return {"loads": loads, "count": count}


def stresses(prefix, section, forces, moment, shear):
    term = prefix.rpartition(".")[2]
    return under(f"{prefix}.max_axial", section(term, forces[0], moment, shear)) | under(
        f"{prefix}.min_axial", section(term, forces[1], moment, shear)
    )


def assert_complete(item, expected):
    printed = {check.key for check in item.checks if check.key.startswith("section")}
    assert printed == {key for key in expected if key.startswith("section")}
    return item, expected


def hollow(body, diameter, section, *, young, outer, long, short, details=None):
    """`young` is in N/mm², or None for steel."""
    inner = diameter - 2 * body["thickness"]
    rigidity = 1000 * (young or 205_000) * math.pi * (outer**4 - inner**4) / 64e12
    expected = under("section1", details or {})
    for term, forces in {"long": long, "short": short}.items():
        pile = endless(forces[2], forces[0], diameter, rigidity)
        expected[f"{term}.head_displacement"] = (1000 * pile.displacement, 17)
        expected |= stresses(f"section1.{term}", section, forces, *pile.greatest(-0.6, 78))
    lateral = LATERAL | ({"young_modulus": young} if young else {})
    item = PILE | {"diameter": diameter, "body": body, "lateral": lateral} | loads_of(long, short)
    return assert_complete(solve(item, borings=GROUND), expected)


@worked
def a_steel_pipe():
    body = {"kind": "steel", "thickness": 14, "corrosion": 2}
    forces = {"long": (900, 350, 70), "short": (1500, -420, 260)}
    return hollow(body, 700, pipe(700, 14, 2, 235), young=None, outer=696, **forces)


@worked
def a_phc_pile():
    body = {"kind": "phc", "thickness": 90, "fc": 80, "prestress": 4}
    section = prestressed(600, 90, 4, long=(20, 1, 1.2), short=(40, 2, 1.8))
    return hollow(body, 600, section, young=40_000, outer=600, long=(500, 150, 95), short=(900, -130, 160))


@worked
def a_pc_pile():
    body = {"kind": "pc", "thickness": 80, "fc": 50, "prestress": 5}
    section = prestressed(500, 80, 5, long=(12.5, 1.25, 0.875), short=(25, 2.5, 1.3125))
    return hollow(body, 500, section, young=35_000, outer=500, long=(400, 150, 75), short=(700, 90, 130))


RC = {"kind": "rc", "thickness": 85, "fc": 42, "bars": "12-D19", "bar_depth": 45}
RC_DETAILS = {"cover": (15, 85 - 45 - 9.5), "bar_spacing": (28.5, 410 * math.sin(math.pi / 12) - 19)}
RC_SECTION = reinforced(500, 12, 286.5, 45, wall=85, long=(10.5, 295 / 1.5, 0.6825), short=(21, 295, 1.02375))


@worked(rel=1e-5)
def an_rc_pile_mostly_bent():
    return hollow(
        RC, 500, RC_SECTION, young=31_000, outer=500, long=(190, 60, 55), short=(280, -70, 95), details=RC_DETAILS
    )


@worked(rel=1e-5)
def an_rc_pile_mostly_compressed():
    return hollow(
        RC, 500, RC_SECTION, young=31_000, outer=500, long=(890, 560, 25), short=(1480, 870, 45), details=RC_DETAILS
    )


CAST = {"fc": 24, "bars": "20-D29", "bar_grade": "SD345", "bar_depth": 130, "hoops": "U12.6@100"}
CHANGES = [{"depth": 4.2, "bars": "14-D25", "hoops": "U10.7@125"}, {"depth": 12.4, "hoops": "U9.0@300"}]
# Top and bottom below the ground's surface; number, size, area and long-term stress of the bars; leg and pitch.
LENGTHS = [
    (-0.6, 2.7, 20, 29, 642.4, 195, 124.7, 100),
    (2.7, 10.9, 14, 25, 506.7, 215, 89.9, 125),
    (10.9, 78, 14, 25, 506.7, 215, 63.6, 300),
]


def cast_in_place(formula):
    """Three piles under one cap. The lowest length is exempt from the minimum of hoops, and so counts none."""
    forces = {"long": (1300, 700, 140), "short": (2100, 250, 480)}
    rigidity = 2.3e7 * math.pi * 1.1**4 / 64
    piles = {term: endless(each[2], each[0], 1100, rigidity) for term, each in forces.items()}
    shaken = piles["short"]
    expected = {f"{term}.head_displacement": (1000 * pile.displacement, 17) for term, pile in piles.items()}
    for number, (top, bottom, count, size, bar, long_stress, leg, pitch) in enumerate(LENGTHS, 1):
        key = f"section{number}"
        section = reinforced(1100, count, bar, 130, long=(24 / 4.5, long_stress), short=(48 / 4.5, 345))
        guideline = Guideline(1100, fs=24 / 45, fc=0.9 * 24, bar_depth=130, leg=leg, pitch=pitch)
        expected[f"{key}.cover"] = (60, 130 - size / 2 - (12.6, 10.7, 9)[number - 1])
        expected[f"{key}.bar_spacing"] = (1.5 * size, 840 * math.sin(math.pi / count) - size)
        if number < 3:
            expected |= {f"{key}.hoop_ratio": (0.1, 100 * guideline.pw), f"{key}.hoop_pitch": (pitch, 150)}
        else:
            guideline.pw = 0
        for term, capacity in {"long": guideline.long, "short": guideline.short()}.items():
            moment, shear = piles[term].greatest(top, bottom)
            expected |= stresses(f"{key}.{term}", section, forces[term], moment, shear)
            expected[f"{key}.{term}.shear_force"] = (shear, capacity)
        moment, shear = shaken.greatest(top, bottom)
        if formula == "arakawa":
            strength = guideline.arakawa(count, bar, 250, moment / shear / 0.97)
        else:
            strength = guideline.plastic(1000 * (0.6 + shaken.peak_depth))
        expected[f"{key}.ultimate_shear"] = (1370 * shear / 480, strength)
        expected[f"{key}.bar_bond"] = (size * 1.25 * 345 / (4 * (1000 * (0.6 + shaken.inflection) - 970)), 5)
    item = PILE | {"method": "cast_in_place", "diameter": 1100, "body": CAST | {"changes": CHANGES}}
    item |= {"lateral": LATERAL | {"young_modulus": 23_000}, "ultimate": {"formula": formula, "shear": 1370}}
    return assert_complete(solve(item | loads_of(**forces, count=3), borings=GROUND), expected)


@worked(rel=1e-5)
def three_lengths_by_arakawa():
    return cast_in_place("arakawa")


@worked(rel=1e-5)
def three_lengths_by_plasticity():
    return cast_in_place("plastic")


@worked
def what_is_not_calculated():
    body = {"kind": "sc", "fc": 80, "thickness": 90, "pipe_thickness": 6, "joints": 1, "joint_reduction": 5}
    item = PILE | {"diameter": 600, "body": body, "lateral": SPRINGS | {"flexural_rigidity": 2e5}}
    item |= {"loads": {"long": {"horizontal": 30}}, "ultimate": {"formula": "plastic"}}
    return solve(item, borings=GROUND), {
        "short.lateral_response": "unchecked",
        "joint_bending": "unchecked",
        "section1.stresses": "out_of_scope",
        "section1.ultimate_shear": "out_of_scope",
    }


@worked
def ordinary_hoops_too_thin_near_the_head():
    """Tokyo's guide asks for D13 in a pile of over a metre."""
    body = {"fc": 27, "bars": "20-D25", "bar_depth": 150, "hoops": "D10@125"}
    pile = {
        "type": "pile",
        "boring": "B",
        "method": "cast_in_place",
        "diameter": 1200,
        "head_depth": 2,
        "tip_depth": 15,
    }
    item = solve(pile | {"body": body}, borings={"B": layers((25, "砂礫", 50), water_depth=3)})
    return item, {"section1.hoop_size": (13, 10), "section1.hoop_pitch": (125, 150)}
