"""The wedge against the closed forms, and the ground reaction against equilibrium."""

import math

from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from jibandoc.calc import Sheet, Value
from jibandoc.mechanics import contact, polygons
from jibandoc.mechanics.wedge import Ground, Wedge
from jibandoc.standards import wall_guide as g
from jibandoc.standards.foundations import phi

from .support import solve


def coefficient(formula, **angles):
    symbols = {"phi": phi, "alpha": g.alpha, "beta": g.beta, "delta": g.delta, "theta": g.theta}
    return Sheet().compute(formula, *(Value(symbol, angles.get(name, 0)) for name, symbol in symbols.items())).number


@given(
    st.floats(20, 45),
    st.floats(-25, 25),
    st.floats(0, 0.9),
    st.floats(0, 1),
    st.sampled_from([0, 0.1, 0.25]),
    st.floats(0, 30),
)
def test_the_wedge_equals_coulomb_and_mononobe_okabe(angle, lean, steepness, roughness, kh, load):
    theta = math.degrees(math.atan(kh))
    slope, friction = steepness * (angle - theta), roughness * angle
    assume(lean + friction + theta < 80)
    top = -4 * math.tan(math.radians(lean))
    ground = Ground([(top, 4)], slope, [(top, math.inf, load)])
    _, peaks = Wedge(ground, (0, 0), top, 18, angle, lambda _: friction, kh=kh).search()
    k = coefficient(
        g.MONONOBE_OKABE if kh else g.COULOMB, phi=angle, alpha=lean, beta=slope, delta=friction, theta=theta
    )
    spread = 1 / (1 + math.tan(math.radians(lean)) * math.tan(math.radians(slope)))
    assert [peak.thrust for peak in peaks] == [approx(k * (18 * 16 / 2 + load * 4 * spread), rel=1e-6)]


def test_rankine():
    assert (coefficient(g.COULOMB, phi=30), coefficient(g.PASSIVE, phi=30)) == approx((1 / 3, 3))
    assert coefficient(g.PASSIVE, phi=30, delta=15) == approx(4.977, abs=0.001)
    crack = 2 * 5 / 18 * math.sqrt(3)
    _, (peak,) = Wedge(Ground([(0, 4)]), (0, 0), 0, 18, 30, lambda _: 0, cohesion=5, crack=crack).search()
    assert (peak.angle, peak.thrust) == approx((60, 18 * (4 - crack) ** 2 / 6), rel=1e-5)


def test_both_maxima_are_found():
    """A heavy strip far from the wall adds a second maximum, where the slip comes out under it."""
    ground = Ground([(0, 4)], 0, [(4, 5, 200)])
    _, peaks = Wedge(ground, (0, 0), 0, 18, 30, lambda _: 0).search()
    exits = (4 + i / 10_000 for i in range(10_001))
    far = max((36 * x + 200 * (x - 4)) * math.tan(math.atan(4 / x) - math.radians(30)) for x in exits)
    assert [peak.thrust for peak in peaks] == approx([far, 48])


def test_an_endless_slope_steeper_than_the_soil_has_no_bound():
    assert Wedge(Ground([(0, 4)], 31), (0, 0), 0, 18, 30, lambda _: 0).search() is None


@given(st.floats(1, 1000), st.floats(0.01, 0.99), st.floats(0.5, 10))
def test_the_reaction_balances_the_load(force, share, width):
    pressure = contact.reaction(force, share * width, width)
    assert (pressure.force, pressure.centre) == approx((force, share * width))
    assert min(pressure.at_start, pressure.at_end) >= -1e-9 and -1e-9 <= pressure.start < pressure.end <= width + 1e-9


@given(st.floats(0, 3), st.floats(0.5, 4), st.floats(0, 20))
def test_the_printed_ground_pressure_balances_the_printed_loads(toe, heel, slope):
    wall = {
        "type": "retaining_wall",
        "shape": "cantilever",
        "height": 3,
        "stem_top": 0.3,
        "stem_bottom": 0.4,
        "base_thickness": 0.4,
    }
    wall |= {
        "toe": round(toe, 2),
        "heel": round(heel, 2),
        "slope": slope,
        "base_friction": 0.5,
        "earth_pressure": "coulomb",
    }
    lines = {
        line.result.symbol.plain: line
        for line, _, _ in solve(wall | {"backfill": {"unit_weight": 18, "friction_angle": 30}})._sheet.lines()
    }
    assume("d" in lines and "e" in lines)
    width, distance = wall["toe"] + 0.4 + wall["heel"], lines["d"].result.number
    expected = contact.reaction(lines["d"].operands[2].number, distance, width)
    printed = [lines[q].result.number if q in lines else 0 for q in ("q1", "q2")]
    assert printed == approx([expected.at_start, expected.at_end])


def test_strips_add_up_to_their_polygon():
    shape = [(0, 0), (4, 0), (5, 3), (1, 2)]
    parts = polygons.strips(shape, [2.5])
    assert sum(polygons.area(part.corners) for part in parts) == approx(polygons.area(shape)) == 9.5
    assert polygons.centroid([(0, 0), (3, 0), (0, 6)]) == (1, 2)


def test_a_part_without_thickness_gives_no_strip():
    assert [polygons.area(part.corners) for part in polygons.strips([(0, 1), (2, 1), (2, 3), (1, 1)], [])] == [1]


def test_the_search_starts_where_a_wedge_can_first_slide():
    curve, _ = Wedge(Ground([(0, 4)]), (0, 0), 0, 18, 30, lambda _: 0, kh=0.2).search()
    assert curve[0].angle == approx(30 - math.degrees(math.atan(0.2)), abs=0.1)
