"""Gives the topics `weak_layer`, `settlement` and `liquefaction` their states for a loaded area."""

from collections.abc import Mapping

from ...calc import DESIGNER, Sheet
from ...ground import Boring
from ...standards import beneath
from ...standards.foundations import TERMS, FootingRules, Term
from .. import firmness, rock
from ..bearing.base import Plan
from ..liquefaction import Site, examine_liquefaction
from ..settlement.check import SETTLEMENT
from ..settlement.model import Settlement
from ..settlement.slices import settling_slices
from . import liquefied, weak_layer
from .base import LoadedBase
from .settling import settle
from .spread import Column, Spread, new_pressure, on_effective_area, spread_of

_NO_LOG = "柱状図がなく、底面下の地層が分からない。ボーリング調査が要る。"
_NO_PLAN = "基礎の寸法がなく、荷重の及ぶ深さが定まらない。"
_ALL_ROCK = "底面から柱状図の下端まで、すべて岩である。"


def examine_beneath(
    sheet: Sheet, rules: FootingRules, site: Site | None, base: LoadedBase, settlement: Settlement | None
) -> None:
    """Prints its own headings. Call it once for a sheet."""
    sheet.heading("下の弱い層の検討")
    column, spreads = None, {}
    if site:
        # Ground that lies lower beside the base is all that confines the soil under it.
        column = Column(site.boring, base.water, surface=max(base.depth - base.embedment, 0))
        spreads = _spreads(sheet, column, base, base.plan) if base.plan else {}
    _weak_layers(sheet, rules, column, base, spreads)
    sheet.heading("液状化の検討")
    _liquefaction(sheet, site, column, base, spreads)
    examine_settlement(sheet, rules, site, base, settlement)


def examine_settlement(
    sheet: Sheet, rules: FootingRules, site: Site | None, base: LoadedBase, settlement: Settlement | None
) -> None:
    """The topic `settlement` alone, under its own heading."""
    for constant in beneath.CONSTANTS:  # so that changing one is never an error on ground that does not need it
        sheet.constant(constant)
    sheet.heading("沈下の検討")
    clause = rules.proviso or beneath.COMPRESSIBLE
    load = base.loads.get("long")
    if site is None and base.sounded_firm and not base.liquefiable:
        sheet.rule_out("settlement", "沈下", base.sounded_firm, clause)
    elif site is None:
        sheet.flag(SETTLEMENT, "unchecked", "沈下", _NO_LOG, clause)
    elif base.plan and load:
        settle(sheet, site, base, base.plan, load, settlement or Settlement(), clause)
    elif _on_rock(sheet, site.boring, base) and not (base.liquefiable or base.soft_to):
        sheet.rule_out("settlement", "沈下", _ALL_ROCK, beneath.FIRM_GROUND)
    else:
        sheet.flag(SETTLEMENT, "unchecked", "沈下", _NO_PLAN if load else "長期の接地圧が定まっていない。", clause)


def _spreads(sheet: Sheet, column: Column, base: LoadedBase, plan: Plan) -> dict[Term, Spread]:
    spreads = {}
    for term in TERMS:
        if load := base.loads.get(term):
            pressure = new_pressure(column, base.depth, load, on_effective_area(plan, load))
            spreads[term] = spread_of(load.effective or plan, base.depth, sheet.tally(beneath.net_pressure, pressure))
    return spreads


def _on_rock(sheet: Sheet, boring: Boring, base: LoadedBase) -> bool:
    pieces = settling_slices(sheet, boring, base.depth, boring.depth)
    return bool(pieces) and all(firmness.is_sound_rock(sheet, piece) for piece in pieces)


def _on_hard_rock(sheet: Sheet, boring: Boring, base: LoadedBase) -> bool:
    pieces = firmness.tested_slices(boring, base.depth, boring.depth)
    return bool(pieces) and all(rock.is_hard(sheet, piece) for piece in pieces)


def _without_spread(base: LoadedBase) -> str:
    return "接地圧が定まっていない。" if base.plan else _NO_PLAN


def _weak_layers(
    sheet: Sheet, rules: FootingRules, column: Column | None, base: LoadedBase, spreads: Mapping[Term, Spread]
) -> None:
    criterion, label = weak_layer.UNKNOWN_GROUND, weak_layer.LABEL
    if column is None and base.sounded_firm:
        sheet.rule_out("weak_layer", label, base.sounded_firm, rules.proviso or beneath.WEAK_LAYER)
    elif column is None:
        sheet.flag(criterion, "unchecked", label, _NO_LOG, beneath.WEAK_LAYER)
    elif base.plan and spreads:
        weak_layer.check_weak_layers(sheet, rules, column, base, base.plan, spreads)
    elif _on_hard_rock(sheet, column.boring, base):
        sheet.rule_out("weak_layer", label, _ALL_ROCK, beneath.FIRM_GROUND)
    else:
        sheet.flag(criterion, "unchecked", label, _without_spread(base), beneath.WEAK_LAYER)


def _liquefaction(
    sheet: Sheet, site: Site | None, column: Column | None, base: LoadedBase, spreads: Mapping[Term, Spread]
) -> None:
    """The whole log counts: ground that liquefies sinks, whether the load reaches it or not."""
    criterion, label = liquefied.LIQUEFIED_BEARING, liquefied.LABEL
    if base.liquefiable is not None and not (site and any(zone.bottom > base.depth for zone in site.zones)):
        if base.liquefiable:
            reason = "設計者の指定により液状化のおそれがある。液状化する層の深さの判定が要る。"
            sheet.flag(criterion, "unchecked", label, reason, beneath.OVER_LIQUEFIED)
        else:
            sheet.rule_out("liquefaction", "液状化", "設計者の指定により、液状化のおそれはない。", DESIGNER)
        return
    bottom = max(site.boring.depth, base.depth) if site else base.depth
    zones = examine_liquefaction(
        sheet, site, top=base.depth, bottom=bottom, water=base.water.number if base.water else None
    )
    if not (zones and column):
        return
    if not spreads:
        sheet.flag(criterion, "unchecked", label, _without_spread(base), beneath.OVER_LIQUEFIED)
        return
    zone = min(zones, key=lambda zone: zone.top)
    # The long-term load is still there once the shaking has stopped, so the greater of the two counts.
    depth = max(zone.top, base.depth)
    spread = max(spreads.values(), key=lambda spread: spread.at(sheet, depth).added.number)
    liquefied.check_liquefied_bearing(sheet, column, spread, zone)
