"""The stiffness of each pile under its own share of the force."""

from collections.abc import Sequence

import numpy as np

from ...components.pile_lateral.beam import MM_PER_M, Beam
from ..links import GroupMember

_MOST_ITERATIONS = 100
_CONVERGED = 1e-6


def secant_stiffnesses(members: Sequence[GroupMember], force: float) -> list[float]:
    """In kN/mm, when all heads move alike under `force` in kN. Softening ground makes them depend on the shares."""
    numbers = np.array([member.number for member in members])
    shares = np.full(len(members), force / numbers.sum())
    for _ in range(_MOST_ITERATIONS):
        stiffnesses = [_stiffness(member.beam, float(share)) for member, share in zip(members, shares, strict=True)]
        displacement = force / numbers.dot(stiffnesses)
        previous, shares = shares, displacement * np.array(stiffnesses)
        if np.allclose(previous, shares, rtol=_CONVERGED, atol=0):
            return stiffnesses
    raise ArithmeticError("水平力の分担が収束しない")


def _stiffness(beam: Beam, force: float) -> float:
    head = beam.deflect(force, shaken=True).shape.states[0]
    return force / (MM_PER_M * head.y)
