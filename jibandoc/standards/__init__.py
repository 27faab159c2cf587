"""Formulas, tables and limits: one module for each standard and edition."""

import importlib
import pkgutil

from ..calc import Standard


def catalogue() -> list[Standard]:
    """Every standard that a module of this package defines or cites."""
    modules = (importlib.import_module(f"{__name__}.{module.name}") for module in pkgutil.iter_modules(__path__))
    return list(dict.fromkeys(v for module in modules for v in vars(module).values() if isinstance(v, Standard)))
