"""The jetty's search for the worst positions of its vehicles, against that of release 0.1.0.

Each version searches in a process of its own, with one thread. The release's code comes from the repository's
history, so this needs a clone that has it.
"""

import json
import math
import os
import subprocess
import sys
import time
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from measuring import INPUTS, Ratio

ROOT = Path(__file__).resolve().parent.parent
RELEASE = "994522b"
REPEATS = 5
# The release narrows a peak down less closely.
SAME_MAXIMUM = 1e-7

LARGER = {
    "spans": [5, 8, 6.5, 10, 7, 9, 6, 12],
    "girders": {"section": "H-900", "count": 8, "spacing": 2},
    "piles": {"boring": "B", "section": "H-400", "count": 6, "driving": "vibro", "projection": 4, "tip_depth": 13},
    "crawler": {"weight": 900, "lifted": 150, "track_length": 5.6, "gauge": 4.2},
}

# For each member and effect, the maximum of each posture.
Maxima = dict[str, list[float]]


def _released_search(data: dict[str, Any]) -> Callable[[], Maxima]:
    from jibandoc.designs.jetty import model, search, vehicles

    jetty = model.Jetty.model_validate(data)

    def maxima() -> Maxima:
        found: Maxima = {}
        for posture in vehicles.postures(jetty):
            for member, on in (("deck", search.on_panel), ("girder", search.on_girder), ("row", search.on_row)):
                for effect, placed in on(jetty, posture).items():
                    found.setdefault(f"{member}.{effect}", []).append(placed.value)
        return found

    return maxima


def _present_search(data: dict[str, Any]) -> Callable[[], Maxima]:
    from jibandoc.items.jetty import model, search, vehicles

    jetty = model.Jetty.model_validate(data)

    def maxima() -> Maxima:
        postures = vehicles.postures(jetty)
        on_row = search.on_row(jetty, postures)
        members = {
            "deck": search.on_panel(jetty, postures),
            "girder": search.on_girder(jetty, postures),
            "row": {**on_row.cap, "pile": on_row.pile, "row": on_row.whole_row},
        }
        return {
            f"{member}.{effect}": [placed.value for placed in places]
            for member, effects in members.items()
            for effect, places in effects.items()
        }

    return maxima


def _time_here(version: str) -> None:
    """Reads a jetty, and writes the least CPU time of several searches, and their maxima."""
    prepare = {"released": _released_search, "present": _present_search}[version]
    search = prepare(json.load(sys.stdin))
    times = []
    for _ in range(REPEATS):
        start = time.process_time()
        maxima = search()
        times.append(time.process_time() - start)
    json.dump([min(times), maxima], sys.stdout)


def _timed(version: str, code: Path, jetty: dict[str, Any]) -> tuple[float, Maxima]:
    environment = os.environ | {"PYTHONPATH": str(code), "OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, __file__, version]
    done = subprocess.run(
        command, input=json.dumps(jetty), env=environment, stdout=subprocess.PIPE, text=True, check=True
    )
    seconds, maxima = json.loads(done.stdout)
    return seconds, maxima


def _unpack_release(folder: Path) -> None:
    archive = folder / "release.zip"
    subprocess.run(["git", "archive", "--output", str(archive), RELEASE, "jibandoc"], cwd=ROOT, check=True)
    with zipfile.ZipFile(archive) as files:
        files.extractall(folder)


def _require_the_same(present: Maxima, released: Maxima) -> None:
    for name, values in released.items():
        for posture, (new, old) in enumerate(zip(present[name], values, strict=True)):
            if not math.isclose(new, old, rel_tol=SAME_MAXIMUM):
                sys.exit(f"{name} of posture {posture} is {new}, and was {old} in release 0.1.0")


def run(folder: Path) -> list[Ratio]:
    _unpack_release(folder)
    [sample] = json.loads((INPUTS / "jetty/project.json").read_text("utf-8"))["items"]
    ratios = []
    for name, jetty in (("the jetty sample", sample), ("a jetty of 8 unequal spans", sample | LARGER)):
        old_seconds, old_maxima = _timed("released", folder, jetty)
        new_seconds, new_maxima = _timed("present", ROOT, jetty)
        _require_the_same(new_maxima, old_maxima)
        what = f"load search of {name} / the same in release 0.1.0"
        ratios.append(Ratio(what, 1000 * new_seconds, 1000 * old_seconds, 0.2, "CPU ms"))
    return ratios


if __name__ == "__main__":
    _time_here(sys.argv[1])
