"""`improved_ground`: a footing on ground improved with cement, as columns or as a layer."""

from ..kind import ItemType
from .chapter import calculate
from .model import ImprovedGround
from .scope import SCOPE

TYPE = ItemType("improved_ground", "改良地盤", ImprovedGround, calculate, scope=SCOPE)
