"""Working stresses in a pile's section, as practice finds them. Compression is positive."""

from ..calc import Formula, Symbol, greatest, sqrt
from .lateral import SECTION
from .pile_materials import sigma_e

STEEL_MODULUS = 205_000  # N/mm²

N = Symbol("N", "軸力（圧縮が正）", "kN", 1)
M = Symbol("M", "曲げモーメント", "kN*m", 1)
Q = Symbol("Q", "せん断力", "kN", 1)
D = Symbol("D", "杭径", "mm", 0)
A = Symbol("A", "断面積", "mm2", 0)
Z = Symbol("Z", "断面係数", "mm3", 0)
Aw = Symbol("A_w", "せん断に有効な断面積", "mm2", 0)
n = Symbol("n", "ヤング係数比", digits=0)
dt = Symbol("d_t", "表面から主筋の中心までの距離", "mm", 0)
near = Symbol("σ_1", "圧縮縁での応力度の直線の値", "N/mm2", 3)
far = Symbol("σ_2", "反対の縁での応力度の直線の値", "N/mm2", 3)
sigma = Symbol("σ", "鋼管の縁応力度", "N/mm2", 1)
sigma_g = Symbol("σ_g", "軸方向の応力度", "N/mm2")
sigma_c = Symbol("σ_c", "コンクリートの圧縮応力度", "N/mm2")
sigma_t = Symbol("σ_t", "コンクリートの引張応力度", "N/mm2")
sigma_d = Symbol("σ_d", "斜め引張応力度", "N/mm2")
sigma_s = Symbol("σ_s", "主筋の引張応力度", "N/mm2", 1)
sigma_sc = Symbol("σ′_s", "主筋の圧縮応力度", "N/mm2", 1)
tau = Symbol("τ", "せん断応力度", "N/mm2")

SHEAR_STRESS = Formula(tau, Q / Aw, SECTION)
PIPE_STRESS = Formula(sigma, M / Z + abs(N) / A, SECTION)

# Prestressed concrete, uncracked.
MEAN_STRESS = Formula(sigma_g, sigma_e + N / A, SECTION)
AXIAL_TENSION = Formula(sigma_t.variant("σ_n", "軸力による引張応力度"), -N / A, SECTION)
EDGE_COMPRESSION = Formula(sigma_c, sigma_g + M / Z, SECTION)
EDGE_TENSION = Formula(sigma_t, greatest(-sigma_g + M / Z, 0), SECTION)
DIAGONAL_TENSION = Formula(sigma_d, sqrt((sigma_g / 2) ** 2 + tau**2) - sigma_g / 2, SECTION)

# Reinforced concrete, cracked, from the line of stress between its two edges.
CRACKED_COMPRESSION = Formula(sigma_c, greatest(near, 0), SECTION)
BAR_TENSION = Formula(sigma_s, n * greatest(-(far + (near - far) * (dt / D)), 0), SECTION)
BAR_COMPRESSION = Formula(sigma_sc, n * (near - (near - far) * (dt / D)), SECTION)
