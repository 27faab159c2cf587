"""What the project needs to know of an item type."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from ..calc import Sheet
from ..calc.criteria import TOPICS, Topic
from .base import Item, Outcome
from .context import Context


@dataclass(frozen=True)
class Outside:
    """A way of failing that always belongs to a member which the item type does not model."""

    topic: Topic
    label: str
    reason: str


@dataclass(frozen=True)
class Scope:
    """What an item type answers for. The document and the manual both print it.

    `hazards` are the ways in which its structure can fail, each with a sentence on how it is examined. A chapter
    must give each a state. `limits` are the assumptions and limits of its methods, a sentence each.
    """

    hazards: Mapping[Topic, str] = field(default_factory=dict)
    outside: Sequence[Outside] = ()
    limits: Sequence[str] = ()

    @property
    def topics(self) -> list[Topic]:
        named = {*self.hazards, *(part.topic for part in self.outside)}
        return [topic for topic in TOPICS if topic in named]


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
    scope: Scope = field(default_factory=Scope)
