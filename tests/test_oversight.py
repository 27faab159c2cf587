"""An office's CSS and templates may restyle a document, but neither hide a verdict nor feign one."""

import base64
import sys
from dataclasses import replace

import pytest

import jibandoc
from jibandoc._api.building import document_of
from jibandoc.writers.fonts import GOTHIC, subset_uri
from jibandoc.writers.html.layout import laid_out
from jibandoc.writers.html.page import render

from .support import calculated, project
from .test_office import picture

FOOTING = {"id": "F", "type": "spread_footing", "method": "table", "ground": "loam"}
# The table allows 50 kN/m² in the long term, so that check is NG. The short-term one has no load, and is 未検討.
DATA = project(FOOTING | {"loads": {"long": {"pressure": 60}}})


def png(colour):
    return f"url(data:image/png;base64,{base64.b64encode(picture('PNG', 'RGB', colour)).decode()})"


RING = "url(\"data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' width='16' height='16'%3E%3Ccircle cx='8' cy='8' r='6' fill='none' stroke='black'/%3E%3C/svg%3E\")"  # noqa: E501
ON_THE_OVERALL_LINE = "position: fixed; top: 13mm; left: 0"

HIDING = [
    ("strong.unchecked { display: none }", "表示されません"),
    ("tr:has(.ng) { visibility: hidden }", "表示されません"),
    (".overall strong { font-size: 0 }", "表示されません"),
    ("strong { font-size: 3pt }", "小さすぎる"),
    ("strong { display: inline-block; transform: scaleX(0.1) }", "小さすぎる"),
    ("strong { display: inline-block; transform: rotate(180deg) }", "回転"),
    ("strong.unchecked { color: #eee }", "見分けられません"),
    ("strong.ng { background: none }", "見分けられません"),
    (".check { opacity: 0.1 }", "見分けられません"),
    (f"strong.unchecked {{ background: {png('black')} }}", "見分けられません"),
    ("strong.unchecked { background: linear-gradient(#000, #222) }", "見分けられません"),
    ("strong.ng { position: relative; left: -300mm }", "切れています"),
    (".check { height: 1mm; overflow: hidden }", "切れています"),
    (".overall strong { position: relative; top: 190mm }", "離れています"),
    ("strong.ng { outline: 3mm solid #fff; outline-offset: -3mm }", "隠れています"),
    ({"closing.html": f"<div style='{ON_THE_OVERALL_LINE}; width: 60mm; height: 9mm; background: #fff'>"}, "隠れて"),
    ('.overall::before { content: "合格　" }', "「合格"),
    ('.summary a::after { content: "OK" }', "「OK」"),
    ('h1::after { content: " Ｏ Ｋ" }', "「 Ｏ Ｋ」"),
    ({"closing.html": f"<p style='{ON_THE_OVERALL_LINE}; margin-left: 150mm'>適合</p>"}, "「適合」"),
    (f".overall {{ background: {RING} no-repeat right }}", "図形か画像"),
    (f"@font-face {{ font-family: X; src: url({subset_uri(GOTHIC, 'NG')}) }} .ng {{ font-family: X }}", "書体"),
    ({"cover.html": "<p>総合判定: <b>OK</b></p>"}, "総合判定は「NG」ですが"),
    ({"contents.html": "<!--", "closing.html": "--><p class=overall>判定 <strong>OK</strong>"}, "閉じていない"),
]

ORDINARY = [
    """
    html { color: #333 } h1 { color: #fff; background: #1f3a5f } h1::before { content: "■ " } .where { display: none }
    strong { border-radius: 1em; font-weight: bold } strong.ng { background: #c00 } strong.unchecked { color: #b45f06 }
    .overall { border: 1pt dashed; border-left: 2mm solid; padding: 2mm; font-size: 12pt; box-shadow: 1mm 1mm 1mm #888 }
    .check { border-radius: 2mm; background: linear-gradient(transparent 60%, #ff9 60%) }
    .check strong { float: right }
    tbody tr:nth-child(even) { background: #eef } .grid th { color: #fff; background: #345 }
    @page { background: #fffff8; @bottom-left { content: "社外秘" } @left-middle { content: "控" } }
    """,
    {
        "office.css": f"@page {{ background: {png('#f4f4ee')} }} .check {{ background: {png('#eee')} 0 0 / 100% }}",
        "cover.html": "<section class=cover><p class=title>{{ job.title }}<p>総合判定 OK・NG（照査者が記入）</section>",
        "closing.html": "<table class=grid><tr><td>照査<td>OK</table><p style='position: fixed; top: 0; left: 9mm;"
        " font-size: 90pt; opacity: 0.1; transform: rotate(-20deg)'>見本</p><div>",
    },
]


def as_files(given):
    return {"office.css": given} if isinstance(given, str) else given


def styled(document, given):
    overrides = {name: (f"own/{name}", text) for name, text in as_files(given).items()}
    return replace(document, look=replace(document.look, overrides=overrides))


@pytest.fixture(scope="module")
def document():
    whole = document_of(calculated(DATA))
    return replace(whole, chapters=[chapter for chapter in whole.chapters if chapter.items])


@pytest.fixture
def build(write, tmp_path):
    def built(given, name):
        for file, text in as_files(given).items():
            write(f"own/{file}", text)
        return jibandoc.build(write("p.json", DATA | {"office": {"templates": "own"}}), tmp_path / name)

    return built


@pytest.mark.parametrize(("given", "cause"), HIDING, ids=range(len(HIDING)))
def test_a_hidden_or_feigned_verdict_is_refused(document, given, cause):
    with pytest.raises(jibandoc.InputError, match=cause):
        laid_out(render(styled(document, given)))


@pytest.mark.parametrize("given", ORDINARY, ids=range(len(ORDINARY)))
def test_an_ordinary_style_is_accepted(document, given):
    page = render(styled(document, given))
    assert page.unstyled
    assert len(laid_out(page).pages) >= 3


@pytest.mark.parametrize(("name", "medium"), [("p.pdf", "print"), ("p.html", "screen"), ("p.html", "print")])
def test_nothing_is_written_and_the_file_is_named(build, tmp_path, name, medium):
    with pytest.raises(jibandoc.InputError) as caught:
        build(f'@media {medium} {{ .overall strong {{ display: none }} .overall::after {{ content: "OK" }} }}', name)
    assert (caught.value.problems[0].file, caught.value.problems[0].place) == ("own/office.css", "計算書の 3 枚目")
    assert not (tmp_path / name).exists()


def test_html_leaves_out_what_only_a_browser_would_obey(build, tmp_path):
    css = """h1 { color: #123456 } .ng { filter: opacity(0); content: url(data:,) } body:hover .ng { display: none }
    @media (min-width: 1px) { .ng { display: none } } @supports (color: red) { .ng { display: none } }"""
    contents = "<style>.ng { clip-path: circle(0) }</style><details style='color: #654321; zoom: 0.01'>"
    result = build({"office.css": css, "contents.html": contents}, "p.html")
    html = (tmp_path / "p.html").read_text("utf-8")
    assert all(kept in html for kept in ("#123456", '#654321"></details>'))
    assert not [word for word in ("filter:", "url(data:,)", "display: none", "clip-path", "zoom:") if word in html]
    assert any("filter" in warning and "own/office.css" in warning for warning in result.warnings)


def test_without_pango_html_takes_only_a_style_that_needs_no_inspection(build, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "weasyprint", None)
    build("h1 { border-color: #123456 }", "a.html")
    result = build("h1 { border-color: #123456 } .ng { display: none }", "b.html")
    assert ["#123456" in (tmp_path / name).read_text("utf-8") for name in ("a.html", "b.html")] == [True, False]
    assert any("own/office.css を使っていません" in warning for warning in result.warnings)
