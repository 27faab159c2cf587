"""The allowable stresses of a pile's materials."""

from dataclasses import dataclass

from ...calc import GEOMETRY, PI, Criterion, Formula, Sheet, Symbol, Table, Text, Value, decide
from ...standards import building_order, steel_grades
from ...standards import pile_materials as m
from ...standards.foundations import TERMS, Term
from ..notice import termed
from .model import Material

DIAMETER = Symbol("D", "杭径", "mm", 0)
STEEL_AREA = Symbol("A_s", "腐食しろを除いた鋼管の断面積", "mm2", 0)
SLENDERNESS = Symbol("k", "腐食しろを除いた厚さの半径に対する比", digits=4)
REDUCED = building_order.f_steel.variant("f_c", "鋼管の許容圧縮応力度")

CONCRETE_STRENGTH = Criterion("concrete_strength", "section", numeric=False)
CORROSION_ALLOWANCE = Criterion("corrosion_allowance", "detailing")


@dataclass(frozen=True)
class Concrete:
    strength: Value
    prestress: Value | None
    stresses: dict[tuple[Symbol, Term], Value]


@dataclass(frozen=True)
class Pipe:
    strength: Value
    thickness: Value
    corrosion: Value
    area: Value
    tension: dict[Term, Value]
    compression: dict[Term, Value]


def concrete_rules(materials: m.Materials, body: Material) -> m.Concrete | None:
    key = {"cast_in_place": body.placing, "phc": f"phc{body.prestress or 0:g}"}.get(body.kind, body.kind)
    return materials.concrete.get(key)


def concrete(
    sheet: Sheet, rules: m.Concrete, body: Material, *wanted: Symbol, others: bool = False, where: tuple[str, ...] = ()
) -> Concrete | None:
    """Print the `wanted` stresses as steps and, if asked, the `others` as a table. None if out of scope.

    `where` keeps the keys apart in an item that prints its materials more than once.
    """
    if body.kind == "cast_in_place":
        sheet.choice(body, "placing")
    strength = sheet.read(m.F, body, "fc")
    prestress = sheet.read(m.sigma_e, body, "prestress") if body.prestress else None
    if strength.number < rules.least_strength:
        reason = f"設計基準強度は {rules.least_strength:g} N/mm² 以上に限る（{strength}）。"
        sheet.flag(CONCRETE_STRENGTH.at(*where), "out_of_scope", "コンクリートの強度", reason, rules.clause)
        return None
    operands = [strength, *filter(None, [prestress])]
    stresses: dict[tuple[Symbol, Term], Value] = {}
    rows: list[list[Text]] = []
    for stress in rules.stresses:
        symbol = stress.long.symbol
        on = sheet if symbol in wanted else sheet.scratch()
        long = on.apply(stress.long, *operands, to=termed(symbol, "long"))
        if isinstance(stress.short, Formula):
            short = on.apply(stress.short, to=termed(symbol, "short"))
        else:
            short = on.derive(termed(symbol, "short"), stress.short * long, rules.clause)
        stresses[symbol, "long"], stresses[symbol, "short"] = long, short
        factor = "表の値" if isinstance(stress.short, Formula) else f"長期の {stress.short:g} 倍"
        if symbol not in wanted:
            rows.append([(symbol.name, " ", symbol), stress.long.expr, long, factor, short])
    if rows and others:
        columns = ("種類", "長期の式", "長期 (N/mm²)", "短期の式", "短期 (N/mm²)")
        sheet.add(Table("コンクリートのその他の許容応力度", columns, rows, clause=rules.clause))
    return Concrete(strength, prestress, stresses)


def pipe(sheet: Sheet, materials: m.Materials, body: Material, diameter: Value, *, where: tuple[str, ...] = ()) -> Pipe:
    clause = materials.thin_wall.clause
    name = "thickness" if body.kind == "steel" else "pipe_thickness"
    thickness = sheet.read(m.t.variant("t_s", "鋼管の板厚"), body, name)
    corrosion = sheet.read(m.c, body, "corrosion")
    strength = sheet.value(building_order.F_steel, steel_grades.STEEL_STRENGTHS[body.grade], exact=True)
    sheet.fact(f"{strength.symbol.name}（{body.grade}）", strength, body.origin("grade"), steel_grades.STRENGTH)
    if not decide(corrosion >= m.LEAST_CORROSION):
        sheet.choice(body, "protected")
        if not body.protected:
            sheet.check(CORROSION_ALLOWANCE.at(*where), "腐食しろ", corrosion >= m.LEAST_CORROSION, clause, rated=False)
    area = sheet.derive(
        STEEL_AREA, PI * ((diameter - 2 * corrosion) ** 2 - (diameter - 2 * thickness) ** 2) / 4, GEOMETRY
    )
    formulas = building_order.STEEL_STRESS
    tension = {term: sheet.apply(formulas[term], strength, to=termed(building_order.f_steel, term)) for term in TERMS}
    if body.kind != "steel":
        return Pipe(strength, thickness, corrosion, area, tension, tension)
    radius = sheet.derive(m.r, diameter / 2, GEOMETRY)
    thin = decide(sheet.derive(SLENDERNESS, (thickness - corrosion) / radius, clause) <= m.THIN_WALL)
    if thin:
        factor = sheet.apply(materials.thin_wall, thickness, corrosion, radius, when=thin)
    else:
        factor = sheet.look_up(m.Rc, 1, clause, "低減しない。", thin)
    compression = {term: sheet.derive(termed(REDUCED, term), factor * tension[term], clause) for term in TERMS}
    return Pipe(strength, thickness, corrosion, area, tension, compression)
