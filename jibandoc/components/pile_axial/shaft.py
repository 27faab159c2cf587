"""The soil along a pile's shaft: which layers give friction, and their mean strengths."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import Clause, Ledger, Sheet, Symbol, Text, Value, rule, total, trimmed
from ...ground import Slice
from ...ground.soil import SOIL_NAMES
from ...standards import foundations, pile_practice, practice
from .. import soil
from .placed import PlacedPile
from .slices import N_PRODUCT, QU_PRODUCT, Caps, ShaftSlice, Strength, is_soft, shaft_slice
from .tip import N_SUM

QU_SUM = Symbol("Σq′h", "一軸圧縮強さと厚さの積の合計", "kN/m", 1)


@dataclass(frozen=True)
class Shaft:
    """`unreliable` says that soft or liquefiable soil lies along it or just below, so a load test overstates it."""

    sand_n: Value
    sand_length: Value
    clay_qu: Value
    clay_length: Value
    unreliable: bool


@dataclass(frozen=True)
class _Sums:
    """Over the slices of sand, or those of clay, that give friction."""

    length: Value
    weighted: Value


def shaft(sheet: Sheet, pile: PlacedPile, bottom: float, caps: Caps, clause: Clause) -> Shaft:
    """Print the soil slice by slice from the head down to `bottom`, and then its means."""
    slices = _slices(sheet, pile, bottom, caps)
    beneath = pile.slices(max(bottom, pile.item.head_depth), pile.near_depth, *soil.STRENGTH)
    soft = [each.piece for each in slices if each.soft]
    soft += [piece for piece in beneath if is_soft(sheet, piece, pile.item.soft_clay_n)]
    liquefied = [zone.top for zone in pile.zones if zone.overlaps(pile.item.head_depth, pile.near_depth)]
    rows: list[list[Text]] = []
    sand: list[ShaftSlice] = []
    clay: list[ShaftSlice] = []
    for each in slices:
        stratum, strength = each.piece.stratum, each.strength
        row: list[Text] = [each.piece.range, stratum.name, SOIL_NAMES[stratum.soil], each.thickness, each.n or "—"]
        excluded = _why_no_friction(pile, each, soft, liquefied)
        if excluded or strength is None:
            row += ["", "", "", "", "", f"除外（{excluded}）"]
        elif stratum.granular:
            sand.append(each)
            row += [strength.capped, strength.times_thickness, "", "", "", _remark(strength)]
        else:
            clay.append(each)
            row += ["", "", strength.value, strength.capped, strength.times_thickness, _remark(strength)]
        rows.append(row)
    of_sand = _sums(sheet, sand, foundations.Ls, N_SUM)
    of_clay = _sums(sheet, clay, foundations.Lc, QU_SUM)
    sheet.add(_ledger(sheet, rows, of_sand, of_clay, _note(caps, clay)))
    if soft:
        sheet.note(
            f"N値 {trimmed(pile.item.soft_clay_n)} 以下か、それに相当する強さの粘性土を軟弱とみなした。",
            f"杭の周囲と先端の直下で最も深いものは、{soft[-1].stratum.label}である。",
            clause=practice.SOFT_CLAY,
        )
    for length in (of_sand.length, of_clay.length):
        sheet.fact(length.symbol.name, length, "表の厚さの合計（除外した層を除く）")
    return Shaft(
        sand_n=_mean(sheet, foundations.Ns, of_sand, clause),
        sand_length=of_sand.length,
        clay_qu=_mean(sheet, foundations.qu_mean, of_clay, clause),
        clay_length=of_clay.length,
        unreliable=bool(soft) or bool(liquefied),
    )


def _slices(sheet: Sheet, pile: PlacedPile, bottom: float, caps: Caps) -> list[ShaftSlice]:
    head = pile.item.head_depth
    bottom = max(bottom, head)
    pile.boring.reach(bottom, "杭", "tip_depth")
    slices = []
    for piece in pile.slices(head, bottom, *soil.STRENGTH):
        depths = piece.top, piece.bottom
        if depths not in pile.known.shaft:
            pile.known.shaft[depths] = shaft_slice(sheet, piece, caps, pile.item.soft_clay_n)
        slices.append(pile.known.shaft[depths])
    return slices


def _why_no_friction(
    pile: PlacedPile, each: ShaftSlice, soft: Sequence[Slice], liquefied: Sequence[float]
) -> str | None:
    """`soft` and the tops of what is `liquefied` reach to just below the tip."""
    piece = each.piece
    if piece.stratum.soil == "rock":
        return "岩"
    if reason := pile.why_no_resistance(piece, tested=each.strength is not None):
        return reason
    if each.soft:
        return "軟弱"
    above_soft_clay = any(piece.top < clay.top for clay in soft)
    if piece.stratum.granular and above_soft_clay and not pile.item.friction_above_soft_clay:
        return "軟弱層の上"
    if any(piece.middle < top for top in liquefied) and not pile.item.friction_above_liquefaction:
        return "液状化層の上"
    return None


def _remark(strength: Strength) -> Text:
    return (strength.origin, "・上限") if strength.capped.number < strength.value.number else strength.origin


def _sums(sheet: Sheet, slices: Sequence[ShaftSlice], length: Symbol, weighted: Symbol) -> _Sums:
    if not slices:
        return _Sums(sheet.value(length, 0), sheet.value(weighted, 0))
    return _Sums(
        sheet.tally(length, total(each.thickness for each in slices)),
        sheet.tally(weighted, total(each.strength.times_thickness for each in slices if each.strength)),
    )


def _note(caps: Caps, clay: Sequence[ShaftSlice]) -> Text:
    of_sand = (pile_practice.N_capped, " = ", pile_practice.CAPPED_N.expr, "、", caps.n)
    of_clay = (pile_practice.qu_capped, " = ", pile_practice.CAPPED_QU.expr, "、", caps.qu)
    note: Text = ("個々の値に上限を適用する（", of_sand, "。", of_clay, "）。合計は、除外した層を含まない。")
    estimates = [each.strength.value for each in clay if each.strength and each.strength.estimated]
    if estimates:
        note = (note, "推定は ", rule(estimates[0]), " による。")
    return note


def _ledger(sheet: Sheet, rows: Sequence[Sequence[Text]], sand: _Sums, clay: _Sums, note: Text) -> Ledger:
    of_sand = (practice.N, pile_practice.N_capped, N_PRODUCT)
    of_clay = map(sheet.shown, (practice.qu, pile_practice.qu_capped, QU_PRODUCT))
    return Ledger(
        "杭周面の地盤",
        ("深度 (m)", "土質名", "区分", soil.THICKNESS, *of_sand, *of_clay, "根拠"),
        rows,
        footer=[
            ("合計", "砂質地盤", "", sand.length, "", "", sand.weighted, "", "", "", ""),
            ("合計", "粘土質地盤", "", clay.length, "", "", "", "", "", clay.weighted, ""),
        ],
        note=note,
        clause=practice.AVERAGING,
    )


def _mean(sheet: Sheet, symbol: Symbol, sums: _Sums, clause: Clause) -> Value:
    if sums.length.number == 0:
        return sheet.given(symbol, 0, "該当する層がない")
    return sheet.derive(symbol, sums.weighted / sums.length, clause)
