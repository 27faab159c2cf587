"""How far the ground sinks once it has liquefied."""

from ...calc import Criterion, Sheet, Value
from .site import Site

SETTLEMENT_AFTER_LIQUEFACTION = Criterion("liquefaction_settlement", "settlement", numeric=False)


def liquefaction_settlement(sheet: Sheet, site: Site, below: float) -> Value | None:
    """Print Σγcy·H below a depth, in mm. None, with nothing printed, where it is not known."""
    return None
