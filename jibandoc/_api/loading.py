"""From a project file to its calculation."""

import gc
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from os import PathLike
from pathlib import Path

from ..project.calculation import Calculation, calculate
from ..project.model import Project
from ..readers.files import Files, read_bytes
from ..readers.project import files_of, read_project
from .results import Result, result_of

StrPath = str | PathLike[str]
Progress = Callable[[str], None]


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


def check(project: StrPath) -> Result:
    """Calculate a project file. Raises InputError if the input is unusable."""
    return result_of(load(Path(project)))
