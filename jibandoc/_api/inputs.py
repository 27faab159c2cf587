"""Looking at inputs without calculating."""

from pathlib import Path
from typing import Any

from ..calc import InputError
from ..ground import Boring, Sounding
from ..ground.soil import texture
from ..readers.borings import every_boring
from ..readers.files import Files
from ..readers.soundings import every_sounding
from .loading import StrPath


def read_borings(path: StrPath) -> list[dict[str, Any]]:
    """How a log is read, as `jibandoc boring --json` prints it: an entry for each boring and sounding at `path`.

    Its `kind` is `boring` or `sounding`. One that cannot be read gives an entry with only `file` and `error`.
    """
    name, files = str(path), Files(Path())
    soundings = every_sounding(name, files)
    entries = []
    for file, boring in every_boring(name, files):
        if isinstance(boring, InputError):
            if not soundings:
                entries.append({"file": file, "error": str(boring)})
        # A sounding's depths and estimated soils also read as layers, but as layers without any N.
        elif not soundings or boring.tests or any(stratum.data.n is not None for stratum in boring.strata):
            entries.append(boring_json(file, boring))
    for point in soundings:
        entries.append({"file": name, "error": str(point)} if isinstance(point, InputError) else sounding_json(point))
    return entries


def sounding_json(sounding: Sounding) -> dict[str, Any]:
    """It has the keys of a boring too, for programs that know no other kind. Its layers are the estimated soils."""
    return {
        "file": sounding.source,
        "kind": "sounding",
        "name": sounding.name,
        "elevation": sounding.elevation,
        "datum": sounding.datum or None,
        "water_depth": sounding.water_depth,
        "no_water": sounding.no_water,
        "layers": [
            {"top": top, "bottom": bottom, "name": name, "soil": texture(name).soil, "n": None}
            for top, bottom, name in sounding.soils
        ],
        "spt": [],
        "samples": [],
        "readings": [
            {
                "top": interval.top,
                "depth": interval.bottom,
                "load": interval.load,
                "half_turns": interval.half_turns,
                "nsw": interval.nsw,
                "soil": interval.soil or None,
            }
            for interval in sounding.intervals
        ],
        "warnings": sounding.notes,
    }


def boring_json(file: str, boring: Boring) -> dict[str, Any]:
    return {
        "file": file,
        "kind": "boring",
        "name": boring.name,
        "elevation": boring.elevation,
        "water_depth": boring.water_depth,
        "no_water": boring.no_water,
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
