"""A pile's buckling, as the eigenvalue of its beam on springs, and whether its compression adds to its bending."""

from dataclasses import dataclass, replace

from ...calc import Condition, Criterion, Expr, Sheet, Text, Value, Working, decide, rule
from ...standards import lateral, lateral_limits
from ...standards.foundations import TERMS, Term
from ...standards.lateral_limits import BUCKLING, EIGENVALUE, N, Ncr
from ..notice import termed
from .beam import Beam

BUCKLING_LOAD = Criterion("buckling", "buckling")

LABEL = "座屈"


@dataclass(frozen=True)
class Negligible:
    """The test by which a compression is too small to buckle a pile or to add to its bending."""

    condition: Condition
    reason: Text

    def rule_out(self, sheet: Sheet, label: str = LABEL) -> None:
        sheet.rule_out("buckling", label, self.reason, BUCKLING, when=self.condition)


def negligible(sheet: Sheet, beam: Beam, axial: float) -> Negligible | None:
    """For ground that has not liquefied, under `axial` in kN. A projecting pile is always examined in full."""
    if beam.support.projection:
        return None
    force, share = sheet.value(N, axial), sheet.constant(lateral_limits.NEGLIGIBLE_AXIAL)
    softest = min(beam.layers, key=lambda layer: layer.kh)
    kh = sheet.value(lateral.kh, softest.kh)
    beta = sheet.compute(lateral.CHARACTERISTIC, kh, beam.width, beam.rigidity)
    if beta.to("1/m") * (beam.layers[-1].bottom - beam.surface) >= beam.support.long_pile:
        load = sheet.compute(lateral_limits.UNIFORM_BUCKLING, kh, beam.width, beam.rigidity)
        if small := decide(force <= share * load):
            where = f"突出がなく、最も軟らかい層（深度 {softest.range} m）でも "
            return Negligible(small, (where, rule(load), " = ", Working(load), "。"))
    load = sheet.value(Ncr, beam.buckling_load(shaken=False))
    if small := decide(force <= share * load):
        return Negligible(small, ("突出がなく、軸力は、弾性支承梁の固有値として求めた ", Ncr, " より十分に小さい。"))
    return None


def under_compression(sheet: Sheet, beam: Beam, axial: float, *, shaken: bool) -> Beam:
    """The beam with the P-Δ effect of `axial` in kN, unless that is negligible. Nothing is printed."""
    if not axial or (not shaken and negligible(sheet, beam, axial)):
        return beam
    return replace(beam, axial=axial)


def check_buckling(
    sheet: Sheet, beam: Beam, axials: dict[Term, float], *, squash: Expr | None = None, assumed: bool = False
) -> None:
    """`axials` are in kN, and `squash` is the yield load of a steel pipe.

    Where the support is only `assumed`, on the safe side, a failure is 未検討.
    """
    firm = negligible(sheet, beam, max(axials.values()))
    if firm:
        firm.rule_out(sheet, f"液状化前の{LABEL}" if beam.liquefies else LABEL)
        if not beam.liquefies:
            return
    equation = (lateral.EI, "·d⁴y/dz⁴ + ", N, "·d²y/dz² + ", lateral.kh, "·", lateral.B, "·y = 0")
    conditions = "杭頭は水平に動けるものとし、軸力は先端まで一定、ばねは変位で低減する前の値とする。"
    sheet.text("弾性座屈荷重は ", *equation, " の最小の固有値である。", conditions, clause=EIGENVALUE)
    yield_load = None if squash is None else sheet.derive(lateral_limits.Ny, squash, BUCKLING)
    for term, axial in axials.items():
        shaken = term == "short" and beam.liquefies
        if shaken or not firm:
            force = sheet.given(termed(N, term), axial, "杭 1 本の最大値", exact=False)
            origin = "解析値（液状化後）" if shaken else "解析値"
            load = sheet.given(Ncr, beam.buckling_load(shaken=shaken), origin, exact=False)
            sheet.publish(f"{term}.buckling_load", load)
            _check(sheet, term, force, _allowable(sheet, term, load, yield_load), assumed=assumed)


def _allowable(sheet: Sheet, term: Term, load: Value, squash: Value | None) -> Value:
    symbol = termed(lateral_limits.Nb, term)
    if squash and load.number and decide(sheet.compute(lateral_limits.SLENDERNESS, squash, load) <= 1):
        slenderness = sheet.apply(lateral_limits.SLENDERNESS, squash, load)
        formula, stocky = lateral_limits.INELASTIC_BUCKLING[term], decide(slenderness <= 1)
        return sheet.apply(formula, load, squash, slenderness, to=symbol, when=stocky)
    return sheet.apply(lateral_limits.ELASTIC_BUCKLING[term], load, to=symbol)


def _check(sheet: Sheet, term: Term, force: Value, allowable: Value, *, assumed: bool) -> None:
    criterion, label = BUCKLING_LOAD.at(term), f"{TERMS[term]}の{LABEL}"
    if assumed and not decide(force <= allowable):
        reason = f"杭頭を自由とみると、{force} が {allowable} を超える。杭頭の条件と杭の曲げ剛性が要る。"
        sheet.flag(criterion, "unchecked", label, reason, BUCKLING)
    else:
        sheet.check(criterion, label, force <= allowable, BUCKLING)
