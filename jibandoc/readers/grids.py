"""CSV, TSV and Excel files as grids of cells."""

import csv
import datetime
import io
import re
import zipfile
from collections.abc import Callable
from dataclasses import dataclass

from ..calc import InputError, refusal
from .files import MOST_BYTES, decode

MOST_ROWS = 50_000
MOST_COLUMNS = 256
MOST_CELLS = 2_000_000

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_CELL = re.compile(rb'<(?:\w+:)?c\b[^<>]*?\br="([A-Z]{1,3})(\d{1,7})"')
_ERROR_CELL = re.compile(rb'<c\b(?=[^<>]*\bt="e")[^<>]*?\br="(\w+)"')
_UNCALCULATED_CELL = re.compile(
    rb'<c\b(?![^<>]*\bt="str")[^<>]*?\br="(\w+)"[^<>]*><f\b[^<]*</f>(?:<v ?/>|<v></v>)?</c>'
)


@dataclass(frozen=True)
class Grid:
    """Cells as text. A date that Excel made is written as ISO. `lines` has each row's number in the file."""

    rows: list[list[str]]
    lines: list[int]
    sheet: str = ""
    delimiter: str = ""


def read_grids(content: bytes, file: str, is_heading: Callable[[str], bool]) -> list[Grid]:
    """One grid for each visible sheet. In text, the delimiter is the one that yields the most known headings."""
    if content.startswith((_ZIP, _OLE)):
        return _workbook(content, file)
    text = decode(content, file)
    if text.count("\n") + text.count("\r") > 2 * MOST_ROWS:
        raise _too_many(file)
    declared = re.match(r'"?sep=(.)"?\r?\n', text)
    head = text[:20_000].splitlines()[:100]

    def score(delimiter: str) -> int:
        rows = (line.replace('"', "").split(delimiter) for line in head)
        return max((sum(map(is_heading, row[:MOST_COLUMNS])) for row in rows), default=0)

    delimiter = declared[1] if declared and declared[1] not in '"\r\n' else max(",\t;，|", key=score)
    reader = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=delimiter != " ")
    rows, lines, line = [], [], 1
    try:
        for row in reader:
            if len(row) > MOST_COLUMNS and any(row[MOST_COLUMNS:]):
                raise _too_many(file)
            if any(cell.count("\n") > 1 and cell.count(delimiter) > 1 for cell in row):
                raise csv.Error
            rows.append([] if declared and line == 1 else row[:MOST_COLUMNS])
            lines.append(line)
            line = reader.line_num + 1
    except csv.Error:
        raise refusal(
            "表として読めません。", '引用符（"）が閉じているか確かめてください。', f"{line} 行目", file
        ) from None
    return [Grid(rows, lines, delimiter=delimiter)]


def _too_many(file: str) -> InputError:
    cause = f"表が上限（{MOST_ROWS} 行、{MOST_COLUMNS} 列、{MOST_CELLS} セル）を超えます。"
    return refusal(cause, "表から離れた余分なセルや行を削除してください。", file=file)


def _inspect(content: bytes, file: str) -> None:
    """Refuse what would exhaust memory, and cells that the library would pass on as blank."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MOST_BYTES:
            cause = f"展開後の大きさが上限の {MOST_BYTES // 2**20} MB を超えます。"
            raise refusal(cause, "必要なシートだけのファイルにしてください。", file=file)
        if "xl/workbook.xml" not in archive.namelist():
            raise zipfile.BadZipFile
        for entry in archive.infolist():
            xml = archive.read(entry)
            if cells := _CELL.findall(xml):
                last = max((len(letters), letters) for letters, _ in cells)[1]
                columns = sum((letter - 64) * 26**power for power, letter in enumerate(reversed(last)))
                rows = max(int(row) for _, row in cells)
                if rows > MOST_ROWS or columns > MOST_COLUMNS or rows * columns > MOST_CELLS:
                    raise _too_many(file)
            if broken := _ERROR_CELL.search(xml) or _UNCALCULATED_CELL.search(xml):
                cause = "数式の結果がエラーか、計算されていません。"
                raise refusal(cause, "Excel で開いて直し、保存し直してください。", f"セル {broken[1].decode()}", file)


def _workbook(content: bytes, file: str) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    grids = []
    try:
        if content.startswith(_ZIP):
            _inspect(content, file)
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for about in workbook.sheets_metadata:
            if about.visible != SheetVisibleEnum.Visible or about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet = workbook.get_sheet_by_name(about.name)
            rows = [[_text(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
            for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
                for row in rows[top + 1 : bottom + 1] if left < len(rows[0]) and right >= left else ():
                    row[left] = rows[top][left]
            grids.append(Grid(rows, list(range(1, len(rows) + 1)), about.name))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in the library's native code is not an Exception
        remedy = "パスワードのない .xlsx か CSV として保存し直してください。"
        raise refusal("Excel のファイルとして読めません。", remedy, file=file) from None
    return grids


def _text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell.strftime("%Y-%m-%d") if isinstance(cell, datetime.date) else str(cell)
