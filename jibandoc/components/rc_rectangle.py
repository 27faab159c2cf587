"""A rectangle of concrete, plain or with one layer of bars in tension, against its forces.

Everything is for a width of one metre. For a beam, divide the forces by its width, and take that width over the
number of bars as their pitch.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal

from ..calc import GEOMETRY, Clause, Criterion, Sheet, Symbol, Value, refusal
from ..calc.expr import Comparison
from ..standards import concrete, steel_grades, wall_practice
from ..standards.foundations import Term
from ..standards.wall_practice import M, N, Q
from .bars import BAR_GIRTH, bar_area, bar_stress
from .notice import termed

CONCRETE_STRESS = Criterion("concrete_stress", "section")
TENSILE_STRESS = Criterion("tensile_stress", "section")
BAR_STRESS = Criterion("bar_stress", "section")
BOND_STRESS = Criterion("bond_stress", "section")
SHEAR_STRESS = Criterion("shear_stress", "shear")
ULTIMATE_MOMENT = Criterion("ultimate_moment", "section")
ULTIMATE_SHEAR = Criterion("ultimate_shear", "shear")

THICKNESS = wall_practice.t
COVER = Symbol("c_v", "かぶり厚さ", "mm", 0)
PITCH = Symbol("s", "鉄筋の間隔", "mm", 0)
SIZE = Symbol("d_b", "鉄筋の呼び径", "mm", 0)

Level = Literal["long", "short", "ultimate"]
Limits = Mapping[Level, Value]


@dataclass(frozen=True, kw_only=True)
class Concrete:
    """Allowable stresses and, at the ultimate level, material strengths. Those of `shear` hold for tension too."""

    strength: Value
    compression: Limits
    shear: Limits
    bond: Limits
    top_bond: Limits


def concrete_of(sheet: Sheet, strength: Value, *, long_term_only: bool, top_bars: bool, other_bars: bool) -> Concrete:
    """Print the limits that will be needed. `strength` is a value of `building_order.F_concrete`."""

    def limits(stress: concrete.Stress) -> Limits:
        symbol = stress.long_term.symbol
        long_term = sheet.apply(stress.long_term, strength, to=termed(symbol, "long"))
        if long_term_only:
            return {"long": long_term}
        return {
            "long": long_term,
            "short": sheet.apply(stress.short_term, long_term, to=termed(symbol, "short")),
            "ultimate": sheet.apply(stress.material_strength, long_term),
        }

    return Concrete(
        strength=strength,
        compression=limits(concrete.IN_COMPRESSION),
        shear=limits(concrete.IN_SHEAR_OR_TENSION),
        bond=limits(concrete.IN_BOND) if other_bars else {},
        top_bond=limits(concrete.IN_BOND_OF_TOP_BARS) if top_bars else {},
    )


@dataclass(frozen=True, kw_only=True)
class Steel:
    """Printed values of `building_order.F_bar`, and of `n` and `shear_coefficient` in `wall_practice`."""

    strength: Value
    modular_ratio: Value
    shear_coefficient: Value


@dataclass(frozen=True, kw_only=True)
class Reinforcement:
    """`name` is as the drawings write it, `pitch` in mm, and `cover` printed already. `top` bars bond less well."""

    name: str
    size: int
    pitch: float
    cover: Value
    top: bool
    steel: Steel


@dataclass(frozen=True, kw_only=True)
class Forces:
    """Values of `M`, `Q` and `N`. The moment is positive where it stretches the face that has the bars.

    `axial` is positive in compression. A section with bars leaves it out.
    """

    moment: Value
    shear: Value
    axial: Value


@dataclass(frozen=True, kw_only=True)
class Subject:
    """How the checks are called: the start of their labels and keys, and the clause that asks for working stresses."""

    label: str
    where: tuple[str, ...]
    clause: Clause

    def check(self, sheet: Sheet, criterion: Criterion, what: str, comparison: Comparison) -> None:
        sheet.check(criterion.at(*self.where), f"{self.label}の{what}", comparison, self.clause)


@dataclass(frozen=True, kw_only=True)
class Findings:
    """What was calculated; which, depends on the level and on whether bars take the tension."""

    concrete_stress: Value | None = None
    tensile_stress: Value | None = None
    bar_stress: Value | None = None
    shear_stress: Value | None = None
    bond_stress: Value | None = None
    ultimate_moment: Value | None = None
    ultimate_shear: Value | None = None


@dataclass(frozen=True)
class PlainRectangle:
    """Uncracked. `thickness` is a printed value of `THICKNESS`."""

    concrete: Concrete
    thickness: Value

    def check(self, sheet: Sheet, subject: Subject, level: Level, forces: Forces) -> Findings:
        moment, shear = Value(M, abs(forces.moment.number)), Value(Q, abs(forces.shear.number))
        compression = sheet.apply(wall_practice.PLAIN_COMPRESSION, moment, forces.axial, self.thickness)
        subject.check(sheet, CONCRETE_STRESS, "圧縮", compression <= self.concrete.compression[level])
        tension = sheet.apply(wall_practice.PLAIN_TENSION, moment, forces.axial, self.thickness)
        subject.check(sheet, TENSILE_STRESS, "引張", tension <= self.concrete.shear[level])
        shear_stress = sheet.apply(wall_practice.PLAIN_SHEAR, shear, self.thickness)
        subject.check(sheet, SHEAR_STRESS, "せん断", shear_stress <= self.concrete.shear[level])
        return Findings(concrete_stress=compression, tensile_stress=tension, shear_stress=shear_stress)


class ReinforcedRectangle:
    """Cracked, and without stirrups. Making one prints its properties."""

    def __init__(self, sheet: Sheet, concrete: Concrete, thickness: Value, bars: Reinforcement) -> None:
        if thickness.number <= bars.cover.number + bars.size:
            raise refusal(
                f"かぶり厚さと鉄筋（{bars.name}）が断面の厚さ {thickness.with_unit} に収まりません。",
                "寸法を確かめてください。",
            )
        self.concrete, self.thickness, self.bars = concrete, thickness, bars
        self.bond_limits = concrete.top_bond if bars.top else concrete.bond

        pitch = sheet.given(PITCH, bars.pitch, f"入力値（{bars.name}）")
        area_of_one = bar_area(sheet, bars.size)
        girth_of_one = sheet.given(BAR_GIRTH, steel_grades.BARS[bars.size].girth, "公称値")
        self.depth = sheet.derive(wall_practice.d, thickness - bars.cover - Value(SIZE, bars.size) / 2, GEOMETRY)
        self.area = sheet.derive(wall_practice.at, area_of_one / pitch, GEOMETRY)
        self.girth = sheet.derive(wall_practice.psi, girth_of_one / pitch, GEOMETRY)
        self.bar_ratio = sheet.derive(wall_practice.p, self.area / self.depth, GEOMETRY)
        self.neutral_axis = sheet.apply(wall_practice.NEUTRAL_AXIS, bars.steel.modular_ratio, self.bar_ratio)
        self.lever_arm = sheet.apply(wall_practice.LEVER, self.neutral_axis, self.depth)

    def check(self, sheet: Sheet, subject: Subject, level: Level, forces: Forces) -> Findings:
        if forces.moment.number < 0:
            sheet.text("鉄筋のない側が引張になるため、無筋の断面として検討する。")
            plain = PlainRectangle(self.concrete, self.thickness)
            return plain.check(sheet, subject, level, replace(forces, axial=Value(N, 0)))
        shear = Value(Q, abs(forces.shear.number))
        if level == "ultimate":
            return self._ultimate(sheet, replace(subject, clause=wall_practice.ULTIMATE), forces.moment, shear)
        return self._working_stresses(sheet, subject, level, forces.moment, shear)

    def _working_stresses(self, sheet: Sheet, subject: Subject, term: Term, moment: Value, shear: Value) -> Findings:
        compression = sheet.apply(wall_practice.CONCRETE_STRESS, moment, self.neutral_axis, self.depth, self.lever_arm)
        subject.check(sheet, CONCRETE_STRESS, "コンクリートの圧縮", compression <= self.concrete.compression[term])
        tension = sheet.apply(wall_practice.BAR_STRESS, moment, self.area, self.lever_arm)
        allowable_tension = bar_stress(sheet, self.bars.steel.strength, self.bars.size, term)
        subject.check(sheet, BAR_STRESS, "鉄筋の引張", tension <= allowable_tension)
        shear_stress = sheet.apply(wall_practice.SHEAR_STRESS, shear, self.lever_arm)
        subject.check(sheet, SHEAR_STRESS, "せん断", shear_stress <= self.concrete.shear[term])
        bond = sheet.apply(wall_practice.BOND_STRESS, shear, self.girth, self.lever_arm)
        subject.check(sheet, BOND_STRESS, "付着", bond <= self.bond_limits[term])
        return Findings(concrete_stress=compression, bar_stress=tension, shear_stress=shear_stress, bond_stress=bond)

    def _ultimate(self, sheet: Sheet, subject: Subject, moment: Value, shear: Value) -> Findings:
        steel = self.bars.steel
        ultimate_moment = sheet.apply(wall_practice.ULTIMATE_MOMENT, self.area, steel.strength, self.depth)
        subject.check(sheet, ULTIMATE_MOMENT, "曲げ", moment <= ultimate_moment)
        if not shear.number:
            return Findings(ultimate_moment=ultimate_moment)
        lever_arm = sheet.apply(wall_practice.ULTIMATE_LEVER, self.depth)
        span = sheet.apply(wall_practice.SHEAR_SPAN, moment, shear, self.depth)
        percent = Value(wall_practice.pt, self.bar_ratio.to("%"))
        ultimate_shear = sheet.apply(
            wall_practice.ULTIMATE_SHEAR, steel.shear_coefficient, percent, self.concrete.strength, span, lever_arm
        )
        subject.check(sheet, ULTIMATE_SHEAR, "せん断", shear <= ultimate_shear)
        bond = sheet.apply(wall_practice.BOND_STRESS, shear, self.girth, lever_arm)
        subject.check(sheet, BOND_STRESS, "付着", bond <= self.bond_limits["ultimate"])
        return Findings(ultimate_moment=ultimate_moment, ultimate_shear=ultimate_shear, bond_stress=bond)
