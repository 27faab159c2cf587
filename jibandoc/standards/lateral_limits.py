"""Where a pile's elastic analysis ends: the soil's ultimate reaction, displacement, and buckling. All recalled."""

from ..calc import Clause, Const, Formula, Symbol, least, ratio, sqrt, tan
from .certified import D
from .foundations import Term, phi
from .lateral import EI, B, eta, kh, xi, y
from .pile_ground import count, spacing
from .practice import PRACTICE

REACTION = PRACTICE.clause("地盤反力の上限", "杭の水平地盤反力度の上限と、極限水平抵抗力", "U")
DISPLACEMENT = PRACTICE.clause("杭頭の変位", "設計者の指定がないときの杭頭の変位の目安", "U")
BUCKLING = PRACTICE.clause("杭の座屈", "杭の座屈の安全率と、鋼管の非弾性座屈", "U")
STIFFNESS = PRACTICE.clause("杭の剛性", "コンクリートのヤング係数の推定と、剛性や地盤ばねの通常の範囲", "U")
GROUP = PRACTICE.clause("群杭の係数", "本数と間隔による、群杭の水平地盤反力係数の低下", "T")
EIGENVALUE = Clause(None, "弾性支承梁の座屈")

z = Symbol("z", "地表面から層の中央までの深さ", "m")
sigma_z = Symbol("σ′_z", "層の中央の有効土被り圧", "kN/m2", 1)
cu = Symbol("c_u", "非排水せん断強さ", "kN/m2", 1)
pu = Symbol("p_u", "地盤反力度の上限", "kN/m2", 1)
dz = Symbol("Δz", "層の厚さ", "m")
Pu = Symbol("P_u", "層の極限の地盤反力", "kN", 1)
Hu = Symbol("H_u", "極限水平抵抗力", "kN", 1)
Ha = Symbol("H_a", "地盤による許容水平力", "kN", 1)

# The notice's table of bearing factors ends here too.
STEEPEST_ESTIMATE = Const(40, "deg")
_SAND = Const(3, key="sand_reaction", name="砂質土の地盤反力度の上限の係数")
_CLAY_SURFACE = Const(2, key="clay_reaction_surface", name="粘性土の地盤反力度の上限の、地表での係数")
_CLAY_GROWTH = Const(1.4, key="clay_reaction_growth", name="粘性土の地盤反力度の上限の、深さによる増加の係数")
_CLAY_DEEP = Const(9, key="clay_reaction_deep", name="粘性土の地盤反力度の上限の、深部での係数")
IN_SAND = Formula(pu, _SAND * tan(Const(45, "deg") + phi / 2) ** 2 * sigma_z, REACTION)
IN_CLAY = Formula(pu, least(_CLAY_SURFACE * (1 + _CLAY_GROWTH * z / B), _CLAY_DEEP) * cu, REACTION)
LAYER_FORCE = Formula(Pu, eta * pu * B * dz, REACTION)
LAYER_FORCE_BEHIND = Formula(Pu, -LAYER_FORCE.expr, REACTION)  # below the point about which the pile turns
YIELDED = Formula(kh, eta * pu / y, REACTION)
# An elastic solution stands while yielding soil would raise its displacement and moment by no more than this.
ELASTIC_GROWTH = Const(1.1, key="elastic_growth", name="弾性解を用いる、地盤の塑性化による増加の倍率の上限")

# The notice allows a third of an ultimate bearing capacity in the long term, and two thirds in the short.
ALLOWABLE_FORCE: dict[Term, Formula] = {
    "long": Formula(Ha, Hu / Const(3, key="lateral_safety_long", name="極限水平抵抗力の長期の安全率"), REACTION),
    "short": Formula(Ha, Hu / Const(1.5, key="lateral_safety_short", name="極限水平抵抗力の短期の安全率"), REACTION),
}

# For a whole group, where the designer gives no factor.
efficiency = Symbol("e", "群杭効率", digits=3)
GROUP_EFFICIENCY = Formula(efficiency, 1.2 / count ** (0.65 * D / spacing), GROUP)
GROUP_FACTOR = Formula(xi.variant("ξ_g", "本数と間隔による群杭の係数"), least(efficiency ** ratio(4, 3), 1), GROUP)

# In mm: the two ends of the range that road bridges allow. No law limits a building's piles.
USUAL_DISPLACEMENT: dict[Term, float] = {"long": 15, "short": 50}

N = Symbol("N", "杭頭の軸力", "kN", 1)
Ncr = Symbol("N_cr", "弾性座屈荷重", "kN", 1)
Ncr0 = Ncr.variant("N_cr0", "最も軟らかい層が全長に続くとした弾性座屈荷重")
Nb = Symbol("N_b", "座屈による許容軸力", "kN", 1)
Ny = Symbol("N_y", "鋼管の降伏軸力", "kN", 1)
slenderness = Symbol("x", "細長比の限界細長比に対する比の 2 乗", digits=3)

# Half the 2√(kh B EI) of an endless beam, because a free end buckles first.
UNIFORM_BUCKLING = Formula(Ncr0, sqrt(kh * B * EI), EIGENVALUE)
NEGLIGIBLE_AXIAL = Const(0.1, key="negligible_axial", name="座屈と P-Δ 効果を無視する、軸力の座屈荷重に対する比")
ELASTIC_BUCKLING: dict[Term, Formula] = {
    "long": Formula(Nb, Ncr / Const(3, key="buckling_safety_long", name="座屈の長期の安全率"), BUCKLING),
    "short": Formula(Nb, Ncr / Const(1.5, key="buckling_safety_short", name="座屈の短期の安全率"), BUCKLING),
}
# The column curve of steel design. It holds up to the limiting slenderness, at which Ncr is 0.6 Ny.
SLENDERNESS = Formula(slenderness, 0.6 * Ny / Ncr, BUCKLING)
_COLUMN = Ny * (1 - 0.4 * slenderness) / (ratio(3, 2) + ratio(2, 3) * slenderness)
INELASTIC_BUCKLING: dict[Term, Formula] = {
    "long": Formula(Nb, least(ELASTIC_BUCKLING["long"].expr, _COLUMN), BUCKLING),
    "short": Formula(Nb, least(ELASTIC_BUCKLING["short"].expr, 1.5 * _COLUMN), BUCKLING),
}

E = Symbol("E", "ヤング係数", "N/mm2", 0)
Fc = Symbol("F_c", "コンクリートの設計基準強度", "N/mm2", 0)
# For plain concrete of 23 kN/m³.
CONCRETE_MODULUS = Formula(
    E, 33_500 * ratio(23, 24) ** 2 * (Fc / 60) ** ratio(1, 3), STIFFNESS, {E: "N/mm2", Fc: "N/mm2"}
)
# An input is unusual beyond these multiples of what the section, the material or the log gives.
RIGIDITY_SPREAD = Const(2, key="rigidity_spread", name="曲げ剛性の入力を通常とみなす倍率")
CONCRETE_SPREAD = Const(1.5, key="concrete_modulus_spread", name="コンクリートのヤング係数の入力を通常とみなす倍率")
STEEL_SPREAD = Const(1.1, key="steel_modulus_spread", name="鋼材のヤング係数の入力を通常とみなす倍率")
SPRING_SPREAD = Const(4, key="spring_spread", name="水平地盤反力係数の入力を通常とみなす倍率")

SAFETY_FACTORS = tuple(
    constant
    for formula in (*ALLOWABLE_FORCE.values(), *ELASTIC_BUCKLING.values())
    for constant in formula.named_constants
)
CONSTANTS = (
    *IN_SAND.named_constants,
    *IN_CLAY.named_constants,
    *SAFETY_FACTORS,
    ELASTIC_GROWTH,
    NEGLIGIBLE_AXIAL,
    SPRING_SPREAD,
)
