"""An expression as it is read: plain arithmetic, or a tree of boxes that any writer can typeset."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

from .expr import Binary, Call, Const, Expr, Pi, Symbol, Value

Digits = Callable[[Value], str]

_SUM, _PRODUCT, _POWER, _ATOM = range(4)
_LEVELS = {"+": _SUM, "-": _SUM, "*": _PRODUCT, "/": _PRODUCT, "**": _POWER}
_INVERSES = {"asin": "sin", "acos": "cos", "atan": "tan"}


@dataclass(frozen=True, slots=True)
class Token:
    """A run of upright text. A line may break before an operator."""

    text: str
    kind: Literal["number", "operator", "sign", "function", "comma"]


@dataclass(frozen=True, slots=True)
class Fraction:
    above: Row
    below: Row


@dataclass(frozen=True, slots=True)
class Root:
    body: Row


@dataclass(frozen=True, slots=True)
class Bracket:
    body: Row
    bars: bool = False


@dataclass(frozen=True, slots=True)
class Power:
    base: Row
    exponent: Row


Box = Token | Symbol | Fraction | Root | Bracket | Power
Row = tuple[Box, ...]


def _number(expr: Expr, digits: Digits | None) -> str | None:
    if isinstance(expr, Const):
        return expr.text
    return digits(expr) if isinstance(expr, Value) and digits else None


def _level(expr: Expr, digits: Digits | None) -> int:
    """How tightly an expression binds. Whatever starts with a minus sign binds like a sum."""
    if isinstance(expr, Binary):
        return _LEVELS[expr.op]
    negative = expr.function == "neg" if isinstance(expr, Call) else (_number(expr, digits) or "").startswith("-")
    return _SUM if negative else _ATOM


def _signed(expr: Expr, digits: Digits | None) -> bool:
    while isinstance(expr, Binary) and expr.op in "+-":
        expr = expr.left
    return not isinstance(expr, Binary) and _level(expr, digits) == _SUM


def _bracketed(expr: Binary, digits: Digits | None) -> tuple[bool, bool]:
    """Whether the left and the right operand need brackets on one line."""
    level, left, right = _LEVELS[expr.op], _level(expr.left, digits), _level(expr.right, digits)
    if expr.op == "**":
        return left <= level, right <= level
    if expr.op == "+":
        return False, _signed(expr.right, digits)
    return left < level, right < level if expr.op == "*" else right <= level


def condensed(expr: Expr) -> Expr:
    """For the symbolic line: a sum whose terms all read alike becomes Σ of one term."""

    def terms(part: Expr) -> list[Expr]:
        return terms(part.left) + terms(part.right) if isinstance(part, Binary) and part.op == "+" else [part]

    if isinstance(expr, Call):
        return Call(expr.function, tuple(map(condensed, expr.arguments)))
    if not isinstance(expr, Binary):
        return expr
    if expr.op == "+" and len({arithmetic(term, None) for term in terms(expr)}) == 1:
        return Call("Σ", (terms(expr)[0],))
    return Binary(expr.op, condensed(expr.left), condensed(expr.right))


def arithmetic(expr: Expr, digits: Digits | None) -> str:
    """The line as a calculator takes it, with angles in degrees. Without `digits`, in symbols."""

    def part(operand: Expr, bracket: bool = False) -> str:
        text = arithmetic(operand, digits)
        return f"({text})" if bracket else text

    if (number := _number(expr, digits)) is not None:
        return number
    if isinstance(expr, Binary):
        left, right = _bracketed(expr, digits)
        op = expr.op if expr.op == "**" else f" {expr.op} "
        return part(expr.left, left) + op + part(expr.right, right)
    if isinstance(expr, Call):
        if expr.function == "neg":
            return "-" + part(expr.arguments[0], _level(expr.arguments[0], digits) == _SUM)
        return f"{expr.function}({', '.join(map(part, expr.arguments))})"
    return "pi" if isinstance(expr, Pi) else _symbol(expr).plain


def _symbol(expr: Expr) -> Symbol:
    if isinstance(expr, Value):
        return expr.symbol
    if isinstance(expr, Symbol):
        return expr
    raise TypeError(f"not a symbol: {expr!r}")


def boxes(expr: Expr, digits: Digits | None) -> Row:
    """The line as it is typeset. Without `digits`, in symbols."""
    if (number := _number(expr, digits)) is not None:
        unit = expr.unit if isinstance(expr, Const) else _symbol(expr).unit
        return (Token(number.replace("-", "−") + ("°" if unit == "deg" else ""), "number"),)
    if isinstance(expr, Binary):
        return _binary(expr, digits)
    if isinstance(expr, Call):
        return _call(expr, digits)
    return (Token("π", "number"),) if isinstance(expr, Pi) else (_symbol(expr),)


def _part(expr: Expr, digits: Digits | None, bracket: bool) -> Row:
    row = boxes(expr, digits)
    return (Bracket(row),) if bracket else row


def _binary(expr: Binary, digits: Digits | None) -> Row:
    if expr.op == "/":
        return (Fraction(boxes(expr.left, digits), boxes(expr.right, digits)),)
    left, right = _bracketed(expr, digits)
    if expr.op == "**":
        base, exponent = expr.left, boxes(expr.right, digits)
        if isinstance(base, Call) and base.function in ("sin", "cos", "tan") and expr.right == Const(2):
            return Power((Token(base.function, "function"),), exponent), Bracket(boxes(base.arguments[0], digits))
        quotient = not digits and isinstance(base, Symbol | Value) and "/" in _symbol(base).notation
        applied = isinstance(base, Call) and base.function != "abs"
        return (Power(_part(base, digits, left or quotient or applied), exponent),)
    first, second = _part(expr.left, digits, left), _part(expr.right, digits, right)
    sign = {"+": "+", "-": "−", "*": "×"}[expr.op]
    if expr.op == "*" and not digits and not _starts_with_digit(second):
        sign = "·"
    return *first, Token(sign, "operator"), *second


def _starts_with_digit(row: Row) -> bool:
    first = row[0]
    if isinstance(first, Power):
        return _starts_with_digit(first.base)
    return isinstance(first, Token) and first.text[0].isdigit()


def _call(expr: Call, digits: Digits | None) -> Row:
    first = expr.arguments[0]
    if expr.function == "neg":
        return Token("−", "sign"), *_part(first, digits, _level(first, digits) == _SUM)
    body = boxes(first, digits)
    if expr.function == "sqrt":
        return (Root(body),)
    if expr.function == "Σ" and not isinstance(first, Binary):
        return Token("Σ", "function"), *body
    if expr.function == "abs":
        return (Bracket(body, bars=True),)
    for argument in expr.arguments[1:]:
        body += (Token(",", "comma"), *boxes(argument, digits))
    if expr.function in _INVERSES:
        return Power((Token(_INVERSES[expr.function], "function"),), (Token("−1", "number"),)), Bracket(body)
    return Token(expr.function, "function"), Bracket(body)
