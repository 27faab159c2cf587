"""Conventions that the law leaves to the designer. None has been checked against a text."""

from ..calc import PI, Const, Expr, Formula, Standard, Symbol, greatest, least, ratio, sqrt
from .foundations import B, ByTerm, C, Df, L, PileMethod, gamma1, gamma2, phi, qa

PRACTICE = Standard("慣用", "法令に定めがなく、実務の慣用による取扱い", "本書の該当箇所に内容を示す")
AVERAGING = PRACTICE.clause("層厚平均", "試験値の深度分布と、層厚による平均", "U")
TIP_WINDOW = PRACTICE.clause("先端の範囲", "杭先端のN値を平均する範囲", "U")
SOFT_CLAY = PRACTICE.clause("軟弱層", "軟弱な粘土質地盤とみなすN値", "U")
ESTIMATES = PRACTICE.clause("定数の推定", "N値による内部摩擦角、一軸圧縮強さ、変形係数の推定", "U")
GROUNDWATER = PRACTICE.clause("地下水", "地下水位に応じた単位体積重量", "U")
WEAKEST_LAYER = PRACTICE.clause("多層地盤", "基礎底面下の各層のうち最小の許容応力度による方法", "U")
EFFECTIVE_BASE = PRACTICE.clause("偏心", "偏心荷重に対する有効な基礎荷重面", "U")
MISSING_DATA = PRACTICE.clause("欠けた値", "柱状図にない値を、不利な側と有利な側の両方に仮定する方法", "U")
PILE_BODY = PRACTICE.clause("杭体の耐力", "許容応力度と断面積による杭体の軸方向の許容耐力", "U")
IMPROVED_SUPPORT = PRACTICE.clause("改良体の下", "改良体を支える地盤による許容応力度", "U")

N = Symbol("N", "N値", digits=1)
qu = Symbol("q_u", "一軸圧縮強さ", "kN/m2", 1)
E0 = Symbol("E_0", "変形係数", "kN/m2", 0)
gamma_t = Symbol("γ_t", "湿潤単位体積重量", "kN/m3", 1)
gamma_w = Symbol("γ_w", "水の単位体積重量", "kN/m3", 1)

WATER_UNIT_WEIGHT = 9.8
N_CAP = 60.0
SOFT_N = 2.0
TIP_WINDOWS: dict[PileMethod, tuple[float, float]] = {"driven": (4, 1), "cement_milk": (4, 1), "cast_in_place": (1, 1)}

PHI_FROM_N = Formula(phi, sqrt(20 * N) + 15, ESTIMATES, written_in={phi: "deg"})
QU_FROM_N = Formula(qu, Const(12.5, key="qu_per_n", name="一軸圧縮強さの推定係数") * N, ESTIMATES, {qu: "kN/m2"})
E0_FROM_N = Formula(E0, 700 * N, ESTIMATES, written_in={E0: "kN/m2"})
COHESION = Formula(C, qu / 2, ESTIMATES)
QU_FROM_COHESION = Formula(qu, 2 * C, ESTIMATES)

# Groundwater takes its share of γ2 over the embedment, and of γ1 down to the short side below the base.
base_depth = Symbol("z", "基礎底面の深さ", "m")
water_depth = Symbol("z_w", "地下水位の深さ", "m")
submerged_above = Symbol("h_2", "根入れのうち地下水位以下の厚さ", "m")
submerged_below = Symbol("h_1", "底面下の短辺と同じ深さのうち地下水位以下の厚さ", "m")

SUBMERGED_ABOVE = Formula(submerged_above, least(base_depth - water_depth, Df), GROUNDWATER)
SUBMERGED_BELOW = Formula(submerged_below, B - greatest(water_depth - base_depth, 0), GROUNDWATER)
WEIGHT_ABOVE = Formula(gamma2, gamma_t - gamma_w * (submerged_above / Df), GROUNDWATER)
WEIGHT_BELOW = Formula(gamma1, gamma_t - gamma_w * (submerged_below / B), GROUNDWATER)


def effective_side(side: Expr, eccentricity: Expr | None) -> Expr:
    """The part of a side that is centred on the load."""
    return side if eccentricity is None else side - 2 * eccentricity


# Improved ground, and the footing on it.
width = Symbol("b", "基礎の幅", "m")
length = Symbol("l", "基礎の長さ", "m")
area = Symbol("A", "基礎の底面積", "m2", 3)
body_height = Symbol("H", "改良体の長さ", "m")
column_diameter = Symbol("d", "改良柱の径", "m", 3)
column_count = Symbol("n", "改良柱の本数", digits=0)
improved_share = Symbol("a_p", "改良率", digits=3)
skin_friction = Symbol("τ", "極限周面摩擦力度", "kN/m2", 1)
girth = Symbol("ψ", "摩擦を見込む周長", "m", 3)
layer_weight = Symbol("γ_c", "改良層の単位体積重量", "kN/m3", 1)
spread = Symbol("s", "荷重の広がり")
q_beneath = qa.variant("q_d", "改良体の下の地盤の許容応力度")
q_support = qa.variant("q_a2", "下の地盤による許容応力度")

_SHAFTS = girth * skin_friction * body_height / area
COLUMN_GIRTH = Formula(girth, least(column_count * PI * column_diameter, 2 * (width + length)), IMPROVED_SUPPORT)
COLUMN_SUPPORT: ByTerm = {
    "long": Formula(q_support, improved_share * q_beneath + ratio(1, 3) * _SHAFTS, IMPROVED_SUPPORT),
    "short": Formula(q_support, improved_share * q_beneath + ratio(2, 3) * _SHAFTS, IMPROVED_SUPPORT),
}
SPREAD_SHORT_SIDE = Formula(B, least(width, length) + 2 * spread * body_height, IMPROVED_SUPPORT)
SPREAD_LONG_SIDE = Formula(L, greatest(width, length) + 2 * spread * body_height, IMPROVED_SUPPORT)
LAYER_SUPPORT = Formula(
    q_support, greatest(q_beneath - layer_weight * body_height, 0) * (B * L / area), IMPROVED_SUPPORT
)
