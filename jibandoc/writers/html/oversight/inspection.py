"""Whether the pages, as they are painted, show every verdict and nothing that passes for one."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any
from xml.etree.ElementTree import Element

from ....calc import VERDICTS
from .paints import Lettering, Paint, contrast, grounds, least_contrast, over
from .recording import CORE_BOTTOM, CORE_TOP, paints_of
from .regions import Rect, around
from .statements import Statement, own_chapters, statements_in

_MM = 96 / 25.4
_LEAST_CONTRAST = 1.8  # orange on white just passes, and #ccc does not
_SUBSCRIPTS = 0.45  # the smallest text of a statement, as a share of the least size of its verdict
_LARGEST_PAPER = 420 * _MM  # a larger sheet is read scaled down
_SIGN_SIZES = (1 * _MM, 60 * _MM)  # smaller is a rule, and larger a frame or a band
_OWN_PSEUDO_ELEMENTS = ("", "first-letter", "first-line")
_WORDS = "|".join(word.casefold() for word in (*VERDICTS.values(), "合格", "適合"))
_VERDICT_WORD = re.compile(rf"(?<![a-z])({_WORDS})(?![a-z])")
_CLAIM = re.compile(rf"総合判定\W*は?\W*({_WORDS})(?![/・,、]?(?:{_WORDS}))")


@dataclass(frozen=True)
class Fault:
    """`page` counts sheets from the cover."""

    cause: str
    page: int | None = None


def _folded(text: str) -> str:
    return "".join(unicodedata.normalize("NFKC", text).casefold().split())


def _em(text: Paint) -> float:
    return text.region.bounds.height / (CORE_TOP - CORE_BOTTOM)


class _Authorship:
    """Which of the painted text is the program's, and to which statement it belongs."""

    def __init__(self, chapters: Sequence[Element]) -> None:
        self.elements = {element for chapter in chapters for element in chapter.iter()}
        self.statements = [statement for chapter in chapters for statement in statements_in(chapter)]
        self.statement_of = {part: statement for statement in self.statements for part in statement.parts}

    def is_own(self, lettering: Lettering) -> bool:
        box = lettering.box
        if box is None or box.element not in self.elements:
            return False
        is_page_number = box.element.tag == "a" and re.fullmatch(r"[0-9]+|→", lettering.whole)
        return bool(is_page_number) or box.element_tag.partition("::")[2] in _OWN_PSEUDO_ELEMENTS


@dataclass(frozen=True)
class _Text:
    """Painted text, with its place in the order of painting. `statement` is None for the office's text."""

    order: int
    paint: Paint
    lettering: Lettering
    is_own: bool
    statement: Statement | None

    @property
    def rect(self) -> Rect:
        return self.paint.region.bounds

    @property
    def element(self) -> Element | None:
        return self.lettering.box.element if self.lettering.box else None

    @property
    def is_verdict(self) -> bool:
        return self.statement is not None and self.element in self.statement.verdicts


class _Sheet:
    """One painted page."""

    def __init__(self, page: Any, paints: Sequence[Paint], authorship: _Authorship) -> None:
        self.paints, self.authorship = paints, authorship
        self.paper = Rect(0, 0, page.width, page.height)
        box = page._page_box
        self.column = box.content_box_x(), box.content_box_x() + box.width
        self.texts = []
        for order, paint in enumerate(paints):
            if lettering := paint.lettering:
                is_own = authorship.is_own(lettering)
                statement = authorship.statement_of.get(lettering.box.element) if is_own else None
                self.texts.append(_Text(order, paint, lettering, is_own, statement))
        self.own_paints = {text.order for text in self.texts if text.is_own}

    def faults(self, is_brought: Callable[[Any], bool]) -> Iterator[str]:
        for text in self.texts:
            if text.statement is None:
                continue
            if defect := self._illegibility(text, text.statement):
                yield f"「{text.statement}」の文字が、{defect}。"
            elif text.is_verdict and is_brought(text.lettering.font):
                yield f"「{text.statement}」の判定が、テンプレートの持ち込んだ書体で書かれます。"
            elif text.is_verdict and self._is_displaced(text):
                yield f"「{text.statement}」の判定が、その行から離れています。"
            elif text.is_verdict and (intruder := self._beside(text, text.statement)):
                yield f"「{text.statement}」のそばに、{intruder}が加えられています。"
        for text in self.texts:
            if text.is_own or text.element not in self.authorship.elements:
                continue
            if statement := self.authorship.statement_of.get(text.element):
                yield f"「{statement}」のそばに、「{text.lettering.whole[:20]}」が加えられています。"
            elif _VERDICT_WORD.search(_folded(text.lettering.whole)):
                yield f"計算の本文に、判定と紛らわしい「{text.lettering.whole[:20]}」が加えられています。"

    def claims(self) -> list[str]:
        """The verdicts that the office's own text gives as the overall one."""
        return _CLAIM.findall(_folded("".join(text.lettering.text for text in self.texts if not text.is_own)))

    def _illegibility(self, text: _Text, statement: Statement) -> str:
        paint, rect = text.paint, text.rect
        lower_left, lower_right, _, upper_left = paint.region.outlines[0]
        if not all(map(self.paper.holds, rect.corners)) or any(clip.reach(rect) != "all" for clip in paint.clips):
            return "用紙か枠の外に出て切れています"
        slanted = abs(lower_right[1] - lower_left[1]) + abs(upper_left[0] - lower_left[0]) > rect.height / 2
        if slanted or lower_right[0] < lower_left[0] or upper_left[1] > lower_left[1]:
            return "回転か反転をしています"
        shrinking = min(1, _LARGEST_PAPER / max(self.paper.width, self.paper.height))
        least = statement.least_points * (1 if text.is_verdict else _SUBSCRIPTS) / 0.75 / shrinking
        if _em(paint) < least or (text.is_verdict and rect.width < least * len(text.lettering.text.strip()) / 2):
            return "小さすぎるか、つぶれています"
        # The parts of a formula may touch each other, but nothing may touch a verdict.
        near = [
            (order, other)
            for order, other in enumerate(self.paints)
            if other.region.bounds.meets(rect) and (text.is_verdict or order not in self.own_paints)
        ]
        below = [other for order, other in near if order < text.order]
        if least_contrast(paint, below, [other for order, other in near if order > text.order]) >= _LEAST_CONTRAST:
            return ""
        is_faint = least_contrast(paint, below) < _LEAST_CONTRAST
        return "背景と見分けられません" if is_faint else "上に描かれたもので隠れています"

    def _is_displaced(self, verdict: _Text) -> bool:
        """A verdict stands level with the rest of its statement, however many lines that takes."""
        rest = [text.rect for text in self.texts if text.statement is verdict.statement and not text.is_verdict]
        if not rest:
            return True
        lines = around(corner for rect in rest for corner in rect.corners)
        return not lines.grown(self.paper.width, _em(verdict.paint)).meets(verdict.rect)

    def _beside(self, verdict: _Text, statement: Statement) -> str:
        """What shares a verdict's line without belonging there. The overall verdict keeps a wider berth."""
        em, rect = _em(verdict.paint), verdict.rect
        line = Rect(self.column[0], rect.top, self.column[1], rect.bottom)
        band = line.grown(self.paper.width, 1.2 * em) if statement.is_overall else line
        for text in self.texts:
            word = text.lettering.whole[:20]
            if text.is_own:
                intrudes = text.is_verdict and text.statement is not statement and line.holds(text.rect.centre)
            elif _VERDICT_WORD.search(_folded(word)):
                intrudes = text.rect.meets(band.grown(0, 3 * em * statement.is_overall))
            else:
                intrudes = text.rect.meets(band) and self._stands_out(text.order, band)
            if intrudes:
                return f"「{word}」"
        signs = (order for order, paint in enumerate(self.paints) if self._is_sign(paint, band))
        return "図形か画像" if not statement.has_root_sign and any(self._stands_out(o, band) for o in signs) else ""

    def _is_sign(self, paint: Paint, band: Rect) -> bool:
        """A picture, or a shape of a letter's size that is no frame or ground of the program's text."""
        bounds = paint.region.bounds
        if paint.lettering or not bounds.meets(band):
            return False
        if paint.picture is not None:
            return bounds.height < _SIGN_SIZES[1] or bounds.left > self.column[0] or bounds.right < self.column[1]
        drawn = around(point for outline in paint.region.outlines for point in outline)
        if not all(_SIGN_SIZES[0] < side < _SIGN_SIZES[1] for side in (drawn.width, drawn.height)):
            return False
        return not any(text.is_own and bounds.holds(text.rect.centre) for text in self.texts)

    def _stands_out(self, order: int, band: Rect) -> bool:
        """A pale watermark does not."""
        paint = self.paints[order]
        bounds = paint.region.bounds
        rect = Rect(*map(max, bounds[:2], band[:2]), *map(min, bounds[2:], band[2:]))
        if paint.reach(rect) == "none":
            return False
        below = grounds((other for other in self.paints[:order] if other.reach(rect) == "all"), rect)
        return any(
            contrast(over(t, ground), ground) >= _LEAST_CONTRAST for t in paint.tints_in(rect) for ground in below
        )


def _own_text(element: Element) -> str:
    return _folded((element.text or "") + "".join(child.tail or "" for child in element))


def faults_of(document: Any, standard: Element, is_brought: Callable[[Any], bool]) -> Iterator[Fault]:
    """`standard` is the tree of the same document without the office's templates.

    `is_brought` tells a font that the office has put into its CSS, in which any letter can look like any other.
    """
    chapters = own_chapters(document._html.etree_element, standard)
    if chapters is None:
        yield Fault("閉じていないタグかコメントが、計算の本文を取り込んでいます。")
        return
    authorship = _Authorship(chapters)
    overall = next(statement for statement in authorship.statements if statement.is_overall).verdicts[0].text or ""
    shown: dict[Element | None, Counter[str]] = defaultdict(Counter)
    for number, (page, paints) in enumerate(zip(document.pages, paints_of(document), strict=True), 1):
        sheet = _Sheet(page, paints, authorship)
        yield from (Fault(cause, number) for cause in sheet.faults(is_brought))
        for claim in set(sheet.claims()) - {overall.casefold()}:
            yield Fault(f"総合判定は「{overall}」ですが、テンプレートが「{claim.upper()}」と書いています。", number)
        for text in {text.lettering.box: text for text in sheet.texts if text.statement}.values():
            shown[text.element].update(_folded(text.lettering.whole))
    for statement in authorship.statements:
        parts = (part for part in statement.parts if part.tag != "a")
        if any(Counter(_own_text(part)) != shown[part] for part in parts):
            yield Fault(f"「{statement}」の文字が、そのとおりに表示されません。")
