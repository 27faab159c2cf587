"""The chapter of a pile selection. Every point is the calculation of a `pile` item."""

from dataclasses import dataclass

from ...calc import DESIGNER, InputError, Sheet, Symbol, Table, Text, Value, refusal, trimmed
from ...calc.units import pretty
from ...components.pile_axial.design import ALLOWABLE, HEAD, TIP, axial_design
from ...ground import Boring, Outline
from ..base import Outcome
from ..context import Context
from . import figures
from .model import PileSelection, Size

STEP = Symbol("Δz", "深さの刻み", "m")
LONG = ALLOWABLE.variant("{L}R_a", "杭の長期許容支持力")


@dataclass(frozen=True)
class _Trial:
    """`capacity` is None where the pile cannot be calculated or is out of scope."""

    boring: Boring
    capacity: Value | None = None
    carries: bool = False
    ratio: float = 0

    @property
    def severity(self) -> tuple[bool, float, float]:
        return self.capacity is None, self.ratio, -self.capacity.number if self.capacity else 0


def _label(size: Size) -> str:
    return f"径 {trimmed(size.diameter)}" + (f" 翼 {trimmed(size.wing_diameter)}" if size.wing_diameter else "")


def calculate(item: PileSelection, context: Context) -> Outcome:
    borings = [context.boring(name, "borings") for name in item.borings]
    method = context.method(item.method)
    for boring in borings:
        context.site(boring)  # an assessment that fails must not pass for a pile that is out of scope
    sheet = item.open_sheet(borings)
    sheet.fact("ボーリング", "、".join(item.borings), "入力値")
    sheet.fact("候補の寸法 (mm)", "、".join(map(_label, item.sizes)), "入力値")
    sheet.read(HEAD, item, "head_depth")
    sheet.read(STEP, item, "step")

    first, last = item.shallowest or item.head_depth + item.step, min(item.deepest or 200, *(b.depth for b in borings))
    depths = [round(first + i * item.step, 6) for i in range(int((last - first) / item.step + 1 + 1e-9))]
    trials = [{z: [_trial(sheet, item, context, size, b, z) for b in borings] for z in depths} for size in item.sizes]
    depths = [z for z in depths if any(trial.capacity for by_depth in trials for trial in by_depth[z])]
    if not depths:
        remedy = (
            "探す深さ、寸法、ボーリングの N値を確かめてください。1 つの深さを pile として計算すると理由が分かります。"
        )
        raise refusal("許容支持力を計算できる先端の深さがありません。", remedy)

    sheet.heading("先端の深さと許容支持力")
    _curves(sheet, item, borings, trials, depths)
    sheet.heading("最も短い杭")
    loaded = any(item.load(term).axial is not None or item.load(term).uplift is not None for term in ("long", "short"))
    shortest = [next((z for z in depths if all(t.carries for t in by_depth[z])), None) for by_depth in trials]
    outcome = Outcome(sheet)
    if not loaded:
        sheet.flag("unchecked", "杭の選定", "荷重の入力がない。", DESIGNER)
    elif not any(shortest):
        sheet.flag("ng", "杭の選定", "どの寸法と深さでも、すべての検討を満たす杭がない。", DESIGNER)
    else:
        size, boring, tip = _choice(sheet, item, trials, shortest)
        sheet.heading("選定した杭の条件")
        axial_design(sheet, item.pile(size, boring.id, tip), context.site(boring), method, item.id)
        sheet.note("水平力に対する検討は本項に含まない。")
        sheet.publish("tip_depth", Value(TIP, tip))
        sheet.publish("diameter", Value(Symbol("D", "杭径", "mm"), size.diameter))
        outcome.outlines = dict.fromkeys(borings, Outline(item.id, tip, item.head_depth))
    item.close_sheet(sheet)
    return outcome


def _trial(sheet: Sheet, item: PileSelection, context: Context, size: Size, boring: Boring, tip: float) -> _Trial:
    scratch = sheet.scratch()
    try:
        support = axial_design(
            scratch, item.pile(size, boring.id, tip), context.site(boring), context.method(item.method), None
        )
    except InputError:  # the tip window leaves the log, or has no N
        return _Trial(boring)
    ratio = scratch.greatest_ratio
    return _Trial(
        boring, support.bearing.get("long"), scratch.verdict in ("ok", "unchecked"), ratio.number if ratio else 0
    )


def _curves(
    sheet: Sheet,
    item: PileSelection,
    borings: list[Boring],
    trials: list[dict[float, list[_Trial]]],
    depths: list[float],
) -> None:
    load, symbol = item.loads.long.axial, sheet.shown(LONG)
    each = None if load is None else sheet.value(LONG, load / item.count).number
    for index, boring in enumerate(borings):
        curves = {
            _label(size) + " mm": [(z, c.number) for z in depths if (c := by_depth[z][index].capacity)]
            for size, by_depth in zip(item.sizes, trials, strict=True)
        }
        if curves := {label: points for label, points in curves.items() if points}:
            sheet.add(figures.capacity_plot(boring, curves, each, pretty(symbol.unit)))
    rows: list[list[Text]] = []
    for depth in depths:
        rows.append([Value(TIP, depth, True)])
        for by_depth in trials:
            weakest = min(by_depth[depth], key=lambda trial: trial.capacity.number if trial.capacity else -1)
            rows[-1] += [weakest.capacity or "—", *[weakest.boring.id] * (len(borings) > 1)]
    columns = [part for size in item.sizes for part in (_label(size), *["孔"] * (len(borings) > 1))]
    note = "各深さで杭の項と同じ計算を行い、最小のボーリングの値を示す。— は適用範囲外か、計算に必要な地盤の値がない。"
    sheet.add(Table(f"長期許容支持力 ({pretty(symbol.unit)})", [TIP, *columns], rows, note=note))


def _choice(
    sheet: Sheet, item: PileSelection, trials: list[dict[float, list[_Trial]]], shortest: list[float | None]
) -> tuple[Size, Boring, float]:
    rows: list[list[Text]] = []
    found = []
    for size, by_depth, tip in zip(item.sizes, trials, shortest, strict=True):
        if tip is None:
            rows.append([_label(size), "—", "—", "—", "満たす深さがない"])
            continue
        governing = max(by_depth[tip], key=lambda trial: trial.severity)
        weak = next(
            (z for z, at in by_depth.items() if z > tip and any(t.capacity and not t.carries for t in at)), None
        )
        remark = f"より深い {trimmed(weak, 2)} m では満たさない" if weak else ""
        rows.append([_label(size), Value(TIP, tip, True), governing.boring.id, governing.capacity or "—", remark])
        found.append((size, governing.boring, tip, remark))
    sheet.add(
        Table("荷重を満たす最も浅い先端", ("寸法 (mm)", TIP, "決まるボーリング", sheet.shown(LONG), "備考"), rows)
    )
    size, boring, tip, remark = min(found, key=lambda choice: choice[2])
    sheet.text(
        f"最も短いのは、{_label(size)} mm、先端 {trimmed(tip, 2)} m の杭である。"
        f"ボーリング {boring.id} での計算を以下に示す。"
    )
    if remark:
        sheet.warn(f"選定した杭は、{remark}。支持層の厚さと、その下の地盤を確かめること。")
    return size, boring, tip
