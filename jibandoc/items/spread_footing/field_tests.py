"""The allowable stress without the bearing formula: plate load test, SWS, and the table of 令第93条."""

from collections.abc import Iterator, Sequence

from ...calc import Clause, Ledger, Sheet, Symbol, Text, Value, refusal, total, trimmed
from ...calc.rounding import denoised_length
from ...calc.units import convert
from ...components.bearing.constants import Setting, weight_above
from ...components.bearing.pressure import ALLOWABLE_STRESS
from ...components.notice import termed
from ...ground import Sounding
from ...ground.sounding import Interval
from ...standards import building_order, footings, foundations, notice1113_2001
from ...standards.foundations import TERMS, ByTerm, Term, qa
from ...standards.notice1113_2001 import SelfSinking
from .model import SpreadFooting

Allowables = dict[Term, Value]

_THICKNESS = Symbol("h", "区間の長さ", "m")
_LOAD = footings.Wsw
_TURNS = Symbol("N_a", "半回転数", digits=0)
_PRODUCT = Symbol("N′h", "半回転数と長さの積", "m")
_SUM = Symbol("ΣN′h", "半回転数と長さの積の合計", "m")
_RANGE = Symbol("Σh", "平均をとる深さ", "m")

_FULL_LOAD = 1.0  # kN: all the weights of the apparatus, whatever a record rounds them to


def by_plate_load(sheet: Sheet, item: SpreadFooting, setting: Setting) -> Allowables:
    rules = item.rules.footing
    sheet.choice(item, "ground")
    ultimate = sheet.read(foundations.pu, item, "ultimate_pressure")
    if item.yield_pressure is None:
        sheet.fact(foundations.py.name, "降伏は認められない", "既定値")
        stress = sheet.apply(rules.plate_stress_without_yield, ultimate)
    else:
        stress = sheet.apply(rules.plate_stress, sheet.read(foundations.py, item, "yield_pressure"), ultimate)
    number, note = rules.plate_factors[str(item.ground)], f"{item.shown('ground')}の値。"
    tabulated = sheet.look_up(foundations.N_plate, number, rules.plate_stress.clause, note)
    operands = stress, sheet.overridable("plate_factor", tabulated), weight_above(sheet, setting), setting.embedment
    return {term: sheet.apply(rules.plate[term], *operands, to=termed(qa, term)) for term in TERMS}


def by_table(sheet: Sheet, ground: building_order.Ground, *, liquefiable: bool) -> Allowables:
    clause = building_order.GROUND_TABLE
    if ground == "sand" and liquefiable:
        reason = "表の砂質地盤は、地震時に液状化のおそれのないものに限る。"
        sheet.flag(ALLOWABLE_STRESS, "out_of_scope", "許容応力度", reason, clause)
        return {}
    name, stress = building_order.GROUNDS[ground]
    long = sheet.look_up(building_order.qa_long, stress, clause, f"表の{name}の値。")
    return {"long": long, "short": sheet.apply(building_order.GROUND_SHORT, long, to=termed(qa, "short"))}


def by_sws(sheet: Sheet, formulas: ByTerm, soundings: Sequence[Sounding], depth: float) -> Allowables:
    means: dict[str, Value] = {}
    for sounding in soundings:
        if len(soundings) > 1:
            sheet.heading(f"測点 {sounding.id}", 2)
        means[sounding.id] = _mean_turns(sheet, sounding, depth, formulas["long"].clause)
    weakest = min(means, key=lambda name: means[name].number)
    if len(soundings) > 1:
        sheet.heading("許容応力度", 2)
        sheet.text(f"平均値が最小の測点 {weakest} による。")
    return {term: sheet.apply(formulas[term], means[weakest], to=termed(qa, term)) for term in TERMS}


def _reaches(sounding: Sounding, depth: float) -> bool:
    return denoised_length(sounding.depth - depth) >= 0


def _mean_turns(sheet: Sheet, sounding: Sounding, depth: float, clause: Clause) -> Value:
    reach = notice1113_2001.SWS_AVERAGING_DEPTH
    if not _reaches(sounding, depth + reach):
        raise refusal(
            f"SWS試験 {sounding.id} は深さ {trimmed(sounding.depth, 2)} m までで、"
            f"基礎底面から {reach:g} m 下（{trimmed(depth + reach, 2)} m）に達していません。",
            "基礎底面の深さと試験結果を確かめてください。",
            "sounding",
        )
    rows: list[list[Text]] = []
    thicknesses, products = [], []
    for interval in sounding.between(depth, depth + reach):
        thickness = Value(_THICKNESS, interval.thickness, exact=True)
        reading = Value(foundations.Nsw_reading, interval.nsw)
        capped = sheet.compute(notice1113_2001.CAPPED_TURNS, reading)
        product = sheet.tally(_PRODUCT, capped * thickness)
        rows.append(
            [interval.range, thickness, Value(_LOAD, interval.load), _turns(interval), reading, capped, product]
        )
        thicknesses.append(thickness)
        products.append(product)
    whole, weighted = sheet.tally(_RANGE, total(thicknesses)), sheet.tally(_SUM, total(products))
    cap = sheet.constant(notice1113_2001.NSW_CAP).number
    sheet.add(
        Ledger(
            f"基礎底面から {reach:g} m の半回転数（測点 {sounding.id}）",
            ("深さ (m)", _THICKNESS, _LOAD, _TURNS, foundations.Nsw_reading, foundations.Nsw_capped, _PRODUCT),
            rows,
            footer=[("合計", whole, "", "", "", "", weighted)],
            note=f"個々の値が {cap:g} を超えるときは {cap:g} とする。",
            clause=clause,
        )
    )
    return sheet.derive(foundations.Nsw, weighted / whole, clause)


def _turns(interval: Interval) -> Text:
    if interval.sinks:
        return "自沈"
    return "—" if interval.half_turns is None else Value(_TURNS, interval.half_turns, exact=True)


def sinking_ranges(sounding: Sounding, depth: float) -> Iterator[tuple[float, SelfSinking, list[Interval]]]:
    """Each range of the proviso: its top in metres below the base, its limits, and the readings that raise it."""
    upper = 0.0
    for limit in notice1113_2001.SELF_SINKING:
        intervals = sounding.between(depth + upper, depth + limit.depth)
        yield upper, limit, [each for each in intervals if each.sinks and min(each.load, _FULL_LOAD) <= limit.load]
        upper = limit.depth


def self_sinking(sounding: Sounding, depth: float) -> list[str]:
    """Why a sounding raises the proviso. One that stops short cannot rule it out."""
    reasons = []
    for upper, limit, sinking in sinking_ranges(sounding, depth):
        if sinking:
            others = " ほか" if len(sinking) > 1 else ""
            where = f"底面下 {upper:g}～{limit.depth:g} m（深さ {sinking[0].range} m{others}）"
            reasons.append(f"測点 {sounding.id} の{where}に荷重 {limit.load:g} kN 以下の自沈層がある")
    deepest = notice1113_2001.SELF_SINKING[-1].depth
    if not _reaches(sounding, depth + deepest):
        reasons.append(f"測点 {sounding.id} は底面下 {deepest:g} m に達しておらず、自沈層の有無を確かめられない")
    return reasons


def no_self_sinking() -> str:
    """What holds where no sounding raises the proviso."""
    near, far = notice1113_2001.SELF_SINKING
    return (
        f"基礎底面から {near.depth:g} m 以内に荷重 {near.load:g} kN 以下で自沈する層はなく、{near.depth:g} m を超え "
        f"{far.depth:g} m 以内に荷重 {convert(far.load, 'kN', 'N'):g} N 以下で自沈する層もない。"
    )
