"""The 検討結果一覧."""

from collections.abc import Sequence
from dataclasses import dataclass

from ..calc import Sheet, Verdict, worst
from ..calc.scope import STATES
from . import scope
from .model import Document

_SENTENCES: dict[Verdict, str] = {
    "ok": "計算した検討は、いずれも基準を満たす。",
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
    items = document.items
    verdict = worst(sheet.verdict for _, sheet in items)
    if not items:
        return Summary(verdict, "検討項目がない。", items)
    states = {part.state for _, sheet in items for part in sheet.exemptions}
    left = "と".join(STATES[state] for state in ("elsewhere", "outside") if state in states)
    caveat = f"「{scope.TITLE}」に{left}と示す事項は、本書では確かめていない。" if left else ""
    return Summary(verdict, _SENTENCES[verdict] + caveat, items)
