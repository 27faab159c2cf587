"""Settlement under a flexible rectangle, from the theories of elasticity and of consolidation."""

from ..calc import PI, Clause, Const, Formula, Symbol, atan, greatest, log10, sqrt
from .practice import E0

ELASTICITY = Clause(None, "弾性論")
CONSOLIDATION = Clause(None, "一次元圧密")

q = Symbol("q", "沈下の計算に用いる荷重度", "kN/m2", 1)
b = Symbol("b′", "短辺の半分", "m", 3)
m = Symbol("m", "辺長比", digits=3)
d = Symbol("d", "底面からの深さの、短辺の半分に対する比", digits=3)
nu = Symbol("ν", "ポアソン比")
F1 = Symbol("F_1", "Steinbrenner の係数", digits=4)
F2 = Symbol("F_2", "Steinbrenner の係数", digits=4)
I_bottom = Symbol("I_s", "層の下端までの沈下係数", digits=4)
I_top = Symbol("I_t", "層の上端までの沈下係数", digits=4)
dSe = Symbol("ΔS_e", "層の即時沈下量", "mm")
h = Symbol("h", "厚さ", "m")
sigma0 = Symbol("σ′_0", "載荷前の有効土被り圧", "kN/m2", 1)
dsigma = Symbol("Δσ", "増加応力", "kN/m2", 1)
pc = Symbol("p_c", "圧密降伏応力", "kN/m2", 1)
Cc = Symbol("C_c", "圧縮指数", digits=3)
e0 = Symbol("e_0", "間隙比", digits=3)
mv = Symbol("m_v", "体積圧縮係数", "m2/kN", 6)
dSc = Symbol("ΔS_c", "層の圧密沈下量", "mm")

THICKEST_SUBLAYER = 1.0  # m of clay, for which the stresses at its middle stand

_LN_10 = Const(2.302585)  # turns common logarithms into natural ones
_PER_DEGREE = Const(180, "deg")
_DIAGONAL = sqrt(m**2 + d**2 + 1)


# The corner of a rectangle on a layer of finite depth.
STEINBRENNER_1 = Formula(
    F1,
    _LN_10
    / PI
    * (
        m * log10((1 + sqrt(m**2 + 1)) * sqrt(m**2 + d**2) / (m * (1 + _DIAGONAL)))
        + log10((m + sqrt(m**2 + 1)) * sqrt(1 + d**2) / (m + _DIAGONAL))
    ),
    ELASTICITY,
)
STEINBRENNER_2 = Formula(F2, d / Const(360, "deg") * atan(m / (d * _DIAGONAL)), ELASTICITY)
INFLUENCE = Formula(I_bottom, (1 - nu**2) * F1 + (1 - nu - 2 * nu**2) * F2, ELASTICITY)
# The centre is the common corner of four rectangles.
IMMEDIATE = Formula(dSe, 4 * q * b * (I_bottom - I_top) / E0, ELASTICITY)

STRESS = Formula(
    dsigma,
    2 * q * (atan(m / (d * _DIAGONAL)) / _PER_DEGREE + m * d / (PI * _DIAGONAL) * (1 / (m**2 + d**2) + 1 / (1 + d**2))),
    ELASTICITY,
)
BY_INDEX = Formula(dSc, Cc * h / (1 + e0) * greatest(log10((sigma0 + dsigma) / pc), 0), CONSOLIDATION)
NORMALLY_CONSOLIDATED = Formula(pc, sigma0, CONSOLIDATION)
BY_COMPRESSIBILITY = Formula(dSc, mv * dsigma * h, CONSOLIDATION)
