"""`pile_section`: a pile's section under axial force and bending. `pile` uses its checks too."""

from ..kind import ItemType
from .chapter import calculate
from .model import PileSection
from .scope import SCOPE

TYPE = ItemType("pile_section", "杭の断面", PileSection, calculate, scope=SCOPE)
