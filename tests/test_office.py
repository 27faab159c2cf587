"""An office's look, and the designer's notes and pictures."""

import io
import re

import pdfplumber
import PIL.Image
import pytest

import jibandoc

from .support import problems, project, text_of

FOOTING = {"id": "F", "type": "spread_footing", "method": "table", "ground": "loam", "width": 1, "length": 1}
HOSTILE = '</style><script>x</script>"{{7*7}}'


def picture(kind="PNG", mode="L", colour=90):
    buffer = io.BytesIO()
    PIL.Image.new(mode, (30, 20), colour).save(buffer, kind)
    return buffer.getvalue()


def test_a_shared_look_is_printed_embedded_and_rebuilt(write, tmp_path):
    write("office/logo.jpg", picture("JPEG"))
    write("office/own/closing.html", "<p>{{ office.name }}の照査欄</p>\r\n")
    write("office/own/office.css", "h1 { color: #f00; }")
    write("office/o.json", {"name": "見本設計", "logo": "logo.jpg", "header": "見本の柱", "templates": "own"})
    write("job/plan.png", picture())
    notes = [{"title": "配置", "picture": "plan.png", "width": "50.8 mm"}, {"item": "F", "text": "根切りで確かめる。"}]
    data = project(FOOTING, office="../office/o.json", notes=notes) | {"project": {"name": "試験", "first_page": 101}}
    jibandoc.build(write("job/project.json", data), tmp_path / "a.pdf")
    with pdfplumber.open(tmp_path / "a.pdf") as pdf:
        pages = [re.sub(r"\s", "", page.extract_text(y_tolerance=5)) for page in pdf.pages]
        widths = [image["width"] for page in pdf.pages for image in page.images]
        red = {char["text"] for char in pdf.pages[1].chars if tuple(char["non_stroking_color"]) == (1, 0, 0)}
    assert all(f"−{n}−" in page and "見本の柱" in page and "見本設計" in page for n, page in enumerate(pages, 101))
    assert re.search(r"検討結果一覧\.+103", pages[1])
    assert (len(widths), widths[1], red) == (2, pytest.approx(144), set("目次"))
    assert all(words in "".join(pages) for words in ("図4-1配置", "設計者の注記根切りで確かめる。", "見本設計の照査欄"))
    jibandoc.build(jibandoc.extract(tmp_path / "a.pdf", tmp_path / "far/away"), tmp_path / "b.pdf")
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()
    write("job/plan.png", picture(colour=10))
    changes = jibandoc.diff(tmp_path / "a.pdf", tmp_path / "job/project.json")["inputs"]
    assert [change["field"] for change in changes] == ["notes[0].picture.sha256"]


def test_a_cover_is_replaced_and_text_stays_text(write, tmp_path):
    write("own/cover.html", "<p>独自の表紙 {{ office.name }} {{ office.cover[0] }}</p>")
    write("own/office.css", "/* </style><script> */")
    office = {"name": HOSTILE, "header": HOSTILE[:30], "cover": [HOSTILE], "templates": "own"}
    notes = [{"title": HOSTILE, "text": HOSTILE, "chapter": "ground"}]
    jibandoc.build(write("p.json", project(FOOTING, office=office, notes=notes)), tmp_path / "p.html")
    head, _, body = (tmp_path / "p.html").read_text("utf-8").partition("<body>")
    assert head.count("</style>") == 1
    assert "<script" not in body
    assert "独自の表紙 &lt;/style&gt;&lt;script&gt;x&lt;/script&gt;&#34;{{7*7}}" in body
    assert "使用プログラム" not in body


@pytest.mark.parametrize(
    "line",
    ["{% if %}", "{{ jobs.name }}", "{{ job.__class__.__mro__ }}", "{% include 'p.json' %}", "{{ 1 / 0 }}"],
)
def test_a_faulty_template_is_named_with_its_line(write, tmp_path, line):
    write("own/cover.html", f"<p>\n{line}\n")
    with pytest.raises(jibandoc.InputError) as caught:
        jibandoc.build(write("p.json", project(FOOTING, office={"templates": "own"})), tmp_path / "p.html")
    assert [(problem.file, problem.place) for problem in caught.value.problems] == [("own/cover.html", "2行目")]
    assert not (tmp_path / "p.html").exists()


def test_bad_additions_are_all_reported(write, tmp_path):
    write("own/covers.html", "")
    pictures = {"cut.png": picture()[:45], "a.gif": picture("GIF"), "print.jpg": picture("JPEG", "CMYK")}
    notes = [{"picture": write(name, content).name} for name, content in pictures.items()]
    notes += [{"item": "G", "text": "あ"}, {"title": "空"}, {"item": "F", "chapter": "ground", "text": "あ"}]
    found = problems(project(FOOTING, office={"templates": "own"}, notes=notes), tmp_path)
    places = ["own/covers.html", *pictures, "notes[3].item", "notes[4].text", "notes[5].item"]
    assert [problem.place or problem.file for problem in found] == places
    assert "cover.html" in found[0].remedy


def test_a_row_with_a_note_is_printed_in_full(write, tmp_path):
    write("t.csv", "id,loads.long.vertical\nA,40\nB,10\nC,20\n")
    shared = {key: value for key, value in FOOTING.items() if key != "id"}
    text = text_of(project(shared | {"table": "t.csv"}, notes=[{"item": "B", "text": "隣地に近い。"}]), tmp_path)
    assert "最も厳しい A と、注記のある B の計算" in text
    assert "隣地に近い。" in text
    assert "直接基礎 C" not in text
