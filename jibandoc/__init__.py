"""jibandoc: structural calculation documents from boring logs and design data.

The names in `__all__` are the whole public API. They are loaded on first use, so the command line starts quickly.
"""

from typing import TYPE_CHECKING, Any

from ._version import __version__

if TYPE_CHECKING:
    from ._api import build, check, read_borings, schema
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
    "read_borings",
    "schema",
]


def __getattr__(name: str) -> Any:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from . import _api

    return getattr(_api, name)
