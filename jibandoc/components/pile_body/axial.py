"""The axial capacity of a pile's body, and the least sizes of 告示第1347号."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...calc import GEOMETRY, INPUT, PI, Criterion, Formula, Sheet, Symbol, Value
from ...standards import notice1347, pile_materials, pile_practice
from ...standards.foundations import TERMS, Term
from ...standards.notice1347 import PILE_MINIMUMS
from ...standards.steel_grades import bar_count
from .. import bars
from ..notice import Forces, UnderNotice, termed
from . import materials
from .model import Body, Tendon

WALL = pile_materials.t.variant(name="壁厚")
BAR_RATIO = Symbol("p_g", "主筋比", "%")
INITIAL_STRESS = Symbol("σ_p", "緊張材の初期緊張時の応力度", "N/mm2", 1)

_WHERE = ("body",)
AXIAL_CAPACITY = Criterion("axial_capacity", "section", numeric=False).at(*_WHERE)
TENSILE_CAPACITY = Criterion("tensile_capacity", "section", numeric=False).at(*_WHERE)
TENDON_STRESS = Criterion("tendon_stress", "section").at(*_WHERE)
PIPE_THICKNESS = Criterion("pipe_thickness", "detailing").at(*_WHERE)
MAIN_BAR_COUNT = Criterion("main_bar_count", "detailing").at(*_WHERE)
MAIN_BAR_RATIO = Criterion("main_bar_ratio", "detailing").at(*_WHERE)


@dataclass(frozen=True)
class Capacity:
    """A term is missing where the input does not give it."""

    compression: dict[Term, Value] = field(default_factory=dict)
    tension: dict[Term, Value] = field(default_factory=dict)


@dataclass(frozen=True)
class _Carrier:
    """What carries a force: its formula, its allowable stress in each term, and the formula's other operands.

    `own` are operands that only one term takes.
    """

    formula: Formula
    stress: Mapping[Term, Value]
    operands: Sequence[Value]
    own: Mapping[Term, Value] = field(default_factory=dict)


@dataclass(frozen=True)
class _Section:
    """`tension` is None where the input names no steel to carry it."""

    compression: _Carrier
    tension: _Carrier | None


def capacity(sheet: Sheet, item: UnderNotice, body: Body, diameter_mm: float) -> Capacity:
    sheet.choice(body, "kind")
    if body.capacity:
        return Capacity(
            _given(sheet, pile_practice.Na, body.capacity), _given(sheet, pile_practice.tNa, body.tension_capacity)
        )
    rules = item.rules.pile.materials
    concrete_rules = materials.concrete_rules(rules, body) if rules else None
    if rules is None or (body.kind != "steel" and concrete_rules is None):
        item.not_in_edition(sheet, AXIAL_CAPACITY, "杭体", "この杭体の許容応力度")
        return Capacity()

    diameter = sheet.given(materials.DIAMETER, diameter_mm, INPUT)
    if concrete_rules is None:
        section = _steel_section(sheet, rules, body, diameter)
    else:
        concrete = materials.concrete(
            sheet, concrete_rules, body, pile_materials.compression, others=True, where=_WHERE
        )
        if concrete is None:
            return Capacity()
        section = _concrete_section(sheet, item, rules, body, concrete, diameter)

    joint_factor = None
    if body.joints:
        count = sheet.read(pile_materials.nj, body, "joints")
        reduction = sheet.read(pile_materials.rj, body, "joint_reduction")
        joint_factor = sheet.apply(rules.joints, count, reduction)
    compression = _forces(sheet, section.compression, joint_factor)
    tension = _forces(sheet, section.tension, joint_factor) if section.tension else {}
    return Capacity(compression, tension)


def _given(sheet: Sheet, symbol: Symbol, forces: Forces | None) -> dict[Term, Value]:
    if forces is None:
        return {}
    given = forces.model_dump(exclude_none=True)
    return {term: sheet.read(termed(symbol, term), forces, term) for term in TERMS if term in given}


def _forces(sheet: Sheet, carrier: _Carrier, joint_factor: Value | None) -> dict[Term, Value]:
    formula, operands = carrier.formula, list(carrier.operands)
    if joint_factor:
        formula = pile_practice.with_joints(formula)
        operands.append(joint_factor)
    forces = {}
    for term in TERMS:
        own = [carrier.own[term]] if term in carrier.own else []
        forces[term] = sheet.apply(formula, carrier.stress[term], *own, *operands, to=termed(formula.symbol, term))
    return forces


def _steel_section(sheet: Sheet, rules: pile_materials.Materials, body: Body, diameter: Value) -> _Section:
    pipe = materials.pipe(sheet, rules, body, diameter, where=_WHERE)
    check_wall(sheet, pipe.thickness, diameter)
    return _Section(
        compression=_Carrier(pile_practice.PIPE_COMPRESSION, pipe.compression, [pipe.area]),
        tension=_Carrier(pile_practice.BARE_PIPE_TENSION, pipe.compression, [pipe.area]),
    )


def check_wall(sheet: Sheet, thickness: Value, diameter: Value) -> None:
    thinnest = sheet.apply(notice1347.LEAST_WALL, {notice1347.D: diameter})
    sheet.check(PIPE_THICKNESS, "鋼管の板厚", thickness >= thinnest, PILE_MINIMUMS, rated=False)


def check_bar_amount(sheet: Sheet, *, count: Value, steel_area: Value, concrete_area: Value) -> None:
    """Of a cast-in-place pile."""
    sheet.check(MAIN_BAR_COUNT, "主筋の本数", count >= notice1347.LEAST_BARS, PILE_MINIMUMS, rated=False)
    share = sheet.derive(BAR_RATIO, steel_area / concrete_area, GEOMETRY)
    sheet.check(MAIN_BAR_RATIO, "主筋比", share >= notice1347.LEAST_BAR_RATIO, PILE_MINIMUMS, rated=False)


def _concrete_section(
    sheet: Sheet,
    item: UnderNotice,
    rules: pile_materials.Materials,
    body: Body,
    concrete: materials.Concrete,
    diameter: Value,
) -> _Section:
    pipe = materials.pipe(sheet, rules, body, diameter, where=_WHERE) if body.kind == "sc" else None
    squares = (diameter - 2 * pipe.thickness) ** 2 if pipe else diameter**2
    if body.thickness:
        squares = squares - (diameter - 2 * sheet.read(WALL, body, "thickness")) ** 2
    area = sheet.derive(pile_practice.Ac, PI * squares / 4, GEOMETRY)
    stress = {term: concrete.stresses[pile_materials.compression, term] for term in TERMS}
    if body.tendon:
        _check_tendon(sheet, item, rules, body.tendon)

    if prestress := concrete.prestress:
        return _Section(
            compression=_Carrier(pile_practice.PRESTRESSED_COMPRESSION, stress, [prestress, area]),
            tension=_Carrier(pile_practice.PRESTRESSED_TENSION, dict.fromkeys(TERMS, prestress), [area]),
        )
    compression = _Carrier(pile_practice.CONCRETE_COMPRESSION, stress, [area])
    if pipe:
        return _Section(compression, tension=_Carrier(pile_practice.PIPE_TENSION, pipe.tension, [pipe.area]))
    return _Section(compression, tension=_main_bars(sheet, body, area))


def _main_bars(sheet: Sheet, body: Body, concrete_area: Value) -> _Carrier | None:
    """In each term the weakest length stands for the pile. Thick bars have a lower long-term stress than thin ones."""
    cages = body.cages
    if not cages:
        if body.kind == "cast_in_place":
            sheet.flag(MAIN_BAR_RATIO, "unchecked", "主筋の量", "主筋の入力がない。", PILE_MINIMUMS)
        return None
    lightest = min(cages, key=lambda cage: cage.area)
    areas = {lightest: _bar_area(sheet, lightest, "最も少ない区間の " if len(cages) > 1 else "")}
    strength = bars.bar_strength(sheet, body, "bar_grade")
    if body.kind == "cast_in_place":
        fewest = Value(bar_count, min(cage.count for cage in cages))
        check_bar_amount(sheet, count=fewest, steel_area=areas[lightest], concrete_area=concrete_area)

    stress, area = {}, {}
    for term, name in TERMS.items():
        forces = {
            cage: cage.area * bars.bar_stress(sheet.scratch(), strength, cage.size, term).number for cage in cages
        }
        weakest = min(cages, key=forces.__getitem__)
        if weakest not in areas:
            areas[weakest] = _bar_area(sheet, weakest, f"{name}の引張に最も弱い区間の ")
        stress[term], area[term] = bars.bar_stress(sheet, strength, weakest.size, term), areas[weakest]
    return _Carrier(pile_practice.BAR_TENSION, stress, [], own=area)


def _bar_area(sheet: Sheet, cage: bars.CountedBars, which: str) -> Value:
    count = sheet.given(bar_count, cage.count, f"{INPUT}（{which}{cage}）")
    return sheet.derive(pile_practice.Ag, count * bars.bar_area(sheet, cage.size), GEOMETRY)


def _check_tendon(sheet: Sheet, item: UnderNotice, rules: pile_materials.Materials, tendon: Tendon) -> None:
    if rules.tendon is None:
        item.not_in_edition(sheet, TENDON_STRESS, "緊張材", "緊張材の許容応力度")
        return
    tensile_strength = sheet.read(pile_materials.Fu, tendon, "tensile_strength")
    yield_strength = sheet.read(pile_materials.Fy, tendon, "yield_strength")
    stress = sheet.read(INITIAL_STRESS, tendon, "initial_stress")
    allowable = sheet.apply(rules.tendon, tensile_strength, yield_strength)
    sheet.check(TENDON_STRESS, "緊張材の応力度", stress <= allowable, rules.tendon.clause)
