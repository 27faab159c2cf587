"""A footing with no log and no water level: the verdicts without water, against those with water at the surface."""

from dataclasses import replace

from ...calc import Check, Sheet
from ...components import soil
from ...components.bearing.pressure import CONTACT_PRESSURE
from ...standards import practice
from .conditions import Conditions


def submerged(sheet: Sheet, conditions: Conditions) -> Conditions | None:
    """The worst reading of conditions that have a depth and no water level. A log has its own readings."""
    if conditions.setting is None or conditions.setting.boring or conditions.water:
        return None
    return replace(conditions, setting=replace(conditions.setting, water=sheet.value(soil.WATER, 0, exact=True)))


def flag_floating_soil(wet: Sheet) -> None:
    wet.flag(CONTACT_PRESSURE.at("long"), "ng", "長期の接地圧", "土が水より軽い。", practice.GROUNDWATER)


def compare_with_submerged(sheet: Sheet, wet: Sheet) -> None:
    """Flag each check that only the water would fail. Its key gains `submerged`."""
    failed = {check.criterion.key for check in sheet.checks if check.verdict != "ok"}
    open_to_doubt = [check for check in wet.checks if check.criterion.key not in failed]
    if not open_to_doubt:
        return
    sheet.heading("地下水位の影響")
    turned = [check for check in open_to_doubt if check.verdict != "ok"]
    for check in turned:
        reason = f"地下水がなければ満たすが、地下水位が地表にあると満たさない{_sides(check)}。地下水位の値が要る。"
        label = f"{check.label}（地下水位が不明）"
        sheet.flag(check.criterion.at("submerged"), "unchecked", label, reason, practice.GROUNDWATER)
    if not turned:
        closest = max(open_to_doubt, key=lambda check: check.ratio.result.number if check.ratio else 0)
        sheet.text(
            "地下水位が分からないので、地表にあるものとしても同じ計算をした。判定は変わらない。"
            f"最も厳しいのは{closest.label}{_sides(closest)}である。",
            clause=practice.GROUNDWATER,
        )


def _sides(check: Check) -> str:
    condition = check.condition
    return f"（{condition.left}、限度 {condition.right.result.with_unit}）" if condition else ""
