"""Item types. Each is a package with its input model, procedure and figures, and one line here."""

from ..components.pile_axial.certified import Method
from ..components.pile_axial.model import METHODS
from ..items import (
    ground_anchor,
    improved_ground,
    jetty,
    jetty_pile,
    liquefaction,
    pile,
    pile_group,
    pile_lateral,
    pile_section,
    pile_selection,
    pile_shear,
    retaining_wall,
    spread_footing,
)
from ..items.kind import ItemType

# Readers get the models of what a project file may define from here.
__all__ = ["ITEM_TYPES", "METHODS", "ItemType", "Method"]

ITEM_TYPES: dict[str, ItemType] = {
    kind.key: kind
    for kind in (
        spread_footing.TYPE,
        improved_ground.TYPE,
        pile.TYPE,
        pile_selection.TYPE,
        pile_group.TYPE,
        pile_lateral.TYPE,
        pile_section.TYPE,
        pile_shear.TYPE,
        ground_anchor.TYPE,
        liquefaction.TYPE,
        retaining_wall.TYPE,
        jetty.TYPE,
        jetty_pile.TYPE,
    )
}
