"""A pile under horizontal load: the subgrade reaction of 建築基礎構造設計指針, and Chang's solution."""

from ..calc import PI, Clause, Const, Formula, Symbol, atan, exp, greatest, least, ratio, sqrt
from .aij_foundations import GUIDE_2019
from .practice import E0, ESTIMATES, N_CAP, PRACTICE, N

SUBGRADE = GUIDE_2019.clause("水平地盤反力", "水平地盤反力係数と、変位による低減", "T")
CHANG = GUIDE_2019.clause("杭の水平抵抗", "Chang の式と杭頭の固定度", "T")
CLAY_FACTOR = PRACTICE.clause("粘性土の kh", "N値から推定した粘性土の水平地盤反力係数", "U")
LONG_PILE = PRACTICE.clause("長い杭", "Chang の式を使える βL の下限", "U")
SECTION = PRACTICE.clause("杭の断面", "軸力、曲げ、せん断を受ける杭の断面の応力度", "U")
SOLID_SHEAR = PRACTICE.clause("杭のせん断", "弾性論のせん断応力度の分布による、中実の杭の許容せん断力", "U")
BEAM = Clause(None, "弾性支承梁")

B = Symbol("B", "杭の幅", "m", 3)
EI = Symbol("EI", "杭の曲げ剛性", "kN*m2", 0)
H = Symbol("H", "杭頭の水平力", "kN", 1)
h = Symbol("h", "突出長", "m")
L = Symbol("L", "地中の長さ", "m")
ar = Symbol("α_r", "杭頭の固定度")
alpha = Symbol("α", "変形係数の求め方による係数", "1/m", 0)
xi = Symbol("ξ", "群杭の係数")
kh0 = Symbol("k_h0", "基準水平地盤反力係数", "kN/m3", 0)
kh_given = Symbol("k_hi", "入力された水平地盤反力係数", "kN/m3", 0)
N_logged = Symbol("N_0", "上限で抑える前のN値", digits=1)
kh = Symbol("k_h", "水平地盤反力係数", "kN/m3", 0)
eta = Symbol("β_l", "液状化による低減係数")
y = Symbol("y", "杭の変位", "mm")
beta = Symbol("β", "杭の特性値", "1/m", 4)
u = Symbol("u", "突出長と固定度による係数", digits=3)
y0 = Symbol("y_0", "杭頭の変位", "mm")
M0 = Symbol("M_0", "杭頭の曲げモーメント", "kN*m", 1)
Mm = Symbol("M_max", "地中の最大曲げモーメント", "kN*m", 1)
lm = Symbol("l_m", "地中の最大曲げモーメントの位置（地盤が杭を支え始める深さから）", "m")

USUAL_FACTOR, CLAY_FROM_N_FACTOR = 80, 60
ELASTIC_LIMIT = Const(10, "mm")

CAPPED_N = Formula(N, least(N_logged, N_CAP), ESTIMATES)
REFERENCE = Formula(kh0, alpha * xi * E0 * (B / Const(0.01, "m")) ** -ratio(3, 4), SUBGRADE)
REFERENCE_FROM_GIVEN = Formula(kh0, xi * kh_given, SUBGRADE)
ELASTIC = Formula(kh, eta * kh0, BEAM)
REDUCED = Formula(kh, ELASTIC.expr / sqrt(greatest(y / ELASTIC_LIMIT, 1)), SUBGRADE)

CHARACTERISTIC = Formula(beta, (kh * B / (4 * EI)) ** ratio(1, 4), CHANG)
# With h = 0 these are the guide's formulas; with a fixity of 0 or 1, those for a projecting pile.
_ANGLE = PI / 2 - atan(u) * (PI / Const(180, "deg"))
SHAPE = Formula(u, 1 + 2 * beta * h - ar * (1 + beta * h), CHANG)
HEAD_MOMENT = Formula(M0, ar * H * (1 + beta * h) / (2 * beta), CHANG)
HEAD_DISPLACEMENT = Formula(y0, H * ((4 - 3 * ar) * (1 + beta * h) ** 3 + 2) / (12 * EI * beta**3), CHANG)
GROUND_MOMENT = Formula(Mm, H / (2 * beta) * sqrt(u**2 + 1) * exp(-_ANGLE), CHANG)
GROUND_MOMENT_DEPTH = Formula(lm, 1 / beta * _ANGLE, CHANG)
