"""Rock under a base, and around and below a pile."""

import math

import pytest
from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from .printed_ground import column, table
from .support import REAL_LOGS, checks, layers, needs_real_logs, project, results, solve, text_of

FOOTING = {"type": "spread_footing", "boring": "B", "width": 2, "length": 2, "depth": 1.5, "liquefiable": False}
PILE = {
    "type": "pile",
    "boring": "B",
    "method": "cast_in_place",
    "diameter": 1000,
    "head_depth": 2,
    "tip_depth": 14,
    "body": {"kind": "given", "capacity": {"long": 9000, "short": 18_000}},
}
SILT = (12, "シルト", 6)
GROUND_TOPICS = ("bearing", "weak_layer", "settlement", "input")
# Rock and gravel weigh 18 kN/m³ by default. The factors at 40° and above are 93.7 and 64.2.
DENSE_SAND = (0.3 * 18 * 2 * 93.7 + 18 * 1.5 * 64.2) / 3


def as_clay(qu):
    return (1.2 * qu / 2 * 5.1 + 18 * 1.5) / 3


def pressed(pressure):
    return {"loads": {"long": {"pressure": pressure}, "short": {"pressure": pressure}}}


def footing(*rows, pressure=100, **change):
    return solve(FOOTING | pressed(pressure) | change, borings={"B": layers(*rows, water_depth=25)})


def pile(*rows, load=500):
    loads = {"loads": {"long": {"axial": load}, "short": {"axial": load}}}
    return solve(PILE | loads, borings={"B": layers(SILT, *rows, water_depth=2)})


def faults(item):
    return {check.key: check.verdict for check in item.checks if check.topic in GROUND_TOPICS and check.verdict != "ok"}


@pytest.mark.parametrize(
    ("layer", "allowed"),
    [
        (("砂岩", 50), as_clay(625)),
        (("砂岩", 200), as_clay(750)),
        (("強風化岩", 20), as_clay(250)),
        (("泥岩", 50, {"qu": 300}), as_clay(300)),
        (("泥岩", 20, {"qu": 9000}), as_clay(250)),
        (("泥岩", None, {"qu": 9000}), as_clay(750)),
        (("風化泥岩", None, {"qu": 9000}), as_clay(250)),
        (("花崗岩", None), as_clay(250)),
        (("弱風化花崗岩", None), as_clay(250)),
        (("風化岩", None, {"cohesion": 600}), as_clay(1200)),
    ],
)
def test_the_allowable_stress_on_rock(layer, allowed):
    item = footing((30, *layer))
    assert item.values["qa_long"].value == approx(allowed)
    assert faults(item) == {}


def test_a_narrow_base_at_the_surface_is_weaker_on_rock_read_as_sand():
    item = footing((30, "風化花崗岩", 50), width=1, length=1, depth=0.1)
    assert item.values["qa_long"].value == approx((0.3 * 18 * 93.7 + 18 * 0.1 * 64.2) / 3)


@pytest.mark.parametrize(("angle", "allowed"), [(20, (0.3 * 18 * 2 * 2.9 + 27 * 6.4) / 3), (55, as_clay(625))])
def test_a_measured_angle_only_lowers_it(angle, allowed):
    log = layers((30, "砂岩", 50), samples=[{"top": 2, "bottom": 2.5, "friction_angle": angle}], water_depth=25)
    assert solve(FOOTING | pressed(50), borings={"B": log}).values["qa_long"].value == approx(allowed)


def test_the_document_states_the_basis_and_a_qu_that_it_does_not_use():
    text = text_of(project({"id": "F"} | FOOTING | pressed(100), borings={"B": layers((30, "泥岩", 20, {"qu": 9000}))}))
    assert text.count("粘性土と砂質土の両方とみなし") == text.count("割れ目を含む岩盤") == 1
    assert "泥岩（粘性土とみなす）" in text
    assert any("N値 20 を仮定" in warning for warning in footing((30, "花崗岩", None)).warnings)


def test_rock_under_the_bearing_soil_does_not_stop_a_footing():
    item = footing((3.2, "砂礫", 35), (10, "砂岩", 60))
    assert (item.values["qa_long"].value, faults(item)) == (approx(as_clay(750)), {})


def test_untested_weathered_rock_is_bracketed_as_any_untested_layer():
    item = footing((3.2, "砂礫", 35), (10, "強風化岩", None))
    span = item._sheet.bracket.values["qa_long"]
    assert span.least == approx(18 * 1.5 / 3) and span.greatest <= DENSE_SAND
    assert set(faults(item).values()) == {"unchecked"}


@pytest.mark.parametrize(("layer", "qu"), [(("泥岩", 49), 612.5), (("泥岩", 60, {"qu": 150}), 150)])
def test_rock_that_does_not_stop_the_sampler_is_a_layer_like_any_other(layer, qu):
    item = footing((1.5, "砂礫", 50), (30, *layer), pressure=100, method="table", ground="hardpan")
    check = checks(item)["long.weak_layer"]
    assert (check.demand.value, check.capacity.value) == approx((100 - 27, 1.2 * qu / 2 * 5.1 / 3))


def test_a_strong_core_does_not_stiffen_weak_rock():
    def settlement(more):
        item = footing((30, "風化泥岩", 6, more), pressure=60, settlement={"limit": 50, "realistic": True})
        return item.values["settlement_immediate"].value

    assert settlement({"qu": 9000}) == settlement({}) > 1


@given(
    name=st.sampled_from(["泥岩", "風化岩"]),
    counts=st.lists(st.sampled_from([0, 3, 12, 19, 20, 49, 50, 80]), min_size=2, max_size=2),
    strengths=st.lists(st.sampled_from([50, 240, 260, 620, 9000]), min_size=2, max_size=2),
    pressure=st.sampled_from([50, 200, 600]),
    top=st.sampled_from([1, 2.5, 4]),
)
def test_weaker_rock_never_turns_a_footing_ok(name, counts, strengths, pressure, top):
    def passes(pick):
        return not faults(
            footing((top, "砂礫", 50), (30, name, pick(counts), {"qu": pick(strengths)}), pressure=pressure)
        )

    assert passes(max) or not passes(min)


@pytest.mark.parametrize(
    ("layer", "n"), [(("花崗岩", None), 20), (("泥岩", None, {"qu": 9000}), 20), (("泥岩", 50), 50)]
)
def test_a_tip_in_rock(layer, n):
    item = pile((30, *layer))
    assert item.values["qp"].value == approx(150 / 3 * n)
    assert faults(item) == {}


@pytest.mark.parametrize(("layer", "qu"), [(("強風化泥岩", 8), 100), (("泥岩", 50, {"qu": 100}), 100)])
def test_a_tip_in_weak_rock_bears_as_in_clay(layer, qu):
    friction = (75 / 2 * 10) * math.pi
    check = checks(pile((30, *layer), load=700))["long.lower_layer"]
    assert (check.verdict, check.capacity.value) == ("ng", approx((6 * qu / 2 * math.pi / 4 + friction) / 3))


def test_untested_weathered_rock_just_under_a_tip_is_not_taken_as_firm():
    gravel = (15.2, "砂礫", 50, {"liquefiable": False})
    assert faults(pile(gravel, (30, "花崗岩", None), load=1800)) == {}
    assert faults(pile(gravel, (30, "強風化花崗岩", None), load=1800))["long.lower_layer"] == "unchecked"


def limiting_reactions(*layer):
    item = {"type": "pile_lateral", "boring": "B", "diameter": 600, "head_depth": 0, "tip_depth": 10}
    item |= {"flexural_rigidity": 200_000, "force": 5000}
    sheet = solve(item, borings={"B": layers((30, *layer), water_depth=25)})._sheet
    (reactions,) = (cells for heading, cells in table(sheet, "地盤反力度の上限").items() if heading.startswith("pu"))
    return column(reactions)


def test_the_reaction_of_weathered_rock_is_the_lesser_of_sand_and_clay():
    sand, clay = limiting_reactions("砂礫", 10), limiting_reactions("粘土", 10, {"unit_weight": 18})
    assert sand[0] < clay[0] and sand[-1] > clay[-1]
    assert limiting_reactions("風化岩", 10, {"qu": 9000}) == list(map(min, sand, clay))


@needs_real_logs
def test_the_delivered_log_with_sandstone_under_gravel():
    item = {"id": "F"} | FOOTING | pressed(100)
    (result,) = results(project(item, borings={"B": "rock.xml"}), REAL_LOGS.parent / "readings/thin-layer").items
    assert (result.values["qa_long"].value, result.verdict) == (approx(as_clay(750)), "ok")


@pytest.mark.parametrize(
    ("layer", "vertical", "resistance"),
    [
        (("風化岩", 5), 100, 100 * math.tan(math.radians(25))),
        (("風化岩", 5), 400, 31.25 * 4),
        (("泥岩", 50, {"qu": 60}), 400, 30 * 4),
        (("砂岩", 50), 400, 0.5 * 400),
    ],
)
def test_sliding_on_rock(layer, vertical, resistance):
    item = footing((30, *layer), loads={"long": {"vertical": vertical, "horizontal": 10}})
    assert checks(item)["long.sliding"].capacity.value == approx(resistance / 1.5)
