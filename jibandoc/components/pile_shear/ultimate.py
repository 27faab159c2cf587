"""The ultimate shear strength with ウルボン, and the bond of the main bars (5条)."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...calc import DESIGNER, GEOMETRY, STATICS, Clause, Criterion, Formula, Sheet, Symbol, Value, refusal, trimmed
from ...standards import ulbon_2004 as ulbon
from ...standards.steel_grades import bar_count
from .. import bars
from ..pile_body.model import Body
from ..pile_section.loads import Place
from .hoops import EquivalentSection
from .model import Ultimate

ULTIMATE_SHEAR = Criterion("ultimate_shear", "shear")
BAR_BOND = Criterion("bar_bond", "shear")
UNDER_TENSION = Criterion("ultimate_under_tension", "shear", numeric=False)
SHEAR_BELOW_ALLOWABLE = Criterion("ultimate_shear_input", "input", numeric=False)
AXIAL_ABOVE_LEAST = Criterion("ultimate_axial_input", "input", numeric=False)

DEMAND = Symbol("Q_D", "終局時の設計用せん断力", "kN", 1)
DEMAND_AT_HEAD = DEMAND.variant("Q_D0", "杭頭での終局時の設計用せん断力")

_ANALYSED = "区間の最大の解析値"


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """What a pile's lateral analysis offers where `Ultimate` is silent. Plain numbers are in kN and m.

    `moment` and `shear` are the greatest in the length under the `force` at the head. The greatest moment in the
    ground is `projection` and `peak_depth` below the head, and `anchorage` runs from the greatest of all moments to
    the nearest place without one. `name` says which load case it is.
    """

    name: str
    force: Value
    moment: float
    shear: float
    least_axial: float
    projection: Value
    peak_depth: Value
    anchorage: float


@dataclass(frozen=True)
class UltimateCheck:
    """Without an `analysis`, the item's model has required every input that one would stand in for."""

    sheet: Sheet
    given: Ultimate
    body: Body
    section: EquivalentSection
    analysis: Analysis | None
    place: Place

    def in_worst_of(
        self, analyses: Sequence[Analysis], main_bars: bars.CountedBars, *, strength: Value, area: Value
    ) -> "UltimateCheck":
        """The check with the analysis that uses most of the strength, and with the shortest anchorage of all."""
        if not analyses:
            return self

        def used(analysis: Analysis) -> float:
            trial = replace(self, sheet=self.sheet.scratch(), analysis=analysis)
            capacity, _ = trial._capacity(main_bars, strength=strength, area=area)
            return analysis.shear / analysis.force.to("kN") / capacity.number if capacity.number > 0 else math.inf

        anchorage = min(analysis.anchorage for analysis in analyses)
        return replace(self, analysis=replace(max(analyses, key=used), anchorage=anchorage))

    def run(self, main_bars: bars.CountedBars, *, strength: Value, area: Value) -> None:
        capacity, clause = self._capacity(main_bars, strength=strength, area=area)
        self.sheet.publish(f"{self.place.prefix}Qsu", capacity)
        self._check_shear(capacity, clause)
        self._flag_tension(clause)
        self._check_bond(main_bars.size)

    def _capacity(self, main_bars: bars.CountedBars, *, strength: Value, area: Value) -> tuple[Value, Clause]:
        sheet = self.sheet
        sheet.choice(self.given, "formula")
        if self.analysis:
            sheet.fact("終局時の応力の分布", f"{self.analysis.name}の解析と同じとする", "仮定")
        if self.body.placing == "slurry":
            strength = sheet.apply(ulbon.UNDER_SLURRY, strength, note="水や泥水を使う打設。")
        operands = [*self.section.operands, area, strength, sheet.given(ulbon.wy, ulbon.YIELD_STRESS, "規定値")]
        steps: tuple[Formula, ...]
        if self.given.formula == "arakawa":
            operands += [self._axial(), self._shear_span_ratio()]
            operands.append(sheet.given(bar_count, main_bars.count, f"入力値（{main_bars}）"))
            operands.append(bars.bar_area(sheet, main_bars.size))
            steps, formula = (ulbon.TENSION_RATIO, ulbon.AXIAL_STRESS, ulbon.SPAN), ulbon.BY_ARAKAWA
        else:
            operands.append(self._arch_length())
            steps = (ulbon.BAR_SPACING, ulbon.EFFECTIVENESS, ulbon.TRUSS, ulbon.ARCH, ulbon.SHARE)
            formula = ulbon.BY_PLASTICITY
        for step in steps:
            operands.append(sheet.apply(step, *operands))
        return sheet.apply(formula, *operands, to=ulbon.QSU.variant(formula.symbol.notation)), formula.clause

    def _flag_tension(self, clause: Clause) -> None:
        """The plastic formula has no term for the axial force, so it cannot see what a pull takes away."""
        axial = self.analysis.least_axial if self.analysis and self.given.axial is None else self.given.axial
        if self.given.formula == "plastic" and axial is not None and axial < 0:
            label = f"{self.place.label}引張軸力を受ける終局せん断耐力"
            reason = "塑性理論の式には軸力の項がなく、引張による耐力の低下を見込めない。修正荒川式なら見込める。"
            self.sheet.flag(UNDER_TENSION.at(*self.place.where), "unchecked", label, reason, clause)

    def _axial(self) -> Value:
        if self.analysis and self.given.axial is None:
            axial = self.sheet.given(ulbon.N, self.analysis.least_axial, "長期と短期の最小の軸力", exact=False)
            self.sheet.note("この式の耐力は軸力が小さいほど低い。終局時の軸力の変動が短期を超える分は見込んでいない。")
            return axial
        return self.sheet.read(ulbon.N, self.given, "axial")

    def _shear_span_ratio(self) -> Value:
        sheet = self.sheet
        if self.analysis and self.given.shear_span_ratio is None:
            moment = sheet.given(ulbon.M, self.analysis.moment, _ANALYSED, exact=False)
            shear = sheet.given(ulbon.Q, self.analysis.shear, _ANALYSED, exact=False)
            return sheet.apply(ulbon.SPAN_FROM_FORCES, moment, shear, self.section.depth)
        return sheet.read(ulbon.given_span, self.given, "shear_span_ratio")

    def _arch_length(self) -> Value:
        if self.analysis and self.given.arch_length is None:
            length = self.analysis.projection + self.analysis.peak_depth
            return self.sheet.derive(ulbon.L, length, GEOMETRY, note="杭頭から地中の最大モーメントまで。")
        return self.sheet.read(ulbon.L, self.given, "arch_length")

    def _check_shear(self, capacity: Value, clause: Clause) -> None:
        sheet = self.sheet
        criterion, label = ULTIMATE_SHEAR.at(*self.place.where), f"{self.place.label}終局せん断耐力"
        if self.given.shear is None:
            sheet.flag(criterion, "unchecked", label, "終局時の設計用せん断力の入力がない。", clause)
            return
        if self.analysis:
            at_head = sheet.read(DEMAND_AT_HEAD, self.given, "shear")
            share = sheet.value(ulbon.Q, self.analysis.shear) / self.analysis.force
            demand = sheet.derive(DEMAND, at_head * share, STATICS, note="解析のせん断力の分布で割り振る。")
        else:
            demand = sheet.read(DEMAND, self.given, "shear")
        sheet.check(criterion, label, demand <= capacity, clause)

    def _check_bond(self, size: int) -> None:
        sheet = self.sheet
        criterion, label = BAR_BOND.at(*self.place.where), f"{self.place.label}主筋の付着"
        factor, length = self._upper_strength_factor(), self._bond_length()
        if length.number <= 0:
            sheet.flag(criterion, "ng", label, "付着を伝える長さが、有効せいを除くと残らない。", ulbon.ULTIMATE)
            return
        bar_strength = bars.bar_strength(sheet, self.body, "bar_grade")
        bond = sheet.apply(ulbon.BOND, Value(ulbon.db, size), factor, bar_strength, length)
        sheet.publish(f"{self.place.prefix}bond_stress", bond)
        sheet.check(criterion, label, bond <= ulbon.MOST_BOND, ulbon.ULTIMATE)

    def _upper_strength_factor(self) -> Value:
        grade = self.body.bar_grade
        if self.given.upper_strength_factor is not None:
            return self.sheet.read(ulbon.factor, self.given, "upper_strength_factor")
        if grade not in ulbon.UPPER_STRENGTH:
            remedy = '"upper_strength_factor" を与えてください。'
            raise refusal(f"指針に {grade} の上限強度がありません。", remedy, "ultimate")
        return self.sheet.given(ulbon.factor, ulbon.UPPER_STRENGTH[grade], f"規定値（{grade}）")

    def _bond_length(self) -> Value:
        sheet = self.sheet
        if self.analysis and self.given.bond_length is None:
            anchorage = sheet.given(ulbon.anchorage, self.analysis.anchorage, "解析値", exact=False)
            return sheet.apply(ulbon.BOND_LENGTH, anchorage, self.section.depth)
        return sheet.read(ulbon.lb, self.given, "bond_length")


def check_ultimate_inputs(sheet: Sheet, given: Ultimate, *, shear: float | None, least_axial: float | None) -> None:
    """The ultimate state is no milder than the allowable ones, whose greatest `shear` and `least_axial` are in kN."""
    if given.shear is not None and shear is not None and given.shear < shear:
        reason = (
            f"終局時の {trimmed(given.shear)} kN が、許容応力度の検討に用いた {trimmed(shear, 0, 1)} kN より小さい。"
        )
        sheet.flag(SHEAR_BELOW_ALLOWABLE, "unchecked", "終局時のせん断力の入力", reason, DESIGNER)
    if given.formula == "arakawa" and given.axial is not None and least_axial is not None and given.axial > least_axial:
        reason = (
            f"終局時の {trimmed(given.axial)} kN が、最小の軸力 {trimmed(least_axial, 0, 1)} kN より大きく、"
            "耐力を高く見積もる。"
        )
        sheet.flag(AXIAL_ABOVE_LEAST, "unchecked", "終局時の軸力の入力", reason, DESIGNER)
