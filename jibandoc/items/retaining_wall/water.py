"""Still water: its pressure behind and in front, and its uplift."""

from ...calc import STATICS, Sheet, Symbol, Value, ratio
from ...calc.rounding import denoised_length
from ...components.earth_pressure import Plane
from ...mechanics.polygons import Point
from ...standards import practice
from .forces import HORIZONTAL, VERTICAL, Force
from .model import Water
from .pressure import Pressure
from .section import Section

DEPTH = Symbol("h_w", "水位の高さ", "m", 3)
PUSH = Symbol("P_w", "水圧", "kN/m")
BATTER = Symbol("n_b", "作用面の勾配", digits=3)
UPLIFT = Symbol("U", "浮力", "kN/m")
UPLIFT_PRESSURE = Symbol("u", "底面の水圧", "kN/m2", 1)

_UNIT_WEIGHT = Value(practice.gamma_w, practice.WATER_UNIT_WEIGHT)


def _hydrostatic(sheet: Sheet, side: str, metres: float) -> tuple[Value, float]:
    """The force of water of this depth, and its height above the bottom."""
    depth = Value(DEPTH.variant(name=f"{side}の水深"), metres, exact=True)
    push = sheet.derive(PUSH.variant(name=f"{side}の水圧"), ratio(1, 2) * _UNIT_WEIGHT * depth**2, STATICS)
    return push, metres / 3


def behind(sheet: Sheet, section: Section, plane: Plane) -> list[Force]:
    """Square to the plane, so with a vertical part where that leans."""
    water, foot = section.wall.water, plane.foot
    if not water or water.behind <= foot.y:
        return []
    push, rise = _hydrostatic(sheet, "背面", denoised_length(water.behind - foot.y))
    batter = Value(BATTER, denoised_length(foot.x - plane.top) / (section.ground.level(plane.top) - foot.y))
    at = Point(foot.x - batter.number * rise, foot.y + rise)
    down = sheet.tally(VERTICAL, push * batter) if batter.number else None
    return [Force("背面の水圧", "water", at, down, Value(HORIZONTAL, push.number))]


def in_front(sheet: Sheet, water: Water) -> list[Force]:
    if not water.front:
        return []
    push, rise = _hydrostatic(sheet, "前面", water.front)
    return [Force("前面の水圧", "water", Point(0, rise), forward=Value(HORIZONTAL, -push.number))]


def under_base(sheet: Sheet, water: Water, width: Value) -> Pressure:
    """Linear, from the level in front to that behind."""
    front_level = Value(DEPTH.variant("h_w1", "前面の水位"), water.front, exact=True)
    back_level = Value(DEPTH.variant("h_w2", "背面の水位"), water.behind, exact=True)
    at_toe = sheet.derive(UPLIFT_PRESSURE.variant("u_1", "つま先の底面の水圧"), _UNIT_WEIGHT * front_level, STATICS)
    at_heel = sheet.derive(UPLIFT_PRESSURE.variant("u_2", "かかとの底面の水圧"), _UNIT_WEIGHT * back_level, STATICS)
    at_cut = UPLIFT_PRESSURE.variant("u_s", "断面の位置の底面の水圧")
    return Pressure(start=0, length=width, at_start=at_toe, at_end=at_heel, at_cut=at_cut)


def uplift(sheet: Sheet, pressure: Pressure) -> Force:
    resultant = sheet.derive(UPLIFT, pressure.resultant, STATICS)
    return Force("浮力", "water", pressure.centre, Value(VERTICAL, -resultant.number))
