"""Checking a PDF's signatures, offline."""

import datetime
import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

# isort: split
from asn1crypto.x509 import Certificate
from pyhanko.keys import load_certs_from_pemder_data
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, validation
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation.errors import NoDSSFoundError
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel
from pyhanko_certvalidator import ValidationContext

from ..calc import refusal
from .signing import common_name

_SIGNING = KeyUsageConstraints(key_usage={"non_repudiation", "digital_signature"}, match_all_key_usages=False)


@dataclass(frozen=True)
class Signature:
    """A signature, or a document timestamp.

    `time` is ISO 8601. It is proven only if a trusted timestamp vouches for it; otherwise it is the signer's word.
    """

    signer: str
    time: str | None
    time_proven: bool
    unchanged: bool
    trusted: bool
    is_timestamp: bool


def load_certificates(content: bytes, file: str) -> list[Certificate]:
    try:
        found = list(load_certs_from_pemder_data(content))
        if found and all(certificate.subject.native for certificate in found):
            return found
    except (ValueError, TypeError):
        pass
    raise refusal("証明書として読めません。", "PEM か DER の証明書を指定してください。", file=file)


def check_signatures(reader: PdfFileReader, roots: Sequence[Certificate], now: datetime.datetime) -> list[Signature]:
    """In the order of signing. Each is judged at the time that the trusted timestamp after it proves, else now."""
    found: list[Signature] = []
    moment, proven, signed_later = now, False, False
    unfilled = any(fields.enumerate_sig_fields(reader, filled_status=False))
    reader.stream.seek(-8, io.SEEK_END)
    ends_cleanly = reader.stream.read().rstrip().endswith(b"%%EOF")
    for embedded in reversed(reader.embedded_signatures):
        is_timestamp = embedded.sig_object_type == "/DocTimeStamp"
        status: Any
        if is_timestamp:
            status = validation.validate_pdf_timestamp(embedded, _context(reader, roots, moment))
        else:
            contexts = _context(reader, roots, moment), _context(reader, roots, moment)
            status = validation.validate_pdf_signature(embedded, *contexts, key_usage_settings=_SIGNING)
        # Only a later signer may add a field, since a field's appearance could cover the page.
        allowed = ModificationLevel.FORM_FILLING if signed_later else ModificationLevel.LTA_UPDATES
        level = status.modification_level
        unchanged = bool(status.intact and status.valid and level is not None and level <= allowed and not unfilled)
        # The library overlooks bytes that follow the last revision.
        if embedded.signed_revision == reader.total_revisions - 1:
            unchanged &= status.coverage == SignatureCoverageLevel.ENTIRE_FILE
        unchanged &= ends_cleanly
        trusted = bool(status.trusted)
        if is_timestamp and unchanged and trusted:
            moment, proven = status.timestamp, True
        time = status.timestamp if is_timestamp else moment if proven else status.signer_reported_dt
        vouched = unchanged and trusted if is_timestamp else proven
        signer, when = common_name(embedded.signer_cert), time.isoformat() if time else None
        found.append(Signature(signer, when, vouched, unchanged, trusted, is_timestamp))
        signed_later |= not is_timestamp
    return found[::-1]


def _context(reader: PdfFileReader, roots: Sequence[Certificate], moment: datetime.datetime) -> ValidationContext:
    """Only the given roots are trusted, never the system's, and nothing is fetched."""
    settings: dict[str, Any] = {
        "trust_roots": list(roots),
        "moment": moment,
        "allow_fetching": False,
        "retroactive_revinfo": True,
    }
    try:
        context: ValidationContext = validation.DocumentSecurityStore.read_dss(reader).as_validation_context(settings)
    except NoDSSFoundError:
        return ValidationContext(**settings)
    return context
