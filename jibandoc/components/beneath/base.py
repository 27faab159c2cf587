"""A loaded area, as the ground below it feels it."""

from collections.abc import Mapping
from dataclasses import dataclass

from ...calc import Value
from ...standards.foundations import Term
from ..bearing.base import Plan
from ..bearing.model import Soil
from ..proven import Proven


@dataclass(frozen=True)
class BaseLoad:
    """`pressure` is the mean over the whole plan, with the weight of all that stands on the base.

    A `net` pressure is only what is new to the ground, as under an improved block or the equivalent base of a pile.
    `effective` is the part of the plan that is centred on an eccentric load, and `peak` the greatest pressure
    under it, by which a settlement is checked against the designer's limit.
    """

    pressure: Value
    effective: Plan | None = None
    net: bool = False
    peak: Value | None = None


@dataclass(frozen=True)
class LoadedBase:
    """Depths are in metres from the top of the boring. A term whose load is not known, or lifts, is left out.

    `soil` is the item's own input, for the constants that its designer may have given the ground at the base.
    `liquefiable` is the designer's word on the whole site, if any.
    `soft_to` is the depth down to which soundings show soft ground: a shorter log does not answer for it.
    `sounded_firm` says how soundings show that no ground is soft. It stands in for a log that is missing.
    """

    plan: Plan | None
    depth: float
    embedment: float
    water: Value | None
    loads: Mapping[Term, BaseLoad]
    soil: Soil | None = None
    liquefiable: bool | None = None
    soft_to: float | None = None
    sounded_firm: str = ""
    proven: Proven | None = None
