"""Earth pressure on a plane, for one metre of its length. The soil is to the right, and y is upward."""

from .coefficient import by_coulomb, by_table, passive_thrust
from .model import Backfill, OutOfRange, Plane, Soil, TabulatedSoil, Thrust
from .trial_wedge import Illustration, by_trial_wedge

__all__ = [
    "Backfill",
    "Illustration",
    "OutOfRange",
    "Plane",
    "Soil",
    "TabulatedSoil",
    "Thrust",
    "by_coulomb",
    "by_table",
    "by_trial_wedge",
    "passive_thrust",
]
