"""SWS soundings from spreadsheet tables."""

import re
from collections import Counter
from contextlib import suppress
from dataclasses import dataclass, field, replace
from typing import Any

from ..calc import InputError, Problem, refusal
from ..calc.fields import normal
from ..ground import Sounding
from ..ground.models import MOST_RECORDS
from ..ground.notes import Caution
from ..ground.sounding import sounding
from ..ground.sounding_models import SoundingLog
from .depths import depth_cell, metres
from .headings import Headings
from .levels import (
    ADDED_WATER_WORDS,
    ELEVATION_WORDS,
    LEVEL_SYMBOLS,
    TITLE_ELEVATION_WORDS,
    WATER_WORDS,
    Levels,
    in_columns,
)
from .table_layout import Book, Vocabulary, read_book, read_grids
from .tables import NUMERIC, Row, Table
from .titles import Labels, Statement
from .unused_columns import unused_column_notes
from .validation import validate

_POINT = {"point": ("測点", "測点番号", "測点名", "地点", "地点名", "sounding", "sounding id", "id")}
_ADDED_HEADER = {
    "point": ("測点No", "地点番号"),
    "elevation": (*ELEVATION_WORDS, *TITLE_ELEVATION_WORDS),
    "water_depth": (*WATER_WORDS, *ADDED_WATER_WORDS),
}
HEADINGS = Headings(
    {
        **_POINT,
        "depth": ("深度", "深さ", "貫入深さ", "貫入深さd", "貫入深度", "d"),
        "load": ("荷重", "wsw", "荷重wsw"),
        "half_turns": ("半回転数", "na", "半回転数na"),
        "nsw": ("1mあたりの半回転数", "1m当たりの半回転数", "1m当りの半回転数", "1mあたりの半回転数nsw"),
        "note": ("備考", "記事", "貫入状態", "remarks"),
    },
    added={
        "load": ("載荷荷重",),
        "nsw": (
            *("1mあたり半回転数", "1m当たり半回転数", "1m当り半回転数"),
            *("貫入量1m当たりの半回転数", "半回転数Nsw", "半回転数(Nsw)", "半回転数(回/m)", "半回転数/m"),
        ),
        "note": ("貫入状況",),
        "soil": ("推定土質", "推定土質名", "土質", "土質名", "土質区分"),
        **_ADDED_HEADER,
    },
    symbols={"depth": ("z", "h"), "load": ("w",), **LEVEL_SYMBOLS},
)
_LABELS = Labels(
    Headings({}, _ADDED_HEADER | {"point": (*_POINT["point"], *_ADDED_HEADER["point"])}, LEVEL_SYMBOLS), "point"
)
_VOCABULARY = Vocabulary(HEADINGS, "深度,荷重,半回転数", _LABELS, {"note": (), "soil": ("推定", "土質名")})

_LEVELS = ("elevation", "water_depth")
_TURNS = ("half_turns", "nsw")
_SINKING = re.compile("自沈|ストン|スルスル|ユックリ|ジンワリ")
# What a report works out from the readings.
_DERIVED = re.compile(r"貫入量|換算|N値|支持力|応力度|一軸|^(?:L|N|qa|qu)\b", re.IGNORECASE)


@dataclass
class Point:
    """The rows of one sounding.

    `place` is what sets them apart in the file: a column's cell, else the sheet, else the last words of the title.
    `name` is the same, unless the title states the point's number.
    """

    place: str
    name: str
    rows: list[tuple[Table, Row]] = field(default_factory=list)


@dataclass(frozen=True)
class Survey:
    """The points of a file."""

    book: Book
    points: list[Point]

    def find(self, name: str) -> list[Point]:
        wanted = normal(name)
        return [p for p in self.points if p.place == wanted] or [p for p in self.points if p.name == wanted]


def holds_soundings(content: bytes, file: str) -> bool:
    """Whether a file has the headings of a sounding, whatever else is wrong with it."""
    for grid in read_grids(content, file, HEADINGS):
        for cells in grid.rows[:100]:
            keys = {found[0] for cell in cells if cell and (found := HEADINGS.read(cell))}
            if len(keys & {"depth", "load", *_TURNS}) >= 2:
                return True
    return False


def read_survey(content: bytes, file: str) -> Survey:
    try:
        return _survey(read_book(content, file, _VOCABULARY), file)
    except InputError:
        # A file that release 0.1.0 read by passing over some words still opens, with a caution for their columns.
        with suppress(InputError):
            return _survey(read_book(content, file, replace(_VOCABULARY, headings=HEADINGS.released)), file)
        raise


def _survey(book: Book, file: str) -> Survey:
    points: list[Point] = []
    latest: dict[str, Point] = {}
    for table in _tables_of_readings(book):
        titled = next((each.text for each in _stated(table) if each.key == "point"), "")
        last_words = [cell for cell in table.titles[-1] if cell][-1] if table.titles else ""
        for row, cell, load in zip(table.rows, table.carried("point"), table.carried("load"), strict=True):
            if load and "load" not in row.cells:
                row.cells["load"] = load
                table.notes.append("荷重が空欄の行は、上の行と同じ荷重としました。")
            place = cell or normal(table.sheet) or last_words
            if row is table.rows[0] and not cell and points:
                if titled and titled == points[-1].name and _goes_on(points[-1], table, row):
                    latest[place] = points[-1]  # its next page
                elif place in latest and not _goes_on(latest[place], table, row):
                    del latest[place]
            if place not in latest:
                latest[place] = Point(place, cell or titled or place)
                points.append(latest[place])
            latest[place].rows.append((table, row))
    if not points:
        raise refusal("見出しの下に測定値がありません。", "25 cm ごとに 1 行ずつ書いてください。", file=file)
    _tell_apart(points)
    return Survey(book, points)


def _tables_of_readings(book: Book) -> list[Table]:
    """A report also has lists of its points and legends. A point with a column missing is never passed over."""
    complete = []
    missing = "深度、荷重、半回転数（または Nsw）の列がそろっていません。"
    remedy = "足りない列を加えるか、見出しを直してください。"
    for table in book.tables:
        found = ["depth" in table.columns, "load" in table.columns, any(key in table.columns for key in _TURNS)]
        measured = [key for key in ("depth", "load", *_TURNS) if key in table.columns and not table.columns[key].added]
        if all(found):
            complete.append(table)
        elif len(measured) >= 2:
            raise table.problem(table.line, "", missing, remedy)
        elif any(found[1:]) or not table.columns.keys() & _LEVELS:
            note = f"{table.place(table.line)}からの表は、測定値の列がそろわないため読んでいません。"
            book.notes.append(Caution(note) if any(found[1:]) else note)
    if not complete:
        raise book.tables[0].problem(book.tables[0].line, "", missing, remedy)
    return complete


def _stated(table: Table) -> list[Statement]:
    return [statement for cells in (*table.titles, *table.asides) for statement in _LABELS.statements(cells)]


def _goes_on(point: Point, table: Table, row: Row) -> bool:
    """Whether a row lies below a point's last. Where a depth cannot be read, validation will say so."""
    above, below = metres(*point.rows[-1], "depth"), metres(table, row, "depth")
    return above is None or below is None or below > above


def _tell_apart(points: list[Point]) -> None:
    """A sheet that was copied may keep the number of its original."""
    counts = Counter(point.name for point in points)
    places = Counter(point.place for point in points)
    for number, point in enumerate(points, 1):
        if counts[point.name] > 1 or (not point.name and len(points) > 1):
            point.name = point.place if point.place and places[point.place] == 1 else f"{point.name}({number})"


def read_point(id: str, point: Point, survey: Survey, file: str) -> Sounding:
    rows = [(table, row) for table, row in point.rows[: MOST_RECORDS + 2] if not _is_start(table, row)]
    if len(rows) > MOST_RECORDS:
        table, row = rows[MOST_RECORDS]
        cause = f"測定値が上限の {MOST_RECORDS} 件を超えます。"
        raise table.problem(row.line, "", cause, "複数の測点を含む表なら、測点の列を加えてください。")
    problems: list[Problem] = []
    readings = []
    notes: list[str] = []
    for table, row in rows:
        try:
            readings.append(_reading(table, row, notes))
        except InputError as error:
            problems += error.problems
    if problems:
        raise InputError(problems)

    def locate(path: str) -> str:
        if not (match := re.match(r"readings\[(\d+)\]\.?(\w*)", path)):
            return ""
        table, row = rows[int(match[1])]
        return table.place(row.line, match[2])

    log = validate(SoundingLog, {"readings": readings}, file, locate)
    levels = Levels()
    texts: list[str] = []
    for table in {(table.sheet, table.line): table for table, _ in point.rows}.values():
        own = [row for owner, row in point.rows if owner is table]
        heights = in_columns(table, own, "elevation")  # several are those of the readings, not of the ground
        statements = (*_stated(table), *in_columns(table, own, "water_depth"), *(heights if len(heights) == 1 else ()))
        levels.read(table, (replace(statement, binding=False) for statement in statements))
        notes = [*table.notes, *notes, *unused_column_notes(table, own, _DERIVED)]
        texts += table.texts(own)
    for table in survey.book.tables:
        if "load" not in table.columns:
            listed = in_columns(table, _listed_rows(table, point), *_LEVELS)
            levels.read(table, (replace(statement, binding=False) for statement in listed))
    levels.heed_mentions((*texts, *survey.book.unread))
    result = sounding(id, log, file, list(dict.fromkeys((*notes, *levels.notes, *survey.book.notes))))
    return replace(
        result,
        name=point.name or None,
        elevation=levels.elevation,
        datum=levels.datum,
        water_depth=levels.water_depth,
        no_water=levels.no_water,
    )


def _listed_rows(listing: Table, point: Point) -> list[Row]:
    """The rows about a point in a table of levels: those with its name, or those that head its readings."""
    first = point.rows[0][0]
    heads = first.sheet == listing.sheet and len(listing.rows) == 1 and listing.line < first.line
    if "point" not in listing.columns:
        return listing.rows if heads else []
    names = (point.name, point.place, point.place.removeprefix("測点"))
    return [row for row in listing.rows if row.cells.get("point") in names or (heads and not point.name)]


def _is_start(table: Table, row: Row) -> bool:
    """A row that marks the surface, or holds nothing but a point's levels or soil."""
    if "depth" not in row.cells:
        written = [column for column in table.columns.values() if row.under(column)]
        return all(column.added and column.key not in ("load", *_TURNS) for column in written)
    return metres(table, row, "depth") == 0 and all(row.cells.get(key, "0") == "0" for key in _TURNS)


def _reading(table: Table, row: Row, notes: list[str]) -> dict[str, Any]:
    reading: dict[str, Any] = {"soil": row.cells.get("soil", "")[:200]}
    if "depth" in row.cells:
        reading["depth"] = depth_cell(table, row, "depth")[-1]
    if "load" in row.cells:
        reading["load"] = table.quantity(row, "load")
    counts = [key for key in _TURNS if key in row.cells]
    if any(not table.columns[key].added for key in _TURNS if key in table.columns):
        # An added column only stands in for a blank, so that it cannot contradict a file that was usable without it.
        released = [key for key in counts if not table.columns[key].added]
        counts = released or [key for key in counts if NUMERIC.fullmatch(row.cells[key])]
    for key in counts:
        reading[key] = 0 if _SINKING.search(row.cells[key]) else table.number(row, key)
    if not reading.keys() & _TURNS:
        reading["half_turns"] = 0
        if not _SINKING.search(row.cells.get("note", "")):
            notes.append("半回転数が空欄の行は、自沈としました。")
    return reading
