"""The load cases of a lateral analysis: a term, and the state of the ground."""

from dataclasses import dataclass
from typing import Literal

from ...standards.foundations import TERMS, Term

Stage = Literal["firm", "before", "after"]

BEFORE_LIQUEFACTION = "before_liquefaction"
STAGES: dict[Stage, str] = {"firm": "", "before": "（液状化前）", "after": "（液状化後）"}


@dataclass(frozen=True)
class Situation:
    """Ground that never liquefies is `firm`. An item with a single force has no `named` term in labels and keys.

    The liquefied state has the plain keys and labels, as it had before the other state was examined.
    """

    term: Term
    stage: Stage = "firm"
    named: bool = True

    @property
    def shaken(self) -> bool:
        return self.stage == "after"

    @property
    def where(self) -> tuple[str, ...]:
        term = (self.term,) if self.named else ()
        return (*term, BEFORE_LIQUEFACTION) if self.stage == "before" else term

    def key(self, name: str) -> str:
        return ".".join((*self.where, name))

    def label(self, name: str) -> str:
        stage = "液状化前の" if self.stage == "before" else ""
        return f"{stage}{TERMS[self.term]}の{name}" if self.named else f"{stage}{name}"
