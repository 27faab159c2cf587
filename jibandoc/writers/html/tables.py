"""Tables, measured so that the layout engine need not measure every cell."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace

from markupsafe import Markup

from ...calc import Ledger, Symbol, Table, Text, Value
from ...calc.units import pretty
from ..fonts import width
from . import formulas
from .typesetting import inline_pieces, signed

# Widths in em. They follow from the page and the font sizes in style.css.
TABLE_ROOM = 60.0
_CELL_PADDING = 0.9
_MOST_AIR = 1.6
_NARROWEST_TEXT = 9.0

_NUMERIC = re.compile(r"[−\d.～—]+( ..)?")


@dataclass(frozen=True)
class Cell:
    """`indent` is the room kept to the right of a number, so that the decimal points of its column line up."""

    html: Markup
    width: float
    numeric: bool
    indent: float = 0.0


@dataclass(frozen=True)
class Grid:
    widths: list[float]
    head: list[Markup]
    body: list[list[Cell]]
    foot: list[list[Cell]]
    scale: float


def grid(table: Table) -> Grid:
    heads = [_heading(column) for column in table.columns]
    columns = [_column(table, index) for index in range(len(heads))]
    natural, least = [], []
    for head, cells in zip(heads, columns, strict=True):
        natural.append(max([head.width, *(cell.width for cell in cells)]) + _CELL_PADDING)
        unbreakable = (cell.width if cell.numeric else min(cell.width, _NARROWEST_TEXT) for cell in cells)
        least.append(max([head.width, *unbreakable]) + _CELL_PADDING)
    room = max(TABLE_ROOM, sum(least))
    if sum(natural) <= room:
        air = min((room - sum(natural)) / len(natural), _MOST_AIR)
        widths = [wide + air for wide in natural]
    else:
        widths = _shrunk(natural, least, room)
    rows = [list(row) for row in zip(*columns, strict=True)]
    body, foot = rows[: len(table.rows)], rows[len(table.rows) :]
    return Grid(widths, [Markup(head.html) for head in heads], body, foot, TABLE_ROOM / room)


def _column(table: Table, index: int) -> list[Cell]:
    contents = [row[index] for row in (*table.rows, *table.footer)]
    cells = [_cell(content, table) for content in contents]
    count = len(table.rows)
    has_values = any(isinstance(content, Value) for content in contents[:count])
    # A column with words in it is set to the left throughout, unless they stand in for values.
    if not has_values and any(cell.html and not cell.numeric for cell in cells[:count]):
        cells[:count] = [replace(cell, numeric=False) for cell in cells[:count]]
    return _aligned(cells, contents, table) if isinstance(table, Ledger) else cells


def _cell(content: Text, table: Table) -> Cell:
    if isinstance(content, Value):
        piece = formulas.text(signed(table.printed(content)))
    else:
        piece = formulas.merged(inline_pieces(content, table))
    numeric = isinstance(content, Value) or (isinstance(content, str) and bool(_NUMERIC.fullmatch(content)))
    return Cell(Markup(piece.html), piece.width, numeric)


def _aligned(cells: Sequence[Cell], contents: Sequence[Text], ledger: Ledger) -> list[Cell]:
    """A ledger gives some cells of a column more decimals than the rest."""
    tails = {
        index: width("".join(ledger.printed(content).partition(".")[1:]))
        for index, content in enumerate(contents)
        if isinstance(content, Value)
    }
    longest = max(tails.values(), default=0.0)
    indents = [longest - tails.get(index, longest) for index in range(len(cells))]
    return [
        replace(cell, width=cell.width + indent, indent=indent) for cell, indent in zip(cells, indents, strict=True)
    ]


def _shrunk(natural: list[float], least: list[float], room: float) -> list[float]:
    """Narrow the widest columns first."""
    low, high = 0.0, max(natural)
    for _ in range(30):
        cap = (low + high) / 2
        fits = sum(max(min(wide, cap), floor) for wide, floor in zip(natural, least, strict=True)) <= room
        low, high = (cap, high) if fits else (low, cap)
    return [max(min(wide, low), floor) for wide, floor in zip(natural, least, strict=True)]


def _heading(column: Text) -> formulas.Piece:
    piece = formulas.merged(inline_pieces(column))
    if isinstance(column, Symbol) and column.unit:
        unit = f"({pretty(column.unit)})"
        return formulas.Piece(f"{piece.html}<br>{unit}", max(piece.width, width(unit)))
    return piece
