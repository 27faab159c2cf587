"""Exceptions that nothing foresaw, in the user's terms. It imports no library, since a library may be what failed."""

import os
import traceback
from dataclasses import dataclass
from pathlib import Path

from .._version import __version__
from ..records.system_errors import explained, temporary_folder

TRACEBACK = "JIBANDOC_TRACEBACK"

_PACKAGE = Path(__file__).parent.parent


@dataclass(frozen=True)
class Failure:
    """A defect is the program's own; any other failure is one of files or of the environment."""

    file: str
    cause: str
    remedy: str
    is_defect: bool = False

    def __str__(self) -> str:
        return f"{self.file or '処理を続けられません。'}\n  原因: {self.cause}\n  対処: {self.remedy}"


def failure_of(error: BaseException, subject: str = "") -> Failure:
    """`subject` is the file that was being worked on. The exception's own text, which may hold a secret, stays out."""
    if os.environ.get(TRACEBACK):
        traceback.print_exception(error)
    if isinstance(error, OSError):
        return _of_files(error, subject)
    if isinstance(error, MemoryError):
        remedy = "ほかのアプリケーションを閉じてください。複数の作成では --jobs を減らしてください。"
        return Failure(subject, "メモリが足りません。", remedy)
    if isinstance(error, ImportError):
        library = f"ライブラリ {error.name} " if error.name else "ライブラリ"
        return Failure(subject, f"{library}を読み込めません。", "jibandoc を入れ直してください。")
    cause = f"jibandoc {__version__} の不具合です（{type(error).__name__}、{_place(error)}）。判定は出ていません。"
    remedy = f"環境変数 {TRACEBACK} を 1 にして実行し直し、その表示と入力を添えて開発元に知らせてください。"
    return Failure(subject, cause, remedy, is_defect=True)


def _of_files(error: OSError, subject: str) -> Failure:
    cause, remedy = explained(error)
    file = os.fsdecode(error.filename) if isinstance(error.filename, str | bytes | os.PathLike) else ""
    temporary = temporary_folder()
    if temporary is None:
        remedy = (
            "ディスクの空きを増やすか、環境変数 TEMP（Windows 以外は TMPDIR）に書き込めるフォルダを指定してください。"
        )
        return Failure(subject, "書き込める一時フォルダがありません。", remedy)
    if not isinstance(error, BrokenPipeError) and (not file or file.startswith(temporary)):
        remedy += f"出力先のほかに、一時フォルダ（{temporary}）も確かめてください。"
    return Failure(": ".join(filter(None, (subject, file))), f"読み書きに失敗しました（{cause}）。", remedy)


def _place(error: BaseException) -> str:
    """The innermost line of this package that the exception passed."""
    frames = traceback.extract_tb(error.__traceback__)
    ours = [frame for frame in frames if Path(frame.filename).is_relative_to(_PACKAGE)]
    if not ours:
        return "場所は不明"
    return f"{Path(ours[-1].filename).relative_to(_PACKAGE).as_posix()} の {ours[-1].lineno} 行"
