"""PAdES signatures and RFC 3161 timestamps, through pyHanko. Only a server that the user names is contacted,
and with it the revocation lists that the certificates name.
"""

import asyncio
import datetime
import io
from collections.abc import Iterable
from typing import Any
from urllib.parse import urlsplit

from .pdf_reading import open_pdf, parsing

# isort: split
from asn1crypto.x509 import Certificate
from fontTools.ttLib.scaleUpem import scale_upem
from pyhanko.pdf_utils.font import FontEngineFactory
from pyhanko.pdf_utils.font.opentype import GlyphAccumulator
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.text import TextBoxStyle
from pyhanko.sign import fields, signers, timestamps
from pyhanko.sign.general import SigningError
from pyhanko.sign.timestamps.common_utils import TimestampRequestError
from pyhanko.stamp import TextStampStyle
from pyhanko_certvalidator import ValidationContext
from pyhanko_certvalidator.errors import ValidationError

from ..calc import InputError, refusal
from ..writers.fonts import GOTHIC, subset

_MARK = (150, 46)  # points
_MARKS_ABREAST = 3
_MARK_TEXT, _MARK_FONT_SIZE = "電子署名\n%(who)s\n%(ts)s", 9


class _MarkFont(FontEngineFactory):
    """pyHanko spaces glyphs rightly only in a font of 1000 units to the em."""

    def __init__(self, signer: str) -> None:
        self.signer = signer

    def create_font_engine(self, writer: Any, obj_stream: Any = None) -> GlyphAccumulator:
        font, buffer = subset(GOTHIC, f"{_MARK_TEXT}{self.signer}-0123456789"), io.BytesIO()
        scale_upem(font, 1000)
        font.save(buffer)
        return GlyphAccumulator(writer, io.BytesIO(buffer.getvalue()), _MARK_FONT_SIZE)


def common_name(certificate: Certificate) -> str:
    return str(certificate.subject.native.get("common_name") or certificate.subject.human_friendly)


def load_key(content: bytes, password: str, file: str) -> Any:
    try:
        signer = signers.SimpleSigner.load_pkcs12_data(content, (), password.encode() or None)
    except Exception:  # the library does not tell a wrong password from a damaged file
        raise refusal(
            "鍵を開けません。パスワードが違うか、PKCS#12 の形式ではありません。",
            "パスワードとファイルを確かめてください。",
            file=file,
        ) from None
    certificate = signer.signing_cert
    if not certificate.not_valid_before <= datetime.datetime.now(datetime.UTC) <= certificate.not_valid_after:
        period = f"{certificate.not_valid_before:%Y-%m-%d}～{certificate.not_valid_after:%Y-%m-%d}"
        raise refusal(f"証明書が有効期間（{period}）の外にあります。", "有効な証明書の鍵を使ってください。", file=file)
    return signer


def _server_error(url: str) -> InputError:
    remedy = "サーバーの URL と接続、証明書の有効期間と失効を確かめてください。何も書き込んでいません。"
    return refusal("タイムスタンプか、証明書の検証情報を得られません。", remedy, "--timestamp", url)


def _timestamper(url: str, certificates: Iterable[Certificate]) -> tuple[Any, ValidationContext]:
    """With a context that gathers validation data. Its anchors are the chains' tops: `verify` decides trust."""
    try:
        if urlsplit(url).scheme not in ("http", "https"):
            raise ValueError(url)
        server = timestamps.HTTPTimeStamper(url, timeout=30)
        token = asyncio.run(server.async_dummy_response("sha256"))
        known = [*certificates, *(choice.chosen for choice in token["content"]["certificates"])]
    except Exception:  # anything can come back from a server
        raise _server_error(url) from None
    tops = [c for c in known if c.self_issued or not any(other.subject == c.issuer for other in known)]
    return server, ValidationContext(trust_roots=tops, other_certs=known, allow_fetching=True)


def sign(content: bytes, file: str, signer: Any, visible: bool, url: str | None) -> bytes:
    """Append a signature. Earlier ones stay valid."""
    reader = open_pdf(content, file)
    with parsing(file):
        earlier = len(reader.embedded_regular_signatures)
        writer = IncrementalPdfFileWriter.from_reader(reader)
    server, context = _timestamper(url, [signer.signing_cert, *signer.cert_registry]) if url else (None, None)
    name = f"Signature{earlier + 1}"
    left, bottom = (
        62 + (_MARK[0] + 12) * (earlier % _MARKS_ABREAST),
        110 - (_MARK[1] + 6) * (earlier // _MARKS_ABREAST % 2),
    )
    box = (left, bottom, left + _MARK[0], bottom + _MARK[1]) if visible else None
    who = common_name(signer.signing_cert)
    text = TextBoxStyle(font=_MarkFont(who), font_size=_MARK_FONT_SIZE, leading=12)
    style = TextStampStyle(stamp_text=_MARK_TEXT, text_box_style=text, border_width=1, timestamp_format="%Y-%m-%d")
    details = signers.PdfSignatureMetadata(
        field_name=name,
        md_algorithm="sha256",
        subfilter=fields.SigSeedSubFilter.PADES,
        embed_validation_info=bool(url),
        use_pades_lta=bool(url),
        validation_context=context,
        signer_key_usage=set(),
    )
    pdf_signer = signers.PdfSigner(
        details, signer, timestamper=server, stamp_style=style, new_field_spec=fields.SigFieldSpec(name, box=box)
    )
    output = io.BytesIO()
    with parsing(file):
        try:
            pdf_signer.sign_pdf(writer, appearance_text_params={"who": who}, output=output)
        except (TimestampRequestError, ValidationError, SigningError, OSError):
            if url:
                raise _server_error(url) from None
            raise
    return output.getvalue()


def renew(content: bytes, file: str, url: str) -> bytes:
    """Add a document timestamp, and the validation data of the one before it."""
    reader = open_pdf(content, file)
    with parsing(file):
        embedded = reader.embedded_signatures
        if not embedded:
            raise refusal("署名がありません。", "先に jibandoc sign で署名してください。", file=file)
        earlier = [c for signature in embedded for c in (signature.signer_cert, *signature.other_embedded_certs)]
    server, context = _timestamper(url, earlier)
    output = io.BytesIO()
    try:
        signers.PdfTimeStamper(server).update_archival_timestamp_chain(
            reader, context, in_place=False, output=output, default_md_algorithm="sha256"
        )
    except Exception:  # the server, or a last timestamp that has expired already
        raise _server_error(url) from None
    return output.getvalue()
