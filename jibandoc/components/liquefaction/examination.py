"""The state of the topic `liquefaction` for a foundation."""

from collections.abc import Sequence

from ...calc import Criterion, Sheet
from ...standards import aij_foundations
from .site import Site, Zone

NOT_ASSESSED = Criterion("liquefaction_not_assessed", "liquefaction", numeric=False)


def examine_liquefaction(
    sheet: Sheet, site: Site | None, *, top: float, bottom: float, water: float | None = None
) -> Sequence[Zone]:
    """Print 未検討 or 該当なし for a range of depth, or return its zones for the caller to check."""
    clause = aij_foundations.LIQUEFACTION["2019"].clause
    if site is None:
        sheet.flag(NOT_ASSESSED, "unchecked", "液状化", "柱状図がなく、液状化のおそれを判定できない。", clause)
        return []
    zones = [zone for zone in site.zones if zone.overlaps(top, bottom)]
    upper, lower = max(top, water or site.boring.water_depth or 0), min(bottom, aij_foundations.DEEPEST)
    pieces = site.boring.slices(upper, lower, "n") if upper < lower and not site.assessed else []
    sands = [piece for piece in pieces if piece.stratum.granular and piece.stratum.data.liquefiable is None]
    if any("n" not in piece.readings or piece.readings["n"].number < 30 for piece in sands):
        sheet.flag(NOT_ASSESSED, "unchecked", "液状化", "地下水位以下の砂質地盤に、液状化の判定がない。", clause)
    elif not zones:
        sheet.rule_out("liquefaction", "液状化", "液状化のおそれのある層がない。", clause)
    return zones
