"""The soundings of a project: its entries, the points that they define, and the names by which items mean them."""

from collections.abc import Iterable
from dataclasses import replace
from typing import Annotated

from ..calc import About, InputError, Model, Problem, refusal
from ..calc.fields import normal, quoted
from ..ground import Sounding
from ..ground.sounding import sounding
from ..ground.sounding_models import SoundingLog
from ..project.model import POINT_SEPARATOR
from .files import Files
from .sounding_tables import Point, Survey, holds_soundings, read_point, read_survey
from .validation import join, under, validate


class SoundingFile(Model):
    file: Annotated[str, About("ファイル", "CSV か Excel")]
    select: Annotated[str | None, About("測点", "複数を含むファイルから 1 つだけ読むときの名前")] = None


class Soundings:
    """`points` are by their ids. An entry of one point has its own name for an id, and None if it is unusable."""

    def __init__(self, file: str, files: Files, most: int) -> None:
        self._file, self._files, self._most = file, files, most
        self.points: dict[str, Sounding | None] = {}
        self._surveys: dict[str, Survey] = {}
        self._entries: dict[str, list[str]] = {}
        self._aliases: dict[str, set[str]] = {}

    def add(self, name: str, given: object) -> None:
        place = join("soundings", name)
        if name in self.points:
            cause = f"名前{quoted(name)}は、ほかの SWS試験の測点と重複しています。"
            raise refusal(cause, "別の名前にしてください。", place, self._file)
        self.points[name] = None
        if isinstance(given, list):
            self.points[name] = self._inline(name, given, place)
            return
        source = validate(SoundingFile, {"file": given} if isinstance(given, str) else given, self._file, under(place))
        if source.file not in self._surveys:
            self._surveys[source.file] = read_survey(self._files.read(source.file), source.file)
        survey = self._surveys[source.file]
        if point := _chosen(survey, name, source):
            self.points[name] = read_point(name, point, survey, source.file)
        else:
            self._add_all(name, survey, source.file)

    def named(self, names: Iterable[str]) -> list[str]:
        """The ids of the points that an item means. A name that is not known stays, to be reported."""
        ids: list[str] = []
        for name in names:
            matches = self._aliases.get(normal(name), set())
            if name in self._entries:
                ids += self._entries[name]
            else:
                ids += matches if name not in self.points and len(matches) == 1 else [name]
        return list(dict.fromkeys(ids))

    def _inline(self, name: str, given: list[object], place: str) -> Sounding:
        try:
            log = validate(
                SoundingLog, {"readings": given}, self._file, lambda path: place + path.removeprefix("readings")
            )
        except InputError as error:
            problems = (replace(p, pointer=p.pointer.removeprefix("/readings")) for p in error.problems)
            raise InputError(problems) from None
        return sounding(name, log, "入力値")

    def _add_all(self, name: str, survey: Survey, file: str) -> None:
        if len(self.points) - 1 + len(survey.points) > self._most:
            cause = f"SWS試験の測点が上限の {self._most} 件を超えます。"
            raise refusal(cause, "プロジェクトを分けてください。", file=file)
        points = {name + POINT_SEPARATOR + point.name: point for point in survey.points}
        if len(points) < len(survey.points) or points.keys() & self.points.keys():
            raise refusal("測点の名前が重複しています。", "測点ごとに別の名前にしてください。", file=file)
        found: dict[str, Sounding | None] = {}
        problems: list[Problem] = []
        for id, point in points.items():
            try:
                found[id] = read_point(id, point, survey, file)
            except InputError as error:
                problems += error.problems
        if problems:
            raise InputError(problems)
        del self.points[name]
        self.points |= found
        self._entries[name] = list(found)
        for id, point in points.items():
            for word in (point.name, point.place):
                for alias in (word, normal(name) + POINT_SEPARATOR + word):
                    self._aliases.setdefault(alias, set()).add(id)


def _chosen(survey: Survey, name: str, source: SoundingFile) -> Point | None:
    """The one point that an entry means, by `select` or else by its own name. None if it means them all."""
    wanted = source.select or name
    found = survey.find(wanted)
    if len(found) == 1:
        return found[0]
    if source.select is None:
        return survey.points[0] if len(survey.points) == 1 else None
    cause = f"測点{quoted(wanted)}が{'複数あります' if found else 'ありません'}。"
    names = "、".join(point.name for point in survey.points[:30])
    raise refusal(cause, f'"select" で選んでください。このファイルの測点: {names}', file=source.file)


def every_sounding(name: str, files: Files) -> list[Sounding | InputError]:
    """Each point of a file; nothing if it is no file of soundings. One that is unusable does not hide the rest."""
    try:
        if name.lower().endswith((".xml", ".zip")) or not holds_soundings(files.read(name), name):
            return []
    except InputError:
        return []  # reading it as a boring gives the same cause
    try:
        survey = read_survey(files.read(name), name)
    except InputError as error:
        return [error]
    found: list[Sounding | InputError] = []
    for point in survey.points:
        try:
            found.append(read_point(point.name, point, survey, name))
        except InputError as error:
            found.append(error)
    return found
