"""The hatching of a 柱状図, as plain strokes: it prints in black and white and needs no clipping."""

import math
from collections.abc import Iterator

from ..drawing import THIN, Figure, Point
from .boring import Stratum
from .soil import Material, texture

Stroke = list[Point]
Cell = tuple[float, float, float, float]  # left, top, right, bottom


def _rows(top: float, bottom: float, pitch: float) -> list[float]:
    count = max(round((bottom - top) / pitch), 1)
    return [top + (bottom - top) * (i + 0.5) / count for i in range(count)]


def _grid(cell: Cell, across: float, down: float, margin: float) -> Iterator[Point]:
    left, top, right, bottom = cell
    if bottom - top >= 2 * margin:
        for row, y in enumerate(_rows(top, bottom, down)):
            x = left + across * (0.35 + row % 2 / 2)
            while x < right - margin:
                yield x, y
                x += across


def _diagonals(cell: Cell, pitch: float, rising: bool) -> Iterator[Stroke]:
    left, top, right, bottom = cell
    width, height = right - left, bottom - top
    for i in range(1, math.ceil((width + height) / pitch)):
        reach = i * pitch
        ends = [(max(reach - height, 0), min(reach, height)), (min(reach, width), max(reach - width, 0))]
        yield [(left + x if rising else right - x, top + y) for x, y in ends]


def _strokes(material: Material, cell: Cell) -> list[Stroke]:
    left, top, right, bottom = cell
    match material:
        case "sand":
            return [[(x - 0.05, y), (x + 0.05, y)] for x, y in _grid(cell, 1.4, 1.1, 0.15)]
        case "gravel":
            ring = [(0.55 * math.cos(i * math.pi / 4), 0.55 * math.sin(i * math.pi / 4)) for i in range(9)]
            return [[(x + dx, y + dy) for dx, dy in ring] for x, y in _grid(cell, 2.3, 1.9, 0.55)]
        case "silt":
            return [[(x - 0.6, y), (min(x + 0.7, right), y)] for x, y in _grid(cell, 2.2, 1.1, 0.1)]
        case "clay":
            return [[(left, y), (right, y)] for y in _rows(top, bottom, 1.0)]
        case "organic":
            return [[(x - 0.5, y - 0.5), (x, y + 0.5), (x + 0.5, y - 0.5)] for x, y in _grid(cell, 2.3, 1.9, 0.5)]
        case "rock":
            return list(_diagonals(cell, 1.6, True))
        case "fill":
            return [*_diagonals(cell, 3.2, True), *_diagonals(cell, 3.2, False)]
    return []


def hatch(figure: Figure, stratum: Stratum, cell: Cell) -> None:
    """The main material on the left, and what is mixed into it on the right."""
    left, top, right, bottom = cell
    named = texture(stratum.data.name)
    parts: list[tuple[Material, Cell]] = [(named.main if named.soil == stratum.soil else stratum.soil, cell)]
    if named.admixture and named.soil == stratum.soil and right - left > 7:
        split = left + 0.65 * (right - left)
        parts = [(named.main, (left, top, split, bottom)), (named.admixture, (split, top, right, bottom))]
    for material, part in parts:
        figure.lines(_strokes(material, part), 0.3 if material == "sand" else THIN)
    figure.box(*cell)
