"""The loads at which a beam on springs fails: by buckling, and by ploughing through its springs as a rigid body."""

from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from .beam_on_springs import Piece, head_restraint, is_stable
from .roots import root

_BRACKET = 4
_NO_LOAD = 1e-3
_TOLERANCE = 1e-7  # of the load
# Fewer than the search finds, so that the last digits of a numpy build never reach the page.
_SIGNIFICANT_DIGITS = 5


@lru_cache(256)
def buckling_load(pieces: tuple[Piece, ...], rigidity: float, *, fixity: float, hinged: bool) -> float:
    """The least eigenvalue N of EI y'''' + N y'' + k y = 0, with the head free to move sideways."""
    restraint = head_restraint(pieces, rigidity, fixity=fixity, hinged=hinged)

    def stable(axial: float) -> bool:
        return is_stable(pieces, rigidity, axial, restraint=restraint, hinged=hinged)

    low = rigidity / sum(piece.length for piece in pieces) ** 2
    while not stable(low):
        low /= _BRACKET
        if low < _NO_LOAD:
            return 0.0
    while stable(_BRACKET * low):
        low *= _BRACKET
    load = root(lambda axial: 1 if stable(axial) else -1, low, _BRACKET * low, tolerance=_TOLERANCE * low)
    return float(f"{load:.{_SIGNIFICANT_DIGITS}g}")


class Resisting(NamedTuple):
    """A length, measured from the head, that resists with a constant force per length."""

    top: float
    bottom: float
    force: float


def pivot(lengths: Sequence[Resisting]) -> float:
    """About which a rigid beam with a free head turns: the moments about the head from above and below it balance."""

    def unbalanced(depth: float) -> float:
        moment = 0.0
        for top, bottom, force in lengths:
            cut = min(max(depth, top), bottom)
            moment += force * ((cut**2 - top**2) - (bottom**2 - cut**2)) / 2
        return moment

    return root(unbalanced, lengths[0].top, lengths[-1].bottom)
