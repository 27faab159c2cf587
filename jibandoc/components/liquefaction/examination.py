"""The state of the topic `liquefaction` for a foundation."""

from collections.abc import Iterable, Sequence

from ...calc import DESIGNER, Criterion, Ledger, Sheet, Text, Value, decide, rule, trimmed
from ...ground import ORIGINS
from ...standards import aij_foundations
from ...standards.liquefied_ground import PLAUSIBLE, SCREENING
from .safety import Safety, least_safe, printed_ratio_and_factor
from .screening import LEAST, MAGNITUDE, ULTIMATE, Screening, screening_of
from .site import Gap, Site, Span, Zone, covered
from .soils import REASONS
from .survey import dry_level

NOT_ASSESSED = Criterion("liquefaction_not_assessed", "liquefaction", numeric=False)
WAIVED = Criterion("liquefaction_waived", "input", numeric=False)

_LABEL = "液状化"
_CLAUSE = aij_foundations.LIQUEFACTION["2019"].clause
_MOST_REASONS = 3


def examine_liquefaction(
    sheet: Sheet, site: Site | None, *, top: float, bottom: float, water: float | None = None
) -> Sequence[Zone]:
    """Give the topic its state for a range of depth, and return the zones that reach into the range.

    What nobody has judged is flagged 未検討. Where nothing is open and there are no zones, it prints 該当なし. For the
    zones it prints nothing: the caller must check them, or flag them. A range that reaches the end of the log takes
    in the ground below it. `water` is the item's own level, if it has one.
    """
    if site is None:
        sheet.flag(NOT_ASSESSED, "unchecked", _LABEL, "柱状図がなく、液状化のおそれを判定できない。", _CLAUSE)
        return []
    if bottom >= site.boring.depth:
        bottom = max(bottom, aij_foundations.DEEPEST)
    depths = Span(max(top, 0), bottom)
    zones = [zone for zone in site.zones if zone.overlaps(top, bottom)]
    if site.assessed and not _wetter_than_assessed(site, water):
        _by_assessment(sheet, site, depths, zones)
    else:
        _by_screening(sheet, site, depths, zones, water)
    return zones


def _wetter_than_assessed(site: Site, water: float | None) -> bool:
    """An assessment answers for its own difference from the log's level."""
    if water is None or site.water is None or water == site.boring.water_depth:
        return False
    return max(water, 0) < site.water


def _by_assessment(sheet: Sheet, site: Site, depths: Span, zones: Sequence[Zone]) -> None:
    if gaps := _open_gaps(site.gaps, site, depths):
        reason = f"液状化の判定で確かめられていない範囲がある。{_listed(gaps)}。"
        sheet.flag(NOT_ASSESSED, "unchecked", _LABEL, reason, _CLAUSE)
    elif not zones:
        reason = f"ボーリング {site.boring.id} の液状化の判定により、{_where(depths)}に液状化する層はない。"
        sheet.rule_out("liquefaction", _LABEL, reason, _CLAUSE)


def _by_screening(sheet: Sheet, site: Site, depths: Span, zones: Sequence[Zone], water: float | None) -> None:
    levels = [level for level in (water, site.boring.water_depth) if level is not None]
    if site.boring.water_assumed:  # an assumed level stands for any, and the screening finds the worst of them
        levels = [level for level in levels if level != site.boring.water_depth]
    dry = site.boring.no_water and not levels
    level = dry_level(site.boring) if dry else min(levels, default=0)
    lowest = max(levels, default=aij_foundations.DEEPEST)
    if dry:
        saturation = "水位なし"
    elif not levels:
        saturation = "地下水位は記録がないため最も不利な深さ"
    elif lowest > level:
        saturation = f"地下水位は {trimmed(level, 2)}～{trimmed(lowest, 2)} m の最も不利な深さ"
    else:
        saturation = f"地下水位 {trimmed(level, 2)} m"
    screening = screening_of(site.boring, level, lowest)
    flag_waivers(sheet, [safety for safety in screening.waived if _reaches(safety.point, depths)])
    if gaps := _open_gaps(screening.gaps, site, depths):
        lack = "液状化の判定は、これより深い地下水位によっている" if site.assessed else "液状化の判定がない"
        reason = (
            f"飽和土の液状化を否定できない（{saturation}）が、{lack}。{_listed(gaps)}。"
            "地下水位とN値、細粒分含有率による液状化の判定が要る。"
        )
        sheet.flag(NOT_ASSESSED, "unchecked", _LABEL, reason, _CLAUSE)
    elif not zones:
        _rule_out(sheet, screening, depths, saturation)
        if depths.bottom > site.boring.depth and max(level, site.boring.depth) < aij_foundations.DEEPEST:
            sheet.note(
                f"液状化については、柱状図の下端（{trimmed(site.boring.depth, 2)} m）より下に最下層が続くものとした。"
            )


def flag_waivers(sheet: Sheet, waived: Sequence[Safety]) -> None:
    """Where the designer's word that a layer does not liquefy goes against the layer's own tests."""
    if not waived:
        return
    worst = least_safe(waived)
    place, fines = worst.point.place, worst.point.fines
    reason = (
        f"{place.stratum.label}は液状化しないと指定されているが、深度 {trimmed(place.depth, 2, 2)} m"
        f"（{worst.resistance.n}、{worst.resistance.fines} {ORIGINS[fines.origin]}）は"
        f"加速度 {LEAST.with_unit} でも液状化する。堆積年代や地盤改良など、指定の根拠が要る。"
    )
    sheet.flag(WAIVED, "unchecked", "液状化しない層の指定", reason, PLAUSIBLE)


def _rule_out(sheet: Sheet, screening: Screening, depths: Span, saturation: str) -> None:
    exclusions = [exclusion for exclusion in screening.exclusions if _reaches(exclusion, depths)]
    waived = dict.fromkeys(each.stratum.label for each in exclusions if each.reason == "designer")
    by_kind = dict.fromkeys(REASONS[each.reason] for each in exclusions if each.reason != "designer")
    others = f"対象外とした理由: {'、'.join(by_kind)}。" if by_kind else ""
    if waived:
        others += f"{'、'.join(waived)}は、設計者の指定により液状化しないものとした。"

    passed = [safety for safety in screening.passed if _reaches(safety.point, depths)]
    if not passed:
        reason = f"{_where(depths)}に、判定の対象となる飽和土はない（{saturation}）。{others}"
        sheet.rule_out("liquefaction", _LABEL, reason, DESIGNER if waived else _CLAUSE)
        return
    least = least_safe(passed)
    sheet.add(_ledger(least, saturation))
    _, factor = printed_ratio_and_factor(least)
    when = (decide(factor > aij_foundations.CRITICAL_SAFETY),) if isinstance(factor, Value) else ()
    reason = f"{_where(depths)}の飽和土は、終局の加速度 {ULTIMATE.with_unit} でも液状化しない。{others}"
    sheet.rule_out("liquefaction", _LABEL, reason, SCREENING, when)


def _ledger(safety: Safety, saturation: str) -> Ledger:
    soil = safety.resistance
    level = f"地下水位 {trimmed(soil.water.number, 2)} m"
    cells = (soil.depth, soil.n, soil.fines, safety.total_stress, safety.effective_stress, soil.fines_increment)
    row: list[Text] = [*cells, soil.corrected_n, safety.stress_ratio, *printed_ratio_and_factor(safety)]
    columns: list[Text] = [cell.symbol for cell in cells]
    columns += [aij_foundations.Na, aij_foundations.L, aij_foundations.R, aij_foundations.FL]
    rules = [part for value in (soil.corrected_n, safety.stress_ratio, soil.ratio) for part in (rule(value), "、")]
    note = (
        f"加速度 {ULTIMATE.with_unit}、マグニチュード {MAGNITUDE.with_unit}、",
        f"{saturation}。" if level == saturation else f"{level}（{saturation}）。",
        f"N値は{ORIGINS[soil.point.place.n.origin]}、細粒分含有率は{ORIGINS[soil.point.fines.origin]}。",
        *(*rules, rule(safety.factor), "。"),
    )
    return Ledger("液状化の予備判定（安全率が最小の深さ）", columns, [row], note=note, clause=SCREENING)


def _reaches(span: Span, depths: Span) -> bool:
    return span.overlaps(depths.top, depths.bottom)


def _open_gaps(gaps: Iterable[Gap], site: Site, depths: Span) -> list[Gap]:
    """A range that is taken to liquefy anyway leaves nothing open."""
    return [gap for gap in gaps if _reaches(gap, depths) and not covered(gap, site.zones)]


def _listed(gaps: Iterable[Gap]) -> str:
    reasons = list(dict.fromkeys(gap.reason for gap in gaps))
    more = len(reasons) - _MOST_REASONS
    return "。".join(reasons[:_MOST_REASONS]) + (f"（ほかに {more} 件）" if more > 0 else "")


def _where(depths: Span) -> str:
    deepest = aij_foundations.DEEPEST
    if depths.top >= deepest:
        return f"判定する深さ（{deepest:g} m まで）より下のこの範囲"
    return f"深度 {Span(depths.top, min(depths.bottom, deepest)).range} m "
