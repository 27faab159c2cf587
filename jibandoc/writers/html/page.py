"""The document as HTML, through the Jinja templates."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from jinja2 import Environment, FileSystemLoader

from ...calc import VERDICTS, Check, Sheet, Table, Value, worst
from ...calc.blocks import Block, Givens, Heading, Picture, Step
from ...calc.resources import resource
from ...calc.units import pretty
from ...document.model import Document, files_chapter, standards_chapter
from ...drawing import Figure
from .. import fonts
from ..svg import svg
from . import typesetting
from .parts import SYNTAX, data_uri, parts

FONT_FACES = "/* font faces */"
_SUMMARY = 1  # its chapter number


@dataclass(frozen=True)
class Placed:
    """A block with its number, its anchor and the symbols that it has to explain."""

    block: Block
    number: str = ""
    anchor: str = ""
    legend: Sequence[str] = field(default_factory=list)

    @property
    def kind(self) -> str:
        return type(self.block).__name__.lower()


@dataclass(frozen=True)
class Numbered:
    number: int
    title: str
    blocks: list[Placed]


@dataclass(frozen=True)
class Page:
    """The HTML, still without its fonts, and what the user should know about it."""

    html: str
    warnings: list[str]

    def self_contained(self) -> bytes:
        faces = fonts.font_faces(lambda face: fonts.subset_uri(face, "".join(set(self.html)) + "0123456789"))
        return self.html.replace(FONT_FACES, faces, 1).encode()


def _placed(number: int, sheet: Sheet) -> Iterator[Placed]:
    glossary = typesetting.Glossary()
    section = subsection = tables = figures = 0
    for index, block in enumerate(sheet.blocks):
        anchor = f"b{number}-{index}"
        if isinstance(block, Heading):
            section, subsection = (section + 1, 0) if block.level == 1 else (section, subsection + 1)
            yield Placed(block, f"{number}.{section}" + (f".{subsection}" if subsection else ""), anchor)
        elif isinstance(block, Table):
            tables += 1
            symbols = glossary.explain(block.symbols, always=True)
            yield Placed(block, f"{number}-{tables}", legend=list(typesetting.legend(symbols)))
        elif isinstance(block, Figure | Picture):
            figures += 1
            yield Placed(block, f"{number}-{figures}")
        elif isinstance(block, Step):
            yield Placed(block, legend=list(glossary.for_step(block)))
        elif isinstance(block, Check) and block.condition is not None:
            yield Placed(block, anchor=anchor, legend=glossary.for_check(block.condition))
        else:
            for row in block.rows if isinstance(block, Givens) else ():
                if isinstance(row.content, Value):
                    glossary.define(row.content.symbol)
            yield Placed(block, anchor=anchor)


def _contents(document: Document, chapters: list[Numbered]) -> Iterator[dict[str, Any]]:
    entries = [(1, "changes", "変更箇所一覧")] if document.changes else []
    entries.append((1, f"c{_SUMMARY}", f"{_SUMMARY}　検討結果一覧"))
    for chapter in chapters:
        entries.append((1, f"c{chapter.number}", f"{chapter.number}　{chapter.title}"))
        entries += (
            (2, placed.anchor, f"{placed.number}　{placed.block.text}")
            for placed in chapter.blocks
            if isinstance(placed.block, Heading) and placed.block.level == 1
        )
    return ({"level": level, "anchor": anchor, "title": title} for level, anchor, title in entries)


def render(document: Document) -> Page:
    sheets = [standards_chapter(document), *(chapter.sheet for chapter in document.chapters), files_chapter(document)]
    chapters = [Numbered(n, sheet.title, list(_placed(n, sheet))) for n, sheet in enumerate(sheets, _SUMMARY + 1)]
    anchors: dict[object, str] = {}
    for chapter, numbered in zip(document.chapters, chapters[1:], strict=False):
        for sheet in (chapter.sheet, *(sheet for _, sheet in chapter.items)):
            anchors |= dict.fromkeys((sheet, *sheet.checks), f"c{numbered.number}")
        anchors |= {placed.block: placed.anchor for placed in numbered.blocks if isinstance(placed.block, Check)}
    summary = [item for chapter in document.chapters for item in chapter.items]
    marked = document.changes.marked if document.changes else frozenset()
    environment = Environment(loader=FileSystemLoader(resource("templates")), **SYNTAX)
    environment.filters.update(
        inline=typesetting.inline,
        equation=typesetting.equation,
        condition=typesetting.condition,
        ratio=typesetting.ratio,
        grid=typesetting.grid,
        sides=typesetting.summary_cells,
        svg=svg,
        unit=pretty,
        verdict=VERDICTS.__getitem__,
        uri=data_uri,
    )
    environment.tests["changed"] = lambda block: id(block) in marked
    html = environment.get_template("document.html").render(
        cover=document.cover,
        look=document.look,
        parts=parts(document, list(_contents(document, chapters))),
        cautions=document.cautions(),
        chapters=chapters,
        summary=summary,
        anchors=anchors,
        changes=document.changes,
        verdict=worst(sheet.verdict for _, sheet in summary),
        font_faces=FONT_FACES,
    )
    missing = fonts.lacking(html)
    warnings = []
    if missing:
        listed = "、".join(f"{c if c.isprintable() else ''}(U+{ord(c):04X})" for c in missing)
        warnings.append(
            f"同梱の書体にない文字を {fonts.MISSING} で印字しました: {listed}。別の文字に置き換えてください。"
        )
    return Page(html.translate(dict.fromkeys(map(ord, missing), fonts.MISSING)) if missing else html, warnings)
