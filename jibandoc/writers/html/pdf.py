"""HTML to PDF/A-3u."""

import copy
import io
from collections.abc import Callable, Mapping
from typing import Any

from .attaching import attach
from .layout import PDF_A, controlled, laid_out
from .page import Page
from .pango_fonts import font_warnings

Attachments = Mapping[str, bytes]


def _draft(pdf: Any) -> bytes:
    """The PDF as it stands. Writing adds objects and moves a position, so a copy is written."""
    duplicate, output = copy.copy(pdf), io.BytesIO()
    duplicate.objects, duplicate.info = list(pdf.objects), None
    duplicate.write(output)
    return output.getvalue()


def _conform(pdf: Any) -> None:
    """PDF/A does not let a picture ask to be interpolated, and wants the document information to agree with the XMP.

    Signing would extend the producer's name in the one and replace it in the other, so only the XMP has it.
    """
    del pdf.info["Producer"]
    for each in pdf.objects:
        getattr(each, "extra", {}).pop("Interpolate", None)


def write_pdf(
    page: Page,
    attachments: Attachments | Callable[[bytes], Attachments],
    on_page: Callable[[int], None] = lambda _: None,
) -> bytes:
    """Attachments that depend on the pages are given as a function of the PDF without them.

    What the user should know about the embedded fonts is added to the page's warnings.
    """

    def finish(_: Any, pdf: Any) -> None:
        _conform(pdf)
        attach(pdf, attachments(_draft(pdf)) if callable(attachments) else attachments)

    with controlled(on_page):
        document = laid_out(page)
        content = bytes(document.write_pdf(pdf_variant=PDF_A, finisher=finish))
    page.warnings.extend(font_warnings(document))
    return content
