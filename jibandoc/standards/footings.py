"""Conventions for a footing's stability, its inputs, and the reading of soundings. None was checked against a text."""

from typing import NamedTuple

from ..calc import Const, Formula, Symbol, least, tan
from .building_order import Ground
from .foundations import C, Nsw_capped, Term, phi
from .practice import PRACTICE, area, base_depth, gamma_w, qu, water_depth

SLIDING = PRACTICE.clause("基礎の滑動", "基礎底面の摩擦と粘着力による滑動抵抗と、その安全率", "U")
OVERTURNING = PRACTICE.clause("基礎の転倒", "合力の偏心距離の制限", "U")
UPLIFT = PRACTICE.clause("基礎の浮上り", "引抜き力と浮力に対する重量の安全率", "U")
SELF_WEIGHT = PRACTICE.clause("基礎の自重", "基礎と埋戻し土の平均の単位体積重量", "U")
INCLINED_LOAD = PRACTICE.clause("傾斜の準用", "傾斜を考えない許容応力度への、支持力式の補正係数の準用", "U")
PLAUSIBLE = PRACTICE.clause("基礎の入力", "直接基礎の入力が互いに、また柱状図と合うことの目安", "U")
SOUNDED = PRACTICE.clause("SWS の換算", "SWS試験の測定値による一軸圧縮強さと、区間ごとの支持力", "U")

MOST_FRICTION = Const(0.6, key="most_friction", name="滑動抵抗の、鉛直荷重に対する比の上限")
SLIDING_DEPTH = Const(0.5, "m", "sliding_depth", "滑動面を探す底面下の深さ")
SLIDING_SAFETY: dict[Term, Const] = {
    "long": Const(1.5, key="sliding_safety_long", name="長期の滑動の安全率"),
    "short": Const(1.2, key="sliding_safety_short", name="短期の滑動の安全率"),
}
UPLIFT_SAFETY: dict[Term, Const] = {
    "long": Const(1.2, key="uplift_safety_long", name="長期の浮上りの安全率"),
    "short": Const(1.1, key="uplift_safety_short", name="短期の浮上りの安全率"),
}
# The eccentricity is at most a side over this: the whole base touches, or in the short term half of it.
ECCENTRICITY_DIVISOR: dict[Term, Const] = {
    "long": Const(6, key="eccentricity_n_long", name="長期の偏心距離の制限の分母"),
    "short": Const(3, key="eccentricity_n_short", name="短期の偏心距離の制限の分母"),
}
# With less, a check could pass a base that moves.
LEAST_SAFETY = 1.0
LEAST_DIVISOR = 2.0

FOOTING_UNIT_WEIGHT = 20.0  # kN/m3, of concrete and backfill together
THINNEST_SLAB = 0.12  # m: that of a mat in 告示第1347号

vertical = Symbol("V", "鉛直荷重", "kN", 1)
unit_weight = Symbol("γ_f", "基礎と埋戻し土の平均の単位体積重量", "kN/m3", 1)
height = Symbol("h_f", "基礎と埋戻し土の高さ", "m")
weight = Symbol("W", "基礎と埋戻し土の重量", "kN", 1)
pore_pressure = Symbol("u", "底面の水圧", "kN/m2", 1)
mu = Symbol("μ", "底面の摩擦係数", digits=3)
contact_area = area.variant("A_c", "接地している面積")
resistance = Symbol("R_H", "底面の滑動抵抗", "kN", 1)
safety = Symbol("F_s", "必要な安全率")
allowable_push = Symbol("H_a", "許容水平力", "kN", 1)

WEIGHT = Formula(weight, unit_weight * area * height, SELF_WEIGHT)
PORE_PRESSURE = Formula(pore_pressure, gamma_w * (base_depth - water_depth), UPLIFT)
FRICTION = Formula(mu, least(tan(phi), MOST_FRICTION), SLIDING)
BY_FRICTION = Formula(resistance, mu * vertical, SLIDING)
# Clay does not hold a base that is hardly pressed onto it, so the cap on friction is that of the whole.
BY_COHESION = Formula(resistance, least(C * contact_area, MOST_FRICTION * vertical), SLIDING)
BY_BOTH = Formula(resistance, least(mu * vertical + C * contact_area, MOST_FRICTION * vertical), SLIDING)
GREATEST_RESISTANCE = Formula(resistance.variant(name="底面の滑動抵抗の上限"), MOST_FRICTION * vertical, SLIDING)
ALLOWABLE_PUSH = Formula(allowable_push, resistance / safety, SLIDING)


class UsualGround(NamedTuple):
    """The classes of soil that a kind of ground in 令第93条 can be, and the least N that it usually has."""

    soils: tuple[str, ...]
    least_n: float


USUAL_GROUNDS: dict[Ground, UsualGround] = {
    "rock": UsualGround(("rock",), 50),
    "cemented_sand": UsualGround(("rock", "gravel", "sand"), 50),
    "hardpan": UsualGround(("rock", "clay"), 30),
    "dense_gravel": UsualGround(("rock", "gravel"), 30),
    "dense_sand": UsualGround(("rock", "gravel", "sand"), 30),
    "sand": UsualGround(("rock", "gravel", "sand", "unknown"), 5),
    "stiff_clay": UsualGround(("rock", "clay"), 8),
    "clay": UsualGround(("rock", "gravel", "sand", "clay", "unknown"), 2),
    "stiff_loam": UsualGround(("rock", "clay"), 5),
    "loam": UsualGround(("rock", "clay"), 3),
}
# Sand of this N is usually given as much as stiff clay, though the table has no row for it.
MEDIUM_SAND = UsualGround(("gravel", "sand", "unknown"), 10)
GROUND_N_SHARE = Const(1, key="ground_n_share", name="地盤の種類に求めるN値の、目安に対する比")
# Ground fails at least as deep as the wedge under a base, which is half its width at φ = 0.
WEDGE_DEPTH_RATIO = 0.5

Wsw = Symbol("W_sw", "荷重", "kN")
sounded_capacity = Symbol("Δσ_a", "許容増加応力", "kN/m2", 1)
QU_FROM_SWS = Formula(qu, 45 * Wsw + 0.75 * Nsw_capped, SOUNDED, written_in={qu: "kN/m2", Wsw: "kN"})
# As clay under a strip: Nc = 5.1.
SOUNDED_CAPACITY: dict[Term, Formula] = {
    "long": Formula(sounded_capacity, 5.1 * (qu / 2) / 3, SOUNDED),
    "short": Formula(sounded_capacity, 2 * (5.1 * (qu / 2)) / 3, SOUNDED),
}
SOUNDED_FIRM_THICKNESS = Const(0.5, "m", "sws_firm_thickness", "SWS試験の終わりで Nsw が上限に達している厚さ")

UNSAFE_IF_LESS = (SLIDING_DEPTH, SOUNDED_FIRM_THICKNESS)
CONSTANTS = (
    *(MOST_FRICTION, *SLIDING_SAFETY.values(), *UPLIFT_SAFETY.values(), *ECCENTRICITY_DIVISOR.values()),
    *(SLIDING_DEPTH, GROUND_N_SHARE, SOUNDED_FIRM_THICKNESS),
)
