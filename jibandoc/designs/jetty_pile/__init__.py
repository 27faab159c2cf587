"""`jetty_pile`: a pile of a temporary jetty, for forces found elsewhere. `jetty` uses its checks too."""

from ..item import ItemType
from .model import JettyPile
from .procedure import calculate

TYPE = ItemType("jetty_pile", "仮桟橋の杭", JettyPile, calculate)
