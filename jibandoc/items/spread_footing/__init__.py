"""`spread_footing`: the allowable stress of the ground under a footing, against its contact pressure."""

from ..kind import ItemType
from .chapter import calculate
from .model import COLUMNS, SpreadFooting
from .scope import SCOPE

TYPE = ItemType("spread_footing", "直接基礎", SpreadFooting, calculate, COLUMNS, scope=SCOPE)
