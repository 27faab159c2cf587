"""The input of a group of piles. The piles name the group, not the group its piles."""

from typing import Annotated, Literal

from ...calc import About, size
from ..base import Item


class PileGroup(Item):
    type: Annotated[Literal["pile_group"], About("種類", "水平力の分担")]
    force: Annotated[float, size("基礎に作用する短期の水平力", "kN", 1e7)]
