"""The settlement of a pile or its group, as that of an equivalent base."""

from ...calc import PI, STATICS, Sheet, Value
from ...ground import Slice
from ...standards import pile_ground, practice, settlement
from ...standards.pile_ground import EQUIVALENT_BASE
from ..bearing.base import Plan
from ..beneath import BaseLoad, LoadedBase, examine_settlement
from ..liquefaction import Site
from .group import Group
from .placed import GroundCapacity, PlacedPile
from .strata import Grades, clay_n, is_organic, is_proven_rock, may_be_clay

PRESSURE = settlement.q.variant("q_e", "仮想の荷重面の荷重度")


def examine_pile_settlement(
    sheet: Sheet, pile: PlacedPile, site: Site, ground: GroundCapacity, base: Value, group: Group | None, load: Value
) -> None:
    """`base` is the diameter of one tip, and `load` the long-term load on one pile."""
    item = pile.item
    compressible = [piece for piece in pile.below_tip if _is_compressible(sheet, pile, piece)]
    if ground.tip and not compressible and item.settlement is None:
        clay, sand = (sheet.constant(n).text for n in (pile_ground.FIRM_CLAY, pile_ground.LOOSE_SAND))
        reason = f"支持杭で、先端より下に N値 {clay} 未満の粘性土も、N値 {sand} 未満の砂質土もない。"
        sheet.rule_out("settlement", "杭の沈下", reason, EQUIVALENT_BASE)
        return

    sheet.heading("沈下を求める仮想の荷重面", 2)
    side, depth = group.side if group else base, pile.tip_depth
    if ground.tip and pile.under_tip not in compressible:
        sheet.text("長期の荷重のすべてが、杭先端の深さの面に働くものとする。", clause=EQUIVALENT_BASE)
    else:
        sheet.text("荷重は主に周面から地盤に伝わるため、杭の途中に荷重面を仮想する。", clause=EQUIVALENT_BASE)
        depth = sheet.apply(pile_ground.BASE_DEPTH, pile.head_depth, pile.tip_depth)
        side = sheet.apply(pile_ground.BASE_SIDE, {pile_ground.side: side}, depth, pile.head_depth)
    plan = Plan("rectangle" if group else "circle", side, side)
    pressure = sheet.derive(PRESSURE, pile.count * load / side**2 if group else load / (PI * side**2 / 4), STATICS)
    level = pile.boring.water_depth
    loaded = LoadedBase(
        plan,
        depth=depth.number,
        embedment=depth.number,
        water=None if level is None else sheet.value(practice.water_depth, level, exact=True),
        loads={"long": BaseLoad(pressure, net=True)},
    )
    examine_settlement(sheet, item.rules.footing, site, loaded, item.settlement)


def _is_compressible(sheet: Sheet, pile: PlacedPile, piece: Slice) -> bool:
    """Soil without a test may be, unless it is fresh rock."""
    grades = Grades.of(sheet)
    n = clay_n(sheet, pile.boring, piece, grades)
    if n is None:
        return not is_proven_rock(piece)
    if may_be_clay(piece):
        return n < grades.firm_clay or is_organic(piece)
    return n < sheet.constant(pile_ground.LOOSE_SAND).number
