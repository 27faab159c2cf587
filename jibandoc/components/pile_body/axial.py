"""The axial capacity of a pile's body, and the least sizes of 告示第1347号."""

from dataclasses import dataclass, field

from ...calc import GEOMETRY, PI, Criterion, Expr, Sheet, Symbol, Value, greatest
from ...standards import notice1347
from ...standards import pile_materials as m
from ...standards.foundations import TERMS, Term
from ...standards.practice import PILE_BODY
from ...standards.steel_grades import BARS, bar_count
from .. import bars
from ..notice import UnderNotice, termed
from . import materials
from .model import Body

COMPRESSION = Symbol("N_a", "杭体の許容耐力", "kN", 1)
TENSION = Symbol("{t}N_a", "杭体の引張の許容耐力", "kN", 1)
CONCRETE_AREA = Symbol("A_c", "コンクリートの断面積", "mm2", 0)
BARS_AREA = Symbol("A_g", "主筋の全断面積", "mm2", 0)
BAR_RATIO = Symbol("p_g", "主筋比", "%")
JOINTS = Symbol("n_j", "継手の数", digits=0)
JOINT_REDUCTION = Symbol("r_j", "継手 1 か所の低減率", "%", 1)
JOINT_FACTOR = Symbol("R_j", "継手による低減係数", digits=3)


@dataclass(frozen=True)
class Capacity:
    """A term is missing where the input does not give it."""

    compression: dict[Term, Value] = field(default_factory=dict)
    tension: dict[Term, Value] = field(default_factory=dict)


def capacity(sheet: Sheet, item: UnderNotice, body: Body, diameter_mm: float) -> Capacity:
    sheet.choice(body, "kind")
    if body.capacity:
        pulled = body.tension_capacity
        return Capacity(
            {term: sheet.read(termed(COMPRESSION, term), body.capacity, term) for term in TERMS},
            {t: sheet.read(termed(TENSION, t), pulled, t) for t in TERMS if pulled and getattr(pulled, t) is not None},
        )
    rules = item.rules.pile.materials
    if rules is None or (body.kind != "steel" and materials.concrete_rules(rules, body) is None):
        item.not_in_edition(sheet, Criterion("unkeyed", "input"), "杭体", "この杭体の許容応力度")
        return Capacity()
    diameter = sheet.given(materials.DIAMETER, diameter_mm, "入力値")
    if body.kind == "steel":
        pipe = materials.pipe(sheet, rules, body, diameter)
        least = greatest(notice1347.LEAST_WALL, diameter / notice1347.DIAMETER_PER_WALL)
        sheet.check("鋼管の板厚", pipe.thickness >= least, notice1347.PILE_MINIMUMS, rated=False)
        pushing = {term: pipe.compression[term] * pipe.area for term in TERMS}
        pulling = {term: pipe.tension[term] * pipe.area for term in TERMS}
    else:
        pushing, pulling = _concrete(sheet, item, rules, body, diameter)
    if body.joints and pushing:
        count, each = sheet.read(JOINTS, body, "joints"), sheet.read(JOINT_REDUCTION, body, "joint_reduction")
        factor = sheet.derive(JOINT_FACTOR, 1 - count * each, rules.joints)
        pushing, pulling = ({term: factor * force for term, force in forces.items()} for forces in (pushing, pulling))
    return Capacity(
        {term: sheet.derive(termed(COMPRESSION, term), force, PILE_BODY) for term, force in pushing.items()},
        {term: sheet.derive(termed(TENSION, term), force, PILE_BODY) for term, force in pulling.items()},
    )


def _concrete(
    sheet: Sheet, item: UnderNotice, rules: m.Materials, body: Body, diameter: Value
) -> tuple[dict[Term, Expr], dict[Term, Expr]]:
    """Compression is left to the concrete alone. Tension is left to the bars, the prestress or the pipe."""
    table = materials.concrete_rules(rules, body)
    assert table is not None
    if (concrete := materials.concrete(sheet, table, body, m.compression, others=True)) is None:
        return {}, {}
    pipe = materials.pipe(sheet, rules, body, diameter) if body.kind == "sc" else None
    section = (diameter - 2 * pipe.thickness) ** 2 if pipe else diameter**2
    if body.thickness:
        section = section - (diameter - 2 * sheet.read(m.t.variant(name="壁厚"), body, "thickness")) ** 2
    area = sheet.derive(CONCRETE_AREA, PI * section / 4, GEOMETRY)
    stress = {term: concrete.stresses[m.compression, term] for term in TERMS}
    if body.tendon:
        _tendon(sheet, item, rules, body)
    if prestress := concrete.prestress:
        return {t: (stress[t] - prestress) * area for t in TERMS}, dict.fromkeys(TERMS, prestress * area)
    pushing = {term: stress[term] * area for term in TERMS}
    if pipe:
        return pushing, {term: pipe.tension[term] * pipe.area for term in TERMS}
    if body.bars is None:
        if body.kind == "cast_in_place":
            sheet.flag("unchecked", "主筋の量", "主筋の入力がない。", notice1347.PILE_MINIMUMS)
        return pushing, {}
    spellings = [body.bars, *(change.bars for change in body.changes if change.bars)]
    sizes = {spelling: bars.count_and_size(spelling) for spelling in spellings}
    lightest = min(sizes, key=lambda spelling: sizes[spelling][0] * BARS[sizes[spelling][1]][0])
    number, size = sizes[lightest]
    count = sheet.given(bar_count, number, f"入力値（{'最も少ない区間の ' * (len(sizes) > 1)}{lightest}）")
    one, strength = bars.bar_area(sheet, size), bars.bar_strength(sheet, body, "bar_grade")
    steel = sheet.derive(BARS_AREA, count * one, GEOMETRY)
    if body.kind == "cast_in_place":
        fewest = Value(bar_count, min(number for number, _ in sizes.values()))
        sheet.check("主筋の本数", fewest >= notice1347.LEAST_BARS, notice1347.PILE_MINIMUMS, rated=False)
        share = sheet.derive(BAR_RATIO, steel / area, GEOMETRY)
        sheet.check("主筋比", share >= notice1347.LEAST_BAR_RATIO, notice1347.PILE_MINIMUMS, rated=False)
    return pushing, {term: bars.bar_stress(sheet, strength, size, term) * steel for term in TERMS}


def _tendon(sheet: Sheet, item: UnderNotice, rules: m.Materials, body: Body) -> None:
    assert body.tendon is not None
    if rules.tendon is None:
        item.not_in_edition(sheet, Criterion("unkeyed", "input"), "緊張材", "緊張材の許容応力度")
        return
    strengths = sheet.read(m.Fu, body.tendon, "tensile_strength"), sheet.read(m.Fy, body.tendon, "yield_strength")
    stress = sheet.read(Symbol("σ_p", "緊張材の初期緊張時の応力度", "N/mm2", 1), body.tendon, "initial_stress")
    sheet.check("緊張材の応力度", stress <= sheet.apply(rules.tendon, *strengths), rules.tendon.clause)
