"""A 電子納品, as a folder or zipped: its borings, each with its laboratory samples."""

from collections.abc import Iterable
from functools import cached_property
from pathlib import PurePosixPath

from ..calc import InputError, refusal
from ..calc.fields import quoted
from . import exchange, laboratory
from .draft import Draft
from .files import DELIVERY_FOLDERS, EmbeddedFiles, Files, decode
from .sample_owners import Assignment, Member, add_own_samples, assign, comparable
from .xml_text import elevation, first_text, parse_xml, root_tag
from .zipped import is_xml_file, is_zipped_folder, xml_members


def _delivery_of(file: str) -> PurePosixPath:
    """The folder that holds DATA and TEST."""
    folder = PurePosixPath(file).parent
    return next((f.parent for f in (folder, folder.parent) if f.name.upper() in DELIVERY_FOLDERS), folder)


class Delivery:
    def __init__(self, files: Files, folder: str, listing: Iterable[str]) -> None:
        self.files, self.folder = files, folder
        self.logs: list[str] = []
        self.summaries: dict[PurePosixPath, list[str]] = {}
        self._assignments: dict[PurePosixPath, list[Assignment]] = {}
        for file in listing:
            if not is_xml_file(file.removeprefix(folder)):
                continue
            # By the root alone: the index, BORING.XML, has elements with the name of a log's root.
            root, name = self._root(file), PurePosixPath(file).name.upper()
            if root == exchange.ROOT or name.startswith("BED"):
                self.logs.append(file)
            elif root == laboratory.ROOT or name.startswith(("STB", "STLIST")):
                self.summaries.setdefault(_delivery_of(file), []).append(file)
        if not self.logs:
            cause = "ボーリング交換用データ（BED で始まる XML）が入っていません。"
            remedy = (
                "電子納品のフォルダか、ファイルそのものを指定してください。中にある ZIP や表は読みません。"
                "PDF の柱状図しかなければ、調査会社から XML を入手してください。"
            )
            raise refusal(cause, remedy, file=folder)

    def _root(self, file: str) -> str:
        try:
            return root_tag(decode(self.files.peek(file), file))
        except InputError:
            return ""

    @cached_property
    def members(self) -> list[Member]:
        def member(file: str) -> Member:
            try:
                root = parse_xml(self.files.peek(file), file)
            except InputError:
                return Member(file, "")  # reported if this boring is the one chosen
            return Member(file, first_text(root, "ボーリング名"), elevation(first_text(root, "孔口標高")))

        return [member(file) for file in self.logs]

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
        draft = Draft(member.file)
        exchange.read_into(draft, parse_xml(self.files.read(member.file), member.file))
        if (home := _delivery_of(member.file)) in self.summaries:
            add_own_samples(draft, self._assigned(home), member)
        return draft

    def _assigned(self, home: PurePosixPath) -> list[Assignment]:
        """The whole delivery counts as input, because its other borings decide whose a sample is."""
        if home not in self._assignments:
            members = [member for member in self.members if _delivery_of(member.file) == home]
            for member in members:
                self.files.read(member.file)
            found = []
            for file in self.summaries[home]:
                found += laboratory.specimens(parse_xml(self.files.read(file), file), file)
            self._assignments[home] = assign(found, members)
        return self._assignments[home]


def open_delivery(name: str, files: Files) -> Delivery | None:
    """None if `name` is an ordinary file."""
    if (listing := files.listing(name)) is not None:
        return Delivery(files, name, listing)
    content = files.read(name)
    if not is_zipped_folder(content, name):
        return None
    members = xml_members(content, name)
    return Delivery(EmbeddedFiles(members), name, sorted(members))
