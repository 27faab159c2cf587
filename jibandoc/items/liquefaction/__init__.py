"""`liquefaction`: FL at each test, the index PL and the displacement Dcy. Other items on the boring take them over."""

from ..kind import ItemType
from ..links import Assessment
from .chapter import calculate
from .model import Liquefaction
from .scope import SCOPE

TYPE = ItemType("liquefaction", "液状化の判定", Liquefaction, calculate, offers=(Assessment,), scope=SCOPE)
