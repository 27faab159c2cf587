"""`pile_shear`: the shear strength of a cast-in-place pile, with ウルボン or ordinary hoops."""

from ..kind import ItemType
from .chapter import calculate
from .model import PileShear
from .scope import SCOPE

TYPE = ItemType("pile_shear", "杭のせん断", PileShear, calculate, scope=SCOPE)
