"""`jetty_pile`: a pile of a temporary jetty, for forces found elsewhere."""

from ..kind import ItemType
from .chapter import calculate
from .model import JettyPile

TYPE = ItemType("jetty_pile", "仮桟橋の杭", JettyPile, calculate)
