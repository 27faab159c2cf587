"""The one root finder and the one maximum finder, for functions of one variable."""

import math
from collections.abc import Callable

import numpy as np

Function = Callable[[float], float]

_GOLDEN = (math.sqrt(5) - 1) / 2
# Enough to halve any interval of floats down to neighbouring numbers.
_MOST_STEPS = 200


def root(function: Function, low: float, high: float, *, tolerance: float = 0.0) -> float:
    """Where a function changes sign between two points, within `tolerance` or else as closely as floats allow.

    Bisection, because some of the functions have kinks and steps. If there is no change of sign, the end at which
    the function is nearer to zero.
    """
    at_low, at_high = function(low), function(high)
    if at_low * at_high >= 0:
        return low if abs(at_low) <= abs(at_high) else high
    for _ in range(_MOST_STEPS):
        middle = (low + high) / 2
        if abs(high - low) <= tolerance or middle in (low, high):
            break
        if function(middle) * at_low > 0:
            low = middle
        else:
            high = middle
    return (low + high) / 2


def maximum(function: Function, low: float, high: float, *, tolerance: float, samples: int = 2) -> float:
    """Where a function is greatest between two points.

    The best of evenly spaced `samples` is refined by golden sections, so there must be at most one peak between
    the neighbours of any sample.
    """
    points = [float(x) for x in np.linspace(low, high, samples)]
    values = [function(x) for x in points]
    best = int(np.argmax(values))
    low, high = points[max(best - 1, 0)], points[min(best + 1, samples - 1)]
    left, right = high - _GOLDEN * (high - low), low + _GOLDEN * (high - low)
    at_left, at_right = function(left), function(right)
    for _ in range(_MOST_STEPS):
        if high - low <= tolerance:
            break
        if at_left > at_right:
            high, right, at_right = right, left, at_left
            left = high - _GOLDEN * (high - low)
            at_left = function(left)
        else:
            low, left, at_left = left, right, at_right
            right = low + _GOLDEN * (high - low)
            at_right = function(right)
    candidates = [(values[best], points[best]), (at_left, left), (at_right, right)]
    return max(candidates, key=lambda candidate: candidate[0])[1]
