"""What soundings show of the ground below a base, reading by reading and as deep as the load matters."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from ...calc import STATICS, Criterion, Ledger, Sheet, Text, Value, Working, decide, rule, total, trimmed
from ...calc.rounding import denoised_length
from ...components import soil
from ...components.beneath import LoadedBase
from ...components.beneath.spread import Column, Spread, new_pressure, on_effective_area, spread_of
from ...components.notice import termed
from ...ground import Boring, Sounding, assemble
from ...ground.models import DEEPEST, Layer, Log
from ...ground.sounding import Interval
from ...standards import beneath, footings, foundations, notice1113_2001, practice, settlement
from ...standards.foundations import TERMS, Term
from . import field_tests

SOUNDED_LAYER = Criterion("sounded_layer", "weak_layer")
SOUNDED_SETTLEMENT = Criterion("sounded_settlement", "settlement", numeric=False)

_ESTIMATE = settlement.dSc.variant("S_c", "圧密沈下量の推定値")
_THICKEST = 1.0  # m: a longer reading is cut, since the stresses change along it
_SOFTEST = notice1113_2001.SELF_SINKING[-1].load


@dataclass(frozen=True)
class _Load:
    """What a base adds to the ground. Without a plan it has no `spread`, and reaches every depth in full."""

    column: Column
    pressure: Value
    spread: Spread | None

    def at(self, sheet: Sheet, depth: float) -> Value:
        return self.spread.at(sheet, depth).added if self.spread else sheet.tally(settlement.dsigma, self.pressure)

    def matters(self, sheet: Sheet, depth: float) -> bool:
        negligible = sheet.compute(beneath.NEGLIGIBLE, self.column.effective(sheet, depth))
        return not decide(self.at(sheet, depth) <= negligible)


def examine_soundings(
    sheet: Sheet, soundings: Sequence[Sounding], base: LoadedBase, boring: Boring | None
) -> LoadedBase:
    """Returns the base with what the soundings say: how deep the ground is soft, or that none is."""
    sheet.heading("SWS試験による底面下の地盤")
    proviso = [reason for sounding in soundings for reason in field_tests.self_sinking(sounding, base.depth)]
    need = f"{'。'.join(proviso)}。有害な沈下や変形が生じないことの確認を要する。" if proviso else ""
    sheet.text(need or field_tests.no_self_sinking(), clause=notice1113_2001.PROVISO)

    column = Column(boring or _plain_clay(sheet), base.water, surface=max(base.depth - base.embedment, 0))
    loads = {term: _load_of(sheet, column, base, term) for term in base.loads}
    for term, load in loads.items():
        _check_readings(sheet, term, soundings, load, base.depth)

    long = loads.get("long")
    soft = [each for sounding in soundings for each in _soft(sheet, sounding, long, base.depth)]
    if boring:
        return replace(base, soft_to=max((each.bottom for each in soft), default=None))
    if long is None:
        return base
    doubt = need or _unanswered(sheet, soundings, long, soft) or _consolidation(sheet, soundings, long, base.depth)
    if doubt:
        sheet.flag(SOUNDED_SETTLEMENT, "unchecked", "SWS試験による沈下の判断", doubt, notice1113_2001.PROVISO)
        return base
    if any(check.verdict != "ok" for check in sheet.checks if check.criterion.name == SOUNDED_LAYER.name):
        return base
    return replace(base, sounded_firm="SWS試験により、ただし書の自沈層も、荷重の及ぶ深さの軟弱な層もない。")


def _plain_clay(sheet: Sheet) -> Boring:
    """It stands in for a log in the stresses, with the default weight of clay."""
    ground = assemble("", Log(layers=[Layer(bottom=DEEPEST, name="粘性土")]))
    (piece,) = ground.slices(0, DEEPEST, "unit_weight")
    sheet.given(soil.GAMMA, soil.unit_weight(piece).number, "既定値（柱状図がないため、別表第二の粘性土）")
    return ground


def _load_of(sheet: Sheet, column: Column, base: LoadedBase, term: Term) -> _Load:
    load, plan = base.loads[term], base.plan
    new = new_pressure(column, base.depth, load, on_effective_area(plan, load) if plan else load.pressure)
    pressure = sheet.derive(termed(beneath.net_pressure, term), new, STATICS)
    return _Load(column, pressure, spread_of(load.effective or plan, base.depth, pressure) if plan else None)


def _loaded(sheet: Sheet, sounding: Sounding, load: _Load, depth: float) -> Iterator[Interval]:
    for interval in sounding.between(depth, sounding.depth):
        count = math.ceil(interval.thickness / _THICKEST)
        for index in range(count):
            top, bottom = (denoised_length(interval.top + interval.thickness * i / count) for i in (index, index + 1))
            if not load.matters(sheet, top):
                return
            yield replace(interval, top=top, bottom=bottom)


def _strength(sheet: Sheet, interval: Interval) -> tuple[Value, Value, Value]:
    """Wsw, Nsw and qu."""
    turns = min(interval.nsw, sheet.constant(notice1113_2001.NSW_CAP).number)
    readings = Value(footings.Wsw, interval.load), Value(foundations.Nsw_capped, turns)
    return *readings, sheet.compute(footings.QU_FROM_SWS, *readings)


def _check_readings(sheet: Sheet, term: Term, soundings: Sequence[Sounding], load: _Load, depth: float) -> None:
    """The reading that is weakest for the stress at its top, so that no mean hides it."""

    def reserve(found: tuple[Sounding, Interval]) -> float:
        _, interval = found
        *_, qu = _strength(sheet, interval)
        return qu.number / load.at(sheet, interval.top).number

    loaded = [(each, interval) for each in soundings for interval in _loaded(sheet, each, load, depth)]
    if not loaded or not load.pressure.number:
        return
    sounding, interval = min(loaded, key=reserve)
    weight, turns, qu = _strength(sheet, interval)
    added, allowed = load.at(sheet, interval.top), sheet.compute(footings.SOUNDED_CAPACITY[term], qu)
    cells = weight, turns, qu, added, allowed
    sheet.add(
        Ledger(
            f"荷重に対して最も弱い区間（{TERMS[term]}）",
            ["測点", "深さ (m)", *(cell.symbol for cell in cells)],
            [[sounding.id, interval.range, *cells]],
            note=(*(rule(added), " = ", Working(added), "（区間の上端）、"), *(rule(qu), "、", rule(allowed), "。")),
            clause=footings.SOUNDED,
        )
    )
    criterion, label = SOUNDED_LAYER.at(term), f"{TERMS[term]}の最も弱い区間"
    if load.spread is None and interval.top > depth and not decide(added <= allowed):
        reason = "荷重が広がらないものとすると満たさない。基礎の寸法が要る。"
        sheet.flag(criterion, "unchecked", label, reason, footings.SOUNDED)
    else:
        sheet.check(criterion, label, added <= allowed, footings.SOUNDED)


def _soft(sheet: Sheet, sounding: Sounding, load: _Load | None, depth: float) -> list[Interval]:
    """The readings that raise the proviso, and those as soft that the load reaches below the proviso's depth."""
    loaded = _loaded(sheet, sounding, load, depth) if load else ()
    named = [each for _, _, found in field_tests.sinking_ranges(sounding, depth) for each in found]
    return [*named, *(each for each in loaded if each.sinks and each.load <= _SOFTEST)]


def _unanswered(sheet: Sheet, soundings: Sequence[Sounding], load: _Load, soft: Sequence[Interval]) -> str:
    """Why soundings that do not raise the proviso still leave the loaded ground open, or nothing."""
    if soft:
        return f"荷重の及ぶ深さ {soft[0].range} m に、荷重 {_SOFTEST:g} kN 以下の自沈層がある。"
    for sounding in soundings:
        if not load.matters(sheet, sounding.depth):
            continue
        ends = f"測点 {sounding.id} は深さ {trimmed(sounding.depth, 2)} m で終わり、荷重はその下に及ぶ。"
        thickness, cap = sheet.constant(footings.SOUNDED_FIRM_THICKNESS), notice1113_2001.NSW_CAP
        last = sounding.between(sounding.depth - thickness.number, sounding.depth) or sounding.intervals[-1:]
        if any(each.nsw < cap.number for each in last):
            return ends + ("より深い調査が要る。" if load.spread else "荷重の広がりを見込むには、基礎の寸法が要る。")
        firm = f"終わりの {thickness.text} m は Nsw が {cap.text} 以上なので、その下は調べない。"
        sheet.note(ends, firm, clause=footings.SOUNDED)
    return ""


def _consolidation(sheet: Sheet, soundings: Sequence[Sounding], load: _Load, depth: float) -> str:
    """Print the estimate for the worst sounding, read as clay. Returns why it may matter, or nothing."""
    tables = [(each, _yielding(sheet, each, load, depth)) for each in soundings]
    sounding, rows = max(tables, key=lambda table: sum(cells[-1].number for _, cells in table[1]))
    if not rows:
        yield_stress = (beneath.PC_FROM_QU.symbol, " = ", trimmed(_yield_ratio(sheet)), practice.qu)
        sheet.text("荷重の及ぶどの区間でも、載荷後の応力は ", *yield_stress, " 以下である。", clause=footings.SOUNDED)
        return ""
    _, first = rows[0]
    estimate = sheet.tally(_ESTIMATE, total(cells[-1] for _, cells in rows))
    *_, qu, _, _, pc, mv, part = first
    rules: list[Text] = [text for value in (qu, pc, mv, part) for text in (rule(value), "、")]
    sheet.add(
        Ledger(
            f"載荷後の応力が圧密降伏応力を超える区間（測点 {sounding.id}）",
            ["深さ (m)", *(cell.symbol for cell in first)],
            [[interval.range, *cells] for interval, cells in rows],
            footer=[["合計", *("" for _ in first[1:]), estimate]],
            note=(*rules, "応力は区間の中央の値である。粘性土とみなした概算である。"),
            clause=footings.SOUNDED,
        )
    )
    harmless = sheet.constant(beneath.HARMLESS_SETTLEMENT)
    if not decide(estimate <= harmless):
        return f"{estimate} と見積もられ、目安の {harmless.text} mm を超える。土質と圧密試験の値が要る。"
    sheet.text(estimate, f" は、目安の {harmless.text} mm 以下である。", clause=beneath.GUIDE_VALUES)
    return ""


def _yield_ratio(sheet: Sheet) -> float:
    (ratio,) = beneath.PC_FROM_QU.named_constants
    return sheet.constant(ratio).number


def _yielding(sheet: Sheet, sounding: Sounding, load: _Load, depth: float) -> list[tuple[Interval, list[Value]]]:
    """A row for each reading that the load takes past its yield stress. The last cell is its settlement."""
    rows = []
    for interval in _loaded(sheet, sounding, load, depth):
        middle = denoised_length((interval.top + interval.bottom) / 2)
        weight, turns, qu = _strength(sheet, interval)
        before, added = load.column.effective(sheet, middle), load.at(sheet, middle)
        pc = sheet.compute(beneath.PC_FROM_QU, qu)
        if decide(pc >= before + added):
            continue
        mv, thickness = sheet.compute(beneath.MV_FROM_QU, qu), Value(settlement.h, interval.thickness, exact=True)
        part = sheet.tally(settlement.dSc, mv * added * thickness)
        rows.append((interval, [thickness, weight, turns, qu, before, added, pc, mv, part]))
    return rows
