"""Each limit holds exactly at its number."""

import pytest

import jibandoc
from jibandoc.readers import project as project_reader

from .support import problems, project
from .test_tables import workbook

LAYERS = "下端深度,土質名\n3,砂\n"
FOOTING = {"type": "spread_footing", "method": "table", "ground": "loam", "length": 1}


def error(write, content):
    return jibandoc.read_borings(write("t", content))[0].get("error", "")


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize(
    ("rows", "columns", "words"),
    [(50_000, 40, ""), (50_001, 2, "50000 行"), (48_781, 41, "2000000 セル"), (3, 256, ""), (3, 257, "256 列")],
)
def test_the_size_of_a_csv_file(write, newline, rows, columns, words):
    text = LAYERS + "\n" * (rows - 3) + "," * (columns - 1) + "※\n" + ",,,\n" * 9
    found = error(write, text.replace("\n", newline).encode())
    assert words in found and bool(found) == bool(words)


def test_the_size_of_a_sheet(write):
    rows = [("下端深度", "土質名"), (3, "砂"), *[()] * 49_998, ("※",)]
    assert "50000 行" in error(write, workbook(a=rows))


@pytest.mark.parametrize(("heading", "cells"), [("下端深度,土質名", "砂"), ("深度,荷重,半回転数", "1,0")])
def test_the_records_of_one_log(write, heading, cells):
    rows = [heading, *(f"{step / 100},{cells}" for step in range(1, 2002))]
    assert error(write, "\n".join(rows[:-1])) == ""
    assert "2002 行目\n  原因:" in (found := error(write, "\n".join(rows))) and "2000 件" in found


def test_the_points_of_a_file_count_as_soundings(write, tmp_path):
    write("s.csv", "測点,深度,荷重,半回転数\n" + "".join(f"{point},0.25,1,4\n" for point in range(1001)))
    assert "1000 件" in problems(project(soundings={"S": "s.csv"}), tmp_path)[0].cause


def test_too_many_rows_are_refused_before_any_is_validated(write, tmp_path):
    write("f.csv", "符号,幅\n" + "".join(f"F{row},不正\n" for row in range(2500)))
    table = FOOTING | {"table": "f.csv"}
    (problem,) = problems(project(table, table, FOOTING | {"id": "G"}), tmp_path)
    assert (problem.place, problem.pointer) == ("2501 行目", "/items/1") and "5000 件" in problem.cause


def test_as_many_rows_as_the_limit_are_read(write, tmp_path, monkeypatch):
    monkeypatch.setattr(project_reader, "MOST_ITEMS", 2)
    write("f.csv", "符号,幅\nF1,1\nF2,1\n")
    assert len(jibandoc.check(project(FOOTING | {"table": "f.csv"}), folder=tmp_path).items) == 2


def test_text_is_counted_in_characters():
    data = project(FOOTING | {"id": "F" * 41, "title": "題" * 61}, FOOTING | {"id": ""})
    data["project"] |= {"title": "題" * 41, "site": "地" * 121}
    remedies = [problem.remedy.partition("文字")[0] for problem in problems(data)]
    assert remedies == ["40 ", "120 ", "40 ", "60 ", "1 "]
