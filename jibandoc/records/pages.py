"""Comparing a PDF's pages with the digests in its record."""

from collections.abc import Sequence
from difflib import SequenceMatcher
from typing import Any

from ..calc import InputError
from .pdf_reading import open_pdf, parsing

# isort: split
from .page_digests import page_digests
from .page_tree import entry, pages_of
from .record import Record

_MOST_LISTED = 10


def has_digests(record: Record) -> bool:
    """Release 0.1.0 recorded none."""
    return record.manifest.pages is not None


def page_problems(content: bytes, record: Record) -> list[str]:
    """Japanese sentences. There are none if the pages are as recorded, or if the record has no digests."""
    if record.manifest.pages is None:
        return []
    try:
        reader = open_pdf(content, "")
        with parsing(""):
            found = page_digests(reader)
            active = _can_show_something_else(reader.root) or any("/AA" in page for page in pages_of(reader))
    except InputError:
        return ["頁の構造が壊れているため、記録と照合できません。"]
    problems = _differences(record.manifest.pages, found)
    if active:
        problems.append("頁の表示を変えられる仕組み（スクリプト、XFA、レイヤー、ポートフォリオ）が加えられています。")
    return problems


def _can_show_something_else(catalog: Any) -> bool:
    return (
        any(key in catalog for key in ("/AA", "/OCProperties", "/Collection"))
        or "/JavaScript" in entry(catalog, "/Names", {})
        or "/XFA" in entry(catalog, "/AcroForm", {})
        or isinstance(entry(catalog, "/OpenAction"), dict)
    )


def _differences(recorded: Sequence[str], found: Sequence[str]) -> list[str]:
    if sorted(recorded) == sorted(found):
        moved = [index for index, digest in enumerate(found) if digest != recorded[index]]
        return [f"頁の順序が記録と違います（{_listed(moved)}）。"] if moved else []
    changed: list[int] = []
    added: list[int] = []
    lost: list[int] = []
    for kind, start, end, found_start, found_end in SequenceMatcher(None, recorded, found, False).get_opcodes():
        if kind != "equal":
            paired = min(end - start, found_end - found_start)
            changed += range(found_start, found_start + paired)
            added += range(found_start + paired, found_end)
            lost += range(start + paired, end)
    sentences = (
        (changed, "{}の内容が記録と違います。書き換えられたか、注釈が加えられています。"),
        (added, "{}は、記録にない頁です。"),
        (lost, "記録にある {}がありません。"),
    )
    return [sentence.format(_listed(indices)) for indices, sentence in sentences if indices]


def _listed(indices: Sequence[int]) -> str:
    """Sheets are counted from the cover, whatever numbers they print."""
    more = f"ほか {len(indices) - _MOST_LISTED} 枚" if len(indices) > _MOST_LISTED else ""
    return f"{'、'.join(str(index + 1) for index in indices[:_MOST_LISTED])} 枚目{more}"
