"""Tables and limits of the standards, typed a second time, and formulas against their origins."""

import math

import pytest
from pytest import approx

from jibandoc.calc import Sheet, Value
from jibandoc.standards import building_order, concrete, fill_order, settlement, steel_grades

from .support import layers, numbers, solve, verdicts
from .test_retaining_wall import WALL

PILE = {"type": "pile", "boring": "B", "method": "driven", "diameter": 1000, "head_depth": 0, "tip_depth": 20}


def test_the_tables_of_the_orders():
    assert dict(building_order.GROUNDS.values()) == {
        **{"岩盤": 1000, "固結した砂": 500, "土丹盤": 300, "密実な礫層": 300, "密実な砂質地盤": 200},
        **{"砂質地盤": 50, "堅い粘土質地盤": 100, "粘土質地盤": 20, "堅いローム層": 100, "ローム層": 50},
    }
    assert [row[1:] for row in fill_order.FILLS.values()] == [(18, 0.35), (17, 0.4), (16, 0.5)]
    assert [row[1] for row in fill_order.BASE_SOILS.values()] == [0.5, 0.4, 0.3]
    assert steel_grades.BAR_STRENGTHS == {name: int(name[2:]) for name in ("SD295", "SD345", "SD390")}
    assert all(f == {"400": 235, "490": 325}[name[-3:]] for name, f in steel_grades.STEEL_STRENGTHS.items())


@pytest.mark.parametrize(
    ("fc", "shear", "top", "other"),
    [
        (21, 0.7, 1.4, 2.1),
        (21.5, 0.705, 21.5 / 15, 2.15),
        (22.5, 0.715, 1.5, 2.25),
        (23, 0.72, 0.9 + 46 / 75, 2.27),
    ],
)
def test_concrete_on_both_sides_of_each_change_of_formula(fc, shear, top, other):
    formulas = [
        stress.long_term for stress in (concrete.IN_SHEAR_OR_TENSION, concrete.IN_BOND_OF_TOP_BARS, concrete.IN_BOND)
    ]
    found = [Sheet().compute(formula, Value(building_order.F_concrete, fc)).number for formula in formulas]
    assert found == approx([shear, top, other])


@pytest.mark.parametrize(("diameter", "area", "verdict"), [(75, 3, "ok"), (74.9, 3.01, "ng")])
def test_weep_holes_at_their_limits(diameter, area, verdict):
    found = verdicts(solve(WALL | {"weep_holes": {"diameter": diameter, "area": area}}))
    assert (found["水抜穴の内径"], found["水抜穴の数"]) == (verdict, verdict)


@pytest.mark.parametrize(("thickness", "verdict"), [(10, "ok"), (9.9, "ng")])
def test_a_pipe_is_a_hundredth_of_its_diameter_thick(thickness, verdict):
    pile = PILE | {"body": {"kind": "steel", "thickness": thickness}}
    assert verdicts(solve(pile, borings={"B": layers((40, "砂礫", 30))}))["鋼管の板厚"] == verdict


@pytest.mark.parametrize(("n", "clay"), [(2, 0), (2.1, 12.5 * 2.1 / 2 * 5)])
def test_clay_is_soft_up_to_an_n_of_two(n, clay):
    found = numbers(PILE, borings={"B": layers((5, "粘土", n), (40, "砂礫", 30))})
    assert found["RF"] == approx((clay + 100 * 15) * math.pi)


@pytest.mark.parametrize(("m", "d", "nu"), [(2.5, 1.5, 0.3), (1.3, 4, 0.45)])
def test_steinbrenner_is_boussinesq_at_the_surface_less_at_the_depth(m, d, nu):
    surface = (1 - nu**2) / math.pi * (m * math.asinh(1 / m) + math.asinh(m))
    cells = [math.hypot((i + 0.5) / 100, m * (j + 0.5) / 100, d) for i in range(100) for j in range(100)]
    deep = (1 + nu) / (2 * math.pi) * sum(d**2 / r**3 + 2 * (1 - nu) / r for r in cells) * m / len(cells)
    s, sheet = settlement, Sheet()
    factors = [sheet.compute(f, Value(s.m, m), Value(s.d, d)) for f in (s.STEINBRENNER_1, s.STEINBRENNER_2)]
    assert sheet.compute(s.INFLUENCE, *factors, Value(s.nu, nu)).number == approx(surface - deep, rel=1e-4)
