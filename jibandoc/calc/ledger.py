"""A table whose cells are arithmetic."""

from dataclasses import dataclass
from functools import cached_property

from .blocks import Table, Working, parts_of
from .expr import Const, Value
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
