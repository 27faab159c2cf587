"""Expression trees. One tree gives the value, the symbolic line and the substituted line."""

from __future__ import annotations

import math
import operator
import re
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from typing import Literal

from .rounding import Rounding, denoised, fixed, trimmed
from .units import convert, pretty

Operator = Literal["+", "-", "*", "/", "**"]
Relation = Literal["<=", "<", ">=", ">"]

_NOTATION = re.compile(r"(?:\{(.+?)\})?(~)?([^_]+)(?:_(.+))?")


class Expr:
    __slots__ = ()

    def __add__(self, other: Expr | float) -> Expr:
        return Binary("+", self, lift(other))

    def __radd__(self, other: float) -> Expr:
        return Binary("+", lift(other), self)

    def __sub__(self, other: Expr | float) -> Expr:
        return Binary("-", self, lift(other))

    def __rsub__(self, other: float) -> Expr:
        return Binary("-", lift(other), self)

    def __mul__(self, other: Expr | float) -> Expr:
        return Binary("*", self, lift(other))

    def __rmul__(self, other: float) -> Expr:
        return Binary("*", lift(other), self)

    def __truediv__(self, other: Expr | float) -> Expr:
        return Binary("/", self, lift(other))

    def __rtruediv__(self, other: float) -> Expr:
        return Binary("/", lift(other), self)

    def __pow__(self, other: Expr | float) -> Expr:
        return Binary("**", self, lift(other))

    def __neg__(self) -> Expr:
        return Call("neg", (self,))

    def __abs__(self) -> Expr:
        return Call("abs", (self,))

    def __le__(self, other: Expr | float) -> Comparison:
        return Comparison(self, "<=", lift(other))

    def __lt__(self, other: Expr | float) -> Comparison:
        return Comparison(self, "<", lift(other))

    def __ge__(self, other: Expr | float) -> Comparison:
        return Comparison(self, ">=", lift(other))

    def __gt__(self, other: Expr | float) -> Comparison:
        return Comparison(self, ">", lift(other))


@dataclass(frozen=True, slots=True)
class Const(Expr):
    """A number written in a formula. One with a `key` can be overridden by the designer."""

    number: float
    unit: str = ""
    key: str = ""
    name: str = ""

    @property
    def text(self) -> str:
        return trimmed(self.number, 0, 14)


@dataclass(frozen=True, slots=True)
class Pi(Expr):
    """The constant, printed as π."""


@dataclass(frozen=True, slots=True, eq=False)
class Symbol(Expr):
    """A quantity's notation, Japanese name, display unit and printed decimals.

    In `notation`, `q_a` has a subscript, `{t}R_a` a leading one too, and `~N` a bar.
    """

    notation: str
    name: str
    unit: str = ""
    digits: int = 2
    rounding: Rounding = "half_up"
    parent: Symbol | None = None

    def variant(self, notation: str = "", name: str = "", *, unit: str = "", digits: int | None = None) -> Symbol:
        """The same quantity under another label or unit. Its values still fill this symbol in a formula."""
        return Symbol(
            notation or self.notation,
            name or self.name,
            unit or self.unit,
            self.digits if digits is None else digits,
            self.rounding,
            self,
        )

    def lineage(self) -> Iterator[Symbol]:
        symbol: Symbol | None = self
        while symbol is not None:
            yield symbol
            symbol = symbol.parent

    @property
    def parts(self) -> tuple[str, bool, str, str]:
        """Leading subscript, bar, letter and subscript."""
        match = _NOTATION.fullmatch(self.notation)
        if match is None:
            raise ValueError(f"bad notation {self.notation!r}")
        return match[1] or "", bool(match[2]), match[3], match[4] or ""

    @property
    def plain(self) -> str:
        before, bar, letter, after = self.parts
        return before + letter + ("\u0304" if bar else "") + after


@dataclass(frozen=True, slots=True, eq=False)
class Value(Expr):
    """A symbol with its number, frozen. An `exact` one is an input and is printed with all its digits.

    A calculated one keeps its `source`, so that a ledger can show that it recomputes.
    """

    symbol: Symbol
    number: float
    exact: bool = False
    source: Expr | None = field(default=None, repr=False)

    def __post_init__(self) -> None:
        if not math.isfinite(self.number):
            raise ArithmeticError(f"{self.symbol.plain} is not finite")

    def printed(self, extra: int = 0) -> str:
        symbol = self.symbol
        if self.exact:
            short = trimmed(self.number, symbol.digits, symbol.digits + 4)
            if float(short) == denoised(self.number):
                return short
        if not extra:
            return fixed(self.number, symbol.digits, symbol.rounding)
        return trimmed(self.number, symbol.digits, symbol.digits + extra, symbol.rounding)

    def to(self, unit: str) -> float:
        return convert(self.number, self.symbol.unit, unit)

    @property
    def with_unit(self) -> str:
        return join_unit(self.printed(), self.symbol.unit)

    def __str__(self) -> str:
        return f"{self.symbol.plain} = {self.with_unit}"


@dataclass(frozen=True, slots=True, eq=False)
class Binary(Expr):
    op: Operator
    left: Expr
    right: Expr


@dataclass(frozen=True, slots=True, eq=False)
class Call(Expr):
    function: str
    arguments: tuple[Expr, ...]


@dataclass(frozen=True, slots=True, eq=False)
class Comparison:
    left: Expr
    relation: Relation
    right: Expr

    def __bool__(self) -> bool:
        raise TypeError("a comparison is decided by a sheet, which reconciles its units")


PI = Pi()

_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
    "**": math.pow,
}
_FUNCTIONS: dict[str, Callable[..., float]] = {
    "neg": operator.neg,
    "abs": abs,
    "min": min,
    "max": max,
    "sqrt": math.sqrt,
    "exp": math.exp,
    "log10": math.log10,
    "sin": lambda x: math.sin(math.radians(x)),
    "cos": lambda x: math.cos(math.radians(x)),
    "tan": lambda x: math.tan(math.radians(x)),
    "asin": lambda x: math.degrees(math.asin(x)),
    "acos": lambda x: math.degrees(math.acos(x)),
    "atan": lambda x: math.degrees(math.atan(x)),
}


def join_unit(number: str, unit: str) -> str:
    return number + ("" if unit in ("", "deg") else " ") + pretty(unit)


def lift(operand: Expr | float) -> Expr:
    return operand if isinstance(operand, Expr) else Const(operand)


def _function(name: str) -> Callable[..., Expr]:
    def call(*arguments: Expr | float) -> Expr:
        return Call(name, tuple(map(lift, arguments)))

    return call


sqrt, exp, log10 = _function("sqrt"), _function("exp"), _function("log10")
sin, cos, tan = _function("sin"), _function("cos"), _function("tan")
asin, acos, atan = _function("asin"), _function("acos"), _function("atan")
least, greatest = _function("min"), _function("max")


def ratio(above: float | Const, below: float | Const) -> Expr:
    """A constant printed as a fraction, such as 1/3."""
    return lift(above) / below


def magnitude(value: Value) -> Expr:
    """The absolute value, with bars only where they are needed."""
    return value if value.number >= 0 else abs(value)


def total(terms: Iterable[Expr]) -> Expr:
    """The sum of one or more terms, as a balanced tree so that long sums stay shallow."""
    terms = list(terms)
    if len(terms) < 2:
        return terms[0]
    half = len(terms) // 2
    return total(terms[:half]) + total(terms[half:])


def evaluate(expr: Expr, number_of: Callable[[Value], float] = lambda value: value.number) -> float:
    """The value of a tree whose symbols are all filled. Raises ArithmeticError rather than give NaN."""
    if isinstance(expr, Value):
        return number_of(expr)
    if isinstance(expr, Const):
        return expr.number
    if isinstance(expr, Pi):
        return math.pi
    try:
        if isinstance(expr, Binary):
            return _OPERATORS[expr.op](evaluate(expr.left, number_of), evaluate(expr.right, number_of))
        if isinstance(expr, Call):
            return _FUNCTIONS[expr.function](*(evaluate(argument, number_of) for argument in expr.arguments))
    except ValueError as error:
        raise ArithmeticError(str(error)) from error
    raise TypeError(f"no value for {expr!r}")


def leaves(expr: Expr) -> Iterator[Expr]:
    if isinstance(expr, Binary):
        yield from leaves(expr.left)
        yield from leaves(expr.right)
    elif isinstance(expr, Call):
        for argument in expr.arguments:
            yield from leaves(argument)
    else:
        yield expr


def map_leaves(expr: Expr, change: Callable[[Expr], Expr]) -> Expr:
    if isinstance(expr, Binary):
        return Binary(expr.op, map_leaves(expr.left, change), map_leaves(expr.right, change))
    if isinstance(expr, Call):
        return Call(expr.function, tuple(map_leaves(argument, change) for argument in expr.arguments))
    return change(expr)
