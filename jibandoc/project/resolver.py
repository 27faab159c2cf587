"""Calculates each item once, after those on which it rests, and passes their results on."""

import difflib
from collections.abc import Callable, Mapping
from functools import cached_property
from typing import TypeVar, cast

from ..calc import InputError, Model, Problem, refusal
from ..calc.blocks import Exemption
from ..calc.criteria import TOPICS
from ..calc.scope import close_scope
from ..components.liquefaction import Site, site_of
from ..components.pile_axial.certified import Method
from ..components.pile_axial.model import METHODS
from ..ground import Boring, Sounding
from ..items.base import Item, Outcome
from ..items.kind import ItemType
from ..items.links import Assesses, Assessment, Role
from .model import POINT_SEPARATOR, Project

T = TypeVar("T")

# An item's id, and the type of what is asked of it.
Task = tuple[str, type]


class Resolver:
    """The `Context` of a project's items."""

    def __init__(self, project: Project, types: Mapping[str, ItemType]) -> None:
        self._project, self._types = project, types
        self._items: dict[str, Item | None] = dict.fromkeys(project.unusable_items)
        self._items |= {entry.item.id: entry.item for entry in project.entries}
        self._finished: dict[Task, object] = {}
        self._under_way: list[Task] = []
        self._cycles: dict[str, Problem] = {}

    @property
    def complete(self) -> bool:
        return not self._project.unusable_items

    def boring(self, name: str, place: str = "boring") -> Boring:
        return _named(self._project.borings, name, "ボーリング", "borings", place)

    def sounding(self, name: str, place: str = "sounding") -> Sounding:
        soundings = self._project.soundings
        entry = name.partition(POINT_SEPARATOR)[0]
        if name not in soundings and entry in soundings and soundings[entry] is None:
            name = entry  # its points are not known
        return _named(soundings, name, "SWS試験", "soundings", place)

    def method(self, name: str) -> Method | None:
        if name in METHODS:
            return None
        # The notice's own methods are listed only so that a misspelling of one is recognised.
        known: dict[str, Method | None] = {**self._project.methods, **{str(key): None for key in METHODS}}
        return _named(known, name, "工法", "methods", "method")

    def item(self, name: str, place: str) -> Item:
        return _named(self._items, name, "検討項目", "items", place)

    @cached_property
    def _roles(self) -> dict[Role, list[Item]]:
        found: dict[Role, list[Item]] = {}
        for entry in self._project.entries:
            for role in entry.item.roles():
                found.setdefault(role, []).append(entry.item)
        return found

    def in_role(self, role: Role) -> list[Item]:
        return self._roles.get(role, [])

    def offers(self, item: Item, kind: type) -> bool:
        item_type = self._types[item.type]
        return kind in item_type.offers or kind in item_type.previews

    def result(self, item: Item, kind: type[T]) -> T:
        preview = self._types[item.type].previews.get(kind)
        try:
            if preview:
                return self._once((item.id, kind), lambda: cast(T, preview(item, self)))
            return next(result for result in self.outcome(item).results if isinstance(result, kind))
        except InputError:
            raise InputError([]) from None  # the other item reports its problems under its own name

    def site(self, boring: Boring) -> Site:
        assessors = self.in_role(Assesses(boring.id))
        if any((item.id, Outcome) in self._under_way for item in assessors):
            # An assessment itself asks. Nothing is found yet, but it learns which items will rest on it.
            others = (entry.item for entry in self._project.entries if entry.item.type != assessors[0].type)
            heeding = (item for item in others if "liquefaction" in self._types[item.type].scope.hazards)
            return Site(boring, foundations=[item.id for item in heeding if _names_boring(item, boring.id)])
        return site_of(boring, [self.result(item, Assessment).site for item in assessors])

    def outcome(self, item: Item) -> Outcome:
        try:
            return self._once((item.id, Outcome), lambda: self._chapter(item))
        except InputError:
            if item.id in self._cycles:
                raise InputError([self._cycles[item.id]]) from None
            raise

    def _chapter(self, item: Item) -> Outcome:
        item_type = self._types[item.type]
        _require_own_topics(item, item_type)
        outcome = item_type.calculate(item, self)
        outside = [Exemption(part.topic, "outside", part.label, part.reason) for part in item_type.scope.outside]
        close_scope(outcome.sheet, item_type.scope.topics, outside, item.elsewhere)
        outcome.sheet.title = " ".join(part for part in (item_type.name, item.id, item.title) if part)
        return outcome

    def _once(self, task: Task, calculate: Callable[[], T]) -> T:
        if task in self._under_way:
            self._record_cycle(task)
            raise InputError([])
        if task not in self._finished:
            self._under_way.append(task)
            try:
                self._finished[task] = calculate()
            except InputError as error:
                self._finished[task] = error
            except ArithmeticError as error:
                cause = f"この入力では式の値が定まりません（{error}）。"
                self._finished[task] = refusal(cause, "0 や極端な値の入力を確かめてください。")
            finally:
                self._under_way.pop()
        finished = self._finished[task]
        if isinstance(finished, InputError):
            raise finished
        return cast(T, finished)

    def _record_cycle(self, task: Task) -> None:
        ids = [id for id, _ in self._under_way[self._under_way.index(task) :]]
        self._cycles[ids[0]] = Problem(
            f"検討項目が互いの結果を必要としていて、計算の順序が決まりません（{' → '.join([*ids, ids[0]])}）。",
            "いずれかの項目で、ほかの項目への参照をやめ、値を直接与えてください。",
        )


def _names_boring(model: Model, name: str) -> bool:
    fields = dict(model)
    if name in (fields.get("boring"), *(fields.get("borings") or ())):
        return True
    return any(_names_boring(part, name) for part in fields.values() if isinstance(part, Model))


def _require_own_topics(item: Item, item_type: ItemType) -> None:
    topics = item_type.scope.topics
    if foreign := [topic for topic in item.elsewhere if topic not in topics]:
        remedy = f"{item_type.name}の区分から選んでください: {'、'.join(f'{t}（{TOPICS[t]}）' for t in topics)}"
        raise InputError(
            Problem(f"{item_type.name}には、{TOPICS[topic]}の区分がありません。", remedy, f"elsewhere.{topic}")
            for topic in foreign
        )


def _named(known: Mapping[str, T | None], name: str, what: str, key: str, place: str) -> T:
    """A name mapped to None was unusable, and its problems are reported already."""
    if name not in known:
        close = difflib.get_close_matches(name, known, 1)
        remedy = f"「{close[0]}」の誤りでなければ、" if close else ""
        raise refusal(f"{what}「{name}」は定義されていません。", f'{remedy}"{key}" に追加してください。', place)
    if (found := known[name]) is None:
        raise InputError([])
    return found
