"""The lateral analysis against Chang, Hetényi and equilibrium."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from jibandoc.calc import Ledger, Value
from jibandoc.calc.blocks import Givens, Heading
from jibandoc.mechanics.beam_on_springs import Piece
from jibandoc.mechanics.beam_on_springs import solve as solve_beam

from .demands.pile_lateral import SOFT, SOFT_GROUND, UNYIELDING, Endless, softened
from .demands.pile_shear import Guideline
from .support import checks, layers, numbers, problems, project, results, solve, text_of, verdicts

ITEM = {"type": "pile_lateral", "diameter": 1000, "flexural_rigidity": 1e6, "force": 100}
KEYS = ("head_displacement", "head_moment", "ground_moment")


def beam(pieces, rigidity, force, fixity, hinged):
    return solve_beam([Piece(*piece) for piece in pieces], rigidity, force, fixity=fixity, hinged=hinged)


@given(st.floats(5e3, 2e5), st.floats(0, 1), st.floats(0, 6), st.sampled_from(["free", "hinged"]))
def test_the_layered_solver_matches_chang(kh, fixity, projection, tip):
    item = ITEM | {"head": "partial", "fixity": fixity, "projection": projection, "tip": tip}
    closed = numbers(item | {"springs": [{"bottom": 60, "kh": kh}]})
    layered = numbers(item | {"springs": [{"bottom": 59, "kh": kh}, {"bottom": 60, "kh": 2 * kh}]})
    assert "beta" in closed and "beta" not in layered
    assert [layered[key] for key in KEYS] == approx([closed[key] for key in KEYS], rel=1e-3, abs=1e-6)


@given(
    st.lists(st.tuples(st.floats(0.3, 8), st.floats(0, 2e5)), max_size=5),
    st.floats(0, 1),
    st.booleans(),
    st.floats(1e4, 1e7),
)
def test_the_soil_reactions_balance_the_load(upper, fixity, hinged, rigidity):
    shape = beam([*upper, (2, 1e4)], rigidity, 100, fixity, hinged)
    assert shape.reaction(0, math.inf) + shape.states[-1].shear == approx(100, rel=1e-4)
    assert (shape.states[-1].moment, shape.states[-1].y if hinged else shape.states[-1].shear) == approx(
        (0, 0), abs=1e-6
    )


def test_a_short_pile_is_not_left_to_chang():
    """Hetényi's beam of finite length, with a force at one free end."""
    beta = (1e4 / 4e6) ** 0.25
    x = beta * 6
    factor = (math.sinh(x) * math.cosh(x) - math.sin(x) * math.cos(x)) / (math.sinh(x) ** 2 - math.sin(x) ** 2)
    item = ITEM | {"head": "free", "springs": [{"bottom": 6, "kh": 1e4}]}
    assert numbers(item)["head_displacement"] == approx(1000 * 2 * 100 * beta / 1e4 * factor)
    assert "Chang の式は使えない" in text_of(project({"id": "X"} | item))


@pytest.mark.parametrize(
    ("row", "change", "kh"),
    [
        ((40, "砂", 10), {}, 80 * 7000),
        ((40, "粘土", 10), {}, 60 * 7000),
        ((40, "粘土", 10, {"modulus": 9000}), {"group_factor": 0.5}, 40 * 9000),
        ((40, "砂", 10, {"liquefiable": True}), {"liquefaction_factor": 0.25}, 20 * 7000),
    ],
)
def test_kh_from_a_boring(row, change, kh):
    values = numbers(ITEM | change | {"boring": "B", "tip_depth": 40}, borings={"B": layers(row)})
    assert values["beta"] == approx((kh * 100**-0.75 / 4e6) ** 0.25)


def test_liquefied_ground_holds_nothing_unless_the_designer_says_so():
    ground = {"B": layers((4, "砂", 5, {"liquefiable": True}), (60, "砂", 10))}
    values = numbers(ITEM | {"boring": "B", "tip_depth": 60}, borings=ground)
    beta = (80 * 7000 * 100**-0.75 / 4e6) ** 0.25
    assert values["head_moment"] == approx(100 * (1 + 4 * beta) / (2 * beta))


def test_large_displacement_softens_the_ground():
    """A rigid pile moves as a whole: H = kh0 (y/1 cm)^(-1/2) y B L."""
    item = ITEM | {"flexural_rigidity": 1e10, "force": 400, "springs": [{"bottom": 2, "kh": 1e4}]}
    assert numbers(item)["head_displacement"] == approx(20, rel=1e-4)
    assert numbers(item | {"softening": True})["head_displacement"] == approx(40, rel=1e-4)
    assert solve(item | {"displacement_limit": 19}).verdict == "ng"


def pile(id, diameter, **lateral):
    item = {
        "id": id,
        "type": "pile",
        "boring": "B",
        "method": "cast_in_place",
        "diameter": diameter,
        "head_depth": 0,
        "tip_depth": 50,
    }
    lateral = {"springs": [{"bottom": 50, "kh": 2e4}], **lateral}
    return item | {"lateral": lateral | {"springs": [each | {"limit": UNYIELDING} for each in lateral["springs"]]}}


GROUND = {"B": layers((60, "砂", 20))}


def test_unlike_piles_share_the_base_shear_by_their_stiffness():
    piles = (
        pile("A", 1000, flexural_rigidity=1e6, group="G", number=4),
        pile("C", 500, flexural_rigidity=1e5, group="G", number=10, head="free"),
    )
    first, second, _ = results(project(*piles, {"id": "G", "type": "pile_group", "force": 1000}, borings=GROUND)).items
    stiff, soft = 4e6 * (2e4 / 4e6) ** 0.75, 2e5 * (1e4 / 4e5) ** 0.75
    assert first.values["short.lateral_force"].value == approx(1000 * stiff / (4 * stiff + 10 * soft))
    assert first.values["short.head_displacement"].value == approx(second.values["short.head_displacement"].value)
    assert "分担する杭がありません" in problems(project({"id": "G", "type": "pile_group", "force": 1}))[0].cause


BODY = {"fc": 24, "bars": "16-D25", "bar_grade": "SD345", "bar_depth": 120, "hoops": "U10.7@100"}


@pytest.mark.parametrize("head", ["fixed", "free"])
def test_one_pile_goes_from_its_loads_to_the_same_results_as_the_parts(head):
    loads = {"long": {"axial": 2000}, "short": {"axial": 3000, "axial_min": 1000, "horizontal": 600}}
    whole = pile("P", 1000, young_modulus=23_000, head=head) | {"body": BODY, "count": 2, "loads": loads}
    beta = (2e4 / (4 * 2.3e7 * math.pi / 64)) ** 0.25
    moment = 300 / (2 * beta) * (1 if head == "fixed" else math.sqrt(2) * math.exp(-math.pi / 4))
    given = {"axial": 500, "shear_span_ratio": moment / 300 / 0.88, "bond_length": 1000 * math.pi / (4 * beta) - 880}
    given["arch_length"] = 1000 * math.pi / beta / (2 if head == "fixed" else 4)
    for formula in ("arakawa", "plastic"):
        values = numbers(whole | {"ultimate": {"formula": formula}}, borings=GROUND)
        shear = numbers({"type": "pile_shear", "diameter": 1000, **BODY, "ultimate": {"formula": formula, **given}})
        assert [values[key] for key in shear] == approx(list(shear.values()), rel=1e-4)
    section = {
        "type": "pile_section",
        "diameter": 1000,
        **BODY,
        "forces": {"short": {"axial": 1500, "axial_min": 500, "moment": moment}},
    }
    del section["hoops"]
    assert all(values[key] == approx(value, rel=1e-4) for key, value in numbers(section).items())


def test_reinforcement_that_changes_with_depth_meets_the_moment_there():
    body = BODY | {"changes": [{"depth": 7, "bars": "8-D25", "hoops": "U10.7@300"}]}
    item = pile("P", 1000, flexural_rigidity=1e6) | {"body": body, "loads": {"short": {"horizontal": 300}}}
    beta = (2e4 / 4e6) ** 0.25
    moment = 300 / (2 * beta) * math.exp(-7 * beta) * (math.sin(7 * beta) - math.cos(7 * beta))
    lower = {
        "type": "pile_section",
        "diameter": 1000,
        "fc": 24,
        "bars": "8-D25",
        "bar_depth": 120,
        "forces": {"short": {"axial": 0, "moment": moment}},
    }
    assert numbers(item, borings=GROUND)["section2.short.steel_stress"] == approx(
        numbers(lower)["short.steel_stress"], rel=1e-4
    )
    assert "区間2 せん断補強筋比" not in verdicts(solve(item, borings=GROUND))
    assert "杭リスト" in text_of(project(item, borings=GROUND))


def test_a_wall_checks_its_piles_against_the_force_they_were_designed_for():
    wall = {
        "id": "W",
        "type": "retaining_wall",
        "shape": "gravity",
        "height": 3,
        "top_width": 2,
        "base_width": 2,
        "surcharge": 5,
    }
    wall |= {
        "earth_pressure": "table",
        "backfill": {"soil": "clayey"},
        "piles": {"item": "P", "rows": [0.3, 1.7], "spacing": 2},
    }
    for force, verdict in ((36.1, "ok"), (35.9, "ng")):
        item = pile("P", 500, flexural_rigidity=1e5) | {"loads": {"long": {"horizontal": force}}}
        assert verdicts(results(project(wall, item, borings=GROUND)).items[0])["常時の杭の水平力"] == verdict


def test_each_layer_of_springs_takes_the_shear_that_it_removes():
    shape = beam([(1.1, 2000), (2.3, 90_000), (9, 15_000)], 1e5, 100, 0.5, False)
    for top, bottom in ((0, 1.1), (1.1, 3.4), (3.4, 12.4)):
        removed = abs(shape.at(top).shear - shape.at(bottom).shear)
        assert abs(shape.reaction(top, bottom)) == approx(removed, rel=1e-4)
    # Just below an edge, the shear changes at the rate of the lower layer's spring.
    rate = abs(shape.at(1.1002).shear - shape.at(1.1001).shear) / 0.0001
    assert rate == approx(90_000 * shape.at(1.10015).y, rel=1e-4)


def table(item, caption):
    """The numbers of the last table of a name, with None for a cell that has none."""
    *_, found = (b for b in item._sheet.blocks if isinstance(b, Ledger) and b.caption == caption)
    return [[cell.number if isinstance(cell, Value) else None for cell in row] for row in (*found.rows, *found.footer)]


def steps(item):
    return {line.result.symbol.plain: line.result.number for line, _, _ in item._sheet.lines()}


def givens(item):
    rows = (row for block in item._sheet.blocks if isinstance(block, Givens) for row in block.rows)
    return {row.content.symbol.plain: row.content.number for row in rows if isinstance(row.content, Value)}


def test_the_ledger_of_springs_against_finite_elements():
    item = solve(SOFT, borings={"B": SOFT_GROUND})
    expected, _, head_moment = softened()
    *rows, footer = table(item, "各層のばねと応力")
    above = 420
    for row, (*springs, moment, shear) in zip(rows, expected, strict=True):
        assert row[1:] == approx([*springs, moment, shear, above - shear], rel=1e-5, abs=1e-3)
        above = shear
    assert footer[-1] == approx(420 - above, rel=1e-5)
    assert steps(item)["ΣH"] == approx(0, abs=1e-6)
    assert item.values["head_moment"].value == approx(head_moment, rel=1e-5)
    assert table(item, "基準水平地盤反力係数")[-1][2:5] == [75, 60, 42_000]
    assert table(item, "基準水平地盤反力係数")[2][-1] == 0


@pytest.mark.parametrize(("name", "noted"), [("粘土", True), ("砂", False)])
def test_the_factor_for_clay_is_noted_only_where_it_is_used(name, noted):
    item = ITEM | {"id": "X", "boring": "B", "tip_depth": 20}
    text = text_of(project(item, borings={"B": layers((3, name, 4), (30, "砂", 20))}))
    assert ("N値から推定した粘性土は" in text, text.count("残りは表にまとめる")) == (noted, 1)


@pytest.mark.parametrize("lower", [1e4, 2e4])
def test_the_greatest_moment_in_the_ground_and_its_depth(lower):
    """By Chang, and as a layered beam whose second layer is too deep to matter."""
    item = ITEM | {"head": "partial", "fixity": 0.4, "projection": 1.3, "head_depth": 2}
    item = solve(item | {"springs": [{"bottom": 70, "kh": 1e4}, {"bottom": 72, "kh": lower}]})
    pile = Endless(100, spring=1e4, rigidity=1e6, fixity=0.4, projection=1.3)
    found = givens(item) | steps(item)
    assert (found["lm"], found["Mmax"]) == approx((pile.peak_depth, float(pile.moment(pile.peak_depth))))


@pytest.mark.parametrize(("length", "chang"), [(2.99, False), (3.01, True)])
def test_chang_needs_three_characteristic_lengths_in_the_ground(length, chang):
    springs = [{"bottom": 2 + length / (1e4 / 4e6) ** 0.25, "kh": 1e4}]
    found = steps(solve(ITEM | {"head_depth": 2, "springs": springs}))
    assert (found["βL"], "u" in found) == (approx(length), chang)


def test_springs_are_cut_at_the_head_the_tip_and_the_ground_that_liquefies():
    rows = ((1, 500), (6, 7000), (12, 9000), (20, 11_000))
    springs = [{"bottom": bottom, "kh": kh, "limit": UNYIELDING} for bottom, kh in rows]
    item = ITEM | {"springs": springs, "head_depth": 1, "tip_depth": 10, "boring": "B", "group_factor": 0.8}
    ground = layers((2.5, "粘土", 3), (4, "砂", 5, {"liquefiable": True}), (30, "砂", 30))
    item = solve(item | {"liquefaction_factor": 0.1}, borings={"B": ground})
    assert table(item, "水平地盤反力係数の入力") == [[None, 7000, 5600], [None, 9000, 7200]]
    assert [row[4] for row in table(item, "各層のばねと応力")[:-1]] == approx([5600, 560, 5600, 7200])


def test_the_ground_liquefies_only_in_the_short_term():
    item = pile("P", 1000, flexural_rigidity=1e6, liquefaction_factor=0.2)
    item["loads"] = {"long": {"horizontal": 100}, "short": {"horizontal": 100}}
    values = numbers(item, borings={"B": layers((60, "砂", 20, {"liquefiable": True}))})
    moments = [50 / (kh / 4e6) ** 0.25 for kh in (2e4, 4e3)]
    assert [values["long.head_moment"], values["short.head_moment"]] == approx(moments)


@pytest.mark.parametrize(("force", "displacement"), [(199, 9.95), (202, 10.201)])
def test_the_ground_softens_beyond_a_centimetre(force, displacement):
    item = ITEM | {"flexural_rigidity": 1e10, "force": force, "springs": [{"bottom": 2, "kh": 1e4}], "softening": True}
    item = solve(item)
    assert item.values["head_displacement"].value == approx(displacement, rel=1e-5)
    assert len(table(item, "各層のばねと応力")) - 1 == (1 if force < 200 else 2)


def test_a_group_shares_by_secant_stiffness_where_the_ground_softens():
    """Rigid piles 2 m long. One takes 20 y, and the other 40 y / √(y/10), with y in mm."""
    piles = []
    for id, kh, softening in (("A", 1e4, False), ("C", 2e4, True)):
        lateral = {"springs": [{"bottom": 2, "kh": kh}], "softening": softening, "flexural_rigidity": 1e10}
        piles.append(pile(id, 1000, group="G", number=3, **lateral) | {"tip_depth": 2})
    group = results(project(*piles, {"id": "G", "type": "pile_group", "force": 11_400}, borings=GROUND)).items[-1]
    y = ((math.sqrt(16_000 + 80 * 3800) - math.sqrt(16_000)) / 40) ** 2
    expected = {"head_displacement": y, "A.force": 20 * y, "C.force": 3800 - 20 * y}
    assert {key: found.value for key, found in group.values.items()} == approx(expected, rel=1e-5)
    assert "6 本の杭" in group.checks[0].reason


def cast(loads, **more):
    item = pile("P", 1000, flexural_rigidity=1e6) | {"body": BODY, "loads": loads}
    return solve(item | more, borings=GROUND)


def test_keys_outlive_another_force_another_axial_force_and_another_length():
    def keys(loads, **more):
        return set(checks(cast({"long": {"horizontal": 300, **loads}}, **more)))

    first = keys({"axial": 3000})
    assert "section1.long.max_axial.bar_tension" in first
    assert first == keys({"axial": 3100}) == keys({"axial": 3000, "axial_min": 3000})
    assert first < keys({"axial": 3000, "axial_min": 0})
    assert first < keys({"axial": 3000}, body=BODY | {"changes": [{"depth": 7, "bars": "8-D25"}]})
    assert not any("max_axial" in key for key in keys({"axial_min": 500}))
    assert "section1.long.max_axial.bar_tension" in keys({})


def test_labels_name_a_length_and_an_axial_force_only_where_there_are_several():
    loads = {"long": {"axial": 900, "horizontal": 90}, "short": {"axial": 1200, "horizontal": 300}}
    assert {"長期の主筋の引張", "短期（N = 1200 kN）の主筋の引張", "短期（N = 0 kN）の主筋の引張"} <= set(
        verdicts(cast(loads))
    )
    changed = cast(loads, body=BODY | {"changes": [{"depth": 7, "bars": "8-D25"}]})
    assert {"区間1 長期の主筋の引張", "区間2 長期のせん断力"} <= set(verdicts(changed))
    assert {"QAL", "section2.QAL"} <= set(changed.values)


@pytest.mark.parametrize("count", [1, 2])
def test_the_axial_force_on_one_of_several_piles_is_worked(count):
    item = cast({"short": {"axial": 900, "horizontal": 90}}, count=count)
    assert (Heading("杭 1 本の軸力") in item._sheet.blocks) == (count == 2)


@pytest.mark.parametrize(("depth", "exempt"), [(5.4, False), (5.5, True)])
def test_five_diameters_are_measured_from_the_top_of_the_projection(depth, exempt):
    item = pile("P", 1000, flexural_rigidity=1e6, projection=1.5) | {"head_depth": 2}
    item |= {"body": BODY | {"changes": [{"depth": depth, "hoops": "U10.7@300"}]}}
    found = checks(solve(item | {"loads": {"short": {"horizontal": 300}}}, borings=GROUND))
    assert ("section2.hoop_pitch" not in found) == exempt


def test_the_ultimate_check_prefers_what_is_given_and_falls_back_on_the_long_term():
    given = {"formula": "arakawa", "axial": 700, "shear_span_ratio": 1.4, "bond_length": 950}
    item = cast({"long": {"horizontal": 90}}, ultimate=given)
    guideline = Guideline(1000, fs=24 / 45, fc=21.6, bar_depth=120, leg=89.9, pitch=100)
    assert item.values["Qsu"].value == approx(guideline.arakawa(16, 506.7, 700, 1.4))
    assert item.values["bond_stress"].value == approx(25 * 1.25 * 345 / 3800)
    assert checks(item)["section1.ultimate_shear"].verdict == "unchecked"


@pytest.mark.parametrize(("reach", "calculated"), [(0.8795, False), (0.8805, True)])
def test_no_length_is_left_for_bond(reach, calculated):
    """A fixed head is π/4β from the inflection, and d is 880 mm."""
    lateral = pile("P", 1000, flexural_rigidity=2e4 / 4 / (math.pi / 4 / reach) ** 4)["lateral"]
    item = cast({"short": {"horizontal": 90}}, lateral=lateral, ultimate={"formula": "plastic"})
    check = checks(item)["section1.bar_bond"]
    assert (check.verdict, check.demand is not None) == ("ng", calculated)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        ({"springs": [{"bottom": 9, "kh": 0}]}, "すべて 0"),
        ({"springs": [{"bottom": 9, "kh": 1e4}], "tip_depth": 9.001}, "杭先端まで"),
        ({"springs": [{"bottom": 9, "kh": 1e4}] * 2}, "浅い順"),
        ({"springs": [{"bottom": 9, "kh": 1e4}], "head_depth": 8.9905}, "杭頭より深く"),
        ({"springs": [{"bottom": 9, "kh": 1e4}], "head": "partial"}, "固定度が必要"),
        ({"springs": [{"bottom": 9, "kh": 1e4}], "fixity": 0.5}, "固定度は使いません"),
        ({"tip_depth": 9}, "ボーリングが必要"),
    ],
)
def test_faulty_input(change, cause):
    assert cause in problems(project({"id": "X"} | ITEM | change))[0].cause


def test_the_shortest_pile_is_a_centimetre():
    values = numbers(ITEM | {"springs": [{"bottom": 9, "kh": 1e4}], "head_depth": 8.9895})
    assert values["head_displacement"] == approx(1000 * 100 / (1e4 * 0.0105))


def test_a_pile_needs_a_rigidity_and_a_real_group():
    loads = {"loads": {"long": {"horizontal": 9}}}
    assert "曲げ剛性を定められません" in problems(project(pile("P", 900) | loads, borings=GROUND))[0].cause
    piles = pile("P", 900, flexural_rigidity=1e6, group="Q", number=2), pile("Q", 900, flexural_rigidity=1e6)
    assert "分担ではありません" in problems(project(*piles, borings=GROUND))[0].cause


def test_the_solver_refuses_what_it_cannot_solve():
    for pieces in ([(5, 0)], [(5001, 1)]):
        with pytest.raises(ArithmeticError):
            beam(pieces, 1e6, 1, 0, False)


@pytest.mark.parametrize("rigidity", [10, 1e6])
def test_the_solver_is_exact_and_finds_every_peak_and_inflection(rigidity):
    """With a free head, the shear is zero at βz = π/4 + nπ and the moment at nπ."""
    beta = (4e4 / (4 * rigidity)) ** 0.25
    shape = beam([(40 / beta, 4e4)], rigidity, 100, 0, False)
    assert shape.states[0].y == approx(100 / (2 * rigidity * beta**3), rel=1e-11)
    assert [beta * state.z / math.pi for state in shape.moment_peaks[:3]] == approx([0.25, 1.25, 2.25])
    assert [beta * state.z / math.pi for state in shape.inflections[:3]] == approx([1, 2, 3])
    assert shape.reaction(0, math.inf) == approx(100, rel=1e-8)
    assert shape.at(0.3 / beta).slope == approx(
        -50 / (rigidity * beta**2) * math.exp(-0.3) * (math.cos(0.3) + math.sin(0.3)), rel=1e-11
    )


def test_a_force_that_dies_away_at_the_tip_does_not_change_sign():
    """A rigid pile with a free head has its one peak at a third of its length."""
    shape = beam([(3, 1e4)], 1e12, 100, 0, False)
    assert ([state.z for state in shape.moment_peaks], shape.inflections) == (approx([1]), [])


def test_concrete_that_is_too_weak_is_flagged_for_bending_and_for_shear():
    item = cast({"short": {"horizontal": 90}}, body=BODY | {"fc": 17, "hoops": "D13@150"})
    assert {key: check.verdict for key, check in checks(item).items() if key.endswith("strength")} == {
        "body.concrete_strength": "out_of_scope",
        "section1.bending.concrete_strength": "out_of_scope",
        "section1.shear.concrete_strength": "out_of_scope",
    }


def test_a_group_is_not_blamed_for_a_pile_that_cannot_be_read():
    faulty = pile("P", -1, flexural_rigidity=1e6, group="G", number=2)
    found = problems(project(faulty, {"id": "G", "type": "pile_group", "force": 1}, borings=GROUND))
    assert [problem.place.split()[-1] for problem in found] == ["diameter"]
