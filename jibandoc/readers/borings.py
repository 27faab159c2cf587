"""A boring from whatever names it: inline data, or files with the designer's overrides."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from typing import Annotated

from pydantic import Field

from ..calc import About, InputError, Problem, refusal
from ..calc.fields import Names
from ..calc.problems import pointer_of
from ..ground import Boring, assemble
from ..ground.models import MOST_RECORDS, BoringHeader, Log, Override
from . import exchange, ground_tables, laboratory
from .delivery import Delivery, open_delivery
from .draft import Draft
from .files import Files
from .sample_owners import Member, add_own_samples, assign
from .validation import join, under, validate
from .xml_text import looks_like_xml, parse_xml
from .zipped import is_zipped_folder

Overrides = Annotated[list[Override], About("層ごとの指定", "柱状図の値より優先する"), Field(max_length=MOST_RECORDS)]


class InlineBoring(Log):
    overrides: Overrides = []


class BoringFile(BoringHeader):
    file: Annotated[str, About("ファイル", "ボーリング交換用データの XML、CSV、Excel、または電子納品のフォルダか ZIP")]
    tests: Annotated[Names | None, About("試験のファイル", "標準貫入試験や土質試験の表、土質試験結果一覧表の XML")] = (
        None
    )
    select: Annotated[str | None, About("選ぶボーリング", "複数を含むフォルダやファイルでの名前")] = None
    overrides: Overrides = []


def read_boring(id: str, data: object, files: Files, project: str, place: str) -> Boring:
    if isinstance(data, str):
        data = {"file": data}
    try:
        if isinstance(data, dict) and "file" in data:
            return from_files(id, validate(BoringFile, data, project, under(place)), files)
        inline = validate(InlineBoring, data, project, under(place))
        return _assembled(id, inline, [], inline.overrides, "")
    except InputError as error:
        raise InputError(
            p if p.file else Problem(p.cause, p.remedy, join(place, p.place), project, pointer_of(p.place))
            for p in error.problems
        ) from None


def from_files(id: str, source: BoringFile, files: Files) -> Boring:
    if delivery := open_delivery(source.file, files):
        return _finished(id, delivery.read(delivery.choose(source.select, id)), source, files)
    draft, content = Draft(source.file), files.read(source.file)
    if not content:
        raise refusal("ファイルが空です。", "保存やコピーが終わっているか確かめてください。", file=source.file)
    if looks_like_xml(content):
        exchange.read_into(draft, parse_xml(content, source.file))
    else:
        ground_tables.read_into(draft, content, source.file, source.select)
    return _finished(id, draft, source, files)


def every_boring(name: str, files: Files) -> Iterator[tuple[str, Boring | InputError]]:
    """Each boring of a file or a folder, with its file. One that is unusable does not hide the rest."""
    source = BoringFile.model_construct(file=name)

    def attempt(read: Callable[[], Boring], file: str) -> Boring | InputError:
        try:
            return read()
        except InputError as error:
            return InputError(problem.within(file) for problem in error.problems)

    def member_of(delivery: Delivery, member: Member) -> Boring:
        return _finished("", delivery.read(member), source, files)

    try:
        delivery = open_delivery(name, files)
    except InputError as error:
        yield name, error
        return
    if delivery is None:
        yield name, attempt(partial(from_files, "", source, files), name)
    else:
        yield from ((m.file, attempt(partial(member_of, delivery, m), m.file)) for m in delivery.members)


def _add_tests(draft: Draft, name: str, files: Files, select: str | None) -> None:
    content = files.read(name)
    if is_zipped_folder(content, name):
        raise refusal(
            "ZIP は試験のファイルに指定できません。", '電子納品の ZIP は "file" に書いてください。', file=name
        )
    if not looks_like_xml(content):
        ground_tables.read_into(draft, content, name, select, required=False)
        return
    root = parse_xml(content, name)
    found = laboratory.specimens(root, name) if root.tag == laboratory.ROOT else []
    member = Member(draft.file, select or draft.data.get("name") or "", draft.data.get("elevation"))
    assignments = assign(found, [member])
    add_own_samples(draft, assignments, member)
    if not any(assignment.candidates for assignment in assignments):
        sites = "、".join(dict.fromkeys(specimen.site.name for specimen in found)) or "なし"
        cause = f"このボーリングの土質試験がありません（ファイルにある地点: {sites}）。"
        raise refusal(
            cause, '同じボーリングの土質試験結果一覧表を指定するか、"select" に地点名を書いてください。', file=name
        )


def _finished(id: str, draft: Draft, source: BoringFile, files: Files) -> Boring:
    for name in source.tests or ():
        _add_tests(draft, name, files, source.select)
    own = {name: getattr(source, name) for name in source.model_fields_set & BoringHeader.model_fields.keys()}
    boring = _assembled(id, draft.log().model_copy(update=own), draft.notes, source.overrides, draft.file)
    boring.overridden = frozenset(own)
    return boring


def _assembled(id: str, log: Log, notes: list[str], overrides: Sequence[Override], source: str) -> Boring:
    boring = assemble(id, log, dict.fromkeys(notes), overrides)
    boring.source = source
    return boring
