"""The pages of a PDF in their order, with what they inherit, and the kinds of their annotations."""

from collections.abc import Iterator, Mapping
from typing import Any

from pyhanko.pdf_utils.reader import PdfFileReader

PageEntries = Mapping[str, Any]

_INHERITED = ("/Resources", "/MediaBox", "/CropBox", "/Rotate")
_DEEPEST_FIELD = 32


def entry(dictionary: Any, key: str, default: Any = None) -> Any:
    """Unlike `get`, this follows a reference."""
    return dictionary[key].get_object() if key in dictionary else default


def pages_of(reader: PdfFileReader) -> list[PageEntries]:
    seen: set[int] = set()

    def below(node: Any, inherited: PageEntries) -> Iterator[PageEntries]:
        if id(node) in seen:
            raise ValueError("a node is twice in the page tree")
        seen.add(id(node))
        if node["/Type"] == "/Page" and "/Kids" not in node:
            yield {**inherited, **{key: node.raw_get(key) for key in node}}
            return
        passed_on = {**inherited, **{key: node.raw_get(key) for key in _INHERITED if key in node}}
        pages = [page for kid in node["/Kids"] for page in below(kid.get_object(), passed_on)]
        if node["/Count"] != len(pages):
            raise ValueError("a viewer would show another number of pages")
        yield from pages

    return list(below(reader.root["/Pages"], {}))


def content_streams(page: PageEntries) -> list[Any]:
    contents = entry(page, "/Contents", [])
    return [part.get_object() for part in contents] if isinstance(contents, list) else [contents]


def annotations(page: PageEntries) -> list[Any]:
    return [annotation.get_object() for annotation in entry(page, "/Annots", [])]


def is_signature(annotation: Any) -> bool:
    """Whether it is the widget of a signature field, signed or not."""
    if entry(annotation, "/Subtype") != "/Widget":
        return False
    field = annotation
    for _ in range(_DEEPEST_FIELD):
        if "/FT" in field or "/Parent" not in field:
            break
        field = field["/Parent"]
    return bool(entry(field, "/FT") == "/Sig")


def is_plain_link(annotation: Any) -> bool:
    """Whether it is a link that draws nothing. One with an appearance or a border could cover the page."""
    if entry(annotation, "/Subtype") != "/Link" or "/AP" in annotation:
        return False
    widths = [entry(annotation["/BS"], "/W", 1)] if "/BS" in annotation else []
    widths += [annotation["/Border"][2]] if "/Border" in annotation else []
    return bool(widths) and not any(widths)
