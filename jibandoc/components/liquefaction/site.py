"""A boring with what the project has found of its liquefaction."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import trimmed
from ...ground import Boring
from ...ground.boring import TOLERANCE


@dataclass(frozen=True)
class Span:
    """A range of depth, in m."""

    top: float
    bottom: float

    @property
    def range(self) -> str:
        return f"{trimmed(self.top, 2, 2)}～{trimmed(self.bottom, 2, 2)}"

    def overlaps(self, top: float, bottom: float) -> bool:
        return min(self.bottom, bottom) - max(self.top, top) > TOLERANCE


@dataclass(frozen=True)
class Zone(Span):
    """A depth range that may liquefy, and who says so."""

    source: str


@dataclass(frozen=True)
class KhFactor(Span):
    """What is left of the subgrade reaction where the soil liquefies: it multiplies kh."""

    factor: float


@dataclass(frozen=True)
class Strain(Span):
    """The cyclic shear strain γcy where the soil liquefies."""

    percent: float


@dataclass(frozen=True)
class Gap(Span):
    """A depth range of which nobody can say whether it liquefies, and why."""

    reason: str


@dataclass(frozen=True)
class Site:
    """A boring with its liquefiable depths. It is `assessed` if an item of the project has judged it.

    `gaps` are what that judgement left open, and `water` is the level on which it rests.
    `kh_factors` and `strains` are in order of depth and never overlap.
    """

    boring: Boring
    zones: Sequence[Zone] = ()
    assessed: bool = False
    kh_factors: Sequence[KhFactor] = ()
    strains: Sequence[Strain] = ()
    gaps: Sequence[Gap] = ()
    water: float | None = None
