"""Rules for retaining walls that local authorities add to the law."""

from ..calc import Const, Expr, Formula, Standard, Symbol, Value, greatest, least, ratio, sqrt
from .building_order import F_bar, F_concrete
from .wall_guide import kh_large, kh_medium

MANUAL = Standard(
    "擁壁の慣用", "盛土等防災マニュアルの解説と、地方公共団体の審査基準による慣用", "本書の該当箇所に内容を示す"
)
SEISMIC_COEFFICIENT = MANUAL.clause("設計水平震度", "地域係数による設計水平震度", "T")
ECCENTRICITY = MANUAL.clause("偏心距離", "偏心距離の制限", "T")
WORKING_STRESS = MANUAL.clause("応力度", "単鉄筋の長方形断面と無筋の断面の応力度", "U")
ULTIMATE = MANUAL.clause("終局耐力", "曲げ、せん断、付着の終局耐力", "U")
EMBEDMENT = MANUAL.clause("根入れ", "練積み造の根入れの規定（令第10条）の準用", "U")

# What holds unless an authority says otherwise. The eccentricity is at most B/n.
ECCENTRICITY_N_NORMAL = 6
ECCENTRICITY_N_QUAKE = 2
EMBEDMENT_RATIO = 0.2
LEAST_EMBEDMENT = 0.45  # m
MODULAR_RATIO = 15
SHEAR_COEFFICIENT = 0.053

Z = Symbol("Z", "地域係数")
KH_MEDIUM = Formula(kh_medium.variant(digits=3), Z * 0.20, SEISMIC_COEFFICIENT)
KH_LARGE = Formula(kh_large.variant(digits=3), Z * 0.25, SEISMIC_COEFFICIENT)


def greatest_eccentricity(base_width: Value, divisor: float) -> Expr:
    return base_width / divisor


def least_embedment(exposed_height: Value, *, share: float, metres: float) -> Expr:
    return greatest(share * exposed_height, Const(metres, "m"))


M = Symbol("M", "曲げモーメント", "kN*m/m")
Q = Symbol("Q", "せん断力", "kN/m")
N = Symbol("N", "軸力", "kN/m")
t = Symbol("t", "断面の厚さ", "mm", 0)
d = Symbol("d_e", "有効せい", "mm", 1)
at = Symbol("a_t", "引張鉄筋の断面積", "mm2/m", 1)
psi = Symbol("ψ", "引張鉄筋の周長の和", "mm/m", 1)
n = Symbol("n", "ヤング係数比", digits=0)
p = Symbol("p", "引張鉄筋比", digits=5)
k = Symbol("k", "中立軸比", digits=4)
j = Symbol("j", "応力中心間距離", "mm", 1)
sigma_c = Symbol("σ_c", "コンクリートの圧縮応力度", "N/mm2")
sigma_t = Symbol("σ_t", "コンクリートの引張応力度", "N/mm2", 3)
sigma_s = Symbol("σ_s", "鉄筋の引張応力度", "N/mm2", 1)
tau = Symbol("τ", "せん断応力度", "N/mm2", 3)
tau_a = Symbol("τ_a", "付着応力度", "N/mm2")
Mu = Symbol("M_u", "終局曲げ耐力", "kN*m/m")
Qu = Symbol("Q_u", "終局せん断耐力", "kN/m")
pt = Symbol("p_t", "引張鉄筋比", "%", 3)
span = Symbol("λ", "せん断スパン比 M/Qd")
shear_coefficient = Symbol("k_u", "終局せん断耐力の係数", digits=3)
ju = j.variant("j_u", "終局時の応力中心間距離")

# All for a width of one metre.
NEUTRAL_AXIS = Formula(k, sqrt(2 * n * p + (n * p) ** 2) - n * p, WORKING_STRESS)
LEVER = Formula(j, (1 - k / 3) * d, WORKING_STRESS)
CONCRETE_STRESS = Formula(sigma_c, 2 * M / (k * d * j), WORKING_STRESS)
BAR_STRESS = Formula(sigma_s, M / (at * j), WORKING_STRESS)
SHEAR_STRESS = Formula(tau, Q / j, WORKING_STRESS)
BOND_STRESS = Formula(tau_a, Q / (psi * j), WORKING_STRESS)
PLAIN_COMPRESSION = Formula(sigma_c, 6 * M / t**2 + N / t, WORKING_STRESS)
PLAIN_TENSION = Formula(sigma_t, greatest(6 * M / t**2 - N / t, 0), WORKING_STRESS)
PLAIN_SHEAR = Formula(tau, 1.5 * Q / t, WORKING_STRESS)

ULTIMATE_LEVER = Formula(ju, ratio(7, 8) * d, ULTIMATE)
ULTIMATE_MOMENT = Formula(Mu, 0.9 * at * F_bar * d, ULTIMATE)
SHEAR_SPAN = Formula(span, least(greatest(M / (Q * d), 1), 3), ULTIMATE)
ULTIMATE_SHEAR = Formula(
    Qu,
    shear_coefficient * pt**0.23 * (F_concrete + 18) / (span + 0.12) * j,
    ULTIMATE,
    {Qu: "kN/m", pt: "%", F_concrete: "N/mm2", j: "mm"},
)
