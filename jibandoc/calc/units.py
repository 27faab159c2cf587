"""Units. pint resolves each unit once; formulas then do their algebra on the cached result.

No formula involves mass, so `t`, `kg` and `g` are read as weights, as engineers mean them.
"""

import re
import unicodedata
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

_BASES = {"N": "[force]", "m": "[length]", "s": "[time]", "deg": "[angle]"}
_DERIVED = {
    "kN": "1000 * N",
    "MN": "1000000 * N",
    "kgf": "9.80665 * N",
    "tf": "1000 * kgf",
    "gf": "0.001 * kgf",
    "cm": "0.01 * m",
    "mm": "0.001 * m",
    "Pa": "N / m ** 2",
    "kPa": "1000 * Pa",
    "MPa": "1000 * kPa",
    "GPa": "1000 * MPa",
    "gal": "cm / s ** 2",
    "percent": "0.01",
}
_SPELLINGS = {name: name for name in (*_BASES, *_DERIVED)} | {
    "KN": "kN",
    "kn": "kN",
    "t": "tf",
    "Mg": "tf",
    "kg": "kgf",
    "g": "gf",
    "kNm": "kN * m",
    "Gal": "gal",
    "°": "deg",
    "度": "deg",
    "%": "percent",
}
_FACTOR = re.compile(r"([A-Za-z]+|[°度%])(?:(?:\^|\*\*)?([1-4]))?")
_TIMES = re.compile(r"(?<!\*)\*(?!\*)|[·・⋅]")
_SUPERSCRIPTS = str.maketrans({"2": "²", "3": "³", "4": "⁴", "*": "·"})


class UnitError(ValueError):
    """A unit is unknown, or two dimensions that must agree do not."""


@dataclass(frozen=True, slots=True)
class Measure:
    """A unit as a multiple of N, m, s and degrees."""

    scale: float
    dimension: tuple[float, ...]

    # A document combines a few units thousands of times. The caches hold them for the life of the process.
    @lru_cache(4096)  # noqa: B019
    def __mul__(self, other: "Measure") -> "Measure":
        return Measure(
            self.scale * other.scale, tuple(a + b for a, b in zip(self.dimension, other.dimension, strict=True))
        )

    @lru_cache(4096)  # noqa: B019
    def __pow__(self, exponent: float) -> "Measure":
        return Measure(self.scale**exponent, tuple(round(a * exponent, 9) for a in self.dimension))

    @lru_cache(4096)  # noqa: B019
    def factor_to(self, other: "Measure") -> float:
        if self.dimension != other.dimension:
            raise UnitError(f"dimension {self.dimension} is not {other.dimension} (force, length, time, angle)")
        return float(f"{self.scale / other.scale:.14g}")


ONE = Measure(1.0, (0.0,) * len(_BASES))


@cache
def _registry() -> Any:
    import pint

    registry: Any = pint.UnitRegistry(None)
    for name, definition in (_BASES | _DERIVED).items():
        registry.define(f"{name} = {definition}")
    return registry


def _product(text: str) -> str:
    """Rewrite one side of a unit from known names only, so that pint never sees a user's arithmetic."""
    factors = []
    for part in _TIMES.split(text):
        match = _FACTOR.fullmatch(part)
        if not match or match[1] not in _SPELLINGS:
            raise UnitError(f"unknown unit {text!r}")
        factors.append(f"({_SPELLINGS[match[1]]}) ** {match[2] or 1}")
    return " * ".join(factors)


@cache
def measure(unit: str) -> Measure:
    text = unicodedata.normalize("NFKC", unit).replace(" ", "")
    if not text:
        return ONE
    if len(text) > 24:
        raise UnitError(f"unknown unit {unit!r}")
    above, slash, below = text.partition("/")
    expression = "1" if slash and above in ("", "1") else _product(above)
    if slash:
        expression += f" / ({_product(below)})"
    quantity = _registry().Quantity(expression).to_root_units()
    return Measure(float(quantity.magnitude), tuple(float(quantity.dimensionality[d]) for d in _BASES.values()))


def convert(number: float, source: str, target: str) -> float:
    if source == target:
        return number
    return float(f"{number * measure(source).factor_to(measure(target)):.15g}")


def pretty(unit: str) -> str:
    """The unit as printed: kN/m2 becomes kN/m²."""
    return "°" if unit == "deg" else unit.translate(_SUPERSCRIPTS)
