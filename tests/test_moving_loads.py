"""The load search against closed forms, equilibrium and brute force."""

import math

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from jibandoc.items.jetty import search
from jibandoc.items.jetty.model import Jetty
from jibandoc.items.jetty.vehicles import postures
from jibandoc.mechanics import moving_loads
from jibandoc.mechanics.moving_loads import first_greatest, offsets_to_try, undominated, worst_positions
from jibandoc.mechanics.simple_span import Load, Loads, Span, lever_shares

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


def worst(length, train):
    return {effect: found[tuple(train)] for effect, found in worst_positions(length, [tuple(train)]).items()}


@pytest.mark.parametrize(
    ("train", "moment", "shear", "sag"),
    [
        ([Load(100, 0, 0)], 200, 100, 100 * 8**3 / 48),
        ([Load(100, 0, 0), Load(100, 2, 2)], 100 * (16 - 2) ** 2 / 64, 175, 100 * 3 * (192 - 36) / 24),
        ([Load(100, 0, 4)], 100 * (16 - 4) / 8, 75, 100 * (8 * 512 - 4 * 16 * 8 + 64) / 384),
    ],
)
def test_closed_forms(train, moment, shear, sag):
    assert [position.value for position in worst(8, train).values()] == approx([moment, shear, sag], rel=1e-10)


def test_a_peak_between_the_first_places_tried_is_found_closely():
    """Midspan lies halfway between the heavier load and the resultant."""
    resultant = 70 * 1.93 / 200
    position = worst(7.3, [Load.point(130, 0), Load.point(70, 1.93)])["moment"]
    assert position.offset == approx((7.3 - resultant) / 2, abs=1e-5)
    assert position.value == approx(200 * (7.3 - resultant) ** 2 / (4 * 7.3), rel=1e-11)


def test_trains_that_are_searched_together_do_not_affect_each_other():
    short, long = (Load.point(10, 0),), (Load.point(300, 0), Load.point(200, 9), Load.point(400, 20))
    moments = worst_positions(6, [short, long, short, (Load(60, 0, 12),)])["moment"]
    assert [position.value for position in moments.values()] == approx([15, 600, 5 * 36 / 8])


@pytest.mark.parametrize("length", [5.3, 6.1, 7.7, 9.9])
def test_of_two_mirror_positions_the_left_one_is_taken(length):
    found = worst(length, [Load.point(100, 0), Load.point(100, 1.75)])
    assert found["moment"].offset == approx(length / 2 - 0.75 * 1.75, abs=1e-5)
    assert found["shear"].offset == 0


def test_noise_does_not_break_a_tie():
    assert first_greatest([1, 5 - 1e-12, 5, 5 + 1e-12]) == 1
    assert first_greatest([5, 5.000001]) == 1
    assert first_greatest([0, 0]) == 0


def test_weights_that_another_set_exceeds_are_dropped():
    weights = np.array([[1, 0, 2, 3, 0.5, 2 + 1e-13], [1, 0, 2, 0, 2.5, 2]])
    assert undominated(weights) == [2, 3, 4]


def test_the_offsets_to_try():
    found = offsets_to_try([Load(1, 0.25, 0.75)], [0, 2, 9], -0.5, 2.5, steps=3)
    assert found.tolist() == [-0.5, -0.25, 0.5, 1.25, 1.5, 1.75, 2.5]


def test_a_triangular_load_over_a_whole_span():
    span = Span(6, [Load(90, 0, 6, skew=1)])
    assert (span.left_reaction, span.right_reaction, span.peak) == approx((30, 60, 6 / math.sqrt(3)))
    assert span.greatest("moment") == approx(2 * 90 * 6 / (9 * math.sqrt(3)))
    assert span.greatest("sag") == approx(5 * 90 * 6**3 / 384)
    assert span.left_of(3) == [approx((22.5, 0, 3, 1))]


def test_only_the_part_on_the_span_is_kept():
    """Of a triangle that falls from 30 kN/m to 0, the middle third falls from 20 to 10."""
    span = Span(2, [Load(90, -2, 4, skew=-1), Load.point(7, 2), Load.point(5, 2.01), Load(8, -3, -1)])
    assert span.loads == [approx((30, 0, 2, -1 / 3)), (7, 2, 2, 0)]


@given(st.lists(loads, min_size=1, max_size=4))
def test_no_moment_exceeds_the_one_at_the_peak(train):
    span = Span(5, train)
    assert max(span.moments([step / 20 for step in range(101)])) <= span.greatest("moment") + 1e-6


def test_the_peak_under_a_level_moment_is_its_left_end():
    assert Span(3.3, [Load.point(70, 1.1), Load.point(70, 2.2)]).peak == 1.1


@settings(max_examples=25)
@given(st.lists(loads, min_size=1, max_size=3), st.sampled_from([2, 5, 9]))
def test_the_search_agrees_with_a_fine_sweep(train, length):
    forces = [point for load in train for point in points(load)]
    swept = [brute(length, [(p, round(x + i / 50, 9)) for p, x in forces]) for i in range(-400, 50 * (length + 4))]
    lump = max((force for load in train if load.end > load.start for force, _ in points(load)), default=0)
    for index, name in enumerate(("moment", "shear")):
        margin = 2 * lump * index  # the sweep can put a whole lump on a support
        found = worst(length, train)[name].value
        assert found == approx(max(pair[index] for pair in swept), rel=0.004, abs=margin)


@given(st.lists(loads, min_size=1, max_size=4))
def test_reactions_balance_the_loads(train):
    supports = [-3, -1, 0.5, 4, 7]
    shares = lever_shares(Loads.of(train), supports).sum(axis=0).ravel()
    weight, moment = sum(load.force for load in train), sum(load.force * (load.centre + 3) for load in train)
    assert (sum(shares), sum(share * (x + 3) for share, x in zip(shares, supports, strict=True))) == approx(
        (weight, moment)
    )
    span = Span(10, [load.moved(3) for load in train])
    assert (span.left_reaction + span.right_reaction, 10 * span.right_reaction, *span.moments([10])) == approx(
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
    posture = next(p for p in postures(JETTY) if p.case.name == name)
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
    found = search.on_girder(JETTY, [posture])["moment"][0].value, search.on_row(JETTY, [posture]).pile[0].value
    assert found == approx((girder, pile), rel=0.015)


def spread_out(posture, placed):
    """The posture in its place as point forces, with their x and y."""
    return [
        (contact.force * p * q, placed.x + x, placed.y + y)
        for contact in posture.contacts
        for p, x in points(contact.along, 200)
        for q, y in points(contact.across, 200)
    ]


def test_each_posture_gives_its_value_where_it_is_said_to_stand():
    """The longest span runs from x = 4 to 9. The piles are at y = 0, 3 and 6."""
    every = postures(JETTY)
    on_row = search.on_row(JETTY, every)
    girders = search.on_girder(JETTY, every)["moment"]

    def reactions(placed):
        row = [
            lambda x: 1 - x / 4 if x >= 0 else 0,
            lambda x: min(x / 4, (9 - x) / 5),
            lambda x: (x - 4) / 5 * (x <= 9),
        ]
        forces = spread_out(placed.posture, placed)
        return [
            sum(p * max(row[placed.row](x), 0) * max(1 - abs(y - line) / 2, 0) for p, x, y in forces)
            for line in (0, 2, 4, 6)
        ]

    for posture, girder, cap, pile in zip(every, girders, on_row.cap["moment"], on_row.pile, strict=True):
        forces = [(p * max(1 - abs(y - 2 * girder.line) / 2, 0), x - 4) for p, x, y in spread_out(posture, girder)]
        assert (girder.row, brute(5, forces)[0]) == (1, approx(girder.value, rel=1e-3))
        assert [load.force for load in pile.loads] == approx(reactions(pile), rel=1e-3, abs=0.01)
        assert cap.value == approx(reactions(cap)[1 + cap.line] * 2 / 3, rel=1e-3)


def test_a_panel_takes_the_heaviest_metre_of_a_track():
    """Half of 600 kN as a triangle over 2.7 m. Crosswise, the 2 m between girders takes its heavy end."""
    names = ("クローラ 前方吊り", "クローラ 前方吊り（直角）")
    chosen = [posture for posture in postures(JETTY) if posture.case.name in names]
    heavy, light = 2 * 300 / 2.7, 2 * 300 / 2.7 * 0.7 / 2.7
    expected = dict(zip(names, (300 * (1 - (1.7 / 2.7) ** 2), 2 * (2 * heavy + light) / 6), strict=True))
    for placed in search.on_panel(JETTY, chosen)["shear"]:
        assert placed.value == approx(expected[placed.posture.case.name])


def test_a_panel_as_wide_as_the_wheelbase_takes_both_axles():
    crane = JETTY.rough_terrain.model_copy(update={"wheelbase": 2.5})
    for width, wheels in ((2.5, 2), (2.4, 1)):
        deck = JETTY.deck.model_copy(update={"panel_width": width})
        jetty = JETTY.model_copy(update={"deck": deck, "truck": None, "crawler": None, "rough_terrain": crane})
        assert search.on_panel(jetty, postures(jetty))["moment"][0].value == approx(wheels * 65 * 2 / 4)


def test_a_track_is_tried_every_five_centimetres():
    """On the row between spans of 4 and 5 m, a 4.5 m track is worst with 2 m of it on the shorter span."""
    walking = next(posture for posture in postures(JETTY) if posture.case.name == "クローラ 走行")
    [placed] = search.on_row(JETTY, [walking]).whole_row
    assert (placed.row, placed.x, placed.value) == approx((1, 4.25, 500 * 0.75), rel=1e-9)


def test_wheels_are_tried_over_the_supports_and_tracks_in_steps():
    assert search._offsets([Load.point(1, 0.5)], [0, 2, 4], 0.25, 3).tolist() == [0.25, 1.5, 3]
    assert search._offsets([Load(1, 0, 3)], [0], 1, 1.5) == approx([1 + step / 20 for step in range(11)])
    assert search._offsets([Load(1, 0, 3)], [0], 1, 1).tolist() == [1]


def test_a_train_is_first_tried_in_24_steps_and_with_each_load_at_the_ends_and_the_middle():
    travel = moving_loads._travel(9.5, (Load.point(1, 1.2), Load.point(1, 3.7)))
    assert travel == approx(sorted([*(-3.7 + step / 2 for step in range(25)), 4.75 - 1.2, 4.75 - 3.7]))


def test_the_ends_of_a_level_top_are_peaks_whatever_its_noise():
    values = np.array([1, 2, 5, 5 + 1e-12, 5, 3, 4, 0])
    assert moving_loads._peaks(values, np.roll(values, 1), np.roll(values, -1)).tolist() == [2, 4, 6]
