"""From a pile's conditions to the checks of its axial loads."""

from dataclasses import dataclass

from ...calc import STATICS, Clause, Criterion, Sheet, Symbol, Value, least, trimmed
from ...standards import certified, practice
from ...standards import foundations as f
from ..liquefaction import Site, note_unexamined_liquefaction
from ..notice import relabelled, termed
from ..pile_body import axial
from . import figures, ground
from .certified import Method
from .model import AxialPile

HEAD = Symbol("z_h", "杭頭の深さ", "m")
TIP = Symbol("z_p", "杭先端の深さ", "m")
COUNT = Symbol("n", "本数", digits=0)
AXIAL = Symbol("P", "押込み力", "kN", 1)
UPLIFT = Symbol("T", "引抜き力", "kN", 1)
ALLOWABLE = f.Ra.variant(name="杭の許容支持力")
ALLOWABLE_PULL = f.tRa.variant(name="杭の引抜き方向の許容支持力")


@dataclass(frozen=True)
class Support:
    """The allowable capacities of one pile, each the lesser of the ground's and the body's."""

    bearing: dict[f.Term, Value]
    uplift: dict[f.Term, Value]
    row: list[Value]


def axial_design(sheet: Sheet, item: AxialPile, site: Site, method: Method | None, name: str | None) -> Support:
    """`method` is None for one that the notice names. With a `name`, the pile is drawn."""
    pile, tip, count = _conditions(sheet, item, site, method, name)

    if method is None:
        of_ground = ground.by_notice(sheet, pile)
    elif item.rules.pile.certified:
        of_ground = ground.by_certificate(sheet, pile, method, item.rules.pile.certified)
    else:
        item.not_in_edition(sheet, Criterion("unkeyed", "input"), "許容支持力", "認定工法")
        return Support({}, {}, [pile.diameter, tip])
    if not of_ground.bearing:
        return Support({}, {}, [pile.diameter, tip])
    note_unexamined_liquefaction(sheet, site, item.head_depth, item.tip_depth)

    of_body = axial.Capacity()
    if item.body:
        sheet.heading("杭体の許容耐力")
        of_body = axial.capacity(sheet, item, item.body, item.diameter)
    sheet.heading("杭の許容支持力と荷重")
    if item.body is None:
        sheet.flag("unchecked", "杭体", "杭体の入力がなく、許容支持力は地盤だけで定めている。", of_ground.clause)
    bearing, uplift, row = {}, {}, [pile.diameter, tip]
    for term in f.TERMS:
        bearing[term] = _lesser(
            sheet, "Ra", ALLOWABLE, term, of_ground.bearing[term], of_body.compression, of_ground.clause
        )
        row += _check(sheet, term, AXIAL, item.load(term).axial, count, bearing[term], of_ground.clause)
    for term in f.TERMS:
        load, clause = item.load(term).uplift, of_ground.uplift_clause
        if clause:
            # Without a pull, the lesser value is published but not worth a step.
            on = sheet if load is not None else sheet.scratch()
            uplift[term] = _lesser(on, "tRa", ALLOWABLE_PULL, term, of_ground.uplift[term], of_body.tension, clause)
            sheet.values |= on.values
            sheet.labels |= on.labels
        if load is None:
            continue
        if clause is None:
            reason = "この工法や版には、引抜き方向の許容支持力の定めがない。"
            sheet.flag("out_of_scope", termed(UPLIFT, term).name, reason, of_ground.clause)
            continue
        _check(sheet, term, UPLIFT, load, count, uplift[term], clause)
        if load and of_body.compression and term not in of_body.tension:
            sheet.flag("unchecked", f"杭体の{f.TERMS[term]}の引張", "引張を受け持つ鋼材の入力がない。", clause)
    sheet.note("押込み力は杭頭での値とし、杭の自重は加えていない。群杭による支持力の低減は考慮していない。")
    return Support(bearing, uplift, row)


def _conditions(
    sheet: Sheet, item: AxialPile, site: Site, method: Method | None, name: str | None
) -> tuple[ground.Placed, Value, Value]:
    boring = site.boring
    sheet.fact("工法", method.name if method else item.shown("method"), "入力値")
    if method:
        number = item.certificate or method.certificate
        sheet.fact("認定番号", number or "（未記入）", "入力値")
        if not number:
            sheet.warn("認定番号の入力がない。係数と適用範囲を認定書で確かめ、番号を記すこと。")
    sheet.choice(item, "support")
    sheet.choice(item, "boring")
    diameter = sheet.read(certified.D, item, "diameter")
    if item.wing_diameter:
        sheet.read(certified.Dw, item, "wing_diameter")
    sheet.read(HEAD, item, "head_depth")
    tip, count = sheet.read(TIP, item, "tip_depth"), sheet.read(COUNT, item, "count")
    pile = ground.Placed(item, boring, site.zones, diameter, sheet.read(f.wp, item, "effective_weight"))
    window = None
    if item.support == "bearing" and not item.tip_stress:
        multiples = method.tip_window if method else item.window
        unit = certified.Dw if item.wing_diameter else certified.D
        text = (f"先端の上 {trimmed(multiples.above)}", unit, f"、下 {trimmed(multiples.below)}", unit)
        usual = not (method or item.tip_window)
        sheet.fact(
            "先端N値の平均範囲",
            text,
            "工法の値" if method else item.origin("tip_window"),
            practice.TIP_WINDOW if usual else None,
        )
        window = pile.window(multiples)
    sheet.fact("軟弱とみなす粘性土", f"N値 {trimmed(item.soft_clay_n)} 以下", item.origin("soft_clay_n"))
    sheet.choice(item, "friction_above_soft_clay")
    if pile.zones:
        ranges = (f"{trimmed(zone.top, 2, 2)}～{trimmed(zone.bottom, 2, 2)} m" for zone in pile.zones)
        sheet.fact(
            "液状化のおそれのある深度", "、".join(ranges), "、".join(dict.fromkeys(z.source for z in pile.zones))
        )
    boring.reach(window[1] if window else item.tip_depth, "先端N値を平均する範囲" if window else "杭", "tip_depth")
    if name is not None:
        sheet.add(figures.elevation(name, item, boring, window))
    return pile, tip, count


def _lesser(
    sheet: Sheet, key: str, symbol: Symbol, term: f.Term, of_ground: Value, of_body: dict[f.Term, Value], clause: Clause
) -> Value:
    result = of_ground
    if body := of_body.get(term):
        sheet.publish(f"{key}_ground_{term}", of_ground)
        sheet.publish(f"{key}_body_{term}", body)
        note = "杭体で決まる。" if body.number < of_ground.number else "地盤で決まる。"
        lesser = termed(symbol.variant(symbol.notation.replace("_a", "_ap")), term)
        result = sheet.derive(lesser, least(of_ground, body), clause, note=note)
    sheet.publish(f"{key}_{term}", result)
    sheet.restate(result)
    return result


def _check(
    sheet: Sheet, term: f.Term, symbol: Symbol, load: float | None, count: Value, capacity: Value, clause: Clause
) -> list[Value]:
    symbol = termed(symbol, term)
    shown = relabelled(capacity, termed(f.Ra, term).notation, termed(ALLOWABLE, term).name)
    if load is None:
        sheet.flag("unchecked", symbol.name, f"{symbol.name}の入力がない。", clause)
        return [shown]
    if count.number > 1:
        whole = sheet.given(symbol.variant(f"{symbol.notation}_0", f"{symbol.name}の合計"), load, "入力値")
        force = sheet.derive(symbol, whole / count, STATICS, note="1 本あたり。")
    else:
        force = sheet.given(symbol, load, "入力値")
    sheet.check(symbol.name, force <= capacity, clause)
    return [force, shown]
