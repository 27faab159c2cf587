"""The cohesion of a layer, which the guide uses only where it was tested or specified."""

from typing import NamedTuple

from ...calc import Sheet, Symbol, Value
from ...ground import Reading, Slice
from ...standards import practice
from ...standards import temporary_works as guide
from .. import soil


class Cohesion(NamedTuple):
    """`qu` is the unconfined strength, if the cohesion follows from it."""

    value: Value
    qu: Value | None


def known_cohesion(sheet: Sheet, piece: Slice) -> Cohesion | None:
    strength = soil.unconfined_strength(sheet, piece)
    if strength is None or strength.origin == "estimated":
        return None
    if strength != piece.readings.get("qu"):
        return Cohesion(as_value(sheet, guide.c, piece.readings["cohesion"]), qu=None)
    qu = as_value(sheet, practice.qu, strength)
    return Cohesion(sheet.compute(practice.COHESION, qu, to=guide.c), qu)


def as_value(sheet: Sheet, symbol: Symbol, reading: Reading) -> Value:
    return sheet.value(symbol, reading.number, exact=reading.origin == "specified")
