"""A reader with a calculator: the typeset steps, tables and checks of every sample and case."""

import html
import re
from functools import cache

import pytest

from jibandoc._api.loading import load
from jibandoc.calc import Check, Ledger, Table, Value, Working
from jibandoc.calc.blocks import Step, parts_of
from jibandoc.calc.lines import operands_of
from jibandoc.calc.notation import arithmetic
from jibandoc.writers.html import tables, typesetting

from .support import CASES, SAMPLES, as_read, assert_recomputes, calculated

PROJECTS = {path.parent.name: path for path in SAMPLES} | {name: case["input"] for name, case in CASES.items()}

each_project = pytest.mark.parametrize(
    "name", [pytest.param(name, marks=pytest.mark.xdist_group(name)) for name in PROJECTS]
)


@cache
def sheets_of(name):
    project = PROJECTS[name]
    calculation = calculated(project) if isinstance(project, dict) else load(project)
    return [sheet for sheet, _ in calculation.chapters(full=True)]


def blocks_of(name, kind):
    return [block for sheet in sheets_of(name) for block in sheet.blocks if isinstance(block, kind)]


def number_in(text):
    return re.match(r"-?[\d.]+", text)[0]


@each_project
def test_every_line_gives_its_printed_result(name):
    lines = [line for sheet in sheets_of(name) for line, _, _ in sheet.lines()]
    for line in lines:
        assert_recomputes(line.substituted, line.printed)
    assert lines


@each_project
def test_every_typeset_step_gives_its_printed_result(name):
    equations = [as_read(typesetting.equation(step.line)).split(" = ") for step in blocks_of(name, Step)]
    substituted = [sides for sides in equations if len(sides) == 4]
    for _, _, numbers, result in substituted:
        assert_recomputes(numbers, number_in(result))
    assert substituted


@each_project
def test_both_sides_of_every_typeset_comparison_bear_out_its_relation(name):
    conditions = [check.condition for check in blocks_of(name, Check) if check.condition is not None]
    conditions += [condition for step in blocks_of(name, Step) for condition in step.conditions]
    for condition in conditions:
        left, relation, right = re.split(" ([≦≧<>]) ", as_read(typesetting.condition(condition)))
        left, right = left.split(" = "), right.split(" = ")
        first, second = float(number_in(left[-1])), float(number_in(right[-1]))
        assert {"≦": first <= second, "≧": first >= second, "<": first < second, ">": first > second}[relation]
        if len(right) == 3:
            assert_recomputes(right[1], number_in(right[2]))
    for check in blocks_of(name, Check):
        if check.ratio:
            _, numbers, result = as_read(
                typesetting.ratio(check.ratio).removeprefix("<span>").removesuffix("</span>")
            ).split(" = ")
            assert_recomputes(numbers, result)


def typeset_cells(table):
    """Each cell's content with its markup."""
    grid = tables.grid(table)
    for row, typeset in zip((*table.rows, *table.footer), (*grid.body, *grid.foot), strict=True):
        yield from zip(row, (cell.html for cell in typeset), strict=True)


@each_project
def test_every_cell_of_a_ledger_follows_from_the_cells_as_typeset(name):
    for ledger in blocks_of(name, Ledger):
        cells = list(typeset_cells(ledger))
        numbers = {cell: html.unescape(text).replace("−", "-") for cell, text in cells if isinstance(cell, Value)}
        for line in ledger.lines:
            read = arithmetic(line.expr, lambda value, n=numbers, line=line: n.get(value) or line.digits(value))
            assert_recomputes(read, numbers.get(line.result, line.printed))
        for cell, text in cells:
            if isinstance(cell, Working):
                assert_recomputes(as_read(text), numbers[cell.value])


@each_project
def test_a_table_with_arithmetic_between_its_cells_is_a_ledger(name):
    for table in blocks_of(name, Table):
        if not isinstance(table, Ledger):
            for row in (*table.rows, *table.footer):
                values = {part for cell in row for part in parts_of(cell) if isinstance(part, Value)}
                derived = [value for value in values if value.source is not None]
                assert not any(
                    set(operands_of(value.source)) <= values and operands_of(value.source) for value in derived
                ), table.caption


def test_the_samples_have_ledgers_of_weights_loads_and_layers():
    assert all(blocks_of(name, Ledger) for name in ("wall", "house", "apartment", "jetty"))
