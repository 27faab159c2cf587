"""Rebuilding an archive's register from what is left of the archive.

A rebuild must not hide damage. So no entry is dropped, a PDF is held to the digest in its name, and `register.csv`
is heard as a witness of records that have since been lost or changed.
"""

import csv
import datetime
import io
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from pathlib import Path

from ..calc import InputError, Problem, refusal
from ..calc.wareki import parse_date
from ..readers.files import decode, inside, read_bytes
from . import archive
from .archive import READABLE, RECORDS, REGISTER, Entry
from .record import Record, sha256
from .writing import write_atomically

Examiner = Callable[[Path], tuple[Record, list[str]]]

_NAME = re.compile(r"(?P<date>\d{4}-\d\d-\d\d)_.*_(?P<digest>[0-9a-f]{16})\.pdf")


@dataclass
class Recovery:
    """`problems` are the files that could not be entered, or that are not as their entries say."""

    count: int = 0
    added: list[Entry] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)


def rebuild(folder: Path, examine: Examiner, today: datetime.date) -> Recovery:
    """`examine` gives a PDF's record and signers, or raises InputError."""
    if not (folder / RECORDS).is_dir():
        raise refusal(f"保管庫ではありません（{RECORDS} がありません）。", "名前を確かめてください。", file=str(folder))
    outcome = Recovery()
    with archive.locked(folder):
        known = {entry.file: entry for entry in _surviving(folder, outcome)}
        witnessed = {entry.file: entry for entry in _witnessed(folder, outcome)}
        present = [name for name in archive.files_in(folder) if name.startswith(f"{RECORDS}/")]
        for name in dict.fromkeys((*witnessed, *present)):
            if name in known:
                continue
            try:
                known[name] = _entry(folder, name, witnessed.get(name), examine, today, outcome)
            except InputError as error:
                outcome.problems += error.problems
                if name not in witnessed:
                    continue
                known[name] = witnessed[name]  # so that `check` goes on reporting it
            outcome.added.append(known[name])
        archive.write_register(folder, list(known.values()))
        outcome.notes += archive.write_readable(folder, list(known.values()))
    outcome.count = len(known)
    return outcome


def _entry(
    folder: Path, name: str, witness: Entry | None, examine: Examiner, today: datetime.date, outcome: Recovery
) -> Entry:
    path, named = folder / name, _NAME.fullmatch(Path(name).name)
    if not inside(name):
        raise refusal("台帳に載せられない名前です。", "保管庫の外へ移してから登録し直してください。", file=str(path))
    if not path.exists():
        raise refusal(f"{READABLE} にある記録が失われています。", "控えから戻してください。", file=str(path))
    digest = sha256(read_bytes(path, str(path), archive.MOST_BYTES))
    if (named and not digest.startswith(named["digest"])) or (witness and witness.sha256 != digest):
        raise refusal("登録の後に書き換えられています。", "控えから戻してください。", file=str(path))
    record, signers = examine(path)
    if not (named or witness):
        outcome.notes.append(f"{name} は名前に SHA-256 がないため、登録したときのままかを確かめられません。")
    # The name of an undated record begins with the day that it was added.
    made = archive.made_on(record) or (named and parse_date(named["date"])) or today
    return archive.entry_for(record, digest, signers, made, witness.added if witness else today, name)


def _surviving(folder: Path, outcome: Recovery) -> list[Entry]:
    """A register from a later release, or one that cannot be opened just now, is not replaced."""
    if not (folder / REGISTER).exists():
        return []
    try:
        return archive.entries(folder)
    except archive.DamagedRegister:
        _set_aside(folder / REGISTER, outcome)
        return []


def _set_aside(path: Path, outcome: Recovery) -> None:
    content = read_bytes(path, str(path), archive.MOST_BYTES)
    kept = path.with_name(archive.SET_ASIDE.replace("*", sha256(content)[:8] + path.suffix))
    write_atomically(kept, content)
    outcome.notes.append(f"壊れていた {path.name} は {kept.name} として残しました。")


def _witnessed(folder: Path, outcome: Recovery) -> list[Entry]:
    """The rows of `register.csv`, which Excel may have saved again in its own encoding and form of dates."""
    path = folder / READABLE
    if not path.exists():
        if not (folder / REGISTER).exists():
            outcome.notes.append(f"{READABLE} もないため、登録日は今日とします。失われた PDF があっても分かりません。")
        return []
    content = read_bytes(path, str(path), archive.MOST_BYTES)
    try:
        rows = [row for row in csv.reader(io.StringIO(decode(content, str(path)), newline="")) if any(row)]
    except (InputError, csv.Error):
        rows = []
    found = [entry for row in rows[1:] if (entry := _from_row(row))]
    if len(found) != len(rows) - 1:
        _set_aside(path, outcome)
    return found


def _from_row(row: list[str]) -> Entry | None:
    if len(row) != len(archive.HEADINGS):
        return None
    job, number, revision, made, until, signers, file, digest, added = (cell.removeprefix("'") for cell in row)
    date, keep_until, added_on = (parse_date(text) for text in (made, until, added))
    if not (date and keep_until and added_on and inside(file) and re.fullmatch("[0-9a-f]{64}", digest)):
        return None
    return Entry(
        job=job,
        number=number,
        revision=revision,
        date=date,
        keep_until=keep_until,
        signers=[] if signers == archive.UNSIGNED else signers.split("、"),
        file=file,
        sha256=digest,
        added=added_on,
    )
