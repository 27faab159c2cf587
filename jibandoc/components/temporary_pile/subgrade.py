"""The horizontal subgrade reaction kH of a jetty's pile and its characteristic value β, which depend on each other."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from ...calc import Formula, Ledger, Sheet, Text, Value, Working, refusal, rule, total
from ...ground import ORIGINS, Boring, Slice
from ...mechanics.roots import root
from ...standards import lateral, practice
from ...standards import temporary_works as guide
from .. import soil
from .model import Pile
from .strength import as_value, known_cohesion

_ASSUMED_BETA = lateral.beta.variant("β′", "仮定した特性値")
_MEAN_STIFFNESS = guide.stiffness.variant("~αE_0", "係数を掛けた変形係数の平均")

# Every real pile has its β between these, in 1/m. It is found to the given share of itself.
_LEAST_BETA = 0.001
_MOST_BETA = 20.0
_TOLERANCE = 1e-8
# A boring cuts its depths to this many decimals of a metre.
_DEPTH_DECIMALS = 6


class Subgrade(NamedTuple):
    beta: Value
    reaction: Value


@dataclass(frozen=True)
class _Layer:
    """`derivation` shows how its αE0 follows."""

    piece: Slice
    stiffness: Value
    derivation: Text


def subgrade(sheet: Sheet, pile: Pile, boring: Boring, *, width: Value, rigidity: Value) -> Subgrade:
    """The search is by bisection, as plain iteration can swing."""
    formulas = guide.SEISMIC_STIFFNESS if pile.seismic else guide.NORMAL_STIFFNESS
    pieces = boring.slices(0, pile.tip_depth, *soil.STRENGTH, "modulus")
    layers = [_layer(sheet, piece, formulas) for piece in pieces]

    def from_assumed(on: Sheet, beta: float) -> Subgrade:
        assumed = on.given(_ASSUMED_BETA, beta, "繰返し計算の収束値", exact=False)
        stiffness = _mean_stiffness(on, layers, depth=round(1 / beta, _DEPTH_DECIMALS))
        loaded_width = on.apply(guide.LOADED_WIDTH, width, assumed)
        reaction = on.apply(guide.REACTION, stiffness, loaded_width)
        return Subgrade(on.apply(guide.CHARACTERISTIC, reaction, width, rigidity), reaction)

    def excess(log_beta: float) -> float:
        """By what share the resulting β exceeds the assumed one."""
        beta = math.exp(log_beta)
        return from_assumed(sheet.scratch(), beta).beta.number / beta - 1

    low, high = math.log(_LEAST_BETA), math.log(_MOST_BETA)
    if excess(low) <= 0:
        raise refusal(
            "根入れの範囲に、水平方向に抵抗する地盤がありません。",
            "ボーリングの N値と土質を確かめてください。",
            "boring",
        )
    # Cut depths give `excess` tiny steps, and the root may be on one. Always take the same side of it, the lower.
    beta = math.exp(root(excess, low, high, tolerance=_TOLERANCE) - _TOLERANCE / 2)

    sheet.choice(pile, "seismic")
    if any("modulus" in piece.readings for piece in pieces):
        sheet.choice(pile, "modulus_test")
    sheet.text(guide.stiffness, " は、深さ 1/β（根入れ長以下）までの平均とする。", clause=guide.SUBGRADE)
    return from_assumed(sheet, beta)


def _layer(sheet: Sheet, piece: Slice, formulas: guide.Stiffness) -> _Layer:
    def by(formula: Formula, operand: Value, origin: Text) -> _Layer:
        stiffness = sheet.compute(formula, operand)
        return _Layer(piece, stiffness, (formula.expr, " = ", Working(stiffness), "（", origin, "）"))

    if modulus := piece.readings.get("modulus"):
        return by(formulas.by_test, as_value(sheet, practice.E0, modulus), ORIGINS[modulus.origin])
    if guide.CEMENTED_SILT in piece.stratum.name and (cohesion := known_cohesion(sheet, piece)):
        origin: Text = (rule(cohesion.value), " = ", Working(cohesion.value)) if cohesion.qu else "粘着力から推定"
        return by(guide.CEMENTED_SILT_STIFFNESS, cohesion.value, origin)
    if piece.stratum.soil != "unknown" and (n := piece.readings.get("n")):
        return by(formulas.by_n, as_value(sheet, practice.N, n), ORIGINS["estimated"])
    return _Layer(piece, sheet.value(guide.stiffness, 0), "土質が不明か試験値がないため、見込まない")


def _mean_stiffness(sheet: Sheet, layers: Sequence[_Layer], *, depth: float) -> Value:
    rows: list[list[Text]] = []
    thicknesses, products = [], []
    for layer in layers:
        if layer.piece.top >= depth:
            break
        piece = replace(layer.piece, bottom=min(layer.piece.bottom, depth))
        thickness = Value(soil.THICKNESS, piece.thickness)
        rows.append([piece.range, piece.stratum.name, thickness, layer.derivation, layer.stiffness])
        thicknesses.append(thickness)
        products.append(layer.stiffness * thickness)
    columns: list[Text] = ["深度 (m)", "土質名", soil.THICKNESS, "求め方", sheet.shown(guide.stiffness)]
    sheet.add(Ledger(f"{guide.stiffness.name}の内訳", columns, rows, clause=guide.SUBGRADE))
    if len(rows) == 1:
        return layers[0].stiffness
    return sheet.derive(_MEAN_STIFFNESS, total(products) / total(thicknesses), guide.SUBGRADE)
