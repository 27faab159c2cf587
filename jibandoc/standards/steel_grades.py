"""Strengths of steel and bars (平成12年建設省告示第2464号), and the nominal sizes of deformed bars."""

from typing import Literal, NamedTuple

from ..calc import Standard, Symbol

NOTICE = Standard(
    "告示2464号", "鋼材等及び溶接部の許容応力度並びに材料強度の基準強度を定める件", "平成12年建設省告示第2464号"
)
STRENGTH = NOTICE.clause("基準強度", "鋼材と鉄筋の基準強度", "L")
JIS = Standard("JIS G 3112", "鉄筋コンクリート用棒鋼", "年版は未確認")
BAR_SIZES = JIS.clause("公称寸法", "異形棒鋼の公称断面積と公称周長", "U")

bar_area = Symbol("a_1", "鉄筋 1 本の断面積", "mm2", 1)
bar_count = Symbol("n_b", "主筋の本数", digits=0)

BarGrade = Literal["SD295", "SD345", "SD390"]
SteelGrade = Literal["SS400", "STK400", "SKK400", "SM490", "STK490", "SKK490"]

BAR_STRENGTHS: dict[BarGrade, float] = {"SD295": 295, "SD345": 345, "SD390": 390}
# For thicknesses up to 40 mm.
STEEL_STRENGTHS: dict[SteelGrade, float] = {
    "SS400": 235,
    "STK400": 235,
    "SKK400": 235,
    "SM490": 325,
    "STK490": 325,
    "SKK490": 325,
}
THICKEST = 40  # mm


class BarSize(NamedTuple):
    area: float  # mm2
    girth: float  # mm


# By the number in the bar's name.
BARS: dict[int, BarSize] = {
    10: BarSize(71.33, 30),
    13: BarSize(126.7, 40),
    16: BarSize(198.6, 50),
    19: BarSize(286.5, 60),
    22: BarSize(387.1, 70),
    25: BarSize(506.7, 80),
    29: BarSize(642.4, 90),
    32: BarSize(794.2, 100),
    35: BarSize(956.6, 110),
    38: BarSize(1140, 120),
    41: BarSize(1340, 130),
    51: BarSize(2027, 160),
}
