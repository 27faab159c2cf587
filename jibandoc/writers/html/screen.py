"""The page for HTML output, which is held to the same verdicts as a PDF."""

from ...calc import InputError
from ...document.model import Document
from .layout import controlled, laid_out, load_weasyprint
from .page import Page, render, without_templates

_MOST_NAMED = 8


def fit_for_browser(page: Page, document: Document) -> Page:
    """What cannot be inspected of an office's templates is left out, with a warning."""
    if page.unstyled is None:
        return page
    files = "、".join(page.unstyled.files)
    try:
        load_weasyprint()
    except InputError:
        page = render(without_templates(document))
        page.warnings.append(f"Pango がなく、判定が隠れないことを確かめられないため、{files} を使っていません。")
        return page
    from .oversight.browser import Sieve

    sieve = Sieve()
    page = render(document, sieve.part)
    with controlled(lambda _: None):
        for medium in ("screen", "print") if sieve.tells_media_apart else ("screen",):
            laid_out(page, medium)
    if sieve.dropped:
        named = "、".join(list(dict.fromkeys(sieve.dropped))[:_MOST_NAMED])
        page.warnings.append(f"{files} の指定のうち、PDF では働かないもの（{named}）を HTML からも除きました。")
    return page
