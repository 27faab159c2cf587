"""A horizontal load on a footing: its sliding, and its inclination where the allowable stress leaves that out."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field

from ...calc import STATICS, VERDICTS, Check, Criterion, InputError, Sheet, Value, atan, decide
from ...components import firmness, rock
from ...components.bearing import base
from ...components.bearing.allowable import Bearing
from ...components.bearing.base import CASES, Case, Plan, Resultant, term_of
from ...components.bearing.constants import NoConstants, Setting, strength_from_boring
from ...components.bearing.sliding import Grip, check_sliding, grip_of
from ...ground import Slice
from ...standards import beneath, fill_order, footings, foundations, notice1113_2001
from .model import SpreadFooting

INCLINED_PRESSURE = Criterion("inclined_pressure", "bearing")
FRICTION_AGAINST_GROUND = Criterion("friction_against_ground", "input", numeric=False)

_REDUCED = foundations.qa.variant("q_ai", "傾斜を考えた許容応力度")
_COHESIVE_GROUNDS = ("rock", "hardpan", "stiff_clay", "clay", "stiff_loam", "loam")


def _margin(check: Check) -> tuple[int, float]:
    """The worst verdict first, then the least resistance."""
    return list(VERDICTS).index(check.verdict), check.condition.right.result.number if check.condition else 0


@dataclass
class Sideways:
    """Prints the strength of a slice with the first load that slides on it."""

    sheet: Sheet
    item: SpreadFooting
    plan: Plan
    setting: Setting | None
    _printed: dict[tuple[float, str] | None, Grip] = field(default_factory=dict)

    def check_sliding(self, case: Case, force: Resultant, push: Value) -> None:
        sheet, item = self.sheet, self.item
        trials = [(piece, self._trial(case, force, push, piece)) for piece in self._planes()]
        piece, by_ground = min(trials, key=lambda trial: _margin(trial[1]))
        if item.base_friction is not None:
            grip = Grip(sheet.read(footings.mu, item, "base_friction"))
        else:
            plane = (piece.top, piece.stratum.soil) if piece else None
            grip = self._printed[plane] = self._printed.get(plane) or self._grip(sheet, piece)
        check_sliding(sheet, case, self.plan, force, push=push, grip=grip)
        if sheet.checks[-1].verdict == "ok" and by_ground.verdict == "ng":
            reason = "入力した摩擦係数では滑らないが、底面の地盤の強さか慣用の上限によると滑る。その根拠が要る。"
            label = f"{CASES[case]}の滑動の摩擦係数"
            sheet.flag(FRICTION_AGAINST_GROUND.at(case), "unchecked", label, reason, footings.PLAUSIBLE)

    def _planes(self) -> Sequence[Slice | None]:
        """The slices on which the base may slide: a skin of gravel does not hold it on clay. None is without a log."""
        boring, depth = self.setting.boring if self.setting else None, self.item.depth or 0
        if boring is None or self.item.cohesion is not None:
            return [None]
        reach = self.sheet.constant(footings.SLIDING_DEPTH).number
        pieces = firmness.tested_slices(boring, depth, boring.depth)
        near = [piece for piece in pieces if piece.top < depth + reach] or pieces[:1]
        return [reading for piece in near for reading in self._readings(piece)] or [None]

    def _readings(self, piece: Slice) -> list[Slice]:
        """Weak rock slides as clay or as sand does."""
        if rock.is_weak(self.sheet, piece):
            return [reading for (reading,) in rock.readings_of(self.sheet, [piece])]
        return [piece]

    def _trial(self, case: Case, force: Resultant, push: Value, piece: Slice | None) -> Check:
        trial = self.sheet.scratch()
        check_sliding(trial, case, self.plan, force, push=push, grip=self._grip(trial, piece))
        return trial.checks[-1]

    def _grip(self, sheet: Sheet, piece: Slice | None) -> Grip:
        """By the designer's constants, else by a slice of the log."""
        item = self.item
        if item.cohesion is not None:
            cohesion = sheet.read(foundations.C, item, "cohesion")
            return grip_of(sheet, cohesion, sheet.read(foundations.phi, item, "friction_angle"))
        if piece is None:
            return Grip()
        with suppress(NoConstants):
            steps = sheet.scratch()
            cohesion, angle = strength_from_boring(steps, [piece])
            sheet.extend(steps)
            return grip_of(sheet, cohesion, angle)
        if rock.is_unproven(piece) or not firmness.is_sound_rock(sheet, piece):
            return Grip()
        number, note = fill_order.BASE_SOILS["gravel"].friction, f"{piece.stratum.name}に、表の岩の値を準用する。"
        return Grip(sheet.look_up(footings.mu, number, fill_order.FRICTION_TABLE, note))

    def check_inclination(
        self, case: Case, force: Resultant, push: Value, *, pressure: Value, allowable: Value
    ) -> None:
        """The least of the formula's factors reduces the allowable stress. That is a bound, so it gives no NG."""
        sheet, clause = self.sheet, footings.INCLINED_LOAD
        criterion, label = INCLINED_PRESSURE.at(case), f"{CASES[case]}の傾斜した荷重の接地圧"
        sheet.heading("荷重の傾斜", 2)
        steps = sheet.scratch()
        steps.text("この許容応力度は荷重の傾斜を考えないので、支持力式の補正係数の最小のものを掛ける。", clause=clause)
        theta = steps.derive(foundations.theta, atan(push / force.vertical), STATICS)
        reduced = steps.derive(_REDUCED, self._least_factor(steps, theta) * allowable, clause)
        if not decide(pressure <= reduced) and (by_log := self._by_formula(case, force, pressure)):
            steps, reduced = by_log
        sheet.extend(steps)
        if decide(pressure <= reduced):
            sheet.check(criterion, label, pressure <= reduced, clause)
        else:
            reason = f"{pressure} が、傾斜を考えた下限 {reduced} を超える。傾斜を考える支持力式による検討が要る。"
            sheet.flag(criterion, "unchecked", label, reason, clause)

    def _least_factor(self, sheet: Sheet, theta: Value) -> Value:
        rules, grip = notice1113_2001.INCLINATION, self._grip(sheet.scratch(), self._planes()[0])
        if grip.angle and grip.angle.number:
            angle = sheet.given(foundations.phi, grip.angle.number, "底面の直下の地盤", exact=False)
        elif grip.known or self.item.ground in _COHESIVE_GROUNDS:
            return sheet.apply(rules.cohesion, theta, note="粘性土と岩には自重の項がない。")
        else:
            angle = sheet.given(foundations.phi, beneath.PHI_AT_NO_BLOWS, "不明のため、N値による推定の下限")
        if not (within := decide(theta <= angle)):
            theta = sheet.apply(rules.cap, theta, angle, when=within)
        return sheet.apply(rules.weight, theta, angle)

    def _by_formula(self, case: Case, force: Resultant, pressure: Value) -> tuple[Sheet, Value] | None:
        """The steps and the result of the bearing formula, if the log gives one that the pressure is within."""
        rules, setting, steps = self.item.rules.footing, self.setting, self.sheet.scratch()
        if not (setting and setting.boring and rules.inclination):
            return None
        steps.text("この許容応力度は荷重の傾斜を考えないので、柱状図による支持力式でも確かめる。")
        with suppress(NoConstants, InputError):
            bearing = Bearing(steps, rules, setting, self.plan.short_side)
            loaded = base.loaded(steps, self.plan, force, Value(foundations.theta, 0))
            allowable = bearing.allowable(term_of(case), loaded, to=_REDUCED)
            if decide(pressure <= allowable):
                return steps, allowable
        return None
