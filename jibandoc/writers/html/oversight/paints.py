"""One stroke of paint on a page, and the colours that several of them leave at a place."""

import io
import itertools
import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import PIL.Image

from .regions import Matrix, Reach, Rect, Region, around, placed

Colour = tuple[float, float, float]
Tint = tuple[Colour, float]  # with its opacity

WHITE: Colour = (1, 1, 1)
BLACK: Colour = (0, 0, 0)
CLEAR: Tint = (WHITE, 0)

_SAMPLES = 24  # of a picture, along each side


@dataclass(frozen=True)
class Lettering:
    """`box` is WeasyPrint's, and `whole` is all its text, of which one paint may set only a part."""

    text: str
    box: Any
    whole: str
    font: Any


@dataclass(frozen=True)
class Paint:
    """`tints` are those that it may have. The region of text or of a picture is one outline, from its lower left.

    The region of text is the middle of its letters, which no neighbour touches.
    """

    region: Region
    clips: Sequence[Region]
    tints: Sequence[Tint]
    opacity: float = 1
    lettering: Lettering | None = None
    picture: bytes | None = None

    def moved(self, matrix: Matrix, clips: Sequence[Region], opacity: float) -> "Paint":
        own = [clip.moved(matrix) for clip in self.clips]
        return replace(self, region=self.region.moved(matrix), clips=[*clips, *own], opacity=self.opacity * opacity)

    def reach(self, rect: Rect) -> Reach:
        is_whole = self.lettering is None
        for region in (*reversed(self.clips), self.region):
            if (reach := region.reach(rect)) == "none":
                return "none"
            is_whole &= reach == "all"
        return "all" if is_whole else "part"

    def tints_in(self, rect: Rect) -> list[Tint]:
        tints = self.tints if self.picture is None else self._sampled(self.picture, rect)
        return [(colour, opacity * self.opacity) for colour, opacity in tints]

    def _sampled(self, picture: bytes, rect: Rect) -> list[Tint]:
        (x, y), right, _, top = self.region.outlines[0]
        (a, b), (c, d) = (right[0] - x, right[1] - y), (top[0] - x, top[1] - y)
        if not (area := a * d - b * c):
            return [CLEAR]
        inverse = (d / area, -b / area, -c / area, a / area, (c * y - d * x) / area, (b * x - a * y) / area)
        part = around(placed(inverse, corner) for corner in rect.corners)
        with PIL.Image.open(io.BytesIO(picture)) as image:
            left, right_edge = _pixels(part.left, part.right, image.width)
            upper, lower = _pixels(1 - part.bottom, 1 - part.top, image.height)
            cut = image.crop((left, upper, right_edge, lower)).convert("RGBA").resize((_SAMPLES, _SAMPLES))
        channels = [value / 255 for value in cut.tobytes()]
        return list({((r, g, b), alpha) for r, g, b, alpha in zip(*(channels[i::4] for i in range(4)), strict=True)})


def _pixels(start: float, end: float, count: int) -> tuple[int, int]:
    first = min(max(math.floor(start * count), 0), count - 1)
    return first, min(max(math.ceil(end * count), first + 1), count)


def _luminance(colour: Colour) -> float:
    """Relative luminance of sRGB, as in WCAG 2."""
    red, green, blue = (c / 12.92 if c <= 0.04045 else ((c + 0.055) / 1.055) ** 2.4 for c in colour)
    return 0.2126 * red + 0.7152 * green + 0.0722 * blue


def contrast(one: Colour, other: Colour) -> float:
    dark, light = sorted((_luminance(one), _luminance(other)))
    return (light + 0.05) / (dark + 0.05)


def over(tint: Tint, below: Colour) -> Colour:
    colour, opacity = tint
    red, green, blue = (opacity * top + (1 - opacity) * under for top, under in zip(colour, below, strict=True))
    return round(red, 2), round(green, 2), round(blue, 2)


def _possible(paint: Paint, rect: Rect) -> list[Tint]:
    reach = paint.reach(rect)
    return [] if reach == "none" else paint.tints_in(rect) + [CLEAR] * (reach == "part")


def grounds(paints: Iterable[Paint], rect: Rect) -> set[Colour]:
    """The colours that white paper may have in a rectangle after these paints: some from dark to light."""
    colours = {WHITE}
    for paint in paints:
        if tints := _possible(paint, rect):
            ordered = sorted({over(tint, colour) for tint in tints for colour in colours}, key=_luminance)
            colours = {*ordered[:: len(ordered) // _SAMPLES + 1], ordered[-1]}
    return colours


def least_contrast(text: Paint, below: Iterable[Paint], above: Iterable[Paint] = ()) -> float:
    """Between the letters and their ground, at the worst place."""
    rect = text.region.bounds
    pairs = [(over(tint, ground), ground) for ground in grounds(below, rect) for tint in text.tints_in(rect)]
    for paint in above:
        if tints := _possible(paint, rect):
            veiled = {(over(tint, ink), over(tint, ground)) for tint, (ink, ground) in itertools.product(tints, pairs)}
            pairs = sorted(veiled, key=lambda pair: contrast(*pair))[:_SAMPLES]
    return min(contrast(*pair) for pair in pairs)
