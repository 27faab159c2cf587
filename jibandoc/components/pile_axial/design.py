"""From a pile's conditions to the checks of its axial loads."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...calc import Sheet, Value
from ...standards import beneath, foundations, pile_ground
from ...standards.foundations import TERMS, Term
from ..liquefaction import Site
from ..notice import relabelled, termed
from ..pile_body import axial
from ..pile_body.model import Body
from . import figures, plausible
from .below import limits_from_below
from .by_certificate import capacity_by_certificate
from .by_notice import capacity_by_notice
from .certified import Method
from .conditions import ground_conditions, pile_conditions, tip_window
from .directions import BEARING, PUSH
from .drag import check_negative_friction
from .group import Group, group_of
from .limits import Limit, check_limit
from .liquefied import check_tip_below_liquefaction
from .loads import at_worst, check_push, check_uplift, lesser_capacity, limited
from .model import AxialPile
from .placed import GroundCapacity, KnownGround, PlacedPile
from .plug import open_end
from .seat import flag_stub
from .settling import examine_pile_settlement

ALLOWABLE = foundations.Ra.variant(name="杭の許容支持力")
ALLOWABLE_PULL = foundations.tRa.variant(name="杭の引抜き方向の許容支持力")


@dataclass(frozen=True)
class Support:
    """The allowable capacities of one pile, each the lesser of the ground's and the body's.

    They are empty where the pile is out of scope. `row` is its line in a design table.
    """

    row: list[Value]
    bearing: dict[Term, Value] = field(default_factory=dict)
    uplift: dict[Term, Value] = field(default_factory=dict)


class SharedWork:
    """What is the same for piles in one boring that differ only in length. A search over depths does it once."""

    def __init__(self) -> None:
        self.ground = KnownGround()
        self._body: tuple[Sheet, axial.Capacity] | None = None

    def body_capacity(self, sheet: Sheet, item: AxialPile, body: Body) -> axial.Capacity:
        if self._body is None:
            steps = sheet.scratch()
            self._body = steps, axial.capacity(steps, item, body, item.diameter)
        steps, capacity = self._body
        sheet.extend(steps)
        return capacity


@dataclass(frozen=True)
class _Carried:
    """A pile whose loads are checked against its capacity. `base` is the diameter on which its tip bears."""

    pile: PlacedPile
    ground: GroundCapacity
    base: Value
    group: Group | None
    limits: Sequence[Limit]
    body: axial.Capacity
    forces: dict[Term, Value]


def axial_design(
    sheet: Sheet,
    item: AxialPile,
    site: Site,
    method: Method | None,
    *,
    drawn_as: str | None = None,
    shared: SharedWork | None = None,
) -> Support:
    """`method` is None for one that the notice names. The pile is drawn if `drawn_as` gives it a name."""
    support, carried = _capacity_and_loads(sheet, item, site, method, drawn_as, shared or SharedWork())
    if carried:
        pile, ground, force = carried.pile, carried.ground, carried.forces.get("long")
        sheet.heading("液状化、負の摩擦力、沈下")
        check_tip_below_liquefaction(sheet, pile, site)
        check_negative_friction(
            sheet, pile, ground, carried.limits, force=force, body=carried.body.compression.get("short")
        )
        load = force or support.bearing["long"]
        examine_pile_settlement(sheet, pile, site, ground, carried.base, carried.group, load)
    faults = sheet.scratch()
    plausible.check_loads(faults, item)
    plausible.check_constants(faults, item)
    if carried:
        plausible.check_pile(faults, carried.pile, carried.ground)
    if faults.checks:
        sheet.heading("入力の整合")
        sheet.extend(faults)
    return support


def axial_capacity(sheet: Sheet, item: AxialPile, site: Site, method: Method | None, shared: SharedWork) -> Support:
    """The first part of `axial_design`, which is all that a table of capacity over depth needs."""
    return _capacity_and_loads(sheet, item, site, method, None, shared)[0]


def _capacity_and_loads(
    sheet: Sheet, item: AxialPile, site: Site, method: Method | None, drawn_as: str | None, shared: SharedWork
) -> tuple[Support, _Carried | None]:
    # The designer may change any of these, though this pile in this ground may not come to use it.
    sheet.constants_used |= {constant.key: constant for constant in (*pile_ground.CONSTANTS, *beneath.CONSTANTS)}
    pile = pile_conditions(sheet, item, site, method, shared.ground)
    window = tip_window(sheet, pile, method)
    ground_conditions(sheet, pile, window)
    row = [pile.diameter, pile.tip_depth]

    steps = sheet.scratch()
    ground = _ground_capacity(steps, pile, method)
    if drawn_as is not None:
        seat = ground.tip.seat if ground and ground.tip else None
        sheet.add(figures.elevation(drawn_as, item, site.boring, window, site.zones, seat))
    sheet.extend(steps)
    if ground is None:
        return Support(row), None

    flag_stub(sheet, pile)
    base = _base_diameter(sheet, pile, ground)
    group = group_of(sheet, pile, base)
    plug = open_end(sheet, pile, ground)
    limits = [*([plug] if plug else []), *limits_from_below(sheet, pile, ground, base, group)]

    body = axial.Capacity()
    if item.body:
        sheet.heading("杭体の許容耐力")
        body = shared.body_capacity(sheet, item, item.body)

    sheet.heading("杭の許容支持力と荷重")
    if item.body is None:
        reason = "杭体の入力がなく、許容支持力は地盤だけで定めている。"
        sheet.flag(axial.AXIAL_CAPACITY, "unchecked", "杭体", reason, ground.clause)
    bearing, forces = {}, {}
    for term in TERMS:
        of_ground = limited(sheet, ground.bearing[term], [limit for limit in limits if not limit.doubt], term)
        capacity = lesser_capacity(sheet, PUSH, term, of_ground, body.compression.get(term), ground.clause)
        if force := check_push(sheet, pile, term, capacity, ground.clause):
            forces[term] = force
            row.append(force)
        bearing[term] = at_worst(sheet, capacity, limits, term)
        column = termed(ALLOWABLE, term)
        row.append(relabelled(bearing[term], column.notation, column.name))
    for limit in limits:
        check_limit(sheet, limit, forces)
    uplift = check_uplift(sheet, pile, ground, body, group, forces)
    return Support(row, bearing, uplift), _Carried(pile, ground, base, group, limits, body, forces)


def _ground_capacity(sheet: Sheet, pile: PlacedPile, method: Method | None) -> GroundCapacity | None:
    """None where the pile is out of scope."""
    item = pile.item
    if method is None:
        return capacity_by_notice(sheet, pile)
    if item.rules.pile.certified:
        return capacity_by_certificate(sheet, pile, method, item.rules.pile.certified)
    item.not_in_edition(sheet, BEARING, "許容支持力", "認定工法")
    return None


def _base_diameter(sheet: Sheet, pile: PlacedPile, ground: GroundCapacity) -> Value:
    if ground.tip and (pile.wing_diameter or pile.item.tip_area):
        return sheet.apply(pile_ground.EQUIVALENT_DIAMETER, ground.tip.area)
    return pile.diameter
