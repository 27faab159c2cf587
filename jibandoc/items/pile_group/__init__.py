"""`pile_group`: a building's base shear, shared among its piles so that their heads move alike."""

import math
from typing import Annotated, Literal

from ...calc import STATICS, About, InputError, Sheet, Symbol, Table, Text, Value, refusal, size, total
from ...standards import lateral as s
from ..base import Item, Outcome
from ..context import Context
from ..kind import ItemType
from ..links import GroupMember, Shares, SharesShear

SHEAR = Symbol("Q", "基礎に作用する水平力", "kN", 1)
NUMBER = Symbol("n", "本数", digits=0)
STIFFNESS = Symbol("K", "杭頭の水平剛性", "kN/mm", 3)
WHOLE = STIFFNESS.variant("ΣnK", "全体の水平剛性")

_ITERATIONS = 100


class PileGroup(Item):
    type: Annotated[Literal["pile_group"], About("種類", "水平力の分担")]
    force: Annotated[float, size("基礎に作用する短期の水平力", "kN", 1e7)]


def calculate(item: PileGroup, context: Context) -> Outcome:
    piles = context.in_role(SharesShear(item.id))
    if not piles:
        if not context.complete:
            raise InputError([])  # an unusable item may be the missing pile
        raise refusal(
            "この水平力を分担する杭がありません。", f'杭の "lateral" に "group": "{item.id}" を書いてください。'
        )
    placed = [context.result(pile, GroupMember) for pile in piles]
    beams, numbers = [member.beam for member in placed], [member.number for member in placed]
    shares = [item.force / sum(numbers)] * len(piles)
    for _ in range(_ITERATIONS):
        stiffnesses = [h / (1000 * beam.deflect(h, True)[0].states[0].y) for beam, h in zip(beams, shares, strict=True)]
        move = item.force / sum(n * k for n, k in zip(numbers, stiffnesses, strict=True))
        previous, shares = shares, [k * move for k in stiffnesses]
        if all(math.isclose(a, b, rel_tol=1e-6) for a, b in zip(previous, shares, strict=True)):
            break
    else:
        raise ArithmeticError("水平力の分担が収束しない")

    sheet = Sheet()
    sheet.heading("杭頭の剛性")
    force = sheet.read(SHEAR, item, "force")
    sheet.text("基礎は剛でねじれないものとし、すべての杭頭の変位が等しくなるよう、各杭の解析による割線剛性で分担する。")
    members = [(Value(NUMBER, n), Value(STIFFNESS, k)) for n, k in zip(numbers, stiffnesses, strict=True)]
    whole = sheet.derive(WHOLE, total(n * k for n, k in members), STATICS)
    displacement = sheet.derive(s.y0, force / whole, STATICS)
    sheet.publish("head_displacement", displacement)
    sheet.heading("分担")
    rows: list[list[Text]] = []
    forces = {}
    for pile, (number, stiffness) in zip(piles, members, strict=True):
        share = (sheet if not rows else sheet.scratch()).derive(
            s.H, force * (stiffness / whole), STATICS, note=f"杭 {pile.id}。"
        )
        sheet.publish(f"{pile.id}.force", share)
        forces[pile.id] = share
        rows.append([pile.id, number, stiffness, share])
    sheet.add(Table("杭 1 本の水平力", ("符号", NUMBER, STIFFNESS, s.H), rows))
    sheet.flag(
        "ok", "水平力の分担", f"{force} を {sum(numbers)} 本の杭に分担した。各杭の検討はそれぞれの章による。", STATICS
    )
    return Outcome(sheet, row=[force, displacement], results=(Shares(forces),))


TYPE = ItemType("pile_group", "水平力の分担", PileGroup, calculate, offers=(Shares,))
