"""A log without the constants that its own N values do not bear out."""

from collections.abc import Mapping
from dataclasses import dataclass, field, fields, replace
from typing import Any

from .boring import Boring, Profile, Slice, Stratum

# What a stiffer depth would flatter.
_CONSTANTS = (
    *("qu", "cohesion", "friction_angle", "modulus"),
    *("preconsolidation", "compression_index", "void_ratio", "mv"),
)
_LEAST_N = 1.0  # the sampler tells nothing finer than one blow


@dataclass(frozen=True)
class Doubt:
    """A slice whose tested `n` is far below `reference`, the N of the ground from which its `names` come."""

    piece: Slice
    n: float
    reference: float
    names: frozenset[str]


@dataclass(eq=False)
class _Screened(Boring):
    """`hidden` holds, by the number of a stratum, the constants that the samples of its bed do not give it."""

    hidden: Mapping[int, frozenset[str]] = field(default_factory=dict)

    def _profile(self, stratum: Stratum, name: str) -> Profile:
        if name in self.hidden.get(stratum.number, ()):
            return [], []
        return super()._profile(stratum, name)


def doubts_of(boring: Boring, share: float) -> list[Doubt]:
    """Where the tested N is less than `share` of that at a sample, or of that of a layer which has its own values."""
    if not boring.tests:
        return []
    tested = replace(boring, strata=[_without(stratum, {"n"}) for stratum in boring.strata], _profiles={})
    at_samples = _n_at_samples(boring)
    doubts = []
    for stratum in boring.strata:
        pieces = [
            piece for piece in tested.slices(stratum.top, stratum.bottom, "n", *_CONSTANTS) if "n" in piece.readings
        ]
        if stratum.soil == "rock" or not pieces:
            continue
        of_layer = _mean_n(pieces) if stratum.data.n is None else stratum.data.n
        for piece in pieces:
            references = {} if stratum.data.n is None else {"n": of_layer}
            for name, reading in piece.readings.items():
                if reading.origin == "specified":
                    references[name] = of_layer
                elif name != "n":
                    references[name] = at_samples.get((boring.bed(stratum), name, reading.number), 0)
            n = piece.readings["n"].number
            if far_above := {name: other for name, other in references.items() if max(n, _LEAST_N) < share * other}:
                doubts.append(Doubt(replace(piece, stratum=stratum), n, max(far_above.values()), frozenset(far_above)))
    return doubts


def screened(boring: Boring, doubts: list[Doubt]) -> Boring:
    """The doubted slices become strata of the same beds, and are left with their tested N."""
    by_stratum: dict[Stratum, list[Doubt]] = {}
    for doubt in doubts:
        by_stratum.setdefault(doubt.piece.stratum, []).append(doubt)
    strata: list[Stratum] = []
    hidden = {}

    def add(stratum: Stratum, top: float, bottom: float) -> None:
        if bottom > top:
            strata.append(replace(stratum, number=len(strata) + 1, top=top, bottom=bottom))

    for stratum in boring.strata:
        top = stratum.top
        for doubt in by_stratum.get(stratum, ()):
            add(stratum, top, doubt.piece.top)
            add(_without(stratum, set(doubt.names)), doubt.piece.top, doubt.piece.bottom)
            hidden[len(strata)] = doubt.names - {"n"}
            top = doubt.piece.bottom
        add(stratum, top, stratum.bottom)
    same: dict[str, Any] = {each.name: getattr(boring, each.name) for each in fields(Boring)}
    same.update(strata=strata, _profiles={})
    return _Screened(**same, hidden=hidden)


def _without(stratum: Stratum, names: set[str]) -> Stratum:
    return replace(stratum, data=stratum.data.model_copy(update=dict.fromkeys(names)))


def _mean_n(pieces: list[Slice]) -> float:
    weighted = sum(piece.readings["n"].number * piece.thickness for piece in pieces)
    return weighted / sum(piece.thickness for piece in pieces)


def _n_at_samples(boring: Boring) -> dict[tuple[tuple[float, float], str, float], float]:
    """By bed, constant and value: the least N at which that value was measured."""
    found: dict[tuple[tuple[float, float], str, float], float] = {}
    for sample in boring.samples:
        if (n := boring.tested("n", sample.middle)) is None:
            continue
        bed = boring.bed(boring.stratum_at(sample.middle))
        for name in _CONSTANTS:
            if (number := getattr(sample, name, None)) is not None:
                found[bed, name, number] = min(n.number, found.get((bed, name, number), n.number))
    return found
