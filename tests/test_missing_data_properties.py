"""Whatever the missing data really are, the result lies inside the bracket."""

import pytest
from hypothesis import Phase, given, settings
from hypothesis import strategies as st

from jibandoc._api.results import result_of

from .support import calculated, checks, project

SLACK = 1e-6
# The water level that is worst for liquefaction is found to 0.1 m.
SLACK_OF_FL = 0.01
BOTTOMS = (2, 3, 6, 11, 14)


@st.composite
def logs(draw):
    """A whole log, and the same with some of it left out. The last layer is what a log that ends short says."""
    whole, partial = [], []
    for bottom in BOTTOMS:
        name = draw(st.sampled_from(("細砂", "粘土")))
        layer = {"bottom": bottom, "name": f"{bottom}{name}", "n": draw(st.integers(0, 60))}
        if name == "細砂":
            layer["fines"] = draw(st.integers(0, 49))
        whole.append(layer)
        hidden = draw(st.sampled_from(((), (), (), ("fines",), ("n",), ("name", "fines"))))
        partial.append({"name": f"{bottom}崖錐"} | {key: value for key, value in layer.items() if key not in hidden})
    water = draw(st.one_of(st.just({"no_water": True}), st.integers(0, 120).map(lambda n: {"water_depth": n / 10})))
    return {"layers": whole} | water, {"layers": partial} | draw(st.sampled_from(({}, water)))


def footing(load):
    loads = {"long": {"vertical": load}, "short": {"vertical": 1.5 * load}}
    return {"type": "spread_footing", "width": 2, "length": 2, "depth": 1.5, "loads": loads}


def pile(load):
    loads = {"long": {"axial": 2 * load}, "short": {"axial": 3 * load}}
    return {"type": "pile", "method": "driven", "diameter": 600, "head_depth": 0, "tip_depth": 9, "loads": loads}


def liquefaction(load):
    return {"type": "liquefaction", "acceleration": 1.5 + load / 750, "level_ground": True}


def solved(item, log):
    return result_of(calculated(project(item | {"id": "X", "boring": "B"}, borings={"B": log}))).items[0]


def assert_inside(true, bracketed, key):
    found = checks(bracketed)
    for check in true.checks:
        if check.verdict != "ok":
            assert check.key in found and found[check.key].verdict != "ok", check
        elif check.key in found:
            assert found[check.key].verdict != "ng", check
    if bracketed.verdict in ("ok", "ng"):
        assert true.verdict == bracketed.verdict
    if key not in true.values:
        return
    number, least = true.values[key].value, bracketed.values[key].value
    if key == "FL_min":  # at best nothing is assessed, so FL has no upper end
        assert least <= number * (1 + SLACK_OF_FL)
        return
    bracket = bracketed._sheet.bracket
    greatest = bracket.values[key].greatest if bracket and key in bracket.values else least
    assert least - SLACK <= number <= greatest + SLACK


@pytest.mark.parametrize(("item", "key"), [(footing, "qa_long"), (pile, "Ra_long"), (liquefaction, "FL_min")])
@settings(max_examples=12, deadline=None, derandomize=True, phases=[Phase.generate])
@given(logs=logs(), load=st.integers(50, 1500))
def test_the_true_result_lies_inside_the_bracket(item, key, logs, load):
    whole, partial = logs
    assert_inside(solved(item(load), whole), solved(item(load), partial), key)


@pytest.mark.parametrize(("item", "key", "end"), [(footing, "qa_long", 3), (pile, "Ra_long", 9.2)])
@settings(max_examples=6, deadline=None, derandomize=True, phases=[Phase.generate])
@given(n=st.integers(5, 60), share=st.floats(0, 1), load=st.integers(50, 1500))
def test_ground_past_the_end_that_is_no_firmer_than_the_last_layer_lies_inside(item, key, end, n, share, load):
    logged = {"bottom": end, "name": "細砂", "n": n}
    short = solved(item(load), {"layers": [logged], "no_water": True})
    below = {"bottom": 30, "name": "中砂", "n": round(share * n)}
    true = solved(item(load), {"layers": [logged, below], "no_water": True})
    span = short._sheet.bracket.values[key]
    assert span.least - SLACK <= true.values[key].value <= span.greatest + SLACK
    assert short.verdict != "ok" or true.verdict == "ok"
