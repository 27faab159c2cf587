"""Atomic writing: a file is either as it was or wholly new."""

import contextlib
import os
import secrets
from pathlib import Path

from ..calc import refusal


def write_atomically(path: Path, content: bytes) -> None:
    temporary = path.parent / f".jibandoc-{secrets.token_hex(6)}.tmp"
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with temporary.open("xb") as stream:
            stream.write(content)
            stream.flush()
            os.fsync(stream.fileno())
        temporary.replace(path)
    except OSError as error:
        remedy = "ビューアで開いていれば閉じ、フォルダの権限と空き容量を確かめてください。元のファイルはそのままです。"
        raise refusal(f"書き込めません（{error.strerror}）。", remedy, file=str(path)) from None
    finally:
        with contextlib.suppress(OSError):
            temporary.unlink()
