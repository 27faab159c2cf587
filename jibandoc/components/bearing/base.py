"""The base of a footing under one load: eccentricity, effective size and contact pressure."""

from dataclasses import dataclass

from ...calc import (
    GEOMETRY,
    PI,
    STATICS,
    Clause,
    Const,
    Sheet,
    Symbol,
    Value,
    acos,
    atan,
    decide,
    greatest,
    least,
    sqrt,
)
from ...calc.expr import magnitude
from ...standards import foundations as f
from ...standards.practice import EFFECTIVE_BASE
from .model import Load

WIDTH = Symbol("b", "基礎の幅", "m")
LENGTH = Symbol("l", "基礎の長さ", "m")
DIAMETER = Symbol("D", "基礎の直径", "m")
AREA = Symbol("A", "基礎の底面積", "m2", 3)
VERTICAL = Symbol("V", "鉛直荷重", "kN", 1)
HORIZONTAL = Symbol("H", "水平荷重", "kN", 1)
MOMENT = Symbol("M_b", "幅方向のモーメント", "kN*m", 1)
MOMENT_LENGTH = Symbol("M_l", "長さ方向のモーメント", "kN*m", 1)
ECCENTRICITY = Symbol("e_b", "幅方向の偏心距離", "m", 3)
ECCENTRICITY_LENGTH = Symbol("e_l", "長さ方向の偏心距離", "m", 3)
PRESSURE = Symbol("σ", "接地圧", "kN/m2", 1)


@dataclass(frozen=True)
class Plan:
    """A strip is taken over a length of one metre."""

    shape: str
    width: Value
    length: Value

    @property
    def short_side(self) -> Value:
        return min(self.width, self.length, key=lambda v: v.number) if self.shape == "rectangle" else self.width


@dataclass(frozen=True)
class Resultant:
    """Eccentricities are None where there is no moment."""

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


def resultant(sheet: Sheet, load: Load, vertical: float) -> Resultant:
    v = sheet.given(VERTICAL.variant(name="鉛直荷重（基礎と埋戻し土の重量を含む）"), vertical, "入力値")
    v = Value(sheet.shown(VERTICAL), v.number, exact=True)
    h = sheet.read(HORIZONTAL, load, "horizontal")
    moments = [sheet.read(MOMENT, load, "moment")]
    moments.append(sheet.read(MOMENT_LENGTH, load, "moment_length") if load.moment_length else Value(MOMENT_LENGTH, 0))
    across, along = (
        sheet.derive(symbol, magnitude(moment) / v, STATICS) if moment.number else None
        for symbol, moment in zip((ECCENTRICITY, ECCENTRICITY_LENGTH), moments, strict=True)
    )
    return Resultant(v, h if h.number else None, across, along)


def within_base(sheet: Sheet, plan: Plan, force: Resultant, label: str) -> bool:
    """A resultant on or outside the edge is an NG of its own: no pressure can balance it."""
    for eccentricity, side in ((force.across, plan.width), (force.along, plan.length)):
        if eccentricity and not decide(eccentricity < side / 2):
            sheet.flag("ng", label, f"合力の作用点が基礎底面の外にある（{eccentricity}、{side}）。", STATICS)
            return False
    return True


def loaded(sheet: Sheet, plan: Plan, force: Resultant | None, inclination: Value) -> Loaded:
    if force and force.horizontal:
        angle = atan(magnitude(force.horizontal) / force.vertical)
        inclination = sheet.derive(f.theta, greatest(inclination, angle) if inclination.number else angle, STATICS)
    across, along = (force.across, force.along) if force else (None, None)
    clause = EFFECTIVE_BASE if across or along else GEOMETRY
    width = plan.width - 2 * across if across else plan.width
    if plan.shape == "rectangle":
        length = plan.length - 2 * along if along else plan.length
        short, long = (
            sheet.derive(f.B, least(width, length), clause),
            sheet.derive(f.L, greatest(width, length), clause),
        )
        return Loaded(short, long, False, inclination)
    short = sheet.derive(f.B, width, clause)
    if plan.shape == "circle" and across:
        note = "有効な荷重面はレンズ形になるので、その短径と長径を用いる。"
        return Loaded(
            short, sheet.derive(f.L, sqrt(plan.width**2 - 4 * across**2), clause, note=note), False, inclination
        )
    return Loaded(short, None, plan.shape == "circle", inclination)


def contact_pressure(sheet: Sheet, plan: Plan, force: Resultant, effective: bool) -> Value | None:
    """None where the base lifts in a way that the linear formulas do not cover."""
    v, b, length, across, along = force.vertical, plan.width, plan.length, force.across, force.along
    if effective and force.eccentric:
        return sheet.derive(PRESSURE, v / _effective_area(sheet, plan, force), EFFECTIVE_BASE)
    area = sheet.derive(AREA, PI * b**2 / 4 if plan.shape == "circle" else b * length, GEOMETRY)
    if not force.eccentric:
        return sheet.derive(PRESSURE, v / area, STATICS)
    peak = PRESSURE.variant("σ_max", "最大接地圧")
    if across and along:
        share = sheet.derive(
            Symbol("k", "核に対する偏心の割合", digits=3), 6 * across / b + 6 * along / length, STATICS
        )
        inside = decide(share <= 1)
        return sheet.derive(peak, v / area * (1 + share), STATICS, inside) if inside else None
    e, side, other = (across, b, length) if across else (along, length, b)
    assert e is not None
    kern = 8 if plan.shape == "circle" else 6
    inside = decide(e <= side / kern)
    if inside:
        return sheet.derive(peak, v / area * (1 + kern * e / side), STATICS, inside)
    if plan.shape == "circle":
        return None
    return sheet.derive(peak, 2 * v / (3 * other * (side / 2 - e)), STATICS, inside, "三角形分布とする。")


def _effective_area(sheet: Sheet, plan: Plan, force: Resultant) -> Value:
    symbol, b, e = AREA.variant("A′", "有効底面積"), plan.width, force.across
    if plan.shape == "circle" and e:
        lens = b**2 / 2 * acos(2 * e / b) * (PI / Const(180, "deg")) - e * sqrt(b**2 - 4 * e**2)
        return sheet.derive(symbol, lens, EFFECTIVE_BASE)
    length = plan.length - 2 * force.along if force.along else plan.length
    return sheet.derive(symbol, (b - 2 * e if e else b) * length, EFFECTIVE_BASE)


def check_pressure(
    sheet: Sheet,
    term: f.Term,
    load: Load | None,
    plan: Plan | None,
    force: Resultant | None,
    allowable: Value,
    clause: Clause,
    effective: bool = False,
) -> Value | None:
    label = f"{f.TERMS[term]}の接地圧"
    if load is None:
        sheet.flag("unchecked", label, f"{f.TERMS[term]}の荷重の入力がない。", clause)
        return None
    pressure = (
        contact_pressure(sheet, plan, force, effective) if plan and force else sheet.read(PRESSURE, load, "pressure")
    )
    if pressure is None:
        reason = (
            "合力が核の外にあり、二方向の偏心や円形基礎の浮上りには直線分布の式を使えない。有効面積による方法がある。"
        )
        sheet.flag("out_of_scope", label, reason, STATICS)
        return None
    sheet.publish(f"pressure_{term}", pressure)
    sheet.check(label, pressure <= allowable, clause)
    return pressure
