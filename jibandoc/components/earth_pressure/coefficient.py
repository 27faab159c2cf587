"""Earth pressure from a coefficient: Coulomb's or 物部・岡部's, that of 別表第二, and the passive one."""

import math
from dataclasses import dataclass
from itertools import pairwise

from ...calc import Clause, Formula, Sheet, Value
from ...calc.rounding import denoised_length
from ...standards import fill_order, wall_guide
from ...standards.wall_guide import SurchargeHeight
from .model import Backfill, OutOfRange, Plane, Soil, TabulatedSoil, Thrust
from .plane import WATER_UNIT_WEIGHT, MeasuredPlane, acting_at, inclination, measure, seismic_angle, wall_friction

_USE_WEDGE = "試行くさび法による。"
_NOISE = 1e-9


def by_table(
    sheet: Sheet, soil: TabulatedSoil, backfill: Backfill, plane: Plane, *, surcharge_height: SurchargeHeight
) -> list[Thrust]:
    """Horizontal, and static only. Raises OutOfRange."""
    measured = measure(sheet, plane, backfill.ground)
    _require_table_conditions(backfill)
    surcharge = sheet.apply(wall_guide.NET_SURCHARGE, backfill.surcharge)
    pressure = _Pressure(sheet, measured, soil.coefficient, fill_order.FILL_TABLE, inclination=None)
    return [
        pressure.of_soil(soil.unit_weight),
        pressure.of_surcharge(wall_guide.SURCHARGE_THRUST, surcharge_height, surcharge),
        *pressure.buoyant_relief(backfill.water_level),
    ]


def by_coulomb(
    sheet: Sheet, soil: Soil, backfill: Backfill, plane: Plane, *, kh: Value | None, surcharge_height: SurchargeHeight
) -> list[Thrust]:
    """With a seismic coefficient, by 物部・岡部. Raises OutOfRange."""
    measured = measure(sheet, plane, backfill.ground)
    theta = seismic_angle(sheet, kh)
    formula = wall_guide.MONONOBE_OKABE if theta else wall_guide.COULOMB
    phi, lean = soil.friction_angle, measured.lean
    slope = Value(wall_guide.beta, backfill.ground.slope, exact=True)
    tilt = theta.number if theta else 0

    _require_uniformity(soil, backfill)
    if slope.number + tilt > phi.number:
        excess = "地表面の勾配と地震合成角の和" if theta else "地表面の勾配"
        raise OutOfRange(f"{excess}が内部摩擦角を超える。斜面を有限の折れ線として与え、{_USE_WEDGE}", formula.clause)
    friction = wall_friction(sheet, plane, phi, slope, theta)
    if lean.number + friction.number + tilt >= 90 or phi.number - lean.number - tilt >= 90:
        raise OutOfRange("作用面の傾きが大きく、土圧の公式が成り立たない。形状を見直す。", formula.clause)

    angles = [phi, lean, slope, friction]
    if theta:
        angles.append(theta)
    coefficient = sheet.apply(formula, *angles)
    pressure = _Pressure(sheet, measured, coefficient, formula.clause, inclination(sheet, lean, friction))
    thrusts = [pressure.of_soil(soil.unit_weight)]
    if backfill.surcharge.number:
        inclined = lean.number and slope.number
        surcharged = wall_guide.SURCHARGE_THRUST_INCLINED if inclined else wall_guide.SURCHARGE_THRUST
        thrusts.append(pressure.of_surcharge(surcharged, surcharge_height, backfill.surcharge, lean, slope))
    # The relief is exact only under level ground at rest. Elsewhere it is left out, which is safe.
    if not theta and not slope.number:
        thrusts += pressure.buoyant_relief(backfill.water_level)
    return thrusts


def passive_thrust(sheet: Sheet, *, depth: Value, unit_weight: Value, friction_angle: Value) -> Value:
    """Of level ground against a smooth, plumb face. `depth` is a value of `wall_guide.HP`."""
    angle = sheet.apply(wall_guide.PASSIVE_ANGLE, friction_angle)
    zeros = [Value(symbol, 0) for symbol in (wall_guide.alpha, wall_guide.beta, wall_guide.delta)]
    coefficient = sheet.apply(wall_guide.PASSIVE, angle, *zeros, note="鉛直な面に水平に作用する。")
    return sheet.apply(wall_guide.PASSIVE_THRUST, coefficient, unit_weight, depth)


def _require_table_conditions(backfill: Backfill) -> None:
    points = backfill.ground.points
    slopes = [math.degrees(math.atan2(far.y - near.y, far.x - near.x)) for near, far in pairwise(points)]
    too_steep = any(slope > wall_guide.MOST_HEAP_SLOPE + _NOISE for slope in slopes)
    too_high = backfill.ground.slope or points[-1].y - points[0].y > wall_guide.MOST_HEAP_HEIGHT + _NOISE
    if too_steep or too_high:
        limits = f"勾配 {wall_guide.MOST_HEAP_SLOPE:g}° 以下、高さ {wall_guide.MOST_HEAP_HEIGHT:g} m 以下"
        raise OutOfRange(f"別表第二の土圧係数は、余盛が{limits}の場合に限る。{_USE_WEDGE}", wall_guide.CONSTANTS)
    if not backfill.evenly_loaded:
        raise OutOfRange(f"別表第二の土圧係数は、一様でない積載荷重には使えない。{_USE_WEDGE}", wall_guide.CONSTANTS)


def _require_uniformity(soil: Soil, backfill: Backfill) -> None:
    crest, *corners = backfill.ground.points
    broken = any(corner.y != crest.y for corner in corners)
    if broken or not backfill.evenly_loaded or soil.cohesion.number:
        reason = f"土圧の公式は、地表面と積載荷重が一様で粘着力のない場合に限る。{_USE_WEDGE}"
        raise OutOfRange(reason, wall_guide.ACTIVE)


@dataclass(frozen=True)
class _Pressure:
    """Prints the thrusts that follow from one coefficient, under that coefficient's clause."""

    sheet: Sheet
    measured: MeasuredPlane
    coefficient: Value
    clause: Clause
    inclination: Value | None

    def of_soil(self, unit_weight: Value) -> Thrust:
        return self._thrust(wall_guide.SOIL_THRUST.citing(self.clause), wall_guide.AT_A_THIRD, unit_weight)

    def of_surcharge(self, formula: Formula, height: SurchargeHeight, *operands: Value) -> Thrust:
        return self._thrust(formula.citing(self.clause), wall_guide.SURCHARGE_HEIGHTS[height], *operands)

    def buoyant_relief(self, water_level: float) -> list[Thrust]:
        depth = Value(wall_guide.hw, denoised_length(water_level - self.measured.plane.foot.y), exact=True)
        if depth.number <= 0:
            return []
        return [self._thrust(wall_guide.BUOYANT_RELIEF, wall_guide.RELIEF_HEIGHT, WATER_UNIT_WEIGHT, depth)]

    def _thrust(self, formula: Formula, height_formula: Formula, *operands: Value) -> Thrust:
        operands = (self.coefficient, self.measured.height, *operands)
        rise = self.sheet.compute(height_formula, *operands)
        force = self.sheet.apply(formula, *operands, note=acting_at(rise))
        return Thrust(force.symbol.name, force, self.measured.point_at(rise), self.inclination)
