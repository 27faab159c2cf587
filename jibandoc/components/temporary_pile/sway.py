"""A jetty's pile under horizontal load."""

import math
from dataclasses import dataclass, replace

from ...calc import Sheet, Value, decide, refusal, trimmed
from ...ground import Boring, Reading, Slice
from ...standards import lateral as s
from ...standards import temporary_works as t
from .. import soil
from ..pile_lateral.analysis import BETA_L, Beam, by_chang, by_springs
from ..pile_lateral.figures import response
from ..pile_lateral.model import Support
from ..pile_lateral.subgrade import Layer
from .model import Pile

_PROPERTIES = (*soil.STRENGTH, "modulus")


@dataclass(frozen=True)
class Sway:
    beta: Value
    displacement: Value
    head_moment: Value
    ground_moment: Value


def _stiffness(pile: Pile, piece: Slice) -> Reading:
    """αE0 by 付表-1."""
    shaken = t.SEISMIC_FACTOR if pile.seismic else 1
    if own := piece.readings.get("modulus"):
        return Reading(shaken * t.MEASURED_FACTOR * own.number, own.origin)
    strength = soil.unconfined_strength(Sheet(), piece)
    if "固結シルト" in piece.stratum.name and strength and strength.origin != "estimated":
        return Reading(t.CEMENTED_SILT_FACTOR * strength.number / 2, "estimated")
    n = piece.readings.get("n") if piece.stratum.soil != "unknown" else None
    return Reading(shaken * t.FROM_N_FACTOR * t.MODULUS_PER_N * n.number, "estimated") if n else Reading(0, "default")


def _characteristic(sheet: Sheet, pile: Pile, boring: Boring, width: Value, rigidity: Value) -> tuple[Value, Value]:
    """β and kH, which depend on each other. The search is by bisection, as plain iteration can swing."""

    def again(on: Sheet, beta: float) -> tuple[Value, Value]:
        assumed = on.given(s.beta.variant("β′", "仮定した特性値"), beta, "繰返し計算の収束値", exact=False)
        pieces = boring.slices(0, round(min(1 / beta, pile.tip_depth), 6), *_PROPERTIES)
        mean = soil.mean(on, t.stiffness, [(piece, _stiffness(pile, piece)) for piece in pieces], t.SUBGRADE)
        reaction = on.apply(t.REACTION, mean, on.apply(t.LOADED_WIDTH, width, assumed))
        return on.apply(replace(s.CHARACTERISTIC, clause=t.SUBGRADE), reaction, width, rigidity), reaction

    low, high = 0.001, 20.0
    if again(sheet.scratch(), low)[0].number <= low:
        raise refusal(
            "根入れの範囲に、水平方向に抵抗する地盤がありません。",
            "ボーリングの N値と土質を確かめてください。",
            "boring",
        )
    for _ in range(30):
        middle = math.sqrt(low * high)
        low, high = (middle, high) if again(sheet.scratch(), middle)[0].number > middle else (low, middle)
    sheet.choice(pile, "seismic")
    if any("modulus" in piece.readings for piece in boring.slices(0, pile.tip_depth, "modulus")):
        sheet.choice(pile, "modulus_test")
    times = t.SEISMIC_FACTOR if pile.seismic else 1
    sheet.text(
        t.stiffness,
        f" は、深さ 1/β（根入れ長以下）までの平均とする。試験値はその {times * t.MEASURED_FACTOR} 倍、"
        f"固結シルトは粘着力の {t.CEMENTED_SILT_FACTOR} 倍、ほかは N値の {times * t.MODULUS_PER_N} 倍 (kN/m²) である。",
        clause=t.SUBGRADE,
    )
    return again(sheet, low)


def sway(sheet: Sheet, pile: Pile, boring: Boring, width: Value, rigidity: Value, force: Value, braced: bool) -> Sway:
    beta, reaction = _characteristic(sheet, pile, boring, width, rigidity)
    sheet.publish("beta", beta)
    sheet.publish("kH", reaction)
    length = sheet.derive(BETA_L, beta * Value(s.L, pile.tip_depth, True), t.HORIZONTAL)
    support = Support.model_construct(head="fixed" if braced else "free", projection=pile.projection, softening=False)
    beam = Beam(support, width, rigidity, [Layer(0, pile.tip_depth, reaction.to("kN/m3"))])
    if decide(length >= t.FINITE):
        endless = decide(length >= t.SEMI_INFINITE)
        kind = (
            f"{t.SEMI_INFINITE:g} 以上なので、半無限長の杭"
            if endless
            else f"{t.FINITE:g} 以上 {t.SEMI_INFINITE:g} 未満なので、有限長の杭"
        )
        sheet.text(
            f"βL が {kind}とする。杭頭の回転は{'綾構が拘束する（αr = 1）' if braced else '自由とする（αr = 0）'}。",
            clause=t.HORIZONTAL,
        )
        results = by_chang(sheet, force, beta, rigidity, pile.projection, float(braced), t.HORIZONTAL)[:3]
        if not endless:
            for_moment, for_displacement = t.FINITE_FACTORS[braced]
            results = [
                sheet.derive(
                    value.symbol.variant(value.symbol.notation.replace("_", "′_"), f"割り増した{value.symbol.name}"),
                    factor * value,
                    t.HORIZONTAL,
                )
                for value, factor in zip(results, (for_displacement, for_moment, for_moment), strict=True)
            ]
        drawn = replace(beam, layers=[Layer(0, max(pile.tip_depth, 8 / beta.number), reaction.to("kN/m3"))]).deflect(
            force.to("kN"), False
        )[0]
        kept = sum(state.z <= pile.tip_depth + 1e-9 for state in drawn.states)
        drawn = replace(drawn, states=drawn.states[:kept], springs=drawn.springs[: kept - 1])
        caption = "杭の変位と応力（半無限長としての値）"
    else:
        sheet.warn(
            f"βL が {trimmed(t.FINITE)} に満たず Chang の式を使えないため、有限長の弾性支承梁として解いた。",
            clause=t.HORIZONTAL,
        )
        drawn, rows = beam.deflect(force.to("kN"), False)
        found = by_springs(sheet, beam, force, drawn, rows, False)
        results, caption = [found.displacement, found.head_moment, found.ground_moment], "杭の変位と応力"
    sheet.add(response(drawn, boring, caption))
    for key, value in zip(("head_displacement", "head_moment", "ground_moment"), results, strict=True):
        sheet.publish(key, value)
    return Sway(beta, *results)
