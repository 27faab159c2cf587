"""`liquefaction`: FL at each test and the index PL. Other items on the same boring take the result over."""

from ..item import ItemType
from .model import Liquefaction
from .procedure import calculate

TYPE = ItemType("liquefaction", "液状化の判定", Liquefaction, calculate)
