"""A whole document as it is handed to a writer."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from ..calc import Check, Clause, Sheet, Standard
from ..calc.blocks import Image


@dataclass(frozen=True)
class Cover:
    title: str
    name: str
    date: datetime.date | None
    rows: Sequence[tuple[str, str]]
    engineer: Sequence[tuple[str, str]]
    program: str


@dataclass(frozen=True)
class Look:
    """An office's. `overrides` has each template's file name and text."""

    name: str
    lines: Sequence[str]
    logo: Image | None
    header: str
    first_page: int
    overrides: Mapping[str, tuple[str, str]]


@dataclass(frozen=True)
class Chapter:
    """`items` are those whose checks the summary finds here; one may be only a row of this chapter's table."""

    sheet: Sheet
    items: Sequence[tuple[str, Sheet]] = ()


@dataclass(frozen=True)
class Change:
    """`target` is where the reader finds it."""

    kind: str
    place: str
    old: str
    new: str
    target: Check | Sheet | None


@dataclass(frozen=True)
class Changes:
    """The 変更箇所一覧. `marked` has the identity of each block whose result is new."""

    introduction: str
    rows: Sequence[Change]
    marked: frozenset[int]


@dataclass(frozen=True)
class Document:
    """`limits` has the limits of the methods used, under the name of each item type."""

    cover: Cover
    look: Look
    chapters: Sequence[Chapter]
    files: Sequence[tuple[str, bytes]]
    limits: Mapping[str, Sequence[str]]
    changes: Changes | None = None

    @property
    def items(self) -> list[tuple[str, Sheet]]:
        """Each item's id and its sheet, in the order of the chapters."""
        return [item for chapter in self.chapters for item in chapter.items]

    def clauses(self) -> dict[Standard, list[Clause]]:
        sheets = (sheet for c in self.chapters for sheet in (c.sheet, *(sheet for _, sheet in c.items)))
        used = dict.fromkeys(clause for sheet in sheets for clause in sheet.clauses())
        cited = dict.fromkeys(clause.standard for clause in used if clause.standard)
        standards = sorted(cited, key=lambda standard: min("LSTU".index(c.grade or "U") for c in standard.clauses))
        return {standard: [clause for clause in standard.clauses if clause in used] for standard in standards}

    def cautions(self) -> list[str]:
        return [standard.caution for standard in self.clauses() if standard.caution]
