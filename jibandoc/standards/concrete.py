"""Allowable stresses of concrete: 令第91条 and 第97条, with 平成12年建設省告示第1450号."""

from dataclasses import dataclass

from ..calc import OTHERWISE, Clause, Const, Formula, Piecewise, Standard, Symbol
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
fa_top = fa.variant("f_at", "上端筋の許容付着応力度")

COVER_AGAINST_SOIL = Const(40, "mm")
COVER_IN_FOUNDATION = Const(60, "mm")


@dataclass(frozen=True)
class Stress:
    """The limits of one kind of stress. The other two follow from the long-term one."""

    long_term: Formula | Piecewise
    short_term: Formula
    material_strength: Formula


def _stress(long_term: Formula | Piecewise, strength: Symbol, strength_clause: Clause) -> Stress:
    f = long_term.symbol
    return Stress(
        long_term,
        short_term=Formula(f, 2 * f, ALLOWABLE),
        material_strength=Formula(strength, 3 * f, strength_clause),
    )


_SHEAR = Piecewise(
    fs,
    ALLOWABLE,
    [
        (F <= Const(21, "N/mm2"), F / 30),
        (OTHERWISE, Formula(fs, Const(0.49, "N/mm2") + F / 100, SHEAR)),
    ],
)
_LOWER_GRADE = F <= Const(22.5, "N/mm2")
_BOND = Piecewise(fa, BOND, [(_LOWER_GRADE, F / 10), (OTHERWISE, Const(1.35, "N/mm2") + F / 25)])
_TOP_BOND = Piecewise(fa_top, BOND, [(_LOWER_GRADE, F / 15), (OTHERWISE, Const(0.9, "N/mm2") + 2 * F / 75)])

IN_COMPRESSION = _stress(Formula(fc, F / 3, ALLOWABLE), fc.variant("{U}f_c", "圧縮の材料強度"), STRENGTH)
IN_SHEAR_OR_TENSION = _stress(_SHEAR, fs.variant("{U}f_s", "せん断・引張の材料強度"), STRENGTHS)
IN_BOND = _stress(_BOND, fa.variant("{U}f_a", "付着の材料強度"), STRENGTHS)
IN_BOND_OF_TOP_BARS = _stress(_TOP_BOND, fa_top.variant("{U}f_at", "上端筋の付着の材料強度"), STRENGTHS)
