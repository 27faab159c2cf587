"""The chapter that shares a base shear among piles."""

from collections.abc import Sequence

from ...calc import STATICS, Criterion, InputError, Ledger, Sheet, Symbol, Text, Value, refusal, rule, total
from ...components.pile_lateral.situation import STAGES, Situation, Stage
from ...standards import lateral
from ..base import Item, Outcome
from ..context import Context
from ..links import GroupMember, Share, Shares, SharesShear
from .model import PileGroup
from .stiffness import Sharing, share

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
    stages: list[Stage] = ["before", "after"] if any(member.after.liquefies for member in members) else ["firm"]

    sheet = Sheet()
    sheet.heading("分担の方法")
    force = sheet.read(SHEAR, item, "force")
    sheet.text("基礎は剛でねじれないものとし、すべての杭頭の変位が等しくなるよう、各杭の解析による割線剛性で分担する。")
    shares, balanced = [], True
    for stage in stages:
        situation = Situation("short", stage, named=False)
        sheet.heading(f"分担{STAGES[stage]}")
        sharing = share(members, item.force, shaken=situation.shaken)
        displacement, forces = _show_sharing(sheet, force, piles, numbers, sharing, situation)
        shares.append(forces)
        balanced = balanced and sharing.balanced

    if balanced:
        all_piles = sheet.tally(ALL_PILES, total(numbers))
        reason = f"{force} を {all_piles.printed()} 本の杭に分担した。各杭の検討はそれぞれの章による。"
        sheet.flag(SHARING, "ok", "水平力の分担", reason, STATICS)
    else:
        reason = (
            "P-Δ 効果と地盤反力の上限を見込むと、つり合う分担が得られない。示した分担は、それらを除いた参考値である。"
        )
        sheet.flag(SHARING, "unchecked", "水平力の分担", reason, STATICS)
    return Outcome(sheet, row=[force, displacement], results=(Shares(before=shares[0], after=shares[-1]),))


def _show_sharing(
    sheet: Sheet, force: Value, piles: Sequence[Item], numbers: Sequence[Value], sharing: Sharing, situation: Situation
) -> tuple[Value, dict[str, Share]]:
    """Returns the displacement of the heads, and each pile's share."""
    stiffnesses = [Value(STIFFNESS, stiffness) for stiffness in sharing.stiffnesses]
    products = (number * stiffness for number, stiffness in zip(numbers, stiffnesses, strict=True))
    group_stiffness = sheet.derive(GROUP_STIFFNESS, total(products), STATICS)
    displacement = sheet.derive(lateral.y0, force / group_stiffness, STATICS)
    sheet.publish(situation.key("head_displacement"), displacement)

    rows: list[list[Text]] = []
    shares = {}
    for pile, number, stiffness, yields in zip(piles, numbers, stiffnesses, sharing.yields, strict=True):
        working = sheet.scratch() if rows else sheet  # the first pile is worked in full
        each = working.derive(lateral.H, force * (stiffness / group_stiffness), STATICS, note=f"杭 {pile.id}。")
        sheet.publish(f"{pile.id}.{situation.key('force')}", each)
        shares[pile.id] = Share(each, yields)
        rows.append([pile.id, number, stiffness, each])
    sheet.add(
        Ledger(
            situation.label("杭 1 本の水平力"),
            ("符号", NUMBER, STIFFNESS, lateral.H),
            rows,
            footer=[["合計", sheet.tally(ALL_PILES, total(numbers)), group_stiffness, ""]],
            note=(rule(each), "。", STIFFNESS, " の合計は、本数を掛けて足した ", GROUP_STIFFNESS, " である。"),
        )
    )
    return displacement, shares


def _piles(item: PileGroup, context: Context) -> list[Item]:
    if piles := context.in_role(SharesShear(item.id)):
        return piles
    if not context.complete:
        raise InputError([])  # an unusable item may be the missing pile
    raise refusal("この水平力を分担する杭がありません。", f'杭の "lateral" に "group": "{item.id}" を書いてください。')
