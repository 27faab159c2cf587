"""How far the ground sinks once it has liquefied."""

from dataclasses import replace

from ...calc import Criterion, Ledger, Sheet, Text, Value, rule, total
from ...calc.rounding import denoised_length
from ...standards import aij_foundations, liquefied_ground
from .site import Site, Span, covered

SETTLEMENT_AFTER_LIQUEFACTION = Criterion("liquefaction_settlement", "settlement", numeric=False)


def liquefaction_settlement(sheet: Sheet, site: Site, below: float) -> Value | None:
    """Print Σγcy·H below a depth, in mm. None, with nothing printed, where some of it is not known."""
    zones = [Span(max(zone.top, below), zone.bottom) for zone in site.zones if zone.reaches_below(below)]
    unknown = any(gap.reaches_below(below) and not covered(gap, site.strains) for gap in site.gaps)
    if unknown or not all(covered(zone, site.strains) for zone in zones) or not (zones or site.assessed):
        return None
    strains = [replace(each, top=max(each.top, below)) for each in site.strains if each.reaches_below(below)]
    if not strains:
        return sheet.look_up(liquefied_ground.S, 0, liquefied_ground.SETTLEMENT, "これより下に液状化する層はない。")

    rows: list[list[Text]] = []
    parts = []
    for each in strains:
        strain = Value(liquefied_ground.strain, each.percent, exact=True)
        thickness = Value(aij_foundations.dz, denoised_length(each.bottom - each.top), exact=True)
        parts.append(sheet.compute(liquefied_ground.SETTLEMENT_PART, strain, thickness))
        rows.append([each.range, strain, thickness, parts[-1]])
    columns = ("深度 (m)", liquefied_ground.strain, aij_foundations.dz, liquefied_ground.dS)
    note = (rule(parts[0]), "。ひずみは、液状化の判定または設計者の指定による。")
    sheet.add(Ledger("液状化による沈下量の内訳", columns, rows, note=note, clause=liquefied_ground.SETTLEMENT))
    return sheet.derive(liquefied_ground.S, total(parts), liquefied_ground.SETTLEMENT)
