"""建築基準法施行令."""

from typing import Literal

from ..calc import OTHERWISE, Const, Formula, Piecewise, Standard, Symbol, least, sqrt
from .foundations import Term, qa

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

STEEL = ORDER.clause("第90条", "鋼材と鉄筋の許容応力度", "L")

F_concrete = Symbol("F_c", "コンクリートの設計基準強度", "N/mm2", 0)
F_steel = Symbol("F_s", "鋼材の基準強度", "N/mm2", 0)
F_bar = Symbol("F_y", "鉄筋の基準強度", "N/mm2", 0)
f_steel = Symbol("f", "鋼材の許容応力度", "N/mm2", 1)
f_bar = Symbol("f_t", "鉄筋の許容応力度", "N/mm2", 1)

STEEL_STRESS = {"long": Formula(f_steel, F_steel / 1.5, STEEL), "short": Formula(f_steel, F_steel, STEEL)}
f_shear = Symbol("f_s", "鋼材の許容せん断応力度", "N/mm2", 1)
STEEL_SHEAR = {
    "long": Formula(f_shear, F_steel / (1.5 * sqrt(3)), STEEL),
    "short": Formula(f_shear, F_steel / sqrt(3), STEEL),
}

bar_size = Symbol("d_b", "鉄筋の径（呼び名の数値）", "mm", 0)
_BAR_STRESS_LONG = Piecewise(
    f_bar,
    STEEL,
    [
        (bar_size <= Const(28, "mm"), least(F_bar / 1.5, Const(215, "N/mm2"))),
        (OTHERWISE, least(F_bar / 1.5, Const(195, "N/mm2"))),
    ],
)
BAR_STRESS: dict[Term, Formula | Piecewise] = {"long": _BAR_STRESS_LONG, "short": Formula(f_bar, F_bar, STEEL)}
