"""`ground_anchor`: the allowable pull of a vertical anchor, from its pull test and its body."""

from ..kind import ItemType
from .chapter import calculate
from .model import GroundAnchor
from .scope import SCOPE

TYPE = ItemType("ground_anchor", "地盤アンカー", GroundAnchor, calculate, scope=SCOPE)
