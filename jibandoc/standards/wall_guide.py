"""The chapter on concrete retaining walls of a review standard under 盛土規制法."""

from ..calc import Formula, Standard, Symbol, cos, sin, sqrt
from .foundations import phi

GUIDE = Standard(
    "擁壁の審査基準", "盛土規制法の審査基準 第9章 鉄筋コンクリート造等の擁壁の設計", "発行者と年は資料に記載がない"
)
ACTIVE = GUIDE.clause("9.3.2", "主働土圧（試行くさび法、クーロンの土圧公式）", "S")

alpha = Symbol("α", "土圧の作用面と鉛直面のなす角", "deg")
beta = Symbol("β", "地表面と水平面のなす角", "deg")
delta = Symbol("δ", "壁面摩擦角", "deg")
KA = Symbol("K_A", "主働土圧係数", digits=3)

COULOMB = Formula(
    KA,
    cos(phi - alpha) ** 2
    / (
        cos(alpha) ** 2
        * cos(alpha + delta)
        * (1 + sqrt(sin(phi + delta) * sin(phi - beta) / (cos(alpha + delta) * cos(alpha - beta)))) ** 2
    ),
    ACTIVE,
)
