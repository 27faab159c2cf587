"""The settlement of clay by one-dimensional consolidation."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import count, takewhile

from ...calc import STATICS, Ledger, Sheet, Symbol, Text, Value, total
from ...calc.ledger import with_shared
from ...ground import ORIGINS, Boring, Slice
from ...standards import settlement
from .. import soil
from .area import BELOW, LoadedArea

CONSOLIDATION = Symbol("S_c", "圧密沈下量", "mm", 1)
_MIDDLE = Symbol("z", "層の中央の深さ", "m")
_OVERBURDEN = Symbol("σ_0", "全土被り圧", "kN/m2", 1)

_CLAY_DATA = ("compression_index", "void_ratio", "preconsolidation", "mv")
_INDEX_COLUMNS = (_OVERBURDEN, settlement.sigma0, settlement.pc, settlement.Cc, settlement.e0)


@dataclass(frozen=True)
class _Sublayer:
    """`data` are the operands of the formula that it takes, by their columns."""

    piece: Slice
    thickness: Value
    below: Value
    relative_depth: Value
    added_stress: Value
    data: dict[Symbol, Value]
    settlement: Value


def clay_sublayers(boring: Boring, area: LoadedArea, reach: float) -> list[Slice]:
    """The clay down to `reach` metres below the area."""
    bottom = area.depth + reach
    cuts = takewhile(lambda depth: depth < bottom, count(area.depth, settlement.THICKEST_SUBLAYER))
    pieces = boring.slices(area.depth, bottom, *_CLAY_DATA, cuts=cuts)
    return [piece for piece in pieces if piece.stratum.soil == "clay"]


def has_data(piece: Slice) -> bool:
    """Whether either formula can be applied."""
    return _by_compressibility(piece) or ("compression_index" in piece.readings and "void_ratio" in piece.readings)


def _by_compressibility(piece: Slice) -> bool:
    return "mv" in piece.readings


def consolidation_settlement(
    sheet: Sheet, boring: Boring, area: LoadedArea, pieces: Sequence[Slice], water: Value | None
) -> Value:
    """Of sublayers that each have data."""
    sublayers = [_settle(sheet.scratch(), boring, area, piece, water) for piece in pieces]
    sheet.text(
        f"粘性土を厚さ {settlement.THICKEST_SUBLAYER:g} m 以下に分け、基礎の中央の下の増加応力による。"
        "沈下が最大の層の計算を示し、残りは表にまとめる。"
    )
    for example in _examples(sublayers):
        _settle(sheet, boring, area, example.piece, water)
    if by_index := [piece for piece in pieces if not _by_compressibility(piece)]:
        sheet.add(soil.overburden_weights(boring, by_index[-1].bottom))
    sheet.add(with_shared(_ledger(sheet, sublayers), [area.pressure, area.half_width, area.aspect]))
    return sheet.derive(CONSOLIDATION, total(each.settlement for each in sublayers), settlement.CONSOLIDATION)


def _examples(sublayers: Sequence[_Sublayer]) -> list[_Sublayer]:
    """The sublayer that settles most and, if any settles by the other formula, the greatest of those."""
    greatest, *others = sorted(sublayers, key=lambda each: each.settlement.number, reverse=True)
    for other in others:
        if other.settlement.number and _by_compressibility(other.piece) != _by_compressibility(greatest.piece):
            return [greatest, other]
    return [greatest]


def _settle(sheet: Sheet, boring: Boring, area: LoadedArea, piece: Slice, water: Value | None) -> _Sublayer:
    thickness = sheet.given(settlement.h, piece.thickness, f"深度 {piece.range} m")
    below = area.below(piece.middle)
    relative_depth = area.relative(sheet, below)
    added_stress = sheet.apply(settlement.STRESS, area.pressure, area.aspect, relative_depth)
    if _by_compressibility(piece):
        formula, data = settlement.BY_COMPRESSIBILITY, {settlement.mv: _read(sheet, settlement.mv, piece, "mv")}
    else:
        formula, data = settlement.BY_INDEX, _index_data(sheet, boring, piece, water)
    return _Sublayer(
        piece=piece,
        thickness=thickness,
        below=below,
        relative_depth=relative_depth,
        added_stress=added_stress,
        data=data,
        settlement=sheet.apply(formula, thickness, added_stress, data),
    )


def _index_data(sheet: Sheet, boring: Boring, piece: Slice, water: Value | None) -> dict[Symbol, Value]:
    overburden = sheet.derive(_OVERBURDEN, soil.overburden(boring, piece.middle), STATICS)
    middle = Value(_MIDDLE, piece.middle, exact=True)
    effective = soil.effective_stress(sheet, settlement.sigma0, overburden, middle, water)
    if "preconsolidation" in piece.readings:
        yield_stress = _read(sheet, settlement.pc, piece, "preconsolidation")
    else:
        yield_stress = sheet.apply(settlement.NORMALLY_CONSOLIDATED, effective, note="試験値がないため正規圧密とする。")
    return {
        _OVERBURDEN: overburden,
        settlement.sigma0: effective,
        settlement.pc: yield_stress,
        settlement.Cc: _read(sheet, settlement.Cc, piece, "compression_index"),
        settlement.e0: _read(sheet, settlement.e0, piece, "void_ratio"),
    }


def _read(sheet: Sheet, symbol: Symbol, piece: Slice, name: str) -> Value:
    reading = piece.readings[name]
    return sheet.given(symbol, reading.number, ORIGINS[reading.origin])


def _ledger(sheet: Sheet, sublayers: Sequence[_Sublayer]) -> Ledger:
    used = [symbol for symbol in (*_INDEX_COLUMNS, settlement.mv) if any(symbol in each.data for each in sublayers)]
    rows: list[list[Text]] = [
        [
            each.piece.range,
            each.thickness,
            each.below,
            each.relative_depth,
            each.added_stress,
            *(each.data.get(symbol, "—") for symbol in used),
            each.settlement,
        ]
        for each in sublayers
    ]
    symbols = (settlement.h, BELOW, settlement.d, settlement.dsigma, *used, settlement.dSc)
    note = "各行は上に示した式による。深さと応力は、層の中央の値である。"
    return Ledger("各層の圧密沈下量", ["深度 (m)", *map(sheet.shown, symbols)], rows, note=note)
