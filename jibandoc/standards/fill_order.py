"""宅地造成及び特定盛土等規制法施行令."""

from typing import Literal, NamedTuple

from ..calc import Const, Standard

ORDER = Standard("盛土規制法施行令", "宅地造成及び特定盛土等規制法施行令", "昭和37年政令第16号")
FILL_TABLE = ORDER.clause("別表第二", "盛土の単位体積重量と土圧係数", "L")
FRICTION_TABLE = ORDER.clause("別表第三", "基礎の地盤の摩擦係数", "L")
WALLS = ORDER.clause("第9条", "鉄筋コンクリート造等の擁壁の構造", "L")
WEEP_HOLES = ORDER.clause("第12条", "擁壁の水抜穴", "L")

LEAST_HOLE = Const(75, "mm")
MOST_AREA_PER_HOLE = Const(3, "m2")

Fill = Literal["gravel", "sandy", "clayey"]


class FillRow(NamedTuple):
    """Of 別表第二."""

    name: str
    unit_weight: float  # kN/m3
    coefficient: float


class BaseSoilRow(NamedTuple):
    """Of 別表第三."""

    name: str
    friction: float


FILLS: dict[Fill, FillRow] = {
    "gravel": FillRow("砂利又は砂", 18, 0.35),
    "sandy": FillRow("砂質土", 17, 0.40),
    "clayey": FillRow("シルト、粘土又はそれらを多量に含む土", 16, 0.50),
}
BASE_SOILS: dict[Fill, BaseSoilRow] = {
    "gravel": BaseSoilRow("岩、岩屑、砂利又は砂", 0.5),
    "sandy": BaseSoilRow("砂質土", 0.4),
    "clayey": BaseSoilRow("シルト、粘土など（底面から 15 cm 以上を砂利又は砂に置き換える）", 0.3),
}
