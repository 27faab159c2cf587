"""PAdES signatures, through pyHanko."""

import datetime
import io
import itertools
import unicodedata
from typing import Any

from .pdf_reading import open_pdf, parsing

# isort: split
from fontTools.ttLib.scaleUpem import scale_upem
from pyhanko.pdf_utils.font import FontEngineFactory
from pyhanko.pdf_utils.font.opentype import GlyphAccumulator
from pyhanko.pdf_utils.incremental_writer import IncrementalPdfFileWriter
from pyhanko.pdf_utils.reader import PdfFileReader
from pyhanko.pdf_utils.text import TextBoxStyle
from pyhanko.sign import fields, signers
from pyhanko.stamp import TextStampStyle

from ..calc import refusal
from ..writers.fonts import GOTHIC, MISSING, subset
from .certificates import common_name, has_comparable_names, in_force, is_root, may_sign, period
from .gathering import Gatherer
from .marks import free_place
from .revocation import Evidence
from .timestamping import DIGEST, NOTHING_WRITTEN, Server, is_revoked, seal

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


def _drawable(name: str) -> tuple[str, list[str]]:
    """The name with 〓 for what the font lacks, since PDF/A forbids the .notdef glyph, and a note on that."""
    covered = subset(GOTHIC, name).getBestCmap() or {}
    lacking = [character for character in dict.fromkeys(name) if character < " " or ord(character) not in covered]
    if not lacking:
        return name, []
    # A variation selector only chooses a form of the character before it, which stands by itself.
    stand_ins = {ord(c): "" if "VARIATION SELECTOR" in unicodedata.name(c, "") else MISSING for c in lacking}
    shown, codes = name.translate(stand_ins), "、".join(f"U+{ord(character):04X}" for character in lacking)
    return shown, [
        f"書体にない文字（{codes}）があるため、印には「{shown}」と書きました。署名の中の名前は元のままです。"
    ]


def load_key(content: bytes, password: str, file: str, now: datetime.datetime) -> Any:
    try:
        signer = signers.SimpleSigner.load_pkcs12_data(content, (), password.encode() or None)
    except Exception:  # the library does not tell a wrong password from a damaged file
        raise refusal(
            "鍵を開けません。パスワードが違うか、PKCS#12 の形式ではありません。",
            "パスワードとファイルを確かめてください。",
            file=file,
        ) from None
    certificate = signer.signing_cert
    if not in_force(certificate, now):
        cause = f"証明書が有効期間（{period(certificate)}）の外にあります。"
        raise refusal(cause, "有効な証明書の鍵を使ってください。", file=file)
    if not all(has_comparable_names(each) for each in (certificate, *signer.cert_registry)):
        cause = "証明書の名前に、照合できない文字（異体字セレクタなど）があります。署名しても検証に通りません。"
        raise refusal(cause, "その文字を使わない証明書を認証局から受け取ってください。", file=file)
    if not (may_sign(certificate) or is_root(certificate)):
        cause = "証明書の用途（keyUsage）に署名がありません。署名しても検証に通りません。"
        raise refusal(cause, "電子署名用の証明書の鍵を使ってください。", file=file)
    return signer


def _free_field_name(reader: PdfFileReader) -> str:
    """Another program may have given any name to any field."""
    form = reader.root["/AcroForm"] if "/AcroForm" in reader.root else {}  # noqa: SIM401  (get does not follow references)
    present = [field.get_object() for field in form["/Fields"]] if "/Fields" in form else []
    taken = {str(field["/T"]) for field in present if "/T" in field}
    return next(name for number in itertools.count(1) if (name := f"Signature{number}") not in taken)


def _mark_box(reader: PdfFileReader, file: str) -> tuple[int, int, int, int]:
    if box := free_place(reader):
        return box
    raise refusal("表紙に、署名の印を置ける余白がありません。", "--visible を付けずに署名してください。", file=file)


def _append_signature(
    content: bytes, file: str, signer: Any, visible: bool, server: Server | None
) -> tuple[bytes, list[str]]:
    reader, output = open_pdf(content, file), io.BytesIO()
    who, notes = _drawable(common_name(signer.signing_cert)) if visible else ("", [])
    text = TextBoxStyle(font=_MarkFont(who), font_size=_MARK_FONT_SIZE, leading=12)
    style = TextStampStyle(stamp_text=_MARK_TEXT, text_box_style=text, border_width=1, timestamp_format="%Y-%m-%d")
    with parsing(file):
        name = _free_field_name(reader)
        box = _mark_box(reader, file) if visible else None
        details = signers.PdfSignatureMetadata(
            field_name=name, md_algorithm=DIGEST, subfilter=fields.SigSeedSubFilter.PADES
        )
        pdf_signer = signers.PdfSigner(
            details, signer, timestamper=server, stamp_style=style, new_field_spec=fields.SigFieldSpec(name, box=box)
        )
        writer = IncrementalPdfFileWriter.from_reader(reader)
        pdf_signer.sign_pdf(writer, appearance_text_params={"who": who}, output=output)
    return output.getvalue(), notes


def sign(
    content: bytes, file: str, signer: Any, key_file: str, visible: bool, url: str | None, now: datetime.datetime
) -> tuple[bytes, list[str]]:
    """Append a signature. Earlier ones stay valid. Returns the document, and notes for the user."""
    if not url:
        signed, notes = _append_signature(content, file, signer, visible, None)
        until = f"{signer.signing_cert.not_valid_after:%Y-%m-%d}"
        advice = f"証明書の期限（{until}）の後も検証するには、それまでに jibandoc renew を実行してください。"
        return signed, [*notes, f"タイムスタンプがなく、証明書の失効も確かめていません。{advice}"]
    server, gatherer = Server(url), Gatherer(Evidence([signer.signing_cert, *signer.cert_registry]), now)
    signed, notes = _append_signature(content, file, signer, visible, server)
    if is_revoked(signer.signing_cert, gatherer):
        cause = f"「{common_name(signer.signing_cert)}」の証明書か、その発行者の証明書が失効しています。"
        raise refusal(cause, f"認証局から新しい証明書を受け取ってください。{NOTHING_WRITTEN}", file=key_file)
    sealed, more_notes = seal(signed, file, server, gatherer)
    return sealed, notes + more_notes
