"""The base of a footing under one load: its resultant, and the effective size that the load leaves."""

from dataclasses import dataclass
from typing import Literal

from ...calc import GEOMETRY, STATICS, Sheet, Symbol, Value, atan, greatest, least, magnitude, sqrt
from ...standards import foundations, practice
from .model import Load

Shape = Literal["rectangle", "circle", "strip"]

WIDTH, LENGTH, AREA = practice.width, practice.length, practice.area
DIAMETER = Symbol("D", "基礎の直径", "m")
VERTICAL = Symbol("V", "鉛直荷重", "kN", 1)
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
    """`across` and `along` are the eccentricities over the width and the length. What is zero is None."""

    vertical: Value
    horizontal: Value | None
    across: Value | None
    along: Value | None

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


def resultant(sheet: Sheet, load: Load | None) -> Resultant | None:
    """None where there is no load, or it is given as a pressure."""
    if load is None or load.vertical is None:
        return None
    sheet.given(VERTICAL.variant(name="鉛直荷重（基礎と埋戻し土の重量を含む）"), load.vertical, "入力値")
    vertical = sheet.value(VERTICAL, load.vertical, exact=True)
    horizontal = sheet.read(HORIZONTAL, load, "horizontal")
    moment = sheet.read(MOMENT, load, "moment")
    moment_length = sheet.read(MOMENT_LENGTH, load, "moment_length") if load.moment_length else None

    def eccentricity(symbol: Symbol, moment: Value | None) -> Value | None:
        return sheet.derive(symbol, magnitude(moment) / vertical, STATICS) if moment and moment.number else None

    return Resultant(
        vertical=vertical,
        horizontal=horizontal if horizontal.number else None,
        across=eccentricity(ECCENTRICITY, moment),
        along=eccentricity(ECCENTRICITY_LENGTH, moment_length),
    )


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
