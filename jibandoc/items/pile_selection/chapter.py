"""The chapter of a pile selection: capacity against depth, the shortest pile, and that pile's own design."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import DESIGNER, INPUT, Criterion, Sheet, Symbol, Table, Text, Value, refusal, trimmed
from ...calc.units import pretty
from ...components.notice import termed
from ...components.pile_axial.design import ALLOWABLE, HEAD, TIP, axial_design
from ...components.pile_body.materials import DIAMETER
from ...ground import Boring, Outline, Sounding
from ..base import Outcome
from ..context import Context
from . import figures
from .model import PileSelection, Size
from .search import Candidate, search

STEP = Symbol("Δz", "深さの刻み", "m")
LONG_TERM_CAPACITY = termed(ALLOWABLE, "long")

SELECTION = Criterion("selection", "bearing", numeric=False)


@dataclass(frozen=True)
class _Choice:
    """The shortest pile of one size, and the boring that governs it. It fails again at the deeper tip `failing`."""

    size: Size
    tip: float
    boring: Boring
    capacity: Value | None
    failing: float | None

    @property
    def remark(self) -> str:
        return f"より深い {trimmed(self.failing, 2)} m では満たさない" if self.failing else ""


def calculate(item: PileSelection, context: Context) -> Outcome:
    borings = [context.boring(name, "borings") for name in item.borings]
    method = context.method(item.method)
    sites = [context.site(boring) for boring in borings]
    sheet = item.open_sheet(borings)
    sheet.fact("ボーリング", "、".join(item.borings), INPUT)
    sheet.fact("候補の寸法 (mm)", "、".join(map(_label, item.sizes)), INPUT)
    sheet.read(HEAD, item, "head_depth")
    sheet.read(STEP, item, "step")

    candidates = search(sheet, item, sites, method)
    depths = _calculated_depths(candidates)
    sheet.heading("先端の深さと許容支持力")
    for boring in borings:
        _plot(sheet, item, boring, candidates)
    _capacity_table(sheet, candidates, depths, several_borings=len(borings) > 1)

    sheet.heading("最も短い杭")
    outlines: dict[Boring | Sounding, Outline] = {}
    if chosen := _choose(sheet, item, candidates, depths):
        sheet.heading("選定した杭の条件")
        pile = item.pile(chosen.size, chosen.boring.id, chosen.tip)
        axial_design(sheet, pile, context.site(chosen.boring), method, drawn_as=item.id)
        sheet.note("水平力に対する検討は本項に含まない。")
        sheet.publish("tip_depth", Value(TIP, chosen.tip))
        sheet.publish("diameter", Value(DIAMETER, chosen.size.diameter))
        outlines = dict.fromkeys(borings, Outline(item.id, chosen.tip, item.head_depth))
    item.close_sheet(sheet)
    return Outcome(sheet, outlines)


def _label(size: Size) -> str:
    shaft = f"径 {trimmed(size.diameter)}"
    return f"{shaft} 翼 {trimmed(size.wing_diameter)}" if size.wing_diameter else shaft


def _calculated_depths(candidates: Sequence[Candidate]) -> list[float]:
    """The tip depths at which some size has a capacity in some boring."""
    depths = [tip for tip in candidates[0].trials if any(candidate.is_calculated(tip) for candidate in candidates)]
    if not depths:
        remedy = (
            "探す深さ、寸法、ボーリングの N値を確かめてください。1 つの深さを pile として計算すると理由が分かります。"
        )
        raise refusal("許容支持力を計算できる先端の深さがありません。", remedy)
    return depths


def _plot(sheet: Sheet, item: PileSelection, boring: Boring, candidates: Sequence[Candidate]) -> None:
    curves = {f"{_label(each.size)} mm": curve for each in candidates if (curve := each.curve(boring))}
    if not curves:
        return
    load = item.loads.long.axial
    on_one_pile = None if load is None else sheet.value(LONG_TERM_CAPACITY, load / item.count).number
    sheet.add(figures.capacity_plot(boring, curves, on_one_pile, pretty(sheet.shown(LONG_TERM_CAPACITY).unit)))


def _capacity_table(
    sheet: Sheet, candidates: Sequence[Candidate], depths: Sequence[float], *, several_borings: bool
) -> None:
    columns: list[Text] = [TIP]
    rows: dict[float, list[Text]] = {tip: [Value(TIP, tip, exact=True)] for tip in depths}
    for candidate in candidates:
        columns.append(_label(candidate.size))
        if several_borings:
            columns.append("孔")
        for tip, row in rows.items():
            weakest = candidate.weakest(tip)
            row.append(weakest.capacity or "—")
            if several_borings:
                row.append(weakest.boring.id)
    caption = f"長期許容支持力 ({pretty(sheet.shown(LONG_TERM_CAPACITY).unit)})"
    note = "各深さで杭の項と同じ計算を行い、最小のボーリングの値を示す。— は適用範囲外か、計算に必要な地盤の値がない。"
    sheet.add(Table(caption, columns, list(rows.values()), note=note))


def _choose(
    sheet: Sheet, item: PileSelection, candidates: Sequence[Candidate], depths: Sequence[float]
) -> _Choice | None:
    """Print each size's shortest pile, and take the shortest of all. Of equal lengths, the first size listed."""
    if not item.is_loaded:
        sheet.flag(SELECTION, "unchecked", "杭の選定", "荷重の入力がない。", DESIGNER)
        return None
    choices: list[_Choice] = []
    rows: list[list[Text]] = []
    for candidate in candidates:
        size, tip = candidate.size, candidate.shortest(depths)
        if tip is None:
            rows.append([_label(size), "—", "—", "—", "満たす深さがない"])
            continue
        governing = candidate.governing(tip)
        choice = _Choice(size, tip, governing.boring, governing.capacity, candidate.failing_below(tip))
        choices.append(choice)
        rows.append(
            [_label(size), Value(TIP, tip, exact=True), choice.boring.id, choice.capacity or "—", choice.remark]
        )
    if not choices:
        sheet.flag(SELECTION, "ng", "杭の選定", "どの寸法と深さでも、すべての検討を満たす杭がない。", DESIGNER)
        return None

    columns = ("寸法 (mm)", TIP, "決まるボーリング", sheet.shown(LONG_TERM_CAPACITY), "備考")
    sheet.add(Table("荷重を満たす最も浅い先端", columns, rows))
    chosen = min(choices, key=lambda choice: choice.tip)
    sheet.text(
        f"最も短いのは、{_label(chosen.size)} mm、先端 {trimmed(chosen.tip, 2)} m の杭である。"
        f"ボーリング {chosen.boring.id} での計算を以下に示す。"
    )
    if chosen.failing:
        sheet.warn(f"選定した杭は、{chosen.remark}。支持層の厚さと、その下の地盤を確かめること。")
    return chosen
