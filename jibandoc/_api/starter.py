"""The files that `init` writes."""

from pathlib import Path

from ..calc import InputError, Problem
from ..calc.resources import resource
from .writing import write_atomically


def start(folder: Path) -> list[Path]:
    files = {
        path.name: path.read_bytes()
        for path in sorted(resource("inputs/starter").glob("*.*"))
        if path.suffix in (".json", ".csv")
    }
    if taken := [folder / name for name in files if (folder / name).exists()]:
        remedy = "別のフォルダを指定してください。何も書き込んでいません。"
        raise InputError(Problem("同じ名前のファイルが既にあります。", remedy, file=str(path)) for path in taken)
    for name, content in files.items():
        write_atomically(folder / name, content)
    return [folder / name for name in files]
