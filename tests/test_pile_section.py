"""Sections and shear, against equilibrium, closed forms and the guideline's specimens."""

import csv
import math
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from jibandoc.calc import Sheet, Value
from jibandoc.components.pile_section import figures
from jibandoc.drawing import Disc, Figure
from jibandoc.mechanics.circular_section import CircularSection
from jibandoc.standards import building_order
from jibandoc.standards import ulbon_2004 as u
from jibandoc.standards.steel_grades import BARS

from .support import ROOT, checks, numbers, problems, project, solve, text_of, verdicts


@given(st.floats(-3e6, 2e7), st.floats(0, 3e9), st.integers(6, 41), st.sampled_from([0, 300]))
def test_section_stresses_balance_the_forces(axial, moment, count, hole):
    found = CircularSection(600, 450, count, 500, 15, hole).stresses(axial, moment)

    def stress(x):
        return found.far + (found.near - found.far) * (x + 600) / 1200

    strips = [
        (x, 2 * (math.sqrt(600**2 - x**2) - math.sqrt(max(hole**2 - x**2, 0))))
        for x in (i + 0.5 for i in range(-600, 600))
    ]
    forces = [(x, width * max(stress(x), 0)) for x, width in strips]
    forces += [(x, 15 * 500 * stress(x)) for x in (-450 * math.cos(2 * math.pi * i / count) for i in range(count))]
    margin = 2e-3 * math.hypot(axial, moment / 600) + 1e-6
    assert sum(force for _, force in forces) == approx(axial, abs=margin)
    assert sum(x * force for x, force in forces) == approx(moment, abs=600 * margin)


def test_the_envelope_is_where_a_stress_reaches_its_limit():
    section = CircularSection(600, 450, 20, 500, 15)
    envelope = section.envelope(8, 200, 12)
    assert (envelope[0][0], envelope[-1][0]) == approx((8 * (math.pi * 600**2 + 15 * 10_000), -200 * 10_000))
    for point in envelope:
        found = section.stresses(*point)
        assert max(found.near / 8, found.bar_tension / 200) == approx(1)


def section(forces, **body):
    return solve({"type": "pile_section", "diameter": 600, "forces": forces, **body})


def test_reinforced_concrete_in_pure_tension_and_without_bars():
    item = section({"long": {"axial": -1100, "moment": 0}}, fc=24, bars="10-D25", bar_grade="SD345", bar_depth=100)
    assert (item.values["long.steel_stress"].value, item.values["long.concrete_stress"].value) == approx(
        (1100 / 5.067, 0)
    )
    assert item.verdict == "ng"
    assert section({"long": {"axial": 1, "moment": 1}}, fc=24).verdict == "unchecked"
    assert section({}, kind="sc", fc=80, thickness=90, pipe_thickness=6).verdict == "out_of_scope"


def test_a_steel_pipe_with_corrosion():
    item = section({"short": {"axial": -500, "moment": 300}}, kind="steel", thickness=10)
    area, modulus = math.pi * (598**2 - 580**2) / 4, math.pi * (598**4 - 580**4) / (32 * 598)
    check = checks(item)["short.max_axial.pipe_stress"]
    assert (check.demand.value, check.capacity.value) == approx((5e5 / area + 3e8 / modulus, 0.875 * 235))


def test_phc():
    item = section({"short": {"axial": 400, "moment": 200}}, kind="phc", fc=85, prestress=8, thickness=90)
    mean, bending = 8 + 4e5 / (math.pi * (600**2 - 420**2) / 4), 2e8 * 32 * 600 / (math.pi * (600**4 - 420**4))
    assert [(c.demand.value, c.capacity.value) for c in item.checks[1:]] == [
        approx((mean + bending, 42.5)),
        approx((bending - mean, 4)),
    ]


def test_shear_in_hollow_piles():
    """A thin tube has twice the mean shear stress."""
    pile = {
        "type": "pile",
        "boring": "B",
        "method": "driven",
        "diameter": 1000,
        "head_depth": 0,
        "tip_depth": 30,
        "lateral": {},
    }
    ground = {"B": {"layers": [{"bottom": 40, "name": "砂", "n": 20}]}}
    pile["loads"] = {"short": {"axial": 0, "horizontal": 100}}
    found = checks(solve(pile | {"body": {"kind": "steel", "thickness": 11}}, borings=ground))
    check = found["section1.short.max_axial.shear_stress"]
    assert (check.demand.value, check.capacity.value) == approx(
        (2e5 / (math.pi * 988 * 10), 235 / math.sqrt(3)), rel=1e-3
    )
    phc = {"body": {"kind": "phc", "fc": 80, "prestress": 4, "thickness": 20}, "lateral": {"young_modulus": 40_000}}
    check = checks(solve(pile | phc, borings=ground))["section1.short.max_axial.diagonal_tension"]
    assert (check.demand.value, check.capacity.value) == approx(
        (math.hypot(2, 2e5 / (math.pi * 980 * 20)) - 2, 1.8), rel=1e-3
    )


SHEAR = {
    "type": "pile_shear",
    "diameter": 1000,
    "fc": 30,
    "placing": "dry",
    "bars": "16-D25",
    "bar_grade": "SD345",
    "bar_depth": 120,
    "hoops": "U10.7@100",
}
B, J, FS, PW = 250 * math.pi, 770, 0.75 * 0.79, 2 * 89.9 / 100_000
ULTIMATE = {"axial": 2000, "shear_span_ratio": 2, "arch_length": 3000, "bond_length": 1000}


@pytest.mark.parametrize(
    ("change", "short"),
    [
        ({}, B * J * (1.5 * FS + 292.5 * (PW - 0.001))),
        ({"hoops": "D13@150"}, 1.5 * FS * B * 1000 * 0.75),
        ({"hoops": "U10.7@160", "below_head": 5}, B * J * 1.5 * FS),
        (
            {"revision": {"name": "-06", "allowable_stress": 590, "section": "square"}},
            886.227 * 766.227 * 7 / 8 * (1.5 * FS + 295 * (179.8 / 88_622.7 * math.pi / 4 - 0.001)),
        ),
    ],
)
def test_allowable_shear(change, short):
    values = numbers(SHEAR | change)
    assert (values["QAL"], values["QAS"]) == approx((FS * B * 0.75, short / 1000), rel=1e-5)


@pytest.mark.parametrize(
    ("change", "span", "stress"),
    [({"shear_span_ratio": 0.5}, 1, 2e6 / (B * 1000)), ({"shear_span_ratio": 9, "axial": 2e4}, 3, 12)],
)
def test_the_caps_of_the_arakawa_formula(change, span, stress):
    expected = (
        (
            0.053 * (100 * 5 * 506.7 / (B * 880)) ** 0.23 * 48 / (span + 0.12)
            + 0.846 * math.sqrt(PW * 1275)
            + 0.1 * stress
        )
        * B
        * J
    )
    assert numbers(SHEAR | {"ultimate": {"formula": "arakawa"} | ULTIMATE | change})["Qsu"] == approx(expected / 1000)


def test_more_hoops_never_lower_the_plastic_strength():
    plastic = {"ultimate": {"formula": "plastic"} | ULTIMATE, "revision": {"greatest_ultimate_ratio": 1.2}}
    found = [numbers(SHEAR | plastic | {"hoops": f"{name}@50"})["Qsu"] for name in u.BARS]
    assert all(b >= a * (1 - 1e-12) for a, b in pairwise(found))
    assert found[-1] == approx(0.55 * 30 / 3 * B * 760 / 1000)


def test_the_bar_table_agrees_with_its_diameters():
    assert all(math.pi * diameter**2 / 4 == approx(area, rel=0.001) for diameter, area in u.BARS.values())


@pytest.mark.parametrize(
    ("change", "label", "verdict"),
    [
        *(({"fc": fc}, "せん断", "out_of_scope") for fc in (20.9, 45.1)),
        *(({"fc": fc}, "せん断補強筋比", "ok") for fc in (21, 45)),
        ({"hoops": "U7.1@80"}, "せん断補強筋比", "ng"),
        ({"hoops": "U7.1@79"}, "せん断補強筋比", "ok"),
        ({"hoops": "U17@151", "below_head": 4.9}, "せん断補強筋の間隔", "ng"),
        ({"hoops": "U17@150"}, "せん断補強筋の間隔", "ok"),
        ({"ultimate": {"formula": "plastic"} | ULTIMATE | {"bond_length": 539}}, "主筋の付着", "ng"),
        ({"ultimate": {"formula": "plastic"} | ULTIMATE | {"bond_length": 540}}, "主筋の付着", "ok"),
        (
            {"ultimate": {"formula": "plastic"} | ULTIMATE | {"bond_length": 479}, "bar_grade": "SD295"},
            "主筋の付着",
            "ng",
        ),
        ({"ultimate": {"formula": "plastic"} | ULTIMATE, "hoops": "D13@100"}, "終局せん断耐力", "out_of_scope"),
    ],
)
def test_limits(change, label, verdict):
    assert verdicts(solve(SHEAR | change))[label] == verdict


def test_both_ultimate_formulas_in_one_project_are_an_error():
    items = [SHEAR | {"id": formula, "ultimate": {"formula": formula} | ULTIMATE} for formula in ("arakawa", "plastic")]
    assert "5条" in problems(project(*items))[0].cause
    assert "upper_strength_factor" in problems(project(items[0] | {"bar_grade": "SD390"}))[0].remedy


def test_the_document_names_the_revision_and_works_out_the_details():
    text = text_of(project({"id": "S"} | SHEAR))
    assert all(words in text for words in ("BCJ評定-FD0157-01", "満了", "53.5", "128.4", "85.6", "1070.0", "溶接せず"))


def test_the_ratios_of_the_guidelines_specimens():
    """The source misprints four rows. No. 7 repeats the hoops of No. 6 but has the ratio of φ5.5; Nos. 37 and 38
    give 2 legs where their ratio needs 8; No. 43 repeats the hoops of No. 42 with half their ratio.
    """
    lines = [
        line for line in (ROOT / "tests/data/ulbon_specimens.csv").read_text("utf-8").splitlines() if line[0] != "#"
    ]
    misfits = []
    for row in csv.DictReader(lines):
        sheet, diameter = Sheet(), Value(u.B, float(row["diameter"]))
        count, size = map(int, row["bars"].split("-D"))
        assert 100 * count * BARS[size][0] / sheet.compute(u.AREA, diameter).number == approx(
            float(row["pg"]), abs=0.015
        )
        legs = Value(u.aw, int(row["legs"]) * math.pi * float(row["hoop"]) ** 2 / 4)
        ratio = sheet.compute(
            u.HOOP_RATIO, legs, sheet.compute(u.RECTANGLE.width, diameter), Value(u.x, float(row["pitch"]))
        )
        # The U bars of the tests have a little less area than their names suggest.
        if ratio.to("%") != approx(float(row["pw"]), rel=0.085, abs=0.006):
            misfits.append(int(row["number"]))
    assert misfits == [7, 37, 38, 43]


@pytest.mark.parametrize(
    "body",
    [
        {"kind": "steel", "thickness": 10},
        {"kind": "phc", "fc": 85, "prestress": 8, "thickness": 90},
        {"fc": 24, "bars": "10-D25", "bar_depth": 100},
    ],
)
def test_the_plotted_envelope_is_where_the_checks_reach_one(body, monkeypatch):
    plotted = {}
    draw = figures.interaction
    monkeypatch.setattr(figures, "interaction", lambda *given: plotted.update(given[2]) or draw(*given))
    section({}, **body)
    for term, envelope in list(plotted.items()):
        for axial, moment in (envelope[0], envelope[len(envelope) // 2], envelope[-1]):
            item = section({term: {"axial": axial / 1e3, "moment": moment / 1e6}}, **body)
            ratios = sorted(check.ratio for check in item.checks if check.ratio)
            assert ratios[-1] == approx(1)
        if "thickness" in body:  # at the apex both edges reach their limits
            pushed, apex, pulled = envelope[:3]
            slopes = (
                apex.moment / (pushed.axial - apex.axial),
                (apex.moment - pulled.moment) / (apex.axial - pulled.axial),
            )
            assert (slopes[0], envelope[-1].moment) == approx((slopes[1], 0))
    assert set(plotted) == {"long", "short"}


def test_the_printed_shares_of_concrete_and_bars_add_up_to_the_forces():
    item = section({"long": {"axial": 730, "moment": 190}}, fc=24, bars="10-D25", bar_depth=100)
    found = {line.result.symbol.name: line.result.number for line, _, _ in item._sheet.lines()}
    assert (found["軸力のつり合いの確認"], found["モーメントのつり合いの確認"]) == approx((730, 190))


def test_the_published_stress_is_the_greater_under_two_axial_forces():
    item = section({"long": {"axial": 100, "axial_min": -900, "moment": 0}}, kind="steel", thickness=10)
    assert item.values["long.steel_stress"].value == approx(9e5 / (math.pi * 589 * 9))


def test_of_an_odd_number_of_bars_none_is_at_the_compressed_edge():
    found = CircularSection(600, 450, 5, 500, 15).stresses(9e6, 2e8)
    stress = (found.near + found.far) / 2 + (found.near - found.far) / 1200 * 450 * math.cos(math.pi / 5)
    assert (found.bar_compression, found.bar_tension) == approx((15 * stress, 0))


def test_bars_in_compression_can_bound_the_envelope():
    envelope = CircularSection(600, 450, 20, 500, 15).envelope(20, 150)
    assert envelope[0].axial == approx(10 * math.pi * 600**2 + 150 * 10_000)


@pytest.mark.parametrize(
    ("size", "strength", "stress"), [(28, 345, 215), (29, 345, 195), (25, 295, 295 / 1.5), (29, 270, 180)]
)
def test_the_long_term_stress_of_a_bar(size, strength, stress):
    found = Sheet().compute(
        building_order.BAR_STRESS["long"], Value(building_order.F_bar, strength), Value(building_order.bar_size, size)
    )
    assert found.number == approx(stress)


def test_a_section_is_drawn_in_metres():
    item = section({}, kind="rc", fc=40, thickness=90, bars="4-D22", bar_depth=50)
    (drawing,) = next(block for block in item._sheet.blocks if isinstance(block, Figure)).drawings
    discs = [(*shape.centre, shape.radius) for shape in drawing.shapes if isinstance(shape, Disc)]
    assert discs[:4] == [approx(disc) for disc in ((0, 0, 0.3), (0, 0, 0.21), (0, 0, 0.261), (0, -0.25, 0.011))]


def test_hoops_below_the_minimum_near_the_head_add_nothing_in_the_short_term():
    for hoops in ("U7.1@100", "U17@160"):
        item = solve(SHEAR | {"hoops": hoops})
        assert (item.values["QAS"].value, item.verdict) == (approx(B * J * 1.5 * FS / 1000), "ng")


@pytest.mark.parametrize(("factor", "grade", "yielding"), [(1.3, "SD295", 295), (1.25, "SD345", 345)])
def test_the_upper_strength_of_each_grade(factor, grade, yielding):
    values = numbers(SHEAR | {"bar_grade": grade, "ultimate": {"formula": "plastic"} | ULTIMATE})
    assert values["bond_stress"] == approx(25 * factor * yielding / 4000)


@pytest.mark.parametrize(
    ("change", "place"),
    [
        ({"ultimate": {"formula": "arakawa", "axial": 1, "bond_length": 900}}, "shear_span_ratio"),
        ({"ultimate": {"formula": "plastic", "bond_length": 900}}, "arch_length"),
        ({"ultimate": {"formula": "plastic"} | ULTIMATE, "bar_grade": None}, "bar_grade"),
        ({"bar_depth": 340}, "bar_depth"),
    ],
)
def test_faulty_input_for_shear(change, place):
    assert problems(project({"id": "S"} | SHEAR | change))[0].place.endswith(place)


def test_the_warning_depends_on_the_revision():
    assert "照らし合わせること" in solve(SHEAR).warnings[0]
    assert "-06 との違い" in solve(SHEAR | {"revision": {"name": "-06"}}).warnings[0]
    assert not solve(SHEAR | {"hoops": "D13@100"}).warnings
