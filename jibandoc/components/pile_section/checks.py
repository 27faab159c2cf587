"""Stresses in a pile's section: cracked reinforced concrete, a steel pipe, or uncracked prestressed concrete."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from ...calc import GEOMETRY, PI, STATICS, Sheet, Symbol, Value, greatest, sqrt
from ...calc.expr import magnitude
from ...drawing import Point
from ...mechanics.circular_section import CircularSection
from ...standards import building_order
from ...standards import pile_materials as m
from ...standards.foundations import TERMS, Term
from ...standards.lateral import SECTION
from .. import bars
from ..notice import termed
from ..pile_body import materials
from ..pile_body.model import KINDS, Material
from . import figures

N = Symbol("N", "軸力（圧縮が正）", "kN", 1)
M = Symbol("M", "曲げモーメント", "kN*m", 1)
Q = Symbol("Q", "せん断力", "kN", 1)
AREA = Symbol("A", "断面積", "mm2", 0)
MODULUS = Symbol("Z", "断面係数", "mm3", 0)
SHEAR_AREA = Symbol("A_w", "せん断に有効な断面積", "mm2", 0)
INNER = Symbol("D_i", "内径", "mm", 1)
RATIO = Symbol("n", "ヤング係数比", digits=0)
COVER = Symbol("d_t", "表面から主筋の中心までの距離", "mm", 0)
NEAR = Symbol("σ_1", "圧縮縁での応力度の直線の値", "N/mm2", 3)
FAR = Symbol("σ_2", "反対の縁での応力度の直線の値", "N/mm2", 3)
COMPRESSION = Symbol("σ_c", "コンクリートの圧縮応力度", "N/mm2")
TENSION = Symbol("σ_t", "コンクリートの引張応力度", "N/mm2")
BAR = Symbol("σ_s", "主筋の引張応力度", "N/mm2", 1)
STEEL = Symbol("σ", "鋼管の縁応力度", "N/mm2", 1)
TAU = Symbol("τ", "せん断応力度", "N/mm2")


@dataclass(frozen=True)
class Load:
    """In kN and m. `shear` is checked here only for hollow piles."""

    term: Term
    axial: float
    moment: float
    shear: float | None
    origin: str


# For each result: its key, its name, its value and its limit.
Stresses = list[tuple[str, str, Value, Value]]
Rule = Callable[[Term, Value, Value, Value | None], Stresses]
Curves = dict[Term, list[Point]]


def check_section(
    sheet: Sheet,
    rules: m.Materials | None,
    body: Material,
    diameter_mm: float,
    loads: Sequence[Load],
    place: str = "",
    key: str = "",
) -> None:
    """`place` starts the labels of the checks, and `key` the keys of the results."""
    label, table = f"{place}断面", materials.concrete_rules(rules, body) if rules else None
    if rules is None or body.kind in ("sc", "given") or (body.kind != "steel" and table is None):
        sheet.flag("out_of_scope", label, f"この杭体（{KINDS[body.kind]}）の断面の計算には対応していない。", SECTION)
        return
    reinforced = body.kind != "steel" and not body.prestress
    if reinforced and not (body.bars and body.bar_depth):
        sheet.flag("unchecked", label, "主筋とその位置の入力がない。", SECTION)
        return
    diameter = sheet.given(materials.DIAMETER, diameter_mm, "入力値")
    if table is None:
        rule, curves = _pipe(sheet, rules, body, diameter)
    else:
        sheared = [m.shear, m.diagonal_tension] * bool(body.thickness and any(load.shear for load in loads))
        if (concrete := materials.concrete(sheet, table, body, m.compression, m.bending_tension, *sheared)) is None:
            return
        rule, curves = (_cracked if reinforced else _prestressed)(sheet, concrete, body, diameter)
    points = [(TERMS[load.term], load.axial, load.moment) for load in loads]
    sheet.add(figures.interaction(body, diameter_mm, {TERMS[term]: curve for term, curve in curves.items()}, points))

    worst: dict[str, Value] = {}
    for load in loads:
        several = sum(other.term == load.term for other in loads) > 1
        name = TERMS[load.term] + f"（N = {load.axial:.0f} kN）" * several
        sheet.heading(place + name, 2)
        axial, moment = sheet.given(N, load.axial, load.origin, False), sheet.given(M, load.moment, load.origin, False)
        shear = sheet.given(Q, load.shear, load.origin, False) if load.shear and body.thickness else None
        for result, what, stress, limit in rule(load.term, axial, moment, shear):
            sheet.check(f"{place}{name}の{what}", stress <= limit, SECTION)
            result = f"{key}{load.term}.{result}"
            worst[result] = max(worst.get(result, stress), stress, key=lambda value: value.number)
    for result, stress in worst.items():
        sheet.publish(result, stress)


def _ring(sheet: Sheet, outer: Value, inner: Value) -> tuple[Value, Value]:
    """The section modulus, and the area that gives the greatest shear stress."""
    modulus = sheet.derive(MODULUS, PI * (outer**4 - inner**4) / (32 * outer), GEOMETRY)
    shear = sheet.derive(
        SHEAR_AREA, 3 * PI * (outer**4 - inner**4) * (outer - inner) / (16 * (outer**3 - inner**3)), GEOMETRY
    )
    return modulus, shear


def _diamond(area: Value, modulus: Value, pushing: float, pulling: float) -> list[Point]:
    """For an elastic section with these margins of stress."""
    a, z = area.number / 1e3, modulus.number / 1e6
    return [(pushing * a, 0), ((pushing - pulling) / 2 * a, (pushing + pulling) / 2 * z), (-pulling * a, 0)]


def _pipe(sheet: Sheet, rules: m.Materials, body: Material, diameter: Value) -> tuple[Rule, Curves]:
    pipe = materials.pipe(sheet, rules, body, diameter)
    outer = sheet.derive(INNER.variant("D_o", "腐食しろを除いた外径"), diameter - 2 * pipe.corrosion, GEOMETRY)
    modulus, web = _ring(sheet, outer, sheet.derive(INNER, diameter - 2 * pipe.thickness, GEOMETRY))

    def rule(term: Term, axial: Value, moment: Value, shear: Value | None) -> Stresses:
        stress = sheet.derive(STEEL, moment / modulus + magnitude(axial) / pipe.area, SECTION)
        found = [("steel_stress", "縁応力度", stress, pipe.compression[term])]
        if shear:
            limit = sheet.apply(
                building_order.STEEL_SHEAR[term], pipe.strength, to=termed(building_order.f_shear, term)
            )
            found.append(("shear_stress", "せん断", sheet.derive(TAU, shear / web, SECTION), limit))
        return found

    return rule, {t: _diamond(pipe.area, modulus, limit.number, limit.number) for t, limit in pipe.compression.items()}


def _hollow(sheet: Sheet, body: Material, diameter: Value) -> tuple[Value, Value, Value]:
    inner = sheet.derive(INNER, diameter - 2 * sheet.read(m.t.variant(name="壁厚"), body, "thickness"), GEOMETRY)
    return sheet.derive(AREA, PI * (diameter**2 - inner**2) / 4, GEOMETRY), *_ring(sheet, diameter, inner)


def _prestressed(sheet: Sheet, concrete: materials.Concrete, body: Material, diameter: Value) -> tuple[Rule, Curves]:
    area, modulus, web = _hollow(sheet, body, diameter)
    prestress, limits = concrete.prestress, concrete.stresses
    assert prestress is not None

    def rule(term: Term, axial: Value, moment: Value, shear: Value | None) -> Stresses:
        mean = sheet.derive(Symbol("σ_g", "軸方向の応力度", "N/mm2"), prestress + axial / area, SECTION)
        found = [
            (
                "concrete_stress",
                "圧縮",
                sheet.derive(COMPRESSION, mean + moment / modulus, SECTION),
                limits[m.compression, term],
            ),
            (
                "tensile_stress",
                "曲げ引張",
                sheet.derive(TENSION, greatest(-mean + moment / modulus, 0), SECTION),
                limits[m.bending_tension, term],
            ),
        ]
        if shear:
            tau = sheet.derive(TAU, shear / web, SECTION)
            principal = sheet.derive(
                Symbol("σ_d", "斜め引張応力度", "N/mm2"), sqrt((mean / 2) ** 2 + tau**2) - mean / 2, SECTION
            )
            found.append(("diagonal_stress", "斜め引張", principal, limits[m.diagonal_tension, term]))
        return found

    margins = {
        t: (limits[m.compression, t].number - prestress.number, limits[m.bending_tension, t].number + prestress.number)
        for t in TERMS
    }
    return rule, {term: _diamond(area, modulus, *margin) for term, margin in margins.items()}


def _cracked(sheet: Sheet, concrete: materials.Concrete, body: Material, diameter: Value) -> tuple[Rule, Curves]:
    count, size = bars.count_and_size(body.bars or "")
    sheet.choice(body, "bars")
    cover, ratio = sheet.read(COVER, body, "bar_depth"), sheet.read(RATIO, body, "modular_ratio")
    one, strength = bars.bar_area(sheet, size), bars.bar_strength(sheet, body, "bar_grade")
    web = _hollow(sheet, body, diameter)[2] if body.thickness else None
    steel = {term: bars.bar_stress(sheet, strength, size, term) for term in TERMS}
    radius = diameter.number / 2
    section = CircularSection(
        radius, radius - cover.number, count, one.number, ratio.number, radius - (body.thickness or radius)
    )
    sheet.text(
        "平面を保つ断面で、コンクリートは引張を負担せず、主筋は断面積を n 倍した点（1 本は引張縁の側）とする。"
        "軸力とモーメントがつり合う応力度の直線を数値的に求める。",
        clause=SECTION,
    )

    def rule(term: Term, axial: Value, moment: Value, shear: Value | None) -> Stresses:
        state = section.stresses(axial.to("N"), moment.to("N*mm"))
        near, far = (
            sheet.given(NEAR, state.near, "解析値", False),
            sheet.given(FAR, state.far, "解析値（負はひび割れ）", False),
        )
        for whole, name, parts, scale in (
            (N, "軸力", (state.concrete_force, state.bar_force), 1e3),
            (M, "モーメント", (state.concrete_moment, state.bar_moment), 1e6),
        ):
            symbols = (
                whole.variant(f"{whole.notation}_{s}", f"{who}の{name}")
                for s, who in (("c", "コンクリート"), ("s", "主筋"))
            )
            first, second = (sheet.value(symbol, part / scale) for symbol, part in zip(symbols, parts, strict=True))
            sheet.derive(whole.variant(name=f"{name}のつり合いの確認"), first + second, STATICS)
        pulled = -(far + (near - far) * (cover / diameter))
        pushed = near - (near - far) * (cover / diameter)
        bar = sheet.derive(BAR, ratio * greatest(pulled, 0), SECTION)
        found = [
            (
                "concrete_stress",
                "コンクリートの圧縮",
                sheet.derive(COMPRESSION, greatest(near, 0), SECTION),
                concrete.stresses[m.compression, term],
            ),
            ("steel_stress", "主筋の引張", bar, steel[term]),
        ]
        if state.bar_compression > state.bar_tension:
            pressed = sheet.derive(BAR.variant("σ′_s", "主筋の圧縮応力度"), ratio * pushed, SECTION)
            found.append(("steel_compression", "主筋の圧縮", pressed, steel[term]))
        if shear and web:
            found.append(
                ("shear_stress", "せん断", sheet.derive(TAU, shear / web, SECTION), concrete.stresses[m.shear, term])
            )
        return found

    envelopes = {t: section.envelope(concrete.stresses[m.compression, t].number, steel[t].number) for t in TERMS}
    return rule, {term: [(n / 1e3, moment / 1e6) for n, moment in curve] for term, curve in envelopes.items()}
