"""Refusing an input past each limit, against checking the starter."""

import json
import subprocess
import sys
from pathlib import Path

import openpyxl
from measuring import INPUTS, Ratio, seconds

FOOTING = {"type": "spread_footing", "method": "table", "ground": "loam", "length": 1}


def _check(project: Path, *, refused: bool) -> float:
    def work() -> None:
        done = subprocess.run([sys.executable, "-m", "jibandoc", "check", project], check=False, capture_output=True)
        assert (done.returncode == 2 and "上限".encode() in done.stderr) == refused, done.stderr.decode()

    return seconds(work)


def _table(path: Path, heading: str, row: str, count: int) -> str:
    """`row` may use its number, {0}, and a depth that grows by a centimetre, {1}."""
    rows = (row.format(number, number / 100) for number in range(1, count + 1))
    path.write_text("\n".join((heading, *rows)), "utf-8")
    return path.name


def _workbook(path: Path, count: int) -> str:
    book = openpyxl.Workbook(write_only=True)
    sheet = book.create_sheet()
    sheet.append(("下端深度", "土質名", "N値"))
    for number in range(1, count + 1):
        sheet.append((number / 100, "砂", 10))
    book.save(path)
    return path.name


def _cases(folder: Path) -> dict[str, dict[str, object]]:
    def log(name: str, count: int, more_columns: int = 0) -> dict[str, object]:
        heading = "下端深度,土質名" + "".join(f",列{index}" for index in range(more_columns))
        return {"borings": {"B": _table(folder / name, heading, "{1},砂" + ",10" * more_columns, count)}}

    def design(name: str, count: int) -> dict[str, object]:
        return {"items": [FOOTING | {"table": _table(folder / name, "符号,幅,長期鉛直荷重", "F{0},1,20", count)}]}

    (folder / "large.csv").write_bytes(b"0" * (20 * 2**20 + 1))
    (folder / "delivery").mkdir()
    for number in range(20_001):
        (folder / "delivery" / f"{number}.XML").touch()
    readings = _table(folder / "readings.csv", "深度,荷重,半回転数", "{1},1,4", 2001)
    points = _table(folder / "points.csv", "測点,深度,荷重,半回転数", "{0},0.25,1,4", 1001)
    return {
        "a file over 20 MB": {"borings": {"B": "large.csv"}},
        "a folder of 20,001 files": {"borings": {"B": "delivery"}},
        "a CSV file of 50,001 rows": log("rows.csv", 50_000),
        "a CSV file of 257 columns": log("columns.csv", 10, 255),
        "a CSV file of 2,000,021 cells": log("cells.csv", 48_780, 39),
        "a sheet of 50,001 rows": {"borings": {"B": _workbook(folder / "rows.xlsx", 50_000)}},
        "2,001 layers": log("layers.csv", 2001),
        "49,999 layers in 40 columns": log("full.csv", 49_999, 38),
        "2,001 readings": {"soundings": {"S": readings}},
        "1,001 points": {"soundings": {"S": points}},
        "1,001 borings": {"borings": {str(number): "layers.csv" for number in range(1001)}},
        "5,001 items": {"items": [FOOTING | {"id": str(number), "width": 1} for number in range(5001)]},
        "a design table of 5,001 rows": design("design.csv", 5001),
        "a design table of 49,999 rows": design("long.csv", 49_999),
        "JSON nested 33 deep": {"office": json.loads("[" * 32 + "]" * 32)},
        "a title of 61 characters": {"items": [FOOTING | {"id": "F", "title": "題" * 61}]},
    }


def run(folder: Path) -> list[Ratio]:
    starter = _check(INPUTS / "starter/project.json", refused=False)
    project = folder / "project.json"
    ratios = []
    for what, parts in _cases(folder).items():
        project.write_text(json.dumps({"format": 1, "project": {"name": "架空"}, "items": []} | parts), "utf-8")
        ratios.append(Ratio(f"refuse {what} / check the starter", _check(project, refused=True), starter, 3))
    return ratios
