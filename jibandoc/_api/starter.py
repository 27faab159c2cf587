"""The files that `init` writes."""

import json
import os
from pathlib import Path
from typing import Any

from ..calc import InputError, Problem
from ..calc.resources import resource
from ..ground import Boring
from ..readers.borings import every_boring
from ..readers.files import Files
from ..readers.project import FORMAT, LONGEST_NAME
from ..records.writing import write_atomically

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
    """A project with a copy of the log, a line to fill in for each unclassified layer, and a pile to edit."""
    log = Path(os.path.abspath(log))  # noqa: PTH100  (a link keeps its own name)
    source = Files(log.parent)
    borings: dict[str, Any] = {}
    items: list[dict[str, str]] = []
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
        if not items and (tip := _trial_tip(boring)):
            pile = {"id": "P1", "type": "pile", "boring": id, "method": "cement_milk", "diameter": "500 mm"}
            items.append(pile | {"head_depth": "1 m", "tip_depth": f"{tip:g} m"})
    engineer = dict.fromkeys(("qualification", "registration", "name", "office"), "")
    info = {"name": "（工事名称）", "site": "", "client": "", "date": None, "engineer": engineer}
    project = {"format": FORMAT, "project": info, "borings": borings, "items": items}
    text = json.dumps(project, ensure_ascii=False, indent=2) + "\n"
    return {"project.json": text.encode()} | {f"{_LOG_FOLDER}/{name}": data for name, data in source.used.items()}


def _trial_tip(boring: Boring) -> float | None:
    """The whole depth with the greatest N, as a place to start from."""
    readings = {depth: boring.reading("n", depth) for depth in range(3, min(int(boring.depth), 100))}
    known = {depth: reading.number for depth, reading in readings.items() if reading}
    return max(known, key=known.__getitem__, default=None)
