"""What the commands show in the terminal. Users' text is never read as markup."""

import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any, TypeVar

import click
from rich import box
from rich.console import Console
from rich.table import Table
from rich.text import Text

from .._api.results import Result
from ..calc import VERDICTS, fixed, trimmed
from ..calc.blocks import plain
from ..calc.expr import join_unit
from ..calc.scope import STATES, surveys_needed
from ..document.scope import SURVEYS
from ..ground.soil import SOIL_NAMES
from .app import printable

T = TypeVar("T")

_STYLES = {"OK": "green", "NG": "bold red", "適用範囲外": "bold red", "未検討": "yellow"}
_QUIET_SECONDS = 10


def say(text: str) -> None:
    click.echo(printable(text))


def warn(text: str) -> None:
    click.echo(printable(f"注意: {text}"), err=True)


def show_table(headings: Sequence[str], rows: Iterable[Sequence[str]], numeric: Sequence[int] = ()) -> None:
    table = Table(box=box.SIMPLE_HEAD, pad_edge=False, show_edge=False)
    for index, heading in enumerate(headings):
        table.add_column(heading, justify="right" if index in numeric else "left", overflow="fold")
    for row in rows:
        table.add_row(*(Text(printable(cell), _STYLES.get(cell, "")) for cell in row))
    Console(width=None if sys.stdout.isatty() else 160).print(table)


@contextmanager
def progress() -> Iterator[Callable[[str], None]]:
    """A spinner on a terminal; elsewhere, a line whenever a long run has been quiet for a while."""
    if sys.stderr.isatty():
        with Console(stderr=True).status("") as status:
            yield lambda message: status.update(Text(message))
        return
    last = time.monotonic()

    def report(message: str) -> None:
        nonlocal last
        if time.monotonic() - last > _QUIET_SECONDS:
            click.echo(message, err=True)
            last = time.monotonic()

    yield report


def counted(things: Iterable[T], count: int) -> Iterator[T]:
    """With a progress bar on a terminal, and elsewhere a line for each."""
    if sys.stderr.isatty():
        from rich.progress import track

        yield from track(things, "作成しています", count, console=Console(stderr=True), transient=True)
        return
    for done, thing in enumerate(things, 1):
        click.echo(f"作成しています（{done}/{count} 件）", err=True)
        yield thing


def show_result(result: Result) -> None:
    rows, reasons = [], []
    outside: dict[str, None] = {}
    for item in result.items:
        for check in item._sheet.checks:
            sides = [join_unit(number, value.symbol.unit) for value, number in check.sides or ()] or ["—", "—"]
            ratio = check.ratio.result.printed() if check.ratio else "—"
            rows.append([item.id, check.label, *sides, ratio, VERDICTS[check.verdict]])
            if check.verdict != "ok" and check.reason:
                reasons.append(f"{VERDICTS[check.verdict]}: {item.id} {check.label}: {check.reason}（{check.clause}）")
        for part in item._sheet.exemptions:
            if part.state == "elsewhere":
                reasons.append(f"{STATES[part.state]}: {item.id} {part.label}: {plain(part.reason)}")
            elif part.state == "outside":
                outside[part.label] = None
    show_table(("符号", "検討項目", "作用値・必要値", "許容値・保有値", "検定比", "判定"), rows, (2, 3, 4))
    for reason in reasons:
        say(reason)
    if surveys := surveys_needed((item.id, item._sheet) for item in result.items):
        say(f"{SURVEYS}:")
    for survey in surveys:
        where = " ".join(filter(None, (f"ボーリング {survey.boring}", "、".join(survey.layers))))
        say(f"  {survey.test}: {where} → {survey.concerned}")
    if outside:
        say(f"{STATES['outside']}（別に検討が要るもの）: {'、'.join(outside)}")
    warned: dict[str, list[str]] = {}
    for item in result.items:
        for warning in item.warnings:
            warned.setdefault(warning, []).append(item.id)
    for warning in (*result.warnings, *(f"{'、'.join(ids)}: {text}" for text, ids in warned.items())):
        warn(warning)
    say(f"原典と未照合（照合 U）の条項: {'、'.join(result.unconfirmed_clauses) or 'なし'}")
    say(f"総合判定: {VERDICTS[result.verdict]}")


def _shown(number: float | None, digits: int = 0) -> str:
    return "—" if number is None else trimmed(number, digits, max(digits, 1))


def _water(entry: dict[str, Any]) -> str:
    return "地下水位なし" if entry.get("no_water") else f"地下水位の深さ {_shown(entry['water_depth'], 2)} m"


def show_sounding(entry: dict[str, Any]) -> None:
    say(f"{entry['file']}  SWS試験 {entry['name'] or '（名称なし）'}")
    datum = f"（{entry['datum']} 基準）" if entry["datum"] else ""
    say(f"地盤高 {_shown(entry['elevation'], 2)} m{datum}、{_water(entry)}")
    rows = [
        (
            fixed(reading["depth"], 2),
            fixed(reading["load"], 2),
            _shown(reading["half_turns"]) if reading["nsw"] else "自沈",
            _shown(reading["nsw"]),
            reading["soil"] or "",
        )
        for reading in entry["readings"]
    ]
    show_table(("深さ (m)", "荷重 (kN)", "半回転数", "Nsw", "推定土質"), rows, range(4))
    for warning in entry["warnings"]:
        say(f"注意: {warning}")
    say("")


def show_boring(entry: dict[str, Any]) -> None:
    say(f"{entry['file']}  {entry['name'] or '（名称なし）'}")
    say(f"孔口標高 {_shown(entry['elevation'], 2)} m、{_water(entry)}")
    layers = [
        (fixed(s["top"], 2), fixed(s["bottom"], 2), s["name"] or "", SOIL_NAMES[s["soil"]], _shown(s["n"]))
        for s in entry["layers"]
    ]
    show_table(("上端 (m)", "下端 (m)", "土質名", "区分", "層のN値"), layers, (0, 1, 4))
    if tests := [
        (fixed(t["depth"], 2), _shown(t["blows"]), _shown(t["penetration_cm"]), _shown(t["n"])) for t in entry["spt"]
    ]:
        show_table(("深度 (m)", "打撃回数", "貫入量 (cm)", "N値"), tests, range(4))
    if entry["samples"]:
        say(f"土質試験: {len(entry['samples'])} 試料")
    for warning in entry["warnings"]:
        say(f"注意: {warning}")
    say("")


def show_capacities(name: str, rows: Sequence[dict[str, Any]]) -> None:
    """Plain columns, as the table is too wide to be folded into a terminal."""
    for soil in dict.fromkeys(row["soil"] for row in rows):
        say(f"{name}  先端が{SOIL_NAMES[soil]}  先端だけによる長期許容支持力 (kN)。列は先端の平均N値")
        say("  杭径   翼径  Ap (m²) " + "".join(f"{n:>7}" for n in rows[0]["Ra_long"]))
        for row in (row for row in rows if row["soil"] == soil):
            cells = "".join(f"{'-' if force is None else fixed(force, 1):>7}" for force in row["Ra_long"].values())
            say(f"{row['diameter']:6g} {row['wing_diameter']:6g} {fixed(row['Ap'], 6)} {cells}")
