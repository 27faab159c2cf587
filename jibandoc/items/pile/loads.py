"""The forces on one pile."""

from typing import NamedTuple

from ...calc import DESIGNER, STATICS, Criterion, Sheet, Symbol, Value, refusal, trimmed
from ...components.pile_lateral.situation import Situation
from ...components.pile_section.loads import AxialRole
from ...standards import lateral, pile_sections
from ...standards.foundations import TERMS, Term
from ..context import Context
from ..links import Shares
from .model import Pile

HORIZONTAL_ORDER = Criterion("horizontal_order", "input", numeric=False)
NUMBER_OF_PILES = Criterion("number_of_piles", "input", numeric=False)

COUNT = Symbol("n", "本数", digits=0)
TOTAL_HORIZONTAL = lateral.H.variant("H_0", "水平力の合計")
TOTAL_AXIAL = pile_sections.N.variant("N_0", "軸力の合計（圧縮が正）")

_ROLES: dict[AxialRole, str] = {"max_axial": "最大", "min_axial": "最小"}


class Horizontal(NamedTuple):
    """`yields` is set for a share that assumed that the soil round this pile does."""

    force: Value
    yields: bool = False


def horizontal_force(sheet: Sheet, pile: Pile, context: Context, situation: Situation) -> Horizontal | None:
    """A pile in firm ground takes the greater of its shares before and after other piles' ground liquefies."""
    group_id = pile.lateral.group if pile.lateral else None
    if situation.term == "short" and group_id:
        shares = _shares(context, group_id)
        before, after = shares.before[pile.id], shares.after[pile.id]
        greater = max(after, before, key=lambda share: share.force.number)
        share = {"before": before, "after": after, "firm": greater}[situation.stage]
        force = sheet.given(lateral.H, share.force.to("kN"), f"水平力の分担 {group_id}", exact=False)
        return Horizontal(force, share.yields)
    load = pile.load(situation.term).horizontal
    if load is None:
        return None
    if pile.count == 1:
        return Horizontal(sheet.given(lateral.H, load, "入力値"))
    whole = sheet.given(TOTAL_HORIZONTAL, load, "入力値")
    return Horizontal(sheet.derive(lateral.H, whole / Value(COUNT, pile.count), STATICS))


def _shares(context: Context, group_id: str) -> Shares:
    group = context.item(group_id, "lateral.group")
    if not context.offers(group, Shares):
        raise refusal(
            f"「{group_id}」は水平力の分担ではありません。",
            "種類が pile_group の項目の符号を書いてください。",
            "lateral.group",
        )
    return context.result(group, Shares)


def compressions(pile: Pile) -> dict[Term, float]:
    """The greatest on one pile, in kN. The long-term one still acts in an earthquake."""
    long, short = pile.loads.long.axial, pile.loads.short.axial
    forces: dict[Term, float] = {} if long is None else {"long": long / pile.count}
    if long is not None or short is not None:
        forces["short"] = max(long or 0, short or 0) / pile.count
    return forces


def axial_forces(sheet: Sheet, pile: Pile, term: Term) -> dict[AxialRole, float]:
    """On one pile, in kN. A short-term least that is not given is taken as none at all."""
    load = pile.load(term)
    least = -load.uplift if load.uplift else load.axial_min
    if least is None and term == "short":
        least = 0.0
    totals: dict[AxialRole, float] = {}
    if load.axial is not None or least is None:
        totals["max_axial"] = load.axial or 0.0
    if least is not None and least != load.axial:
        totals["min_axial"] = least
    if pile.count == 1:
        return totals
    count = Value(COUNT, pile.count)
    forces = {}
    for role, force in totals.items():
        note = f"{TERMS[term]}の{_ROLES[role]}。"
        share = sheet.derive(pile_sections.N, sheet.value(TOTAL_AXIAL, force) / count, STATICS, note=note)
        forces[role] = share.to("kN")
    return forces


def least_axial(pile: Pile) -> float:
    """On one pile in either term, in kN."""
    terms: list[Term] = ["short", "long"] if pile.loads.long.model_fields_set - {"horizontal"} else ["short"]
    return min(force for term in terms for force in axial_forces(Sheet(), pile, term).values())


def check_horizontal_order(sheet: Sheet, *, long: Value, short: Value) -> None:
    if short.to("kN") < long.to("kN"):
        reason = f"短期の {short.with_unit} が長期の {long.with_unit} より小さい。短期は長期の荷重を含む値である。"
        sheet.flag(HORIZONTAL_ORDER, "unchecked", "短期の水平力の入力", reason, DESIGNER)


def check_number(sheet: Sheet, pile: Pile) -> None:
    """The building's piles of this kind stand in caps of `count`."""
    number = pile.lateral.number if pile.lateral else None
    if number is None or number % pile.count == 0:
        return
    said = f"建物にある総数 {trimmed(number)} 本が、荷重を等分する {pile.count} 本"
    if number < pile.count:
        sheet.flag(NUMBER_OF_PILES, "ng", "杭の本数の入力", f"{said}より少ない。", DESIGNER)
    else:
        sheet.flag(NUMBER_OF_PILES, "unchecked", "杭の本数の入力", f"{said}の倍数でない。", DESIGNER)
