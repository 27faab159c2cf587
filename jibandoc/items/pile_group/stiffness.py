"""The stiffness of each pile under its own share of the force."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from ...components.pile_lateral.beam import MM_PER_M, Beam
from ..links import GroupMember

_MOST_ITERATIONS = 100
_CONVERGED = 1e-6
# Soft or yielding soil can lose stiffness so fast that whole corrections of the shares swing about the answer.
_DAMPED = 0.6


@dataclass(frozen=True)
class Sharing:
    """`stiffnesses` are in kN/mm. They are not `balanced` if P-Δ or yielding had to be left out to find them."""

    stiffnesses: list[float]
    yields: list[bool]
    balanced: bool


def share(members: Sequence[GroupMember], force: float, *, shaken: bool) -> Sharing:
    """When all heads move alike under `force` in kN. The piles that matter yield, and then the others may."""
    numbers = np.array([member.number for member in members])
    beams = [member.after if shaken else member.before for member in members]
    even = np.full(len(members), force / numbers.sum())
    first_order = [replace(beam, axial=0.0) for beam in beams]
    try:
        elastic, shares = _secants(first_order, numbers, even, shaken=shaken, step=1)
    except ArithmeticError:
        elastic, shares = _secants(first_order, numbers, even, shaken=shaken, step=_DAMPED)
    stiffnesses = elastic
    try:
        if any(beam.axial for beam in beams):
            stiffnesses, shares = _secants(beams, numbers, shares, shaken=shaken, step=_DAMPED)
        while yielding := _beginning_to_yield(members, beams, shares, shaken=shaken):
            beams = [replace(beam, yields=True) if index in yielding else beam for index, beam in enumerate(beams)]
            shares = _within_reach(beams, numbers, shares, shaken=shaken)
            stiffnesses, shares = _secants(beams, numbers, shares, shaken=shaken, step=_DAMPED)
    except ArithmeticError:
        return Sharing(elastic, [False] * len(beams), balanced=False)
    return Sharing(stiffnesses, [beam.yields for beam in beams], balanced=True)


def _beginning_to_yield(
    members: Sequence[GroupMember], beams: Sequence[Beam], shares: NDArray[np.float64], *, shaken: bool
) -> list[int]:
    found = []
    for index, (member, beam) in enumerate(zip(members, beams, strict=True)):
        if not beam.yields:
            growth = beam.growth_by_yielding(float(shares[index]), shaken)
            if growth is None or growth > max(member.elastic_growth, 1):
                found.append(index)
    return found


def _within_reach(
    beams: Sequence[Beam], numbers: NDArray[np.int64], shares: NDArray[np.float64], *, shaken: bool
) -> NDArray[np.float64]:
    """A start for the search: a pile that cannot hold its elastic share hands half of it to the others."""
    holds = np.array([beam.stands(float(force), shaken) for beam, force in zip(beams, shares, strict=True)])
    eased = np.where(holds, shares, shares / 2)
    return np.asarray(eased * numbers.dot(shares) / numbers.dot(eased))


def _secants(
    beams: Sequence[Beam], numbers: NDArray[np.int64], shares: NDArray[np.float64], *, shaken: bool, step: float
) -> tuple[list[float], NDArray[np.float64]]:
    """The stiffnesses, and the shares at which they hold. Each round makes `step` of the correction."""
    force = numbers.dot(shares)
    for _ in range(_MOST_ITERATIONS):
        stiffnesses = [_stiffness(beam, float(each), shaken) for beam, each in zip(beams, shares, strict=True)]
        balanced = force / numbers.dot(stiffnesses) * np.array(stiffnesses)
        if np.allclose(shares, balanced, rtol=_CONVERGED, atol=0):
            return stiffnesses, shares
        shares = shares + step * (balanced - shares)
    raise ArithmeticError("水平力の分担が収束しない")


def _stiffness(beam: Beam, force: float, shaken: bool) -> float:
    head = beam.deflect(force, shaken).shape.states[0]
    return force / (MM_PER_M * head.y)
