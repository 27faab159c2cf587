"""The allowable stresses of a pile's materials."""

from dataclasses import dataclass

from ...calc import GEOMETRY, PI, Criterion, Ledger, Sheet, Symbol, Text, Value, decide, rule
from ...standards import building_order, pile_materials, pile_practice, steel_grades
from ...standards.foundations import TERMS, Term
from ..notice import termed
from .model import Material

DIAMETER = Symbol("D", "杭径", "mm", 0)
PIPE_WALL = pile_materials.t.variant("t_s", "鋼管の板厚")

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


def concrete_rules(materials: pile_materials.Materials, body: Material) -> pile_materials.Concrete | None:
    """None for a body without concrete, or one that the edition does not list."""
    if body.kind == "cast_in_place":
        return materials.concrete.get(body.placing)
    if body.kind == "phc" and body.prestress:
        return materials.concrete.get(pile_materials.phc_key(body.prestress))
    return materials.concrete.get(body.kind)


def concrete(
    sheet: Sheet,
    rules: pile_materials.Concrete,
    body: Material,
    *wanted: Symbol,
    others: bool = False,
    where: tuple[str, ...] = (),
) -> Concrete | None:
    """Print the `wanted` stresses as steps and, if asked, the `others` as a table. None if out of scope.

    `where` keeps the keys apart in an item that prints its materials more than once.
    """
    if body.kind == "cast_in_place":
        sheet.choice(body, "placing")
    strength = sheet.read(pile_materials.F, body, "fc")
    prestress = sheet.read(pile_materials.sigma_e, body, "prestress") if body.prestress else None
    if strength.number < rules.least_strength:
        reason = f"設計基準強度は {rules.least_strength:g} N/mm² 以上に限る（{strength}）。"
        sheet.flag(CONCRETE_STRENGTH.at(*where), "out_of_scope", "コンクリートの強度", reason, rules.clause)
        return None
    operands = [strength, prestress] if prestress else [strength]
    stresses: dict[tuple[Symbol, Term], Value] = {}
    rows: list[list[Text]] = []
    for stress in rules.stresses:
        symbol = stress.long.symbol
        steps = sheet if symbol in wanted else sheet.scratch()
        long = steps.apply(stress.long, *operands, to=termed(symbol, "long"))
        short = steps.apply(stress.short, {pile_materials.long_term: long}, to=termed(symbol, "short"))
        stresses[symbol, "long"], stresses[symbol, "short"] = long, short
        if others and symbol not in wanted:
            rows.append([symbol.name, rule(long), long, rule(short), short])
    if rows:
        columns = ("種類", "長期の式", "長期 (N/mm²)", "短期の式", "短期 (N/mm²)")
        sheet.add(Ledger("コンクリートのその他の許容応力度", columns, rows, clause=rules.clause))
    return Concrete(strength, prestress, stresses)


def pipe(
    sheet: Sheet, materials: pile_materials.Materials, body: Material, diameter: Value, *, where: tuple[str, ...] = ()
) -> Pipe:
    """Print a steel pile's pipe, or the one around an SC pile. `where` is as for `concrete`."""
    rules = materials.pipe
    thickness = sheet.read(PIPE_WALL, body, "thickness" if body.kind == "steel" else "pipe_thickness")
    corrosion = sheet.read(pile_materials.c, body, "corrosion")
    strength = sheet.value(building_order.F_steel, steel_grades.STEEL_STRENGTHS[body.grade], exact=True)
    sheet.fact(f"{strength.symbol.name}（{body.grade}）", strength, body.origin("grade"), steel_grades.STRENGTH)
    enough_allowance = corrosion >= pile_materials.LEAST_CORROSION
    if not decide(enough_allowance):
        sheet.choice(body, "protected")
        if not body.protected:
            sheet.check(CORROSION_ALLOWANCE.at(*where), "腐食しろ", enough_allowance, rules.clause, rated=False)
    outside, inside = diameter - 2 * corrosion, diameter - 2 * thickness
    area = sheet.derive(pile_practice.As, PI * (outside**2 - inside**2) / 4, GEOMETRY)
    tension = {
        term: sheet.apply(building_order.STEEL_STRESS[term], strength, to=termed(building_order.f_steel, term))
        for term in TERMS
    }
    if body.kind != "steel":  # the concrete inside keeps the wall from buckling
        return Pipe(strength, thickness, corrosion, area, tension, compression=tension)
    radius = sheet.derive(pile_materials.r, diameter / 2, GEOMETRY)
    reduction = sheet.apply(rules.reduction, sheet.apply(rules.wall_ratio, thickness, corrosion, radius))
    compression = {
        term: sheet.apply(
            rules.compression,
            reduction,
            {pile_materials.f_unreduced: tension[term]},
            to=termed(pile_materials.f_reduced, term),
        )
        for term in TERMS
    }
    return Pipe(strength, thickness, corrosion, area, tension, compression)
