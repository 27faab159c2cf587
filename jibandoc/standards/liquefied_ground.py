"""What liquefaction does to the ground: its strain, its displacement, and what is left of its subgrade reaction.

The two tables are one digitisation of the charts in 建築基礎構造設計指針 2019, by the author of the open program
PileDesign (github.com/ns03909/PileDesign_0). No second one is known, and none of the charts of 2001.
"""

from ..calc import Curve, Formula, Standard, Symbol
from ..calc.rounding import denoised
from .aij_foundations import GUIDE_2019, L, Na, dz
from .practice import PRACTICE

DIGITISATION = Standard(
    "指針の図の数値化",
    "建築基礎構造設計指針 2019年版の図を、公開プログラム PileDesign（ns03909）の作者が数値化した表",
    "ほかの数値化とは照合していない",
)
STRAIN_CHART = DIGITISATION.clause("せん断ひずみ", "補正N値と繰返しせん断ひずみの関係", "T")
FACTOR_CHART = DIGITISATION.clause("地盤反力", "液状化する地盤で水平地盤反力係数に乗じる係数", "T")
DISPLACEMENT = GUIDE_2019.clause("地表変位", "繰返しせん断ひずみの深さ方向の合計", "T")
DEGREE = PRACTICE.clause("液状化の程度", "地表変位による液状化の程度の区分", "U")
SETTLEMENT = PRACTICE.clause("液状化後の沈下", "繰返しせん断ひずみを体積ひずみと読み替える方法", "U")
SPREADING = PRACTICE.clause("側方流動", "傾斜地や護岸の背後で液状化する地盤の流動", "U")
SCREENING = PRACTICE.clause("液状化の予備判定", "終局の加速度と安全側の細粒分含有率による FL", "U")
PLAUSIBLE = PRACTICE.clause("判定の入力", "液状化の判定に用いる地盤の値の確認", "U")

strain = Symbol("γ_cy", "繰返しせん断ひずみ", "%", 1)
beta = Symbol("β", "液状化時に水平地盤反力係数に乗じる係数", digits=3)
dD = Symbol("ΔD_cy", "地表変位への寄与", "cm")
Dcy = Symbol("D_cy", "液状化による地表変位", "cm", 1)
dS = Symbol("ΔS_L", "液状化による各層の沈下量", "mm", 1)
S = Symbol("S_L", "液状化による沈下量", "mm", 1)
step_edge = Na.variant("N_a0", "ひずみの段の境界の補正N値")

DISPLACEMENT_PART = Formula(dD, strain * dz, DISPLACEMENT)
SETTLEMENT_PART = Formula(dS, strain * dz, SETTLEMENT)

# For each strain in %, the least Na that has it, at each of the stress ratios. These are the edges of steps.
STRESS_RATIOS = (0.05, 0.08, 0.10, 0.15, 0.20, 0.30, 0.40, 0.50, 0.60)
STRAIN_STEPS = {
    0.0: (0, 5.75, 8.45, 15.75, 20.35, 25.00, 27.25, 28.00, 28.00),
    0.5: (0, 5.25, 7.70, 13.00, 16.60, 20.75, 22.25, 22.75, 22.50),
    1.0: (0, 4.75, 6.95, 11.25, 13.85, 16.50, 17.25, 17.50, 17.00),
    2.0: (0, 4.25, 5.75, 8.50, 10.00, 11.05, 11.20, 11.10, 10.75),
    4.0: (0, 3.20, 4.50, 5.85, 6.50, 6.55, 6.25, 6.00, 5.70),
}
GREATEST_STRAIN = 8.0  # below the last step
STEP_EDGES = {
    percent: Curve(step_edge, L, tuple(zip(STRESS_RATIOS, edges, strict=True)), STRAIN_CHART)
    for percent, edges in STRAIN_STEPS.items()
}

# The Na at which each factor is reached, above and below a depth.
FACTORS = (0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0)
SHALLOW_NA = (0, 10.0, 15.7, 19.0, 21.0, 22.4, 23.4, 24.0, 24.5, 24.8, 25.0)
DEEP_NA = (0, 6.0, 10.0, 12.5, 14.5, 16.0, 17.3, 18.3, 19.0, 19.6, 20.0)
DEEP_FROM = 10.0  # m
SHALLOW_FACTOR = Curve(beta, Na, tuple(zip(SHALLOW_NA, FACTORS, strict=True)), FACTOR_CHART)
DEEP_FACTOR = Curve(beta, Na, tuple(zip(DEEP_NA, FACTORS, strict=True)), FACTOR_CHART)

# The degree of liquefaction, up to each Dcy in cm.
MODERATE_DISPLACEMENT = 20.0
DEGREES = {0.0: "なし", 5.0: "軽微", 10.0: "小", MODERATE_DISPLACEMENT: "中", 40.0: "大", float("inf"): "甚大"}


def degree(displacement: float) -> str:
    return next(name for most, name in DEGREES.items() if denoised(displacement) <= most)


TEST_PITCH = 1.0  # m, between standard penetration tests
SILT_FINES = 50.0  # %, the least of a fine-grained soil
SAND_WEIGHTS = (13.0, 23.0)  # kN/m3, usual for saturated sand and gravel; no soil is usually heavier

# Each step of strain is twice the one before, so two readings of a chart may differ by this factor.
READING_SPREAD = 2
