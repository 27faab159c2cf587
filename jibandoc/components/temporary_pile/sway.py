"""A jetty's pile under horizontal load."""

from dataclasses import dataclass, replace

from ...calc import Sheet, Value, decide, trimmed
from ...calc.rounding import denoised_length
from ...ground import Boring
from ...mechanics.beam_on_springs import Deflection
from ...standards import lateral
from ...standards import temporary_works as guide
from ..pile_lateral.analysis import BETA_L, by_chang, by_springs
from ..pile_lateral.beam import Beam
from ..pile_lateral.figures import response
from ..pile_lateral.model import Support
from ..pile_lateral.subgrade import Layer
from .model import Pile
from .subgrade import subgrade

# A pile of this βL is drawn as a semi-infinite one: less than a thousandth of the motion reaches its tip.
_FIGURE_BETA_L = 8


@dataclass(frozen=True)
class _Bending:
    beta: Value
    displacement: Value
    head_moment: Value
    ground_moment: Value


@dataclass(frozen=True)
class Sway(_Bending):
    """`shear` is the greatest along the pile, in kN. A `short` pile turns in the ground rather than bends."""

    shear: float
    short: bool


def sway(
    sheet: Sheet, pile: Pile, boring: Boring, *, width: Value, rigidity: Value, force: Value, braced: bool
) -> Sway:
    beta, reaction = subgrade(sheet, pile, boring, width=width, rigidity=rigidity)
    sheet.publish("beta", beta)
    sheet.publish("kH", reaction)
    beta_l = sheet.derive(BETA_L, beta * Value(lateral.L, pile.tip_depth, exact=True), guide.HORIZONTAL)
    support = Support.model_construct(head="fixed" if braced else "free", projection=pile.projection, softening=False)

    def embedded(length: float) -> Beam:
        return Beam(support, width, rigidity, [Layer(0, length, reaction.to("kN/m3"))])

    short = not decide(beta_l >= guide.FINITE)
    if not short:
        found = _by_chang(sheet, pile, beta=beta, beta_l=beta_l, rigidity=rigidity, force=force, braced=braced)
        long_pile = embedded(max(pile.tip_depth, _FIGURE_BETA_L / beta.number))
        shape, _ = long_pile.deflect(force.to("kN"), shaken=False)
        sheet.add(response(_down_to(shape, pile.tip_depth), boring, "杭の変位と応力（半無限長としての値）"))
    else:
        sheet.warn(
            f"βL が {trimmed(guide.FINITE)} に満たず Chang の式を使えないため、有限長の弾性支承梁として解いた。",
            clause=guide.HORIZONTAL,
        )
        beam = embedded(pile.tip_depth)
        shape, springs = beam.deflect(force.to("kN"), shaken=False)
        solved = by_springs(sheet, beam, force, shape, springs, shaken=False)
        found = _Bending(beta, solved.displacement, solved.head_moment, solved.ground_moment)
        sheet.add(response(shape, boring, "杭の変位と応力"))
    sheet.publish("head_displacement", found.displacement)
    sheet.publish("head_moment", found.head_moment)
    sheet.publish("ground_moment", found.ground_moment)
    shear = max(abs(state.shear) for state in shape.states)
    return Sway(beta, found.displacement, found.head_moment, found.ground_moment, shear=shear, short=short)


def _by_chang(
    sheet: Sheet, pile: Pile, *, beta: Value, beta_l: Value, rigidity: Value, force: Value, braced: bool
) -> _Bending:
    is_semi_infinite = decide(beta_l >= guide.SEMI_INFINITE)
    if is_semi_infinite:
        kind = f"{guide.SEMI_INFINITE:g} 以上なので、半無限長の杭"
    else:
        kind = f"{guide.FINITE:g} 以上 {guide.SEMI_INFINITE:g} 未満なので、有限長の杭"
    head = "綾構が拘束する（αr = 1）" if braced else "自由とする（αr = 0）"
    sheet.text(f"βL が {kind}とする。杭頭の回転は{head}。", clause=guide.HORIZONTAL)

    fixity = 1.0 if braced else 0.0
    displacement, head_moment, ground_moment, _ = by_chang(
        sheet, force, beta, rigidity, pile.projection, fixity, guide.HORIZONTAL
    )
    if not is_semi_infinite:
        finite = guide.FINITE_FIXED_HEAD if braced else guide.FINITE_FREE_HEAD
        displacement = sheet.apply(finite.displacement, displacement)
        head_moment = sheet.apply(finite.head_moment, head_moment)
        ground_moment = sheet.apply(finite.ground_moment, ground_moment)
    return _Bending(beta, displacement, head_moment, ground_moment)


def _down_to(shape: Deflection, depth: float) -> Deflection:
    states = [state for state in shape.states if denoised_length(state.z - depth) <= 0]
    return replace(shape, states=states, springs=shape.springs[: len(states) - 1])
