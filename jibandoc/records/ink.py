"""Where a page of ours has ink: the boxes of its text, its pictures and its lines.

The inside of a filled shape is a background, so only its outline counts. Clipping is ignored.
"""

import itertools
import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from .page_tree import PageEntries, content_streams, entry

Point = tuple[float, float]
Matrix = Sequence[float]

_IDENTITY = (1, 0, 0, 1, 0, 0)
_ASCENT, _DESCENT = 0.9, -0.25  # em
_PAINTING = {"S", "s", "f", "F", "f*", "B", "B*", "b", "b*"}
_DEEPEST_FORM = 16
_TOKEN = re.compile(
    r"(?P<number>[-+.\d]+(?:e-\d+)?)|(?P<name>/[^\s/<>\[\]()]*)|<(?P<glyphs>[0-9a-fA-F]*)>|\((?:\\.|[^\\)])*\)"
    r"|(?P<operator>[A-Za-z*]+)"
)


class Box(NamedTuple):
    """In points, from the lower left of the page."""

    left: float
    bottom: float
    right: float
    top: float

    def overlaps(self, other: "Box") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.bottom < other.top and other.bottom < self.top


def box_around(points: Sequence[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def _placed(matrix: Matrix, x: float, y: float) -> Point:
    a, b, c, d, e, f = matrix
    return a * x + c * y + e, b * x + d * y + f


def _product(first: Matrix, then: Matrix) -> Matrix:
    linear = (*then[:4], 0, 0)
    return (*_placed(linear, *first[:2]), *_placed(linear, *first[2:4]), *_placed(then, *first[4:]))


def _corners(matrix: Matrix, x: float, y: float, width: float, height: float) -> list[Point]:
    return [_placed(matrix, x + dx, y + dy) for dx, dy in ((0, 0), (width, 0), (width, height), (0, height), (0, 0))]


def _glyph_widths(font: Any) -> dict[int, float]:
    """In em, for a font with two bytes to the glyph."""
    listed = list(entry(font["/DescendantFonts"][0], "/W", []))
    return {
        int(first) + offset: float(width) / 1000
        for first, widths in zip(listed[::2], listed[1::2], strict=True)
        for offset, width in enumerate(widths)
    }


@dataclass(frozen=True)
class _State:
    matrix: Matrix
    widths: dict[int, float] = field(default_factory=dict)
    size: float = 0
    rise: float = 0


def _operations(streams: list[Any]) -> Iterator[tuple[str, list[Any]]]:
    """Operands are numbers, names and glyph codes, with arrays flattened. pyHanko's parser fails on the operator f."""
    operands: list[Any] = []
    for token in _TOKEN.finditer("\n".join(stream.data.decode("latin-1") for stream in streams)):
        match token.lastgroup:
            case "number":
                operands.append(float(token[0]))
            case "name":
                operands.append(token[0])
            case "glyphs":
                operands.append(bytes.fromhex(token["glyphs"]))
            case "operator":
                yield token[0], operands
                operands = []


def _advance(shown: Sequence[bytes | float], state: _State) -> float:
    total = 0.0
    for part in shown:
        if isinstance(part, bytes):
            total += sum(state.widths.get(int.from_bytes(part[i : i + 2]), 1) for i in range(0, len(part), 2))
        else:
            total -= part / 1000
    return total * state.size


def _ink(streams: list[Any], resources: Any, matrix: Matrix, depth: int) -> Iterator[Box]:
    state, saved = _State(matrix), []
    text: Matrix = _IDENTITY
    path: list[list[Point]] = []
    for operator, operands in _operations(streams):
        numbers = [operand for operand in operands if isinstance(operand, float)]
        match operator:
            case "q":
                saved.append(state)
            case "Q":
                state = saved.pop()
            case "cm":
                state = replace(state, matrix=_product(numbers, state.matrix))
            case "m":
                path.append([_placed(state.matrix, *numbers)])
            case "l" | "c" | "v" | "y":
                path[-1] += [_placed(state.matrix, x, y) for x, y in zip(numbers[::2], numbers[1::2], strict=True)]
            case "re":
                path.append(_corners(state.matrix, *numbers))
            case ending if ending == "n" or ending in _PAINTING:
                if ending != "n":
                    yield from (box_around(edge) for points in path for edge in itertools.pairwise(points))
                path = []
            case "Tf":
                state = replace(state, widths=_glyph_widths(resources["/Font"][operands[0]]), size=numbers[0])
            case "Ts":
                state = replace(state, rise=numbers[0])
            case "BT" | "Tm":
                text = numbers or _IDENTITY
            case "Tj" | "TJ":
                width = _advance(operands, state)
                bottom, height = state.rise + _DESCENT * state.size, (_ASCENT - _DESCENT) * state.size
                yield box_around(_corners(_product(text, state.matrix), 0, bottom, width, height))
                text = _product((1, 0, 0, 1, width, 0), text)
            case "Do":
                yield from _placed_object(resources["/XObject"][operands[0]], resources, state.matrix, depth)


def _placed_object(drawn: Any, resources: Any, matrix: Matrix, depth: int) -> Iterator[Box]:
    if drawn["/Subtype"] != "/Form":
        yield box_around(_corners(matrix, 0, 0, 1, 1))
    elif depth < _DEEPEST_FORM:
        own = [float(number) for number in entry(drawn, "/Matrix", _IDENTITY)]
        yield from _ink([drawn], entry(drawn, "/Resources", resources), _product(own, matrix), depth + 1)


def ink_of(page: PageEntries) -> list[Box]:
    return list(_ink(content_streams(page), entry(page, "/Resources", {}), _IDENTITY, 0))
