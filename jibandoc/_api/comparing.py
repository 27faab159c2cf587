"""`diff`, `extract`, and the list of changes that a resubmitted document carries."""

import os
import re
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from pathlib import Path
from typing import Any

from .._version import __version__
from ..calc import VERDICTS, Check, InputError, Problem, Sheet, fixed, trimmed
from ..calc.expr import join_unit
from ..document.model import Change, Changes
from ..project.calculation import Calculation, calculate
from ..project.model import Project
from ..records.input_changes import InputChange, input_changes
from ..records.record import Manifest, Results, library_versions, restored, sha256
from ..records.result_changes import ResultChange, VerdictChange, changed_steps, result_changes, with_keys
from ..records.writing import is_signed, write_atomically
from .loading import StrPath, load
from .results import result_of

CAUSES = {"input": "入力", "program": "プログラム", "both": "入力とプログラム"}

_OWNERS = {"project": "工事の情報", "sounding": "SWS試験", "method": "工法", "item": "検討項目"}
_PARTS = {"test": "の標準貫入試験", "sample": "の土質試験"}


@dataclass(frozen=True)
class Snapshot:
    """`recorded` is what the document says, and `redone` what this program makes of the same input, if it can."""

    file: str
    digest: str
    program: str
    project: Project | None
    recorded: Results
    redone: Results | None


def results_of(calculation: Calculation) -> Results:
    return Results.model_validate(result_of(calculation).to_json())


def snapshot_of(calculation: Calculation, file: str) -> Snapshot:
    results = results_of(calculation)
    return Snapshot(
        file, sha256(calculation.project.sources[0].content), __version__, calculation.project, results, results
    )


def snapshot(path: Path) -> Snapshot:
    if path.suffix.lower() != ".pdf":
        return snapshot_of(load(path), str(path))
    from ..records.pdf_reading import open_pdf, read_pdf, record_of

    content = read_pdf(path)
    record = record_of(open_pdf(content, str(path)), str(path))
    project, recorded, redone = None, record.manifest.results, None
    try:
        calculation = calculate(record.project(str(path)))
    except InputError:
        pass  # the recorded results can still be compared
    else:
        project, redone = calculation.project, results_of(calculation)
        recorded = with_keys(recorded, redone)
    return Snapshot(str(path), sha256(content), record.manifest.program, project, recorded, redone)


@dataclass(frozen=True)
class Comparison:
    old: Snapshot
    new: Snapshot
    inputs: list[InputChange]
    verdicts: list[tuple[VerdictChange, str]]
    results: list[tuple[ResultChange, str]]

    @property
    def changed(self) -> bool:
        return bool(self.inputs or self.verdicts or self.results or not (self.old.project and self.new.project))

    def to_json(self) -> dict[str, Any]:
        def moved(change: ResultChange) -> dict[str, float | None]:
            if change.old is None or change.new is None:
                return {"change": None, "percent": None}
            return {
                "change": change.new - change.old,
                "percent": 100 * (change.new / change.old - 1) if change.old else None,
            }

        return {
            "format": 1,
            "changed": self.changed,
            **{
                name: {
                    "file": side.file,
                    "program": side.program,
                    "verdict": side.recorded.verdict,
                    "readable": side.project is not None,
                }
                for name, side in (("old", self.old), ("new", self.new))
            },
            "verdicts": [change.to_json() | {"cause": cause} for change, cause in self.verdicts],
            "inputs": [asdict(change) for change in self.inputs],
            "results": [change.to_json() | moved(change) | {"cause": cause} for change, cause in self.results],
        }

    def rows(self) -> Iterator[tuple[str, str, str, str, InputChange | VerdictChange | ResultChange]]:
        """Kind, place, old and new in Japanese, with the verdicts first."""
        for flip, cause in self.verdicts:
            old, new = (
                next((name for key, name in VERDICTS.items() if key == side), "なし") for side in (flip.old, flip.new)
            )
            yield f"判定（{CAUSES[cause]}）", f"{flip.item} {flip.check or '全体'}", old, new, flip
        for entry in self.inputs:
            owner = f"{_OWNERS.get(entry.kind, 'ボーリング')} {entry.owner} {entry.part}{_PARTS.get(entry.kind, '')}"
            yield (
                "入力",
                " ".join([*owner.split(), entry.label]),
                _shown(entry.old, entry.unit),
                _shown(entry.new, entry.unit),
                entry,
            )
        for move, cause in self.results:
            old, new = (
                "なし" if n is None else fixed(n, 2, "up") if move.is_ratio else join_unit(f"{n:.6g}", move.unit)
                for n in (move.old, move.new)
            )
            share = f"（{100 * (move.new / move.old - 1):+.1f} %）" if move.old and move.new is not None else ""
            yield (
                f"結果（{CAUSES[cause]}）",
                f"{move.item} {move.key}{'の検定比' * move.is_ratio}",
                old,
                new + share,
                move,
            )


def _shown(value: object, unit: str) -> str:
    if isinstance(value, bool) or value is None:
        return {True: "はい", False: "いいえ", None: "なし"}[value]
    return join_unit(trimmed(value, 0, 4), unit) if isinstance(value, int | float) else str(value)[:120]


def compare(old: Snapshot, new: Snapshot) -> Comparison:
    """A result moved with the input if this program's own results differ too, and with the program if it
    no longer reproduces what either side recorded.
    """

    def places(a: Results | None, b: Results | None) -> set[tuple[str, ...]]:
        verdicts, results = result_changes(a, b) if a and b else ([], [])
        return {change.place for change in verdicts} | {change.place for change in results}

    by_input, by_program = (
        places(old.redone, new.redone),
        places(old.recorded, old.redone) | places(new.recorded, new.redone),
    )

    def cause(place: tuple[str, ...]) -> str:
        of_input, of_program = place in by_input, place in by_program
        return "both" if of_input == of_program else "input" if of_input else "program"

    verdicts, results = result_changes(old.recorded, new.recorded)
    inputs = input_changes(old.project, new.project) if old.project and new.project else []
    return Comparison(old, new, inputs, [(v, cause(v.place)) for v in verdicts], [(r, cause(r.place)) for r in results])


def diff(old: StrPath, new: StrPath) -> dict[str, Any]:
    """Compare two projects or PDFs. Returns what `jibandoc diff --json` prints."""
    return compare(snapshot(Path(old)), snapshot(Path(new))).to_json()


def changes_since(old: Snapshot, calculation: Calculation) -> Changes:
    comparison = compare(old, new := snapshot_of(calculation, ""))
    sheets = {entry.item.id: outcome.sheet for entry, outcome in calculation.outcomes}
    before = {item.id: item for item in old.recorded.items}
    marked: set[int] = set()
    for item in new.recorded.items:
        blocks = [printed.block for printed in sheets[item.id].lines()]
        marked |= {
            id(block)
            for block, changed in zip(blocks, changed_steps(before.get(item.id), item), strict=True)
            if changed
        }

    def target(item: str, key: str) -> Check | Sheet | None:
        sheet = sheets.get(item)
        return next((check for check in sheet.checks if check.criterion.key == key), sheet) if sheet else None

    rows = []
    found: Check | Sheet | None
    for kind, place, was, now, change in comparison.rows():
        if isinstance(change, InputChange):
            elsewhere = {"item": sheets.get(change.owner), "project": None, "method": None}
            found = elsewhere.get(change.kind, calculation.ground)
        elif isinstance(change, VerdictChange):
            marked.add(id(found := target(change.item, change.check_key)))
        elif change.is_ratio:
            found = target(change.item, change.check_key)
        else:
            published = sheets[change.item].labels.get(change.key)
            place, found = f"{change.item} {published}" if published else place, sheets[change.item]
        rows.append(Change(kind, place, was, now, found))
    unread = "" if old.project else "前回の入力はこの版で読めないため、結果だけを比べた。"
    return Changes(
        f"前回（jibandoc {old.program}、SHA-256 {old.digest}）からの変更を示す。{unread}", rows, frozenset(marked)
    )


def extract(document: StrPath, folder: StrPath) -> Path:
    """Restore the project that a PDF carries, and return its `project.json`. Nothing is overwritten."""
    from ..records.pdf_reading import read_record

    root, files = Path(folder), restored(read_record(Path(document)))
    linked = [p for name in files for p in (root / name).parents if root in p.parents and p.is_symlink()]
    if taken := [root / name for name in files if os.path.lexists(root / name)] + linked:
        remedy = "空のフォルダを指定してください。何も書き込んでいません。"
        raise InputError(Problem("同じ名前のファイルが既にあります。", remedy, file=str(path)) for path in taken)
    for name, content in reversed(files.items()):  # the project file last, so that it never stands incomplete
        write_atomically(root / name, content)
    return root / next(iter(files))


def rebuilding_advice(document: StrPath, project: StrPath) -> str:
    """How to get the same bytes from the project that `extract` restored."""
    from ..records.pdf_reading import read_pdf, read_record

    manifest = read_record(Path(document)).manifest
    words = ["jibandoc build", f'"{project}"' if re.search(r"[^\w./\\:-]", str(project)) else str(project)]
    conditions = _other_versions(manifest)
    if manifest.options.get("full"):
        words.append("--full")
    if since := manifest.options.get("since"):
        words.append("--since 前回.pdf")
        conditions.append(f"前回.pdf は、変更箇所一覧のもとにしたファイル（SHA-256 {str(since)[:64]}）です。")
    if is_signed(read_pdf(Path(document))):
        conditions.append("できるのは、署名する前の PDF です。")
    conditions.append("OS と Pango の版も、作ったときと同じである必要があります。")
    return "\n  ".join([f"同じバイト列の PDF を作るには: {' '.join(words)}", *conditions])


def _other_versions(manifest: Manifest) -> list[str]:
    made, present = {"jibandoc": manifest.program, **manifest.libraries}, {"jibandoc": __version__} | library_versions()
    others = [f"{name} {made[name]}（今は {now}）" for name, now in present.items() if made.get(name, now) != now]
    return [f"作ったときの版が要ります: {'、'.join(others)}"] if others else []
