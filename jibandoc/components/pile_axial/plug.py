"""The open end of a hollow pile, which bears on its whole section only once it has plugged."""

from ...calc import GEOMETRY, INPUT, Criterion, Sheet, decide
from ...standards import certified, foundations, pile_ground, pile_materials
from .limits import Limit, Mode, limit_of
from .placed import GroundCapacity, PlacedPile

OPEN_END = Criterion("open_end", "bearing")

_MODE = Mode(OPEN_END, "開端杭の閉塞", foundations.Ra.variant("R_o", "開端杭の許容支持力"), pile_ground.PLUGGING)
_WALL = pile_materials.t.variant(name="杭の壁厚")


def open_end(sheet: Sheet, pile: PlacedPile, ground: GroundCapacity) -> Limit | None:
    """A test measures the plug. Cement milk closes the end unless the designer says otherwise."""
    item, tip = pile.item, ground.tip
    wall = item.body.thickness if item.body else None
    unsaid = item.tip_end is None and item.method == "driven" and wall is not None
    if tip is None or item.load_test or item.driving or not (unsaid or item.tip_end == "open"):
        return None
    sheet.heading("先端の閉塞", 2)
    if wall is None:
        reason = "開端杭の壁厚の入力がなく、閉塞を確かめられない。"
        sheet.flag(OPEN_END.at("long"), "unchecked", _MODE.label, reason, _MODE.clause)
        return None
    if unsaid:
        sheet.text("先端が開いているかどうかの入力がないため、開端として計算する。", clause=_MODE.clause)
    bore = sheet.derive(pile_ground.bore, pile.diameter - 2 * sheet.given(_WALL, wall, INPUT), GEOMETRY)
    if decide(bore <= 0):
        return None
    plugged = sheet.apply(pile_ground.PLUGGED, tip.seat.embedment, bore)
    at_tip = sheet.apply(pile_ground.OPEN_TIP, tip.ultimate_stress(sheet), {certified.D: pile.diameter}, plugged, bore)
    doubt = "先端が閉じていることの確認を要する。" if unsaid else ""
    return limit_of(sheet, _MODE, at_tip, ground.friction(sheet), unlimited=ground.bearing["long"], doubt=doubt)
