"""Negative friction: settling ground hangs on a pile down to its neutral point."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...calc import STATICS, Const, Criterion, Ledger, Sheet, Symbol, Text, Value, least, total
from ...ground import Slice
from ...standards import pile_ground, practice
from ...standards.pile_ground import NEGATIVE_FRICTION
from .. import soil
from .limits import Limit, Mode, check_at_worst
from .placed import GroundCapacity, PlacedPile
from .strata import buoyant_weight, n_of
from .subsidence import LABEL, find_subsidence

ON_GROUND = Criterion("negative_friction", "negative_friction")
ON_BODY = Criterion("negative_friction", "negative_friction").at("body")
AT_WORST = Criterion("negative_friction_at_worst", "negative_friction")

WEIGHT = practice.gamma_t.variant("γ′", "有効単位体積重量")
PRODUCT = Symbol("τh", "摩擦力度と厚さの積", "kN/m", 1)
AXIAL = Symbol("P_n", "中立点の軸力", "kN", 1)
_SUMS = {
    "above": pile_ground.tau_sum.variant("Στh_1", "中立点より上の摩擦力度と厚さの積の合計"),
    "below": pile_ground.tau_sum.variant("Στh_2", "中立点より下の摩擦力度と厚さの積の合計"),
}

_GROUND = Mode(ON_GROUND, "負の摩擦力（地盤）", pile_ground.R_drag, NEGATIVE_FRICTION)
_BODY = replace(_GROUND, criterion=ON_BODY, label="負の摩擦力（杭体）")
_WORST = replace(_GROUND, criterion=AT_WORST, label="負の摩擦力（沈下の状況が不明な場合）")
_WHETHER = "地盤沈下の有無と、沈下する層の確認を要する。"


@dataclass(frozen=True)
class _Row:
    """`product` is None above the head."""

    piece: Slice
    cells: list[Text]
    product: Value | None


def check_negative_friction(
    sheet: Sheet,
    pile: PlacedPile,
    ground: GroundCapacity,
    limits: Sequence[Limit],
    *,
    force: Value | None,
    body: Value | None,
) -> None:
    """`force` is the long-term load on one pile, and `body` the short-term capacity of its body."""
    found = find_subsidence(sheet, pile, ground.tip.seat.top if ground.tip else pile.item.tip_depth)
    if found is None:
        return
    sheet.heading("負の摩擦力", 2)
    if force is None:
        sheet.flag(ON_GROUND, "unchecked", LABEL, f"{found.cause}長期押込み力の入力がない。", NEGATIVE_FRICTION)
        return
    sheet.text(found.cause, "長期の荷重に負の摩擦力を加えて確かめる。", clause=NEGATIVE_FRICTION)
    bottom = sheet.given(pile_ground.La, found.bottom, "ボーリング", exact=False)
    neutral = sheet.apply(pile_ground.NEUTRAL[_neutral_share(pile, ground)], bottom)
    rows = _rows(sheet, pile, cuts=[neutral.number, bottom.number])
    above, below = _sums(sheet, rows, neutral.number)
    sheet.add(_ledger(sheet, rows, above, below))

    girth, at_tip = pile.girth(sheet.scratch()), _ultimate_tip(sheet, ground, limits)
    drag = sheet.apply(pile_ground.DRAG, girth, above)
    sheet.publish("negative_friction", drag)
    axial = sheet.derive(AXIAL, force + drag, STATICS)
    capacity = sheet.apply(pile_ground.AGAINST_DRAG, at_tip, girth, below)
    # A friction pile may settle with the ground instead, so only the designer's word can condemn it.
    certain = pile.item.subsidence or (found.shown and ground.tip is not None)
    doubt = "" if certain else _WHETHER
    holds = check_at_worst(sheet, _GROUND, axial, capacity, doubt)
    if body:
        holds &= check_at_worst(sheet, _BODY, axial, body, doubt)
    else:
        sheet.flag(ON_BODY, "unchecked", _BODY.label, "杭体の許容耐力が分からない。", NEGATIVE_FRICTION)
    if not holds or pile.item.subsidence:
        return

    text = "地盤沈下の状況は柱状図から分からないため、中立点を沈下する地盤の下端とし、安全率を大きくしても確かめる。"
    sheet.text(text, clause=NEGATIVE_FRICTION)
    above, below = _sums(sheet, rows, bottom.number, printed=True)
    axial = sheet.derive(AXIAL, force + sheet.apply(pile_ground.DRAG, girth, above), STATICS)
    capacity = sheet.apply(pile_ground.AGAINST_DRAG_AT_WORST, at_tip, girth, below)
    check_at_worst(sheet, _WORST, axial, body if body and body.number < capacity.number else capacity, _WHETHER)


def _neutral_share(pile: PlacedPile, ground: GroundCapacity) -> Const:
    """The firmer the tip, the less the pile yields, and the deeper the ground hangs on it."""
    if ground.tip is None or not ground.tip.seat.firm:
        return pile_ground.NEUTRAL_WEAK
    return pile_ground.NEUTRAL_SAND if pile.under_tip.stratum.granular else pile_ground.NEUTRAL_ROCK


def _ultimate_tip(sheet: Sheet, ground: GroundCapacity, limits: Sequence[Limit]) -> Value:
    if ground.tip is None:
        return sheet.given(pile_ground.Rp, 0, "摩擦杭")
    by_formula = ground.tip.ultimate_stress(sheet) * ground.tip.area
    lower = [limit.at_tip for limit in limits if not limit.supposed]
    if not lower:
        return sheet.derive(pile_ground.Rp, by_formula, NEGATIVE_FRICTION)
    lowest = min(lower, key=lambda value: value.number)
    return sheet.derive(pile_ground.Rp.variant("R_pn"), least(by_formula, lowest), NEGATIVE_FRICTION)


def _rows(sheet: Sheet, pile: PlacedPile, cuts: Sequence[float]) -> list[_Row]:
    """From the ground down. Only sand is cut at each test, since the friction of clay follows its overburden."""
    item, boring = pile.item, pile.boring
    water = boring.water_depth
    cuts = [*cuts, item.head_depth, water or 0]
    cuts += [piece.top for piece in boring.slices(item.head_depth, item.tip_depth, "n") if piece.stratum.granular]
    rows = []
    at_top = sheet.value(pile_ground.sigma_bottom, 0)
    for piece in boring.slices(0, item.tip_depth, "unit_weight", cuts=cuts):
        thickness = Value(soil.THICKNESS, piece.thickness, exact=True)
        weight = sheet.tally(WEIGHT, buoyant_weight(piece, water))
        at_bottom = sheet.tally(pile_ground.sigma_bottom, at_top + weight * thickness)
        cells: list[Text] = [piece.range, piece.stratum.name, thickness, weight, at_bottom]
        if piece.middle < item.head_depth:
            rows.append(_Row(piece, [*cells, "", "", ""], None))
        else:
            n = _sand_n(pile, piece)
            if n:
                shear = sheet.compute(pile_ground.SAND_SHEAR, n)
            else:
                stresses = {pile_ground.sigma_top: at_top, pile_ground.sigma_bottom: at_bottom}
                shear = sheet.compute(pile_ground.CLAY_SHEAR, stresses)
            product = sheet.tally(PRODUCT, shear * thickness)
            rows.append(_Row(piece, [*cells, n or "", shear, product], product))
        at_top = at_bottom
    return rows


def _sand_n(pile: PlacedPile, piece: Slice) -> Value | None:
    if not piece.stratum.granular:
        return None
    n = n_of(pile.boring, pile.boring.slices(piece.top, piece.bottom, "n")[0])
    return None if n is None else Value(practice.N, min(n, practice.N_CAP))


def _sums(sheet: Sheet, rows: Sequence[_Row], neutral: float, *, printed: bool = False) -> tuple[Value, Value]:
    """Above the neutral point and below it."""

    def summed(symbol: Symbol, products: list[Value]) -> Value:
        if not products:
            return sheet.value(symbol, 0)
        return sheet.derive(symbol, total(products), STATICS) if printed else sheet.tally(symbol, total(products))

    above = [row.product for row in rows if row.product and row.piece.middle < neutral]
    below = [row.product for row in rows if row.product and row.piece.middle >= neutral]
    return summed(_SUMS["above"], above), summed(_SUMS["below"], below)


def _ledger(sheet: Sheet, rows: Sequence[_Row], above: Value, below: Value) -> Ledger:
    symbols = (soil.THICKNESS, WEIGHT, pile_ground.sigma_bottom, practice.N, pile_ground.tau, PRODUCT)
    shear = (pile_ground.tau, " = ")
    note = (
        ("砂質土は ", shear, pile_ground.SAND_SHEAR.expr, f"（N値の上限 {practice.N_CAP:g}）、"),
        ("そのほかは ", shear, pile_ground.CLAY_SHEAR.expr, "。", pile_ground.sigma_top, " は上の行の "),
        (pile_ground.sigma_bottom, "。地下水位以下は水中単位体積重量とし、水位の記録がなければ浮力を見込まない。"),
    )
    return Ledger(
        "負の摩擦力の計算に用いる周面の摩擦力度",
        ("深度 (m)", "土質名", *map(sheet.shown, symbols)),
        [row.cells for row in rows],
        footer=[
            ("合計", name, "", "", "", "", "", value)
            for name, value in (("中立点より上", above), ("中立点より下", below))
        ],
        note=note,
        clause=NEGATIVE_FRICTION,
    )
