"""One slice of the soil along a shaft: its strength, capped, times its thickness."""

from dataclasses import dataclass

from ...calc import Sheet, Symbol, Text, Value, Working
from ...ground import ORIGINS, Reading, Slice
from ...standards import foundations, pile_practice, practice
from .. import soil
from .strata import tested_qu

N_PRODUCT = Symbol("N′h", "N値と厚さの積", "m")
QU_PRODUCT = Symbol("q′h", "一軸圧縮強さと厚さの積", "kN/m", 1)


@dataclass(frozen=True)
class Caps:
    """On each single value, before the mean is taken."""

    n: Value
    qu: Value


@dataclass(frozen=True)
class Strength:
    """The N of sand or the qu of clay. `origin` says where it comes from."""

    value: Value
    capped: Value
    times_thickness: Value
    origin: Text
    estimated: bool = False


@dataclass(frozen=True)
class ShaftSlice:
    """`strength` is None where the soil has no test."""

    piece: Slice
    thickness: Value
    n: Value | None
    strength: Strength | None
    soft: bool


# By top and bottom. Piles that differ only in length share all their slices but the last.
KnownSlices = dict[tuple[float, float], ShaftSlice]


def n_value(reading: Reading) -> Value:
    return Value(practice.N, reading.number, exact=reading.origin == "specified")


def shaft_slice(sheet: Sheet, piece: Slice, caps: Caps, soft_n: float) -> ShaftSlice:
    thickness = Value(soil.THICKNESS, piece.thickness, exact=True)
    reading = piece.readings.get("n")
    n = n_value(reading) if reading else None
    strength = None
    if piece.stratum.soil == "clay":
        if qu := soil.unconfined_strength(sheet, piece):
            strength = _of_clay(sheet, piece, qu, n, thickness, caps)
    elif reading and n:
        capped = sheet.compute(pile_practice.CAPPED_N, n, caps.n)
        strength = Strength(n, capped, sheet.tally(N_PRODUCT, capped * thickness), ORIGINS[reading.origin])
    return ShaftSlice(piece, thickness, n, strength, is_soft(sheet, piece, soft_n))


def _of_clay(sheet: Sheet, piece: Slice, reading: Reading, n: Value | None, thickness: Value, caps: Caps) -> Strength:
    """`reading` is the slice's qu. One that follows from N or from a cohesion is calculated as a cell."""
    origin: Text = ORIGINS[reading.origin]
    estimated, specified = reading.origin == "estimated", reading.origin == "specified"
    cohesion = piece.readings.get("cohesion")
    if estimated and n:
        qu = sheet.compute(practice.QU_FROM_N, n)
    elif cohesion and reading != piece.readings.get("qu"):
        qu = sheet.compute(practice.QU_FROM_COHESION, sheet.value(foundations.C, cohesion.number, specified))
        origin = ("粘着力の", origin, "（", Working(qu), "）")
    else:
        qu = sheet.value(practice.qu, reading.number, specified)
    capped = sheet.compute(pile_practice.CAPPED_QU, qu, caps.qu)
    return Strength(qu, capped, sheet.tally(QU_PRODUCT, capped * thickness), origin, estimated)


def is_soft(sheet: Sheet, piece: Slice, soft_n: float) -> bool:
    """Clay whose N is within the limit, or whose tested strength is no more than that estimated for the limit."""
    if piece.stratum.soil != "clay":
        return False
    n, qu = piece.readings.get("n"), tested_qu(sheet, piece)
    if n and n.number <= soft_n:
        return True
    return qu is not None and qu <= sheet.compute(practice.QU_FROM_N, Value(practice.N, soft_n)).to("kN/m2")
