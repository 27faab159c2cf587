"""Ledgers, piecewise rules, criteria, and the limits that checks print."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from jibandoc.calc import (
    OTHERWISE,
    STATICS,
    Const,
    Criterion,
    Ledger,
    Piecewise,
    Sheet,
    Symbol,
    Value,
    Working,
    rule,
    total,
)
from jibandoc.calc.blocks import plain

from .support import assert_recomputes

FORCE, ARM, MOMENT = Symbol("V", "力", "kN"), Symbol("x", "腕", "m", 3), Symbol("M", "モーメント", "kN*m")
WIDTH = Symbol("B", "幅", "m")
TIPPING = Criterion("tipping", "overturning")


def moments(pairs):
    sheet, rows = Sheet(), []
    for force, arm in pairs:
        factors = Value(FORCE, force), Value(ARM, arm)
        rows.append([*factors, sheet.tally(MOMENT, factors[0] * factors[1])])
    return Ledger("", (FORCE, ARM, MOMENT), rows, [["", "", sheet.tally(MOMENT, total(row[2] for row in rows))]])


def test_a_factor_gets_the_digit_that_its_product_needs_and_no_other_cell_does():
    ledger = moments([(91.45, 7 / 6), (10, 0.5)])
    assert [[ledger.printed(cell) for cell in row] for row in ledger.rows] == [
        ["91.45", "1.1667", "106.69"],
        ["10.00", "0.500", "5.00"],
    ]
    assert plain(rule(ledger.rows[0][2])) == "M = V * x"


@given(st.lists(st.tuples(st.floats(-5000, 5000), st.floats(0, 30)), min_size=1, max_size=30))
def test_every_cell_of_any_ledger_follows_from_the_printed_cells(pairs):
    ledger = moments(pairs)
    cells = [[ledger.printed(cell) for cell in row] for row in ledger.rows]
    for force, arm, moment in cells:
        assert_recomputes(f"{force} * {arm}", moment)
    assert_recomputes(" + ".join(row[2] for row in cells), ledger.printed(ledger.footer[0][2]))


def test_a_working_shows_the_digits_that_its_result_needs():
    sheet, pressure = Sheet(), Symbol("q", "反力度", "kN/m", 1)
    force = sheet.tally(FORCE, (Value(pressure, 113.36) + Value(pressure, 0)) / 2 * Value(ARM, 2.702))
    sheet.add(Ledger("", ("計算", FORCE), [[Working(force), force]]))
    ((line, _, _),) = sheet.lines()
    assert (line.substituted, line.printed) == ("(113.36 + 0.0) / 2 * 2.702", "153.15")


def test_a_limit_that_needs_more_digits_to_decide_recomputes_to_those_digits():
    sheet = Sheet()
    sheet.check(TIPPING, "", Value(ARM, 0.45068) <= Value(WIDTH, 2.70402) / 6, STATICS)
    (check,) = sheet.checks
    limit = next(sheet.lines()).line
    assert (check.verdict, check.condition.printed) == ("ng", ("0.45068", "0.45067"))
    assert limit.printed == "0.45067"
    assert_recomputes(limit.substituted, limit.printed)


STEPPED = Piecewise(
    FORCE,
    STATICS,
    [
        (ARM <= Const(100, "cm"), Const(10, "kN")),
        (ARM <= Const(2, "m"), Const(10, "kN/m") * ARM),
        (OTHERWISE, Const(20, "kN")),
    ],
)


@pytest.mark.parametrize(
    ("arm", "force", "relations"), [(1, 10, ["<="]), (1.5, 15, [">", "<="]), (2, 20, [">", "<="]), (3, 20, [">"])]
)
def test_a_piecewise_rule_prints_the_limits_between_which_its_argument_lies(arm, force, relations):
    sheet = Sheet()
    assert sheet.apply(STEPPED, Value(ARM, arm)).number == force
    assert [condition.relation for condition in sheet.blocks[0].conditions] == relations


def test_a_piecewise_rule_must_cover_every_case():
    with pytest.raises(ValueError, match="OTHERWISE"):
        Piecewise(FORCE, STATICS, [(ARM <= Const(1, "m"), Const(10, "kN"))])


def test_a_key_is_ascii_words():
    assert TIPPING.at("stem", "").at("long").key == "stem.long.tipping"
    with pytest.raises(ValueError, match="not a key"):
        TIPPING.at("長期")
