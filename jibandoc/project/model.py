"""A project as it was read."""

import datetime
import re
from dataclasses import dataclass, field, replace
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field

from ..calc import About, Model, Problem
from ..calc.fields import Count, invalid, normal, quoted
from ..calc.problems import pointer_of
from ..calc.wareki import parse_date
from ..components.pile_axial.certified import Method, shipped_methods
from ..ground import Boring, Sounding
from ..items.base import Item
from .office import Additions, Line

# Between the name of an entry of soundings and the name of one of its points: SWS/3.
POINT_SEPARATOR = "/"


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
    pointer: str
    schedule: Schedule | None = None

    def located(self, problem: Problem) -> Problem:
        """A problem that was found in calculating the item, whose place is a path of its fields."""
        field_pointer = "" if self.schedule or problem.file else pointer_of(problem.place)
        return replace(problem.within(self.file, self.place), pointer=self.pointer + field_pointer)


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
