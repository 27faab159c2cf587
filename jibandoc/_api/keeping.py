"""Signing, verifying and archiving."""

import datetime
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from .._version import __version__
from ..calc import InputError, refusal
from ..project.calculation import calculate
from ..readers.files import read_bytes
from ..records import archive, signing
from ..records.pdf_reading import open_pdf, parsing, read_pdf, record_of
from ..records.record import Record
from ..records.result_changes import result_changes
from ..records.signatures import Signature, check_signatures, load_certificates
from ..records.writing import is_signed, spare_signed, write_atomically
from .comparing import results_of
from .loading import StrPath


def now() -> datetime.datetime:
    return datetime.datetime.now(datetime.UTC)


def _intact(path: Path) -> tuple[bytes, Record, list[Signature]]:
    """A document of ours whose signatures, if any, still hold."""
    content = read_pdf(path)
    reader = open_pdf(content, str(path))
    record = record_of(reader, str(path))
    with parsing(str(path)):
        signatures = check_signatures(reader, [], now())
    if not all(signature.unchanged for signature in signatures):
        raise refusal(
            "署名の後に書き換えられています。", "jibandoc verify で確かめ、原本を使ってください。", file=str(path)
        )
    return content, record, signatures


def _write_beside(source: Path, target: Path, content: bytes) -> None:
    """A signed file may be replaced only by itself with more appended."""
    if not (target.exists() and target.samefile(source)):
        spare_signed(target)
    write_atomically(target, content)


def sign(document: Path, key: Path, password: str, output: Path, visible: bool, timestamp: str | None) -> None:
    content, _, _ = _intact(document)
    signer = signing.load_key(read_bytes(key, str(key)), password, str(key))
    _write_beside(document, output, signing.sign(content, str(document), signer, visible, timestamp))


def renew(document: Path, output: Path, timestamp: str) -> None:
    _write_beside(document, output, signing.renew(_intact(document)[0], str(document), timestamp))


def verify(document: StrPath, trust: Sequence[StrPath] = ()) -> dict[str, Any]:
    """Check a PDF's signatures against the certificates in `trust`, then recalculate it. Nothing is fetched.

    Returns what `jibandoc verify --json` prints. `valid` is true only for a signed, unchanged, trusted document
    whose results this version reproduces, or that another version made.
    """
    path, content = Path(document), read_pdf(Path(document))
    roots = [root for name in trust for root in load_certificates(read_bytes(Path(name), str(name)), str(name))]
    signatures: list[Signature] = []
    recalculation: dict[str, Any] = {"program": None, "reproduced": False, "differences": [], "error": None}
    readable = False
    try:
        reader = open_pdf(content, str(path))
        with parsing(str(path)):
            signatures = check_signatures(reader, roots, now())
        readable = True
        record = record_of(reader, str(path))
        recalculation["program"] = record.manifest.program
        verdicts, results = result_changes(record.manifest.results, results_of(calculate(record.project(str(path)))))
        recalculation |= {
            "reproduced": not (verdicts or results),
            "differences": [change.to_json() for change in verdicts] + [change.to_json() for change in results],
        }
    except InputError as error:
        if not (is_signed(content) or recalculation["program"]):
            raise
        recalculation["error"] = str(error)
    signers = [signature for signature in signatures if not signature.is_timestamp]
    signed = bool(signers) or (not readable and is_signed(content))
    unchanged = bool(signers) and all(signature.unchanged for signature in signatures)
    trusted = bool(signers) and all(signature.trusted for signature in signers)
    other_version = recalculation["program"] not in (None, __version__)
    return {
        "format": 1,
        "valid": unchanged and trusted and (recalculation["reproduced"] or other_version),
        "signed": signed,
        "unchanged": unchanged,
        "trusted": trusted,
        "signatures": [asdict(signature) for signature in signatures],
        "recalculation": recalculation,
    }


def archive_add(folder: Path, document: Path) -> tuple[archive.Entry, list[str]]:
    content, record, signatures = _intact(document)
    signers = [signature.signer for signature in signatures if not signature.is_timestamp]
    return archive.add(folder, content, record, signers, datetime.date.today())
