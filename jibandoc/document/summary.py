"""The 検討結果一覧."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..calc import Sheet, Verdict, worst
from .model import Document

_SENTENCES: dict[Verdict, str] = {
    "ok": "すべての検討が基準を満たす。",
    "ng": "基準を満たさない検討がある。",
    "out_of_scope": "計算方法の適用範囲を外れる検討がある。",
    "unchecked": "基準を満たさない検討はないが、未検討の項目がある。",
}


@dataclass(frozen=True)
class Summary:
    """`items` has each item's id and its sheet, in the order of the chapters."""

    verdict: Verdict
    sentence: str
    items: Sequence[tuple[str, Sheet]]


def summary_of(document: Document) -> Summary:
    items = [item for chapter in document.chapters for item in chapter.items]
    verdict = worst(sheet.verdict for _, sheet in items)
    return Summary(verdict, _SENTENCES[verdict] if items else "検討項目がない。", items)
