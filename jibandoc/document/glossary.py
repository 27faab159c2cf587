"""The ここに lists."""

from collections.abc import Sequence

from ..calc import Condition, Symbol
from ..calc.blocks import Step


class Glossary:
    """Decides which symbols a ここに list explains: all of a long formula, else those new to the chapter."""

    def __init__(self) -> None:
        self._known: set[tuple[str, str]] = set()
        self._listed: set[tuple[str, ...]] = set()

    def define(self, symbol: Symbol) -> None:
        self._known.add((symbol.notation, symbol.name))

    def explain(self, symbols: Sequence[Symbol], always: bool = False) -> list[Symbol]:
        distinct = {(symbol.notation, symbol.name): symbol for symbol in symbols}
        key = tuple(notation for notation, _ in distinct)
        new = [symbol for name, symbol in distinct.items() if name not in self._known]
        self._known |= distinct.keys()
        if (always or len(distinct) > 2) and key not in self._listed:
            self._listed.add(key)
            return list(distinct.values())
        return new

    def for_step(self, step: Step) -> list[Symbol]:
        lines = (step.line, *(decided.right for decided in step.conditions))
        symbols = self.explain([operand.symbol for line in lines for operand in line.operands])
        self.define(step.line.result.symbol)
        return symbols

    def for_check(self, condition: Condition) -> list[Symbol]:
        symbols = dict.fromkeys(value.symbol for value in (condition.left, *condition.right.operands))
        new = [symbol for symbol in symbols if (symbol.notation, symbol.name) not in self._known]
        return self.explain(new)
