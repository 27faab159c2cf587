"""pyHanko's reader with an index of each object stream.

The library reads a stream's header again for every object, so its time grows with the square of a document's
length. Whatever is irregular is left to the library, and so are its refusals.
"""

import io
from typing import Any

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.misc import PdfError
from pyhanko.pdf_utils.reader import DecodePurpose, PdfFileReader  # type: ignore[attr-defined]


class IndexedReader(PdfFileReader):
    def __init__(self, content: bytes) -> None:
        self._indexes: dict[int, tuple[bytes, dict[tuple[int, int], int]]] = {}
        super().__init__(io.BytesIO(content), strict=True)

    def _index(self, stream_number: int) -> tuple[bytes, dict[tuple[int, int], int]]:
        """The stream's data, and where each object starts, by its position and its number."""
        stream: Any = generic.Reference(stream_number, 0, self).get_object()
        if not isinstance(stream, generic.StreamObject) or stream.get("/Type") != "/ObjStm":
            return b"", {}
        data, first = stream.read_data(DecodePurpose.OBJECT_STREAM), stream["/First"]
        header = data[:first].split()
        if len(header) != 2 * stream["/N"] or not all(word.isdigit() for word in header):
            return b"", {}
        numbers, offsets = [int(word) for word in header[::2]], [int(word) for word in header[1::2]]
        if len(set(numbers)) != len(numbers):
            return b"", {}
        return data, {(position, number): first + offsets[position] for position, number in enumerate(numbers)}

    def _get_object_from_stream(self, idnum: int, stmnum: int, idx: int) -> Any:
        if stmnum not in self._indexes:
            self._indexes[stmnum] = self._index(stmnum)
        data, starts = self._indexes[stmnum]
        if (idx, idnum) in starts:
            source = io.BytesIO(data)
            source.seek(starts[idx, idnum])
            try:
                found = generic.read_object(source, generic.Reference(idnum, 0, self))
            except PdfError:
                found = None
            if found is not None and not isinstance(found, generic.StreamObject | generic.IndirectObject):
                return found
        return super()._get_object_from_stream(idnum, stmnum, idx)  # type: ignore[no-untyped-call]
