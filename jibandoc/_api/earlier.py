"""The earlier PDF that a list of changes refers to: keeping it, and finding it again."""

import itertools
from collections.abc import Iterable
from pathlib import Path

from ..calc import InputError
from ..records.record import sha256
from ..records.writing import spare_signed, write_atomically


def is_same_file(one: Path, other: Path) -> bool:
    try:
        return one.samefile(other)
    except OSError:
        return False


def keep_earlier(document: Path) -> Path:
    """Copy a PDF that is about to be replaced. The name has the start of the digest that the list of changes prints."""
    from ..records.pdf_reading import read_pdf

    spare_signed(document)
    content = read_pdf(document)
    stem = f"{document.stem}_前回_{sha256(content)[:8]}"
    names = itertools.chain([f"{stem}.pdf"], (f"{stem}_{number}.pdf" for number in itertools.count(2)))
    paths = (document.with_name(name) for name in names)
    kept = next(path for path in paths if not path.exists() or _digest(path) == sha256(content))
    if not kept.exists():
        write_atomically(kept, content)
    return kept


def kept_note(kept: Path) -> str:
    return f"前回の計算書を {kept} に残しました。同じ前回と比べ直すときは、--since にこの名前を指定してください。"


def find_earlier(digest: str, folders: Iterable[Path]) -> Path | None:
    """By content, so it may have been renamed."""
    files = (path for folder in dict.fromkeys(folders) for path in sorted(folder.glob("*.[pP][dD][fF]")))
    return next((path for path in files if _digest(path) == digest), None)


def _digest(path: Path) -> str | None:
    from ..records.pdf_reading import read_pdf

    try:
        return sha256(read_pdf(path))
    except InputError:
        return None
