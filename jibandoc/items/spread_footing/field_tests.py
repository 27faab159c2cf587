"""The allowable stress without the bearing formula: plate load test, SWS, and the table of 令第93条."""

from collections.abc import Sequence

from ...calc import Formula, Sheet, Symbol, Table, Text, Value, refusal, trimmed
from ...components.bearing.allowable import Setting, weight_above
from ...components.notice import termed
from ...ground import Sounding
from ...standards import building_order, notice1113_2001
from ...standards import foundations as f
from .model import SpreadFooting

Allowables = dict[f.Term, Value]

_THICKNESS = Symbol("h", "区間の長さ", "m")
_LOAD = Symbol("W_sw", "荷重", "kN")
_TURNS = Symbol("N_a", "半回転数", digits=0)
_READING = Symbol("N_sw", "1 m あたりの半回転数", digits=1)
_CAPPED = Symbol("N′", "上限を適用した半回転数", digits=1)
_PRODUCT = Symbol("N′h", "半回転数と長さの積")
_SUM = Symbol("ΣN′h", "半回転数と長さの積の合計", "m")
_RANGE = Symbol("Σh", "平均をとる深さ", "m")


def by_plate_load(sheet: Sheet, item: SpreadFooting, setting: Setting) -> Allowables:
    rules = item.rules.footing
    clause = rules.plate_stress.clause
    sheet.choice(item, "ground")
    ultimate = sheet.read(f.pu, item, "ultimate_pressure")
    if item.yield_pressure is None:
        sheet.fact(f.py.name, "降伏は認められない", "既定値")
        stress = sheet.derive(f.qt, ultimate / 3, clause)
    else:
        stress = sheet.apply(rules.plate_stress, sheet.read(f.py, item, "yield_pressure"), ultimate)
    factor = sheet.look_up(f.N_plate, rules.plate_factors[str(item.ground)], clause, f"{item.shown('ground')}の値。")
    operands = stress, sheet.overridable("plate_factor", factor), weight_above(sheet, setting), setting.embedment
    return {term: sheet.apply(rules.plate[term], *operands, to=termed(f.qa, term)) for term in f.TERMS}


def by_table(sheet: Sheet, item: SpreadFooting, liquefiable: bool) -> Allowables:
    clause = building_order.GROUND_TABLE
    assert item.ground is not None
    sheet.choice(item, "ground")
    if item.ground == "sand" and liquefiable:
        sheet.flag("out_of_scope", "許容応力度", "表の砂質地盤は、地震時に液状化のおそれのないものに限る。", clause)
        return {}
    name, stress = building_order.GROUNDS[item.ground]
    long = sheet.look_up(building_order.qa_long, stress, clause, f"表の{name}の値。")
    return {"long": long, "short": sheet.apply(building_order.GROUND_SHORT, long, to=termed(f.qa, "short"))}


def by_sws(sheet: Sheet, formulas: f.ByTerm, soundings: Sequence[Sounding], depth: float) -> Allowables:
    means = []
    for sounding in soundings:
        if len(soundings) > 1:
            sheet.heading(f"測点 {sounding.id}", 2)
        means.append(_mean_turns(sheet, formulas["long"], sounding, depth))
    index = min(range(len(means)), key=lambda i: means[i].number)
    if len(soundings) > 1:
        sheet.heading("許容応力度", 2)
        sheet.text(f"平均値が最小の測点 {soundings[index].id} による。")
    return {term: sheet.apply(formulas[term], means[index], to=termed(f.qa, term)) for term in f.TERMS}


def _mean_turns(sheet: Sheet, formula: Formula, sounding: Sounding, depth: float) -> Value:
    reach = notice1113_2001.SWS_AVERAGING_DEPTH
    if sounding.depth < depth + reach - 1e-9:
        raise refusal(
            f"SWS試験 {sounding.id} は深さ {trimmed(sounding.depth, 2)} m までで、"
            f"基礎底面から {reach:g} m 下（{trimmed(depth + reach, 2)} m）に達していません。",
            "基礎底面の深さと試験結果を確かめてください。",
            "sounding",
        )
    cap = sheet.constant(notice1113_2001.NSW_CAP).number
    rows: list[list[Text]] = []
    products = 0.0
    for interval in sounding.between(depth, depth + reach):
        capped = min(interval.nsw, cap)
        products += capped * interval.thickness
        turns = "—" if interval.half_turns is None else Value(_TURNS, interval.half_turns, True)
        rows.append(
            [
                *(interval.range, Value(_THICKNESS, interval.thickness, True), Value(_LOAD, interval.load)),
                *("自沈" if interval.sinks else turns, Value(_READING, interval.nsw), Value(_CAPPED, capped)),
                Value(_PRODUCT, capped * interval.thickness),
            ]
        )
    whole, weighted = Value(_RANGE, reach), Value(_SUM, products)
    sheet.add(
        Table(
            f"基礎底面から {reach:g} m の半回転数（測点 {sounding.id}）",
            ("深さ (m)", _THICKNESS, _LOAD, _TURNS, _READING, _CAPPED, _PRODUCT),
            rows,
            [("合計", whole, "", "", "", "", weighted)],
            f"個々の値が {cap:g} を超えるときは {cap:g} とする。",
            formula.clause,
        )
    )
    return sheet.derive(f.Nsw, weighted / whole, formula.clause)


def self_sinking(sounding: Sounding, depth: float) -> list[str]:
    """Why a sounding raises the proviso. One that stops short cannot rule it out."""
    reasons, top = [], depth
    for reach, load in notice1113_2001.SELF_SINKING:
        # A sounding never carries more than 1 kN, so at that limit every self-sinking interval counts.
        sinking = [i for i in sounding.between(top, depth + reach) if i.sinks and (load >= 1 or i.load <= load)]
        if sinking:
            where = (
                f"底面下 {trimmed(top - depth)}～{reach:g} m（深さ {sinking[0].range} m{' ほか' * (len(sinking) > 1)}）"
            )
            reasons.append(f"測点 {sounding.id} の{where}に荷重 {load:g} kN 以下の自沈層がある")
        top = depth + reach
    if sounding.depth < top - 1e-9:
        reasons.append(
            f"測点 {sounding.id} は底面下 {trimmed(top - depth)} m に達しておらず、自沈層の有無を確かめられない"
        )
    return reasons
