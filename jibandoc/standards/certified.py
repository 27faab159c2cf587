"""The form that every certified pile method shares. Its coefficients are data."""

from ..calc import PI, Clause, Formula, Symbol
from . import foundations as f

alpha = Symbol("α", "先端支持力係数", "kN/m2", 0)
beta = Symbol("β", "砂質地盤の周面摩擦力係数", "kN/m2", 1)
gamma = Symbol("γ", "粘土質地盤の周面摩擦力係数", digits=1)
kappa = Symbol("κ", "引抜き方向の先端支持力係数", "kN/m2", 0)
lambda_ = Symbol("λ", "引抜き方向の砂質地盤の周面摩擦力係数", "kN/m2", 1)
mu = Symbol("μ", "引抜き方向の粘土質地盤の周面摩擦力係数", digits=1)
D = Symbol("D", "杭径", "m", 3)
Dw = Symbol("D_w", "先端の翼の径", "m", 3)
eta = Symbol("η", "翼の面積の有効率")


def area(clause: Clause) -> Formula:
    return Formula(f.Ap.variant(digits=6), PI * D**2 / 4 + eta * (PI * Dw**2 / 4 - PI * D**2 / 4), clause)


def bearing(clause: Clause) -> f.ByTerm:
    return f.thirds(f.Ra, alpha * f.N_tip * f.Ap + (beta * f.Ns * f.Ls + gamma * f.qu_mean * f.Lc) * f.psi, clause)


def uplift(clause: Clause) -> f.ByTerm:
    ultimate = kappa * f.N_tip * f.Ap + (lambda_ * f.Ns * f.Ls + mu * f.qu_mean * f.Lc) * f.psi
    return f.thirds(f.tRa, ultimate, clause, f.wp)
