"""Reading a PDF that anyone may have made. Sizes are bounded, and nothing in it can name another file to read."""

import contextlib
import logging
import re
import warnings
import zlib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from ..calc import InputError, refusal
from ..readers.files import read_bytes
from .record import Record, parse_record

with warnings.catch_warnings():
    warnings.simplefilter("ignore")  # deprecations within the library's own imports
    import pyhanko.sign.validation  # noqa: F401
    from pyhanko.pdf_utils.misc import PdfDecodeLimitError
    from pyhanko.pdf_utils.reader import PdfFileReader

    from .indexed_reader import IndexedReader

MOST_PDF_BYTES = 500 * 2**20
MOST_ATTACHED_BYTES = 200 * 2**20
MOST_ATTACHMENTS = 10_000

for _name in ("pyhanko", "pyhanko_certvalidator"):
    logging.getLogger(_name).addHandler(logging.NullHandler())


@contextlib.contextmanager
def parsing(file: str) -> Iterator[None]:
    """A damaged PDF can make the parser fail in any way."""
    try:
        yield
    except InputError:
        raise
    except PdfDecodeLimitError:
        raise _too_large(file) from None
    except Exception:
        raise refusal(
            "PDF として読めません。壊れているか、暗号化されています。", "原本を入手してください。", file=file
        ) from None


def read_pdf(path: Path) -> bytes:
    return read_bytes(path, str(path), MOST_PDF_BYTES)


def _too_large(file: str) -> InputError:
    cause = f"埋め込まれたデータが上限（展開後 {MOST_ATTACHED_BYTES // 2**20} MB、{MOST_ATTACHMENTS} 個）を超えます。"
    return refusal(cause, "jibandoc で作った PDF か確かめてください。", file=file)


def _refuse_bombs(content: bytes, file: str) -> None:
    """Measures every deflated stream, a piece at a time, so that a bomb is refused whichever part is read later.

    A stream with several filters, such as a deflated JPEG, is measured after the first. The parser bounds the
    others if it has to unpack them.
    """
    left = 5 * MOST_ATTACHED_BYTES
    for start in re.finditer(rb"(?<!end)stream\r?\n", content):
        inflater, position, size = zlib.decompressobj(), start.end(), 0
        with contextlib.suppress(zlib.error):
            while not inflater.eof and position < len(content):
                size += len(inflater.decompress(content[position : position + 16_384]))
                position += 16_384
                if size > min(left, MOST_ATTACHED_BYTES):
                    raise _too_large(file)
        left -= size


def open_pdf(content: bytes, file: str) -> PdfFileReader:
    _refuse_bombs(content, file)
    with parsing(file):
        return IndexedReader(content)


def _file_specifications(node: Any, depth: int = 0) -> Iterator[Any]:
    if "/Names" in node:
        yield from (entry.get_object() for entry in list(node["/Names"])[1::2])
    for kid in node["/Kids"] if "/Kids" in node and depth < 2 else ():
        yield from _file_specifications(kid.get_object(), depth + 1)


def record_of(reader: PdfFileReader, file: str) -> Record:
    attached: dict[str, bytes] = {}
    left = MOST_ATTACHED_BYTES
    with parsing(file):
        names = reader.root["/Names"] if "/Names" in reader.root else {}  # noqa: SIM401  (get does not follow references)
        found = _file_specifications(names["/EmbeddedFiles"]) if "/EmbeddedFiles" in names else iter(())
        for count, specification in enumerate(found, 1):
            name = str(specification["/UF" if "/UF" in specification else "/F"])
            if name in attached:
                raise refusal(f"添付ファイル「{name[:60]}」が 2 つあります。", "原本を入手してください。", file=file)
            attached[name] = bytes(specification["/EF"]["/F"].data)
            left -= len(attached[name])
            if left < 0 or count > MOST_ATTACHMENTS:
                raise _too_large(file)
    return parse_record(attached, file)


def read_record(path: Path) -> Record:
    return record_of(open_pdf(read_pdf(path), str(path)), str(path))
