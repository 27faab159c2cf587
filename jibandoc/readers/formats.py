"""Files that are given as a table and are something else."""

import re

from ..calc import refusal

_TYPE_IT = (
    "調査会社から電子データ（柱状図はボーリング交換用データの XML、SWS試験は CSV か Excel）を入手するか、"
    "値を CSV か Excel の表に書き写してください。"
)
SAVE_AGAIN = "Excel で開き、パスワードのない .xlsx か CSV として保存し直してください。"
OLD_EXCEL = "古い形式の Excel ファイル（.xls）で、この版は読めないか、ファイルが壊れています。"

_PICTURE = rb"\x89PNG|\xff\xd8\xff|GIF8[79]a|II\*\0|MM\0\*|BM.{4}\0{4}|RIFF.{4}WEBP|.{4}ftyp(?:hei|mif1|avif)"
# How a file begins, with the cause and the remedy.
_SIGNATURES = (
    (rb"(?:\xef\xbb\xbf)?\s*%PDF-", "PDF です。PDF の柱状図や表から値を読み取ることはできません。", _TYPE_IT),
    (_PICTURE, "画像です。画像の柱状図や表から値を読み取ることはできません。", _TYPE_IT),
    (rb"\x60\x0e\x82\x01", "DocuWorks の文書です。文書の柱状図や表から値を読み取ることはできません。", _TYPE_IT),
    (rb"\x09(?:\x00\x04|[\x02\x04]\x06)\x00", OLD_EXCEL, SAVE_AGAIN),
    (rb"(?i:(?:\xef\xbb\xbf)?\s*<(?:\?xml|html|!doctype))", "XML か HTML で、表としては読めません。", SAVE_AGAIN),
)


def refuse_other_formats(content: bytes, file: str) -> None:
    for signature, cause, remedy in _SIGNATURES:
        if re.match(signature, content[:1024], re.DOTALL):
            raise refusal(cause, remedy, file=file)


def why_not_a_workbook(content: bytes) -> tuple[str, str]:
    """The cause and the remedy for a zip or a compound file that could not be read. Both hold their parts' names."""
    if b"word/document.xml" in content or "WordDocument".encode("utf-16-le") in content:
        return "Word の文書です。文書の柱状図や表から値を読み取ることはできません。", _TYPE_IT
    if "EncryptedPackage".encode("utf-16-le") in content:
        return "パスワードで保護された Excel ファイルは読めません。", SAVE_AGAIN
    if not content.startswith(b"PK"):
        return OLD_EXCEL, SAVE_AGAIN
    if b"xl/" in content or b"opendocument" in content:
        return "Excel のファイル（.xlsx）として読めません。ほかの形式か、ファイルが壊れています。", SAVE_AGAIN
    return "ZIP ファイルで、表としては読めません。", "展開して、中の CSV か Excel のファイルを指定してください。"
