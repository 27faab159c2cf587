"""A ledger's operands that are calculated outside it."""

from collections.abc import Iterable
from dataclasses import replace

from ..calc import Ledger, Text, Value
from ..calc.expr import join_unit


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
