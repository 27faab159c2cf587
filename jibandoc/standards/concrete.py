"""Allowable stresses of concrete: 令第91条 and 第97条, with 平成12年建設省告示第1450号."""

from ..calc import Const, Formula, Standard, Symbol
from .building_order import ORDER
from .building_order import F_concrete as F

ALLOWABLE = ORDER.clause("第91条", "コンクリートの許容応力度", "L")
STRENGTH = ORDER.clause("第97条", "コンクリートの材料強度", "L")
COVER = ORDER.clause("第79条", "鉄筋のかぶり厚さ", "L")
NOTICE = Standard(
    "告示1450号",
    "コンクリートの付着、引張り及びせん断に対する許容応力度及び材料強度を定める件",
    "平成12年建設省告示第1450号",
)
BOND = NOTICE.clause("第1", "異形鉄筋の許容付着応力度", "L")
SHEAR = NOTICE.clause("第2", "設計基準強度が 21 N/mm² を超える場合の引張りとせん断", "L")
STRENGTHS = NOTICE.clause("第3", "引張り、せん断、付着の材料強度", "L")

fc = Symbol("f_c", "許容圧縮応力度", "N/mm2")
fs = Symbol("f_s", "許容せん断・引張応力度", "N/mm2", 3)
fa = Symbol("f_a", "許容付着応力度", "N/mm2")

SHORT_FACTOR, STRENGTH_FACTOR = 2, 3
COVER_AGAINST_SOIL, COVER_IN_FOUNDATION = Const(40, "mm"), Const(60, "mm")

COMPRESSION = Formula(fc, F / 3, ALLOWABLE)


def shear(strength: float) -> Formula:
    return Formula(fs, F / 30, ALLOWABLE) if strength <= 21 else Formula(fs, Const(0.49, "N/mm2") + F / 100, SHEAR)


def bond(strength: float, top: bool) -> Formula:
    if strength <= 22.5:
        return Formula(fa, F / 15 if top else F / 10, BOND)
    return Formula(fa, Const(0.9, "N/mm2") + 2 * F / 75 if top else Const(1.35, "N/mm2") + F / 25, BOND)
