"""A rectangle of concrete by itself, against the equilibrium of its section."""

import math

import pytest
from pytest import approx

from jibandoc import InputError
from jibandoc.calc import DESIGNER, Sheet, Value
from jibandoc.components import rc_rectangle
from jibandoc.components.rc_rectangle import Forces, PlainRectangle, ReinforcedRectangle, Reinforcement, Steel, Subject
from jibandoc.standards import building_order, wall_practice

from .support import assert_recomputes

# A beam 400 mm wide and 700 mm deep, with 4-D22 under 59 mm of cover.
WIDTH, DEPTH, AREA, GIRTH = 400, 700 - 59 - 11, 4 * 387.1, 4 * 70
STEEL = Steel(
    strength=Value(building_order.F_bar, 390),
    modular_ratio=Value(wall_practice.n, 13),
    shear_coefficient=Value(wall_practice.shear_coefficient, 0.068),
)


def concrete(sheet, fc):
    strength = Value(building_order.F_concrete, fc)
    return rc_rectangle.concrete_of(sheet, strength, long_term_only=False, top_bars=True, other_bars=True)


def beam(thickness=700, top=False):
    sheet = Sheet()
    bars = Reinforcement(name="4-D22", size=22, pitch=100, cover=Value(rc_rectangle.COVER, 59), top=top, steel=STEEL)
    return ReinforcedRectangle(sheet, concrete(sheet, 30), Value(rc_rectangle.THICKNESS, thickness), bars)


def checked(rectangle, level, moment, shear, axial=0):
    """The demand and the capacity by key, for forces on the beam's width."""
    sheet = Sheet()
    forces = Forces(
        moment=Value(wall_practice.M, moment / 0.4),
        shear=Value(wall_practice.Q, shear / 0.4),
        axial=Value(wall_practice.N, axial / 0.4),
    )
    rectangle.check(sheet, Subject(label="梁", where=("beam",), clause=DESIGNER), level, forces)
    for line, _, _ in sheet.lines():
        assert_recomputes(line.substituted, line.printed)
    return {check.criterion.key: approx([side.number for side, _ in check.sides]) for check in sheet.checks}


@pytest.mark.parametrize(("level", "factor", "bar_limit"), [("long", 1, 215), ("short", 2, 390)])
def test_working_stresses(level, factor, bar_limit):
    axis = (math.sqrt((13 * AREA) ** 2 + 2 * WIDTH * 13 * AREA * DEPTH) - 13 * AREA) / WIDTH
    inertia = WIDTH * axis**3 / 3 + 13 * AREA * (DEPTH - axis) ** 2
    lever = DEPTH - axis / 3
    assert checked(beam(), level, 170, -115) == {
        "beam.concrete_stress": [170e6 * axis / inertia, factor * 10],
        "beam.bar_stress": [13 * 170e6 * (DEPTH - axis) / inertia, bar_limit],
        "beam.shear_stress": [115e3 / (WIDTH * lever), factor * 0.79],
        "beam.bond_stress": [115e3 / (GIRTH * lever), factor * 2.55],
    }


@pytest.mark.parametrize(("moment", "span"), [(40, 1), (170, 170 / (115 * 0.63)), (260, 3)])
def test_ultimate_strengths(moment, span):
    lever = 0.875 * DEPTH
    stress = 0.068 * (100 * AREA / (WIDTH * DEPTH)) ** 0.23 * 48 / (span + 0.12)
    assert checked(beam(top=True), "ultimate", moment, 115) == {
        "beam.ultimate_moment": [moment / 0.4, 0.9 * AREA * 390 * DEPTH / 0.4e6],
        "beam.ultimate_shear": [115 / 0.4, stress * lever],
        "beam.bond_stress": [115e3 / (GIRTH * lever), 3 * 1.7],
    }


def test_without_shear_only_bending_is_checked():
    assert list(checked(beam(), "ultimate", 170, 0)) == ["beam.ultimate_moment"]


def test_tension_on_the_face_without_bars_is_left_to_the_concrete():
    bending = 6 * 23e6 / (WIDTH * 700**2)
    assert checked(beam(), "ultimate", -23, -31, axial=90) == {
        "beam.concrete_stress": [bending, 30],
        "beam.tensile_stress": [bending, 2.37],
        "beam.shear_stress": [1.5 * 31e3 / (WIDTH * 700), 2.37],
    }


@pytest.mark.parametrize(("axial", "tension"), [(84, 0.75 - 0.3), (280, 0)])
def test_plain_concrete(axial, tension):
    plain = PlainRectangle(concrete(Sheet(), 18), Value(rc_rectangle.THICKNESS, 700))
    assert checked(plain, "long", 24.5, 31, axial) == {
        "beam.concrete_stress": [0.75 + axial / 280, 6],
        "beam.tensile_stress": [tension, 0.6],
        "beam.shear_stress": [1.5 * 31 / 280, 0.6],
    }


def test_bars_must_fit():
    assert beam(thickness=82).depth.number == 12
    with pytest.raises(InputError, match="収まりません"):
        beam(thickness=81)
