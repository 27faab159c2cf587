"""How items find each other, and the results that they pass."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..calc import Value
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
class PileCapacity:
    """For one pile. `horizontal` is the force for which it was analysed. A term is missing where there is no value."""

    bearing: Mapping[Term, Value]
    uplift: Mapping[Term, Value]
    horizontal: Mapping[Term, Value]


@dataclass(frozen=True)
class GroupMember:
    """A pile in its ground, and how many like it the building has."""

    beam: Beam
    number: int


@dataclass(frozen=True)
class Shares:
    """The short-term horizontal force on one pile, by the id of its item."""

    forces: Mapping[str, Value]
