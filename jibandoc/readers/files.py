"""Access to input files. Every file that is read is remembered, so the document can list it."""

import codecs
import os
import re
import stat
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path

from ..calc import refusal

MOST_BYTES = 20 * 1024 * 1024
MOST_FOLDER_ENTRIES = 20_000
LOCATIONS_SUFFIX = ".files.json"
DELIVERY_FOLDERS = ("DATA", "TEST")

Stamp = tuple[int, int] | None

_UNFIT = re.compile(r'^$|[ .]$|[\x00-\x1f<>:"|?*]|^(?:CON|PRN|AUX|NUL|COM\d|LPT\d)(?:\.|$)', re.IGNORECASE)


def read_bytes(path: Path, name: str, most: int = MOST_BYTES) -> bytes:
    try:
        if not stat.S_ISREG(path.stat().st_mode):
            raise refusal("通常のファイルではありません。", "フォルダではなくファイルを指定してください。", file=name)
        with path.open("rb") as stream:
            content = stream.read(min(path.stat().st_size, most) + 1)
    except (FileNotFoundError, NotADirectoryError, ValueError):
        remedy = (
            "名前と場所を確かめてください。プロジェクトの中の相対パスは、プロジェクトファイルのフォルダが基準です。"
        )
        raise refusal("ファイルが見つかりません。", remedy, file=name) from None
    except OSError as error:
        remedy = "読み取りの権限と、ほかのアプリケーションが開いていないかを確かめてください。"
        raise refusal(f"ファイルを読めません（{error.strerror}）。", remedy, file=name) from None
    if len(content) > most:
        raise refusal(
            f"ファイルが上限の {most // 2**20} MB を超えます。",
            "必要なデータだけのファイルに分けてください。",
            file=name,
        )
    return content


def inside(name: str) -> bool:
    """Whether a relative name stays below its folder, and is an ordinary file name, on any system."""
    parts = [part for part in name.replace("\\", "/").split("/") if part != "."]
    return bool(parts) and len(name) < 200 and not any(_UNFIT.search(part) for part in parts)


def stamp(path: Path) -> Stamp:
    """What changes when a file is saved."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size


@dataclass
class Files:
    """The files of a project, by the names that the project gives them.

    An extracted project has `locations`, which say where its files now are, and confine it to its folder.
    """

    folder: Path
    locations: Mapping[str, str] | None = None
    used: dict[str, bytes] = field(default_factory=dict)
    stamps: dict[Path, Stamp] = field(default_factory=dict)

    def path(self, name: str) -> Path:
        located = (self.locations or {}).get(name, name)
        if self.locations is not None and not inside(located):
            remedy = f"ファイルをフォルダの中に置くか、*{LOCATIONS_SUFFIX} を削除してください。"
            raise refusal("PDF から取り出したプロジェクトは、フォルダの外のファイルを読みません。", remedy, file=name)
        path = self.folder / located.replace("\\", "/")
        self.stamps.setdefault(path, stamp(path))
        return path

    def read(self, name: str) -> bytes:
        if name not in self.used:
            self.used[name] = self.peek(name)
        return self.used[name]

    def peek(self, name: str) -> bytes:
        """Read a file without making it an input."""
        return self.used[name] if name in self.used else read_bytes(self.path(name), name)

    def listing(self, name: str) -> list[str] | None:
        """The names of all files below a folder, or None if `name` is not a folder."""
        moved = _below(name, self.locations or {})
        if moved and not (inside(name) and (self.folder / name).is_dir()):
            return moved
        root = self.path(name)
        if not os.path.isdir(root):  # noqa: PTH112  (unlike Path.is_dir, it never raises)
            return None
        found: list[str] = []
        seen = 0
        for folder, folders, files in os.walk(root):
            seen += len(folders) + len(files)
            if seen > MOST_FOLDER_ENTRIES:
                cause = f"フォルダの中のファイルが上限の {MOST_FOLDER_ENTRIES} 個を超えます。"
                raise refusal(cause, "電子納品の BORING フォルダを指定してください。", file=name)
            if Path(folder).name.upper() in DELIVERY_FOLDERS:  # so that a watcher sees a file arrive
                self.stamps.setdefault(Path(folder), stamp(Path(folder)))
            found += (f"{name.rstrip('/')}/{Path(folder, file).relative_to(root).as_posix()}" for file in files)
        return sorted({*found, *moved})


class EmbeddedFiles(Files):
    """The files that a PDF carries, and no others."""

    def __init__(self, contents: Mapping[str, bytes]) -> None:
        super().__init__(Path())
        self.contents = contents

    def peek(self, name: str) -> bytes:
        if len(self.contents.get(name, b"")) > MOST_BYTES or name not in self.contents:
            raise refusal(
                "このファイルは PDF に埋め込まれていないか、大きすぎます。", "原本を入手してください。", file=name
            )
        return self.contents[name]

    def listing(self, name: str) -> list[str] | None:
        return _below(name, self.contents) or None


def _below(folder: str, names: Iterable[str]) -> list[str]:
    return sorted(name for name in names if name.startswith(folder.rstrip("/") + "/"))


def decode(content: bytes, file: str) -> str:
    """By its byte order mark; else UTF-16 if it looks so; else strict UTF-8; else cp932."""
    head = content[:4000]
    if content.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        encodings = ["utf-32"]
    elif content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encodings = ["utf-16"]
    elif head.count(0) > len(head) / 10:
        encodings = ["utf-16-le" if head[1::2].count(0) > head[::2].count(0) else "utf-16-be"]
    else:
        encodings = ["utf-8-sig", "cp932"]
    for encoding in encodings:
        try:
            text = content.decode(encoding)
        except UnicodeDecodeError:
            continue
        if "\0" not in text:
            return text.lstrip("\ufeff").rstrip("\x1a")
    raise refusal(
        "文字コードを判別できません。", "UTF-8 か Shift_JIS のテキストとして保存し直してください。", file=file
    )
