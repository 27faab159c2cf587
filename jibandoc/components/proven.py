"""A plate test or a value of 令第93条, in place of an estimate from N, for the bed that the base stands on."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..calc import Sheet, Symbol, Value
from ..ground import Slice
from ..standards import beneath, practice
from ..standards.foundations import Term
from . import firmness, soil


@dataclass(frozen=True, kw_only=True)
class Proven:
    """The allowable stresses of the bed that ends at `bottom`, where its N is `n`.

    `removed` is the weight of the soil that lay on the base's level.
    """

    stresses: Mapping[Term, Value]
    removed: Value
    n: float
    bottom: float
    by_plate: bool

    def operands(self, sheet: Sheet, term: Term, piece: Slice) -> dict[Symbol, Value] | None:
        """None for a slice under the base that is of another bed, is soft, or has a strength of its own."""
        speaks = term in self.stresses and piece.middle < self.bottom and _is_estimated(sheet, piece)
        if not speaks or firmness.is_soft(sheet, piece):
            return None
        return {
            beneath.proven_stress: Value(beneath.proven_stress, self.stresses[term].to("kN/m2")),
            beneath.removed: Value(beneath.removed, self.removed.to("kN/m2")),
            practice.N: Value(practice.N, piece.readings["n"].number),
            beneath.proven_n: Value(beneath.proven_n, self.n),
        }


def _is_estimated(sheet: Sheet, piece: Slice) -> bool:
    data = piece.stratum.data
    if data.friction_angle or data.cohesion is not None or "n" not in piece.readings:
        return False
    if piece.stratum.granular:
        return "friction_angle" not in piece.readings
    strength = soil.unconfined_strength(sheet, piece)
    return strength is not None and strength.origin == "estimated"
