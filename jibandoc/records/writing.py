"""Atomic writing: a file is either as it was or wholly new."""

import contextlib
import csv
import io
import os
import re
import secrets
import time
from collections.abc import Callable, Iterable, Sequence
from pathlib import Path

from ..calc import InputError, Problem, refusal
from ..calc.fields import normal
from .system_errors import explained

TEMPORARY = ".jibandoc-*.tmp"

# On Windows a virus scanner or an indexer holds a new file for a moment, and it cannot be renamed meanwhile.
_WAITS = (0.05, 0.1, 0.2, 0.4, 0.8)  # seconds


class WriteError(InputError):
    """It keeps what could not be written, for another try."""

    def __init__(self, path: Path, content: bytes, error: OSError) -> None:
        cause, remedy = explained(error)
        super().__init__(
            [Problem(f"書き込めません（{cause}）。", f"{remedy}元のファイルはそのままです。", file=str(path))]
        )
        self.path, self.content = path, content


def write_atomically(path: Path, content: bytes, guard: Callable[[Path], None] = lambda _: None) -> None:
    """`guard` is called at the last moment before the file is replaced, and may raise to prevent it."""
    temporary = path.parent / TEMPORARY.replace("*", secrets.token_hex(6))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        _replace(temporary, path, guard)
    except OSError as error:
        raise WriteError(path, content, error) from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def _replace(temporary: Path, path: Path, guard: Callable[[Path], None]) -> None:
    for wait in _WAITS:
        try:
            guard(path)
            temporary.replace(path)
        except PermissionError:
            time.sleep(wait)
        else:
            return
    guard(path)
    temporary.replace(path)


def is_signed(content: bytes) -> bool:
    """A signature's byte range is always written out plainly, so this needs no PDF parser."""
    return re.search(rb"/ByteRange\s*\[\s*\d+\s+\d+", content) is not None


def _refuse_signed(path: Path) -> None:
    if path.is_file() and is_signed(path.read_bytes()):
        raise refusal("署名済みのファイルは上書きしません。", "-o で別の名前を指定してください。", file=str(path))


def spare_signed(path: Path) -> None:
    """Refuse, before any work is done, to replace a signed PDF."""
    with contextlib.suppress(OSError):  # writing will say so
        _refuse_signed(path)


def write_unless_signed(path: Path, content: bytes) -> None:
    """A file that cannot be read may be signed, so it is not replaced either."""
    write_atomically(path, content, _refuse_signed)


def spreadsheet(rows: Iterable[Sequence[object]]) -> bytes:
    """A CSV that Excel opens as UTF-8, in which no text can be taken for a formula."""

    def inert(cell: object) -> object:
        risky = isinstance(cell, str) and (cell[:1] in "\t\r\n" or normal(cell)[:1] in "=+-@") and cell.strip()
        return f"'{cell}" if risky else cell

    text = io.StringIO()
    csv.writer(text).writerows([inert(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")
