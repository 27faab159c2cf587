"""Forces on one metre of wall, and the ledger of their moments about the toe."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Literal

from ...calc import Expr, Ledger, Sheet, Symbol, Text, Value, Working, magnitude, rule, total
from ...calc.blocks import plain
from ...mechanics.polygons import Point
from ...standards import wall_guide

VERTICAL = Symbol("V", "鉛直力（下向きが正）", "kN/m")
HORIZONTAL = Symbol("H_f", "水平力（前向きが正）", "kN/m")
X = Symbol("x", "つま先からの距離", "m", 3)
Y = Symbol("y", "底面からの高さ", "m", 3)

Cause = Literal["weight", "earth", "water", "inertia", "fence", "reaction"]


@dataclass(frozen=True)
class Force:
    """`down` is a value of `VERTICAL`, and `forward` of `HORIZONTAL`. A part that is zero is None.

    A part that was tallied shows its working in the label. One that is printed elsewhere is a plain value.
    """

    name: str
    cause: Cause
    at: Point
    down: Value | None = None
    forward: Value | None = None

    @property
    def label(self) -> Text:
        worked = [part for part in (self.down, self.forward) if part and part.source]
        if len(worked) > 1:
            vertical, horizontal = worked
            return self.name, " 鉛直 ", Working(vertical), "、水平 ", Working(horizontal)
        return self.name, *((" ", Working(part)) for part in worked)


@dataclass(frozen=True, kw_only=True)
class Totals:
    vertical: Value
    horizontal: Value
    resisting: Value
    overturning: Value


def unless_zero(value: Value) -> Value | None:
    return value if value.number else None


def sum_of(sheet: Sheet, symbol: Symbol, terms: Iterable[Expr | None]) -> Value | None:
    """For a cell of a ledger. None, a blank cell, where every term is blank."""
    present = [term for term in terms if term]
    return sheet.tally(symbol, total(present)) if present else None


def distinct_rules(values: Iterable[Value | None]) -> Text:
    """How the cells of a ledger follow, each way once."""
    rules = {plain(rule(value)): rule(value) for value in values if value}
    return tuple(("、" if index else "", text) for index, text in enumerate(rules.values()))


@dataclass(frozen=True)
class _Row:
    force: Force
    x: Value | None
    y: Value | None
    resisting: Value | None
    overturning: Value | None

    @property
    def cells(self) -> list[Text]:
        values = self.force.down, self.force.forward, self.x, self.y, self.resisting, self.overturning
        return [self.force.label, *(value or "" for value in values)]


def _row(sheet: Sheet, force: Force) -> _Row:
    """What lifts the wall counts as overturning, and what pushes it back as resisting."""
    x = y = None
    resisting: list[Expr] = []
    overturning: list[Expr] = []
    if force.down:
        x = Value(X, force.at.x)
        (resisting if force.down.number > 0 else overturning).append(magnitude(force.down) * x)
    if force.forward:
        y = Value(Y, force.at.y)
        (overturning if force.forward.number > 0 else resisting).append(magnitude(force.forward) * y)
    return _Row(force, x, y, sum_of(sheet, wall_guide.Mr, resisting), sum_of(sheet, wall_guide.Mo, overturning))


def tabulate(sheet: Sheet, title: str, forces: Sequence[Force]) -> Totals:
    def column_total(symbol: Symbol, cells: Iterable[Value | None]) -> Value:
        return sum_of(sheet, symbol, cells) or Value(symbol, 0)

    rows = [_row(sheet, force) for force in forces]
    totals = Totals(
        vertical=column_total(wall_guide.V, (force.down for force in forces)),
        horizontal=column_total(wall_guide.RH, (force.forward for force in forces)),
        resisting=column_total(wall_guide.Mr, (row.resisting for row in rows)),
        overturning=column_total(wall_guide.Mo, (row.overturning for row in rows)),
    )
    moments = [*(row.resisting for row in rows), *(row.overturning for row in rows)]
    note = (
        ("つま先まわりのモーメントは、その向きにより ", distinct_rules(moments), "。"),
        (VERTICAL, " の合計を ", wall_guide.V, "、", HORIZONTAL, " の合計を ", wall_guide.RH, " とする。"),
    )
    sheet.add(
        Ledger(
            f"荷重の集計 {title}",
            columns=("荷重", VERTICAL, HORIZONTAL, X, Y, wall_guide.Mr, wall_guide.Mo),
            rows=[row.cells for row in rows],
            footer=[("合計", totals.vertical, totals.horizontal, "", "", totals.resisting, totals.overturning)],
            note=note,
        )
    )
    return totals
