"""The visible marks of signatures: whether one covers what a page shows, and where a new one covers nothing.

The digests of the pages leave marks out, and a signature allows a later signer to add one anywhere.
"""

from collections.abc import Iterator
from typing import Any

from ..calc import InputError
from .pdf_reading import open_pdf, parsing

# isort: split
from pyhanko.pdf_utils.reader import PdfFileReader

from .ink import Box, box_around, ink_of
from .page_tree import PageEntries, annotations, entry, is_signature, pages_of
from .record import Record

MARK_WIDTH, MARK_HEIGHT = 150, 46  # points

_COLUMNS = (62, 224, 386)
# Release 0.1.0 took the first six of these places in turn, whatever the cover had there.
_ROWS = (110, 58)
_CLEARANCE, _EDGE, _STEP = 2, 14, 4


def _box(corners: Any) -> Box:
    x0, y0, x1, y1 = (float(number.get_object()) for number in corners)
    return box_around([(x0, y0), (x1, y1)])


def _marks(page: PageEntries) -> list[Box]:
    boxes = (_box(annotation["/Rect"]) for annotation in annotations(page) if is_signature(annotation))
    return [box for box in boxes if box.left < box.right and box.bottom < box.top]


def _mark_at(left: float, bottom: float) -> Box:
    return Box(left, bottom, left + MARK_WIDTH, bottom + MARK_HEIGHT)


def _usual_places() -> list[Box]:
    return [_mark_at(left, bottom) for bottom in _ROWS for left in _COLUMNS]


def mark_problems(content: bytes, record: Record) -> list[str]:
    """Japanese sentences, one for each page on which a mark covers text, a picture, a line or another mark."""
    excused_on_cover = _usual_places() if record.manifest.pages is None else []
    try:
        reader = open_pdf(content, "")
        with parsing(""):
            covered = [
                number
                for number, page in enumerate(pages_of(reader), 1)
                if _is_covered(page, excused_on_cover if number == 1 else [])
            ]
    except InputError:
        return ["頁の構造が壊れているため、署名の印の位置を確かめられません。"]
    return [f"{number} 枚目で、署名の印が頁の内容かほかの印に重なっています。" for number in covered]


def _is_covered(page: PageEntries, excused: list[Box]) -> bool:
    marks = _marks(page)
    judged = [(index, mark) for index, mark in enumerate(marks) if mark not in excused]
    ink = ink_of(page) if judged else []
    return any(mark.overlaps(box) for index, mark in judged for box in (*ink, *marks[:index], *marks[index + 1 :]))


def _places(paper: Box) -> Iterator[Box]:
    yield from _usual_places()
    for bottom in range(int(paper.bottom) + _EDGE, int(paper.top) - _EDGE - MARK_HEIGHT, _STEP):
        yield from (_mark_at(left, bottom) for left in _COLUMNS)


def free_place(reader: PdfFileReader) -> tuple[int, int, int, int] | None:
    """The box for one more mark on the cover, or None if the cover is full."""
    cover = pages_of(reader)[0]
    paper, taken = _box(entry(cover, "/MediaBox")), ink_of(cover) + _marks(cover)
    for place in _places(paper):
        left, bottom, right, top = map(int, place)
        clear = Box(left - _CLEARANCE, bottom - _CLEARANCE, right + _CLEARANCE, top + _CLEARANCE)
        if right <= paper.right and top <= paper.top and not any(clear.overlaps(box) for box in taken):
            return left, bottom, right, top
    return None
