"""What the soil in front of an improved block takes of a horizontal load, and what is left for the block's base."""

from dataclasses import dataclass

from ...calc import STATICS, Expr, Ledger, Sheet, Symbol, Text, Value, greatest, least, rule, total
from ...calc.ledger import carried, with_shared
from ...components import soil
from ...standards import improved_ground, practice
from ...standards.foundations import TERMS, Term
from . import sideways
from .body import Placed
from .sideways import Reaction

TAKEN = Symbol("P_i", "その部分が受ける水平力", "kN", 1)
LEFT = Symbol("H_i", "その部分より上で受け残した水平力", "kN", 1)
ARM = Symbol("y_i", "改良体の下端からの高さ", "m", 3)
RELIEF = Symbol("Py", "下端まわりのモーメント", "kN*m", 1)
UNUSED_HEIGHT = Symbol("h_r", "水平力を受け終えた深さから下端までの高さ", "m")
LEAST_REACTION = improved_ground.reaction.variant("p_min", "その範囲の極限の水平抵抗の最小値")
COUPLE = Symbol("M_r", "その範囲の前後の地盤による偶力", "kN*m", 1)
BASE_SHEAR = Symbol("H_b", "改良体の下端の水平力", "kN", 1)
BASE_MOMENT = Symbol("M_H", "水平荷重による改良体の下端のモーメント", "kN*m", 1)

_NOISE = 1e-9  # kN


@dataclass(frozen=True)
class AtBase:
    shear: Value
    moment: Value


def pass_down(sheet: Sheet, term: Term, placed: Placed, *, front: Value, push: Value) -> AtBase:
    """`push` is the size of the horizontal load, and `front` the width of the face that it presses on the soil."""
    reactions = sideways.on_block(sheet, placed, front)
    overturning = push * placed.height
    if not reactions:
        note = "柱状図がなく、前面の地盤の抵抗は見込まない。"
        shear = sheet.derive(BASE_SHEAR, push, STATICS, note=note)
        return AtBase(shear, sheet.derive(BASE_MOMENT, overturning, STATICS))

    taken, relief, used = _tabulate(sheet, term, placed, reactions, front=front, push=push)
    shear = sheet.derive(BASE_SHEAR, greatest(push - taken, 0), STATICS)
    moment = overturning - relief
    if (unused := reactions[used:]) and (weakest := min(reaction.limit.number for reaction in unused)) > 0:
        height = sheet.given(
            UNUSED_HEIGHT, sum(reaction.piece.thickness for reaction in unused), "形状から", exact=False
        )
        limit = Value(sheet.shown(LEAST_REACTION), weakest)
        sheet.fact(LEAST_REACTION.name, limit, "表と同じ式による")
        couple = improved_ground.ALLOWED[term] * limit * front * height**2 / 4
        moment -= sheet.derive(COUPLE, couple, improved_ground.BLOCK)
    return AtBase(shear, sheet.derive(BASE_MOMENT, greatest(moment, 0), STATICS))


def _tabulate(
    sheet: Sheet, term: Term, placed: Placed, reactions: list[Reaction], *, front: Value, push: Value
) -> tuple[Value, Value, int]:
    """From the top down until the load is taken: the force, its moment about the base, and the slices used."""
    rows: list[list[Text]] = []
    forces: list[Value] = []
    moments: list[Value] = []
    rules: dict[bool, Text] = {}
    left = Value(sheet.shown(LEFT), push.number)
    for reaction in reactions:
        piece = reaction.piece
        thickness = Value(soil.THICKNESS, piece.thickness, exact=True)
        arm = Value(ARM, placed.bottom.number - piece.middle)
        most: Expr = improved_ground.ALLOWED[term] * reaction.limit * front * thickness
        forces.append(sheet.tally(TAKEN, least(most, left)))
        moments.append(sheet.tally(RELIEF, forces[-1] * arm))
        rows.append([piece.range, *_soil_cells(reaction), thickness, left, forces[-1], arm, moments[-1]])
        if reaction.formula:
            kind = "砂質土" if piece.stratum.granular else "粘性土"
            rules[piece.stratum.granular] = (f"{kind}は ", rule(reaction.limit), "、")
        left = carried(sheet.tally(LEFT, left - forces[-1]))
        if left.number < _NOISE:
            break
    taken = sheet.tally(TAKEN.variant("ΣP", "前面の地盤が受ける水平力"), total(forces))
    relief = sheet.tally(RELIEF.variant("ΣPy", "前面の地盤による下端まわりのモーメント"), total(moments))
    strengths = (
        practice.qu,
        improved_ground.depth,
        improved_ground.Kp,
        improved_ground.overburden,
        improved_ground.reaction,
    )
    columns: list[Text] = ["深度 (m)", *map(sheet.shown, (*strengths, soil.THICKNESS, LEFT, TAKEN, ARM, RELIEF))]
    footer: list[Text] = ["合計", "", "", "", "", "", "", "", taken, "", relief]
    note = (*rules.values(), rule(forces[0]), "。液状化する層と、土質や試験値のない層は見込まない。")
    ledger = Ledger(f"改良体の前面の地盤の抵抗（{TERMS[term]}）", columns, rows, [footer], note, improved_ground.BLOCK)
    sheet.add(with_shared(ledger, [front]))
    return taken, relief, len(rows)


def _soil_cells(reaction: Reaction) -> list[Text]:
    """qu, z, Kp, σ′z and the limit."""
    if not reaction.operands:
        return ["—", "—", "—", "—", reaction.limit]
    if reaction.piece.stratum.granular:
        return ["—", "—", *reaction.operands, reaction.limit]
    return [*reaction.operands, "—", "—", reaction.limit]
