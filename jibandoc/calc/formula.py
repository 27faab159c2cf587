"""A standard's formulas and tables, each written once."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache

from .clauses import Clause
from .dimensions import in_unit, scaled
from .expr import Comparison, Const, Expr, Symbol, Value, leaves, map_leaves
from .lines import Condition, decide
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

    @cached_property
    def symbols(self) -> tuple[Symbol, ...]:
        return tuple(dict.fromkeys(leaf for leaf in leaves(self.expr) if isinstance(leaf, Symbol)))

    @cached_property
    def named_constants(self) -> tuple[Const, ...]:
        """Those that the designer can override."""
        return tuple(dict.fromkeys(leaf for leaf in leaves(self.expr) if isinstance(leaf, Const) and leaf.key))

    @lru_cache(256)  # noqa: B019  (formulas live as long as the process)
    def citing(self, clause: Clause) -> "Formula":
        """The same formula, as another standard gives it."""
        return replace(self, clause=clause)

    def filled(self, operands: Iterable[Operand], result: Symbol, constants: Mapping[str, float]) -> Expr:
        """The expression with values for its symbols, giving a number in the unit of `result`."""
        candidates = _by_symbol(operands)
        values = [_the_one(symbol, candidates) for symbol in self.symbols]
        expr, blanks = self._in_units(tuple(value.symbol.unit for value in values), result.unit)
        return _fill(expr, dict(zip(blanks, values, strict=True)), constants)

    # The rows of a table apply one formula in the same units many times, and formulas live as long as the process.
    @lru_cache(4096)  # noqa: B019
    def _in_units(self, units: tuple[str, ...], result_unit: str) -> tuple[Expr, list[Symbol]]:
        """The expression with the factors that operands in these units need, and a blank symbol for each operand."""
        blanks = {symbol: replace(symbol, unit=unit) for symbol, unit in zip(self.symbols, units, strict=True)}

        def blanked(leaf: Expr) -> Expr:
            if not isinstance(leaf, Symbol):
                return leaf
            blank = blanks[leaf]
            return blank if self.written_in is None else _converted(blank, blank.unit, leaf.unit)

        expr = map_leaves(self.expr, blanked)
        if self.written_in is None:
            return in_unit(expr, result_unit), list(blanks.values())
        return _converted(expr, self.symbol.unit, result_unit), list(blanks.values())


OTHERWISE = None


class Piecewise:
    """A rule whose formula depends on conditions. The first branch that holds is taken; the last is `OTHERWISE`.

    A branch under a clause of its own is given as a whole `Formula`.
    """

    def __init__(
        self,
        symbol: Symbol,
        clause: Clause,
        branches: Sequence[tuple[Comparison | None, Expr | Formula]],
        written_in: Mapping[Symbol, str] | None = None,
    ) -> None:
        if [test is OTHERWISE for test, _ in branches] != [False] * (len(branches) - 1) + [True]:
            raise ValueError(f"{symbol.plain}: the last branch, and no other, is OTHERWISE")
        self.symbol, self.clause = symbol, clause
        self.branches = [
            (test, body if isinstance(body, Formula) else Formula(symbol, body, clause, written_in))
            for test, body in branches
        ]

    def choose(
        self, operands: Iterable[Operand], constants: Mapping[str, float]
    ) -> tuple[Formula, tuple[Condition, ...]]:
        """The branch taken, and the conditions that led to it.

        Of several limits on one quantity, only the two between which it lies are worth printing.
        """
        candidates = _by_symbol(operands)
        failed: dict[Value, Condition] = {}
        for test, formula in self.branches[:-1]:
            assert test is not None
            symbols = (leaf for side in (test.left, test.right) for leaf in leaves(side) if isinstance(leaf, Symbol))
            values = {symbol: _the_one(symbol, candidates) for symbol in symbols}
            left, right = _fill(test.left, values, constants), _fill(test.right, values, constants)
            condition = decide(Comparison(left, test.relation, right))
            if condition:
                return formula, (*failed.values(), condition)
            failed[condition.left] = condition
        return self.branches[-1][1], tuple(failed.values())


def _the_one(symbol: Symbol, candidates: Mapping[Symbol, list[Value]]) -> Value:
    found = candidates.get(symbol, [])
    if len(found) != 1:
        raise TypeError(f"one value is needed for {symbol.plain}（{symbol.name}）, not {len(found)}")
    return found[0]


def _fill(expr: Expr, values: Mapping[Symbol, Value], constants: Mapping[str, float]) -> Expr:
    """Put values for symbols, and the designer's numbers for named constants."""

    def fill(leaf: Expr) -> Expr:
        if isinstance(leaf, Symbol):
            return values[leaf]
        if isinstance(leaf, Const) and leaf.key in constants:
            return replace(leaf, number=constants[leaf.key])
        return leaf

    return map_leaves(expr, fill)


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
