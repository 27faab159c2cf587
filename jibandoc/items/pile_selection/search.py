"""Every size at every depth in every boring. Each trial is the axial design of a `pile` item."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import InputError, Sheet, Value
from ...components.liquefaction import Site
from ...components.pile_axial.certified import Method
from ...components.pile_axial.design import SharedWork, axial_design
from ...components.pile_axial.model import DEEPEST_TIP, AxialPile
from ...ground import Boring
from .model import PileSelection, Size

_DEPTH_DECIMALS = 6  # a boring is cut to the micrometre
_NOISE = 1e-9  # so that a range of a whole number of steps keeps its last one


@dataclass(frozen=True)
class Trial:
    """`capacity` is the long-term one. It is None where the pile cannot be calculated or is out of scope."""

    boring: Boring
    capacity: Value | None = None
    carries: bool = False
    ratio: float = 0


@dataclass(frozen=True)
class Candidate:
    """A size with its trials: for each tip depth from the shallowest down, one in each boring."""

    size: Size
    trials: dict[float, list[Trial]]

    def is_calculated(self, tip: float) -> bool:
        return any(trial.capacity for trial in self.trials[tip])

    def curve(self, boring: Boring) -> dict[float, float]:
        """The long-term capacity by tip depth."""
        return {
            tip: trial.capacity.number
            for tip, trials in self.trials.items()
            for trial in trials
            if trial.boring is boring and trial.capacity
        }

    def weakest(self, tip: float) -> Trial:
        """A boring in which there is no capacity comes before any other."""
        return min(self.trials[tip], key=lambda trial: trial.capacity.number if trial.capacity else -math.inf)

    def governing(self, tip: float) -> Trial:
        """The greatest 検定比 decides, and then the least capacity."""

        def severity(trial: Trial) -> tuple[float, float]:
            return (trial.ratio, -trial.capacity.number) if trial.capacity else (math.inf, 0)

        return max(self.trials[tip], key=severity)

    def shortest(self, depths: Sequence[float]) -> float | None:
        """The first of these tips at which the pile carries its loads in every boring."""
        return next((tip for tip in depths if all(trial.carries for trial in self.trials[tip])), None)

    def failing_below(self, tip: float) -> float | None:
        """The first deeper tip at which the pile is calculated and does not carry its loads."""
        for deeper, trials in self.trials.items():
            if deeper > tip and any(trial.capacity and not trial.carries for trial in trials):
                return deeper
        return None


def search(sheet: Sheet, item: PileSelection, sites: Sequence[Site], method: Method | None) -> list[Candidate]:
    """Nothing is printed on the sheet, which lends its units and constants."""
    depths = _tip_depths(item, [site.boring for site in sites])
    candidates = []
    for size in item.sizes:
        trials: dict[float, list[Trial]] = {tip: [] for tip in depths}
        for site in sites:
            shared = SharedWork()
            for tip in depths:
                pile = item.pile(size, site.boring.id, tip)
                trials[tip].append(_trial(sheet.scratch(), pile, site, method, shared))
        candidates.append(Candidate(size, trials))
    return candidates


def _tip_depths(item: PileSelection, borings: Sequence[Boring]) -> list[float]:
    first = item.shallowest or item.head_depth + item.step
    last = min(item.deepest or DEEPEST_TIP, *(boring.depth for boring in borings))
    steps = math.floor((last - first) / item.step + _NOISE)
    return [round(first + number * item.step, _DEPTH_DECIMALS) for number in range(steps + 1)]


def _trial(scratch: Sheet, pile: AxialPile, site: Site, method: Method | None, shared: SharedWork) -> Trial:
    try:
        support = axial_design(scratch, pile, site, method, shared=shared)
    except InputError:  # the tip window leaves the log, or has no N
        return Trial(site.boring)
    ratio = scratch.greatest_ratio
    return Trial(
        site.boring,
        capacity=support.bearing.get("long"),
        carries=scratch.verdict in ("ok", "unchecked"),
        ratio=ratio.number if ratio else 0,
    )
