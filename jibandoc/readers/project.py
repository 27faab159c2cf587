"""The project file. Each part is read on its own, so that one run reports every problem."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from dataclasses import replace
from functools import partial, reduce
from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import Field

from ..calc import About, InputError, Model, Problem, refusal
from ..calc.fields import quoted
from ..calc.problems import pointer_to
from ..project.model import Entry, Info, Project, Schedule, Source
from ..project.office import Note
from ..project.registry import ITEM_TYPES, METHODS, ItemType, Method
from .borings import read_boring
from .design_tables import read_rows, read_tables
from .files import LOCATIONS_SUFFIX, Files, read_bytes, stamp
from .json_text import parse_json
from .office import read_image, read_office
from .soundings import Soundings
from .tables import Table
from .validation import inner_model, join, suggestion, under, validate

FORMAT = 1
MOST_ITEMS = 5000
MOST_GROUNDS = 1000
MOST_NOTES = 500
LONGEST_NAME = 40


class Envelope(Model):
    schema_: Annotated[str, About("スキーマの場所", "エディタの補完用"), Field(alias="$schema")] = ""
    format: Annotated[Literal[1], About("形式の版", "1")]
    project: Annotated[dict[str, Any], About("工事の情報")]
    borings: Annotated[dict[str, Any], About("ボーリング", "名前ごとに書く"), Field(max_length=MOST_GROUNDS)] = {}
    soundings: Annotated[dict[str, Any], About("SWS試験", "名前ごとに書く"), Field(max_length=MOST_GROUNDS)] = {}
    methods: Annotated[
        dict[str, Any], About("認定工法", "名前ごとに、JSON のファイル名か定義そのもの"), Field(max_length=MOST_GROUNDS)
    ] = {}
    office: Annotated[Any, About("事務所の体裁", "JSON のファイル名か定義そのもの")] = None
    notes: Annotated[list[Any], About("注記と図"), Field(max_length=MOST_NOTES)] = []
    items: Annotated[list[Any], About("検討項目"), Field(max_length=MOST_ITEMS)]


class DesignTable(Model):
    """The keys of an item that names a table. Its other keys are shared by every row."""

    table: Annotated[str, About("設計表", "1 行に 1 件の CSV か Excel")]
    select: Annotated[str | None, About("シート名")] = None
    detail: Annotated[
        Literal["governing", "all"], About("全体を示す行", names={"governing": "最も厳しい 1 件", "all": "全件"})
    ] = "governing"


class _Locations(Model):
    files: Annotated[dict[str, str], About("ファイルの場所")]


def files_of(project: Path) -> Files:
    listing = project.parent / (project.stem + LOCATIONS_SUFFIX)
    if stamp(listing) is None:
        return Files(project.parent)
    data = parse_json(read_bytes(listing, str(listing)), str(listing))
    return Files(project.parent, validate(_Locations, data, str(listing)).files)


def read_project(content: bytes, file: str, files: Files) -> Project:
    """Raises only if nothing can be read. Other problems are in the result, for `calculate` to add to."""
    data = parse_json(content, file)
    if not isinstance(data, dict):
        raise refusal(
            "全体がオブジェクト（{…}）ではありません。", "jibandoc init の見本を参考にしてください。", file=file
        )
    if isinstance(data.get("format"), int) and data["format"] > FORMAT:
        cause = f"形式の版 {quoted(data['format'])}は、この jibandoc が読める版（{FORMAT}）より新しいものです。"
        raise InputError([Problem(cause, "jibandoc を更新してください。", "format", file, "/format")])
    project = Project(Info.model_construct(name=""))
    reader = _Reader(project, file, files)
    with reader.collecting():
        validate(Envelope, data, file)
    if isinstance(data.get("project"), dict):
        with reader.collecting("project"):
            project.info = validate(Info, data["project"], file, under("project"))
    for name, given in reader.named(data, "borings"):
        project.borings[name] = None
        with reader.collecting("borings", name):
            project.borings[name] = read_boring(name, given, files, file, join("borings", name))
    for name, given in reader.named(data, "soundings"):
        with reader.collecting("soundings", name):
            reader.soundings.add(name, given)
    project.soundings = reader.soundings.points
    for name, given in reader.named(data, "methods"):
        with reader.collecting("methods", name):
            reader.method(name, given)
    items = data.get("items")
    items = items if isinstance(items, list) else []
    within_limit = reader.count(items)
    for index, given in enumerate(items if within_limit else ()):
        with reader.collecting("items", index):
            reader.item(given, f"items[{index}]")
    if data.get("office") is not None:
        with reader.collecting("office"):
            project.additions = read_office(data["office"], file, files)
    notes = data.get("notes")
    for index, given in enumerate(
        notes if within_limit and isinstance(notes, list) and len(notes) <= MOST_NOTES else ()
    ):
        with reader.collecting("notes", index):
            reader.note(given, f"notes[{index}]")
    project.sources = [Source("", content), *(Source(name, used) for name, used in files.used.items())]
    return project


def read_method(content: bytes, file: str) -> Method:
    return validate(Method, parse_json(content, file), file)


class _Reader:
    def __init__(self, project: Project, file: str, files: Files) -> None:
        self.project, self.file, self.files = project, file, files
        self.places: dict[str, str] = {}
        self.soundings = Soundings(file, files, MOST_GROUNDS)
        self.tables: dict[tuple[str, str, str | None], list[Table]] = {}
        self.pointer = ""  # of the part that is being read

    @contextmanager
    def collecting(self, *part: str | int) -> Iterator[None]:
        """Keep the problems of one part of the project, with their pointers made to start from the whole."""
        self.pointer, problems, first = pointer_to(*part), self.project.problems, len(self.project.problems)
        try:
            yield
        except InputError as error:
            problems += error.problems
        # A problem without a file is about a file whose name was left empty.
        located = (problem.within(self.file, reduce(join, part, "")) for problem in problems[first:])
        problems[first:] = [
            replace(problem, pointer=self.pointer + (problem.pointer if problem.file == self.file else ""))
            for problem in located
        ]

    def named(self, data: dict[str, Any], key: str) -> Iterator[tuple[str, Any]]:
        group = data.get(key)
        for name, given in group.items() if isinstance(group, dict) and len(group) <= MOST_GROUNDS else ():
            if not 0 < len(name) <= LONGEST_NAME:
                remedy = f"1 文字以上 {LONGEST_NAME} 文字以内にしてください。"
                self.project.problems.append(
                    Problem(f"名前{quoted(name)}は使えません。", remedy, key, self.file, pointer_to(key, name))
                )
            yield name, given

    def method(self, name: str, given: object) -> None:
        place = join("methods", name)
        if name in self.project.methods or name in METHODS:
            raise refusal(f"工法{quoted(name)}は既にあります。", "別の名前にしてください。", place, self.file)
        self.project.methods[name] = None
        if isinstance(given, str):
            self.project.methods[name] = read_method(self.files.read(given), given)
        else:
            self.project.methods[name] = validate(Method, given, self.file, under(place))

    def note(self, given: object, place: str) -> None:
        note, additions = validate(Note, given, self.file, under(place)), self.project.additions
        if note.item is not None and note.item not in self.places:
            remedy = f"{suggestion(note.item, list(self.places))}items にある符号を書いてください。"
            cause = f"符号{quoted(note.item)}の検討項目はありません。"
            raise InputError([Problem(cause, remedy, join(place, "item"), self.file, "/item")])
        image = read_image(note.picture, self.files) if note.picture else None
        self.project.additions = replace(additions, notes=[*additions.notes, (note, image)])

    def count(self, items: list[Any]) -> bool:
        """Whether the items, with the rows of their tables, are within the limit. None is validated yet."""
        if len(items) > MOST_ITEMS:
            return False  # the envelope has said so
        tabled = {index: given for index, given in enumerate(items) if isinstance(given, dict) and "table" in given}
        room = MOST_ITEMS - (len(items) - len(tabled))
        for index, given in tabled.items():
            tables = []
            with suppress(InputError):  # reported when the item is read
                own = {key: value for key, value in given.items() if key in DesignTable.model_fields}
                tables = self._tables(self._kind(given, ""), validate(DesignTable, own, self.file))
            for table in tables:
                if len(table.rows) > room:
                    with self.collecting("items", index):
                        cause = f"検討項目が上限の {MOST_ITEMS} 件を超えます。"
                        raise table.problem(table.rows[room].line, "", cause, "プロジェクトを分けてください。")
                    return False
                room -= len(table.rows)
        return True

    def _tables(self, kind: ItemType, source: DesignTable) -> list[Table]:
        key = kind.key, source.table, source.select
        if key not in self.tables:
            self.tables[key] = read_tables(self.files.read(source.table), source.table, kind, source.select)
        return self.tables[key]

    def item(self, given: object, place: str) -> None:
        if not isinstance(given, dict):
            raise refusal("検討項目の形式が違います。", "オブジェクト（{…}）で書いてください。", place, self.file)
        kind = self._kind(given, place)
        if "table" not in given:
            label = f"{place}（{given['id'][:LONGEST_NAME]}）" if isinstance(given.get("id"), str) else place
            self._add(kind, given, self.file, label, lambda path: f"{label} {path}".strip())
            return
        own = {key: value for key, value in given.items() if key in DesignTable.model_fields}
        shared = {key: value for key, value in given.items() if key not in own}
        source = validate(DesignTable, own, self.file, under(place))
        schedule = Schedule(source.table, source.detail)
        for data, table, row in read_rows(self._tables(kind, source), kind, shared, self.project.problems):
            try:
                self._add(kind, data, source.table, table.place(row.line), partial(table.place, row.line), schedule)
            except InputError as error:
                self.project.problems += (self._in_shared(p, shared, row.cells, place) for p in error.problems)

    def _in_shared(self, problem: Problem, shared: dict[str, Any], cells: dict[str, str], place: str) -> Problem:
        """A fault in a field that the rows share is in the project file, and is reported once."""
        path = problem.place.rpartition(" ")[2] if "行目" in problem.place else ""
        key = path.partition(".")[0]
        if key in shared and not any(cell.partition(".")[0] == key for cell in cells):
            return replace(problem, place=f"{place} {path}", file=self.file)
        return problem

    def _kind(self, given: dict[str, Any], place: str) -> ItemType:
        key = given.get("type")
        if isinstance(key, str) and key in ITEM_TYPES:
            return ITEM_TYPES[key]
        if isinstance(given.get("id"), str):
            self.project.unusable_items.add(given["id"])
        cause = "種類がありません。" if key is None else f"種類{quoted(key)}はありません。"
        choices = "、".join(f"{kind.key}（{kind.name}）" for kind in ITEM_TYPES.values())
        remedy = f'{suggestion(str(key), list(ITEM_TYPES))}"type" は次のいずれかです: {choices}'
        raise InputError([Problem(cause, remedy, join(place, "type"), self.file, "/type")])

    def _add(
        self,
        kind: ItemType,
        data: dict[str, Any],
        file: str,
        place: str,
        locate: Callable[[str], str],
        schedule: Schedule | None = None,
    ) -> None:
        id = data.get("id")
        if isinstance(id, str):
            if id in self.places:
                cause = f"符号{quoted(id)}が {self.places[id]} と重複しています。"
                raise InputError([Problem(cause, "別の符号にしてください。", locate("id"), file, "/id")])
            self.places[id] = f"{file} の {place}"
            self.project.unusable_items.add(id)
        for name in kind.model.includes:
            if isinstance(path := data.get(name), str) and (
                model := inner_model(kind.model.model_fields[name].annotation)
            ):
                data = data | {name: validate(model, parse_json(self.files.read(path), path), path)}
        item = validate(kind.model, data, file, locate)
        if names := dict(item).get("sounding"):
            item = item.model_copy(update={"sounding": self.soundings.named(names)})
        self.project.unusable_items.discard(item.id)
        self.project.entries.append(Entry(item, file, place, self.pointer, schedule))
