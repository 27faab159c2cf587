"""`pile_selection`: capacity against tip depth, and the shortest pile that carries the load."""

from ..item import ItemType
from .model import PileSelection
from .procedure import calculate

TYPE = ItemType("pile_selection", "杭の選定", PileSelection, calculate)
