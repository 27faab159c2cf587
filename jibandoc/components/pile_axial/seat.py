"""The soil in which a tip stands: the N that it may be given, and how far the pile is embedded."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import GEOMETRY, Criterion, Sheet, Symbol, Value, decide, least, total, trimmed
from ...ground import Slice
from ...ground.soil import texture
from ...standards import certified, pile_ground, practice
from ...standards.foundations import N_tip
from ...standards.pile_ground import TIP_SOIL
from ..soil import THICKNESS
from .model import TipWindow
from .placed import PlacedPile, Seat
from .strata import Grades, clay_n, is_organic, is_proven_rock, may_be_clay, n_of

N_OWN = practice.N.variant("N_0", "杭先端の直下のN値（上限を適用）")
N_LAYER = practice.N.variant("~N_0", "平均範囲のうち先端の層だけの平均N値")
N_USED = N_tip.variant("~N_p", "支持力に用いる先端のN値")
LAYER_TOP = Symbol("z_b", "支持層の上端の深さ", "m")
SLENDERNESS = Symbol("L/D", "長さ径比", rounding="down")

EMBEDMENT = Criterion("embedment", "bearing")
WEAK_TIP = Criterion("weak_tip", "bearing", numeric=False)
STUB = Criterion("short_pile", "bearing", numeric=False)


@dataclass(frozen=True)
class TipN:
    """`lent` says that the window's mean was much more than the tip's own soil has."""

    value: Value
    lent: bool


def resisting_n(pile: PlacedPile, piece: Slice) -> float | None:
    return 0 if pile.liquefies(piece) else n_of(pile.boring, piece)


def own_n(sheet: Sheet, pile: PlacedPile, mean: Value, multiples: TipWindow, cap: float) -> TipN:
    """The window's mean, but no more than that of the tip's own layer, nor than a much lower test at the tip."""
    under = pile.under_tip
    sheet.fact("杭先端の層", under.stratum.label, "ボーリング")
    n = resisting_n(pile, under)
    if n is None:
        return TipN(mean, lent=False)
    own = sheet.given(N_OWN, min(n, cap), "液状化" if pile.liquefies(under) else "ボーリング", exact=False)
    if much_lower := decide(mean > sheet.constant(pile_ground.WEAKER_BY) * own):
        note = "先端の地盤が平均より著しく弱いため、平均を用いない。"
        return TipN(sheet.derive(N_USED, own, TIP_SOIL, when=much_lower, note=note), lent=True)

    steps = sheet.scratch()
    of_layer = _mean_of_layer(steps, pile, multiples, cap) or own
    if not decide(of_layer < mean):
        return TipN(mean, lent=False)
    sheet.extend(steps)
    note = "ほかの層のN値で先端のN値を割り増さない。"
    return TipN(sheet.derive(N_USED, least(mean, of_layer), TIP_SOIL, note=note), lent=False)


def _mean_of_layer(sheet: Sheet, pile: PlacedPile, multiples: TipWindow, cap: float) -> Value | None:
    """None where the window holds no more of the layer than the slice at the tip."""
    top, bottom = pile.boring.bed(pile.under_tip.stratum)
    upper, lower = pile.window_depths(multiples)
    pieces = pile.slices(max(top, upper), min(bottom, lower), "n")
    if len(pieces) < 2:
        return None
    thicknesses = [Value(THICKNESS, piece.thickness, exact=True) for piece in pieces]
    values = [Value(practice.N, min(resisting_n(pile, piece) or 0, cap)) for piece in pieces]
    products = (n * thickness for n, thickness in zip(values, thicknesses, strict=True))
    return sheet.derive(N_LAYER, total(products) / total(thicknesses), practice.AVERAGING)


def check_embedment(sheet: Sheet, pile: PlacedPile, n: float) -> Seat:
    """The bearing layer is the unbroken ground around the tip that is firm, or not much weaker than `n`."""
    item, grades = pile.item, Grades.of(sheet)
    above = _first_weaker(pile, pile.slices(item.head_depth, item.tip_depth, "n")[::-1], n, grades)
    below = _first_weaker(pile, pile.below_tip, n, grades)
    origin = f"N値が {trimmed(n / grades.weaker_by, 0, 1)} 以上か、堅固な地盤が続く範囲" if above else "杭頭"
    top = sheet.given(LAYER_TOP, above.bottom if above else item.head_depth, origin)
    length = sheet.derive(pile_ground.embedment, pile.tip_depth - top, GEOMETRY)
    needed = sheet.apply(pile_ground.LEAST_EMBEDMENT, {certified.D: pile.tip_diameter})
    sheet.publish("embedment", length)
    label = "支持層への根入れ"
    if above and resisting_n(pile, above) is None and decide(length < needed):
        reason = f"{above.stratum.label}に N値がなく、根入れを確かめられない。標準貫入試験の値が要る。"
        sheet.flag(EMBEDMENT, "unchecked", label, reason, TIP_SOIL)
    else:
        sheet.check(EMBEDMENT, label, length >= needed, TIP_SOIL, rated=False)
    under = pile.under_tip
    firm = (is_proven_rock(under) and not may_be_clay(under)) or grades.is_firm(under, resisting_n(pile, under) or 0)
    return Seat(top.number, below.top if below else pile.boring.depth, length, firm)


def _first_weaker(pile: PlacedPile, pieces: Sequence[Slice], tip_n: float, grades: Grades) -> Slice | None:
    for piece in pieces:
        n = resisting_n(pile, piece)
        if n is None:
            if not is_proven_rock(piece):
                return piece
        elif grades.is_weaker(n, tip_n) and not grades.is_firm(piece, n):
            return piece
    return None


def flag_weak_tip(sheet: Sheet, pile: PlacedPile) -> None:
    """A bearing pile does not end in soft clay, loose sand or fill, even where its friction alone would carry it."""
    under = pile.under_tip
    n = clay_n(sheet, pile.boring, under, Grades.of(sheet))
    if n is None:
        return
    if may_be_clay(under):
        weak = is_organic(under) or n <= sheet.constant(pile_ground.SETTLING_N).number
    else:
        weak = n < sheet.constant(pile_ground.LOOSE_SAND).number
    if weak:
        reason = f"先端の{under.stratum.label}は軟らかいか緩く、支持層といえない。摩擦杭としての検討を要する。"
        sheet.flag(WEAK_TIP, "unchecked", "支持杭の先端の層", reason, TIP_SOIL)
    elif texture(under.stratum.name).made_ground:
        reason = f"先端の{under.stratum.label}は人工の地盤で、支持層といえない。締固めと沈下の確認を要する。"
        sheet.flag(WEAK_TIP, "unchecked", "支持杭の先端の層", reason, TIP_SOIL)


def flag_stub(sheet: Sheet, pile: PlacedPile) -> None:
    """Nothing is printed for a pile of ordinary proportions."""
    steps = sheet.scratch()
    slenderness = steps.derive(SLENDERNESS, (pile.tip_depth - pile.head_depth) / pile.diameter, GEOMETRY)
    limit = sheet.constant(pile_ground.SLENDERNESS)
    if decide(slenderness < limit):
        sheet.extend(steps)
        reason = f"杭長が杭径の {limit.text} 倍に満たず、杭の式の前提を外れる。直接基礎としての検討を要する。"
        sheet.flag(STUB, "unchecked", "短い杭", reason, pile_ground.SHORT_PILE)
