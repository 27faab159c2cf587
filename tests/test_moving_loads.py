"""The load search against closed forms, equilibrium and brute force."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from jibandoc.items.jetty import search
from jibandoc.items.jetty.model import Jetty
from jibandoc.items.jetty.vehicles import postures
from jibandoc.mechanics.moving_loads import Load, Span, lever_share, worst_position

loads = st.builds(
    lambda force, start, length, skew: Load(force, start, start + length, skew if length else 0),
    st.integers(1, 300),
    st.integers(-30, 30).map(lambda n: n / 10),
    st.sampled_from([0, 0, 1.5, 4]),
    st.sampled_from([-1, 0, 1]),
)


def points(load, parts=40):
    if load.start == load.end:
        return [(load.force, load.start)]
    shares = [(i + 0.5) / parts for i in range(parts)]
    return [
        (load.force / parts * (1 + load.skew * (2 * t - 1)), load.start + t * (load.end - load.start)) for t in shares
    ]


def brute(length, forces):
    """The greatest moment and shear under point loads."""
    on = sorted((x, p) for p, x in forces if 0 <= x <= length)
    left = shear = sum(p * (length - x) for x, p in on) / length
    moment = greatest = last = 0
    for x, p in on:
        moment += shear * (x - last)
        greatest, shear, last = max(greatest, moment), shear - p, x
    return greatest, max(left, -shear)


@pytest.mark.parametrize(
    ("train", "moment", "shear", "sag"),
    [
        ([Load(100, 0, 0)], 200, 100, 100 * 8**3 / 48),
        ([Load(100, 0, 0), Load(100, 2, 2)], 100 * (16 - 2) ** 2 / 64, 175, 100 * 3 * (192 - 36) / 24),
        ([Load(100, 0, 4)], 100 * (16 - 4) / 8, 75, 100 * (8 * 512 - 4 * 16 * 8 + 64) / 384),
    ],
)
def test_closed_forms(train, moment, shear, sag):
    found = [response(worst_position(8, train, response)[1]) for response in search.RESPONSES.values()]
    assert found == approx([moment, shear, sag], rel=1e-6)


@settings(max_examples=25)
@given(st.lists(loads, min_size=1, max_size=3), st.sampled_from([2, 5, 9]))
def test_the_search_agrees_with_a_fine_sweep(train, length):
    forces = [point for load in train for point in points(load)]
    swept = [brute(length, [(p, round(x + i / 50, 9)) for p, x in forces]) for i in range(-400, 50 * (length + 4))]
    lump = max((force for load in train if load.end > load.start for force, _ in points(load)), default=0)
    for index, name in enumerate(("moment", "shear")):
        response, margin = search.RESPONSES[name], 2 * lump * index  # the sweep can put a whole lump on a support
        found = response(worst_position(length, train, response)[1])
        assert found == approx(max(pair[index] for pair in swept), rel=0.004, abs=margin)


@given(st.lists(loads, min_size=1, max_size=4))
def test_reactions_balance_the_loads(train):
    supports = [-3, -1, 0.5, 4, 7]
    shares = [sum(lever_share(load, supports, i) for load in train) for i in range(5)]
    weight, moment = sum(load.force for load in train), sum(load.force * (load.centre + 3) for load in train)
    assert (sum(shares), sum(share * (x + 3) for share, x in zip(shares, supports, strict=True))) == approx(
        (weight, moment)
    )
    span = Span.under(10, [load.moved(3) for load in train])
    assert (sum(span.reactions), 10 * span.reactions[1], span.moment(10 + 1e-9)) == approx(
        (weight, moment, 0), abs=1e-4
    )


JETTY = Jetty.model_validate(
    {
        "id": "J",
        "type": "jetty",
        "spans": [4, 5],
        "girders": {"section": "H-594", "count": 4, "spacing": 2},
        "cap": {"section": "H-400"},
        "piles": {"boring": "B", "section": "H-400", "count": 3, "driving": "vibro", "projection": 3, "tip_depth": 9},
        "crawler": {"weight": 500, "track_length": 4.5, "gauge": 3.3},
        "rough_terrain": {
            "weight": 260,
            "wheelbase": 3.5,
            "tread": 2.1,
            "outrigger_length": 4.2,
            "outrigger_width": 5.1,
        },
    }
)


@pytest.mark.parametrize("name", ["T荷重 2 組", "クローラ 斜め吊り", "クローラ 前方吊り（直角）", "ラフター 斜め吊り"])
def test_the_search_over_the_deck_agrees_with_a_sweep(name):
    posture = next(p for p in postures(JETTY) if p.name == name)
    forces = [
        (c.force * p * q, x, y)
        for c in posture.contacts
        for p, x in points(c.along, 16)
        for q, y in points(c.across, 16)
    ]
    low, high = posture.room(6)
    girder = pile = 0
    for y0 in (low + (high - low) * j / 27 for j in range(28)):
        on = [[(p * max(1 - abs(y + y0 - line) / 2, 0), x) for p, x, y in forces] for line in (0, 2, 4, 6)]
        on = [[(p, x) for p, x in line if p] for line in on]
        for x0 in (i / 10 for i in range(-50, 110)):
            girder = max(girder, *(brute(5, [(p, x + x0) for p, x in line])[0] for line in on))
            middle = [sum(p * max(min((x + x0) / 4, (9 - x - x0) / 5), 0) for p, x in line) for line in on]
            pile = max(pile, middle[0] + middle[1] / 3, (middle[1] + middle[2]) * 2 / 3, middle[3] + middle[2] / 3)
    found = search.on_girder(JETTY, posture)["moment"].value, search.on_row(JETTY, posture)["pile"].value
    assert found == approx((girder, pile), rel=0.015)
