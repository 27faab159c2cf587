"""The document as HTML."""

import re

import jibandoc

from .support import layers, project, text_of

HOSTILE = "</style><script>x</script><img src='a.png'>&\"{{7*7}}"


def test_html_is_one_file_and_users_text_stays_text(write, tmp_path):
    pile = {"id": "<b>P", "type": "pile", "title": HOSTILE, "boring": "<u>", "method": "driven", "diameter": 400}
    data = project(pile | {"head_depth": 1, "tip_depth": 5}, borings={"<u>": layers((2, HOSTILE, 3), (9, "<s>砂", 9))})
    data["project"] = {"name": HOSTILE, "client": HOSTILE}
    jibandoc.build(write("p.json", data), tmp_path / "p.html")
    html = (tmp_path / "p.html").read_text("utf-8")
    assert not re.search("<script|<img|<b>P|<u>|<s>", html)
    assert html.count("</style>") == 1 and "{{7*7}}" in html
    assert all(url.startswith("data:") for url in re.findall(r'url\("(.*?)"', html))
    assert html.count("data:font/woff") == 4


def test_a_character_that_the_fonts_lack_is_reported(write, tmp_path):
    data = project() | {"project": {"name": "𠮷田邸 髙﨑"}}
    (warning,) = jibandoc.build(write("p.json", data), tmp_path / "p.html").warnings
    assert "U+20BB7" in warning and "髙" not in warning


def test_a_failed_check_shows_its_numbers_in_the_summary_and_in_the_chapter():
    item = {
        "id": "F",
        "type": "spread_footing",
        "method": "table",
        "ground": "loam",
        "loads": {"long": {"pressure": 61}},
    }
    text = text_of(project(item))
    assert re.search(r"61.0 kN/m²50.0 kN/m²\s*1.22\s*NG", text) and "σ = 61.0 kN/m² &gt; Lqa = 50.0 kN/m²" in text


def test_cover_standards_and_defaults():
    data = project({"id": "F", "type": "spread_footing", "method": "table", "ground": "loam"})
    data["project"] |= {"date": "R8.4.1", "engineer": {"qualification": "一級建築士"}}
    text = text_of(data)
    assert all(
        words in text for words in ("令和8年4月1日（2026年4月1日）", "一級建築士", "昭和25年政令第338号", "既定値")
    )
    assert "盛土規制法" not in text
