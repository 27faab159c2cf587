"""The reference cases. Each file names its source."""

import pytest

from .support import CASES, results, text_of


@pytest.mark.parametrize("name", CASES)
def test_case(name):
    values = results(CASES[name]["input"]).items[0].values
    for key, expected in CASES[name]["expect"].items():
        number, _, unit = expected.partition(" ")
        assert (values[key].value, values[key].unit) == (pytest.approx(float(number), rel=0.002), unit), key


@pytest.mark.parametrize("name", CASES)
def test_case_is_typeset_with_the_shipped_characters(name):
    assert "検討結果一覧" in text_of(CASES[name]["input"])
