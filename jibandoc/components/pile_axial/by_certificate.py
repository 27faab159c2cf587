"""What the ground gives a pile of a certified method."""

from ...calc import GEOMETRY, Clause, Criterion, Sheet, Symbol, Value, decide
from ...standards import certified, foundations, pile_practice
from ...standards.foundations import TERMS
from ..notice import termed
from .certified import Method, TipSoil
from .directions import PULL, PUSH
from .placed import FRICTION_IN_CLAY, GroundCapacity, PlacedPile, Tip
from .seat import check_embedment, own_n
from .shaft import shaft
from .slices import Caps
from .strata import Grades
from .tip import mean_n

FRICTION_BOTTOM = Symbol("z_f", "摩擦を見込む区間の下端の深さ", "m")
FROM_METHOD = "工法の値"

METHOD_SCOPE = Criterion("method_scope", "bearing", numeric=False)


def capacity_by_certificate(sheet: Sheet, pile: PlacedPile, method: Method, clause: Clause) -> GroundCapacity | None:
    """None where the pile is outside the certificate."""
    stratum = pile.boring.stratum_at(pile.item.tip_depth)
    soil = method.tip_soil(stratum)
    faults = _scope_faults(pile, method, soil)
    if soil is None or faults:
        _out_of_scope(sheet, faults, clause)
        return None
    formulas = certified.formulas(clause)

    sheet.heading("先端の支持力")
    sheet.fact("先端の地盤", f"{stratum.name}（{'砂質地盤' if stratum.granular else '粘土質地盤'}）", "ボーリング")
    coefficients = [
        sheet.given(certified.alpha, soil.alpha, FROM_METHOD),
        sheet.given(certified.beta, method.beta, FROM_METHOD),
        sheet.given(certified.gamma, method.gamma, FROM_METHOD),
    ]
    efficiency = sheet.given(certified.eta, method.wing_efficiency, FROM_METHOD)
    mean = mean_n(sheet, pile, method.tip_window, soil.n_max, clause)
    mean = own_n(sheet, pile, mean, method.tip_window, soil.n_max).value
    sheet.publish("N_tip", mean)
    if not decide(mean >= soil.n_min):
        _out_of_scope(sheet, f"先端の平均N値 {mean.printed(2)} が下限 {soil.n_min:g} を下回る。", clause)
        return None
    area = sheet.apply(formulas.area, {certified.D: pile.diameter, certified.Dw: pile.tip_diameter}, efficiency)
    sheet.publish("Ap", area)
    tip = Tip(
        mean,
        area,
        ultimate_stress=lambda steps: steps.apply(formulas.ultimate_stress, *coefficients, mean),
        seat=check_embedment(sheet, pile, mean.number),
        vouched_n=mean.number / Grades.of(sheet).weaker_by,
    )

    sheet.heading("周面の摩擦力")
    along = _friction_operands(sheet, pile, method, clause)

    sheet.heading("地盤の許容支持力")
    bearing = {
        term: sheet.apply(formulas.bearing[term], *coefficients, mean, area, *along, to=termed(PUSH.of_ground, term))
        for term in TERMS
    }

    def friction(steps: Sheet) -> Value:
        return steps.apply(formulas.friction, *coefficients, *along)

    def in_clay(steps: Sheet) -> Value:
        no_sand = {foundations.Ls: Value(foundations.Ls, 0)}
        return steps.apply(formulas.friction, *coefficients, *along, no_sand, to=FRICTION_IN_CLAY)

    if soil.kappa is None or method.lambda_ is None or method.mu is None:
        return GroundCapacity(clause, bearing, tip, friction, in_clay)
    of_uplift = [
        sheet.given(certified.kappa, soil.kappa, FROM_METHOD),
        sheet.given(certified.lambda_, method.lambda_, FROM_METHOD),
        sheet.given(certified.mu, method.mu, FROM_METHOD),
    ]
    pulled = mean
    if method.uplift_window:
        sheet.text("引抜き方向の先端N値は、工法の定める別の範囲で平均する。", clause=clause)
        pulled = mean_n(sheet, pile, method.uplift_window, soil.n_max, clause)
    operands = (*of_uplift, pulled, area, *along, pile.weight)
    uplift = {term: sheet.apply(formulas.uplift[term], *operands, to=termed(PULL.of_ground, term)) for term in TERMS}
    return GroundCapacity(clause, bearing, tip, friction, in_clay, uplift, uplift_clause=clause)


def _scope_faults(pile: PlacedPile, method: Method, soil: TipSoil | None) -> str:
    """A sentence for each way in which the pile lies outside the certificate."""
    item = pile.item
    faults = method.size_fault(item.diameter, item.wing_diameter or item.diameter)
    if soil is None:
        faults += f"先端の{pile.boring.stratum_at(item.tip_depth).label}は、この工法の先端地盤の種類にない。"
    if method.max_depth and item.tip_depth > method.max_depth:
        faults += f"杭先端が最大施工深さ {method.max_depth:g} m より深い。"
    return faults


def _out_of_scope(sheet: Sheet, reason: str, clause: Clause) -> None:
    sheet.flag(METHOD_SCOPE, "out_of_scope", "工法の適用範囲", reason, clause)


def _friction_operands(sheet: Sheet, pile: PlacedPile, method: Method, clause: Clause) -> list[Value]:
    """The girth, and the lengths and mean strengths of sand and clay as far as the method counts them."""
    bottom = pile.tip_depth
    if method.frictionless_tip:
        sheet.note(
            f"杭先端から上へ {method.frictionless_tip:g}",
            pile.tip_diameter.symbol,
            " の区間は摩擦を見込まない。",
            clause=clause,
        )
        bottom = sheet.derive(FRICTION_BOTTOM, pile.tip_depth - method.frictionless_tip * pile.tip_diameter, GEOMETRY)
    caps = Caps(
        n=sheet.value(pile_practice.N_cap, method.sand_n.max, exact=True),
        qu=sheet.value(pile_practice.qu_cap, method.clay_qu.max, exact=True),
    )
    along = shaft(sheet, pile, bottom.number, caps, clause)

    formulas = certified.formulas(clause)
    sand_n, clay_qu = along.sand_n, along.clay_qu
    if sand_n.number and method.sand_n.min:
        sand_n = sheet.apply(formulas.sand, sand_n, sheet.given(certified.Ns_min, method.sand_n.min, FROM_METHOD))
    if clay_qu.number and method.clay_qu.min:
        clay_qu = sheet.apply(formulas.clay, clay_qu, sheet.given(certified.qu_min, method.clay_qu.min, FROM_METHOD))
    return [sand_n, along.sand_length, clay_qu, along.clay_length, pile.girth(sheet)]
