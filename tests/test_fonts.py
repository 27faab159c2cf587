"""The fonts of a PDF are the shipped ones, whatever the temporary folder is called."""

import os
import tempfile

import pdfplumber
import pytest
import weasyprint.text.fonts

import jibandoc
from jibandoc.writers.fonts import LATIN, subset_uri
from jibandoc.writers.html import pango_fonts

from .signed import TINY


@pytest.fixture
def japanese_temp(tmp_path, monkeypatch):
    """As on Japanese Windows, whose code page is not UTF-8."""
    folder = tmp_path / "山田 太郎"
    folder.mkdir()

    def use():
        monkeypatch.setattr(tempfile, "tempdir", str(folder))
        monkeypatch.setattr(weasyprint.text.fonts, "PREFERRED_ENCODING", "cp932")
        return folder

    return use


def test_a_japanese_temporary_folder_changes_no_byte(write, tmp_path, japanese_temp):
    jibandoc.build(write("p.json", TINY), tmp_path / "a.pdf")
    japanese_temp()
    result = jibandoc.build(tmp_path / "p.json", tmp_path / "b.pdf")
    assert (tmp_path / "a.pdf").read_bytes() == (tmp_path / "b.pdf").read_bytes()
    assert not [warning for warning in result.warnings if "書体" in warning]
    with pdfplumber.open(tmp_path / "b.pdf") as pdf:
        fonts = {char["fontname"].partition("+")[2] for page in pdf.pages for char in page.chars}
    assert fonts == {"Jibandoc-Mincho", "Jibandoc-Gothic", "Jibandoc-Latin", "Jibandoc-Latin-Italic"}


def test_nothing_is_written_in_substitute_fonts(write, tmp_path, japanese_temp, monkeypatch):
    folder = japanese_temp()
    monkeypatch.setattr(pango_fonts, "_parents", lambda: [str(folder)])
    with pytest.raises(jibandoc.InputError, match="同梱の書体を組版に使えません") as caught:
        jibandoc.build(write("p.json", TINY))
    assert caught.value.problems[0].file == str(folder)
    assert not (tmp_path / "p.pdf").exists()


def test_an_offices_other_font_and_a_missing_glyph_are_reported(write):
    write("own/office.css", f"@font-face {{ font-family: Own; src: url({subset_uri(LATIN, 'Mihon')}) }}")
    write("own/closing.html", "<p style='font-family: Own'>Mihon</p><p>&#x10FFF0;</p>")
    warnings = "".join(jibandoc.build(write("p.json", TINY | {"office": {"templates": "own"}})).warnings)
    assert "同梱でない書体「Own」を埋め込みました（「Mihon」など）" in warnings
    assert "どの書体にもない文字（U+10FFF0）" in warnings


def test_copies_that_an_earlier_build_left_are_swept(tmp_path, monkeypatch):
    monkeypatch.setattr(pango_fonts, "_parents", lambda: [str(tmp_path)])
    left, in_use, other = (tmp_path / name for name in ("jibandoc-fonts-a", "jibandoc-fonts-b", "other"))
    for folder in (left, in_use, other):
        folder.mkdir()
    for folder in (left, other):
        os.utime(folder, (0, 0))
    pango_fonts._font_folder()
    assert [folder.exists() for folder in (left, in_use, other)] == [False, True, True]
