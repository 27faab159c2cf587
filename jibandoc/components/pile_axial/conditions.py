"""The conditions of a pile, as its chapter opens with them."""

import math

from ...calc import INPUT, Sheet, trimmed
from ...standards import certified, foundations, pile_ground, practice
from ..liquefaction import Site
from .by_certificate import FROM_METHOD
from .certified import Method
from .model import AxialPile
from .placed import KnownGround, PlacedPile, Window

HEAD, TIP, COUNT = pile_ground.head, pile_ground.tip, pile_ground.count


def pile_conditions(sheet: Sheet, item: AxialPile, site: Site, method: Method | None, known: KnownGround) -> PlacedPile:
    sheet.fact("工法", method.name if method else item.shown("method"), INPUT)
    if method:
        number = item.certificate or method.certificate
        sheet.fact("認定番号", number or "（未記入）", INPUT)
        if not number:
            sheet.warn("認定番号の入力がない。係数と適用範囲を認定書で確かめ、番号を記すこと。")
    sheet.choice(item, "support")
    sheet.choice(item, "boring")
    diameter = sheet.read(certified.D, item, "diameter")
    wing_diameter = sheet.read(certified.Dw, item, "wing_diameter") if item.wing_diameter else None
    near = sheet.constant(pile_ground.NEAR).number * _widest(item)
    return PlacedPile(
        item,
        site.boring,
        site.zones,
        diameter,
        wing_diameter,
        head_depth=sheet.read(HEAD, item, "head_depth"),
        tip_depth=sheet.read(TIP, item, "tip_depth"),
        count=sheet.read(COUNT, item, "count"),
        weight=sheet.read(foundations.wp, item, "effective_weight"),
        known=known,
        near_depth=min(item.tip_depth + near, site.boring.depth),
    )


def _widest(item: AxialPile) -> float:
    """In m: the diameter of the shaft, of its wing or of an enlarged base."""
    return max((item.wing_diameter or item.diameter) / 1000, math.sqrt(4 * (item.tip_area or 0) / math.pi))


def tip_window(sheet: Sheet, pile: PlacedPile, method: Method | None) -> Window | None:
    """State the window among the conditions. Its depths are printed later, with the mean. None if no N is averaged."""
    item = pile.item
    if item.support == "friction" or item.tip_stress:
        return None
    if method:
        multiples, origin, clause = method.tip_window, FROM_METHOD, None
    else:
        multiples, origin = item.window, item.origin("tip_window")
        clause = None if item.tip_window else practice.TIP_WINDOW
    unit = pile.tip_diameter.symbol
    text = (f"先端の上 {trimmed(multiples.above)}", unit, f"、下 {trimmed(multiples.below)}", unit)
    sheet.fact("先端N値の平均範囲", text, origin, clause)
    return pile.window(sheet.scratch(), multiples)


def ground_conditions(sheet: Sheet, pile: PlacedPile, window: Window | None) -> None:
    item = pile.item
    sheet.fact("軟弱とみなす粘性土", f"N値 {trimmed(item.soft_clay_n)} 以下", item.origin("soft_clay_n"))
    sheet.choice(item, "friction_above_soft_clay")
    if pile.zones:
        depths = "、".join(f"{trimmed(zone.top, 2, 2)}～{trimmed(zone.bottom, 2, 2)} m" for zone in pile.zones)
        sources = "、".join(dict.fromkeys(zone.source for zone in pile.zones))
        sheet.fact("液状化のおそれのある深度", depths, sources)
        sheet.choice(item, "friction_above_liquefaction")
    for name in ("tip_end", "subsidence"):
        if getattr(item, name) is not None:
            sheet.choice(item, name)
    if window:
        pile.boring.reach(window.bottom.number, "先端N値を平均する範囲", "tip_depth", item.tip_depth)
    else:
        pile.boring.reach(item.tip_depth, "杭", "tip_depth")
