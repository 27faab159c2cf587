"""Decimal printing. Binary noise is dropped first, so that 2.675 rounds as the 2.675 that a reader sees."""

from decimal import ROUND_CEILING, ROUND_FLOOR, ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from typing import Literal

Rounding = Literal["half_up", "up", "down"]

_MODES = {"half_up": ROUND_HALF_UP, "up": ROUND_CEILING, "down": ROUND_FLOOR}
_LENGTH_DECIMALS = 9  # far below any measurement, and far above the noise of floats
_WIDE = Context(prec=400)


def denoised(number: float) -> float:
    """The number to 14 significant digits: what verdicts compare."""
    return float(f"{number:.14g}")


def denoised_length(metres: float) -> float:
    """A sum or difference of given lengths without its binary noise, so that 1.1 + 2.2 is the 3.3 that was meant."""
    return round(metres, _LENGTH_DECIMALS)


@lru_cache(8192)
def fixed(number: float, digits: int, rounding: Rounding = "half_up") -> str:
    rounded = Decimal(f"{number:.14g}").quantize(Decimal(1).scaleb(-digits), _MODES[rounding], _WIDE)
    return f"{rounded if rounded else abs(rounded):f}"


def trimmed(number: float, least: int = 0, most: int = 6, rounding: Rounding = "half_up") -> str:
    """Up to `most` decimals, without the trailing zeros beyond `least`."""
    whole, _, decimals = fixed(number, max(least, most), rounding).partition(".")
    decimals = decimals.rstrip("0").ljust(least, "0")
    return f"{whole}.{decimals}" if decimals else whole
