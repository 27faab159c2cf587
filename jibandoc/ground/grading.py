"""Fines, clay content and plasticity between the depths at which they were measured.

A low value of each is what lets soil liquefy, so a depth without a test takes the lesser of its two neighbours.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from .models import Grading, Sample
from .penetration import Test

GRADINGS = tuple(Grading.model_fields)


@dataclass(frozen=True)
class Specimen:
    """One measured value, and the depths of the soil that it was measured on."""

    top: float
    bottom: float
    number: float

    @property
    def middle(self) -> float:
        return (self.top + self.bottom) / 2

    def covers(self, depth: float) -> bool:
        return self.top <= depth <= self.bottom


def specimens(name: str, tests: Sequence[Test], samples: Iterable[Sample]) -> list[Specimen]:
    """In one bed. A sample that was taken within a drive is that test's own."""
    found = [
        Specimen(test.depth, test.end, number) for test in tests if (number := getattr(test.record, name)) is not None
    ]
    for sample in samples:
        if (number := getattr(sample, name)) is not None:
            depths = [sample.top, sample.top if sample.bottom is None else sample.bottom]
            for test in tests:
                if test.depth <= sample.middle <= test.end:
                    depths += [test.depth, test.end]
            found.append(Specimen(min(depths), max(depths), number))
    return found


def speaking_for(depth: float, found: Sequence[Specimen]) -> list[Specimen]:
    """Those at a depth; failing that, the nearest above and the nearest below."""
    if own := [specimen for specimen in found if specimen.covers(depth)]:
        return own
    above = max((specimen.bottom for specimen in found if specimen.bottom < depth), default=None)
    below = min((specimen.top for specimen in found if specimen.top > depth), default=None)
    return [specimen for specimen in found if specimen.bottom == above or specimen.top == below]
