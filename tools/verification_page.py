"""The generated parts of verification.md, from the tests' own data."""

import csv
import json
import subprocess
import sys
import tempfile
from pathlib import Path

import jibandoc
from jibandoc.calc.units import pretty
from jibandoc.project.registry import ITEM_TYPES
from jibandoc.standards import catalogue

TESTS = Path(__file__).parent.parent / "tests"
MODEL_WRITTEN = "model-written reference arithmetic"
SOURCES = {
    "FORUM8 sample Kui_1, as typed into qua2psy10-web/claude-work-piles": (
        "FORUM8 の出力例 Kui_1（GitHub の qua2psy10-web/claude-work-piles に転記された値）"
    ),
    "commercial program's output, as typed into qua2psy10-web/claude-work-gwallsoft": (
        "市販プログラムの出力（GitHub の qua2psy10-web/claude-work-gwallsoft に転記された値）"
    ),
}


def cases(kind: str) -> str:
    """`kind` is `published` or `model`."""
    lines = ["| 例題 | 量 | 単位 | 参照値 | jibandoc | 差 (%) |", "|---|---|---|--:|--:|--:|"]
    sources = []
    for path in sorted((TESTS / "cases").glob("*.json")):
        case = json.loads(path.read_text("utf-8"))
        if (case["source"] == MODEL_WRITTEN) != (kind == "model"):
            continue
        with tempfile.TemporaryDirectory() as folder:
            (project := Path(folder, "project.json")).write_text(json.dumps(case["input"]), "utf-8")
            item = jibandoc.check(project).items[0]
        name = f"{ITEM_TYPES[item.type].name} [{path.stem}](../tests/cases/{path.name})"
        if kind != "model":
            sources.append(f"- {path.stem}: {SOURCES.get(case['source'], case['source'])}")
        for key, expected in case["expect"].items():
            number, ours = expected.partition(" ")[0], item.values[key]
            off = round(100 * (ours.value - float(number)) / (float(number) or 1), 3) + 0.0
            label = item._sheet.labels[key]
            lines.append(f"| {name} | {label} | {pretty(ours.unit)} | {number} | {ours.value:.6g} | {off:.3f} |")
            name = ""
    return "\n".join((*lines, *([""] * bool(sources)), *sources))


def winged() -> str:
    command = [sys.executable, "-X", "utf8", "-m", "jibandoc", "method", "winged_270", "--json"]
    rows = json.loads(subprocess.run(command, check=True, capture_output=True).stdout)["rows"]
    text = (TESTS / "data/winged_270.csv").read_text("utf-8")
    printed = csv.DictReader(line for line in text.splitlines() if line[0] != "#")
    pairs = [
        (float(source[n]), ours)
        for source, row in zip(printed, (row for row in rows if row["soil"] == "sand"), strict=True)
        for n, ours in row["Ra_long"].items()
    ]
    source, ours = max(pairs, key=lambda pair: round(abs(pair[0] - pair[1]), 6))
    return (
        f"{len(pairs)} 個の値との差は最大 {abs(source - ours):.3f} kN です（カタログ {source}、jibandoc {ours:.3f}）。"
    )


def clauses(grade: str) -> str:
    rows = (f"| {s.short} | {c.article} | {c.subject} |" for s in catalogue() for c in s.clauses if c.grade == grade)
    return "\n".join(("| 基準 | 条項 | 内容 |", "|---|---|---|", *rows))
