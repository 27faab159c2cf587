"""The modulus of a slice, for its immediate settlement."""

from dataclasses import dataclass

from ...calc import Sheet, Value
from ...ground import ORIGINS, Slice
from ...ground.boring import Origin
from ...standards import beneath, foundations, practice
from .. import firmness, soil


@dataclass(frozen=True)
class Stiffness:
    """`n` is the N from which the modulus was estimated, if it was. One `converted` follows from qu or φ."""

    modulus: Value
    origin: Origin
    n: Value | None = None
    converted: bool = False


def stiffness_of(sheet: Sheet, piece: Slice, *, realistic: bool) -> Stiffness | None:
    """None for rock that is taken as rigid, and for soil whose modulus is unknown."""
    if own := piece.readings.get("modulus"):
        return Stiffness(sheet.given(practice.E0, own.number, ORIGINS[own.origin]), own.origin)
    if realistic and firmness.is_sound_rock(sheet, piece):
        return None
    reading = piece.readings.get("n")
    # The sampler tells little of clay, in which it may sink at any strength.
    prefers_strength = reading is None or (realistic and not piece.stratum.granular)
    converted = _n_from_strength(sheet, piece) if prefers_strength else None
    n = converted or (Value(practice.N, reading.number) if reading else None)
    if n is None:
        return None
    firm = realistic and not firmness.is_soft(sheet, piece)
    formula = beneath.FIRM_E0_FROM_N if firm else practice.E0_FROM_N
    if not sheet.compute(formula, n).number:
        return None
    return Stiffness(sheet.apply(formula, n), "estimated", n, converted is not None)


def _n_from_strength(sheet: Sheet, piece: Slice) -> Value | None:
    if piece.stratum.granular:
        angle = piece.readings.get("friction_angle")
        if angle is None or angle.number <= beneath.PHI_AT_NO_BLOWS:
            return None
        return sheet.apply(beneath.N_FROM_PHI, Value(foundations.phi, angle.number))
    qu = soil.unconfined_strength(sheet, piece)
    if qu is None or qu.origin == "estimated":
        return None
    return sheet.apply(beneath.N_FROM_QU, sheet.value(practice.qu, qu.number))
