"""Conventions for piles that the notice leaves to the designer: the means along a pile, and its body's capacity."""

from functools import cache

from ..calc import Formula, Symbol, least
from .building_order import f_bar, f_steel
from .pile_materials import Rj, compression, f_reduced, sigma_e
from .practice import AVERAGING, PILE_BODY, N, qu

N_cap = Symbol("N_max", "N値の上限", digits=0)
qu_cap = Symbol("q_max", "一軸圧縮強さの上限", "kN/m2", 0)
N_capped = Symbol("N′", "上限を適用したN値", digits=1)
qu_capped = Symbol("q′", "上限を適用した一軸圧縮強さ", "kN/m2", 1)

# Each value is capped before the mean is taken, so that one hard test cannot make up for soft ground.
CAPPED_N = Formula(N_capped, least(N, N_cap), AVERAGING)
CAPPED_QU = Formula(qu_capped, least(qu, qu_cap), AVERAGING)

Na = Symbol("N_a", "杭体の許容耐力", "kN", 1)
tNa = Symbol("{t}N_a", "杭体の引張の許容耐力", "kN", 1)
Ac = Symbol("A_c", "コンクリートの断面積", "mm2", 0)
Ag = Symbol("A_g", "主筋の全断面積", "mm2", 0)
As = Symbol("A_s", "腐食しろを除いた鋼管の断面積", "mm2", 0)

# In a concrete pile, compression is left to the concrete alone, and tension to the bars, the prestress or the pipe.
CONCRETE_COMPRESSION = Formula(Na, compression * Ac, PILE_BODY)
PRESTRESSED_COMPRESSION = Formula(Na, (compression - sigma_e) * Ac, PILE_BODY)
PIPE_COMPRESSION = Formula(Na, f_reduced * As, PILE_BODY)
BAR_TENSION = Formula(tNa, f_bar * Ag, PILE_BODY)
PRESTRESSED_TENSION = Formula(tNa, sigma_e * Ac, PILE_BODY)
PIPE_TENSION = Formula(tNa, f_steel * As, PILE_BODY)
# A bare pipe has one allowable stress, the reduced one, as in the check of its section.
BARE_PIPE_TENSION = Formula(tNa, f_reduced * As, PILE_BODY)


@cache
def with_joints(capacity: Formula) -> Formula:
    """Joints reduce compression and tension alike, in both terms."""
    return Formula(capacity.symbol, Rj * capacity.expr, capacity.clause)
