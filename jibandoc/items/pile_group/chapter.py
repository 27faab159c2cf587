"""The chapter that shares a base shear among piles."""

from ...calc import STATICS, Criterion, InputError, Ledger, Sheet, Symbol, Text, Value, refusal, rule, total
from ...standards import lateral
from ..base import Item, Outcome
from ..context import Context
from ..links import GroupMember, Shares, SharesShear
from .model import PileGroup
from .stiffness import secant_stiffnesses

SHARING = Criterion("sharing", "lateral", numeric=False)

SHEAR = Symbol("Q", "基礎に作用する水平力", "kN", 1)
NUMBER = Symbol("n", "本数", digits=0)
ALL_PILES = NUMBER.variant("Σn", "杭の総数")
STIFFNESS = Symbol("K", "杭頭の水平剛性", "kN/mm", 3)
GROUP_STIFFNESS = STIFFNESS.variant("ΣnK", "全体の水平剛性")


def calculate(item: PileGroup, context: Context) -> Outcome:
    piles = _piles(item, context)
    members = [context.result(pile, GroupMember) for pile in piles]
    numbers = [Value(NUMBER, member.number) for member in members]
    stiffnesses = [Value(STIFFNESS, stiffness) for stiffness in secant_stiffnesses(members, item.force)]

    sheet = Sheet()
    sheet.heading("杭頭の剛性")
    force = sheet.read(SHEAR, item, "force")
    sheet.text("基礎は剛でねじれないものとし、すべての杭頭の変位が等しくなるよう、各杭の解析による割線剛性で分担する。")
    products = (number * stiffness for number, stiffness in zip(numbers, stiffnesses, strict=True))
    group_stiffness = sheet.derive(GROUP_STIFFNESS, total(products), STATICS)
    displacement = sheet.derive(lateral.y0, force / group_stiffness, STATICS)
    sheet.publish("head_displacement", displacement)

    sheet.heading("分担")
    rows: list[list[Text]] = []
    shares = {}
    for pile, number, stiffness in zip(piles, numbers, stiffnesses, strict=True):
        working = sheet.scratch() if rows else sheet  # the first pile is worked in full
        share = working.derive(lateral.H, force * (stiffness / group_stiffness), STATICS, note=f"杭 {pile.id}。")
        sheet.publish(f"{pile.id}.force", share)
        shares[pile.id] = share
        rows.append([pile.id, number, stiffness, share])
    all_piles = sheet.tally(ALL_PILES, total(numbers))
    sheet.add(
        Ledger(
            "杭 1 本の水平力",
            ("符号", NUMBER, STIFFNESS, lateral.H),
            rows,
            footer=[["合計", all_piles, group_stiffness, ""]],
            note=(rule(share), "。", STIFFNESS, " の合計は、本数を掛けて足した ", GROUP_STIFFNESS, " である。"),
        )
    )
    reason = f"{force} を {all_piles.printed()} 本の杭に分担した。各杭の検討はそれぞれの章による。"
    sheet.flag(SHARING, "ok", "水平力の分担", reason, STATICS)
    return Outcome(sheet, row=[force, displacement], results=(Shares(shares),))


def _piles(item: PileGroup, context: Context) -> list[Item]:
    if piles := context.in_role(SharesShear(item.id)):
        return piles
    if not context.complete:
        raise InputError([])  # an unusable item may be the missing pile
    raise refusal("この水平力を分担する杭がありません。", f'杭の "lateral" に "group": "{item.id}" を書いてください。')
