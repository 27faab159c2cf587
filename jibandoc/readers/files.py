"""Access to input files. Every file that is read is remembered, so the document can list it."""

import codecs
import os
import stat
from dataclasses import dataclass, field
from pathlib import Path

from ..calc import refusal

MOST_BYTES = 20 * 1024 * 1024
MOST_FOLDER_ENTRIES = 20_000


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


@dataclass
class Files:
    """The files of a project, by the names that the project gives them."""

    folder: Path
    used: dict[str, bytes] = field(default_factory=dict)

    def path(self, name: str) -> Path:
        return self.folder / name.replace("\\", "/")

    def read(self, name: str) -> bytes:
        if name not in self.used:
            self.used[name] = self.peek(name)
        return self.used[name]

    def peek(self, name: str) -> bytes:
        """Read a file without making it an input."""
        return self.used[name] if name in self.used else read_bytes(self.path(name), name)

    def listing(self, name: str) -> list[str] | None:
        """The names of all files below a folder, or None if `name` is not a folder."""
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
            found += (f"{name.rstrip('/')}/{Path(folder, file).relative_to(root).as_posix()}" for file in files)
        return sorted(found)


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
