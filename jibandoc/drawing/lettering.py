"""Room for labels on paper, in millimetres."""

import unicodedata
from collections.abc import Sequence

from .paper import TEXT_SIZE


def spread(wanted: Sequence[float], gap: float, low: float, high: float) -> list[float]:
    """Positions for labels, near the ascending `wanted` ones but `gap` apart and within the bounds."""
    gap = min(gap, (high - low) / max(len(wanted) - 1, 1))
    groups: list[tuple[float, int]] = []  # where a run of touching labels starts, and how many it has
    for position in wanted:
        start, count = position, 1
        while groups and max(groups[-1][0], low) + groups[-1][1] * gap > min(start, high - (count - 1) * gap):
            before, more = groups.pop()
            start, count = (before * more + (start - more * gap) * count) / (more + count), more + count
        groups.append((start, count))
    return [max(low, min(start, high - (count - 1) * gap)) + i * gap for start, count in groups for i in range(count)]


def text_width(text: str, size: float = TEXT_SIZE) -> float:
    """An estimate that errs wide."""
    return size * sum(1.0 if unicodedata.east_asian_width(c) in "WFA" else 0.58 for c in text)


def fitted(text: str, width: float, size: float = TEXT_SIZE) -> str:
    """The text, cut with an ellipsis if it is wider than `width`."""
    if text_width(text, size) <= width:
        return text
    text = text[: int(2 * width / size)]
    while text and text_width(text + "…", size) > width:
        text = text[:-1]
    return text + "…"
