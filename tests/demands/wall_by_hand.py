"""The arithmetic of a wall under level ground, by Coulomb and 物部・岡部.

Units are kN and m, or N and mm in a section.
"""

from math import asin, atan, cos, radians, sin, sqrt
from typing import NamedTuple

GAMMA, PHI, SURCHARGE, WATER = 17.5, radians(32), 11, 9.8
BACKFILL = {"earth_pressure": "coulomb", "backfill": {"unit_weight": 17.5, "friction_angle": 32}, "surcharge": 11}
KH = {"medium": 0.17, "large": 0.23}
# JIS G 3112: area and perimeter.
BARS = {13: (126.7, 40), 16: (198.6, 50), 19: (286.5, 60)}


class Load(NamedTuple):
    down: float
    forward: float
    x: float
    y: float


def cases(summed=False):
    """Situation, key, and the seismic coefficients of the thrust and of the weights."""
    yield "normal", "normal", 0, 0
    for size, kh in KH.items():
        quake = f"{size}_quake"
        if summed:
            yield quake, f"{quake}.sum", kh, kh
        else:
            yield quake, f"{quake}.pressure", kh, 0
            yield quake, f"{quake}.inertia", 0, kh


def thrusts(foot_x, foot_y, height, kh, virtual, batter=0, water=0):
    """`batter` is tan α, and `water` the depth of it over the foot."""
    theta, alpha = atan(kh), atan(batter)
    if virtual:
        turn = theta + asin(sin(theta) / sin(PHI))
        delta = atan(sin(PHI) * sin(turn) / (1 - sin(PHI) * cos(turn)))
    else:
        delta = PHI / 2 if kh else 2 * PHI / 3
    root = sqrt(sin(PHI + delta) * sin(PHI - theta) / (cos(alpha + delta + theta) * cos(alpha)))
    k = cos(PHI - alpha - theta) ** 2 / (cos(theta) * cos(alpha) ** 2 * cos(alpha + delta + theta) * (1 + root) ** 2)
    parts = [(k * GAMMA * height**2 / 2, height / 3), (k * SURCHARGE * height, height / 2)]
    if water > 0 and not kh:
        parts.append((-k * WATER * water**2 / 2, water / 3))
    loads = [Load(p * sin(alpha + delta), p * cos(alpha + delta), foot_x - batter * h, foot_y + h) for p, h in parts]
    if water > 0:
        push = WATER * water**2 / 2
        loads.append(Load(push * batter, push, foot_x - batter * water / 3, foot_y + water / 3))
    return loads


def shaken(weights, kh):
    return [Load(0, kh * weight.down, weight.x, weight.y) for weight in weights]


def totals(loads):
    """V, H, and the resisting and overturning moments about the toe."""
    moments = [moment for load in loads for moment in (load.down * load.x, -load.forward * load.y)]
    return (
        sum(load.down for load in loads),
        sum(load.forward for load in loads),
        sum(moment for moment in moments if moment > 0),
        -sum(moment for moment in moments if moment < 0),
    )


def ground_pressure(loads, width):
    """The start and end of the contact, and the pressure at each."""
    down, _, resisting, overturning = totals(loads)
    d = (resisting - overturning) / down
    if d < width / 3:
        return 0, 3 * d, 2 * down / (3 * d), 0
    if d > 2 * width / 3:
        return width - 3 * (width - d), width, 0, 2 * down / (3 * (width - d))
    e = width / 2 - d
    return 0, width, down / width * (1 + 6 * e / width), down / width * (1 - 6 * e / width)


def upward(pressure, left, right):
    """A linear pressure between two x, as two triangles."""
    start, end, at_start, at_end = pressure
    left, right = max(left, start), min(right, end)
    length = max(right - left, 0)
    first, second = (at_start + (at_end - at_start) * (x - start) / (end - start) for x in (left, right))
    return [Load(-first * length / 2, 0, left + length / 3, 0), Load(-second * length / 2, 0, right - length / 3, 0)]


def stability(key, loads, width, *, friction, allowable, adhesion=0, passive=0):
    down, forward, resisting, overturning = totals(loads)
    start, end, *ends = ground_pressure(loads, width)
    safety, divisor, factor = (1.5, 6, 1) if key == "normal" else (1, 2, 3)
    return {
        f"{key}.overturning": (safety, resisting / overturning),
        f"{key}.eccentricity": (abs(width / 2 - (resisting - overturning) / down), width / divisor),
        f"{key}.sliding": (safety, (down * friction + adhesion * (end - start) + passive) / forward),
        f"{key}.contact_pressure": (max(ends), factor * allowable),
    }


FACTORS = {"normal": 1, "medium_quake": 2, "large_quake": 3}


def plain(situation, moment, shear, axial, thickness, fc):
    factor, bending = FACTORS[situation], 6e6 * abs(moment) / (1000 * thickness**2)
    tension = factor * (fc / 30 if fc <= 21 else 0.49 + fc / 100)
    return {
        "concrete_stress": (bending + axial / thickness, factor * fc / 3),
        "tensile_stress": (max(bending - axial / thickness, 0), tension),
        "shear_stress": (1.5 * abs(shear) / thickness, tension),
    }


def reinforced(situation, moment, shear, thickness, size, pitch, cover, top=False):
    """For Fc 27 and SD345."""
    if moment < 0:
        return plain(situation, moment, shear, 0, thickness, 27)
    factor, depth, shear = FACTORS[situation], thickness - cover - size / 2, abs(shear)
    area, girth = (one * 1000 / pitch for one in BARS[size])
    bond = factor * (0.9 + 2 * 27 / 75 if top else 1.35 + 27 / 25)
    if situation == "large_quake":
        lever, span = 7 * depth / 8, min(max(1000 * moment / (shear * depth), 1), 3)
        return {
            "ultimate_moment": (moment, 0.9 * area * 345 * depth / 1e6),
            "ultimate_shear": (shear, 0.053 * (area / (10 * depth)) ** 0.23 * (27 + 18) / (span + 0.12) * lever),
            "bond_stress": (1000 * shear / (girth * lever), bond),
        }
    axis = (sqrt((15 * area) ** 2 + 2 * 1000 * 15 * area * depth) - 15 * area) / 1000
    lever = depth - axis / 3
    return {
        "concrete_stress": (2e6 * moment / (1000 * axis * lever), factor * 27 / 3),
        "bar_stress": (1e6 * moment / (area * lever), 215 if situation == "normal" else 345),
        "shear_stress": (shear / lever, factor * (0.49 + 0.27)),
        "bond_stress": (1000 * shear / (girth * lever), bond),
    }


def governing(found):
    """From (member, situation, checks), the checks of the combination with the greatest ratio, by their keys."""
    worst = {}
    for member, situation, checks in sorted(found, key=lambda row: max(d / c for d, c in row[2].values())):
        worst[member, situation] = checks
    return {f"{m}.{s}.{name}": sides for (m, s), checks in worst.items() for name, sides in checks.items()}
