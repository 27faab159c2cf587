"""Spread footings: contact pressure by each method, the type of foundation, and settlement."""

import math

from ..support import layers, solve
from . import worked
from .beneath import displacement, stress

FOOTING = {"type": "spread_footing", "width": 2.3, "length": 3.7, "depth": 1.4}
CONSTANTS = {"cohesion": 7, "friction_angle": 29, "unit_weight_below": 18.5, "unit_weight_above": 16.5}
# A quarter of the way from 28° to 32° in the notice's table.
NC, NG, NQ = 25.8 + (35.5 - 25.8) / 4, 11.2 + (22.0 - 11.2) / 4, 14.7 + (23.2 - 14.7) / 4


@worked
def inclined_and_eccentric_loads_over_groundwater():
    loads = {
        "long": {"vertical": 900, "horizontal": 40, "moment": 110},
        "short": {"vertical": 1250, "horizontal": -190, "moment_length": -1000},
    }
    item = solve(FOOTING | CONSTANTS | {"embedment": 1.1, "water_depth": 2.0, "loads": loads})

    def ultimate(b, length, slope):
        theta = math.degrees(math.atan(slope))
        upright, of_weight = (1 - theta / 90) ** 2, (1 - theta / 29) ** 2
        below = 18.5 - 9.8 * (1.4 + 2.3 - 2.0) / 2.3
        return (
            upright * (1 + 0.2 * b / length) * 7 * NC
            + of_weight * (0.5 - 0.2 * b / length) * below * b * NG
            + upright * 16.5 * 1.1 * NQ
        )

    # The short-term resultant is 0.8 m off centre: outside the kern, and the length becomes the short side.
    return item, {
        "long.contact_pressure": (
            900 / (2.3 * 3.7) + 110 / (3.7 * 2.3**2 / 6),
            ultimate(2.3 - 2 * 110 / 900, 3.7, 40 / 900) / 3,
        ),
        "short.contact_pressure": (2 * 1250 / (3 * 2.3 * (1.85 - 0.8)), 2 * ultimate(2.1, 2.3, 190 / 1250) / 3),
    }


@worked
def an_eccentric_circle_on_its_effective_area():
    loads = {"long": {"vertical": 700}, "short": {"vertical": 800, "moment": 280}}
    circle = {"type": "spread_footing", "shape": "circle", "width": 2.6, "depth": 1.4, "loads": loads}
    item = solve(circle | CONSTANTS | {"pressure_distribution": "effective"})
    radius, eccentricity = 1.3, 0.35
    angle = 2 * math.acos(eccentricity / radius)
    lens = radius**2 * (angle - math.sin(angle))
    b, length = 2 * (radius - eccentricity), 2 * radius * math.sin(angle / 2)
    upright = 1.2 * 7 * NC + 0.3 * 18.5 * 2.6 * NG + 16.5 * 1.4 * NQ
    eccentric = (1 + 0.2 * b / length) * 7 * NC + (0.5 - 0.2 * b / length) * 18.5 * b * NG + 16.5 * 1.4 * NQ
    return item, {
        "long.contact_pressure": (700 / (math.pi * radius**2), upright / 3),
        "short.contact_pressure": (800 / lens, 2 * eccentric / 3),
    }


@worked
def a_rectangle_under_the_draft():
    loads = {"long": {"vertical": 900, "moment": 70, "moment_length": 130}, "short": {"vertical": 1250}}
    item = solve(FOOTING | CONSTANTS | {"edition": "2000-draft", "inclination": 6, "loads": loads})
    upright, of_weight = (1 - 6 / 90) ** 2, (1 - 6 / 29) ** 2

    def cohesion_and_weight(b, length):
        return upright * (1 + 0.3 * b / length) * 7 * NC + of_weight * (0.5 - 0.1 * b / length) * 18.5 * b * NG

    embedment = upright * 16.5 * 1.4 * NQ
    return item, {
        "long.contact_pressure": (
            900 / (2.3 * 3.7) + 70 / (3.7 * 2.3**2 / 6) + 130 / (2.3 * 3.7**2 / 6),
            (cohesion_and_weight(2.3 - 140 / 900, 3.7 - 260 / 900) + embedment) / 3,
        ),
        "short.contact_pressure": (1250 / (2.3 * 3.7), 2 * (cohesion_and_weight(2.3, 3.7) + embedment / 2) / 3),
    }


@worked
def a_strip_in_tonnes():
    loads = {"long": {"vertical": 130}, "short": {"vertical": 210}}
    strip = {"type": "spread_footing", "edition": "1978", "shape": "strip", "width": 0.9, "depth": 1.4, "loads": loads}
    item = solve(strip | CONSTANTS | {"friction_angle": 25, "water_depth": 0.6})
    cohesion_and_weight = 7 * 9.9 + 0.5 * (18.5 - 9.8) * 0.9 * 3.3
    embedment = (16.5 * 1.4 - 9.8 * 0.8) * 7.6
    tonne = 9.80665
    return item, {
        "long.contact_pressure": (130 / 0.9 / tonne, (cohesion_and_weight + embedment) / 3 / tonne),
        "short.contact_pressure": (210 / 0.9 / tonne, 2 * (cohesion_and_weight + embedment / 2) / 3 / tonne),
    }


@worked
def a_plate_that_did_not_yield():
    plate = {"method": "plate_load", "ground": "sand", "ultimate_pressure": 410, "unit_weight_above": 17}
    item = solve(FOOTING | plate | {"loads": {"long": {"vertical": 900}, "short": {"pressure": 335}}})
    embedment = 6 * 17 * 1.4 / 3
    return item, {
        "long.contact_pressure": (900 / (2.3 * 3.7), 410 / 3 + embedment),
        "short.contact_pressure": (335, 2 * 410 / 3 + embedment),
    }


@worked
def a_sounding_with_a_reading_above_the_cap():
    turns = {0.5: 3, 1.0: 9, 1.5: 90, 2.0: 14, 2.5: 21, 6.0: 200}
    readings = [{"depth": depth, "load": 1, "half_turns": count} for depth, count in turns.items()]
    footing = {"type": "spread_footing", "method": "sws", "sounding": "S", "depth": 0.3, "foundation_type": "strip"}
    item = solve(footing | {"loads": {"long": {"pressure": 47}, "short": {"pressure": 83}}}, soundings={"S": readings})
    mean = (6 * 0.2 + 18 * 0.5 + 150 * 0.5 + 28 * 0.5 + 42 * 0.3) / 2
    return item, {
        "long.contact_pressure": (47, 30 + 0.6 * mean),
        "short.contact_pressure": (83, 60 + 1.2 * mean),
        "foundation_type": (30, 30 + 0.6 * mean),
    }


@worked
def ground_without_constants():
    """A drained test tells nothing of a clay's undrained strength."""
    ground = layers((9, "粘土", None), samples=[{"top": 2, "cohesion": 0, "friction_angle": 30}])
    item = solve(FOOTING | {"boring": "B"}, borings={"B": ground})
    assert "qa_long" not in item.values
    return item, {"allowable_stress": "unchecked"}


SETTLING = {"type": "spread_footing", "method": "table", "ground": "stiff_loam", "boring": "B", "depth": 1.4}


@worked(rel=1e-4)
def settlement_of_sand_and_two_clays():
    ground = layers(
        (2.4, "細砂", 12, {"unit_weight": 17.5}),
        (4.1, "粘土", 3, {"unit_weight": 15.5, "compression_index": 0.6, "void_ratio": 1.7, "modulus": 2900}),
        (4.9, "シルト", 5, {"mv": 0.0004}),
        (9, "砂礫", 40),
        water_depth=1.9,
    )
    settlement = {"limit": 150, "poisson": 0.35, "depth": 3.5, "liquefaction": 13}
    loads = {"long": {"vertical": 640}}
    item = solve(FOOTING | SETTLING | {"loads": loads, "settlement": settlement}, borings={"B": ground})
    q = 640 / (2.3 * 3.7)
    immediate = sum(
        q * (displacement(2.3, 3.7, top, 0.35) - displacement(2.3, 3.7, bottom, 0.35)) / modulus
        for top, bottom, modulus in ((0, 1.0, 700 * 12), (1.0, 2.7, 2900), (2.7, 3.5, 700 * 5))
    )
    consolidation = 0
    for middle, thickness in ((2.9, 1.0), (3.75, 0.7)):
        before = 17.5 * 2.4 + 15.5 * (middle - 2.4) - 9.8 * (middle - 1.9)
        consolidation += 0.6 * thickness / 2.7 * math.log10(1 + q * stress(2.3, 3.7, middle - 1.4) / before)
    for middle, thickness in ((4.25, 0.3), (4.65, 0.5)):
        consolidation += 0.0004 * q * stress(2.3, 3.7, middle - 1.4) * thickness
    return item, {"long.contact_pressure": (q, 100), "settlement": (1000 * (immediate + consolidation) + 13, 150)}


def _on_clay_without_data(footing, width, length):
    item = solve(SETTLING | footing | {"loads": {"long": {"pressure": 55}}}, borings={"B": layers((5.2, "粘土", 3))})
    immediate = 55 * (displacement(width, length, 0, 0.3) - displacement(width, length, 3.8, 0.3)) / (700 * 3)
    return item, {"settlement": (1000 * immediate, 15), "consolidation": "unchecked"}


@worked(rel=1e-4)
def settlement_of_a_circle_as_a_square_of_its_area():
    side = math.sqrt(math.pi * 1.3**2)
    return _on_clay_without_data({"shape": "circle", "width": 2.6, "settlement": {"limit": 15}}, side, side)


@worked(rel=1e-4)
def settlement_of_a_strip_of_its_whole_length():
    return _on_clay_without_data({"shape": "strip", "width": 0.8, "settlement": {"limit": 15, "length": 7}}, 0.8, 7)
