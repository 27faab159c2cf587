"""What the project needs to know of an item type."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..calc import Sheet
from .base import Item, Outcome
from .context import Context


@dataclass(frozen=True)
class ItemType:
    """`columns` gives a design table's Japanese headings for fields whose own label does not serve.

    `appendix` makes a chapter about all items of the type, if they call for one.
    `offers` are the types of the results that its outcome carries for other items.
    `previews` are results that follow from the input alone, so that an item on which this one rests can have them.
    """

    key: str
    name: str
    model: type[Item]
    calculate: Callable[[Any, Context], Outcome]
    columns: Mapping[str, str] = field(default_factory=dict)
    appendix: Callable[[list[tuple[Any, Outcome]]], Sheet | None] | None = None
    offers: tuple[type, ...] = ()
    previews: Mapping[type, Callable[[Any, Context], object]] = field(default_factory=dict)
