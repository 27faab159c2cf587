"""Certificates: reading them, naming them, and lining them up by issuer."""

import datetime
from collections.abc import Sequence

from asn1crypto.x509 import Certificate
from pyhanko.keys import load_certs_from_pemder_data
from pyhanko_certvalidator.authority import AuthorityWithCert

from ..calc import refusal

SIGNING_USAGES = frozenset({"non_repudiation", "digital_signature"})


def load_certificates(content: bytes, file: str) -> list[Certificate]:
    try:
        found = list(load_certs_from_pemder_data(content))
        if found and all(certificate.subject.native for certificate in found):
            return found
    except (ValueError, TypeError):
        pass
    raise refusal("証明書として読めません。", "PEM か DER の証明書を指定してください。", file=file)


def common_name(certificate: Certificate) -> str:
    return str(certificate.subject.native.get("common_name") or certificate.subject.human_friendly)


def in_force(certificate: Certificate, moment: datetime.datetime) -> bool:
    return bool(certificate.not_valid_before <= moment <= certificate.not_valid_after)


def period(certificate: Certificate) -> str:
    return f"{certificate.not_valid_before:%Y-%m-%d}～{certificate.not_valid_after:%Y-%m-%d}"


def may_sign(certificate: Certificate) -> bool:
    """A certificate without the keyUsage extension is not restricted (RFC 5280, 4.2.1.3)."""
    usage = certificate.key_usage_value
    return usage is None or bool(SIGNING_USAGES & usage.native)


def has_comparable_names(certificate: Certificate) -> bool:
    """Names are compared by RFC 4518, which knows only the characters of Unicode 3.2."""
    try:
        return all(isinstance(name.hashable, str) for name in (certificate.subject, certificate.issuer))
    except ValueError:
        return False


def is_root(certificate: Certificate) -> bool:
    return bool(certificate.self_signed != "no")


def issuer_of(certificate: Certificate, known: Sequence[Certificate]) -> Certificate | None:
    """By name and key identifier, which proves nothing. Of several, the one that lasts longest."""
    if is_root(certificate):
        return None
    candidates = [other for other in known if AuthorityWithCert(other).is_potential_issuer_of(certificate)]
    return max(candidates, key=lambda other: other.not_valid_after, default=None)


def chain_of(certificate: Certificate, known: Sequence[Certificate]) -> list[Certificate]:
    """The certificate, then its issuers as far as they are known."""
    chain = [certificate]
    while issuer := issuer_of(chain[-1], known):
        if any(issuer.sha256 == link.sha256 for link in chain):
            break
        chain.append(issuer)
    return chain
