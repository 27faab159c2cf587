"""The PDF, read back with pdfplumber."""

import hashlib
import io
import math
import re

import pdfplumber
import pytest

import jibandoc
from jibandoc.calc import STATICS, Sheet, Symbol, Value, sqrt, total
from jibandoc.calc.blocks import Step
from jibandoc.document.model import Chapter, Cover, Document, Look
from jibandoc.standards import wall_guide
from jibandoc.writers.html.page import Page, render
from jibandoc.writers.html.pdf import write_pdf

from .support import ROOT

pytestmark = pytest.mark.xdist_group("pdf")

SAMPLE = ROOT / "inputs/starter/project.json"
MM = 72 / 25.4


def squeezed(page):
    return re.sub(r"\s", "", "".join(char["text"] for char in page.chars))


def assert_within_frame(pdf):
    for page in pdf.pages:
        assert (page.width, page.height) == pytest.approx((210 * MM, 297 * MM))
        for char in page.chars:
            inside = 21.5 * MM <= char["x0"] <= char["x1"] <= 194.5 * MM and 10 * MM < char["top"] < 291 * MM
            assert inside or char["text"].isspace(), (page.page_number, char["text"])


@pytest.fixture(scope="module")
def built(tmp_path_factory):
    path = tmp_path_factory.mktemp("pdf") / "sample.pdf"
    result = jibandoc.build(SAMPLE, path)
    with pdfplumber.open(path) as pdf:
        yield result, pdf, [squeezed(page) for page in pdf.pages]


def test_numbers_and_clauses_are_text(built):
    result, _, pages = built
    text = "".join(pages)
    printed = [item for item in result.to_json()["items"] if re.search(f"{item['id']}[^.]*\\d+\\.1設計条件", text)]
    assert len(printed) >= 3
    for step in (step for item in printed for step in item["steps"]):
        assert step["result"].replace("-", "−") in text
    for item in result.items:
        steps = [block for block in item._sheet.blocks if isinstance(block, Step)]
        if any(item.id == shown["id"] for shown in printed):
            assert all("=" + step.line.printed.replace("-", "−") in text for step in steps)
        assert step["clause"].replace(" ", "") in text
    assert hashlib.sha256(SAMPLE.read_bytes()).hexdigest() in text


def test_no_text_leaves_the_frame(built):
    assert_within_frame(built[1])


def test_only_shipped_fonts_are_used(built):
    fonts = {char["fontname"].partition("+")[2] for page in built[1].pages for char in page.chars}
    assert fonts == {"Jibandoc-Mincho", "Jibandoc-Gothic", "Jibandoc-Latin", "Jibandoc-Latin-Italic"}


def test_the_file_declares_pdf_a_3u(built):
    declaration = built[1].doc.catalog["Metadata"].resolve().get_data().decode()
    assert re.search(r'pdfaid:part(="|>)3', declaration)
    assert re.search(r'pdfaid:conformance(="|>)U', declaration)


def test_the_contents_give_true_pages_and_pages_are_numbered_through(built):
    _, pdf, pages = built
    first = next(index for index, page in enumerate(pages) if "総合判定" in page)
    lines = [line for page in pdf.pages[1:first] for line in page.extract_text(y_tolerance=5).splitlines()]
    entries = [match for line in lines if (match := re.fullmatch(r"(\d.*?)\s*\.{3,}\s*(\d+)", line))]
    assert len(entries) == sum(level <= 2 for level, *_ in pdf.doc.get_outlines()) - 1 > 20
    for entry in entries:
        assert re.sub(r"\s", "", entry[1]) in pages[int(entry[2]) - 1]
    assert all(f"−{number}−" in page and "構造計算書" in page for number, page in enumerate(pages, 1))


def test_the_summary_points_at_the_page_of_each_check(built):
    _, pdf, pages = built
    lines = "\n".join(page.extract_text(y_tolerance=5) for page in pdf.pages[:8])
    rows = re.findall(r"^(\S+) .* ([01]\.\d\d) OK (\d+)$", lines, re.MULTILINE)
    assert len(rows) > 10
    for _, ratio, page in rows:
        assert ratio in pages[int(page) - 1] or "の一覧" in pages[int(page) - 1]


def test_it_declares_pdf_a_3u(built):
    metadata = built[1].doc.catalog["Metadata"].resolve().get_data()
    assert re.search(rb'part(="|>)3', metadata) and re.search(rb'conformance(="|>)U', metadata)


def test_coulomb_and_overlong_formulas_stay_in_their_column():
    sheet, g = Sheet("式"), wall_guide
    ka = sheet.apply(g.COULOMB, Value(g.phi, 30), Value(g.alpha, -5.71), Value(g.beta, 12.345), Value(g.delta, 20))
    terms = [Value(Symbol(f"x_{i}", "項"), 1000 * math.pi * i) for i in range(1, 30)]
    sheet.derive(Symbol("y", "長い式"), sqrt(total(terms) / total(terms[1:])) / total(terms), STATICS)
    page = render(
        Document(Cover("式", "試験", None, [], [], "試験"), Look("", [], None, "", 1, {}), [Chapter(sheet)], [], {})
    )
    assert "class=r" in page.html and "scaleY" in page.html
    with pdfplumber.open(io.BytesIO(write_pdf(page, {}))) as pdf:
        assert_within_frame(pdf)
        assert f"={ka.printed()}" in "".join(map(squeezed, pdf.pages))
        operators = [char for page in pdf.pages for char in page.chars if char["text"] in "+×"]
        assert max(char["x1"] for char in operators) < 163.5 * MM


def test_rendering_reads_no_other_file(write):
    style = write("style.css", "p::before { content: 'leaked' }")
    content = write_pdf(Page(f'<link rel=stylesheet href="{style.as_uri()}"><p>own', []), {})
    with pdfplumber.open(io.BytesIO(content)) as pdf:
        assert squeezed(pdf.pages[0]) == "own"
