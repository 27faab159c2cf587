"""Text, steps, checks and tables as HTML fragments for the templates."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape

from markupsafe import Markup

from ...calc import Check, Const, Symbol, Table, Text, Value, Working
from ...calc.blocks import Step
from ...calc.expr import join_unit
from ...calc.lines import Condition, Line
from ...calc.notation import Row, boxes, condensed
from ...calc.units import pretty
from ..fonts import width
from . import formulas as f

# Widths in em. They follow from the page and the font sizes in style.css.
FORMULA_ROOM = 39.5
TABLE_ROOM = 60.0
_CELL_PADDING = 0.9

_RELATIONS = {"<=": "≦", "<": "<", ">=": "≧", ">": ">"}
_NUMERIC = re.compile(r"[−\d.～—]+( ..)?")


def _signed(number: str) -> str:
    return number.replace("-", "−")


def _stated(value: Value, number: str) -> list[f.Piece]:
    return [f.symbol(value.symbol), f.text(f" = {_signed(join_unit(number, value.symbol.unit))}")]


def _inline(text: Text, table: Table | None = None) -> list[f.Piece]:
    """In a `table`, numbers have the digits that it gives them."""
    if isinstance(text, str):
        return [f.text(" ".join(text.splitlines()))]
    if isinstance(text, tuple):
        return [piece for part in text for piece in _inline(part, table)] or [f.text("")]
    if isinstance(text, Value):
        return _stated(text, table.printed(text) if table else text.printed())
    if isinstance(text, Working):
        line = table.line_of(text) if table else text.line
        return f.pieces(boxes(line.expr, line.digits), float("inf"), flat=True)
    return f.pieces(boxes(text, None), float("inf"), flat=True)


def _cell(cell: Text, table: Table) -> f.Piece:
    if isinstance(cell, Value):
        return f.text(_signed(table.printed(cell)))
    return f.merged(_inline(cell, table))


def inline(text: Text) -> Markup:
    return Markup("".join(piece.html for piece in _inline(text)))


def _equation(start: list[f.Piece], sides: Sequence[Row], end: list[f.Piece]) -> Markup:
    """`start = side = side = end`: on one line if that fits, else a line for each side with the signs aligned."""
    head = f.merged(start)
    indent = min(head.width, 6.0)
    room = FORMULA_ROOM - indent - 1.6
    parts = [[f.text(" = "), *f.pieces(side, room - 1.4)] for side in sides]
    whole = f.merged([head, *(piece for part in parts for piece in part), *end])
    if whole.width <= FORMULA_ROOM:
        return Markup(f"<p class=m>{whole.html}</p>")
    lines = [(line, bool(index)) for part in parts for index, line in enumerate(f.broken(part, room))]
    tail = f.merged(end)
    if lines and lines[-1][0].width + tail.width <= room and not lines[-1][1]:
        lines[-1] = f.merged([lines[-1][0], tail]), False
    else:
        lines.append((tail, False))
    html = [f"<p class=m>{head.html}{lines.pop(0)[0].html if head.width <= indent else ''}</p>"]
    for line, continued in lines:
        html.append(f'<p class=m style="margin-left:{indent + 1.2 * continued:.2f}em">{line.html}</p>')
    return Markup("".join(html))


def _sides(line: Line) -> list[Row]:
    if isinstance(line.expr, Const):
        return []
    if isinstance(line.expr, Value):
        return [boxes(line.expr, None)]
    return [boxes(condensed(line.expr), None)] * bool(line.operands) + [boxes(line.expr, line.digits)]


def equation(line: Line) -> Markup:
    result = line.result
    end = f.text(f" = {_signed(result.with_unit)}")
    return _equation([f.symbol(result.symbol)], _sides(line), [end])


def ratio(line: Line) -> Markup:
    """A 検定比 in running text. Its symbols stand just before it, in the condition."""
    substituted = f.merged(f.pieces(boxes(line.expr, line.digits), float("inf"), flat=True))
    return Markup(f"<span>{line.result.symbol.plain} = {substituted.html} = {line.result.printed()}</span>")


def condition(decided: Condition) -> Markup:
    left, right = decided.printed
    limit = decided.limit
    row = [*_stated(decided.left, left), f.text(f" {_RELATIONS[decided.relation]} ")]
    for side in _sides(limit) if limit.operands else ():
        row += [*f.pieces(side, float("inf"), flat=True), f.text(" = ")]
    row.append(f.text(_signed(join_unit(right, limit.result.symbol.unit))))
    return Markup(f.merged(row).html)


def legend(symbols: Sequence[Symbol]) -> list[Markup]:
    entries = ((f.symbol(s).html, escape(s.name), f" ({pretty(s.unit)})" if s.unit else "") for s in symbols)
    return [Markup(f"{symbol}：{name}{unit}") for symbol, name, unit in entries]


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

    def for_step(self, step: Step) -> list[Markup]:
        lines = (step.line, *(decided.right for decided in step.conditions))
        symbols = self.explain([operand.symbol for line in lines for operand in line.operands])
        self.define(step.line.result.symbol)
        return legend(symbols)

    def for_check(self, condition: Condition) -> list[Markup]:
        symbols = dict.fromkeys(value.symbol for value in (condition.left, *condition.right.operands))
        new = [symbol for symbol in symbols if (symbol.notation, symbol.name) not in self._known]
        return legend(self.explain(new))


@dataclass(frozen=True)
class Grid:
    """A table with its column widths in em, which spares the layout engine from measuring every cell."""

    widths: list[float]
    head: list[Markup]
    body: list[list[tuple[Markup, bool]]]
    foot: list[list[tuple[Markup, bool]]]
    scale: float


def grid(table: Table) -> Grid:
    heads = [_heading(column) for column in table.columns]
    natural = [head.width + _CELL_PADDING for head in heads]
    least = natural.copy()

    def cells(rows: Sequence[Sequence[Text]]) -> Iterator[list[tuple[Markup, bool]]]:
        for row in rows:
            typeset = []
            for index, cell in enumerate(row):
                piece = _cell(cell, table)
                numeric = isinstance(cell, Value) or (isinstance(cell, str) and bool(_NUMERIC.fullmatch(cell)))
                natural[index] = max(natural[index], piece.width + _CELL_PADDING)
                least[index] = max(least[index], (piece.width if numeric else min(piece.width, 9)) + _CELL_PADDING)
                typeset.append((Markup(piece.html), numeric))
            yield typeset

    body, foot = list(cells(table.rows)), list(cells(table.footer))
    # A column with words in it is set to the left throughout, unless they stand in for values.
    for index in range(len(heads)):
        column = [row[index] for row in table.rows]
        if not any(isinstance(cell, Value) for cell in column) and not all(
            row[index][1] or not row[index][0] for row in body
        ):
            for row in body:
                row[index] = row[index][0], False
    room = max(TABLE_ROOM, sum(least))
    if sum(natural) <= room:
        air = min((room - sum(natural)) / len(natural), 1.6)
        widths = [wide + air for wide in natural]
    else:
        widths = _shrunk(natural, least, room)
    return Grid(widths, [Markup(head.html) for head in heads], body, foot, TABLE_ROOM / room)


def _shrunk(natural: list[float], least: list[float], room: float) -> list[float]:
    """Narrow the widest columns first."""
    low, high = 0.0, max(natural)
    for _ in range(30):
        cap = (low + high) / 2
        fits = sum(max(min(wide, cap), floor) for wide, floor in zip(natural, least, strict=True)) <= room
        low, high = (cap, high) if fits else (low, cap)
    return [max(min(wide, low), floor) for wide, floor in zip(natural, least, strict=True)]


def _heading(column: Text) -> f.Piece:
    piece = f.merged(_inline(column))
    if isinstance(column, Symbol) and column.unit:
        unit = f"({pretty(column.unit)})"
        return f.Piece(f"{piece.html}<br>{unit}", max(piece.width, width(unit)))
    return piece


def summary_cells(check: Check) -> tuple[Markup, Markup]:
    """The demand and the capacity of a check that has them."""
    demand, capacity = (
        Markup(f.merged([f.text(_signed(join_unit(number, value.symbol.unit)))]).html)
        for value, number in check.sides or ()
    )
    return demand, capacity
