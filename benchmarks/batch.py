"""Building many projects."""

import json
import shutil
from pathlib import Path

from measuring import INPUTS, Ratio, python, seconds


def run(folder: Path) -> list[Ratio]:
    for number in range(20):
        project = shutil.copytree(INPUTS / "starter", folder / f"job{number}") / "project.json"
        data = json.loads(project.read_text("utf-8"))
        data["project"]["name"] += f" {number}"
        project.write_text(json.dumps(data), "utf-8")
    serial, parallel, unchanged = (
        seconds(python("-m", "jibandoc", "build", folder, *flags), repeats=1)
        for flags in (("--jobs", 1), ("--jobs", 2, "--force"), ())
    )
    return [
        Ratio("build 20 projects on 2 cores / on 1", parallel, serial, 0.6),
        Ratio("rerun them unchanged / build on 1 core", unchanged, serial, 0.1),
    ]
