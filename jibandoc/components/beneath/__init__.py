"""What lies below a loaded area: weak layers, settlement and liquefaction, as deep as the load matters."""

from .base import BaseLoad, LoadedBase
from .examine import examine_beneath, examine_settlement
from .scope import HAZARDS, LIMITS

__all__ = ["HAZARDS", "LIMITS", "BaseLoad", "LoadedBase", "examine_beneath", "examine_settlement"]
