"""建築基礎構造設計指針: liquefaction. The editions of 2019 and 2001 differ in one constant."""

from dataclasses import dataclass

from ..calc import Clause, Const, Curve, Formula, Standard, Symbol, greatest, sqrt
from .practice import N

z = Symbol("z", "判定する深さ", "m")
magnitude = Symbol("M", "マグニチュード", digits=1)
acceleration = Symbol("α_max", "地表面の水平加速度", "m/s2")
total_stress = Symbol("σ_z", "全土被り圧", "kN/m2", 1)
effective_stress = Symbol("σ′_z", "有効土被り圧", "kN/m2", 1)
Fc = Symbol("F_c", "細粒分含有率", "%", 1)
dNf = Symbol("ΔN_f", "細粒分含有率による補正N値増分")
Na = Symbol("N_a", "補正N値")
L = Symbol("L", "繰返しせん断応力比", digits=3)
R = Symbol("R", "液状化抵抗比", digits=3)
FL = Symbol("F_L", "液状化に対する安全率", digits=3, rounding="down")
dz = Symbol("Δz", "代表する厚さ", "m")
dPL = Symbol("ΔP_L", "液状化指数への寄与")
PL = Symbol("P_L", "液状化指数")

DEEPEST = 20.0  # m
MOST_FINES, MOST_CLAY, MOST_PLASTICITY = 35.0, 10.0, 15.0
CRITICAL_SAFETY = 1  # soil liquefies at this FL and under it
USUAL_MAGNITUDE = 7.5
LEAST_ACCELERATION, ULTIMATE_ACCELERATION = 1.5, 3.5  # m/s2
# The risk of liquefaction, up to each PL.
RISKS = {0.0: "かなり低い", 5.0: "低い", 15.0: "高い", float("inf"): "極めて高い"}


def risk(index: float) -> str:
    return next(name for most, name in RISKS.items() if index <= most)


@dataclass(frozen=True)
class Liquefaction:
    clause: Clause
    stress_ratio: Formula
    fines_increment: Curve
    corrected_n: Formula
    resistance: Formula
    safety: Formula
    index_part: Formula


def _liquefaction(guide: Standard, reference_stress: float) -> Liquefaction:
    clause = guide.clause("液状化判定", "FL値と液状化指数（抵抗比は図の近似式）", "T")
    reduction = 1 - 0.015 * z
    return Liquefaction(
        clause=clause,
        stress_ratio=Formula(
            L,
            0.1 * (magnitude - 1) * (acceleration / 9.8) * (total_stress / effective_stress) * reduction,
            clause,
            written_in={acceleration: "m/s2", total_stress: "kN/m2", effective_stress: "kN/m2", z: "m"},
        ),
        fines_increment=Curve(dNf, Fc, ((5, 0), (10, 6), (20, 8), (50, 11)), clause),
        corrected_n=Formula(Na, N * sqrt(Const(reference_stress, "kN/m2") / effective_stress) + dNf, clause),
        resistance=Formula(R, 0.45 * Const(0.57) * (16 * sqrt(Na) / 100 + (16 * sqrt(Na) / 80) ** 14), clause),
        safety=Formula(FL, R / L, clause),
        index_part=Formula(dPL, greatest(0, 1 - FL) * (10 - 0.5 * z) * dz, clause, written_in={z: "m", dz: "m"}),
    )


GUIDE_2019 = Standard("基礎指針2019", "建築基礎構造設計指針（日本建築学会）", "2019年版")
GUIDE_2001 = Standard("基礎指針2001", "建築基礎構造設計指針（日本建築学会）", "2001年版")
SHAKING = GUIDE_2019.clause("想定する地震", "液状化の判定に用いる加速度とマグニチュード", "U")
LIQUEFACTION = {"2019": _liquefaction(GUIDE_2019, 100), "2001": _liquefaction(GUIDE_2001, 98)}
