"""Checking a PDF's signatures, offline."""

import asyncio
import datetime
import io
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import fields, validation
from pyhanko.sign.diff_analysis import ModificationLevel
from pyhanko.sign.validation import generic_cms
from pyhanko.sign.validation.pdf_embedded import EmbeddedPdfSignature
from pyhanko.sign.validation.settings import KeyUsageConstraints
from pyhanko.sign.validation.status import SignatureCoverageLevel, TimestampSignatureStatus

from .certificates import SIGNING_USAGES, chain_of, common_name, in_force
from .revisions import DIFF_POLICY
from .revocation import Evidence, Revocation, evidence_in, judge, offline_context

Distrust = Literal["revoked", "no_chain", "expired", "unfit"]


@dataclass(frozen=True)
class Signature:
    """A signature, or a document timestamp.

    Times are ISO 8601. `time` is proven only if a trusted timestamp vouches for it; otherwise it is the signer's word.
    `revocation` is as of the proven time, else as of now. `distrust` says why it is not trusted. A trusted one stays
    so until `trusted_until`, unless the document is renewed before then.
    """

    signer: str
    time: str | None
    time_proven: bool
    unchanged: bool
    trusted: bool
    is_timestamp: bool
    revocation: Revocation
    distrust: Distrust | None
    trusted_until: str | None


@dataclass(frozen=True)
class _Proof:
    """All that is still to be checked existed at `moment`. `until` is when that can no longer be shown, and is None
    while the moment is merely now.
    """

    moment: datetime.datetime
    until: datetime.datetime | None = None


@dataclass(frozen=True)
class _Standing:
    revocation: Revocation
    distrust: Distrust | None
    until: datetime.datetime


class _Checker:
    def __init__(self, reader: PdfFileReader, roots: Sequence[Certificate], evidence: Evidence) -> None:
        self.reader, self.roots, self.evidence = reader, roots, evidence
        reader.stream.seek(-8, io.SEEK_END)
        self.ends_cleanly = reader.stream.read().rstrip().endswith(b"%%EOF")
        empty_fields = fields.enumerate_sig_fields(reader, filled_status=False)
        self.last_empty_field = max(
            (reader.xrefs.get_last_change(field.reference) for _, _, field in empty_fields), default=0
        )

    def timestamp(self, embedded: EmbeddedPdfSignature, proof: _Proof) -> tuple[Signature, _Proof]:
        context = offline_context(self.roots, self.evidence, proof.moment)
        status = validation.validate_pdf_timestamp(embedded, context, diff_policy=DIFF_POLICY)
        standing = self._standing(status, status.timestamp, proof)
        unchanged = self._unchanged(embedded, status)
        vouches = unchanged and not standing.distrust
        signature = _signature(embedded, status.timestamp, vouches, unchanged, standing)
        return signature, _Proof(status.timestamp, standing.until) if vouches else proof

    def signature(self, embedded: EmbeddedPdfSignature, proof: _Proof) -> tuple[Signature, _Proof]:
        own = self._with_own_timestamps(embedded, proof)
        context = offline_context(self.roots, self.evidence, own.moment)
        restricted = embedded.signer_cert.key_usage_value is not None
        usage = KeyUsageConstraints(key_usage=SIGNING_USAGES if restricted else frozenset())
        status = validation.validate_pdf_signature(
            embedded, context, context, diff_policy=DIFF_POLICY, key_usage_settings=usage
        )
        standing = self._standing(status, own.moment, own)
        unchanged = self._unchanged(embedded, status)
        proven = own.until is not None
        time = own.moment if proven else status.signer_reported_dt
        return _signature(embedded, time, proven, unchanged, standing), own if unchanged else proof

    def _with_own_timestamps(self, embedded: EmbeddedPdfSignature, proof: _Proof) -> _Proof:
        """A timestamp inside the signature (PAdES B-T) dates it, and so all that it signs."""
        imprint = generic_cms.message_imprint_checker(embedded.signer_info)
        best = proof
        for token in generic_cms.extract_tst_data_iter(embedded.signer_info, signed=False):
            context = offline_context(self.roots, self.evidence, proof.moment)
            found = asyncio.run(generic_cms.validate_tst_signed_data(token, context, imprint))
            status = TimestampSignatureStatus(**found)
            standing = self._standing(status, status.timestamp, proof)
            if not standing.distrust and (best.until is None or status.timestamp < best.moment):
                best = _Proof(status.timestamp, standing.until)
        return best

    def _standing(self, status: Any, used: datetime.datetime, proof: _Proof) -> _Standing:
        """The library has checked all but revocation, as of the proof's moment."""
        path = status.validation_path
        below_anchor = list(path.iter_certs(include_root=False))[::-1] if path is not None else []
        if path is None:
            chain = [status.signing_cert]
        else:
            chain = below_anchor + chain_of(path.trust_anchor.authority.certificate, self.roots)
        revocation = judge(chain, self.evidence, used, proof.moment)
        dated = below_anchor or [status.signing_cert]
        distrust: Distrust | None = None
        if revocation == "revoked":
            distrust = "revoked"
        elif not (status.trusted and status.intact):
            expired = not all(in_force(link, proof.moment) for link in dated)
            distrust = "expired" if expired else "unfit" if self._reaches_a_root(status.signing_cert) else "no_chain"
        # Once a later timestamp has expired, a certificate that outlasts it stands by itself again.
        own_end = min(link.not_valid_after for link in dated)
        return _Standing(revocation, distrust, max(own_end, proof.until or own_end))

    def _reaches_a_root(self, certificate: Certificate) -> bool:
        chain = chain_of(certificate, [*self.roots, *self.evidence.certificates])
        return any(link.sha256 == root.sha256 for link in chain for root in self.roots)

    def _unchanged(self, embedded: EmbeddedPdfSignature, status: Any) -> bool:
        # Only a later signer may add a field, and only the one that is signed: an appearance could cover the page.
        revision = embedded.signed_revision
        signed_later = any(other.signed_revision > revision for other in self.reader.embedded_regular_signatures)
        allowed = ModificationLevel.FORM_FILLING if signed_later else ModificationLevel.LTA_UPDATES
        level = status.modification_level
        if not (status.intact and status.valid) or level is None or level > allowed or self.last_empty_field > revision:
            return False
        # The library overlooks bytes that follow the last revision.
        if revision == self.reader.total_revisions - 1 and status.coverage != SignatureCoverageLevel.ENTIRE_FILE:
            return False
        return bool(self.ends_cleanly)


def _is_timestamp(embedded: EmbeddedPdfSignature) -> bool:
    return embedded.sig_object_type == "/DocTimeStamp"


def _signature(
    embedded: EmbeddedPdfSignature, time: datetime.datetime | None, proven: bool, unchanged: bool, standing: _Standing
) -> Signature:
    trusted = standing.distrust is None
    return Signature(
        signer=common_name(embedded.signer_cert),
        time=time.isoformat() if time else None,
        time_proven=proven,
        unchanged=unchanged,
        trusted=trusted,
        is_timestamp=_is_timestamp(embedded),
        revocation=standing.revocation,
        distrust=standing.distrust,
        trusted_until=standing.until.isoformat() if trusted else None,
    )


def check_signatures(reader: PdfFileReader, roots: Sequence[Certificate], now: datetime.datetime) -> list[Signature]:
    """In the order of signing. Each is judged at the earliest time that a trusted timestamp proves for it, else now."""
    checker, proof = _Checker(reader, roots, evidence_in(reader)), _Proof(now)
    found = []
    for embedded in reversed(reader.embedded_signatures):
        check = checker.timestamp if _is_timestamp(embedded) else checker.signature
        signature, proof = check(embedded, proof)
        found.append(signature)
    return found[::-1]
