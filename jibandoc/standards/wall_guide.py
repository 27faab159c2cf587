"""The chapter on concrete retaining walls of a review standard under 盛土規制法.

The formulas of the source are illegible in part. They are restored here, and tested against wedge searches.
"""

from ..calc import Const, Formula, Standard, Symbol, asin, atan, cos, ratio, sin, sqrt, tan
from .foundations import phi

GUIDE = Standard(
    "擁壁審査基準", "盛土規制法の審査基準 第9章 鉄筋コンクリート造等の擁壁の設計", "発行者と年は資料に記載がない"
)
PERFORMANCE = GUIDE.clause("9.1", "常時、中地震時、大地震時の要求性能と安全率", "S")
CONSTANTS = GUIDE.clause("9.2", "設計定数と荷重の組合せ", "S")
FRICTION = GUIDE.clause("9.3.1", "土圧の作用面と壁面摩擦角", "S")
ACTIVE = GUIDE.clause("9.3.2", "主働土圧（試行くさび法、クーロンの土圧公式）", "S")
SEISMIC = GUIDE.clause("9.3.4", "地震時土圧（試行くさび法、物部・岡部式）と受働土圧", "S")
OVERTURNING = GUIDE.clause("9.4.1", "転倒に対する検討", "S")
SLIDING = GUIDE.clause("9.4.2", "滑動に対する検討", "S")
BEARING = GUIDE.clause("9.4.3", "地盤支持力に対する検討", "S")

alpha = Symbol("α", "土圧の作用面と鉛直面のなす角", "deg")
beta = Symbol("β", "地表面と水平面のなす角", "deg")
delta = Symbol("δ", "壁面摩擦角", "deg")
theta = Symbol("θ", "地震合成角", "deg")
Delta = Symbol("Δ", "壁面摩擦角を求める補助角", "deg")
omega = Symbol("ω", "すべり面と水平面のなす角", "deg")
kh = Symbol("k_h", "設計水平震度")
gamma = Symbol("γ", "背面土の単位体積重量", "kN/m3", 1)
c = Symbol("c", "背面土の粘着力", "kN/m2", 1)
q = Symbol("q", "積載荷重", "kN/m2", 1)
H = Symbol("H", "土圧の作用面の高さ", "m", 3)
K = Symbol("K_A", "主働土圧係数", digits=3)
KP = Symbol("K_P", "受働土圧係数", digits=3)
P = Symbol("P", "土圧の合力", "kN/m")
W = Symbol("W", "土くさびの重量（積載荷重を含む）", "kN/m")
slip = Symbol("l", "すべり面の長さ", "m", 3)
crack = Symbol("z", "粘着高", "m", 3)

B = Symbol("B", "底版の幅", "m", 3)
V = Symbol("R_V", "全鉛直荷重", "kN/m")
RH = Symbol("R_H", "全水平荷重", "kN/m")
Mr = Symbol("M_r", "抵抗モーメント", "kN*m/m")
Mo = Symbol("M_o", "転倒モーメント", "kN*m/m")
mu = Symbol("μ", "底面の摩擦係数", digits=3)
CB = Symbol("C_B", "底面の付着力", "kN/m2", 1)
PP = Symbol("P_P", "受働土圧の合力", "kN/m")
Fs = Symbol("F_s", "安全率", rounding="down")
d = Symbol("d", "つま先から合力の作用点までの距離", "m", 3)
e = Symbol("e", "偏心距離（つま先側が正）", "m", 3)
q1 = Symbol("q_1", "つま先の地盤反力度", "kN/m2", 1)
q2 = Symbol("q_2", "かかとの地盤反力度", "kN/m2", 1)

MOST_FRICTION = 0.6
MOST_PASSIVE_ANGLE = Const(30, "deg")
# What the coefficients of 別表第二 already hold, and the largest heap over the wall that they allow.
BUILT_IN_SURCHARGE = Const(5, "kN/m2")
MOST_HEAP_SLOPE, MOST_HEAP_HEIGHT = 30.0, 1.0
TALLEST_FOR_GROUND_TABLE = 5.0  # m
LEAST_SURCHARGE = 5.0  # kN/m2, for housing land

SEISMIC_ANGLE = Formula(theta, atan(kh), SEISMIC)
ON_CONCRETE = Formula(delta, ratio(2, 3) * phi, FRICTION)
ON_CONCRETE_REDUCED = Formula(delta, phi / 2, FRICTION)
AUXILIARY = Formula(Delta, asin(sin(beta + theta) / sin(phi)), FRICTION)
ON_SOIL_SEISMIC = Formula(
    delta, atan(sin(phi) * sin(theta + Delta - beta) / (1 - sin(phi) * cos(theta + Delta - beta))), FRICTION
)

COULOMB = Formula(
    K,
    cos(phi - alpha) ** 2
    / (
        cos(alpha) ** 2
        * cos(alpha + delta)
        * (1 + sqrt(sin(phi + delta) * sin(phi - beta) / (cos(alpha + delta) * cos(alpha - beta)))) ** 2
    ),
    ACTIVE,
)
MONONOBE_OKABE = Formula(
    K.variant("K_EA", "地震時主働土圧係数"),
    cos(phi - alpha - theta) ** 2
    / (
        cos(theta)
        * cos(alpha) ** 2
        * cos(alpha + delta + theta)
        * (1 + sqrt(sin(phi + delta) * sin(phi - beta - theta) / (cos(alpha + delta + theta) * cos(alpha - beta)))) ** 2
    ),
    SEISMIC,
)
# The source seems to print a plus before the root. Only a minus gives 3 at 30 degrees.
PASSIVE = Formula(
    KP,
    cos(phi + alpha) ** 2
    / (
        cos(alpha) ** 2
        * cos(alpha - delta)
        * (1 - sqrt(sin(phi + delta) * sin(phi + beta) / (cos(alpha - delta) * cos(alpha - beta)))) ** 2
    ),
    SEISMIC,
)

_GRIP = cos(omega - phi - alpha - delta)
_SHAKEN = W / cos(theta) * sin(omega - phi + theta)
# By whether the ground shakes and whether cohesion counts.
WEDGE = {
    (False, False): Formula(P, W * sin(omega - phi) / _GRIP, ACTIVE),
    (False, True): Formula(P, (W * sin(omega - phi) - c * slip * cos(phi)) / _GRIP, SEISMIC),
    (True, False): Formula(P, _SHAKEN / _GRIP, SEISMIC),
    (True, True): Formula(P, (_SHAKEN - c * slip * cos(phi)) / _GRIP, SEISMIC),
}
CRACK = Formula(crack, 2 * c / gamma * tan(Const(45, "deg") + phi / 2), SEISMIC)

AGAINST_OVERTURNING = Formula(Fs.variant("F_so", "転倒の安全率"), Mr / Mo, OVERTURNING)
POSITION = Formula(d, (Mr - Mo) / V, BEARING)
ECCENTRICITY = Formula(e, B / 2 - d, BEARING)
TRAPEZOID = (Formula(q1, V / B * (1 + 6 * e / B), BEARING), Formula(q2, V / B * (1 - 6 * e / B), BEARING))
TRIANGLE_AT_TOE = Formula(q1, 2 * V / (3 * d), BEARING)
TRIANGLE_AT_HEEL = Formula(q2, 2 * V / (3 * (B - d)), BEARING)
