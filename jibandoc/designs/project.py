"""A project as read, and its calculation into chapters."""

import datetime
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from functools import cached_property
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from ..calc import About, InputError, Model, Problem, Sheet
from ..calc.fields import Count, invalid, normal, quoted
from ..calc.wareki import parse_date
from ..ground import Boring, Sounding
from . import ITEM_TYPES
from .context import Context
from .item import Item, Outcome
from .office import Additions, Line
from .pile.certified import Method, shipped_methods
from .schedule import governing, overview
from .site import ground_chapter


def _date(value: object) -> object:
    if value is None or isinstance(value, datetime.date):
        return value
    if isinstance(value, str) and (date := parse_date(re.sub(r"\s", "", normal(value)))):
        return date
    raise invalid(
        f"日付{quoted(value)}が読めません。", '"2026-04-01" か "令和8年4月1日" のように、実在する日を書いてください。'
    )


class Engineer(Model):
    qualification: Annotated[Line, About("建築士の資格", "一級建築士など")] = ""
    registration: Annotated[Line, About("登録番号")] = ""
    name: Annotated[Line, About("氏名")] = ""
    office: Annotated[Line, About("建築士事務所")] = ""


class Info(Model):
    name: Annotated[Line, About("工事名称"), Field(min_length=1)]
    title: Annotated[str, About("表題"), Field(max_length=40)] = "構造計算書"
    number: Annotated[Line, About("業務番号")] = ""
    revision: Annotated[Line, About("版")] = ""
    site: Annotated[Line, About("建設地")] = ""
    client: Annotated[Line, About("建築主")] = ""
    date: Annotated[
        datetime.date | None,
        BeforeValidator(_date, json_schema_input_type=str | None),
        About("作成日", "西暦または和暦。計算機の時計は使わない"),
    ] = None
    first_page: Annotated[int, Count("最初の頁の番号", 1, 9999, "ほかの図書に続けて綴じるとき")] = 1
    engineer: Annotated[Engineer, About("設計者")] = Engineer.model_construct()


@dataclass(frozen=True)
class Source:
    """An input file, under the name by which the project refers to it."""

    name: str
    content: bytes


@dataclass(frozen=True, eq=False)
class Schedule:
    """A design table. Its rows are items."""

    name: str
    detail: Literal["governing", "all"]


@dataclass(frozen=True)
class Entry:
    """An item and where it was written."""

    item: Item
    file: str
    place: str
    schedule: Schedule | None = None


@dataclass
class Project:
    """What could be read. Names whose data was unusable map to None, and `problems` says why."""

    info: Info
    borings: dict[str, Boring | None] = field(default_factory=dict)
    soundings: dict[str, Sounding | None] = field(default_factory=dict)
    methods: dict[str, Method | None] = field(default_factory=lambda: dict(shipped_methods()))
    entries: list[Entry] = field(default_factory=list)
    unusable_items: set[str] = field(default_factory=set)
    additions: Additions = field(default_factory=Additions)
    sources: list[Source] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


@dataclass(frozen=True)
class Calculation:
    project: Project
    context: Context
    outcomes: list[tuple[Entry, Outcome]]

    @cached_property
    def ground(self) -> Sheet | None:
        if not (self.project.borings or self.project.soundings):
            return None
        sheet = ground_chapter(self.context, [outcome for _, outcome in self.outcomes])
        return self.project.additions.annotated(sheet, "ground")

    def chapters(self, full: bool = False) -> list[tuple[Sheet, list[tuple[str, Sheet]]]]:
        """Each chapter, with the items whose checks are found in it."""
        annotated, noted = self.project.additions.annotated, {note.item for note, _ in self.project.additions.notes}
        opening = annotated(Sheet("設計概要"), "overview"), self.ground or annotated(Sheet("地盤条件"), "ground")
        chapters: list[tuple[Sheet, list[tuple[str, Sheet]]]] = [(sheet, []) for sheet in opening if sheet.blocks]
        groups: dict[object, list[tuple[Entry, Outcome]]] = {}
        for entry, outcome in self.outcomes:
            groups.setdefault(entry.schedule or entry.item.id, []).append((entry, outcome))
        for key, group in groups.items():
            rows = {entry.item.id: outcome for entry, outcome in group}
            shown = list(rows)
            if isinstance(key, Schedule):
                wanted = noted | {governing(rows)}
                shown = [id for id in rows if full or key.detail == "all" or id in wanted]
                table = overview(f"{ITEM_TYPES[group[0][0].item.type].name}の一覧", key.name, rows, shown)
                chapters.append((table, [(id, outcome.sheet) for id, outcome in rows.items() if id not in shown]))
            chapters += [(annotated(rows[id].sheet, item=id), [(id, rows[id].sheet)]) for id in shown]
        for kind in ITEM_TYPES.values():
            alike = [(entry.item, outcome) for entry, outcome in self.outcomes if entry.item.type == kind.key]
            if kind.appendix and (sheet := kind.appendix(alike)):
                chapters.append((sheet, []))
        return chapters


def calculate(project: Project, progress: Callable[[int, int], None] | None = None) -> Calculation:
    """Calculate every item. Raises one InputError with the problems of reading and of calculating."""
    items: dict[str, Item | None] = dict.fromkeys(project.unusable_items)
    items |= {entry.item.id: entry.item for entry in project.entries}
    context = Context(ITEM_TYPES, project.borings, project.soundings, items, project.methods)
    problems, outcomes = list(project.problems), []
    for done, entry in enumerate(project.entries):
        if progress:
            progress(done, len(project.entries))
        try:
            outcomes.append((entry, context.outcome(entry.item)))
        except InputError as error:
            problems += (problem.within(entry.file, entry.place) for problem in error.problems)
    if problems:
        raise InputError(problems)
    return Calculation(project, context, outcomes)
