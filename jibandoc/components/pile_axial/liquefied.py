"""A pile's tip against the depths that liquefy."""

from ...calc import Criterion, Sheet, Symbol
from ...standards.pile_ground import FRICTION_LOST
from ..liquefaction import Site, examine_liquefaction
from .placed import PlacedPile

TIP_BELOW = Criterion("tip_below_liquefaction", "liquefaction")

DEEPEST = Symbol("z_l", "液状化のおそれのある層の下端の深さ", "m")


def check_tip_below_liquefaction(sheet: Sheet, pile: PlacedPile, site: Site) -> None:
    """All of the log below the head is examined: what liquefies under the tip takes the pile down with it."""
    zones = examine_liquefaction(sheet, site, top=pile.item.head_depth, bottom=site.boring.depth)
    if not zones:
        return
    deepest = max(zones, key=lambda zone: zone.bottom)
    bottom = sheet.given(DEEPEST, deepest.bottom, deepest.source, exact=False)
    label = "杭先端と液状化する層"
    beneath = [zone for zone in zones if zone.bottom > pile.item.tip_depth]
    if beneath and all(zone.top >= pile.near_depth for zone in beneath):
        reason = f"先端から離れた {deepest.range} m に液状化のおそれがある。それによる杭の沈下の確認を要する。"
        sheet.flag(TIP_BELOW, "unchecked", label, reason, FRICTION_LOST)
    else:
        sheet.check(TIP_BELOW, label, pile.tip_depth >= bottom, FRICTION_LOST, rated=False)
