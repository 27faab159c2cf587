"""Earth pressure on a plane: by trial wedge, by Coulomb and 物部・岡部, or by 別表第二."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from itertools import pairwise

from ...calc import (
    GEOMETRY,
    STATICS,
    Clause,
    Expr,
    Sheet,
    Symbol,
    Table,
    Text,
    Value,
    atan,
    cos,
    decide,
    fixed,
    greatest,
    least,
    ratio,
    sin,
    tan,
)
from ...mechanics.polygons import Point
from ...mechanics.wedge import Trial, Wedge
from ...standards import fill_order, practice
from ...standards import wall_guide as g
from . import figures
from .forces import Force
from .section import Plane, Section

OFFSET = Symbol("Δx", "作用面の下端と上端の水平距離", "m", 3)
AREA = Symbol("A", "土くさびの面積", "m2", 3)
SUBMERGED = Symbol("A_w", "土くさびのうち水位以下の面積", "m2", 3)
LOAD = Symbol("W_q", "土くさびの上の積載荷重", "kN/m")
REACTION = Symbol("R", "すべり面の反力", "kN/m")
CLOSURE = Symbol("ΣH", "水平力の総和（つり合いの確認）", "kN/m")
DEPTH = Symbol("h_w", "背面の水深", "m", 3)

_USE_WEDGE = "試行くさび法（trial_wedge）による。"


class OutOfRange(Exception):
    def __init__(self, reason: str, clause: Clause) -> None:
        super().__init__(reason)
        self.clause = clause


@dataclass(frozen=True)
class Soil:
    """The backfill's printed values. Under 別表第二 it has a coefficient instead of an angle."""

    weight: Value
    angle: Value
    cohesion: Value
    surcharge: Value
    coefficient: Value | None = None


def thrust(sheet: Sheet, section: Section, soil: Soil, plane: Plane, kh: float, drawn: str = "") -> list[Force]:
    """`drawn` is the caption for a wedge's figure and table, if they are wanted."""
    height = sheet.given(
        g.H,
        round(section.ground.level(plane.top) - plane.foot[1], 9),
        "仮想背面" if plane.virtual else "躯体の背面",
        False,
    )
    offset = Value(OFFSET, plane.foot[0] - plane.top)
    lean = sheet.derive(g.alpha, atan(offset / height), GEOMETRY) if abs(offset.number) > 1e-9 else Value(g.alpha, 0)
    if soil.coefficient:
        _require_table_conditions(section)
        surcharge = sheet.derive(
            g.q.variant("q′", "係数に含まれる分を除いた積載荷重"),
            greatest(soil.surcharge - g.BUILT_IN_SURCHARGE, 0),
            g.CONSTANTS,
        )
        parts = _by_coefficient(
            sheet, section, soil, plane, soil.coefficient, height, surcharge, fill_order.FILL_TABLE, True
        )
        return [Force(label, plane.foot[0], plane.foot[1] + rise, 0, force.number) for label, force, rise in parts]
    tilt = sheet.apply(g.SEISMIC_ANGLE, Value(g.kh, kh, True)) if kh else None
    if section.wall.earth_pressure == "coulomb":
        parts, friction = _by_formula(sheet, section, soil, plane, height, lean, tilt)
    else:
        parts, friction = _by_wedge(sheet, section, soil, plane, height, lean, tilt, drawn)
    direction = math.radians(lean.number + friction.number)
    sheet.note("土圧は水平から ", lean.symbol + g.delta, f" = {fixed(math.degrees(direction), 2)}° 傾いて作用する。")
    forces = []
    for label, force, rise in parts:
        down = force.number * math.sin(direction)
        counted = down if section.wall.rules.thrust_vertical or direction < 0 else 0.0
        x = plane.foot[0] - offset.number * rise / height.number
        forces.append(Force(label, x, plane.foot[1] + rise, counted, force.number * math.cos(direction)))
    return forces


Parts = list[tuple[str, Value, float]]  # each with its height above the plane's foot


def _require_table_conditions(section: Section) -> None:
    wall, points = section.wall, section.ground.points
    steepest = max((math.degrees(math.atan2(b[1] - a[1], b[0] - a[0])) for a, b in pairwise(points)), default=0)
    if wall.slope or steepest > g.MOST_HEAP_SLOPE + 1e-9 or points[-1][1] - wall.height > g.MOST_HEAP_HEIGHT + 1e-9:
        limits = f"勾配 {g.MOST_HEAP_SLOPE:g}° 以下、高さ {g.MOST_HEAP_HEIGHT:g} m 以下"
        raise OutOfRange(f"別表第二の土圧係数は、余盛が{limits}の場合に限る。{_USE_WEDGE}", g.CONSTANTS)
    if wall.strip_loads or wall.surcharge_from:
        raise OutOfRange(f"別表第二の土圧係数は、一様でない積載荷重には使えない。{_USE_WEDGE}", g.CONSTANTS)


def _by_coefficient(
    sheet: Sheet,
    section: Section,
    soil: Soil,
    plane: Plane,
    coefficient: Value,
    height: Value,
    surcharge: Expr | None,
    clause: Clause,
    buoyant: bool,
) -> Parts:
    wall, third = section.wall, height.number / 3
    own = sheet.derive(
        g.P.variant("P_1", "背面土による土圧"),
        ratio(1, 2) * coefficient * soil.weight * height**2,
        clause,
        note="高さ H/3 に作用する。",
    )
    parts = [("背面土による土圧", own, third)]
    if surcharge is not None:
        note = f"高さ {wall.rules.shown('surcharge_height')} に作用する。"
        loaded = sheet.derive(
            g.P.variant("P_2", "積載荷重による土圧"), coefficient * surcharge * height, clause, note=note
        )
        parts.append(("積載荷重による土圧", loaded, 1.5 * third if wall.rules.surcharge_height == "half" else third))
    if buoyant and wall.water and wall.water.behind > plane.foot[1]:
        depth = Value(DEPTH, round(wall.water.behind - plane.foot[1], 9), True)
        water = Value(practice.gamma_w, practice.WATER_UNIT_WEIGHT)
        relief = sheet.derive(
            g.P.variant("P_3", "浮力による土圧の減少"), -(ratio(1, 2) * coefficient * water * depth**2), STATICS
        )
        parts.append(("浮力による土圧の減少", relief, depth.number / 3))
    return parts


def _wall_friction(sheet: Sheet, section: Section, soil: Soil, plane: Plane, slope: Value, tilt: Value | None) -> Value:
    if not plane.virtual:
        mat = section.wall.drainage_mat and not tilt
        note = "土とコンクリート" + ("（透水マットあり）。" if mat else "（地震時）。" if tilt else "。")
        return sheet.apply(g.ON_CONCRETE_REDUCED if tilt or mat else g.ON_CONCRETE, soil.angle, note=note)
    if not tilt:
        return sheet.derive(g.delta, least(slope, soil.angle), g.FRICTION, note="土と土。")
    if steep := decide(soil.angle <= slope + tilt):
        return sheet.derive(g.delta, soil.angle, g.FRICTION, steep, "土と土（地震時）。")
    auxiliary = sheet.apply(g.AUXILIARY, slope, tilt, soil.angle)
    return sheet.apply(g.ON_SOIL_SEISMIC, slope, tilt, soil.angle, auxiliary, note="土と土（地震時）。")


def _by_formula(
    sheet: Sheet, section: Section, soil: Soil, plane: Plane, height: Value, lean: Value, tilt: Value | None
) -> tuple[Parts, Value]:
    wall, formula = section.wall, g.MONONOBE_OKABE if tilt else g.COULOMB
    shake = tilt.number if tilt else 0
    if any(corner.y for corner in wall.ground_line) or wall.strip_loads or wall.surcharge_from or soil.cohesion.number:
        raise OutOfRange(f"土圧の公式は、地表面と積載荷重が一様で粘着力のない場合に限る。{_USE_WEDGE}", g.ACTIVE)
    if wall.slope + shake > soil.angle.number:
        excess = "地表面の勾配と地震合成角の和" if tilt else "地表面の勾配"
        raise OutOfRange(f"{excess}が内部摩擦角を超える。斜面を有限の折れ線として与え、{_USE_WEDGE}", formula.clause)
    slope = Value(g.beta, wall.slope, True)
    friction = _wall_friction(sheet, section, soil, plane, slope, tilt)
    if lean.number + friction.number + shake >= 90 or soil.angle.number - lean.number - shake >= 90:
        raise OutOfRange("作用面の傾きが大きく、土圧の公式が成り立たない。形状を見直す。", formula.clause)
    coefficient = sheet.apply(formula, soil.angle, lean, slope, friction, *filter(None, [tilt]))
    surcharge: Expr | None = soil.surcharge if soil.surcharge.number else None
    if surcharge is not None and lean.number and slope.number:
        surcharge = surcharge * (cos(lean) * cos(slope) / cos(lean - slope))
    buoyant = not (tilt or wall.slope)
    return _by_coefficient(
        sheet, section, soil, plane, coefficient, height, surcharge, formula.clause, buoyant
    ), friction


def _virtual_slope(surface: Sequence[Point]) -> float:
    """β′ of 表9-5: towards the middle of the last stretch of ground over the wedge."""
    (x0, y0), (x1, y1), (x2, y2) = surface[0], surface[-2], surface[-1]
    return round(math.degrees(math.atan2((y1 + y2) / 2 - y0, (x1 + x2) / 2 - x0)), 6)


def _by_wedge(
    sheet: Sheet, section: Section, soil: Soil, plane: Plane, height: Value, lean: Value, tilt: Value | None, drawn: str
) -> tuple[Parts, Value]:
    wall, cohesive = section.wall, bool(soil.cohesion.number)
    formula = g.WEDGE[bool(tilt), cohesive]

    @cache
    def friction_at(slope: float) -> float:
        return _wall_friction(sheet.scratch(), section, soil, plane, Value(g.beta, slope), tilt).number

    wedge = Wedge(
        section.ground,
        plane.foot,
        plane.top,
        soil.weight.number,
        soil.angle.number,
        lambda surface: friction_at(_virtual_slope(surface) if plane.virtual else 0),
        soil.cohesion.number,
        sheet.apply(g.CRACK, soil.cohesion, soil.weight, soil.angle).number if cohesive else 0,
        math.tan(math.radians(tilt.number)) if tilt else 0,
        wall.water.behind if wall.water else 0,
        0 if tilt else practice.WATER_UNIT_WEIGHT,
    )
    if (found := wedge.search()) is None:
        reason = "すべり面を寝かせるほど土圧が増え、最大値が定まらない。斜面を有限の折れ線として与える。"
        raise OutOfRange(reason, formula.clause)
    curve, peaks = found
    if not peaks:
        raise OutOfRange("背面土が自立し、土圧が正にならない。粘着力を見込まずに計算する。", formula.clause)
    best = peaks[0]
    if drawn:
        sheet.add(figures.wedge(section, plane, curve, peaks, drawn))
        _tabulate(sheet, wedge, curve, peaks, formula.clause)
    angle = sheet.given(g.omega, best.angle, "土圧が最大となる角", exact=False)
    corners = "、".join(
        f"({fixed(x, 2)}, {fixed(y, 2)})" for x, y in dict.fromkeys([plane.foot, *best.surface, best.end])
    )
    weight = soil.weight * sheet.given(AREA, best.area, f"頂点 {corners}", exact=False)
    if best.submerged:
        weight -= Value(practice.gamma_w, practice.WATER_UNIT_WEIGHT) * sheet.given(
            SUBMERGED, best.submerged, "形状から", False
        )
    if best.load:
        weight += sheet.given(LOAD, best.load, f"幅 {fixed(best.end[0] - plane.top, 3)} m の範囲", exact=False)
    length = sheet.given(g.slip, best.length, "形状から", exact=False) if cohesive else Value(g.slip, best.length)
    slope = Value(g.beta.variant("β′", "仮想法面の傾斜角"), _virtual_slope(best.surface))
    if plane.virtual:
        sheet.fact(slope.symbol.name, slope, "表9-5 による", g.FRICTION)
    friction = _wall_friction(sheet, section, soil, plane, slope, tilt)
    whole = sheet.derive(g.W, weight, STATICS)
    operands = whole, angle, soil.angle, lean, friction, soil.cohesion, length, *filter(None, [tilt])
    share = wall.rules.wedge_height
    force = sheet.apply(formula, *operands, note=f"高さ {'H/3' if share == 1 / 3 else f'{share:g}H'} に作用する。")
    if drawn:
        _close(sheet, force, whole, angle, lean + friction, soil, length, tilt)
    return [("土圧", force, share * height.number)], friction


def _tabulate(sheet: Sheet, wedge: Wedge, curve: list[Trial], peaks: list[Trial], clause: Clause) -> None:
    near = [trial for trial in curve if trial.angle % 5 == 0 and 0.01 < abs(trial.angle - peaks[0].angle) <= 12]
    rows: list[list[Text]] = []
    for trial in sorted([*near, *peaks[:3]], key=lambda trial: trial.angle):
        weight = wedge.unit_weight * trial.area - wedge.buoyancy * trial.submerged + trial.load
        remark = "最大" if trial is peaks[0] else "極大" if trial in peaks else ""
        numbers = (
            (g.omega, trial.angle),
            (g.W, weight),
            (g.slip, trial.length),
            (g.delta, trial.friction),
            (g.P, trial.thrust),
        )
        rows.append([*(Value(*pair) for pair in numbers), remark])
    sheet.add(Table("すべり面の角度と土圧", (g.omega, g.W, g.slip, g.delta, g.P, ""), rows, clause=clause))


def _close(
    sheet: Sheet,
    force: Value,
    weight: Value,
    angle: Value,
    direction: Expr,
    soil: Soil,
    length: Value,
    tilt: Value | None,
) -> None:
    """The reaction follows from the vertical forces; the horizontal ones must then cancel."""
    vertical, horizontal = weight - force * sin(direction), force * cos(direction)
    if soil.cohesion.number:
        vertical -= soil.cohesion * length * sin(angle)
        horizontal += soil.cohesion * length * cos(angle)
    if tilt:
        horizontal -= weight * tan(tilt)
    reaction = sheet.derive(REACTION, vertical / cos(angle - soil.angle), STATICS)
    sheet.derive(CLOSURE, horizontal - reaction * sin(angle - soil.angle), STATICS)
