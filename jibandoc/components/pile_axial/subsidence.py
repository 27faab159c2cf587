"""Whether the ground around a pile may settle and drag it down."""

from dataclasses import dataclass

from ...calc import Sheet, Symbol, decide, total, trimmed
from ...ground import Slice
from ...ground.soil import texture
from ...standards import pile_ground, practice
from ...standards.pile_ground import NEGATIVE_FRICTION
from .. import soil
from .placed import DEPTH_DECIMALS, PlacedPile
from .strata import is_organic, least_overburden, may_be_clay, n_of, qu_per_n, tested_qu

LABEL = "負の摩擦力"
CLAY_THICKNESS = Symbol("H_c", "沈下のおそれのある粘性土の厚さの合計", "m")


@dataclass(frozen=True)
class Subsidence:
    """The ground settles down to `bottom`. It is `shown` unless it rests on layers without a test or a class."""

    bottom: float
    cause: str
    shown: bool


def find_subsidence(sheet: Sheet, pile: PlacedPile, bearing_top: float) -> Subsidence | None:
    """None, and 該当なし, where the designer or the log rules it out."""
    item = pile.item
    if item.subsidence is False:
        sheet.rule_out("negative_friction", LABEL, "設計者が、地盤沈下はないと判断した。", NEGATIVE_FRICTION)
        return None
    limit = sheet.constant(pile_ground.SETTLING_N).number
    pieces = pile.boring.slices(0, pile.boring.depth, *soil.STRENGTH)
    states = [(piece, _is_soft(sheet, pile, piece, limit)) for piece in pieces if may_be_clay(piece)]
    shown = [piece for piece, soft in states if soft and piece.stratum.soil == "clay"]
    possible = [piece for piece, soft in states if soft is not False]
    if item.subsidence:
        deepest = _bottom(pile, possible) or bearing_top
        return Subsidence(deepest, "設計者が、地盤沈下があると判断した。", shown=True)

    for soft in (shown, possible):
        if (bottom := _bottom(pile, soft)) and (cause := _cause(sheet, pile, soft)):
            return Subsidence(bottom, cause, shown=soft is shown)
    if unsettled := _along_shaft(pile, _still_consolidating(pile)):
        cause = f"圧密降伏応力が有効土被り圧に満たない粘性土がある（{unsettled[-1].stratum.label}）。"
        return Subsidence(min(unsettled[-1].bottom, item.tip_depth), cause, shown=False)
    kind = f"N値 {trimmed(limit)} 以下（一軸圧縮強さがあれば {trimmed(limit * qu_per_n())} kN/m² 以下）の粘性土"
    if not _bottom(pile, possible):
        sheet.rule_out("negative_friction", LABEL, f"杭の周囲に、{kind}がない。", NEGATIVE_FRICTION)
        return None
    beds = _beds(possible)
    thickness = sheet.derive(
        CLAY_THICKNESS, total(sheet.value(soil.THICKNESS, h, exact=True) for h in beds), NEGATIVE_FRICTION
    )
    fill = sheet.constant(pile_ground.THICK_FILL).text
    reason = f"{kind}は薄く、有機質土でなく、その上に厚さ {fill} m 以上の盛土もない。"
    thin = decide(thickness < sheet.constant(pile_ground.THICK_CLAY))
    sheet.rule_out("negative_friction", LABEL, reason, NEGATIVE_FRICTION, thin)
    return None


def _is_soft(sheet: Sheet, pile: PlacedPile, piece: Slice, limit: float) -> bool | None:
    """None without a test. Peat settles whatever its N; untested fill is the load, not what settles under it."""
    if is_organic(piece):
        return True
    if (qu := tested_qu(sheet, piece)) is not None:
        n = n_of(pile.boring, piece)
        return qu <= limit * qu_per_n() or (n is not None and n <= practice.SOFT_N)
    if (n := n_of(pile.boring, piece)) is not None:
        return n <= limit
    return False if texture(piece.stratum.name).made_ground else None


def _still_consolidating(pile: PlacedPile) -> list[Slice]:
    """Clay that has yet to consolidate under what lies on it, whatever its N.

    A yield stress is compared at the depth of its sample, or at the middle of the layer for which it is specified.
    """
    boring = pile.boring
    found = []
    for piece in boring.slices(0, boring.depth, "preconsolidation"):
        reading, stratum = piece.readings.get("preconsolidation"), piece.stratum
        if reading is None or stratum.soil != "clay":
            continue
        if reading.origin == "specified":
            depth = (stratum.top + stratum.bottom) / 2
        else:
            depths = [sample.middle for sample in boring.samples if sample.preconsolidation == reading.number]
            depth = min(depths, key=lambda middle: abs(middle - piece.middle))
        if reading.number < least_overburden(Sheet(), boring, depth).number:
            found.append(piece)
    return found


def _bottom(pile: PlacedPile, soft: list[Slice]) -> float | None:
    """Of the soft soil that the shaft touches."""
    along = _along_shaft(pile, soft)
    return min(along[-1].bottom, pile.item.tip_depth) if along else None


def _along_shaft(pile: PlacedPile, pieces: list[Slice]) -> list[Slice]:
    return [piece for piece in pieces if piece.bottom > pile.item.head_depth and piece.top < pile.item.tip_depth]


def _cause(sheet: Sheet, pile: PlacedPile, soft: list[Slice]) -> str:
    """Empty if nothing in the log makes this soft soil settle."""
    along = _along_shaft(pile, soft)
    if peat := next(filter(is_organic, along), None):
        return f"杭の周囲に有機質土がある（{peat.stratum.label}）。"
    fills = [s for s in pile.boring.strata if texture(s.name).made_ground and s.bottom <= along[-1].top]
    if fills and sum(s.bottom - s.top for s in fills) >= sheet.constant(pile_ground.THICK_FILL).number:
        return f"軟らかい粘性土の上に盛土がある（{fills[-1].label}）。"
    soft_fills = [piece for piece in along if texture(piece.stratum.name).made_ground]
    around = sum(min(piece.bottom, pile.item.tip_depth) - max(piece.top, pile.item.head_depth) for piece in soft_fills)
    if soft_fills and around >= sheet.constant(pile_ground.THICK_FILL).number:
        return f"杭の周囲に、自重で沈下する軟らかい盛土がある（{soft_fills[-1].stratum.label}）。"
    thick = sheet.constant(pile_ground.THICK_CLAY)
    if round(sum(_beds(soft)), DEPTH_DECIMALS) >= thick.number:
        return f"軟らかい粘性土の厚さの合計が {thick.text} m 以上である。"
    return ""


def _beds(pieces: list[Slice]) -> list[float]:
    """The thickness of each unbroken run of slices."""
    runs: list[float] = []
    bottom = None
    for piece in pieces:
        if piece.top == bottom:
            runs[-1] = round(runs[-1] + piece.thickness, DEPTH_DECIMALS)
        else:
            runs.append(piece.thickness)
        bottom = piece.bottom
    return runs
