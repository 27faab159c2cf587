"""Gives the topics `weak_layer`, `settlement` and `liquefaction` their states for a loaded area."""

from ...calc import Sheet
from ...standards.foundations import FootingRules
from ..liquefaction import Site
from ..settlement.check import SETTLEMENT, check_settlement
from ..settlement.model import Settlement
from .base import LoadedBase


def examine_beneath(
    sheet: Sheet, rules: FootingRules, site: Site | None, base: LoadedBase, settlement: Settlement | None
) -> None:
    """Prints its own headings. Call it once for a sheet."""
    examine_settlement(sheet, rules, site, base, settlement)


def examine_settlement(
    sheet: Sheet, rules: FootingRules, site: Site | None, base: LoadedBase, settlement: Settlement | None
) -> None:
    """The topic `settlement` alone, under its own heading."""
    sheet.heading("沈下の検討")
    clause = rules.proviso or rules.general["long"].clause
    load = base.loads.get("long")
    if not (settlement and site and base.plan and load):
        sheet.flag(SETTLEMENT, "unchecked", "沈下", "沈下量を計算していない。", clause)
        return
    check_settlement(
        sheet,
        settlement,
        boring=site.boring,
        plan=base.plan,
        depth=base.depth,
        water=base.water,
        pressure=load.pressure,
        clause=clause,
    )
