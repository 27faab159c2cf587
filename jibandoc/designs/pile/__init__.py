"""`pile`: the axial capacity of a pile, against its loads."""

from ..item import ItemType
from .listing import pile_list
from .model import COLUMNS, Pile
from .procedure import calculate

TYPE = ItemType("pile", "杭", Pile, calculate, COLUMNS, pile_list)
