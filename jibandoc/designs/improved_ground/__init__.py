"""`improved_ground`: a footing on ground improved with cement, as columns or as a layer."""

from ..item import ItemType
from .model import ImprovedGround
from .procedure import calculate

TYPE = ItemType("improved_ground", "改良地盤", ImprovedGround, calculate)
