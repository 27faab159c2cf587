"""Conventions that the law leaves to the designer. None has been checked against a text."""

from ..calc import Const, Formula, Standard, Symbol, sqrt
from .foundations import C, PileMethod, phi

PRACTICE = Standard("慣用", "法令に定めがなく、実務の慣用による取扱い", "本書の該当箇所に内容を示す")
AVERAGING = PRACTICE.clause("層厚平均", "試験値の深度分布と、層厚による平均", "U")
TIP_WINDOW = PRACTICE.clause("先端の範囲", "杭先端のN値を平均する範囲", "U")
SOFT_CLAY = PRACTICE.clause("軟弱層", "軟弱な粘土質地盤とみなすN値", "U")
ESTIMATES = PRACTICE.clause("定数の推定", "N値による内部摩擦角、一軸圧縮強さ、変形係数の推定", "U")
GROUNDWATER = PRACTICE.clause("地下水", "地下水位に応じた単位体積重量", "U")
WEAKEST_LAYER = PRACTICE.clause("多層地盤", "基礎底面下の各層のうち最小の許容応力度による方法", "U")
EFFECTIVE_BASE = PRACTICE.clause("偏心", "偏心荷重に対する有効な基礎荷重面", "U")
PILE_BODY = PRACTICE.clause("杭体の耐力", "許容応力度と断面積による杭体の軸方向の許容耐力", "U")
IMPROVED_SUPPORT = PRACTICE.clause("改良体の下", "改良体を支える地盤による許容応力度", "U")

N = Symbol("N", "N値", digits=1)
qu = Symbol("q_u", "一軸圧縮強さ", "kN/m2", 1)
E0 = Symbol("E_0", "変形係数", "kN/m2", 0)
gamma_w = Symbol("γ_w", "水の単位体積重量", "kN/m3", 1)

WATER_UNIT_WEIGHT = 9.8
N_CAP = 60.0
SOFT_N = 2.0
TIP_WINDOWS: dict[PileMethod, tuple[float, float]] = {"driven": (4, 1), "cement_milk": (4, 1), "cast_in_place": (1, 1)}

PHI_FROM_N = Formula(phi, sqrt(20 * N) + 15, ESTIMATES, written_in={phi: "deg"})
QU_FROM_N = Formula(qu, Const(12.5, key="qu_per_n", name="一軸圧縮強さの推定係数") * N, ESTIMATES, {qu: "kN/m2"})
E0_FROM_N = Formula(E0, 700 * N, ESTIMATES, written_in={E0: "kN/m2"})
COHESION = Formula(C, qu / 2, ESTIMATES)
