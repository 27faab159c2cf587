"""`pile_shear`: the shear strength of a cast-in-place pile, with ウルボン or ordinary hoops."""

from ..item import ItemType
from .model import PileShear
from .procedure import calculate

TYPE = ItemType("pile_shear", "杭のせん断", PileShear, calculate)
