"""Jetties against separate arithmetic."""

import math

import pytest
from pytest import approx

from jibandoc.calc import Sheet, Symbol, Table, Value
from jibandoc.calc.blocks import Paragraph, plain
from jibandoc.components.pile_lateral.figures import response
from jibandoc.components.steel_members import BENDING_STRESS, Member, Part, Section
from jibandoc.components.temporary_pile import sway
from jibandoc.drawing import Figure, Region
from jibandoc.items.jetty.model import Jetty
from jibandoc.items.jetty.vehicles import postures
from jibandoc.standards import temporary_works as guide

from .demands import jetty as four_piles
from .demands.jetty_pile import characteristic, free_head
from .support import checks, dry_layers, layers, numbers, problems, project, solve, text_of, verdicts

GROUND = {"B": dry_layers((30, "砂", 10))}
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


def tables(item):
    """Each table's rows by its caption, with calculated cells as numbers."""
    return {
        block.caption: [
            [cell.number if isinstance(cell, Value) else plain(cell) for cell in row]
            for row in (*block.rows, *block.footer)
        ]
        for block in item._sheet.blocks
        if isinstance(block, Table)
    }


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
        p.case.name: p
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


UNIT = Section.model_construct(
    height=1, width=1000, web=1, flange=1, area=1, inertia=1, weak_inertia=10_000
)  # r and b are 1 m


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
    assert Member(UNIT, guide.STEELS[grade], listed=False).allowable_compression(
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
    found = Member(UNIT, guide.STEELS[grade], listed=False).allowable_bending(
        Sheet(), BENDING_STRESS, Part("beam", "桁"), Value(Symbol("l", "長さ", "m"), ratio)
    )
    assert (found and found.number) == (stress and approx(stress))


@pytest.mark.parametrize("name", guide.SECTIONS)
def test_a_section_agrees_with_its_dimensions(name):
    """Fillets add up to 3 %. A channel's sloping flanges take up to a quarter from its weak axis."""
    h, b, web, flange, area, strong, weak = guide.SECTIONS[name]
    assert [float(part) for part in name[2:].split("x")] == [h, b, web, flange]
    plates, inner = 2 * b * flange + web * (h - 2 * flange), h - 2 * flange
    assert 1 <= 100 * area / plates < 1.03
    assert 0.995 <= 1e4 * strong / ((b * h**3 - (b - web) * inner**3) / 12) < 1.03
    if name.startswith("H"):
        assert 1e4 * weak == approx((2 * flange * b**3 + inner * web**3) / 12, rel=0.005)
    else:
        centre = (flange * b**2 + inner * web**2 / 2) / plates
        assert 0.75 < 1e4 * weak / ((2 * flange * b**3 + inner * web**3) / 3 - plates * centre**2) < 1


def test_the_channels_have_their_listed_radii_of_gyration():
    """In cm, about the weak axis."""
    radii = [math.sqrt(shape.weak_inertia / shape.area) for name, shape in guide.SECTIONS.items() if name[0] == "C"]
    assert radii == approx([2.22, 2.32, 2.68, 2.58, 2.52, 2.78, 2.76], abs=0.006)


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


OWN = {"name": "BH", "height": 300, "width": 300, "web": 10, "flange": 15, "area": 100, "inertia": 20_000}


@pytest.mark.parametrize(
    ("change", "sound"),
    [
        ({"inertia": 22_500}, True),
        ({"inertia": 22_501}, False),
        ({"weak_inertia": 20_000}, True),
        ({"weak_inertia": 20_001}, False),
        ({"height": 200, "flange": 99, "inertia": 9000}, True),
        ({"height": 200, "flange": 100, "inertia": 9000}, False),
    ],
)
def test_a_section_of_the_users_own_must_be_possible(change, sound):
    assert (Section(**OWN | {"weak_inertia": 7000} | change).faults() == []) == sound


@pytest.mark.parametrize(("name", "area"), [("Ｈ－３５０×３５０", 171.9), ("[-200*80", 31.33), ("H-900", 305.8)])
def test_a_section_is_named_as_far_as_it_takes(name, area):
    assert Jetty.model_validate({"id": "J"} | JETTY).member(name, "section").area.number == area


ROUGH = {"weight": 250, "wheelbase": 3, "tread": 2, "outrigger_length": 6, "outrigger_width": 4}


@pytest.mark.parametrize(
    ("change", "place"),
    [
        ({"truck": None}, "truck"),
        ({"truck": {"tread": 2.8}}, "truck.tread"),
        ({"girders": {"section": "H-400", "count": 2, "spacing": 1.7}}, "truck"),
        ({"crawler": CRAWLER | {"gauge": 4.01}}, "crawler"),
        ({"rough_terrain": ROUGH | {"outrigger_width": 4.01}}, "rough_terrain"),
        ({"rough_terrain": ROUGH | {"tread": 4.01}}, "rough_terrain"),
        ({"bracing": JETTY["bracing"] | {"height": 3.01}}, "bracing.height"),
        ({"deck": {"modulus": 1000, "inertia": 10_000}}, "deck.shear_area"),
        ({"cap": JETTY["cap"] | {"on_piles": True}}, "cap.bolts"),
        ({"cap": {"section": "C-200"}}, "cap.section"),
        ({"piles": JETTY["piles"] | {"qd_ratio": 50}}, "piles.qd_ratio"),
    ],
)
def test_a_jetty_that_cannot_be_is_refused(change, place):
    [problem] = problems(project({"id": "J"} | JETTY | change, borings=GROUND))
    assert problem.place.endswith(place)


def test_a_pile_needs_a_section_or_its_sizes():
    [problem] = problems(project({"id": "P"} | PILE | {"section": "", "width": None}, borings=GROUND))
    assert problem.place.endswith("width")


def test_a_pile_needs_ground_that_resists_and_a_ratio_for_a_mortar_tip():
    [problem] = problems(project({"id": "P"} | PILE, borings={"B": layers((30, "粘土", 0))}))
    assert "抵抗する地盤がありません" in problem.cause
    [problem] = problems(project({"id": "P"} | PILE | {"driving": "prebore_mortar"}, borings=GROUND))
    assert "qd/N" in problem.cause


def contacts_of(name, **vehicles):
    """Each way that a vehicle can face, as the force, x and y of its contacts."""
    jetty = Jetty.model_validate({"id": "J"} | JETTY | vehicles)
    return [
        sorted((round(c.force, 6), round(c.along.centre, 6), round(c.across.centre, 6)) for c in posture.contacts)
        for posture in postures(jetty)
        if posture.case.name == name
    ]


def test_where_a_rough_terrain_crane_bears():
    crane = ROUGH | {"axle_share": 0.6, "pair_share": 0.8, "diagonal_share": 0.6}
    first_way = {
        "走行": [(50, 1.5, -1), (50, 1.5, 1), (75, -1.5, -1), (75, -1.5, 1)],
        "前方吊り": [(30, 3, -2), (30, 3, 2), (120, -3, -2), (120, -3, 2)],
        "側方吊り": [(30, -3, 2), (30, 3, 2), (120, -3, -2), (120, 3, -2)],
        "斜め吊り": [(0, 3, 2), (60, -3, 2), (60, 3, -2), (180, -3, -2)],
    }
    for activity, contacts in first_way.items():
        ways = contacts_of(f"ラフター {activity}", rough_terrain=crane)
        assert (ways[0], len(ways)) == (contacts, 4 if activity == "斜め吊り" else 2)
    assert contacts_of("ラフター 走行", rough_terrain=ROUGH)[0][0] == (62.5, -1.5, -1)


def test_where_a_crawler_bears():
    """A triangle's resultant is a third of its length from the end of the track."""
    crane = CRAWLER | {"track_length": 4}
    assert contacts_of("クローラ 前方吊り", crawler=crane) == [[(300, x, -1.65), (300, x, 1.65)] for x in (-1.2, 1.2)]
    assert contacts_of("クローラ 斜め吊り（直角）", crawler=crane)[0] == [(180, 1.65, -0.8), (420, -1.65, -0.8)]
    assert contacts_of("クローラ 走行（直角）", crawler=crane | {"track_length": 4.01}) == []
    assert contacts_of("クローラ 走行（直角）", crawler=crane | {"crosswise": False}) == []


@pytest.mark.parametrize(
    ("count", "spacing", "rooms"),
    [(2, 2.05, [(0.15, 0.15)]), (3, 2.7, [(0.5, 3.15)]), (6, 1.1, [(0.5, 3.25), (0.5, 0.5)])],
)
def test_trucks_keep_to_whole_lanes(count, spacing, rooms):
    girders = {"section": "H-400", "count": count, "spacing": spacing}
    jetty = Jetty.model_validate({"id": "J"} | JETTY | {"girders": girders})
    assert [posture.room(jetty.width) for posture in postures(jetty)] == [approx(room) for room in rooms]


@pytest.mark.parametrize(
    ("change", "force"),
    [
        ({"rough_terrain": ROUGH}, 0.15 * 300),
        ({"rough_terrain": ROUGH | {"weight": 60}}, 0.1 * 200),
        ({"rough_terrain": ROUGH | {"lifted": 400}, "crawler": CRAWLER}, 0.15 * 650),
        ({"rough_terrain": ROUGH | {"weight": 520}, "crawler": CRAWLER}, 0.15 * 600),
    ],
)
def test_the_heaviest_vehicle_gives_the_horizontal_load(change, force):
    assert numbers(JETTY | change, borings=GROUND)["row_force"] == approx(force)


def test_trucks_govern_by_their_magnified_value():
    """The truck puts 112.5 kN on a girder, or 1.25 times that. The crane puts 130 kN on it."""
    crane = ROUGH | {"weight": 130, "lifted": 0, "diagonal_share": 1, "outrigger_width": 1, "outrigger_length": 15}
    jetty = JETTY | {"spans": [12], "rough_terrain": crane}
    for magnified, force in ((True, 112.5 * 1.25), (False, 130)):
        values = numbers(jetty | {"truck": {"magnified": magnified}}, borings=GROUND)
        assert values["girder.shear"] == approx((4 + 77 * 218.7e-4) * 6 + 1.3 * force)


@pytest.mark.parametrize(("span", "factor"), [(4, 1), (4.1, 4.1 / 32 + 0.875), (19, 1.46875), (21, 1.5)])
def test_the_factor_of_the_b_load(span, factor):
    assert Sheet().compute(guide.TRUCK_FACTOR, Value(guide.span, span)).number == approx(factor)


def test_girders_right_over_the_piles_leave_the_cap_its_own_weight():
    values = numbers(JETTY | {"piles": JETTY["piles"] | {"count": 3}}, borings=GROUND)
    own = 2 * 77 * 85.71e-4
    assert (values["cap.moment"], values["cap.shear"], values["cap.deflection"]) == approx((own / 2, own, 0))
    assert values["pile.reaction"] == approx((4 + 77 * 218.7e-4) * 3 + own * 2 + 1.3 * 112.5 * 1.0625)


def test_several_girders_on_one_span_of_the_cap():
    """Girders at 1, 2 and 3 m of 4. The wheels, 1.75 m apart, load them as they would load the cap itself."""
    girders = {"section": "H-400x400", "count": 5, "spacing": 1}
    values = numbers(JETTY | {"spans": [3], "girders": girders}, borings=GROUND)
    reaction, own = (2 + 77 * 218.7e-4) * 1.5, 2 * 77 * 85.71e-4
    assert values["cap.moment"] == approx(reaction * 2 + own * 2 + 1.3 * 100 * (1 + 0.25 / 2))
    assert values["cap.shear"] == approx(reaction * 1.5 + own * 2 + 1.3 * 100 * (3 + 1.25) / 4)


def test_the_tables_of_a_jetty():
    item = solve(four_piles.JETTY, borings=four_piles.GROUND)
    found = tables(item)
    one, two, factor = 90 * (1 + 0.15 / 1.9), four_piles.ON_GIRDER, four_piles.B_LOAD
    assert found["覆工受桁の活荷重による断面力"] == [
        approx([name, force * 7 / 4, force, force * 343 / 48, last])
        for name, force, last in (
            ("T荷重 1 組", one, "—"),
            ("T荷重 1 組（割増し後）", one * factor, factor),
            ("T荷重 2 組", two, "—"),
            ("T荷重 2 組（割増し後）", two * factor, factor),
        )
    ]
    *girders, total = found["活荷重による杭の反力"]
    assert [row[0] for row in girders] == [f"{number} 本目" for number in (1, 2, 3, 4, 5)]
    assert [row[4] for row in girders] == approx(["—", 0.75, 0.5, "—", "—"])
    assert (sum(row[1] for row in girders), total[-1]) == approx((360, four_piles.ON_PILE))
    assert [(row[0], row[2]) for row in found["杭の位置"]] == [
        approx(row) for row in ((1, 3.8), (2, 3.8 / 3), (3, 3.8 / 3), (4, 3.8))
    ]
    steel = found["鋼材の許容応力度 (N/mm²)"]
    assert steel[1] == ["軸方向圧縮", "l/r ≦ 18: 210", "l/r ≦ 16: 280"]
    ranges = [row[1].partition(":")[0] for row in steel[2:6]]
    assert ranges == ["18 < l/r ≦ 92", "92 < l/r", "l/b ≦ 4.5", "4.5 < l/b ≦ 30"]
    assert steel[-2:] == [["せん断", "120", "160"], ["支圧", "315", "420"]]
    assert [row[2] for row in found["活荷重"]] == ["90.0 kN", "1.75 m", "2.75 m", "行う"]
    assert "第1列の 2 本目の杭が T荷重 2 組 で決まる" in text_of(
        project({"id": "J"} | four_piles.JETTY, borings=GROUND)
    )


def test_the_jetty_is_drawn_in_metres():
    figure = next(block for block in solve(JETTY, borings=GROUND)._sheet.blocks if isinstance(block, Figure))
    for drawing, length in zip(figure.drawings, (6, 4), strict=True):
        xs, ys = zip(*(c for shape in drawing.shapes if isinstance(shape, Region) for c in shape.corners), strict=True)
        assert (min(ys), max(ys)) == approx((-10, 3 + 0.38 + 0.4))
        assert (min(xs), max(xs)) == approx((0, length), abs=0.21)


def test_the_topics_of_a_jetty():
    topics = {key: check.topic for key, check in checks(solve(four_piles.JETTY, borings=GROUND)).items()}
    assert {key for key, topic in topics.items() if topic == "joint"} == {
        f"{part}.connection" for part in ("cap", "tie", "brace")
    }
    assert (topics["pile.stability"], topics["pile.head_displacement"]) == ("buckling", "lateral")


@pytest.mark.parametrize(
    ("driving", "row", "friction"),
    [
        ("impact", (5, "粘土", 2.1), 21),
        ("impact", (5, "粘土", 16), 150),
        ("vibro", (5, "粘土", 5, {"qu": 130}), 0.9 * 65),
        ("impact", (5, "粘土", None, {"cohesion": 70}), 70),
        ("impact", (5, "粘土", 2, {"cohesion": 70}), 0),
        ("impact", (5, "粘土", 5, {"cohesion": 70, "friction_angle": 10}), 50),
        ("impact", (5, "砂", 5, {"cohesion": 70}), 10),
        ("impact", (5, "砂", None), 0),
        ("impact", (5, "泥岩", 50), 0),
        ("prebore_mortar", (5, "粘土", 16), 150),
        ("prebore_mortar", (5, "粘土", 5, {"qu": 130}), 65),
    ],
)
def test_the_friction_of_one_layer(driving, row, friction):
    ground = {"B": layers(row, (20, "粘土", 1))}
    item = solve(PILE | {"driving": driving, "force": None}, borings=ground)
    assert tables(item)["周面摩擦力"][-1][-1] == approx(5 * friction)


def test_a_tip_in_soil_of_no_known_class_bears_nothing():
    item = solve(PILE | {"tip_depth": 1.5, "force": None}, borings={"B": layers((30, "不明", 30))})
    assert item.values["Ru"].value == 0 and "N値を 0 とした" in item.warnings[-1]


def test_a_shallow_tip_averages_n_from_the_surface():
    ground = {"B": layers((0.5, "砂", 4), (30, "砂", 16))}
    assert numbers(PILE | {"tip_depth": 1.5, "force": None}, borings=ground)["Ru"] == approx(20 * (16 + 12) / 2 + 36)


def test_sizes_that_are_given_replace_those_of_the_section():
    values = numbers(PILE | {"section": "H-400x400"}, borings=GROUND)
    assert (values["Ru"], values["beta"]) == approx((200 + 200, characteristic(28_000, 0.3, 40_000)))


@pytest.mark.parametrize("n", [0.01, 300])
def test_the_softest_and_the_hardest_ground(n):
    pile = PILE | {"flexural_rigidity": 1e9 if n < 1 else 10}
    expected = characteristic(2800 * n, 0.3, pile["flexural_rigidity"])
    assert numbers(pile, borings={"B": layers((30, "砂", n))})["beta"] == approx(expected)


def test_a_short_pile_averages_the_modulus_only_down_to_its_tip():
    rows = (0.4, "砂", 9), (1, "固結シルト", 8), (1.6, "固結シルト", 8, {"cohesion": 90}), (9, "砂", 50)
    ground = {"B": dry_layers(*rows)}
    item = solve(PILE | {"tip_depth": 1.6}, borings=ground)
    modulus = (2800 * 9 * 0.4 + (22_400 + 18_900) * 0.6) / 1.6
    assert item.values["beta"].value == approx(characteristic(modulus, 0.3, 40_000))


@pytest.mark.parametrize(("braced", "head_moment"), [(True, 1.1), (False, 0)])
def test_the_head_moment_of_a_finite_pile(braced, head_moment):
    beta = characteristic(28_000, 0.3, 40_000)
    values = numbers(PILE | {"tip_depth": 2.2 / beta, "braced": braced}, borings=GROUND)
    assert values["head_moment"] == approx(head_moment * 10 * (1 + 2 * beta) / (2 * beta))


def test_a_very_short_free_pile_turns_as_a_rigid_body():
    """On springs k over a length L, the surface moves (4H + 6Hh/L)/kL and turns by (6H + 12Hh/L)/kL²."""
    values = numbers(PILE | {"tip_depth": 1, "flexural_rigidity": 1e9}, borings=GROUND)
    springs = values["kH"] * 0.3
    assert values["head_displacement"] == approx(1000 * ((40 + 120) + (60 + 240) * 2) / springs, rel=1e-3)


def test_a_finite_pile_is_drawn_as_a_semi_infinite_one_down_to_its_tip(monkeypatch):
    drawn = []

    def recorded(shape, *rest):
        drawn.append(shape)
        return response(shape, *rest)

    monkeypatch.setattr(sway, "response", recorded)
    beta = characteristic(28_000, 0.3, 40_000)
    solve(PILE | {"tip_depth": 2.1 / beta}, borings=GROUND)
    [shape] = drawn
    assert 1000 * shape.states[0].y == approx(free_head(10, beta, 2, 40_000)[1], rel=1e-5)
    assert 1.9 < beta * shape.states[-1].z <= 2.1
    assert len(shape.springs) == len(shape.states) - 1


@pytest.mark.parametrize(("tip_depth", "n"), [(5, 10), (5.001, 30)])
def test_a_tip_on_a_boundary_is_in_the_upper_layer(tip_depth, n):
    pile = PILE | {"driving": "prebore_mortar", "qd_ratio": 100, "tip_depth": tip_depth, "force": None}
    ground = {"B": layers((5, "砂", 10), (9, "砂礫", 30))}
    assert numbers(pile, borings=ground)["Ru"] == approx(10 * n + 250, abs=0.2)


def test_a_pile_in_tonnes():
    """EI is 40,000 kN·m², and the friction 20 kN/m² over 10 m."""
    text = text_of(project({"id": "P", "units": "tf"} | PILE, borings=GROUND))
    assert f"{40_000 / 9.80665:.1f} tf" in text and f"{400 / 9.80665:.2f} tf" in text


def test_the_document_says_where_the_governing_loads_stand():
    """Of the two mirror places for the most shear, the one at the left support is shown."""
    item = solve(JETTY | {"truck": None, "crawler": CRAWLER}, borings=GROUND)
    paragraphs = [plain(block.text) for block in item._sheet.blocks if isinstance(block, Paragraph)]
    assert "せん断力は クローラ 斜め吊り で決まる。P = 420.00 kN、a = 1.500 m（0.00～4.50 m に分布）。" in paragraphs
