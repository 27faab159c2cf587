"""道路土工 仮設構造物工指針 (1999), as quoted in a set of design conditions for a temporary jetty."""

from dataclasses import dataclass
from typing import Literal

from ..calc import Const, Formula, Standard, Symbol, least, ratio, sqrt
from . import lateral
from .practice import N, qu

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

YOUNG, STEEL_WEIGHT = 200_000.0, 77.0  # N/mm2 and kN/m3
DECK_IMPACT, IMPACT = 0.4, 0.3
TRUCK_HORIZONTAL, PLANT_HORIZONTAL = 0.1, 0.15
SPAN_PER_DEFLECTION, MOST_DEFLECTION = 400, Const(25, "mm")
SITE_WELD = 0.8
MOST_FLANGE_SLENDERNESS = 30
# Name, shear and bearing in N/mm2.
BOLTS = {"ordinary": ("普通ボルト", 135, 315), "F10T": ("高力ボルト F10T", 285, 355)}

slenderness = Symbol("l/r", "細長比", digits=1)
flange_slenderness = Symbol("l/b", "フランジの固定点間距離と幅の比")
sigma_ca = Symbol("σ_ca", "許容軸方向圧縮応力度", "N/mm2", 1)
sigma_ba = Symbol("σ_ba", "許容曲げ圧縮応力度", "N/mm2", 1)
sigma_ea = Symbol("σ_ea", "許容オイラー座屈応力度", "N/mm2", 1)
sigma_c = Symbol("σ_c", "軸方向圧縮応力度", "N/mm2", 1)
sigma_b = Symbol("σ_b", "曲げ応力度", "N/mm2", 1)
strong_slenderness = slenderness.variant("λ_x", "曲げの面内の細長比")


@dataclass(frozen=True)
class Steel:
    """`compression` has a formula up to each of `compression_breaks` and one beyond; `bending` likewise."""

    tension: float
    shear: float
    bearing: float
    compression_breaks: tuple[float, float]
    compression: tuple[Formula, Formula, Formula]
    bending_break: float
    bending: tuple[Formula, Formula]


def _steel(
    limits: tuple[float, float, float],
    base: float,
    column: tuple[float, float, float, float],
    beam: tuple[float, float],
) -> Steel:
    stocky, slope, slender, offset = column
    axial = (
        Const(limits[0]),
        (base - slope * (slenderness - stocky)) * 1.5,
        1_200_000 / (offset + slenderness**2) * 1.5,
    )
    flexural = (Const(limits[0]), (base - beam[1] * (flange_slenderness - beam[0])) * 1.5)
    a, b, c = (Formula(sigma_ca, expr, STRESSES, {sigma_ca: "N/mm2"}) for expr in axial)
    d, e = (Formula(sigma_ba, expr, STRESSES, {sigma_ba: "N/mm2"}) for expr in flexural)
    return Steel(*limits, (stocky, slender), (a, b, c), beam[0], (d, e))


STEELS: dict[Grade, Steel] = {
    "SS400": _steel((210, 120, 315), 140, (18, 0.82, 92, 6700), (4.5, 2.4)),
    "SM490": _steel((280, 160, 420), 185, (16, 1.2, 79, 5000), (4.0, 3.8)),
}

EULER = Formula(sigma_ea, Const(1_200_000, "N/mm2") / strong_slenderness**2, COMBINED)
_AMPLIFIED = 1 - sigma_c / sigma_ea
STABILITY = Formula(
    Symbol("k", "安定の照査値", rounding="up"), sigma_c / sigma_ca + sigma_b / (sigma_ba * _AMPLIFIED), COMBINED
)
EDGE_STRESS = Formula(Symbol("σ", "縁応力度の照査値", "N/mm2", 1), sigma_c + sigma_b / _AMPLIFIED, COMBINED)

span = Symbol("L", "支間", "m")
TRUCK_FACTOR = Formula(
    Symbol("k_B", "B活荷重の割増し", digits=3), least(span / Const(32, "m") + ratio(7, 8), 1.5), VEHICLES
)
TRUCK_FACTOR_FROM = Const(4, "m")

# Name, α and β.
DRIVINGS: dict[Driving, tuple[str, float, float]] = {
    "impact": ("打撃工法", 1.0, 1.0),
    "vibro": ("振動工法", 1.0, 0.9),
    "press": ("圧入工法", 1.0, 1.0),
    "prebore_sand": ("プレボーリング工法（砂充填）", 0.0, 0.5),
    "prebore_finished": ("プレボーリング工法（打撃・振動・圧入による先端処理）", 1.0, 1.0),
    "prebore_mortar": ("プレボーリング工法（モルタル充填）", 1.0, 1.0),
}
TIP_RANGE = 2.0  # m above the tip
SOFT_N = 2.0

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


def _stress(number: float) -> Const:
    return Const(number, "kN/m2")


TIP_N = Formula(N_tip, least((N1 + N2) / 2, 40), BEARING)
TIP = Formula(qd, _stress(200) * alpha * N_tip, BEARING)
MORTAR_TIP_SAND = Formula(qd, qd_ratio * least(N1, 30), BEARING)
MORTAR_TIP_CLAY = Formula(qd, 3 * qu, BEARING)
SAND_FRICTION = Formula(f, _stress(2) * beta * least(N, 50), BEARING)
MORTAR_SAND_FRICTION = Formula(f, least(_stress(5) * N, _stress(200)), BEARING)
CLAY_FRICTION_BY_N = Formula(f, beta * least(_stress(10) * N, _stress(150)), BEARING)
CLAY_FRICTION_BY_C = Formula(f, beta * least(c, _stress(150)), BEARING)
ULTIMATE = Formula(Ru, qd * A + U * friction, BEARING)
ALLOWABLE = Formula(Symbol("R_a", "許容鉛直支持力", "kN", 1), Ru / n, BEARING)

# α of 付表-1 for a measured modulus and for one from N. Both double in an earthquake.
MEASURED_FACTOR, FROM_N_FACTOR, SEISMIC_FACTOR = 4, 1, 2
MODULUS_PER_N, CEMENTED_SILT_FACTOR = 2800, 210
stiffness = Symbol("αE_0", "係数を掛けた変形係数", "kN/m2", 0)
BH = Symbol("B_H", "杭の換算載荷幅", "m", 4)
kH = lateral.kh.variant("k_H", "水平方向地盤反力係数")
_PLATE = Const(0.3, "m")
LOADED_WIDTH = Formula(BH, sqrt(lateral.B / lateral.beta), SUBGRADE)
REACTION = Formula(kH, stiffness / _PLATE * (BH / _PLATE) ** -ratio(3, 4), SUBGRADE)

SEMI_INFINITE, FINITE = 2.5, 2.0
# Moment and displacement of a finite pile, by whether its head is fixed.
FINITE_FACTORS = {False: (1.00, 1.25), True: (1.10, 1.20)}

# Height, width, web and flange in mm; area in cm2; strong and weak second moments in cm4.
SECTIONS: dict[str, tuple[float, float, float, float, float, float, float]] = {
    "H-200x200x8x12": (200, 200, 8, 12, 63.53, 4720, 1600),
    "H-250x250x9x14": (250, 250, 9, 14, 91.43, 10_700, 3650),
    "H-300x300x10x15": (300, 300, 10, 15, 118.4, 20_200, 6750),
    "H-350x350x12x19": (350, 350, 12, 19, 171.9, 39_800, 13_600),
    "H-400x400x13x21": (400, 400, 13, 21, 218.7, 66_600, 22_400),
    "H-488x300x11x18": (488, 300, 11, 18, 159.2, 68_900, 8110),
    "H-588x300x12x20": (588, 300, 12, 20, 187.2, 114_000, 9010),
    "H-594x302x14x23": (594, 302, 14, 23, 217.1, 134_000, 10_600),
    "H-700x300x13x24": (700, 300, 13, 24, 231.5, 197_000, 10_800),
    "H-800x300x14x26": (800, 300, 14, 26, 263.5, 286_000, 11_700),
    "H-900x300x16x28": (900, 300, 16, 28, 305.8, 404_000, 12_600),
    "C-150x75x6.5x10": (150, 75, 6.5, 10, 23.71, 861, 117),
    "C-200x80x7.5x11": (200, 80, 7.5, 11, 31.33, 1950, 168),
    "C-200x90x8x13.5": (200, 90, 8, 13.5, 38.65, 2490, 277),
    "C-250x90x9x13": (250, 90, 9, 13, 44.07, 4180, 294),
    "C-300x90x9x13": (300, 90, 9, 13, 48.57, 6440, 309),
    "C-380x100x10.5x16": (380, 100, 10.5, 16, 69.39, 14_500, 535),
    "C-380x100x13x20": (380, 100, 13, 20, 85.71, 17_600, 655),
}
