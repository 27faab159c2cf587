"""What acts on a section, and where in a pile the section is."""

from dataclasses import dataclass
from typing import Literal

from ...standards.foundations import Term

AxialRole = Literal["max_axial", "min_axial"]


@dataclass(frozen=True, kw_only=True)
class Load:
    """In kN and m. `shear` is checked with the section only for hollow piles."""

    term: Term
    role: AxialRole
    axial: float
    moment: float
    shear: float | None = None
    origin: str


@dataclass(frozen=True)
class Place:
    """`label` starts the labels of checks, `where` their keys, and `prefix` the keys of results."""

    label: str = ""
    where: tuple[str, ...] = ()
    prefix: str = ""


# Of an item that is one section and nothing else.
WHOLE = Place()
