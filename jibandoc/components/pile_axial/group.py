"""Several piles that share a load, as one square block."""

from dataclasses import dataclass

from ...calc import Criterion, Sheet, Value, decide
from ...standards import certified, foundations, pile_ground
from ...standards.foundations import TERMS, Term
from ...standards.pile_ground import GROUP
from ..notice import termed
from .limits import Mode, check_at_worst
from .placed import PlacedPile
from .strata import least_overburden

SPACING = Criterion("spacing", "bearing")
GROUP_UPLIFT = Criterion("group_uplift", "uplift")

_PULL = foundations.tRa.variant("{t}R_g", "群杭の 1 本あたりの引抜き方向の許容支持力")


@dataclass(frozen=True)
class Group:
    """`doubt` is there if the spacing is not known, and the closest was taken."""

    side: Value
    girth_share: Value
    doubt: str


def group_of(sheet: Sheet, pile: PlacedPile, base: Value) -> Group | None:
    """`base` is the diameter of one tip. None for a single pile."""
    item = pile.item
    if item.count == 1:
        return None
    sheet.heading("群杭の外形", 2)
    width = {pile_ground.De: max(base, pile.tip_diameter, key=lambda value: value.number)}
    spacing = closest = sheet.apply(pile_ground.LEAST_SPACING, {certified.D: pile.diameter}, width)
    if item.spacing:
        spacing = sheet.read(pile_ground.spacing, item, "spacing")
        sheet.check(SPACING, "杭の中心間隔", spacing >= closest, GROUP, rated=False)
    else:
        sheet.text("杭の間隔の入力がないため、最も不利な下限の間隔で並ぶものとする。", clause=GROUP)
    side = sheet.apply(pile_ground.GROUP_SIDE, pile.count, spacing, width)
    share = sheet.apply(pile_ground.GIRTH_SHARE, side, pile.count, pile.girth(sheet.scratch()))
    return Group(side, share, "" if item.spacing else "杭の間隔が要る。")


def check_group_uplift(
    sheet: Sheet, pile: PlacedPile, group: Group, forces: dict[Term, Value], singly: dict[Term, Value]
) -> None:
    """Close piles pull out with the soil between them, held by its weight and by friction around the block."""
    if not forces or decide(group.girth_share >= 1):
        return
    at_head = least_overburden(sheet, pile.boring, pile.item.head_depth, pile_ground.sigma_head)
    at_tip = least_overburden(sheet, pile.boring, pile.item.tip_depth, pile_ground.sigma_tip)
    operands = (group.girth_share, group.side, pile.weight, pile.count, at_head, at_tip)
    for term, force in forces.items():
        capacity = sheet.apply(pile_ground.GROUP_UPLIFT, singly[term], *operands, to=termed(_PULL, term))
        mode = Mode(GROUP_UPLIFT.at(term), f"群杭の引抜き（{TERMS[term]}）", _PULL, GROUP)
        check_at_worst(sheet, mode, force, capacity, group.doubt)
