"""The chapter of a ground anchor."""

from ...calc import Clause, Criterion, Formula, Sheet, Symbol, Value, least
from ...components.notice import Forces, termed
from ...standards.foundations import TERMS, Term, tRa, tRu
from ..base import Outcome
from ..context import Context
from .model import GroundAnchor

OF_BODY = Symbol("{t}N_a", "アンカー体の許容耐力", "kN", 1)
OF_GROUND = tRa.variant("{t}R_g")
ALLOWABLE = tRa.variant(name="地盤アンカーの許容引抜き力")
PULL = Symbol("T", "引抜き力", "kN", 1)

UPLIFT = Criterion("uplift", "uplift")
TENSILE_CAPACITY = Criterion("tensile_capacity", "section", numeric=False).at("body")


def calculate(item: GroundAnchor, context: Context) -> Outcome:
    sheet = item.open_sheet(surveys=["引抜き試験"])
    ultimate = sheet.read(tRu, item, "ultimate_uplift")
    sheet.note("鉛直方向に用いる地盤アンカーに限る。")
    row = [ultimate]
    if item.rules.anchor is None:
        item.not_in_edition(sheet, UPLIFT, "許容引抜き力", "地盤アンカー")
    else:
        for term, formula in item.rules.anchor.items():
            sheet.heading(f"{TERMS[term]}の検討")
            capacity = _allowable_pull(sheet, item, term, formula, ultimate)
            sheet.publish(f"tRa_{term}", capacity)
            row.append(capacity)
            _check_pull(sheet, item, term, capacity, formula.clause)
    item.close_sheet(sheet)
    return Outcome(sheet, row=row)


def _allowable_pull(sheet: Sheet, item: GroundAnchor, term: Term, formula: Formula, ultimate: Value) -> Value:
    """The lesser of the ground's and the body's."""
    of_ground = sheet.apply(formula, ultimate, to=termed(OF_GROUND, term))
    symbol = termed(OF_BODY, term)
    if not _is_given(item.body_capacity, term):
        reason = "アンカー体の許容耐力の入力がない。"
        sheet.flag(TENSILE_CAPACITY.at(term), "unchecked", symbol.name, reason, formula.clause)
        return of_ground
    of_body = sheet.read(symbol, item.body_capacity, term)
    note = "アンカー体で決まる。" if of_body.number < of_ground.number else "地盤で決まる。"
    return sheet.derive(termed(ALLOWABLE, term), least(of_ground, of_body), formula.clause, note=note)


def _check_pull(sheet: Sheet, item: GroundAnchor, term: Term, capacity: Value, clause: Clause) -> None:
    symbol = termed(PULL, term)
    if _is_given(item.loads, term):
        sheet.check(UPLIFT.at(term), symbol.name, sheet.read(symbol, item.loads, term) <= capacity, clause)
    else:
        sheet.flag(UPLIFT.at(term), "unchecked", symbol.name, f"{symbol.name}の入力がない。", clause)


def _is_given(forces: Forces, term: Term) -> bool:
    return (forces.long if term == "long" else forces.short) is not None
