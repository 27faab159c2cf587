"""The form that every certified pile method shares. Its coefficients are data."""

from dataclasses import dataclass
from functools import cache

from ..calc import OTHERWISE, PI, Clause, Const, Formula, Piecewise, Symbol
from .foundations import RF, Ap, ByTerm, Lc, Ls, N_tip, Ns, Ra, psi, qu_mean, thirds, tRa, wp

alpha = Symbol("α", "先端支持力係数", "kN/m2", 0)
beta = Symbol("β", "砂質地盤の周面摩擦力係数", "kN/m2", 1)
gamma = Symbol("γ", "粘土質地盤の周面摩擦力係数", digits=1)
kappa = Symbol("κ", "引抜き方向の先端支持力係数", "kN/m2", 0)
lambda_ = Symbol("λ", "引抜き方向の砂質地盤の周面摩擦力係数", "kN/m2", 1)
mu = Symbol("μ", "引抜き方向の粘土質地盤の周面摩擦力係数", digits=1)
D = Symbol("D", "杭径", "m", 3)
Dw = Symbol("D_w", "先端の翼の径", "m", 3)
eta = Symbol("η", "翼の面積の有効率")
q_ultimate = Symbol("q_pu", "杭先端の地盤の極限支持力度", "kN/m2", 1)
Ns_min = Symbol("N_min", "工法が定める平均N値の下限", digits=0)
qu_min = Symbol("q_min", "工法が定める一軸圧縮強さの平均値の下限", "kN/m2", 0)
Ns_counted = Ns.variant("~N_se", "摩擦に見込む砂質地盤の平均N値")
qu_counted = qu_mean.variant("~q_ue", "摩擦に見込む一軸圧縮強さの平均値")


@dataclass(frozen=True)
class Formulas:
    """`sand` and `clay` give the means that count: one below the method's lower bound gives no friction."""

    area: Formula
    sand: Piecewise
    clay: Piecewise
    bearing: ByTerm
    uplift: ByTerm
    ultimate_stress: Formula
    friction: Formula


@cache
def formulas(clause: Clause) -> Formulas:
    """Under the clause by which an edition admits certified methods."""
    return Formulas(
        area=Formula(Ap.variant(digits=6), PI * D**2 / 4 + eta * (PI * Dw**2 / 4 - PI * D**2 / 4), clause),
        sand=Piecewise(Ns_counted, clause, [(Ns >= Ns_min, Ns), (OTHERWISE, Const(0))]),
        clay=Piecewise(qu_counted, clause, [(qu_mean >= qu_min, qu_mean), (OTHERWISE, Const(0))]),
        bearing=thirds(Ra, alpha * N_tip * Ap + (beta * Ns * Ls + gamma * qu_mean * Lc) * psi, clause),
        uplift=thirds(tRa, kappa * N_tip * Ap + (lambda_ * Ns * Ls + mu * qu_mean * Lc) * psi, clause, wp),
        ultimate_stress=Formula(q_ultimate, alpha * N_tip, clause),
        friction=Formula(RF, (beta * Ns * Ls + gamma * qu_mean * Lc) * psi, clause),
    )
