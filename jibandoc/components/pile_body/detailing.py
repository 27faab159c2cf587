"""The cover and the clear spacing of a concrete pile's bars."""

from ...calc import Criterion, Sheet, Value, decide, least
from ...standards import concrete, pile_detailing, pile_sections, ulbon_2004
from ...standards.pile_detailing import db, dw
from ...standards.steel_grades import BARS, bar_count
from ..bars import PitchedBars, counted_bars, hoop_bars
from .model import Material

COVER = Criterion("cover", "detailing")
BAR_SPACING = Criterion("bar_spacing", "detailing")

PRECAST_DETAILS = "既製杭の配筋", "工場で作る杭の鋼材の配置とかぶりは、製品の規格による。"


def check_bars(
    sheet: Sheet, body: Material, hoops: str | None, diameter_mm: float, *, name: str = "", where: tuple[str, ...] = ()
) -> None:
    """`name` starts the labels, and `where` the keys. The spacing needs the number of bars."""
    if body.bar_depth is None:
        sheet.flag(COVER.at(*where), "unchecked", f"{name}かぶり厚さ", "主筋の位置の入力がない。", concrete.COVER)
        return
    diameter = Value(pile_sections.D, diameter_mm, exact=True)
    bar_depth = Value(pile_sections.dt, body.bar_depth, exact=True)
    if body.thickness:
        _check_precast_cover(sheet, body, bar_depth, body.thickness, COVER.at(*where), f"{name}かぶり厚さ")
    else:
        _check_cover(sheet, body, hoops, bar_depth, COVER.at(*where), f"{name}かぶり厚さ")
    if body.bars:
        cage = counted_bars(body.bars)
        size = Value(db, cage.size)
        clear = sheet.apply(pile_detailing.CLEAR_SPACING, diameter, bar_depth, size, Value(bar_count, cage.count))
        needed = sheet.apply(pile_detailing.LEAST_SPACING, size)
        sheet.check(BAR_SPACING.at(*where), f"{name}主筋のあき", clear >= needed, pile_detailing.SPACING, rated=False)


def _hoop_diameter(spelling: str) -> float:
    hoops = hoop_bars(spelling)
    return hoops.size if isinstance(hoops, PitchedBars) else ulbon_2004.BARS[hoops.name].diameter


def _check_cover(
    sheet: Sheet, body: Material, hoops: str | None, bar_depth: Value, criterion: Criterion, label: str
) -> None:
    """To the outermost steel. A size that is not given lies between nothing and the thickest that it can be."""
    size = counted_bars(body.bars).size if body.bars else None
    hoop = _hoop_diameter(hoops) if hoops else None
    thickest = size or max(BARS)
    assumed = [] if size else [f"主筋の入力がないため、最も太い D{thickest} とする。"]
    if hoop is None:
        assumed.append("せん断補強筋の入力がないため、主筋と同じ径とする。")
    needed = concrete.COVER_IN_FOUNDATION

    at_best = (bar_depth, Value(db, size or 0), Value(dw, hoop or 0))
    if assumed and not decide(sheet.compute(pile_detailing.COVER, *at_best) >= needed):
        cover = sheet.apply(pile_detailing.COVER, *at_best, note="入力のない鉄筋の径を 0 としても足りない。")
    else:
        at_worst = (bar_depth, Value(db, thickest), Value(dw, hoop or thickest))
        cover = sheet.apply(pile_detailing.COVER, *at_worst, note="".join(assumed))
        if assumed and not decide(cover >= needed):
            reason = f"鉄筋が太ければ {cover} となり、{needed.text} mm に満たない。主筋とせん断補強筋の径が要る。"
            sheet.flag(criterion, "unchecked", label, reason, concrete.COVER)
            return
    sheet.check(criterion, label, cover >= needed, concrete.COVER, rated=False)


def _check_precast_cover(
    sheet: Sheet, body: Material, bar_depth: Value, wall: float, criterion: Criterion, label: str
) -> None:
    """The wall of a spun pile is too thin for the cover of a foundation. Both of its faces count."""
    size = Value(db, counted_bars(body.bars).size if body.bars else 0)
    thickness = Value(pile_sections.D.variant("t", "壁厚"), wall, exact=True)
    note = "工場で作る杭の、主筋から外面と内面までの小さい方。"
    nearer = least(bar_depth, thickness - bar_depth)
    cover = sheet.derive(pile_detailing.cover, nearer - size / 2, pile_detailing.PRECAST, note=note)
    needed = sheet.constant(pile_detailing.PRECAST_COVER)
    sheet.check(criterion, label, cover >= needed, pile_detailing.PRECAST, rated=False)
