"""What a PDF carries so that it can rebuild itself: its input files, and a record of versions and results."""

import hashlib
import json
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import metadata
from pathlib import PurePosixPath
from typing import Any, Literal

from pydantic import BaseModel, ValidationError

from .._version import __version__
from ..calc import refusal
from ..project.model import Project, Source
from ..readers.files import LOCATIONS_SUFFIX, EmbeddedFiles, inside
from ..readers.project import read_project

FORMAT = 1
RECORD = "jibandoc-record.json"
PROJECT = "project.json"

_LIBRARIES = ("weasyprint", "pydyf", "fonttools", "jinja2", "pint", "pydantic", "lxml", "python-calamine", "numpy")
_RECORDED_DIGITS = 11


class _Quantity(BaseModel, allow_inf_nan=False):
    value: float
    unit: str


class Check(BaseModel, allow_inf_nan=False):
    """Release 0.1.0 recorded no key."""

    label: str
    key: str = ""
    verdict: Literal["ok", "ng", "out_of_scope", "unchecked"]
    ratio: float | None


class Step(BaseModel):
    symbol: str
    name: str
    result: str


class Item(BaseModel):
    id: str
    verdict: Literal["ok", "ng", "out_of_scope", "unchecked"]
    values: dict[str, _Quantity]
    checks: list[Check]
    steps: list[Step]


class Results(BaseModel):
    """The part of `check --json` that is compared. Keys that later versions add are ignored."""

    verdict: Literal["ok", "ng", "out_of_scope", "unchecked"]
    items: list[Item]


class _File(BaseModel):
    name: str
    attachment: str
    sha256: str


class _Job(BaseModel):
    name: str
    number: str
    revision: str
    date: str | None


class Manifest(BaseModel):
    """`pages` has the digest of each page, in order. Release 0.1.0 recorded none."""

    format: int
    program: str
    libraries: dict[str, str]
    options: dict[str, Any]
    job: _Job
    files: list[_File]
    results: Results
    pages: list[str] | None = None


@dataclass(frozen=True)
class Record:
    """The first source is the project file."""

    manifest: Manifest
    sources: Sequence[Source]

    def project(self, label: str) -> Project:
        """Read from the embedded files alone."""
        files = EmbeddedFiles({source.name: source.content for source in self.sources[1:]})
        return read_project(self.sources[0].content, f"{label} の {PROJECT}", files)


def sha256(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


@cache
def library_versions() -> dict[str, str]:
    return {name: metadata.version(name) for name in _LIBRARIES}


def plain_name(name: str) -> str:
    """The last part of a name, made fit for any file system."""
    base = re.sub(r'[\x00-\x1f<>:"/\\|?*]', "_", PurePosixPath(name.replace("\\", "/")).name)[-60:].strip(" .")
    return base if base and inside(base) else f"_{base}"


def _rounded(data: Any) -> Any:
    """Without the last digits, in which builds of numpy and of the C library differ, and would change a PDF's bytes."""
    if isinstance(data, Mapping):
        return {key: _rounded(value) for key, value in data.items()}
    if isinstance(data, list):
        return [_rounded(value) for value in data]
    return float(f"{data:.{_RECORDED_DIGITS}g}") if isinstance(data, float) else data


def attachments(
    project: Project, results: Mapping[str, Any], options: Mapping[str, Any], draft: bytes | None = None
) -> dict[str, bytes]:
    """Every input byte for byte, and the manifest. `draft` is the PDF without them, whose pages are recorded."""
    attached, taken, files = {}, {RECORD}, []
    for number, source in enumerate(project.sources):
        name = plain_name(source.name) if number else PROJECT
        while name.casefold() in taken:
            name = f"{number}-{name}"
        taken.add(name.casefold())
        attached[name] = source.content
        files.append({"name": source.name, "attachment": name, "sha256": sha256(source.content)})
    info = project.info
    job = {
        "name": info.name,
        "number": info.number,
        "revision": info.revision,
        "date": info.date and info.date.isoformat(),
    }
    manifest = {"format": FORMAT, "program": __version__, "libraries": library_versions(), "options": options}
    manifest |= {"job": job, "files": files, "results": _rounded(results)}
    if draft is not None:
        from .page_digests import digests_of_draft  # its parser is slow to import, and `check` needs none

        manifest["pages"] = digests_of_draft(draft)
    return attached | {RECORD: json.dumps(manifest, ensure_ascii=False, allow_nan=False).encode()}


def parse_record(attached: Mapping[str, bytes], file: str) -> Record:
    if RECORD not in attached:
        raise refusal(
            "jibandoc の記録が埋め込まれていません。", "jibandoc build で作った PDF を指定してください。", file=file
        )
    damaged = refusal("埋め込まれた記録が壊れているか、書き換えられています。", "原本を入手してください。", file=file)
    try:
        if (version := re.match(rb'\{"format": (\d{1,9})', attached[RECORD])) and int(version[1]) > FORMAT:
            raise refusal("この jibandoc より新しい形式の記録です。", "jibandoc を更新してください。", file=file)
        manifest = Manifest.model_validate_json(attached[RECORD])
    except ValidationError:
        raise damaged from None
    listed = [entry.attachment for entry in manifest.files]
    if not listed or len(set(listed)) < len(listed) or not attached.keys() >= set(listed):
        raise damaged
    if any(sha256(attached[entry.attachment]) != entry.sha256 for entry in manifest.files):
        raise damaged
    return Record(manifest, [Source(entry.name, attached[entry.attachment]) for entry in manifest.files])


def restored(record: Record) -> dict[str, bytes]:
    """The project's files by their paths within a new folder.

    A file keeps its name if that stays inside the folder. Any other goes under `files/`. A list of locations
    beside the project then tells the reader where it is, so the project file itself stays byte for byte.
    """
    listing = PROJECT.removesuffix(".json") + LOCATIONS_SUFFIX
    files, locations = {PROJECT: record.sources[0].content}, {}
    taken = {PROJECT, listing, "files"}
    folders: set[str] = set()
    for number, source in enumerate(record.sources[1:], 1):
        path = PurePosixPath(source.name.replace("\\", "/"))
        folded = PurePosixPath(path.as_posix().casefold())
        parents = {parent.as_posix() for parent in folded.parents}
        if not inside(source.name) or folded.as_posix() in taken | folders or parents & taken:
            path = PurePosixPath("files", str(number), plain_name(source.name))
        else:
            taken.add(folded.as_posix())
            folders |= parents
        files[path.as_posix()], locations[source.name] = source.content, path.as_posix()
    return files | {listing: json.dumps({"files": locations}, ensure_ascii=False, indent=2).encode() + b"\n"}
