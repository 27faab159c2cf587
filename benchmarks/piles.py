"""Checking many piles with a layered lateral analysis."""

import json
import shutil
from functools import partial
from pathlib import Path

from measuring import INPUTS, Ratio, python, seconds

import jibandoc


def _project(folder: Path, count: int) -> Path:
    data = json.loads((INPUTS / "apartment/project.json").read_text("utf-8"))
    pile = next(item for item in data["items"] if item["id"] == "P1")
    pile["lateral"] = {"young_modulus": 24000, "liquefaction_factor": 0.2}
    piles = []
    for index in range(count):
        loads = {"long": {"axial": 3000}, "short": {"axial": 4000, "horizontal": 200 + index % 20}}
        piles.append(pile | {"id": f"P{index}", "tip_depth": 23 + index % 20 / 10, "loads": loads})
    data["items"] = [item for item in data["items"] if item["id"] == "L2"] + piles
    path = folder / f"{count}.json"
    path.write_text(json.dumps(data), "utf-8")
    return path


def run(folder: Path) -> list[Ratio]:
    shutil.copytree(INPUTS / "apartment", folder, dirs_exist_ok=True)
    few, many = (seconds(partial(jibandoc.check, _project(folder, count))) for count in (20, 200))
    typeset = seconds(python("-m", "jibandoc", "build", INPUTS / "starter/project.json", "-o", folder / "sample.pdf"))
    return [
        Ratio("check 200 piles with layered analysis / 20", many, few, 12),
        Ratio("check 200 piles / build the starter PDF", many, typeset, 1),
    ]
