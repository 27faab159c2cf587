"""The least cover, spacing and hoops of a concrete pile."""

from ..calc import GEOMETRY, Const, Formula, Standard, Symbol, greatest, sin
from .pile_sections import D, dt
from .practice import PRACTICE
from .steel_grades import bar_count

TOKYO = Standard("東京都設計指針", "建築構造設計指針（東京都建築士事務所協会）", "2001年版")
HOOPS = TOKYO.clause("杭の帯筋", "場所打ち杭の帯筋の径と間隔", "T")
SPACING = PRACTICE.clause("鉄筋のあき", "杭の主筋のあきの最小値", "U")
PRECAST = PRACTICE.clause("既製杭のかぶり", "工場で作る RC杭のかぶり厚さ", "U")

db = Symbol("d_b", "主筋の径", "mm", 0)
dw = Symbol("d_w", "せん断補強筋の径", "mm", 1)
cover = Symbol("c_v", "かぶり厚さ", "mm", 1)
clear = Symbol("s", "主筋のあき", "mm", 1)

COVER = Formula(cover, dt - db / 2 - dw, GEOMETRY)
PRECAST_COVER = Const(15, "mm", "precast_cover", "既製の RC杭のかぶり厚さの最小値")

CLEAR_SPACING = Formula(clear, (D - 2 * dt) * sin(Const(180, "deg") / bar_count) - db, GEOMETRY)
LEAST_SPACING = Formula(
    clear.variant("s_min", "主筋のあきの最小値"),
    greatest(
        Const(1.5, key="bar_spacing_ratio", name="主筋のあきの、径に対する倍率") * db,
        Const(25, "mm", "bar_spacing", "主筋のあきの最小値"),
    ),
    SPACING,
)

SMALL_PILE = Const(1000, "mm")
LEAST_HOOP = Const(13, "mm", "hoop_size", "帯筋の径の最小値")
LEAST_HOOP_OF_SMALL_PILE = Const(10, "mm", "hoop_size_small", "径が 1 m 以下の杭の帯筋の径の最小値")
HEAD_REGION = 5  # diameters
PITCH_NEAR_HEAD = Const(150, "mm", "hoop_pitch_head", "杭頭から 5D までの帯筋の間隔の上限")
PITCH_BELOW = Const(300, "mm", "hoop_pitch", "杭頭から 5D より下の帯筋の間隔の上限")
