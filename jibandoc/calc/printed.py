"""Finds the arithmetic in a block, wherever it is printed."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from .blocks import Block, Check, Exemption, Givens, Paragraph, Step, Table, Text, Working, parts_of
from .clauses import STATICS, Clause
from .ledger import Ledger
from .lines import Condition, Line


class PrintedLine(NamedTuple):
    line: Line
    clause: Clause
    block: Block


def lines_in(block: Block) -> Iterator[PrintedLine]:
    clause = getattr(block, "clause", None) or STATICS
    return (PrintedLine(line, clause, block) for line in _lines(block))


def _lines(block: Block) -> list[Line]:
    if isinstance(block, Step):
        return [*_limits(block.conditions), *_workings([block.note]), block.line]
    if isinstance(block, Check) and block.condition is not None:
        return [*_limits([block.condition]), *([block.ratio] if block.ratio else [])]
    if isinstance(block, Ledger):
        return [*block.lines, *_workings([block.note])]
    if isinstance(block, Table):
        return _workings([*(cell for row in (*block.rows, *block.footer) for cell in row), block.note])
    if isinstance(block, Givens):
        return _workings(row.content for row in block.rows)
    if isinstance(block, Exemption):
        return [*_limits(block.conditions), *_workings([block.reason])]
    if isinstance(block, Paragraph):
        return _workings([block.text])
    return []


def _limits(conditions: Iterable[Condition]) -> list[Line]:
    return [condition.limit for condition in conditions if condition.calculated]


def _workings(texts: Iterable[Text]) -> list[Line]:
    return [part.line for text in texts for part in parts_of(text) if isinstance(part, Working)]
