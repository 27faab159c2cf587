"""The chapter of a ground anchor."""

from ...calc import DESIGNER, STATICS, Clause, Criterion, Formula, Sheet, Symbol, Value, least
from ...components.notice import Forces, termed
from ...standards.foundations import TERMS, Term, tRa, tRu
from ..base import Outcome
from ..context import Context
from .model import GroundAnchor

OF_BODY = Symbol("{t}N_a", "アンカー体の許容耐力", "kN", 1)
OF_GROUND = tRa.variant("{t}R_g")
ALLOWABLE = tRa.variant(name="地盤アンカーの許容引抜き力")
OF_BLOCK = Symbol("{t}W_a", "土塊の許容抵抗力", "kN", 1)
PULL = Symbol("T", "引抜き力", "kN", 1)

UPLIFT = Criterion("uplift", "uplift")
TENSILE_CAPACITY = Criterion("tensile_capacity", "section").at("body")
BLOCK_UPLIFT = Criterion("block_uplift", "uplift")
SHORT_BELOW_LONG = Criterion("short_below_long", "input", numeric=False)


def calculate(item: GroundAnchor, context: Context) -> Outcome:
    sheet = item.open_sheet(surveys=["引抜き試験"])
    ultimate = sheet.read(tRu, item, "ultimate_uplift")
    _flag_short_below_long(sheet, item.loads)
    row = [ultimate]
    if item.rules.anchor is None:
        item.not_in_edition(sheet, UPLIFT, "許容引抜き力", "地盤アンカー")
    else:
        for term, formula in item.rules.anchor.items():
            sheet.heading(f"{TERMS[term]}の検討")
            capacity, of_body = _allowable_pull(sheet, item, term, formula, ultimate)
            sheet.publish(f"tRa_{term}", capacity)
            row.append(capacity)
            _check_pull(sheet, item, term, capacity=capacity, of_body=of_body, clause=formula.clause)
    item.close_sheet(sheet)
    return Outcome(sheet, row=row)


def _flag_short_below_long(sheet: Sheet, loads: Forces) -> None:
    if loads.long is not None and loads.short is not None and loads.short < loads.long:
        short, long = sheet.value(PULL, loads.short).with_unit, sheet.value(PULL, loads.long).with_unit
        reason = f"短期の引抜き力 {short} が長期の {long} より小さい。短期には、長期の力を含む最大の値が要る。"
        sheet.flag(SHORT_BELOW_LONG, "unchecked", "短期と長期の引抜き力", reason, STATICS)


def _allowable_pull(
    sheet: Sheet, item: GroundAnchor, term: Term, formula: Formula, ultimate: Value
) -> tuple[Value, Value | None]:
    """The lesser of the ground's and the body's; and the body's, if it is given."""
    of_ground = sheet.apply(formula, ultimate, to=termed(OF_GROUND, term))
    symbol = termed(OF_BODY, term)
    if not _is_given(item.body_capacity, term):
        reason = "アンカー体の許容耐力の入力がない。"
        sheet.flag(TENSILE_CAPACITY.at(term), "unchecked", symbol.name, reason, formula.clause)
        return of_ground, None
    of_body = sheet.read(symbol, item.body_capacity, term)
    note = "アンカー体で決まる。" if of_body.number < of_ground.number else "地盤で決まる。"
    return sheet.derive(termed(ALLOWABLE, term), least(of_ground, of_body), formula.clause, note=note), of_body


def _check_pull(
    sheet: Sheet, item: GroundAnchor, term: Term, *, capacity: Value, of_body: Value | None, clause: Clause
) -> None:
    symbol = termed(PULL, term)
    if not _is_given(item.loads, term):
        reason = f"{symbol.name}の入力がない。"
        sheet.flag(UPLIFT.at(term), "unchecked", symbol.name, reason, clause)
        if of_body:
            sheet.flag(TENSILE_CAPACITY.at(term), "unchecked", of_body.symbol.name, reason, clause)
        return
    pull = sheet.read(symbol, item.loads, term)
    sheet.check(UPLIFT.at(term), symbol.name, pull <= capacity, clause)
    if of_body:
        sheet.check(TENSILE_CAPACITY.at(term), of_body.symbol.name, pull <= of_body, clause)
    _check_block(sheet, item, term, pull)


def _check_block(sheet: Sheet, item: GroundAnchor, term: Term, pull: Value) -> None:
    """A test pushes on the ground beside one anchor, so it shows neither its cone nor its group coming out."""
    criterion, label = BLOCK_UPLIFT.at(term), f"{TERMS[term]}の土塊ごとの引抜き"
    if _is_given(item.block_resistance, term):
        resistance = sheet.read(termed(OF_BLOCK, term), item.block_resistance, term)
        sheet.check(criterion, label, pull <= resistance, DESIGNER)
    else:
        reason = (
            "1 本の引抜き試験では、周囲の土が円錐状に、または隣のアンカーと一体で抜けることを確かめられない。"
            "定着の深さと間隔から求めた土塊の許容抵抗力が要る。"
        )
        sheet.flag(criterion, "unchecked", label, reason, STATICS)


def _is_given(forces: Forces, term: Term) -> bool:
    return (forces.long if term == "long" else forces.short) is not None
