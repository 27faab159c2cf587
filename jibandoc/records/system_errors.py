"""What the operating system's errors mean, in Japanese. It imports no library, since a library may be what failed."""

import errno
import tempfile

_HELD = ("ほかのアプリケーションが開いています", "閲覧ソフトや Excel で開いていれば閉じてください。")
_DENIED = (
    "権限がないか、ほかのアプリケーションが開いています",
    "閲覧ソフトや Excel で開いていれば閉じ、フォルダの権限を確かめてください。",
)
_FULL = ("ディスクに空きがありません", "空き容量を増やしてください。")
_ABSENT = ("ファイルかフォルダがありません", "名前と場所、ドライブの接続を確かめてください。")
_CLASH = ("同じ名前のファイルかフォルダがあります", "別の名前を指定してください。")

_BY_NUMBER = {
    errno.EACCES: _DENIED,
    errno.EPERM: _DENIED,
    errno.EBUSY: _HELD,
    errno.ENOSPC: _FULL,
    errno.EDQUOT: _FULL,
    errno.EFBIG: ("ファイルの大きさの上限を超えます", "上限のないドライブを使ってください。"),
    errno.EROFS: ("読取り専用のドライブです", "書き込めるドライブを使ってください。"),
    errno.ENOENT: _ABSENT,
    errno.ENOTDIR: _CLASH,
    errno.EISDIR: _CLASH,
    errno.EEXIST: _CLASH,
    errno.ENAMETOOLONG: ("名前が長すぎます", "短い名前か、浅いフォルダを使ってください。"),
    errno.EPIPE: ("出力の受け手が先に終了しました", "出力を最後まで読むか、ファイルに書き出してください。"),
}
_BY_WINDOWS_NUMBER = {32: _HELD, 33: _HELD, 39: _FULL, 112: _FULL, 206: _BY_NUMBER[errno.ENAMETOOLONG]}


def explained(error: OSError) -> tuple[str, str]:
    """The cause, as a phrase, and the remedy."""
    known = _BY_WINDOWS_NUMBER.get(getattr(error, "winerror", 0)) or _BY_NUMBER.get(error.errno or 0)
    code = errno.errorcode.get(error.errno or 0, type(error).__name__)
    return known or (f"OS のエラー {code}", "名前に使えない文字がないかと、ドライブの接続と権限を確かめてください。")


def temporary_folder() -> str | None:
    """None if no candidate can be written to."""
    try:
        return tempfile.gettempdir()
    except OSError:
        return None
