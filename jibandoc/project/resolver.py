"""Calculates each item once, after those on which it rests, and passes their results on."""

import difflib
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Protocol, TypeVar, cast

from ..calc import InputError, Model, Problem, refusal
from ..calc.criteria import TOPICS
from ..components.liquefaction import Site, site_of
from ..components.pile_axial.certified import Method
from ..components.pile_axial.model import METHODS
from ..ground import Boring, Sounding
from ..ground.boring import ShortLog
from ..items.base import Item, Outcome
from ..items.kind import ItemType
from ..items.links import Assesses, Assessment, Role
from .model import POINT_SEPARATOR, Project

T = TypeVar("T")

# An item's id, and the type of what is asked of it.
Task = tuple[str, type]


class Ground(Protocol):
    """One reading of what the project's logs do not say."""

    def complete(self, log: Boring, *, with_water: bool) -> Boring: ...

    def sites(self, id: str) -> list[Site]:
        """A boring under every reading."""

    def kept(self, item: Item, calculate: Callable[[], T]) -> T:
        """Calculated once for all readings."""


@dataclass
class Trace:
    """What a task rests on, itself or through others: `borings`, those of them whose `waters` it takes, and the
    depths to which it is `lacking` ground just past the end of a log. All are by the borings' ids.
    """

    borings: dict[str, None] = field(default_factory=dict)
    waters: set[str] = field(default_factory=set)
    lacking: dict[str, float] = field(default_factory=dict)

    def take_in(self, other: "Trace") -> None:
        self.borings |= other.borings
        self.waters |= other.waters
        self.lacking |= other.lacking


class Resolver:
    """The `Context` of a project's items, under one reading of the `ground` or with the logs as they stand."""

    def __init__(self, project: Project, types: Mapping[str, ItemType], ground: Ground | None = None) -> None:
        self._project, self._types, self._ground = project, types, ground
        self._traces: dict[Task, Trace] = {}
        self._asked_for: set[Task] = set()
        self._items: dict[str, Item | None] = dict.fromkeys(project.unusable_items)
        self._items |= {entry.item.id: entry.item for entry in project.entries}
        self._finished: dict[Task, object] = {}
        self._under_way: list[Task] = []
        self._cycles: dict[str, Problem] = {}

    @property
    def complete(self) -> bool:
        return not self._project.unusable_items

    def boring(self, name: str, place: str = "boring") -> Boring:
        log = _named(self._project.borings, name, "ボーリング", "borings", place)
        with_water = True
        if self._under_way:
            task = self._under_way[-1]
            with_water = not _gives_water(self.item(task[0], "id"))
            self._traces[task].take_in(Trace({name: None}, {name} if with_water else set()))
        return self._ground.complete(log, with_water=with_water) if self._ground else log

    def sites(self, boring: Boring) -> list[Site]:
        return self._ground.sites(boring.id) if self._ground else [self.site(boring)]

    def in_all_readings(self, item: Item, calculate: Callable[[], T]) -> T:
        return self._ground.kept(item, calculate) if self._ground else calculate()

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

    def trace(self, item: Item) -> Trace:
        """Of an item whose outcome was asked for."""
        return self._traces[item.id, Outcome]

    def release(self, item: Item) -> None:
        """Forget an outcome on which no other item has drawn, so that readings do not multiply the memory."""
        if (item.id, Outcome) not in self._asked_for:
            self._finished.pop((item.id, Outcome), None)

    def outcome(self, item: Item) -> Outcome:
        """The chapter as its item type leaves it, before its scope is closed."""
        try:
            return self._once((item.id, Outcome), lambda: self._chapter(item))
        except InputError:
            if item.id in self._cycles:
                raise InputError([self._cycles[item.id]]) from None
            raise

    def _chapter(self, item: Item) -> Outcome:
        item_type = self._types[item.type]
        _require_own_topics(item, item_type)
        return item_type.calculate(item, self)

    def _once(self, task: Task, calculate: Callable[[], T]) -> T:
        if task in self._under_way:
            self._record_cycle(task)
            raise InputError([])
        if task not in self._finished:
            self._under_way.append(task)
            self._traces[task] = Trace()
            try:
                self._finished[task] = calculate()
            except InputError as error:
                self._finished[task] = error
                if isinstance(error, ShortLog):
                    self._traces[task].lacking[error.boring] = error.depth
            except ArithmeticError as error:
                cause = f"この入力では式の値が定まりません（{error}）。"
                self._finished[task] = refusal(cause, "0 や極端な値の入力を確かめてください。")
            finally:
                self._under_way.pop()
        if self._under_way:
            self._traces[self._under_way[-1]].take_in(self._traces[task])
            self._asked_for.add(task)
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


def _gives_water(model: Model) -> bool:
    """An item's own water level is the designer's word, and takes the place of any assumption."""
    fields = dict(model)
    if fields.get("water_depth") is not None:
        return True
    return any(_gives_water(part) for part in fields.values() if isinstance(part, Model))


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
