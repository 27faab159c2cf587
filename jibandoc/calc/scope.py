"""What was examined. For one item, each way in which its structure can fail is in one of five states."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from .blocks import Check, Exemption, Need, Verdict, plain, worst
from .clauses import DESIGNER, SCOPE
from .criteria import TOPICS, Criterion, Topic
from .sheet import Sheet

State = Literal["calculated", "not_applicable", "unchecked", "elsewhere", "outside"]

# In the order in which a topic takes its state from its parts.
STATES: dict[State, str] = {
    "unchecked": "未検討",
    "elsewhere": "別途検討",
    "calculated": "計算",
    "not_applicable": "該当なし",
    "outside": "範囲外",
}

NOT_REACHED = Criterion("not_examined", "input", numeric=False)


def state_of(part: Check | Exemption) -> State:
    """A method that was out of its range has examined nothing."""
    if isinstance(part, Exemption):
        return part.state
    return "calculated" if part.verdict in ("ok", "ng") else "unchecked"


@dataclass(frozen=True)
class Hazard:
    """A topic of one item, with all that its sheet says about it."""

    topic: Topic
    parts: Sequence[Check | Exemption]

    @property
    def state(self) -> State:
        return min(map(state_of, self.parts), key=list(STATES).index)

    @property
    def verdict(self) -> Verdict | None:
        verdicts = [part.verdict for part in self.parts if isinstance(part, Check)]
        return worst(verdicts) if verdicts else None

    @property
    def reasons(self) -> list[str]:
        """Why each part that was not calculated was not."""
        return [f"{part.label}: {plain(part.reason)}" for part in self.parts if state_of(part) != "calculated"]


def hazards_of(sheet: Sheet) -> list[Hazard]:
    parts: dict[Topic, list[Check | Exemption]] = {topic: [] for topic in TOPICS}
    for block in sheet.blocks:
        if isinstance(block, Check):
            parts[block.criterion.topic].append(block)
        elif isinstance(block, Exemption):
            parts[block.topic].append(block)
    return [Hazard(topic, found) for topic, found in parts.items() if found]


def unreached(sheet: Sheet, topics: Iterable[Topic]) -> list[Check]:
    """An 未検討 for each topic on which a chapter is silent, so that a calculation that stopped early cannot pass for
    one that found nothing. `input` is the exception: it is spoken of only when something is wrong.
    """
    spoken_of = {hazard.topic for hazard in hazards_of(sheet)} | {"input"}
    reason = "計算がこの検討まで進んでいない。"
    return [
        Check(replace(NOT_REACHED, topic=topic).at(topic), TOPICS[topic], "unchecked", SCOPE, reason=reason)
        for topic in topics
        if topic not in spoken_of
    ]


def close_scope(
    sheet: Sheet, topics: Sequence[Topic], outside: Sequence[Exemption], elsewhere: Mapping[Topic, str]
) -> None:
    """Finish a chapter: every one of `topics` gets a state, and the designer takes over those in `elsewhere`."""
    left = {*elsewhere, *(part.topic for part in outside)}
    silent = unreached(sheet, [topic for topic in topics if topic not in left])
    handed_over = _hand_over(sheet, elsewhere)
    if silent or outside or elsewhere.keys() - handed_over:
        sheet.heading("この章で確かめていないこと")
    for check in silent:
        sheet.add(check)
    for topic, reason in elsewhere.items():
        if topic not in handed_over:
            sheet.add(Exemption(topic, "elsewhere", TOPICS[topic], reason, DESIGNER))
    for part in outside:
        sheet.add(part)


def _hand_over(sheet: Sheet, elsewhere: Mapping[Topic, str]) -> set[Topic]:
    """Only 未検討 can be taken over: never an NG, nor a method outside its range. What was found is still printed."""
    topics: set[Topic] = set()
    for index, block in enumerate(sheet.blocks):
        if isinstance(block, Check) and block.verdict == "unchecked" and block.criterion.topic in elsewhere:
            topic = block.criterion.topic
            reason = f"{elsewhere[topic]}（本書で判定しない事情: {block.reason}）"
            sheet.blocks[index] = Exemption(topic, "elsewhere", block.label, reason, DESIGNER)
            topics.add(topic)
    return topics


@dataclass(frozen=True)
class Survey:
    """One kind of test in one boring: where it is needed, and the checks that wait for it, by their items' ids."""

    kind: str
    test: str
    boring: str
    layers: Sequence[str]
    checks: Mapping[str, Sequence[Check]]

    @property
    def concerned(self) -> str:
        """Items that wait with the same checks are named together."""
        alike: dict[str, list[str]] = {}
        for id, checks in self.checks.items():
            alike.setdefault("、".join(dict.fromkeys(check.label for check in checks)), []).append(id)
        return "。".join(f"{'、'.join(ids)}: {labels}" for labels, ids in alike.items())


def surveys_needed(items: Iterable[tuple[str, Sheet]]) -> list[Survey]:
    """What would settle every 未検討 that comes from a gap in a log."""
    waiting: dict[tuple[str, str], list[tuple[str, Check, Need]]] = {}
    for id, sheet in items:
        for check in sheet.checks:
            for need in check.needs:
                waiting.setdefault((need.boring, need.kind), []).append((id, check, need))
    surveys = []
    for (boring, kind), found in sorted(waiting.items(), key=lambda pair: pair[0][0]):
        needs = sorted({need for _, _, need in found}, key=lambda need: need.depth)
        checks: dict[str, list[Check]] = {}
        for id, check in dict.fromkeys((id, check) for id, check, _ in found):
            checks.setdefault(id, []).append(check)
        surveys.append(Survey(kind, needs[0].test, boring, [need.layer for need in needs if need.layer], checks))
    return surveys
