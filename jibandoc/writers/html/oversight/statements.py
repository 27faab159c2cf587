"""The passages of a document that state a verdict, found in a tree to which an office's templates have added."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from xml.etree.ElementTree import Element

from ....calc import VERDICTS

_CLASSES = {"overall", "check", "exemption", "caution", "warning"}
_LEAST_POINTS = 6


@dataclass(frozen=True, eq=False)
class Statement:
    """A paragraph or a row. `verdicts` are its elements that hold a verdict's word, in at least `least_points`."""

    element: Element
    verdicts: Sequence[Element]
    least_points: float

    @property
    def parts(self) -> list[Element]:
        """Its elements, but for the clause in the margin and the list of symbols."""
        extras = [child for child in self.element if child.tag == "aside" or "where" in _classes(child)]
        left_out = {part for extra in extras for part in extra.iter()}
        return [part for part in self.element.iter() if part not in left_out]

    @property
    def is_overall(self) -> bool:
        return "overall" in _classes(self.element) and bool(self.verdicts)

    @property
    def has_root_sign(self) -> bool:
        return any("r" in _classes(element) for element in self.element.iter())

    def __str__(self) -> str:
        parts = self.element if self.element.tag == "tr" else [self.element.find("p"), self.element]
        texts = [" ".join("".join(part.itertext()).split()) for part in parts if part is not None]
        text = " ".join(texts) if self.element.tag == "tr" else texts[0]
        return text if len(text) <= 30 else f"{text[:30]}…"


def _classes(element: Element) -> set[str]:
    return set(element.get("class", "").split())


def _outline(chapter: Element) -> list[tuple[object, ...]]:
    return [(each.tag, each.get("class"), each.text, [child.tail for child in each]) for each in chapter.iter()]


def _chapters(root: Element) -> list[Element]:
    return [section for section in root.iter("section") if "chapter" in _classes(section)]


def own_chapters(root: Element, standard: Element) -> list[Element] | None:
    """Those of `root` that are in the document without templates, or None if a template has swallowed one."""
    candidates, found = iter(_chapters(root)), []
    for wanted in map(_outline, _chapters(standard)):
        if (chapter := next((each for each in candidates if _outline(each) == wanted), None)) is None:
            return None
        found.append(chapter)
    return found


def statements_in(parent: Element, least_points: float = _LEAST_POINTS) -> Iterator[Statement]:
    for element in parent:
        if element.tag == "tr" or _classes(element) & _CLASSES:
            cells = [cell for cell in element.iter("td") if (cell.text or "").strip() in VERDICTS.values()]
            verdicts = [*element.iter("strong"), *(cell for cell in cells if not len(cell))]
            if verdicts or element.tag != "tr":
                yield Statement(element, verdicts, least_points)
        else:
            # A wide table is set smaller by the program itself.
            own_size = re.search(r"font-size:([\d.]+)pt", element.get("style", ""))
            yield from statements_in(element, min(least_points, 0.9 * float(own_size[1])) if own_size else least_points)
