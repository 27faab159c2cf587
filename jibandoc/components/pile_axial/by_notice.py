"""What the ground gives a pile of a method that the notice names: by its formulas, or by a test."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from ...calc import GEOMETRY, PI, Sheet, Value, least
from ...calc.units import convert
from ...standards import foundations, pile_ground, pile_practice
from ...standards.foundations import TERMS, ByTerm, PileMethod, Term
from ..notice import relabelled, termed
from .directions import PULL, PUSH, Direction
from .placed import FRICTION_IN_CLAY, GroundCapacity, PlacedPile, TestResult, Tip
from .seat import check_embedment, flag_weak_tip, own_n, resisting_n
from .shaft import shaft
from .slices import Caps
from .strata import Grades
from .tip import mean_n


def capacity_by_notice(sheet: Sheet, pile: PlacedPile) -> GroundCapacity:
    item, rules = pile.item, pile.item.rules.pile
    method = item.notice_method
    formulas = rules.bearing if item.support == "bearing" else rules.friction_only
    clause = formulas["long"].clause

    at_tip: dict[Term, list[Value]] = {term: [] for term in TERMS}
    tip, lent = None, False
    tests: list[TestResult] = []
    if item.support == "bearing":
        sheet.heading("先端の支持力")
        if item.tip_stress and rules.by_footing_stress:
            formulas = rules.by_footing_stress
            stress = {term: sheet.read(termed(foundations.qa, term), item.tip_stress, term) for term in TERMS}
            n = _n_at_tip(sheet, pile)
            if n.number:
                by_formula = sheet.compute(rules.tip_stress[method], n)
                tests.append(TestResult("tip_stress", "先端の地盤の許容応力度", stress["long"], by_formula))
        else:
            cap = sheet.constant(rules.tip_cap).number
            own = own_n(sheet, pile, mean_n(sheet, pile, item.window, cap, clause), item.window, cap)
            n, lent = own.value, own.lent
            stress = dict.fromkeys(TERMS, sheet.apply(rules.tip_stress[method], n))
            sheet.publish("N_tip", n)
            sheet.publish("qp", stress["long"])
        area = _tip_area(sheet, pile)
        measured = item.load_test or item.driving or item.tip_stress
        tip = Tip(
            n,
            area,
            ultimate_stress=lambda steps: steps.apply(pile_ground.ULTIMATE_STRESS, {foundations.qp: stress["long"]}),
            seat=check_embedment(sheet, pile, n.number),
            vouched_n=n.number / Grades.of(sheet).weaker_by if measured else math.inf,
        )
        flag_weak_tip(sheet, pile)
        at_tip = {term: [stress[term], area] for term in TERMS}

    sheet.heading("周面の摩擦力")
    along = shaft(sheet, pile, item.tip_depth, _caps(sheet, rules, method), rules.friction.clause)
    operands = (along.sand_n, along.clay_qu, along.clay_length, pile.girth(sheet))
    friction = sheet.apply(rules.friction, along.sand_length, *operands)
    sheet.publish("RF", friction)

    def in_clay(steps: Sheet) -> Value:
        return steps.apply(rules.friction, Value(foundations.Ls, 0), *operands, to=FRICTION_IN_CLAY)

    sheet.heading("地盤の許容支持力")
    bearing = {
        term: sheet.apply(formulas[term], *at_tip[term], friction, to=termed(PUSH.of_ground, term)) for term in TERMS
    }
    capacity = GroundCapacity(clause, bearing, tip, lambda _: friction, in_clay, tests=tests)
    if rules.uplift:
        uplift = {
            term: sheet.apply(rules.uplift[term], friction, pile.weight, to=termed(PULL.of_ground, term))
            for term in TERMS
        }
        capacity = replace(capacity, uplift=uplift, uplift_clause=rules.uplift["long"].clause)
    if item.load_test or item.pull_test or item.driving:
        return _with_tests(sheet, pile, capacity, unreliable=along.unreliable, weak_tip=lent)
    return capacity


def _n_at_tip(sheet: Sheet, pile: PlacedPile) -> Value:
    """Where the designer gives the stress, N only tells the bearing layer from weaker soil."""
    sheet.fact("杭先端の層", pile.under_tip.stratum.label, "ボーリング")
    n, cap = resisting_n(pile, pile.under_tip), sheet.constant(pile.item.rules.pile.tip_cap)
    if n is None:
        return Value(foundations.N_tip, 0)
    return sheet.given(foundations.N_tip, min(n, cap.number), "先端の直下の値", exact=False)


def _tip_area(sheet: Sheet, pile: PlacedPile) -> Value:
    if pile.item.tip_area is None:
        area = sheet.derive(foundations.Ap, PI * pile.diameter**2 / 4, GEOMETRY)
    else:
        area = sheet.read(foundations.Ap, pile.item, "tip_area")
    sheet.publish("Ap", area)
    return area


def _caps(sheet: Sheet, rules: foundations.PileRules, method: PileMethod) -> Caps:
    """The edition's, or the designer's in their place."""
    n, qu = sheet.constant(rules.sand_cap[method]), sheet.constant(rules.clay_cap[method])
    qu_cap = sheet.shown(pile_practice.qu_cap)
    return Caps(
        n=Value(pile_practice.N_cap, n.number, exact=True),
        qu=Value(qu_cap, convert(qu.number, qu.unit, qu_cap.unit), exact=True),
    )


def _with_tests(
    sheet: Sheet, pile: PlacedPile, calculated: GroundCapacity, *, unreliable: bool, weak_tip: bool
) -> GroundCapacity:
    """A test replaces the formula, unless soft or liquefiable soil helped it: then the lesser holds."""
    item, rules = pile.item, pile.item.rules.pile
    sheet.heading("試験による許容支持力")
    if unreliable:
        text = (
            "杭の周囲に軟弱な粘性土または液状化のおそれのある層があるため、試験による値と式による値の小さい方を採る。"
        )
    elif weak_tip:
        text = "先端の地盤がその周りより弱いため、押込みは、試験による値と式による値の小さい方を採る。"
    else:
        text = "杭の周囲に軟弱な粘性土も液状化のおそれのある層もないため、試験による値を採用できる。"
    sheet.text(text, clause=calculated.clause)

    bearing, uplift = calculated.bearing, calculated.uplift
    if item.load_test:
        formulas = rules.by_test if item.support == "bearing" else rules.friction_by_test
        record = [sheet.read(foundations.Ru, item, "load_test")]
        bearing = _tested(sheet, PUSH, formulas, record, at_most=bearing if unreliable or weak_tip else None)
    if item.driving and rules.driving:
        record = [
            sheet.read(foundations.hammer, item.driving, "energy"),
            sheet.read(foundations.final_set, item.driving, "final_set"),
        ]
        bearing = _tested(sheet, PUSH, rules.driving, record, at_most=bearing if unreliable or weak_tip else None)
    if item.pull_test and rules.uplift_by_test:
        record = [sheet.read(foundations.tRu, item, "pull_test"), pile.weight]
        limited = unreliable or rules.uplift_is_lesser
        uplift = _tested(sheet, PULL, rules.uplift_by_test, record, at_most=uplift if limited else None)
    tests = list(calculated.tests)
    if item.load_test or item.driving:
        tests.append(TestResult("push", "押込みの試験", bearing["long"], calculated.bearing["long"]))
    if item.pull_test and uplift:
        tests.append(TestResult("pull", "引抜き試験", uplift["long"], calculated.uplift["long"]))
    return replace(calculated, bearing=bearing, uplift=uplift, tests=tests)


def _tested(
    sheet: Sheet,
    direction: Direction,
    formulas: ByTerm,
    record: Sequence[Value],
    *,
    at_most: Mapping[Term, Value] | None,
) -> dict[Term, Value]:
    """The capacity by a test. `at_most` is that by the formula, where the test may not exceed it."""
    capacity = {}
    for term, formula in formulas.items():
        result = termed(direction.of_ground, term)
        if at_most is None:
            capacity[term] = sheet.apply(formula, *record, to=result)
            continue
        by_test = sheet.apply(formula, *record, to=termed(direction.by_test, term))
        label = termed(direction.by_formula, term)
        by_formula = relabelled(at_most[term], label.notation, label.name)
        capacity[term] = sheet.derive(result, least(by_test, by_formula), formula.clause)
    return capacity
