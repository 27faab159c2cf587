"""Whether the soil can hold a horizontal force at all, and whether its yielding changes the elastic solution."""

import math
from collections.abc import Sequence
from dataclasses import replace

from ...calc import Criterion, Ledger, Sheet, Symbol, Text, Value, decide, total
from ...mechanics.beam_failure import Resisting, pivot
from ...standards import lateral, lateral_limits
from ...standards.lateral_limits import REACTION, Hu, pu
from ..notice import termed
from .beam import Beam
from .reaction import THICKNESS
from .situation import Situation
from .subgrade import Layer

RESISTANCE = Criterion("lateral_resistance", "lateral")
LIQUEFIED_RESISTANCE = Criterion("liquefied_resistance", "liquefaction")
YIELDED_RESPONSE = Criterion("yielded_response", "lateral", numeric=False)

FORCE = lateral_limits.Pu
ARM = Symbol("ℓ", "杭頭から層の中央までの距離", "m")
MOMENT = Symbol("P_uℓ", "杭頭まわりのモーメント", "kN*m", 1)
GROWTH = Symbol("r", "地盤の塑性化による変位と曲げモーメントの倍率", digits=3)

# Below this share of the allowable force, the ledgers of the resistance would be pages about nothing.
_WORTH_TABLES = 1 / 3


def check_resistance(sheet: Sheet, beam: Beam, force: Value, situation: Situation) -> None:
    """The force against what the soil gives when the pile ploughs through it without bending."""
    criterion = LIQUEFIED_RESISTANCE if situation.shaken else RESISTANCE
    criterion = criterion.at(*situation.where)
    label = situation.label("液状化した地盤の水平抵抗" if situation.shaken else "地盤の水平抵抗")
    limits = beam.limits
    if limits is None:
        reason = "地盤反力度の上限が分からず、地盤が弾性にとどまるか確かめられない。柱状図か、上限の値が要る。"
        sheet.flag(criterion, "unchecked", label, reason, REACTION)
        return

    formula = lateral_limits.ALLOWABLE_FORCE[situation.term]
    ledger, ultimate = _ultimate(sheet, beam, limits.layers, shaken=situation.shaken)
    limits.show_basis(sheet)
    if force.to("kN") > _WORTH_TABLES * sheet.compute(formula, ultimate).to("kN"):
        limits.show_table(sheet)
        sheet.add(ledger)
    motion = "平行移動" if beam.support.head_fixity == 1 else "回転"
    ultimate = sheet.given(Hu, ultimate.to("kN"), f"解析値（剛な杭の{motion}）", exact=False)
    allowable = sheet.apply(formula, ultimate, to=termed(formula.symbol, situation.term))
    sheet.publish(situation.key("lateral_resistance"), ultimate)

    if not decide(force <= allowable) and any(layer.unknown for layer in limits.layers):
        reason = f"{force} が、不利に見た {allowable} を超える。強さの分からない層の調査で決まる。"
        sheet.flag(criterion, "unchecked", label, reason, REACTION)
    else:
        sheet.check(criterion, label, force <= allowable, REACTION)


def _ultimate(sheet: Sheet, beam: Beam, layers: Sequence[Layer], *, shaken: bool) -> tuple[Ledger, Value]:
    """A head that is not wholly fixed counts as free, and the tip takes nothing."""
    head = beam.surface - beam.support.projection
    turns = beam.support.head_fixity < 1
    centre = math.inf
    if turns:
        lengths = [Resisting(part.top - head, part.bottom - head, part.greatest_reaction(shaken)) for part in layers]
        centre = head + pivot(lengths)
    rows: list[list[Text]] = []
    forces, moments = [], []
    for part in (part for layer in layers for part in layer.parts([centre])):
        limit, factor = sheet.value(pu, part.limit or 0), Value(lateral.eta, part.reduction(shaken))
        thickness = Value(THICKNESS, part.thickness)
        formula = lateral_limits.LAYER_FORCE if part.middle < centre else lateral_limits.LAYER_FORCE_BEHIND
        forces.append(sheet.compute(formula, factor, limit, beam.width, thickness))
        rows.append([part.range, limit, factor, thickness, forces[-1]])
        if turns:
            arm = Value(ARM, part.middle - head)
            moments.append(sheet.tally(MOMENT, forces[-1] * arm))
            rows[-1] += [arm, moments[-1]]
    ultimate = sheet.tally(Hu, total(forces))
    symbols = [pu, lateral.eta, THICKNESS, FORCE]
    footer: list[Text] = ["合計", "", "", "", ultimate]
    note: list[Text] = [FORCE, " = ", lateral_limits.LAYER_FORCE.expr, "、", beam.width, "。"]
    if turns:
        symbols += [ARM, MOMENT]
        footer += ["", sheet.tally(MOMENT, total(moments))]
        note.append("回転の中心より下は逆向きで、中心は杭頭まわりのモーメントの合計が 0 になる深さである。")
    columns: list[Text] = ["深度 (m)", *map(sheet.shown, symbols)]
    return Ledger("極限水平抵抗力", columns, rows, [footer], tuple(note), REACTION), ultimate


def with_yielding(sheet: Sheet, beam: Beam, force: Value, situation: Situation, *, in_group: bool) -> Beam | None:
    """The beam with its reactions held to their limits, where that matters or its group's shares assumed it.

    None if it then finds no equilibrium.
    """
    if beam.limits is None:
        return beam
    growth = beam.growth_by_yielding(force.to("kN"), situation.shaken)
    allowed = sheet.constant(lateral_limits.ELASTIC_GROWTH)
    if growth is None:
        reason = "地盤反力を上限で抑えると、つり合う解が得られない。以下の変位と応力は弾性解で、実際より小さい。"
        label = situation.label("地盤の塑性化")
        sheet.flag(YIELDED_RESPONSE.at(*situation.where), "unchecked", label, reason, REACTION)
        return None
    if growth == 1:
        sheet.text("弾性解の地盤反力は、どの深さでも上限を超えない。", clause=REACTION)
        return beam
    ratio = Value(GROWTH, growth)
    effect = ("地盤反力を上限で抑えると、杭頭の変位と最大の曲げモーメントは、大きい方で弾性解の ", ratio, " 倍になる。")
    if decide(ratio <= allowed) and not in_group:
        sheet.text(*effect, f"{allowed.text} 倍以下なので、弾性解による。", clause=REACTION)
        return beam
    sheet.text(*effect, "以下は、上限で抑えた解である。", clause=REACTION)
    beam.limits.show_table(sheet)
    return replace(beam, yields=True)
