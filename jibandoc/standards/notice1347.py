"""平成12年建設省告示第1347号: the type of foundation, and the least sizes of piles."""

from ..calc import Const, Formula, Standard, Symbol, greatest

NOTICE = Standard("告示1347号", "建築物の基礎の構造方法及び構造計算の基準を定める件", "平成12年建設省告示第1347号")
FOUNDATION_TYPE = NOTICE.clause("第1 基礎の形式", "地盤の長期許容応力度に応じた基礎の形式", "L")
PILE_MINIMUMS = NOTICE.clause("第1 基礎ぐい", "場所打ち杭の主筋と鋼管杭の肉厚の最小値", "L")

# The least long-term allowable stress for each type.
LEAST_STRESS = {"mat": Const(20, "kN/m2"), "strip": Const(30, "kN/m2")}
TYPE_NAMES = {"mat": "べた基礎", "strip": "布基礎"}

LEAST_BARS = 6
LEAST_BAR_RATIO = Const(0.4, "%")

D = Symbol("D", "杭径", "mm", 0)
t_min = Symbol("t_min", "鋼管の板厚の最小値", "mm", 1)
LEAST_WALL = Formula(t_min, greatest(Const(6, "mm"), D / 100), PILE_MINIMUMS)
