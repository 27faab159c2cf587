"""設計条件: the wall's shape, its backfill, the earthquakes and the authority's rules."""

from dataclasses import dataclass

from ...calc import INPUT, Sheet, Symbol, Table, Value, trimmed
from ...components.earth_pressure import Soil, TabulatedSoil
from ...standards import fill_order, foundations, wall_guide, wall_practice
from . import figures
from .cases import LARGE_QUAKE, MEDIUM_QUAKE, Case, Situation, cases_of
from .model import RetainingWall
from .rules import Rules
from .section import Section

HEIGHT = Symbol("H_0", "全高", "m", 3)
CONCRETE_UNIT_WEIGHT = Symbol("γ_c", "コンクリートの単位体積重量", "kN/m3", 1)

_DIMENSIONS = (
    "stem_top",
    "stem_bottom",
    "top_width",
    "base_width",
    "toe",
    "heel",
    "base_thickness",
    "toe_tip",
    "heel_tip",
    "haunch",
)
_RULES_PRINTED_WHERE_USED = ("name", "kh", "zone_factor", "modular_ratio", "shear_coefficient")


@dataclass(frozen=True, kw_only=True)
class Conditions:
    """Values that are printed already, and that do not change when another heel or toe is tried."""

    concrete_unit_weight: Value
    soil: Soil | TabulatedSoil
    surcharge: Value
    cases: list[Case]

    @property
    def seismic(self) -> bool:
        return any(case.situation is LARGE_QUAKE for case in self.cases)


def print_shape(sheet: Sheet, section: Section) -> tuple[Value, Value]:
    """Returns the height and the width."""
    wall = section.wall
    sheet.fact("形式", wall.shown("shape") + _letter(wall), INPUT)
    height = sheet.read(HEIGHT, wall, "height")
    fields = dict(wall)
    sizes = [f"{wall.about(name).label} {trimmed(fields[name], 2)}" for name in _DIMENSIONS if fields[name]]
    sheet.fact("寸法 (m)", "、".join(sizes), INPUT)
    batter = "back_batter" if wall.is_cantilever else "front_batter"
    sheet.fact(wall.about(batter).label, f"1 : {trimmed(fields[batter])}", wall.origin(batter))
    width = sheet.given(wall_guide.B, section.width, "形状から")
    sheet.add(figures.cross_section(section))
    return height, width


def print_conditions(sheet: Sheet, wall: RetainingWall) -> Conditions:
    usual = wall_guide.PLAIN_UNIT_WEIGHT if wall.is_plain else wall_guide.REINFORCED_UNIT_WEIGHT
    concrete = sheet.given(
        CONCRETE_UNIT_WEIGHT, wall.concrete_unit_weight or usual, wall.origin("concrete_unit_weight")
    )
    soil = _soil(sheet, wall)
    surcharge = _ground_and_loads(sheet, wall)
    quakes = _quakes(sheet, wall)
    sheet.add(_table_of_rules(wall.rules))
    return Conditions(concrete_unit_weight=concrete, soil=soil, surcharge=surcharge, cases=cases_of(wall, quakes))


def _letter(wall: RetainingWall) -> str:
    if wall.is_cantilever and wall.toe:
        return "（逆T型）" if wall.heel else "（逆L型）"
    return "（L型）" if wall.heel else ""


def _soil(sheet: Sheet, wall: RetainingWall) -> Soil | TabulatedSoil:
    sheet.choice(wall, "earth_pressure")
    given = wall.backfill
    if given.soil:
        row = fill_order.FILLS[given.soil]
        unit_weight, coefficient = Value(wall_guide.gamma, row.unit_weight), Value(wall_guide.K, row.coefficient)
        sheet.fact("盛土の土質", (f"{row.name}、", unit_weight, "、", coefficient), INPUT, fill_order.FILL_TABLE)
        return TabulatedSoil(unit_weight, coefficient)
    soil = Soil(
        unit_weight=sheet.read(wall_guide.gamma, given, "unit_weight"),
        friction_angle=sheet.read(foundations.phi.variant(name="背面土の内部摩擦角"), given, "friction_angle"),
        cohesion=sheet.read(wall_guide.c, given, "cohesion"),
    )
    sheet.choice(wall, "drainage_mat")
    return soil


def _ground_and_loads(sheet: Sheet, wall: RetainingWall) -> Value:
    """Returns the surcharge."""
    if wall.ground_line:
        corners = "、".join(f"({trimmed(corner.x, 2)}, {trimmed(corner.y, 2)})" for corner in wall.ground_line)
        sheet.fact("地表面の折れ点（天端から、m）", f"{corners}。その先は水平", INPUT)
    else:
        sheet.read(wall_guide.beta, wall, "slope")
    surcharge = sheet.read(wall_guide.q, wall, "surcharge")
    if wall.surcharge_from:
        sheet.fact("積載荷重の始まり", f"天端から {trimmed(wall.surcharge_from, 2)} m", INPUT)
    for strip in wall.strip_loads:
        where = f"天端から {trimmed(strip.start, 2)} m の先、幅 {trimmed(strip.width, 2)} m"
        sheet.fact("帯状の荷重", f"{trimmed(strip.load, 1)} kN/m²（{where}）", INPUT)
    water, fence = wall.water, wall.fence
    levels = f"背面 {trimmed(water.behind, 2)} m、前面 {trimmed(water.front, 2)} m" if water else "考慮しない"
    sheet.fact("底面からの水位", levels, wall.origin("water"))
    if fence:
        load = f"{trimmed(fence.force, 1)} kN/m（天端から {trimmed(fence.height, 2)} m）"
        sheet.fact("フェンス荷重（常時）", load, INPUT)
    if wall.surcharge < wall_guide.LEAST_SURCHARGE and wall.earth_pressure != "table":
        advice = f"住宅地では、少なくとも {wall_guide.LEAST_SURCHARGE:g}～10 kN/m² 程度の積載荷重を標準とする。"
        sheet.note(advice, clause=wall_guide.CONSTANTS)
    return surcharge


def _quakes(sheet: Sheet, wall: RetainingWall) -> dict[Situation, Value]:
    """The seismic coefficient of each; none if neither they nor the zone factor are given."""
    if given := wall.kh or wall.rules.kh:
        medium = sheet.read(wall_guide.kh_medium, given, "medium")
        large = sheet.read(wall_guide.kh_large, given, "large")
    elif wall.rules.zone_factor is not None:
        zone_factor = sheet.read(wall_practice.Z, wall.rules, "zone_factor")
        medium = sheet.apply(wall_practice.KH_MEDIUM, zone_factor)
        large = sheet.apply(wall_practice.KH_LARGE, zone_factor)
    else:
        return {}
    return {
        MEDIUM_QUAKE: Value(wall_guide.kh, medium.number, exact=True),
        LARGE_QUAKE: Value(wall_guide.kh, large.number, exact=True),
    }


def _table_of_rules(rules: Rules) -> Table:
    rows = []
    for name, value in rules:
        if name in _RULES_PRINTED_WHERE_USED:
            continue
        is_choice = isinstance(value, bool | str)
        shown = rules.shown(name) if is_choice else f"{trimmed(value, 0, 3)} {rules.unit(name)}".strip()
        rows.append((rules.about(name).label, shown, rules.origin(name)))
    return Table(f"審査の基準（{rules.name}）", ("項目", "値", "根拠"), rows, clause=wall_guide.PERFORMANCE)
