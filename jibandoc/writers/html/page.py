"""The document as HTML, through the Jinja templates."""

from collections.abc import Sequence
from dataclasses import asdict, dataclass, replace

from jinja2 import Environment, FileSystemLoader

from ...calc import VERDICTS
from ...calc.resources import resource
from ...calc.scope import STATES
from ...calc.units import pretty
from ...document.model import Document
from ...document.numbering import lay_out
from .. import fonts
from ..svg import svg
from . import typesetting
from .oversight.need import needs_inspection
from .parts import SYNTAX, Sift, data_uri, parts
from .tables import grid

FONT_FACES = "/* font faces */"


@dataclass(frozen=True)
class Unstyled:
    """The HTML as it would be without these files of an office."""

    html: str
    files: Sequence[str]


@dataclass(frozen=True)
class Page:
    """The HTML, still without its fonts, and what the user should know about it.

    It has `unstyled` if an office's templates could affect a verdict.
    """

    html: str
    warnings: list[str]
    unstyled: Unstyled | None = None

    def self_contained(self) -> bytes:
        faces = fonts.font_faces(lambda face: fonts.subset_uri(face, "".join(set(self.html)) + "0123456789"))
        return self.html.replace(FONT_FACES, faces, 1).encode()


def without_templates(document: Document) -> Document:
    return replace(document, look=replace(document.look, overrides={}))


def render(document: Document, sift: Sift | None = None) -> Page:
    page, overrides = _rendered(document, sift), document.look.overrides
    if not needs_inspection(overrides):
        return page
    standard = _rendered(without_templates(document), None)
    return replace(page, unstyled=Unstyled(standard.html, [file for file, _ in overrides.values()]))


def _rendered(document: Document, sift: Sift | None) -> Page:
    layout = lay_out(document)
    environment = Environment(loader=FileSystemLoader(resource("templates")), **SYNTAX)
    environment.filters.update(
        inline=typesetting.inline,
        equation=typesetting.equation,
        condition=typesetting.condition,
        ratio=typesetting.ratio,
        grid=grid,
        sides=typesetting.summary_cells,
        legend=typesetting.legend,
        svg=svg,
        unit=pretty,
        verdict=VERDICTS.__getitem__,
        state=STATES.__getitem__,
        uri=data_uri,
    )
    html = environment.get_template("document.html").render(
        cover=document.cover,
        look=document.look,
        parts=parts(document, [asdict(entry) for entry in layout.contents], sift),
        cautions=document.cautions(),
        layout=layout,
        changes=document.changes,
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
