"""Finding tables in a grid: their headings, units, titles and rows, and the way they write numbers."""

import re
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import lru_cache

from ..calc import InputError, Problem, refusal
from ..calc.fields import normal, quoted
from ..calc.units import UnitError, measure
from .grids import Grid, read_grids

_BRACKETED = re.compile(r"(.*?)\s*[(\[〔<]([^()\[\]]*)[)\]〕>]", re.DOTALL)
_SUFFIXED = re.compile(r"(.+?)[\s_/]+(mm|cm|m|kN|kgf?|%|deg|kN/m[23]|kPa)", re.DOTALL)
_COUNTS = re.compile(r"回|回/m|回/30cm|本|-|blows?|blows/30cm|turns?|[A-Z][a-z]{0,2}|GL-?")
_BLANKS = ("", "-", "--", "ー", "―", "─", "なし", "n/a", "N/A")
_DITTO = ("〃", "同上", "′′")
_REMARK = re.compile(r"[※#*]|注|備考|以上|以下余白|出典|合計|計$|total|note", re.IGNORECASE)
_NUMERIC = re.compile(r"(?:G\.?L\.?\s*)?[-+]?[\d.,]*\d")
_NUMBER = re.compile(r"\d[\d.,]*\d")
_GROUPED = {mark: re.compile(rf"[1-9]\d{{0,2}}(?:\{mark}\d{{3}})+") for mark in ",."}


def heading_key(text: str) -> str:
    return re.sub(r"[\s_\-・.]", "", normal(text)).lower()


@dataclass(frozen=True)
class Column:
    key: str
    heading: str
    unit: str
    index: int


@dataclass
class Row:
    line: int
    cells: dict[str, str]


@dataclass
class Table:
    """Blank cells are left out of a row."""

    file: str
    sheet: str
    line: int
    columns: dict[str, Column]
    unknown: list[str]
    titles: list[list[str]]
    rows: list[Row] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    decimal_mark: str = "."
    _downward: dict[str, bool] = field(default_factory=dict)

    def place(self, line: int, key: str = "") -> str:
        column = f" 列「{self.columns[key].heading}」" if key in self.columns else f" {key}".rstrip()
        return f"{f'シート「{self.sheet}」' if self.sheet else ''}{line} 行目{column}"

    def problem(self, line: int, key: str, cause: str, remedy: str) -> InputError:
        return refusal(cause, remedy, self.place(line, key), self.file)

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


class Headings:
    """The spellings of each column's heading."""

    def __init__(self, spellings: Mapping[str, Iterable[str]]) -> None:
        self.words = spellings
        self._keys = {heading_key(word): key for key, words in spellings.items() for word in (key, *words)}
        self.read = lru_cache(maxsize=1024)(self._read)

    @property
    def spellings(self) -> list[str]:
        return list(self._keys)

    def _read(self, text: str) -> tuple[str, str] | None:
        """The column and unit that a heading names."""
        text = normal(text[:80])
        if key := self._keys.get(heading_key(text)):
            return key, ""
        for pattern in (_BRACKETED, _SUFFIXED):
            if (match := pattern.fullmatch(text)) and (found := self._read(match[1])):
                return found[0], _unit(match[2]) or found[1]
        return None


def _unit(text: str) -> str:
    text = re.sub(r"^G\.?L\.?\s*-?\s*(?=c?m)", "", text.strip())
    for spelling in (text, text.lower(), text.lower().replace("kn", "kN").replace("kpa", "kPa")):
        try:
            measure(spelling)
        except UnitError:
            continue
        return spelling
    return "" if _COUNTS.fullmatch(text) or text.lower() in ("n", "na", "nsw", "wsw") else text


def _units_row(cells: list[str]) -> bool:
    units = (re.fullmatch(r"[(\[].*[)\]]|[cm]?m|kN(/m[23])?|kgf?|%|回|度|°", cell) for cell in cells)
    return any(units) and not any(_NUMERIC.match(cell) for cell in cells)


def read_tables(content: bytes, file: str, headings: Headings, example: str) -> list[Table]:
    """Every table in a file. A row with two or more known headings starts one."""
    grids = read_grids(content, file, lambda text: headings.read(text) is not None)
    found = [(grid, _tables(grid, file, headings)) for grid in grids]
    tables = [table for _, tables in found for table in tables]
    if not tables:
        raise refusal(
            "見出しの行が見つかりません。", f"「{example}」のような見出しの行を、値の上に書いてください。", file=file
        )
    if skipped := [grid.sheet for grid, tables in found if not tables and any(any(row) for row in grid.rows)]:
        tables[0].notes.append(f"シート「{'」「'.join(skipped)}」は見出しが見つからないため読んでいません。")
    return tables


def _tables(grid: Grid, file: str, headings: Headings) -> list[Table]:
    rows = [(line, [normal(cell) for cell in row]) for line, row in zip(grid.lines, grid.rows, strict=True)]
    rows = [(line, cells) for line, cells in rows if any(cells)]

    def known(cells: list[str]) -> int:
        return 0 if any(_NUMERIC.fullmatch(c) for c in cells) else sum(headings.read(c) is not None for c in cells if c)

    counts = [known(cells) for _, cells in rows]
    starts = [i for i, count in enumerate(counts) if count >= 2 and count > (counts[i + 1 : i + 2] or [0])[0]]
    tables: list[Table] = []
    titles = [cells for _, cells in rows[: starts[0]]] if starts else []
    for start, end in zip(starts, [*starts[1:], len(rows)], strict=False):
        line, header = rows[start]
        if start and counts[start - 1] and titles:  # the upper tier of a heading in two rows
            upper = titles.pop()
            header = [c or "".join(upper[i : i + 1]) for i, c in enumerate(header + [""] * (len(upper) - len(header)))]
        body = rows[start + 1 : end]
        units = body.pop(0)[1] if body and _units_row(body[0][1]) else []
        next_titles: list[list[str]] = []
        while end < len(rows) and body and not any(_NUMERIC.match(cell) for cell in body[-1][1]):
            next_titles.insert(0, body.pop()[1])
        table = _open(file, grid.sheet, line, header, units, titles, headings)
        if tables and not titles and table.columns == tables[-1].columns:
            table = tables.pop()  # the heading repeated on a new page
        _fill(table, body, header)
        table.decimal_mark = _decimal_mark(table, grid.delimiter)
        tables.append(table)
        titles = next_titles
    return tables


def _open(
    file: str, sheet: str, line: int, header: list[str], units: list[str], titles: list[list[str]], headings: Headings
) -> Table:
    table = Table(file, sheet, line, {}, [], titles)
    for index, text in enumerate(header):
        if not (found := headings.read(text)):
            table.unknown += [text] if text else []
            continue
        key, unit = found
        if key in table.columns:
            cause = f"見出し「{table.columns[key].heading}」と「{text}」が同じ項目を指しています。"
            raise table.problem(
                line, "", cause, "一方の列を削除するか、区別できる見出し（下端深度、試験深度など）にしてください。"
            )
        unit = unit or _unit("".join(units[index : index + 1]).strip("()[]"))
        table.columns[key] = Column(key, " ".join(text.split()), unit, index)
    return table


def _fill(table: Table, body: list[tuple[int, list[str]]], header: list[str]) -> None:
    problems = []
    for line, cells in body:
        filled = [cell for cell in cells if cell]
        if _REMARK.match(filled[0]) and (len(filled) == 1 or filled[0].lower() in ("合計", "計", "total")):
            table.notes.append(f"{table.place(line)}の{quoted(filled[0])}は注記として読み飛ばしました。")
            continue
        if stray := [cell for index, cell in enumerate(cells) if cell and not any(header[index : index + 1])]:
            cause = f"見出しのない列に{quoted(stray[0])}があります。"
            remedy = "列のずれを確かめてください。カンマを含む値（1,200 など）は引用符で囲みます。"
            problems.append(Problem(cause, remedy, table.place(line), table.file))
        row = Row(line, {})
        for key, column in table.columns.items():
            cell = "".join(cells[column.index : column.index + 1])
            if cell in _DITTO and table.rows:
                cell = table.rows[-1].cells.get(key, "")
            if cell not in _BLANKS:
                row.cells[key] = cell
        if row.cells:
            table.rows.append(row)
    if problems:
        raise InputError(problems)


def _decimal_mark(table: Table, delimiter: str) -> str:
    """The mark that the table's own numbers prove. Empty if they leave `1,200` in doubt."""
    numbers = [cell for row in table.rows for cell in row.cells.values() if _NUMERIC.match(cell)]
    numbers = [number for cell in numbers for number in _NUMBER.findall(cell)]
    proven = {
        marks[-1]
        for number in numbers
        if (marks := re.findall("[.,]", number)) and not _GROUPED[marks[-1]].fullmatch(number)
    }
    if len(proven) == 1:
        return str(proven.pop())
    return "" if proven or delimiter == ";" else "."
