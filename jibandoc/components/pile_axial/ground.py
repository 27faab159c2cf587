"""The capacity that the ground gives a pile: by the notice's formulas, by a certified method, or by a test."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from ...calc import GEOMETRY, PI, Clause, Const, Sheet, Value, decide, least
from ...calc.units import convert
from ...ground import Boring
from ...standards import certified as c
from ...standards import foundations as f
from ..liquefaction import Zone
from ..notice import relabelled, termed
from . import resistance
from .certified import Method
from .model import METHODS, AxialPile, TipWindow


@dataclass(frozen=True)
class Capacity:
    """Empty where the pile is out of scope."""

    clause: Clause
    bearing: dict[f.Term, Value] = field(default_factory=dict)
    uplift: dict[f.Term, Value] = field(default_factory=dict)
    uplift_clause: Clause | None = None


@dataclass(frozen=True)
class Placed:
    """A pile in its boring, with the inputs that are printed already."""

    item: AxialPile
    boring: Boring
    zones: Sequence[Zone]
    diameter: Value
    weight: Value

    def window(self, multiples: TipWindow) -> tuple[float, float]:
        unit = (self.item.wing_diameter or self.item.diameter) / 1000
        return self.item.tip_depth - multiples.above * unit, self.item.tip_depth + multiples.below * unit

    def shaft(self, sheet: Sheet, bottom: float, sand_cap: float, clay_cap: float, clause: Clause) -> resistance.Shaft:
        item = self.item
        sheet.heading("周面の摩擦力")
        rules = resistance.ShaftRules(sand_cap, clay_cap, item.soft_clay_n, item.friction_above_soft_clay, clause)
        return resistance.shaft(sheet, self.boring, (item.head_depth, max(bottom, item.head_depth)), rules, self.zones)


def by_notice(sheet: Sheet, pile: Placed) -> Capacity:
    item, rules = pile.item, pile.item.rules.pile
    method = next(key for key in METHODS if key == item.method)
    formulas = rules.bearing if item.support == "bearing" else rules.friction_only
    clause = formulas["long"].clause
    tip: dict[f.Term, list[Value]] = {term: [] for term in f.TERMS}
    if item.support == "bearing":
        sheet.heading("先端の支持力")
        if item.tip_stress and rules.by_footing_stress:
            formulas = rules.by_footing_stress
            tip = {term: [sheet.read(termed(f.qa, term), item.tip_stress, term)] for term in f.TERMS}
        else:
            cap = sheet.constant(rules.tip_cap).number
            mean = resistance.tip_n(sheet, pile.boring, pile.window(item.window), cap, pile.zones, clause)
            stress = sheet.apply(rules.tip_stress[method], mean)
            sheet.publish("N_tip", mean)
            sheet.publish("qp", stress)
            tip = {term: [stress] for term in f.TERMS}
        if item.tip_area is None:
            area = sheet.derive(f.Ap, PI * pile.diameter**2 / 4, GEOMETRY)
        else:
            area = sheet.read(f.Ap, item, "tip_area")
        sheet.publish("Ap", area)
        tip = {term: [*operands, area] for term, operands in tip.items()}

    sand_cap, clay_cap = sheet.constant(rules.sand_cap[method]), sheet.constant(rules.clay_cap[method])
    caps = sand_cap.number, convert(clay_cap.number, clay_cap.unit, "kN/m2")
    shaft = pile.shaft(sheet, item.tip_depth, *caps, rules.friction.clause)
    friction = sheet.apply(rules.friction, *shaft.operands, sheet.derive(f.psi, PI * pile.diameter, GEOMETRY))
    sheet.publish("RF", friction)

    sheet.heading("地盤の許容支持力")
    bearing = {term: sheet.apply(formulas[term], *tip[term], friction, to=termed(f.Ra, term)) for term in f.TERMS}
    pulls = rules.uplift or {}
    uplift = {term: sheet.apply(pull, friction, pile.weight, to=termed(f.tRa, term)) for term, pull in pulls.items()}
    return _with_tests(sheet, pile, Capacity(clause, bearing, uplift, pulls["long"].clause if pulls else None), shaft)


def _with_tests(sheet: Sheet, pile: Placed, calculated: Capacity, shaft: resistance.Shaft) -> Capacity:
    """A test replaces the formula, unless soft or liquefiable soil helped it: then the lesser holds."""
    item, rules = pile.item, pile.item.rules.pile
    bearing, uplift = calculated.bearing, calculated.uplift

    def tested(
        formulas: f.ByTerm, operands: list[Value], by_formula: dict[f.Term, Value], lesser: bool
    ) -> dict[f.Term, Value]:
        symbol, results = formulas["long"].symbol, {}
        for term, formula in formulas.items():
            own = termed(symbol.variant(symbol.notation.replace("_a", "_t"), f"試験による{symbol.name}"), term)
            results[term] = sheet.apply(formula, *operands, to=own if lesser else termed(symbol, term))
            if lesser:
                other = relabelled(
                    by_formula[term], own.notation.replace("_t", "_c"), f"式による{by_formula[term].symbol.name}"
                )
                results[term] = sheet.derive(termed(symbol, term), least(results[term], other), formula.clause)
        return results

    if item.load_test or item.pull_test or item.driving:
        sheet.heading("試験による許容支持力")
        sheet.text(
            "杭の周囲に軟弱な粘性土または液状化のおそれのある層があるため、試験による値と式による値の小さい方を採る。"
            if shaft.unreliable
            else "杭の周囲に軟弱な粘性土も液状化のおそれのある層もないため、試験による値を採用できる。",
            clause=calculated.clause,
        )
    if item.load_test:
        formulas = rules.by_test if item.support == "bearing" else rules.friction_by_test
        bearing = tested(formulas, [sheet.read(f.Ru, item, "load_test")], bearing, shaft.unreliable)
    if item.driving and rules.driving:
        record = [sheet.read(f.hammer, item.driving, "energy"), sheet.read(f.final_set, item.driving, "final_set")]
        bearing = tested(rules.driving, record, bearing, shaft.unreliable)
    if item.pull_test and rules.uplift_by_test:
        operands = [sheet.read(f.tRu, item, "pull_test"), pile.weight]
        uplift = tested(rules.uplift_by_test, operands, uplift, shaft.unreliable or rules.uplift_is_lesser)
    return Capacity(calculated.clause, bearing, uplift, calculated.uplift_clause)


def by_certificate(sheet: Sheet, pile: Placed, method: Method, clause: Clause) -> Capacity:
    item, boring = pile.item, pile.boring
    stratum = boring.stratum_at(item.tip_depth)
    soil = method.sand if stratum.granular else method.clay if stratum.soil == "clay" else None
    wing_mm = item.wing_diameter or item.diameter
    faults = [method.size_fault(item.diameter, wing_mm)]
    if soil is None:
        faults.append(f"先端の{stratum.label}は、この工法の先端地盤の種類にない。")
    if method.max_depth and item.tip_depth > method.max_depth:
        faults.append(f"杭先端が最大施工深さ {method.max_depth:g} m より深い。")
    if soil is None or any(faults):
        sheet.flag("out_of_scope", "工法の適用範囲", "".join(faults), clause)
        return Capacity(clause)

    sheet.heading("先端の支持力")
    sheet.fact("先端の地盤", f"{stratum.name}（{'砂質地盤' if stratum.granular else '粘土質地盤'}）", "ボーリング")
    given = ((c.alpha, soil.alpha), (c.beta, method.beta), (c.gamma, method.gamma), (c.eta, method.wing_efficiency))
    *coefficients, efficiency = (sheet.given(symbol, number, "工法の値") for symbol, number in given)
    mean = resistance.tip_n(sheet, boring, pile.window(method.tip_window), soil.n_max, pile.zones, clause)
    sheet.publish("N_tip", mean)
    if not decide(mean >= soil.n_min):
        sheet.flag(
            "out_of_scope",
            "工法の適用範囲",
            f"先端の平均N値 {mean.printed(2)} が下限 {soil.n_min:g} を下回る。",
            clause,
        )
        return Capacity(clause)
    area = sheet.apply(c.area(clause), {c.D: pile.diameter}, Value(c.Dw, wing_mm / 1000, True), efficiency)
    sheet.publish("Ap", area)

    bottom = item.tip_depth - method.frictionless_tip * wing_mm / 1000
    shaft = pile.shaft(sheet, bottom, method.sand_n.max, method.clay_qu.max, clause)
    if method.frictionless_tip:
        sheet.note(f"杭先端から上へ {method.frictionless_tip:g}", c.Dw, " の区間は摩擦を見込まない。", clause=clause)
    along = [shaft.sand_length, shaft.clay_length, sheet.derive(f.psi, PI * pile.diameter, GEOMETRY)]
    for value, bound in ((shaft.sand_n, method.sand_n.min), (shaft.clay_qu, method.clay_qu.min)):
        enough = decide(value >= Const(bound, value.symbol.unit))
        keep = enough or not value.number
        along.append(
            value if keep else sheet.look_up(value.symbol, 0, clause, "下限に満たず、摩擦を見込まない。", enough)
        )

    sheet.heading("地盤の許容支持力")
    formulas = c.bearing(clause)
    bearing = {t: sheet.apply(formulas[t], *coefficients, mean, area, *along, to=termed(f.Ra, t)) for t in f.TERMS}
    if soil.kappa is None or method.lambda_ is None or method.mu is None:
        return Capacity(clause, bearing)
    pulls = ((c.kappa, soil.kappa), (c.lambda_, method.lambda_), (c.mu, method.mu))
    coefficients = [sheet.given(symbol, number, "工法の値") for symbol, number in pulls]
    if method.uplift_window:
        sheet.text("引抜き方向の先端N値は、工法の定める別の範囲で平均する。", clause=clause)
        mean = resistance.tip_n(sheet, boring, pile.window(method.uplift_window), soil.n_max, pile.zones, clause)
    formulas, operands = c.uplift(clause), (*coefficients, mean, area, *along, pile.weight)
    return Capacity(
        clause, bearing, {t: sheet.apply(formulas[t], *operands, to=termed(f.tRa, t)) for t in f.TERMS}, clause
    )
