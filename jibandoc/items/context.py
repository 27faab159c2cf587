"""What a chapter may ask of the rest of the project."""

from collections.abc import Callable
from typing import Protocol, TypeVar

from ..components.liquefaction import Site
from ..components.pile_axial.certified import Method
from ..ground import Boring, Sounding
from .base import Item
from .links import Role

Result = TypeVar("Result")


class Context(Protocol):
    """`place` is the field that holds the name.

    An unknown name raises InputError. So does one whose own input is faulty, but with no problems in it, since
    those are reported where they are.
    """

    @property
    def complete(self) -> bool:
        """Whether every item of the project could be read."""

    def boring(self, name: str, place: str = "boring") -> Boring: ...

    def sounding(self, name: str, place: str = "sounding") -> Sounding: ...

    def method(self, name: str) -> Method | None:
        """A certified pile method, or None for one that the notice itself names."""

    def item(self, name: str, place: str) -> Item: ...

    def in_role(self, role: Role) -> list[Item]: ...

    def offers(self, item: Item, kind: type) -> bool:
        """Whether an item is of a type that gives this kind of result."""

    def result(self, item: Item, kind: type[Result]) -> Result:
        """Another item's result, calculated first if need be."""

    def site(self, boring: Boring) -> Site:
        """A boring with what the project knows of its liquefaction."""

    def sites(self, boring: Boring) -> list[Site]:
        """The same under each reading of what its log does not say, for a choice that must hold in all of them."""

    def in_all_readings(self, item: Item, calculate: Callable[[], Result]) -> Result:
        """Work that does not depend on the present reading, done once for the item."""
