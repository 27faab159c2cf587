"""Building many projects at once."""

import os
import re
from collections.abc import Iterator, Sequence
from concurrent.futures import ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

from .._version import __version__
from ..calc import VERDICTS, InputError, Verdict, fixed, refusal
from ..readers.files import LOCATIONS_SUFFIX, decode, read_bytes
from ..records.record import library_versions
from ..records.writing import spreadsheet
from .building import build_loaded, default_output, options_of
from .loading import load, read

STATES = {"built": "作成", "skipped": "変更なし", "failed": "失敗"}


@dataclass(frozen=True)
class Built:
    project: Path
    output: Path
    state: Literal["built", "skipped", "failed"]
    name: str = ""
    verdict: Verdict | None = None
    ratio: float | None = None
    message: str = ""


def find_projects(paths: Sequence[Path]) -> list[Path]:
    """In a folder: each project.json, and any other JSON file with the keys of a project."""

    def is_project(path: Path) -> bool:
        if path.name == "project.json" or path.name.endswith(LOCATIONS_SUFFIX):
            return path.name == "project.json"
        try:
            text = decode(read_bytes(path, ""), "")
        except InputError:
            return False
        return all(re.search(rf'"{key}"\s*:', text) for key in ("format", "project"))

    found: list[Path] = []
    for path in paths:
        inner = (
            p
            for p in sorted(path.rglob("*.json"))
            if not any(part.startswith(".") for part in p.relative_to(path).parts)
        )
        found += filter(is_project, inner) if path.is_dir() else [path]
    if not found:
        raise refusal("プロジェクトファイルがありません。", "フォルダを確かめてください。", file=str(paths[0]))
    return list({path.resolve(): path for path in found}.values())


def outputs_for(projects: Sequence[Path], folder: Path | None) -> list[Path]:
    """Beside each project or, under `folder`, in the same arrangement as the projects."""
    if folder is None:
        return [default_output(project) for project in projects]
    common = Path(os.path.commonpath([project.resolve().parent for project in projects]))
    return [default_output(folder / project.resolve().relative_to(common)) for project in projects]


def _unchanged(project: Path, output: Path, full: bool) -> Built | None:
    """The PDF's own record says what it was made from, so no cache can go stale."""
    from ..records.pdf_reading import read_record

    try:
        record, current = read_record(output), read(project)
    except InputError:
        return None
    made = record.manifest
    same = (made.program, made.libraries, made.options) == (__version__, library_versions(), options_of(full, None))
    if not same or current.problems or list(record.sources) != current.sources:
        return None
    ratios = (check.ratio for item in made.results.items for check in item.checks if check.ratio is not None)
    return Built(project, output, "skipped", made.job.name, made.results.verdict, max(ratios, default=None))


def _build(project: Path, output: Path, full: bool) -> Built:
    try:
        calculation = load(project)
        result = build_loaded(calculation, output, full)
    except InputError as error:
        return Built(project, output, "failed", message=str(error))
    ratios = (check.ratio for item in result.items for check in item.checks if check.ratio is not None)
    warnings = "\n".join((*result.warnings, *(f"{i.id}: {text}" for i in result.items for text in i.warnings)))
    return Built(
        project, output, "built", calculation.project.info.name, result.verdict, max(ratios, default=None), warnings
    )


def build_all(
    projects: Sequence[Path], outputs: Sequence[Path], full: bool, force: bool, jobs: int | None
) -> Iterator[Built]:
    """Yields each project as it is finished."""
    pending = []
    for project, output in zip(projects, outputs, strict=True):
        if not force and output.exists() and (skipped := _unchanged(project, output, full)):
            yield skipped
        else:
            pending.append((project, output))
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if (workers := min(jobs or cores, len(pending), 60)) <= 1:
        yield from (_build(project, output, full) for project, output in pending)
        return
    pool = ProcessPoolExecutor(workers)
    try:
        futures = {pool.submit(_build, project, output, full): (project, output) for project, output in pending}
        for future in as_completed(futures):
            try:
                yield future.result()
            except BrokenProcessPool:
                yield Built(
                    *futures[future], "failed", message="処理が途中で終了しました。--jobs 1 で実行し直してください。"
                )
    finally:
        pool.shutdown(cancel_futures=True)


def summary(built: Sequence[Built]) -> bytes:
    rows = (
        (
            *(str(each.project), each.name, STATES[each.state], VERDICTS[each.verdict] if each.verdict else ""),
            *(
                "" if each.ratio is None else fixed(each.ratio, 2, "up"),
                str(each.output) * (each.state != "failed"),
                each.message,
            ),
        )
        for each in built
    )
    return spreadsheet([("プロジェクト", "工事名称", "処理", "判定", "最大検定比", "計算書", "注意と問題"), *rows])
