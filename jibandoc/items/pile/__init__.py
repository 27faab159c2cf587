"""`pile`: a pile under axial and horizontal load."""

from ..kind import ItemType
from ..links import GroupMember, PileCapacity
from .bending import group_member
from .chapter import calculate
from .listing import pile_list
from .model import COLUMNS, Pile
from .scope import SCOPE

TYPE = ItemType(
    "pile",
    "杭",
    Pile,
    calculate,
    COLUMNS,
    pile_list,
    offers=(PileCapacity,),
    previews={GroupMember: group_member},
    scope=SCOPE,
)
