"""RFC 3161 timestamps, and the validation data that lets a signature be checked after its certificate has expired.

Only a server that the user names is contacted, and with it those that the certificates name.
"""

import asyncio
import datetime
import io
from typing import Any

from asn1crypto import cms, core, tsp
from asn1crypto.x509 import Certificate
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.sign import signers, timestamps
from pyhanko.sign.general import extract_certificate_info
from pyhanko.sign.timestamps.common_utils import TimestampRequestError
from pyhanko.sign.validation import DocumentSecurityStore, generic_cms

from ..calc import InputError, refusal
from .certificates import common_name, in_force, is_root, period
from .gathering import Gatherer
from .network import FetchError, fetch, without_secrets
from .pdf_reading import open_pdf, parsing
from .revocation import Evidence, evidence_in, judge
from .signatures import Signature, check_signatures

DIGEST = "sha256"
NOTHING_WRITTEN = "何も書き込んでいません。"


class Server(timestamps.TimeStamper):
    """Each way in which it can fail has a message of its own."""

    def __init__(self, url: str) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        self.url = url

    def error(self, cause: str, remedy: str) -> InputError:
        cause = f"タイムスタンプを得られません。{cause}"
        return refusal(cause, remedy + NOTHING_WRITTEN, "--timestamp", without_secrets(self.url))

    async def async_request_tsa_response(self, req: tsp.TimeStampReq) -> tsp.TimeStampResp:
        reply = fetch(self.url, req.dump(), "application/timestamp-query")
        # A refusal holds a status and no token, which the library's own class cannot parse.
        if len(core.Sequence.load(reply)) == 1:
            raise TimestampRequestError
        return tsp.TimeStampResp.load(reply)

    async def async_timestamp(self, message_digest: bytes, md_algorithm: str) -> cms.ContentInfo:
        try:
            token = await super().async_timestamp(message_digest, md_algorithm)
            stamped = token["content"]["encap_content_info"]["content"].parsed["message_imprint"]["hashed_message"]
            extract_certificate_info(token["content"])
            if stamped.native != message_digest:
                raise ValueError("a timestamp of something else")
        except FetchError as error:
            raise self.error(error.cause, error.remedy) from None
        except TimestampRequestError:
            remedy = "サービスの契約と、SHA-256 に対応していることを確かめてください。"
            raise self.error("サーバーが発行を断ったか、別の要求への応答を返しました。", remedy) from None
        except Exception:  # anything can come back from a server
            remedy = "RFC 3161 のサーバーの URL か確かめてください。"
            raise self.error("サーバーの応答がタイムスタンプではありません。", remedy) from None
        return token


def is_revoked(certificate: Certificate, gatherer: Gatherer) -> bool:
    """Today, by what its authorities publish."""
    chain, now = gatherer.gather(certificate), gatherer.now
    return judge(chain, gatherer.evidence, now, now) == "revoked" or _top_is_listed(chain, gatherer, now)


def _top_is_listed(chain: list[Certificate], gatherer: Gatherer, moment: datetime.datetime) -> bool:
    return not is_root(chain[-1]) and gatherer.listed(chain[-1], moment)


def _authority(token: cms.SignedData, gatherer: Gatherer) -> Certificate:
    found = extract_certificate_info(token)
    gatherer.evidence.certificates += [found.signer_cert, *found.other_certs]
    return found.signer_cert


def _require_usable(authority: Certificate, server: Server, gatherer: Gatherer) -> None:
    whose = f"タイムスタンプ局「{common_name(authority)}」の証明書が"
    if not in_force(authority, gatherer.now):
        remedy = "この PC の時計を確かめるか、別のサーバーを使ってください。"
        raise server.error(f"{whose}有効期間（{period(authority)}）の外にあります。", remedy)
    if is_revoked(authority, gatherer):
        raise server.error(f"{whose}失効しています。", "別のサーバーを使ってください。")


def _gather_for(reader: PdfFileReader, gatherer: Gatherer) -> list[Certificate]:
    """For every signature and timestamp. Returns the tops of their chains."""
    gatherer.evidence.certificates += evidence_in(reader).certificates
    users = []
    for embedded in reader.embedded_signatures:
        tokens = generic_cms.extract_tst_data_iter(embedded.signer_info, signed=False)
        users += [embedded.signer_cert, *(_authority(token, gatherer) for token in tokens)]
    return [gatherer.gather(certificate)[-1] for certificate in users]


def _store(writer: IncrementalPdfFileWriter, evidence: Evidence) -> Any:
    return DocumentSecurityStore.supply_dss_in_writer(
        writer, None, certs=evidence.certificates, crls=evidence.lists, ocsps=evidence.responses
    )


def seal(content: bytes, file: str, server: Server, gatherer: Gatherer) -> tuple[bytes, list[str]]:
    """Append today's validation data for all that is signed, and a document timestamp over it. Also returns notes."""
    trial = asyncio.run(server.async_dummy_response(DIGEST))
    _require_usable(_authority(trial["content"], gatherer), server, gatherer)
    output = io.BytesIO()
    with parsing(file):
        reader = open_pdf(content, file)
        _gather_for(reader, gatherer)
        writer = IncrementalPdfFileWriter.from_reader(reader)
        _store(writer, gatherer.evidence)
        signers.PdfTimeStamper(server).timestamp_pdf(writer, DIGEST, output=output)

        # A service with several units may have answered with another certificate than in the trial.
        reader = open_pdf(output.getvalue(), file)
        tops = _gather_for(reader, gatherer)
        _require_usable(reader.embedded_signatures[-1].signer_cert, server, gatherer)
        writer = IncrementalPdfFileWriter(output)
        if _store(writer, gatherer.evidence).modified:
            writer.write_in_place()  # type: ignore[no-untyped-call]
        return output.getvalue(), _review(output.getvalue(), file, tops, server, gatherer)


def _review(content: bytes, file: str, tops: list[Certificate], server: Server, gatherer: Gatherer) -> list[str]:
    """What `verify` will find if it trusts the tops of the chains. Whether to trust them is not decided here."""
    reader = open_pdf(content, file)
    signatures = check_signatures(reader, tops, gatherer.now)
    if not signatures[-1].time_proven:
        remedy = "別のサーバーを使ってください。"
        raise server.error("タイムスタンプの署名か、その証明書が正しくありません。", remedy)
    notes = []
    for embedded, signature in zip(reader.embedded_signatures, signatures, strict=True):
        chain = gatherer.gather(embedded.signer_cert)
        if not signature.is_timestamp:
            _refuse_revoked(signature, chain, gatherer, file)
        if not signature.trusted:
            notes.append(
                f"「{signature.signer}」の証明書は、期限が切れたか、既に信頼できません。"
                "今回のタイムスタンプが示すのは、この文書が今日あったことだけです。"
            )
        elif signature.revocation == "unchecked" or gatherer.failures(chain[-1:]):
            notes.append(f"「{signature.signer}」の証明書の失効を確かめられません。{_why_unchecked(chain, gatherer)}")
    return list(dict.fromkeys(notes))


def _refuse_revoked(signature: Signature, chain: list[Certificate], gatherer: Gatherer, file: str) -> None:
    proven = signature.time_proven and signature.time
    moment = datetime.datetime.fromisoformat(proven) if proven else gatherer.now
    if signature.revocation == "revoked" or _top_is_listed(chain, gatherer, moment):
        raise refusal(
            f"署名者「{signature.signer}」の証明書は失効していて、その前に署名したことを示すタイムスタンプがありません。",
            f"署名のない計算書に、有効な鍵で署名し直してください。{NOTHING_WRITTEN}",
            file=file,
        )


def _why_unchecked(chain: list[Certificate], gatherer: Gatherer) -> str:
    if failures := gatherer.failures(chain):
        return f"{''.join(failures)}つながるようになったら、証明書の期限までに jibandoc renew を実行してください。"
    if not is_root(chain[-1]):
        return "発行者の証明書がありません。jibandoc verify の --trust に渡すと、埋め込んだ失効リストで確かめます。"
    return "証明書に失効情報の入手先（HTTP）がないか、得られた情報が古いか、発行者のものではありません。"


def renew(content: bytes, file: str, url: str, now: datetime.datetime) -> tuple[bytes, list[str]]:
    reader = open_pdf(content, file)
    with parsing(file):
        if not reader.embedded_signatures:
            raise refusal("署名がありません。", "先に jibandoc sign で署名してください。", file=file)
    return seal(content, file, Server(url), Gatherer(Evidence(), now))
