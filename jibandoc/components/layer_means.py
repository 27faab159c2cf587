"""The design constants of each layer of a boring, as means by thickness. They are an overview: no check uses them."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..calc import Ledger, Sheet, Symbol, Text, Value, Working, total
from ..calc.ledger import carried
from ..calc.rounding import denoised_length
from ..ground import ORIGINS, Boring, Reading, Slice, Stratum
from ..ground.boring import Origin
from ..ground.soil import SOIL_NAMES
from ..standards import practice
from ..standards.foundations import phi
from . import soil

_BOTTOM = Symbol("z", "層の下端深度", "m")
_LAYER_THICKNESS = Symbol("H", "層厚", "m")
_CONSTANTS = (practice.N, soil.GAMMA, practice.qu, phi)


@dataclass(frozen=True)
class _Constant:
    """`mean` is its calculation, where it varies within the layer."""

    value: Value
    origin: Origin
    mean: Value | None = None


def add_tables(sheet: Sheet, boring: Boring) -> None:
    """The constants of the layers, and then the arithmetic of their means."""
    rows: list[list[Text]] = []
    means: list[list[Text]] = []
    for stratum in boring.strata:
        kind = f"{SOIL_NAMES[stratum.soil]}（指定）" if stratum.data.soil else SOIL_NAMES[stratum.soil]
        row: list[Text] = [str(stratum.number), Value(_BOTTOM, stratum.bottom, exact=True), stratum.name, kind]
        for constant in _constants(sheet, boring, stratum):
            row += [constant.value, ORIGINS[constant.origin]] if constant else ["—", ""]
            if constant and constant.mean:
                means.append([str(stratum.number), constant.mean.symbol, Working(constant.mean), constant.mean])
        rows.append(row)

    columns: list[Text] = ["層", _BOTTOM, "土質名", "区分"]
    for symbol in _CONSTANTS:
        columns += [symbol, "根拠"]
    note = (
        "実測は試験値、換算は貫入量が 30 cm でない試験のN値を含むもの、"
        "指定は設計者の入力、既定は盛土規制法施行令 別表第二の準用、推定は ",
        *(practice.qu, " = ", practice.QU_FROM_N.expr, "、", phi, " = ", practice.PHI_FROM_N.expr),
        *("（", phi, f" の式のN値は {practice.N_CAP:g} を上限とする）"),
        "。層の指定値は試験値に優先し、各試験はその層のうち最も近い範囲を代表する。"
        "各章の計算は、層の平均ではなく必要な深さの範囲の値による。",
    )
    sheet.add(Ledger(f"設計用の地盤定数 {boring.id}（層の平均）", columns, rows, note=note, clause=practice.ESTIMATES))
    if means:
        sheet.add(Ledger(f"層の平均の内訳 {boring.id}", ("層", "定数", "値と厚さの積の合計 ÷ 層厚", "平均"), means))
    if unused := soil.unused_tests(sheet, boring.slices(0, boring.depth, *soil.STRENGTH)):
        sheet.note(*unused)


def _constants(sheet: Sheet, boring: Boring, stratum: Stratum) -> list[_Constant | None]:
    """N, γt, qu and φ."""
    pieces = boring.slices(stratum.top, stratum.bottom, *soil.STRENGTH, "unit_weight")
    n = _mean(sheet, practice.N, pieces, [piece.readings.get("n") for piece in pieces])
    weight = _mean(sheet, soil.GAMMA, pieces, [soil.unit_weight(piece) for piece in pieces])

    strength = None
    if stratum.soil == "clay":
        strengths = [soil.unconfined_strength(sheet, piece) for piece in pieces]
        if n and all(each and each.origin == "estimated" for each in strengths):
            strength = _Constant(sheet.compute(practice.QU_FROM_N, n.value), "estimated")
        else:
            strength = _mean(sheet, practice.qu, pieces, strengths)

    angle = _mean(sheet, phi, pieces, [piece.readings.get("friction_angle") for piece in pieces])
    if angle is None and n and stratum.granular:
        capped = n.value if n.value.number < practice.N_CAP else Value(practice.N, practice.N_CAP)
        angle = _Constant(sheet.compute(practice.PHI_FROM_N, capped), "estimated")
    return [n, weight, strength, angle]


def _mean(
    sheet: Sheet, symbol: Symbol, pieces: Sequence[Slice], readings: Sequence[Reading | None]
) -> _Constant | None:
    """Over the slices that have a value. Its origin is that of the uppermost of them."""
    known = [(piece, reading) for piece, reading in zip(pieces, readings, strict=True) if reading]
    if not known:
        return None
    _, uppermost = known[0]
    if all(reading == uppermost for _, reading in known):
        return _Constant(Value(symbol, uppermost.number), uppermost.origin)
    products = [
        Value(symbol, reading.number) * Value(soil.THICKNESS, piece.thickness, exact=True) for piece, reading in known
    ]
    thickness = Value(_LAYER_THICKNESS, denoised_length(sum(piece.thickness for piece, _ in known)), exact=True)
    mean = sheet.tally(symbol, total(products) / thickness)
    converted = any(reading.origin == "converted" for _, reading in known)
    return _Constant(carried(mean), "converted" if converted else uppermost.origin, mean)
