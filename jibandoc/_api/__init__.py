"""The public API: it joins readers, designs and report. Import its names from `jibandoc`."""

from ..calc.problems import InputError, Problem
from .building import build, check
from .inputs import read_borings, schema
from .results import CheckResult, ItemResult, Quantity, Result

__all__ = [
    "CheckResult",
    "InputError",
    "ItemResult",
    "Problem",
    "Quantity",
    "Result",
    "build",
    "check",
    "read_borings",
    "schema",
]
