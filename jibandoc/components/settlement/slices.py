"""The slices of a log, as its firmness and its settlement are judged."""

from ...calc import Sheet
from ...ground import Boring, Slice
from .. import firmness, rock


def settling_slices(sheet: Sheet, boring: Boring, top: float, bottom: float, *more: str) -> list[Slice]:
    """Cut at every test. What is still rock in them is sound."""
    return [rock.for_settlement(sheet, piece) for piece in firmness.tested_slices(boring, top, bottom, *more)]
