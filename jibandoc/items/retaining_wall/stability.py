"""基礎の条件 and 安定の検討: the loads of each case against the ground or the piles."""

from collections.abc import Mapping, Sequence

from ...calc import Sheet
from ...ground import Boring
from ..context import Context
from . import forces
from .cases import Case
from .forces import Force
from .ground_support import GroundSupport
from .loading import Loading
from .pile_support import PileSupport
from .pressure import Pressure

Reaction = Pressure | Sequence[Force]


def check_stability(sheet: Sheet, loading: Loading, boring: Boring | None, context: Context) -> Mapping[Case, Reaction]:
    """Returns what bears the wall in each case. A case is missing if nothing can balance it, or nothing needs it."""
    wall = loading.wall
    sheet.heading("基礎の条件")
    support: PileSupport | GroundSupport
    if wall.piles:
        support = PileSupport(sheet, wall.piles, context)
    else:
        support = GroundSupport(sheet, wall, loading.width, boring)

    sheet.heading("安定の検討")
    all_reactions_needed = boring or (wall.fc and (wall.heel or wall.toe))
    reactions: dict[Case, Reaction] = {}
    for case in loading.conditions.cases:
        if case.situation.stability_checked:
            sheet.heading(case.title, 2)
            reaction = support.check(sheet, case, forces.tabulate(sheet, case.title, loading.on_wall(sheet, case)))
        elif all_reactions_needed:
            sheet.heading(f"{case.title}の反力", 2)
            reaction = support.reaction(sheet, case, forces.tabulate(sheet, case.title, loading.on_wall(sheet, case)))
        else:
            continue
        if reaction:
            reactions[case] = reaction
    if isinstance(support, PileSupport):
        support.check_piles(sheet)
    return reactions
