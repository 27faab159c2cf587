"""The sliding of a base on the ground."""

from dataclasses import dataclass

from ...calc import STATICS, Criterion, Sheet, Value, decide, greatest, magnitude, tan
from ...standards import footings
from .base import CASES, HORIZONTAL, Case, Plan, Resultant, term_of
from .contact import contact_area
from .pressure import unbalanced
from .stability import stated

SLIDING = Criterion("sliding", "sliding")

_PUSH = HORIZONTAL.variant("H_0", "水平荷重の大きさ")


@dataclass(frozen=True)
class Grip:
    """What holds a base. Either may be missing; with neither, it is not known. `angle` is that of the soil."""

    friction: Value | None = None
    cohesion: Value | None = None
    angle: Value | None = None

    @property
    def known(self) -> bool:
        return bool(self.friction or self.cohesion)


def grip_of(sheet: Sheet, cohesion: Value, angle: Value) -> Grip:
    if not angle.number:
        return Grip(None, cohesion, angle)
    return Grip(sheet.apply(footings.FRICTION, angle), cohesion if cohesion.number else None, angle)


def push_of(sheet: Sheet, force: Resultant, inclination: Value | None = None) -> Value | None:
    """The size of the horizontal load. A load that the designer says is inclined has one, though none is given."""
    pushes = [magnitude(force.horizontal)] if force.horizontal else []
    if inclination and inclination.number and not force.lifts:
        pushes.append(force.vertical * tan(inclination))
    if not pushes:
        return None
    if len(pushes) == 1 and isinstance(pushes[0], Value):
        return pushes[0]
    return sheet.derive(_PUSH, greatest(*pushes) if len(pushes) > 1 else pushes[0], STATICS)


def check_sliding(sheet: Sheet, case: Case, plan: Plan, force: Resultant, *, push: Value, grip: Grip) -> None:
    """`force` is net of buoyancy. Ground of unknown strength can still be shown not to hold."""
    criterion, label = SLIDING.at(case), f"{CASES[case]}の滑動"
    if reason := unbalanced(plan, force):
        sheet.flag(criterion, "ng", label, reason, STATICS)
        return
    safety = stated(sheet, footings.safety, footings.SLIDING_SAFETY[term_of(case)])
    allowed = sheet.apply(footings.ALLOWABLE_PUSH, _resistance(sheet, plan, force, grip), safety)
    if grip.known or not decide(push <= allowed):
        sheet.check(criterion, label, push <= allowed, footings.SLIDING)
    else:
        reason = f"{push} は上限の {allowed} 以下だが、底面の地盤の強さが分からない。土質とN値か、摩擦係数が要る。"
        sheet.flag(criterion, "unchecked", label, reason, footings.SLIDING)


def _resistance(sheet: Sheet, plan: Plan, force: Resultant, grip: Grip) -> Value:
    if grip.cohesion:
        operands = [grip.cohesion, contact_area(sheet, plan, force), force.vertical]
        if grip.friction:
            return sheet.apply(footings.BY_BOTH, grip.friction, *operands)
        return sheet.apply(footings.BY_COHESION, *operands)
    if grip.friction:
        return sheet.apply(footings.BY_FRICTION, grip.friction, force.vertical)
    return sheet.apply(footings.GREATEST_RESISTANCE, force.vertical)
