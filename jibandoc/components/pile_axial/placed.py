"""A pile in its boring, and what the ground gives it."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from ...calc import GEOMETRY, PI, Clause, Sheet, Symbol, Value
from ...ground import Boring, Slice
from ...standards.foundations import RF, Term, psi
from ..liquefaction import Zone
from ..soil import STRENGTH
from .model import AxialPile, TipWindow
from .slices import KnownSlices
from .strata import least_overburden

WINDOW_TOP = Symbol("z_1", "先端N値を平均する範囲の上端の深さ", "m")
WINDOW_BOTTOM = Symbol("z_2", "先端N値を平均する範囲の下端の深さ", "m")
FRICTION_IN_CLAY = RF.variant("R_Fc", "粘性土だけの摩擦力")

DEPTH_DECIMALS = 6  # a boring is cut to the micrometre

# Prints its steps on the sheet that it is given, so that a value appears only where something needs it.
Deferred = Callable[[Sheet], Value]


@dataclass(frozen=True)
class Seat:
    """The depths of the bearing layer. It is `firm` if the soil at the tip is what practice calls one."""

    top: float
    bottom: float
    embedment: Value
    firm: bool


@dataclass(frozen=True)
class Tip:
    """The tip of a bearing pile. Its own clay is not doubted down to `vouched_n`."""

    n: Value
    area: Value
    ultimate_stress: Deferred
    seat: Seat
    vouched_n: float = math.inf


@dataclass(frozen=True)
class TestResult:
    """The long-term capacity by a test, or by the designer's own figure, beside that by the formula."""

    key: str
    name: str
    by_test: Value
    by_formula: Value


@dataclass(frozen=True)
class GroundCapacity:
    """`friction` is the shaft's ultimate one. A friction pile has no `tip`.

    Without `uplift_clause`, the method or the edition has no uplift.
    """

    clause: Clause
    bearing: dict[Term, Value]
    tip: Tip | None
    friction: Deferred
    friction_in_clay: Deferred
    uplift: dict[Term, Value] = field(default_factory=dict)
    uplift_clause: Clause | None = None
    tests: Sequence[TestResult] = ()


@dataclass(frozen=True)
class Window:
    """The depths over which the N at the tip is averaged. That of a short pile can start above the ground."""

    top: Value
    bottom: Value

    @property
    def top_in_ground(self) -> float:
        return max(self.top.number, 0)


@dataclass(frozen=True)
class KnownGround:
    """What piles in one boring that differ only in length need to work out once.

    `logs` is the whole boring, by the properties at which it is cut.
    """

    shaft: KnownSlices = field(default_factory=dict)
    logs: dict[tuple[str, ...], list[Slice]] = field(default_factory=dict)
    overburdens: dict[float, tuple[Sheet, Value]] = field(default_factory=dict)


@dataclass(frozen=True)
class PlacedPile:
    """The values are inputs that are printed already. `zones` are the depths that liquefy.

    Soil down to `near_depth` counts as just below the tip.
    """

    item: AxialPile
    boring: Boring
    zones: Sequence[Zone]
    diameter: Value
    wing_diameter: Value | None
    head_depth: Value
    tip_depth: Value
    count: Value
    weight: Value
    known: KnownGround
    near_depth: float

    @property
    def tip_diameter(self) -> Value:
        return self.wing_diameter or self.diameter

    def window(self, sheet: Sheet, multiples: TipWindow) -> Window:
        return Window(
            sheet.derive(WINDOW_TOP, self.tip_depth - multiples.above * self.tip_diameter, GEOMETRY),
            sheet.derive(WINDOW_BOTTOM, self.tip_depth + multiples.below * self.tip_diameter, GEOMETRY),
        )

    def window_depths(self, multiples: TipWindow) -> tuple[float, float]:
        """The part of a window that is in the ground."""
        tip, diameter = self.item.tip_depth, self.tip_diameter.number
        return max(tip - multiples.above * diameter, 0), tip + multiples.below * diameter

    @cached_property
    def below_tip(self) -> list[Slice]:
        """Down to the end of the log."""
        return self.slices(self.item.tip_depth, self.boring.depth, *STRENGTH)

    @cached_property
    def under_tip(self) -> Slice:
        """The soil on which the tip stands. Where the log ends at the tip, its last."""
        return self.below_tip[0] if self.below_tip else self.slices(0, self.boring.depth, *STRENGTH)[-1]

    def girth(self, sheet: Sheet) -> Value:
        return sheet.derive(psi, PI * self.diameter, GEOMETRY)

    def slices(self, top: float, bottom: float, *properties: str) -> list[Slice]:
        """The boring's slices, cut so that each liquefies wholly or not at all."""
        if properties not in self.known.logs:
            edges = [edge for zone in self.zones for edge in (zone.top, zone.bottom)]
            self.known.logs[properties] = self.boring.slices(0, self.boring.depth, *properties, cuts=edges)
        top, bottom = round(top, DEPTH_DECIMALS), round(bottom, DEPTH_DECIMALS)
        return [
            Slice(max(piece.top, top), min(piece.bottom, bottom), piece.stratum, piece.readings)
            for piece in self.known.logs[properties]
            if min(piece.bottom, bottom) > max(piece.top, top)
        ]

    def overburden(self, sheet: Sheet, depth: float) -> Value:
        """The least effective overburden at a depth, with its arithmetic."""
        if depth not in self.known.overburdens:
            steps = sheet.scratch()
            self.known.overburdens[depth] = steps, least_overburden(steps, self.boring, depth)
        steps, stress = self.known.overburdens[depth]
        sheet.extend(steps)
        return stress

    def liquefies(self, piece: Slice) -> bool:
        return any(zone.top < piece.middle < zone.bottom for zone in self.zones)

    def why_no_resistance(self, piece: Slice, *, tested: bool) -> str | None:
        """The reason, if any, for which a slice counts neither at the tip nor along the shaft."""
        if piece.stratum.soil == "unknown":
            return "土質不明"
        if piece.stratum.uncounted:
            return piece.stratum.uncounted
        if self.liquefies(piece):
            return "液状化"
        if not tested:
            return "試験値なし"
        return None
