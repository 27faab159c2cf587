"""`jetty`: a temporary jetty, from its deck to the tips of its piles."""

from ..kind import ItemType
from .chapter import calculate
from .model import Jetty
from .scope import SCOPE

TYPE = ItemType("jetty", "仮桟橋", Jetty, calculate, scope=SCOPE)
