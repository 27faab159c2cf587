"""`spread_footing`: the allowable stress of the ground under a footing, against its contact pressure."""

from ..item import ItemType
from .model import COLUMNS, SpreadFooting
from .procedure import calculate

TYPE = ItemType("spread_footing", "直接基礎", SpreadFooting, calculate, COLUMNS)
