"""The pressure under a base that lifts, against closed forms and a sum over a grid."""

import math

import numpy as np
import pytest
from pytest import approx

from jibandoc.mechanics.rigid_base import circle_angle, rectangle_axis

from .printed_ground import steps
from .support import solve

CLAY = {"cohesion": 10, "friction_angle": 0, "unit_weight_below": 18, "unit_weight_above": 16, "water_depth": 30}
RECTANGLE = {"type": "spread_footing", "width": 2, "length": 4, "depth": 1} | CLAY
CIRCLE = {"type": "spread_footing", "shape": "circle", "width": 2, "depth": 1} | CLAY
CELLS = (np.arange(600) + 0.5) / 600


def loaded(footing, across, along=0):
    load = {"vertical": 800, "horizontal": 1, "moment": 800 * across, "moment_length": 800 * along}
    return solve(footing | {"loads": {"long": load}})


def test_a_load_near_a_corner_stands_on_a_tetrahedron():
    assert rectangle_axis(2, 4, 0.7, 1.5) == approx((4 * 0.3, 4 * 0.5))
    assert loaded(RECTANGLE, 0.7, -1.5).values["pressure_long"].value == approx(3 * 800 / (8 * 0.3 * 0.5))


@pytest.mark.parametrize("slight", [1e-12, 1e-4])
def test_a_slight_second_eccentricity_leaves_the_triangle(slight):
    assert loaded(RECTANGLE, 0.5, slight).values["pressure_long"].value == approx(1600 / (3 * 4 * 0.5), rel=1e-3)
    assert loaded(RECTANGLE, slight, 1.2).values["pressure_long"].value == approx(1600 / (3 * 2 * 0.8), rel=1e-3)


def test_the_pressure_is_continuous_at_the_kern():
    assert loaded(RECTANGLE, 0.1, 0.46667).values["pressure_long"].value == approx(200, rel=1e-4)
    assert loaded(CIRCLE, 0.25001).values["pressure_long"].value == approx(1600 / math.pi, rel=1e-4)


def test_half_of_a_circle_touches():
    eccentricity = 3 * math.pi / 16
    assert circle_angle(2, eccentricity) == approx(90)
    item = loaded(CIRCLE, eccentricity)
    assert item.values["pressure_long"].value == approx(1.5 * 800)
    assert steps(item._sheet, "Ac") == approx([math.pi / 2])


@pytest.mark.parametrize(("across", "along"), [(0.25, 0.45), (0.6, 0.2), (0.08, 1.3), (0.4, 0.9)])
def test_a_rectangles_reaction_balances_its_load(across, along):
    item = loaded(RECTANGLE, across, along)
    x0, y0 = rectangle_axis(2, 4, across, along)
    x, y = np.meshgrid(2 * CELLS, 4 * CELLS)
    pressure = item.values["pressure_long"].value * np.maximum(1 - x / x0 - y / y0, 0)
    found = [8 * np.mean(pressure * arm) for arm in (1, 1 - x, 2 - y)]
    assert found == approx([800, 800 * across, 800 * along], rel=1e-4)
    assert steps(item._sheet, "erb") + steps(item._sheet, "erl") == approx([across, along])
    assert steps(item._sheet, "Ac") == approx([8 * np.mean(pressure > 0)], rel=1e-3)


@pytest.mark.parametrize("eccentricity", [0.3, 0.5, 0.8])
def test_a_circles_reaction_balances_its_load(eccentricity):
    item = loaded(CIRCLE, eccentricity)
    axis = math.cos(math.radians(circle_angle(2, eccentricity)))
    x = axis + (1 - axis) * CELLS
    chords = 2 * np.sqrt(1 - x**2) * (1 - axis)
    pressure = item.values["pressure_long"].value * CELLS
    found = [np.mean(chords * pressure), np.mean(chords * pressure * x)]
    assert found == approx([800, 800 * eccentricity], rel=1e-3)
    assert steps(item._sheet, "erb") == approx([eccentricity])
    assert steps(item._sheet, "Ac") == approx([np.mean(chords)], rel=1e-3)
