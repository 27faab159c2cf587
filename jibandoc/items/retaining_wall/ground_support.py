"""A wall that stands on the ground: overturning, eccentricity, sliding and the ground's pressure."""

from dataclasses import dataclass

from ...calc import DEFAULT, STATICS, Criterion, Sheet, Symbol, Value, atan, magnitude
from ...components import soil
from ...components.bearing.allowable import Bearing
from ...components.bearing.base import Loaded
from ...components.bearing.constants import DEPTH, NoConstants, Setting
from ...components.earth_pressure import passive_thrust
from ...ground import Boring
from ...standards import building_order, fill_order, foundations, notice1113_2001, wall_guide, wall_practice
from .cases import NORMAL, Case
from .forces import Totals
from .model import RetainingWall, Support
from .pressure import Pressure

OVERTURNING = Criterion("overturning", "overturning")
ECCENTRICITY = Criterion("eccentricity", "overturning")
FLOTATION = Criterion("flotation", "uplift", numeric=False)
SLIDING = Criterion("sliding", "sliding")
CONTACT_PRESSURE = Criterion("contact_pressure", "bearing")

REQUIRED_SAFETY = Symbol("F_sa", "必要な安全率", digits=1)
PRESSURE_AT_CUT = Symbol("q_s", "断面の位置の地盤反力度", "kN/m2", 1)

_BEARING_LABEL = "地盤の支持力"


@dataclass(frozen=True, kw_only=True)
class _Contact:
    """How the base bears on the ground. `offset` is the size of the eccentricity."""

    eccentricity: Value
    offset: Value
    pressure: Pressure

    @property
    def peak(self) -> Value:
        return max(self.pressure.at_start, self.pressure.at_end, key=lambda end: end.number)


class GroundSupport:
    """Making one prints what resists at the base."""

    def __init__(self, sheet: Sheet, wall: RetainingWall, width: Value, boring: Boring | None) -> None:
        self.rules, self.width = wall.rules, width
        self.friction = friction_of(sheet, wall)
        self.adhesion = sheet.read(wall_guide.CB, wall, "adhesion")
        self.passive = _passive(sheet, wall)
        self.bearing = _bearing(sheet, wall, width, boring)

    def reaction(self, sheet: Sheet, case: Case, totals: Totals) -> Pressure | None:
        """None, with an NG, if the ground cannot balance the loads."""
        contact = self._contact(sheet, case, totals)
        return contact.pressure if contact else None

    def check(self, sheet: Sheet, case: Case, totals: Totals) -> Pressure | None:
        """The checks of stability. Returns the reaction."""
        self._check_overturning(sheet, case, totals)
        contact = self._contact(sheet, case, totals)
        if contact:
            self._check_eccentricity(sheet, case, contact)
        self._check_sliding(sheet, case, totals, contact)
        if contact and self.bearing:
            allowable = self._allowable(sheet, case, totals, contact, self.bearing)
            sheet.publish(f"{case.key}.qa", allowable)
            label = f"{case.title}の地盤反力度"
            sheet.check(CONTACT_PRESSURE.at(case.key), label, contact.peak <= allowable, wall_guide.BEARING)
        return contact.pressure if contact else None

    def _check_overturning(self, sheet: Sheet, case: Case, totals: Totals) -> None:
        least = self.rules.overturning_normal if case.situation is NORMAL else self.rules.overturning_quake
        required = Value(REQUIRED_SAFETY, least, exact=True)
        safety = sheet.apply(wall_guide.AGAINST_OVERTURNING, totals.resisting, totals.overturning)
        sheet.publish(f"{case.key}.overturning_fs", safety)
        sheet.check(OVERTURNING.at(case.key), f"{case.title}の転倒", safety >= required, wall_guide.OVERTURNING)

    def _contact(self, sheet: Sheet, case: Case, totals: Totals) -> _Contact | None:
        label, width = f"{case.title}の合力の位置", self.width
        if totals.vertical.number <= 0:
            reason = f"鉛直荷重が下向きにならず、擁壁が浮き上がる（{totals.vertical}）。"
            sheet.flag(FLOTATION.at(case.key), "ng", label, reason, wall_guide.BEARING)
            return None
        distance = sheet.apply(wall_guide.POSITION, totals.resisting, totals.overturning, totals.vertical)
        if not 0 < distance.number < width.number:
            reason = f"合力の作用点が底版の外にあり、地盤反力とつり合わない（{distance}、{width}）。"
            sheet.flag(ECCENTRICITY.at(case.key), "ng", label, reason, wall_guide.BEARING)
            return None

        eccentricity = offset = sheet.apply(wall_guide.ECCENTRICITY, width, distance)
        if eccentricity.number < 0:
            offset = sheet.derive(wall_guide.e_size, magnitude(eccentricity), STATICS)
        operands = totals.vertical, width, distance, eccentricity, {wall_guide.e_size: offset}
        at_toe = sheet.apply(wall_guide.TOE_PRESSURE, *operands)
        at_heel = sheet.apply(wall_guide.HEEL_PRESSURE, *operands)
        length = width
        if not (at_toe.number and at_heel.number):
            length = sheet.apply(wall_guide.CONTACT_WIDTH, width, distance, note="三角形分布とする。")
        start = 0.0 if at_toe.number else width.number - length.number
        pressure = Pressure(start=start, length=length, at_start=at_toe, at_end=at_heel, at_cut=PRESSURE_AT_CUT)
        return _Contact(eccentricity=eccentricity, offset=offset, pressure=pressure)

    def _check_eccentricity(self, sheet: Sheet, case: Case, contact: _Contact) -> None:
        sheet.publish(f"{case.key}.eccentricity", contact.eccentricity)
        sheet.publish(f"{case.key}.q_max", contact.peak)
        divisor = self.rules.eccentricity_normal if case.situation is NORMAL else self.rules.eccentricity_quake
        within = contact.offset <= wall_practice.greatest_eccentricity(self.width, divisor)
        sheet.check(ECCENTRICITY.at(case.key), f"{case.title}の偏心距離", within, wall_practice.ECCENTRICITY)

    def _check_sliding(self, sheet: Sheet, case: Case, totals: Totals, contact: _Contact | None) -> None:
        """Adhesion counts only where the base touches the ground."""
        resistances = {wall_guide.mu: self.friction}
        if self.adhesion.number and contact:
            resistances |= {wall_guide.CB: self.adhesion, wall_guide.Bc: contact.pressure.length}
        if self.passive:
            resistances[wall_guide.PP] = self.passive
        formula = wall_guide.against_sliding(adhesion=wall_guide.CB in resistances, passive=self.passive is not None)
        safety = sheet.apply(formula, totals.vertical, totals.horizontal, resistances)
        sheet.publish(f"{case.key}.sliding_fs", safety)
        least = self.rules.sliding_normal if case.situation is NORMAL else self.rules.sliding_quake
        required = Value(REQUIRED_SAFETY, least, exact=True)
        sheet.check(SLIDING.at(case.key), f"{case.title}の滑動", safety >= required, wall_guide.SLIDING)

    def _allowable(
        self, sheet: Sheet, case: Case, totals: Totals, contact: _Contact, bearing: Value | Bearing
    ) -> Value:
        if isinstance(bearing, Bearing):
            width = sheet.apply(wall_guide.EFFECTIVE_WIDTH, self.width, {wall_guide.e_size: contact.offset})
            slant = sheet.derive(foundations.theta.variant("θ_L"), atan(totals.horizontal / totals.vertical), STATICS)
            long_term = bearing.allowable("long", Loaded(width, None, False, slant))
        else:
            long_term = bearing
        if case.situation is NORMAL:
            return long_term
        ultimate = sheet.apply(wall_guide.ULTIMATE_BEARING, {foundations.qa: long_term})
        if self.rules.bearing_quake == 1:
            return ultimate
        safety = Value(wall_guide.bearing_safety, self.rules.bearing_quake, exact=True)
        return sheet.apply(wall_guide.QUAKE_BEARING, ultimate, safety)


def friction_of(sheet: Sheet, wall: RetainingWall) -> Value:
    if wall.base_soil:
        row = fill_order.BASE_SOILS[wall.base_soil]
        return sheet.look_up(wall_guide.mu, row.friction, fill_order.FRICTION_TABLE, f"{row.name}。")
    sheet.choice(wall, "on_rock")
    from_angle = wall.base_friction is None
    if from_angle:
        given = sheet.read(wall_guide.phi_base, wall, "base_friction_angle")
    else:
        given = sheet.read(wall_guide.mu_given, wall, "base_friction")
    return sheet.apply(wall_guide.base_friction(from_angle=from_angle, on_rock=wall.on_rock), given)


def _passive(sheet: Sheet, wall: RetainingWall) -> Value | None:
    if not (given := wall.passive):
        sheet.fact("前面の受働土圧", "見込まない", DEFAULT)
        return None
    thrust = passive_thrust(
        sheet,
        depth=sheet.read(wall_guide.HP, given, "depth"),
        unit_weight=sheet.read(wall_guide.gamma.variant("γ_P", "前面の土の単位体積重量"), given, "unit_weight"),
        friction_angle=sheet.read(foundations.phi.variant("φ_P", "前面の土の内部摩擦角"), given, "friction_angle"),
    )
    sheet.warn("前面の受働土圧を滑動の抵抗に見込んだ。前面の土が掘削や洗掘で乱されないことを確かめること。")
    return thrust


def _bearing(sheet: Sheet, wall: RetainingWall, width: Value, boring: Boring | None) -> Value | Bearing | None:
    """The ground's long-term allowable stress, the formula for it or, with a flag, neither."""
    criterion = CONTACT_PRESSURE.at(NORMAL.key)
    if not (given := wall.bearing):
        sheet.flag(criterion, "unchecked", _BEARING_LABEL, "支持地盤の入力がない。", wall_guide.BEARING)
        return None
    if given.allowable:
        return sheet.read(building_order.qa_long, given, "allowable")
    if given.ground:
        if wall.height - (wall.embedment or 0) > wall_guide.TALLEST_FOR_GROUND_TABLE:
            reason = f"令第93条の表は、高さ {wall_guide.TALLEST_FOR_GROUND_TABLE:g} m 程度以下の擁壁に限る。"
            sheet.flag(criterion, "out_of_scope", _BEARING_LABEL, reason, wall_guide.BEARING)
            return None
        name, stress = building_order.GROUNDS[given.ground]
        return sheet.look_up(building_order.qa_long, stress, building_order.GROUND_TABLE, f"表の{name}の値。")
    try:
        return Bearing(sheet, notice1113_2001.FOOTING, _setting(sheet, wall, given, boring), width)
    except NoConstants as lack:
        sheet.flag(criterion, "out_of_scope", _BEARING_LABEL, str(lack), notice1113_2001.GENERAL)
        return None


def _setting(sheet: Sheet, wall: RetainingWall, given: Support, boring: Boring | None) -> Setting:
    embedment = sheet.read(foundations.Df, wall, "embedment")
    depth = sheet.given(DEPTH, wall.base_depth, given.origin("depth"))
    water_depth = groundwater(wall, boring) if wall.water and wall.water.behind else given.water_depth
    return Setting(given, boring, depth, embedment, soil.water_level(sheet, water_depth, boring))


def groundwater(wall: RetainingWall, boring: Boring | None) -> float | None:
    """Its depth: the designer's, else the log's. Where the wall has water of its own, the highest of them all."""
    given = wall.bearing.water_depth if wall.bearing else None
    logged = boring.water_depth if boring else None
    if wall.water and wall.water.behind:
        return min(level for level in (wall.base_depth - wall.water.front, given, logged) if level is not None)
    return logged if given is None else given
