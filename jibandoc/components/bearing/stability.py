"""Whether a base stays down and upright: uplift and overturning."""

from dataclasses import replace

from ...calc import (
    DEFAULT,
    DESIGNER,
    PI,
    STATICS,
    Const,
    Criterion,
    Expr,
    Sheet,
    Symbol,
    Value,
    magnitude,
    refusal,
    sqrt,
    total,
)
from ...standards import footings, practice
from .base import CASES, VERTICAL, Case, Plan, Resultant, area_of, term_of

UPLIFT = Criterion("uplift", "uplift")
OVERTURNING = Criterion("overturning", "overturning")

_BUOYANCY = Symbol("U", "浮力", "kN", 1)
_LIFTING = Symbol("P_u", "持ち上げる力", "kN", 1)
_HOLDING = Symbol("P_a", "許容される持ち上げる力", "kN", 1)
_HOLDING_PRESSURE = Symbol("u_a", "許容される底面の水圧", "kN/m2", 1)
_NET = VERTICAL.variant("V′", "浮力を差し引いた鉛直荷重")
_COMBINED = Symbol("e", "幅方向に換算した偏心距離", "m", 3)
_ALLOWED = Symbol("e_a", "許容偏心距離", "m", 3)
_DIVISOR = Symbol("n", "偏心距離の制限の分母", digits=0)


def stated(sheet: Sheet, symbol: Symbol, constant: Const) -> Value:
    """Print a named constant as a condition, with the designer's override."""
    origin = str(DESIGNER) if constant.key in sheet.constants else DEFAULT
    number = sheet.constant(constant).number
    if not number:
        raise refusal(f"{constant.name}が 0 です。", "正の値にしてください。", f"constants.{constant.key}")
    return sheet.given(symbol.variant(name=constant.name), number, origin)


def pore_pressure(sheet: Sheet, depth: Value, water: Value | None) -> Value | None:
    """The water's pressure on a base that lies below its level."""
    if water is None or water.number >= depth.number:
        return None
    weight = sheet.value(practice.gamma_w, practice.WATER_UNIT_WEIGHT)
    return sheet.apply(footings.PORE_PRESSURE, weight, {practice.base_depth: depth, practice.water_depth: water})


def check_uplift(
    sheet: Sheet, case: Case, plan: Plan, force: Resultant, water: Value | None, *, pushed: bool = False
) -> Resultant:
    """Prints nothing unless something pulls or `water` presses on the base.

    Returns the load net of buoyancy, if it is eccentric or `pushed` sideways.
    """
    parts = force.parts or (force.vertical,)
    lifting = [magnitude(part) for part in parts if part.number <= 0]
    holding = [part for part in parts if part.number > 0]
    if not (lifting or water):
        return force
    sheet.heading("浮上り", 2)
    buoyancy = sheet.derive(_BUOYANCY, water * area_of(plan), STATICS) if water else None
    demand = sheet.derive(_LIFTING, total([*lifting, buoyancy] if buoyancy else lifting), STATICS)
    if holding:
        safety = stated(sheet, footings.safety, footings.UPLIFT_SAFETY[term_of(case)])
        capacity = sheet.derive(_HOLDING, total(holding) / safety, footings.UPLIFT)
        sheet.check(UPLIFT.at(case), _uplift_label(case), demand <= capacity, footings.UPLIFT)
    else:
        reason = f"基礎の重量を含む鉛直荷重が下向きでなく（{force.vertical}）、押さえる重量がない。"
        sheet.flag(UPLIFT.at(case), "ng", _uplift_label(case), reason, footings.UPLIFT)
    if buoyancy and (pushed or force.horizontal or force.eccentric):
        return _net_of(sheet, force, buoyancy)
    return force


def check_flotation(sheet: Sheet, case: Case, pressure: Value, water: Value) -> None:
    """Uplift, for a load that is known only as a pressure."""
    sheet.heading("浮上り", 2)
    safety = stated(sheet, footings.safety, footings.UPLIFT_SAFETY[term_of(case)])
    capacity = sheet.derive(_HOLDING_PRESSURE, pressure / safety, footings.UPLIFT)
    sheet.check(UPLIFT.at(case), _uplift_label(case), water <= capacity, footings.UPLIFT)


def _uplift_label(case: Case) -> str:
    return f"{CASES[case]}の浮上り"


def _net_of(sheet: Sheet, force: Resultant, buoyancy: Value) -> Resultant:
    net = sheet.derive(_NET, force.vertical - buoyancy, STATICS)

    def moved(eccentricity: Value | None) -> Value | None:
        if eccentricity is None or net.number <= 0:
            return None
        old = eccentricity.symbol
        symbol = old.variant(old.notation.replace("_", "′_"), f"浮力を差し引いた{old.name}")
        return sheet.derive(symbol, eccentricity * force.vertical / net, STATICS)

    return replace(force, vertical=net, across=moved(force.across), along=moved(force.along), parts=())


def check_overturning(sheet: Sheet, case: Case, plan: Plan, force: Resultant) -> None:
    """For a load with a moment, net of buoyancy. Two eccentricities must lie within the ellipse of their limits."""
    criterion, label = OVERTURNING.at(case), f"{CASES[case]}の転倒"
    sheet.heading("転倒", 2)
    if force.lifts:
        sheet.flag(criterion, "ng", label, "基礎が浮き上がり、モーメントに抵抗できない。", STATICS)
        return
    divisor = stated(sheet, _DIVISOR, footings.ECCENTRICITY_DIVISOR[term_of(case)])
    side: Expr = plan.width if force.across else plan.length
    eccentricity, note = force.across or force.along, ""
    if force.across and force.along:
        combined = sqrt(force.across**2 + (force.along * plan.width / plan.length) ** 2)
        eccentricity = sheet.derive(_COMBINED, combined, footings.OVERTURNING)
    if plan.shape == "circle":
        side, note = sqrt(PI) / 2 * plan.width, "円形は、面積の等しい正方形の辺による。"
    assert eccentricity is not None
    allowed = sheet.derive(_ALLOWED, side / divisor, footings.OVERTURNING, note=note)
    sheet.check(criterion, label, eccentricity <= allowed, footings.OVERTURNING)
