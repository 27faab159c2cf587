import math

from hypothesis import given
from hypothesis import strategies as st
from pytest import approx

from jibandoc.mechanics.roots import maximum, root


@given(st.floats(0.01, 99), st.sampled_from([1, -1]))
def test_a_root_is_found_to_the_last_digits_whichever_way_the_function_runs(square, sign):
    assert root(lambda x: sign * (x * x - square), 0, 10) == approx(math.sqrt(square), rel=1e-14)


def test_a_tolerance_ends_the_search_early():
    calls = []
    found = root(lambda x: calls.append(x) or x - 0.3, 0, 1, tolerance=1 / 16)
    assert (found, len(calls)) == (9 / 32, 6)


def test_a_step_counts_as_a_root():
    assert root(lambda x: 1 if x > 0.7 else -3, 0, 1) == approx(0.7, rel=1e-14)


def test_without_a_change_of_sign_the_nearer_end_is_taken():
    assert (root(lambda x: x + 0.1, 0, 0.5), root(lambda x: x - 2, 0, 1), root(lambda x: x - 1, 0, 1)) == (0, 1, 1)


@given(st.floats(-1, 3))
def test_the_maximum_of_a_tent_is_its_peak_or_the_nearer_end(peak):
    assert maximum(lambda x: -abs(x - peak), 0, 2, tolerance=1e-9) == approx(min(max(peak, 0), 2), abs=1e-9)


@given(st.floats(0.1, 0.9))
def test_samples_find_the_greater_of_several_peaks(shift):
    def waves(x):
        return math.cos(2 * math.pi * (x - shift)) - 0.3 * abs(x - shift - 3)

    assert maximum(waves, 0, 6, tolerance=1e-9, samples=61) == approx(3 + shift, abs=1e-6)


def test_a_search_costs_one_call_for_each_golden_section():
    calls = []
    maximum(lambda x: calls.append(x) or -((x - 0.4) ** 2), 0, 1, tolerance=1e-3)
    assert len(calls) == 4 + math.ceil(math.log(1e-3) / math.log((math.sqrt(5) - 1) / 2))
