"""What a procedure may ask of the rest of the project."""

import difflib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, TypeVar

from ..calc import InputError, refusal
from ..ground import Boring, Sounding
from ..standards.practice import TIP_WINDOWS
from .item import Item, ItemType, Outcome, Zone

if TYPE_CHECKING:
    from .pile.certified import Method

T = TypeVar("T")


@dataclass(eq=False)
class Context:
    """A name mapped to None was unusable, and its problems are reported already."""

    types: Mapping[str, ItemType]
    borings: Mapping[str, Boring | None]
    soundings: Mapping[str, Sounding | None]
    items: Mapping[str, Item | None]
    methods: Mapping[str, "Method | None"]
    _outcomes: dict[str, Outcome | InputError] = field(default_factory=dict)

    def boring(self, name: str, place: str = "boring") -> Boring:
        return _named(self.borings, name, "ボーリング", "borings", place)

    def sounding(self, name: str, place: str = "sounding") -> Sounding:
        return _named(self.soundings, name, "SWS試験", "soundings", place)

    def method(self, name: str) -> "Method":
        """The notice's own methods are named only so that a misspelling of one is recognised."""
        known: dict[str, Method | None] = {**self.methods, **{str(key): None for key in TIP_WINDOWS}}
        return _named(known, name, "工法", "methods", "method")

    def item(self, name: str, place: str) -> Item:
        return _named(self.items, name, "検討項目", "items", place)

    def outcome(self, item: Item) -> Outcome:
        """Calculate an item, once."""
        if item.id not in self._outcomes:
            self._outcomes[item.id] = self._calculate(item)
        result = self._outcomes[item.id]
        if isinstance(result, InputError):
            raise result
        return result

    def _calculate(self, item: Item) -> Outcome | InputError:
        kind = self.types[item.type]
        try:
            outcome = kind.calculate(item, self)
        except InputError as error:
            return error
        except ArithmeticError as error:
            return refusal(f"この入力では式の値が定まりません（{error}）。", "0 や極端な値の入力を確かめてください。")
        outcome.sheet.title = " ".join(part for part in (kind.name, item.id, item.title) if part)
        return outcome

    def needed(self, item: Item) -> Outcome:
        """The outcome of an item that another rests on. Its problems are reported under its own name."""
        try:
            return self.outcome(item)
        except InputError:
            raise InputError([]) from None

    @cached_property
    def _roles(self) -> dict[tuple[str, str], list[Item]]:
        found: dict[tuple[str, str], list[Item]] = {}
        for item in filter(None, self.items.values()):
            for role in item.roles():
                found.setdefault(role, []).append(item)
        return found

    def in_role(self, role: str, name: str) -> list[Item]:
        return self._roles.get((role, name), [])

    def liquefiable(self, boring: Boring) -> list[Zone]:
        assessed = [zone for item in self.in_role("liquefaction", boring.id) for zone in self.needed(item).liquefiable]
        return assessed + [Zone(s.top, s.bottom, "設計者の指定") for s in boring.strata if s.data.liquefiable]


def _named(known: Mapping[str, T | None], name: str, what: str, key: str, place: str) -> T:
    if name not in known:
        close = difflib.get_close_matches(name, known, 1)
        remedy = f"「{close[0]}」の誤りでなければ、" if close else ""
        raise refusal(f"{what}「{name}」は定義されていません。", f'{remedy}"{key}" に追加してください。', place)
    if (found := known[name]) is None:
        raise InputError([])
    return found
