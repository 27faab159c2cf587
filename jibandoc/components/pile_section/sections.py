"""The three kinds of section: a steel pipe, uncracked prestressed concrete, and cracked reinforced concrete.

Each prints its properties when it is made, and its stresses for one set of forces at a time.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple, Protocol

from ...calc import GEOMETRY, PI, STATICS, Criterion, Sheet, Symbol, Value
from ...mechanics.circular_section import CircularSection, Forces, Stresses, elastic_envelope
from ...standards import building_order, pile_materials, pile_sections
from ...standards.foundations import TERMS, Term
from ...standards.lateral import SECTION
from .. import bars
from ..notice import termed
from ..pile_body import materials
from ..pile_body.model import Material

PIPE_STRESS = Criterion("pipe_stress", "section")
CONCRETE_COMPRESSION = Criterion("concrete_compression", "section")
CONCRETE_TENSION = Criterion("concrete_tension", "section")
AXIAL_TENSION = Criterion("axial_tension", "section")
BAR_TENSION = Criterion("bar_tension", "section")
BAR_COMPRESSION = Criterion("bar_compression", "section")
SHEAR_STRESS = Criterion("shear_stress", "shear")
DIAGONAL_TENSION = Criterion("diagonal_tension", "shear")

INNER = Symbol("D_i", "内径", "mm", 1)
CORRODED = INNER.variant("D_o", "腐食しろを除いた外径")
WALL = pile_materials.t.variant(name="壁厚")


class Actions(NamedTuple):
    """`shear` is None where it is not checked with the section."""

    axial: Value
    moment: Value
    shear: Value | None


class Stress(NamedTuple):
    """`name` ends the label of its check, and `published_as` the key of its result."""

    criterion: Criterion
    name: str
    published_as: str
    value: Value
    limit: Value


class Section(Protocol):
    def stresses(self, sheet: Sheet, term: Term, actions: Actions) -> list[Stress]: ...

    def envelope(self, term: Term) -> Sequence[Forces]:
        """The allowable forces, in N and mm."""


class Ring(NamedTuple):
    """`shear_area` is the area that gives the greatest shear stress."""

    area: Value
    modulus: Value
    shear_area: Value


def _ring(sheet: Sheet, area: Value, *, outer: Value, inner: Value) -> Ring:
    modulus = sheet.derive(pile_sections.Z, PI * (outer**4 - inner**4) / (32 * outer), GEOMETRY)
    shear_area = sheet.derive(
        pile_sections.Aw, 3 * PI * (outer**4 - inner**4) * (outer - inner) / (16 * (outer**3 - inner**3)), GEOMETRY
    )
    return Ring(area, modulus, shear_area)


def _hollow(sheet: Sheet, body: Material, diameter: Value) -> Ring:
    inner = sheet.derive(INNER, diameter - 2 * sheet.read(WALL, body, "thickness"), GEOMETRY)
    area = sheet.derive(pile_sections.A, PI * (diameter**2 - inner**2) / 4, GEOMETRY)
    return _ring(sheet, area, outer=diameter, inner=inner)


@dataclass(frozen=True)
class PipeSection:
    pipe: materials.Pipe
    ring: Ring

    def stresses(self, sheet: Sheet, term: Term, actions: Actions) -> list[Stress]:
        pipe, ring = self.pipe, self.ring
        edge = sheet.apply(
            pile_sections.PIPE_STRESS, actions.axial, actions.moment, ring.modulus, {pile_sections.A: ring.area}
        )
        stresses = [Stress(PIPE_STRESS, "縁応力度", "steel_stress", edge, pipe.compression[term])]
        if actions.shear:
            limit = sheet.apply(
                building_order.STEEL_SHEAR[term], pipe.strength, to=termed(building_order.f_shear, term)
            )
            shear = sheet.apply(pile_sections.SHEAR_STRESS, actions.shear, ring.shear_area)
            stresses.append(Stress(SHEAR_STRESS, "せん断", "shear_stress", shear, limit))
        return stresses

    def envelope(self, term: Term) -> Sequence[Forces]:
        limit = self.pipe.compression[term].number
        return elastic_envelope(self.ring.area.number, self.ring.modulus.number, compression=limit, tension=limit)


def pipe_section(sheet: Sheet, pipe: materials.Pipe, diameter: Value) -> PipeSection:
    outer = sheet.derive(CORRODED, diameter - 2 * pipe.corrosion, GEOMETRY)
    inner = sheet.derive(INNER, diameter - 2 * pipe.thickness, GEOMETRY)
    return PipeSection(pipe, _ring(sheet, pipe.area, outer=outer, inner=inner))


@dataclass(frozen=True)
class PrestressedSection:
    concrete: materials.Concrete
    prestress: Value
    ring: Ring

    def stresses(self, sheet: Sheet, term: Term, actions: Actions) -> list[Stress]:
        ring, limits = self.ring, self.concrete.stresses
        mean = sheet.apply(pile_sections.MEAN_STRESS, self.prestress, actions.axial, ring.area)
        compression = sheet.apply(pile_sections.EDGE_COMPRESSION, mean, actions.moment, ring.modulus)
        tension = sheet.apply(pile_sections.EDGE_TENSION, mean, actions.moment, ring.modulus)
        compression_limit = limits[pile_materials.compression, term]
        tension_limit = limits[pile_materials.bending_tension, term]
        stresses = [
            Stress(CONCRETE_COMPRESSION, "圧縮", "concrete_stress", compression, compression_limit),
            Stress(CONCRETE_TENSION, "曲げ引張", "tensile_stress", tension, tension_limit),
        ]
        if actions.axial.number < 0:  # the allowable tension is for bending: a pull may only undo the prestress
            pull = sheet.apply(pile_sections.AXIAL_TENSION, actions.axial, ring.area)
            stresses.append(Stress(AXIAL_TENSION, "軸引張", "axial_tension", pull, self.prestress))
        if actions.shear:
            shear = sheet.apply(pile_sections.SHEAR_STRESS, actions.shear, ring.shear_area)
            diagonal = sheet.apply(pile_sections.DIAGONAL_TENSION, mean, shear)
            diagonal_limit = limits[pile_materials.diagonal_tension, term]
            stresses.append(Stress(DIAGONAL_TENSION, "斜め引張", "diagonal_stress", diagonal, diagonal_limit))
        return stresses

    def envelope(self, term: Term) -> Sequence[Forces]:
        limits, prestress = self.concrete.stresses, self.prestress.number
        area, modulus = self.ring.area.number, self.ring.modulus.number
        tension = limits[pile_materials.bending_tension, term].number
        compression = limits[pile_materials.compression, term].number
        pushed, apex, _ = elastic_envelope(
            area, modulus, compression=compression - prestress, tension=tension + prestress
        )
        return pushed, apex, Forces(-prestress * area, tension * modulus), Forces(-prestress * area, 0)


def prestressed_section(
    sheet: Sheet, concrete: materials.Concrete, prestress: Value, body: Material, diameter: Value
) -> PrestressedSection:
    return PrestressedSection(concrete, prestress, _hollow(sheet, body, diameter))


@dataclass(frozen=True)
class CrackedSection:
    """A solid one has no `ring`."""

    concrete: materials.Concrete
    bar_limits: dict[Term, Value]
    diameter: Value
    bar_depth: Value
    modular_ratio: Value
    ring: Ring | None
    solver: CircularSection

    def stresses(self, sheet: Sheet, term: Term, actions: Actions) -> list[Stress]:
        limits, bar_limit = self.concrete.stresses, self.bar_limits[term]
        solution = self.solver.stresses(actions.axial.to("N"), actions.moment.to("N*mm"))
        near = sheet.given(pile_sections.near, solution.near, "解析値", exact=False)
        far = sheet.given(pile_sections.far, solution.far, "解析値（負はひび割れ）", exact=False)
        _show_equilibrium(sheet, solution)
        at_bars = (near, far, self.modular_ratio, self.bar_depth, self.diameter)
        tension = sheet.apply(pile_sections.BAR_TENSION, *at_bars)
        compression = sheet.apply(pile_sections.CRACKED_COMPRESSION, near)
        compression_limit = limits[pile_materials.compression, term]
        stresses = [
            Stress(CONCRETE_COMPRESSION, "コンクリートの圧縮", "concrete_stress", compression, compression_limit),
            Stress(BAR_TENSION, "主筋の引張", "steel_stress", tension, bar_limit),
        ]
        if solution.bar_compression > solution.bar_tension:
            bar_compression = sheet.apply(pile_sections.BAR_COMPRESSION, *at_bars)
            stresses.append(Stress(BAR_COMPRESSION, "主筋の圧縮", "steel_compression", bar_compression, bar_limit))
        if actions.shear and self.ring:
            shear = sheet.apply(pile_sections.SHEAR_STRESS, actions.shear, self.ring.shear_area)
            stresses.append(Stress(SHEAR_STRESS, "せん断", "shear_stress", shear, limits[pile_materials.shear, term]))
        return stresses

    def envelope(self, term: Term) -> Sequence[Forces]:
        concrete_limit = self.concrete.stresses[pile_materials.compression, term]
        return self.solver.envelope(concrete_limit.number, self.bar_limits[term].number)


def cracked_section(
    sheet: Sheet, concrete: materials.Concrete, main_bars: bars.CountedBars, body: Material, diameter: Value
) -> CrackedSection:
    sheet.choice(body, "bars")
    bar_depth = sheet.read(pile_sections.dt, body, "bar_depth")
    modular_ratio = sheet.read(pile_sections.n, body, "modular_ratio")
    bar_area, strength = bars.bar_area(sheet, main_bars.size), bars.bar_strength(sheet, body, "bar_grade")
    ring = _hollow(sheet, body, diameter) if body.thickness else None
    bar_limits = {term: bars.bar_stress(sheet, strength, main_bars.size, term) for term in TERMS}
    sheet.text(
        "平面を保つ断面で、コンクリートは引張を負担せず、主筋は断面積を n 倍した点（1 本は引張縁の側）とする。"
        "軸力とモーメントがつり合う応力度の直線を数値的に求める。",
        clause=SECTION,
    )
    radius = diameter.number / 2
    solver = CircularSection(
        radius=radius,
        bar_radius=radius - bar_depth.number,
        count=main_bars.count,
        bar_area=bar_area.number,
        modular_ratio=modular_ratio.number,
        hole_radius=radius - body.thickness if body.thickness else 0.0,
    )
    return CrackedSection(
        concrete,
        bar_limits,
        diameter=diameter,
        bar_depth=bar_depth,
        modular_ratio=modular_ratio,
        ring=ring,
        solver=solver,
    )


def _show_equilibrium(sheet: Sheet, solution: Stresses) -> None:
    """The concrete's and the bars' shares add up to the forces."""
    axial, moment = pile_sections.N, pile_sections.M
    in_concrete = sheet.value(axial.variant("N_c", "コンクリートの軸力"), solution.concrete_force / 1e3)
    in_bars = sheet.value(axial.variant("N_s", "主筋の軸力"), solution.bar_force / 1e3)
    sheet.derive(axial.variant(name="軸力のつり合いの確認"), in_concrete + in_bars, STATICS)
    in_concrete = sheet.value(moment.variant("M_c", "コンクリートのモーメント"), solution.concrete_moment / 1e6)
    in_bars = sheet.value(moment.variant("M_s", "主筋のモーメント"), solution.bar_moment / 1e6)
    sheet.derive(moment.variant(name="モーメントのつり合いの確認"), in_concrete + in_bars, STATICS)
