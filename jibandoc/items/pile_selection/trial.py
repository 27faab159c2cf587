"""One size at one depth in one boring, and what stands against it."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from ...calc import Check, InputError, Sheet, Value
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

_OF_THE_INPUT = {criterion.name for criterion in (plausible.LOAD_ORDER, plausible.LEAST_AXIAL, plausible.CONSTANTS)}


def depends_on_tip(check: Check) -> bool:
    """Of an 未検討. No tip mends a missing body or load, a doubtful constant, or a log that nobody has assessed."""
    criterion = check.criterion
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


class Trial:
    """The capacity is found at once. The rest of the design waits until a choice depends on it.

    `capacity` is the long-term one. It is None where the pile cannot be calculated or is out of scope.
    """

    def __init__(self, pile: AxialPile, setting: Setting) -> None:
        self._pile, self._setting = pile, setting
        self.boring: Boring = setting.site.boring
        self.capacity: Value | None = None
        self.ratio = 0.0
        scratch = setting.sheet.scratch()
        try:
            support = axial_capacity(scratch, pile, setting.site, setting.method, setting.shared)
        except InputError:  # the tip window leaves the log, or has no N
            self.capacity_failures = [NOT_CALCULATED]
            return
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
