"""Item types. Each is a package with its input model, procedure and figures, and one line here."""

from . import ground_anchor, improved_ground, liquefaction, pile, pile_selection, retaining_wall, spread_footing
from .item import ItemType

ITEM_TYPES: dict[str, ItemType] = {
    kind.key: kind
    for kind in (
        spread_footing.TYPE,
        improved_ground.TYPE,
        pile.TYPE,
        pile_selection.TYPE,
        ground_anchor.TYPE,
        liquefaction.TYPE,
        retaining_wall.TYPE,
    )
}
