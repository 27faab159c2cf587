"""How items find each other, and the results that they pass."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from ..calc import Check, Value
from ..components.liquefaction import Site
from ..components.pile_lateral.beam import Beam
from ..standards.foundations import Term


@dataclass(frozen=True)
class Assesses:
    """The item judges whether this boring liquefies."""

    boring: str


@dataclass(frozen=True)
class SharesShear:
    """The item's piles take part of this group's base shear."""

    group: str


@dataclass(frozen=True)
class UsesShearFormula:
    """The item finds an ultimate shear strength by this formula."""

    formula: str


Role = Assesses | SharesShear | UsesShearFormula


@dataclass(frozen=True)
class Assessment:
    """What an item found of its boring under the design acceleration."""

    site: Site


@dataclass(frozen=True)
class PileForces:
    """On one pile of a foundation, in kN. Compression is positive."""

    most: float
    least: float
    horizontal: float


@dataclass(frozen=True)
class PileCapacity:
    """For one pile. `horizontal` is the force for which it was analysed. A term is missing where there is no value.

    `failing_under` repeats its design for other forces, and returns what fails then and did not under its own loads.
    """

    bearing: Mapping[Term, Value]
    uplift: Mapping[Term, Value]
    horizontal: Mapping[Term, Value]
    failing_under: Callable[[Mapping[Term, PileForces]], Sequence[Check]]


@dataclass(frozen=True)
class GroupMember:
    """A pile in its ground before and after that liquefies, and how many like it the building has.

    Its soil counts as yielding once that would raise its response by more than `elastic_growth`.
    """

    before: Beam
    after: Beam
    number: int
    elastic_growth: float


@dataclass(frozen=True)
class Share:
    """The short-term horizontal force on one pile, and whether its stiffness was that of soil that `yields`."""

    force: Value
    yields: bool


@dataclass(frozen=True)
class Shares:
    """By the id of each pile's item, before and after liquefaction. They are the same if nothing liquefies."""

    before: Mapping[str, Share]
    after: Mapping[str, Share]
