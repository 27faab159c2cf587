"""Constants that stand for depths whose N is far lower than where they come from."""

import pytest
from pytest import approx

from .states import not_ok
from .support import checks, layers, solve

DEEP = {"top": 8, "bottom": 9, "qu": 160}


def footing(counts, *, pressure=100, name="粘土", own=None, samples=(DEEP,), **change):
    spt = [{"depth": index + 1.15, "n": n} for index, n in enumerate(counts)]
    log = layers((10, name, None, own or {}), (30, "砂礫", 50), water_depth=30, spt=spt, samples=list(samples))
    loads = {"long": {"pressure": pressure}, "short": {"pressure": pressure}}
    item = {"type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1, "loads": loads}
    return solve(item | change, borings={"B": log})


def test_the_printed_stress_stays_and_the_reason_gives_that_by_n():
    item = footing([2] * 4 + [10] * 5)
    assert item.values["qa_long"].value == approx((1.2 * 80 * 5.1 + 16) / 3)
    reason = checks(item)["bearing.against_n"].reason
    assert f"{(1.2 * 12.5 * 5.1 + 16) / 3:.1f} kN/m²" in reason
    assert "深度 0.00～4.80 m" in reason


@pytest.mark.parametrize(
    ("upper", "lower", "flagged"), [(5, 10, False), (4.9, 10, True), (0, 2, False), (0, 2.1, True), (10, 2, False)]
)
def test_far_lower_is_less_than_half_and_no_n_counts_below_one(upper, lower, flagged):
    assert ("bearing.against_n" in checks(footing([upper] * 4 + [lower] * 5))) == flagged


def test_the_share_is_the_designers():
    assert "bearing.against_n" not in checks(footing([4] * 4 + [10] * 5, constants={"far_lower_n": 0.4}))


def test_a_footing_that_the_low_n_carries_is_not_flagged():
    assert not_ok(footing([4] * 4 + [10] * 5, pressure=25)) == {}


def test_a_sample_from_the_low_n_answers_for_it():
    shallow = {"top": 1.5, "bottom": 2.3, "qu": 160}
    assert "bearing.against_n" not in checks(footing([4] * 4 + [10] * 5, samples=(shallow, DEEP)))


def test_a_topic_that_fails_anyway_is_not_flagged_again():
    assert "bearing.against_n" not in checks(footing([2] * 4 + [10] * 5, pressure=200))


@pytest.mark.parametrize(("counts", "flagged"), [([4] * 3 + [40] * 6, True), ([30] * 3 + [40] * 6, False)])
def test_a_layers_own_value_stands_for_its_mean_n(counts, flagged):
    item = footing(counts, pressure=400, name="細砂", own={"friction_angle": 40}, samples=())
    assert ("bearing.against_n" in checks(item)) == flagged
