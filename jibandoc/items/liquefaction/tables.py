"""The ledgers of every point.

R grows with the seventh power of Na. In dense ground its decimals and those of FL mean nothing, yet to recompute them
every cell before them would need many more. So a large FL has one decimal, and a very large R or FL only a bound.
"""

from collections.abc import Sequence
from dataclasses import replace

from ...calc import Clause, Ledger, Text, Value, rule
from ...standards.aij_foundations import FL, Fc, L, Na, R, dNf, dPL, dz, effective_stress, total_stress, z
from ...standards.practice import N
from .points import Exclusion
from .safety import Resistance, Safety

_LARGE, _VERY_LARGE = 2, 10
_BOUND = f"{_VERY_LARGE} 以上"


def resistance_ledger(resistances: Sequence[Resistance], exclusions: Sequence[Exclusion], clause: Clause) -> Ledger:
    rows: list[list[Text]] = [
        [
            each.point.place.stratum.name,
            each.depth,
            each.n,
            each.fines,
            each.total_stress,
            each.effective_stress,
            each.fines_increment,
            each.corrected_n,
            each.ratio if each.ratio.number < _VERY_LARGE else _BOUND,
        ]
        for each in resistances
    ]
    note = "各行は、安全率が最小の深さと同じ式による。"
    if reasons := dict.fromkeys(f"{each.stratum.label}は{each.reason}" for each in exclusions):
        note += f"対象外とした理由: {'、'.join(reasons)}。"
    columns = ("土質名", z, N, Fc, total_stress, effective_stress, dNf, Na, R)
    return Ledger("液状化抵抗比", columns, rows, note=note, clause=clause)


def safety_ledger(profile: Sequence[Safety], acceleration: Value, clause: Clause) -> Ledger:
    rows: list[list[Text]] = [
        [
            each.resistance.depth,
            each.resistance.thickness,
            each.total_stress,
            each.effective_stress,
            each.stress_ratio,
            *_ratio_and_factor(each),
            each.index_part,
            "液状化する" if each.liquefies else "",
        ]
        for each in profile
    ]
    columns = (z, dz, total_stress, effective_stress, L, R, FL, dPL, "判定")
    note = (rule(profile[0].factor), "、", rule(profile[0].index_part), "。")
    return Ledger(f"安全率（加速度 {acceleration.with_unit}）", columns, rows, note=note, clause=clause)


def _ratio_and_factor(safety: Safety) -> tuple[Text, Text]:
    ratio, factor = safety.resistance_ratio, safety.factor
    if factor.number < _LARGE:
        return ratio, factor
    if factor.number < _VERY_LARGE:
        return ratio, replace(factor, symbol=factor.symbol.variant(digits=1))
    return ratio if ratio.number < _VERY_LARGE else _BOUND, _BOUND
