"""The contact pressure under a base, and its check against the allowable stress."""

from ...calc import GEOMETRY, PI, STATICS, Clause, Const, Criterion, Sheet, Symbol, Value, acos, decide, sqrt
from ...standards.foundations import TERMS, Term
from ...standards.practice import EFFECTIVE_BASE, effective_side
from .base import AREA, Plan, Resultant
from .model import Load

CONTACT_PRESSURE = Criterion("contact_pressure", "bearing")
# Flagged where the ground has no allowable stress at all, so that neither term can be checked.
ALLOWABLE_STRESS = Criterion("allowable_stress", "bearing", numeric=False)

PRESSURE = Symbol("σ", "接地圧", "kN/m2", 1)
_PEAK = PRESSURE.variant("σ_max", "最大接地圧")
_KERN_SHARE = Symbol("k", "核に対する偏心の割合", digits=3)
_EFFECTIVE_AREA = AREA.variant("A′", "有効底面積")

# The kern reaches this fraction of a side, or of the diameter, from the centre.
_RECTANGLE_KERN, _CIRCLE_KERN = 6, 8


def _label(term: Term) -> str:
    return f"{TERMS[term]}の接地圧"


def within_base(sheet: Sheet, term: Term, plan: Plan, force: Resultant) -> bool:
    """A resultant on or outside the edge is an NG of its own: no pressure can balance it."""
    for eccentricity, side in ((force.across, plan.width), (force.along, plan.length)):
        if eccentricity and not decide(eccentricity < side / 2):
            reason = f"合力の作用点が基礎底面の外にある（{eccentricity}、{side}）。"
            sheet.flag(CONTACT_PRESSURE.at(term), "ng", _label(term), reason, STATICS)
            return False
    return True


def check_pressure(
    sheet: Sheet,
    term: Term,
    *,
    load: Load | None,
    plan: Plan | None,
    force: Resultant | None,
    allowable: Value,
    clause: Clause,
    effective: bool = False,
) -> Value | None:
    """Returns the pressure, if there is one. `effective` spreads an eccentric load over the effective area."""
    criterion, label = CONTACT_PRESSURE.at(term), _label(term)
    if load is None:
        sheet.flag(criterion, "unchecked", label, f"{TERMS[term]}の荷重の入力がない。", clause)
        return None
    pressure: Value | None
    if plan is None or force is None:
        pressure = sheet.read(PRESSURE, load, "pressure")
    elif effective and force.eccentric:
        pressure = sheet.derive(PRESSURE, force.vertical / _effective_area(sheet, plan, force), EFFECTIVE_BASE)
    else:
        pressure = _linear_peak(sheet, plan, force)
    if pressure is None:
        reason = (
            "合力が核の外にあり、二方向の偏心や円形基礎の浮上りには直線分布の式を使えない。有効面積による方法がある。"
        )
        sheet.flag(criterion, "out_of_scope", label, reason, STATICS)
        return None
    sheet.publish(f"pressure_{term}", pressure)
    sheet.check(criterion, label, pressure <= allowable, clause)
    return pressure


def _linear_peak(sheet: Sheet, plan: Plan, force: Resultant) -> Value | None:
    """None where the base lifts in a way that the linear formulas do not cover."""
    vertical, width, length = force.vertical, plan.width, plan.length
    circular = plan.shape == "circle"
    area = sheet.derive(AREA, PI * width**2 / 4 if circular else width * length, GEOMETRY)
    if force.across and force.along:
        both_ways = _RECTANGLE_KERN * force.across / width + _RECTANGLE_KERN * force.along / length
        share = sheet.derive(_KERN_SHARE, both_ways, STATICS)
        inside = decide(share <= 1)
        return sheet.derive(_PEAK, vertical / area * (1 + share), STATICS, when=inside) if inside else None
    if force.across:
        eccentricity, side, other_side = force.across, width, length
    elif force.along:
        eccentricity, side, other_side = force.along, length, width
    else:
        return sheet.derive(PRESSURE, vertical / area, STATICS)
    kern = _CIRCLE_KERN if circular else _RECTANGLE_KERN
    inside = decide(eccentricity <= side / kern)
    if inside:
        return sheet.derive(_PEAK, vertical / area * (1 + kern * eccentricity / side), STATICS, when=inside)
    if circular:
        return None
    triangle = 2 * vertical / (3 * other_side * (side / 2 - eccentricity))
    return sheet.derive(_PEAK, triangle, STATICS, when=inside, note="三角形分布とする。")


def _effective_area(sheet: Sheet, plan: Plan, force: Resultant) -> Value:
    if plan.shape == "circle" and force.across:
        diameter, eccentricity = plan.width, force.across
        sectors = diameter**2 / 2 * acos(2 * eccentricity / diameter) * (PI / Const(180, "deg"))
        triangles = eccentricity * sqrt(diameter**2 - 4 * eccentricity**2)
        return sheet.derive(_EFFECTIVE_AREA, sectors - triangles, EFFECTIVE_BASE)
    width, length = effective_side(plan.width, force.across), effective_side(plan.length, force.along)
    return sheet.derive(_EFFECTIVE_AREA, width * length, EFFECTIVE_BASE)
