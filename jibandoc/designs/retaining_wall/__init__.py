"""`retaining_wall`: a concrete wall under 盛土規制法施行令 第9条."""

from ..item import ItemType
from .model import RetainingWall
from .procedure import calculate

TYPE = ItemType("retaining_wall", "擁壁", RetainingWall, calculate)
