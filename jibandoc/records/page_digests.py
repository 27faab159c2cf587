"""A digest of what each page draws. Records store these digests, so their definition must never change.

A digest follows the objects' values, not their numbers, their order in the file or their compression. Signing
changes none of those values.
"""

import hashlib
import re
import zlib
from collections.abc import Iterable
from decimal import Decimal
from typing import Any

from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.reader import PdfFileReader

from .indexed_reader import IndexedReader
from .page_tree import PageEntries, annotations, content_streams, entry, is_plain_link, is_signature, pages_of

_DRAWING_ENTRIES = ("/MediaBox", "/CropBox", "/BleedBox", "/TrimBox", "/ArtBox", "/Rotate", "/UserUnit", "/Group")
_USED_UNNAMED = {"/DefaultGray", "/DefaultRGB", "/DefaultCMYK"}
_BACKLINKS = {"/P", "/Parent"}
_NAME = re.compile(rb"/[^\s/<>\[\](){}%]+")


def _hashed(kind: str, parts: Iterable[bytes]) -> bytes:
    digest = hashlib.sha256(kind.encode())
    for part in parts:
        digest.update(len(part).to_bytes(8, "big") + part)
    return digest.digest()


def _unpacked(stream: Any) -> tuple[dict[str, Any], bytes]:
    """A stream's entries and its data. Only plain deflation is undone, so a picture stays as it is stored."""
    entries = {key: stream.raw_get(key) for key in stream if key != "/Length"}
    if entry(stream, "/Filter") not in ("/FlateDecode", ["/FlateDecode"]):
        return entries, stream.encoded_data
    if "/DecodeParms" not in entries:
        del entries["/Filter"]
    return entries, zlib.decompress(stream.encoded_data)


class _Digester:
    def __init__(self) -> None:
        self.known: dict[int, bytes] = {}

    def page(self, page: PageEntries) -> bytes:
        streams = content_streams(page)
        named = {name.decode("latin-1") for stream in streams for name in _NAME.findall(_unpacked(stream)[1])}
        # All pages share one dictionary of resources. Each answers only for those that it names.
        used = {
            f"{kind}{name}": group.raw_get(name)
            for kind in entry(page, "/Resources", {})
            if isinstance(group := entry(page, "/Resources")[kind], generic.DictionaryObject)
            for name in (named | _USED_UNNAMED) & group.keys()
        }
        drawn_over = [
            {key: annotation.raw_get(key) for key in annotation.keys() - _BACKLINKS}
            for annotation in annotations(page)
            if not (is_plain_link(annotation) or is_signature(annotation))
        ]
        return self.value([{key: page[key] for key in _DRAWING_ENTRIES if key in page}, streams, used, drawn_over])

    def value(self, value: Any) -> bytes:
        if isinstance(value, generic.IndirectObject):
            if value.idnum not in self.known:
                self.known[value.idnum] = b"circular"
                self.known[value.idnum] = self.value(value.reference.get_object())
            return self.known[value.idnum]
        if isinstance(value, generic.StreamObject):
            entries, data = _unpacked(value)
            return _hashed("stream", [self.value(entries), data])
        if isinstance(value, dict):
            pairs = sorted(dict.items(value), key=lambda pair: str(pair[0]))
            return _hashed("dictionary", (part for key, item in pairs for part in (key.encode(), self.value(item))))
        if isinstance(value, list):
            return _hashed("array", map(self.value, list.__iter__(value)))
        return _plain_value(value)


def _plain_value(value: Any) -> bytes:
    if isinstance(value, generic.NameObject):
        return _hashed("name", [value.encode()])
    if isinstance(value, generic.TextStringObject | generic.ByteStringObject):
        return _hashed("string", [value.original_bytes])
    if isinstance(value, int | Decimal):
        return _hashed("number", [f"{Decimal(value).normalize():f}".encode()])
    if isinstance(value, generic.BooleanObject):
        return _hashed("true" if value.value else "false", [])
    return _hashed("null", [])


def page_digests(reader: PdfFileReader) -> list[str]:
    digester = _Digester()
    return [digester.page(page).hex() for page in pages_of(reader)]


def digests_of_draft(draft: bytes) -> list[str]:
    """For a PDF that this program has just made. Any other is opened with `pdf_reading.open_pdf`."""
    return page_digests(IndexedReader(draft))
