"""What is said about the columns of a ground table that were not read."""

import re
from collections.abc import Sequence

from ..ground.notes import Caution
from .tables import NUMERIC, Column, Row, Table

# Numbers that logs and reports carry and that no calculation here takes.
_NOT_NEEDED = re.compile(
    r"^(?:no\.?|#|層no\.?)$|番号|標尺|標高|年月日|月日|測定日|調査日|時刻|時間|緯度|経度|座標|孔径|色"
    r"|含水比|液性限界|塑性限界|土粒子|飽和度|粒径|均等係数|採取率|rqd|\d+\s*[~〜-]\s*\d+",
    re.IGNORECASE,
)
# Columns of words that can bear on a result.
_TELLING = re.compile("水位|液状化|N値|強[さ度]|圧縮|粘着|摩擦角|細粒|塑性指数")


def unused_column_notes(table: Table, rows: Sequence[Row], derived: re.Pattern[str] | None = None) -> list[str]:
    """A caution for each that looks like soil data, and one note for the rest. `derived` ones follow from others."""

    def looks_like_data(column: Column) -> bool:
        if _NOT_NEEDED.search(column.heading) and not _TELLING.search(column.heading):
            return False
        if derived and derived.search(column.heading):
            return False
        cells = [cell for row in rows if (cell := row.under(column))]
        return any(map(NUMERIC.match, cells)) or bool(cells and _TELLING.search(column.heading))

    notes: list[str] = []
    others = []
    for column in (column for column in table.unknown if column.heading):
        if not looks_like_data(column):
            others.append(column.heading)
        elif column.key:
            used = table.columns[column.key].heading
            notes.append(Caution(f"列「{column.heading}」は列「{used}」と同じ項目のため、計算に使っていません。"))
        else:
            doubt = f"列「{column.heading}」は地盤のデータと思われますが、見出しを解釈できず、計算に使っていません。"
            notes.append(Caution(f"{doubt}この列の値によっては判定が変わります。"))
    if others:
        notes.append(f"列「{'」「'.join(others)}」は使っていません。")
    return notes
