"""A beam on layered springs: EI y'''' + k y = 0, solved exactly piece by piece.

z runs from the loaded head to the tip. M = EI y'' and Q = EI y'''. The tip's two conditions are carried up
to the head as a stiffness, which stays well conditioned however long the beam is.
"""

import math
from bisect import bisect_right
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .roots import root

Matrix = NDArray[np.float64]

_LONGEST_STEP = 0.25
# In the length (EI/k)^(1/4). With steps this short, five terms of the series are exact to the last digit.
_LEAST_STEPS = 4
_SERIES = [[1 / math.factorial(order + 4 * n) for n in range(5)] for order in range(4)]
_MOST_STEPS = 20_000
_NOISE = 1e-9  # of the greatest moment or shear
_DEPTH_TOLERANCE = 1e-7


class Piece(NamedTuple):
    """A length of beam on one `spring`, which is a force per length and per displacement."""

    length: float
    spring: float


class State(NamedTuple):
    z: float
    y: float
    slope: float
    moment: float
    shear: float


def _transfer(length: float, spring: float, rigidity: float) -> Matrix:
    """What turns (y, slope, M, Q) into the same a short `length` further on: the series of the exact solution."""
    ratio = -spring / rigidity
    x = ratio * length**4
    s0, s1, s2, s3 = (
        length**order * (a + x * (b + x * (c + x * (d + x * e)))) for order, (a, b, c, d, e) in enumerate(_SERIES)
    )
    return np.array(
        [
            [s0, s1, s2 / rigidity, s3 / rigidity],
            [ratio * s3, s0, s1 / rigidity, s2 / rigidity],
            [-spring * s2, -spring * s3, s0, s1],
            [-spring * s1, -spring * s2, ratio * s3, s0],
        ]
    )


@dataclass(frozen=True)
class Deflection:
    """`springs[i]` acts between `states[i]` and `states[i + 1]`."""

    states: list[State]
    springs: list[float]
    rigidity: float

    @cached_property
    def _depths(self) -> list[float]:
        return [state.z for state in self.states]

    def _step_at(self, z: float) -> int:
        """The first and the last step also serve beyond the beam's ends."""
        return bisect_right(self._depths, z, 1, len(self.springs)) - 1

    def at(self, z: float) -> State:
        step = self._step_at(z)
        top, *start = self.states[step]
        return State(z, *_transfer(z - top, self.springs[step], self.rigidity).dot(start).tolist())

    @cached_property
    def moment_peaks(self) -> list[State]:
        """Where the shear changes sign."""
        return self._zeros(lambda state: state.shear)

    @cached_property
    def inflections(self) -> list[State]:
        """Where the moment changes sign."""
        return self._zeros(lambda state: state.moment)

    def _zeros(self, force_in: Callable[[State], float]) -> list[State]:
        forces = np.array([force_in(state) for state in self.states])
        signs = np.where(np.abs(forces) > _NOISE * np.abs(forces).max(), np.sign(forces), 0)
        changes = (signs[:-1] != 0) & (signs[:-1] != signs[1:])
        changes[-1] &= signs[-1] != 0  # a force that only dies away at the tip does not change sign
        depths = self._depths
        return [
            self.at(root(lambda z: force_in(self.at(z)), depths[step], depths[step + 1], tolerance=_DEPTH_TOLERANCE))
            for step in np.flatnonzero(changes)
        ]

    def reaction(self, top: float, bottom: float) -> float:
        """∫ k y dz over the steps between two of the layers' edges, by the Euler–Maclaurin formula."""
        middles, reactions = self._step_reactions
        return float(reactions[(top < middles) & (middles < bottom)].sum())

    @cached_property
    def _step_reactions(self) -> tuple[Matrix, Matrix]:
        """The middle of each step, and the force in its spring."""
        z, y, slope, _, shear = np.array(self.states).T
        length = np.diff(z)
        trapezoids = (y[:-1] + y[1:]) / 2 * length
        corrections = -np.diff(slope) * length**2 / 12 + np.diff(shear / self.rigidity) * length**4 / 720
        return z[:-1] + length / 2, np.array(self.springs) * (trapezoids + corrections)


class _Step(NamedTuple):
    length: float
    spring: float
    upward: Matrix


def _steps(pieces: Sequence[Piece], rigidity: float) -> list[_Step]:
    steps = []
    for length, spring in pieces:
        count = math.ceil(length * max(1 / _LONGEST_STEP, _LEAST_STEPS * (spring / rigidity) ** 0.25))
        if count > _MOST_STEPS:
            raise ArithmeticError("the springs are too stiff for the beam")
        steps += [_Step(length / count, spring, _transfer(-length / count, spring, rigidity))] * count
    return steps


def _inverse(matrix: Matrix) -> Matrix:
    """Of a 2 × 2 matrix. It is needed at every step, where `np.linalg.inv` would double the time of a solution."""
    (a, b), (c, d) = matrix.tolist()
    determinant = a * d - b * c
    return np.array([[d / determinant, -b / determinant], [-c / determinant, a / determinant]])


def solve(
    pieces: Sequence[Piece], rigidity: float, force: float, *, fixity: float, hinged: bool, head: float = 0.0
) -> Deflection:
    """`pieces` run from the head, which is at z = `head`. The tip is `hinged`, or else free.

    The head takes `fixity` times the moment that would hold it from turning.
    """
    if not any(piece.spring > 0 for piece in pieces):
        raise ArithmeticError("no spring holds the beam")
    steps = _steps(pieces, rigidity)

    # Each column of `modes` is a state (y, slope, M, Q) that the beam below allows. At the tip, one is a turn,
    # and the other a reaction at a hinge or a move of a free end.
    modes = np.array([[0, 0, 0, 1] if hinged else [1, 0, 0, 0], [0, 1, 0, 0]], dtype=float).T
    climb = []
    for step in reversed(steps):
        above = step.upward.dot(modes)
        recombination = _inverse(above[:2])
        climb.append((modes, recombination))
        modes = above.dot(recombination)

    # Now the first mode is the head moved by one without turning, and the second the head turned by one.
    stiffness = modes[2:]
    fixed_moment, fixed_shear = stiffness[:, 0].tolist()
    moment = fixity * fixed_moment * force / fixed_shear
    amounts = _inverse(stiffness).dot([moment, force])
    states = [State(head, *modes.dot(amounts).tolist())._replace(moment=moment)]
    for step, (modes, recombination) in zip(steps, reversed(climb), strict=True):
        amounts = recombination.dot(amounts)
        states.append(State(states[-1].z + step.length, *modes.dot(amounts).tolist()))
    return Deflection(states, [step.spring for step in steps], rigidity)
