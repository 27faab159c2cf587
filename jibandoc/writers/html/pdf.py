"""HTML to PDF/A-3u with WeasyPrint. Only the shipped fonts can be fetched."""

import contextlib
import copy
import io
import logging
import os
import re
from collections.abc import Callable, Iterator, Mapping
from importlib.resources import files
from typing import Any

from ...calc import refusal
from .attaching import attach
from .page import Page
from .pango_fonts import FONT_URLS, font_warnings, shipped_fonts

Attachments = Mapping[str, bytes]

_PDF_A = "pdf/a-3u"
_PANGO = (
    "Pango を入れてください。\n"
    "    Windows: MSYS2 で pacman -S mingw-w64-x86_64-pango を実行し、環境変数 WEASYPRINT_DLL_DIRECTORIES に "
    "C:\\msys64\\mingw64\\bin を設定する\n"
    "    macOS: brew install pango\n"
    "    Linux（Debian、Ubuntu）: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
    "    Linux（Fedora）: sudo dnf install pango\n"
    "    Pango がなくても、check と HTML の出力（-o 計算書.html）は使えます。"
)


def _weasyprint() -> Any:
    try:
        # On failure it prints advice of its own, in English.
        with contextlib.redirect_stdout(io.StringIO()), contextlib.redirect_stderr(io.StringIO()):
            import weasyprint
    except (OSError, ImportError):
        raise refusal("PDF の組版に必要なライブラリ Pango を読み込めません。", _PANGO, "PDF の出力") from None
    return weasyprint


class _PageCounter(logging.Handler):
    def __init__(self, report: Callable[[int], None]) -> None:
        super().__init__()
        self.report = report

    def emit(self, record: logging.LogRecord) -> None:
        if match := re.search(r"Page (\d+)", record.getMessage()):
            self.report(int(match[1]))


@contextlib.contextmanager
def _controlled(on_page: Callable[[int], None]) -> Iterator[None]:
    """Report pages as they are laid out, and keep the clock out of the embedded fonts."""
    logger, handler = logging.getLogger("weasyprint.progress"), _PageCounter(on_page)
    level, propagate, epoch = logger.level, logger.propagate, os.environ.get("SOURCE_DATE_EPOCH")
    logger.addHandler(handler)
    logger.setLevel(logging.INFO)
    logger.propagate = False
    os.environ["SOURCE_DATE_EPOCH"] = "0"
    try:
        yield
    finally:
        logger.removeHandler(handler)
        logger.setLevel(level)
        logger.propagate = propagate
        if epoch is None:
            del os.environ["SOURCE_DATE_EPOCH"]
        else:
            os.environ["SOURCE_DATE_EPOCH"] = epoch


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


def _laid_out(page: Page) -> Any:
    weasyprint = _weasyprint()

    class Fetcher(weasyprint.URLFetcher):  # type: ignore[misc,name-defined]
        def fetch(self, url: str, headers: object = None) -> Any:
            if url in FONT_URLS:
                return weasyprint.urls.URLFetcherResponse(url, FONT_URLS[url].read_bytes())
            return super().fetch(url)

    class Source(weasyprint.HTML):  # type: ignore[misc,name-defined]
        def _ua_stylesheets(self, forms: bool = False) -> list[Any]:
            """The defaults style six kinds of marker for every element, which would take a third of all memory."""
            defaults = (files("weasyprint.css") / "html5_ua.css").read_text("utf-8")
            return [weasyprint.CSS(string=re.sub(r"(?m)^::", "li::", defaults))]

    fetcher = Fetcher(allowed_protocols=("data",))
    return Source(string=page.html, url_fetcher=fetcher).render(shipped_fonts(weasyprint, fetcher), pdf_variant=_PDF_A)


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

    with _controlled(on_page):
        document = _laid_out(page)
        content = bytes(document.write_pdf(pdf_variant=_PDF_A, finisher=finish))
    page.warnings.extend(font_warnings(document))
    return content
