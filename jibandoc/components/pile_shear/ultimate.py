"""The ultimate shear strength with ウルボン, and the bond of the main bars (5条)."""

from dataclasses import dataclass

from ...calc import GEOMETRY, STATICS, Clause, Criterion, Formula, Sheet, Symbol, Value, refusal
from ...standards import ulbon_2004 as ulbon
from ...standards.steel_grades import bar_count
from .. import bars
from ..pile_body.model import Body
from ..pile_section.loads import Place
from .hoops import EquivalentSection
from .model import Ultimate

ULTIMATE_SHEAR = Criterion("ultimate_shear", "shear")
BAR_BOND = Criterion("bar_bond", "shear")

DEMAND = Symbol("Q_D", "終局時の設計用せん断力", "kN", 1)
DEMAND_AT_HEAD = DEMAND.variant("Q_D0", "杭頭での終局時の設計用せん断力")

_ANALYSED = "区間の最大の解析値"


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """What a pile's lateral analysis offers where `Ultimate` is silent. Plain numbers are in kN and m.

    `moment` and `shear` are the greatest in the length under the `force` at the head. The greatest moment in the
    ground is `projection` and `peak_depth` below the head, and `anchorage` runs from the greatest of all moments to
    the nearest place without one.
    """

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

    def run(self, main_bars: bars.CountedBars, *, strength: Value, area: Value) -> None:
        sheet = self.sheet
        sheet.choice(self.given, "formula")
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
        capacity = sheet.apply(formula, *operands, to=ulbon.QSU.variant(formula.symbol.notation))
        sheet.publish(f"{self.place.prefix}Qsu", capacity)
        self._check_shear(capacity, formula.clause)
        self._check_bond(main_bars.size)

    def _axial(self) -> Value:
        if self.analysis and self.given.axial is None:
            return self.sheet.given(ulbon.N, self.analysis.least_axial, "短期の最小の軸力", exact=False)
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
