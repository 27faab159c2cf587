"""A sheet as a grid of cells, the limits of its size, and grids from delimited text."""

import csv
import io
import re
from collections.abc import Callable
from dataclasses import dataclass, field

from ..calc import refusal
from .files import decode

MOST_ROWS = 50_000
MOST_COLUMNS = 256
MOST_CELLS = 2_000_000


@dataclass(frozen=True)
class Grid:
    """Cells as text. A date that Excel made is written as ISO. `lines` has each row's number in the file.

    `broken` names each cell whose formula has no result, such as C2, by its line and its column's index.
    """

    rows: list[list[str]]
    lines: list[int]
    sheet: str = ""
    delimiter: str = ""
    broken: dict[tuple[int, int], str] = field(default_factory=dict)


def require_within_limits(rows: int, columns: int, file: str, sheet: str = "") -> None:
    """The size counts from the first cell to the last row and the last column that hold a value."""
    if rows > MOST_ROWS:
        limit = f"{MOST_ROWS} 行"
    elif columns > MOST_COLUMNS:
        limit = f"{MOST_COLUMNS} 列"
    elif rows * columns > MOST_CELLS:
        limit = f"{MOST_CELLS} セル（行数 × 列数）"
    else:
        return
    remedy = "表から離れた余分なセルや行を削除するか、ファイルを分けてください。"
    raise refusal(f"表が上限の {limit}を超えます。", remedy, f"シート「{sheet}」" if sheet else "", file)


def text_grid(content: bytes, file: str, is_heading: Callable[[str], bool]) -> Grid:
    text = decode(content, file)
    declared = re.match(r'"?sep=(.)"?\r?\n', text)
    delimiter = declared[1] if declared and declared[1] not in '"\r\n' else _delimiter(text, is_heading)
    text = text.rstrip(f"{delimiter}\r\n")  # Excel saves the empty rows that have a border
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != " ")
    rows: list[list[str]] = []
    lines, line, columns = [], 1, 0
    try:
        for row in reader:
            if any(row[columns:]):
                columns = max(index for index, cell in enumerate(row, 1) if cell)
            require_within_limits(len(rows) + 1, columns, file)
            if reader.line_num > line and any(cell.count("\n") > 1 and cell.count(delimiter) > 1 for cell in row):
                raise csv.Error
            rows.append([] if declared and line == 1 else row[:columns])
            lines.append(line)
            line = reader.line_num + 1
    except csv.Error:
        raise refusal(
            "表として読めません。", '引用符（"）が閉じているか確かめてください。', f"{line} 行目", file
        ) from None
    return Grid(rows, lines, delimiter=delimiter)


def _delimiter(text: str, is_heading: Callable[[str], bool]) -> str:
    """The one that yields the most known headings."""
    head = text[:20_000].splitlines()[:100]

    def score(delimiter: str) -> int:
        rows = (line.replace('"', "").split(delimiter) for line in head)
        return max((sum(map(is_heading, row[:MOST_COLUMNS])) for row in rows), default=0)

    return max(",\t;，|", key=score)
