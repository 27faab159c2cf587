"""The settlement of clay by one-dimensional consolidation."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import STATICS, Ledger, Sheet, Symbol, Text, Value, Working, total
from ...calc.ledger import with_shared
from ...ground import ORIGINS, Slice
from ...standards import beneath, practice, settlement
from .. import soil
from .area import BELOW
from .clay import Sublayer
from .yield_stress import Ground, Strength, YieldStress, carrying_note, tested_yield_stress

CONSOLIDATION = Symbol("S_c", "圧密沈下量", "mm", 1)
_MIDDLE = Symbol("z", "層の中央の深さ", "m")
_OVERBURDEN = Symbol("σ_0", "全土被り圧", "kN/m2", 1)

_COLUMNS = (_OVERBURDEN, settlement.sigma0, settlement.pc, settlement.Cc, settlement.e0, practice.qu, settlement.mv)


@dataclass(frozen=True)
class _Settled:
    """`data` are the operands of the formula that it takes, by their columns."""

    sublayer: Sublayer
    thickness: Value
    below: Value
    relative_depth: Value
    added_stress: Value
    data: dict[Symbol, Value]
    yield_stress: YieldStress | None
    settlement: Value


def consolidation_settlement(sheet: Sheet, ground: Ground, clays: Sequence[Sublayer], *, realistic: bool) -> Value:
    """Of sublayers that each have data or an estimate."""
    settled = [_settle(sheet.scratch(), ground, each, realistic=realistic) for each in clays]
    sheet.text(
        f"粘性土を厚さ {settlement.THICKEST_SUBLAYER:g} m 以下に分け、基礎の中央の下の増加応力による。"
        "沈下が最大の層の計算を示し、残りは表にまとめる。"
    )
    for example in _examples(settled):
        _settle(sheet, ground, example.sublayer, realistic=realistic)
    if by_index := [each.piece for each in clays if each.method == "index"]:
        sheet.add(soil.overburden_weights(ground.boring, by_index[-1].bottom))
    area = ground.area
    sheet.add(with_shared(_ledger(sheet, settled), [area.pressure, area.half_width, area.aspect]))
    return sheet.derive(CONSOLIDATION, total(each.settlement for each in settled), settlement.CONSOLIDATION)


def _examples(settled: Sequence[_Settled]) -> list[_Settled]:
    """The sublayer that settles most and, for each other method by which any settles, the greatest of those."""
    greatest, *others = sorted(settled, key=lambda each: each.settlement.number, reverse=True)
    examples = {greatest.sublayer.method: greatest}
    for other in others:
        if other.settlement.number:
            examples.setdefault(other.sublayer.method, other)
    return list(examples.values())


def _settle(sheet: Sheet, ground: Ground, sublayer: Sublayer, *, realistic: bool) -> _Settled:
    piece, area = sublayer.piece, ground.area
    thickness = sheet.given(settlement.h, piece.thickness, f"深度 {piece.range} m")
    below = area.below(piece.middle)
    relative_depth = area.relative(sheet, below)
    added_stress = sheet.apply(settlement.STRESS, area.pressure, area.aspect, relative_depth)
    formula, yield_stress = settlement.BY_COMPRESSIBILITY, None
    if sublayer.method == "index":
        formula = settlement.BY_INDEX
        data, yield_stress = _index_data(sheet, ground, piece, realistic=realistic)
    elif sublayer.method == "estimate" and sublayer.qu:
        qu = _print_strength(sheet, sublayer.qu)
        mv = sheet.apply(beneath.MV_FROM_QU, qu, note="圧密試験の値がないための推定。")
        data = {practice.qu: qu, settlement.mv: mv}
    else:
        data = {settlement.mv: _read(sheet, settlement.mv, piece, "mv")}
    return _Settled(
        sublayer=sublayer,
        thickness=thickness,
        below=below,
        relative_depth=relative_depth,
        added_stress=added_stress,
        data=data,
        yield_stress=yield_stress,
        settlement=sheet.apply(formula, thickness, added_stress, data),
    )


def _print_strength(sheet: Sheet, qu: Strength) -> Value:
    if qu.why:
        return sheet.derive(practice.qu, Working(qu.value).line.expr, qu.clause, note=f"{qu.why}。")
    return sheet.given(practice.qu, qu.value.to("kN/m2"), qu.origin, exact=False)


def _index_data(
    sheet: Sheet, ground: Ground, piece: Slice, *, realistic: bool
) -> tuple[dict[Symbol, Value], YieldStress]:
    overburden = sheet.derive(_OVERBURDEN, soil.overburden(ground.boring, piece.middle), STATICS)
    middle = Value(_MIDDLE, piece.middle, exact=True)
    effective = soil.effective_stress(sheet, settlement.sigma0, overburden, middle, ground.water)
    scratch = sheet.scratch()
    yield_stress = tested_yield_stress(scratch, ground, piece, effective)
    note = "試験値がないため正規圧密とする。"
    if yield_stress and realistic and piece.top >= ground.reach and yield_stress.value.number < effective.number:
        yield_stress, note = None, "荷重のほとんど及ばない深さなので、自重による圧密は含めず正規圧密とする。"
    if yield_stress:
        sheet.extend(scratch)
    else:
        yield_stress = YieldStress(sheet.apply(settlement.NORMALLY_CONSOLIDATED, effective, note=note), "正規")
    data = {
        _OVERBURDEN: overburden,
        settlement.sigma0: effective,
        settlement.pc: yield_stress.value,
        settlement.Cc: _read(sheet, settlement.Cc, piece, "compression_index"),
        settlement.e0: _read(sheet, settlement.e0, piece, "void_ratio"),
    }
    return data, yield_stress


def _read(sheet: Sheet, symbol: Symbol, piece: Slice, name: str) -> Value:
    reading = piece.readings[name]
    return sheet.given(symbol, reading.number, ORIGINS[reading.origin])


def _origin(each: _Settled) -> str:
    if each.yield_stress:
        return each.yield_stress.origin
    mv = each.sublayer.piece.readings.get("mv")
    return ORIGINS[mv.origin if mv else "estimated"]


def _ledger(sheet: Sheet, settled: Sequence[_Settled]) -> Ledger:
    used = [symbol for symbol in _COLUMNS if any(symbol in each.data for each in settled)]
    rows: list[list[Text]] = [
        [
            each.sublayer.piece.range,
            each.thickness,
            each.below,
            each.relative_depth,
            each.added_stress,
            *(each.data.get(symbol, "—") for symbol in used),
            _origin(each),
            each.settlement,
        ]
        for each in settled
    ]
    symbols = (settlement.h, BELOW, settlement.d, settlement.dsigma, *used)
    note = (
        "各行は上に示した式による。深さと応力は、層の中央の値である。根拠は圧密降伏応力か体積圧縮係数のものである。",
        carrying_note([each.yield_stress for each in settled if each.yield_stress]),
    )
    columns: list[Text] = ["深度 (m)", *map(sheet.shown, symbols), "根拠", settlement.dSc]
    return Ledger("各層の圧密沈下量", columns, rows, note=note)
