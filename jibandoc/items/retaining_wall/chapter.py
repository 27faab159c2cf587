"""The chapter of a retaining wall."""

from ...calc import Const, Sheet, Symbol, Table, Value, greatest, trimmed
from ...components.liquefaction import flag_liquefaction_beneath
from ...standards import fill_order, notice1113_2001, wall_practice
from ...standards import foundations as f
from ...standards import wall_guide as g
from ..base import Outcome
from ..context import Context
from . import figures, sizing
from .analysis import Design, resist, stand
from .forces import cases_for
from .model import RetainingWall
from .rules import Rules
from .section import Section
from .thrust import OutOfRange, Soil

HEIGHT = Symbol("H_0", "全高", "m", 3)
EXPOSED = Symbol("H_e", "地上の高さ", "m", 3)
CONCRETE = Symbol("γ_c", "コンクリートの単位体積重量", "kN/m3", 1)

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
_PRINTED_WHERE_USED = ("name", "kh", "zone_factor", "modular_ratio", "shear_coefficient")


def calculate(wall: RetainingWall, context: Context) -> Outcome:
    boring = context.boring(wall.bearing.boring, "bearing.boring") if wall.bearing and wall.bearing.boring else None
    section, sheet = Section(wall), Sheet()

    sheet.heading("設計条件")
    height, width = _shape(sheet, wall, section)
    sheet.add(figures.section(section))
    concrete = wall.concrete_unit_weight or (23 if wall.is_plain else 24)
    sheet.given(CONCRETE, concrete, wall.origin("concrete_unit_weight"))
    backfill = _backfill(sheet, wall)
    kh = _shaking(sheet, wall)
    _rules(sheet, wall.rules)
    design = Design(
        backfill,
        concrete,
        cases_for(kh, wall.rules.combination == "sum", wall.earth_pressure == "table"),
        boring,
        context,
    )

    try:
        loading, reactions = stand(sheet, wall, design)
        if not kh:
            sheet.flag("unchecked", "地震時", "設計水平震度も地域係数も入力がない。", g.PERFORMANCE)
        if boring:
            depth = wall.bearing.depth if wall.bearing and wall.bearing.depth is not None else wall.embedment or 0
            flag_liquefaction_beneath(sheet, context.site(boring), depth, notice1113_2001.PROVISO)
        resist(sheet, loading, design, reactions)
    except OutOfRange as limit:
        sheet.flag("out_of_scope", "土圧", str(limit), limit.clause)
        return Outcome(sheet, row=[height, width])
    _details(sheet, wall, height)
    if wall.sizing:
        sizing.propose(sheet, wall, design)
    return Outcome(sheet, row=[height, width])


def _shape(sheet: Sheet, wall: RetainingWall, section: Section) -> tuple[Value, Value]:
    letter = {(False, True): "（L型）", (True, False): "（逆L型）", (True, True): "（逆T型）"}
    kind = letter.get((bool(wall.toe), bool(wall.heel)), "") if section.cantilever else ""
    sheet.fact("形式", wall.shown("shape") + kind, "入力値")
    height = sheet.read(HEIGHT, wall, "height")
    sizes = (
        f"{wall.about(name).label} {trimmed(getattr(wall, name), 2)}" for name in _DIMENSIONS if getattr(wall, name)
    )
    sheet.fact("寸法 (m)", "、".join(sizes), "入力値")
    batter = "back_batter" if section.cantilever else "front_batter"
    sheet.fact(wall.about(batter).label, f"1 : {trimmed(getattr(wall, batter))}", wall.origin(batter))
    return height, sheet.given(g.B, section.width, "形状から")


def _backfill(sheet: Sheet, wall: RetainingWall) -> Soil:
    sheet.choice(wall, "earth_pressure")
    given, coefficient = wall.backfill, None
    if given.soil:
        name, unit_weight, number = fill_order.FILLS[given.soil]
        weight, coefficient = Value(g.gamma, unit_weight), Value(g.K, number)
        sheet.fact("盛土の土質", (f"{name}、", weight, "、", coefficient), "入力値", fill_order.FILL_TABLE)
        angle, cohesion = Value(f.phi, 0), Value(g.c, 0)
    else:
        weight = sheet.read(g.gamma, given, "unit_weight")
        angle = sheet.read(f.phi.variant(name="背面土の内部摩擦角"), given, "friction_angle")
        cohesion = sheet.read(g.c, given, "cohesion")
        sheet.choice(wall, "drainage_mat")
    if wall.ground_line:
        corners = "、".join(f"({trimmed(corner.x, 2)}, {trimmed(corner.y, 2)})" for corner in wall.ground_line)
        sheet.fact("地表面の折れ点（天端から、m）", f"{corners}。その先は水平", "入力値")
    else:
        sheet.read(g.beta, wall, "slope")
    surcharge = sheet.read(g.q, wall, "surcharge")
    if wall.surcharge_from:
        sheet.fact("積載荷重の始まり", f"天端から {trimmed(wall.surcharge_from, 2)} m", "入力値")
    for strip in wall.strip_loads:
        where = f"天端から {trimmed(strip.start, 2)}～{trimmed(strip.start + strip.width, 2)} m"
        sheet.fact("帯状の荷重", f"{trimmed(strip.load, 1)} kN/m²（{where}）", "入力値")
    water, fence = wall.water, wall.fence
    levels = f"背面 {trimmed(water.behind, 2)} m、前面 {trimmed(water.front, 2)} m" if water else "考慮しない"
    sheet.fact("底面からの水位", levels, wall.origin("water"))
    if fence:
        sheet.fact(
            "フェンス荷重（常時）", f"{trimmed(fence.force, 1)} kN/m（天端から {trimmed(fence.height, 2)} m）", "入力値"
        )
    if wall.surcharge < g.LEAST_SURCHARGE and not given.soil:
        sheet.note(
            f"住宅地では、少なくとも {g.LEAST_SURCHARGE:g}～10 kN/m² 程度の積載荷重を標準とする。", clause=g.CONSTANTS
        )
    return Soil(weight, angle, cohesion, surcharge, coefficient)


def _shaking(sheet: Sheet, wall: RetainingWall) -> dict[str, float]:
    symbols = {
        size: g.kh.variant(name=f"設計水平震度（{name}）")
        for size, name in (("medium", "中地震時"), ("large", "大地震時"))
    }
    if given := wall.kh or wall.rules.kh:
        return {size: sheet.read(symbol, given, size).number for size, symbol in symbols.items()}
    if wall.rules.zone_factor is None:
        return {}
    zone, clause = sheet.read(Symbol("Z", "地域係数"), wall.rules, "zone_factor"), wall_practice.SEISMIC_COEFFICIENT
    return {
        size: round(sheet.derive(symbol.variant(digits=3), zone * wall_practice.STANDARD_KH[size], clause).number, 9)
        for size, symbol in symbols.items()
    }


def _rules(sheet: Sheet, rules: Rules) -> None:
    def shown(name: str) -> str:
        value = getattr(rules, name)
        return (
            rules.shown(name) if isinstance(value, bool | str) else f"{trimmed(value, 0, 3)} {rules.unit(name)}".strip()
        )

    rows = [
        (rules.about(name).label, shown(name), rules.origin(name))
        for name in Rules.model_fields
        if name not in _PRINTED_WHERE_USED
    ]
    sheet.add(Table(f"審査の基準（{rules.name}）", ("項目", "値", "根拠"), rows, clause=g.PERFORMANCE))


def _details(sheet: Sheet, wall: RetainingWall, height: Value) -> None:
    sheet.heading("構造の細目")
    if holes := wall.weep_holes:
        diameter = sheet.read(Symbol("d_w", "水抜穴の内径", "mm", 0), holes, "diameter")
        area = sheet.read(Symbol("A_w", "水抜穴 1 個あたりの壁面の面積", "m2"), holes, "area")
        sheet.check("水抜穴の内径", diameter >= fill_order.LEAST_HOLE, fill_order.WEEP_HOLES, rated=False)
        sheet.check("水抜穴の数", area <= fill_order.MOST_AREA_PER_HOLE, fill_order.WEEP_HOLES, rated=False)
    else:
        sheet.flag("unchecked", "水抜穴", "水抜穴の入力がない。", fill_order.WEEP_HOLES)
    if wall.embedment is None:
        sheet.flag("unchecked", "根入れ", "根入れの入力がない。", wall_practice.EMBEDMENT)
        return
    embedment, rules = sheet.read(f.Df, wall, "embedment"), wall.rules
    exposed = sheet.derive(EXPOSED, height - embedment, wall_practice.EMBEDMENT)
    least = greatest(rules.embedment_ratio * exposed, Const(rules.least_embedment, "m"))
    sheet.check("根入れ", embedment >= least, wall_practice.EMBEDMENT, rated=False)
