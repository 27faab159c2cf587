"""`pile_lateral`: a pile under horizontal load. `pile` and `jetty_pile` use its analysis too."""

from ..item import ItemType
from .model import LateralPile
from .procedure import calculate

TYPE = ItemType("pile_lateral", "杭の水平抵抗", LateralPile, calculate)
