"""The record of a standard penetration test, from the cells of a table."""

import re
from dataclasses import replace
from typing import Any

from ..calc.fields import quoted
from ..ground.notes import Caution
from ..ground.penetration import DRIVE, REFUSAL_BLOWS
from .tables import Row, Table

_MONTHS = {name: str(n) for n, name in enumerate(re.findall("...", "JanFebMarAprMayJunJulAugSepOctNovDec"), 1)}
_DATES = (
    re.compile(r"(?:\d{4}[-/年])(?P<month>\d\d?)[-/月](?P<day>\d\d?)日?(?: 0?0:00(?::00)?)?"),
    re.compile(r"(?P<month>\d\d?)月(?P<day>\d\d?)日"),
    re.compile(r"(?P<day>\d\d?)-(?P<month>[A-Z][a-z]{2})"),
)
_DATE_LIKE = re.compile(r"[A-Z][a-z]{2}-\d+|\d+年\d+月|\d+/\d+/\d+|[34]\d{4}")
_DRIVE_IN_MM = 10 * DRIVE
# cm: a drive ends at 30 cm, or at 50 cm with its seating and its last blow. Only a rod that sinks goes much further.
_LONGEST_DRIVE = 50
_LONGEST_SOFT_DRIVE = 100


def settle_penetration_unit(table: Table) -> None:
    """A column without a unit is in cm, unless its full drives are 300: the standard has changed to mm."""
    column = table.columns.get("penetration")
    if column is None or column.unit:
        return
    drives = []
    for row in table.rows:
        cells = row.cells.get("blows", row.cells.get("n", "")), row.cells.get("penetration", "")
        if all(re.fullmatch(r"\d{1,9}([.,]\d+)?", cell) for cell in cells):
            drives.append([float(cell.replace(",", ".")) for cell in cells])
    completed = [(blows, length) for blows, length in drives if 0 < blows < REFUSAL_BLOWS]
    if completed:
        long = [blows for blows, length in completed if length >= _DRIVE_IN_MM]
        in_mm = all(length != DRIVE for _, length in completed) and (
            len(long) == len(completed) or max(long, default=0) > 1
        )
    else:
        in_mm = any(blows >= REFUSAL_BLOWS and length > _LONGEST_DRIVE for blows, length in drives)
    if in_mm:
        table.columns["penetration"] = replace(column, unit="mm")
        table.notes.append(f"列「{column.heading}」は単位がなく、値の大きさから mm として読みました。")
    elif any(blows > 1 and length > _LONGEST_SOFT_DRIVE for blows, length in drives):
        doubt = f"列「{column.heading}」は単位がなく、cm と mm のどちらとも決められません。"
        table.notes.append(Caution(f"{doubt}N値が小さくなる cm として読みました。"))


def blow_count(table: Table, row: Row) -> dict[str, Any]:
    """The fields of a test, from cells such as 12, 50/12, 自沈 or 50以上."""
    record: dict[str, Any] = {"note": row.cells["note"][:200]} if "note" in row.cells else {}
    if "penetration" in row.cells:
        record["penetration"] = table.quantity(row, "penetration")
    for key in (key for key in ("n", "blows") if key in row.cells):
        text = _undated(table, row, key)
        if pair := re.fullmatch(r"([\d.]+)回?\s*/\s*([\d.]+)\s*([cm]m)?", text):
            unit = pair[3] or ("mm" if table.columns[key].unit == "mm" else "")
            if not unit and float(pair[2].partition(".")[0] or 0) > 100:
                cause = f"{quoted(text)}の貫入量が cm か mm かを決められません。"
                raise table.problem(row.line, key, cause, f"{pair[1]}/{pair[2]}mm のように単位を付けてください。")
            record |= {"blows": pair[1], "penetration": f"{pair[2]} {unit or 'cm'}"}
        elif "自沈" in text or text == "貫入不能":
            record |= {"blows": 0, "note": text}
        elif bound := re.fullmatch(r"[>≧≥]=?\s*(\d+)|(\d+)\s*(?:以上|超|[<+≦≤])", text):
            record[key] = bound[1] or bound[2]
            table.notes.append(f"{table.place(row.line)}の{quoted(text)}を {record[key]} としました。")
        else:
            record[key] = text
    if "n" in record and "blows" not in record:
        record.pop("note", None)
        if "penetration" in record:  # an N column beside a penetration holds the count of blows
            record["blows"] = record.pop("n")
    return record


def _undated(table: Table, row: Row, key: str) -> str:
    """Undo Excel's habit of turning 1/30 into 30 January. Only a full drive of 30 or 31 cm is certain."""
    text = row.cells[key]
    date = next((match for pattern in _DATES if (match := pattern.fullmatch(text))), None)
    if date and date["day"] in ("30", "31"):
        pair = f"{_MONTHS.get(date['month'], date['month'].lstrip('0'))}/{date['day']}"
        table.notes.append(
            f"{table.place(row.line)}の{quoted(text)}は、Excel が {pair} を日付に変えたものとして戻しました。"
        )
        return pair
    if date or _DATE_LIKE.fullmatch(text):
        cause = f"{quoted(text)}は、Excel が「打撃回数/貫入量」を日付に変えたものと思われ、元の値を決められません。"
        raise table.problem(
            row.line, key, cause, "列の書式を文字列にして入力し直すか、打撃回数と貫入量の列に分けてください。"
        )
    return table.number(row, key)
