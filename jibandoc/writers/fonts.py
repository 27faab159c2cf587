"""The shipped fonts: what they cover, how wide text is in them, and subsets for a single HTML file."""

import base64
import io
from collections.abc import Callable
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path

from fontTools.ttLib import TTFont

from ..calc.resources import resource

MISSING = "〓"


@dataclass(frozen=True)
class Face:
    family: str
    style: str
    file: str

    @property
    def path(self) -> Path:
        return resource("fonts") / self.file


LATIN = Face("Jibandoc Latin", "normal", "STIX-Regular.otf")
ITALIC = Face("Jibandoc Latin", "italic", "STIX-Italic.otf")
MINCHO = Face("Jibandoc Mincho", "normal", "BIZUDPMincho-Regular.ttf")
GOTHIC = Face("Jibandoc Gothic", "normal", "BIZUDPGothic-Regular.ttf")
FACES = (LATIN, ITALIC, MINCHO, GOTHIC)


@cache
def _advances(face: Face) -> dict[str, float]:
    with TTFont(face.path, lazy=True) as font:
        # Glyph names are slow to load and are not needed.
        font.setGlyphOrder([str(index) for index in range(font["maxp"].numGlyphs)])
        metrics, em = font["hmtx"].metrics, font["head"].unitsPerEm
        return {chr(code): metrics[glyph][0] / em for code, glyph in font.getBestCmap().items()}


@lru_cache(maxsize=20_000)
def width(text: str, italic: bool = False) -> float:
    """The width of body text in em."""
    latin, japanese = _advances(ITALIC if italic else LATIN), _advances(MINCHO)
    return sum(latin.get(character) or japanese.get(character, 1.0) for character in text)


def lacking(text: str) -> list[str]:
    """The characters that no shipped font of the body text has. Control characters are among them."""
    latin, japanese = _advances(LATIN), _advances(MINCHO)
    return sorted(c for c in set(text) - {"\n"} if c < " " or (c not in latin and c not in japanese))


def font_faces(source: Callable[[Face], str]) -> str:
    return "".join(
        f'@font-face{{font-family:"{face.family}";font-style:{face.style};src:url("{source(face)}")}}\n'
        for face in FACES
    )


def subset(face: Face, text: str) -> TTFont:
    from fontTools.subset import Options, Subsetter

    options = Options(layout_features=["kern"], hinting=False, name_IDs=["*"])
    options.drop_tables += ["meta", "FFTM"]
    font = TTFont(io.BytesIO(face.path.read_bytes()), recalcTimestamp=False)
    subsetter = Subsetter(options)
    subsetter.populate(text=text)
    subsetter.subset(font)
    return font


def subset_uri(face: Face, text: str) -> str:
    font, buffer = subset(face, text), io.BytesIO()
    font.flavor = "woff"
    font.save(buffer)
    return f"data:font/woff;base64,{base64.b64encode(buffer.getvalue()).decode()}"
