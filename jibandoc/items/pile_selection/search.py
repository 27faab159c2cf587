"""Every size at every depth in every boring. Each trial is the axial design of a `pile` item."""

import math
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

from ...calc import Check, Sheet, Topic
from ...components.liquefaction import Site
from ...components.pile_axial.below import LOG_END
from ...components.pile_axial.certified import Method
from ...components.pile_axial.design import SharedWork
from ...components.pile_axial.liquefied import TIP_BELOW
from ...components.pile_axial.model import DEEPEST_TIP
from ...components.pile_axial.seat import EMBEDMENT, STUB, WEAK_TIP
from ...ground import Boring
from .model import PileSelection, Size
from .trial import Setting, Trial, depends_on_tip

_DEPTH_DECIMALS = 6  # a boring is cut to the micrometre
_NOISE = 1e-9  # so that a range of a whole number of steps keeps its last one

# An 未検討 that says that the tip is in the wrong place, or the log too short for it, is never let stand.
_NEVER_LET_STAND = {criterion.name for criterion in (STUB, WEAK_TIP, LOG_END, EMBEDMENT, TIP_BELOW)}


@dataclass(frozen=True)
class Candidate:
    """A size with its trials: for each tip depth from the shallowest down, one in each boring."""

    size: Size
    trials: dict[float, list[Trial]]
    elsewhere: Collection[Topic]

    def is_calculated(self, tip: float) -> bool:
        return any(trial.capacity for trial in self.trials[tip])

    def curve(self, boring: Boring) -> dict[float, float]:
        """The long-term capacity by tip depth."""
        return {
            tip: trial.capacity.number
            for tip, trials in self.trials.items()
            for trial in trials
            if trial.boring.id == boring.id and trial.capacity
        }

    def weakest(self, tip: float) -> Trial:
        """A boring in which there is no capacity comes before any other."""
        return min(self.trials[tip], key=lambda trial: trial.capacity.number if trial.capacity else -math.inf)

    def governing(self, tip: float) -> Trial:
        """The greatest 検定比 decides, and then the least capacity."""

        def severity(trial: Trial) -> tuple[float, float]:
            return (trial.ratio, -trial.capacity.number) if trial.capacity else (math.inf, 0)

        return max(self.trials[tip], key=severity)

    def failures(self, tip: float) -> list[str]:
        """The labels of what is NG or out of scope in any boring."""
        trials = self.trials[tip]
        labels = [label for trial in trials for label in trial.capacity_failures]
        return list(dict.fromkeys(labels or (label for trial in trials for label in trial.failures)))

    def doubts(self, tip: float) -> dict[tuple[str, str], Check]:
        """By boring and key, each 未検討 that another tip might be rid of and that nobody has taken over."""
        return {
            (trial.boring.id, check.criterion.key): check
            for trial in self.trials[tip]
            for check in trial.unchecked
            if depends_on_tip(check) and check.criterion.topic not in self.elsewhere
        }

    def shortest(self, depths: Sequence[float]) -> float | None:
        """The first of these tips that passes in every boring.

        If none does, an 未検討 that every tip without a failure shares is not the tip's fault, and is let stand.
        Failing that, it is the first that passes at the best of what the logs do not say.
        """
        doubtful = []
        for tip in depths:
            if not self.failures(tip):
                if not self.doubts(tip):
                    return tip
                doubtful.append(tip)
        if not doubtful:
            return None
        everywhere = set.intersection(*(set(self.doubts(tip)) for tip in doubtful))
        for tip in doubtful:
            doubts = self.doubts(tip)
            if set(doubts) == everywhere and not any(c.criterion.name in _NEVER_LET_STAND for c in doubts.values()):
                return tip
        return next((tip for tip in doubtful if self._passes_at_best(tip)), None)

    def _passes_at_best(self, tip: float) -> bool:
        return all(trial.passes_at_best(self.elsewhere) for trial in self.trials[tip])

    def failing_below(self, tip: float) -> float | None:
        """The first deeper tip at which the pile is calculated and does not carry its loads."""
        for deeper, trials in self.trials.items():
            if deeper > tip and any(trial.capacity and trial.capacity_failures for trial in trials):
                return deeper
        return None


def search(
    sheet: Sheet, item: PileSelection, sites: Mapping[Boring, Sequence[Site]], method: Method | None
) -> list[Candidate]:
    """`sites` has each boring in every reading. The sheet only lends its units and constants."""
    depths = _tip_depths(item, list(sites))
    candidates = []
    for size in item.sizes:
        trials: dict[float, list[Trial]] = {tip: [] for tip in depths}
        for boring, readings in sites.items():
            settings = [Setting(sheet, site, method, SharedWork()) for site in readings]
            for tip in depths:
                trials[tip].append(Trial(item.pile(size, boring.id, tip), boring, settings))
        candidates.append(Candidate(size, trials, item.elsewhere))
    return candidates


def _tip_depths(item: PileSelection, borings: Sequence[Boring]) -> list[float]:
    first = item.shallowest or item.head_depth + item.step
    last = min(item.deepest or DEEPEST_TIP, *(boring.logged_depth for boring in borings))
    steps = math.floor((last - first) / item.step + _NOISE)
    return [round(first + number * item.step, _DEPTH_DECIMALS) for number in range(steps + 1)]
