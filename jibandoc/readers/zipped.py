"""A zipped delivery. The archive is one input file; its XML members are inflated in memory, and never written."""

import io
import unicodedata
import zipfile
import zlib

from ..calc import InputError, refusal
from .files import MOST_BYTES, MOST_FOLDER_ENTRIES

_SIGNATURES = (b"PK\x03\x04", b"PK\x05\x06")
_DIRECTORY_ENTRY = b"PK\x01\x02"
_ENCRYPTED, _UTF8_NAME = 0x1, 0x800
# The library inflates other methods without a bound.
_METHODS = (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED)
_OFFICE_PARTS = {"xl/workbook.xml", "[Content_Types].xml", "mimetype"}
_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, ValueError, NotImplementedError, OverflowError, OSError)
_UNZIP = "展開したフォルダを指定してください。"


def is_zipped_folder(content: bytes, file: str) -> bool:
    """A workbook is a zip too. Where the archive cannot be asked, the file's name decides."""
    if not content.startswith(_SIGNATURES):
        return False
    named_zip = file.lower().endswith(".zip")
    if _too_many_entries(content):
        return named_zip
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            return _OFFICE_PARTS.isdisjoint(archive.namelist())
    except _DAMAGE:
        return named_zip


def is_xml_file(name: str) -> bool:
    """Leaves out the resource forks that macOS puts beside each file."""
    *folders, base = name.upper().split("/")
    return base.endswith(".XML") and not base.startswith("._") and "__MACOSX" not in folders


def xml_members(content: bytes, file: str) -> dict[str, bytes]:
    """By the names that they would have if the archive were a folder. The limits are checked before inflating."""
    if _too_many_entries(content):
        cause = f"ZIP の中のファイルが上限の {MOST_FOLDER_ENTRIES} 個を超えます。"
        raise refusal(cause, "電子納品の BORING フォルダだけを指定してください。", file=file)
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            named = [(f"{file}/{_name(entry)}", entry) for entry in archive.infolist()]
            wanted = [(name, entry) for name, entry in named if is_xml_file(name)]
            if error := _fault(wanted, file):
                raise error
            return {name: _inflated(archive, entry) for name, entry in wanted}
    except _DAMAGE:
        remedy = "途中で切れていないか確かめ、入手し直してください。"
        raise refusal("ZIP として読めません。", remedy, file=file) from None


def _too_many_entries(content: bytes) -> bool:
    """Counted in the bytes, as opening an archive already builds an object for each entry."""
    return content.count(_DIRECTORY_ENTRY) > MOST_FOLDER_ENTRIES


def _name(entry: zipfile.ZipInfo) -> str:
    """Windows writes cp932 and macOS UTF-8, and neither says so."""
    name = entry.orig_filename
    if not entry.flag_bits & _UTF8_NAME:
        raw = name.encode("cp437")
        try:
            name = raw.decode("utf-8")
        except UnicodeDecodeError:
            name = raw.decode("cp932", errors="replace")
    return unicodedata.normalize("NFC", name).replace("\\", "/").lstrip("/")


def _fault(members: list[tuple[str, zipfile.ZipInfo]], file: str) -> InputError | None:
    entries = [entry for _, entry in members]
    if sum(entry.file_size for entry in entries) > MOST_BYTES:
        return refusal(f"ZIP の中の XML が、展開すると上限の {MOST_BYTES // 2**20} MB を超えます。", _UNZIP, file=file)
    if any(entry.flag_bits & _ENCRYPTED for entry in entries):
        return refusal("パスワード付きの ZIP は読めません。", _UNZIP, file=file)
    if any(entry.compress_type not in _METHODS for entry in entries):
        return refusal("この圧縮方式の ZIP は読めません。", _UNZIP, file=file)
    if len(dict(members)) < len(members):
        return refusal("ZIP の中に同じ名前の XML が複数あります。", _UNZIP, file=file)
    return None


def _inflated(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    """No more than the declared size. A member that is longer fails its checksum."""
    with archive.open(entry) as stream:
        return stream.read(entry.file_size + 1)
