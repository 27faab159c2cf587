"""Formulas as HTML and CSS, which stay searchable.

Sizes are worked out here from the fonts' metrics, in em. That is what lets a bracket be as tall as its
content and still break across lines, and a fraction that is too wide fall back to one line. A box with
a stated width also spares the layout engine from measuring it.
"""

from dataclasses import dataclass, replace
from html import escape

from ...calc import Symbol
from ...calc.notation import Box, Bracket, Fraction, Power, Root, Row, Token
from ..fonts import width

ABOVE, BELOW = 0.87, 0.33  # a line of text, from its baseline
AXIS = 0.26
SCRIPT = 0.7
_GLYPHS = ("()", "{}", "[]")
_HALF: Row = (Token("1/2", "number"),)


@dataclass(frozen=True, slots=True)
class Piece:
    """`cost` is that of a line break before the piece; None forbids one."""

    html: str
    width: float
    above: float = ABOVE
    below: float = BELOW
    cost: int | None = None
    nesting: int = 0


def text(string: str, cost: int | None = None) -> Piece:
    return Piece(escape(string, quote=False), width(string), cost=cost)


def symbol(of: Symbol) -> Piece:
    before, bar, letters, after = of.parts
    letter, prime = letters.rstrip("′"), "′" * (len(letters) - len(letters.rstrip("′")))
    if letter[0] > "\u2fff":
        return text(of.plain)
    runs = [f"<i{' class=bar' * bar}>{escape(run)}</i>" if run else "" for run in letter.split("′")]
    lead, sub = (f"<sub>{escape(part)}</sub>" if part else "" for part in (before, after))
    return Piece(
        lead + "′".join(runs) + prime + sub, width(letter, True) + width(prime) + SCRIPT * width(before + after)
    )


def merged(pieces: list[Piece]) -> Piece:
    return Piece(
        "".join(piece.html for piece in pieces),
        sum(piece.width for piece in pieces),
        max(piece.above for piece in pieces),
        max(piece.below for piece in pieces),
        nesting=max(piece.nesting for piece in pieces),
    )


def pieces(row: Row, room: float, flat: bool = False) -> list[Piece]:
    """A row as pieces, none wider than `room`. A `flat` row stacks nothing, as in running text."""
    return [piece for box in row for piece in _box(box, room, flat)]


def _box(box: Box, room: float, flat: bool) -> list[Piece]:
    if isinstance(box, Symbol):
        return [symbol(box)]
    if isinstance(box, Token):
        if box.kind == "operator":
            return [text("⋅", 2) if box.text == "·" else text(f" {box.text} ", 2 if box.text == "×" else 1)]
        if box.kind == "comma":
            return [text(","), text(" ", 1)]
        return [Piece("<i>π</i>", width("π", True)) if box.text == "π" else text(box.text)]
    if isinstance(box, Bracket):
        return _bracket(pieces(box.body, room, flat), box.bars)
    if isinstance(box, Power):
        return _power(pieces(box.base, room, flat), box.exponent)
    if isinstance(box, Root):
        return _root(box, room, flat)
    return _fraction(box, room, flat)


def _bracket(body: list[Piece], bars: bool = False) -> list[Piece]:
    whole = merged(body)
    inner = [piece if piece.cost is None else replace(piece, cost=piece.cost + 3) for piece in body]
    if whole.above + whole.below < 1.7:
        glyphs = "||" if bars else _GLYPHS[whole.nesting % 3]
        return [replace(text(glyphs[0]), nesting=whole.nesting + (not bars)), *inner, text(glyphs[1])]
    # The glyph is stretched about the middle of its own line, which is then moved to the middle of the body.
    lift = (whole.above - whole.below - ABOVE + BELOW) / 2
    style = f"transform:scaleY({whole.above + whole.below - 0.1:.2f});vertical-align:{lift:.2f}em"
    left, right = (
        Piece(f'<b style="width:{width(glyph):.2f}em;{style}">{glyph}</b>', width(glyph), whole.above, whole.below)
        for glyph in ("||" if bars else "()")
    )
    return [left, *inner, right]


def _power(base: list[Piece], exponent: Row) -> list[Piece]:
    raised, last = merged(pieces(exponent, float("inf"), flat=True)), base[-1]
    lift = last.above - 0.5
    style = f' style="vertical-align:{lift / SCRIPT:.2f}em"' if last.above > ABOVE else ""
    return [*base, Piece(f"<sup{style}>{raised.html}</sup>", SCRIPT * raised.width, last.above + 0.05)]


def _root(box: Root, room: float, flat: bool) -> list[Piece]:
    if flat:
        return [text("√"), *_bracket(pieces(box.body, room, flat))]
    body = merged(pieces(box.body, room - 1.1))
    if body.width + 1.1 > room:
        return _power(_bracket(pieces(box.body, room)), _HALF)
    return [Piece(f"<span class=r>{body.html}</span>", body.width + 1.1, body.above + 0.15, body.below)]


def _is_ratio(row: Row) -> bool:
    """Just a fraction of two numbers, such as 4/3, which reads better unstacked inside another."""
    only = row[0]
    return (
        len(row) == 1
        and isinstance(only, Fraction)
        and all(len(side) == 1 and isinstance(side[0], Token) for side in (only.above, only.below))
    )


def _fraction(box: Fraction, room: float, flat: bool) -> list[Piece]:
    if not flat:
        top, bottom = (merged(pieces(row, room - 0.6, _is_ratio(row))) for row in (box.above, box.below))
        if (wide := max(top.width, bottom.width) + 0.6) <= room:
            shift = AXIS - bottom.above - 0.06
            style = f"width:{wide - 0.2:.2f}em;vertical-align:{shift:.2f}em"
            html = f'<span class=f style="{style}"><span>{top.html}</span>{bottom.html}</span>'
            return [Piece(html, wide, AXIS + top.above + top.below + 0.06, bottom.below - shift)]

    def side(row: Row, loose: tuple[str, ...]) -> list[Piece]:
        """On one line, a side needs brackets if it has an operator that binds more loosely than the slash."""
        compound = any(isinstance(b, Fraction) or (isinstance(b, Token) and b.text[0] in loose) for b in row)
        return _bracket(pieces(row, room, flat)) if compound else pieces(row, room, flat)

    slash = text("/", 2) if flat else text(" / ", 2)
    return [*side(box.above, ("+", "−")), slash, *side(box.below, ("+", "−", "×", "·"))]


def broken(row: list[Piece], room: float) -> list[Piece]:
    """Lines no wider than `room`, each broken at the cheapest place that leaves it reasonably full."""
    lines = []
    while True:
        used, places = 0.0, []
        for index, piece in enumerate(row):
            if index and piece.cost is not None:
                places.append((piece.cost + (6 if used < 0.35 * room else 0), -index))
            used += piece.width
            if used > room and index:
                cut = -min(places)[1] if places else index
                lines.append(merged(row[:cut]))
                row = row[cut:]
                break
        else:
            return [*lines, merged(row)]
