"""A pile on its springs, which soften where the ground liquefies, moves far or yields. Nothing is printed here."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from ...calc import Value, refusal
from ...calc.expr import evaluate
from ...mechanics import beam_on_springs
from ...mechanics.beam_failure import buckling_load
from ...mechanics.beam_on_springs import Deflection, Piece
from ...standards import lateral
from .model import Support
from .reaction import ReactionLimits
from .subgrade import Layer

MM_PER_M = 1000

_MOST_ITERATIONS = 400
_CONVERGED = 1e-7
_DEPTH_NOISE = 1e-9

# The iteration needs the standard's formula thousands of times, so its units are reconciled once, on placeholders.
_REFERENCE, _FACTOR, _DISPLACEMENT = Value(lateral.kh0, 0), Value(lateral.eta, 0), Value(lateral.y, 0)
_REDUCED = lateral.REDUCED.filled([_REFERENCE, _FACTOR, _DISPLACEMENT], lateral.kh, {})


class LoadedLayer(NamedTuple):
    """A layer with the size of the displacement at its middle, in mm, and the kh that was used."""

    layer: Layer
    displacement: float
    kh: float


class Solution(NamedTuple):
    shape: Deflection
    layers: list[LoadedLayer]


@dataclass(frozen=True)
class Beam:
    """A pile and its ground. `layers` run from where the ground begins to hold it down to its tip.

    `axial` is the compression in kN whose P-Δ effect counts. The reactions of a beam that `yields` stop at `limits`.
    """

    support: Support
    width: Value
    rigidity: Value
    layers: Sequence[Layer]
    limits: ReactionLimits | None = None
    axial: float = 0.0
    yields: bool = False
    _solutions: dict[tuple[float, bool], Solution] = field(default_factory=dict, init=False, compare=False)

    @property
    def surface(self) -> float:
        """The depth at which the ground begins to hold the pile."""
        return self.layers[0].top

    @property
    def liquefies(self) -> bool:
        return any(layer.factor is not None for layer in self.layers)

    def buckling_load(self, *, shaken: bool) -> float:
        """In kN, on springs that displacement has not softened."""
        pieces = self._pieces(self.layers, [layer.reduction(shaken) * layer.kh for layer in self.layers])
        hinged = self.support.tip == "hinged"
        return buckling_load(tuple(pieces), self.rigidity.to("kN*m2"), fixity=self.support.head_fixity, hinged=hinged)

    def deflect(self, force: float, shaken: bool) -> Solution:
        """Under a `force` in kN. Layers liquefy only if the ground is `shaken`."""
        if (force, shaken) not in self._solutions:
            self._solutions[force, shaken] = self._deflect(force, shaken)
        return self._solutions[force, shaken]

    def stands(self, force: float, shaken: bool) -> bool:
        """Whether there is an equilibrium."""
        try:
            self.deflect(force, shaken)
        except ArithmeticError:
            return False
        return True

    def growth_by_yielding(self, force: float, shaken: bool) -> float | None:
        """How many times the limits raise the head's displacement or the greatest moment. None if nothing holds."""
        elastic = self.deflect(force, shaken).shape
        for layer in self.limits.layers if self.limits else ():
            displacement = abs(elastic.at(layer.middle).y)
            if self._kh(layer, MM_PER_M * displacement, shaken=shaken) * displacement > layer.greatest_reaction(shaken):
                break
        else:
            return 1
        yielding = replace(self, yields=True)
        if not yielding.stands(force, shaken):
            return None
        yielded = yielding.deflect(force, shaken).shape
        return max(yielded.states[0].y / elastic.states[0].y, _greatest_moment(yielded) / _greatest_moment(elastic))

    def _deflect(self, force: float, shaken: bool) -> Solution:
        if self.yields and self.limits:
            return self._iterate(force, self.limits.layers, shaken)
        elastic = self._solve(force, self.layers, [self._kh(layer, 0, shaken=shaken) for layer in self.layers])
        embedded = [state for state in elastic.shape.states if state.z >= self.surface - _DEPTH_NOISE]
        greatest = MM_PER_M * max(abs(state.y) for state in embedded)
        if not self.support.softens or greatest <= lateral.ELASTIC_LIMIT.number:
            return elastic
        return self._iterate(force, [part for layer in self.layers for part in layer.in_metres()], shaken)

    def _iterate(self, force: float, layers: Sequence[Layer], shaken: bool) -> Solution:
        """Each layer takes the secant modulus at its displacement, until none changes."""
        moduli = [self._kh(layer, 0, shaken=shaken) for layer in layers]
        for _ in range(_MOST_ITERATIONS):
            solution = self._solve(force, layers, moduli)
            secants = [self._kh(loaded.layer, loaded.displacement, shaken=shaken) for loaded in solution.layers]
            if all(math.isclose(new, old, rel_tol=_CONVERGED) for new, old in zip(secants, moduli, strict=True)):
                return solution
            if self.yields and not (any(secants) and solution.shape.states[0].y < layers[-1].bottom - self.surface):
                break  # it has moved by its own length
            moduli = secants
        raise ArithmeticError("変位による水平地盤反力係数の低減が収束しない")

    def _kh(self, layer: Layer, displacement: float, *, shaken: bool) -> float:
        """At a displacement in mm."""
        softening = displacement if self.support.softens else 0
        numbers = {_REFERENCE: layer.kh, _FACTOR: layer.reduction(shaken), _DISPLACEMENT: softening}
        kh = evaluate(_REDUCED, lambda placeholder: numbers[placeholder])
        if self.yields and displacement:
            return min(kh, MM_PER_M * layer.greatest_reaction(shaken) / displacement)
        return kh

    def _pieces(self, layers: Sequence[Layer], moduli: Sequence[float]) -> list[Piece]:
        width = self.width.to("m")
        pieces = [Piece(layer.thickness, kh * width) for layer, kh in zip(layers, moduli, strict=True)]
        return [Piece(self.support.projection, 0.0), *pieces] if self.support.projection else pieces

    def _solve(self, force: float, layers: Sequence[Layer], moduli: Sequence[float]) -> Solution:
        if not any(moduli):
            raise refusal(
                "水平地盤反力係数がすべて 0 で、杭を支えられません。",
                "地盤の N値と液状化による低減係数を確かめてください。",
            )
        support = self.support
        shape = beam_on_springs.solve(
            self._pieces(layers, moduli),
            self.rigidity.to("kN*m2"),
            force,
            fixity=support.head_fixity,
            hinged=support.tip == "hinged",
            head=self.surface - support.projection,
            axial=self.axial,
        )
        loaded = [
            LoadedLayer(layer, MM_PER_M * abs(shape.at(layer.middle).y), kh)
            for layer, kh in zip(layers, moduli, strict=True)
        ]
        return Solution(shape, loaded)


def _greatest_moment(shape: Deflection) -> float:
    return max(abs(state.moment) for state in (*shape.states, *shape.moment_peaks))
