"""The short-term load, when it acts the other way and lightens the base."""

import pytest

from .states import not_ok
from .support import layers, solve


def flagged(long, short, **change):
    item = {"type": "spread_footing", "boring": "B", "width": 2, "length": 3, "depth": 1}
    loads = {"long": {"vertical": long}, "short": short}
    return set(not_ok(solve(item | {"loads": loads} | change, borings={"B": layers((30, "砂礫", 50), water_depth=25)})))


@pytest.mark.parametrize("edition", ["2001", "1978"])
@pytest.mark.parametrize(
    ("short", "topics"),
    [
        ({"vertical": 1000, "horizontal": 10}, ["uplift"]),
        ({"vertical": 1000}, []),  # snow
        # 200 kN are left: 0.6 × 200/1.2 = 100 kN of shear, and 200 or 300 kN·m about an edge.
        ({"vertical": 800, "horizontal": 99}, []),
        ({"vertical": 800, "horizontal": -101}, ["sliding"]),
        ({"vertical": 800, "horizontal": 10, "moment": 199}, []),
        ({"vertical": 800, "horizontal": 10, "moment": 201}, ["overturning"]),
        ({"vertical": 800, "horizontal": 10, "moment_length": 299}, []),
        ({"vertical": 800, "horizontal": 10, "moment_length": 301}, ["overturning"]),
    ],
)
def test_what_the_short_term_adds_is_taken_away(short, topics, edition):
    assert flagged(500, short, edition=edition) == {f"{topic}.reversed_load" for topic in topics}


def test_the_footings_own_weight_holds_it_down():
    assert flagged(500, {"vertical": 1000, "horizontal": 10}, self_weight={}) == set()


@pytest.mark.parametrize(
    ("least", "expected"),
    [
        ({"vertical": 400}, set()),
        ({"vertical": 200}, {"sliding.reversed_load"}),
        ({"vertical": 200, "horizontal": 0}, set()),
    ],
)
def test_a_least_load_answers_unless_its_shear_is_left_out(least, expected):
    assert flagged(500, {"vertical": 1100, "horizontal": 150}, least_load=least) == expected


@pytest.mark.parametrize("vertical", [0, -50])
@pytest.mark.parametrize(
    "body",
    [
        {"form": "columns", "strength": 900, "column_diameter": 800, "column_count": 4},
        {"form": "layer", "strength": 450, "unit_weight": 17},
        {"form": "load_test", "ultimate_pressure": 900},
    ],
)
def test_improved_ground_that_is_not_pressed_lifts(body, vertical):
    item = {"type": "improved_ground", "boring": "B", "width": 2, "length": 2, "depth": 1, "bottom_depth": 3}
    loads = {"long": {"vertical": 300}, "short": {"vertical": vertical}}
    solved = solve(item | body | {"loads": loads}, borings={"B": layers((30, "砂礫", 50), water_depth=25)})
    assert not_ok(solved)["short.uplift"] == "ng"
    assert "uplift" not in {part.topic for part in solved._sheet.exemptions}
