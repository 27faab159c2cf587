"""Layers, penetration tests and laboratory samples from spreadsheet tables."""

import re
from itertools import pairwise
from typing import Any

from ..calc import InputError, Model, Quantity, trimmed
from ..calc.fields import quoted
from ..ground.models import DesignData, Grading, SoilData, Spt
from ..ground.penetration import interpret
from .draft import Draft
from .tables import Headings, Row, Table, read_tables
from .validation import validate

_HEADER = {
    "boring_name": ("ボーリング名", "孔名", "孔番", "孔番号", "boring"),
    "elevation": ("孔口標高", "地盤高", "ground level"),
    "water_depth": ("地下水位", "孔内水位", "水位", "water", "water level", "water table", "gwl"),
}
_SPELLINGS = {
    "top": ("上端深度", "上端", "上面深度", "層上端", "top depth", "from"),
    "bottom": ("下端深度", "下端", "下面深度", "下限深度", "層下端", "層下端深度", "下端深さ", "bottom depth", "to"),
    "thickness": ("層厚",),
    "depth": ("深度", "深さ"),
    "test_depth": ("試験深度", "開始深度", "測定深度", "貫入深度", "spt深度", "spt depth", "start depth"),
    "name": ("土質名", "土質", "地層名", "土層名", "地質名", "層名", "岩種", "soil name", "layer", "layer name"),
    "soil": ("土質区分", "区分", "分類", "class", "soil class", "soil type"),
    "n": ("N値", "設計N値", "平均N値", "n value", "spt n"),
    "blows": ("打撃回数", "合計打撃回数", "打撃数"),
    "penetration": ("貫入量", "合計貫入量"),
    "note": ("備考", "記事", "remarks", "remark", "notes"),
    "sample": ("試料番号", "試料名", "試料"),
    "unit_weight": ("単位体積重量", "湿潤単位体積重量", "湿潤密度", "γ", "γt", "gamma"),
    "qu": ("一軸圧縮強さ", "一軸圧縮強度"),
    "cohesion": ("粘着力", "c"),
    "friction_angle": ("内部摩擦角", "せん断抵抗角", "φ", "phi"),
    "fines": ("細粒分含有率", "細粒分", "fc"),
    "clay_content": ("粘土分含有率", "粘土分"),
    "plasticity_index": ("塑性指数", "ip"),
    "modulus": ("変形係数", "e0値"),
    "compression_index": ("圧縮指数", "cc"),
    "void_ratio": ("間隙比",),
    "preconsolidation": ("圧密降伏応力", "pc"),
    "mv": ("体積圧縮係数",),
    "liquefiable": ("液状化",),
}
HEADINGS = Headings(_SPELLINGS | _HEADER)
_TITLE_HEADINGS = Headings(_HEADER)

_THICKNESS = Quantity("層厚", "m", 0, 2000)
_FLAGS = {"true": True, "あり": True, "有": True, "する": True, "false": False, "無": False, "しない": False}
_GL = re.compile(r"G\.?L\.?\s*(?:([-+±])\s*)?", re.IGNORECASE)
_MONTHS = {name: str(n) for n, name in enumerate(re.findall("...", "JanFebMarAprMayJunJulAugSepOctNovDec"), 1)}
_DATES = (
    re.compile(r"(?:\d{4}[-/年])(?P<month>\d\d?)[-/月](?P<day>\d\d?)日?(?: 0?0:00(?::00)?)?"),
    re.compile(r"(?P<month>\d\d?)月(?P<day>\d\d?)日"),
    re.compile(r"(?P<day>\d\d?)-(?P<month>[A-Z][a-z]{2})"),
)
_DATE_LIKE = re.compile(r"[A-Z][a-z]{2}-\d+|\d+年\d+月|\d+/\d+/\d+|[34]\d{4}")


def read_into(draft: Draft, content: bytes, file: str, select: str | None = None, required: bool = True) -> None:
    """Add every table of a file. `select` names the sheet or the boring where the file has several.

    Unless it is `required`, a file that tells no borings apart is taken whole.
    """
    tables = read_tables(content, file, HEADINGS, "下端深度,土質名,N値")
    if select is not None and (required or any(t.sheet or "boring_name" in t.columns for t in tables)):
        tables = _selected(tables, select)
    for table in tables:
        if table.unknown:
            table.notes.append(f"列「{'」「'.join(table.unknown)}」は使っていません。")
        _header(draft, table)
        _records(draft, table)
        draft.notes += table.notes


def _selected(tables: list[Table], select: str) -> list[Table]:
    chosen = []
    for table in tables:
        titled = any(cell.split(":")[-1].strip() == select for cells in table.titles for cell in cells)
        if "boring_name" in table.columns:
            table.rows = [
                row for row, name in zip(table.rows, carried(table, "boring_name"), strict=True) if name == select
            ]
        if table.rows and ("boring_name" in table.columns or titled or _sheet_of(table.sheet, select)):
            chosen.append(table)
    if not chosen:
        cause = f"{quoted(select)}という名前のシートもボーリングもありません。"
        raise tables[0].problem(tables[0].line, "", cause, '"select" をシート名かボーリング名に合わせてください。')
    return chosen


def _sheet_of(sheet: str, boring: str) -> bool:
    """「No.1」 and 「No.1 試験」 are sheets of No.1; 「No.10」 is not."""
    return sheet.startswith(boring) and not sheet[len(boring) :][:1].isdigit()


def carried(table: Table, key: str) -> list[str]:
    """A column in which a blank continues the cell above, as merged cells are saved."""
    values = [""]
    for row in table.rows:
        values.append(row.cells.get(key, values[-1]))
    return values[1:]


def below_ground(text: str) -> str:
    """GL-1.50 is a depth of 1.50."""
    return _GL.sub(lambda match: "-" if match[1] == "+" else "", text)


def depth_cell(table: Table, row: Row, key: str) -> list[str]:
    """A depth, or both ends of a range. A column that is negative throughout counts downward."""
    text = below_ground(table.number(row, key))
    if text.startswith("-") and not _GL.match(row.cells[key]) and table.counts_downward(key):
        text = text[1:]
    return [table.quantity(row, key, end.strip()) for end in re.split(r"[~〜]|(?<=\d)\s*-(?=\s*\d)", text, maxsplit=1)]


def _header(draft: Draft, table: Table) -> None:
    """The name, elevation and water level, from a column or from the rows above the table."""
    found: list[tuple[str, str, str]] = []
    for cells in table.titles:
        words = [word.strip() for cell in cells for word in re.split("[:=]", cell) if word.strip()]
        pairs = [(_TITLE_HEADINGS.read(a), b) for a, b in pairwise(words)]
        found += [(heading[0], value, heading[1]) for heading, value in pairs if heading]
        if not any(heading for heading, _ in pairs):
            table.notes.append(f"見出しより上の{quoted(' '.join(words))}は表題として読み飛ばしました。")
    for key in _HEADER:
        read = table.number if key != "boring_name" else lambda row, key: row.cells[key]
        found += [(key, read(row, key), table.columns[key].unit) for row in table.rows if key in row.cells]
    for key, text, unit in found:
        name = key.removeprefix("boring_")
        if text in ("なし", "無し", "-"):
            continue
        if name == "water_depth" and text.startswith("-"):
            cause = f"地下水位{quoted(text)}は、地表の上か下かを決められません。"
            raise table.problem(table.line, "", cause, "地表より下なら GL-1.5、上なら GL+0.5 のように書いてください。")
        if name != "name":
            text = below_ground(text) if name == "water_depth" else re.sub(r"^T\.?P\.?\s*", "", text)
            text = f"{text} {unit}" if unit and text[-1:].isdigit() else text
        if draft.data.setdefault(name, text) != text:
            cause = f"{_HEADER[key][0]}に{quoted(draft.data[name])}と{quoted(text)}の 2 つの値があります。"
            raise table.problem(table.line, "", cause, '1 つにするか、"select" でボーリングを選んでください。')


def _records(draft: Draft, table: Table) -> None:
    columns = table.columns
    has_layers = "name" in columns or "soil" in columns
    bottom = next((key for key in ("bottom", "thickness", "depth") if key in columns), "") if has_layers else ""
    tested = bool(columns.keys() & {"n", "blows"})
    start = next((key for key in ("test_depth", "depth") if key in columns and key != bottom), "")
    start = start or ("top" if not has_layers and "top" in columns else "")
    if bottom == "thickness" and "depth" in columns:
        bottom, start = "depth", "test_depth" if "test_depth" in columns else ""
    if not (bottom or start) or (not has_layers and not tested and not columns.keys() & SoilData.model_fields.keys()):
        cause = f"見出し「{'」「'.join(c.heading for c in columns.values())}」では、何の表か決められません。"
        raise table.problem(table.line, "", cause, "地層の表は下端深度と土質名、試験の表は深度と N値の列を持ちます。")
    if bottom and draft.data["layers"]:
        raise table.problem(
            table.line, "", "地層の表が 2 つあります。", '1 つにするか、"select" でシートを選んでください。'
        )
    if bottom == "depth":
        _read_depth_as_bottom(table, tested and not start)
    _refuse_fractions(table)
    for row in table.rows:
        try:
            if bottom:
                _layer(draft, table, row, bottom, own_tests=bool(start and tested))
            if start and tested:
                _test(draft, table, row, start, alone=not bottom)
            elif not bottom:
                _sample(draft, table, row, start)
        except InputError as error:
            draft.problems += error.problems


def _read_depth_as_bottom(table: Table, tested: bool) -> None:
    starts = sum(bool(re.search(r"[.,][16]5(?!\d)", row.cells.get("depth", ""))) for row in table.rows)
    if tested and starts > len(table.rows) / 2:
        cause = "この列が、層の下端深度か試験の深度かを決められません。"
        raise table.problem(table.line, "depth", cause, "「下端深度」と「試験深度」の列に分けてください。")
    table.notes.append(f"列「{table.columns['depth'].heading}」を層の下端深度として読みました。")


def _refuse_fractions(table: Table) -> None:
    """Excel stores 35% as 0.35."""
    for key in ("fines", "clay_content") if table.sheet else ():
        cells = [row.cells[key] for row in table.rows if key in row.cells]
        if cells and all(re.fullmatch(r"0(\.\d+)?|1", cell) for cell in cells) and any("." in cell for cell in cells):
            cause = "値がすべて 1 以下で、百分率か小数かを決められません。"
            raise table.problem(table.line, key, cause, "セルの書式を数値にして、35 % なら 35 と書いてください。")


def _properties(table: Table, row: Row, model: type[Model]) -> dict[str, Any]:
    keys = (key for key in row.cells if key in model.model_fields and key != "n")
    return {key: table.quantity(row, key) for key in keys if isinstance(model.about(key), Quantity)}


def _layer(draft: Draft, table: Table, row: Row, key: str, own_tests: bool) -> None:
    cells, layers = row.cells, draft.data["layers"]
    if own_tests and not cells.keys() & {key, "name", "soil"}:
        return
    layer = _properties(table, row, DesignData)
    if own_tests:
        layer = {name: value for name, value in layer.items() if name not in Grading.model_fields}
    layer["name"] = cells.get("name", cells.get("soil", ""))
    if "soil" in cells and ("name" in table.columns or cells["soil"] in ("unknown", "未分類")):
        layer["soil"] = cells["soil"]
    if "liquefiable" in cells:
        layer["liquefiable"] = _FLAGS.get(cells["liquefiable"].lower(), cells["liquefiable"])
    if "top" in cells:
        layer["top"] = depth_cell(table, row, "top")[0]
    if key in cells:
        *top, layer["bottom"] = depth_cell(table, row, key)
        layer |= {"top": top[0]} if top else {}
    if key == "thickness" and key in cells:
        try:
            above = layers[-1].get("bottom", 0) if layers else 0
            layer["bottom"] = round(above + (_THICKNESS.parse(layer["bottom"]) or 0), 9)
        except ValueError:
            raise table.problem(
                row.line, key, f"層厚{quoted(cells[key])}が読めません。", "正の数値にしてください。"
            ) from None
    if not own_tests and cells.keys() & {"n", "blows"}:
        layer["n"] = _layer_n(table, row)
    if own_tests and layers and key != "thickness" and layer in (layers[-1], {"name": layers[-1]["name"]}):
        return  # the same layer, written beside each of its tests
    draft.add("layers", layer, table.file, table.place(row.line))


def _layer_n(table: Table, row: Row) -> object:
    record = _blow_count(table, row)
    if record.keys() == {"n"}:
        return record["n"]
    test, _ = interpret(validate(Spt, record | {"depth": 0}, table.file, lambda _: table.place(row.line, "n")))
    if test:
        table.notes.append(
            f"{table.place(row.line)}の記録 {test.raw} を、層の N値 {trimmed(test.n, 0, 1)} としました。"
        )
    return test and test.n


def _test(draft: Draft, table: Table, row: Row, key: str, alone: bool) -> None:
    if not alone and not row.cells.keys() & {key, "n", "blows"}:
        return
    record = _properties(table, row, Grading) | _blow_count(table, row)
    if key in row.cells:
        record["depth"] = depth_cell(table, row, key)[0]
    draft.add("spt", record, table.file, table.place(row.line))
    others = _properties(table, row, SoilData).keys() - Grading.model_fields.keys()
    if alone and others:
        _sample(draft, table, row, key)


def _sample(draft: Draft, table: Table, row: Row, key: str) -> None:
    sample = _properties(table, row, SoilData) | {"name": row.cells.get("sample", "")}
    ends = [end for column in (key, "bottom") if column in row.cells for end in depth_cell(table, row, column)]
    draft.add("samples", sample | dict(zip(("top", "bottom"), ends, strict=False)), table.file, table.place(row.line))


def _blow_count(table: Table, row: Row) -> dict[str, Any]:
    """The fields of a test, from cells such as 12, 50/12, 自沈 or 50以上."""
    record: dict[str, Any] = {"note": row.cells["note"][:200]} if "note" in row.cells else {}
    if "penetration" in row.cells:
        record["penetration"] = table.quantity(row, "penetration")
    for key in (key for key in ("n", "blows") if key in row.cells):
        text = _undated(table, row, key)
        if pair := re.fullmatch(r"([\d.]+)回?\s*/\s*([\d.]+)\s*([cm]m)?", text):
            if not pair[3] and float(pair[2].partition(".")[0] or 0) > 100:
                cause = f"{quoted(text)}の貫入量が cm か mm かを決められません。"
                raise table.problem(row.line, key, cause, f"{pair[1]}/{pair[2]}mm のように単位を付けてください。")
            record |= {"blows": pair[1], "penetration": f"{pair[2]} {pair[3] or 'cm'}"}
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
