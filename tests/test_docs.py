import re
import runpy

import pytest

from jibandoc.project.registry import ITEM_TYPES

from .support import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_generated_parts_are_current_and_links_lead_somewhere(page):
    text = page.read_text("utf-8")
    assert runpy.run_path(str(ROOT / "tools/generate_docs.py"))["refreshed"](text) == text, (
        "run: python tools/generate_docs.py"
    )
    assert all((page.parent / link).exists() for link in re.findall(r"\]\(([\w./-]+)", text))


def test_every_item_type_has_its_inputs_in_the_manual():
    manual = "".join(page.read_text("utf-8") for page in PAGES)
    assert [
        key for key, kind in ITEM_TYPES.items() if not re.search(f"<!-- fields \\S+:{kind.model.__name__} ", manual)
    ] == []
