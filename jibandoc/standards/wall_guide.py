"""The chapter on concrete retaining walls of a review standard under 盛土規制法.

The formulas of the source are illegible in part. They are restored here, and tested against wedge searches.
"""

from functools import cache
from typing import Literal

from ..calc import (
    OTHERWISE,
    STATICS,
    Const,
    Expr,
    Formula,
    Piecewise,
    Standard,
    Symbol,
    asin,
    atan,
    cos,
    greatest,
    least,
    ratio,
    sin,
    sqrt,
    tan,
)
from . import foundations
from .foundations import phi, qa
from .practice import EFFECTIVE_BASE, gamma_w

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
kh_medium = kh.variant(name="設計水平震度（中地震時）")
kh_large = kh.variant(name="設計水平震度（大地震時）")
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
hw = Symbol("h_w", "背面の水深", "m", 3)
hP = Symbol("h_P", "作用面の下端から土圧の作用点までの高さ", "m", 3)
HP = Symbol("H_P", "受働土圧を見込む高さ", "m")

B = Symbol("B", "底版の幅", "m", 3)
V = Symbol("R_V", "全鉛直荷重", "kN/m")
RH = Symbol("R_H", "全水平荷重", "kN/m")
Mr = Symbol("M_r", "抵抗モーメント", "kN*m/m")
Mo = Symbol("M_o", "転倒モーメント", "kN*m/m")
mu = Symbol("μ", "底面の摩擦係数", digits=3)
mu_given = mu.variant("μ_0", "摩擦係数の入力値")
phi_base = phi.variant("φ_B", "基礎地盤の内部摩擦角")
Bc = Symbol("B_c", "地盤に接する幅", "m", 3)
CB = Symbol("C_B", "底面の付着力", "kN/m2", 1)
PP = Symbol("P_P", "受働土圧の合力", "kN/m")
Fs = Symbol("F_s", "安全率", rounding="down")
d = Symbol("d", "つま先から合力の作用点までの距離", "m", 3)
e = Symbol("e", "偏心距離（つま先側が正）", "m", 3)
e_size = Symbol("e′", "偏心距離の大きさ", "m", 3)
q1 = Symbol("q_1", "つま先の地盤反力度", "kN/m2", 1)
q2 = Symbol("q_2", "かかとの地盤反力度", "kN/m2", 1)
qu = Symbol("q_u", "地盤の極限支持力度", "kN/m2", 1)
bearing_safety = Symbol("F_sb", "支持力の安全率", digits=1)

# The least safety factors against overturning and sliding; in a large quake, against the ground's failure too.
SAFETY_NORMAL = 1.5
SAFETY_QUAKE = 1.0
REINFORCED_UNIT_WEIGHT = 24  # kN/m3
PLAIN_UNIT_WEIGHT = 23  # kN/m3
# The largest heap over the wall that the coefficients of 別表第二 allow.
MOST_HEAP_SLOPE = 30.0  # degrees
MOST_HEAP_HEIGHT = 1.0  # m
TALLEST_FOR_GROUND_TABLE = 5.0  # m
LEAST_SURCHARGE = 5.0  # kN/m2, for housing land

SEISMIC_ANGLE = Formula(theta, atan(kh), SEISMIC)

# Wall friction.
ON_CONCRETE = Formula(delta, ratio(2, 3) * phi, FRICTION)
ON_CONCRETE_REDUCED = Formula(delta, phi / 2, FRICTION)
ON_SOIL = Formula(delta, least(beta, phi), FRICTION)
AUXILIARY = Formula(Delta, asin(sin(beta + theta) / sin(phi)), FRICTION)
BY_AUXILIARY = Formula(
    delta, atan(sin(phi) * sin(theta + Delta - beta) / (1 - sin(phi) * cos(theta + Delta - beta))), FRICTION
)
ON_SOIL_SEISMIC = Piecewise(delta, FRICTION, [(phi <= beta + theta, phi), (OTHERWISE, BY_AUXILIARY)])

# Earth pressure by a coefficient.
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
# The coefficients of 別表第二 already hold this much surcharge.
NET_SURCHARGE = Formula(
    q.variant("q′", "係数に含まれる分を除いた積載荷重"), greatest(q - Const(5, "kN/m2"), 0), CONSTANTS
)

SOIL_THRUST = Formula(P.variant("P_1", "背面土による土圧"), ratio(1, 2) * K * gamma * H**2, ACTIVE)
SURCHARGE_THRUST = Formula(P.variant("P_2", "積載荷重による土圧"), K * q * H, ACTIVE)
# Where both the plane and the ground are inclined, this agrees with the wedge.
SURCHARGE_THRUST_INCLINED = Formula(
    SURCHARGE_THRUST.symbol, K * (q * (cos(alpha) * cos(beta) / cos(alpha - beta))) * H, ACTIVE
)
BUOYANT_RELIEF = Formula(P.variant("P_3", "浮力による土圧の減少"), -(ratio(1, 2) * K * gamma_w * hw**2), STATICS)

# Where the thrusts act.
SurchargeHeight = Literal["half", "third"]
AT_A_THIRD = Formula(hP, H / 3, ACTIVE)
SURCHARGE_HEIGHTS: dict[SurchargeHeight, Formula] = {"half": Formula(hP, H / 2, ACTIVE), "third": AT_A_THIRD}
RELIEF_HEIGHT = Formula(hP, hw / 3, STATICS)
WEDGE_HEIGHT_SHARE = 1 / 3


def wedge_height(share: float) -> Formula:
    return AT_A_THIRD if share == WEDGE_HEIGHT_SHARE else Formula(hP, share * H, ACTIVE)


PASSIVE_ANGLE = Formula(phi.variant("φ′", "受働土圧に用いる内部摩擦角"), least(phi, Const(30, "deg")), SEISMIC)
PASSIVE_THRUST = Formula(PP, ratio(1, 2) * KP * gamma * HP**2, SEISMIC)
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


@cache
def wedge_thrust(*, seismic: bool, cohesive: bool) -> Formula:
    """Cohesion is in the seismic clause alone."""
    driving = W / cos(theta) * sin(omega - phi + theta) if seismic else W * sin(omega - phi)
    if cohesive:
        driving -= c * slip * cos(phi)
    return Formula(P, driving / cos(omega - phi - alpha - delta), SEISMIC if seismic or cohesive else ACTIVE)


CRACK = Formula(crack, 2 * c / gamma * tan(Const(45, "deg") + phi / 2), SEISMIC)

AGAINST_OVERTURNING = Formula(Fs.variant("F_so", "転倒の安全率"), Mr / Mo, OVERTURNING)


def base_friction(*, from_angle: bool, on_rock: bool) -> Formula:
    friction = tan(phi_base) if from_angle else mu_given
    return Formula(mu, friction if on_rock else least(friction, 0.6), CONSTANTS)


@cache
def against_sliding(*, adhesion: bool, passive: bool) -> Formula:
    resistance: Expr = V * mu
    if adhesion:
        resistance += CB * Bc
    if passive:
        resistance += PP
    return Formula(Fs.variant("F_ss", "滑動の安全率"), resistance / RH, SLIDING)


# The ground takes no tension: outside the middle third, its pressure is a triangle.
POSITION = Formula(d, (Mr - Mo) / V, BEARING)
ECCENTRICITY = Formula(e, B / 2 - d, BEARING)
TOE_PRESSURE = Piecewise(
    q1,
    BEARING,
    [
        (e_size <= B / 6, V / B * (1 + 6 * e / B)),
        (e > 0, 2 * V / (3 * d)),
        (OTHERWISE, Const(0)),
    ],
)
HEEL_PRESSURE = Piecewise(
    q2,
    BEARING,
    [
        (e_size <= B / 6, V / B * (1 - 6 * e / B)),
        (e < 0, 2 * V / (3 * (B - d))),
        (OTHERWISE, Const(0)),
    ],
)
CONTACT_WIDTH = Formula(Bc, least(B, 3 * d, 3 * (B - d)), STATICS)

EFFECTIVE_WIDTH = Formula(foundations.B.variant("B_e", "有効な底面の幅"), B - 2 * e_size, EFFECTIVE_BASE)
ULTIMATE_BEARING = Formula(qu, 3 * qa, PERFORMANCE)
QUAKE_BEARING = Formula(Symbol("q_a", "地盤の許容支持力度", "kN/m2", 1), qu / bearing_safety, BEARING)
