"""One size at one depth in one boring, and what stands against it."""

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from ...calc import Check, InputError, Sheet, Topic, Value
from ...components.liquefaction import Site
from ...components.pile_axial import plausible
from ...components.pile_axial.certified import Method
from ...components.pile_axial.design import SharedWork, axial_capacity, axial_design
from ...components.pile_axial.directions import BEARING
from ...components.pile_axial.liquefied import TIP_BELOW
from ...components.pile_axial.loads import UNKNOWN_UPLIFT
from ...components.pile_axial.model import AxialPile
from ...ground import Boring

NOT_CALCULATED = "先端付近の地盤の値がない"

# Marks a check that fails in some readings of a log and not in others.
SPLIT = "by_reading"
_SPLIT_REASON = "柱状図にない値の仮定によっては満たさない。"

_OF_THE_INPUT = {criterion.name for criterion in (plausible.LOAD_ORDER, plausible.LEAST_AXIAL, plausible.CONSTANTS)}


def depends_on_tip(check: Check) -> bool:
    """Of an 未検討. No tip mends a missing body or load, a doubtful constant, or a log that nobody has assessed."""
    criterion = check.criterion
    if SPLIT in criterion.where:
        return True
    if criterion.topic == "liquefaction":
        return criterion.name == TIP_BELOW.name
    if criterion.topic in ("section", "detailing"):
        return False
    return criterion.name not in {BEARING.name, UNKNOWN_UPLIFT.name, *_OF_THE_INPUT}


def failures_in(checks: Sequence[Check]) -> list[str]:
    """A fault of the loads is reported with the chosen pile, and rejects no tip."""
    failed = [check for check in checks if check.verdict in ("ng", "out_of_scope")]
    overloaded = [check for check in failed if check.criterion.name == BEARING.name]
    return [check.label for check in overloaded[:1] or failed if check.criterion.name not in _OF_THE_INPUT]


@dataclass(frozen=True)
class Setting:
    """What the trials of one size in one boring share. The sheet lends its units and constants."""

    sheet: Sheet
    site: Site
    method: Method | None
    shared: SharedWork


class _Attempt:
    """In one reading of the boring. The capacity is found at once, and the rest only if a choice depends on it.

    `capacity` is the long-term one. It is None where the pile cannot be calculated or is out of scope.
    """

    def __init__(self, pile: AxialPile, setting: Setting) -> None:
        self._pile, self._setting = pile, setting
        self.capacity: Value | None = None
        self.ratio = 0.0
        self._of_capacity: list[Check] = []
        scratch = setting.sheet.scratch()
        try:
            support = axial_capacity(scratch, pile, setting.site, setting.method, setting.shared)
        except InputError:  # the tip window leaves the log
            self.capacity_failures = [NOT_CALCULATED]
            return
        self._of_capacity = scratch.checks
        self.capacity = support.bearing.get("long")
        self.capacity_failures = failures_in(scratch.checks)
        if ratio := scratch.greatest_ratio:
            self.ratio = ratio.number

    @cached_property
    def _checks(self) -> list[Check]:
        setting, scratch = self._setting, self._setting.sheet.scratch()
        axial_design(scratch, self._pile, setting.site, setting.method, shared=setting.shared)
        return [check for check in scratch.checks if check.verdict != "ok"]

    @property
    def failures(self) -> list[str]:
        """The labels of what is NG or out of scope."""
        return self.capacity_failures or failures_in(self._checks)

    @property
    def unchecked(self) -> list[Check]:
        """Only of a trial that has a capacity."""
        return [check for check in self._checks if check.verdict == "unchecked"]

    @property
    def doubts(self) -> list[Check]:
        """What it leaves open, and what it fails, for a trial that passes in another reading."""
        if not self.failures:
            return self.unchecked
        checks = self._of_capacity if self.capacity_failures else self._checks
        return [
            replace(check, criterion=check.criterion.at(SPLIT), verdict="unchecked", reason=_SPLIT_REASON)
            for check in checks
            if check.label in self.failures and check.verdict != "ok"
        ]


class Trial:
    """Over every reading of what the log does not say: it fails if all fail, and has the least of their capacities."""

    def __init__(self, pile: AxialPile, boring: Boring, settings: Sequence[Setting]) -> None:
        self.boring = boring
        self._attempts = [_Attempt(pile, setting) for setting in settings]
        weakest = min(self._attempts, key=lambda each: each.capacity.number if each.capacity else -math.inf)
        self.capacity = weakest.capacity
        self.ratio = max(each.ratio for each in self._attempts)
        self.capacity_failures = weakest.capacity_failures if all(e.capacity_failures for e in self._attempts) else []

    @property
    def failures(self) -> list[str]:
        if self.capacity_failures or not all(each.failures for each in self._attempts):
            return self.capacity_failures
        return self._attempts[0].failures

    @property
    def unchecked(self) -> list[Check]:
        """Only of a trial that has no failures."""
        return list({check.criterion.key: check for each in self._attempts for check in each.doubts}.values())

    def passes_at_best(self, elsewhere: Collection[Topic]) -> bool:
        """Whether some reading leaves nothing against the tip."""
        return any(
            not each.failures and all(c.criterion.topic in elsewhere for c in each.unchecked if depends_on_tip(c))
            for each in self._attempts
        )
