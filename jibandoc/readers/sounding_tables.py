"""SWS soundings from spreadsheet tables."""

import re
from typing import Any

from ..calc import InputError, Problem, refusal
from ..calc.fields import normal, quoted
from ..ground import Sounding
from ..ground.sounding import sounding
from ..ground.sounding_models import SoundingLog
from .ground_tables import carried, depth_cell
from .tables import Headings, Row, Table, read_tables
from .validation import validate

HEADINGS = Headings(
    {
        "point": ("測点", "測点番号", "測点名", "地点", "地点名", "sounding", "sounding id", "id"),
        "depth": ("深度", "深さ", "貫入深さ", "貫入深さd", "貫入深度", "d"),
        "load": ("荷重", "wsw", "荷重wsw"),
        "half_turns": ("半回転数", "na", "半回転数na"),
        "nsw": ("1mあたりの半回転数", "1m当たりの半回転数", "1m当りの半回転数", "1mあたりの半回転数nsw"),
        "note": ("備考", "記事", "貫入状態", "remarks"),
    }
)
_SINKING = re.compile("自沈|ストン|スルスル|ユックリ|ジンワリ")


def read_sounding(id: str, content: bytes, file: str, select: str | None) -> Sounding:
    """Points that share a file differ by a column, a sheet or a title. Without `select`, `id` names the point."""
    points: dict[str, list[tuple[Table, Row]]] = {}
    for table in read_tables(content, file, HEADINGS, "深度,荷重,半回転数"):
        if not ({"depth", "load"} <= table.columns.keys() and table.columns.keys() & {"half_turns", "nsw"}):
            cause = "深度、荷重、半回転数（または Nsw）の列がそろっていません。"
            raise table.problem(table.line, "", cause, "足りない列を加えるか、見出しを直してください。")
        title = [cell for cell in table.titles[-1] if cell][-1] if table.titles else ""
        for row, point, load in zip(table.rows, carried(table, "point"), carried(table, "load"), strict=True):
            if load and "load" not in row.cells:
                row.cells["load"] = load
                table.notes.append("荷重が空欄の行は、上の行と同じ荷重としました。")
            points.setdefault(point or table.sheet or title, []).append((table, row))
    if not points:
        raise refusal("見出しの下に測定値がありません。", "25 cm ごとに 1 行ずつ書いてください。", file=file)
    wanted = normal(select or id)
    if wanted not in points and (select is not None or len(points) != 1):
        cause = f"測点{quoted(wanted)}がありません。"
        raise refusal(
            cause, f'"select" で選んでください。このファイルの測点: {"、".join(list(points)[:30])}', file=file
        )
    rows = points.get(wanted) or next(iter(points.values()))
    problems: list[Problem] = []
    readings = []
    for table, row in rows:
        try:
            readings.append(_reading(table, row))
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
    table = rows[0][0]
    unused = [f"列「{'」「'.join(table.unknown)}」は使っていません。"] if table.unknown else []
    return sounding(id, log, file, [*dict.fromkeys(table.notes), *unused])


def _reading(table: Table, row: Row) -> dict[str, Any]:
    reading: dict[str, Any] = {}
    if "depth" in row.cells:
        reading["depth"] = depth_cell(table, row, "depth")[-1]
    if "load" in row.cells:
        reading["load"] = table.quantity(row, "load")
    for key in ("half_turns", "nsw"):
        if key in row.cells:
            reading[key] = 0 if _SINKING.search(row.cells[key]) else table.number(row, key)
    if not reading.keys() & {"half_turns", "nsw"}:
        reading["half_turns"] = 0
        if not _SINKING.search(row.cells.get("note", "")):
            table.notes.append("半回転数が空欄の行は、自沈としました。")
    return reading
