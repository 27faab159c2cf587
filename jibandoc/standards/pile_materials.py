"""Allowable stresses of pile materials: 第8 of the ground notice, in the editions that have it."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..calc import OTHERWISE, Clause, Const, Expr, Formula, Piecewise, Standard, Symbol, least, ratio
from ..calc.clauses import Grade

F = Symbol("F_c", "コンクリートの設計基準強度", "N/mm2", 0)
sigma_e = Symbol("σ_e", "有効プレストレス量", "N/mm2", 1)
compression = Symbol("f_c", "許容圧縮応力度", "N/mm2")
shear = Symbol("f_s", "許容せん断応力度", "N/mm2", 3)
bond = Symbol("f_a", "許容付着応力度", "N/mm2")
bending_tension = Symbol("f_b", "許容曲げ引張応力度", "N/mm2")
diagonal_tension = Symbol("f_d", "許容斜め引張応力度", "N/mm2")
long_term = Symbol("{L}f", "長期許容応力度", "N/mm2")

t = Symbol("t", "厚さ", "mm", 1)
c = Symbol("c", "腐食しろ", "mm", 1)
r = Symbol("r", "杭の半径", "mm", 1)
k = Symbol("k", "腐食しろを除いた厚さの半径に対する比", digits=4)
Rc = Symbol("R_c", "低減係数", digits=3)
f_unreduced = Symbol("f", "鋼材の許容応力度", "N/mm2", 1)
f_reduced = Symbol("f_c", "鋼管の許容圧縮応力度", "N/mm2", 1)

nj = Symbol("n_j", "継手の数", digits=0)
rj = Symbol("r_j", "継手 1 か所の低減率", "%", 1)
Rj = Symbol("R_j", "継手による低減係数", digits=3)

Fu = Symbol("F_u", "緊張材の引張強さ", "N/mm2", 0)
Fy = Symbol("F_y", "緊張材の降伏点応力度", "N/mm2", 0)
f_tendon = Symbol("f_p", "緊張材の初期緊張時の許容引張応力度", "N/mm2", 1)

LEAST_CORROSION = Const(1, "mm")
SHORT_TERM_MULTIPLES = {compression: 2, bending_tension: 2, shear: 1.5, bond: 1.5, diagonal_tension: 1.5}


@dataclass(frozen=True)
class PhcClass:
    """In N/mm2. The short-term compression is stated, because it is not always twice the long-term one."""

    least_strength: float
    long_compression: float
    short_compression: float
    bending_tension: float


# By the effective prestress in N/mm2.
PHC: dict[float, PhcClass] = {
    4: PhcClass(least_strength=80, long_compression=20, short_compression=40, bending_tension=1.0),
    8: PhcClass(least_strength=85, long_compression=24, short_compression=42.5, bending_tension=2.0),
    10: PhcClass(least_strength=85, long_compression=24, short_compression=42.5, bending_tension=2.5),
}

SUBJECTS = {
    "dry": "場所打ち杭（水や泥水を使わない）",
    "slurry": "場所打ち杭（水や泥水を使う）",
    "rc": "RC杭",
    "sc": "SC杭",
    "pc": "PC杭",
    "tendon": "緊張材",
    "phc": "PHC杭",
    "other": "その他の杭",
    "steel": "鋼管杭",
    "joints": "継手",
}


@dataclass(frozen=True)
class Stress:
    """The short-term formula may take the long-term value, as `long_term`."""

    long: Formula
    short: Formula


@dataclass(frozen=True)
class Concrete:
    least_strength: float
    stresses: tuple[Stress, ...]

    @property
    def clause(self) -> Clause:
        return self.stresses[0].long.clause


@dataclass(frozen=True)
class SteelPipe:
    """A thin wall buckles locally, so its allowable compression is reduced."""

    wall_ratio: Formula
    reduction: Piecewise
    compression: Formula

    @property
    def clause(self) -> Clause:
        return self.compression.clause


@dataclass(frozen=True)
class Materials:
    """`concrete` is keyed as `SUBJECTS` is, but a PHC pile by `phc_key`."""

    concrete: Mapping[str, Concrete]
    pipe: SteelPipe
    joints: Formula
    tendon: Formula | None


def phc_key(prestress: float) -> str:
    return f"phc{prestress:g}"


def _stress(number: float) -> Const:
    return Const(number, "N/mm2")


def _both_terms(symbol: Symbol, long: Expr, clause: Clause) -> Stress:
    return Stress(Formula(symbol, long, clause), Formula(symbol, SHORT_TERM_MULTIPLES[symbol] * long_term, clause))


def _phc(row: PhcClass, clause: Clause) -> Concrete:
    stresses = (
        Stress(
            long=Formula(compression, _stress(row.long_compression), clause),
            short=Formula(compression, _stress(row.short_compression), clause),
        ),
        _both_terms(bending_tension, _stress(row.bending_tension), clause),
        _both_terms(diagonal_tension, _stress(1.2), clause),
    )
    return Concrete(row.least_strength, stresses)


def _steel_pipe(clause: Clause) -> SteelPipe:
    return SteelPipe(
        wall_ratio=Formula(k, (t - c) / r, clause),
        reduction=Piecewise(Rc, clause, [(k <= 0.08, 0.80 + 2.5 * k), (OTHERWISE, Const(1))]),
        compression=Formula(f_reduced, Rc * f_unreduced, clause),
    )


def table(
    standard: Standard, article: str, grades: Mapping[str, Grade], shear_base: float, slurry_factor: Expr
) -> Materials:
    """An edition has the rows for which `grades` has an entry."""
    clauses = {}
    for key, grade in grades.items():
        row = "場所打ち杭" if key in ("dry", "slurry") else SUBJECTS[key]
        clauses[key] = standard.clause(f"{article} {row}", f"{SUBJECTS[key]}の許容応力度", grade)

    def concrete(key: str, least_strength: float, *rows: tuple[Symbol, Expr]) -> Concrete:
        return Concrete(least_strength, tuple(_both_terms(symbol, long, clauses[key]) for symbol, long in rows))

    by_shear = _stress(shear_base) + F / 100
    by_bond = _stress(1.35) + F / 25
    usual = ratio(3, 4)
    kinds = {
        "dry": concrete(
            "dry",
            18,
            (compression, F / 4),
            (shear, least(F / 40, usual * by_shear)),
            (bond, least(3 * F / 40, usual * by_bond)),
        ),
        "slurry": concrete(
            "slurry",
            18,
            (compression, least(F / 4.5, _stress(6))),
            (shear, least(F / 45, slurry_factor * by_shear)),
            (bond, least(F / 15, slurry_factor * by_bond)),
        ),
        "rc": concrete(
            "rc",
            40,
            (compression, least(F / 4, _stress(11))),
            (shear, least(usual * by_shear, _stress(0.7))),
            (bond, least(usual * by_bond, _stress(2.3))),
        ),
        # F/4 is the draft's value and the safe one; the law in force may allow F/3.5.
        "sc": concrete("sc", 80, (compression, F / 4)),
        "pc": concrete(
            "pc",
            50,
            (compression, least(F / 4, _stress(15))),
            (bending_tension, least(sigma_e / 4, _stress(2))),
            (diagonal_tension, least(0.07 * F / 4, _stress(0.9))),
        ),
    }
    for prestress, phc in PHC.items():
        kinds[phc_key(prestress)] = _phc(phc, clauses["phc"])
    if "other" in clauses:
        rows = ((compression, F / 4), (shear, usual * by_shear), (bond, usual * by_bond))
        kinds["other"] = concrete("other", 0, *rows)
    return Materials(
        concrete=kinds,
        pipe=_steel_pipe(clauses["steel"]),
        joints=Formula(Rj, 1 - nj * rj, clauses["joints"]),
        tendon=Formula(f_tendon, least(0.7 * Fu, 0.8 * Fy), clauses["tendon"]) if "tendon" in clauses else None,
    )
