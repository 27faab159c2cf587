"""Failures of a temporary pile that its guide does not cover. None has been checked against a text."""

from ..calc import Const, Formula, Symbol, least, sqrt
from .practice import N, qu
from .temporary_works import PRACTICE, A, U, friction, n, qd

BELOW_TIP = PRACTICE.clause("先端の下", "杭先端の下の弱い層と、その沈下", "U")
DOWNDRAG = PRACTICE.clause("負の摩擦力", "負の摩擦力のおそれのある軟弱層の厚さ", "U")
PULL_OUT = PRACTICE.clause("引抜き", "周面摩擦による杭の許容引抜き力", "U")
PLAUSIBLE = PRACTICE.clause("入力の整合", "安全率、座屈長、すみ肉溶接の慣用の範囲", "U")

SAFETY = 2.0  # in bearing
PULL_SAFETY = 15 / 4  # as 告示第1113号 has it for a building's pile in the long term
SPREAD = 0.3  # tanθ below the tip
LEAST_LOG_BELOW_TIP = 4  # tip sides: tests show no effect of a lower layer beyond 3 to 4
FELT_SHARE = 0.1  # of the overburden: a smaller added stress does not matter
DOWNDRAG_THICKNESS = Const(15, "m")
WELD_SIZES = 10  # the least length of a fillet weld

side = Symbol("D", "先端と同じ面積の正方形の辺", "m", 3)
gap = Symbol("H", "杭先端からその層までの距離", "m")
spread = Symbol("tanθ", "先端の下の荷重の広がり")
qc = Symbol("q_c", "下の層の極限支持力度", "kN/m2", 1)
qd_limited = qd.variant("q′", "下の層で決まる先端の極限支持力度")
pull_safety = Symbol("n_t", "引抜きの安全率")

SIDE = Formula(side, sqrt(A), BELOW_TIP)
CLAY_BELOW = Formula(qc, 6 * (qu / 2), BELOW_TIP)
SAND_BELOW = Formula(qc, Const(200, "kN/m2") * least(N, 40), BELOW_TIP)
LIMITED_TIP = Formula(qd_limited, qc * (1 + 2 * (gap / side) * spread) ** 2, BELOW_TIP)
LIMITED_CAPACITY = Formula(
    Symbol("R_w", "下の層で決まる許容鉛直支持力", "kN", 1), (qd_limited * A + U * friction) / n, BELOW_TIP
)
ALLOWABLE_PULL = Formula(Symbol("{t}R_a", "許容引抜き力", "kN", 1), U * friction / pull_safety, PULL_OUT)
