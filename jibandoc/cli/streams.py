"""Standard output and error: in an encoding that lacks characters, such as code page 932, and after a failure."""

import codecs
import contextlib
import io
import os
import sys
import unicodedata

_LIKE = {
    **dict.fromkeys("—–‑‒−⁻₋", "-"),
    **dict.fromkeys("·⋅∙•", "･"),
    **dict.fromkeys("øØ⌀ϕ", "φ"),
    **{"≤": "≦", "≥": "≧", "≈": "≒", "⁄": "/", "✓": "○"},
    # Everyday forms of kanji that JIS X 0208 holds in another form.
    **{"𠮷": "吉", "𠮟": "叱", "剝": "剥", "塡": "填", "頰": "頬"},
}


def _is_raised(character: str) -> bool:
    return bool(character) and unicodedata.name(character, "").startswith("SUPERSCRIPT")


def _can_write(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeEncodeError:
        return False
    return True


def _stand_in(character: str, before: str, encoding: str) -> str:
    """m² becomes m2, as in the input. Any other power gets a caret, so that 10³ is not read as 103."""
    category = unicodedata.category(character)
    if category == "Cs":  # a byte of a file name that is not text
        return "?"
    if category in ("Mn", "Cf"):  # accents, variation selectors and marks of no width
        return ""
    parts = unicodedata.normalize("NFKC", character)
    if not _can_write(parts, encoding):
        parts = unicodedata.normalize("NFKD", character)
    like = _LIKE.get(character) or "".join(_LIKE.get(part, part) for part in parts if not unicodedata.combining(part))
    if _is_raised(character) and before != "m" and not _is_raised(before):
        like = f"^{like}"
    elif "⁄" in parts:
        like = f"({like})"
    return like if _can_write(like, encoding) else "〓"


def transliterating(encoding: str) -> str:
    """The name of an error handler that writes the nearest characters that the encoding has."""

    def handle(error: UnicodeError) -> tuple[str, int]:
        assert isinstance(error, UnicodeEncodeError)
        text = error.object
        found = (_stand_in(text[i], text[i - 1] if i else "", encoding) for i in range(error.start, error.end))
        return "".join(found), error.end

    name = f"jibandoc-{encoding}"
    codecs.register_error(name, handle)
    return name


def prepare() -> None:
    """A stream that cannot hold Japanese at all is switched to UTF-8."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if _can_write("計算書〓", stream.encoding) else "utf-8"
            stream.reconfigure(encoding=encoding, errors=transliterating(encoding))


def settle() -> None:
    """Drop what a closed pipe or a full disk did not take, or Python would fail on it again as it exits."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            with contextlib.suppress(OSError):
                os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
