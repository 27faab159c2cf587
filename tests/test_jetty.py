"""Jetties against separate arithmetic."""

import math

import pytest
from pytest import approx

from jibandoc.calc import Sheet, Symbol, Value
from jibandoc.components.steel_members import Member, Section
from jibandoc.items.jetty.model import Jetty
from jibandoc.items.jetty.vehicles import postures
from jibandoc.standards import temporary_works as t

from .support import layers, numbers, problems, project, solve, text_of, verdicts

GROUND = {"B": layers((30, "砂", 10))}
# One 6 m span and one lane: three girders 2 m apart on two piles.
JETTY = {
    "type": "jetty",
    "spans": [6],
    "deck": {"modulus": 1000, "shear_area": 40, "inertia": 10_000},
    "girders": {"section": "H-400x400", "count": 3, "spacing": 2},
    "cap": {"section": "C-380x100x13", "count": 2, "bolts": {"diameter": 22, "count": 8}},
    "piles": {"boring": "B", "section": "H-300x300", "count": 2, "driving": "impact", "projection": 3, "tip_depth": 10},
    "bracing": {
        "height": 3,
        "tie": {"section": "C-150x75", "bolts": {"kind": "F10T", "diameter": 22, "count": 2}},
        "brace": {"section": "C-150x75", "weld": {"size": 6, "length": 100}},
    },
}


def characteristic(stiffness, width, rigidity):
    """In uniform ground, kH = αE0/0.3 (√(D/β)/0.3)^(-3/4) solves for β in closed form."""
    return (stiffness * 0.3**-0.25 * width**0.625 / (4 * rigidity)) ** (8 / 29)


def test_one_whole_span():
    item = solve(JETTY, borings=GROUND)
    values = {key: quantity.value for key, quantity in item.values.items()}
    limits = {check.label: check.capacity.value for check in item.checks if check.capacity}
    wheel = 112.5 * (6 / 32 + 7 / 8)  # one wheel on the middle girder and the other 1.75 m away
    dead = 4 + 77 * 218.7e-4
    girder = dead * 4.5 + 1.3 * wheel * 1.5
    own = 2 * 77 * 85.71e-4
    cap = dead * 3 + own * 2 + 1.3 * wheel
    reaction = dead * 3 * 1.5 + own * 4 + 1.3 * (6 / 32 + 7 / 8) * 100 * (3.5 + 1.75) / 4
    beta = characteristic(28_000, 0.3, 40_400)
    moment = 10 * (1 + 3 * beta) / (2 * beta)
    axial = reaction + 77 * 118.4e-4 * 13 + moment / 2
    length = 300 + 100 / beta
    pressed, bent = axial * 10 / 118.4, moment * 1000 / (20_200 / 15)
    amplified = 1 - pressed * (length**2 * 118.4 / 20_200) / 1.2e6
    allowables = 1.5 * (140 - 0.82 * (length / math.sqrt(6750 / 118.4) - 18)), 1.5 * (140 - 2.4 * (length / 30 - 4.5))
    expected = {
        "deck.moment": 1 + 1.4 * 50,
        "deck.shear": 2 + 1.4 * 112.5,
        "deck.deflection": 1e5 * 8 / 48 / 20_000,
        "girder.moment": girder,
        "girder.bending_stress": girder * 1000 / 3330,
        "girder.shear_stress": (dead * 3 + 1.3 * wheel) * 1000 / (13 * 358),
        "girder.deflection": 1000 * wheel * 216 / 48 / 133_200,
        "cap.moment": cap,
        "cap.bending_stress": cap * 1000 / (2 * 17_600 / 19),
        "cap.deflection": 1000 * wheel * 64 / 48 / 70_400,
        "pile.reaction": reaction,
        "row_force": 20,
        "beta": beta,
        "head_moment": moment,
        "pile.axial": axial,
        "Ru": 2000 * 0.09 + 1.2 * 200,
        "Ra": 210,
        "pile.stability": pressed / allowables[0] + bent / (allowables[1] * amplified),
        "pile.edge_stress": pressed + bent / amplified,
        "tie.force": 20,
        "brace.force": 25,
    }
    assert {key: values[key] for key in expected} == approx(expected, rel=1e-5)
    expected = {
        "覆工受桁の曲げ": 1.5 * (140 - 2.4 * 10.5),
        "覆工受桁のせん断": 120,
        "覆工受桁のたわみ": 15,
        "覆工板の曲げ": 210,
        "桁受のボルト": 8 * 135 * math.pi * 0.121,
        "水平継材のボルト": 2 * 0.355 * 22 * 6.5,
        "綾構の現場溶接": 96 * 0.6 / math.sqrt(2),
    }
    assert {label: limits[label] for label in expected} == approx(expected)
    assert verdicts(item)["桁受の曲げ"] == "out_of_scope"  # l/b is 40


def test_long_and_short_spans():
    item = solve(JETTY | {"spans": [4, 24], "girders": JETTY["girders"] | {"unbraced_length": 3}}, borings=GROUND)
    assert next(check.capacity.value for check in item.checks if check.label == "覆工受桁のたわみ") == 25
    assert item.values["girder.deflection"].value == approx(1000 * 112.5 * 1.5 * 24**3 / 48 / 133_200)
    assert numbers(JETTY | {"spans": [4]}, borings=GROUND)["girder.deflection"] == approx(
        1000 * 112.5 * 64 / 48 / 133_200
    )


CRAWLER = {"weight": 500, "track_length": 5, "gauge": 3.3}


def test_the_horizontal_load_of_plant_and_its_relief():
    crane = JETTY | {"truck": None, "crawler": CRAWLER}
    assert numbers(crane, borings=GROUND)["row_force"] == approx(90)
    assert numbers(crane | {"horizontal_relief": True}, borings=GROUND)["row_force"] == approx(90 * 5 / 6)
    assert "9.18 tf" in text_of(project({"id": "J", "units": "tf"} | crane, borings=GROUND))


def test_the_postures_of_cranes():
    rough = {"weight": 250, "wheelbase": 3, "tread": 2, "outrigger_length": 6, "outrigger_width": 4}
    found = {
        p.name: p
        for p in postures(Jetty.model_validate({"id": "J"} | JETTY | {"crawler": CRAWLER, "rough_terrain": rough}))
    }
    shares = {
        name: sorted((round(c.force, 6), round(c.along.end - c.along.start, 6), abs(c.along.skew)) for c in p.contacts)
        for name, p in found.items()
    }
    assert shares["クローラ 走行"] == [(250, 5, 0)] * 2 and shares["クローラ 前方吊り"] == [(300, 3, 1)] * 2
    assert shares["クローラ 側方吊り"] == [(120, 5, 0), (480, 5, 0)] and shares["クローラ 斜め吊り"] == [
        (180, 4.5, 1),
        (420, 4.5, 1),
    ]
    assert [force for force, _, _ in shares["ラフター 斜め吊り"]] == [0, 45, 45, 210]
    assert [force for force, _, _ in shares["ラフター 側方吊り"]] == [0, 0, 150, 150]


UNIT = Section.model_construct(width=1000, area=1, weak_inertia=10_000)  # r and b are 1 m


@pytest.mark.parametrize(
    ("grade", "ratio", "stress"),
    [
        ("SS400", 18, 210),
        ("SS400", 18.1, 209.877),
        ("SS400", 92, 118.98),
        ("SS400", 92.1, 1.8e6 / (6700 + 92.1**2)),
        ("SM490", 16, 280),
        ("SM490", 16.1, 277.32),
        ("SM490", 79, 164.1),
        ("SM490", 79.1, 1.8e6 / (5000 + 79.1**2)),
    ],
)
def test_the_compression_curve_on_each_side_of_its_breaks(grade, ratio, stress):
    assert Member(UNIT, t.STEELS[grade]).allowable_compression(
        Sheet(), Value(Symbol("l", "長さ", "m"), ratio)
    ).number == approx(stress)


@pytest.mark.parametrize(
    ("grade", "ratio", "stress"),
    [
        ("SS400", 4.5, 210),
        ("SS400", 4.6, 209.64),
        ("SS400", 30, 118.2),
        ("SS400", 30.1, None),
        ("SM490", 4, 280),
        ("SM490", 4.1, 276.93),
        ("SM490", 30, 129.3),
        ("SM490", 30.1, None),
    ],
)
def test_the_bending_curve_on_each_side_of_its_breaks(grade, ratio, stress):
    found = Member(UNIT, t.STEELS[grade]).allowable_bending(Sheet(), "桁", Value(Symbol("l", "長さ", "m"), ratio))
    assert (found and found.number) == (stress and approx(stress))


@pytest.mark.parametrize("name", t.SECTIONS)
def test_a_section_agrees_with_its_dimensions(name):
    """Fillets add up to 3 %. A channel's sloping flanges take up to a quarter from its weak axis."""
    h, b, web, flange, area, strong, weak = t.SECTIONS[name]
    assert [float(part) for part in name[2:].split("x")] == [h, b, web, flange]
    plates, inner = 2 * b * flange + web * (h - 2 * flange), h - 2 * flange
    assert 1 <= 100 * area / plates < 1.03
    assert 0.995 <= 1e4 * strong / ((b * h**3 - (b - web) * inner**3) / 12) < 1.03
    if name.startswith("H"):
        assert 1e4 * weak == approx((2 * flange * b**3 + inner * web**3) / 12, rel=0.005)
    else:
        centre = (flange * b**2 + inner * web**2 / 2) / plates
        assert 0.75 < 1e4 * weak / ((2 * flange * b**3 + inner * web**3) / 3 - plates * centre**2) < 1


PILE = {
    "type": "jetty_pile",
    "boring": "B",
    "driving": "impact",
    "tip_depth": 10,
    "tip_area": 0.1,
    "perimeter": 1,
    "width": 0.3,
    "flexural_rigidity": 40_000,
    "projection": 2,
    "force": 10,
}
MIXED = {"B": layers((2, "粘土", 2), (4, "粘土", 10), (5, "粘土", 9, {"cohesion": 200}), (9, "砂", 60), (20, "砂", 35))}
SHAFT = 200 + 150 + 400 + 70


@pytest.mark.parametrize(
    ("change", "ultimate"),
    [
        *(({"driving": driving}, 800 + SHAFT) for driving in ("impact", "press", "prebore_finished")),
        ({"driving": "vibro"}, 800 + 0.9 * SHAFT),
        ({"driving": "prebore_sand"}, 0.5 * SHAFT),
        ({"driving": "prebore_mortar", "qd_ratio": 80}, 240 + 350 + 800 + 175),
        ({"driving": "prebore_mortar", "tip_depth": 5}, 120 + 350),
        ({"tip_depth": 3}, 20 * (10 + 6) / 2 + 100),
    ],
)
def test_bearing(change, ultimate):
    assert numbers(PILE | change, borings=MIXED)["Ru"] == approx(ultimate)


@pytest.mark.parametrize(
    ("row", "change", "stiffness"),
    [
        ((30, "砂", 10), {"seismic": True}, 56_000),
        ((30, "砂", 10, {"modulus": 9000}), {}, 36_000),
        ((30, "粘土", 10, {"modulus": 9000}), {"seismic": True, "modulus_test": "laboratory"}, 72_000),
        ((30, "固結シルト", 50, {"qu": 400}), {}, 42_000),
    ],
)
def test_each_way_to_the_modulus(row, change, stiffness):
    assert numbers(PILE | change, borings={"B": layers(row)})["beta"] == approx(
        characteristic(stiffness, 0.3, 40_000), rel=1e-5
    )


def test_the_modulus_is_averaged_over_one_over_beta():
    beta = numbers(PILE, borings={"B": layers((1, "砂", 3), (30, "砂礫", 30))})["beta"]
    assert beta == approx(characteristic(2800 * (3 + 30 * (1 / beta - 1)) * beta, 0.3, 40_000), rel=1e-5)


@pytest.mark.parametrize(
    ("length", "braced", "factors"),
    [(2.51, False, (1, 1)), (2.49, False, (1, 1.25)), (2.51, True, (1, 1)), (2.01, True, (1.1, 1.2))],
)
def test_semi_infinite_and_finite_piles(length, braced, factors):
    beta = characteristic(28_000, 0.3, 40_000)
    values, bh = numbers(PILE | {"tip_depth": length / beta, "braced": braced}, borings=GROUND), 2 * beta
    shape = bh if braced else 1 + 2 * bh
    moment = 10 / (2 * beta) * math.hypot(1, shape) * math.exp(-math.atan(1 / shape))
    move = 1e4 / (40_000 * beta**3) * (((1 + bh) ** 3 + 2) / 12 if braced else ((1 + bh) ** 3 + 0.5) / 3)
    assert (values["ground_moment"], values["head_displacement"]) == approx(
        (factors[0] * moment, factors[1] * move), rel=1e-5
    )


def test_a_short_pile_is_a_beam_on_springs_and_an_unbraced_one_needs_a_limit():
    item = solve(PILE | {"tip_depth": 1.99 / characteristic(28_000, 0.3, 40_000)}, borings=GROUND)
    assert "弾性支承梁" in item.warnings[0] and verdicts(item)["杭頭の変位"] == "unchecked"


def test_sections_of_the_users_own():
    own = {
        "name": "BH",
        "height": 320,
        "width": 310,
        "web": 10,
        "flange": 15,
        "area": 120,
        "inertia": 23_000,
        "weak_inertia": 7400,
    }
    pile = {key: PILE[key] for key in ("type", "boring", "driving", "tip_depth", "projection")} | {"section": "BH"}
    assert numbers(pile | {"sections": [own]}, borings=GROUND)["Ru"] == approx(2000 * 0.0992 + 1.26 * 200)
    assert "H-350x350x12x19" in problems(project({"id": "P"} | pile, borings=GROUND))[0].remedy
