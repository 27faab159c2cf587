"""A boring with what its log does not say filled in, in one of the ways in which it could be."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property

from .beds import Bed
from .boring import TOLERANCE, Boring, Stratum
from .models import Layer
from .soil import Soil

BELOW_THE_LOG = "（柱状図の外）"


@dataclass(frozen=True)
class Assumed:
    """Of one stratum. With a reason in `uncounted`, it gives a pile no resistance."""

    soil: Soil | None = None
    n: float | None = None
    uncounted: str = ""


@dataclass(frozen=True)
class Extension:
    """Ground from the end of the log down to `bottom`. Unless it `continues` the last layer, it has no name."""

    bottom: float
    assumed: Assumed
    continues: bool


@dataclass
class Assumptions:
    """`water` is a depth, or infinity for dry ground. `strata` are by their numbers."""

    water: float | None = None
    fines: float = 0
    strata: Mapping[int, Assumed] = field(default_factory=dict)
    extension: Extension | None = None


@dataclass(eq=False, kw_only=True)
class _Completed(Boring):
    log: Boring

    @property
    def logged_depth(self) -> float:
        return self.log.depth

    @cached_property
    def _beds(self) -> list[Bed]:
        """Those of the log, so that no assumption lends a layer the tests of another."""
        below = [Bed(stratum.top, stratum.bottom) for stratum in self.strata[len(self.log.strata) :]]
        return [*self.log._beds, *below]


def completed(log: Boring, assumptions: Assumptions) -> Boring:
    strata = [_with(stratum, assumptions.strata.get(stratum.number)) for stratum in log.strata]
    if assumptions.extension:
        strata.append(_below(strata[-1], assumptions.extension))
    boring = _Completed(
        log.id,
        log.name,
        log.elevation,
        log.water_depth,
        strata,
        [test for test in log.tests if test.depth <= log.depth + TOLERANCE],
        log.samples,
        log.notes,
        log.source,
        log.overridden,
        log.no_water,
        assumed_fines=assumptions.fines,
        _profiles=log._profiles,
        log=log,
    )
    if assumptions.water is not None:
        boring.water_assumed = True
        boring.no_water = assumptions.water == float("inf")
        boring.water_depth = None if boring.no_water else assumptions.water
    return boring


def _with(stratum: Stratum, assumed: Assumed | None) -> Stratum:
    if assumed is None:
        return stratum
    return replace(stratum, soil=assumed.soil or stratum.soil, assumed_n=assumed.n, uncounted=assumed.uncounted)


def _below(last: Stratum, extension: Extension) -> Stratum:
    name = last.data.name if extension.continues else ""
    data = Layer.model_construct(bottom=extension.bottom, name=name + BELOW_THE_LOG)
    if extension.continues:
        data = last.data.model_copy(update={"bottom": data.bottom, "name": data.name})
    return _with(Stratum(last.number + 1, last.bottom, extension.bottom, last.soil, data), extension.assumed)
