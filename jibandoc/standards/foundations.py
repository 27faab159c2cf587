"""The symbols that the editions of the ground notice share, and the shape of an edition."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from ..calc import Clause, Const, Curve, Expr, Formula, Standard, Symbol, ratio
from .pile_materials import Materials

Term = Literal["long", "short"]
PileMethod = Literal["driven", "cement_milk", "cast_in_place"]
ByTerm = Mapping[Term, Formula]

TERMS: dict[Term, str] = {"long": "長期", "short": "短期"}

# Spread footings.
qa = Symbol("q_a", "地盤の許容応力度", "kN/m2", 1)
B = Symbol("B", "基礎荷重面の短辺", "m")
L = Symbol("L", "基礎荷重面の長辺", "m")
Df = Symbol("D_f", "根入れ深さ", "m")
C = Symbol("C", "基礎荷重面下の地盤の粘着力", "kN/m2", 1)
phi = Symbol("φ", "内部摩擦角", "deg", 1)
theta = Symbol("θ", "荷重の傾斜角", "deg", 1)
theta_capped = theta.variant("θ′", "補正に用いる傾斜角")
gamma1 = Symbol("γ_1", "基礎荷重面下の地盤の単位体積重量", "kN/m3", 1)
gamma2 = Symbol("γ_2", "基礎荷重面より上の地盤の平均単位体積重量", "kN/m3", 1)
alpha = Symbol("α", "形状係数（粘着力の項）", digits=3)
beta = Symbol("β", "形状係数（自重の項）", digits=3)
ic = Symbol("i_c", "傾斜の補正係数（粘着力の項）", digits=3)
ig = Symbol("i_γ", "傾斜の補正係数（自重の項）", digits=3)
iq = Symbol("i_q", "傾斜の補正係数（根入れの項）", digits=3)
Nc = Symbol("N_c", "支持力係数（粘着力の項）")
Ng = Symbol("N_γ", "支持力係数（自重の項）")
Nq = Symbol("N_q", "支持力係数（根入れの項）")
qt = Symbol("q_t", "平板載荷試験による応力度", "kN/m2", 1)
py = Symbol("p_y", "平板載荷試験の降伏荷重度", "kN/m2", 1)
pu = Symbol("p_u", "平板載荷試験の極限応力度", "kN/m2", 1)
N_plate = Symbol("N′", "地盤の種類に応じた係数", digits=0)
Nsw_reading = Symbol("N_sw", "1 m あたりの半回転数", digits=1)
Nsw_capped = Symbol("N′", "上限を適用した半回転数", digits=1)
Nsw = Symbol("~N_sw", "1 m あたりの半回転数の平均値", digits=1)

# Piles.
Ra = Symbol("R_a", "地盤の許容支持力", "kN", 1)
tRa = Symbol("{t}R_a", "地盤の引抜き方向の許容支持力", "kN", 1)
qp = Symbol("q_p", "杭先端の地盤の許容応力度", "kN/m2", 1)
Ap = Symbol("A_p", "杭先端の有効断面積", "m2", 4)
RF = Symbol("R_F", "杭と周囲の地盤との摩擦力", "kN", 1)
N_tip = Symbol("~N", "杭先端付近の平均N値", digits=1)
Ns = Symbol("~N_s", "砂質地盤の平均N値", digits=1)
Ls = Symbol("L_s", "砂質地盤に接する長さ", "m")
qu_mean = Symbol("~q_u", "粘土質地盤の一軸圧縮強さの平均値", "kN/m2", 1)
Lc = Symbol("L_c", "粘土質地盤に接する長さ", "m")
psi = Symbol("ψ", "杭の周長", "m", 3)
wp = Symbol("w_p", "杭の有効自重", "kN", 1)
Ru = Symbol("R_u", "載荷試験による極限支持力", "kN", 1)
tRu = Symbol("{t}R_u", "引抜き試験による極限引抜き抵抗力", "kN", 1)
hammer = Symbol("F", "ハンマーの打撃エネルギー", "kN*m", 1)
final_set = Symbol("S", "杭の最終貫入量", "m", 3)

# Improved ground.
F_improved = Symbol("F", "改良体の設計基準強度", "kN/m2", 1)
fc_improved = Symbol("f_c", "改良体の許容応力度", "kN/m2", 1)
qb = Symbol("q_b", "載荷試験による極限応力度", "kN/m2", 1)

SURVEYS = ("ボーリング調査", "標準貫入試験", "静的貫入試験", "ベーン試験", "土質試験", "物理探査", "平板載荷試験")


class ShapeFactors(NamedTuple):
    alpha: Formula
    beta: Formula


class BearingFactors(NamedTuple):
    cohesion: Curve
    weight: Curve
    embedment: Curve


@dataclass(frozen=True)
class InclinationRules:
    """`cap` is the angle that the three factors take where the load leans by more than φ."""

    cap: Formula
    cohesion: Formula
    weight: Formula
    embedment: Formula

    @property
    def factors(self) -> list[Formula]:
        return [self.cohesion, self.weight, self.embedment]


@dataclass(frozen=True)
class FootingRules:
    """What an edition does not provide is None."""

    general: ByTerm
    circle: ShapeFactors
    rectangle: ShapeFactors
    strip: ShapeFactors
    factors: BearingFactors
    inclination: InclinationRules | None
    plate_stress: Formula
    plate_stress_without_yield: Formula
    plate_factors: Mapping[str, float]
    plate: ByTerm
    sws: ByTerm | None
    proviso: Clause | None


@dataclass(frozen=True)
class PileRules:
    tip_stress: Mapping[PileMethod, Formula]
    tip_cap: Const
    sand_cap: Mapping[PileMethod, Const]
    clay_cap: Mapping[PileMethod, Const]
    friction: Formula
    bearing: ByTerm
    friction_only: ByTerm
    uplift: ByTerm | None
    by_test: ByTerm
    friction_by_test: ByTerm
    uplift_by_test: ByTerm | None
    # Whether a pull test never counts for more than the formula, whatever the ground.
    uplift_is_lesser: bool = False
    driving: ByTerm | None = None
    by_footing_stress: ByTerm | None = None
    certified: Clause | None = None
    materials: Materials | None = None


@dataclass(frozen=True)
class Edition:
    """`units` is what a sheet needs to work in the edition's own units."""

    standard: Standard
    units: Mapping[str, tuple[str, int]]
    footing: FootingRules
    pile: PileRules
    survey: Clause
    surveys: tuple[str, ...]
    improved_body: ByTerm | None = None
    improved_by_test: ByTerm | None = None
    anchor: ByTerm | None = None


def thirds(symbol: Symbol, ultimate: Expr, clause: Clause, plus: Expr | None = None) -> ByTerm:
    """A third of an ultimate value for the long term, and two thirds for the short."""
    shares: dict[Term, Expr] = {"long": ratio(1, 3) * ultimate, "short": ratio(2, 3) * ultimate}
    return {term: Formula(symbol, part if plus is None else part + plus, clause) for term, part in shares.items()}


def cited(formulas: ByTerm, clause: Clause) -> ByTerm:
    """The same formulas under another edition's clause."""
    return {term: replace(formula, clause=clause) for term, formula in formulas.items()}


def shape_factors(clause: Clause, *, of_cohesion: Expr, of_weight: Expr) -> ShapeFactors:
    return ShapeFactors(Formula(alpha, of_cohesion, clause), Formula(beta, of_weight, clause))


def cited_shape(shape: ShapeFactors, clause: Clause) -> ShapeFactors:
    """The same factors under another edition's clause."""
    return shape_factors(clause, of_cohesion=shape.alpha.expr, of_weight=shape.beta.expr)


def factor_table(
    clause: Clause, *, cohesion: tuple[float, ...], weight: tuple[float, ...], embedment: tuple[float, ...]
) -> BearingFactors:
    """Nc, Nγ and Nq at the friction angles that every edition tabulates."""
    angles = (0, 5, 10, 15, 20, 25, 28, 32, 36, 40)

    def curve(symbol: Symbol, row: tuple[float, ...], key: str) -> Curve:
        return Curve(symbol, phi, tuple(zip(angles, row, strict=True)), clause, key)

    return BearingFactors(curve(Nc, cohesion, "Nc"), curve(Ng, weight, "Ngamma"), curve(Nq, embedment, "Nq"))
