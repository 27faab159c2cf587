"""The foundation that `init` proposes for a log.

The thresholds are rules of thumb that choose a first draft, and the sizes are for the designer to replace.
No check depends on them, and no load is proposed.
"""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ..calc import InputError
from ..ground import Boring, Slice
from ..ground.soil import texture
from ..project.calculation import calculate
from ..project.model import Entry, Info, Project
from ..project.registry import ITEM_TYPES
from ..readers.validation import validate
from ..standards.aij_foundations import DEEPEST

ItemData = dict[str, Any]

_WIDTH = 2.0  # m, of a square footing
_FOOTING_DEPTHS = (1.0, 1.5, 2.0, 2.5)  # m
_COLUMN_DEPTHS = [half / 2 for half in range(6, 17)]  # 3 to 8 m
_PILE_DEPTHS = range(3, 100)  # m
_FIRM_N = {"sand": 15, "gravel": 15, "clay": 8}
_LOOSE_N = 20  # saturated sand below this may liquefy
_BEARING_N = (50, 30)  # the stratum sought for a pile's tip, and the one that will do


def proposed_items(boring: Boring, number: int) -> list[ItemData]:
    """The lightest foundation that suits the log and can be calculated on it, after a liquefaction item if due."""
    items: list[ItemData] = []
    sands = _saturated_sands(boring)
    liquefaction = {"id": f"L{number}", "type": "liquefaction", "boring": boring.id, "acceleration": "2 m/s2"}
    if sands and _calculates(boring, [liquefaction]):
        items.append(liquefaction)
    loose = [piece for piece in sands if "n" in piece.readings and _n(piece) < _LOOSE_N]
    loose_to = max((piece.bottom for piece in loose), default=0.0)
    for letter, kind, fields in _foundations(boring, loose_to):
        foundation = {"id": f"{letter}{number}", "type": kind, "title": "仮の寸法", "boring": boring.id} | fields
        if _calculates(boring, [*items, foundation]):
            return [*items, foundation]
    return items


def _foundations(boring: Boring, loose_to: float) -> Iterator[tuple[str, str, ItemData]]:
    """In order of preference: the letter of its mark, its type and its fields. Each goes below the loose sand."""
    square = {"width": f"{_WIDTH:g} m", "length": f"{_WIDTH:g} m"}
    for depth in _FOOTING_DEPTHS:
        if depth >= loose_to and _firm_below(boring, depth):
            yield "F", "spread_footing", square | {"depth": f"{depth:g} m"}
    # Columns leave the sand between them as it was.
    for depth in _COLUMN_DEPTHS if loose_to <= _FOOTING_DEPTHS[0] else ():
        if _firm_below(boring, depth):
            columns = {"form": "columns", "column_diameter": "800 mm", "column_count": 4, "strength": "600 kN/m2"}
            yield "K", "improved_ground", square | {"depth": "1 m", "bottom_depth": f"{depth:g} m"} | columns
    if (tip := _pile_tip(boring, loose_to)) is not None:
        yield "P", "pile", {"method": "cement_milk", "diameter": "500 mm", "head_depth": "1 m", "tip_depth": f"{tip} m"}


def _n(piece: Slice) -> float:
    return piece.readings["n"].number if "n" in piece.readings else 0.0


def _saturated_sands(boring: Boring) -> list[Slice]:
    """Where no level was recorded, any sand may be saturated."""
    if boring.no_water:
        return []
    top, bottom = max(boring.water_depth or 0.0, 0.0), min(boring.depth, DEEPEST)
    return [piece for piece in boring.slices(top, bottom, "n") if piece.stratum.granular]


def _firm_below(boring: Boring, depth: float) -> bool:
    """Over twice the footing's width, which is as far as its pressure matters, or to the end of the log."""
    if depth + _WIDTH > boring.depth:
        return False
    return all(map(_firm, boring.slices(depth, min(depth + 2 * _WIDTH, boring.depth), "n")))


def _firm(piece: Slice) -> bool:
    named = texture(piece.stratum.data.name)
    if named.made_ground or named.colluvium:
        return False
    if piece.stratum.soil == "rock":
        return "n" not in piece.readings or _n(piece) >= _FIRM_N["sand"]
    return _n(piece) >= _FIRM_N.get(piece.stratum.soil, math.inf)


def _pile_tip(boring: Boring, loose_to: float) -> int | None:
    """A metre into the first bearing stratum. Failing that, where N is greatest."""
    least = {
        depth: min(map(_n, boring.slices(depth - 1, depth + 1, "n")))
        for depth in _PILE_DEPTHS
        if depth + 1 <= boring.depth
    }
    tips = [depth for depth in least if depth >= loose_to] or list(least)
    bearing = (depth for n in _BEARING_N for depth in tips if least[depth] >= n)
    return next(bearing, max((depth for depth in tips if least[depth]), key=least.__getitem__, default=None))


def _calculates(boring: Boring, items: Sequence[ItemData]) -> bool:
    try:
        entries = [Entry(validate(ITEM_TYPES[item["type"]].model, item, ""), "", "", "") for item in items]
        calculate(Project(Info.model_construct(name=""), borings={boring.id: boring}, entries=entries))
    except InputError:
        return False
    return True
