"""`retaining_wall`: a concrete wall under 盛土規制法施行令 第9条."""

from ..kind import ItemType
from .chapter import calculate
from .model import RetainingWall

TYPE = ItemType("retaining_wall", "擁壁", RetainingWall, calculate)
