"""`pile_lateral`: a pile under horizontal load. `pile` and `jetty_pile` use its analysis too."""

from ..kind import ItemType
from .chapter import calculate
from .model import COLUMNS, LateralPile
from .scope import SCOPE

TYPE = ItemType("pile_lateral", "杭の水平抵抗", LateralPile, calculate, COLUMNS, scope=SCOPE)
