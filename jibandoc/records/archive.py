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

from ..calc import InputError, refusal
from ..readers.files import inside, read_bytes
from .record import Record, plain_name, sha256
from .writing import TEMPORARY, spreadsheet, write_atomically

FORMAT = 1
REGISTER, READABLE, RECORDS, LOCK = "register.json", "register.csv", "records", ".lock"
YEARS_KEPT = 15

_HEADINGS = ("工事名称", "業務番号", "版", "作成日", "保存期限", "署名者", "ファイル", "SHA-256", "登録日")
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
        signers = "、".join(self.signers) or "署名なし"
        return [self.job, self.number, self.revision, *dates, signers, self.file, self.sha256, self.added.isoformat()]


class _Register(BaseModel):
    format: int
    records: list[Entry]


def keep_until(made: datetime.date) -> datetime.date:
    """From 29 February, to 1 March."""
    return made.replace(year=min(made.year + YEARS_KEPT, datetime.MAXYEAR), day=1) + datetime.timedelta(made.day - 1)


def entries(folder: Path) -> list[Entry]:
    path = folder / REGISTER
    if not os.path.exists(path):  # noqa: PTH110
        raise refusal(
            "保管庫の台帳がありません。",
            "フォルダの名前を確かめてください。失われたなら控えから戻します。",
            file=str(path),
        )
    try:
        register = _Register.model_validate_json(read_bytes(path, str(path), 2**30))
    except ValidationError:
        raise refusal(
            "台帳が壊れています。", "控えから戻してください。PDF には手を付けていません。", file=str(path)
        ) from None
    if register.format > FORMAT or not all(inside(entry.file) for entry in register.records):
        raise refusal(
            "この jibandoc では読めない台帳です。", "jibandoc を更新するか、控えから戻してください。", file=str(path)
        )
    return register.records


@contextlib.contextmanager
def _locked(folder: Path) -> Iterator[None]:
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


def _write_register(folder: Path, records: Sequence[Entry]) -> None:
    data = {"format": FORMAT, "records": [entry.model_dump(mode="json") for entry in records]}
    write_atomically(folder / REGISTER, json.dumps(data, ensure_ascii=False, indent=1).encode())


def add(
    folder: Path, content: bytes, record: Record, signers: Sequence[str], today: datetime.date
) -> tuple[Entry, list[str]]:
    """The entry, and notes for the user. Adding the same bytes again changes nothing, or restores a missing file."""
    job, digest, notes = record.manifest.job, sha256(content), []
    try:
        made = datetime.date.fromisoformat(job.date or "")
    except ValueError:
        made = today
        notes.append("計算書に作成日がないため、保存期限は登録日から数えました。")
    name = f"{RECORDS}/{made}_{plain_name(job.name.replace('/', '_')[:30])}_{digest[:16]}.pdf"
    entry = Entry(
        job=job.name,
        number=job.number,
        revision=job.revision,
        date=made,
        keep_until=keep_until(made),
        signers=list(signers),
        file=name,
        sha256=digest,
        added=today,
    )
    with _locked(folder):
        for litter in (*folder.glob(TEMPORARY), *(folder / RECORDS).glob(TEMPORARY)):
            litter.unlink(missing_ok=True)
        if not (folder / REGISTER).exists() and not any((folder / RECORDS).iterdir()):
            _write_register(folder, [])
        known = entries(folder)
        entry = next((old for old in known if old.sha256 == digest), entry)
        path = folder / entry.file
        if not path.exists():
            write_atomically(path, content)
            path.chmod(0o444)
        elif path.read_bytes() != content:
            raise refusal(
                "同じ名前の記録が書き換えられています。",
                "調べるため、そのファイルを保管庫の外へ移してから登録し直してください。",
                file=str(path),
            )
        if entry in known:
            notes.append("既に登録されています。")
        else:
            known.append(entry)
            _write_register(folder, known)
        try:
            write_atomically(folder / READABLE, spreadsheet([_HEADINGS, *(each.row for each in known)]))
        except InputError:
            notes.append(
                f"{READABLE} を更新できませんでした。登録は済んでいます。閉じてから同じ登録をすると更新します。"
            )
    return entry, notes


def faults(folder: Path) -> dict[str, list[str]]:
    """The files that are changed, missing and stray."""
    found: dict[str, list[str]] = {"changed": [], "missing": [], "stray": []}
    known = {entry.file: entry.sha256 for entry in entries(folder)}
    for name, digest in known.items():
        try:
            if sha256(read_bytes(folder / name, name, 2**31)) != digest:
                found["changed"].append(name)
        except InputError:
            found["missing"].append(name)
    present = (path for path in sorted(folder.rglob("*")) if not path.is_dir() and not path.match(TEMPORARY))
    names = (path.relative_to(folder).as_posix() for path in present)
    found["stray"] = [name for name in names if name not in known and name not in (REGISTER, READABLE, LOCK)]
    return found
