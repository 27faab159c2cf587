"""What a slice of soil is worth to a pile's tip."""

from dataclasses import dataclass
from functools import cache

from ...calc import STATICS, Expr, Sheet, Symbol, Value, total
from ...ground import Boring, Slice
from ...ground.soil import texture
from ...standards import pile_ground, practice
from .. import rock, soil

_TEST_INTERVAL = 1.0  # m: a thinner layer can lie between two tests


def n_of(boring: Boring, piece: Slice) -> float | None:
    """Its own N or, for a thin layer without a test, the lesser of its neighbours'. A seam of clay borrows none
    unless a drive reached into it.
    """
    if reading := piece.readings.get("n"):
        return reading.number
    stratum = piece.stratum
    if (borrowed := boring.borrowed_n(stratum)) is not None:
        return borrowed
    if stratum.granular and stratum.bottom - stratum.top <= _TEST_INTERVAL:
        above = [test.n for test in boring.tests if test.middle < stratum.top]
        below = [test.n for test in boring.tests if test.middle >= stratum.bottom]
        if above and below:
            return min(above[-1], below[0])
    return None


def tested_qu(sheet: Sheet, piece: Slice) -> float | None:
    """In kN/m2: the strength of clay that was measured or specified, and not estimated. Of rock, within its cap."""
    if piece.stratum.soil == "rock":
        lower = rock.lower_qu(sheet, piece)
        return lower.number if lower else None
    if piece.stratum.soil != "clay" or not piece.readings.keys() & {"qu", "cohesion"}:
        return None
    reading = soil.unconfined_strength(sheet, piece)
    return reading.number if reading and reading.origin != "estimated" else None


@cache
def qu_per_n() -> float:
    return Sheet().compute(practice.QU_FROM_N, Value(practice.N, 1)).number


def is_organic(piece: Slice) -> bool:
    return piece.stratum.soil == "clay" and texture(piece.stratum.name).main == "organic"


def may_be_clay(piece: Slice) -> bool:
    """Weak rock may have weathered to it."""
    return piece.stratum.soil in ("clay", "unknown") or rock.is_weak(Sheet(), piece)


def is_proven_rock(piece: Slice) -> bool:
    """Rock that needs no N to count as firm."""
    return piece.stratum.soil == "rock" and not rock.is_unproven(piece)


@dataclass(frozen=True)
class Grades:
    """The N values that tell firm soil from weak, with the designer's overrides."""

    weaker_by: float
    firm_sand: float
    firm_clay: float

    @classmethod
    def of(cls, sheet: Sheet) -> "Grades":
        constants = (pile_ground.WEAKER_BY, pile_ground.FIRM_SAND, pile_ground.FIRM_CLAY)
        return cls(*(sheet.constant(constant).number for constant in constants))

    def is_firm(self, piece: Slice, n: float) -> bool:
        return n >= (self.firm_clay if piece.stratum.soil == "clay" else self.firm_sand)

    def is_weaker(self, n: float, than: float) -> bool:
        return n * self.weaker_by < than


def clay_n(sheet: Sheet, boring: Boring, piece: Slice, grades: Grades) -> float | None:
    """As `n_of`, but no more than a tested strength bears out."""
    n, qu = n_of(boring, piece), tested_qu(sheet, piece)
    if qu is None:
        return n
    by_strength = qu / qu_per_n()
    return by_strength if n is None or grades.is_weaker(by_strength, n) else n


def buoyant_weight(piece: Slice, water: float | None) -> Expr:
    """The unit weight of a slice that lies wholly above or below the water."""
    weight = Value(practice.gamma_t, soil.unit_weight(piece).number, exact=True)
    if water is None or piece.middle < water:
        return weight
    return weight - Value(practice.gamma_w, min(practice.WATER_UNIT_WEIGHT, weight.number), exact=True)


def least_overburden(sheet: Sheet, boring: Boring, depth: float, symbol: Symbol = pile_ground.sigma) -> Value:
    """The effective overburden, where more of it would help: ground that is not known to be dry is submerged."""
    water = None if boring.no_water else max(boring.water_depth or 0, 0)
    pieces = boring.slices(0, depth, "unit_weight", cuts=[water or 0])
    if not pieces:
        return sheet.given(symbol, 0, "地表")
    terms = (buoyant_weight(piece, water) * Value(soil.THICKNESS, piece.thickness, exact=True) for piece in pieces)
    return sheet.derive(symbol, total(terms), STATICS)
