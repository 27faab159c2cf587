"""A 電子納品 folder: its borings, and which laboratory samples belong to each."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import PurePosixPath

from ..calc import InputError, refusal
from ..calc.fields import quoted
from . import exchange, laboratory
from .draft import Draft
from .files import Files, decode
from .laboratory import Specimen, comparable, serial
from .xml_text import first_text, parse_xml


@dataclass(frozen=True)
class Member:
    file: str
    name: str

    @property
    def label(self) -> str:
        return f"{self.name}（{self.file}）"


def _delivery_of(file: str) -> PurePosixPath:
    """The folder that holds DATA and TEST."""
    folder = PurePosixPath(file).parent
    return next((f.parent for f in (folder, folder.parent) if f.name.upper() in ("DATA", "TEST")), folder)


class Delivery:
    def __init__(self, files: Files, folder: str, listing: Sequence[str]) -> None:
        self.files, self.folder = files, folder
        self.logs: list[str] = []
        self.summaries: list[str] = []
        for file in listing:
            name = PurePosixPath(file).name.upper()
            if name.endswith(".XML") and not name.startswith("._"):
                head = self._head(file)
                if f"<{exchange.ROOT}" in head or name.startswith("BED"):
                    self.logs.append(file)
                elif f"<{laboratory.ROOT}" in head or name.startswith(("STB", "STLIST")):
                    self.summaries.append(file)
        if not self.logs:
            cause = "フォルダにボーリング交換用データ（BED で始まる XML）がありません。"
            raise refusal(cause, "電子納品のフォルダか、ファイルそのものを指定してください。", file=folder)

    def _head(self, file: str) -> str:
        try:
            return decode(self.files.peek(file), file)[:2000]
        except InputError:
            return ""

    @cached_property
    def members(self) -> list[Member]:
        def name(file: str) -> str:
            try:
                return first_text(parse_xml(self.files.peek(file), file), "ボーリング名")
            except InputError:
                return ""  # reported if this boring is the one chosen

        return [Member(file, name(file)) for file in self.logs]

    def choose(self, select: str | None, id: str) -> Member:
        """By its file or its name. Without `select`, the only boring, or else the one named like `id`."""
        if select is None and len(self.members) == 1:
            return self.members[0]
        wanted = select or id
        found = [
            m for m in self.members if f"/{m.file}".upper().endswith((f"/{wanted}".upper(), f"/{wanted}.XML".upper()))
        ]
        found = found or [m for m in self.members if comparable(m.name) == comparable(wanted)]
        if len(found) != 1:
            cause = f"{quoted(wanted)}に当たるボーリングが {len(found)} 本あります。"
            listed = "、".join(member.label for member in (found or self.members)[:30])
            raise refusal(cause, f'"select" にボーリング名かファイル名を書いてください: {listed}', file=self.folder)
        return found[0]

    def read(self, member: Member) -> Draft:
        """The whole delivery counts as input, because its other borings decide whose a sample is."""
        home = _delivery_of(member.file)
        others = [m for m in self.members if _delivery_of(m.file) == home and m is not member]
        draft = Draft(member.file)
        exchange.read_into(draft, parse_xml(self.files.read(member.file), member.file))
        if summaries := [file for file in self.summaries if _delivery_of(file) == home]:
            for other in others:
                self.files.read(other.file)
            found = [
                s for file in summaries for s in laboratory.specimens(parse_xml(self.files.read(file), file), file)
            ]
            add_own_samples(draft, found, member, others)
        return draft


def add_own_samples(draft: Draft, found: Sequence[Specimen], member: Member, others: Sequence[Member]) -> int:
    """A sample belongs to the boring that it names. Where the name settles nothing, the serial number does."""
    count = 0
    for specimen in found:
        named = [m for m in (member, *others) if specimen.site and comparable(m.name) == comparable(specimen.site)]
        numbered = [m for m in named or (member, *others) if serial(m.file) == specimen.serial is not None]
        owners = named if len(named) == 1 else numbered
        if not owners:
            draft.notes.append(
                f"{specimen.file} の地点{quoted(specimen.site)}は、当たるボーリングがないため用いていません。"
            )
        elif owners == [member]:
            if not named:
                draft.notes.append(
                    f"{specimen.file} の地点{quoted(specimen.site)}は、名前が違いますが連番で対応させました。"
                )
            laboratory.add(draft, specimen)
            count += 1
    return count
