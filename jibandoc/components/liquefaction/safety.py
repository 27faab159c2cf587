"""The safety factor FL at one point: the resistance of its soil, against the shear stress of an earthquake."""

from collections.abc import Iterable
from dataclasses import dataclass, replace

from ...calc import STATICS, Sheet, Text, Value, trimmed
from ...calc.ledger import carried
from ...calc.rounding import denoised_length
from ...ground import ORIGINS, Boring
from ...standards import aij_foundations, practice
from .. import soil
from .site import Zone
from .survey import Point

_LARGE, _VERY_LARGE = 2, 10
_BOUND = f"{_VERY_LARGE} 以上"


@dataclass(frozen=True)
class Conditions:
    """What all points share."""

    rules: aij_foundations.Liquefaction
    boring: Boring
    water: Value
    magnitude: Value


@dataclass(frozen=True)
class Resistance:
    """The soil at a point, whatever the earthquake. `ratio` is R."""

    point: Point
    water: Value
    depth: Value
    n: Value
    fines: Value
    thickness: Value
    total_stress: Value
    effective_stress: Value
    fines_increment: Value
    corrected_n: Value
    ratio: Value


@dataclass(frozen=True)
class Safety:
    """A point under one acceleration. The stresses and R are carried over from its `resistance`."""

    resistance: Resistance
    total_stress: Value
    effective_stress: Value
    resistance_ratio: Value
    stress_ratio: Value
    factor: Value
    index_part: Value

    @property
    def point(self) -> Point:
        return self.resistance.point

    @property
    def liquefies(self) -> bool:
        return self.factor.number <= aij_foundations.CRITICAL_SAFETY


def resistance_at(sheet: Sheet, conditions: Conditions, point: Point) -> Resistance:
    rules, place = conditions.rules, point.place
    depth = sheet.given(aij_foundations.z, place.depth, place.stratum.name)
    n = sheet.given(practice.N, place.n.number, ORIGINS[place.n.origin], exact=False)
    fines = sheet.given(aij_foundations.Fc, point.fines.number, ORIGINS[point.fines.origin])
    where = f"深度 {trimmed(point.top, 2, 3)}～{trimmed(point.bottom, 2, 3)} m"
    thickness = sheet.given(aij_foundations.dz, denoised_length(point.bottom - point.top), where)
    total_stress = sheet.derive(aij_foundations.total_stress, soil.overburden(conditions.boring, place.depth), STATICS)
    effective = soil.effective_stress(sheet, aij_foundations.effective_stress, total_stress, depth, conditions.water)
    fines_increment = sheet.interpolate(rules.fines_increment, fines)
    corrected_n = sheet.apply(rules.corrected_n, n, effective, fines_increment)
    return Resistance(
        point=point,
        water=conditions.water,
        depth=depth,
        n=n,
        fines=fines,
        thickness=thickness,
        total_stress=total_stress,
        effective_stress=effective,
        fines_increment=fines_increment,
        corrected_n=corrected_n,
        ratio=sheet.apply(rules.resistance, corrected_n),
    )


def safety_at(sheet: Sheet, conditions: Conditions, resistance: Resistance, acceleration: Value) -> Safety:
    rules, depth = conditions.rules, resistance.depth
    total_stress, effective = carried(resistance.total_stress), carried(resistance.effective_stress)
    resistance_ratio = carried(resistance.ratio)
    stress_ratio = sheet.apply(rules.stress_ratio, conditions.magnitude, acceleration, total_stress, effective, depth)
    factor = sheet.apply(rules.safety, resistance_ratio, stress_ratio)
    return Safety(
        resistance=resistance,
        total_stress=total_stress,
        effective_stress=effective,
        resistance_ratio=resistance_ratio,
        stress_ratio=stress_ratio,
        factor=factor,
        index_part=sheet.apply(rules.index_part, factor, depth, resistance.thickness),
    )


def safety_of(conditions: Conditions, point: Point, acceleration: Value) -> Safety:
    """With nothing printed."""
    scratch = Sheet()
    return safety_at(scratch, conditions, resistance_at(scratch, conditions, point), acceleration)


def printed_ratio(ratio: Value) -> Text:
    return ratio if ratio.number < _VERY_LARGE else _BOUND


def printed_ratio_and_factor(safety: Safety) -> tuple[Text, Text]:
    """R and FL as cells of a ledger.

    R grows with the seventh power of Na. In dense ground its decimals and those of FL mean nothing, yet to recompute
    them every cell before them would need many more. So a large FL has one decimal, and a very large one only a bound.
    """
    ratio, factor = safety.resistance_ratio, safety.factor
    if factor.number < _LARGE:
        return ratio, factor
    if factor.number < _VERY_LARGE:
        return ratio, replace(factor, symbol=factor.symbol.variant(digits=1))
    return printed_ratio(ratio), _BOUND


def least_safe(profile: Iterable[Safety]) -> Safety:
    return min(profile, key=lambda safety: safety.factor.number)


def liquefied_zones(profile: Iterable[Safety], source: str) -> list[Zone]:
    """The ranges that liquefy, joined where they touch."""
    zones: list[Zone] = []
    for point in (safety.point for safety in profile if safety.liquefies):
        touches = zones and denoised_length(point.top - zones[-1].bottom) == 0
        top = zones.pop().top if touches else point.top
        zones.append(Zone(top, point.bottom, source))
    return zones
