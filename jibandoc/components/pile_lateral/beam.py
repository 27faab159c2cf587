"""A pile on its springs, which soften where the ground liquefies or moves far. Nothing is printed here."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ...calc import Value, refusal
from ...calc.expr import evaluate
from ...mechanics import beam_on_springs
from ...mechanics.beam_on_springs import Deflection, Piece
from ...standards import lateral
from .model import Support
from .subgrade import Layer

MM_PER_M = 1000

_MOST_ITERATIONS = 200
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
    """A pile and its ground. `layers` run from where the ground begins to hold it down to its tip."""

    support: Support
    width: Value
    rigidity: Value
    layers: Sequence[Layer]

    @property
    def surface(self) -> float:
        """The depth at which the ground begins to hold the pile."""
        return self.layers[0].top

    def liquefaction_factor(self, layer: Layer, *, shaken: bool) -> float:
        return self.support.liquefaction_factor if shaken and layer.liquefies else 1

    def deflect(self, force: float, shaken: bool) -> Solution:
        """Under a `force` in kN. Layers liquefy only if the ground is `shaken`."""
        elastic = self._solve(force, self.layers, [self._kh(layer, 0, shaken=shaken) for layer in self.layers])
        embedded = [state for state in elastic.shape.states if state.z >= self.surface - _DEPTH_NOISE]
        greatest = MM_PER_M * max(abs(state.y) for state in embedded)
        if not self.support.softens or greatest <= lateral.ELASTIC_LIMIT.number:
            return elastic

        layers = [part for layer in self.layers for part in layer.in_metres()]
        moduli = [self._kh(layer, 0, shaken=shaken) for layer in layers]
        for _ in range(_MOST_ITERATIONS):
            solution = self._solve(force, layers, moduli)
            softened = [self._kh(loaded.layer, loaded.displacement, shaken=shaken) for loaded in solution.layers]
            if all(math.isclose(new, old, rel_tol=_CONVERGED) for new, old in zip(softened, moduli, strict=True)):
                return solution
            moduli = softened
        raise ArithmeticError("変位による水平地盤反力係数の低減が収束しない")

    def _kh(self, layer: Layer, displacement: float, *, shaken: bool) -> float:
        factor = self.liquefaction_factor(layer, shaken=shaken)
        numbers = {_REFERENCE: layer.kh, _FACTOR: factor, _DISPLACEMENT: displacement}
        return evaluate(_REDUCED, lambda placeholder: numbers[placeholder])

    def _solve(self, force: float, layers: Sequence[Layer], moduli: Sequence[float]) -> Solution:
        if not any(moduli):
            raise refusal(
                "水平地盤反力係数がすべて 0 で、杭を支えられません。",
                "地盤の N値と液状化の低減率を確かめてください。",
            )
        support, width = self.support, self.width.to("m")
        pieces = [Piece(layer.thickness, kh * width) for layer, kh in zip(layers, moduli, strict=True)]
        if support.projection:
            pieces.insert(0, Piece(support.projection, 0.0))
        shape = beam_on_springs.solve(
            pieces,
            self.rigidity.to("kN*m2"),
            force,
            fixity=support.head_fixity,
            hinged=support.tip == "hinged",
            head=self.surface - support.projection,
        )
        loaded = [
            LoadedLayer(layer, MM_PER_M * abs(shape.at(layer.middle).y), kh)
            for layer, kh in zip(layers, moduli, strict=True)
        ]
        return Solution(shape, loaded)
