"""From a project file to its calculation."""

import datetime
import gc
import json
import numbers
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from os import PathLike
from pathlib import Path
from typing import Any

from ..calc import refusal
from ..project.calculation import Calculation, calculate
from ..project.model import Project
from ..readers.files import Files, read_bytes
from ..readers.project import files_of, read_project
from .results import Result, result_of

StrPath = str | PathLike[str]
Progress = Callable[[str], None]

# What stands for the file's name in the problems of a project that has none.
UNSAVED = "プロジェクト"


def silent(message: str) -> None:
    """The progress callback that shows nothing."""


def read(path: Path, files: Files | None = None) -> Project:
    return read_project(read_bytes(path, str(path)), str(path), files or files_of(path))


@contextmanager
def collecting_rarely() -> Iterator[None]:
    """Sheets and page boxes are millions of objects that live to the end, which the collector would keep rescanning."""
    thresholds = gc.get_threshold()
    gc.set_threshold(200_000, 100, 100)
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)


@collecting_rarely()
def load(path: Path, progress: Progress = silent, files: Files | None = None) -> Calculation:
    progress("入力を読んでいます")
    return calculate(read(path, files), lambda done, count: progress(f"計算しています（{done}/{count} 件）"))


def check(project: StrPath | Mapping[str, Any], *, folder: StrPath | None = None) -> Result:
    """Calculate a project: a file, or the data that one would hold. Raises InputError if the input is unusable.

    The files that data names are looked for in `folder`, by default the current one.
    """
    if not isinstance(project, Mapping):
        if folder is not None:
            raise TypeError("folder goes with data; a project file's own folder is where its files are")
        return result_of(load(Path(project)))
    with collecting_rarely():
        return result_of(calculate(read_project(_as_json(project), UNSAVED, Files(Path(folder or "")))))


def _as_json(data: Mapping[str, Any]) -> bytes:
    """Data goes through the same reader as a file does, so that both are held to the same limits."""

    def converted(value: object) -> object:
        if isinstance(value, Mapping):
            return dict(value)
        if isinstance(value, PathLike | datetime.date):
            return str(value)
        if isinstance(value, numbers.Real):  # numpy's, from a table
            return int(value) if isinstance(value, numbers.Integral) else float(value)
        raise TypeError(type(value).__name__)

    try:
        return json.dumps(data, default=converted).encode()
    except (TypeError, ValueError, RecursionError) as error:
        remedy = "辞書、リスト、文字列、数値、True、False、None だけで組み立ててください。"
        raise refusal(f"JSON にできない値があります（{error}）。", remedy, file=UNSAVED) from None
