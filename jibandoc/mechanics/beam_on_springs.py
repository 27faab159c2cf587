"""A beam on layered springs under a constant compression N: EI y'''' + N y'' + k y = 0, solved exactly piece by piece.

z runs from the loaded head to the tip. M = EI y'', and Q = EI y''' + N y' is the force square to the original axis.
The tip's two conditions are carried up to the head as a stiffness, which stays well conditioned however long the
beam is.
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
# In each of the lengths (EI/k)^(1/4) and (EI/N)^(1/2). Over a whole one, the series is still exact to the last digits.
_LEAST_STEPS = 4
_SERIES = [[1 / math.factorial(order + 2 * n) for order in range(4)] for n in range(9)]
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


class UnstableError(ArithmeticError):
    """The compression is at or above the buckling load."""


def _transfer(length: float, spring: float, rigidity: float, axial: float) -> Matrix:
    """What turns (y, slope, M, Q) into the same a short `length` further on: the series of the exact solution."""
    thrust, ratio = axial / rigidity, spring / rigidity
    s0 = s1 = s2 = s3 = 0.0
    term, previous = 1.0, 0.0
    for a, b, c, d in _SERIES:
        s0, s1, s2, s3 = s0 + a * term, s1 + b * term, s2 + c * term, s3 + d * term
        term, previous = -thrust * length**2 * term - ratio * length**4 * previous, term
    s1, s2, s3 = s1 * length, s2 * length**2, s3 * length**3
    return np.array(
        [
            [s0 + thrust * s2, s1, s2 / rigidity, s3 / rigidity],
            [-ratio * s3, s0, s1 / rigidity, s2 / rigidity],
            [-spring * s2, -spring * s3 - axial * s1, s0, s1],
            [-spring * (s1 + thrust * s3), -spring * s2, -ratio * s3, s0 + thrust * s2],
        ]
    )


@dataclass(frozen=True)
class Deflection:
    """`springs[i]` acts between `states[i]` and `states[i + 1]`."""

    states: list[State]
    springs: list[float]
    rigidity: float
    axial: float = 0.0

    @cached_property
    def _depths(self) -> list[float]:
        return [state.z for state in self.states]

    def _step_at(self, z: float) -> int:
        """The first and the last step also serve beyond the beam's ends."""
        return bisect_right(self._depths, z, 1, len(self.springs)) - 1

    def at(self, z: float) -> State:
        step = self._step_at(z)
        top, *start = self.states[step]
        return State(z, *_transfer(z - top, self.springs[step], self.rigidity, self.axial).dot(start).tolist())

    def section_shear(self, state: State) -> float:
        """dM/dz: the force square to the bent axis."""
        return state.shear - self.axial * state.slope

    @cached_property
    def moment_peaks(self) -> list[State]:
        """Where the shear changes sign."""
        return self._zeros(self.section_shear)

    @cached_property
    def shear_peaks(self) -> list[State]:
        """Where Q is greatest, because the springs' force changes sign, and where dM/dz is."""

        def lateral_load(state: State) -> float:
            return self.springs[self._step_at(state.z)] * state.y + self.axial * state.moment / self.rigidity

        return self._zeros(lambda state: state.y) + (self._zeros(lateral_load) if self.axial else [])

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
        shear = shear - self.axial * slope
        length = np.diff(z)
        trapezoids = (y[:-1] + y[1:]) / 2 * length
        corrections = -np.diff(slope) * length**2 / 12 + np.diff(shear / self.rigidity) * length**4 / 720
        return z[:-1] + length / 2, np.array(self.springs) * (trapezoids + corrections)


class _Step(NamedTuple):
    length: float
    spring: float
    upward: Matrix


def _steps(pieces: Sequence[Piece], rigidity: float, axial: float, *, drawn: bool) -> list[_Step]:
    """Steps that are `drawn` are short enough to plot, and to show every change of sign."""
    steps = []
    for length, spring in pieces:
        per_length = max((spring / rigidity) ** 0.25, (axial / rigidity) ** 0.5)
        if drawn:
            per_length = max(1 / _LONGEST_STEP, _LEAST_STEPS * per_length)
        count = max(math.ceil(length * per_length), 1)
        if drawn and count > _MOST_STEPS:
            raise ArithmeticError("the springs are too stiff for the beam")
        steps += [_Step(length / count, spring, _transfer(-length / count, spring, rigidity, axial))] * count
    return steps


def _inverse(matrix: Matrix) -> Matrix:
    """Of a 2 × 2 matrix. It is needed at every step, where `np.linalg.inv` would double the time of a solution."""
    (a, b), (c, d) = matrix.tolist()
    determinant = a * d - b * c
    return np.array([[d / determinant, -b / determinant], [-c / determinant, a / determinant]])


def _tip_modes(*, hinged: bool) -> Matrix:
    """Each column is a state (y, slope, M, Q) that the tip allows: a hinge's reaction or a free end's move; a turn."""
    return np.array([[0, 0, 0, 1] if hinged else [1, 0, 0, 0], [0, 1, 0, 0]], dtype=float).T


def _resists(forces: Matrix, restraint: float = 0.0) -> bool:
    """Whether a section takes work to move and turn in any way, with a spring of `restraint` against its turning.

    The rows of `forces` are M and Q, and its columns a unit move and a unit turn.
    """
    (moment_by_move, moment_by_turn), (shear_by_move, shear_by_turn) = forces.tolist()
    return bool(shear_by_move > 0 and restraint - moment_by_turn + moment_by_move * shear_by_turn / shear_by_move > 0)


def _head_forces(pieces: Sequence[Piece], rigidity: float, axial: float, *, hinged: bool) -> Matrix | None:
    """M and Q at the head for a unit move and a unit turn. None if the beam buckles even with its head clamped.

    That is so once any section, with the beam below it and the step above it clamped at its top, stops resisting.
    """
    modes = _tip_modes(hinged=hinged)
    for index, step in enumerate(reversed(_steps(pieces, rigidity, axial, drawn=False))):
        above = step.upward.dot(modes)
        if index and not _resists(_inverse(step.upward[:2, 2:]).dot(above[:2])):
            return None
        modes = above.dot(_inverse(above[:2]))
    return modes[2:]


def _turning_stiffness(forces: Matrix) -> float:
    """Of a head that is free to move sideways."""
    return float(forces[0, 0] * forces[1, 1] / forces[1, 0] - forces[0, 1])


def head_restraint(pieces: Sequence[Piece], rigidity: float, *, fixity: float, hinged: bool) -> float:
    """The spring against the head's turning that takes `fixity` times the fixed moment when there is no compression."""
    if fixity in (0, 1):
        return math.inf if fixity else 0.0
    forces = _head_forces(pieces, rigidity, 0.0, hinged=hinged)
    if forces is None or forces[1, 0] <= 0:
        return 0.0
    return fixity / (1 - fixity) * _turning_stiffness(forces)


def is_stable(pieces: Sequence[Piece], rigidity: float, axial: float, *, restraint: float, hinged: bool) -> bool:
    """Whether a compression is below the least eigenvalue of the beam. Its head is free to move sideways."""
    forces = _head_forces(pieces, rigidity, axial, hinged=hinged)
    return forces is not None and _resists(forces, restraint)


def solve(
    pieces: Sequence[Piece],
    rigidity: float,
    force: float,
    *,
    fixity: float,
    hinged: bool,
    head: float = 0.0,
    axial: float = 0.0,
) -> Deflection:
    """`pieces` run from the head, which is at z = `head`. The tip is `hinged`, or else free.

    With no `axial` compression, the head takes `fixity` times the moment that would hold it from turning.
    """
    if not any(piece.spring > 0 for piece in pieces):
        raise ArithmeticError("no spring holds the beam")
    restraint = head_restraint(pieces, rigidity, fixity=fixity, hinged=hinged) if axial else 0.0
    if axial and not is_stable(pieces, rigidity, axial, restraint=restraint, hinged=hinged):
        raise UnstableError("the beam buckles")
    steps = _steps(pieces, rigidity, axial, drawn=True)

    # Each column of `modes` is a state that the beam below allows.
    modes = _tip_modes(hinged=hinged)
    climb = []
    for step in reversed(steps):
        above = step.upward.dot(modes)
        recombination = _inverse(above[:2])
        climb.append((modes, recombination))
        modes = above.dot(recombination)

    # Now the first mode is the head moved by one without turning, and the second the head turned by one.
    stiffness = modes[2:]
    fixed_moment, fixed_shear = stiffness[:, 0].tolist()
    if 0 < restraint < math.inf:
        fixity = restraint / (restraint + _turning_stiffness(stiffness))
    moment = fixity * fixed_moment * force / fixed_shear
    amounts = _inverse(stiffness).dot([moment, force])
    states = [State(head, *modes.dot(amounts).tolist())._replace(moment=moment)]
    for step, (modes, recombination) in zip(steps, reversed(climb), strict=True):
        amounts = recombination.dot(amounts)
        states.append(State(states[-1].z + step.length, *modes.dot(amounts).tolist()))
    return Deflection(states, [step.spring for step in steps], rigidity, axial)
