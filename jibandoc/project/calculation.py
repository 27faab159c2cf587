"""The calculation of a project, and its chapters in order."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property

from ..calc import InputError, Sheet
from ..items.base import Outcome
from .bracket import Bracketing
from .bracket import scope as bracket_scope
from .model import Entry, Project, Schedule
from .registry import ITEM_TYPES
from .schedule import governing, overview
from .site import ground_chapter


@dataclass(frozen=True)
class Calculation:
    project: Project
    outcomes: list[tuple[Entry, Outcome]]

    @cached_property
    def ground(self) -> Sheet | None:
        if not (self.project.borings or self.project.soundings):
            return None
        sheet = ground_chapter(self.project, [outcome for _, outcome in self.outcomes])
        return self.project.additions.annotated(sheet, "ground")

    @property
    def limits(self) -> dict[str, Sequence[str]]:
        """The limits of the methods that the project uses, by the name of their item type."""
        used = {entry.item.type for entry, _ in self.outcomes}
        kinds = (kind for kind in ITEM_TYPES.values() if kind.key in used and kind.scope.limits)
        limits = {kind.name: kind.scope.limits for kind in kinds}
        if any(outcome.sheet.bracket for _, outcome in self.outcomes):
            limits[bracket_scope.NAME] = bracket_scope.LIMITS
        return limits

    def chapters(self, full: bool = False) -> list[tuple[Sheet, list[tuple[str, Sheet]]]]:
        """Each chapter, with the items whose checks are found in it."""
        annotated, noted = self.project.additions.annotated, {note.item for note, _ in self.project.additions.notes}
        opening = annotated(Sheet("設計概要"), "overview"), self.ground or annotated(Sheet("地盤条件"), "ground")
        chapters: list[tuple[Sheet, list[tuple[str, Sheet]]]] = [(sheet, []) for sheet in opening if sheet.blocks]
        groups: dict[object, list[tuple[Entry, Outcome]]] = {}
        for entry, outcome in self.outcomes:
            groups.setdefault(entry.schedule or entry.item.id, []).append((entry, outcome))
        for key, group in groups.items():
            rows = {entry.item.id: outcome for entry, outcome in group}
            shown = list(rows)
            if isinstance(key, Schedule):
                wanted = noted | {governing(rows)}
                shown = [id for id in rows if full or key.detail == "all" or id in wanted]
                table = overview(f"{ITEM_TYPES[group[0][0].item.type].name}の一覧", key.name, rows, shown)
                chapters.append((table, [(id, outcome.sheet) for id, outcome in rows.items() if id not in shown]))
            chapters += [(annotated(rows[id].sheet, item=id), [(id, rows[id].sheet)]) for id in shown]
        for kind in ITEM_TYPES.values():
            alike = [(entry.item, outcome) for entry, outcome in self.outcomes if entry.item.type == kind.key]
            if kind.appendix and (sheet := kind.appendix(alike)):
                chapters.append((sheet, []))
        return chapters


def calculate(project: Project, progress: Callable[[int, int], None] | None = None) -> Calculation:
    """Calculate every item. Raises one InputError with the problems of reading and of calculating."""
    bracketing = Bracketing(project, ITEM_TYPES)
    problems, outcomes = list(project.problems), []
    for done, entry in enumerate(project.entries):
        if progress:
            progress(done, len(project.entries))
        try:
            outcomes.append((entry, bracketing.outcome(entry.item)))
        except InputError as error:
            problems += map(entry.located, error.problems)
    if problems:
        raise InputError(problems)
    return Calculation(project, outcomes)
