"""The searches that keep a long log cheap give what a scan of every record gives."""

from hypothesis import given
from hypothesis import strategies as st

from jibandoc.ground import assemble
from jibandoc.ground.grading import speaking_for, specimens
from jibandoc.ground.models import Log, Override

STEP = 0.125  # exact in binary, and shorter than a drive, so that drives overlap
depths = st.integers(0, 40).map(lambda steps: steps * STEP)
numbers = st.integers(1, 50)
names = st.sampled_from(["砂", "粘土"])


@st.composite
def logs(draw):
    bottoms = sorted(draw(st.sets(depths.filter(bool), min_size=1, max_size=8)))
    drives = st.fixed_dictionaries(
        {"depth": depths, "blows": numbers, "penetration": st.sampled_from([4, 30]), "fines": st.none() | numbers}
    )
    samples = [
        {"top": top, "bottom": top + length * STEP, "fines": fines}
        for top, length, fines in draw(st.lists(st.tuples(depths, st.integers(0, 8), numbers), max_size=8))
    ]
    layers = [{"bottom": bottom, "name": draw(names)} for bottom in bottoms]
    return Log.model_validate({"layers": layers, "spt": draw(st.lists(drives, max_size=8)), "samples": samples})


@given(logs())
def test_fines_over_depth(log):
    boring = assemble("B", log)
    for depth in (step * STEP + 0.01 for step in range(round(boring.depth / STEP))):
        name = boring.stratum_at(depth).name
        others = [stratum for stratum in boring.strata if stratum.name != name]
        top = max((s.bottom for s in others if s.bottom < depth), default=0)
        bottom = min((s.top for s in others if s.top > depth), default=99)
        tests = [t for t in boring.tests if t.depth <= boring.depth and top <= round(t.middle, 6) < bottom]
        samples = [s for s in boring.samples if s.top < boring.depth and top <= s.middle < bottom]
        speaking = speaking_for(depth, specimens("fines", tests, samples))
        expected = min(((s.number, "measured" if s.covers(depth) else "borrowed") for s in speaking), default=None)
        reading = boring.reading("fines", depth)
        assert (reading and (reading.number, reading.origin)) == expected


@given(logs(), depths, depths)
def test_slices_fill_their_range_with_the_readings_at_each_depth(log, top, length):
    boring = assemble("B", log)
    bottom = min(top + length, boring.depth)
    pieces = boring.slices(top, bottom, "n", "fines")
    for depth in (top + step * STEP + 0.01 for step in range(round((bottom - top) / STEP))):
        (piece,) = (piece for piece in pieces if piece.top < depth <= piece.bottom)
        assert piece.stratum is boring.stratum_at(depth)
        assert [piece.readings.get(name) for name in ("n", "fines")] == [
            boring.reading(n, depth) for n in ("n", "fines")
        ]


@given(logs())
def test_the_n_that_a_layer_borrows(log):
    boring = assemble("B", log)
    for stratum in boring.strata:
        reached = any(
            test.depth < stratum.bottom and test.depth + test.record.penetration / 100 > stratum.top + 1e-6
            for test in boring.tests
        )
        above = [test for test in boring.tests if test.middle < stratum.top]
        around = above[-1:] + boring.tests[len(above) :][:1]
        assert boring.borrowed_n(stratum) == (min(test.n for test in around) if reached else None)


def test_the_later_of_two_overrides_wins():
    log = Log.model_validate({"layers": [{"bottom": z, "name": name} for z, name in enumerate("砂砂泥砂", 1)]})
    written = [
        {"depth": 0.5, "n": 1, "qu": 10},
        {"name": "砂", "n": 2},
        {"depth": 1, "name": "砂", "n": 3},
        {"name": "砂", "soil": "gravel"},
    ]
    strata = assemble("B", log, [], [Override.model_validate(each) for each in written]).strata
    assert [(s.data.n, s.data.qu, s.soil) for s in strata] == [
        (2, 10, "gravel"),
        (3, None, "gravel"),
        (None, None, "clay"),
        (2, None, "gravel"),
    ]
    assert strata[0].overridden == {"n", "qu", "soil"}
