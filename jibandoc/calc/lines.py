"""A calculated line and a decided comparison, printed with the digits that let a reader redo them."""

import operator
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from .dimensions import in_unit
from .expr import Comparison, Const, Expr, Relation, Symbol, Value, evaluate, leaves
from .notation import arithmetic
from .rounding import denoised

_MOST_EXTRA_DIGITS = 24
# A line that is off by exactly one unit could seem off by more on another calculator.
_JUST_UNDER_ONE = 0.999999
# The terms of a longer sum all get the same digits: trying each alone would cost the square of their number.
_MOST_OPERANDS_TRIMMED = 24
_TESTS: dict[Relation, Callable[[float, float], bool]] = {
    "<=": operator.le,
    "<": operator.lt,
    ">=": operator.ge,
    ">": operator.gt,
}
_OPPOSITES: dict[Relation, Relation] = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}


def operands_of(expr: Expr) -> tuple[Value, ...]:
    return tuple(dict.fromkeys(leaf for leaf in leaves(expr) if isinstance(leaf, Value)))


def enough_digits(expr: Expr, result: str, at_least: Mapping[Value, int]) -> dict[Value, int]:
    """The fewest extra digits for each operand with which `expr` gives the printed `result` within one unit."""
    unit = 10.0 ** -len(result.partition(".")[2])

    def reproduces(extra: Mapping[Value, int]) -> bool:
        try:
            redone = evaluate(expr, lambda operand: float(operand.printed(extra[operand])))
        except ArithmeticError:
            return False
        return abs(redone - float(result)) <= _JUST_UNDER_ONE * unit

    least = {operand: at_least.get(operand, 0) for operand in operands_of(expr)}
    for more in range(_MOST_EXTRA_DIGITS + 1):
        extra = {operand: max(digits, more) for operand, digits in least.items()}
        if reproduces(extra):
            break
    if more and len(least) <= _MOST_OPERANDS_TRIMMED:
        for operand, digits in least.items():
            if reproduces(shorter := extra | {operand: digits}):
                extra = shorter
    return extra


@dataclass(frozen=True, eq=False)
class Line:
    """`result = expr`, with every operand filled and every unit factor in place.

    `extra` has the digits that a ledger or a comparison has added to the result or to operands.
    """

    result: Value
    expr: Expr
    extra: Mapping[Value, int] = field(default_factory=dict)

    @cached_property
    def operands(self) -> tuple[Value, ...]:
        return operands_of(self.expr)

    @property
    def printed(self) -> str:
        """The result."""
        return self.result.printed(self.extra.get(self.result, 0))

    def digits(self, operand: Value) -> str:
        return operand.printed(self._operand_digits[operand])

    @property
    def substituted(self) -> str:
        return arithmetic(self.expr, self.digits)

    @cached_property
    def _operand_digits(self) -> dict[Value, int]:
        return enough_digits(self.expr, self.printed, self.extra)


def line(symbol: Symbol, expr: Expr) -> Line:
    """Evaluate an expression whose unit factors are in place."""
    try:
        return Line(Value(symbol, evaluate(expr), source=expr), expr)
    except ArithmeticError as error:
        raise ArithmeticError(f"{symbol.name} {symbol.plain} = {arithmetic(expr, None)}") from error


@dataclass(frozen=True, eq=False)
class Condition:
    """A comparison, decided on unrounded values. `relation` is the one that is true."""

    left: Value
    relation: Relation
    right: Line
    holds: bool

    def __bool__(self) -> bool:
        return self.holds

    @cached_property
    def _extra(self) -> int:
        """Enough digits that the printed relation is true as well."""
        for extra in range(_MOST_EXTRA_DIGITS):
            left, right = self.left.printed(extra), self.right.result.printed(extra)
            if _TESTS[self.relation](float(left), float(right)):
                break
        return extra

    @property
    def printed(self) -> tuple[str, str]:
        return self.left.printed(self._extra), self.limit.printed

    @cached_property
    def limit(self) -> Line:
        """The right side as it is printed."""
        return replace(self.right, extra={self.right.result: self._extra})

    @property
    def calculated(self) -> bool:
        """Whether the right side is arithmetic, and not a plain value or constant."""
        return not isinstance(self.right.expr, Value | Const)


def decide(comparison: Comparison) -> Condition:
    """Compare a value with a value, a constant or an expression, in the unit of the first."""
    left, right = comparison.left, comparison.right
    if not isinstance(left, Value):
        raise TypeError("the left side of a comparison is a value")
    limit = line(left.symbol.variant(name=f"{left.symbol.name}と比べる値"), in_unit(right, left.symbol.unit))
    if isinstance(limit.expr, Value):
        limit = Line(limit.expr, limit.expr)
    elif isinstance(limit.expr, Const):
        limit = Line(Value(left.symbol.variant(digits=0), limit.expr.number, exact=True), limit.expr)
    holds = _TESTS[comparison.relation](denoised(left.number), denoised(limit.result.number))
    return Condition(left, comparison.relation if holds else _OPPOSITES[comparison.relation], limit, holds)
