"""`pile_group`: a building's base shear, shared among its piles so that their heads move alike."""

from ..kind import ItemType
from ..links import Shares
from .chapter import calculate
from .model import PileGroup
from .scope import SCOPE

TYPE = ItemType("pile_group", "水平力の分担", PileGroup, calculate, offers=(Shares,), scope=SCOPE)
