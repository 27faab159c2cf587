"""Depths in a table: how a cell writes one, and which end of a layer a column gives."""

import re
from itertools import pairwise

from ..calc import InputError, Quantity, trimmed
from ..calc.fields import quoted
from ..ground.models import DEEPEST
from ..ground.notes import Caution
from ..ground.penetration import DRIVE
from .tables import Row, Table

_LENGTH = Quantity("深度", "m", 0, DEEPEST)
_GL = re.compile(r"G\.?L\.?\s*(?:([-+±])\s*)?", re.IGNORECASE)
_SURFACE = re.compile(r"地表面?|地盤面|孔口|G\.?L\.?")
_END = re.compile(r"掘止め?|掘り止め|孔底|掘進終了|終了|以下余白")
# m: of a last layer whose bottom is not given. It is as much as one penetration test attests.
_LEAST_THICKNESS = DRIVE / 100


def below_ground(text: str) -> str:
    """GL-1.50 is a depth of 1.50."""
    return _GL.sub(lambda match: "-" if match[1] == "+" else "", text)


def depth_cell(table: Table, row: Row, key: str) -> list[str]:
    """A depth, or both ends of a range. A column that is negative throughout counts downward."""
    text = below_ground(table.number(row, key))
    if text.startswith("-") and not _GL.match(row.cells[key]) and table.counts_downward(key):
        text = text[1:]
    return [table.quantity(row, key, end.strip()) for end in re.split(r"[~〜]|(?<=\d)\s*-(?=\s*\d)", text, maxsplit=1)]


def metres(table: Table, row: Row, key: str) -> float | None:
    """None unless the cell is one length."""
    if key not in row.cells:
        return None
    if _SURFACE.fullmatch(row.cells[key]):
        return 0.0
    try:
        first, *others = depth_cell(table, row, key)
        return None if others else _LENGTH.parse(first)
    except (InputError, ValueError):
        return None


def _name(row: Row) -> str:
    return row.cells.get("name", row.cells.get("soil", ""))


def starts_at_surface(table: Table, key: str) -> bool:
    """Whether the first layer is written at depth 0. A row that only marks the surface is no layer."""
    rows = [row for row in table.rows if key in row.cells]
    if len(rows) < 2 or metres(table, rows[0], key) != 0 or not metres(table, rows[-1], key):
        return False
    name = _name(rows[0])
    only_opens_the_next = (
        name == _name(rows[1]) and rows[0].cells.keys() <= {key, "name", "soil"} < rows[1].cells.keys()
    )
    return bool(name) and not _SURFACE.fullmatch(name) and not only_opens_the_next


def bottoms_from_tops(table: Table, key: str) -> dict[int, float | None]:
    """By its line, the bottom of each row's layer: the next top. None for a row that only ends the log."""
    tops: list[tuple[Row, float]] = []
    for row in (row for row in table.rows if key in row.cells):
        top = metres(table, row, key)
        if top is None or (not tops and top != 0):
            cause = f"{quoted(row.cells[key])}は、層の上端深度として読めません。"
            raise table.problem(row.line, key, cause, "地表の 0 から浅い順に書くか、下端深度の列を加えてください。")
        tops.append((row, top))
    if not tops:
        return {}
    last, deepest = tops[-1]
    bottoms: dict[int, float | None] = {last.line: None}
    reading = f"列「{table.columns[key].heading}」は 0 から始まるため、層の上端深度として読みました。"
    if not _name(last) or _END.fullmatch(_name(last)):
        table.notes.append(reading)
    elif thickness := metres(table, last, "thickness"):
        bottoms[last.line] = round(deepest + thickness, 9)
        table.notes.append(reading)
    else:
        bottoms[last.line] = round(deepest + _LEAST_THICKNESS, 9)
        assumed = f"上端 {trimmed(deepest, 2)} m から {_LEAST_THICKNESS:g} m だけを見込みました。"
        table.notes.append(Caution(f"{reading}最下層の{quoted(_name(last))}は下端の記載がないため、{assumed}"))
    for (below, lower), (row, upper) in pairwise(reversed(tops)):
        repeated = lower == upper and _name(row) == _name(below)  # beside each of its tests
        bottoms[row.line] = bottoms[below.line] if repeated else lower
    return bottoms
