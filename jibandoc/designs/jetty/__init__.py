"""`jetty`: a temporary jetty, from its deck to the tips of its piles."""

from ..item import ItemType
from .model import Jetty
from .procedure import calculate

TYPE = ItemType("jetty", "仮桟橋", Jetty, calculate)
