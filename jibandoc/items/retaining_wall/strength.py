"""One cross-section of a member, reinforced or plain, against its forces."""

from dataclasses import dataclass

from ...calc import GEOMETRY, Sheet, Symbol, Value, refusal
from ...components import bars
from ...components.notice import termed
from ...standards import building_order, concrete, fill_order, steel_grades
from ...standards import wall_practice as w
from .forces import Level
from .model import RetainingWall

COVER = Symbol("c_v", "かぶり厚さ", "mm", 0)
PITCH = Symbol("s", "鉄筋の間隔", "mm", 0)
SIZE = Symbol("d_b", "鉄筋の呼び径", "mm", 0)


@dataclass(frozen=True)
class Effects:
    """The moment is positive where it stretches the face that has the bars."""

    moment: Value
    shear: Value
    axial: Value


class Materials:
    """Allowable stresses and, for the ultimate level, material strengths."""

    def __init__(self, sheet: Sheet, wall: RetainingWall, levels: set[Level]) -> None:
        self.strength = strength = sheet.read(building_order.F_concrete, wall, "fc")
        used = [given for given in (wall.stem_bars, wall.heel_bars, wall.toe_bars) if given]
        formulas = {"compression": concrete.COMPRESSION, "shear": concrete.shear(strength.number)}
        if wall.stem_bars or wall.toe_bars:
            formulas["bond"] = concrete.bond(strength.number, top=False)
        if wall.heel_bars:
            formulas["top_bond"] = concrete.bond(strength.number, top=True)
        self.limits: dict[tuple[str, Level], Value] = {}
        for key, formula in formulas.items():
            symbol = formula.symbol.variant("f_at", "上端筋の許容付着応力度") if key == "top_bond" else formula.symbol
            self.limits[key, "long"] = long = sheet.apply(formula, strength, to=termed(symbol, "long"))
            if "short" in levels:
                self.limits[key, "short"] = sheet.derive(
                    termed(symbol, "short"), concrete.SHORT_FACTOR * long, concrete.ALLOWABLE
                )
                material = symbol.variant(
                    "{U}" + symbol.notation, symbol.name.replace("許容", "").replace("応力度", "の材料強度")
                )
                clause = concrete.STRENGTH if key == "compression" else concrete.STRENGTHS
                self.limits[key, "ultimate"] = sheet.derive(material, concrete.STRENGTH_FACTOR * long, clause)
        if used:
            self.bar_strength = bars.bar_strength(sheet, wall, "bar_grade")
            self.modular_ratio = sheet.read(w.n, wall.rules, "modular_ratio")
            self.shear_coefficient = sheet.read(w.shear_coefficient, wall.rules, "shear_coefficient")


class Plain:
    def __init__(self, materials: Materials, thickness: Value) -> None:
        self.limits, self.thickness = materials.limits, thickness

    def check(self, sheet: Sheet, label: str, level: Level, effects: Effects) -> dict[str, Value]:
        operands = (
            Value(w.M, abs(effects.moment.number)),
            Value(w.Q, abs(effects.shear.number)),
            effects.axial,
            self.thickness,
        )
        stresses = {}
        for key, name, formula, limit in (
            ("concrete_stress", "圧縮", w.PLAIN_COMPRESSION, "compression"),
            ("tensile_stress", "引張", w.PLAIN_TENSION, "shear"),
            ("shear_stress", "せん断", w.PLAIN_SHEAR, "shear"),
        ):
            stresses[key] = sheet.apply(formula, *operands)
            sheet.check(f"{label}の{name}", stresses[key] <= self.limits[limit, level], fill_order.WALLS)
        return stresses


class Reinforced:
    def __init__(
        self, sheet: Sheet, materials: Materials, thickness: Value, spelling: str, cover: Value, top: bool
    ) -> None:
        self.materials, self.plain, self.bond = materials, Plain(materials, thickness), "top_bond" if top else "bond"
        self.size, spacing = bars.size_and_pitch(spelling)
        if thickness.number <= cover.number + self.size:
            raise refusal(
                f"かぶり厚さと鉄筋（{spelling}）が断面の厚さ {thickness.with_unit} に収まりません。",
                "寸法を確かめてください。",
            )
        pitch = sheet.given(PITCH, spacing, f"入力値（{spelling}）")
        one, girth = (
            bars.bar_area(sheet, self.size),
            sheet.given(bars.BAR_GIRTH, steel_grades.BARS[self.size][1], "公称値"),
        )
        self.depth = sheet.derive(w.d, thickness - cover - Value(SIZE, self.size) / 2, GEOMETRY)
        self.area, self.girth = sheet.derive(w.at, one / pitch, GEOMETRY), sheet.derive(w.psi, girth / pitch, GEOMETRY)
        self.ratio = sheet.derive(w.p, self.area / self.depth, GEOMETRY)
        self.axis = sheet.apply(w.NEUTRAL_AXIS, materials.modular_ratio, self.ratio)
        self.lever = sheet.apply(w.LEVER, self.axis, self.depth)

    def check(self, sheet: Sheet, label: str, level: Level, effects: Effects) -> dict[str, Value]:
        if effects.moment.number < 0:
            sheet.text("鉄筋のない側が引張になるため、無筋の断面として検討する。")
            return self.plain.check(sheet, label, level, Effects(effects.moment, effects.shear, Value(w.N, 0)))
        moment, shear = effects.moment, Value(w.Q, abs(effects.shear.number))
        if level == "ultimate":
            return self._ultimate(sheet, label, moment, shear)
        limits, stresses = self.materials.limits, {}
        operands = moment, shear, self.axis, self.depth, self.lever, self.area, self.girth
        for key, name, formula, limit in (
            ("concrete_stress", "コンクリートの圧縮", w.CONCRETE_STRESS, limits["compression", level]),
            ("steel_stress", "鉄筋の引張", w.BAR_STRESS, None),
            ("shear_stress", "せん断", w.SHEAR_STRESS, limits["shear", level]),
            ("bond_stress", "付着", w.BOND_STRESS, limits[self.bond, level]),
        ):
            stresses[key] = sheet.apply(formula, *operands)
            limit = limit or bars.bar_stress(sheet, self.materials.bar_strength, self.size, level)
            sheet.check(f"{label}の{name}", stresses[key] <= limit, fill_order.WALLS)
        return stresses

    def _ultimate(self, sheet: Sheet, label: str, moment: Value, shear: Value) -> dict[str, Value]:
        materials = self.materials
        bending = sheet.apply(w.ULTIMATE_MOMENT, self.area, materials.bar_strength, self.depth)
        sheet.check(f"{label}の曲げ", moment <= bending, w.ULTIMATE)
        if not shear.number:
            return {"Mu": bending}
        lever, span = sheet.apply(w.ULTIMATE_LEVER, self.depth), sheet.apply(w.SHEAR_SPAN, moment, shear, self.depth)
        percent = Value(w.pt, self.ratio.to("%"))
        shearing = sheet.apply(w.ULTIMATE_SHEAR, materials.shear_coefficient, percent, materials.strength, span, lever)
        sheet.check(f"{label}のせん断", shear <= shearing, w.ULTIMATE)
        bond = sheet.apply(w.BOND_STRESS, shear, self.girth, lever)
        sheet.check(f"{label}の付着", bond <= materials.limits[self.bond, "ultimate"], w.ULTIMATE)
        return {"Mu": bending, "Qu": shearing, "bond_stress": bond}
