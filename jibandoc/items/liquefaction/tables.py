"""The ledgers of every point."""

from collections.abc import Sequence

from ...calc import Clause, Ledger, Text, Value, rule
from ...components.liquefaction.safety import Resistance, Safety, printed_ratio, printed_ratio_and_factor
from ...components.liquefaction.soils import REASONS
from ...components.liquefaction.survey import Exclusion
from ...ground import ORIGINS
from ...standards.aij_foundations import FL, Fc, L, Na, R, dNf, dPL, dz, effective_stress, total_stress, z
from ...standards.practice import N


def left_out(exclusions: Sequence[Exclusion]) -> str:
    reasons = dict.fromkeys(f"{each.stratum.label}は{REASONS[each.reason]}" for each in exclusions)
    return f"対象外とした理由: {'、'.join(reasons)}。" if reasons else ""


def resistance_ledger(resistances: Sequence[Resistance], exclusions: Sequence[Exclusion], clause: Clause) -> Ledger:
    rows: list[list[Text]] = [
        [
            each.point.place.stratum.name,
            each.depth,
            each.n,
            ORIGINS[each.point.place.n.origin],
            each.fines,
            ORIGINS[each.point.fines.origin],
            each.total_stress,
            each.effective_stress,
            each.fines_increment,
            each.corrected_n,
            printed_ratio(each.ratio),
        ]
        for each in resistances
    ]
    note = "各行は、安全率が最小の深さと同じ式による。"
    if any(each.point.fines.origin == "borrowed" for each in resistances):
        note += "代用の細粒分含有率は、同じ層の上下の試験値のうち小さい方である。"
    note += left_out(exclusions)
    columns = ("土質名", z, N, "N の根拠", Fc, "Fc の根拠", total_stress, effective_stress, dNf, Na, R)
    return Ledger("液状化抵抗比", columns, rows, note=note, clause=clause)


def safety_ledger(profile: Sequence[Safety], acceleration: Value, clause: Clause) -> Ledger:
    rows: list[list[Text]] = [
        [
            each.resistance.depth,
            each.resistance.thickness,
            each.total_stress,
            each.effective_stress,
            each.stress_ratio,
            *printed_ratio_and_factor(each),
            each.index_part,
            "液状化する" if each.liquefies else "",
        ]
        for each in profile
    ]
    columns = (z, dz, total_stress, effective_stress, L, R, FL, dPL, "判定")
    note = (rule(profile[0].factor), "、", rule(profile[0].index_part), "。")
    return Ledger(f"安全率（加速度 {acceleration.with_unit}）", columns, rows, note=note, clause=clause)
