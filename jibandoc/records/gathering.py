"""Fetching the issuers, revocation lists and OCSP responses that certificates name."""

import datetime
from collections.abc import Callable, Iterable

from asn1crypto import pem
from asn1crypto.crl import CertificateList
from asn1crypto.ocsp import OCSPResponse
from asn1crypto.x509 import Certificate
from pyhanko_certvalidator.authority import AuthorityWithCert
from pyhanko_certvalidator.fetchers import common_utils
from pyhanko_certvalidator.util import get_ocsp_urls, get_relevant_crl_dps

from .certificates import chain_of, is_root, issuer_of
from .network import FetchError, fetch, without_secrets
from .revocation import Evidence

_LONGEST_CHAIN = 10


class Gatherer:
    """Adds to `evidence`, asking about each certificate once."""

    def __init__(self, evidence: Evidence, now: datetime.datetime) -> None:
        self.evidence, self.now = evidence, now
        self._failures: dict[bytes, list[str]] = {}
        self._fetched_lists: set[str] = set()

    def gather(self, certificate: Certificate) -> list[Certificate]:
        """For the certificate and its issuers. Returns their chain."""
        link: Certificate | None = certificate
        for _ in range(_LONGEST_CHAIN):
            if link is None or is_root(link) or link.sha256 in self._failures:
                break
            self._failures[link.sha256] = []
            self._gather_one(link)
            link = issuer_of(link, self.evidence.certificates)
        return chain_of(certificate, self.evidence.certificates)

    def failures(self, chain: Iterable[Certificate]) -> list[str]:
        """Japanese sentences on what could not be fetched."""
        return [failure for link in chain for failure in self._failures.get(link.sha256, ())]

    def listed(self, certificate: Certificate, moment: datetime.datetime) -> bool:
        """Whether a list in its issuer's name says that it was revoked by then.

        Without the issuer's certificate this cannot be authenticated: enough to refuse to sign, never to trust.
        """
        return any(
            entry["user_certificate"].native == certificate.serial_number and entry["revocation_date"].native <= moment
            for each in self.evidence.lists
            if each.issuer == certificate.issuer
            for entry in each["tbs_cert_list"]["revoked_certificates"]
        )

    def _gather_one(self, certificate: Certificate) -> None:
        if issuer_of(certificate, self.evidence.certificates) is None:
            self._first(certificate, "発行者の証明書", common_utils.gather_aia_issuer_urls(certificate), self._issuers)
        if certificate.not_valid_after < self.now:
            return  # today's lists need no longer mention it
        for point in get_relevant_crl_dps(certificate, use_deltas=True):
            self._first(certificate, "失効リスト", common_utils.enumerate_delivery_point_urls(point), self._list)
        if issuer := issuer_of(certificate, self.evidence.certificates):
            urls = get_ocsp_urls(certificate)
            self._first(certificate, "OCSP の応答", urls, lambda url: self._response(url, certificate, issuer))

    def _first(self, certificate: Certificate, what: str, urls: Iterable[str], take: Callable[[str], None]) -> None:
        """Take from the first address that works."""
        failures = []
        for url in urls:
            try:
                take(url)
            except Exception as error:  # anything can come back from a server
                cause = error.cause if isinstance(error, FetchError) else "応答を読めません。"
                failures.append(f"{what}（{without_secrets(url)}）: {cause}")
            else:
                return
        self._failures[certificate.sha256] += failures

    def _issuers(self, url: str) -> None:
        found = list(common_utils.unpack_cert_content(fetch(url), None, url, permit_pem=True))
        self.evidence.certificates += [certificate for certificate in found if certificate.native]

    def _list(self, url: str) -> None:
        if url in self._fetched_lists:
            return
        content = fetch(url)
        found = CertificateList.load(pem.unarmor(content)[2] if pem.detect(content) else content)
        if found.native:  # parses all of it, so that nothing malformed is embedded
            self.evidence.lists.append(found)
            self._fetched_lists.add(url)

    def _response(self, url: str, certificate: Certificate, issuer: Certificate) -> None:
        request = common_utils.format_ocsp_request(
            certificate, AuthorityWithCert(issuer), certid_hash_algo="sha1", request_nonces=False
        )
        response = OCSPResponse.load(fetch(url, request.dump(), "application/ocsp-request"))
        if response.native["response_status"] != "successful":
            raise FetchError("サーバーが回答を断りました。", "")
        self.evidence.responses.append(response)
