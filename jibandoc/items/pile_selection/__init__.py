"""`pile_selection`: capacity against tip depth, and the shortest pile that carries the load."""

from ..kind import ItemType
from .chapter import calculate
from .model import PileSelection

TYPE = ItemType("pile_selection", "杭の選定", PileSelection, calculate)
