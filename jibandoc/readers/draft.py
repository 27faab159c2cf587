"""A log being gathered from one or more files, remembering where each record came from."""

import re
from dataclasses import dataclass, field, replace
from typing import Any

from ..calc import InputError, Problem
from ..ground.models import Log
from .validation import validate

_RECORD = re.compile(r"(\w+)\[(\d+)\]\.?(\w*)")


@dataclass
class Draft:
    file: str
    data: dict[str, Any] = field(default_factory=lambda: {"layers": [], "spt": [], "samples": []})
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    _places: dict[str, list[tuple[str, str]]] = field(default_factory=dict)

    def add(self, kind: str, record: dict[str, Any], file: str, place: str) -> None:
        self.data[kind].append(record)
        self._places.setdefault(kind, []).append((file, place))

    def log(self) -> Log:
        try:
            log = validate(Log, self.data, self.file)
        except InputError as error:
            raise InputError([*self.problems, *map(self._located, error.problems)]) from None
        if self.problems:
            raise InputError(self.problems)
        return log

    def _located(self, problem: Problem) -> Problem:
        if not (match := _RECORD.match(problem.place)):
            return replace(problem, place="")
        file, place = self._places[match[1]][int(match[2])]
        return replace(problem, file=file, place=place)
