"""A standard's formulas and tables, each written once."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace

from .clauses import Clause
from .dimensions import in_unit, scaled
from .expr import Const, Expr, Symbol, Value, leaves, map_leaves
from .units import UnitError, measure

Operand = Value | Mapping[Symbol, Value]


@dataclass(frozen=True, eq=False)
class Formula:
    """`symbol = expr`, checked for dimensions when it is defined.

    An empirical formula cannot pass that check. It declares in `written_in` the unit of each symbol
    that has one; operands are converted to those units, and the document prints them.
    """

    symbol: Symbol
    expr: Expr
    clause: Clause
    written_in: Mapping[Symbol, str] | None = None

    def __post_init__(self) -> None:
        if self.written_in is None:
            in_unit(self.expr, self.symbol.unit)
            return
        for symbol in (self.symbol, *leaves(self.expr)):
            if isinstance(symbol, Symbol) and symbol.unit != self.written_in.get(symbol, ""):
                raise UnitError(f"{self.symbol.plain}: {symbol.plain} is not declared in {symbol.unit!r}")

    def filled(self, operands: Iterable[Operand], result: Symbol, constants: Mapping[str, float]) -> Expr:
        """The expression with values for its symbols, giving a number in the unit of `result`."""
        values = _by_symbol(operands)

        def fill(leaf: Expr) -> Expr:
            if isinstance(leaf, Const) and leaf.key in constants:
                return replace(leaf, number=constants[leaf.key])
            if not isinstance(leaf, Symbol):
                return leaf
            candidates = values.get(leaf, [])
            if len(candidates) != 1:
                raise TypeError(f"{self.symbol.plain} needs one value for {leaf.plain}, not {len(candidates)}")
            value = candidates[0]
            return value if self.written_in is None else _converted(value, value.symbol.unit, leaf.unit)

        expr = map_leaves(self.expr, fill)
        if self.written_in is None:
            return in_unit(expr, result.unit)
        return _converted(expr, self.symbol.unit, result.unit)


def _converted(expr: Expr, source: str, target: str) -> Expr:
    return scaled(expr, measure(source).factor_to(measure(target)))


def _by_symbol(operands: Iterable[Operand]) -> dict[Symbol, list[Value]]:
    """A value fills its own symbol and those it is a variant of; a mapping names the symbol itself, and wins."""
    found: dict[Symbol, list[Value]] = {}
    named: dict[Symbol, list[Value]] = {}
    for operand in operands:
        if isinstance(operand, Value):
            for symbol in operand.symbol.lineage():
                found.setdefault(symbol, []).append(operand)
        else:
            named |= {symbol: [value] for symbol, value in operand.items()}
    return found | named


@dataclass(frozen=True, eq=False)
class Curve:
    """A table of `symbol` against `argument`, interpolated linearly and level beyond its ends.

    With a `key`, the designer can override what is read from it.
    """

    symbol: Symbol
    argument: Symbol
    points: tuple[tuple[float, float], ...]
    clause: Clause
    key: str = ""
