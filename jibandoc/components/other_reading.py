"""A chapter repeated on another reading of its input, and the verdicts that do not survive that."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass, replace

from ..calc import STATICS, Check, Clause, Criterion, InputError, Sheet, Topic
from ..calc.criteria import TOPICS


@dataclass(frozen=True)
class OtherReading:
    """`supposing` opens the sentence that tells what then fails, and `needed` is the sentence that closes it."""

    criterion: Criterion
    name: str
    supposing: str
    needed: str
    clause: Clause


def attempted(calculate: Callable[[], Sheet], criterion: Criterion, label: str) -> Sheet:
    """The designer did not write the other reading, so one that cannot be calculated is 未検討 and no input error."""
    try:
        return calculate()
    except InputError:
        sheet = Sheet()
        sheet.flag(criterion, "unchecked", label, "その条件では、地盤の抵抗か計算に要る値がない。", STATICS)
        return sheet


def turned(own: Sequence[Check], other: Sequence[Check], topics: Collection[Topic]) -> list[Check]:
    """For each topic that is not NG already, the worst of the checks that only the other reading fails."""
    condemned = {check.criterion.topic for check in own if check.verdict == "ng"}
    known = {(check.criterion.key, check.verdict) for check in own}
    new = [check for check in other if check.verdict != "ok" and (check.criterion.key, check.verdict) not in known]
    worst: dict[Topic, Check] = {}
    for check in sorted(new, key=_severity, reverse=True):
        if check.criterion.topic in topics and check.criterion.topic not in condemned:
            worst.setdefault(check.criterion.topic, check)
    return list(worst.values())


def _severity(check: Check) -> tuple[bool, float]:
    return check.verdict == "ng", check.ratio.result.number if check.ratio else 0


def finding(check: Check) -> str:
    """A check that is not OK, as the end of a sentence."""
    if check.verdict != "ng":
        return f"{check.label}を確かめられない（{check.reason.rstrip('。')}）。"
    if check.condition is None:
        return f"{check.label}を満たさない。"
    return f"{check.label}を満たさない（{check.condition.left}、限度 {check.condition.right.result.with_unit}）。"


def flag_turned(sheet: Sheet, reading: OtherReading, checks: Sequence[Check]) -> None:
    """Only the designer can say which reading is true, so none of them is NG."""
    for check in checks:
        topic = check.criterion.topic
        criterion = replace(reading.criterion, topic=topic).at(topic)
        reason = f"{reading.supposing}、{finding(check)}{reading.needed}"
        sheet.flag(criterion, "unchecked", f"{TOPICS[topic]}（{reading.name}）", reason, reading.clause)
