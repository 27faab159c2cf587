"""What the rows around a table state: the name of a boring or a point, its height and its water level."""

import re
from dataclasses import dataclass

from .headings import Headings

DATUM = r"G\.?W?\.?L\.?|[WEDF]\.?L\.?|[TAOYK]\.?P\.?|[KT仮]?\.?B\.?M\.?|G?H|標高"
LEVEL = re.compile(
    rf"(?P<datum>{DATUM})?\s*(?P<sign>[-+±ー―]?)\s*(?P<number>\d+(?:,\d+)?(?:\.\d*)?|\.\d+)(?![\d.,/年月]|-\d+-)"
    r"(?:\s*(?P<unit>[cm]?m))?(?![a-z])(?:\s*[~〜]\s*(?:G\.?L\.?)?-?(?P<other>\d+(?:\.\d+)?)m?)?",
    re.IGNORECASE,
)

_SEPARATORS = re.compile("[:=]")
# A value that a form spreads over cells, as in GL- | 1.5 | m, takes no more than these.
_MOST_PIECES = 3


@dataclass(frozen=True)
class Statement:
    """A label and its value, as they are written.

    It is `binding` if a contradiction in it may stop the reading: release 0.1.0 passed over the others.
    """

    key: str
    label: str
    unit: str
    text: str
    binding: bool = False


class Labels:
    """The labels of title values. `name` is the key of the one whose value is a name; the others are levels."""

    def __init__(self, headings: Headings, name: str) -> None:
        self.headings, self.name = headings, name
        words = sorted((word for words in headings.words.values() for word in words), key=len, reverse=True)
        self._word = re.compile(
            rf"(?<![一-龥A-Za-z])((?:{'|'.join(map(re.escape, words))})(?:\s*\([^()]*\))?)(?![一-龥])", re.IGNORECASE
        )

    def key_of(self, cell: str) -> str | None:
        found = self.headings.read(cell)
        return found[0] if found else None

    def statements(self, cells: list[str]) -> list[Statement]:
        """Label and value may be in cells of their own, or in one: 地下水位:GL-1.5m, 地下水位 GL-1.5m."""
        words = [word.strip() for cell in cells for word in _SEPARATORS.split(cell) if word.strip()]
        found = []
        for index, word in enumerate(words):
            if not (label := self.headings.read(word)):
                found += self._inside(word)
                continue
            pieces = []
            for piece in words[index + 1 : index + 1 + (1 if label[0] == self.name else _MOST_PIECES)]:
                if self.headings.read(piece):
                    break
                pieces.append(piece)
            if pieces:
                key, unit = label
                found.append(Statement(key, word, unit, _value(pieces), not self.headings.is_added(word, key)))
        return found

    def _inside(self, word: str) -> list[Statement]:
        found = []
        _, *parts = self._word.split(word[:200])
        for label, rest in zip(parts[::2], parts[1::2], strict=True):
            key, unit = self.headings.read(label) or ("", "")
            text = rest.strip().removeprefix("は").strip(" 、,")
            if key == self.name and rest.startswith(" ") and text:
                found.append(Statement(key, label, unit, text.split()[0]))
            elif key and key != self.name and (LEVEL.match(text) or text in ("なし", "無し")):
                found.append(Statement(key, label, unit, text))
        return found


def _value(pieces: list[str]) -> str:
    """The first piece, with those that complete it as a level."""
    for count in range(len(pieces), 1, -1):
        if LEVEL.fullmatch(joined := " ".join(pieces[:count])):
            return joined
    return next((piece for piece in pieces if piece.upper().startswith(("GL", "G.L"))), pieces[0])
