"""What every item type has in common."""

from dataclasses import dataclass, field
from typing import Annotated, ClassVar

from pydantic import Field

from ..calc import About, Model, Sheet, Value
from ..ground import Boring, Outline, Sounding
from .links import Role


class Item(Model):
    id: Annotated[str, About("符号", "プロジェクトの中で一意な名前"), Field(min_length=1, max_length=40)]
    type: str
    title: Annotated[str, About("名称", "章の見出しに添える"), Field(max_length=60)] = ""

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
