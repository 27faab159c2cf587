"""The chapter of a pile."""

from ...calc import GEOMETRY, PI, STATICS, Clause, Sheet, Symbol, Value, trimmed
from ...calc.units import convert
from ...ground import Outline
from ...standards import foundations as f
from ...standards import practice
from .. import soil
from ..context import Context
from ..item import Outcome
from ..notice import termed
from . import figures, resistance
from .model import Pile

DIAMETER = Symbol("D", "杭径", "m", 3)
HEAD = Symbol("z_h", "杭頭の深さ", "m")
TIP = Symbol("z_p", "杭先端の深さ", "m")
COUNT = Symbol("n", "本数", digits=0)
AXIAL = Symbol("P", "押込み力", "kN", 1)
UPLIFT = Symbol("T", "引抜き力", "kN", 1)


def calculate(item: Pile, context: Context) -> Outcome:
    boring, rules = context.boring(item.boring), item.rules.pile
    zones = context.liquefiable(boring)

    sheet = item.open_sheet()
    for name in ("method", "support", "boring"):
        sheet.choice(item, name)
    diameter = sheet.read(DIAMETER, item, "diameter")
    sheet.read(HEAD, item, "head_depth")
    tip = sheet.read(TIP, item, "tip_depth")
    count = sheet.read(COUNT, item, "count")
    weight = sheet.read(f.wp, item, "effective_weight")
    window = _window(sheet, item, diameter.number) if item.support == "bearing" else None
    sheet.fact("軟弱とみなす粘性土", f"N値 {trimmed(item.soft_clay_n)} 以下", item.origin("soft_clay_n"))
    sheet.choice(item, "friction_above_soft_clay")
    boring.reach(window[1] if window else item.tip_depth, "先端N値を平均する範囲" if window else "杭", "tip_depth")
    sheet.add(figures.elevation(item.id, boring, item.diameter, item.head_depth, item.tip_depth, window))

    formulas = rules.bearing if window else rules.friction_only
    clause = formulas["long"].clause
    operands = []
    if window:
        sheet.heading("先端の支持力")
        mean = resistance.tip_n(sheet, boring, window, sheet.constant(rules.tip_cap).number, zones, clause)
        operands.append(sheet.apply(rules.tip_stress[item.method], mean))
        if item.tip_area is None:
            operands.append(sheet.derive(f.Ap, PI * diameter**2 / 4, GEOMETRY))
        else:
            operands.append(sheet.read(f.Ap, item, "tip_area"))
        for key, value in zip(("N_tip", "qp", "Ap"), (mean, *operands), strict=True):
            sheet.publish(key, value)

    sheet.heading("周面の摩擦力")
    clay_cap = sheet.constant(rules.clay_cap[item.method])
    shaft_rules = resistance.ShaftRules(
        sheet.constant(rules.sand_cap[item.method]).number,
        convert(clay_cap.number, clay_cap.unit, "kN/m2"),
        item.soft_clay_n,
        item.friction_above_soft_clay,
        rules.friction.clause,
    )
    shaft = resistance.shaft(sheet, boring, (item.head_depth, item.tip_depth), shaft_rules, zones)
    friction = sheet.apply(rules.friction, *shaft, sheet.derive(f.psi, PI * diameter, GEOMETRY))
    sheet.publish("RF", friction)
    soil.note_unexamined_liquefaction(sheet, context, boring, item.head_depth, item.tip_depth)

    sheet.heading("許容支持力")
    capacity = {t: sheet.apply(formulas[t], *operands, friction, to=termed(f.Ra, t)) for t in f.TERMS}
    pull = {
        t: sheet.apply(formula, friction, weight, to=termed(f.tRa, t)) for t, formula in (rules.uplift or {}).items()
    }

    sheet.heading("荷重に対する検討")
    row = [diameter, tip]
    for term in f.TERMS:
        sheet.publish(f"Ra_{term}", capacity[term])
        row += _check(sheet, term, AXIAL, item.load(term).axial, count, capacity[term], clause)
    for term, formula in (rules.uplift or {}).items():
        sheet.publish(f"tRa_{term}", pull[term])
        if item.load(term).uplift is not None:
            _check(sheet, term, UPLIFT, item.load(term).uplift, count, pull[term], formula.clause)
    sheet.note("押込み力は杭頭での値とし、杭の自重は加えていない。群杭による低減は考慮していない。")
    return Outcome(sheet, {boring: Outline(item.id, item.tip_depth, item.head_depth)}, row)


def _window(sheet: Sheet, item: Pile, diameter: float) -> tuple[float, float]:
    own = item.tip_window
    above, below = (own.above, own.below) if own else practice.TIP_WINDOWS[item.method]
    text = (f"先端の上 {trimmed(above)}", DIAMETER, f"、下 {trimmed(below)}", DIAMETER)
    sheet.fact("先端N値の平均範囲", text, "入力値" if own else "既定値", None if own else practice.TIP_WINDOW)
    return item.tip_depth - above * diameter, item.tip_depth + below * diameter


def _check(
    sheet: Sheet, term: f.Term, symbol: Symbol, load: float | None, count: Value, capacity: Value, clause: Clause
) -> list[Value]:
    symbol = termed(symbol, term)
    if load is None:
        sheet.flag("unchecked", symbol.name, f"{symbol.name}の入力がない。", clause)
        return [capacity]
    if count.number > 1:
        whole = sheet.given(symbol.variant(f"{symbol.notation}_0", f"{symbol.name}の合計"), load, "入力値")
        force = sheet.derive(symbol, whole / count, STATICS, note="1 本あたり。")
    else:
        force = sheet.given(symbol, load, "入力値")
    sheet.check(symbol.name, force <= capacity, clause)
    return [force, capacity]
