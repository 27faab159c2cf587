"""建築基準法施行令."""

from typing import Literal

from ..calc import Formula, Standard
from .foundations import qa

ORDER = Standard("令", "建築基準法施行令", "昭和25年政令第338号")
GROUND_TABLE = ORDER.clause("第93条", "地盤の種類に応じた許容応力度", "L")

Ground = Literal[
    "rock", "cemented_sand", "hardpan", "dense_gravel", "dense_sand", "sand", "stiff_clay", "clay", "stiff_loam", "loam"
]

# Name and long-term allowable stress in kN/m2.
GROUNDS: dict[Ground, tuple[str, float]] = {
    "rock": ("岩盤", 1000),
    "cemented_sand": ("固結した砂", 500),
    "hardpan": ("土丹盤", 300),
    "dense_gravel": ("密実な礫層", 300),
    "dense_sand": ("密実な砂質地盤", 200),
    "sand": ("砂質地盤", 50),
    "stiff_clay": ("堅い粘土質地盤", 100),
    "clay": ("粘土質地盤", 20),
    "stiff_loam": ("堅いローム層", 100),
    "loam": ("ローム層", 50),
}
GROUND_NAMES = {key: name for key, (name, _) in GROUNDS.items()}

qa_long = qa.variant("{L}q_a", "地盤の長期許容応力度")
GROUND_SHORT = Formula(qa, 2 * qa_long, GROUND_TABLE)
