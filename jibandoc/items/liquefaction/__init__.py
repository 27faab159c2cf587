"""`liquefaction`: FL at each test and the index PL. Other items on the same boring take the result over."""

from ..kind import ItemType
from ..links import Assessment
from .chapter import calculate
from .model import Liquefaction

TYPE = ItemType("liquefaction", "液状化の判定", Liquefaction, calculate, offers=(Assessment,))
