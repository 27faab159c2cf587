"""What follows where the soil liquefies: its strain, the displacement of the surface, and the factor on kh."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import Ledger, Sheet, Table, Text, Value, rule, total, trimmed
from ...calc.ledger import carried
from ...calc.rounding import denoised_length
from ...components.liquefaction.safety import Safety
from ...components.liquefaction.site import Span
from ...ground import ORIGINS, Boring
from ...ground.models import Layer
from ...standards import liquefied_ground as rules
from ...standards.aij_foundations import CRITICAL_SAFETY, L, Na, dz

_FROM_CHART = "図"


@dataclass(frozen=True)
class Effect(Span):
    """In a range that liquefies. Each origin says whether the value is the chart's or the designer's."""

    corrected_n: Value
    stress_ratio: Value
    thickness: Value
    strain: Value
    strain_origin: str
    displacement: Value
    factor: Value
    factor_origin: str


def effects_of(boring: Boring, profile: Sequence[Safety], *, overrides: bool = True) -> list[Effect]:
    """A point's range is cut where the chart of the factor changes, and at layers, which the designer may override."""
    return [
        _effect(safety, Span(piece.top, piece.bottom), piece.stratum.data if overrides else None)
        for safety in profile
        if safety.liquefies
        for piece in boring.slices(safety.point.top, safety.point.bottom, cuts=[rules.DEEP_FROM])
    ]


def _effect(safety: Safety, span: Span, layer: Layer | None) -> Effect:
    own_strain, own_factor = (layer.cyclic_strain, layer.kh_factor) if layer else (None, None)
    scratch = Sheet()
    corrected_n, stress_ratio = carried(safety.resistance.corrected_n), carried(safety.stress_ratio)
    thickness = Value(dz, denoised_length(span.bottom - span.top), exact=True)
    strain = Value(rules.strain, chart_strain(safety) if own_strain is None else own_strain, exact=True)
    if own_factor is None:
        chart = rules.SHALLOW_FACTOR if span.top < rules.DEEP_FROM else rules.DEEP_FACTOR
        factor = scratch.interpolate(chart, corrected_n)
    else:
        factor = Value(rules.beta, own_factor, exact=True)
    return Effect(
        top=span.top,
        bottom=span.bottom,
        corrected_n=corrected_n,
        stress_ratio=stress_ratio,
        thickness=thickness,
        strain=strain,
        strain_origin=_FROM_CHART if own_strain is None else ORIGINS["specified"],
        displacement=scratch.compute(rules.DISPLACEMENT_PART, strain, thickness),
        factor=factor,
        factor_origin=_FROM_CHART if own_factor is None else ORIGINS["specified"],
    )


def chart_strain(safety: Safety) -> float:
    """γcy in %: that of the first step whose edge Na reaches. The table alone gives some even where FL is above 1."""
    if safety.factor.number >= CRITICAL_SAFETY:
        return 0.0
    for percent, edges in rules.STEP_EDGES.items():
        if safety.resistance.corrected_n.number >= Sheet().interpolate(edges, safety.stress_ratio).number:
            return percent
    return rules.GREATEST_STRAIN


def add_charts(sheet: Sheet) -> None:
    """The two tables, so that a reader can redo every reading."""
    sheet.text(
        "ひずみと、水平地盤反力係数に乗じる係数は、基礎指針2019の図を公開プログラム PileDesign の作者が数値化した"
        "次の表による。数値化はこの 1 つだけで、原図とは照合していない。",
        clause=rules.STRAIN_CHART,
    )
    columns: list[Text] = [rules.strain, *((L, f" = {trimmed(ratio, 2)}") for ratio in rules.STRESS_RATIOS)]
    rows = [[trimmed(percent, 1), *(trimmed(na, 2) for na in edges)] for percent, edges in rules.STRAIN_STEPS.items()]
    note: Text = (
        *("各行を ", L, " で直線補間し、", Na, " がその値以上となる最初の行をとる。"),
        f"どの行にも届かなければ {rules.GREATEST_STRAIN:g} %、安全率が {CRITICAL_SAFETY} 以上なら 0 とする。",
    )
    sheet.add(Table("各ひずみの段の下限となる補正N値", columns, rows, note=note, clause=rules.STRAIN_CHART))

    depths = {f"{rules.DEEP_FROM:g} m 以浅": rules.SHALLOW_NA, f"{rules.DEEP_FROM:g} m 以深": rules.DEEP_NA}
    columns = [rules.beta, *(trimmed(factor, 1) for factor in rules.FACTORS)]
    rows = [[depth, *(trimmed(na, 1) for na in counts)] for depth, counts in depths.items()]
    note = "間は直線補間し、右端を超えれば 1 とする。"
    sheet.add(Table("各係数に対応する補正N値", columns, rows, note=note, clause=rules.FACTOR_CHART))


def displacement(sheet: Sheet, effects: Sequence[Effect], acceleration: Value) -> Value:
    """Print the effects under one acceleration, and return Dcy."""
    shaking = f"加速度 {acceleration.with_unit}"
    if not effects:
        return sheet.look_up(rules.Dcy, 0, rules.DISPLACEMENT, f"{shaking}。液状化する範囲がない。")
    rows: list[list[Text]] = [
        [
            each.range,
            each.thickness,
            each.corrected_n,
            each.stress_ratio,
            each.strain,
            each.strain_origin,
            each.displacement,
            each.factor,
            each.factor_origin,
        ]
        for each in effects
    ]
    columns = ("深度 (m)", dz, Na, L, rules.strain, "ひずみの根拠", rules.dD, rules.beta, "係数の根拠")
    note = (rule(effects[0].displacement), "。")
    sheet.add(Ledger(f"液状化する範囲のひずみと係数（{shaking}）", columns, rows, note=note, clause=rules.FACTOR_CHART))
    summed = total(each.displacement for each in effects)
    degree = rules.degree(sheet.tally(rules.Dcy, summed).number)
    return sheet.derive(rules.Dcy, summed, rules.DISPLACEMENT, note=f"{shaking}。液状化の程度は「{degree}」。")
