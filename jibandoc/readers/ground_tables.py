"""Layers, penetration tests and laboratory samples from spreadsheet tables."""

import copy
import re
from contextlib import suppress
from dataclasses import replace
from typing import Any

from ..calc import InputError, Quantity, trimmed
from ..calc.fields import quoted
from ..ground.models import MOST_RECORDS, DesignData, Grading, Log, SoilData, Spt
from ..ground.notes import Caution
from ..ground.penetration import interpret
from .blow_counts import blow_count, settle_penetration_unit
from .depths import bottoms_from_tops, depth_cell, starts_at_surface
from .draft import Draft
from .ground_headings import HEADER, HEADINGS, LABELS, VOCABULARY
from .levels import Levels, in_columns
from .soil_cells import description, properties, settle_units
from .table_layout import Book, read_book
from .tables import Row, Table
from .titles import Statement
from .unused_columns import unused_column_notes
from .validation import validate

_THICKNESS = Quantity("層厚", "m", 0, 2000)


class _TooManyRecordsError(InputError):
    """No other reading of the headings would help."""


def read_into(draft: Draft, content: bytes, file: str, select: str | None = None, required: bool = True) -> None:
    """Add every table of a file. `select` names the sheet or the boring where the file has several.

    Unless it is `required`, a file that tells no borings apart is taken whole.
    """

    def is_usable(book: Book) -> bool:
        trial = copy.deepcopy(draft)
        try:
            _read_book(trial, book, select, required=required)
            trial.log()
        except _TooManyRecordsError:
            raise
        except InputError:
            return False
        return True

    book = read_book(content, file, VOCABULARY)
    if any(column.added for table in book.tables for column in table.columns.values()) and not is_usable(book):
        # A file that release 0.1.0 read by passing over some columns still opens, with a caution for each of them.
        with suppress(InputError):
            narrower = read_book(content, file, replace(VOCABULARY, headings=HEADINGS.released))
            book = narrower if is_usable(narrower) else book
    _read_book(draft, book, select, required=required)


def _read_book(draft: Draft, book: Book, select: str | None, *, required: bool) -> None:
    tables = [table.copy() for table in book.tables]
    if select is not None and (required or any(_tells_apart(table, select) for table in tables)):
        tables = _selected(tables, select)
    levels = Levels(draft.data.get("elevation"), water_depth=draft.data.get("water_depth"))
    for table in tables:
        _header(draft, table, levels)
        if not table.columns.keys() <= {*HEADER, "note"}:
            _records(draft, table)
        draft.notes += (*table.notes, *unused_column_notes(table, table.rows))
    levels.heed_mentions((*(text for table in tables for text in table.texts(table.rows)), *book.unread))
    if levels.datum:
        levels.notes.append(f"孔口標高は、{levels.datum} を基準とする高さです。")
    found = {"elevation": levels.elevation, "water_depth": levels.water_depth}
    draft.data |= {key: value for key, value in found.items() if value is not None}
    if levels.no_water:
        draft.data["no_water"] = True
    draft.notes += (*levels.notes, *book.notes)


def _is_titled(table: Table, name: str) -> bool:
    written = (cell.split(":")[-1].strip() for cells in table.titles for cell in cells)
    stated = (statement.text for cells in table.titles for statement in LABELS.statements(cells))
    return name in written or name in stated


def _tells_apart(table: Table, select: str) -> bool:
    return bool(table.sheet) or "boring_name" in table.columns or _is_titled(table, select)


def _selected(tables: list[Table], select: str) -> list[Table]:
    chosen: list[Table] = []
    previous = None
    for table in tables:
        if "boring_name" in table.columns:
            names = table.carried("boring_name")
            table.only([row for row, name in zip(table.rows, names, strict=True) if name == select])
            own = True
        else:
            continues = bool(chosen) and chosen[-1] is previous and _continues(previous, table)
            own = continues or _is_titled(table, select) or _sheet_of(table.sheet, select)
        if own and table.rows:
            chosen.append(table)
        previous = table
    if not chosen:
        cause = f"{quoted(select)}という名前のシートもボーリングもありません。"
        raise tables[0].problem(tables[0].line, "", cause, '"select" をシート名かボーリング名に合わせてください。')
    return chosen


def _continues(above: Table, table: Table) -> bool:
    """Whether a table of tests, with no name of its own, belongs to the boring whose title stands further up."""
    if above.sheet != table.sheet or "boring_name" in above.columns or table.columns.keys() & {"name", "soil"}:
        return False
    return all(re.fullmatch(r"\D*(?:試験|N値)\D*", cell) for cells in table.titles for cell in cells if cell)


def _sheet_of(sheet: str, boring: str) -> bool:
    """「No.1」 and 「No.1 試験」 are sheets of No.1; 「No.10」 is not."""
    return sheet.startswith(boring) and not sheet[len(boring) :][:1].isdigit()


def _header(draft: Draft, table: Table, levels: Levels) -> None:
    """The name, elevation and water level, from columns or from the rows around the table."""
    statements: list[Statement] = []
    for cells in table.titles:
        found = LABELS.statements(cells)
        if not found:
            title = " ".join(filter(None, cells))
            table.notes.append(f"見出しより上の{quoted(title)}は表題として読み飛ばしました。")
        # Release 0.1.0 lost a name in the last row of the titles.
        last = cells is table.titles[-1]
        statements += (replace(each, binding=False) if last and each.key == LABELS.name else each for each in found)
    statements += (replace(each, binding=False) for cells in table.asides for each in LABELS.statements(cells))
    statements += in_columns(table, table.rows, *HEADER)
    for statement in statements:
        if statement.key == LABELS.name and statement.text not in ("なし", "無し", "-"):
            _name(draft, table, statement)
    levels.read(table, statements)


def _name(draft: Draft, table: Table, statement: Statement) -> None:
    name = statement.text[:200]
    if (first := draft.data.get("name") or name) != name:
        cause = f"ボーリング名に{quoted(first)}と{quoted(name)}の 2 つの値があります。"
        if statement.binding:
            raise table.problem(table.line, "", cause, '1 つにするか、"select" でボーリングを選んでください。')
        table.notes.append(Caution(f"{cause}すべて 1 本のボーリングの記録として読みました。"))
    draft.data["name"] = first


def _depth_columns(table: Table) -> tuple[str, str]:
    """The column that bounds the layers, and the one at which tests or samples start. Either may be empty."""
    columns = table.columns
    has_layers = "name" in columns or "soil" in columns
    bound = next((key for key in ("bottom", "depth", "thickness", "top") if key in columns), "") if has_layers else ""
    if bound == "top" and "test_depth" in columns and not starts_at_surface(table, "top"):
        bound = ""
    start = next((key for key in ("test_depth", "depth") if key in columns and key != bound), "")
    start = start or ("top" if not has_layers and "top" in columns else "")
    if not (bound or start) or not (has_layers or columns.keys() & {"n", "blows", *SoilData.model_fields}):
        cause = f"見出し「{'」「'.join(c.heading for c in columns.values())}」では、何の表か決められません。"
        raise table.problem(table.line, "", cause, "地層の表は下端深度と土質名、試験の表は深度と N値の列を持ちます。")
    return bound, start


def _records(draft: Draft, table: Table) -> None:
    bound, start = _depth_columns(table)
    tested = bool(table.columns.keys() & {"n", "blows"})
    if bound and draft.data["layers"]:
        raise table.problem(
            table.line, "", "地層の表が 2 つあります。", '1 つにするか、"select" でシートを選んでください。'
        )
    if bound == "depth" and tested and not start:
        _refuse_depths_of_tests(table)
    bottoms = _bottoms(table, bound)
    settle_units(table)
    settle_penetration_unit(table)
    for row in table.rows:
        try:
            if bound:
                _layer(draft, table, row, bound, bottoms, own_tests=bool(start and tested))
            if start and tested:
                _test(draft, table, row, start, alone=not bound)
            elif not bound:
                _sample(draft, table, row, start)
        except InputError as error:
            draft.problems += error.problems
        for kind in ("layers", "spt", "samples"):
            if len(draft.data[kind]) > MOST_RECORDS:
                cause = f"{Log.about(kind).label}が上限の {MOST_RECORDS} 件を超えます。"
                remedy = '複数のボーリングを含む表なら、"select" で 1 本を選んでください。'
                raise _TooManyRecordsError(table.problem(row.line, "", cause, remedy).problems)


def _refuse_depths_of_tests(table: Table) -> None:
    starts = sum(bool(re.search(r"[.,][16]5(?!\d)", row.cells.get("depth", ""))) for row in table.rows)
    if starts > len(table.rows) / 2:
        cause = "この列が、層の下端深度か試験の深度かを決められません。"
        raise table.problem(table.line, "depth", cause, "「下端深度」と「試験深度」の列に分けてください。")


def _bottoms(table: Table, bound: str) -> dict[int, float | None]:
    """The bottom of each row's layer where the table gives tops. Otherwise empty."""
    if bound == "top" or (bound == "depth" and "top" not in table.columns and starts_at_surface(table, bound)):
        return bottoms_from_tops(table, bound)
    if bound == "depth":
        table.notes.append(f"列「{table.columns[bound].heading}」を層の下端深度として読みました。")
    elif bound == "bottom" and starts_at_surface(table, bound):
        doubt = f"列「{table.columns[bound].heading}」は 0 から始まっており、上端深度のおそれがあります。"
        table.notes.append(Caution(f"{doubt}見出しのとおり下端深度として読みました。"))
    return {}


def _layer(
    draft: Draft, table: Table, row: Row, key: str, bottoms: dict[int, float | None], *, own_tests: bool
) -> None:
    cells, layers = row.cells, draft.data["layers"]
    if (own_tests and not cells.keys() & {key, "name", "soil"}) or bottoms.get(row.line, 0) is None:
        return
    layer = properties(table, row, DesignData)
    if own_tests:
        layer = {name: value for name, value in layer.items() if name not in Grading.model_fields}
    layer |= description(table, row)
    if row.line in bottoms:
        layer["bottom"] = bottoms[row.line]
    else:
        layer |= _extent(table, row, key, layers[-1].get("bottom", 0) if layers else 0)
    if not own_tests and cells.keys() & {"n", "blows"}:
        layer["n"] = _layer_n(table, row)
    if own_tests and layers and key != "thickness" and layer in (layers[-1], {"name": layers[-1]["name"]}):
        return  # the same layer, written beside each of its tests
    draft.add("layers", layer, table.file, table.place(row.line))


def _extent(table: Table, row: Row, key: str, above: float) -> dict[str, Any]:
    """A layer's top and bottom, as far as its row gives them."""
    extent: dict[str, Any] = {}
    if "top" in row.cells:
        extent["top"] = depth_cell(table, row, "top")[0]
    if key in row.cells:
        *top, extent["bottom"] = depth_cell(table, row, key)
        extent |= {"top": top[0]} if top else {}
    if key == "thickness" and key in row.cells:
        try:
            extent["bottom"] = round(above + (_THICKNESS.parse(extent["bottom"]) or 0), 9)
        except ValueError:
            cause = f"層厚{quoted(row.cells[key])}が読めません。"
            raise table.problem(row.line, key, cause, "正の数値にしてください。") from None
    return extent


def _layer_n(table: Table, row: Row) -> object:
    record = blow_count(table, row)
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
    record = properties(table, row, Grading) | blow_count(table, row)
    if key in row.cells:
        record["depth"] = depth_cell(table, row, key)[0]
    draft.add("spt", record, table.file, table.place(row.line))
    others = properties(table, row, SoilData).keys() - Grading.model_fields.keys()
    if alone and others:
        _sample(draft, table, row, key)


def _sample(draft: Draft, table: Table, row: Row, key: str) -> None:
    sample = properties(table, row, SoilData) | {"name": row.cells.get("sample", "")}
    ends = [end for column in (key, "bottom") if column in row.cells for end in depth_cell(table, row, column)]
    draft.add("samples", sample | dict(zip(("top", "bottom"), ends, strict=False)), table.file, table.place(row.line))
