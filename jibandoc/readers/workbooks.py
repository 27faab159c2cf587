"""The visible sheets of an Excel file as grids.

calamine gives the values. It tells neither a cell's format nor an error from a blank, and it allocates a sheet's whole
extent, so the XML of an .xlsx is scanned first.
"""

import datetime
import io
import posixpath
import re
import zipfile
from dataclasses import dataclass, field

from lxml import etree

from ..calc import InputError, refusal
from .files import MOST_BYTES
from .formats import why_not_a_workbook
from .grids import MOST_COLUMNS, MOST_ROWS, Grid, require_within_limits

_ZIP, _OLE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"
_NO_RESULT = "#ERROR!"
_BUILT_IN_PERCENT = ("9", "10")

_OPENING = rb"<(?:\w+:)?c\b"
_REFERENCE = rb'[^<>]*?\br="([A-Z]{1,3})(\d{1,7})"'
_FILLED_CELL = re.compile(_OPENING + _REFERENCE + rb"[^<>]*+(?<!/)>(?!\s*</)")
_ERROR_CELL = re.compile(_OPENING + rb'(?=[^<>]*\bt="e")' + _REFERENCE)
_UNCALCULATED_CELL = re.compile(
    rb'<c\b(?![^<>]*\bt="str")' + _REFERENCE + rb"[^<>]*><f\b[^<]*(?:</f>|/>)(?:<v ?/>|<v></v>)?</c>"
)

Position = tuple[int, int]  # the line, from 1, and the column's index, from 0


@dataclass(frozen=True)
class _Marks:
    """What a sheet's XML says beyond its values."""

    broken: dict[Position, str] = field(default_factory=dict)
    percent: list[Position] = field(default_factory=list)


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _OLE))


def workbook_grids(content: bytes, file: str) -> list[Grid]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    grids = []
    try:
        marks = _scan(content, file) if content.startswith(_ZIP) else {}
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        for about in workbook.sheets_metadata:
            if about.visible != SheetVisibleEnum.Visible or about.typ != SheetTypeEnum.WorkSheet:
                continue
            sheet = workbook.get_sheet_by_name(about.name)
            last_row, last_column = sheet.end or (0, 0)
            require_within_limits(last_row + 1, last_column + 1, file, about.name)
            rows = [[_text(cell) for cell in row] for row in sheet.to_python(skip_empty_area=False)]
            own = marks.get(about.name, _Marks())
            _apply(own, rows)
            for (top, left), (bottom, right) in sheet.merged_cell_ranges or ():
                for row in rows[top + 1 : bottom + 1]:
                    if left <= right and left < len(row):
                        row[left] = rows[top][left]
            grids.append(Grid(rows, list(range(1, len(rows) + 1)), about.name, broken=own.broken))
    except (InputError, KeyboardInterrupt, SystemExit):
        raise
    except BaseException:  # a panic in the library's native code is not an Exception
        raise refusal(*why_not_a_workbook(content), file=file) from None
    return grids


def _text(cell: object) -> str:
    if isinstance(cell, bool):
        return str(cell).lower()
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return cell.strftime("%Y-%m-%d") if isinstance(cell, datetime.date) else str(cell)


def _apply(marks: _Marks, rows: list[list[str]]) -> None:
    if marks.broken:
        rows += [[] for _ in range(max(line for line, _ in marks.broken) - len(rows))]
        width = max(len(rows[0]), *(index + 1 for _, index in marks.broken))
        for row in rows:
            row += [""] * (width - len(row))
    for line, index in marks.broken:
        rows[line - 1][index] = _NO_RESULT
    for line, index in marks.percent:
        cell = rows[line - 1][index] if line <= len(rows) and index < len(rows[line - 1]) else ""
        # A number above 1 was typed as a percentage before its cell got the format.
        if re.fullmatch(r"0(\.\d+)?|1", cell):
            rows[line - 1][index] = f"{float(cell) * 100:.13g}%"


def _scan(content: bytes, file: str) -> dict[str, _Marks]:
    """The marks of each visible sheet, by its name. Refuses what would exhaust memory."""
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        archive.getinfo("xl/workbook.xml")
        if sum(entry.file_size for entry in archive.infolist()) > MOST_BYTES:
            cause = f"展開後の大きさが上限の {MOST_BYTES // 2**20} MB を超えます。"
            raise refusal(cause, "必要なシートだけのファイルにしてください。", file=file)
        styles = _percent_styles(archive)
        return {name: _marks(_part(archive, part), styles, file, name) for name, part in _visible_sheets(archive)}


def _part(archive: zipfile.ZipFile, name: str) -> bytes:
    """Empty if it is absent. Excel disregards the case of a part's name."""
    entry = next((entry for entry in archive.infolist() if entry.filename.lower() == name.lower()), None)
    return archive.read(entry) if entry else b""


def _elements(archive: zipfile.ZipFile, part: str, path: str) -> list[dict[str, str]]:
    """The attributes of the elements at a path, without their namespaces."""
    xml = _part(archive, part)
    if not xml:
        return []
    root = etree.fromstring(xml, etree.XMLParser(resolve_entities=False, no_network=True))
    found = root.iterfind("/".join(f"{{*}}{step}" for step in path.split("/")))
    return [{key.rpartition("}")[2]: value for key, value in element.items()} for element in found]


def _visible_sheets(archive: zipfile.ZipFile) -> list[tuple[str, str]]:
    """Each one's name, and its part in the archive."""
    links = _elements(archive, "xl/_rels/workbook.xml.rels", "Relationship")
    parts = {link["Id"]: posixpath.normpath(posixpath.join("/xl", link["Target"])).lstrip("/") for link in links}
    sheets = _elements(archive, "xl/workbook.xml", "sheets/sheet")
    return [(sheet["name"], parts[sheet["id"]]) for sheet in sheets if sheet.get("state", "visible") == "visible"]


def _percent_styles(archive: zipfile.ZipFile) -> list[int]:
    """The styles that show 0.35 as 35%. A sign that is quoted or escaped is only text."""
    formats = set(_BUILT_IN_PERCENT)
    for custom in _elements(archive, "xl/styles.xml", "numFmts/numFmt"):
        if "%" in re.sub(r'"[^"]*"|[\\_*].', "", custom.get("formatCode", "")):
            formats.add(custom["numFmtId"])
    styles = _elements(archive, "xl/styles.xml", "cellXfs/xf")
    return [index for index, style in enumerate(styles) if style.get("numFmtId") in formats]


def _column_index(letters: bytes) -> int:
    return int(sum((letter - ord("A") + 1) * 26**power for power, letter in enumerate(reversed(letters)))) - 1


def _marks(xml: bytes, percent_styles: list[int], file: str, sheet: str) -> _Marks:
    if cells := _FILLED_CELL.findall(xml):
        columns = max(map(_column_index, {letters for letters, _ in cells})) + 1
        require_within_limits(max(map(int, {line for _, line in cells})), columns, file, sheet)
    marks = _Marks()
    for letters, line in (*_ERROR_CELL.findall(xml), *_UNCALCULATED_CELL.findall(xml)):
        if 0 < int(line) <= MOST_ROWS and _column_index(letters) < MOST_COLUMNS:
            marks.broken[int(line), _column_index(letters)] = (letters + line).decode()
    if percent_styles:
        styled = rb'(?=[^<>]*\bs="(?:%b)")' % "|".join(map(str, percent_styles)).encode()
        found = re.findall(_OPENING + styled + _REFERENCE, xml)
        marks.percent.extend((int(line), _column_index(letters)) for letters, line in found)
    return marks
