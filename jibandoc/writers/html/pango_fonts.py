"""Giving the shipped fonts to Pango, and finding out which fonts it really used.

WeasyPrint copies each font to a temporary folder, and names that file to Fontconfig once in UTF-8 and once in the
system's code page. Unless the path is ASCII the two differ, and text is set in another font without any error.
"""

import contextlib
import hashlib
import os
import shutil
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import cache
from pathlib import Path
from typing import Any

from ...calc import refusal
from ..fonts import FACES, font_faces

FONT_URLS = {f"font:{face.file}": face.path for face in FACES}

_PREFIX = "jibandoc-fonts-"
_ABANDONED = 24 * 3600  # seconds
_MOST_CHARACTERS = 10


def _parents() -> Iterator[str]:
    """The user's temporary folder, then those of the system that anyone may write to."""
    yield tempfile.gettempdir()
    if os.name == "nt":
        yield from (os.environ[name] for name in ("PROGRAMDATA", "PUBLIC") if name in os.environ)
    else:
        yield from ("/tmp", "/var/tmp")


def _sweep(parent: Path) -> None:
    """Windows cannot delete a font that is in use, so a build may leave its copies behind."""
    for folder in parent.glob(f"{_PREFIX}*"):
        with contextlib.suppress(OSError):
            if time.time() - folder.lstat().st_mtime > _ABANDONED:
                shutil.rmtree(folder)


def _font_folder() -> Path:
    for parent in filter(str.isascii, _parents()):
        with contextlib.suppress(OSError):
            _sweep(Path(parent))
            return Path(tempfile.mkdtemp(prefix=_PREFIX, dir=parent))
    return Path(tempfile.mkdtemp(prefix=_PREFIX))


@cache
def _shipped() -> list[bytes]:
    return [hashlib.sha256(face.path.read_bytes()).digest() for face in FACES]


def _file_digest(font: Any) -> bytes:
    """Fonts are told apart by content, because Windows has fonts of the same names."""
    from weasyprint.text.fonts import get_hb_object_data

    return hashlib.sha256(get_hb_object_data(font.hb_face)).digest()


def shipped_fonts(weasyprint: Any, fetcher: Any) -> Any:
    """A font configuration in which each shipped font has been seen to answer to its name."""
    configuration = weasyprint.text.fonts.FontConfiguration()
    configuration._folder = folder = _font_folder()  # it deletes the folder when it goes
    lines = "".join(f"<p style=\"font:{face.style} 9pt '{face.family}'\">a" for face in FACES)
    faces = font_faces(lambda face: f"font:{face.file}")
    specimen = weasyprint.HTML(string=f"<style>{faces}</style>{lines}", url_fetcher=fetcher).render(configuration)
    specimen.write_pdf()
    if [_file_digest(font) for font in specimen.fonts.values()] != _shipped():
        raise refusal(
            "同梱の書体を組版に使えません。別の書体では式と頁がずれるため、何も書き込んでいません。",
            "環境変数 TEMP（Windows 以外は TMPDIR）に、名前が英数字だけで空きのあるフォルダを指定してください。"
            "直らなければ jibandoc と Pango を入れ直してください。",
            "PDF の出力",
            str(folder.parent),
        )
    return configuration


def brought_fonts(configuration: Any) -> Callable[[Any], bool]:
    """Tells whether a font is neither shipped nor the system's, but came in an office's `@font-face`."""
    brought = {hashlib.sha256(path.read_bytes()).digest() for path in configuration._folder.iterdir()} - set(_shipped())
    return cache(lambda font: bool(brought) and _file_digest(font) in brought)


def font_warnings(document: Any) -> list[str]:
    """About the fonts that a written document has embedded."""
    warnings = []
    for font in document.fonts.values():
        if font.missing:
            codes = "、".join(f"U+{code:04X}" for code in sorted(font.missing)[:_MOST_CHARACTERS])
            warnings.append(
                f"どの書体にもない文字（{codes}）を印字できず、PDF/A に適合しません。別の文字に置き換えてください。"
            )
        if _file_digest(font) not in _shipped():
            shown = "".join(font.to_unicode.values())[:_MOST_CHARACTERS]
            warnings.append(
                f"同梱でない書体「{font.family}」を埋め込みました（「{shown}」など）。"
                "計算機が変わると PDF も変わります。その文字か、テンプレートの font-family を改めてください。"
            )
    return list(dict.fromkeys(warnings))
