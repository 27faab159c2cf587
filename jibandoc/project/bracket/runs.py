"""One item under each reading that can matter to it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ...calc import Check, InputError
from ...calc.rounding import denoised
from ...items.base import Outcome
from .gaps import Gap
from .readings import Reading, corners

# Water levels and unclassed layers that are tried in every combination.
MOST_COMBINED = 4
# With no more of them than this, trying all costs less than finding out which matter.
_FEW = 2

# A check's verdict and numbers. One that a reading does not make has none.
Standing = tuple[object, ...]


@dataclass(frozen=True, eq=False)
class Run:
    """`unreached` stand in for the topics on which its chapter is silent."""

    reading: Reading
    outcome: Outcome
    unreached: Sequence[Check]

    @cached_property
    def checks(self) -> dict[str, Check]:
        return {check.criterion.key: check for check in (*self.outcome.sheet.checks, *self.unreached)}

    def standing(self, key: str) -> Standing:
        check = self.checks.get(key)
        if check is None:
            return ()
        sides = (check.condition.left, check.condition.right.result) if check.condition is not None else ()
        return check.verdict, *(denoised(value.number) for value in sides)

    @cached_property
    def findings(self) -> tuple[object, ...]:
        """All that two readings must share if the difference between them is not to matter."""
        values = {key: denoised(number) for key, (number, _) in self.outcome.sheet.values.items()}
        return {key: self.standing(key) for key in self.checks}, values

    def severity(self, key: str) -> tuple[int, float]:
        """Greater is worse. A check that a reading does not call for is passed best of all."""
        check = self.checks.get(key)
        if check is None:
            return -1, 0
        return ("ok", "unchecked", "out_of_scope", "ng").index(check.verdict), usage(check)


def usage(check: Check) -> float:
    """Demand over capacity, whether or not it is printed as a 検定比."""
    if check.ratio:
        return denoised(check.ratio.result.number)
    if check.sides is None:
        return 0
    (demand, _), (capacity, _) = check.sides
    if capacity.number > 0:
        return denoised(demand.number / capacity.number)
    return 0 if check.verdict == "ok" else math.inf


class Runs:
    """Each reading is calculated once. `refused` are those under which the chapter raised."""

    def __init__(self, gaps: Sequence[Gap], calculate: Callable[[Reading], Run]) -> None:
        self.gaps, self._calculate = gaps, calculate
        self.low = Reading.low(gaps)
        self.high = self.low.flipped(*gaps)
        self.done: dict[Reading, Run] = {}
        self.refused: dict[Reading, InputError] = {}

    def at(self, reading: Reading) -> Run | None:
        if reading not in self.done and reading not in self.refused:
            try:
                self.done[reading] = self._calculate(reading)
            except InputError as error:
                self.refused[reading] = error
        return self.done.get(reading)

    def explore(self) -> None:
        """A strength only helps or only hurts one check, so all are taken weak together, and then all strong.

        Water and soil classes have no such order, so those that matter are tried in combination.
        """
        if not self._differ(self.low, self.high) and all(gap.sides <= 2 for gap in self.gaps):
            return
        varied = [gap for gap in self.gaps if gap.sides > 1]
        if len(varied) > _FEW:
            varied = [gap for gap in varied if gap.kind == "water" or self._matters(gap)]
        for reading in corners(self.gaps, varied, MOST_COMBINED):
            self.at(reading)

    def _matters(self, gap: Gap) -> bool:
        return any(self._differ(end, end.flipped(gap)) for end in (self.low, self.high))

    def _differ(self, one: Reading, other: Reading) -> bool:
        first, second = self.at(one), self.at(other)
        return (first and first.findings) != (second and second.findings)

    def try_each_gap(self) -> None:
        """Take each gap alone the other way from both ends, to learn which of them decide a check."""
        for gap in self.gaps:
            for end in (self.low, self.high):
                self.at(end.flipped(gap))

    def deciding(self, seen: Callable[[Run | None], object]) -> list[Gap]:
        """The gaps that alone change what is `seen` of some run. If none does alone, all of them."""
        readings = [*self.done, *self.refused]
        found = set()
        for index, one in enumerate(readings):
            for other in readings[:index]:
                unlike = [gap for (gap, a), (_, b) in zip(one.choices, other.choices, strict=True) if a != b]
                if len(unlike) == 1 and seen(self.done.get(one)) != seen(self.done.get(other)):
                    found.update(unlike)
        return [gap for gap in self.gaps if gap in found or not found]
