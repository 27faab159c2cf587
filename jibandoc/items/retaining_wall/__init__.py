"""`retaining_wall`: a concrete wall under 盛土規制法施行令 第9条."""

from ..kind import ItemType
from .chapter import calculate
from .model import RetainingWall
from .scope import SCOPE

TYPE = ItemType("retaining_wall", "擁壁", RetainingWall, calculate, scope=SCOPE)
