"""On what share of real logs a plain footing, a pile and a liquefaction check all give numbers, with no hand work.

Usage: python benchmarks/real_logs.py FOLDER
"""

import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import jibandoc

BEARING_N = 50
EMBEDMENT = 1.0  # m


def pile_tip(log: dict[str, Any]) -> float | None:
    """A metre into the first layer in which a test reaches N = 50, if there is one."""
    for layer in log["layers"]:
        if any(layer["top"] <= test["depth"] < layer["bottom"] and test["n"] >= BEARING_N for test in log["spt"]):
            return float(round(layer["top"] + EMBEDMENT, 2))
    return None


def items_on(log: dict[str, Any]) -> Iterator[tuple[dict[str, Any], str]]:
    """Each item, with the key of the number that it must give."""
    loads = {"long": {"vertical": 400}, "short": {"vertical": 600}}
    yield {"type": "spread_footing", "width": 2, "length": 2, "depth": 1.5, "loads": loads}, "qa_long"
    if tip := pile_tip(log):
        pile = {"type": "pile", "method": "cast_in_place", "diameter": 1000, "head_depth": 0, "tip_depth": tip}
        yield pile | {"loads": {"long": {"axial": 1000}, "short": {"axial": 1500}}}, "Ra_long"
    yield {"type": "liquefaction", "acceleration": 2.0}, "PL"


def misses(path: Path) -> list[str] | None:
    """Why a log gives no numbers. None for one that has no tests."""
    (log,) = jibandoc.read_borings(path)
    if not log["spt"]:
        return None
    wanted = list(items_on(log))
    items = [item | {"id": item["type"], "boring": "B"} for item, _ in wanted]
    project = {"format": 1, "project": {"name": "例"}, "borings": {"B": path.name}, "items": items}
    try:
        result = jibandoc.check(project, folder=path.parent)
    except jibandoc.InputError as error:
        return [f"{problem.place}: {problem.cause}" for problem in error.problems]
    return [
        f"{item.type}: {next(check.reason for check in item.checks if check.reason)}"
        for item, (_, key) in zip(result.items, wanted, strict=True)
        if key not in item.values
    ]


def main() -> None:
    if len(sys.argv) != 2:
        sys.exit(__doc__)
    found = {path.name: misses(path) for path in sorted(Path(sys.argv[1]).glob("*.xml"))}
    tested = {name: reasons for name, reasons in found.items() if reasons is not None}
    for name, reasons in tested.items():
        for reason in reasons:
            print(f"{name}: {reason}")
    whole = sum(not reasons for reasons in tested.values())
    print(f"{whole} of {len(tested)} logs with tests give all numbers ({whole / len(tested):.1%})")


if __name__ == "__main__":
    main()
