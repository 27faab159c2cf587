import datetime
from itertools import pairwise

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from jibandoc.calc import (
    PI,
    STATICS,
    Const,
    Criterion,
    Curve,
    Formula,
    Sheet,
    Symbol,
    Value,
    atan,
    cos,
    decide,
    fixed,
    greatest,
    least,
    sin,
    sqrt,
    total,
)
from jibandoc.calc.notation import arithmetic, boxes, condensed
from jibandoc.calc.units import UnitError, convert
from jibandoc.calc.wareki import both_calendars, parse_date
from jibandoc.drawing import spread
from jibandoc.writers.html import formulas

from .support import as_read, assert_recomputes, calculator

FORCE, SIDE, STRESS = Symbol("P", "力", "kN", 1), Symbol("b", "辺", "mm", 0), Symbol("σ", "応力度", "N/mm2")
PUSH = Criterion("push", "bearing")
X = Symbol("x", "数")
DEGREE = Const(1, "deg")

leaves = st.one_of(
    st.builds(lambda n, digits: Value(Symbol("a", "数", digits=digits), n), st.floats(-500, 500), st.integers(0, 3)),
    st.sampled_from([Const(2), Const(-3), Const(0.25), PI]),
)


def _grow(part):
    pairs = st.tuples(part, part)
    return st.one_of(
        *(pairs.map(lambda p, op=op: op(*p)) for op in (lambda a, b: a + b, lambda a, b: a - b, lambda a, b: a * b)),
        *(pairs.map(lambda p, op=op: op(*p)) for op in (lambda a, b: a / b, least, greatest)),
        *(part.map(f) for f in (lambda a: -a, abs, lambda a: a**2, lambda a: a**-1, lambda a: sqrt(a**2 + 1))),
        *(part.map(f) for f in (lambda a: sin(a * DEGREE), lambda a: cos(a * DEGREE) ** 2, lambda a: atan(a) / DEGREE)),
        part.map(lambda a: (a**2 + 1) ** (Const(-3) / 4)),
    )


@settings(max_examples=400)
@given(st.recursive(leaves, _grow, max_leaves=12), st.integers(0, 4), st.sampled_from([8.0, 20.0, 200.0]))
def test_any_printed_line_gives_its_printed_result(expr, digits, room):
    sheet = Sheet()
    try:
        result = sheet.derive(Symbol("y", "結果", digits=digits), expr, STATICS)
    except ArithmeticError:
        assume(False)
    line = sheet.blocks[0].line
    assume(abs(result.number) < 1e7 and all(o.number == 0 or abs(o.number) > 1e-6 for o in line.operands))
    assert_recomputes(line.substituted, result.printed())
    for flat in (False, True):
        pieces = formulas.pieces(boxes(line.expr, line.digits), room, flat)
        assert_recomputes(as_read("".join(part.html for part in formulas.broken(pieces, room))), result.printed())


def test_brackets_follow_precedence_and_sign():
    a, b, c = (Value(X, n) for n in (2, -3, 4))
    lines = {
        "2 * (-3 + 4)": a * (b + c),
        "2 - (-3)": a - b,
        "2 + (-3 + 4)": a + (b + c),
        "2 / (4 * 2)": a / (c * a),
        "(-3)**2": b**2,
        "-4**2": -(c**2),
        "2 - (4 - 2)": a - (c - a),
        "(2**2)**2": (a**2) ** 2,
    }
    assert [arithmetic(expr, lambda v: f"{v.number}") for expr in lines.values()] == list(lines)


def test_a_sum_of_like_terms_is_written_with_sigma():
    assert arithmetic(condensed(total(Value(X, n) * Value(SIDE, n) for n in (1, 2, 3))), None) == "Σ(x * b)"


def test_the_unit_factor_is_printed():
    sheet = Sheet()
    stress = sheet.apply(Formula(STRESS, FORCE / SIDE**2, STATICS), Value(FORCE, 90), Value(SIDE, 300))
    assert (stress.number, sheet.blocks[0].line.substituted) == (pytest.approx(1.0), "90.0 / 300**2 * 10**3")


def test_terms_in_unlike_units_are_reconciled():
    assert Sheet().derive(
        SIDE, Value(Symbol("l", "長さ", "m"), 1.5) - Value(SIDE, 200), STATICS
    ).number == pytest.approx(1300)


@pytest.mark.parametrize("expr", [FORCE / SIDE, FORCE / SIDE**2 + FORCE, sin(X) * FORCE / SIDE**2, FORCE / SIDE**2 + 1])
def test_a_formula_with_wrong_dimensions_cannot_be_defined(expr):
    with pytest.raises(UnitError):
        Formula(STRESS, expr, STATICS)


def test_an_empirical_formula_declares_its_units_and_converts_operands():
    with pytest.raises(UnitError):
        Formula(STRESS, sqrt(SIDE), STATICS, written_in={STRESS: "N/mm2", SIDE: "m"})
    formula = Formula(STRESS, sqrt(SIDE), STATICS, written_in={STRESS: "N/mm2", SIDE: "mm"})
    assert Sheet().apply(formula, Value(SIDE.variant(unit="m"), 0.4)).number == pytest.approx(20)


def test_a_missing_or_doubled_operand_is_a_programming_error():
    formula = Formula(STRESS, FORCE / SIDE**2, STATICS)
    for operands in ([Value(FORCE, 1)], [Value(FORCE, 1), Value(SIDE, 1), Value(SIDE, 2)]):
        with pytest.raises(TypeError):
            Sheet().apply(formula, *operands)


@pytest.mark.parametrize("expr", [1 / Value(X, 0), sqrt(Value(X, -1)), Value(X, -8) ** 0.5, Value(X, 1e200) * 1e200])
def test_there_is_no_nan(expr):
    with pytest.raises(ArithmeticError):
        Sheet().derive(X, expr, STATICS)


def test_rounding():
    assert [fixed(2.675, 2), fixed(0.5, 0), fixed(-0.004, 2), fixed(-1.25, 1)] == ["2.68", "1", "0.00", "-1.3"]
    assert [fixed(0.7001, 2, "up"), fixed(0.1 + 0.2, 2, "up"), fixed(1.499, 2, "down")] == ["0.71", "0.30", "1.49"]


def test_a_verdict_uses_unrounded_values_and_prints_a_true_relation():
    sheet = Sheet()
    assert not sheet.check(PUSH, "力", Value(FORCE, 100.004) <= Value(FORCE, 100), STATICS)
    (check,) = sheet.checks
    assert (check.condition.printed, check.condition.relation) == (("100.004", "100.0"), ">")
    assert (check.ratio.result.printed(), sheet.verdict) == ("1.01", "ng")


@pytest.mark.parametrize(("provided", "verdict"), [(2.0, "ok"), (1.2, "ng")])
def test_a_minimum_has_the_required_value_as_its_demand(provided, verdict):
    sheet = Sheet()
    sheet.check(PUSH, "安全率", Value(X, provided) >= 1.5, STATICS)
    (check,) = sheet.checks
    assert [value.number for value, _ in check.sides] == [1.5, provided]
    assert (check.verdict, check.ratio.result.number) == (verdict, pytest.approx(1.5 / provided))


def test_a_comparison_converts_units():
    assert decide(Value(SIDE, 900) < Value(Symbol("l", "長さ", "m"), 1))
    assert not decide(Value(SIDE, 900) < Const(80, "cm"))


def test_nothing_checked_is_never_ok():
    sheet = Sheet()
    assert sheet.verdict == "unchecked"
    sheet.check(PUSH, "力", Value(FORCE, 1) <= Value(FORCE, 2), STATICS)
    sheet.flag(PUSH, "unchecked", "他", "入力がない。", STATICS)
    assert sheet.verdict == "unchecked"


@pytest.mark.parametrize(("x", "y"), [(-1, 10), (0, 10), (1, 15), (2, 20), (5, 50), (9, 60)])
def test_interpolation(x, y):
    sheet = Sheet()
    value = sheet.interpolate(Curve(Symbol("y", "値"), X, ((0, 10), (2, 20), (6, 60)), STATICS), Value(X, x))
    assert value.number == calculator(sheet.blocks[0].line.substituted) == y


@pytest.mark.parametrize(
    ("unit", "target", "factor"),
    [
        ("tf/m2", "kN/m2", 9.80665),
        ("kN/m³", "N/m3", 1000),
        ("㎜", "m", 0.001),
        ("kN・m", "N*mm", 1e6),
        ("gal", "m/s2", 0.01),
    ],
)
def test_units(unit, target, factor):
    assert convert(1, unit, target) == pytest.approx(factor)


@pytest.mark.parametrize("unit", ["m*2", "2*m", "m**9**9", "m+m", "m/2", "(m)", "__import__", "m/s/s", "furlong"])
def test_arithmetic_is_not_a_unit(unit):
    with pytest.raises(UnitError):
        convert(1, unit, "m")


def test_japanese_dates():
    assert {parse_date(t) for t in ("令和8年4月1日", "R8.4.1", "2026/4/1", "2026年4月1日")} == {
        datetime.date(2026, 4, 1)
    }
    assert [parse_date(t) for t in ("令和元年4月30日", "2026-02-30", "4/1/2026")] == [None] * 3
    assert both_calendars(datetime.date(2019, 5, 1)) == "令和元年5月1日（2019年5月1日）"
    assert both_calendars(datetime.date(2019, 4, 30)).startswith("平成31年")


@given(st.lists(st.floats(0, 100), min_size=1, max_size=30))
def test_spread_labels_neither_collide_nor_leave_the_frame(wanted):
    places = spread(sorted(wanted), 3, 0, 100)
    assert places[0] >= 0 and places[-1] <= 100 + 1e-9
    assert all(b - a >= 3 - 1e-9 for a, b in pairwise(places))
