"""The ground below a tip: weak layers under one pile and under its group, and the end of the log."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

from ...calc import GEOMETRY, Criterion, Sheet, Symbol, Value, decide, greatest
from ...ground import ORIGINS, Slice
from ...ground.boring import TOLERANCE
from ...standards import foundations, pile_ground, practice
from ...standards.beneath import FIRM_CLAY_N
from ...standards.pile_ground import GROUP, TWO_LAYERS
from ...standards.rock import AS_SOIL
from .. import rock, soil
from .group import Group
from .limits import Limit, Mode, limit_of
from .placed import GroundCapacity, PlacedPile, Tip
from .strata import Grades, clay_n, is_organic, is_proven_rock, may_be_clay, n_of, tested_qu

LOWER_LAYER = Criterion("lower_layer", "weak_layer")
UNTESTED_LAYER = Criterion("untested_layer", "weak_layer")
GROUP_LOWER_LAYER = Criterion("group_lower_layer", "weak_layer")
GROUP_UNTESTED_LAYER = Criterion("group_untested_layer", "weak_layer")
BLOCK = Criterion("group_block", "bearing")
LOG_END = Criterion("log_end", "weak_layer")

LAYER_TOP = Symbol("z_c", "下の層のうち支持力を決める範囲の上端の深さ", "m")
LOG_BOTTOM = Symbol("z_L", "柱状図の下端の深さ", "m")
LOGGED = pile_ground.H.variant("H_L", "杭先端より下で確かめた厚さ")


def _mode(criterion: Criterion, label: str, notation: str, *, of_group: bool = False) -> Mode:
    symbol = foundations.Ra.variant(notation, f"{label}による{'1 本あたりの' if of_group else ''}許容支持力")
    return Mode(criterion, label, symbol, GROUP if of_group else TWO_LAYERS)


_SINGLE = _mode(LOWER_LAYER, "先端より下の弱い層", "R_w")
_SINGLE_UNTESTED = _mode(UNTESTED_LAYER, "先端より下の不明な層", "R_x")
_GROUP = _mode(GROUP_LOWER_LAYER, "群杭の下の弱い層", "R_gw", of_group=True)
_GROUP_UNTESTED = _mode(GROUP_UNTESTED_LAYER, "群杭の下の不明な層", "R_gx", of_group=True)
_BLOCK = _mode(BLOCK, "群杭のブロック破壊", "R_gb", of_group=True)
_LOG_END = _mode(LOG_END, "柱状図より下の地盤", "R_e")


@dataclass(frozen=True)
class _Weak:
    """A slice that may not carry what the tip does. With a `doubt`, it is read at its worst."""

    piece: Slice
    n: float | None
    liquefies: bool = False
    doubt: str = ""

    @property
    def is_sand(self) -> bool:
        return self.n is not None and not self.liquefies and not may_be_clay(self.piece)


def limits_from_below(
    sheet: Sheet, pile: PlacedPile, ground: GroundCapacity, base: Value, group: Group | None
) -> list[Limit]:
    """`base` is the diameter of the area on which the tip bears."""
    weak = _weak_slices(sheet, pile, ground.tip)
    known, unknown = [each for each in weak if not each.doubt], [each for each in weak if each.doubt]
    cases: list[tuple[Mode, Sequence[_Weak], Group | None]] = []
    if ground.tip:
        cases += [(_SINGLE, [each for each in known if not _vouched_for(pile, ground.tip, each)], None)]
        cases += [(_SINGLE_UNTESTED, unknown, None)]
    if group:
        at_tip = [each for each in known if each.piece.top < pile.item.tip_depth + TOLERANCE]
        cases += [(_BLOCK, at_tip, group), (_GROUP, known[len(at_tip) :], group), (_GROUP_UNTESTED, unknown, group)]
    cases = [case for case in cases if case[1]]

    sheet.heading("先端より下の地盤", 2)
    _state_rock(sheet, pile)
    if not any(mode.criterion.topic == "weak_layer" for mode, _, _ in cases):
        reason = "先端から柱状図の下端まで、先端の地盤より著しく弱い層がない。"
        if weak and not ground.tip:
            reason = "先端の支持力を見込まない。下の層は、周面の摩擦と沈下で扱う。"
        sheet.rule_out("weak_layer", _SINGLE.label, reason, TWO_LAYERS)
    limits = [_weakest(sheet, pile, ground, base, mode, slices, among) for mode, slices, among in cases]
    limits.append(_log_end(sheet, pile, ground, base, group))
    return [limit for limit in limits if limit]


def _state_rock(sheet: Sheet, pile: PlacedPile) -> None:
    if any(piece.stratum.soil == "rock" for piece in pile.below_tip):
        sheet.note(
            f"岩は同じN値の土とみなし、N値 {FIRM_CLAY_N.text} 相当に満たなければ粘性土として確かめる。"
            "試験値のない岩は、風化岩でなければ堅固とする。",
            clause=AS_SOIL,
        )
    rock.state_unused_qu(sheet, pile.below_tip)


def _weak_slices(sheet: Sheet, pile: PlacedPile, tip: Tip | None) -> list[_Weak]:
    """Clay that is not firm, and any soil that is much weaker than the tip's. Fresh rock without a test is firm."""
    grades = Grades.of(sheet)
    tip_n = tip.n.number if tip else 0
    found = []
    for piece in pile.below_tip:
        n, stratum = clay_n(sheet, pile.boring, piece, grades), piece.stratum
        if pile.liquefies(piece):
            found.append(_Weak(piece, n, liquefies=True))
        elif n is None:
            if not is_proven_rock(piece):
                found.append(_Weak(piece, n, doubt=f"{stratum.label}の N値か強さが要る。"))
        elif may_be_clay(piece):
            if n < grades.firm_clay or grades.is_weaker(n, tip_n) or is_organic(piece):
                doubt = f"{stratum.label}の土質区分が要る。" if stratum.soil == "unknown" else ""
                found.append(_Weak(piece, n, doubt=doubt))
        elif grades.is_weaker(n, tip_n):
            found.append(_Weak(piece, n))
    return found


def _vouched_for(pile: PlacedPile, tip: Tip, weak: _Weak) -> bool:
    """A certificate for clay, a load test or the designer's stress answers for the tip's own clay, as far as that
    is as strong as it is at the tip.
    """
    _, bottom = pile.boring.bed(pile.under_tip.stratum)
    as_strong = weak.n is not None and weak.n >= tip.vouched_n
    return weak.piece.top < bottom and as_strong and not weak.liquefies


def _weakest(
    sheet: Sheet,
    pile: PlacedPile,
    ground: GroundCapacity,
    base: Value,
    mode: Mode,
    slices: Sequence[_Weak],
    group: Group | None,
) -> Limit | None:
    """Print the slice that leaves the least. One that is deeper than another, and no weaker, cannot."""
    tried: list[tuple[Value, Sheet, _Weak]] = []
    weakest: dict[tuple[bool, bool], float] = {}  # so far: the N of sand, the N of clay, and the qu of clay
    for weak in slices:
        qu = tested_qu(sheet, weak.piece)
        kind = (weak.is_sand, qu is None)
        strength = 0 if weak.liquefies else qu if qu is not None else n_of(pile.boring, weak.piece) or 0
        if strength >= weakest.get(kind, math.inf):
            continue
        weakest[kind] = strength
        steps = sheet.scratch()
        steps.fact(mode.label, weak.piece.stratum.label, "支持力が最小になる層")
        top = steps.given(LAYER_TOP, weak.piece.top, "ボーリング")
        stress = _ultimate_stress(steps, pile, ground.tip, weak)
        thickness = steps.derive(pile_ground.H, top - pile.tip_depth, GEOMETRY)
        tried.append((_on_layer(steps, pile, stress, thickness, base, group), steps, weak))
    at_tip, steps, weak = min(tried, key=lambda trial: trial[0].number)
    sheet.extend(steps)
    friction = ground.friction(sheet)
    if group:
        friction = sheet.apply(pile_ground.GROUP_FRICTION, group.girth_share, friction)
    doubt = weak.doubt + (group.doubt if group else "")
    return limit_of(sheet, mode, at_tip, friction, unlimited=ground.bearing["long"], doubt=doubt)


def _ultimate_stress(sheet: Sheet, pile: PlacedPile, tip: Tip | None, weak: _Weak) -> Value:
    """By the layer's strength, or the stress that is too small to matter if that is more."""
    by_strength, by_overburden = sheet.scratch(), sheet.scratch()
    stress = _by_strength(by_strength, pile, tip, weak)
    overburden = pile.overburden(by_overburden, weak.piece.top)
    note = "層の強さを見込めないか小さいため、有効土被り圧に比べて無視できる増加応力までとする。"
    harmless = by_overburden.apply(pile_ground.LOWER_LEAST, overburden, note=note)
    if stress and stress.number >= harmless.number:
        sheet.extend(by_strength)
        return stress
    sheet.extend(by_overburden)
    return harmless


def _by_strength(sheet: Sheet, pile: PlacedPile, tip: Tip | None, weak: _Weak) -> Value | None:
    piece = weak.piece
    if weak.liquefies or weak.n is None:
        return None
    if tested_qu(sheet, piece) is not None and (reading := soil.unconfined_strength(sheet, piece)):
        return sheet.apply(pile_ground.LOWER_CLAY, sheet.given(practice.qu, reading.number, ORIGINS[reading.origin]))
    reading = piece.readings.get("n")
    origin = ORIGINS[reading.origin] if reading else "上下の試験の小さい方"
    n = sheet.given(practice.N, n_of(pile.boring, piece) or 0, origin, exact=False)
    if weak.is_sand and tip:
        note = "先端の支持力度は N値に比例する。"
        return sheet.apply(pile_ground.LOWER_SAND, tip.ultimate_stress(sheet), n, tip.n, note=note)
    return sheet.apply(pile_ground.LOWER_CLAY, sheet.apply(practice.QU_FROM_N, n))


def _on_layer(
    sheet: Sheet, pile: PlacedPile, stress: Value, thickness: Value, base: Value, group: Group | None
) -> Value:
    if group:
        return sheet.apply(pile_ground.GROUP_ON_LOWER_LAYER, stress, thickness, group.side, pile.count)
    return sheet.apply(pile_ground.ON_LOWER_LAYER, stress, thickness, {pile_ground.De: base})


def _log_end(sheet: Sheet, pile: PlacedPile, ground: GroundCapacity, base: Value, group: Group | None) -> Limit | None:
    """A log that ends near the tip, and not in sound rock, is taken to end on soft clay."""
    origin = "ボーリング" if pile.boring.depth == pile.boring.logged_depth else ORIGINS["assumed"]
    bottom = sheet.given(LOG_BOTTOM, pile.boring.depth, origin)
    logged = sheet.derive(LOGGED, bottom - pile.tip_depth, GEOMETRY)
    near = sheet.constant(pile_ground.NEAR) * base
    if far := decide(logged >= (greatest(near, group.side) if group else near)):
        sheet.rule_out("weak_layer", _LOG_END.label, "先端より下を十分な厚さまで確かめている。", TWO_LAYERS, far)
        return None
    last = pile.below_tip[-1] if pile.below_tip else pile.under_tip
    if is_proven_rock(last) and not may_be_clay(last):
        sheet.rule_out("weak_layer", _LOG_END.label, "柱状図は岩で終わる。", TWO_LAYERS)
        return None

    sheet.text("柱状図が先端の近くで終わるため、その下を軟弱な粘性土と仮定して確かめる。", clause=TWO_LAYERS)
    n = sheet.given(practice.N, practice.SOFT_N, "仮定")
    stress = sheet.apply(pile_ground.LOWER_CLAY, sheet.apply(practice.QU_FROM_N, n))
    trials = []
    for among in (None, group) if group else (None,):
        steps = sheet.scratch()
        trials.append((_on_layer(steps, pile, stress, logged, base, among), steps))
    at_tip, steps = min(trials, key=lambda trial: trial[0].number)
    sheet.extend(steps)
    friction = ground.friction_in_clay(sheet)
    if group:
        friction = sheet.apply(pile_ground.GROUP_FRICTION, group.girth_share, friction)
    doubt = "先端より下を、より深くまで確かめた柱状図が要る。"
    limit = limit_of(sheet, _LOG_END, at_tip, friction, unlimited=ground.bearing["long"], doubt=doubt)
    return replace(limit, supposed=True) if limit else None
