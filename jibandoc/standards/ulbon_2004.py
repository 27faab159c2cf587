"""The guideline for ウルボン as the shear reinforcement of cast-in-place piles, April 2004."""

from typing import NamedTuple

from ..calc import GEOMETRY, OTHERWISE, PI, Const, Formula, Piecewise, Standard, Symbol, greatest, least, ratio, sqrt
from .building_order import F_bar
from .pile_materials import F
from .pile_materials import shear as fs
from .steel_grades import bar_area as a1
from .steel_grades import bar_count as n

REVISION = "BCJ評定-FD0157-01"
EXPIRED = "2009年4月22日"

GUIDE = Standard(
    "ウルボン指針",
    "場所打ちコンクリート杭のせん断補強筋としてウルボンを使用する工法 設計指針・同解説（高周波熱錬株式会社）",
    f"平成16年4月、{REVISION}（有効期限は{EXPIRED}に満了）",
)
MATERIALS = GUIDE.clause("2条", "コンクリートの強度の範囲と、ウルボンの寸法", "S")
ALLOWABLE = GUIDE.clause("4条", "長期と短期の許容せん断力", "S")
MINIMUMS = GUIDE.clause("4.3、5.3", "最小せん断補強筋比と間隔", "S")
TESTED = GUIDE.clause("5条 解説", "実験で確かめられたせん断補強筋比の範囲", "S")
ULTIMATE = GUIDE.clause("5条", "終局せん断耐力と付着応力度", "S")
ARAKAWA = GUIDE.clause("5.1", "修正荒川式", "S")
PLASTIC = GUIDE.clause("5.2", "塑性理論による式", "S")
DETAILS = GUIDE.clause("6条", "構造細則", "S")
HANDLING = GUIDE.clause("7条", "施工上の注意", "S")


class Bar(NamedTuple):
    """Nominal, in mm and mm²."""

    diameter: float
    area: float


class Shape(NamedTuple):
    """The rectangle that stands for the circle."""

    width: Formula
    height: Formula


BARS = {
    "U7.1": Bar(7.1, 39.6),
    "U9.0": Bar(9.0, 63.6),
    "U10.7": Bar(10.7, 89.9),
    "U12.6": Bar(12.6, 124.7),
    "U15": Bar(14.7, 169.7),
    "U17": Bar(16.5, 213.8),
}
LEAST_STRENGTH, GREATEST_STRENGTH = 21, 45  # of the concrete, in N/mm²
ALLOWABLE_STRESS, YIELD_STRESS = 585.0, 1275.0  # N/mm²
LEAST_RATIO, WIDEST_PITCH = Const(0.1, "%"), Const(150, "mm")
# In per cent. The guideline's tests end at the first; a later revision is reported to stop the ultimate strength at
# the second, which is also where its table of specimens ends.
GREATEST_RATIO, GREATEST_ULTIMATE_RATIO = 0.4, 0.3
HEAD_REGION = 5  # diameters
MOST_BOND = Const(5, "N/mm2")
# The text's values. Its table 解表5.2 fits 1.30 for both grades. SD390 has none.
UPPER_STRENGTH = {"SD295": 1.30, "SD345": 1.25}
# Least dimensions, in nominal diameters.
DIMENSIONS = {
    "折曲げの内法直径": 5,
    "90° フックの余長": 12,
    "135° フックの余長": 8,
    "スパイラル筋の重ね継手の長さ": 100,
}

B = Symbol("B", "杭径", "mm", 0)
As = Symbol("A_s", "杭の断面積", "mm2", 0)
b = Symbol("b", "等価断面の幅", "mm", 1)
D = Symbol("D_e", "等価断面のせい", "mm", 1)
dt = Symbol("d_t", "表面から主筋の中心までの距離", "mm", 0)
d = Symbol("d", "有効せい", "mm", 1)
j = Symbol("j", "応力中心間距離", "mm", 1)
jt = Symbol("j_t", "主筋の中心間距離", "mm", 1)
leg = Symbol("a_u", "ウルボンの公称断面積", "mm2", 1)
aw = Symbol("a_w", "1 組のせん断補強筋の断面積", "mm2", 1)
x = Symbol("x", "せん断補強筋の間隔", "mm", 0)
pw = Symbol("p_w", "せん断補強筋比", digits=5)
pw_percent = Symbol(pw.notation, pw.name, "%", 3)
pw_most = Symbol("p_wmax", "見込むせん断補強筋比の上限", "%", 2)
wft = Symbol("{w}f_t", "ウルボンの短期許容応力度", "N/mm2", 0)
wy = Symbol("σ_wy", "ウルボンの材料強度", "N/mm2", 0)
QAL = Symbol("Q_AL", "長期許容せん断力", "kN", 1)
QAS = Symbol("Q_AS", "短期許容せん断力", "kN", 1)
QSU = Symbol("Q_SU", "終局せん断耐力", "kN", 1)
F_ultimate = F.variant("F′_c", "終局耐力に用いるコンクリートの強度", digits=1)
pt = Symbol("p_t", "引張鉄筋比", "%", 3)
N = Symbol("N", "軸力", "kN", 1)
sigma0 = Symbol("σ_0", "軸方向応力度", "N/mm2")
M = Symbol("M", "区間の最大の曲げモーメント", "kN*m", 1)
Q = Symbol("Q", "区間の最大のせん断力", "kN", 1)
given_span = Symbol("λ_0", "せん断スパン比 M/Qd")
span = Symbol("λ", "計算に用いるせん断スパン比")
L = Symbol("L", "アーチ機構の長さ", "mm", 0)
nu = Symbol("ν", "コンクリート圧縮強度の有効係数", digits=4)
truss = Symbol("σ_w", "トラス機構の応力度", "N/mm2", 3)
k1 = Symbol("k_1", "アーチ機構の係数", digits=4)
k2 = Symbol("k_2", "トラス機構が使う強度の割合", digits=4)
db = Symbol("d_b", "主筋の径", "mm", 0)
factor = Symbol("k_y", "上限強度の係数")
anchorage = Symbol("ℓ", "最大モーメントから反曲点までの距離", "m", 3)
lb = Symbol("ℓ_b", "有効主筋長", "mm", 0)
tau = Symbol("τ_bu", "主筋の付着応力度", "N/mm2")

AREA = Formula(As, PI * (B / 2) ** 2, ALLOWABLE)
RECTANGLE = Shape(Formula(b, PI * B / 4, ALLOWABLE), Formula(D, B, ALLOWABLE))
SQUARE = Shape(Formula(b, sqrt(PI) * B / 2, ALLOWABLE), Formula(D, sqrt(PI) * B / 2, ALLOWABLE))
DEPTH = Formula(d, D - dt, ALLOWABLE)
LEVER = Formula(j, ratio(7, 8) * d, ALLOWABLE)
HOOP_AREA = Formula(aw, 2 * leg, GEOMETRY)
HOOP_RATIO = Formula(pw, aw / (b * x) * (PI / 4), ALLOWABLE)
CAPPED_RATIO = Formula(pw, least(pw, pw_most), TESTED)
LONG = Formula(QAL, fs * As / ratio(4, 3), ALLOWABLE)
_WITHOUT_HOOPS = Formula(QAS, b * j * fs, MINIMUMS)
SHORT = Piecewise(
    QAS,
    ALLOWABLE,
    [
        (pw_percent < LEAST_RATIO, _WITHOUT_HOOPS),
        (x > WIDEST_PITCH, _WITHOUT_HOOPS),
        (OTHERWISE, b * j * (fs + 0.5 * wft * (pw - 0.001))),
    ],
)

UNDER_SLURRY = Formula(F_ultimate, 0.9 * F, ULTIMATE)

TENSION_RATIO = Formula(pt, (n / 4 + 1) * a1 / (b * d), ARAKAWA)
AXIAL_STRESS = Formula(sigma0, least(N / As, 0.4 * F), ARAKAWA)
SPAN_FROM_FORCES = Formula(given_span, M / (Q * d), ARAKAWA)
SPAN = Formula(span, least(greatest(given_span, 1), 3), ARAKAWA)
_IN_NEWTONS = QSU.variant("Q_SU1", unit="N")
BY_ARAKAWA = Formula(
    _IN_NEWTONS,
    (0.053 * pt**0.23 * (F + 18) / (span + 0.12) + 0.846 * sqrt(pw * wy) + 0.1 * sigma0) * b * j,
    ARAKAWA,
    {_IN_NEWTONS: "N", pt: "%", F: "N/mm2", wy: "N/mm2", sigma0: "N/mm2", b: "mm", j: "mm"},
)

BAR_SPACING = Formula(jt, D - 2 * dt, PLASTIC)
EFFECTIVENESS = Formula(nu, 0.7 - F / Const(200, "N/mm2"), PLASTIC)
# Held to νFc/3 so that k2 never exceeds 1, and more hoops never lower the result.
TRUSS = Formula(truss, least(pw * wy, nu * F / 3), PLASTIC)
ARCH = Formula(k1, (sqrt((L / D) ** 2 + 1) - L / D) / 2, PLASTIC)
SHARE = Formula(k2, 3 * truss / (nu * F), PLASTIC)
BY_PLASTICITY = Formula(
    QSU.variant("Q_SU2"), least(b * jt * truss + k1 * (1 - k2) * b * D * nu * F, nu * F / 3 * b * jt), PLASTIC
)

BOND_LENGTH = Formula(lb, anchorage - d, ULTIMATE)
BOND = Formula(tau, db * factor * F_bar / (4 * lb), ULTIMATE)
