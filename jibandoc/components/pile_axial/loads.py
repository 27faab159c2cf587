"""The allowable capacities of a pile, and its axial loads against them."""

from collections.abc import Sequence

from ...calc import INPUT, STATICS, Clause, Criterion, Sheet, Value, decide, least
from ...standards import foundations
from ...standards.foundations import TERMS, Term
from ..notice import termed
from ..pile_body import axial
from .directions import BEARING, PULL, PUSH, UPLIFT, Direction
from .group import Group, check_group_uplift
from .limits import Limit
from .placed import GroundCapacity, PlacedPile

LIMITED = foundations.Ra.variant("R′_a", "先端と下の地盤を考えた地盤の許容支持力")
AT_WORST = foundations.Ra.variant("R_min", "不明な条件を不利にみた杭の許容支持力")
SWING = PULL.load.variant("T′", "軸力が同じ幅で減る側の引抜き力")
IMPLIED_UPLIFT = Criterion("implied_uplift", "uplift", numeric=False)
UNKNOWN_UPLIFT = Criterion("unknown_uplift", "uplift", numeric=False)


def limited(sheet: Sheet, capacity: Value, limits: Sequence[Limit], term: Term) -> Value:
    if not limits:
        return capacity
    lower = [limit.capacity[term] for limit in limits]
    return sheet.derive(termed(LIMITED, term), least(capacity, *lower), limits[0].mode.clause)


def at_worst(sheet: Sheet, capacity: Value, limits: Sequence[Limit], term: Term) -> Value:
    """The capacity that is published, and on which other items rely, holds however a doubt is settled."""
    doubtful = [limit for limit in limits if limit.doubt and not limit.supposed]
    lower = [limit.capacity[term] for limit in doubtful if limit.capacity[term].number < capacity.number]
    if not lower:
        return capacity
    worst = sheet.derive(termed(AT_WORST, term), least(capacity, *lower), doubtful[0].mode.clause)
    sheet.publish(f"{PUSH.key}_{term}", worst)
    return worst


def lesser_capacity(
    sheet: Sheet,
    direction: Direction,
    term: Term,
    of_ground: Value,
    of_body: Value | None,
    clause: Clause,
    *,
    printed: bool = True,
) -> Value:
    """The pile's capacity. It is published whether or not it is printed."""
    steps = sheet if printed else sheet.scratch()
    capacity = of_ground
    if of_body:
        sheet.publish(f"{direction.key}_ground_{term}", of_ground)
        sheet.publish(f"{direction.key}_body_{term}", of_body)
        note = "杭体で決まる。" if of_body.number < of_ground.number else "地盤で決まる。"
        capacity = steps.derive(termed(direction.of_pile, term), least(of_ground, of_body), clause, note=note)
    sheet.publish(f"{direction.key}_{term}", capacity)
    steps.restate(capacity)
    return capacity


def check_push(sheet: Sheet, pile: PlacedPile, term: Term, capacity: Value, clause: Clause) -> Value | None:
    """Returns the force on one pile, if a load is given."""
    load = pile.item.load(term).axial
    if load is None:
        label = termed(PUSH.load, term).name
        sheet.flag(BEARING.at(term), "unchecked", label, f"{label}の入力がない。", clause)
        return None
    return _check(sheet, pile, PUSH, term, load, capacity, clause)


def check_uplift(
    sheet: Sheet,
    pile: PlacedPile,
    ground: GroundCapacity,
    body: axial.Capacity,
    group: Group | None,
    pushes: dict[Term, Value],
) -> dict[Term, Value]:
    """A term without a pull has its capacity published, but neither printed nor checked."""
    capacity: dict[Term, Value] = {}
    pulls: dict[Term, Value] = {}
    clause = ground.uplift_clause
    for term, name in TERMS.items():
        load = pile.item.load(term).uplift
        if clause is None:
            if load is not None:
                reason = "この工法や版には、引抜き方向の許容支持力の定めがない。"
                sheet.flag(UPLIFT.at(term), "out_of_scope", termed(PULL.load, term).name, reason, ground.clause)
            continue
        of_body = body.tension.get(term)
        capacity[term] = lesser_capacity(
            sheet, PULL, term, ground.uplift[term], of_body, clause, printed=load is not None
        )
        if load is not None:
            pulls[term] = _check(sheet, pile, PULL, term, load, capacity[term], clause)
        if load and body.compression and of_body is None:
            reason = "引張を受け持つ鋼材の入力がない。"
            sheet.flag(axial.TENSILE_CAPACITY.at(term), "unchecked", f"杭体の{name}の引張", reason, clause)
    if group:
        check_group_uplift(sheet, pile, group, pulls, ground.uplift)
    if pile.item.loads.short.uplift is None:
        tension = capacity.get("short") if body.tension else None
        _without_short_pull(sheet, pile, pushes, tension, clause or ground.clause)
    return capacity


def _without_short_pull(
    sheet: Sheet, pile: PlacedPile, pushes: dict[Term, Value], capacity: Value | None, clause: Clause
) -> None:
    """An earthquake or a wind that adds to the axial force takes as much from it when it reverses."""
    loads, label = pile.item.loads, termed(PULL.load, "short").name
    if loads.short.axial_min is not None:
        if loads.long.uplift is None:
            sheet.rule_out("uplift", label, "荷重に引抜き力がない。", clause)
        return
    if len(pushes) < len(TERMS):
        reason = "長期と短期の押込み力がそろわず、引抜き力が生じないことを確かめられない。"
        sheet.flag(UNKNOWN_UPLIFT, "unchecked", label, reason, STATICS)
        return
    long, short = pushes["long"], pushes["short"]
    if pressed := decide(short <= 2 * long):
        sheet.rule_out(
            "uplift", label, "引抜き力の入力がなく、軸力が短期の増分と同じだけ減っても圧縮である。", STATICS, pressed
        )
        return
    pull = sheet.derive(SWING, short - 2 * long, STATICS)
    if capacity and (held := decide(pull <= capacity)):
        sheet.rule_out(
            "uplift", label, "引抜き力の入力がなく、軸力が短期の増分と同じだけ減っても抜けない。", clause, held
        )
    else:
        reason = f"短期の増分が長期の軸力を超え、逆向きの荷重で {pull} が生じ得る。引抜き力か最小の押込み力が要る。"
        sheet.flag(IMPLIED_UPLIFT, "unchecked", label, reason, STATICS)


def _check(
    sheet: Sheet, pile: PlacedPile, direction: Direction, term: Term, load: float, capacity: Value, clause: Clause
) -> Value:
    """`load` is that on all the piles. Returns the force on one."""
    symbol = termed(direction.load, term)
    if pile.item.count > 1:
        whole = sheet.given(termed(direction.whole_load, term), load, INPUT)
        force = sheet.derive(symbol, whole / pile.count, STATICS, note="1 本あたり。")
    else:
        force = sheet.given(symbol, load, INPUT)
    sheet.check(direction.criterion.at(term), symbol.name, force <= capacity, clause)
    return force
