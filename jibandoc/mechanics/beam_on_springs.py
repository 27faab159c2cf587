"""A beam on layered springs: EI y'''' + k y = 0, solved exactly piece by piece.

z runs from the loaded head to the tip. M = EI y'' and Q = EI y'''. The tip's two conditions are carried up
to the head as a stiffness, which stays well conditioned however long the beam is.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

_LONGEST_STEP = 0.25
_SERIES = [[1 / math.factorial(order + 4 * n) for n in range(5)] for order in range(4)]


class State(NamedTuple):
    z: float
    y: float
    slope: float
    moment: float
    shear: float


def advance(state: State, length: float, spring: float, rigidity: float) -> State:
    """The state a short `length` further on, by the power series of the exact solution."""
    x = -spring / rigidity * length**4
    s = [length**order * (a + x * (b + x * (c + x * (d + x * e)))) for order, (a, b, c, d, e) in enumerate(_SERIES)]
    z, y, slope, curvature, third, a = *state[:3], state.moment / rigidity, state.shear / rigidity, -spring / rigidity
    return State(
        z + length,
        s[0] * y + s[1] * slope + s[2] * curvature + s[3] * third,
        a * s[3] * y + s[0] * slope + s[1] * curvature + s[2] * third,
        rigidity * (a * (s[2] * y + s[3] * slope) + s[0] * curvature + s[1] * third),
        rigidity * (a * (s[1] * y + s[2] * slope + s[3] * curvature) + s[0] * third),
    )


@dataclass(frozen=True)
class Deflection:
    """`springs[i]` acts between `states[i]` and `states[i + 1]`."""

    states: list[State]
    springs: list[float]
    rigidity: float

    def at(self, z: float) -> State:
        index = max(next((i for i, state in enumerate(self.states) if state.z > z), len(self.springs)) - 1, 0)
        return advance(self.states[index], z - self.states[index].z, self.springs[index], self.rigidity)

    def zeros(self, name: str) -> list[State]:
        """Where the moment or the shear changes sign."""
        floor = 1e-9 * max(abs(getattr(state, name)) for state in self.states)
        found = []
        for (upper, lower), spring in zip(pairwise(self.states), self.springs, strict=True):
            a, b = getattr(upper, name), getattr(lower, name)
            if (a > floor >= b or a < -floor <= b) and not (lower is self.states[-1] and abs(b) <= floor):
                low, high = 0.0, lower.z - upper.z
                for _ in range(20):
                    middle = advance(upper, (low + high) / 2, spring, self.rigidity)
                    low, high = ((low + high) / 2, high) if getattr(middle, name) * a > 0 else (low, (low + high) / 2)
                found.append(middle)
        return found

    def reaction(self, top: float, bottom: float) -> float:
        """∫ k y dz over the steps between two of the layers' edges, by Simpson's rule."""
        force = 0.0
        for (upper, lower), spring in zip(pairwise(self.states), self.springs, strict=True):
            if top < (upper.z + lower.z) / 2 < bottom:
                middle = advance(upper, (lower.z - upper.z) / 2, spring, self.rigidity)
                force += spring * (upper.y + 4 * middle.y + lower.y) * (lower.z - upper.z) / 6
        return force


def solve(
    layers: Sequence[tuple[float, float]], rigidity: float, force: float, fixity: float, hinged: bool, head: float = 0.0
) -> Deflection:
    """`layers` are (length, spring per length) from the head, which is at z = `head`.

    The head takes `fixity` times the moment that would hold it from turning.
    """
    if not any(spring > 0 for _, spring in layers):
        raise ArithmeticError("no spring holds the beam")
    steps = []
    for length, spring in layers:
        count = math.ceil(length * max(1 / _LONGEST_STEP, 4 * (spring / rigidity) ** 0.25))
        if count > 20_000:
            raise ArithmeticError("the springs are too stiff for the beam")
        steps += [(length / count, spring)] * count
    tip = head + sum(length for length, _ in layers)
    first, second = State(tip, 0, 0, 0, 1) if hinged else State(tip, 1, 0, 0, 0), State(tip, 0, 1, 0, 0)
    history = []
    for length, spring in reversed(steps):
        a, b = advance(first, -length, spring, rigidity), advance(second, -length, spring, rigidity)
        determinant = a.y * b.slope - b.y * a.slope
        inverse = b.slope / determinant, -b.y / determinant, -a.slope / determinant, a.y / determinant
        history.append((first, second, inverse))
        first, second = _mix(a, b, inverse[0], inverse[2]), _mix(a, b, inverse[1], inverse[3])
    # Now `first` is the head moved by one without turning, and `second` the head turned by one.
    moment = fixity * first.moment * force / first.shear
    determinant = first.moment * second.shear - second.moment * first.shear
    p = (moment * second.shear - second.moment * force) / determinant
    q = (first.moment * force - moment * first.shear) / determinant
    states = [_mix(first, second, p, q)._replace(z=head, moment=moment)]
    for first, second, inverse in reversed(history):
        p, q = inverse[0] * p + inverse[1] * q, inverse[2] * p + inverse[3] * q
        states.append(_mix(first, second, p, q))
    return Deflection(states, [spring for _, spring in steps], rigidity)


def _mix(a: State, b: State, p: float, q: float) -> State:
    return State(
        a.z, p * a.y + q * b.y, p * a.slope + q * b.slope, p * a.moment + q * b.moment, p * a.shear + q * b.shear
    )
