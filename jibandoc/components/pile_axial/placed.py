"""A pile in its boring, and what the ground gives it."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...calc import GEOMETRY, PI, Clause, Sheet, Symbol, Value
from ...ground import Boring, Slice
from ...standards.foundations import Term, psi
from ..liquefaction import Zone
from .model import AxialPile, TipWindow
from .slices import KnownSlices

WINDOW_TOP = Symbol("z_1", "先端N値を平均する範囲の上端の深さ", "m")
WINDOW_BOTTOM = Symbol("z_2", "先端N値を平均する範囲の下端の深さ", "m")


@dataclass(frozen=True)
class GroundCapacity:
    """Empty where the pile is out of scope. Without `uplift_clause`, the method or the edition has no uplift."""

    clause: Clause
    bearing: dict[Term, Value] = field(default_factory=dict)
    uplift: dict[Term, Value] = field(default_factory=dict)
    uplift_clause: Clause | None = None


@dataclass(frozen=True)
class Window:
    """The depths over which the N at the tip is averaged. That of a short pile can start above the ground."""

    top: Value
    bottom: Value

    @property
    def top_in_ground(self) -> float:
        return max(self.top.number, 0)


@dataclass(frozen=True)
class PlacedPile:
    """The values are inputs that are printed already. `zones` are the depths that liquefy."""

    item: AxialPile
    boring: Boring
    zones: Sequence[Zone]
    diameter: Value
    wing_diameter: Value | None
    tip_depth: Value
    count: Value
    weight: Value
    known_slices: KnownSlices

    @property
    def tip_diameter(self) -> Value:
        return self.wing_diameter or self.diameter

    def window(self, sheet: Sheet, multiples: TipWindow) -> Window:
        return Window(
            sheet.derive(WINDOW_TOP, self.tip_depth - multiples.above * self.tip_diameter, GEOMETRY),
            sheet.derive(WINDOW_BOTTOM, self.tip_depth + multiples.below * self.tip_diameter, GEOMETRY),
        )

    def girth(self, sheet: Sheet) -> Value:
        return sheet.derive(psi, PI * self.diameter, GEOMETRY)

    def slices(self, top: float, bottom: float, *properties: str) -> list[Slice]:
        """The boring's slices, cut so that each liquefies wholly or not at all."""
        edges = [edge for zone in self.zones for edge in (zone.top, zone.bottom)]
        return self.boring.slices(top, bottom, *properties, cuts=edges)

    def liquefies(self, piece: Slice) -> bool:
        return any(zone.top < piece.middle < zone.bottom for zone in self.zones)

    def why_no_resistance(self, piece: Slice, *, tested: bool) -> str | None:
        """The reason, if any, for which a slice counts neither at the tip nor along the shaft."""
        if piece.stratum.soil == "unknown":
            return "土質不明"
        if self.liquefies(piece):
            return "液状化"
        if not tested:
            return "試験値なし"
        return None
