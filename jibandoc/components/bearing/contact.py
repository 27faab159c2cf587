"""The linear pressure under a rigid base, which lifts where it would pull on the ground."""

from dataclasses import dataclass

from ...calc import GEOMETRY, PI, STATICS, Condition, Const, Expr, Sheet, Symbol, Value, cos, decide, greatest, sin
from ...mechanics import rigid_base
from ...standards import footings
from .base import AREA, Plan, Resultant, area_of

PRESSURE = Symbol("σ", "接地圧", "kN/m2", 1)
RADIANS = PI / Const(180, "deg")

_PEAK = PRESSURE.variant("σ_max", "最大接地圧")
_KERN_SHARE = Symbol("k", "核に対する偏心の割合", digits=3)
_AXIS_ACROSS = Symbol("x_0", "最も押される隅から中立軸までの幅方向の距離", "m", 3)
_AXIS_ALONG = Symbol("y_0", "最も押される隅から中立軸までの長さ方向の距離", "m", 3)
_BEYOND_WIDTH = Symbol("r_x", "三角錐のうち幅の外に出る部分の相似比", digits=4)
_BEYOND_LENGTH = Symbol("r_y", "三角錐のうち長さの外に出る部分の相似比", digits=4)
_VOLUME = Symbol("k_v", "反力の体積の係数", digits=4)
_ANGLE = Symbol("α_c", "接地する弓形の中心角の半分", "deg", 2)
_REACTION_ACROSS = Symbol("e_rb", "反力の合力の幅方向の偏心距離", "m", 3)
_REACTION_ALONG = Symbol("e_rl", "反力の合力の長さ方向の偏心距離", "m", 3)

# The kern reaches this fraction of a side, or of the diameter, from the centre.
_RECTANGLE_KERN, _CIRCLE_KERN = 6, 8
# An eccentricity of less than this share of its side puts the neutral axis too far off to print, and changes nothing.
_NEGLIGIBLE = 1e-5


@dataclass(frozen=True)
class Contact:
    """`area` is that of the part which touches the ground."""

    peak: Value
    area: Expr


def linear_contact(sheet: Sheet, plan: Plan, force: Resultant) -> Contact:
    """For a load that presses within the base."""
    vertical, width, length = force.vertical, plan.width, plan.length
    across, along = force.across, force.along
    area = sheet.derive(AREA, area_of(plan), GEOMETRY)
    if across and along:
        share = sheet.derive(_KERN_SHARE, _RECTANGLE_KERN * across / width + _RECTANGLE_KERN * along / length, STATICS)
        if inside := decide(share <= 1):
            return Contact(sheet.derive(_PEAK, vertical / area * (1 + share), STATICS, when=inside), area)
        if across.number < _NEGLIGIBLE * width.number:
            across = None
        elif along.number >= _NEGLIGIBLE * length.number:
            return _lifted_corner(sheet, plan, vertical, across=across, along=along, outside=inside)
    if across:
        eccentricity, side, other_side = across, width, length
    elif along:
        eccentricity, side, other_side = along, length, width
    else:
        return Contact(sheet.derive(PRESSURE, vertical / area, STATICS), area)
    kern = _CIRCLE_KERN if plan.shape == "circle" else _RECTANGLE_KERN
    if inside := decide(eccentricity <= side / kern):
        return Contact(sheet.derive(_PEAK, vertical / area * (1 + kern * eccentricity / side), STATICS, inside), area)
    if plan.shape == "circle":
        return _lifted_circle(sheet, width, vertical, eccentricity, outside=inside)
    touching = 3 * other_side * (side / 2 - eccentricity)
    peak = sheet.derive(_PEAK, 2 * vertical / touching, STATICS, when=inside, note="三角形分布とする。")
    return Contact(peak, touching)


def contact_area(sheet: Sheet, plan: Plan, force: Resultant) -> Value:
    """Printed without the pressure."""
    area = linear_contact(sheet.scratch(), plan, force).area
    if isinstance(area, Value):
        return sheet.derive(footings.contact_area, area_of(plan), GEOMETRY, note="底面の全体が接地する。")
    return sheet.derive(footings.contact_area, area, STATICS, note="直線分布の接地圧が正である範囲。")


def _lifted_corner(
    sheet: Sheet, plan: Plan, vertical: Value, *, across: Value, along: Value, outside: Condition
) -> Contact:
    """The reaction is a tetrahedron on the loaded corner, less the two like ones that overhang the base."""
    width, length = plan.width, plan.length
    axis = rigid_base.rectangle_axis(width.to("m"), length.to("m"), across.to("m"), along.to("m"))
    x0, y0 = Value(_AXIS_ACROSS, axis.across), Value(_AXIS_ALONG, axis.along)
    sheet.text(
        "合力が核の外にあり、底面の一部が浮く。反力は、最も押される隅に立つ三角錐から、底面の外に出る部分を除いた形になる。"
        "反力の合力が荷重の位置に来る中立軸を数値計算で求めると、",
        *(x0, "、", y0, " である。"),
        clause=STATICS,
    )
    rx = sheet.derive(_BEYOND_WIDTH, greatest(1 - width / x0, 0), GEOMETRY, when=outside)
    ry = sheet.derive(_BEYOND_LENGTH, greatest(1 - length / y0, 0), GEOMETRY)
    volume = sheet.derive(_VOLUME, 1 - rx**3 - ry**3, GEOMETRY)
    for symbol, side, reach, beyond, load in (
        (_REACTION_ACROSS, width, x0, rx, across),
        (_REACTION_ALONG, length, y0, ry, along),
    ):
        from_corner = (reach * (1 - rx**4 - ry**4) / 4 - side * beyond**3) / volume
        sheet.derive(symbol, side / 2 - from_corner, STATICS, note=("荷重の ", load, " とつり合う。"))
    peak = sheet.derive(_PEAK, 6 * vertical / (volume * x0 * y0), STATICS)
    return Contact(peak, x0 * y0 / 2 * (1 - rx**2 - ry**2))


def _lifted_circle(sheet: Sheet, diameter: Value, vertical: Value, eccentricity: Value, outside: Condition) -> Contact:
    angle = Value(_ANGLE, rigid_base.circle_angle(diameter.to("m"), eccentricity.to("m")))
    sheet.text(
        "合力が核の外にあり、底面は弓形の範囲だけで接地する。反力の合力が荷重の位置に来る範囲を数値計算で求めると、",
        *(angle, " である。"),
        clause=STATICS,
    )
    arc, sine, cosine = angle * RADIANS, sin(angle), cos(angle)
    volume = sheet.derive(_VOLUME, sine - sine**3 / 3 - arc * cosine, GEOMETRY, when=outside)
    moment = arc / 4 - sin(4 * angle) / 16 - 2 * sine**3 * cosine / 3
    note = ("荷重の ", eccentricity, " とつり合う。")
    sheet.derive(_REACTION_ACROSS, diameter / (2 * volume) * moment, STATICS, note=note)
    peak = sheet.derive(_PEAK, 4 * vertical * (1 - cosine) / (volume * diameter**2), STATICS)
    return Contact(peak, diameter**2 / 4 * (arc - sine * cosine))
