"""What the heading of a column names: its key and its unit."""

import re
from collections.abc import Iterable, Mapping
from functools import lru_cache

from ..calc.fields import normal
from ..calc.units import UnitError, measure

Words = Mapping[str, Iterable[str]]

_BRACKETED = re.compile(r"(.*?)\s*[(\[〔<]([^()\[\]]*)[)\]〕>]", re.DOTALL)
_SUFFIXED = re.compile(r"(.+?)[\s_/]+(mm|cm|m|kN|kgf?|%|deg|kN/m[23]|kPa)", re.DOTALL)
_RUN_ON = re.compile(
    r"(.+?)[\s_/,:]*((?:[kKM]?N|kgf?|tf?|g|Mg)/[cm]?m\^?[23]|m2/kN|[kM]Pa|kN|kgf?|(?:G\.?L\.?-?)?[cm]?m|%|°|度|回)",
    re.DOTALL,
)
_COUNTS = re.compile(r"回|回/m|回/30cm|本|-|blows?|blows/30cm|turns?|[A-Z][a-z]{0,2}|GL-?")


def heading_key(text: str) -> str:
    return re.sub(r"[\s_\-・.]", "", normal(text)).lower()


class Headings:
    """The spellings of each column's heading.

    `spellings` are those of release 0.1.0, which passed over any other column. What stands under an `added` spelling
    must therefore never make a file unusable. With `symbols`, a heading may join two spellings of its column, or a
    spelling and a symbol that means nothing alone: 一軸圧縮強さqu, 間隙比e0.
    """

    def __init__(self, spellings: Words, added: Words | None = None, symbols: Words | None = None) -> None:
        added = added or {}
        self.words = {key: (*spellings.get(key, ()), *added.get(key, ())) for key in (*spellings, *added)}
        self._keys = {heading_key(word): key for key, words in self.words.items() for word in (key, *words)}
        self._parts: dict[str, set[str]] = {}
        if symbols is not None:
            for key, words in self.words.items():
                self._parts[key] = {heading_key(word) for word in (key, *words, *symbols.get(key, ()))}
        self.released: Headings = Headings(spellings) if added or symbols else self
        self.read = lru_cache(maxsize=1024)(self._read)

    @property
    def spellings(self) -> list[str]:
        return list(self._keys)

    def is_added(self, text: str, key: str) -> bool:
        """Whether release 0.1.0 did not know a heading for the column that it names now."""
        found = self.released.read(text)
        return found is None or found[0] != key

    def _read(self, text: str) -> tuple[str, str] | None:
        """The column and unit that a heading names."""
        text = normal(text[:80])
        if key := self._keys.get(heading_key(text)) or self._joined(heading_key(text)):
            return key, ""
        for pattern in (_BRACKETED, _SUFFIXED, _RUN_ON) if self._parts else (_BRACKETED, _SUFFIXED):
            if (match := pattern.fullmatch(text)) and (found := self.read(match[1])):
                key, unit = found
                return key, self._unit_after(key, match[2]) or unit
        return None

    def _joined(self, text: str) -> str | None:
        for cut in range(1, len(text)) if self._parts else ():
            first, second = text[:cut].rstrip(",:"), text[cut:]
            for name, other in ((first, second), (second, first)):
                if (key := self._keys.get(name)) and other in self._parts[key]:
                    return key
        return None

    def _unit_after(self, key: str, text: str) -> str:
        """Brackets may hold the column's symbol, its unit, or both: (qu, kN/m2)."""
        symbol, *rest = re.split(r"[\s,:]+", text.strip(), maxsplit=1)
        if heading_key(symbol) in self._parts.get(key, ()):
            return unit_of("".join(rest))
        return unit_of(text)


def unit_of(text: str) -> str:
    text = re.sub(r"^G\.?L\.?\s*-?\s*(?=c?m)", "", text.strip())
    for spelling in (text, text.lower(), text.lower().replace("kn", "kN").replace("kpa", "kPa")):
        try:
            measure(spelling)
        except UnitError:
            continue
        return spelling
    return "" if _COUNTS.fullmatch(text) or text.lower() in ("n", "na", "nsw", "wsw") else text
