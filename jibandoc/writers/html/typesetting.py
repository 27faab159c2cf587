"""Text, steps and checks as HTML fragments for the templates."""

from collections.abc import Sequence
from html import escape

from markupsafe import Markup

from ...calc import Check, Const, Symbol, Table, Text, Value, Working
from ...calc.expr import join_unit
from ...calc.lines import Condition, Line
from ...calc.notation import Row, boxes, condensed
from ...calc.units import pretty
from . import formulas

# In em. It follows from the page and the font sizes in style.css.
FORMULA_ROOM = 39.5

_RELATIONS = {"<=": "≦", "<": "<", ">=": "≧", ">": ">"}


def signed(number: str) -> str:
    return number.replace("-", "−")


def _stated(value: Value, number: str) -> list[formulas.Piece]:
    return [formulas.symbol(value.symbol), formulas.text(f" = {signed(join_unit(number, value.symbol.unit))}")]


def inline_pieces(text: Text, table: Table | None = None) -> list[formulas.Piece]:
    """In a `table`, numbers have the digits that it gives them."""
    if isinstance(text, str):
        return [formulas.text(" ".join(text.splitlines()))]
    if isinstance(text, tuple):
        return [piece for part in text for piece in inline_pieces(part, table)] or [formulas.text("")]
    if isinstance(text, Value):
        return _stated(text, table.printed(text) if table else text.printed())
    if isinstance(text, Working):
        line = table.line_of(text) if table else text.line
        return formulas.pieces(boxes(line.expr, line.digits), float("inf"), flat=True)
    return formulas.pieces(boxes(text, None), float("inf"), flat=True)


def inline(text: Text) -> Markup:
    return Markup("".join(piece.html for piece in inline_pieces(text)))


def _equation(start: list[formulas.Piece], sides: Sequence[Row], end: list[formulas.Piece]) -> Markup:
    """`start = side = side = end`: on one line if that fits, else a line for each side with the signs aligned."""
    head = formulas.merged(start)
    indent = min(head.width, 6.0)
    room = FORMULA_ROOM - indent - 1.6
    parts = [[formulas.text(" = "), *formulas.pieces(side, room - 1.4)] for side in sides]
    whole = formulas.merged([head, *(piece for part in parts for piece in part), *end])
    if whole.width <= FORMULA_ROOM:
        return Markup(f"<p class=m>{whole.html}</p>")
    lines = [(line, bool(index)) for part in parts for index, line in enumerate(formulas.broken(part, room))]
    tail = formulas.merged(end)
    if lines and lines[-1][0].width + tail.width <= room and not lines[-1][1]:
        lines[-1] = formulas.merged([lines[-1][0], tail]), False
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
    end = formulas.text(f" = {signed(result.with_unit)}")
    return _equation([formulas.symbol(result.symbol)], _sides(line), [end])


def ratio(line: Line) -> Markup:
    """A 検定比 in running text. Its symbols stand just before it, in the condition."""
    substituted = formulas.merged(formulas.pieces(boxes(line.expr, line.digits), float("inf"), flat=True))
    return Markup(f"<span>{line.result.symbol.plain} = {substituted.html} = {line.result.printed()}</span>")


def condition(decided: Condition) -> Markup:
    left, right = decided.printed
    limit = decided.limit
    row = [*_stated(decided.left, left), formulas.text(f" {_RELATIONS[decided.relation]} ")]
    for side in _sides(limit) if limit.operands else ():
        row += [*formulas.pieces(side, float("inf"), flat=True), formulas.text(" = ")]
    row.append(formulas.text(signed(join_unit(right, limit.result.symbol.unit))))
    return Markup(formulas.merged(row).html)


def legend(symbols: Sequence[Symbol]) -> list[Markup]:
    entries = ((formulas.symbol(s).html, escape(s.name), f" ({pretty(s.unit)})" if s.unit else "") for s in symbols)
    return [Markup(f"{symbol}：{name}{unit}") for symbol, name, unit in entries]


def summary_cells(check: Check) -> tuple[Markup, Markup]:
    """The demand and the capacity of a check that has them."""
    demand, capacity = (
        Markup(formulas.merged([formulas.text(signed(join_unit(number, value.symbol.unit)))]).html)
        for value, number in check.sides or ()
    )
    return demand, capacity
