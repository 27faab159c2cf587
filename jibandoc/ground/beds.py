"""Beds, and the tests and samples that fall in each. Every step is a sort or a search, so long logs stay cheap."""

import heapq
import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from .grading import Specimen, specimens
from .models import Sample
from .penetration import Test


@dataclass(eq=False)
class Bed:
    """Adjacent strata of one name and class. They share their tests, so that splitting a layer changes nothing."""

    top: float
    bottom: float
    tests: list[Test] = field(default_factory=list)
    samples: list[Sample] = field(default_factory=list)
    _specimens: dict[str, list[Specimen]] = field(default_factory=dict)

    def specimens(self, name: str) -> list[Specimen]:
        if name not in self._specimens:
            found = specimens(name, self.tests, [])
            for sample in self.samples:
                if getattr(sample, name) is not None:
                    found.append(specimens(name, self._drives_around(sample.middle), [sample])[-1])
            self._specimens[name] = found
        return self._specimens[name]

    def _drives_around(self, depth: float) -> list[Test]:
        """The uppermost and the lowest drive through a depth."""
        first = bisect_left(self.tests, depth, key=lambda test: test.end)
        last = bisect_right(self.tests, depth, key=lambda test: test.depth) - 1
        return [self.tests[first], self.tests[last]] if first <= last else []


def share_out(beds: Sequence[Bed], tests: Sequence[Test], samples: Sequence[Sample]) -> None:
    """Give each record to the bed at its middle. One whose middle is below the log goes to the last."""
    boundaries = [bed.bottom for bed in beds[:-1]]
    for test in tests:
        beds[bisect_right(boundaries, round(test.middle, 6))].tests.append(test)
    for sample in samples:
        beds[bisect_right(boundaries, round(sample.middle, 6))].samples.append(sample)


def least_between(cuts: Sequence[float], found: Sequence[Specimen]) -> Iterator[tuple[float, bool]]:
    """Above, between and below the specimens' ends: the least of those that speak for the range, and whether
    they cover it.
    """
    starting: dict[float, list[Specimen]] = {}
    ending: dict[float, list[Specimen]] = {}
    for specimen in found:
        starting.setdefault(specimen.top, []).append(specimen)
        ending.setdefault(specimen.bottom, []).append(specimen)
    covering: list[tuple[float, float]] = []  # a heap of numbers, each with its specimen's bottom
    for upper, lower in pairwise([-math.inf, *cuts, math.inf]):
        for specimen in starting.get(upper, ()):
            heapq.heappush(covering, (specimen.number, specimen.bottom))
        while covering and covering[0][1] <= upper:
            heapq.heappop(covering)
        if covering:
            yield covering[0][0], True
        else:
            yield min(specimen.number for specimen in (*ending.get(upper, ()), *starting.get(lower, ()))), False
