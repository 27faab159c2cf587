"""A table of a CSV or Excel file: its columns and rows, and the way it writes numbers."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from functools import cached_property

from ..calc import InputError, refusal
from ..calc.fields import quoted

NUMERIC = re.compile(r"(?:G\.?L\.?\s*)?[-+]?[\d.,]*\d")

_NUMBER = re.compile(r"\d[\d.,]*\d")
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ",."}


@dataclass(frozen=True)
class Column:
    """It is `added` if release 0.1.0 passed over it. A column that is not understood has no key."""

    key: str
    heading: str
    unit: str
    index: int
    added: bool = False


@dataclass
class Row:
    """`cells` are by their columns' keys, without the blank ones. `written` is the whole row."""

    line: int
    cells: dict[str, str]
    written: list[str]

    def under(self, column: Column) -> str:
        return self.written[column.index] if column.index < len(self.written) else ""


@dataclass
class Table:
    """`twins` are further columns of text for a key that has one, as 地層名 is beside 土質.

    `titles` are the rows above the heading, and `asides` the rows elsewhere that hold no record.
    """

    file: str
    sheet: str
    line: int
    delimiter: str
    titles: list[list[str]]
    columns: dict[str, Column] = field(default_factory=dict)
    twins: list[Column] = field(default_factory=list)
    unknown: list[Column] = field(default_factory=list)
    asides: list[list[str]] = field(default_factory=list)
    rows: list[Row] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    _all_rows: list[Row] = field(default_factory=list)
    _downward: dict[str, bool] = field(default_factory=dict)

    def place(self, line: int, key: str = "") -> str:
        column = f" 列「{self.columns[key].heading}」" if key in self.columns else f" {key}".rstrip()
        return f"{f'シート「{self.sheet}」' if self.sheet else ''}{line} 行目{column}"

    def problem(self, line: int, key: str, cause: str, remedy: str) -> InputError:
        return refusal(cause, remedy, self.place(line, key), self.file)

    def carried(self, key: str) -> list[str]:
        """A column in which a blank continues the cell above, as merged cells are saved."""
        values = [""]
        for row in self.rows:
            values.append(row.cells.get(key, values[-1]))
        return values[1:]

    def texts(self, rows: Iterable[Row]) -> Iterator[str]:
        """The free text around the table and in some of its rows."""
        for cells in (*self.titles, *self.asides):
            yield " ".join(filter(None, cells))
        for row in rows:
            yield row.cells.get("note", "")
            yield from (row.under(column) for column in self.unknown)

    def copy(self) -> "Table":
        """For one reading, which adds notes and settles units."""
        return replace(self, columns=dict(self.columns), notes=list(self.notes), _downward={})

    def only(self, rows: list[Row]) -> None:
        """Keep some of the rows. Those that go still prove the decimal mark."""
        self._all_rows, self.rows = self.rows, rows

    @cached_property
    def decimal_mark(self) -> str:
        """The mark that the table's own numbers prove. Empty if they leave `1,200` in doubt."""
        cells = {cell for row in self._all_rows or self.rows for cell in row.cells.values()}
        numbers = [number for cell in cells if NUMERIC.match(cell) for number in _NUMBER.findall(cell)]
        proven = {
            marks[-1]
            for number in numbers
            if (marks := re.findall("[.,]", number)) and not _GROUPED[marks[-1]].fullmatch(number)
        }
        if len(proven) == 1:
            return str(proven.pop())
        return "" if proven or self.delimiter == ";" else "."

    def number(self, row: Row, key: str) -> str:
        """A cell with its numbers written plainly, without grouping and with a decimal point."""

        def plain(match: re.Match[str]) -> str:
            whole, _, decimals = match[0].partition(self.decimal_mark or ".")
            grouping = "." if self.decimal_mark == "," else ","
            if (self.decimal_mark == "." or decimals) and _GROUPED[grouping].fullmatch(whole):
                whole = whole.replace(grouping, "")
            if not (whole + decimals).isdigit():
                cause = f"{quoted(row.cells[key])}は、桁区切りと小数点のどちらを使った数か決められません。"
                raise self.problem(row.line, key, cause, "表全体で、桁区切りをやめて小数点を . にしてください。")
            return f"{whole}.{decimals}" if decimals else whole

        return _NUMBER.sub(plain, row.cells[key])

    def counts_downward(self, key: str) -> bool:
        """Whether a column of depths is written as negative numbers throughout."""
        if key not in self._downward:
            cells = [row.cells[key] for row in self.rows if key in row.cells]
            self._downward[key] = len(cells) > 1 and all(re.fullmatch(r"-.*|[0.,]+", cell) for cell in cells)
            if self._downward[key]:
                self.notes.append(f"列「{self.columns[key].heading}」の負の値を、地表から下への深さとして読みました。")
        return self._downward[key]

    def quantity(self, row: Row, key: str, text: str | None = None) -> str:
        """A cell as a quantity: a bare number takes the unit of its heading."""
        text = self.number(row, key) if text is None else text
        return f"{text} {self.columns[key].unit}".strip() if re.fullmatch(r"[-+]?[\d.]+([eE][-+]?\d+)?", text) else text
