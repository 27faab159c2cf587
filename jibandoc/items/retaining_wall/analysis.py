"""A wall's loads, stability and members. The chapter prints them; sizing runs them unprinted."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import Sheet, Value
from ...ground import Boring
from ...mechanics import contact
from ...standards import fill_order
from ...standards import wall_guide as g
from ..context import Context
from . import figures, forces, members, stability, weights
from .forces import Case, Force
from .loading import Loading
from .model import RetainingWall
from .pile_support import PileSupport
from .section import Section
from .strength import Materials
from .thrust import Soil


@dataclass(frozen=True)
class Design:
    """The conditions that are printed already."""

    soil: Soil
    concrete: float
    cases: Sequence[Case]
    boring: Boring | None
    context: Context


def stand(sheet: Sheet, wall: RetainingWall, design: Design, drawn: bool = True) -> tuple[Loading, members.Reactions]:
    """From the weights to the checks of stability. Raises OutOfRange."""
    section = Section(wall)
    loading, width = Loading(section, design.soil, design.concrete), Value(g.B, section.width)

    sheet.heading("荷重")
    sheet.heading("自重", 2)
    if drawn:
        sheet.add(figures.blocks(section, loading.blocks))
    weights.tabulate(sheet, loading.blocks)
    for case in design.cases:
        loading.thrust(sheet, case, drawn=drawn and case.level != "short")
    if wall.water:
        sheet.heading("水圧と浮力", 2)
        loading.print_water(sheet)

    sheet.heading("基礎の条件")
    piles = PileSupport(sheet, wall.piles, design.context) if wall.piles else None
    base = None if piles else stability.foundation(sheet, wall, width, design.boring)
    reactions: dict[Case, contact.Pressure | Sequence[Force]] = {}
    sheet.heading("安定の検討")
    for case in design.cases:
        # A medium quake is not checked for stability, but its reaction loads the heel and the toe.
        checked = case.level != "short"
        if not checked and not (wall.fc and (wall.heel or wall.toe)):
            continue
        sheet.heading(case.title + "の反力" * (not checked), 2)
        acting = loading.on_wall(sheet, case)
        totals = forces.tabulate(sheet, case.title, acting)
        if piles:
            carried = piles.reactions(sheet, totals)
            reactions[case] = piles.forces(carried)
            if checked:
                piles.check(sheet, case, totals, carried)
        elif base:
            distance = (
                stability.check(sheet, wall, case, totals, base)
                if checked
                else stability.position(sheet, case, totals, width)
            )
            if distance:
                reactions[case] = contact.reaction(totals.vertical.number, distance.number, width.number)
                if not checked:
                    stability.ground_pressure(sheet, totals, width, distance)
    if drawn:
        shown = [case for case in design.cases if case.level != "short"]
        sheet.add(figures.loads(section, [(case, loading.on_wall(sheet, case), reactions.get(case)) for case in shown]))
    return loading, reactions


def resist(
    sheet: Sheet, loading: Loading, design: Design, reactions: members.Reactions, only: str | None = None
) -> None:
    """The members, or the one whose key is `only`."""
    wall = loading.section.wall
    sheet.heading("材料の許容応力度")
    if wall.fc is None:
        sheet.flag("unchecked", "部材の応力度", "コンクリートの設計基準強度の入力がない。", fill_order.WALLS)
        return
    materials = Materials(sheet, wall, {case.level for case in design.cases})
    for member in members.members_of(loading):
        if only in (None, member.key):
            sheet.heading(f"{member.name}の検討")
            members.check_member(sheet, member, loading, materials, design.cases, reactions)
