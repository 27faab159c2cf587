"""The names and the properties of soil, from the cells of a table."""

import re
from dataclasses import replace
from typing import Any

from ..calc import InputError, Model, Quantity
from ..calc.fields import quoted
from ..ground.models import DesignData
from ..ground.notes import Caution
from ..ground.soil import SOIL_NAMES, texture
from .tables import Row, Table

_FLAGS = {"true": True, "あり": True, "有": True, "する": True, "false": False, "無": False, "しない": False}
_NOT_MEASURED = re.compile(r"不明|欠測|無し|未(?:測定|実施|試験)|(?:測定|試験|成形)(?:不能|不可|せず|なし)|[/*×]")
_NON_PLASTIC = re.compile(r"N\.?P\.?|非塑性", re.IGNORECASE)
_FRACTION = re.compile(r"0(\.\d+)?|1")


def settle_units(table: Table) -> None:
    """Of the columns whose values show that they are not in the unit that a bare number has."""
    for key in ("fines", "clay_content"):
        _doubt_fractions(table, key)
    column = table.columns.get("unit_weight")
    cells = [row.cells["unit_weight"] for row in table.rows if "unit_weight" in row.cells]
    if column and not column.unit and cells and all(re.fullmatch(r"[12]([.,]\d+)?", cell) for cell in cells):
        table.columns["unit_weight"] = replace(column, unit="g/cm3")
        table.notes.append(f"列「{column.heading}」は単位がなく、値の大きさから g/cm³ として読みました。")


def _doubt_fractions(table: Table, key: str) -> None:
    """Excel stores 35% as 0.35, and only an .xlsx tells which cells it shows so."""
    cells = [row.cells[key] for row in table.rows if key in row.cells]
    fractions = [cell for cell in cells if _FRACTION.fullmatch(cell)]
    if not any("." in cell for cell in fractions):
        return
    column = table.columns[key]
    if fractions == cells and table.sheet and not column.added:
        cause = "値がすべて 1 以下で、百分率か小数かを決められません。"
        raise table.problem(table.line, key, cause, "セルの書式をパーセントにするか、35 % なら 35 と書いてください。")
    if fractions == cells or table.file.lower().endswith(".xls"):
        doubt = f"列「{column.heading}」の 1 以下の値は、百分率か小数かを決められません。"
        table.notes.append(Caution(f"{doubt}書かれたままの % として読みました。"))


def properties(table: Table, row: Row, model: type[Model]) -> dict[str, Any]:
    found = {}
    for key, cell in row.cells.items():
        about = model.about(key) if key in model.model_fields and key != "n" else None
        if not isinstance(about, Quantity):
            continue
        column = table.columns[key]
        if key == "plasticity_index" and _NON_PLASTIC.fullmatch(cell):
            found[key] = "0"
            table.notes.append(f"列「{column.heading}」の NP（非塑性）は 0 としました。")
        elif _NOT_MEASURED.fullmatch(cell) or _NON_PLASTIC.fullmatch(cell):
            table.notes.append(f"列「{column.heading}」の{quoted(cell)}は、値がないものとしました。")
        elif not column.added or _is_readable(table, row, key, about):
            found[key] = table.quantity(row, key)
        else:
            doubt = f"{table.place(row.line, key)}の{quoted(cell)}は{about.label}として読めず、計算に使っていません。"
            table.notes.append(Caution(doubt))
    return found


def _is_readable(table: Table, row: Row, key: str, about: Quantity) -> bool:
    try:
        about.parse(table.quantity(row, key))
    except (InputError, ValueError):
        return False
    return True


def description(table: Table, row: Row) -> dict[str, Any]:
    """A layer's name, and its class and liability to liquefy where the row gives them."""
    cells = row.cells
    name = cells.get("name", cells.get("soil", ""))
    for stratum in (row.under(twin) for twin in table.twins if twin.key == "name"):
        if texture(stratum).made_ground and not texture(name).made_ground:
            name = f"{stratum}({name})"
    layer: dict[str, Any] = {"name": name}
    if "soil" in cells and "name" in table.columns:
        layer |= _soil_class(table, cells["soil"])
    elif cells.get("soil") in ("unknown", "未分類"):
        layer["soil"] = cells["soil"]
    if "liquefiable" in cells:
        layer["liquefiable"] = _FLAGS.get(cells["liquefiable"].lower(), cells["liquefiable"])
    return layer


def _soil_class(table: Table, cell: str) -> dict[str, Any]:
    """The column may hold the names of soils rather than of classes. A word that is neither is refused later."""
    if DesignData.about("soil").parse(cell) in SOIL_NAMES or texture(cell).soil == "unknown":
        return {"soil": cell}
    soil = texture(cell).soil
    table.notes.append(f"列「{table.columns['soil'].heading}」の{quoted(cell)}は{SOIL_NAMES[soil]}としました。")
    return {"soil": soil}
