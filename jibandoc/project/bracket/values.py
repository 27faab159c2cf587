"""The published values of an item over its readings."""

from collections.abc import Sequence

from ...calc.blocks import Range
from .runs import Run

# By how the last word of a key begins. Any other value is that of the chapter that is printed.
_WORSE_WHEN_LESS = ("qa", "qp", "Ra", "tRa", "Ru", "RF", "N_tip", "FL", "kH", "lateral_resistance", "buckling_load")
_WORSE_WHEN_GREATER = (
    "PL",
    "Dcy",
    "settlement",
    "head_displacement",
    "head_moment",
    "ground_moment",
    "negative_friction",
    "force",
    "heel",
    "toe",
)


def badness(key: str, number: float) -> float:
    """Greater is worse. It is 0 for a value of which that is not known."""
    name = key.rpartition(".")[2]
    if name.startswith(_WORSE_WHEN_LESS) or name.endswith(("_fs", "_pitch")):
        return -number
    return abs(number) if name.startswith(_WORSE_WHEN_GREATER) or name.endswith("_stress") else 0


def worst_values(runs: Sequence[Run]) -> dict[str, Run]:
    """The run in which each value is at its worst. Of equals, the first."""
    keys = dict.fromkeys(key for run in runs for key in run.outcome.sheet.values)
    return {
        key: max(_publishing(runs, key), key=lambda run: badness(key, run.outcome.sheet.values[key][0])) for key in keys
    }


def ranges(runs: Sequence[Run]) -> dict[str, Range]:
    """Of the values that differ between the readings."""
    found = {}
    for key in dict.fromkeys(key for run in runs for key in run.outcome.sheet.values):
        values = [run.outcome.sheet.values[key] for run in _publishing(runs, key)]
        (least, unit), (greatest, _) = min(values), max(values)
        if least != greatest:
            found[key] = Range(least, greatest, unit)
    return found


def _publishing(runs: Sequence[Run], key: str) -> list[Run]:
    return [run for run in runs if key in run.outcome.sheet.values]
