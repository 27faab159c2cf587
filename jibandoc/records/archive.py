"""The archive: a plain folder of PDFs that are never overwritten, and their register.

A record is written before its entry, each atomically and under a lock that dies with its process. So a kill
leaves at worst a whole PDF without an entry, which `check` reports and adding it again completes.
"""

import contextlib
import datetime
import json
import os
from collections.abc import Iterator, Sequence
from pathlib import Path

from filelock import FileLock, Timeout
from pydantic import BaseModel, ValidationError

from ..calc import InputError, Problem, refusal
from ..readers.files import inside, read_bytes
from .litter import is_litter
from .record import Record, plain_name, sha256
from .writing import TEMPORARY, spreadsheet, write_atomically

FORMAT = 1
REGISTER, READABLE, RECORDS, LOCK = "register.json", "register.csv", "records", ".lock"
SET_ASIDE = "register.damaged-*"
YEARS_KEPT = 15
MOST_BYTES = 2**31

UNSIGNED = "署名なし"
HEADINGS = ("工事名称", "業務番号", "版", "作成日", "保存期限", "署名者", "ファイル", "SHA-256", "登録日")
_LOCK_SECONDS = 120


class Entry(BaseModel, extra="allow"):
    job: str
    number: str
    revision: str
    date: datetime.date
    keep_until: datetime.date
    signers: list[str]
    file: str
    sha256: str
    added: datetime.date

    @property
    def row(self) -> list[str]:
        dates = self.date.isoformat(), self.keep_until.isoformat()
        signers = "、".join(self.signers) or UNSIGNED
        return [self.job, self.number, self.revision, *dates, signers, self.file, self.sha256, self.added.isoformat()]


class _Version(BaseModel):
    format: int


class _Register(_Version):
    records: list[Entry]


class DamagedRegister(InputError):
    def __init__(self, path: Path) -> None:
        remedy = "控えから戻すか、jibandoc archive rebuild で作り直してください。PDF には手を付けていません。"
        super().__init__([Problem("台帳が壊れています。", remedy, file=str(path))])


def keep_until(made: datetime.date) -> datetime.date:
    """From 29 February, to 1 March."""
    return made.replace(year=min(made.year + YEARS_KEPT, datetime.MAXYEAR), day=1) + datetime.timedelta(made.day - 1)


def entries(folder: Path) -> list[Entry]:
    path = folder / REGISTER
    if not os.path.exists(path):  # noqa: PTH110
        raise refusal(
            "保管庫の台帳がありません。",
            "フォルダの名前を確かめてください。失われたなら、控えから戻すか、jibandoc archive rebuild で作り直します。",
            file=str(path),
        )
    content = read_bytes(path, str(path), MOST_BYTES)
    try:
        if _Version.model_validate_json(content).format > FORMAT:
            raise refusal("この jibandoc より新しい形式の台帳です。", "jibandoc を更新してください。", file=str(path))
        register = _Register.model_validate_json(content)
    except ValidationError:
        raise DamagedRegister(path) from None
    if not all(inside(entry.file) for entry in register.records):
        raise DamagedRegister(path)
    return register.records


@contextlib.contextmanager
def locked(folder: Path) -> Iterator[None]:
    try:
        (folder / RECORDS).mkdir(parents=True, exist_ok=True)
        lock = FileLock(folder / LOCK, timeout=_LOCK_SECONDS)
        lock.acquire()
    except (Timeout, OSError):
        raise refusal(
            "保管庫に書き込めません。", "権限と、ほかの登録が終わったことを確かめてください。", file=str(folder)
        ) from None
    try:
        yield
    finally:
        lock.release()


def write_register(folder: Path, records: Sequence[Entry]) -> None:
    data = {"format": FORMAT, "records": [entry.model_dump(mode="json") for entry in records]}
    write_atomically(folder / REGISTER, json.dumps(data, ensure_ascii=False, indent=1).encode())


def write_readable(folder: Path, records: Sequence[Entry]) -> list[str]:
    """Returns a note if it could not, as when Excel has it open."""
    try:
        write_atomically(folder / READABLE, spreadsheet([HEADINGS, *(entry.row for entry in records)]))
    except InputError:
        return [f"{READABLE} を更新できませんでした。登録は済んでいます。閉じてから同じ操作をすると更新します。"]
    return []


def made_on(record: Record) -> datetime.date | None:
    try:
        return datetime.date.fromisoformat(record.manifest.job.date or "")
    except ValueError:
        return None


def entry_for(
    record: Record, digest: str, signers: Sequence[str], made: datetime.date, added: datetime.date, file: str
) -> Entry:
    job = record.manifest.job
    return Entry(
        job=job.name,
        number=job.number,
        revision=job.revision,
        date=made,
        keep_until=keep_until(made),
        signers=list(signers),
        file=file,
        sha256=digest,
        added=added,
    )


def add(
    folder: Path, content: bytes, record: Record, signers: Sequence[str], today: datetime.date
) -> tuple[Entry, list[str]]:
    """The entry, and notes for the user. Adding the same bytes again changes nothing, or restores a missing file."""
    digest, made, notes = sha256(content), made_on(record), []
    if made is None:
        made = today
        notes.append("計算書に作成日がないため、保存期限は登録日から数えました。")
    name = f"{RECORDS}/{made}_{plain_name(record.manifest.job.name.replace('/', '_')[:30])}_{digest[:16]}.pdf"
    entry = entry_for(record, digest, signers, made, today, name)
    with locked(folder):
        for leftover in (*folder.glob(TEMPORARY), *(folder / RECORDS).glob(TEMPORARY)):
            with contextlib.suppress(OSError):  # another program holds it, so it waits for the next time
                leftover.unlink()
        if not (folder / REGISTER).exists() and not files_in(folder / RECORDS):
            write_register(folder, [])
        known = entries(folder)
        entry = next((old for old in known if old.sha256 == digest), entry)
        path = folder / entry.file
        if not path.exists():
            write_atomically(path, content)
            with contextlib.suppress(OSError):  # some shares keep no such attribute
                path.chmod(0o444)
        elif read_bytes(path, str(path), MOST_BYTES) != content:
            raise refusal(
                "同じ名前の記録が書き換えられています。",
                "調べるため、そのファイルを保管庫の外へ移してから登録し直してください。",
                file=str(path),
            )
        if entry in known:
            notes.append("既に登録されています。")
        else:
            known.append(entry)
            write_register(folder, known)
        notes += write_readable(folder, known)
    return entry, notes


def files_in(folder: Path) -> list[str]:
    """The names of all files below it, without temporary files and the system's litter."""
    found = (path for path in sorted(folder.rglob("*")) if not path.match(TEMPORARY) and not is_litter(path, folder))
    return [path.relative_to(folder).as_posix() for path in found if not path.is_dir()]


def faults(folder: Path) -> dict[str, list[str]]:
    """The files that are changed, missing and stray. A record that is there but cannot be read raises InputError."""
    found: dict[str, list[str]] = {"changed": [], "missing": [], "stray": []}
    known = {entry.file: entry.sha256 for entry in entries(folder)}
    for name, digest in known.items():
        path = folder / name
        if not path.is_file():
            found["missing"].append(name)
        elif sha256(read_bytes(path, str(path), MOST_BYTES)) != digest:
            found["changed"].append(name)
    own = {REGISTER, READABLE, LOCK, *(path.name for path in folder.glob(SET_ASIDE))}
    found["stray"] = [name for name in files_in(folder) if name not in known and name not in own]
    return found
