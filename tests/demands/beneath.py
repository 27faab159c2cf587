"""Below a loaded area: weak layers, settlement without a limit, and liquefied soil."""

import math

from ..support import layers, solve
from . import worked

FOOTING = {"type": "spread_footing", "boring": "B", "width": 2.3, "length": 3.7, "depth": 1.4}
LOADS = {"loads": {"long": {"vertical": 1500}, "short": {"vertical": 2100}}}
GRAVEL = {"unit_weight": 19.5, "liquefiable": False}
AREA = 2.3 * 3.7


def under_the_centre(of_a_point, width, length, cells=60):
    """The effect of a unit pressure: a point load's, as a function of its distance, summed over a quarter."""
    steps = [(index + 0.5) / cells / 2 for index in range(cells)]
    return sum(of_a_point(math.hypot(x * width, y * length)) for x in steps for y in steps) * width * length / cells**2


def stress(width, length, z):
    """Boussinesq."""
    return under_the_centre(lambda r: 1.5 * z**3 / (math.pi * math.hypot(r, z) ** 5), width, length)


def displacement(width, length, z, poisson=0.3):
    """Of a half space of unit modulus, at a depth: Boussinesq again, or at the surface its closed form."""
    if z == 0:
        sides = length * math.asinh(width / length) + width * math.asinh(length / width)
        return 2 * (1 - poisson**2) / math.pi * sides

    def of_a_point(r):
        distance = math.hypot(r, z)
        return (1 + poisson) / (2 * math.pi * distance) * (2 * (1 - poisson) + (z / distance) ** 2)

    return under_the_centre(of_a_point, width, length)


@worked
def clay_under_gravel():
    ground = layers((4.4, "砂礫", 40, GRAVEL), (6, "粘土", 3, {"qu": 44}), (20, "砂礫", 50, GRAVEL), water_depth=2)
    item = solve(FOOTING | LOADS, borings={"B": ground})
    ultimate = (1 + 0.2 * 5.3 / 6.7) * 22 * 5.1
    dug_out = 19.5 * 1.4 * AREA
    return item, {
        "long.weak_layer": ((1500 - dug_out) / (5.3 * 6.7), ultimate / 3),
        "short.weak_layer": ((2100 - dug_out) / (5.3 * 6.7), 2 * ultimate / 3),
    }


@worked
def loose_sand_under_an_eccentric_strip_beside_lower_ground():
    loose = {"friction_angle": 20, "unit_weight": 17, "liquefiable": False}
    ground = layers((2.4, "砂礫", 40, GRAVEL), (4, "細砂", 2, loose), (20, "砂礫", 50, GRAVEL), water_depth=2)
    loads = {"long": {"vertical": 150}, "short": {"vertical": 210, "moment": 42}}
    strip = {"shape": "strip", "width": 1.5, "length": None, "embedment": 0.9, "loads": loads}
    item = solve(FOOTING | strip, borings={"B": ground})

    def ultimate(width):
        return 0.5 * (17 - 9.8) * (width + 1) * 2.9 + (19.5 * 1.9 - 9.8 * 0.4) * (6.4 - 1)

    return item, {
        "long.weak_layer": ((150 - 19.5 * 0.9 * 1.5) / 2.5, ultimate(1.5) / 3),
        "short.weak_layer": ((210 - 19.5 * 0.9 * 1.1) / 2.1, 2 * ultimate(1.1) / 3),
    }


@worked
def a_short_log_of_untested_clay_under_strong_constants():
    ground = layers((3, "細砂", 4, {"liquefiable": False}), (4, "粘土", None))
    item = solve(FOOTING | LOADS | {"cohesion": 0, "friction_angle": 40, "influence_depth": 1}, borings={"B": ground})
    return item, {"ground_beneath": "unchecked", "constants_against_log": "unchecked", "consolidation": "unchecked"}


def _crust(footing, width, length):
    ground = layers(
        (2.4, "粘土", 8, {"unit_weight": 16, "qu": 90}),
        (4.4, "砂礫", 40, GRAVEL | {"friction_angle": 36}),
        (7, "細砂", 6, {"liquefiable": True}),
        (20, "砂礫", 50, GRAVEL),
        water_depth=2.4,
    )
    loads = {"long": {"vertical": 90 * width * length}, "short": {"vertical": 150 * width * length}}
    item = solve(FOOTING | footing | {"loads": loads}, borings={"B": ground})
    angle = math.radians(36)
    shear = 45 * 1.0 + (1 - math.sin(angle)) * (16 * 2.4 + 9.7 * 1.0) * math.tan(angle) * 2.0
    return item, (150 - 16 * 1.4) * width * length, shear


@worked
def a_crust_over_liquefied_sand():
    item, load, shear = _crust({}, 2.3, 3.7)
    return item, {
        "liquefied_bearing": (load / (5.3 * 6.7), 2 / 3 * 12 * shear / (5.3 * 6.7)),
        "liquefaction_settlement": "unchecked",
    }


@worked
def a_strip_on_a_crust_over_liquefied_sand():
    item, load, shear = _crust({"shape": "strip", "width": 0.8, "length": None}, 0.8, 1)
    return item, {"liquefied_bearing": (load / 3.8, 2 / 3 * 2 * shear / 3.8)}


@worked
def a_base_in_liquefied_sand():
    ground = layers((7, "細砂", 6, {"liquefiable": True, "unit_weight": 18}), (20, "砂礫", 50, GRAVEL), water_depth=1)
    item = solve(FOOTING | LOADS, borings={"B": ground})
    return item, {"liquefied_bearing": (2100 / AREA - 18 * 1.4, 0.1 * (18 * 1.4 - 9.8 * 0.4))}


@worked(rel=1e-4)
def loose_sand_over_gravel_and_rock_without_a_limit():
    sand = {"unit_weight": 17, "liquefiable": False}
    ground = layers((2.4, "細砂", 7, sand), (4.4, "砂礫", 20, GRAVEL), (20, "砂岩", 50))
    item = solve(FOOTING | {"loads": {"long": {"vertical": 800}}}, borings={"B": ground})
    at = [displacement(2.3, 3.7, z) for z in (0, 1, 3)]
    settlement = (800 / AREA - 17 * 1.4) * ((at[0] - at[1]) / (700 * 7) + (at[1] - at[2]) / (2800 * 20))
    return item, {"settlement": (1000 * settlement, 25)}


@worked(rel=1e-4)
def medium_clay_by_estimates_without_a_limit():
    ground = layers((3.4, "粘土", None, {"qu": 55, "unit_weight": 16}), (20, "砂岩", 50))
    item = solve(FOOTING | {"loads": {"long": {"vertical": 1500}}}, borings={"B": ground})
    q = 1500 / AREA - 16 * 1.4
    immediate = q * (displacement(2.3, 3.7, 0) - displacement(2.3, 3.7, 2)) / (2800 * 55 / 12.5)
    consolidation = sum(q * stress(2.3, 3.7, z) for z in (0.5, 1.5)) / (80 * 27.5)
    return item, {"settlement": (1000 * (immediate + consolidation), 100)}


@worked
def a_deep_sample_over_low_n():
    """By N = 2 the clay allows 31 kN/m², and by the sample 170. The footing presses with 118."""
    spt = [{"depth": index + 1.15, "n": 2 if index < 5 else 10} for index in range(9)]
    samples = [{"top": 8, "bottom": 9, "qu": 170}]
    ground = layers((10, "粘土", None), (20, "砂礫", 50, GRAVEL), water_depth=2, spt=spt, samples=samples)
    loads = {"long": {"vertical": 1000}, "short": {"vertical": 1000}}
    item = solve(FOOTING | {"loads": loads}, borings={"B": ground})
    return item, {"bearing.against_n": "unchecked", "weak_layer.against_n": "unchecked"}


@worked
def an_earthquake_that_adds_more_than_the_footing_weighs():
    """500 kN less the 600 that the earthquake adds is a pull."""
    loads = {"long": {"vertical": 500}, "short": {"vertical": 1100, "horizontal": 50}}
    item = solve(FOOTING | {"loads": loads}, borings={"B": layers((20, "砂礫", 50, GRAVEL), water_depth=2)})
    return item, {"uplift.reversed_load": "unchecked"}
