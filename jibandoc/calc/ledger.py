"""A table whose cells are arithmetic."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property

from .blocks import Table, Text, Working, parts_of
from .expr import Const, Value, join_unit
from .lines import Line, enough_digits


@dataclass(frozen=True)
class Ledger(Table):
    """Each cell that was calculated is a line, which a reader can redo from the cells that are its operands.

    For that, pass the very values that were calculated with. A cell gets more digits where another needs them.
    """

    @cached_property
    def _calculated(self) -> list[Value]:
        cells = (part for row in (*self.rows, *self.footer) for cell in row for part in parts_of(cell))
        values = (cell.value if isinstance(cell, Working) else cell for cell in cells)
        return list(
            dict.fromkeys(
                value
                for value in values
                if isinstance(value, Value) and value.source is not None and not isinstance(value.source, Const)
            )
        )

    @cached_property
    def _extra(self) -> dict[Value, int]:
        """A total may ask digits of a product, and that of its factors, so go backwards until none asks for more."""
        extra: dict[Value, int] = {}
        settled = False
        while not settled:
            before = dict(extra)
            for value in reversed(self._calculated):
                assert value.source is not None
                extra |= enough_digits(value.source, value.printed(extra.get(value, 0)), extra)
            settled = extra == before
        return extra

    def printed(self, value: Value) -> str:
        return value.printed(self._extra.get(value, 0))

    def line_of(self, working: Working) -> Line:
        return Line(working.value, working.line.expr, self._extra)

    @cached_property
    def lines(self) -> list[Line]:
        return [self.line_of(Working(value)) for value in self._calculated]


def carried(value: Value) -> Value:
    """A value that was found elsewhere, as a cell that a ledger starts from and does not derive."""
    return replace(value, source=None)


def with_shared(ledger: Ledger, operands: Iterable[Value]) -> Ledger:
    """The ledger, with the operands that all its rows share added to its note, in the digits that the rows need."""
    listed: list[Text] = []
    for operand in operands:
        number = join_unit(ledger.printed(operand), operand.symbol.unit)
        listed += ["、" if listed else "各行に共通の値は ", operand.symbol, f" = {number}"]
    return replace(ledger, note=(ledger.note, *listed, "。"))
