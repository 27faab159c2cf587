"""Earth pressure on a plane by itself, against closed forms."""

import math

import pytest
from pytest import approx

from jibandoc.calc import Ledger, Sheet, Value
from jibandoc.calc.blocks import Givens, Step
from jibandoc.components import earth_pressure
from jibandoc.components.earth_pressure import Backfill, Illustration, OutOfRange, Plane, Soil, TabulatedSoil
from jibandoc.mechanics.polygons import Point
from jibandoc.mechanics.wedge import Ground, Load
from jibandoc.standards import wall_guide

from .support import assert_recomputes

# The plane is 4 m high, and its top is at (3, 5).
CREST = Point(3, 5)
PICTURE = Illustration("常時", [Point(0, 1), Point(3, 1), CREST])


def sin(degrees):
    return math.sin(math.radians(degrees))


def cos(degrees):
    return math.cos(math.radians(degrees))


def tan(degrees):
    return math.tan(math.radians(degrees))


def soil(angle=33, cohesion=0):
    return Soil(Value(wall_guide.gamma, 17), Value(wall_guide.phi, angle), Value(wall_guide.c, cohesion))


def backfill(corners=(), slope=0, surcharge=0, strips=(), **more):
    loads = [Load(3, math.inf, surcharge), *(Load(*strip) for strip in strips)]
    ground = Ground([CREST, *(Point(3 + x, 5 + y) for x, y in corners)], slope, loads)
    return Backfill(ground=ground, surcharge=Value(wall_guide.q, surcharge), **more)


def plane(lean=0, virtual=False):
    return Plane(foot=Point(3 + 4 * tan(lean), 1), top=3, virtual=virtual)


def coulomb(*given, kh=0, height="half"):
    shaking = Value(wall_guide.kh, kh) if kh else None
    return earth_pressure.by_coulomb(Sheet(), *given, kh=shaking, surcharge_height=height)


def wedge(*given, kh=0, share=1 / 3):
    sheet, shaking = Sheet(), Value(wall_guide.kh, kh) if kh else None
    (thrust,) = earth_pressure.by_trial_wedge(sheet, *given, kh=shaking, height_share=share, illustration=PICTURE)
    for line, _, _ in sheet.lines():
        assert_recomputes(line.substituted, line.printed)
    return thrust, sheet


def tabulated(fill):
    row = TabulatedSoil(Value(wall_guide.gamma, 17), Value(wall_guide.K, 0.4))
    return earth_pressure.by_table(Sheet(), row, fill, plane(), surcharge_height="third")


def printed(sheet):
    values = [block.line.result for block in sheet.blocks if isinstance(block, Step)]
    values += [row.content for block in sheet.blocks if isinstance(block, Givens) for row in block.rows]
    return {value.symbol.plain: value.number for value in values}


def ledger(sheet):
    (table,) = (block for block in sheet.blocks if isinstance(block, Ledger))
    return [{cell.symbol.plain: cell.number for cell in row[:-1]} | {"remark": row[-1]} for row in table.rows]


@pytest.mark.parametrize("kh", [0, 0.18])
def test_the_formula_and_the_wedge_agree_on_a_leaning_plane_under_a_loaded_slope(kh):
    given = soil(), backfill(slope=12, surcharge=9), plane(lean=8)
    own, surcharge = coulomb(*given, kh=kh)
    thrust, sheet = wedge(*given, kh=kh, share=0.4)
    assert thrust.force.number == approx(own.force.number + surcharge.force.number)
    assert thrust.inclination.number == own.inclination.number == approx(8 + (16.5 if kh else 22))
    for part, share in ((own, 1 / 3), (surcharge, 1 / 2), (thrust, 0.4)):
        assert part.at == approx((3 + 4 * tan(8) * (1 - share), 1 + 4 * share))
    assert printed(sheet)["ΣH"] == approx(0, abs=1e-9)


def test_the_surcharge_may_act_at_a_third():
    _, surcharge = coulomb(soil(), backfill(surcharge=9), plane(), height="third")
    assert surcharge.at == approx((3, 1 + 4 / 3))


def test_water_relieves_only_level_ground_at_rest():
    rankine = tan(45 - 33 / 2) ** 2
    given = soil(), backfill(water_level=3.4), plane(virtual=True)
    _, relief = coulomb(*given)
    assert (relief.force.number, relief.at.y) == approx((-rankine * 9.8 * 2.4**2 / 2, 1.8))
    assert wedge(*given)[0].force.number == approx(rankine * (17 * 16 - 9.8 * 2.4**2) / 2)
    assert len(coulomb(*given, kh=0.2)) == len(coulomb(soil(), backfill(slope=5, water_level=3.4), plane())) == 1
    assert len(coulomb(soil(), backfill(water_level=1), plane())) == 1
    assert wedge(*given, kh=0.2)[0].force.number == approx(coulomb(*given, kh=0.2)[0].force.number)


def test_cohesion_gives_rankine_below_a_crack():
    crack = 2 * 6 / 17 * tan(45 + 33 / 2)
    thrust, sheet = wedge(soil(cohesion=6), backfill(), plane(virtual=True))
    assert thrust.force.number == approx(17 * (4 - crack) ** 2 / 2 * tan(45 - 33 / 2) ** 2)
    found = printed(sheet)
    assert (found["z"], found["l"], found["ΣH"]) == approx((crack, (4 - crack) / sin(61.5), 0), abs=1e-4)


def test_cohesion_in_an_earthquake():
    depth = 4 - 2 * 6 / 17 * tan(61.5)

    def thrust_at(slip):
        weight = 17 * (8 - depth) / 2 * depth / tan(slip)
        driving = weight * (sin(slip - 33) + 0.2 * cos(slip - 33)) - 6 * depth / sin(slip) * cos(33)
        return driving / cos(slip - 33 - 16.5)

    thrust, sheet = wedge(soil(cohesion=6), backfill(), plane(), kh=0.2)
    assert thrust.force.number == approx(max(thrust_at(step / 100) for step in range(2500, 8000)))
    assert printed(sheet)["ΣH"] == approx(0, abs=1e-9)


def test_the_table_of_trials():
    _, sheet = wedge(soil(34), backfill(surcharge=9, water_level=3), plane(virtual=True))
    rows = ledger(sheet)
    assert [(round(row["ω"], 2), row["remark"]) for row in rows if row["ω"] > 51] == [
        (55, ""),
        (60, ""),
        (62, "最大"),
        (65, ""),
        (70, ""),
    ]
    for row in rows:
        run = 1 / tan(row["ω"])
        weight = (17 * 8 - 9.8 * 2 + 9 * 4) * run
        expected = 8 * run, 2 * run, 36 * run, weight, weight * tan(row["ω"] - 34)
        assert (row["A"], row["Aw"], row["Wq"], row["W"], row["P"]) == approx(expected)


@pytest.mark.parametrize(("angle", "first", "last"), [(30, 50, 70), (33, 50, 70), (35, 55, 70), (37, 55, 75)])
def test_the_table_shows_round_angles_near_the_maximum_once(angle, first, last):
    angles = [round(row["ω"], 2) for row in ledger(wedge(soil(angle), backfill(), plane(virtual=True))[1])]
    assert angles == sorted({*range(first, last + 1, 5), 45 + angle / 2})


def test_the_table_shows_the_three_greatest_maxima():
    strips = [(3 + x, 3.1 + x, 150) for x in (2.6, 3.1, 3.6, 4.1)]
    remarks = [row["remark"] for row in ledger(wedge(soil(), backfill(strips=strips), plane())[1])]
    assert sorted(filter(None, remarks)) == ["最大", "極大", "極大"]


def test_the_friction_of_a_virtual_back():
    """β′ points at the middle of the flat beyond the shoulder; δ is at most φ."""
    thrust, sheet = wedge(soil(), backfill([(1, 0.6)]), plane(virtual=True))
    exit_point = 4.6 / tan(printed(sheet)["ω"])
    assert tan(thrust.inclination.number) == approx(0.6 / ((1 + exit_point) / 2), rel=1e-5)
    for kh in (0, 0.2):
        assert wedge(soil(), backfill([(2, 4)]), plane(virtual=True), kh=kh)[0].inclination.number == 33
    theta = math.degrees(math.atan(0.2))
    turn = theta + math.degrees(math.asin(sin(14 + theta) / sin(33))) - 14
    (thrust,) = coulomb(soil(), backfill(slope=14), plane(virtual=True), kh=0.2)
    assert tan(thrust.inclination.number) == approx(sin(33) * sin(turn) / (1 - sin(33) * cos(turn)))


@pytest.mark.parametrize(("surcharge", "net"), [(12, 7), (3, 0)])
def test_the_table_of_the_order_holds_five_kilopascals(surcharge, net):
    thrusts = tabulated(backfill([(0.5, 0), (0.5 + 1 / tan(30), 1)], surcharge=surcharge, water_level=2.5))
    assert [thrust.force.number for thrust in thrusts] == approx([0.4 * 17 * 8, 0.4 * net * 4, -0.2 * 9.8 * 1.5**2])
    assert [thrust.inclination for thrust in thrusts] == [None] * 3


@pytest.mark.parametrize(
    "fill",
    [
        backfill([(3, 1.01)]),
        backfill([(0.5, 0.1), (1.5, 0.1 + tan(30.5))]),
        backfill(slope=1),
        backfill(evenly_loaded=False),
    ],
)
def test_the_limits_of_the_table_of_the_order(fill):
    with pytest.raises(OutOfRange, match="試行くさび法による"):
        tabulated(fill)


@pytest.mark.parametrize(("within", "beyond"), [(61.5, 62.5), (-67.5, -68.5)])
def test_the_formula_fails_on_a_plane_that_is_too_flat(within, beyond):
    """With θ = 11.3°, α + δ + θ reaches 90° at α = 62.2°, and φ − α − θ at α = −68.3°."""
    assert coulomb(soil(), backfill(), plane(within), kh=0.2)
    with pytest.raises(OutOfRange, match="傾きが大きく"):
        coulomb(soil(), backfill(), plane(beyond), kh=0.2)


def test_the_limits_of_the_wedge():
    with pytest.raises(OutOfRange, match="最大値が定まらない"):
        wedge(soil(), backfill(slope=25), plane(), kh=0.2)
    with pytest.raises(OutOfRange, match="自立"):
        wedge(soil(cohesion=30), backfill(), plane())


@pytest.mark.parametrize(("angle", "coefficient"), [(22, tan(56) ** 2), (36, 3)])
def test_passive_thrust(angle, coefficient):
    depth, given = Value(wall_guide.HP, 0.7), soil(angle)
    thrust = earth_pressure.passive_thrust(
        Sheet(), depth=depth, unit_weight=given.unit_weight, friction_angle=given.friction_angle
    )
    assert thrust.number == approx(coefficient * 17 * 0.49 / 2)
