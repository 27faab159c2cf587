"""What the revocation lists and OCSP responses inside a PDF say about a certificate at a given time.

Each is authenticated as of the day it was issued, so that it says the same in any later year. The validation library
would judge it as of today, and call it stale a week after signing.
"""

import asyncio
import contextlib
import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import Literal

from asn1crypto.crl import CertificateList
from asn1crypto.ocsp import OCSPResponse
from asn1crypto.x509 import Certificate
from cryptography.exceptions import InvalidSignature
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign.validation import DocumentSecurityStore
from pyhanko.sign.validation.errors import NoDSSFoundError
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.authority import CertTrustAnchor
from pyhanko_certvalidator.errors import RevokedError
from pyhanko_certvalidator.path import ValidationPath
from pyhanko_certvalidator.policy_decl import (
    FRESHNESS_FALLBACK_VALIDITY_DEFAULT,
    CertRevTrustPolicy,
    RevocationCheckingPolicy,
    RevocationCheckingRule,
)
from pyhanko_certvalidator.revinfo.archival import CRLContainer, OCSPContainer
from pyhanko_certvalidator.revinfo.validate_crl import verify_crl
from pyhanko_certvalidator.revinfo.validate_ocsp import verify_ocsp_response

Revocation = Literal["checked", "revoked", "unchecked"]

_NOT_BY_THE_LIBRARY = CertRevTrustPolicy(
    RevocationCheckingPolicy(RevocationCheckingRule.NO_CHECK, RevocationCheckingRule.NO_CHECK),
    retroactive_revinfo=True,
)
# An authority that retires its key for one of these reasons leaves its earlier timestamps good (RFC 3161, 4).
_RETIRED = frozenset({"affiliation_changed", "superseded", "cessation_of_operation"})


@dataclass
class Evidence:
    """Validation data. Anyone may have added it, so none of it is believed before it is authenticated."""

    certificates: list[Certificate] = field(default_factory=list)
    lists: list[CertificateList] = field(default_factory=list)
    responses: list[OCSPResponse] = field(default_factory=list)


def evidence_in(reader: PdfFileReader) -> Evidence:
    """From the document's security store, and from inside its signatures, where other programs put it."""
    evidence = Evidence()
    with contextlib.suppress(NoDSSFoundError):
        store = DocumentSecurityStore.read_dss(reader)
        evidence.certificates += store.load_certs()
        evidence.lists += [CertificateList.load(stream.get_object().data) for stream in store.crls]
        evidence.responses += [OCSPResponse.load(stream.get_object().data) for stream in store.ocsps]
    for embedded in reader.embedded_signatures:
        evidence.certificates += [embedded.signer_cert, *embedded.other_embedded_certs]
        evidence.lists += [choice.chosen for choice in embedded.signed_data["crls"] if choice.name == "crl"]
        for attribute in embedded.signer_info["signed_attrs"]:
            if attribute["type"].native == "adobe_revocation_info_archival":
                evidence.lists += attribute["values"][0]["crl"]
                evidence.responses += attribute["values"][0]["ocsp"]
    return evidence


def offline_context(
    roots: Sequence[Certificate],
    evidence: Evidence,
    moment: datetime.datetime,
    lists: Sequence[CRLContainer] = (),
    responses: Sequence[OCSPContainer] = (),
) -> ValidationContext:
    """Only the given roots are trusted, never the system's. Nothing is fetched, and revocation is left to `judge`."""
    return ValidationContext(
        trust_roots=list(roots),
        other_certs=evidence.certificates,
        moment=moment,
        allow_fetching=False,
        crls=lists,
        ocsps=responses,
        revinfo_policy=_NOT_BY_THE_LIBRARY,
    )


@dataclass(frozen=True)
class _Statement:
    """What one authentic list or response says about one certificate."""

    issued: datetime.datetime
    good_until: datetime.datetime
    revoked: datetime.datetime | None
    reason: str


def _signed_by(found: CertificateList, issuer: Certificate, context: ValidationContext) -> bool:
    usage = issuer.key_usage_value
    if found.issuer != issuer.subject or (usage is not None and "crl_sign" not in usage.native):
        return False
    try:
        context.sig_validator.validate_signature(
            found.signature, found["tbs_cert_list"].dump(), issuer.public_key, found["signature_algorithm"]
        )
    except InvalidSignature:
        return False
    return True


def _statement(
    certificate: Certificate, issuer: Certificate, piece: CRLContainer | OCSPContainer, evidence: Evidence
) -> _Statement:
    """Raises unless the piece is authentic and covers the certificate."""
    path = ValidationPath(CertTrustAnchor(issuer), [], certificate)
    if isinstance(piece, CRLContainer):
        dates = piece.crl_data["tbs_cert_list"]
        deltas = [CRLContainer(each) for each in evidence.lists if each.delta_crl_indicator_value is not None]
        context = offline_context([issuer], evidence, dates["this_update"].native, lists=[piece, *deltas])
        if _signed_by(piece.crl_data, issuer, context):  # the library finds an anchor as the signer only for a root
            context.revinfo_manager.record_crl_issuer(piece.crl_data, issuer)  # type: ignore[no-untyped-call]
        check = verify_crl(certificate, path, context)
    else:
        dates, whole = piece.extract_single_response(), piece.extract_basic_ocsp_response()
        assert dates is not None and whole is not None
        context = offline_context([issuer], evidence, whole["tbs_response_data"]["produced_at"].native, [], [piece])
        check = verify_ocsp_response(certificate, path, context)
    # Report a revocation of any date: authorities date their lists back, even to before an entry.
    timing = context.timing_params
    context.timing_params = replace(timing, timing_info=replace(timing.timing_info, point_in_time_validation=False))
    issued = dates["this_update"].native
    good_until = dates["next_update"].native or issued + FRESHNESS_FALLBACK_VALIDITY_DEFAULT
    try:
        asyncio.run(check)
    except RevokedError as error:
        if error.is_side_validation:
            raise
        return _Statement(issued, good_until, error.revocation_dt, error.reason.native)
    return _Statement(issued, good_until, None, "")


def _statements(certificate: Certificate, issuer: Certificate, evidence: Evidence) -> Iterator[_Statement]:
    pieces: list[CRLContainer | OCSPContainer] = [CRLContainer(each) for each in evidence.lists]
    for response in evidence.responses:
        with contextlib.suppress(ValueError):
            pieces += OCSPContainer.load_multi(response)
    for piece in pieces:
        try:
            statement = _statement(certificate, issuer, piece, evidence)
        except Exception:  # about another certificate, forged or malformed: it says nothing
            continue
        yield statement


def _judge_one(
    certificate: Certificate,
    statements: Sequence[_Statement],
    used: datetime.datetime,
    proven: datetime.datetime,
) -> Revocation:
    # A list may drop a certificate that has expired, so its silence counts only until then.
    telling = [each for each in statements if each.revoked or each.issued <= certificate.not_valid_after]
    for each in telling:
        if each.revoked is None or each.revoked > (used if each.reason in _RETIRED else proven):
            continue
        released = any(other.revoked is None and each.issued < other.issued <= proven for other in telling)
        if not (each.reason == "certificate_hold" and released):
            return "revoked"
    return "checked" if any(each.good_until >= used for each in telling) else "unchecked"


def judge(
    chain: Sequence[Certificate], evidence: Evidence, used: datetime.datetime, proven: datetime.datetime
) -> Revocation:
    """The worst standing of a certificate and of its issuers, all but the last of the chain.

    `proven` is the earliest time at which something else shows that the signature existed. `used` is the same for
    a signer, whose own word counts for nothing; for a timestamp it is the time that it states.
    """
    return worst(
        [
            _judge_one(certificate, list(_statements(certificate, issuer, evidence)), used, proven)
            for certificate, issuer in pairwise(chain)
        ]
    )


def worst(standings: Sequence[Revocation]) -> Revocation:
    if "revoked" in standings:
        return "revoked"
    return "checked" if standings and "unchecked" not in standings else "unchecked"
