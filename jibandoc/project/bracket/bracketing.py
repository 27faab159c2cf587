"""Calculates a project under each reading of its borings that an item calls for."""

import math
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from typing import TypeVar, cast

from ...calc import InputError
from ...calc.blocks import Exemption
from ...calc.rounding import denoised_length
from ...calc.scope import close_scope, unreached
from ...components.liquefaction import Site
from ...ground import Boring
from ...ground.completed import completed
from ...items.base import Item, Outcome
from ...items.kind import ItemType
from ...items.liquefaction.model import Liquefaction
from ..model import Project
from ..resolver import Resolver
from .chapter import merged
from .gaps import Gap, gaps_of
from .readings import Reading, assumptions_of, corners
from .runs import Run, Runs

T = TypeVar("T")

# A chapter stops at the first depth that the log lacks, and may then lack a deeper one.
_MOST_EXTENSIONS = 6
# Water levels and unclassed layers that a search over many designs tries in every combination.
_MOST_COMBINED_IN_A_SEARCH = 3


class Bracketing:
    """There is a resolver for each reading, so that all items under it see the same ground."""

    def __init__(self, project: Project, types: Mapping[str, ItemType]) -> None:
        self._project, self._types = project, types
        self._gaps: dict[Boring, list[Gap]] = {}
        self._completed: dict[tuple[Boring, Reading, bool], Boring] = {}
        self._resolvers: dict[tuple[Reading, ...], Resolver] = {}
        self._kept: dict[str, object] = {}

    def outcome(self, item: Item) -> Outcome:
        """The finished chapter."""
        gaps = self._gaps_met_by(item)
        outcome = self._bracketed(item, gaps) if gaps else self._resolver(Reading(())).outcome(item)
        item_type = self._types[item.type]
        sheet = replace(outcome.sheet, blocks=list(outcome.sheet.blocks))
        outside = [Exemption(part.topic, "outside", part.label, part.reason) for part in item_type.scope.outside]
        close_scope(sheet, item_type.scope.topics, outside, item.elsewhere)
        sheet.title = " ".join(part for part in (item_type.name, item.id, item.title) if part)
        outlines = {
            self._log(survey.id) if isinstance(survey, Boring) else survey: outline
            for survey, outline in outcome.outlines.items()
        }
        return replace(outcome, sheet=sheet, outlines=outlines)

    def _gaps_met_by(self, item: Item) -> list[Gap]:
        """Those of the borings on which it rests, and the ends of the logs that it reaches past."""
        ends: dict[str, Gap] = {}
        for _ in range(_MOST_EXTENSIONS):
            resolver = self._resolver(Reading.low(ends.values()))
            with suppress(InputError):
                resolver.outcome(item)
            trace = resolver.trace(item)
            if not trace.lacking:
                break
            for id, depth in trace.lacking.items():
                ends[id] = Gap(self._log(id), "end", depths=(math.ceil(denoised_length(100 * depth)) / 100,))
        own = [gap for id in trace.borings for gap in self._gaps_in(self._log(id))]
        return [*(gap for gap in own if gap.kind != "water" or gap.boring.id in trace.waters), *ends.values()]

    def _bracketed(self, item: Item, gaps: Sequence[Gap]) -> Outcome:
        runs = Runs(gaps, partial(self._run, item))
        runs.explore()
        if runs.done:
            outcome = merged(runs)
        elif runs.refused[runs.low].problems and any(gap.kind == "end" for gap in gaps):
            raise runs.refused[runs.low]
        else:
            # An input that the log as it stands can bear is never refused for an assumption.
            outcome = Resolver(self._project, self._types).outcome(item)
        for reading in runs.done:
            self._resolver(reading).release(item)
        self._kept.pop(item.id, None)
        return outcome

    def _run(self, item: Item, reading: Reading) -> Run:
        outcome = self._resolver(reading).outcome(item)
        scope = self._types[item.type].scope
        left = {*item.elsewhere, *(part.topic for part in scope.outside)}
        return Run(reading, outcome, unreached(outcome.sheet, [t for t in scope.topics if t not in left]))

    def _resolver(self, reading: Reading) -> Resolver:
        """A gap that a reading does not name is taken low."""
        logs = sorted({gap.boring for gap, _ in reading.choices}, key=lambda log: log.id)
        key = tuple(part for log in logs if (part := reading.on(log)).choices)
        if key not in self._resolvers:
            self._resolvers[key] = Resolver(self._project, self._types, _Ground(self, reading))
        return self._resolvers[key]

    def _log(self, id: str) -> Boring:
        log = self._project.borings[id]
        assert log is not None
        return log

    def _gaps_in(self, log: Boring) -> list[Gap]:
        if log not in self._gaps:
            items = (entry.item for entry in self._project.entries)
            self._gaps[log] = gaps_of(log, [i for i in items if isinstance(i, Liquefaction) and i.boring == log.id])
        return self._gaps[log]

    def complete(self, log: Boring, reading: Reading, *, with_water: bool) -> Boring:
        own = reading.on(log)
        if (log, own, with_water) not in self._completed:
            choices = dict(Reading.low(self._gaps_in(log)).choices) | dict(own.choices)
            used = [(gap, choice) for gap, choice in choices.items() if with_water or gap.kind != "water"]
            self._completed[log, own, with_water] = completed(log, assumptions_of(used)) if used else log
        return self._completed[log, own, with_water]

    def sites(self, id: str) -> list[Site]:
        gaps = self._gaps_in(self._log(id))
        readings = corners(gaps, [gap for gap in gaps if gap.sides > 1], _MOST_COMBINED_IN_A_SEARCH)
        resolvers = dict.fromkeys(map(self._resolver, readings))
        return [resolver.site(resolver.boring(id)) for resolver in resolvers]

    def kept(self, item: Item, calculate: Callable[[], T]) -> T:
        if item.id not in self._kept:
            self._kept[item.id] = calculate()
        return cast(T, self._kept[item.id])


class _Ground:
    """One reading, as its resolver sees it."""

    def __init__(self, bracketing: Bracketing, reading: Reading) -> None:
        self._bracketing, self._reading = bracketing, reading

    def complete(self, log: Boring, *, with_water: bool) -> Boring:
        return self._bracketing.complete(log, self._reading, with_water=with_water)

    def sites(self, id: str) -> list[Site]:
        return self._bracketing.sites(id)

    def kept(self, item: Item, calculate: Callable[[], T]) -> T:
        return self._bracketing.kept(item, calculate)
