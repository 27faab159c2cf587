"""A capacity below that of the notice's formula, which the ground under the tip or an open end imposes."""

from dataclasses import dataclass, replace

from ...calc import Clause, Criterion, Sheet, Symbol, Value, decide
from ...standards import foundations, pile_ground
from ...standards.foundations import Term
from ..notice import termed


@dataclass(frozen=True)
class Mode:
    """A way of failing, with the symbol of the capacity that it leaves."""

    criterion: Criterion
    label: str
    symbol: Symbol
    clause: Clause


@dataclass(frozen=True)
class Limit:
    """`at_tip` is the ultimate resistance of the tip.

    With a `doubt`, the limit is the worst reading of something that the input does not say. One that is
    `supposed` rests on ground that nobody has seen, and lowers no published capacity.
    """

    mode: Mode
    at_tip: Value
    capacity: dict[Term, Value]
    doubt: str = ""
    supposed: bool = False


def limit_of(
    sheet: Sheet, mode: Mode, at_tip: Value, friction: Value, *, unlimited: Value, doubt: str = ""
) -> Limit | None:
    """None, and 該当なし, where it is no less than the long-term capacity that is `unlimited` by it."""
    operands = {pile_ground.Rp: at_tip, foundations.RF: friction}
    long = sheet.apply(pile_ground.LIMITED.citing(mode.clause), operands, to=termed(mode.symbol, "long"))
    if ample := decide(long >= unlimited):
        sheet.rule_out(mode.criterion.topic, mode.label, "許容支持力はこれで決まらない。", mode.clause, ample)
        return None
    short = sheet.apply(pile_ground.LIMITED_SHORT.citing(mode.clause), long, to=termed(mode.symbol, "short"))
    return Limit(mode, at_tip, {"long": long, "short": short}, doubt)


def check_limit(sheet: Sheet, limit: Limit, forces: dict[Term, Value]) -> None:
    """Where the worst reading fails, the best one is the pile's ordinary check."""
    mode = limit.mode
    if not forces:
        sheet.flag(mode.criterion.at("long"), "unchecked", mode.label, "押込み力の入力がない。", mode.clause)
    for term, force in forces.items():
        named = replace(mode, criterion=mode.criterion.at(term), label=f"{mode.label}（{foundations.TERMS[term]}）")
        check_at_worst(sheet, named, force, limit.capacity[term], limit.doubt)


def check_at_worst(sheet: Sheet, mode: Mode, demand: Value, capacity: Value, doubt: str) -> bool:
    """A failure that rests on a `doubt` is 未検討, not NG."""
    if doubt and not decide(demand <= capacity):
        sheet.flag(mode.criterion, "unchecked", mode.label, f"{demand} が {capacity} を超える。{doubt}", mode.clause)
        return False
    return sheet.check(mode.criterion, mode.label, demand <= capacity, mode.clause)
