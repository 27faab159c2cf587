"""Laying a page out with WeasyPrint. Only the shipped fonts can be fetched."""

import contextlib
import io
import itertools
import logging
import os
import re
from collections.abc import Callable, Iterator
from importlib.resources import files
from typing import Any

from ...calc import InputError, Problem, refusal
from .page import Page, Unstyled
from .pango_fonts import FONT_URLS, brought_fonts, shipped_fonts

PDF_A = "pdf/a-3u"

_MOST_FAULTS = 5
_PANGO = (
    "Pango を入れてください。\n"
    "    Windows: MSYS2 で pacman -S mingw-w64-x86_64-pango を実行し、環境変数 WEASYPRINT_DLL_DIRECTORIES に "
    "C:\\msys64\\mingw64\\bin を設定する\n"
    "    macOS: brew install pango\n"
    "    Linux（Debian、Ubuntu）: sudo apt install libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0\n"
    "    Linux（Fedora）: sudo dnf install pango\n"
    "    Pango がなくても、check と HTML の出力（-o 計算書.html）は使えます。"
)


def load_weasyprint() -> Any:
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
def controlled(on_page: Callable[[int], None]) -> Iterator[None]:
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


def laid_out(page: Page, medium: str = "print") -> Any:
    """WeasyPrint's document. One whose office hides or feigns a verdict is refused."""
    weasyprint = load_weasyprint()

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
    source = Source(string=page.html, url_fetcher=fetcher, media_type=medium)
    document = source.render(shipped_fonts(weasyprint, fetcher), pdf_variant=PDF_A)
    if page.unstyled:
        _inspect(document, page.unstyled)
    return document


def _inspect(document: Any, unstyled: Unstyled) -> None:
    from .oversight.inspection import faults_of

    standard = load_weasyprint().HTML(string=unstyled.html).etree_element
    remedy = "判定を隠したり、書き足したりする体裁では作成しません。その指定をテンプレートから除いてください。"
    faults = faults_of(document, standard, brought_fonts(document.font_config))
    problems = [
        Problem(fault.cause, remedy, f"計算書の {fault.page} 枚目" if fault.page else "", "、".join(unstyled.files))
        for fault in itertools.islice(faults, _MOST_FAULTS)
    ]
    if problems:
        raise InputError(problems)
