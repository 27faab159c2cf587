"""The ground around and below a jetty's pile: weak layers, settlement, downdrag and liquefaction."""

from collections.abc import Sequence
from typing import NamedTuple

from ...calc import Criterion, Sheet, Symbol, Value, decide, trimmed
from ...ground import ORIGINS, Boring, Slice
from ...ground.boring import TOLERANCE
from ...ground.soil import texture
from ...standards import practice
from ...standards import temporary_piles as rules
from ...standards import temporary_works as guide
from .. import soil
from ..liquefaction import Site, examine_liquefaction
from .bearing import Capacity
from .model import Pile

WEAK_LAYER = Criterion("weak_layer", "weak_layer").at("pile")
UNKNOWN_GROUND = Criterion("unknown_ground", "weak_layer", numeric=False).at("pile")
SETTLEMENT = Criterion("settlement", "settlement", numeric=False).at("pile")
NEGATIVE_FRICTION = Criterion("negative_friction", "negative_friction", numeric=False).at("pile")
LIQUEFACTION = Criterion("liquefaction", "liquefaction", numeric=False).at("pile")

SOFT_THICKNESS = Symbol("Σh", "杭に接する軟弱な粘性土の厚さ", "m")

_WEAK_LABEL = "杭先端の下の弱い層"


def examine_ground(sheet: Sheet, pile: Pile, site: Site, capacity: Capacity, axial: Value | None) -> None:
    boring = site.boring
    side = sheet.apply(rules.SIDE, capacity.tip_area)
    spread = sheet.read(rules.spread, pile, "spread")
    pieces = boring.slices(pile.tip_depth, boring.depth, *soil.STRENGTH)
    stress = capacity.tip.to("kN/m2") / pile.safety_factor
    loaded = [piece for piece in pieces if _feels_the_tip(pile, boring, piece, stress=stress, side=side.number)]
    least_depth = pile.tip_depth + rules.LEAST_LOG_BELOW_TIP * side.number
    sheet.text(
        f"先端の許容支持力度を広げた応力が、全土被り圧の {rules.FELT_SHARE:g} 倍を下回る深さまでの層を調べる。",
        clause=rules.BELOW_TIP,
    )

    unknown = _what_is_unknown(sheet, boring, loaded, least_depth)
    if unknown:
        sheet.flag(UNKNOWN_GROUND, "unchecked", "杭先端の下の地盤", unknown, rules.BELOW_TIP)
    _check_weak_layer(sheet, pile, loaded, capacity, axial, geometry=[side, spread], all_known=not unknown)
    _examine_settlement(sheet, loaded, unknown)
    _examine_downdrag(sheet, boring.slices(0, pile.tip_depth, *soil.STRENGTH))
    bottom = max([least_depth, *(piece.top + TOLERANCE for piece in loaded)])
    if zones := examine_liquefaction(sheet, site, top=0, bottom=bottom):
        depths = "、".join(zone.range for zone in zones)
        reason = f"深度 {depths} m は液状化のおそれがある。摩擦と水平抵抗を失った杭の検討が要る。"
        sheet.flag(LIQUEFACTION, "unchecked", "液状化した地盤の中の杭", reason, rules.BELOW_TIP)


def _feels_the_tip(pile: Pile, boring: Boring, piece: Slice, *, stress: float, side: float) -> bool:
    gap = piece.top - pile.tip_depth
    if gap < rules.LEAST_LOG_BELOW_TIP * side:
        return True
    overburden = sum(soil.unit_weight(p).number * p.thickness for p in boring.slices(0, piece.top, "unit_weight"))
    return stress / (1 + 2 * gap / side * pile.spread) ** 2 >= rules.FELT_SHARE * overburden


def _what_is_unknown(sheet: Sheet, boring: Boring, loaded: Sequence[Slice], least_depth: float) -> str:
    if boring.depth < least_depth - TOLERANCE:
        return (
            f"柱状図が深度 {trimmed(boring.logged_depth, 2)} m で終わり、先端の下を確かめられない。"
            f"深度 {trimmed(least_depth, 2, 2)} m までの調査が要る。"
        )
    for piece in loaded:
        if piece.stratum.soil != "rock" and _ultimate_stress(sheet.scratch(), piece) is None:
            return f"{piece.stratum.label}は、土質が不明か試験値がない。"
    return ""


def _ultimate_stress(sheet: Sheet, piece: Slice) -> Value | None:
    """Of a tip that stood in this slice."""
    if piece.stratum.soil == "clay" and (strength := soil.unconfined_strength(sheet, piece)):
        qu = sheet.given(practice.qu, strength.number, ORIGINS[strength.origin], exact=False)
        return sheet.apply(rules.CLAY_BELOW, qu)
    if piece.stratum.granular and (n := piece.readings.get("n")):
        return sheet.apply(rules.SAND_BELOW, sheet.given(practice.N, n.number, ORIGINS[n.origin], exact=False))
    return None


class _Lower(NamedTuple):
    """What a lower slice leaves of the tip's resistance, and the sheet that shows it."""

    limit: Value
    working: Sheet


def _lower_layers(sheet: Sheet, pile: Pile, loaded: Sequence[Slice], geometry: Sequence[Value]) -> list[_Lower]:
    found = []
    for piece in loaded:
        working = sheet.scratch()
        working.fact("先端の下で最も弱い部分", f"{piece.stratum.name}（深度 {piece.range} m）", "ボーリング")
        if stress := _ultimate_stress(working, piece):
            gap = working.given(rules.gap, piece.top - pile.tip_depth, "形状から", exact=False)
            found.append(_Lower(working.apply(rules.LIMITED_TIP, stress, gap, *geometry), working))
    return found


def _check_weak_layer(
    sheet: Sheet,
    pile: Pile,
    loaded: Sequence[Slice],
    capacity: Capacity,
    axial: Value | None,
    *,
    geometry: Sequence[Value],
    all_known: bool,
) -> None:
    weaker = [piece for piece in loaded if _is_weaker(sheet, piece, capacity.at_tip)]
    lowers = _lower_layers(sheet, pile, weaker, geometry)
    if not lowers:
        if all_known:
            sheet.rule_out("weak_layer", _WEAK_LABEL, "この範囲に、先端の地盤より弱い部分はない。", rules.BELOW_TIP)
        return
    limit, working = min(lowers, key=lambda lower: lower.limit.number)
    sheet.extend(working)
    if strong_enough := decide(limit >= capacity.tip):
        sheet.rule_out("weak_layer", _WEAK_LABEL, "先端の支持力を減らさない。", rules.BELOW_TIP, when=strong_enough)
        return
    operands = capacity.tip_area, capacity.perimeter, capacity.friction, capacity.safety
    allowable = sheet.apply(rules.LIMITED_CAPACITY, limit, *operands)
    if axial is None:
        sheet.flag(WEAK_LAYER, "unchecked", _WEAK_LABEL, "軸力の入力がない。", rules.BELOW_TIP)
    else:
        sheet.check(WEAK_LAYER, _WEAK_LABEL, axial <= allowable, rules.BELOW_TIP)


def _is_weaker(sheet: Sheet, piece: Slice, at_tip: Slice) -> bool:
    """The guide's own formula stands for soil that is as good as that at the tip."""
    here, there = (_ultimate_stress(sheet.scratch(), part) for part in (piece, at_tip))
    return here is not None and (there is None or here.number < there.number)


def _is_soft(sheet: Sheet, piece: Slice) -> bool:
    if piece.stratum.soil != "clay":
        return False
    strength = soil.unconfined_strength(sheet, piece)
    soft = sheet.compute(practice.QU_FROM_N, Value(practice.N, guide.SOFT_N)).to("kN/m2")
    return texture(piece.stratum.data.name).main == "organic" or (strength is not None and strength.number <= soft)


def _examine_settlement(sheet: Sheet, loaded: Sequence[Slice], unknown: str) -> None:
    label = "杭の沈下"
    if soft := [piece for piece in loaded if _is_soft(sheet, piece)]:
        reason = f"先端の下の{soft[0].stratum.label}は軟弱である。供用の期間の圧密沈下の検討が要る。"
        sheet.flag(SETTLEMENT, "unchecked", label, reason, rules.BELOW_TIP)
    elif unknown:
        sheet.flag(SETTLEMENT, "unchecked", label, unknown, rules.BELOW_TIP)
    else:
        reason = f"この範囲に、軟弱な粘性土（N値 {guide.SOFT_N:g} 以下に相当）も有機質土もない。"
        sheet.rule_out("settlement", label, reason, rules.BELOW_TIP)


def _examine_downdrag(sheet: Sheet, shaft: Sequence[Slice]) -> None:
    label = "杭の負の摩擦力"
    thickness = Value(SOFT_THICKNESS, sum(piece.thickness for piece in shaft if _is_soft(sheet, piece)))
    if thin := decide(thickness < rules.DOWNDRAG_THICKNESS):
        sheet.rule_out("negative_friction", label, "杭に接する軟弱な粘性土が薄い。", rules.DOWNDRAG, when=thin)
    else:
        reason = f"杭が厚い軟弱な粘性土（{thickness.with_unit}）を貫く。地盤の沈下が続いていないことの確認が要る。"
        sheet.flag(NEGATIVE_FRICTION, "unchecked", label, reason, rules.DOWNDRAG)
