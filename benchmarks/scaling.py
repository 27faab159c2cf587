"""Building ten times the items, which makes a document of over 500 pages."""

import json
import resource
import shutil
import sys
from pathlib import Path

from measuring import INPUTS, Ratio, pages, python, seconds


def _build(folder: Path, copies: int) -> tuple[float, int]:
    data = json.loads((INPUTS / "site/project.json").read_text("utf-8"))
    items = [item for item in data["items"] if item["id"] in ("P3", "F1", "W1", "J1", "K1", "M1")]
    data |= {"notes": [], "items": [i | {"id": f"{i['id']}-{n}"} for n in range(copies) for i in items]}
    (project := folder / f"{copies}.json").write_text(json.dumps(data), "utf-8")
    return seconds(python("-m", "jibandoc", "build", project), repeats=1), pages(project.with_suffix(".pdf"))


def run(folder: Path) -> list[Ratio]:
    shutil.copytree(INPUTS / "site", folder, dirs_exist_ok=True)
    (few, _), (many, length) = _build(folder, 1), _build(folder, 10)
    peak = resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return [
        Ratio("build 60 items / 6", many, few, 12),
        Ratio(f"peak memory for their {length} pages / 2 GB", peak / 1e9, 2, 1, "GB"),
    ]
