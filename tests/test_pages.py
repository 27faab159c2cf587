"""A PDF's pages against the digests in its record, and the marks of signatures against the pages."""

# ruff: noqa: F401, F811  (fixtures are imported)
import io

import pdfplumber
import pytest
from pyhanko.pdf_utils import generic
from pyhanko.pdf_utils.generic import ArrayObject, DictionaryObject, NameObject, NumberObject
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.writer import copy_into_new_writer

import jibandoc
from jibandoc.records.ink import ink_of
from jibandoc.records.marks import free_place, mark_problems
from jibandoc.records.page_tree import pages_of
from jibandoc.records.pages import has_digests, page_problems
from jibandoc.records.pdf_reading import open_pdf, record_of

from .signed import TINY, lasting_world, revised, sign, signed_elsewhere, world
from .support import ROOT

pytestmark = pytest.mark.xdist_group("pages")

SUMMARY = 2  # the index of the page with 総合判定


def record(content):
    return record_of(open_pdf(content, "doc.pdf"), "doc.pdf")


def problems(content):
    return page_problems(content, record(content))


def covering(content):
    return mark_problems(content, record(content))


@pytest.fixture
def plain(world):
    return world.document.read_bytes()


def as_pdf(value):
    if isinstance(value, generic.PdfObject):
        return value
    if isinstance(value, dict):
        return DictionaryObject({NameObject(key): as_pdf(item) for key, item in value.items()})
    if isinstance(value, list):
        return ArrayObject(map(as_pdf, value))
    return NameObject(value) if isinstance(value, str) else NumberObject(value)


def with_entry(holder, key, value):
    def change(writer):
        changed = holder(writer)
        changed[key] = as_pdf(value(writer) if callable(value) else value)
        writer.update_container(changed)

    return change


def tree(writer):
    return writer.root["/Pages"]


def summary(writer):
    return tree(writer)["/Kids"][SUMMARY]


def painted_over(writer):
    patch = writer.add_object(generic.StreamObject(stream_data=b"1 g 100 700 60 20 re f"))
    return [summary(writer).raw_get("/Contents"), patch]


def annotated(**entries):
    annotation = {"/Type": "/Annot", "/Rect": [100, 700, 160, 720]} | {f"/{k}": v for k, v in entries.items()}
    return with_entry(summary, "/Annots", [annotation])


def with_pages(arrange):
    def change(writer):
        kids = tree(writer)["/Kids"]
        kids[:] = arrange([kids.raw_get(index) for index in range(len(kids))], writer)
        with_entry(tree, "/Count", len(kids))(writer)

    return change


def test_signing_timestamping_and_saving_anew_keep_the_pages(plain, sign, world):
    first = sign("--visible", "--timestamp", world.url)
    second = sign("--visible", source=first.path, name="second.pdf").path.read_bytes()
    copy_into_new_writer(PdfFileReader(io.BytesIO(plain))).write(saved := io.BytesIO())
    with pdfplumber.open(world.document) as pdf:
        assert len(set(record(plain).manifest.pages)) == len(pdf.pages)
    assert has_digests(record(plain))
    assert problems(plain) == problems(second) == problems(saved.getvalue()) == covering(second) == []


@pytest.mark.parametrize(
    "change",
    [
        with_entry(summary, "/Contents", painted_over),
        with_entry(summary, "/CropBox", [0, 0, 595, 600]),
        with_entry(summary, "/Rotate", 180),
        annotated(Subtype="/Square", IC=[1, 1, 1]),
        annotated(Subtype="/Widget", FT="/Tx"),
        annotated(Subtype="/Link", BS={"/W": 20}, C=[1, 1, 1]),
        annotated(Subtype="/Link", BS={"/W": 0}, AP={}),
    ],
)
def test_an_edited_page_is_named(plain, change):
    (problem,) = problems(revised(plain, change))
    assert problem.startswith("3 枚目の内容が記録と違います")


def test_a_link_that_draws_nothing_is_no_change(plain):
    assert problems(revised(plain, annotated(Subtype="/Link", Border=[0, 0, 0]))) == []


def test_what_a_page_inherits_or_names_counts(plain):
    def font(writer):
        return next(iter(summary(writer)["/Resources"]["/Font"].values())).get_object()["/DescendantFonts"][0]

    for change in (with_entry(tree, "/CropBox", [0, 0, 595, 600]), with_entry(font, "/W", [])):
        assert "枚目の内容が記録と違います" in problems(revised(plain, change))[0]


@pytest.mark.parametrize(
    ("arrange", "expected"),
    [
        (lambda kids, _: [*kids[:2], *kids[3:]], "記録にある 3 枚目がありません。"),
        (lambda kids, _: [kids[0], kids[2], kids[1], *kids[3:]], "頁の順序が記録と違います（2、3 枚目）。"),
        (
            lambda kids, writer: [kids[0], writer.add_object(as_pdf({"/Type": "/Page"})), *kids[1:]],
            "2 枚目は、記録にない頁です。",
        ),
        (lambda kids, _: [*kids, kids[0]], "頁の構造が壊れているため、記録と照合できません。"),
    ],
)
def test_pages_lost_moved_or_added(plain, arrange, expected):
    assert problems(revised(plain, with_pages(arrange))) == [expected]


def test_a_script_is_reported(plain):
    scripted = revised(plain, with_entry(lambda writer: writer.root, "/OpenAction", {"/S": "/JavaScript"}))
    assert "スクリプト" in problems(scripted)[0]


def test_a_released_record_has_no_digests_and_its_marks_pass():
    documents = [path.read_bytes() for path in (ROOT / "tests/frozen/1").rglob("*.pdf")]
    assert documents
    for content in documents:
        assert (has_digests(record(content)), problems(content), covering(content)) == (False, [], [])


def test_ink_is_where_another_reader_finds_text(plain):
    ink = ink_of(pages_of(open_pdf(plain, ""))[SUMMARY])
    with pdfplumber.open(io.BytesIO(plain)) as pdf:
        page = pdf.pages[SUMMARY]
        centres = [((char["x0"] + char["x1"]) / 2, (char["y0"] + char["y1"]) / 2) for char in page.chars]
    assert len(centres) > 100
    assert all(any(box.left < x < box.right and box.bottom < y < box.top for box in ink) for x, y in centres)


def test_a_later_mark_must_not_cover_the_verdict_or_an_earlier_mark(plain, sign, world):
    signed = sign("--visible").path.read_bytes()
    with pdfplumber.open(io.BytesIO(plain)) as pdf:
        letter = next(char for char in pdf.pages[SUMMARY].chars if char["text"] == "総")
    verdict = tuple(round(number) for number in (letter["x0"] + 50, letter["y0"], letter["x0"] + 80, letter["y1"]))

    def marked(box, page):
        return covering(signed_elsewhere(signed, world.signer, "Later", box=box, page=page))

    assert marked(verdict, SUMMARY) == ["3 枚目で、署名の印が頁の内容かほかの印に重なっています。"]
    assert marked((100, 120, 130, 140), 0)[0].startswith("1 枚目")
    assert marked((5, 300, 50, 400), SUMMARY) == []


def test_a_new_mark_finds_room_on_a_crowded_cover(write, world):
    write("own/office.css", ".office { margin-top: 50mm }")
    path = write("p.json", TINY | {"office": {"name": "見本", "cover": ["見本県見本市 " * 9] * 4, "templates": "own"}})
    jibandoc.build(path)
    content = path.with_suffix(".pdf").read_bytes()
    assert covering(signed_elsewhere(content, world.signer, box=(62, 110, 212, 156)))
    for number in range(4):
        content = signed_elsewhere(content, world.signer, f"S{number}", box=free_place(open_pdf(content, "")))
    assert covering(content) == []
