"""Forces on one metre of wall, the load cases that combine them, and their table."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from ...calc import Sheet, Symbol, Table, Text, Value
from ...standards import wall_guide as g

Level = Literal["long", "short", "ultimate"]

VERTICAL = Symbol("V", "鉛直力（下向きが正）", "kN/m")
HORIZONTAL = Symbol("H_f", "水平力（前向きが正）", "kN/m")
X = Symbol("x", "つま先からの距離", "m", 3)
Y = Symbol("y", "底面からの高さ", "m", 3)


@dataclass(frozen=True)
class Force:
    label: str
    x: float
    y: float
    down: float = 0.0
    forward: float = 0.0

    @property
    def moments(self) -> tuple[float, float]:
        """Resisting and overturning, about the toe. What lifts the wall counts as overturning."""
        parts = self.down * self.x, -self.forward * self.y
        return sum(max(part, 0) for part in parts), sum(max(-part, 0) for part in parts)


@dataclass(frozen=True)
class Case:
    """`shaking` is the seismic coefficient of the thrust, and `inertia` that of the weights."""

    key: str
    title: str
    level: Level
    shaking: float = 0.0
    inertia: float = 0.0

    @property
    def situation(self) -> str:
        """The title without its combination of loads, such as 大地震時."""
        return self.title.partition("（")[0]


@dataclass(frozen=True)
class Totals:
    vertical: Value
    horizontal: Value
    resisting: Value
    overturning: Value


def cases_for(kh: dict[str, float], summed: bool, by_table: bool) -> list[Case]:
    """別表第二 has no seismic thrust, so it goes with the inertia only."""
    cases = [Case("normal", "常時", "long")]
    quakes: tuple[tuple[str, str, Level], ...] = (("medium", "中地震時", "short"), ("large", "大地震時", "ultimate"))
    for size, name, level in quakes if kh else ():
        key, k = f"{size}_quake", kh[size]
        if summed and not by_table:
            cases.append(Case(f"{key}.sum", f"{name}（地震時土圧＋慣性力）", level, k, k))
            continue
        if not by_table:
            cases.append(Case(f"{key}.pressure", f"{name}（地震時土圧）", level, shaking=k))
        cases.append(Case(f"{key}.inertia", f"{name}（常時土圧＋慣性力）", level, inertia=k))
    return cases


def cell(symbol: Symbol, number: float) -> Text:
    return Value(symbol, number) if number else ""


def tabulate(sheet: Sheet, title: str, forces: Sequence[Force]) -> Totals:
    rows: list[list[Text]] = [
        [
            *(force.label, cell(VERTICAL, force.down), cell(HORIZONTAL, force.forward)),
            *(Value(X, force.x) if force.down else "", Value(Y, force.y) if force.forward else ""),
            *(cell(g.Mr, force.moments[0]), cell(g.Mo, force.moments[1])),
        ]
        for force in forces
    ]
    totals = Totals(
        Value(g.V, sum(force.down for force in forces)),
        Value(g.RH, sum(force.forward for force in forces)),
        Value(g.Mr, sum(force.moments[0] for force in forces)),
        Value(g.Mo, sum(force.moments[1] for force in forces)),
    )
    footer = [("合計", totals.vertical, totals.horizontal, "", "", totals.resisting, totals.overturning)]
    note = (VERTICAL, " の合計を ", g.V, "、", HORIZONTAL, " の合計を ", g.RH, " とする。")
    sheet.add(Table(f"荷重の集計 {title}", ("荷重", VERTICAL, HORIZONTAL, X, Y, g.Mr, g.Mo), rows, footer, note))
    return totals
