"""jibandoc: structural calculation documents from boring logs and design data.

The names in `__all__` are the whole public API. They are loaded on first use, so the command line starts quickly.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from ._version import __version__

if TYPE_CHECKING:
    from ._api.building import build
    from ._api.comparing import diff, extract
    from ._api.inputs import read_borings, schema
    from ._api.keeping import verify
    from ._api.loading import check
    from ._api.results import CheckResult, ItemResult, Quantity, Result
    from .calc.problems import InputError, Problem

__all__ = [
    "CheckResult",
    "InputError",
    "ItemResult",
    "Problem",
    "Quantity",
    "Result",
    "__version__",
    "build",
    "check",
    "diff",
    "extract",
    "read_borings",
    "schema",
    "verify",
]

_HOMES = {
    "._api.building": ("build",),
    "._api.comparing": ("diff", "extract"),
    "._api.inputs": ("read_borings", "schema"),
    "._api.keeping": ("verify",),
    "._api.loading": ("check",),
    "._api.results": ("CheckResult", "ItemResult", "Quantity", "Result"),
    ".calc.problems": ("InputError", "Problem"),
}


def __getattr__(name: str) -> Any:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(module, __name__), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
