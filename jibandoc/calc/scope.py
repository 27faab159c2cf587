"""What was examined. For one item, each way in which its structure can fail is in one of five states."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Literal

from .blocks import Check, Exemption, Verdict, plain, worst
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


def close_scope(
    sheet: Sheet, topics: Sequence[Topic], outside: Sequence[Exemption], elsewhere: Mapping[Topic, str]
) -> None:
    """Finish a chapter: every one of `topics` gets a state, and the designer takes over those in `elsewhere`.

    A topic on which the chapter is silent is 未検討, so that a calculation that stopped early cannot pass for one
    that found nothing. `input` is the exception: it is spoken of only when something is wrong.
    """
    spoken_of = {hazard.topic for hazard in hazards_of(sheet)} | {part.topic for part in outside} | {"input"}
    silent = [topic for topic in topics if topic not in spoken_of and topic not in elsewhere]
    handed_over = _hand_over(sheet, elsewhere)
    if silent or outside or elsewhere.keys() - handed_over:
        sheet.heading("この章で確かめていないこと")
    for topic in silent:
        criterion = replace(NOT_REACHED, topic=topic).at(topic)
        sheet.flag(criterion, "unchecked", TOPICS[topic], "計算がこの検討まで進んでいない。", SCOPE)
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
