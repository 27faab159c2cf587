"""What a project knows of a boring's liquefaction, and what a foundation on it must say about that."""

from .examination import examine_liquefaction
from .settlement import SETTLEMENT_AFTER_LIQUEFACTION, liquefaction_settlement
from .site import KhFactor, Site, Zone, site_of

__all__ = [
    "SETTLEMENT_AFTER_LIQUEFACTION",
    "KhFactor",
    "Site",
    "Zone",
    "examine_liquefaction",
    "liquefaction_settlement",
    "site_of",
]
