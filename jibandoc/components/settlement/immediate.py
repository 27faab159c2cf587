"""The immediate settlement, layer by layer, by Steinbrenner's approximation."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import Ledger, Sheet, Symbol, Text, Value, total
from ...calc.ledger import with_shared
from ...calc.notation import condensed
from ...ground import ORIGINS, Slice
from ...standards import beneath, practice, settlement
from .area import BELOW, LoadedArea
from .stiffness import Stiffness, stiffness_of

IMMEDIATE = Symbol("S_e", "即時沈下量", "mm", 1)


@dataclass(frozen=True)
class _Layer:
    """One without a stiffness has no settlement."""

    piece: Slice
    stiffness: Stiffness | None
    below: Value
    relative_depth: Value
    factors: list[Value]
    influence_bottom: Value
    influence_top: Value
    settlement: Value | None


def immediate_settlement(
    sheet: Sheet, pieces: Sequence[Slice], area: LoadedArea, *, poisson: Value, realistic: bool
) -> Value:
    """Of consecutive slices from the area down, of which one at least has a stiffness."""
    shown = next(piece for piece in pieces if stiffness_of(sheet.scratch(), piece, realistic=realistic))
    sheet.text(
        f"基礎の中央の沈下を層ごとに求めて足す。最初の層（深度 {shown.range} m）の計算を示し、残りは表にまとめる。"
    )
    layers: list[_Layer] = []
    for piece in pieces:
        target = sheet if piece is shown else sheet.scratch()
        stiffness = stiffness_of(target, piece, realistic=realistic)
        layers.append(_settle(target, area, poisson, piece, stiffness, above=layers[-1] if layers else None))
    ledger = _ledger(sheet, layers, realistic=realistic)
    sheet.add(with_shared(ledger, [area.pressure, area.half_width, area.aspect, poisson]))
    parts = [layer.settlement for layer in layers if layer.settlement]
    return sheet.derive(IMMEDIATE, total(parts), settlement.ELASTICITY)


def _settle(
    sheet: Sheet, area: LoadedArea, poisson: Value, piece: Slice, stiffness: Stiffness | None, *, above: _Layer | None
) -> _Layer:
    below = area.below(piece.bottom)
    relative_depth = area.relative(sheet, below)
    factors = [
        sheet.apply(formula, area.aspect, relative_depth)
        for formula in (settlement.STEINBRENNER_1, settlement.STEINBRENNER_2)
    ]
    bottom = sheet.apply(settlement.INFLUENCE, poisson, *factors)
    top = sheet.tally(settlement.I_top, above.influence_bottom) if above else Value(settlement.I_top, 0)
    part = None
    if stiffness:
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


def _stiffness_cells(stiffness: Stiffness | None) -> list[Text]:
    if stiffness is None:
        return ["—", "—", ""]
    return [stiffness.n or "—", stiffness.modulus, "換算" if stiffness.converted else ORIGINS[stiffness.origin]]


def _ledger(sheet: Sheet, layers: list[_Layer], *, realistic: bool) -> Ledger:
    rows: list[list[Text]] = [
        [
            layer.piece.range,
            layer.piece.stratum.name,
            *_stiffness_cells(layer.stiffness),
            layer.below,
            layer.relative_depth,
            *layer.factors,
            layer.influence_bottom,
            layer.influence_top,
            layer.settlement or "—",
        ]
        for layer in layers
    ]
    ground = ("深度 (m)", "土質名", practice.N, sheet.shown(practice.E0), "根拠")
    influence = (BELOW, settlement.d, settlement.F1, settlement.F2, settlement.I_bottom, settlement.I_top)
    note: list[Text] = [
        *("各行は最初の層と同じ式による。", settlement.I_top, " は上の行の ", settlement.I_bottom, " である。"),
        *("推定は ", practice.E0, " = ", practice.E0_FROM_N.expr, " (kN/m²) による。"),
    ]
    if realistic:
        firm = beneath.FIRM_E0_FROM_N.filled([Value(practice.N, 1)], practice.E0, sheet.constants)
        note += ["緩くも軟らかくもない層は ", practice.E0, " = ", condensed(firm), " とし、岩の沈下は見込まない。"]
    if any(layer.stiffness and layer.stiffness.converted for layer in layers):
        note += ["換算は、N値を ", beneath.N_FROM_QU.expr, " か ", beneath.N_FROM_PHI.expr, " で求めた推定である。"]
    return Ledger("各層の即時沈下量", [*ground, *influence, settlement.dSe], rows, note=tuple(note))
