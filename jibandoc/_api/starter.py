"""The files that `init` writes."""

import json
import os
from dataclasses import replace
from pathlib import Path
from typing import Any

from ..calc import InputError, Problem
from ..calc.resources import resource
from ..readers.borings import every_boring
from ..readers.files import Files
from ..readers.project import FORMAT, LONGEST_NAME
from ..records.writing import write_atomically
from .proposal import proposed_items

_LOG_FOLDER = "borings"


def start(folder: Path, log: Path | None = None) -> list[Path]:
    shipped = sorted(resource("inputs/starter").iterdir())
    files = {path.name: path.read_bytes() for path in shipped if path.suffix in (".json", ".csv")}
    if log is not None:
        files = {f"templates/{name}": content for name, content in files.items() if name.endswith(".csv")}
        files = _from_log(log) | files
    if taken := [folder / name for name in files if os.path.lexists(folder / name)]:
        remedy = "別のフォルダを指定してください。何も書き込んでいません。"
        raise InputError(Problem("同じ名前のファイルが既にあります。", remedy, file=str(path)) for path in taken)
    for name, content in files.items():
        write_atomically(folder / name, content)
    return [folder / name for name in files]


def _from_log(log: Path) -> dict[str, bytes]:
    """A project with a copy of the log, a line to fill in for each unclassified layer, and items to edit."""
    log = Path(os.path.abspath(log))  # noqa: PTH100  (a link keeps its own name)
    source = Files(log.parent)
    borings: dict[str, Any] = {}
    items: list[dict[str, Any]] = []
    for file, boring in every_boring(log.name, source):
        if isinstance(boring, InputError):
            raise boring
        id = (boring.name or Path(file).stem)[:LONGEST_NAME]
        id = id if id not in borings else f"{id[:30]}-{len(borings) + 1}"
        borings[id] = {"file": f"{_LOG_FOLDER}/{log.name}"} | ({"select": file} if file != log.name else {})
        unknown = (stratum for stratum in boring.strata if stratum.soil == "unknown")
        places = (
            {"name": s.data.name} if s.data.name else {"depth": round((s.top + s.bottom) / 2, 3)} for s in unknown
        )
        borings[id]["overrides"] = list({str(place): place | {"soil": "unknown"} for place in places}.values())
        items += proposed_items(replace(boring, id=id), number=len(borings))
    engineer = dict.fromkeys(("qualification", "registration", "name", "office"), "")
    info = {"name": "（工事名称）", "site": "", "client": "", "date": None, "engineer": engineer}
    project = {"format": FORMAT, "project": info, "borings": borings, "items": items}
    text = json.dumps(project, ensure_ascii=False, indent=2) + "\n"
    return {"project.json": text.encode()} | {f"{_LOG_FOLDER}/{name}": data for name, data in source.used.items()}
