"""What a log does not say."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Literal

from ...calc import trimmed
from ...calc.blocks import Need
from ...components import rock
from ...components.liquefaction.water import critical_water
from ...ground import Boring, Stratum
from ...items.liquefaction.model import Liquefaction
from ...standards.aij_foundations import DEEPEST

Kind = Literal["water", "fines", "soil", "n", "end"]

DRY = float("inf")
# Of one kind in one boring. Any further layers are read together with the last, so that the runs are bounded.
MOST_GAPS = 8

_NAMES: dict[Kind, str] = {
    "water": "地下水位",
    "fines": "細粒分含有率",
    "soil": "土質の区分",
    "n": "N値",
    "end": "柱状図より下の地盤",
}
_TESTS: dict[Kind, str] = {
    "water": "地下水位の観測（水位がなければ、その記録）",
    "fines": "粒度試験（細粒分含有率）",
    "soil": "土質の区分（試料の観察か粒度試験）",
    "n": "標準貫入試験（N値）",
    "end": "より深いボーリング",
}


@dataclass(frozen=True)
class Gap:
    """`strata` are those that it concerns. `depths` are the water levels to try, or the depth that the log lacks."""

    boring: Boring
    kind: Kind
    strata: tuple[Stratum, ...] = ()
    depths: tuple[float, ...] = ()

    @property
    def name(self) -> str:
        return _NAMES[self.kind]

    @property
    def sides(self) -> int:
        """How many ways it can be of which none is always the worse: water levels, or sand and clay."""
        if self.kind == "water":
            return len(self.depths)
        return 2 if self.kind == "soil" else 1

    @property
    def needs(self) -> list[Need]:
        places = [(stratum.top, stratum.label) for stratum in self.strata] or [(0.0, "")]
        if self.kind == "end":
            places = [(self.depths[0], f"深度 {trimmed(self.boring.depth, 2)}～{trimmed(self.depths[0], 2)} m")]
        return [Need(self.kind, _TESTS[self.kind], self.boring.id, layer, top) for top, layer in places]


def gaps_of(boring: Boring, assessments: Sequence[Liquefaction]) -> list[Gap]:
    """All but the end of the log, which is a gap only to an item that reaches past it."""
    gaps = []
    if boring.water_depth is None and not boring.no_water:
        assessed = any(item.water_depth is None for item in assessments)
        levels = dict.fromkeys((0.0, critical_water(boring) if assessed else 0.0, DRY))
        gaps.append(Gap(boring, "water", depths=tuple(levels)))
    if ungraded := tuple(s for s in boring.strata if any(_lacks_fines(boring, s, item) for item in assessments)):
        gaps.append(Gap(boring, "fines", ungraded))
    gaps += _by_bed(boring, "soil", (stratum for stratum in boring.strata if stratum.soil == "unknown"))
    gaps += _by_bed(boring, "n", (stratum for stratum in boring.strata if not has(boring, stratum, "n")))
    return gaps


def has(boring: Boring, stratum: Stratum, *names: str) -> bool:
    """Whether a test or the designer gives a stratum any of these properties."""
    return any(boring.reading(name, (stratum.top + stratum.bottom) / 2) for name in names)


def has_strength(boring: Boring, stratum: Stratum) -> bool:
    """Whether it has one without an N: the designer's, or a test that suits its class. Fresh rock always has."""
    if rock.is_specified(stratum) or (stratum.soil == "rock" and not rock.is_weathered(stratum)):
        return True
    if stratum.granular:
        return has(boring, stratum, "friction_angle")
    return stratum.soil != "unknown" and has(boring, stratum, "qu", "cohesion")


def _lacks_fines(boring: Boring, stratum: Stratum, item: Liquefaction) -> bool:
    """Whether an assessment may take in a stratum that has no fines content."""
    if item.assumed_fines is not None or stratum.soil == "rock" or stratum.data.liquefiable is False:
        return False
    water = item.water_depth
    if water is None:
        water = DRY if boring.no_water else boring.water_depth or 0
    if max(stratum.top, water) >= min(stratum.bottom, DEEPEST) or has(boring, stratum, "fines"):
        return False
    if stratum.soil == "clay":
        return item.untested_clay == "assess" or has(boring, stratum, "clay_content", "plasticity_index")
    return True


def _by_bed(boring: Boring, kind: Kind, strata: Iterable[Stratum]) -> list[Gap]:
    beds = [tuple(alike) for _, alike in groupby(strata, boring.bed)]
    if len(beds) > MOST_GAPS:
        rest = tuple(stratum for bed in beds[MOST_GAPS - 1 :] for stratum in bed)
        beds = [*beds[: MOST_GAPS - 1], rest]
    return [Gap(boring, kind, bed) for bed in beds]
