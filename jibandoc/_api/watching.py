"""Rebuilding whenever an input is saved.

The inputs are polled: that also works on network drives, and for files that do not exist yet.
"""

import time
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path

from ..calc import InputError, refusal
from ..readers.files import Files, Stamp, stamp
from ..readers.project import files_of
from ..records.writing import WriteError, write_unless_signed
from .building import build_loaded
from .earlier import is_same_file, keep_earlier, kept_note
from .failures import failure_of
from .loading import load
from .results import Result

_PAUSE = 0.3  # seconds


def watch(
    project: Path, output: Path, full: bool, since: Path | None, pause: Callable[[float], None] = time.sleep
) -> Iterator[Result | InputError]:
    """Yields the outcome of each attempt. The last good document stays until a better one can be written."""
    notes: tuple[str, ...] = ()
    while True:
        files, unwritten = Files(project.parent), None
        stamps: dict[Path, Stamp] = {project: stamp(project)}
        outcome: Result | InputError
        try:
            files = files_of(project)
            calculation = load(project, files=files)
            if since and is_same_file(since, output):  # every rebuild is compared with the PDF that was there at first
                since = keep_earlier(output)
                notes = (kept_note(since),)
            result = build_loaded(calculation, output, full, since)
            outcome, notes = replace(result, warnings=(*result.warnings, *notes)), ()
        except WriteError as error:  # a viewer holds the PDF
            outcome = unwritten = error
        except InputError as error:
            outcome = error
        except Exception as error:
            failure = failure_of(error, str(project))
            outcome = refusal(failure.cause, failure.remedy, file=failure.file)
        yield outcome
        stamps |= files.stamps
        while all(stamp(path) == seen for path, seen in stamps.items()):
            pause(_PAUSE)
            if unwritten and _wait_is_over(unwritten):
                break
        pause(_PAUSE)  # let the editor finish


def _wait_is_over(error: WriteError) -> bool:
    try:
        write_unless_signed(error.path, error.content)
    except WriteError:
        return False
    except InputError:
        pass  # it was signed meanwhile, which the next attempt reports
    return True
