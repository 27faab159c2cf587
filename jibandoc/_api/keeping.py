"""Signing, verifying and archiving."""

import datetime
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path
from typing import Any

from .._version import __version__
from ..calc import InputError, Problem, refusal
from ..project.calculation import calculate
from ..readers.files import read_bytes
from ..records import archive, signing, timestamping
from ..records.certificates import load_certificates
from ..records.marks import mark_problems
from ..records.pages import has_digests, page_problems
from ..records.pdf_reading import open_pdf, parsing, read_pdf, record_of
from ..records.record import Record
from ..records.result_changes import result_changes
from ..records.revocation import worst
from ..records.signatures import Signature, check_signatures
from ..records.writing import is_signed, write_atomically, write_unless_signed
from .comparing import results_of
from .loading import StrPath


def now() -> datetime.datetime:
    return datetime.datetime.now(datetime.UTC)


def _unaltered(path: Path) -> tuple[bytes, Record, list[Signature]]:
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


def _intact(path: Path) -> tuple[bytes, Record, list[Signature]]:
    """Its pages, too, are those of its record."""
    content, record, signatures = _unaltered(path)
    if problems := _pages(content, record)["problems"]:
        remedy = "原本を使うか、入力を直して jibandoc build で作り直してください。"
        raise InputError(Problem(problem, remedy, file=str(path)) for problem in problems)
    return content, record, signatures


def _write_beside(source: Path, target: Path, content: bytes) -> None:
    """A signed file may be replaced only by itself with more appended."""
    if target.exists() and target.samefile(source):
        write_atomically(target, content)
    else:
        write_unless_signed(target, content)


def sign(document: Path, key: Path, password: str, output: Path, visible: bool, timestamp: str | None) -> list[str]:
    """Returns notes for the user."""
    content, record, _ = _intact(document)
    signer = signing.load_key(read_bytes(key, str(key)), password, str(key), now())
    signed, notes = signing.sign(content, str(document), signer, str(key), visible, timestamp, now())
    _write_beside(document, output, signed)
    if not has_digests(record):
        notes.append("この PDF の記録には頁のハッシュ値がないため、頁を照合していません。作り直すと照合できます。")
    return notes


def renew(document: Path, output: Path, timestamp: str) -> list[str]:
    """Returns notes for the user. What was signed is kept as evidence, whatever its pages show."""
    renewed, notes = timestamping.renew(_unaltered(document)[0], str(document), timestamp, now())
    _write_beside(document, output, renewed)
    return notes


def verify(document: StrPath, trust: Sequence[StrPath] = ()) -> dict[str, Any]:
    """Check a PDF's signatures against the certificates in `trust`, its pages against its record, and recalculate it.
    Nothing is fetched.

    Returns what `jibandoc verify --json` prints. `signature_valid`, `revocation`, `pages` and `recalculation` each
    report one thing. `valid` needs a valid signature, no changed page and a recalculation that runs. It does not need
    the same results, which a corrected program no longer gives: see `recalculation["reproduced"]`. Only the very
    version that made a record must reach its verdicts again.
    """
    file, content = str(Path(document)), read_pdf(Path(document))
    roots = [root for name in trust for root in load_certificates(read_bytes(Path(name), str(name)), str(name))]
    signatures: list[Signature] | None = None
    try:
        reader = open_pdf(content, file)
        with parsing(file):
            signatures = check_signatures(reader, roots, now())
        record = record_of(reader, file)
    except InputError as error:
        if not is_signed(content):
            raise
        pages, recalculation = {"status": "unreadable", "problems": []}, _not_recalculated(None, str(error))
    else:
        pages, recalculation = _pages(content, record), _recalculation(record, file)
    signature = _signature_report(signatures)
    valid = signature["signature_valid"] and pages["status"] != "changed" and _stands(recalculation)
    return {"format": 1, "file": file, "valid": valid, **signature, "pages": pages, "recalculation": recalculation}


def _stands(recalculation: dict[str, Any]) -> bool:
    """A correction that moves a verdict comes with a new version, so within one version it cannot be the cause."""
    if recalculation["status"] == "failed":
        return False
    return not (recalculation["program"] == __version__ and verdict_moved(recalculation))


def verdict_moved(recalculation: dict[str, Any]) -> bool:
    of_checks = any("check" in change for change in recalculation["differences"])
    return of_checks or recalculation["verdict"] != recalculation["recorded_verdict"]


def _signature_report(signatures: Sequence[Signature] | None) -> dict[str, Any]:
    """None stands for a signed file that is too damaged for its signatures to be read."""
    signers = [signature for signature in signatures or () if not signature.is_timestamp]
    unchanged = bool(signers) and all(signature.unchanged for signature in signatures or ())
    trusted = bool(signers) and all(signature.trusted for signature in signers)
    return {
        "signature_valid": unchanged and trusted,
        "signed": bool(signers) or signatures is None,
        "unchanged": unchanged,
        "trusted": trusted,
        "revocation": worst([signature.revocation for signature in signers]),
        "renew_before": min(each.trusted_until or "" for each in signers) if unchanged and trusted else None,
        "signatures": [asdict(signature) for signature in signatures or ()],
    }


def _pages(content: bytes, record: Record) -> dict[str, Any]:
    problems = page_problems(content, record) + mark_problems(content, record)
    status = "changed" if problems else "matched" if has_digests(record) else "unrecorded"
    return {"status": status, "problems": problems}


def _not_recalculated(record: Record | None, error: str) -> dict[str, Any]:
    return {
        "status": "failed",
        "program": record.manifest.program if record else None,
        "reproduced": False,
        "recorded_verdict": record.manifest.results.verdict if record else None,
        "verdict": None,
        "differences": [],
        "error": error,
    }


def _recalculation(record: Record, file: str) -> dict[str, Any]:
    recorded = record.manifest.results
    try:
        redone = results_of(calculate(record.project(file)))
    except InputError as error:
        return _not_recalculated(record, str(error))
    except Exception as error:  # a defect of the calculation must not keep the signature from being reported
        cause = f"jibandoc の不具合で計算が止まりました（{type(error).__name__}）。"
        remedy = "jibandoc extract で取り出した入力を添えて、開発元に知らせてください。"
        return _not_recalculated(record, str(refusal(cause, remedy, file=file)))
    verdicts, results = result_changes(recorded, redone)
    reproduced = not (verdicts or results) and recorded.verdict == redone.verdict
    return {
        "status": "reproduced" if reproduced else "differs",
        "program": record.manifest.program,
        "reproduced": reproduced,
        "recorded_verdict": recorded.verdict,
        "verdict": redone.verdict,
        "differences": [change.to_json() for change in verdicts] + [change.to_json() for change in results],
        "error": None,
    }


def archive_add(folder: Path, document: Path) -> tuple[archive.Entry, list[str]]:
    content, record, signatures = _intact(document)
    signers = [signature.signer for signature in signatures if not signature.is_timestamp]
    return archive.add(folder, content, record, signers, datetime.date.today())
