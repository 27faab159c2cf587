"""A pile's displacement, by the closed form of an endless beam and by finite elements. In kN and m."""

import math
from itertools import pairwise

import numpy as np

from ..support import layers, solve
from . import worked


class Endless:
    """A pile in uniform ground. z is the depth below where the ground begins, and is negative in the projection."""

    def __init__(self, force, *, spring, rigidity, fixity, projection):
        self.force, self.projection = force, projection
        self.beta = beta = (spring / (4 * rigidity)) ** 0.25
        self.head_moment = fixity * force * (1 + beta * projection) / (2 * beta)
        self.at_surface = at_surface = force * projection - self.head_moment
        shift = (force + beta * at_surface) / (2 * rigidity * beta**3)
        turn = (force + 2 * beta * at_surface) / (2 * rigidity * beta**2)
        cantilever = force * projection**3 / (3 * rigidity) - self.head_moment * projection**2 / (2 * rigidity)
        self.displacement = shift + turn * projection + cantilever
        self.peak_depth = math.atan2(force, force + 2 * beta * at_surface) / beta

    def moment(self, z):
        x, surface = self.beta * z, self.at_surface
        below = np.exp(-x) * (surface * np.cos(x) + (surface + self.force / self.beta) * np.sin(x))
        return np.where(z < 0, surface + self.force * z, below)

    def shear(self, z):
        x = self.beta * z
        below = np.exp(-x) * (self.force * np.cos(x) - (self.force + 2 * self.beta * self.at_surface) * np.sin(x))
        return np.where(z < 0, self.force, below)

    def greatest(self, top, bottom):
        z = np.linspace(top, min(bottom, top + 20), 20_001)
        return np.abs(self.moment(z)).max(), np.abs(self.shear(z)).max()


class Compressed:
    """The same under an axial force: a damped wave in the ground, and a line plus a sine above it.

    The head has the spring that gives its fixity when there is no axial force.
    """

    def __init__(self, force, axial, *, spring, rigidity, fixity, projection):
        self.axial, self.rigidity, self.projection = axial, rigidity, projection
        beta = (spring / (4 * rigidity)) ** 0.25
        self.wave = complex(-math.sqrt(beta**2 - axial / (4 * rigidity)), math.sqrt(beta**2 + axial / (4 * rigidity)))
        turning = rigidity / (projection + 1 / beta)

        def head(order):
            return self._shapes(np.array([-projection]), order, above=True)[:, 0]

        rows = [(self._shapes(np.zeros(1), n, True) - self._shapes(np.zeros(1), n, False))[:, 0] for n in range(4)]
        rows += [rigidity * head(3) + axial * head(1), (1 - fixity) * rigidity * head(2) - fixity * turning * head(1)]
        self.amounts = np.linalg.solve(rows, [0, 0, 0, 0, force, 0])
        self.displacement = self.amounts @ head(0)
        self.head_moment = abs(rigidity * self.amounts @ head(2))
        self.peak_depth, self.inflection = self._first_zero(3), self._first_zero(2)

    def _shapes(self, z, order, above):
        rate = 1j * math.sqrt(self.axial / self.rigidity) if above else self.wave
        wave, none = rate**order * np.exp(rate * z), 0 * z
        line = [none + (order == 0), z if order == 0 else none + (order == 1)]
        return np.array([*line, wave.real, wave.imag, none, none] if above else [*[none] * 4, wave.real, wave.imag])

    def derivative(self, z, order):
        return np.where(
            z < 0, self.amounts @ self._shapes(z, order, True), self.amounts @ self._shapes(z, order, False)
        )

    def _first_zero(self, order):
        phase = np.angle(complex(self.amounts[4], -self.amounts[5]) * self.wave**order)
        return ((math.pi / 2 - phase) % math.pi) / self.wave.imag

    def greatest(self, top, bottom):
        z = np.append(np.linspace(top, min(bottom, top + 20), 20_001), max(top, 0))
        across = self.rigidity * self.derivative(z, 3)
        horizontal = across + self.axial * self.derivative(z, 1)
        return self.rigidity * np.abs(self.derivative(z, 2)).max(), np.abs([across, horizontal]).max()


# Ground whose reaction never reaches its limit.
UNYIELDING = 1e5


def finite_elements(rows, rigidity, force, *, fixed, hinged):
    """For each row (top, bottom, spring): y at its middle, and M and Q at its bottom. Then y and M at the head."""
    parts = 6
    size = 2 * (parts * len(rows) + 1)
    whole, elements = np.zeros((size, size)), []
    for top, bottom, spring in rows:
        a = (bottom - top) / parts
        scale = np.outer([1, a, 1, a], [1, a, 1, a])
        bending = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]]) * rigidity / a**3
        ground = np.array([[156, 22, 54, -13], [22, 4, 13, -3], [54, 13, 156, -22], [-13, -3, -22, 4]]) * spring * a
        elements += [scale * (bending + ground / 420)] * parts
    for index, element in enumerate(elements):
        whole[2 * index : 2 * index + 4, 2 * index : 2 * index + 4] += element
    free = [i for i in range(size) if not (fixed and i == 1) and not (hinged and i == size - 2)]
    moves = np.zeros(size)
    moves[free] = np.linalg.solve(whole[np.ix_(free, free)], force * np.eye(len(free))[0])
    found = []
    for row in range(len(rows)):
        last = parts * (row + 1) - 1
        _, _, shear, moment = elements[last] @ moves[2 * last : 2 * last + 4]
        found.append((moves[2 * parts * row + parts], moment, -shear))
    return found, moves[0], abs((elements[0] @ moves[:4])[1])


@worked
def an_endless_pile_with_a_partly_fixed_head():
    item = {"type": "pile_lateral", "diameter": 800, "flexural_rigidity": 4.3e5, "force": 170, "head_depth": 1.5}
    item |= {"head": "partial", "fixity": 0.7, "projection": 2.3, "group_factor": 0.85, "displacement_limit": 13}
    pile = Endless(170, spring=0.85 * 21_000 * 0.8, rigidity=4.3e5, fixity=0.7, projection=2.3)
    return solve(item | {"springs": [{"bottom": 40, "kh": 21_000}]}), {
        "head_displacement": (1000 * pile.displacement, 13)
    }


SOFT = {"type": "pile_lateral", "diameter": 700, "flexural_rigidity": 2.6e5, "force": 420, "tip": "hinged"}
SOFT |= {"boring": "B", "head_depth": 0.5, "tip_depth": 8, "liquefaction_factor": 0.3, "group_factor": 0.9}
SOFT |= {"constants": {"elastic_growth": 2}}  # so that it only softens
SOFT_GROUND = layers(
    (2, "粘土", 3),
    (4.4, "砂", 9, {"liquefiable": True}),
    (5, "粘土", 0),
    (7, "粘土", 6, {"modulus": 5100}),
    (12, "砂礫", 75),
)


def softened():
    """For each layer of a metre or less: (kh0, βl, y in mm, kh, M, Q). Then y and M at the head."""
    edges = [0.5, 1.25, 2, 2.8, 3.6, 4.4, 5, 6, 7, 8]
    moduli = [60 * 700 * 3] * 2 + [80 * 700 * 9] * 3 + [0] + [80 * 5100] * 2 + [80 * 700 * 60]
    reference = 0.9 * np.array(moduli) * 70**-0.75
    factors = np.array([1, 1, 0.3, 0.3, 0.3, 1, 1, 1, 1])
    kh = factors * reference
    for _ in range(30):
        rows = [(top, bottom, 0.7 * each) for (top, bottom), each in zip(pairwise(edges), kh, strict=True)]
        found, displacement, moment = finite_elements(rows, 2.6e5, 420, fixed=True, hinged=True)
        y, moments, shears = np.array(found).T
        kh = factors * reference * np.maximum(np.abs(y) / 0.01, 1) ** -0.5
    return np.array([reference, factors, 1000 * np.abs(y), kh, moments, shears]).T, displacement, moment


@worked(rel=1e-5)
def layered_ground_that_liquefies_and_softens():
    _, displacement, _ = softened()
    item = solve(SOFT | {"displacement_limit": 40}, borings={"B": SOFT_GROUND})
    return item, {"head_displacement": (1000 * displacement, 40)}


@worked(rel=1e-5)
def no_limit_is_given():
    _, displacement, _ = softened()
    assert 0.04 < displacement < 0.05
    return solve(SOFT, borings={"B": SOFT_GROUND}), {"head_displacement": (1000 * displacement, 50)}
