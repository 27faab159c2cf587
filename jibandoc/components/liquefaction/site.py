"""A boring with what the project has found of its liquefaction."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from itertools import pairwise

from ...calc import trimmed
from ...ground import Boring
from ...ground.boring import TOLERANCE
from ...ground.models import Layer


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

    def reaches_below(self, depth: float) -> bool:
        return self.overlaps(depth, self.bottom)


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
    `kh_factors` and `strains` are in order of depth and never overlap. A zone that only the designer named has them
    only if the designer gave them too. `foundations`, the items on the boring, are told to an assessment alone.
    """

    boring: Boring
    zones: Sequence[Zone] = ()
    assessed: bool = False
    kh_factors: Sequence[KhFactor] = ()
    strains: Sequence[Strain] = ()
    gaps: Sequence[Gap] = ()
    water: float | None = None
    foundations: Sequence[str] = ()


def covered(span: Span, by: Iterable[Span]) -> bool:
    reached = span.top
    for other in sorted(by, key=lambda other: other.top):
        if other.top <= reached + TOLERANCE:
            reached = max(reached, other.bottom)
    return reached >= span.bottom - TOLERANCE


def site_of(boring: Boring, assessments: Sequence[Site]) -> Site:
    """At each depth, the worst of what the assessments found and of what the designer says."""
    zones = [zone for found in assessments for zone in found.zones]
    factors = [(each, each.factor) for found in assessments for each in found.kh_factors]
    strains = [(each, each.percent) for found in assessments for each in found.strains]
    named: list[tuple[Zone, Layer]] = [
        (Zone(stratum.top, stratum.bottom, "設計者の指定"), stratum.data)
        for stratum in boring.strata
        if stratum.data.liquefiable
    ]
    named_factors = [(zone, layer.kh_factor) for zone, layer in named if layer.kh_factor is not None]
    named_strains = [(zone, layer.cyclic_strain) for zone, layer in named if layer.cyclic_strain is not None]
    return Site(
        boring,
        zones=[*zones, *(zone for zone, _ in named)],
        assessed=bool(assessments),
        kh_factors=[KhFactor(*part) for part in _envelope([*factors, *named_factors], min)],
        strains=[Strain(*part) for part in _envelope([*strains, *named_strains], max)],
        gaps=[gap for found in assessments for gap in found.gaps],
        water=min((found.water for found in assessments if found.water is not None), default=None),
    )


def _envelope(
    parts: Sequence[tuple[Span, float]], worst: Callable[[list[float]], float]
) -> list[tuple[float, float, float]]:
    """Top, bottom and number, with neighbours of one number joined."""
    joined: list[tuple[float, float, float]] = []
    for top, bottom in pairwise(sorted({round(z, 6) for span, _ in parts for z in (span.top, span.bottom)})):
        if numbers := [number for span, number in parts if span.overlaps(top, bottom)]:
            number = worst(numbers)
            continues = joined and joined[-1][1:] == (top, number)
            joined.append((joined.pop()[0] if continues else top, bottom, number))
    return joined
