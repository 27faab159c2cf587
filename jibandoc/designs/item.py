"""What every item type has in common."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Annotated, Any, ClassVar

from pydantic import BeforeValidator, Field

from ..calc import About, Model, Sheet, Value
from ..ground import Boring, Outline, Sounding

if TYPE_CHECKING:
    from .context import Context


def as_list(value: object) -> object:
    return [value] if isinstance(value, str | int | float) else value


# One name or several.
Names = Annotated[list[str], BeforeValidator(as_list, json_schema_input_type=str | list[str]), Field(min_length=1)]


class Item(Model):
    id: Annotated[str, About("符号", "プロジェクトの中で一意な名前"), Field(min_length=1, max_length=40)]
    type: str
    title: Annotated[str, About("名称", "章の見出しに添える"), Field(max_length=60)] = ""

    # Fields that may name a JSON file in place of their content.
    includes: ClassVar[tuple[str, ...]] = ()

    def roles(self) -> list[tuple[str, str]]:
        """What other items may look this one up by, such as ("liquefaction", the boring that it assesses)."""
        return []


@dataclass(frozen=True)
class Zone:
    """A depth range that may liquefy, and who says so."""

    top: float
    bottom: float
    source: str


@dataclass(eq=False)
class Outcome:
    """A calculated item.

    `outlines` are drawn beside their borings, and `row` is the item's line in a design table.
    """

    sheet: Sheet
    outlines: dict[Boring | Sounding, Outline] = field(default_factory=dict)
    row: list[Value] = field(default_factory=list)
    liquefiable: list[Zone] = field(default_factory=list)


@dataclass(frozen=True)
class ItemType:
    """`columns` gives a design table's Japanese headings for fields whose own label does not serve.

    `appendix` makes a chapter about all items of the type, if they call for one.
    """

    key: str
    name: str
    model: type[Item]
    calculate: Callable[[Any, "Context"], Outcome]
    columns: Mapping[str, str] = field(default_factory=dict)
    appendix: Callable[[list[tuple[Any, Outcome]]], Sheet | None] | None = None
