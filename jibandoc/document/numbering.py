"""Numbers, anchors and contents: all that a writer needs beside the sheets themselves."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from ..calc import Check, Sheet, Symbol, Table, Value
from ..calc.blocks import Block, Exemption, Givens, Heading, Paragraph, Step
from .general import files_chapter, standards_chapter
from .glossary import Glossary
from .model import Document
from .scope import scope_chapter
from .summary import Summary, summary_of

CHANGES_ANCHOR, CHANGES_TITLE = "changes", "変更箇所一覧"


@dataclass(frozen=True)
class Placed:
    """A block with its number, its anchor, the symbols that it has to explain, and its change mark."""

    block: Block
    anchor: str
    number: str = ""
    legend: Sequence[Symbol] = ()
    changed: bool = False

    @property
    def kind(self) -> str:
        return "table" if isinstance(self.block, Table) else type(self.block).__name__.lower()


@dataclass(frozen=True)
class Numbered:
    number: int
    title: str
    blocks: Sequence[Placed] = ()

    @property
    def anchor(self) -> str:
        return f"c{self.number}"


@dataclass(frozen=True)
class Entry:
    """A line of the contents."""

    level: int
    anchor: str
    title: str


@dataclass(frozen=True)
class Layout:
    """`opening` is the summary's heading, before the `chapters`. `anchors` says where a check or a sheet is found."""

    opening: Numbered
    summary: Summary
    chapters: Sequence[Numbered]
    contents: Sequence[Entry]
    anchors: Mapping[Check | Sheet, str]


def lay_out(document: Document) -> Layout:
    opening = Numbered(1, "検討結果一覧")
    marked = document.changes.marked if document.changes else frozenset()
    chapters: list[Numbered] = []

    def add(sheet: Sheet) -> Numbered:
        number = opening.number + 1 + len(chapters)
        chapters.append(Numbered(number, sheet.title, list(_placed(number, sheet, marked))))
        return chapters[-1]

    if document.items:
        add(scope_chapter(document))
    add(standards_chapter(document))
    anchors: dict[Check | Sheet, str] = {}
    for chapter in document.chapters:
        numbered = add(chapter.sheet)
        for sheet in (chapter.sheet, *(sheet for _, sheet in chapter.items)):
            anchors[sheet] = numbered.anchor
            anchors |= dict.fromkeys(sheet.checks, numbered.anchor)
        anchors |= {placed.block: placed.anchor for placed in numbered.blocks if isinstance(placed.block, Check)}
    add(files_chapter(document))

    contents = [Entry(1, CHANGES_ANCHOR, CHANGES_TITLE)] if document.changes else []
    contents += _contents([opening, *chapters])
    return Layout(opening, summary_of(document), chapters, contents, anchors)


def _placed(chapter: int, sheet: Sheet, marked: frozenset[int]) -> Iterator[Placed]:
    glossary = Glossary()
    section = subsection = tables = figures = 0
    for index, block in enumerate(sheet.blocks):
        number = ""
        legend: Sequence[Symbol] = ()
        match block:
            case Heading(level=1):
                section, subsection = section + 1, 0
                number = f"{chapter}.{section}"
            case Heading():
                subsection += 1
                number = f"{chapter}.{section}.{subsection}"
            case Table():
                tables += 1
                number, legend = f"{chapter}-{tables}", glossary.explain(block.symbols, always=True)
            case Step():
                legend = glossary.for_step(block)
            case Check():
                legend = () if block.condition is None else glossary.for_check(block.condition)
            case Givens():
                for row in block.rows:
                    if isinstance(row.content, Value):
                        glossary.define(row.content.symbol)
            case Paragraph() | Exemption():
                pass
            case _:  # a figure or a user's picture
                figures += 1
                number = f"{chapter}-{figures}"
        yield Placed(block, f"b{chapter}-{index}", number, legend, id(block) in marked)


def _contents(chapters: Sequence[Numbered]) -> Iterator[Entry]:
    for chapter in chapters:
        yield Entry(1, chapter.anchor, f"{chapter.number}　{chapter.title}")
        for placed in chapter.blocks:
            if isinstance(placed.block, Heading) and placed.block.level == 1:
                yield Entry(2, placed.anchor, f"{placed.number}　{placed.block.text}")
