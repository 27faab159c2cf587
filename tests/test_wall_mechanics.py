"""The wedge against the closed forms, and plane figures."""

import math

from hypothesis import assume, given
from hypothesis import strategies as st
from pytest import approx

from jibandoc.calc import Sheet, Symbol, Value
from jibandoc.items.retaining_wall.pressure import Pressure
from jibandoc.mechanics import polygons
from jibandoc.mechanics.polygons import Point
from jibandoc.mechanics.wedge import Ground, Load, Wedge
from jibandoc.standards import wall_guide
from jibandoc.standards.foundations import phi

LEVEL = Ground([Point(0, 4)])


def points(*pairs):
    return [Point(*pair) for pair in pairs]


def coefficient(formula, **angles):
    symbols = {"phi": phi} | {name: getattr(wall_guide, name) for name in ("alpha", "beta", "delta", "theta")}
    return Sheet().compute(formula, *(Value(symbol, angles.get(name, 0)) for name, symbol in symbols.items())).number


def wedge(ground, angle=30, friction=0, foot=(0, 0), **more):
    return Wedge(
        ground=ground,
        foot=Point(*foot),
        top=ground.points[0].x,
        unit_weight=18,
        friction_angle=angle,
        wall_friction=lambda _: friction,
        **more,
    )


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
    top = 2 - 4 * math.tan(math.radians(lean))
    ground = Ground([Point(top, 5)], slope, [Load(top, math.inf, load)])
    _, peaks = wedge(ground, angle, friction, foot=(2, 1), kh=kh).search()
    formula = wall_guide.MONONOBE_OKABE if kh else wall_guide.COULOMB
    k = coefficient(formula, phi=angle, alpha=lean, beta=slope, delta=friction, theta=theta)
    spread = 1 / (1 + math.tan(math.radians(lean)) * math.tan(math.radians(slope)))
    assert [peak.thrust for peak in peaks] == [approx(k * (18 * 16 / 2 + load * 4 * spread), rel=1e-6)]


def test_rankine():
    assert (coefficient(wall_guide.COULOMB, phi=30), coefficient(wall_guide.PASSIVE, phi=30)) == approx((1 / 3, 3))
    crack = 2 * 5 / 18 * math.sqrt(3)
    _, (peak,) = wedge(LEVEL, cohesion=5, crack_depth=crack).search()
    assert (peak.angle, peak.thrust) == approx((60, 18 * (4 - crack) ** 2 / 6), rel=1e-5)


def test_the_passive_coefficient_is_the_least_over_all_wedges():
    """For φ = 32°, δ = 11°, a plane of height 1 that leans by 7°, and ground that rises at 9°."""
    angle, delta, alpha, beta = map(math.radians, (32, 11, 7, 9))

    def resistance(slip):
        weight = math.cos(alpha - beta) * math.cos(slip - alpha) / (math.cos(alpha) ** 2 * math.sin(slip - beta))
        return weight * math.sin(slip + angle) / math.cos(slip + angle + delta - alpha)

    least = min(resistance(math.radians(tenths / 10)) for tenths in range(100, 500))
    assert coefficient(wall_guide.PASSIVE, phi=32, delta=11, alpha=7, beta=9) == approx(least, rel=1e-5)


def test_both_maxima_are_found():
    """A heavy strip far from the wall adds a second maximum, where the slip comes out under it."""
    _, peaks = wedge(Ground([Point(0, 4)], 0, [Load(4, 5, 200)])).search()
    exits = (4 + i / 10_000 for i in range(10_001))
    far = max((36 * x + 200 * (x - 4)) * math.tan(math.atan(4 / x) - math.radians(30)) for x in exits)
    assert [peak.thrust for peak in peaks] == approx([far, 48])


def test_a_narrow_load_between_two_trials_is_not_missed():
    """The maximum is where the slip meets the crack under the load's far edge: 3.01 m across and 3.5 m up."""
    ground = Ground([Point(2, 5)], 0, [Load(5, 5.01, 9000)])
    _, (peak, *_) = wedge(ground, foot=(2, 1), crack_depth=0.5).search()
    slip = math.atan(3.5 / 3.01)
    assert peak.angle == approx(math.degrees(slip), rel=1e-12)
    assert peak.thrust == approx((18 * 3.01 * (4 + 0.5) / 2 + 90) * math.tan(slip - math.radians(30)))


def test_the_thrust_may_have_no_bound():
    assert wedge(Ground([Point(0, 4)], 31)).search() is None
    # On so flat and rough a back, no thrust can hold a wedge that the shaking drives.
    assert wedge(LEVEL, 40, friction=40, foot=(4, 0), kh=0.3).search() is None


def test_the_trials_cover_every_half_degree_at_which_a_wedge_can_slide():
    curve, _ = wedge(LEVEL, foot=(1, 0), kh=0.2).search()
    first, *others = (trial.angle for trial in curve)
    assert first == approx(30 - math.degrees(math.atan(0.2)) + 1e-4, abs=1e-6)
    assert others == [19 + step / 2 for step in range(171)]  # to the plane itself, at 90° + atan(1/4)


def test_a_slip_under_a_crack_deeper_than_the_wall_is_no_wedge():
    assert wedge(LEVEL, crack_depth=4.5).trial(50) is None


def test_strips_add_up_to_their_polygon():
    shape = points((0, 0), (4, 0), (5, 3), (1, 2))
    parts = polygons.strips(shape, [2.5, 7])
    assert sum(polygons.area(part.corners) for part in parts) == approx(polygons.area(shape)) == 9.5
    assert [(part.left_height, part.right_height, part.width) for part in parts] == [
        approx(sizes) for sizes in ((0, 2, 1), (2, 2.375, 1.5), (2.375, 2.75, 1.5), (2.75, 0, 1))
    ]
    assert polygons.centroid(points((1, 2), (4, 3), (1, 7))) == approx((2, 4))


def test_a_part_without_thickness_gives_no_strip():
    shape = points((0, 1), (2, 1), (2, 3), (1, 1))
    assert [polygons.area(part.corners) for part in polygons.strips(shape)] == [1]


def test_the_part_above_a_level():
    assert polygons.above(points((1, 1), (7, 2), (4, 5)), 3) == points((6, 3), (4, 5), (2.5, 3))


def test_a_corner_at_the_end_of_a_stretch_of_ground_is_listed_once():
    corners = points((1, 4), (2, 5), (4, 6))
    assert Ground(corners).between(1, 4) == corners


def test_a_slip_that_never_comes_out_is_no_wedge():
    assert wedge(Ground([Point(0, 4)], 25)).trial(20) is None


def test_a_triangle_of_pressure_that_starts_behind_the_toe_is_cut_from_its_own_start():
    stress = Symbol("q", "反力度", "kN/m2")
    triangle = Pressure(
        start=0.5,
        length=Value(Symbol("l", "幅", "m"), 2),
        at_start=Value(stress, 0),
        at_end=Value(stress, 80),
        at_cut=stress,
    )
    part = triangle.part(Sheet(), 1, 2)
    assert (part.start, part.length.number, part.at_start.number, part.at_end.number) == approx((1, 1, 20, 60))
