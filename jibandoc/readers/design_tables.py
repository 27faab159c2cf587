"""Design tables: a schedule of footings or piles, one item to a row."""

import copy
import difflib
from collections.abc import Iterator, Mapping
from typing import Any, get_args, get_origin

from ..calc import About, InputError, Model, Problem, Quantity
from ..project.registry import ItemType
from .depths import below_ground
from .headings import Headings, heading_key
from .table_layout import Vocabulary, read_book
from .tables import Row, Table
from .validation import inner_model

_REMARKS = "remarks"
_FLAGS = {"true": True, "false": False}


def _fields(model: type[Model], path: str = "", label: str = "") -> Iterator[tuple[str, str, About]]:
    """Every field that fits a cell, with its dotted path and its heading, such as 長期鉛直荷重."""
    for name, field in model.model_fields.items():
        about, inner = model.about(name), inner_model(field.annotation)
        if get_origin(field.annotation) is dict:
            continue
        if inner is None:
            yield path + name, label + about.label, about
        elif list not in map(get_origin, (field.annotation, *get_args(field.annotation))):
            yield from _fields(inner, f"{path}{name}.", label + ("" if about.label == "荷重" else about.label))


def headings(kind: ItemType) -> dict[str, list[str]]:
    spellings = {path: [label, path.removeprefix("loads.")] for path, label, _ in _fields(kind.model)}
    del spellings["type"]
    for heading, path in kind.columns.items():
        spellings[path].append(heading)
    spellings["id"] += ["記号", "mark"]
    return spellings | {_REMARKS: ["備考", "note"]}


def read_tables(content: bytes, file: str, kind: ItemType, sheet: str | None) -> list[Table]:
    """The tables of one sheet, with no row looked at yet."""
    known = Headings(headings(kind))
    tables = read_book(content, file, Vocabulary(known, "符号,…")).tables
    chosen = [table for table in tables if sheet in (None, table.sheet)]
    if len({table.sheet for table in chosen}) != 1:
        remedy = f'"select" でシートを選んでください: {"、".join(table.sheet for table in tables)}'
        raise tables[0].problem(tables[0].line, "", "どのシートを読むか決められません。", remedy)
    for table in chosen:
        if table.unknown:
            raise InputError(_unknown_column(table, column.heading, kind, known) for column in table.unknown)
        if not table.rows:
            raise table.problem(table.line, "", "見出しの下に行がありません。", "1 行に 1 件ずつ書いてください。")
    return chosen


def read_rows(
    tables: list[Table], kind: ItemType, shared: Mapping[str, Any], problems: list[Problem]
) -> Iterator[tuple[dict[str, Any], Table, Row]]:
    """Each row as an item's data. A cell wins over the same field in `shared`."""
    abouts = {path: about for path, _, about in _fields(kind.model)}
    for table in tables:
        for row in table.rows:
            data = copy.deepcopy(dict(shared))
            try:
                for path in (path for path in row.cells if path != _REMARKS):
                    _assign(data, path, _value(table, row, path, abouts[path]))
            except InputError as error:
                problems += error.problems
                continue
            yield data, table, row


def _unknown_column(table: Table, heading: str, kind: ItemType, known: Headings) -> Problem:
    close = difflib.get_close_matches(heading_key(heading), known.spellings, 1)
    remedy = f"「{close[0]}」の誤りではありませんか。" if close else ""
    cause = f"「{heading}」は{kind.name}の項目にありません。"
    return Problem(cause, f"{remedy}覚え書きは「備考」の列に書けます。", table.place(table.line), table.file)


def _value(table: Table, row: Row, path: str, about: About) -> object:
    cell = row.cells[path]
    if isinstance(about, Quantity):
        text = table.number(row, path)
        return table.quantity(row, path, below_ground(text) if path.endswith("depth") else text)
    return _FLAGS.get(cell.lower(), cell) if True in about.names else cell


def _assign(data: dict[str, Any], path: str, value: object) -> None:
    *parents, name = path.split(".")
    for parent in parents:
        if not isinstance(data.get(parent), dict):
            data[parent] = {}
        data = data[parent]
    data[name] = value
