"""The chapter of a pile selection: capacity against depth, the shortest pile, and that pile's own design."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from ...calc import DESIGNER, INPUT, Criterion, Sheet, Symbol, Table, Text, Value, refusal, trimmed
from ...calc.criteria import TOPICS
from ...calc.units import pretty
from ...components.liquefaction import Site
from ...components.notice import termed
from ...components.pile_axial import plausible
from ...components.pile_axial.certified import Method
from ...components.pile_axial.conditions import HEAD, TIP
from ...components.pile_axial.design import ALLOWABLE, axial_design
from ...components.pile_axial.layer_values import doubt_the_ground
from ...components.pile_axial.model import AxialPile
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
# Flagged under the topic of what is left open, most often an assessment that one boring lacks.
OTHER_BORINGS = Criterion("other_borings", "liquefaction", numeric=False)


@dataclass(frozen=True)
class _Choice:
    """The shortest pile of one size, and the boring that governs it. It fails again at the deeper tip `failing`."""

    candidate: Candidate
    tip: float
    boring: Boring
    capacity: Value | None
    failing: float | None

    @property
    def size(self) -> Size:
        return self.candidate.size

    @property
    def remark(self) -> str:
        return f"より深い {trimmed(self.failing, 2)} m では満たさない" if self.failing else ""


def calculate(item: PileSelection, context: Context) -> Outcome:
    borings = [context.boring(name, "borings") for name in item.borings]
    method = context.method(item.method)
    sheet = item.open_sheet(borings)
    sheet.fact("ボーリング", "、".join(item.borings), INPUT)
    sheet.fact("候補の寸法 (mm)", "、".join(map(_label, item.sizes)), INPUT)
    sheet.read(HEAD, item, "head_depth")
    sheet.read(STEP, item, "step")

    sites = {boring: context.sites(boring) for boring in borings}
    first, candidates = context.in_all_readings(item, lambda: (sheet, search(sheet, item, sites, method)))
    sheet.constants_used = first.constants_used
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
        axial_design(sheet, pile, context.site(context.boring(chosen.boring.id)), method, drawn_as=item.id)
        _flag_other_borings(sheet, chosen)
        _doubt_the_borings(sheet, pile, [context.site(boring) for boring in borings], method)
        sheet.publish("tip_depth", Value(TIP, chosen.tip))
        sheet.publish("diameter", Value(DIAMETER, chosen.size.diameter))
        outlines = dict.fromkeys(borings, Outline(item.id, chosen.tip, item.head_depth))
    else:
        plausible.check_loads(sheet, item)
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
    note = (
        "各深さで杭の項と同じ計算を行い、最小のボーリングの値（柱状図にない値は不利な側）を示す。"
        "— は適用範囲外か、計算に必要な地盤の値がない。"
    )
    sheet.add(Table(caption, columns, list(rows.values()), note=note))


def _choose(
    sheet: Sheet, item: PileSelection, candidates: Sequence[Candidate], depths: Sequence[float]
) -> _Choice | None:
    """Print each size's shortest pile, and take the shortest of all. Of equal lengths, the first size listed.

    A size that is left with an 未検討 comes after any that is not.
    """
    if not item.is_loaded:
        sheet.flag(SELECTION, "unchecked", "杭の選定", "荷重の入力がない。", DESIGNER)
        return None
    choices: list[_Choice] = []
    rows: list[list[Text]] = []
    rejected: list[list[Text]] = []
    for candidate in candidates:
        size, tip = candidate.size, candidate.shortest(depths)
        rejected += _rejections(candidate, [depth for depth in depths if tip is None or depth < tip])
        if tip is None:
            rows.append([_label(size), "—", "—", "—", "満たす深さがない"])
            continue
        governing = candidate.governing(tip)
        choice = _Choice(candidate, tip, governing.boring, governing.capacity, candidate.failing_below(tip))
        choices.append(choice)
        rows.append(
            [_label(size), Value(TIP, tip, exact=True), choice.boring.id, choice.capacity or "—", choice.remark]
        )
    if rejected:
        note = "押込み力で決まる深さは、それだけを示す。"
        sheet.add(
            Table("選ばなかった先端とその理由", ("寸法 (mm)", "先端の深さ (m)", "満たさない検討"), rejected, note=note)
        )
    if not choices:
        if all(candidate.failures(tip) for candidate in candidates for tip in depths):
            sheet.flag(SELECTION, "ng", "杭の選定", "どの寸法と深さでも、すべての検討を満たす杭がない。", DESIGNER)
        else:
            sheet.flag(SELECTION, "unchecked", "杭の選定", "荷重を満たす杭には、どれも未検討が残る。", DESIGNER)
        return None

    columns = ("寸法 (mm)", TIP, "決まるボーリング", sheet.shown(LONG_TERM_CAPACITY), "備考")
    sheet.add(Table("荷重を満たす最も浅い先端", columns, rows))
    chosen = min(choices, key=lambda choice: (bool(choice.candidate.doubts(choice.tip)), choice.tip))
    sheet.text(
        f"検討を満たす最も短い杭は、{_label(chosen.size)} mm、先端 {trimmed(chosen.tip, 2)} m である。"
        f"ボーリング {chosen.boring.id} での計算を以下に示す。"
    )
    if chosen.candidate.doubts(chosen.tip):
        sheet.text("荷重を満たすどの深さの先端にも、未検討が残る。")
    if chosen.failing:
        sheet.warn(f"選定した杭は、{chosen.remark}。支持層の厚さと、その下の地盤を確かめること。")
    return chosen


def _rejections(candidate: Candidate, tips: Sequence[float]) -> list[list[Text]]:
    """A row for each run of tips that are rejected for the same reasons."""

    def reasons(tip: float) -> str:
        doubts = () if candidate.failures(tip) else candidate.doubts(tip).values()
        return "、".join(candidate.failures(tip) or dict.fromkeys(f"{check.label}が未検討" for check in doubts))

    rows: list[list[Text]] = []
    for reason, run in groupby(tips, reasons):
        first, *rest = (trimmed(tip, 2) for tip in run)
        rows.append([_label(candidate.size), f"{first}～{rest[-1]}" if rest else first, reason])
    return rows


def _flag_other_borings(sheet: Sheet, chosen: _Choice) -> None:
    """The chapter prints one boring. What is left open only in another may not be lost."""
    printed = {check.criterion.key for check in sheet.checks if check.verdict == "unchecked"}
    left_open = [
        (trial.boring, check)
        for trial in chosen.candidate.trials[chosen.tip]
        for check in trial.unchecked
        if check.criterion.key not in printed and trial.boring is not chosen.boring
    ]
    if left_open:
        sheet.heading("ほかのボーリング")
    for topic, name in TOPICS.items():
        found = [(boring, check) for boring, check in left_open if check.criterion.topic == topic]
        if found:
            reason = "".join(f"ボーリング {boring.id} の{check.label}: {check.reason}" for boring, check in found)
            criterion = replace(OTHER_BORINGS, topic=topic).at(topic)
            sheet.flag(criterion, "unchecked", f"{name}（ほかのボーリング）", reason, DESIGNER)


def _doubt_the_borings(sheet: Sheet, pile: AxialPile, sites: Sequence[Site], method: Method | None) -> None:
    """The first boring in which the chosen pile stands only by values that its tests do not bear out."""

    def designed_in(site: Site) -> Sheet:
        scratch = sheet.scratch()
        axial_design(scratch, pile, site, method)
        return scratch

    for site in sites:
        own = designed_in(site)
        first, known = len(own.blocks), len(own.checks)
        doubt_the_ground(own, site, designed_in)
        if len(own.checks) > known:
            heading, *rest = own.blocks[first:]
            sheet.add(heading)
            sheet.fact("ボーリング", site.boring.id, INPUT)
            for block in rest:
                sheet.add(block)
            return
