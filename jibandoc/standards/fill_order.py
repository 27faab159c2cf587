"""宅地造成及び特定盛土等規制法施行令."""

from typing import Literal

from ..calc import Standard

ORDER = Standard("盛土規制法施行令", "宅地造成及び特定盛土等規制法施行令", "昭和37年政令第16号")
FILL_TABLE = ORDER.clause("別表第二", "盛土の単位体積重量と土圧係数", "L")

Fill = Literal["gravel", "sandy", "clayey"]

# Name, unit weight in kN/m3 and earth pressure coefficient.
FILLS: dict[Fill, tuple[str, float, float]] = {
    "gravel": ("砂利又は砂", 18, 0.35),
    "sandy": ("砂質土", 17, 0.40),
    "clayey": ("シルト、粘土又はそれらを多量に含む土", 16, 0.50),
}
