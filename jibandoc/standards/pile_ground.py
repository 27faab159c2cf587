"""Ways in which the ground fails a pile that the notice's formulas do not cover. All are practice."""

from ..calc import PI, Const, Formula, Symbol, greatest, least, ratio, sqrt
from .certified import D, q_ultimate
from .foundations import RF, Ap, N_tip, Ra, psi, qp, tRa, wp
from .practice import PRACTICE, N, qu

TIP_SOIL = PRACTICE.clause("先端の層", "杭先端の層のN値と、支持層への根入れ", "U")
SHORT_PILE = PRACTICE.clause("短い杭", "杭として扱う長さ径比の下限", "U")
TWO_LAYERS = PRACTICE.clause("薄い支持層", "二層地盤の式による杭先端の支持力と、確かめる深さ", "U")
GROUP = PRACTICE.clause("群杭", "杭の間隔と、群杭を一体とみた支持力", "U")
PLUGGING = PRACTICE.clause("閉塞", "開端杭の先端の閉塞", "U")
FRICTION_LOST = PRACTICE.clause("杭と液状化", "液状化する層とその上の摩擦の除外、杭先端の位置", "U")
NEGATIVE_FRICTION = PRACTICE.clause("負の摩擦力", "沈下する地盤の中の杭の、地盤と杭体の検討", "U")
EQUIVALENT_BASE = PRACTICE.clause("杭の沈下", "杭の沈下を求める仮想の荷重面", "U")
PLAUSIBLE = PRACTICE.clause("杭の入力", "杭の入力と、寸法、柱状図、式による値との整合", "U")

# The tip's own soil. A short-term capacity is the ultimate one over 1.5, so soil whose N is within that factor of
# the mean still carries it. Weaker soil may not hide in the mean.
WEAKER_BY = Const(1.5, key="weak_n_ratio", name="弱い地盤とみなすN値の比")
FIRM_SAND = Const(30, key="bearing_sand_n", name="支持層とみなす砂質土のN値")
FIRM_CLAY = Const(20, key="bearing_clay_n", name="支持層とみなす粘性土のN値")
LOOSE_SAND = Const(10, key="loose_sand_n", name="沈下を調べる緩い砂質土のN値")
EMBEDMENT = Const(1, "m", "least_embedment", "支持層への根入れの下限")
SLENDERNESS = Const(5, key="least_slenderness", name="杭として扱う長さ径比の下限")

embedment = Symbol("L_b", "支持層への根入れ長さ", "m")
LEAST_EMBEDMENT = Formula(embedment.variant("L_min", "必要な根入れ長さ"), least(D, EMBEDMENT), TIP_SOIL)

# A weak layer below the tip. Every limit on a pile is an ultimate resistance of its tip and one of its shaft.
SPREAD = Const(0.3, key="tip_spread", name="先端より下の荷重の広がり tanθ")
CLAY_FACTOR = Const(6, key="lower_clay_factor", name="下の粘性土の支持力係数")
SMALL_STRESS = Const(0.1, key="tip_small_stress", name="無視できる増加応力の、有効土被り圧に対する比")
NEAR = Const(3, key="tip_reach", name="先端の直下とみなす深さの、先端の径に対する比")

qc = Symbol("q_c", "下の層の極限支持力度", "kN/m2", 1)
sigma = Symbol("σ′_z", "有効土被り圧", "kN/m2", 1)
H = Symbol("H", "杭先端から下の層までの厚さ", "m")
De = Symbol("D_e", "先端の有効断面積に等しい円の径", "m", 3)
Rp = Symbol("R_p", "先端の極限支持力", "kN", 1)

ULTIMATE_STRESS = Formula(q_ultimate, 3 * qp, TWO_LAYERS)
EQUIVALENT_DIAMETER = Formula(De, sqrt(4 * Ap / PI), TWO_LAYERS)
LOWER_CLAY = Formula(qc, CLAY_FACTOR * qu / 2, TWO_LAYERS)
LOWER_SAND = Formula(qc, q_ultimate * N / N_tip, TWO_LAYERS)
# However weak a layer is, a long-term stress that is small against its overburden does it no harm.
LOWER_LEAST = Formula(qc, 3 * SMALL_STRESS * sigma, TWO_LAYERS)
ON_LOWER_LAYER = Formula(Rp, qc * PI * (De + 2 * H * SPREAD) ** 2 / 4, TWO_LAYERS)
LIMITED = Formula(Ra, ratio(1, 3) * (Rp + RF), TWO_LAYERS)
LIMITED_SHORT = Formula(Ra.variant(), 2 * Ra, TWO_LAYERS)

# A group, taken as a square.
SPACING = Const(2, key="least_spacing", name="杭の中心間隔の下限の、杭径に対する比")

count = Symbol("n", "本数", digits=0)
spacing = Symbol("s", "杭の中心間隔", "m")
side = Symbol("B_g", "群杭を正方形に並べた外形の辺長", "m")
girth_share = Symbol("r_g", "群杭の外周の、杭の周長の合計に対する比", digits=3)
sigma_head = sigma.variant("σ′_h", "杭頭の深さの有効土被り圧")
sigma_tip = sigma.variant("σ′_p", "杭先端の深さの有効土被り圧")

LEAST_SPACING = Formula(spacing.variant("s_min", "杭の中心間隔の下限"), greatest(SPACING * D, De), GROUP)
GROUP_SIDE = Formula(side, (sqrt(count) - 1) * spacing + De, GROUP)
GIRTH_SHARE = Formula(girth_share, least(4 * side / (count * psi), 1), GROUP)
GROUP_FRICTION = Formula(RF.variant("R_Fg", "群杭の外周の 1 本あたりの摩擦力"), girth_share * RF, GROUP)
GROUP_ON_LOWER_LAYER = Formula(Rp, qc * (side + 2 * H * SPREAD) ** 2 / count, GROUP)
GROUP_UPLIFT = Formula(tRa.variant(), girth_share * (tRa - wp) + side**2 * (sigma_tip - sigma_head) / count, GROUP)

# An open end plugs in proportion to its embedment.
FULL_PLUG = Const(5, key="full_plug", name="完全に閉塞する根入れの、内径に対する比")

bore = Symbol("d_i", "杭の内径", "m", 3)
plugged = Symbol("η_p", "閉塞率", digits=3)

PLUGGED = Formula(plugged, least(embedment / (FULL_PLUG * bore), 1), PLUGGING)
OPEN_TIP = Formula(Rp, q_ultimate * PI * (D**2 - (1 - plugged) * bore**2) / 4, PLUGGING)

# Negative friction.
SETTLING_N = Const(4, key="settling_clay_n", name="沈下のおそれのある粘性土のN値")
THICK_CLAY = Const(15, "m", "settling_thickness", "負の摩擦力を検討する粘性土の厚さ")
THICK_FILL = Const(1, "m", "settling_fill", "負の摩擦力を検討する盛土の厚さ")
CLAY_DRAG = Const(0.3, key="drag_clay", name="粘性土の摩擦力度の、有効土被り圧に対する比")
SAND_DRAG = Const(30, "kN/m2", "drag_sand", "砂質土の摩擦力度の定数項")
SAND_DRAG_PER_N = Const(2, "kN/m2", "drag_sand_per_n", "砂質土の摩擦力度の、N値の係数")
DRAG_SHARE = Const(1, key="drag_share", name="負の摩擦力の低減係数 λ")
DRAG_SAFETY = Const(1.2, key="drag_safety", name="負の摩擦力に対する安全率")
DRAG_SAFETY_AT_WORST = Const(1.5, key="drag_safety_worst", name="沈下の状況が不明なときの負の摩擦力に対する安全率")
NEUTRAL_WEAK = Const(0.8, key="neutral_weak", name="中立点の深さの比（摩擦杭、不完全な支持杭）")
NEUTRAL_SAND = Const(0.9, key="neutral_sand", name="中立点の深さの比（砂や砂礫に支持）")
NEUTRAL_ROCK = Const(1.0, key="neutral_rock", name="中立点の深さの比（岩や土丹に支持）")

La = Symbol("L_a", "沈下する地盤の下端の深さ", "m")
Ln = Symbol("L_n", "中立点の深さ", "m")
sigma_top = sigma.variant("σ′_t", "上端の有効土被り圧")
sigma_bottom = sigma.variant("σ′_b", "下端の有効土被り圧")
tau = Symbol("τ", "周面の摩擦力度", "kN/m2", 1)
tau_sum = Symbol("Στh", "摩擦力度と厚さの積の合計", "kN/m", 1)
drag = Symbol("P_FN", "負の摩擦力", "kN", 1)
R_drag = Symbol("R_n", "負の摩擦力を受ける杭の許容支持力", "kN", 1)

NEUTRAL = {share: Formula(Ln, share * La, NEGATIVE_FRICTION) for share in (NEUTRAL_WEAK, NEUTRAL_SAND, NEUTRAL_ROCK)}
CLAY_SHEAR = Formula(tau, CLAY_DRAG * (sigma_top + sigma_bottom) / 2, NEGATIVE_FRICTION)
SAND_SHEAR = Formula(tau, SAND_DRAG + SAND_DRAG_PER_N * N, NEGATIVE_FRICTION)
DRAG = Formula(drag, DRAG_SHARE * psi * tau_sum, NEGATIVE_FRICTION)
AGAINST_DRAG = Formula(R_drag, (Rp + DRAG_SHARE * psi * tau_sum) / DRAG_SAFETY, NEGATIVE_FRICTION)
AGAINST_DRAG_AT_WORST = Formula(R_drag, (Rp + DRAG_SHARE * psi * tau_sum) / DRAG_SAFETY_AT_WORST, NEGATIVE_FRICTION)

# The equivalent base of a friction pile lies two thirds down it, and the load spreads from the head to there.
SHAFT_SPREAD = Const(0.25, key="shaft_spread", name="摩擦杭の周面からの荷重の広がり")

head = Symbol("z_h", "杭頭の深さ", "m")
tip = Symbol("z_p", "杭先端の深さ", "m")
base_depth = Symbol("z_e", "仮想の荷重面の深さ", "m")
base_side = Symbol("B_e", "仮想の荷重面の幅", "m")

BASE_DEPTH = Formula(base_depth, head + ratio(2, 3) * (tip - head), EQUIVALENT_BASE)
BASE_SIDE = Formula(base_side, side + 2 * SHAFT_SPREAD * (base_depth - head), EQUIVALENT_BASE)

# What makes an input implausible. The weights are upper values, so that no true input exceeds them.
TEST_RATIO = Const(2, key="test_ratio", name="試験による値の、式による値に対する比の上限")
LAYER_VALUE_SPREAD = Const(4, key="layer_value_spread", name="層の指定値を通常とみなす、N値による推定値に対する倍率")
CONCRETE_WEIGHT = Const(24.5, "kN/m3", "pile_concrete_weight", "杭のコンクリートの単位体積重量")
STEEL_WEIGHT = Const(77, "kN/m3", "pile_steel_weight", "杭の鋼材の単位体積重量")

# Beyond these bounds a constant would let weak soil pass unseen. tanθ has been tried against tests up to 0.5.
USUAL_AT_MOST = {WEAKER_BY: 1.5, SPREAD: 0.5, CLAY_FACTOR: 6, SMALL_STRESS: 0.1, THICK_CLAY: 15, THICK_FILL: 1}
USUAL_AT_LEAST = {
    FIRM_SAND: 30,
    FIRM_CLAY: 20,
    LOOSE_SAND: 10,
    NEAR: 3,
    SETTLING_N: 4,
    DRAG_SHARE: 0.6,
    DRAG_SAFETY: 1.2,
}
# Those of the notice, and the estimate of qu, which add capacity as they grow.
GENEROUS = ("tip_coefficient", "tip_n_cap", "sand_n_cap", "clay_qu_cap", "sand_friction", "qu_per_n")

CONSTANTS = tuple(value for value in list(vars().values()) if isinstance(value, Const) and value.key)
