"""What must hold for any ground."""

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from .support import layers, numbers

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


@given(strata, st.integers(0, 4), st.integers(1, 30), editions, methods)
def test_capacity_never_falls_as_strength_rises(drawn, which, more, edition, method):
    rows = rows_of(drawn)
    stronger = [(z, name, n + more * (i == which % len(drawn))) for i, (z, name, n) in enumerate(rows)]
    before, after = (capacities(layers(*r, water_depth=2), edition, method) for r in (rows, stronger))
    assert all(after[key] >= value * (1 - 1e-12) for key, value in before.items())


@given(strata, editions, methods)
def test_units_of_entry_do_not_matter(drawn, edition, method):
    rows = rows_of(drawn)
    plain = layers(*((z, name, n, {"qu": 9.80665 * n}) for z, name, n in rows))
    other = layers(*((f"{z * 1000:.0f} mm", name, n, {"qu": f"{n} tf/m2"}) for z, name, n in rows))
    in_other_units = capacities(other, edition, method, diameter="0.6 m", tip_depth="1200 cm")
    assert in_other_units == approx(capacities(plain, edition, method))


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
