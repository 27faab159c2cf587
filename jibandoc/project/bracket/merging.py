"""One verdict for each check key, from those of all readings."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...calc import Check, Verdict
from .runs import Run, usage
from .values import badness, worst_values

FAILING: tuple[Verdict, ...] = ("ng", "out_of_scope")


@dataclass(frozen=True)
class Ends:
    """One check in the reading that is worst for it, and in the best. The best may not call for it at all."""

    key: str
    worst: Run
    best: Run

    @property
    def check(self) -> Check:
        return self.worst.checks[self.key]

    @property
    def at_best(self) -> Check | None:
        return self.best.checks.get(self.key)

    @property
    def varies(self) -> bool:
        return self.worst.standing(self.key) != self.best.standing(self.key)

    @property
    def split(self) -> bool:
        """Whether its verdict depends on what the log does not say."""
        worst, best = self.check.verdict, self.at_best.verdict if self.at_best else "ok"
        return worst != best and best not in FAILING

    @property
    def verdict(self) -> Verdict:
        return "unchecked" if self.split else self.check.verdict


def ends_of(runs: Sequence[Run]) -> list[Ends]:
    """Of every key that any reading has. Of equals, the first run is taken."""
    keys = dict.fromkeys(key for run in runs for key in run.checks)
    return [
        Ends(key, max(runs, key=lambda run: run.severity(key)), min(runs, key=lambda run: run.severity(key)))
        for key in keys
    ]


def failures(run: Run) -> list[Check]:
    return [check for check in run.checks.values() if check.verdict in FAILING]


def worst_first(runs: Iterable[Run]) -> list[Run]:
    """A reading that fails, then the greatest 検定比, the most that is left open, and the worst values."""
    runs = list(runs)
    least_good = {key: badness(key, run.outcome.sheet.values[key][0]) for key, run in worst_values(runs).items()}

    def severity(run: Run) -> tuple[bool, list[float], int, int]:
        checks, values = run.checks.values(), run.outcome.sheet.values
        return (
            bool(failures(run)),
            sorted((usage(check) for check in checks if check.ratio or check.verdict in FAILING), reverse=True),
            sum(check.verdict == "unchecked" for check in checks),
            sum(badness(key, number) == least_good[key] for key, (number, _) in values.items()),
        )

    return sorted(runs, key=severity, reverse=True)
