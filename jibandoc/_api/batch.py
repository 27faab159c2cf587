"""Building many projects at once."""

import os
import re
import signal
from collections.abc import Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor, as_completed
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from pathlib import Path, PurePath
from typing import Literal

from .._version import __version__
from ..calc import VERDICTS, InputError, Verdict, fixed, refusal
from ..readers.files import LOCATIONS_SUFFIX, decode, read_bytes
from ..records.record import Record, library_versions
from ..records.writing import spare_signed, spreadsheet
from .building import build_loaded, default_output, options_of
from .earlier import find_earlier
from .failures import failure_of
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
    is_defect: bool = False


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
    return [default_output(folder / place) for place in arranged([project.resolve() for project in projects])]


def arranged(paths: Sequence[PurePath]) -> list[PurePath]:
    """Each path from the folder that those on its drive share. With several drives, each gets a folder of its name."""
    by_drive: dict[PurePath, list[PurePath]] = {}
    for path in paths:
        by_drive.setdefault(path.parents[-1], []).append(path)
    places: dict[PurePath, PurePath] = {}
    for drive, members in by_drive.items():
        common = next(folder for folder in members[0].parents if all(folder in path.parents for path in members))
        name = re.sub(r"[\\/:?]+", "_", drive.drive).strip("_") if len(by_drive) > 1 else ""
        places |= {path: name / path.relative_to(common) for path in members}
    return [places[path] for path in paths]


def _record(output: Path) -> Record | None:
    if not output.exists():
        return None
    from ..records.pdf_reading import read_record

    try:
        return read_record(output)
    except InputError:
        return None


def _unchanged(project: Path, output: Path, full: bool) -> Built | None:
    """The PDF's own record says what it was made from, so no cache can go stale."""
    try:
        if (record := _record(output)) is None:
            return None
        current = read(project)
    except Exception:  # building it meets the same failure, and reports it
        return None
    made = record.manifest
    options = options_of(full, made.options.get("since"))
    same = (made.program, made.libraries, made.options) == (__version__, library_versions(), options)
    if not same or current.problems or list(record.sources) != current.sources:
        return None
    ratios = (check.ratio for item in made.results.items for check in item.checks if check.ratio is not None)
    return Built(project, output, "skipped", made.job.name, made.results.verdict, max(ratios, default=None))


def _earlier(project: Path, output: Path) -> Path | None:
    """The PDF against which the present document lists its changes, if it does."""
    record = _record(output)
    if record is None or not (digest := record.manifest.options.get("since")):
        return None
    if found := find_earlier(str(digest), (output.parent, project.parent)):
        return found
    raise refusal(
        f"変更箇所一覧のもとになった前回の PDF（SHA-256 {digest}）が見つからないため、作り直していません。",
        "前回の PDF を同じフォルダに置くか、このプロジェクトだけを build してください（一覧を付けるなら --since）。",
        file=str(output),
    )


def _build(project: Path, output: Path, full: bool) -> Built:
    try:
        calculation = load(project)
        spare_signed(output)
        result = build_loaded(calculation, output, full, _earlier(project, output))
    except KeyboardInterrupt:
        raise
    except BaseException as error:  # a panic in an extension is no Exception
        return _failed(project, output, error)
    ratios = (check.ratio for item in result.items for check in item.checks if check.ratio is not None)
    warnings = "\n".join((*result.warnings, *(f"{i.id}: {text}" for i in result.items for text in i.warnings)))
    return Built(
        project, output, "built", calculation.project.info.name, result.verdict, max(ratios, default=None), warnings
    )


def _failed(project: Path, output: Path, error: BaseException) -> Built:
    if isinstance(error, BrokenProcessPool):
        error = refusal("処理が途中で終了しました。", "--jobs 1 で実行し直してください。", file=str(project))
    if isinstance(error, InputError):
        return Built(project, output, "failed", message=str(error))
    failure = failure_of(error, str(project))
    return Built(project, output, "failed", message=str(failure), is_defect=failure.is_defect)


def _start_worker() -> None:
    """Ctrl+C ends a worker at once and without a traceback. Writing is atomic, so nothing is left half done."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


def build_all(
    projects: Sequence[Path], outputs: Sequence[Path], full: bool, force: bool, jobs: int | None
) -> Iterator[Built]:
    """Yields each project as it is finished."""
    pending = []
    for project, output in zip(projects, outputs, strict=True):
        if not force and (skipped := _unchanged(project, output, full)):
            yield skipped
        else:
            pending.append((project, output))
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    if (workers := min(jobs or cores, len(pending), 60)) <= 1:
        yield from (_build(project, output, full) for project, output in pending)
        return
    pool = ProcessPoolExecutor(workers, initializer=_start_worker)
    try:
        futures: dict[Future[Built], tuple[Path, Path]] = {}
        for project, output in pending:
            try:
                futures[pool.submit(_build, project, output, full)] = (project, output)
            except BrokenProcessPool as error:
                yield _failed(project, output, error)
        for future in as_completed(futures):
            failure = future.exception()
            yield _failed(*futures[future], failure) if failure else future.result()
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
