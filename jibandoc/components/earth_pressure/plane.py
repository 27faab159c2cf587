"""What the methods share: the plane's height and lean, its friction, and where and how a thrust meets it."""

from dataclasses import dataclass

from ...calc import GEOMETRY, Sheet, Symbol, Text, Value, Working, atan
from ...calc.rounding import denoised_length
from ...mechanics.polygons import Point
from ...mechanics.wedge import Ground
from ...standards import practice, wall_guide
from .model import Plane

OFFSET = Symbol("Δx", "作用面の下端と上端の水平距離", "m", 3)
INCLINATION = Symbol("δ_P", "土圧が水平となす角（下向きが正）", "deg")

WATER_UNIT_WEIGHT = Value(practice.gamma_w, practice.WATER_UNIT_WEIGHT)


@dataclass(frozen=True)
class MeasuredPlane:
    plane: Plane
    height: Value
    lean: Value

    def point_at(self, rise: Value) -> Point:
        foot = self.plane.foot
        return Point(foot.x + (self.plane.top - foot.x) * rise.number / self.height.number, foot.y + rise.number)


def measure(sheet: Sheet, plane: Plane, ground: Ground) -> MeasuredPlane:
    height = sheet.given(
        wall_guide.H,
        denoised_length(ground.level(plane.top) - plane.foot.y),
        "仮想背面" if plane.virtual else "躯体の背面",
        exact=False,
    )
    offset = Value(OFFSET, plane.foot.x - plane.top)
    if not denoised_length(offset.number):
        return MeasuredPlane(plane, height, Value(wall_guide.alpha, 0))
    return MeasuredPlane(plane, height, sheet.derive(wall_guide.alpha, atan(offset / height), GEOMETRY))


def seismic_angle(sheet: Sheet, kh: Value | None) -> Value | None:
    return sheet.apply(wall_guide.SEISMIC_ANGLE, kh) if kh else None


def wall_friction(sheet: Sheet, plane: Plane, friction_angle: Value, slope: Value, theta: Value | None) -> Value:
    """`theta` is the seismic angle, if the ground shakes."""
    if plane.virtual:
        return _friction_within_soil(sheet, friction_angle, slope, theta)
    if theta:
        return sheet.apply(wall_guide.ON_CONCRETE_REDUCED, friction_angle, note="土とコンクリート（地震時）。")
    if plane.drainage_mat:
        return sheet.apply(wall_guide.ON_CONCRETE_REDUCED, friction_angle, note="土とコンクリート（透水マットあり）。")
    return sheet.apply(wall_guide.ON_CONCRETE, friction_angle, note="土とコンクリート。")


def _friction_within_soil(sheet: Sheet, friction_angle: Value, slope: Value, theta: Value | None) -> Value:
    if not theta:
        return sheet.apply(wall_guide.ON_SOIL, friction_angle, slope, note="土と土。")
    angles = [friction_angle, slope, theta]
    formula, branch = wall_guide.ON_SOIL_SEISMIC.choose(angles, sheet.constants)
    if formula is wall_guide.BY_AUXILIARY:
        angles.append(sheet.apply(wall_guide.AUXILIARY, *angles))
    return sheet.apply(formula, *angles, when=branch, note="土と土（地震時）。")


def inclination(sheet: Sheet, lean: Value, friction: Value) -> Value:
    return sheet.derive(INCLINATION, lean + friction, GEOMETRY)


def acting_at(rise: Value) -> Text:
    """The note to a thrust that says where it acts."""
    working = Working(rise)
    return "高さ ", rise, "（", working.line.expr, " = ", working, "）に作用する。"
