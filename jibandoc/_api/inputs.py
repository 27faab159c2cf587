"""Looking at inputs without calculating."""

from pathlib import Path
from typing import Any

from ..calc import InputError
from ..ground import Boring
from ..readers.borings import every_boring
from ..readers.files import Files
from .loading import StrPath


def read_borings(path: StrPath) -> list[dict[str, Any]]:
    """How a log is read, as `jibandoc boring --json` prints it: one entry for each boring at `path`.

    A boring that cannot be read gives an entry with only `file` and `error`.
    """
    return [
        {"file": file, "error": str(boring)} if isinstance(boring, InputError) else boring_json(file, boring)
        for file, boring in every_boring(str(path), Files(Path()))
    ]


def boring_json(file: str, boring: Boring) -> dict[str, Any]:
    return {
        "file": file,
        "name": boring.name,
        "elevation": boring.elevation,
        "water_depth": boring.water_depth,
        "layers": [
            {"top": s.top, "bottom": s.bottom, "name": s.data.name or None, "soil": s.soil, "n": s.data.n}
            | s.data.model_dump(exclude={"top", "bottom", "name", "soil"}, exclude_none=True)
            for s in boring.strata
        ],
        "spt": [
            {"depth": t.depth, "blows": t.record.blows, "penetration_cm": t.record.penetration, "n": t.n}
            | t.record.model_dump(include={"fines", "clay_content", "plasticity_index"}, exclude_none=True)
            for t in boring.tests
        ],
        "samples": [sample.model_dump(exclude_none=True) for sample in boring.samples],
        "warnings": boring.notes,
    }


def schema() -> dict[str, Any]:
    """The JSON Schema of a project file, with Japanese descriptions."""
    from ..readers.schema import project_schema

    return project_schema()
