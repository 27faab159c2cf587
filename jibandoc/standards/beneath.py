"""Conventions for the ground below a loaded area. None has been checked against a text."""

from ..calc import Const, Expr, Formula, Symbol, greatest, least, ratio, sin, sqrt, tan
from .foundations import B, C, L, Nc, Ng, Nq, Term, alpha, beta, gamma1, phi
from .practice import E0, ESTIMATES, PRACTICE, N, qu
from .settlement import dsigma, h, mv, pc, q, sigma0

REACH = PRACTICE.clause("荷重の及ぶ深さ", "1:2 の荷重分散と、増加応力を追う深さ", "U")
FIRM_GROUND = PRACTICE.clause("堅固な地盤", "柱状図がそこで終わってよい地盤のN値と厚さ", "U")
WEAK_LAYER = PRACTICE.clause("下の弱い層", "広がった荷重に対する下の層の支持力", "U")
OVER_LIQUEFIED = PRACTICE.clause("液状化層の上", "液状化する層の上にある層の押抜き抵抗", "U")
COMPRESSIBLE = PRACTICE.clause("圧縮性の土", "圧縮性の土の区分と、圧密や変形の定数の推定", "U")
YIELD_STRESS = PRACTICE.clause("圧密降伏応力", "試料の圧密降伏応力を他の深さに移す方法", "U")
AGAINST_N = PRACTICE.clause("定数とN値", "試料や層の定数が代表できる範囲のN値", "U")
PROVEN = PRACTICE.clause("底面の層", "平板載荷試験や令第93条の値を、底面の層の深い部分に用いる方法", "U")
GUIDE_VALUES = PRACTICE.clause("沈下量の目安", "許容沈下量の入力がないときの目安", "U")

SMALL_STRESS = Const(0.1, key="small_stress_ratio", name="無視する増加応力の、有効土被り圧に対する比")
FIRM_SAND_N = Const(30, key="firm_sand_n", name="堅固な砂質地盤のN値")
FIRM_CLAY_N = Const(20, key="firm_clay_n", name="堅固な粘土質地盤と岩のN値")
FIRM_THICKNESS = Const(3, "m", "firm_thickness", "柱状図の下端で確かめる堅固な地盤の厚さ")
LOOSE_SAND_N = Const(10, key="loose_sand_n", name="これ未満を緩い砂とするN値")
SOFT_CLAY_N = Const(4, key="compressible_clay_n", name="これ未満を軟らかい粘性土とするN値")
SOFT_LOAM_N = Const(3, key="compressible_loam_n", name="これ未満を軟らかいロームとするN値")
HARMLESS_SETTLEMENT = Const(25, "mm", "harmless_settlement", "支障がないとする沈下量の目安")
HARMFUL_SETTLEMENT = Const(100, "mm", "harmful_settlement", "有害とする沈下量の目安")
_YIELD_PER_QU = Const(1.2, key="pc_per_qu", name="圧密降伏応力の推定係数")
STIFFNESS_PER_C = Const(80, key="mv_divisor", name="体積圧縮係数の推定式の係数")
_FIRM_MODULUS = Const(2800, key="firm_modulus_per_n", name="締まった地盤の変形係数の推定係数")
CONSTANTS = (
    *(SMALL_STRESS, FIRM_SAND_N, FIRM_CLAY_N, FIRM_THICKNESS, LOOSE_SAND_N, SOFT_CLAY_N, SOFT_LOAM_N),
    *(HARMLESS_SETTLEMENT, HARMFUL_SETTLEMENT, _YIELD_PER_QU, STIFFNESS_PER_C, _FIRM_MODULUS),
)

# A designer's constants against those that the log gives.
STRONGER_THAN_LOG = Const(2, key="stronger_than_log", name="入力した定数による支持力の、柱状図による値に対する上限の比")
# A sample, or a layer's own value, against the N of each depth that it stands for.
FAR_LOWER_N = Const(0.5, key="far_lower_n", name="定数が代表できる範囲のN値の、定数に対応するN値に対する比")

# Changed in this direction, a constant can silence a check. The guide values of settlement are the designer's to set.
UNSAFE_IF_GREATER = (SMALL_STRESS, _YIELD_PER_QU, STIFFNESS_PER_C, _FIRM_MODULUS, STRONGER_THAN_LOG)
UNSAFE_IF_LESS = (FIRM_SAND_N, FIRM_CLAY_N, FIRM_THICKNESS, LOOSE_SAND_N, SOFT_CLAY_N, SOFT_LOAM_N, FAR_LOWER_N)

# The load spreads by 1 across for 2 down, on each side.
below = Symbol("z′", "底面からの深さ", "m")
net_pressure = Symbol("Δp", "底面で地盤に新たに加わる荷重度", "kN/m2", 1)
loaded_width = Symbol("b_e", "荷重面の短辺", "m")
loaded_length = Symbol("l_e", "荷重面の長辺", "m")
spread_width = B.variant("B_z", "広がった荷重面の短辺")
spread_length = L.variant("L_z", "広がった荷重面の長辺")
negligible = Symbol("Δσ_0", "無視できる増加応力", "kN/m2", 1)

SPREAD_WIDTH = Formula(spread_width, loaded_width + below, REACH)
SPREAD_LENGTH = Formula(spread_length, loaded_length + below, REACH)
_ACROSS = net_pressure * (loaded_width / (loaded_width + below))
UNDER_STRIP = Formula(dsigma, _ACROSS, REACH)
UNDER_RECTANGLE = Formula(dsigma, _ACROSS * (loaded_length / (loaded_length + below)), REACH)
NEGLIGIBLE = Formula(negligible, SMALL_STRESS * sigma0, REACH)

# The factor of safety is on what the ground can take beyond the overburden that it already carries.
allowed = Symbol("Δσ_a", "許容増加応力", "kN/m2", 1)
Nq0 = Symbol("N_q0", "内部摩擦角が 0 のときの支持力係数（根入れの項）")
_SHARES: dict[Term, Expr] = {"long": ratio(1, 3), "short": ratio(2, 3)}
_NET_ULTIMATE = alpha * C * Nc + beta * gamma1 * B * Ng + sigma0 * (Nq - Nq0)
ALLOWED = {term: Formula(allowed, share * _NET_ULTIMATE, WEAK_LAYER) for term, share in _SHARES.items()}

# What a plate test or the table gives the bed at the base holds lower in it, in proportion where N is less.
# A plate reaches only the top of the bed, so it counts for no more than the ultimate that N gives.
proven_stress = Symbol("q_a", "試験や表による許容応力度", "kN/m2", 1)
proven_n = N.variant("N_0", "その許容応力度に対応するN値")
removed = Symbol("σ_f", "底面の深さにあった土の重量", "kN/m2", 1)
proven = allowed.variant("Δσ′_a", "試験や表による許容増加応力")
_PROVEN = (proven_stress - removed) * least(N / proven_n, 1)
BY_PROVEN_STRESS = Formula(proven, _PROVEN, PROVEN)
BY_PLATE = {term: Formula(proven, least(_PROVEN, allowed / share), PROVEN) for term, share in _SHARES.items()}

# Liquefied soil has no strength, so the ground above it must hold the base by shear round its edge.
shear = Symbol("T", "外周 1 m あたりのせん断抵抗", "kN/m", 1)
shear_sum = shear.variant("ΣT", "外周 1 m あたりのせん断抵抗の合計")
punching = Symbol("Δσ_p", "押抜き抵抗に相当する増加応力", "kN/m2", 1)
SHEAR = Formula(shear, (C + (1 - sin(phi)) * sigma0 * tan(phi)) * h, OVER_LIQUEFIED)  # at rest, by Jaky
PUNCHING_STRIP = Formula(punching, _SHARES["short"] * (2 * shear_sum / B), OVER_LIQUEFIED)
PUNCHING = Formula(
    punching, _SHARES["short"] * (2 * (loaded_width + loaded_length) * shear_sum / (B * L)), OVER_LIQUEFIED
)

# Clay.
sample_pc = pc.variant("p_cs", "試料の圧密降伏応力")
sample_stress = Symbol("σ′_s", "試料の深さの有効土被り圧", "kN/m2", 1)
PC_BY_RATIO = Formula(pc, sample_pc * (sigma0 / sample_stress), YIELD_STRESS)
PC_BY_DIFFERENCE = Formula(pc, sigma0 + (sample_pc - sample_stress), YIELD_STRESS)
# Clay gains strength with depth, so a sample counts in full no higher up than the N there bears out.
sample_qu = qu.variant("q_us", "試料の一軸圧縮強さ")
qu_by_n = qu.variant("q_uN", "その深さのN値から推定した一軸圧縮強さ")
QU_ABOVE_SAMPLE = Formula(qu, least(sample_qu, greatest(sample_qu * (sigma0 / sample_stress), qu_by_n)), YIELD_STRESS)
# What a square base may add to clay, 1.2 × 5.1 × C/3, is its qu.
QU_BY_PLATE = Formula(qu, least(_PROVEN, qu_by_n / _SHARES["long"]), PROVEN)
PC_FROM_QU = Formula(pc, _YIELD_PER_QU * qu, COMPRESSIBLE)
MV_FROM_QU = Formula(mv, 1 / (STIFFNESS_PER_C * (qu / 2)), COMPRESSIBLE)

# Stiffness. The usual estimates of qu and φ, read backwards, give an N to soil that has none.
FIRM_E0_FROM_N = Formula(E0, _FIRM_MODULUS * N, COMPRESSIBLE, written_in={E0: "kN/m2"})
N_FROM_QU = Formula(N, qu / 12.5, ESTIMATES, written_in={qu: "kN/m2"})
N_FROM_PHI = Formula(N, (phi - 15) ** 2 / 20, ESTIMATES, written_in={phi: "deg"})
PHI_AT_NO_BLOWS = 15.0

# No more than a column of that height, nor than a half space under a square of that area, whose factor is 1.12.
height = Symbol("H", "荷重の及ぶ地盤の厚さ", "m")
bound = Symbol("S_0", "即時沈下量の上限", "mm", 1)
BOUND = Formula(bound, q * least(height, 1.12 * sqrt(B * L)) / E0, COMPRESSIBLE)
# A strip whose length is not given. In ground of any real depth, a longer one settles no more.
LONG_STRIP_ASPECT = 100
