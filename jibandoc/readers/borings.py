"""A boring from whatever names it: inline data, or files with the designer's overrides."""

from collections.abc import Sequence
from typing import Annotated

from pydantic import Field

from ..calc import About, InputError, Problem
from ..designs.item import Names
from ..ground import Boring, assemble
from ..ground.models import MOST_RECORDS, BoringHeader, Log, Override
from . import exchange, ground_tables
from .draft import Draft
from .files import Files
from .validation import join, under, validate
from .xml_text import looks_like_xml, parse_xml

Overrides = Annotated[list[Override], About("層ごとの指定", "柱状図の値より優先する"), Field(max_length=MOST_RECORDS)]


class InlineBoring(Log):
    overrides: Overrides = []


class BoringFile(BoringHeader):
    file: Annotated[str, About("ファイル", "ボーリング交換用データの XML、CSV、Excel、または電子納品のフォルダ")]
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
            p if p.file else Problem(p.cause, p.remedy, join(place, p.place), project) for p in error.problems
        ) from None


def from_files(id: str, source: BoringFile, files: Files) -> Boring:
    draft = Draft(source.file)
    for name in (source.file, *(source.tests or ())):
        content = files.read(name)
        if looks_like_xml(content):
            exchange.read_into(draft, parse_xml(content, name))
        else:
            ground_tables.read_into(draft, content, name, source.select)
    own = {name: getattr(source, name) for name in source.model_fields_set & BoringHeader.model_fields.keys()}
    boring = _assembled(id, draft.log().model_copy(update=own), draft.notes, source.overrides, draft.file)
    boring.overridden = frozenset(own)
    return boring


def _assembled(id: str, log: Log, notes: list[str], overrides: Sequence[Override], source: str) -> Boring:
    boring = assemble(id, log, dict.fromkeys(notes), overrides)
    boring.source = source
    return boring
