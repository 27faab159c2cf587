"""Earth pressure by trial wedge. The search only finds the angle; the printed formula gives the thrust."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache

from ...calc import STATICS, Expr, Formula, Ledger, Sheet, Symbol, Text, Value, cos, fixed, rule, sin, tan
from ...mechanics.polygons import Point
from ...mechanics.wedge import Search, Trial, Wedge
from ...standards import wall_guide
from . import figures
from .model import Backfill, OutOfRange, Plane, Soil, Thrust
from .plane import WATER_UNIT_WEIGHT, MeasuredPlane, acting_at, inclination, measure, seismic_angle, wall_friction

AREA = Symbol("A", "土くさびの面積", "m2", 3)
SUBMERGED_AREA = Symbol("A_w", "土くさびのうち水位以下の面積", "m2", 3)
LOAD = Symbol("W_q", "土くさびの上の積載荷重", "kN/m")
VIRTUAL_SLOPE = wall_guide.beta.variant("β′", "仮想法面の傾斜角")
REACTION = Symbol("R", "すべり面の反力", "kN/m")
CLOSURE = Symbol("ΣH", "水平力の総和（つり合いの確認）", "kN/m")

# Trials that end on one straight slope then share one β′, and so one calculation of the wall friction.
_SLOPE_DECIMALS = 6
# The table shows the greatest maxima, and round angles near the first of them. Angles are in degrees.
_TABLE_PEAKS = 3
_TABLE_STEP = 5
_TABLE_REACH = 12
_SAME_PRINTED_ANGLE = 0.01


@dataclass(frozen=True)
class Illustration:
    """Asks for the wedge's figure, its table and its equilibrium. `situation` is such as 常時."""

    situation: str
    structure: Sequence[Point]


def by_trial_wedge(
    sheet: Sheet,
    soil: Soil,
    backfill: Backfill,
    plane: Plane,
    *,
    kh: Value | None,
    height_share: float,
    illustration: Illustration | None = None,
) -> list[Thrust]:
    """The whole thrust acts at `height_share` of the plane's height. Raises OutOfRange."""
    measured = measure(sheet, plane, backfill.ground)
    method = _Method(soil, measured, seismic_angle(sheet, kh))
    search = method.search(sheet, backfill)
    if illustration:
        sheet.add(figures.wedge(illustration.situation, illustration.structure, backfill.ground, plane.foot, search))
        sheet.add(method.ledger(sheet, search))
    critical = search.peaks[0]

    angle = sheet.given(wall_guide.omega, critical.angle, "土圧が最大となる角", exact=False)
    weight_of_parts = _print_parts(sheet, soil, plane, critical)
    length = Value(wall_guide.slip, critical.slip_length)
    if method.cohesive:
        sheet.fact(length.symbol.name, length, "形状から")
    slope = Value(VIRTUAL_SLOPE, _virtual_slope(critical.surface))
    if plane.virtual:
        sheet.fact(slope.symbol.name, slope, "表9-5 による", wall_guide.FRICTION)
    friction = wall_friction(sheet, plane, soil.friction_angle, slope, method.theta)
    weight = sheet.derive(wall_guide.W, weight_of_parts, STATICS)
    rise = sheet.compute(wall_guide.wedge_height(height_share), measured.height)
    force = sheet.apply(method.formula, weight, angle, friction, length, *method.constants, note=acting_at(rise))
    direction = inclination(sheet, measured.lean, friction)
    if illustration:
        method.print_equilibrium(sheet, thrust=force, direction=direction, weight=weight, angle=angle, length=length)
    return [Thrust("土圧", force, measured.point_at(rise), direction)]


def _virtual_slope(surface: Sequence[Point]) -> float:
    """β′ of 表9-5: towards the middle of the last stretch of ground over the wedge."""
    top, last_corner, end = surface[0], surface[-2], surface[-1]
    middle = Point((last_corner.x + end.x) / 2, (last_corner.y + end.y) / 2)
    return round(math.degrees(math.atan2(middle.y - top.y, middle.x - top.x)), _SLOPE_DECIMALS)


def _weight(soil: Soil, area: Value, submerged_area: Value | None, load: Value | None) -> Expr:
    weight = soil.unit_weight * area
    if submerged_area:
        weight -= WATER_UNIT_WEIGHT * submerged_area
    if load:
        weight += load
    return weight


def _print_parts(sheet: Sheet, soil: Soil, plane: Plane, trial: Trial) -> Expr:
    """What makes up the wedge's weight, and their sum."""
    corners = dict.fromkeys([plane.foot, *trial.surface, trial.end])
    listed = "、".join(f"({fixed(x, 2)}, {fixed(y, 2)})" for x, y in corners)
    area = sheet.given(AREA, trial.area, f"頂点 {listed}", exact=False)
    submerged_area = load = None
    if trial.submerged_area:
        submerged_area = sheet.given(SUBMERGED_AREA, trial.submerged_area, "形状から", exact=False)
    if trial.load:
        load = sheet.given(LOAD, trial.load, f"x = {fixed(plane.top, 3)}～{fixed(trial.end.x, 3)} m", exact=False)
    return _weight(soil, area, submerged_area, load)


@dataclass(frozen=True)
class _Method:
    """What all the trials on one plane share. `theta` is the seismic angle, if the ground shakes."""

    soil: Soil
    measured: MeasuredPlane
    theta: Value | None

    @property
    def cohesive(self) -> bool:
        return bool(self.soil.cohesion.number)

    @property
    def formula(self) -> Formula:
        return wall_guide.wedge_thrust(seismic=self.theta is not None, cohesive=self.cohesive)

    @property
    def constants(self) -> list[Value]:
        """The operands of the formula that do not change with the angle."""
        constants = [self.soil.friction_angle, self.soil.cohesion, self.measured.lean]
        return [*constants, self.theta] if self.theta else constants

    def search(self, sheet: Sheet, backfill: Backfill) -> Search:
        soil, plane, theta = self.soil, self.measured.plane, self.theta

        @cache
        def friction_at(slope: float) -> float:
            return wall_friction(sheet.scratch(), plane, soil.friction_angle, Value(VIRTUAL_SLOPE, slope), theta).number

        crack_depth = 0.0
        if self.cohesive:
            crack_depth = sheet.apply(wall_guide.CRACK, soil.cohesion, soil.unit_weight, soil.friction_angle).number
        search = Wedge(
            ground=backfill.ground,
            foot=plane.foot,
            top=plane.top,
            unit_weight=soil.unit_weight.number,
            friction_angle=soil.friction_angle.number,
            wall_friction=lambda surface: friction_at(_virtual_slope(surface) if plane.virtual else 0),
            cohesion=soil.cohesion.number,
            crack_depth=crack_depth,
            kh=math.tan(math.radians(theta.number)) if theta else 0,
            water_level=backfill.water_level,
            buoyancy=0 if theta else WATER_UNIT_WEIGHT.number,
        ).search()
        if search is None:
            reason = "すべり面を寝かせるほど土圧が増え、最大値が定まらない。斜面を有限の折れ線として与える。"
            raise OutOfRange(reason, self.formula.clause)
        if not search.peaks:
            raise OutOfRange("背面土が自立し、土圧が正にならない。粘着力を見込まずに計算する。", self.formula.clause)
        return search

    def ledger(self, sheet: Sheet, search: Search) -> Ledger:
        critical = search.peaks[0]
        nearby = [
            trial
            for trial in search.curve
            if trial.angle % _TABLE_STEP == 0
            and _SAME_PRINTED_ANGLE < abs(trial.angle - critical.angle) <= _TABLE_REACH
        ]
        trials = sorted([*nearby, *search.peaks[:_TABLE_PEAKS]], key=lambda trial: trial.angle)
        submerged = any(trial.submerged_area for trial in trials)
        loaded = any(trial.load for trial in trials)

        rows: list[list[Text]] = []
        for trial in trials:
            angle, area = Value(wall_guide.omega, trial.angle), Value(AREA, trial.area)
            submerged_area = Value(SUBMERGED_AREA, trial.submerged_area) if submerged else None
            load = Value(LOAD, trial.load) if loaded else None
            weight = sheet.tally(wall_guide.W, _weight(self.soil, area, submerged_area, load))
            length, friction = Value(wall_guide.slip, trial.slip_length), Value(wall_guide.delta, trial.wall_friction)
            thrust = sheet.compute(self.formula, weight, angle, friction, length, *self.constants)
            # α and θ are the same in every row, but a row may need more digits of them than their own steps print.
            lean = self.measured.lean if self.measured.lean.number else None
            optional = angle, area, submerged_area, load, weight, length if self.cohesive else None, lean, self.theta
            cells = [*(cell for cell in optional if cell), friction, thrust]
            remark = "最大" if trial is critical else "極大" if trial in search.peaks else ""
            rows.append([*cells, remark])
        columns: list[Text] = [*(cell.symbol for cell in cells), ""]
        note = rule(weight), "、", rule(thrust), "。"
        return Ledger("すべり面の角度と土圧", columns, rows, note=note, clause=self.formula.clause)

    def print_equilibrium(
        self, sheet: Sheet, *, thrust: Value, direction: Value, weight: Value, angle: Value, length: Value
    ) -> None:
        """The reaction follows from the vertical forces; the horizontal ones must then cancel."""
        vertical = weight - thrust * sin(direction)
        horizontal = thrust * cos(direction)
        if self.cohesive:
            vertical -= self.soil.cohesion * length * sin(angle)
            horizontal += self.soil.cohesion * length * cos(angle)
        if self.theta:
            horizontal -= weight * tan(self.theta)
        reaction_tilt = angle - self.soil.friction_angle
        reaction = sheet.derive(REACTION, vertical / cos(reaction_tilt), STATICS)
        sheet.derive(CLOSURE, horizontal - reaction * sin(reaction_tilt), STATICS)
