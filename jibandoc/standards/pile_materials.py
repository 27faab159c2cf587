"""Allowable stresses of pile materials: 第8 of the ground notice, in the editions that have it."""

from collections.abc import Mapping
from dataclasses import dataclass

from ..calc import Clause, Const, Expr, Formula, Standard, Symbol, least, ratio
from ..calc.clauses import Grade

F = Symbol("F_c", "コンクリートの設計基準強度", "N/mm2", 0)
sigma_e = Symbol("σ_e", "有効プレストレス量", "N/mm2", 1)
compression = Symbol("f_c", "許容圧縮応力度", "N/mm2")
shear = Symbol("f_s", "許容せん断応力度", "N/mm2", 3)
bond = Symbol("f_a", "許容付着応力度", "N/mm2")
bending_tension = Symbol("f_b", "許容曲げ引張応力度", "N/mm2")
diagonal_tension = Symbol("f_d", "許容斜め引張応力度", "N/mm2")

t = Symbol("t", "厚さ", "mm", 1)
c = Symbol("c", "腐食しろ", "mm", 1)
r = Symbol("r", "杭の半径", "mm", 1)
Rc = Symbol("R_c", "低減係数", digits=3)
Fu = Symbol("F_u", "緊張材の引張強さ", "N/mm2", 0)
Fy = Symbol("F_y", "緊張材の降伏点応力度", "N/mm2", 0)
f_tendon = Symbol("f_p", "緊張材の初期緊張時の許容引張応力度", "N/mm2", 1)

THIN_WALL = 0.08  # (t − c)/r at or under which a steel pipe's stress is reduced
LEAST_CORROSION = Const(1, "mm")

# For each prestress: the least F, compression long and short, and bending tension.
PHC: dict[float, tuple[float, float, float, float]] = {
    4: (80, 20, 40, 1.0),
    8: (85, 24, 42.5, 2.0),
    10: (85, 24, 42.5, 2.5),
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
    """A long-term formula, and the short-term value as a multiple of it or as a formula."""

    long: Formula
    short: float | Formula


@dataclass(frozen=True)
class Concrete:
    least_strength: float
    stresses: tuple[Stress, ...]

    @property
    def clause(self) -> Clause:
        return self.stresses[0].long.clause


@dataclass(frozen=True)
class Materials:
    """`concrete` is keyed by kind; a PHC pile by its prestress, as in `phc8`."""

    concrete: Mapping[str, Concrete]
    thin_wall: Formula
    joints: Clause
    tendon: Formula | None


def _stress(number: float) -> Const:
    return Const(number, "N/mm2")


def table(
    standard: Standard, article: str, grades: Mapping[str, Grade], shear_base: float, slurry_factor: Expr
) -> Materials:
    """An edition has the rows for which `grades` has an entry."""
    clauses = {
        key: standard.clause(
            f"{article} {'場所打ち杭' if key in ('dry', 'slurry') else subject}", f"{subject}の許容応力度", grades[key]
        )
        for key, subject in SUBJECTS.items()
        if key in grades
    }

    def concrete(key: str, least_strength: float, *rows: tuple[Symbol, Expr]) -> Concrete:
        doubled = (compression, bending_tension)
        stresses = (Stress(Formula(s, expr, clauses[key]), 2 if s in doubled else 1.5) for s, expr in rows)
        return Concrete(least_strength, tuple(stresses))

    by_shear, by_bond, usual = _stress(shear_base) + F / 100, _stress(1.35) + F / 25, ratio(3, 4)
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
    for prestress, (strength, long, short, tension) in PHC.items():
        rest = concrete("phc", strength, (bending_tension, _stress(tension)), (diagonal_tension, _stress(1.2)))
        first = Stress(*(Formula(compression, _stress(number), clauses["phc"]) for number in (long, short)))
        kinds[f"phc{prestress:g}"] = Concrete(strength, (first, *rest.stresses))
    if "other" in clauses:
        rows = ((compression, F / 4), (shear, usual * by_shear), (bond, usual * by_bond))
        kinds["other"] = concrete("other", 0, *rows)
    return Materials(
        kinds,
        Formula(Rc, 0.80 + 2.5 * ((t - c) / r), clauses["steel"]),
        clauses["joints"],
        Formula(f_tendon, least(0.7 * Fu, 0.8 * Fy), clauses["tendon"]) if "tendon" in clauses else None,
    )
