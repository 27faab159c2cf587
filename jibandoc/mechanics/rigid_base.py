"""A rigid base on ground that takes no tension: the pressure is linear where it touches, and zero where it lifts."""

import math
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from .roots import root

Vector = NDArray[np.float64]

_MOST_STEPS = 200
_SETTLED = 1e-13
# In radians. Below it the segment's integrals are lost to rounding; the load is then 2e-5 radii from the edge.
_LEAST_ANGLE = 0.01


class NeutralAxis(NamedTuple):
    """Where the pressure falls to zero along the two edges from the most loaded corner, or along their extensions."""

    across: float
    along: float


def rectangle_axis(width: float, length: float, across: float, along: float) -> NeutralAxis:
    """For eccentricities that are both positive, and less than half their sides.

    On a unit square, the plane that balances the load over the part in contact gives the next part in contact. That
    is Newton's method on a convex energy.
    """
    load = np.array([1, 0.5 - across / width, 0.5 - along / length])
    plane = np.array([1.0, 0.0, 0.0])
    for _ in range(_MOST_STEPS):
        before, plane = plane, np.linalg.solve(_moments(_in_contact(plane)), load).astype(np.float64)
        if np.abs(plane - before).max() <= _SETTLED * np.abs(plane).max():
            break
    at_corner, slope_across, slope_along = map(float, plane)
    return NeutralAxis(-width * at_corner / slope_across, -length * at_corner / slope_along)


def _in_contact(plane: Vector) -> list[Vector]:
    """The corners, each as (1, x, y), of the part of the unit square on which the plane is positive."""
    square = [np.array([1.0, x, y]) for x, y in ((0, 0), (1, 0), (1, 1), (0, 1), (0, 0))]
    kept = []
    for start, end in pairwise(square):
        at_start, at_end = float(plane @ start), float(plane @ end)
        if at_start >= 0:
            kept.append(start)
        if at_start * at_end < 0:
            kept.append((at_start * end - at_end * start) / (at_start - at_end))
    return kept


def _moments(polygon: list[Vector]) -> Vector:
    """The integrals of the products of 1, x and y over a convex polygon, triangle by triangle."""
    whole = np.zeros((3, 3))
    for second, third in pairwise(polygon[1:]):
        corners = np.array([polygon[0], second, third])
        summed = corners.sum(axis=0)
        area = np.linalg.det(corners) / 2
        whole += area / 12 * (corners.T @ corners + np.outer(summed, summed))
    return whole


def circle_angle(diameter: float, eccentricity: float) -> float:
    """Half the central angle of the segment in contact, in degrees, for a load outside the kern."""

    def excess(angle: float) -> float:
        sine, cosine = math.sin(angle), math.cos(angle)
        force = sine - sine**3 / 3 - angle * cosine
        moment = angle / 4 - math.sin(4 * angle) / 16 - 2 * sine**3 * cosine / 3
        return diameter / 2 * moment / force - eccentricity

    return math.degrees(root(excess, _LEAST_ANGLE, math.pi))
