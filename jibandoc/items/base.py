"""What every item type has in common."""

from dataclasses import dataclass, field
from typing import Annotated, ClassVar

from pydantic import Field

from ..calc import About, Model, Sheet, Value
from ..calc.criteria import TOPICS, Topic
from ..calc.fields import invalid, quoted
from ..ground import Boring, Outline, Sounding
from .links import Role

LONGEST_REASON = 400


@dataclass(frozen=True, eq=False)
class _Reasons(About):
    """A reason for each of some topics."""

    def parse(self, value: object) -> object:
        for topic, reason in value.items() if isinstance(value, dict) else ():
            if topic not in TOPICS:
                choices = "、".join(f"{key}（{name}）" for key, name in TOPICS.items())
                raise invalid(
                    f"{self.label}の区分{quoted(topic)}はありません。", f"次のいずれかにしてください: {choices}"
                )
            if not (isinstance(reason, str) and reason.strip() and len(reason) <= LONGEST_REASON):
                remedy = f"どこで、どのように検討するかを、{LONGEST_REASON} 文字以内の文字列で書いてください。"
                raise invalid(f"{TOPICS[topic]}を{self.label}とする理由がないか、長すぎます。", remedy)
        return value


class Item(Model):
    id: Annotated[str, About("符号", "プロジェクトの中で一意な名前"), Field(min_length=1, max_length=40)]
    type: str
    title: Annotated[str, About("名称", "章の見出しに添える"), Field(max_length=60)] = ""
    elsewhere: Annotated[
        dict[Topic, str], _Reasons("別途検討", "設計者が別に検討する区分と、その理由。NG と適用範囲外は消えない")
    ] = {}

    # Fields that may name a JSON file in place of their content.
    includes: ClassVar[tuple[str, ...]] = ()

    def roles(self) -> list[Role]:
        """What other items may look this one up by."""
        return []


@dataclass(eq=False)
class Outcome:
    """A calculated item.

    `outlines` are drawn beside their borings, and `row` is the item's line in a design table.
    `results` are for other items: one of each type that the item's `ItemType.offers` names.
    """

    sheet: Sheet
    outlines: dict[Boring | Sounding, Outline] = field(default_factory=dict)
    row: list[Value] = field(default_factory=list)
    results: tuple[object, ...] = ()
