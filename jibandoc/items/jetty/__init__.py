"""`jetty`: a temporary jetty, from its deck to the tips of its piles."""

from ..kind import ItemType
from .chapter import calculate
from .model import Jetty

TYPE = ItemType("jetty", "仮桟橋", Jetty, calculate)
