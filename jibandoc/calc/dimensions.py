"""The dimension check. It also writes each needed unit factor into the tree, so that it gets printed."""

import math

from .expr import Binary, Call, Const, Expr, Symbol, Value, evaluate
from .units import ONE, Measure, measure

_UNIT_PRESERVING = ("neg", "abs", "min", "max")


def in_unit(expr: Expr, unit: str) -> Expr:
    """The expression with the factors that make its number one of `unit`. Raises UnitError on a mismatch."""
    return _fit(expr, measure(unit))


def scaled(expr: Expr, factor: float) -> Expr:
    if math.isclose(factor, 1):
        return expr
    power = round(math.log10(factor))
    if math.isclose(factor, 10.0**power):
        return expr * (Const(10) if power == 1 else Const(10) ** power)
    times, divide = f"{factor:.12g}", f"{1 / factor:.12g}"
    return expr * float(times) if len(times) <= len(divide) else expr / float(divide)


def _fit(expr: Expr, target: Measure) -> Expr:
    if isinstance(expr, Const) and expr.number == 0:
        return expr
    fitted, found = _infer(expr)
    factor = found.factor_to(target)
    if factor != 1 and (spread := _fit_terms(expr, target)) is not None:
        return spread
    return scaled(fitted, factor)


def _fit_terms(expr: Expr, target: Measure) -> Expr | None:
    """Convert the terms of a sum one by one, where one of them is in the wanted unit already."""
    if isinstance(expr, Binary) and expr.op in "+-" and _infer(expr.right)[1] == target:
        return Binary(expr.op, _fit(expr.left, target), _fit(expr.right, target))
    return None


def _alike(terms: tuple[Expr, ...]) -> tuple[tuple[Expr, ...], Measure]:
    """Bring terms to the unit of the first that is not a bare zero or, if one is a plain number, to none."""
    inferred = [None if isinstance(term, Const) and term.number == 0 else _infer(term) for term in terms]
    units = [pair[1] for pair in inferred if pair]
    unit = ONE if ONE in units or not units else units[0]
    fitted = (
        scaled(pair[0], pair[1].factor_to(unit)) if pair else term for term, pair in zip(terms, inferred, strict=True)
    )
    return tuple(fitted), unit


def _power(base: Expr, exponent: Expr) -> tuple[Expr, Measure]:
    base, unit = _infer(base)
    if unit.dimension == ONE.dimension:
        return scaled(base, unit.factor_to(ONE)), ONE
    return base, unit ** evaluate(exponent)


def _infer(expr: Expr) -> tuple[Expr, Measure]:
    if isinstance(expr, Value):
        return expr, measure(expr.symbol.unit)
    if isinstance(expr, Symbol | Const):
        return expr, measure(expr.unit)
    if isinstance(expr, Binary):
        if expr.op in "+-":
            (left, right), unit = _alike((expr.left, expr.right))
            return Binary(expr.op, left, right), unit
        if expr.op == "**":
            base, unit = _power(expr.left, expr.right)
            return Binary("**", base, _fit(expr.right, ONE)), unit
        (left, first), (right, second) = _infer(expr.left), _infer(expr.right)
        return Binary(expr.op, left, right), first * (second if expr.op == "*" else second**-1)
    if isinstance(expr, Call):
        if expr.function in _UNIT_PRESERVING:
            arguments, unit = _alike(expr.arguments)
            return Call(expr.function, arguments), unit
        if expr.function == "sqrt":
            base, unit = _power(expr.arguments[0], Const(0.5))
            return Call("sqrt", (base,)), unit
        takes = measure("deg") if expr.function in ("sin", "cos", "tan") else ONE
        gives = measure("deg") if expr.function in ("asin", "acos", "atan") else ONE
        return Call(expr.function, (_fit(expr.arguments[0], takes),)), gives
    return expr, ONE
