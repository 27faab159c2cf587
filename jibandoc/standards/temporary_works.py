"""道路土工 仮設構造物工指針 (1999), as quoted in a set of design conditions for a temporary jetty."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

from ..calc import OTHERWISE, PI, Const, Formula, Piecewise, Standard, Symbol, greatest, least, ratio, sqrt
from . import lateral
from .practice import E0, N, qu

GUIDE = Standard(
    "仮設指針",
    "道路土工 仮設構造物工指針（日本道路協会）に基づく仮桟橋の設計条件",
    "平成11年3月。項目名は設計条件の資料による",
)
STRESSES = GUIDE.clause("許容応力度", "鋼材、溶接、ボルトの許容応力度", "S")
LOADS = GUIDE.clause("荷重", "死荷重、活荷重、衝撃、水平荷重", "S")
DEFLECTION = GUIDE.clause("たわみ", "活荷重によるたわみの許容値", "S")
BEARING = GUIDE.clause("支持力", "杭の許容鉛直支持力", "S")
HORIZONTAL = GUIDE.clause("水平荷重", "水平荷重による杭の曲げモーメントと変位", "S")
SUBGRADE = GUIDE.clause("地盤反力係数", "水平方向地盤反力係数と付表-1", "S")

PRACTICE = Standard("桟橋の慣用", "資料に値がなく、仮桟橋の実務の慣用による取扱い", "本書の該当箇所に内容を示す")
VEHICLES = PRACTICE.clause("活荷重", "T荷重の配置と割増し、クレーンの荷重の分担", "U")
COMBINED = PRACTICE.clause("軸力と曲げ", "軸力と曲げを受ける部材の照査と座屈長", "U")
MEMBERS = PRACTICE.clause("部材", "桁、継材、綾構、接合部の応力度", "U")
SHAPES = PRACTICE.clause("断面性能", "形鋼の断面性能", "U")

Grade = Literal["SS400", "SM490"]
Driving = Literal["impact", "vibro", "press", "prebore_sand", "prebore_finished", "prebore_mortar"]


def _newtons(number: float) -> Const:
    return Const(number, "N/mm2")


def _kilonewtons(number: float) -> Const:
    return Const(number, "kN/m2")


# Steel and its allowable stresses

YOUNG = 200_000.0  # N/mm2
STEEL_WEIGHT = 77.0  # kN/m3
TEMPORARY = 1.5  # times the allowable stresses of permanent works
MOST_FLANGE_SLENDERNESS = 30

young = Symbol("E", "ヤング係数", "N/mm2", 0)
slenderness = Symbol("l/r", "細長比", digits=1)
strong_slenderness = slenderness.variant("λ_x", "曲げの面内の細長比")
flange_slenderness = Symbol("l/b", "フランジの固定点間距離と幅の比")
sigma_a = Symbol("σ_a", "許容応力度の上限", "N/mm2", 0)
sigma_ca = Symbol("σ_ca", "許容軸方向圧縮応力度", "N/mm2", 1)
sigma_ba = Symbol("σ_ba", "許容曲げ圧縮応力度", "N/mm2", 1)
sigma_ea = Symbol("σ_ea", "許容オイラー座屈応力度", "N/mm2", 1)
sigma_c = Symbol("σ_c", "軸方向圧縮応力度", "N/mm2", 1)
sigma_b = Symbol("σ_b", "曲げ応力度", "N/mm2", 1)
tau_a = Symbol("τ_a", "許容せん断応力度", "N/mm2", 0)


@dataclass(frozen=True)
class Steel:
    """Allowable stresses in N/mm2. `bending` holds up to `MOST_FLANGE_SLENDERNESS`."""

    tension: float
    compression: Piecewise
    bending: Piecewise
    shear: float
    bearing: float


STEELS: dict[Grade, Steel] = {
    "SS400": Steel(
        tension=210,
        compression=Piecewise(
            sigma_ca,
            STRESSES,
            [
                (slenderness <= 18, Const(210)),
                (slenderness <= 92, (140 - 0.82 * (slenderness - 18)) * TEMPORARY),
                (OTHERWISE, 1_200_000 / (6700 + slenderness**2) * TEMPORARY),
            ],
            written_in={sigma_ca: "N/mm2"},
        ),
        bending=Piecewise(
            sigma_ba,
            STRESSES,
            [
                (flange_slenderness <= 4.5, Const(210)),
                (OTHERWISE, (140 - 2.4 * (flange_slenderness - 4.5)) * TEMPORARY),
            ],
            written_in={sigma_ba: "N/mm2"},
        ),
        shear=120,
        bearing=315,
    ),
    "SM490": Steel(
        tension=280,
        compression=Piecewise(
            sigma_ca,
            STRESSES,
            [
                (slenderness <= 16, Const(280)),
                (slenderness <= 79, (185 - 1.2 * (slenderness - 16)) * TEMPORARY),
                (OTHERWISE, 1_200_000 / (5000 + slenderness**2) * TEMPORARY),
            ],
            written_in={sigma_ca: "N/mm2"},
        ),
        bending=Piecewise(
            sigma_ba,
            STRESSES,
            [
                (flange_slenderness <= 4, Const(280)),
                (OTHERWISE, (185 - 3.8 * (flange_slenderness - 4)) * TEMPORARY),
            ],
            written_in={sigma_ba: "N/mm2"},
        ),
        shear=160,
        bearing=420,
    ),
}

# Axial force with bending

EULER = Formula(sigma_ea, _newtons(1_200_000) / strong_slenderness**2, COMBINED)
_AMPLIFIED = 1 - sigma_c / sigma_ea
STABILITY = Formula(
    Symbol("k", "安定の照査値", rounding="up"), sigma_c / sigma_ca + sigma_b / (sigma_ba * _AMPLIFIED), COMBINED
)
EDGE_STRESS = Formula(Symbol("σ", "縁応力度の照査値", "N/mm2", 1), sigma_c + sigma_b / _AMPLIFIED, COMBINED)

free_length = Symbol("l_f", "杭頭から仮想固定点までの長さ", "m")
buckling_length = Symbol("l_k", "座屈長", "m")
FREE_LENGTH = Formula(free_length, lateral.h + 1 / lateral.beta, COMBINED)
BRACED_BUCKLING_LENGTH = Formula(buckling_length, free_length, COMBINED)
UNBRACED_BUCKLING_LENGTH = Formula(buckling_length, 2 * free_length, COMBINED)

# Bolts and welds


class Bolt(NamedTuple):
    """Allowable stresses in N/mm2."""

    name: str
    shear: float
    bearing: float


BOLTS = {
    "ordinary": Bolt("普通ボルト", shear=135, bearing=315),
    "F10T": Bolt("高力ボルト F10T", shear=285, bearing=355),
}
SITE_WELD = 0.8  # of the base metal's allowable stress

bolt_diameter = Symbol("d", "ボルトの径", "mm", 0)
bolt_count = Symbol("n_b", "ボルトの本数", digits=0)
bolt_shear = Symbol("τ_a", "ボルトの許容せん断応力度", "N/mm2", 0)
bolt_bearing = Symbol("σ_p", "ボルトの許容支圧応力度", "N/mm2", 0)
plate = Symbol("t", "接合する板の薄い方の厚さ", "mm", 1)
weld_size = Symbol("s_w", "すみ肉溶接のサイズ", "mm", 0)
weld_length = Symbol("l_w", "溶接の有効長の合計", "mm", 0)
joint_strength = Symbol("S_a", "接合部の許容力", "kN", 1)

BOLTED_JOINT = Formula(
    joint_strength,
    bolt_count * least(bolt_shear * PI * bolt_diameter**2 / 4, bolt_bearing * bolt_diameter * plate),
    MEMBERS,
)
BOLT_HOLE = Formula(Symbol("d_h", "ボルト孔の径", "mm", 0), bolt_diameter + Const(3, "mm"), MEMBERS)
SITE_WELDED_JOINT = Formula(joint_strength, SITE_WELD * tau_a * (weld_size / sqrt(2)) * weld_length, MEMBERS)

# Loads

DECK_IMPACT = 0.4
IMPACT = 0.3  # on all but the deck

span = Symbol("L", "支間", "m")
impact = Symbol("i", "衝撃係数", digits=1)
truck_factor = Symbol("k_B", "B活荷重の割増し", digits=3)

TRUCK_FACTOR = Piecewise(
    truck_factor,
    VEHICLES,
    [
        (span <= Const(4, "m"), Const(1)),
        (OTHERWISE, least(span / Const(32, "m") + ratio(7, 8), 1.5)),
    ],
)


@dataclass(frozen=True)
class Combination:
    """A force from dead load, and the same from live load without impact, make the design force."""

    dead: Symbol
    live: Symbol
    design: Symbol

    @property
    def formula(self) -> Formula:
        return Formula(self.design, self.dead + (1 + impact) * self.live, LOADS)


def magnified(live: Symbol) -> Formula:
    """An effect of the trucks under B活荷重."""
    return Formula(live.variant(name=f"{live.name}（割増し後）"), truck_factor * live, VEHICLES)


MOMENT = Combination(
    dead=Symbol("M_d", "死荷重による曲げモーメント", "kN*m", 1),
    live=Symbol("M_l", "活荷重による曲げモーメント", "kN*m", 1),
    design=Symbol("M", "設計曲げモーメント", "kN*m", 1),
)
SHEAR = Combination(
    dead=Symbol("S_d", "死荷重によるせん断力", "kN", 1),
    live=Symbol("S_l", "活荷重によるせん断力", "kN", 1),
    design=Symbol("S", "設計せん断力", "kN", 1),
)
PILE_REACTION = Combination(
    dead=Symbol("R_d", "死荷重による杭の反力", "kN", 1),
    live=Symbol("R_l", "活荷重による杭の反力", "kN", 1),
    design=Symbol("R", "杭 1 本の反力", "kN", 1),
)

truck_weight = Symbol("W_T", "T荷重の合計", "kN", 1)
plant_weight = Symbol("W_C", "重機と吊荷の重量", "kN", 1)
row_force = Symbol("H_0", "杭列の水平荷重", "kN", 1)
truck_force = row_force.variant("H_T", "T荷重による水平荷重")
plant_force = row_force.variant("H_C", "重機による水平荷重")

TRUCK_HORIZONTAL = Formula(truck_force, 0.1 * truck_weight, LOADS)
PLANT_HORIZONTAL = Formula(plant_force, 0.15 * plant_weight, LOADS)
GREATER_HORIZONTAL = Formula(row_force, greatest(truck_force, plant_force), LOADS)

SPAN_PER_DEFLECTION = 400
MOST_DEFLECTION = Const(25, "mm")
ALLOWABLE_DEFLECTION = Formula(
    Symbol("δ_a", "たわみの許容値", "mm"), least(MOST_DEFLECTION, span / SPAN_PER_DEFLECTION), DEFLECTION
)

# The bearing capacity of a pile


class DrivingMethod(NamedTuple):
    """`tip_factor` is the guide's α, and `shaft_factor` its β."""

    name: str
    tip_factor: float
    shaft_factor: float


DRIVINGS: dict[Driving, DrivingMethod] = {
    "impact": DrivingMethod("打撃工法", tip_factor=1.0, shaft_factor=1.0),
    "vibro": DrivingMethod("振動工法", tip_factor=1.0, shaft_factor=0.9),
    "press": DrivingMethod("圧入工法", tip_factor=1.0, shaft_factor=1.0),
    "prebore_sand": DrivingMethod("プレボーリング工法（砂充填）", tip_factor=0.0, shaft_factor=0.5),
    "prebore_finished": DrivingMethod(
        "プレボーリング工法（打撃・振動・圧入による先端処理）", tip_factor=1.0, shaft_factor=1.0
    ),
}
# A mortar-filled hole has formulas of its own, without α and β.
MORTAR_FILLED = "プレボーリング工法（モルタル充填）"
TIP_RANGE = 2.0  # m above the tip
SOFT_N = 2.0  # up to which a layer gives no friction

alpha = Symbol("α", "施工条件による先端支持力度の係数", digits=1)
beta = Symbol("β_f", "施工条件による周面摩擦力度の係数", digits=1)
N1 = N.variant("N_1", "杭先端位置のN値")
N2 = N.variant("N_2", "杭先端から上方 2 m の平均N値")
N_tip = Symbol("N_p", "先端地盤のN値", digits=1)
qd = Symbol("q_d", "先端地盤の極限支持力度", "kN/m2", 1)
qd_ratio = Symbol("k_d", "qd/N", "kN/m2", 1)
c = Symbol("c", "粘着力", "kN/m2", 1)
f = Symbol("f_i", "最大周面摩擦力度", "kN/m2", 1)
A = Symbol("A_p", "杭の先端面積", "m2", 4)
U = Symbol("U", "杭の周長", "m", 3)
friction = Symbol("Σlf", "層厚と周面摩擦力度の積の合計", "kN/m", 1)
Ru = Symbol("R_u", "極限支持力", "kN", 1)
n = Symbol("n", "安全率", digits=1)


class ShaftFriction(NamedTuple):
    sand: Formula
    clay_by_n: Formula
    clay_by_cohesion: Formula


TIP_N = Formula(N_tip, least((N1 + N2) / 2, 40), BEARING)
TIP = Formula(qd, _kilonewtons(200) * alpha * N_tip, BEARING)
FRICTION = ShaftFriction(
    sand=Formula(f, _kilonewtons(2) * beta * least(N, 50), BEARING),
    clay_by_n=Formula(f, beta * least(_kilonewtons(10) * N, _kilonewtons(150)), BEARING),
    clay_by_cohesion=Formula(f, beta * least(c, _kilonewtons(150)), BEARING),
)
MORTAR_TIP_SAND = Formula(qd, qd_ratio * least(N1, 30), BEARING)
MORTAR_TIP_CLAY = Formula(qd, 3 * qu, BEARING)
MORTAR_FRICTION = ShaftFriction(
    sand=Formula(f, least(_kilonewtons(5) * N, _kilonewtons(200)), BEARING),
    clay_by_n=Formula(f, least(_kilonewtons(10) * N, _kilonewtons(150)), BEARING),
    clay_by_cohesion=Formula(f, least(c, _kilonewtons(150)), BEARING),
)
ULTIMATE = Formula(Ru, qd * A + U * friction, BEARING)
ALLOWABLE = Formula(Symbol("R_a", "許容鉛直支持力", "kN", 1), Ru / n, BEARING)

# A pile under horizontal load

stiffness = Symbol("αE_0", "係数を掛けた変形係数", "kN/m2", 0)
BH = Symbol("B_H", "杭の換算載荷幅", "m", 4)
kH = lateral.kh.variant("k_H", "水平方向地盤反力係数")


class Stiffness(NamedTuple):
    """αE0 by 付表-1, from a test in the borehole or the laboratory, or from N."""

    by_test: Formula
    by_n: Formula


_MODULUS_BY_N = _kilonewtons(2800) * N
NORMAL_STIFFNESS = Stiffness(
    by_test=Formula(stiffness, 4 * E0, SUBGRADE), by_n=Formula(stiffness, _MODULUS_BY_N, SUBGRADE)
)
SEISMIC_STIFFNESS = Stiffness(
    by_test=Formula(stiffness, 8 * E0, SUBGRADE), by_n=Formula(stiffness, 2 * _MODULUS_BY_N, SUBGRADE)
)
CEMENTED_SILT = "固結シルト"
CEMENTED_SILT_STIFFNESS = Formula(stiffness, 210 * c, SUBGRADE)

_TEST_PLATE = Const(0.3, "m")
LOADED_WIDTH = Formula(BH, sqrt(lateral.B / lateral.beta), SUBGRADE)
REACTION = Formula(kH, stiffness / _TEST_PLATE * (BH / _TEST_PLATE) ** -ratio(3, 4), SUBGRADE)
CHARACTERISTIC = Formula(lateral.beta, lateral.CHARACTERISTIC.expr, SUBGRADE)

# The least βL of each kind of pile.
SEMI_INFINITE = 2.5
FINITE = 2.0


class FinitePile(NamedTuple):
    """Its results from those of a semi-infinite pile."""

    displacement: Formula
    head_moment: Formula
    ground_moment: Formula


def _finite_pile(*, on_moment: float, on_displacement: float) -> FinitePile:
    def increased(symbol: Symbol, notation: str, factor: float) -> Formula:
        return Formula(symbol.variant(notation, f"割り増した{symbol.name}"), factor * symbol, HORIZONTAL)

    return FinitePile(
        displacement=increased(lateral.y0, "y′_0", on_displacement),
        head_moment=increased(lateral.M0, "M′_0", on_moment),
        ground_moment=increased(lateral.Mm, "M′_max", on_moment),
    )


FINITE_FREE_HEAD = _finite_pile(on_moment=1.00, on_displacement=1.25)
FINITE_FIXED_HEAD = _finite_pile(on_moment=1.10, on_displacement=1.20)

# Rolled sections


class Shape(NamedTuple):
    height: float  # mm
    width: float  # mm
    web: float  # mm
    flange: float  # mm
    area: float  # cm2
    inertia: float  # cm4
    weak_inertia: float  # cm4


SECTIONS = {
    "H-200x200x8x12": Shape(200, 200, 8, 12, 63.53, 4720, 1600),
    "H-250x250x9x14": Shape(250, 250, 9, 14, 91.43, 10_700, 3650),
    "H-300x300x10x15": Shape(300, 300, 10, 15, 118.4, 20_200, 6750),
    "H-350x350x12x19": Shape(350, 350, 12, 19, 171.9, 39_800, 13_600),
    "H-400x400x13x21": Shape(400, 400, 13, 21, 218.7, 66_600, 22_400),
    "H-488x300x11x18": Shape(488, 300, 11, 18, 159.2, 68_900, 8110),
    "H-588x300x12x20": Shape(588, 300, 12, 20, 187.2, 114_000, 9010),
    "H-594x302x14x23": Shape(594, 302, 14, 23, 217.1, 134_000, 10_600),
    "H-700x300x13x24": Shape(700, 300, 13, 24, 231.5, 197_000, 10_800),
    "H-800x300x14x26": Shape(800, 300, 14, 26, 263.5, 286_000, 11_700),
    "H-900x300x16x28": Shape(900, 300, 16, 28, 305.8, 404_000, 12_600),
    "C-150x75x6.5x10": Shape(150, 75, 6.5, 10, 23.71, 861, 117),
    "C-200x80x7.5x11": Shape(200, 80, 7.5, 11, 31.33, 1950, 168),
    "C-200x90x8x13.5": Shape(200, 90, 8, 13.5, 38.65, 2490, 277),
    "C-250x90x9x13": Shape(250, 90, 9, 13, 44.07, 4180, 294),
    "C-300x90x9x13": Shape(300, 90, 9, 13, 48.57, 6440, 309),
    "C-380x100x10.5x16": Shape(380, 100, 10.5, 16, 69.39, 14_500, 535),
    "C-380x100x13x20": Shape(380, 100, 13, 20, 85.71, 17_600, 655),
}
