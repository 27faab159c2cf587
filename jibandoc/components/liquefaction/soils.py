"""Which soil is of a kind that liquefies, and with what fines content."""

from dataclasses import dataclass
from typing import Literal

from ...ground import Boring, Reading
from ...ground.grading import speaking_for
from ...standards import aij_foundations

Reason = Literal["designer", "rock", "plastic", "clay"]

REASONS: dict[Reason, str] = {
    "designer": "設計者の指定",
    "rock": "岩",
    "plastic": "細粒で塑性が高い",
    "clay": "粘性土",
}
_LIMITS = {
    "fines": aij_foundations.MOST_FINES,
    "clay_content": aij_foundations.MOST_CLAY,
    "plasticity_index": aij_foundations.MOST_PLASTICITY,
}


@dataclass(frozen=True)
class Soils:
    """One way of reading a boring.

    `assumed_fines` serves where nothing gives a fines content, in place of the boring's own assumption. With
    `lower_tests_win`, a test below the value that is specified for its layer counts. Without `waivers`, the
    designer's word that a layer does not liquefy is ignored.
    """

    boring: Boring
    assumed_fines: float | None = None
    assess_clay: bool = False
    lower_tests_win: bool = False
    waivers: bool = True

    def reading(self, name: str, depth: float) -> Reading | None:
        reading = self.boring.reading(name, depth)
        tested = self.boring.tested(name, depth) if self.lower_tests_win else None
        return tested if reading and tested and tested.number < reading.number else reading

    def fines(self, depth: float) -> Reading:
        assumed = self.boring.assumed_fines if self.assumed_fines is None else self.assumed_fines
        return self.reading("fines", depth) or Reading(assumed, "assumed")

    def exclusion(self, depth: float) -> Reason | None:
        """Why the soil at a depth does not liquefy, whatever its N."""
        stratum = self.boring.stratum_at(depth)
        if self.waivers and stratum.data.liquefiable is False:
            return "designer"
        if stratum.soil == "rock":
            return "rock"
        readings = {name: reading for name in _LIMITS if (reading := self.reading(name, depth))}
        if any(reading.number <= _LIMITS[name] for name, reading in readings.items()):
            return None
        if "fines" in readings and len(readings) > 1 and self._plasticity_is_known(depth):
            return "plastic"
        if stratum.soil == "clay" and not self.assess_clay:
            return "clay"
        return None

    def _plasticity_is_known(self, depth: float) -> bool:
        """For each specimen that lends its fines to a depth. One without would not be exempt, so it exempts nothing."""
        stratum = self.boring.stratum_at(depth)
        if stratum.data.clay_content is not None or stratum.data.plasticity_index is not None:
            return True
        tested = self.boring.specimens(stratum, "clay_content") + self.boring.specimens(stratum, "plasticity_index")
        lenders = speaking_for(depth, self.boring.specimens(stratum, "fines"))
        return all(any(lender.covers(specimen.middle) for specimen in tested) for lender in lenders)
