"""The immediate settlement, layer by layer, by Steinbrenner's approximation."""

from dataclasses import dataclass

from ...calc import Ledger, Sheet, Symbol, Text, Value, refusal, total
from ...calc.ledger import with_shared
from ...ground import ORIGINS, Boring, Slice
from ...ground.boring import Origin
from ...standards import practice, settlement
from .area import BELOW, LoadedArea

IMMEDIATE = Symbol("S_e", "即時沈下量", "mm", 1)


@dataclass(frozen=True)
class _Stiffness:
    """`n` is the N from which the modulus was estimated, if it was."""

    modulus: Value
    origin: Origin
    n: Value | None = None


@dataclass(frozen=True)
class _Layer:
    piece: Slice
    stiffness: _Stiffness
    below: Value
    relative_depth: Value
    factors: list[Value]
    influence_bottom: Value
    influence_top: Value
    settlement: Value


def immediate_settlement(sheet: Sheet, boring: Boring, area: LoadedArea, *, poisson: Value, reach: float) -> Value:
    """Of the ground down to `reach` metres below the area."""
    first, *others = boring.slices(area.depth, area.depth + reach, "modulus", "n")
    sheet.text(
        f"基礎の中央の沈下を層ごとに求めて足す。最初の層（深度 {first.range} m）の計算を示し、残りは表にまとめる。"
    )
    layers = [_settle(sheet, area, poisson, first, above=None)]
    for piece in others:
        layers.append(_settle(sheet.scratch(), area, poisson, piece, above=layers[-1]))
    sheet.add(with_shared(_ledger(sheet, layers), [area.pressure, area.half_width, area.aspect, poisson]))
    return sheet.derive(IMMEDIATE, total(layer.settlement for layer in layers), settlement.ELASTICITY)


def _settle(sheet: Sheet, area: LoadedArea, poisson: Value, piece: Slice, *, above: _Layer | None) -> _Layer:
    stiffness = _stiffness(sheet, piece)
    below = area.below(piece.bottom)
    relative_depth = area.relative(sheet, below)
    factors = [
        sheet.apply(formula, area.aspect, relative_depth)
        for formula in (settlement.STEINBRENNER_1, settlement.STEINBRENNER_2)
    ]
    bottom = sheet.apply(settlement.INFLUENCE, poisson, *factors)
    top = sheet.tally(settlement.I_top, above.influence_bottom) if above else Value(settlement.I_top, 0)
    part = sheet.apply(settlement.IMMEDIATE, area.pressure, area.half_width, bottom, top, stiffness.modulus)
    return _Layer(
        piece=piece,
        stiffness=stiffness,
        below=below,
        relative_depth=relative_depth,
        factors=factors,
        influence_bottom=bottom,
        influence_top=top,
        settlement=part,
    )


def _stiffness(sheet: Sheet, piece: Slice) -> _Stiffness:
    if own := piece.readings.get("modulus"):
        return _Stiffness(sheet.given(practice.E0, own.number, ORIGINS[own.origin]), own.origin)
    if (reading := piece.readings.get("n")) and reading.number > 0:
        n = Value(practice.N, reading.number)
        return _Stiffness(sheet.apply(practice.E0_FROM_N, n), "estimated", n)
    raise refusal(
        f"{piece.stratum.label}は、N値が 0 か記録がなく、変形係数を定められません。",
        f"ボーリングの指定に {piece.stratum.override_line('modulus', '2000 kN/m2')} のように加えてください。",
        "settlement",
    )


def _ledger(sheet: Sheet, layers: list[_Layer]) -> Ledger:
    rows: list[list[Text]] = [
        [
            layer.piece.range,
            layer.piece.stratum.name,
            layer.stiffness.n or "—",
            layer.stiffness.modulus,
            ORIGINS[layer.stiffness.origin],
            layer.below,
            layer.relative_depth,
            *layer.factors,
            layer.influence_bottom,
            layer.influence_top,
            layer.settlement,
        ]
        for layer in layers
    ]
    ground = ("深度 (m)", "土質名", practice.N, sheet.shown(practice.E0), "根拠")
    influence = (BELOW, settlement.d, settlement.F1, settlement.F2, settlement.I_bottom, settlement.I_top)
    note = (
        *("各行は最初の層と同じ式による。", settlement.I_top, " は上の行の ", settlement.I_bottom, " である。"),
        *("推定は ", practice.E0, " = ", practice.E0_FROM_N.expr, " (kN/m²) による。"),
    )
    return Ledger("各層の即時沈下量", [*ground, *influence, settlement.dSe], rows, note=note)
