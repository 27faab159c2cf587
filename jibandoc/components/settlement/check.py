"""The settlement of a base under its long-term pressure, against the designer's limit."""

from ...calc import STATICS, Clause, Criterion, Sheet, Symbol, Value, total
from ...calc.rounding import denoised_length
from ...ground import Boring
from ...standards import settlement
from ..bearing.base import LENGTH, Plan
from .area import BELOW, LoadedArea, circle, rectangle
from .consolidation import clay_sublayers, consolidation_settlement, has_data
from .immediate import immediate_settlement
from .model import Settlement

SETTLEMENT = Criterion("settlement", "settlement")
# Flagged where clay lacks the data for its consolidation, which the total then leaves out.
CONSOLIDATION = Criterion("consolidation", "settlement", numeric=False)

_BY_LIQUEFACTION = Symbol("S_l", "液状化による沈下量", "mm", 1)
_TOTAL = Symbol("S", "沈下量", "mm", 1)
_LIMIT = Symbol("S_a", "許容沈下量", "mm", 1)
_REACH = BELOW.variant(name="沈下を計算する底面下の深さ")

_LEAST_REACH = 0.01  # m: a log that ends at the base has no ground to settle


def check_settlement(
    sheet: Sheet,
    given: Settlement,
    *,
    boring: Boring,
    plan: Plan,
    depth: float,
    water: Value | None,
    pressure: Value,
    clause: Clause,
) -> None:
    limit = sheet.read(_LIMIT, given, "limit")
    poisson = sheet.read(settlement.nu, given, "poisson")
    reach = given.depth or boring.depth - depth
    sheet.given(_REACH, denoised_length(reach), "入力値" if given.depth else "既定値（柱状図の下端）")
    boring.reach(depth + max(reach, _LEAST_REACH), "沈下を計算する範囲", "settlement.depth")
    area = _loaded_area(sheet, given, plan, depth, pressure)

    sheet.heading("即時沈下", 2)
    immediate = immediate_settlement(sheet, boring, area, poisson=poisson, reach=reach)
    sheet.publish("settlement_immediate", immediate)
    parts = [immediate]

    if clays := clay_sublayers(boring, area, reach):
        sheet.heading("圧密沈下", 2)
        if known := [piece for piece in clays if has_data(piece)]:
            consolidation = consolidation_settlement(sheet, boring, area, known, water)
            sheet.publish("settlement_consolidation", consolidation)
            parts.append(consolidation)
        if lacking := dict.fromkeys(piece.stratum.label for piece in clays if not has_data(piece)):
            reason = f"{'、'.join(lacking)}に、圧縮指数と間隙比の組も体積圧縮係数もない。"
            sheet.flag(CONSOLIDATION, "unchecked", "圧密沈下", reason, clause)

    sheet.heading("沈下量", 2)
    if given.liquefaction is not None:
        parts.append(sheet.given(_BY_LIQUEFACTION, given.liquefaction, "設計者が別に求めた値"))
    whole = sheet.derive(_TOTAL, total(parts), clause)
    sheet.publish("settlement", whole)
    sheet.check(SETTLEMENT, "沈下量", whole <= limit, clause)


def _loaded_area(sheet: Sheet, given: Settlement, plan: Plan, depth: float, pressure: Value) -> LoadedArea:
    load = sheet.derive(settlement.q, pressure, STATICS, note="長期の接地圧とし、掘削した土の重量は差し引かない。")
    if plan.shape == "circle":
        return circle(sheet, load, diameter=plan.width, depth=depth)
    length = sheet.read(LENGTH.variant(name="基礎の全長"), given, "length") if plan.shape == "strip" else plan.length
    return rectangle(sheet, load, width=plan.width, length=length, depth=depth)
