"""The sections of the 杭リスト."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...components.pile_body.model import Body
from ...components.pile_section.figures import draw_section
from ...drawing import WIDTH, Figure, fitted

_ABREAST = 5
# On paper, in mm.
_LARGEST_RADIUS = 14
_SMALLEST_RADIUS = 5


@dataclass(frozen=True)
class Section:
    """`diameter` is in mm."""

    name: str
    reinforcement: str
    diameter: float
    body: Body


def section_figures(sections: Sequence[Section]) -> list[Figure]:
    """Rows of sections, all to one scale but for those that it would make too small to read."""
    pitch = WIDTH / _ABREAST
    largest = max(section.diameter for section in sections)
    figures = []
    for start in range(0, len(sections), _ABREAST):
        figure = Figure("杭の断面（単位 mm）", 46)
        for index, section in enumerate(sections[start : start + _ABREAST]):
            x = pitch * (index + 0.5)
            radius = max(_LARGEST_RADIUS * section.diameter / largest, _SMALLEST_RADIUS)
            figure.label((x, 2), fitted(section.name, pitch - 2), "middle")
            figure.label((x, 6), section.reinforcement, "middle", 2.3)
            draw_section(figure, (x, 23), radius, section.body, section.diameter)
        figures.append(figure)
    return figures
