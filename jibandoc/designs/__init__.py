"""Item types. Each is a package with its input model, procedure and figures, and one line here."""

from . import pile, spread_footing
from .item import ItemType

ITEM_TYPES: dict[str, ItemType] = {
    kind.key: kind
    for kind in (
        spread_footing.TYPE,
        pile.TYPE,
    )
}
