"""The total settlement of a base, against the designer's limit or, without one, the guide values."""

from collections.abc import Sequence

from ...calc import Clause, Const, Criterion, Sheet, Symbol, Value, decide, total
from ...standards import beneath
from ..liquefaction import SETTLEMENT_AFTER_LIQUEFACTION, Site, liquefaction_settlement
from .model import Settlement

SETTLEMENT = Criterion("settlement", "settlement")
# Flagged where clay lacks the data for its consolidation, which the total then leaves out.
CONSOLIDATION = Criterion("consolidation", "settlement", numeric=False)

_LABEL = "沈下量"
_BY_LIQUEFACTION = Symbol("S_l", "液状化による沈下量", "mm", 1)
_TOTAL = Symbol("S", "沈下量", "mm", 1)
_LIMIT = Symbol("S_a", "許容沈下量", "mm", 1)
_HARMLESS = _LIMIT.variant(name=beneath.HARMLESS_SETTLEMENT.name)
_HARMFUL = _LIMIT.variant("S_u", beneath.HARMFUL_SETTLEMENT.name)


def judge_settlement(
    sheet: Sheet,
    site: Site,
    given: Settlement,
    parts: Sequence[Value],
    *,
    depth: float,
    liquefies: bool,
    gaps: Sequence[str],
    clause: Clause,
) -> None:
    """`gaps` say what the `parts` leave out. A total with any can be NG, but never OK."""
    sheet.heading("沈下量", 2)
    estimate = liquefaction_settlement(sheet, site, depth) if liquefies else None
    own = None
    if given.liquefaction is not None:
        own = sheet.given(_BY_LIQUEFACTION, given.liquefaction, "設計者が別に求めた値")
    if by_liquefaction := own or estimate:
        parts = [*parts, by_liquefaction]
    elif liquefies:
        _flag_liquefaction(sheet, "液状化する層のひずみが分からない。液状化の判定か、別に求めた沈下量が要る。", clause)
        gaps = [*gaps, "液状化による沈下量を含まない。"]

    whole = sheet.derive(_TOTAL, total(parts) if parts else Const(0, "mm"), clause)
    sheet.publish("settlement", whole)
    if given.limit is None:
        clause = beneath.GUIDE_VALUES
        passing = sheet.given(_HARMLESS, sheet.constant(beneath.HARMLESS_SETTLEMENT).number, "許容沈下量の入力がない")
        failing = sheet.given(_HARMFUL, sheet.constant(beneath.HARMFUL_SETTLEMENT).number, "許容沈下量の入力がない")
    else:
        passing = failing = sheet.read(_LIMIT, given, "limit")

    if not decide(whole <= failing):
        sheet.check(SETTLEMENT, _LABEL, whole <= failing, clause)
    elif any(gaps):
        sheet.flag(SETTLEMENT, "unchecked", _LABEL, f"{''.join(gaps)}求めた範囲では {whole} である。", clause)
    elif decide(whole <= passing):
        sheet.check(SETTLEMENT, _LABEL, whole <= passing, clause)
    else:
        reason = f"{whole} は、目安の {passing.with_unit} と {failing.with_unit} の間にある。許容沈下量の設定が要る。"
        sheet.flag(SETTLEMENT, "unchecked", _LABEL, reason, clause)

    if own and estimate and not decide(own >= estimate):
        reason = f"設計者による液状化の沈下量 {own.with_unit} は、ひずみから求めた {estimate.with_unit} より小さい。"
        if decide(sheet.tally(_TOTAL, whole - own + estimate) <= passing):
            sheet.warn(f"{reason}後者によっても許容値を超えない。")
        else:
            _flag_liquefaction(sheet, f"{reason}後者では許容値を超えるので、入力した値の根拠が要る。", clause)


def _flag_liquefaction(sheet: Sheet, reason: str, clause: Clause) -> None:
    sheet.flag(SETTLEMENT_AFTER_LIQUEFACTION, "unchecked", "液状化による沈下", reason, clause)
