"""What must hold for any ground."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pytest import approx

from jibandoc._api.results import result_of

from .support import calculated, layers, numbers, project

strata = st.lists(
    st.tuples(st.integers(5, 80), st.sampled_from(["細砂", "砂礫", "粘土", "シルト"]), st.integers(0, 70)),
    min_size=1,
    max_size=5,
)
editions = st.sampled_from(["2001", "2000-draft", "1978"])
methods = st.sampled_from(["driven", "cement_milk", "cast_in_place"])


def rows_of(drawn):
    depth, rows = 0, []
    for thickness, name, n in drawn:
        depth += thickness
        rows.append((depth / 10, name, n))
    return [*rows, (60, "砂礫", 50)]


def capacities(ground, edition, method, **pile):
    common = {"boring": "B", "edition": edition}
    pile = {"type": "pile", "method": method, "diameter": 600, "head_depth": 1, "tip_depth": 12} | pile
    footing = {"type": "spread_footing", "width": 3, "length": 4, "depth": 0.8}
    found = numbers(common | pile, borings={"B": ground}) | numbers(common | footing, borings={"B": ground})
    return {key: value for key, value in found.items() if key.startswith(("Ra", "tRa", "qa"))}


@settings(max_examples=20)
@given(strata, st.integers(0, 4), st.integers(1, 30), editions, methods)
def test_capacity_never_falls_as_strength_rises(drawn, which, more, edition, method):
    rows = rows_of(drawn)
    stronger = [(z, name, n + more * (i == which % len(drawn))) for i, (z, name, n) in enumerate(rows)]
    before, after = (capacities(layers(*r, water_depth=2), edition, method) for r in (rows, stronger))
    assert all(after[key] >= value * (1 - 1e-12) for key, value in before.items())


@settings(max_examples=20)
@given(strata, editions, methods)
def test_units_of_entry_do_not_matter(drawn, edition, method):
    rows = rows_of(drawn)
    plain = layers(*((z, name, n, {"qu": 9.80665 * n}) for z, name, n in rows), water_depth=2)
    other = layers(*((f"{z * 1000:.0f} mm", name, n, {"qu": f"{n} tf/m2"}) for z, name, n in rows), water_depth=2)
    in_other_units = capacities(other, edition, method, diameter="0.6 m", tip_depth="1200 cm")
    assert in_other_units == approx(capacities(plain, edition, method))


@settings(max_examples=20)
@given(strata, st.integers(0, 4), st.floats(0.05, 0.95), st.booleans(), editions, methods)
def test_splitting_a_layer_changes_nothing(drawn, which, share, tested, edition, method):
    rows = rows_of(drawn)
    more = {"water_depth": 2}
    if tested:
        more["spt"] = [{"depth": i * 0.4, "n": (i * 37 + rows[0][2]) % 55} for i in range(40)]
        rows = [(z, name, None if z < 15 else n) for z, name, n in rows]
    index = which % len(drawn)
    top = rows[index - 1][0] if index else 0
    split = [*rows[:index], (round(top + share * (rows[index][0] - top), 3), *rows[index][1:]), *rows[index:]]
    assert capacities(layers(*split, **more), edition, method) == approx(
        capacities(layers(*rows, **more), edition, method)
    )


# Thickness in decimetres, name, strength as an N, and the share of that which is left once it has weakened.
weakening = st.lists(
    st.tuples(
        st.integers(3, 50),
        st.sampled_from(["細砂", "砂礫", "粘土", "シルト", "腐植土", "不明", "風化岩"]),
        st.sampled_from([1, 3, 4, 6, 9, 10, 15, 20, 30, 50]),
        st.sampled_from([1, 1, 0.9, 0.5, 0]),
    ),
    min_size=1,
    max_size=4,
)


def log_of(drawn, given_by, weakened):
    depth, rows, spt = 0, [], []
    for thickness, name, n, share in drawn:
        strength = n * share if weakened else n
        top, depth = depth, depth + thickness
        if given_by == "spt":
            rows.append((depth / 10, name, None))
            spt += [{"depth": z / 10, "n": strength + z % 7} for z in range(top, depth - 2, 10)]
        elif given_by == "qu" and name in ("粘土", "シルト", "腐植土"):
            rows.append((depth / 10, name, None, {"qu": 12.5 * strength}))
        else:
            rows.append((depth / 10, name, strength))
    return layers(*rows, (30, "砂礫", 50), spt=spt, water_depth=2)


@pytest.mark.parametrize("given_by", ["n", "qu", "spt"])
@settings(max_examples=20)
@given(
    drawn=weakening,
    pressure=st.sampled_from([25, 50, 100, 250]),
    width=st.sampled_from([1, 2, 6]),
    settlement=st.sampled_from([None, {"limit": 40}]),
)
def test_weaker_ground_never_turns_a_footing_ok(given_by, drawn, pressure, width, settlement):
    loads = {"long": {"pressure": pressure}, "short": {"pressure": 1.5 * pressure}}
    footing = {"id": "F", "type": "spread_footing", "boring": "B", "width": width, "length": 6, "depth": 0.8}
    footing |= {"loads": loads, "settlement": settlement}

    def failing(weakened):
        (item,) = result_of(calculated(project(footing, borings={"B": log_of(drawn, given_by, weakened)}))).items
        return {check.topic for check in item.checks if check.verdict != "ok"} & {"bearing", "weak_layer", "settlement"}

    assert failing(weakened=False) <= failing(weakened=True)
