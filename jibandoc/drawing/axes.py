"""Linear axes and their ticks."""

import math
from dataclasses import dataclass


@dataclass(frozen=True)
class Axis:
    """A linear map from a quantity to paper."""

    low: float
    high: float
    start: float
    end: float

    def __call__(self, value: float) -> float:
        return self.start + (value - self.low) * (self.end - self.start) / (self.high - self.low)


def tick_step(span: float, count: int) -> float:
    """A round step that cuts the span into at most `count` parts."""
    power = 10.0 ** math.floor(math.log10(span / count))
    return next(power * k for k in (1, 2, 5, 10) if span / (power * k) <= count + 1e-9)


def ticks(low: float, high: float, count: int) -> list[float]:
    step = tick_step(high - low, count)
    return [i * step for i in range(math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) + 1)]


def round_up(value: float, count: int = 6) -> float:
    """The end of an axis from zero that holds the value."""
    step = tick_step(value or 1, count)
    return math.ceil((value or 1) / step - 1e-9) * step


def tick_label(mark: float) -> str:
    digits = f"{abs(mark):.6f}".rstrip("0").rstrip(".")
    return f"−{digits}" if mark < 0 and digits != "0" else digits
