"""A calculated line and a decided comparison, printed with the digits that let a reader redo them."""

import operator
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property

from .dimensions import in_unit
from .expr import Comparison, Const, Expr, Relation, Symbol, Value, evaluate, leaves
from .notation import arithmetic
from .rounding import denoised

_MOST_EXTRA_DIGITS = 24
_TESTS: dict[Relation, Callable[[float, float], bool]] = {
    "<=": operator.le,
    "<": operator.lt,
    ">=": operator.ge,
    ">": operator.gt,
}
_OPPOSITES: dict[Relation, Relation] = {"<=": ">", "<": ">=", ">=": "<", ">": "<="}


@dataclass(frozen=True, eq=False)
class Line:
    """`result = expr`, with every operand filled and every unit factor in place."""

    result: Value
    expr: Expr

    @cached_property
    def operands(self) -> tuple[Value, ...]:
        return tuple(dict.fromkeys(leaf for leaf in leaves(self.expr) if isinstance(leaf, Value)))

    def digits(self, operand: Value) -> str:
        return self._printed[operand]

    @property
    def substituted(self) -> str:
        return arithmetic(self.expr, self.digits)

    @cached_property
    def _printed(self) -> dict[Value, str]:
        """The fewest digits with which the printed line gives the printed result within one unit."""
        extra = 0
        printed = {operand: operand.printed() for operand in self.operands}
        while not self._reproduces(printed) and extra < _MOST_EXTRA_DIGITS:
            extra += 1
            printed = {operand: operand.printed(extra) for operand in self.operands}
        for operand in self.operands if extra else ():
            shorter = printed | {operand: operand.printed()}
            if self._reproduces(shorter):
                printed = shorter
        return printed

    def _reproduces(self, printed: dict[Value, str]) -> bool:
        try:
            redone = evaluate(self.expr, lambda operand: float(printed[operand]))
        except ArithmeticError:
            return False
        return abs(redone - float(self.result.printed())) <= 0.999999 * 10.0**-self.result.symbol.digits


def line(symbol: Symbol, expr: Expr) -> Line:
    """Evaluate an expression whose unit factors are in place."""
    try:
        return Line(Value(symbol, evaluate(expr)), expr)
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
    def printed(self) -> tuple[str, str]:
        """Both sides, with enough digits that the printed relation is true as well."""
        for extra in range(_MOST_EXTRA_DIGITS):
            left, right = self.left.printed(extra), self.right.result.printed(extra)
            if _TESTS[self.relation](float(left), float(right)):
                break
        return left, right


def decide(comparison: Comparison) -> Condition:
    """Compare a value with a value, a constant or an expression, in the unit of the first."""
    left, right = comparison.left, comparison.right
    if not isinstance(left, Value):
        raise TypeError("the left side of a comparison is a value")
    limit = line(left.symbol, in_unit(right, left.symbol.unit))
    if isinstance(limit.expr, Value):
        limit = Line(limit.expr, limit.expr)
    elif isinstance(limit.expr, Const):
        limit = Line(Value(left.symbol.variant(digits=0), limit.expr.number, exact=True), limit.expr)
    holds = _TESTS[comparison.relation](denoised(left.number), denoised(limit.result.number))
    return Condition(left, comparison.relation if holds else _OPPOSITES[comparison.relation], limit, holds)
