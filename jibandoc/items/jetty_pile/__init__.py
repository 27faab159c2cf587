"""`jetty_pile`: a pile of a temporary jetty, for forces found elsewhere."""

from ..kind import ItemType
from .chapter import calculate
from .model import JettyPile
from .scope import SCOPE

TYPE = ItemType("jetty_pile", "仮桟橋の杭", JettyPile, calculate, scope=SCOPE)
