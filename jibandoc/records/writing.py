"""Atomic writing: a file is either as it was or wholly new."""

import contextlib
import csv
import io
import os
import re
import secrets
from collections.abc import Iterable, Sequence
from pathlib import Path

from ..calc import InputError, Problem, refusal
from ..calc.fields import normal

TEMPORARY = ".jibandoc-*.tmp"


class WriteError(InputError):
    """It keeps what could not be written, for another try."""

    def __init__(self, path: Path, content: bytes, reason: str | None) -> None:
        remedy = "ビューアで開いていれば閉じ、フォルダの権限と空き容量を確かめてください。元のファイルはそのままです。"
        super().__init__([Problem(f"書き込めません（{reason}）。", remedy, file=str(path))])
        self.path, self.content = path, content


def write_atomically(path: Path, content: bytes) -> None:
    temporary = path.parent / TEMPORARY.replace("*", secrets.token_hex(6))
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        temporary.replace(path)
    except OSError as error:
        raise WriteError(path, content, error.strerror) from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()


def is_signed(content: bytes) -> bool:
    """A signature's byte range is always written out plainly, so this needs no PDF parser."""
    return re.search(rb"/ByteRange\s*\[\s*\d+\s+\d+", content) is not None


def spare_signed(path: Path) -> None:
    """Refuse to replace a signed PDF."""
    try:
        signed = path.is_file() and is_signed(path.read_bytes())
    except OSError:
        return  # what cannot be read cannot be replaced either, and writing will say so
    if signed:
        raise refusal("署名済みのファイルは上書きしません。", "-o で別の名前を指定してください。", file=str(path))


def spreadsheet(rows: Iterable[Sequence[object]]) -> bytes:
    """A CSV that Excel opens as UTF-8, in which no text can be taken for a formula."""

    def inert(cell: object) -> object:
        risky = isinstance(cell, str) and (cell[:1] in "\t\r\n" or normal(cell)[:1] in "=+-@") and cell.strip()
        return f"'{cell}" if risky else cell

    text = io.StringIO()
    csv.writer(text).writerows([inert(cell) for cell in row] for row in rows)
    return text.getvalue().encode("utf-8-sig", errors="replace")
