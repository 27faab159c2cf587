"""A plate test or a value of 令第93条, against the strength that N gives the bed under the base."""

import pytest
from pytest import approx

from .states import not_ok
from .support import checks, layers, solve

PLATE = {"method": "plate_load", "ground": "clay", "ultimate_pressure": 450}
FIRM = (30, "砂礫", 50)


def footing(*rows, long, short=None, **change):
    loads = {"long": {"pressure": long}, "short": {"pressure": short or long}}
    item = {"type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1, "loads": loads}
    return solve(item | change, borings={"B": layers(*rows, FIRM, water_depth=25)})


def sides(item, key):
    check = checks(item)[key]
    return check.demand.value, check.capacity.value


@pytest.mark.parametrize("edition", ["2001", "1978"])
def test_a_plate_test_on_loam_is_not_condemned_by_its_n(edition):
    assert not_ok(footing((4, "ローム", 5), long=120, edition=edition, **PLATE)) == {}


def test_the_plate_gives_a_third_of_its_ultimate_and_in_the_short_term_the_ultimate_by_n():
    item = footing((4, "ローム", 5), long=120, short=180, **PLATE)
    assert sides(item, "long.weak_layer") == approx((120 - 16, 450 / 3))
    assert sides(item, "short.weak_layer") == approx((180 - 16, 1.2 * 5.1 * 62.5 / 2))


def test_a_load_beyond_the_ultimate_by_n_is_left_open():
    found = not_ok(footing((4, "ローム", 5), long=120, short=210, **PLATE))
    assert found == {"ground_beneath": "unchecked"}


def test_a_lower_n_in_the_bed_has_its_share_of_the_test():
    item = footing((1.5, "ローム", 8), (4, "ローム", 4), long=120, **PLATE)
    assert sides(item, "long.weak_layer") == approx((104 * 4 / 2.5**2, 150 * 4 / 8))


@pytest.mark.parametrize(
    "rows",
    [
        [(4, "粘土", 3)],
        [(1.2, "ローム", 5), (4, "粘土", 5)],
        [(4, "ローム", 5, {"qu": 60})],
        [(1.2, "ローム", 10), (4, "ローム", 4)],
    ],
)
def test_the_plate_does_not_speak_for_soft_other_tested_or_much_weaker_soil(rows):
    assert not_ok(footing(*rows, long=120, **PLATE))["long.weak_layer"] == "ng"


def test_the_table_holds_on_loam_of_its_usual_n():
    item = footing((4, "関東ローム", 5), long=95, short=195, method="table", ground="stiff_loam")
    assert sides(item, "long.weak_layer") == approx((95 - 16, 100 - 16))
    assert sides(item, "short.weak_layer") == approx((195 - 16, 200 - 16))


@pytest.mark.parametrize(("name", "n"), [("ローム", 4), ("二次ローム", 5), ("ローム質粘土", 5), ("盛土（ローム）", 5)])
def test_the_table_does_not_hold_on_other_ground(name, n):
    assert not_ok(footing((4, name, n), long=95, method="table", ground="stiff_loam"))["long.weak_layer"] == "ng"


@pytest.mark.parametrize(("name", "n", "open"), [("ローム", 3, False), ("ローム", 2.9, True), ("シルト", 3, True)])
def test_a_house_on_loam_of_n_3_needs_no_consolidation_test(name, n, open):
    item = footing((5, name, n), long=20, width=8, length=10, depth=0.6)
    assert bool(not_ok(item)) == open
