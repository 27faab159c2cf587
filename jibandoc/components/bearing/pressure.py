"""The contact pressure under a base, and its check against the allowable stress."""

from ...calc import STATICS, Clause, Criterion, Sheet, Value, acos, decide, sqrt
from ...standards.practice import EFFECTIVE_BASE, effective_side
from .base import AREA, CASES, Case, Plan, Resultant
from .contact import PRESSURE, RADIANS, linear_contact
from .model import Load

CONTACT_PRESSURE = Criterion("contact_pressure", "bearing")
# Flagged where the ground has no allowable stress at all, so that neither term can be checked.
ALLOWABLE_STRESS = Criterion("allowable_stress", "bearing", numeric=False)

_EFFECTIVE_AREA = AREA.variant("A′", "有効底面積")


def _label(case: Case) -> str:
    return f"{CASES[case]}の接地圧"


def unbalanced(plan: Plan, force: Resultant) -> str:
    """Why no pressure can balance a load, or nothing."""
    if force.lifts:
        return f"鉛直荷重が下向きでなく（{force.vertical}）、基礎が浮き上がる。"
    for eccentricity, side in ((force.across, plan.width), (force.along, plan.length)):
        if eccentricity and not decide(eccentricity < side / 2):
            return f"合力の作用点が基礎底面の外にある（{eccentricity}、{side}）。"
    return ""


def within_base(sheet: Sheet, case: Case, plan: Plan, force: Resultant) -> bool:
    """A resultant that lifts the base, or lies on or outside its edge, is an NG of its own."""
    if reason := unbalanced(plan, force):
        sheet.flag(CONTACT_PRESSURE.at(case), "ng", _label(case), reason, STATICS)
    return not reason


def check_pressure(
    sheet: Sheet,
    case: Case,
    *,
    load: Load | None,
    plan: Plan | None,
    force: Resultant | None,
    allowable: Value,
    clause: Clause,
    effective: bool = False,
) -> Value | None:
    """Returns the pressure, if there is a load. `effective` spreads an eccentric load over the effective area."""
    criterion, label = CONTACT_PRESSURE.at(case), _label(case)
    if load is None:
        sheet.flag(criterion, "unchecked", label, f"{CASES[case]}の荷重の入力がない。", clause)
        return None
    if plan is None or force is None:
        pressure = sheet.read(PRESSURE, load, "pressure")
    elif effective and force.eccentric:
        pressure = sheet.derive(PRESSURE, force.vertical / effective_area(sheet, plan, force), EFFECTIVE_BASE)
    else:
        pressure = linear_contact(sheet, plan, force).peak
    sheet.publish(f"pressure_{case}", pressure)
    sheet.check(criterion, label, pressure <= allowable, clause)
    return pressure


def effective_area(sheet: Sheet, plan: Plan, force: Resultant) -> Value:
    if plan.shape == "circle" and force.across:
        diameter, eccentricity = plan.width, force.across
        sectors = diameter**2 / 2 * acos(2 * eccentricity / diameter) * RADIANS
        triangles = eccentricity * sqrt(diameter**2 - 4 * eccentricity**2)
        return sheet.derive(_EFFECTIVE_AREA, sectors - triangles, EFFECTIVE_BASE)
    width, length = effective_side(plan.width, force.across), effective_side(plan.length, force.along)
    return sheet.derive(_EFFECTIVE_AREA, width * length, EFFECTIVE_BASE)
