"""`jetty_pile`: a pile of a temporary jetty, for forces found elsewhere. `jetty` uses its checks too."""

from ..kind import ItemType
from .chapter import calculate
from .model import JettyPile

TYPE = ItemType("jetty_pile", "仮桟橋の杭", JettyPile, calculate)
