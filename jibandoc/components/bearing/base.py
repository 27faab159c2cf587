"""The base of a footing under one load: its resultant, and the effective size that the load leaves."""

from dataclasses import dataclass
from typing import Literal

from ...calc import GEOMETRY, PI, STATICS, Expr, Sheet, Symbol, Value, atan, greatest, least, magnitude, sqrt, total
from ...standards import footings, foundations, practice
from ...standards.foundations import TERMS, Term
from .model import Load

Shape = Literal["rectangle", "circle", "strip"]
# `least` is a second short-term load: the one that presses least, or pulls.
Case = Term | Literal["least"]

CASES: dict[Case, str] = {"long": TERMS["long"], "short": TERMS["short"], "least": "短期（軸力最小）"}

WIDTH, LENGTH, AREA = practice.width, practice.length, practice.area
DIAMETER = Symbol("D", "基礎の直径", "m")
VERTICAL = footings.vertical
_COLUMN_LOAD = Symbol("N", "柱の軸力", "kN", 1)
HORIZONTAL = Symbol("H", "水平荷重", "kN", 1)
MOMENT = Symbol("M_b", "幅方向のモーメント", "kN*m", 1)
MOMENT_LENGTH = Symbol("M_l", "長さ方向のモーメント", "kN*m", 1)
ECCENTRICITY = Symbol("e_b", "幅方向の偏心距離", "m", 3)
ECCENTRICITY_LENGTH = Symbol("e_l", "長さ方向の偏心距離", "m", 3)


@dataclass(frozen=True)
class Plan:
    """A strip is taken over a length of one metre. Both sides of a circle are its diameter."""

    shape: Shape
    width: Value
    length: Value

    @property
    def short_side(self) -> Value:
        if self.shape != "rectangle":
            return self.width
        return min(self.width, self.length, key=lambda side: side.number)


@dataclass(frozen=True)
class Resultant:
    """`across` and `along` are the eccentricities over the width and the length. What is zero is None.

    A load that `lifts` has no eccentricity. `parts` are the forces whose sum is `vertical`, if they are known.
    """

    vertical: Value
    horizontal: Value | None
    across: Value | None
    along: Value | None
    parts: tuple[Value, ...] = ()

    @property
    def lifts(self) -> bool:
        return self.vertical.number <= 0

    @property
    def eccentric(self) -> bool:
        return bool(self.across or self.along)


@dataclass(frozen=True)
class Loaded:
    """What 第2 (1) needs to know of the base and its load. A strip has no long side; nor has a circle."""

    short_side: Value
    long_side: Value | None
    circular: bool
    inclination: Value


@dataclass(frozen=True)
class OwnWeight:
    """The weight of a footing and its backfill, and the height above the base at which the column's loads act."""

    weight: Value
    lever: Value


def term_of(case: Case) -> Term:
    return "short" if case == "least" else case


def area_of(plan: Plan) -> Expr:
    return PI * plan.width**2 / 4 if plan.shape == "circle" else plan.width * plan.length


def resultant(sheet: Sheet, load: Load | None, own: OwnWeight | None = None) -> Resultant | None:
    """None where there is no load, or it is given as a pressure. Without `own`, the load includes that weight."""
    if load is None or load.vertical is None:
        return None
    parts: tuple[Value, ...]
    if own:
        parts = sheet.read(_COLUMN_LOAD, load, "vertical"), own.weight
    else:
        sheet.given(VERTICAL.variant(name="鉛直荷重（基礎と埋戻し土の重量を含む）"), load.vertical, "入力値")
        parts = (sheet.value(VERTICAL, load.vertical, exact=True),)
    horizontal = sheet.read(HORIZONTAL, load, "horizontal")
    moment = sheet.read(MOMENT, load, "moment")
    moment_length = sheet.read(MOMENT_LENGTH, load, "moment_length") if load.moment_length else None
    vertical = sheet.derive(VERTICAL, total(parts), STATICS) if own else parts[0]
    if own and horizontal.number and own.lever.number:
        moment, moment_length = _at_base(sheet, magnitude(horizontal) * own.lever, moment, moment_length)

    def eccentricity(symbol: Symbol, moment: Value | None) -> Value | None:
        if not (moment and moment.number and vertical.number > 0):
            return None
        return sheet.derive(symbol, magnitude(moment) / vertical, STATICS)

    return Resultant(
        vertical=vertical,
        horizontal=horizontal if horizontal.number else None,
        across=eccentricity(ECCENTRICITY, moment),
        along=eccentricity(ECCENTRICITY_LENGTH, moment_length),
        parts=parts,
    )


def _at_base(sheet: Sheet, added: Expr, across: Value, along: Value | None) -> tuple[Value, Value | None]:
    """A horizontal load has no direction of its own. It takes that of the greater moment, and adds to it."""
    note = "水平荷重は、大きい方のモーメントを増す向きに働くものとする。"
    if along and abs(along.number) > abs(across.number):
        symbol = MOMENT_LENGTH.variant("M′_l", "底面での長さ方向のモーメント")
        return across, sheet.derive(symbol, magnitude(along) + added, STATICS, note=note)
    symbol = MOMENT.variant("M′_b", "底面での幅方向のモーメント")
    return sheet.derive(symbol, magnitude(across) + added, STATICS, note=note), along


def loaded(sheet: Sheet, plan: Plan, force: Resultant | None, inclination: Value) -> Loaded:
    """`inclination` is the designer's least angle. Without a `force`, the load is central."""
    if force and force.horizontal:
        angle = atan(magnitude(force.horizontal) / force.vertical)
        steeper = greatest(inclination, angle) if inclination.number else angle
        inclination = sheet.derive(foundations.theta, steeper, STATICS)
    across, along = (force.across, force.along) if force else (None, None)
    clause = practice.EFFECTIVE_BASE if across or along else GEOMETRY
    width = practice.effective_side(plan.width, across)
    if plan.shape == "rectangle":
        length = practice.effective_side(plan.length, along)
        short = sheet.derive(foundations.B, least(width, length), clause)
        long = sheet.derive(foundations.L, greatest(width, length), clause)
        return Loaded(short, long, circular=False, inclination=inclination)
    short = sheet.derive(foundations.B, width, clause)
    if plan.shape == "circle" and across:
        note = "有効な荷重面はレンズ形になるので、その短径と長径を用いる。"
        long = sheet.derive(foundations.L, sqrt(plan.width**2 - 4 * across**2), clause, note=note)
        return Loaded(short, long, circular=False, inclination=inclination)
    return Loaded(short, None, circular=plan.shape == "circle", inclination=inclination)
