"""Finding the tables of a file: which rows are titles, which are headings, and which are records."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise, zip_longest

from ..calc import InputError, Problem, refusal
from ..calc.fields import normal, quoted
from ..ground.notes import Caution
from .formats import refuse_other_formats
from .grids import Grid, text_grid
from .headings import Headings, unit_of
from .tables import NUMERIC, Column, Row, Table
from .titles import LEVEL, Labels
from .workbooks import is_workbook, workbook_grids

_BLANKS = frozenset(("", "-", "--", "ー", "―", "─", "なし", "n/a", "N/A"))
_DITTO = ("〃", "同上", "′′")
_REMARK = re.compile(r"[※#*]|注|備考|以上|以下余白|出典|合計|計$|total|note", re.IGNORECASE)
_UNIT = re.compile(r"[(\[].*[)\]]|(?:GL-?)?[cm]?m|kN(/m[23])?|kgf?|%|回|度|°")
_MOST_PROBLEMS = 100
# A sheet with this many rows of numbers and no heading is a table that was missed, not a cover.
_ROWS_OF_A_TABLE = 3

Line = tuple[int, list[str]]  # a row's number in the file, and its cells


@dataclass(frozen=True)
class Vocabulary:
    """The words of one kind of table.

    A key in `twins` may have several columns; it lists their headings, the most telling first.
    """

    headings: Headings
    example: str
    labels: Labels | None = None
    twins: Mapping[str, Sequence[str]] = field(default_factory=dict)


@dataclass
class Book:
    """`unread` has the text of the sheets without a table, and `notes` says which they are."""

    tables: list[Table] = field(default_factory=list)
    unread: list[str] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)


def read_grids(content: bytes, file: str, headings: Headings) -> list[Grid]:
    """One grid for each visible sheet."""
    if is_workbook(content):
        return workbook_grids(content, file)
    refuse_other_formats(content, file)
    return [text_grid(content, file, lambda text: headings.read(text) is not None)]


def read_book(content: bytes, file: str, vocabulary: Vocabulary) -> Book:
    """Every table in a file. A row with two or more known headings starts one."""
    book = Book()
    for grid in read_grids(content, file, vocabulary.headings):
        sheet = _Sheet(grid, file, vocabulary)
        if tables := sheet.tables():
            book.tables += tables
        elif sheet.lines:
            book.unread += (" ".join(filter(None, cells)) for _, cells in sheet.lines)
            note = f"シート「{grid.sheet}」は見出しが見つからないため読んでいません。"
            numeric = sum(sum(map(_is_number, cells)) > 1 for _, cells in sheet.lines[:100])
            book.notes.append(Caution(note) if numeric >= _ROWS_OF_A_TABLE else note)
    if not book.tables:
        remedy = f"「{vocabulary.example}」のような見出しの行を、値の上に書いてください。"
        raise refusal("見出しの行が見つかりません。", remedy, file=file)
    return book


def _is_number(cell: str) -> bool:
    return NUMERIC.fullmatch(cell) is not None


def _has_numbers(cells: Sequence[str]) -> bool:
    return any(map(NUMERIC.match, cells))


def _is_units(cells: list[str]) -> bool:
    return not _has_numbers(cells) and any(map(_UNIT.fullmatch, cells))


def _cell(cells: Sequence[str], index: int) -> str:
    return cells[index] if index < len(cells) else ""


class _Sheet:
    def __init__(self, grid: Grid, file: str, vocabulary: Vocabulary) -> None:
        self.grid, self.file, self.vocabulary = grid, file, vocabulary
        self.headings, self.labels = vocabulary.headings, vocabulary.labels
        rows = ([cell.strip() if cell.isascii() else normal(cell) for cell in row] for row in grid.rows)
        self.lines: list[Line] = [(line, cells) for line, cells in zip(grid.lines, rows, strict=True) if any(cells)]

    def tables(self) -> list[Table]:
        spans = self._heading_spans()
        tables: list[Table] = []
        titles = self.lines[: spans[0].start] if spans else []
        for span, following in zip_longest(spans, spans[1:]):
            tiers = self.lines[span.start : span.stop]
            body = self.lines[span.stop : following.start if following else None]
            line = max(reversed(tiers), key=lambda tier: self._count(tier[1]))[0]
            if titles and self._is_upper_tier(titles[-1][1], tiers[0][1], body):
                tiers.insert(0, titles.pop())
            table = Table(self.file, self.grid.sheet, line, self.grid.delimiter, [cells for _, cells in titles])
            self._name_columns(table, [cells for _, cells in tiers])
            if tables and not titles and table.columns == tables[-1].columns:
                table = tables.pop()  # the heading repeated on a new page
            end = self._end_of_records(body) if following else len(body)
            self._fill(table, body[:end])
            tables.append(table)
            titles = body[end:]
        return tables

    def _known(self, cells: Sequence[str]) -> list[str]:
        return [cell for cell in cells if cell and self.headings.read(cell)]

    def _stated(self, cells: list[str], *, levels_only: bool) -> set[int]:
        """Where a row has the label of a title, and the value after it."""
        found: set[int] = set()
        if self.labels is None:
            return found
        filled = [(index, cell) for index, cell in enumerate(cells) if cell]
        for (index, label), (next_index, value) in pairwise(filled):
            key = self.labels.key_of(label)
            if key is None or self.headings.read(value):
                continue
            if not levels_only or (key != self.labels.name and LEVEL.fullmatch(value)):
                found |= {index, next_index}
        return found

    def _count(self, cells: list[str]) -> int:
        """How many headings a row has. A record has none, and the labels of titles are not headings."""
        if any(map(_is_number, cells)):
            return 0
        known = self._known(cells)
        plain = [cell for cell in known if not (self.labels and self.labels.key_of(cell))]
        if len(plain) >= 2 or len(plain) == len(known):
            return len(known)
        stated = self._stated(cells, levels_only=False)
        return len(self._known([cell for index, cell in enumerate(cells) if index not in stated]))

    def _heading_spans(self) -> list[range]:
        """The rows of each heading: names, and below them any symbols, subdivisions and units."""
        spans: list[range] = []
        for index, (_, cells) in enumerate(self.lines):
            count = self._count(cells)
            if spans and spans[-1].stop == index and (count >= 2 or self._is_lower_tier(cells, spans[-1])):
                spans[-1] = range(spans[-1].start, index + 1)
            elif count >= 2:
                spans.append(range(index, index + 1))
        return spans

    def _is_lower_tier(self, cells: list[str], span: range) -> bool:
        if _has_numbers(cells) or self._stated(cells, levels_only=False):
            return False
        if _is_units(cells):
            return True
        above = self.lines[span.start][1]
        pairs = [(_cell(above, index), cell) for index, cell in enumerate(cells) if cell]
        for upper, cell in pairs:
            column = self.headings.read(upper)
            if column and column[0] != "note" and not self._known((cell, f"{upper} {cell}")):
                return False  # a record without numbers
        named = self._known([*cells, *(f"{upper} {cell}" for upper, cell in pairs if upper)])
        return bool(named) or (len(pairs) > 1 and any(not upper for upper, _ in pairs))

    def _is_upper_tier(self, cells: list[str], heading: list[str], body: list[Line]) -> bool:
        """Whether the row above a heading belongs to it. One that states a title's value does not."""
        joined = [f"{upper} {lower}" for upper, lower in zip(cells, heading, strict=False) if upper and lower]
        if not self._known((*cells, *joined)) or any(map(_is_number, cells)) or self._stated(cells, levels_only=True):
            return False
        if not (self.labels and self.labels.statements(cells)):
            return True
        alone = (index for index, cell in enumerate(cells) if cell and _cell(heading, index) in ("", cell))
        return any(_cell(record, index) for index in alone for _, record in body)

    def _name_columns(self, table: Table, tiers: list[list[str]]) -> None:
        names: list[list[str]] = [[] for _ in range(max(map(len, tiers)))]
        units = [""] * len(names)
        for position, cells in enumerate(tiers):
            beside = self._stated(cells, levels_only=True)
            if beside:
                table.asides.append([cells[index] for index in sorted(beside)])
            has_units, has_names = position > 0 and _is_units(cells), self._count(cells) >= 2
            for index, cell in enumerate(cells):
                if not cell or cell in names[index]:
                    continue
                if index in beside:
                    table.unknown.append(Column("", "", "", index))
                elif has_units and (_UNIT.fullmatch(cell) or not has_names):
                    units[index] = cell.strip("()[]")
                else:
                    names[index].append(cell)
        for index, parts in enumerate(names):
            if parts:
                self._add_column(table, self._column(parts, units[index], index))

    def _column(self, parts: list[str], unit: str, index: int) -> Column:
        """The lowest tier decides: under 打撃回数, 0～10 is not the count of blows."""
        whole = " ".join(parts)
        for text in (whole, parts[-1]):
            if found := self.headings.read(text):
                added = self.headings.is_added(parts[-1], found[0])
                return Column(found[0], " ".join(text.split()), found[1] or unit_of(unit), index, added)
        return Column("", " ".join(whole.split()), unit, index)

    def _add_column(self, table: Table, column: Column) -> None:
        first = table.columns.get(column.key)
        if not column.key:
            table.unknown.append(column)
        elif first is None:
            table.columns[column.key] = column
        elif column.key in self.vocabulary.twins:
            table.columns[column.key], twin = sorted((first, column), key=self._rank)
            table.twins.append(twin)
        elif first.added or column.added:
            table.columns[column.key], unused = sorted((first, column), key=lambda each: each.added)
            table.unknown.append(unused)
        else:
            cause = f"見出し「{first.heading}」と「{column.heading}」が同じ項目を指しています。"
            remedy = "一方の列を削除するか、区別できる見出し（下端深度、試験深度など）にしてください。"
            raise table.problem(table.line, "", cause, remedy)

    def _rank(self, column: Column) -> int:
        order = self.vocabulary.twins[column.key]
        return next((rank for rank, word in enumerate(order) if word in column.heading.lower()), len(order))

    def _is_title(self, cells: list[str]) -> bool:
        """Whether a row below a heading states a title's value, and is no record."""
        first = next(filter(None, cells))
        if self.labels is None or NUMERIC.match(first):
            return False
        if self.labels.key_of(first):
            return True
        if sum(map(_is_number, cells)) > 1:
            return False
        stated = self._stated(cells, levels_only=False)
        others = [cell for index, cell in enumerate(cells) if index not in stated]
        return not _has_numbers(others) and bool(self.labels.statements(cells))

    def _end_of_records(self, body: list[Line]) -> int:
        """Where the titles of the next table begin. Below a stated value, a title may hold a date or a number."""
        end = len(body)
        for index in reversed(range(len(body))):
            cells = body[index][1]
            if self._is_title(cells) or (index == end - 1 and not _has_numbers(cells)):
                end = index
            elif NUMERIC.match(next(filter(None, cells))) or sum(map(_is_number, cells)) > 1:
                break
        return end

    def _fill(self, table: Table, body: list[Line]) -> None:
        problems: list[Problem] = []
        headed = {column.index for column in (*table.columns.values(), *table.twins, *table.unknown)}
        headless = [index for index in range(max((len(cells) for _, cells in body), default=0)) if index not in headed]
        for line, cells in body:
            if self._is_title(cells):
                table.asides.append(cells)
                continue
            first = next(filter(None, cells))
            alone = cells.count("") == len(cells) - 1 and (line, cells.index(first)) not in self.grid.broken
            if _REMARK.match(first) and (alone or first.lower() in ("合計", "計", "total")):
                table.notes.append(f"{table.place(line)}の{quoted(first)}は注記として読み飛ばしました。")
                table.asides.append(cells)
                continue
            if len(problems) < _MOST_PROBLEMS:
                problems += self._faults(table, line, cells, headless)
            row = self._row(table, line, cells)
            if row.cells:
                table.rows.append(row)
            else:
                table.asides.append(cells)
        if problems:
            raise InputError(problems)

    def _faults(self, table: Table, line: int, cells: list[str], headless: list[int]) -> list[Problem]:
        problems = []
        if stray := [cells[index] for index in headless if _cell(cells, index)]:
            cause = f"見出しのない列に{quoted(stray[0])}があります。"
            remedy = "列のずれを確かめてください。カンマを含む値（1,200 など）は引用符で囲みます。"
            problems.append(Problem(cause, remedy, table.place(line), table.file))
        for column in table.columns.values() if self.grid.broken else ():
            if reference := self.grid.broken.get((line, column.index)):
                cause, remedy = (
                    "数式の結果がエラーか、計算されていません。",
                    "Excel で開いて直し、保存し直してください。",
                )
                problems.append(Problem(cause, remedy, f"シート「{table.sheet}」セル {reference}", table.file))
        return problems

    def _row(self, table: Table, line: int, cells: list[str]) -> Row:
        row = Row(line, {}, cells)
        for column in (*table.columns.values(), *table.twins):
            key, cell = column.key, _cell(cells, column.index)
            if cell in _DITTO and table.rows:
                cell = table.rows[-1].cells.get(key, "")
            if cell in _BLANKS and (key, cell) != ("water_depth", "なし"):
                continue
            if key not in row.cells:
                row.cells[key] = cell
            elif key == "note":
                row.cells[key] += f" {cell}"
        return row
