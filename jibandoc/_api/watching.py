"""Rebuilding whenever an input is saved.

The inputs are polled: that also works on network drives, and for files that do not exist yet.
"""

import time
from collections.abc import Callable, Iterator
from pathlib import Path

from ..calc import InputError
from ..readers.files import Files, Stamp, stamp
from ..readers.project import files_of
from ..records.writing import WriteError, write_atomically
from .building import build_loaded
from .loading import load
from .results import Result

_PAUSE = 0.3  # seconds


def watch(
    project: Path, output: Path, full: bool, since: Path | None, pause: Callable[[float], None] = time.sleep
) -> Iterator[Result | InputError]:
    """Yields the outcome of each attempt. The last good document stays until a better one can be written."""
    while True:
        files, unwritten = Files(project.parent), None
        stamps: dict[Path, Stamp] = {project: stamp(project)}
        try:
            files = files_of(project)
            yield build_loaded(load(project, files=files), output, full, since)
        except WriteError as error:  # a viewer holds the PDF
            unwritten = error
            yield error
        except InputError as error:
            yield error
        stamps |= files.stamps
        while all(stamp(path) == seen for path, seen in stamps.items()):
            pause(_PAUSE)
            if unwritten and _writable(unwritten):
                break
        pause(_PAUSE)  # let the editor finish


def _writable(error: WriteError) -> bool:
    try:
        write_atomically(error.path, error.content)
    except WriteError:
        return False
    return True
