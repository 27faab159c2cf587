"""Stresses in the sections of piles. Forces are in kN and m, sizes in mm, and stresses in N/mm²."""

import math

import numpy as np

from ..support import solve
from . import worked


def ring(outer, inner):
    """Area, section modulus, and I·b/S at the neutral axis."""
    inertia = math.pi * (outer**4 - inner**4) / 64
    half_moment = (outer**3 - inner**3) / 12
    return math.pi * (outer**2 - inner**2) / 4, inertia / (outer / 2), inertia * (outer - inner) / half_moment


def pipe(diameter, thickness, corrosion, strength):
    area, modulus, web = ring(diameter - 2 * corrosion, diameter - 2 * thickness)
    reduction = 0.8 + 2.5 * (thickness - corrosion) / (diameter / 2)

    def checks(term, axial, moment, shear=None):
        allowed = strength / 1.5 if term == "long" else strength
        found = {"pipe_stress": (1e3 * abs(axial) / area + 1e6 * moment / modulus, reduction * allowed)}
        if shear:
            found["shear_stress"] = (1e3 * shear / web, allowed / math.sqrt(3))
        return found

    return checks


def prestressed(diameter, wall, prestress, *, long, short):
    """The limits of each term are those of compression, bending tension and diagonal tension."""
    area, modulus, web = ring(diameter, diameter - 2 * wall)

    def checks(term, axial, moment, shear=None):
        compression, tension, diagonal = long if term == "long" else short
        mean, bending = prestress + 1e3 * axial / area, 1e6 * moment / modulus
        found = {
            "concrete_compression": (mean + bending, compression),
            "concrete_tension": (max(bending - mean, 0), tension),
        }
        if axial < 0:
            found["axial_tension"] = (-1e3 * axial / area, prestress)
        if shear:
            tau = 1e3 * shear / web
            found["diagonal_tension"] = (-np.linalg.eigvalsh([[mean, tau], [tau, 0]])[0], diagonal)
        return found

    return checks


def strips(radius):
    angles = (np.arange(4000) + 0.5) * math.pi / 4000
    return radius * np.cos(angles), 2 * (radius * np.sin(angles)) ** 2 * math.pi / 4000


def reinforced(diameter, count, bar, bar_depth, *, long, short, ratio=15, wall=None):
    """The limits of each term are those of the concrete, the bars and, for a hollow pile, shear.

    The strips that are in tension are taken away until the line of stress stays where it is.
    """
    x, areas = strips(diameter / 2)
    if wall:
        hole_x, hole_areas = strips(diameter / 2 - wall)
        x, areas = np.append(x, hole_x), np.append(areas, -hole_areas)
    bars = -(diameter / 2 - bar_depth) * np.cos(2 * math.pi * np.arange(count) / count)

    def checks(term, axial, moment, shear=None):
        limits = long if term == "long" else short
        mean, gradient = 1, 0
        for _ in range(15):
            at = np.append(x, bars)
            working = np.append(areas * (mean + gradient * x > 0), np.full(count, ratio * bar))
            section = [[working.sum(), working @ at], [working @ at, working @ at**2]]
            mean, gradient = np.linalg.solve(section, [1e3 * axial, 1e6 * moment])
        steel = ratio * (mean + gradient * bars)
        found = {
            "concrete_compression": (max(mean + gradient * diameter / 2, 0), limits[0]),
            "bar_tension": (max(-steel.min(), 0), limits[1]),
        }
        if steel.max() > -steel.min():
            found["bar_compression"] = (steel.max(), limits[1])
        if shear and wall:
            found["shear_stress"] = (1e3 * shear / ring(diameter, diameter - 2 * wall)[2], limits[2])
        return found

    return checks


def under(prefix, checks):
    return {f"{prefix}.{key}": sides for key, sides in checks.items()}


def example(body, section, *, long, short, details=()):
    """Each term's forces are the greatest and the least axial force, and the moment."""
    forces, expected = {}, dict(details)
    for term, (greatest, least, moment) in {"long": long, "short": short}.items():
        forces[term] = {"axial": greatest, "axial_min": least, "moment": moment}
        expected |= under(f"{term}.max_axial", section(term, greatest, abs(moment)))
        expected |= under(f"{term}.min_axial", section(term, least, abs(moment)))
    item = solve({"type": "pile_section", **body, "forces": forces})
    assert {check.key for check in item.checks} == set(expected)
    return item, expected


CAST = {"diameter": 1100, "fc": 33, "bars": "18-D29", "bar_grade": "SD345", "bar_depth": 130, "modular_ratio": 13}
CAST_SECTION = reinforced(1100, 18, 642.4, 130, ratio=13, long=(6, 195), short=(12, 345))
# With no hoops given, they are as thick as the bars.
CAST_DETAILS = {
    "cover": (60, 130 - 14.5 - 29),
    "bar_spacing": (43.5, 840 * math.sin(math.pi / 18) - 29),
    "body.main_bar_count": (6, 18),
    "body.main_bar_ratio": (0.4, 100 * 18 * 642.4 / (math.pi * 550**2)),
}


@worked(rel=1e-5)
def cast_in_place_mostly_bent():
    return example(CAST, CAST_SECTION, long=(900, 350, 610), short=(1500, -420, -1130), details=CAST_DETAILS)


@worked(rel=1e-5)
def cast_in_place_mostly_compressed():
    return example(CAST, CAST_SECTION, long=(3900, 2100, 410), short=(6500, 3300, 730), details=CAST_DETAILS)


@worked
def a_steel_pipe():
    body = {"kind": "steel", "diameter": 600, "thickness": 12, "corrosion": 2, "grade": "SKK490"}
    details = {"body.pipe_thickness": (6, 12)}
    return example(body, pipe(600, 12, 2, 325), long=(900, 350, 210), short=(1500, -420, 630), details=details)


@worked
def a_phc_pile():
    body = {"kind": "phc", "diameter": 600, "thickness": 90, "fc": 85, "prestress": 8}
    section = prestressed(600, 90, 8, long=(24, 2, 1.2), short=(42.5, 4, 1.8))
    return example(body, section, long=(700, 250, 230), short=(1100, -120, 310))


@worked
def no_bars_and_one_term():
    item = solve({"type": "pile_section", "diameter": 900, "fc": 24, "forces": {"short": {"axial": 5, "moment": 7}}})
    return item, {"long.stresses": "unchecked", "stresses": "unchecked"}


@worked
def forces_out_of_order():
    forces = {"long": {"axial": 900, "axial_min": 901, "moment": -50}, "short": {"axial": 899, "moment": 49}}
    return solve({"type": "pile_section", **CAST, "forces": forces}), {
        "long.least_axial": "ng",
        "axial.force_order": "unchecked",
        "moment.force_order": "unchecked",
    }
