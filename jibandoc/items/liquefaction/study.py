"""An assessment's ground and earthquake, on which other readings can be tried."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from ...calc import InputError, Value
from ...components.liquefaction import Zone
from ...components.liquefaction.safety import Conditions, Safety, safety_of
from ...components.liquefaction.soils import Soils
from ...components.liquefaction.survey import Point, Survey
from .model import Liquefaction


@dataclass(frozen=True)
class Study:
    """`acceleration` is the design one, and `zones` liquefy under it."""

    item: Liquefaction
    conditions: Conditions
    soils: Soils
    survey: Survey
    acceleration: Value
    zones: Sequence[Zone]


def liquefying(conditions: Conditions, points: Iterable[Point], acceleration: Value) -> list[Safety]:
    """Of points that the item does not print. One with no effective stress is left to the check of unit weights."""
    found = []
    for point in points:
        try:
            safety = safety_of(conditions, point, acceleration)
        except InputError:
            continue
        if safety.liquefies:
            found.append(safety)
    return found
