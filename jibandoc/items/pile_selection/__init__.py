"""`pile_selection`: capacity against tip depth, and the shortest pile that carries the load."""

from ..kind import ItemType
from .chapter import calculate
from .model import PileSelection
from .scope import SCOPE

TYPE = ItemType("pile_selection", "杭の選定", PileSelection, calculate, scope=SCOPE)
