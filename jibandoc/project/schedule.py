"""The chapter of a design table: one line for each item, of which the governing one follows in full."""

from collections.abc import Mapping, Sequence

from ..calc import VERDICTS, Sheet, Symbol, Table, Text
from ..items.base import Outcome


def governing(rows: Mapping[str, Outcome]) -> str:
    """A row that fails comes before one that passes; then the greatest 検定比 decides."""

    def severity(id: str) -> tuple[bool, bool, float]:
        sheet = rows[id].sheet
        ratio = sheet.greatest_ratio
        return sheet.verdict == "ng", sheet.verdict == "out_of_scope", ratio.number if ratio else 0

    return max(rows, key=severity)


def overview(title: str, file: str, rows: Mapping[str, Outcome], shown: Sequence[str]) -> Sheet:
    sheet = Sheet(title)
    printed = "各件の計算の全体を次章以降"
    if len(shown) < len(rows):
        severest = governing(rows)
        noted = [id for id in shown if id != severest]
        also = f"と、注記のある {'、'.join(noted)} " if noted else ""
        printed = f"最も厳しい {severest} {also}の計算の全体を次章{'以降' if noted else ''}"
    sheet.text(f"設計表 {file} の {len(rows)} 件を同じ手順で計算した。{printed}に示す。")

    def key(symbol: Symbol) -> tuple[str, str]:
        return symbol.notation, symbol.unit

    symbols = {key(value.symbol): value.symbol for outcome in rows.values() for value in outcome.row}
    cells: list[list[Text]] = []
    for id, outcome in rows.items():
        values = {key(value.symbol): value for value in outcome.row}
        ratio = outcome.sheet.greatest_ratio
        cells.append([id, *(values.get(k, "—") for k in symbols), ratio or "—", VERDICTS[outcome.sheet.verdict]])
    sheet.add(Table(title, ["符号", *symbols.values(), "最大検定比", "判定"], cells))
    warned: dict[str, list[str]] = {}
    for id, outcome in rows.items():
        for warning in outcome.sheet.warnings if id not in shown else ():
            warned.setdefault(warning, []).append(id)
    for warning, ids in warned.items():
        sheet.warn(f"{'、'.join(ids)}: {warning}")
    return sheet
