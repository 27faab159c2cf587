"""Overturning, sliding, eccentricity and ground pressure of a wall that stands on the ground."""

from dataclasses import dataclass

from ...calc import STATICS, Const, Expr, Sheet, Symbol, Value, atan, decide, least, ratio, tan
from ...calc.expr import magnitude
from ...components import soil
from ...components.bearing.allowable import DEPTH, Bearing, NoConstants, Setting
from ...components.bearing.base import Loaded
from ...ground import Boring
from ...standards import building_order, fill_order, notice1113_2001, practice, wall_practice
from ...standards import foundations as f
from ...standards import wall_guide as g
from .forces import Case, Totals
from .model import RetainingWall

REQUIRED = Symbol("F_sa", "必要な安全率", digits=1)
ULTIMATE = Symbol("q_u", "地盤の極限支持力度", "kN/m2", 1)
ALLOWED = Symbol("q_a", "地盤の許容支持力度", "kN/m2", 1)
OFFSET = Symbol("e′", "偏心距離の大きさ", "m", 3)

_NORMAL_BEARING_SAFETY = 3


@dataclass(frozen=True)
class Foundation:
    """What resists at the base. The ground has a long-term stress, a formula for it, or neither."""

    width: Value
    friction: Value
    adhesion: Value | None
    passive: Value | None
    allowable: Value | Bearing | None


def foundation(sheet: Sheet, wall: RetainingWall, width: Value, boring: Boring | None) -> Foundation:
    if wall.base_soil:
        name, number = fill_order.BASE_SOILS[wall.base_soil]
        friction = sheet.look_up(g.mu, number, fill_order.FRICTION_TABLE, f"{name}。")
    else:
        sheet.choice(wall, "on_rock")
        if wall.base_friction is None:
            own: Expr = tan(sheet.read(f.phi.variant("φ_B", "基礎地盤の内部摩擦角"), wall, "base_friction_angle"))
        else:
            own = sheet.read(g.mu.variant("μ_0", "摩擦係数の入力値"), wall, "base_friction")
        friction = sheet.derive(g.mu, own if wall.on_rock else least(own, g.MOST_FRICTION), g.CONSTANTS)
    adhesion = sheet.read(g.CB, wall, "adhesion")
    passive = _passive(sheet, wall)
    return Foundation(
        width, friction, adhesion if wall.adhesion else None, passive, _ground(sheet, wall, width, boring)
    )


def _passive(sheet: Sheet, wall: RetainingWall) -> Value | None:
    if not (given := wall.passive):
        sheet.fact("前面の受働土圧", "見込まない", "既定値")
        return None
    depth = sheet.read(Symbol("H_P", "受働土圧を見込む高さ", "m"), given, "depth")
    weight = sheet.read(g.gamma.variant("γ_P", "前面の土の単位体積重量"), given, "unit_weight")
    own = sheet.read(f.phi.variant("φ_P", "前面の土の内部摩擦角"), given, "friction_angle")
    angle = sheet.derive(f.phi.variant("φ′", "受働土圧に用いる内部摩擦角"), least(own, g.MOST_PASSIVE_ANGLE), g.SEISMIC)
    level = [Value(symbol, 0) for symbol in (g.alpha, g.beta, g.delta)]
    coefficient = sheet.apply(g.PASSIVE, angle, *level, note="鉛直な面に水平に作用する。")
    sheet.warn("前面の受働土圧を滑動の抵抗に見込んだ。前面の土が掘削や洗掘で乱されないことを確かめること。")
    return sheet.derive(g.PP, ratio(1, 2) * coefficient * weight * depth**2, g.SEISMIC)


def _ground(sheet: Sheet, wall: RetainingWall, width: Value, boring: Boring | None) -> Value | Bearing | None:
    if not (given := wall.bearing):
        sheet.flag("unchecked", "地盤の支持力", "支持地盤の入力がない。", g.BEARING)
        return None
    if given.allowable:
        return sheet.read(building_order.qa_long, given, "allowable")
    if given.ground:
        if wall.height - (wall.embedment or 0) > g.TALLEST_FOR_GROUND_TABLE:
            reason = f"令第93条の表は、高さ {g.TALLEST_FOR_GROUND_TABLE:g} m 程度以下の擁壁に限る。"
            sheet.flag("out_of_scope", "地盤の支持力", reason, g.BEARING)
            return None
        name, stress = building_order.GROUNDS[given.ground]
        return sheet.look_up(building_order.qa_long, stress, building_order.GROUND_TABLE, f"表の{name}の値。")
    embedment = sheet.read(f.Df, wall, "embedment")
    depth = sheet.given(DEPTH, embedment.number if given.depth is None else given.depth, given.origin("depth"))
    own_level = given.water_depth
    if wall.water and wall.water.behind:  # the wall's own water stands above its base
        known = (level for level in (own_level, boring and boring.water_depth) if isinstance(level, float))
        own_level = min([depth.number - wall.water.front, *known])
    setting = Setting(given, boring, depth, embedment, soil.water_level(sheet, own_level, boring))
    try:
        return Bearing(sheet, notice1113_2001.FOOTING, setting, width)
    except NoConstants as lack:
        sheet.flag("out_of_scope", "地盤の支持力", str(lack), notice1113_2001.GENERAL)
        return None


def position(sheet: Sheet, case: Case, totals: Totals, width: Value) -> Value | None:
    """Where the resultant meets the base. None, with an NG, if it lifts the wall or misses the base."""
    label = f"{case.title}の合力の位置"
    if totals.vertical.number <= 0:
        sheet.flag("ng", label, f"鉛直荷重が下向きにならず、擁壁が浮き上がる（{totals.vertical}）。", g.BEARING)
        return None
    distance = sheet.apply(g.POSITION, totals.resisting, totals.overturning, totals.vertical)
    if not 0 < distance.number < width.number:
        sheet.flag(
            "ng", label, f"合力の作用点が底版の外にあり、地盤反力とつり合わない（{distance}、{width}）。", g.BEARING
        )
        return None
    return distance


def ground_pressure(sheet: Sheet, totals: Totals, width: Value, distance: Value) -> tuple[Value, Value, Value]:
    """The eccentricity, its size, and the greatest pressure."""
    signed = sheet.apply(g.ECCENTRICITY, width, distance)
    offset = signed if signed.number >= 0 else sheet.derive(OFFSET, magnitude(signed), STATICS)
    operands = totals.vertical, width, distance, signed
    if inside := decide(offset <= width / 6):
        ends = [sheet.apply(formula, *operands, when=inside if i == 0 else ()) for i, formula in enumerate(g.TRAPEZOID)]
        return signed, offset, max(ends, key=lambda end: end.number)
    formula = g.TRIANGLE_AT_TOE if signed.number > 0 else g.TRIANGLE_AT_HEEL
    return signed, offset, sheet.apply(formula, *operands, when=inside, note="三角形分布とする。")


def check(sheet: Sheet, wall: RetainingWall, case: Case, totals: Totals, base: Foundation) -> Value | None:
    """Returns the resultant's distance from the toe, if it is within the base."""
    when = "normal" if case.level == "long" else "quake"

    def required(what: str) -> Value:
        return Value(REQUIRED, getattr(wall.rules, f"{what}_{when}"), exact=True)

    safety = sheet.apply(g.AGAINST_OVERTURNING, totals.resisting, totals.overturning)
    sheet.publish(f"{case.key}.overturning_fs", safety)
    sheet.check(f"{case.title}の転倒", safety >= required("overturning"), g.OVERTURNING)

    distance, peak = position(sheet, case, totals, base.width), None
    if distance:
        signed, offset, peak = ground_pressure(sheet, totals, base.width, distance)
        sheet.publish(f"{case.key}.eccentricity", signed)
        sheet.publish(f"{case.key}.q_max", peak)
        limit = base.width / getattr(wall.rules, f"eccentricity_{when}")
        sheet.check(f"{case.title}の偏心距離", offset <= limit, wall_practice.ECCENTRICITY)

    resistance: Expr = totals.vertical * base.friction
    if base.adhesion and distance:
        contact = least(base.width, 3 * distance, 3 * (base.width - distance))
        resistance += base.adhesion * sheet.derive(g.B.variant("B_c", "地盤に接する幅"), contact, STATICS)
    if base.passive:
        resistance += base.passive
    safety = sheet.derive(g.Fs.variant("F_ss", "滑動の安全率"), resistance / totals.horizontal, g.SLIDING)
    sheet.publish(f"{case.key}.sliding_fs", safety)
    sheet.check(f"{case.title}の滑動", safety >= required("sliding"), g.SLIDING)

    if peak and base.allowable:
        allowed = _allowed(sheet, wall, case, totals, base, offset)
        sheet.publish(f"{case.key}.qa", allowed)
        sheet.check(f"{case.title}の地盤反力度", peak <= allowed, g.BEARING)
    return distance


def _allowed(sheet: Sheet, wall: RetainingWall, case: Case, totals: Totals, base: Foundation, offset: Value) -> Value:
    long = base.allowable
    assert long is not None
    if isinstance(long, Bearing):
        width = sheet.derive(f.B.variant("B_e", "有効な底面の幅"), base.width - 2 * offset, practice.EFFECTIVE_BASE)
        slant = sheet.derive(f.theta.variant("θ_L"), atan(totals.horizontal / totals.vertical), STATICS)
        long = long.allowable("long", Loaded(width, None, False, slant))
    if case.level == "long":
        return long
    ultimate = sheet.derive(ULTIMATE, _NORMAL_BEARING_SAFETY * long, g.PERFORMANCE)
    if wall.rules.bearing_quake == 1:
        return ultimate
    return sheet.derive(ALLOWED, ultimate / Const(wall.rules.bearing_quake), g.BEARING)
