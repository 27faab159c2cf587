"""From a pile's conditions to the checks of its axial loads."""

from dataclasses import dataclass, field

from ...calc import INPUT, STATICS, Clause, Sheet, Symbol, Value, least, trimmed
from ...standards import certified, foundations, practice
from ...standards.foundations import TERMS, Term
from ..liquefaction import Site, note_unexamined_liquefaction
from ..notice import relabelled, termed
from ..pile_body import axial
from ..pile_body.model import Body
from . import figures
from .by_certificate import FROM_METHOD, capacity_by_certificate
from .by_notice import capacity_by_notice
from .certified import Method
from .directions import BEARING, PULL, PUSH, UPLIFT, Direction
from .model import AxialPile
from .placed import GroundCapacity, PlacedPile, Window
from .slices import KnownSlices

HEAD = Symbol("z_h", "杭頭の深さ", "m")
TIP = Symbol("z_p", "杭先端の深さ", "m")
COUNT = Symbol("n", "本数", digits=0)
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
        self.slices: KnownSlices = {}
        self._body: tuple[Sheet, axial.Capacity] | None = None

    def body_capacity(self, sheet: Sheet, item: AxialPile, body: Body) -> axial.Capacity:
        if self._body is None:
            steps = sheet.scratch()
            self._body = steps, axial.capacity(steps, item, body, item.diameter)
        steps, capacity = self._body
        sheet.extend(steps)
        return capacity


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
    shared = shared or SharedWork()
    pile = _conditions(sheet, item, site, method, shared.slices)
    window = _tip_window(sheet, pile, method)
    _ground_conditions(sheet, pile, window)
    if drawn_as is not None:
        sheet.add(figures.elevation(drawn_as, item, site.boring, window))
    row = [pile.diameter, pile.tip_depth]

    if method is None:
        ground = capacity_by_notice(sheet, pile)
    elif item.rules.pile.certified:
        ground = capacity_by_certificate(sheet, pile, method, item.rules.pile.certified)
    else:
        item.not_in_edition(sheet, BEARING, "許容支持力", "認定工法")
        return Support(row)
    if not ground.bearing:
        return Support(row)
    note_unexamined_liquefaction(sheet, site, item.head_depth, item.tip_depth)

    body = axial.Capacity()
    if item.body:
        sheet.heading("杭体の許容耐力")
        body = shared.body_capacity(sheet, item, item.body)

    sheet.heading("杭の許容支持力と荷重")
    if item.body is None:
        reason = "杭体の入力がなく、許容支持力は地盤だけで定めている。"
        sheet.flag(axial.AXIAL_CAPACITY, "unchecked", "杭体", reason, ground.clause)
    bearing = {}
    for term in TERMS:
        bearing[term] = _lesser(sheet, PUSH, term, ground.bearing[term], body.compression.get(term), ground.clause)
        if force := _check_push(sheet, pile, term, bearing[term], ground.clause):
            row.append(force)
        column = termed(ALLOWABLE, term)
        row.append(relabelled(bearing[term], column.notation, column.name))
    uplift = _uplift(sheet, pile, ground, body)
    sheet.note("押込み力は杭頭での値とし、杭の自重は加えていない。群杭による支持力の低減は考慮していない。")
    return Support(row, bearing, uplift)


def _conditions(
    sheet: Sheet, item: AxialPile, site: Site, method: Method | None, known_slices: KnownSlices
) -> PlacedPile:
    sheet.fact("工法", method.name if method else item.shown("method"), INPUT)
    if method:
        number = item.certificate or method.certificate
        sheet.fact("認定番号", number or "（未記入）", INPUT)
        if not number:
            sheet.warn("認定番号の入力がない。係数と適用範囲を認定書で確かめ、番号を記すこと。")
    sheet.choice(item, "support")
    sheet.choice(item, "boring")
    diameter = sheet.read(certified.D, item, "diameter")
    wing_diameter = sheet.read(certified.Dw, item, "wing_diameter") if item.wing_diameter else None
    sheet.read(HEAD, item, "head_depth")
    return PlacedPile(
        item,
        site.boring,
        site.zones,
        diameter,
        wing_diameter,
        tip_depth=sheet.read(TIP, item, "tip_depth"),
        count=sheet.read(COUNT, item, "count"),
        weight=sheet.read(foundations.wp, item, "effective_weight"),
        known_slices=known_slices,
    )


def _tip_window(sheet: Sheet, pile: PlacedPile, method: Method | None) -> Window | None:
    """State the window among the conditions. Its depths are printed later, with the mean. None if no N is averaged."""
    item = pile.item
    if item.support == "friction" or item.tip_stress:
        return None
    if method:
        multiples, origin, clause = method.tip_window, FROM_METHOD, None
    else:
        multiples, origin = item.window, item.origin("tip_window")
        clause = None if item.tip_window else practice.TIP_WINDOW
    unit = pile.tip_diameter.symbol
    text = (f"先端の上 {trimmed(multiples.above)}", unit, f"、下 {trimmed(multiples.below)}", unit)
    sheet.fact("先端N値の平均範囲", text, origin, clause)
    return pile.window(sheet.scratch(), multiples)


def _ground_conditions(sheet: Sheet, pile: PlacedPile, window: Window | None) -> None:
    item = pile.item
    sheet.fact("軟弱とみなす粘性土", f"N値 {trimmed(item.soft_clay_n)} 以下", item.origin("soft_clay_n"))
    sheet.choice(item, "friction_above_soft_clay")
    if pile.zones:
        depths = "、".join(f"{trimmed(zone.top, 2, 2)}～{trimmed(zone.bottom, 2, 2)} m" for zone in pile.zones)
        sources = "、".join(dict.fromkeys(zone.source for zone in pile.zones))
        sheet.fact("液状化のおそれのある深度", depths, sources)
    if window:
        pile.boring.reach(window.bottom.number, "先端N値を平均する範囲", "tip_depth")
    else:
        pile.boring.reach(item.tip_depth, "杭", "tip_depth")


def _lesser(
    sheet: Sheet,
    direction: Direction,
    term: Term,
    of_ground: Value,
    of_body: Value | None,
    clause: Clause,
    *,
    printed: bool = True,
) -> Value:
    """The pile's capacity. It is published whether or not it is printed."""
    steps = sheet if printed else sheet.scratch()
    capacity = of_ground
    if of_body:
        sheet.publish(f"{direction.key}_ground_{term}", of_ground)
        sheet.publish(f"{direction.key}_body_{term}", of_body)
        note = "杭体で決まる。" if of_body.number < of_ground.number else "地盤で決まる。"
        capacity = steps.derive(termed(direction.of_pile, term), least(of_ground, of_body), clause, note=note)
    sheet.publish(f"{direction.key}_{term}", capacity)
    steps.restate(capacity)
    return capacity


def _check_push(sheet: Sheet, pile: PlacedPile, term: Term, capacity: Value, clause: Clause) -> Value | None:
    """Returns the force on one pile, if a load is given."""
    load = pile.item.load(term).axial
    if load is None:
        label = termed(PUSH.load, term).name
        sheet.flag(BEARING.at(term), "unchecked", label, f"{label}の入力がない。", clause)
        return None
    return _check(sheet, pile, PUSH, term, load, capacity, clause)


def _uplift(sheet: Sheet, pile: PlacedPile, ground: GroundCapacity, body: axial.Capacity) -> dict[Term, Value]:
    """A term without a pull has its capacity published, but neither printed nor checked."""
    capacity: dict[Term, Value] = {}
    clause = ground.uplift_clause
    for term, name in TERMS.items():
        load = pile.item.load(term).uplift
        if clause is None:
            if load is not None:
                reason = "この工法や版には、引抜き方向の許容支持力の定めがない。"
                sheet.flag(UPLIFT.at(term), "out_of_scope", termed(PULL.load, term).name, reason, ground.clause)
            continue
        of_body = body.tension.get(term)
        capacity[term] = _lesser(sheet, PULL, term, ground.uplift[term], of_body, clause, printed=load is not None)
        if load is not None:
            _check(sheet, pile, PULL, term, load, capacity[term], clause)
        if load and body.compression and of_body is None:
            reason = "引張を受け持つ鋼材の入力がない。"
            sheet.flag(axial.TENSILE_CAPACITY.at(term), "unchecked", f"杭体の{name}の引張", reason, clause)
    return capacity


def _check(
    sheet: Sheet, pile: PlacedPile, direction: Direction, term: Term, load: float, capacity: Value, clause: Clause
) -> Value:
    """`load` is that on all the piles. Returns the force on one."""
    symbol = termed(direction.load, term)
    if pile.item.count > 1:
        whole = sheet.given(termed(direction.whole_load, term), load, INPUT)
        force = sheet.derive(symbol, whole / pile.count, STATICS, note="1 本あたり。")
    else:
        force = sheet.given(symbol, load, INPUT)
    sheet.check(direction.criterion.at(term), symbol.name, force <= capacity, clause)
    return force
