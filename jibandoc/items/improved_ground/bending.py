"""The most heavily loaded column as a short pile: the soil that holds it, and its stress under load and moment.

The footing passes shear by friction, so each column takes its share in proportion to its load, and the one at the
edge governs. The soil's reaction and the column's stresses only have to balance that without exceeding their
limits, so no stiffness is needed and the result is on the safe side.
"""

from collections.abc import Sequence

from ...calc import GEOMETRY, PI, STATICS, Criterion, Expr, Sheet, Symbol, Value, decide, magnitude, total
from ...components.bearing.base import Resultant
from ...components.notice import termed
from ...standards import improved_ground
from ...standards.foundations import TERMS, Term
from . import layout, sideways
from .body import Columns, Placed
from .model import ImprovedGround
from .sideways import Reaction

HORIZONTAL_LOAD = Criterion("horizontal_load", "lateral")
COLUMN_STRESS = Criterion("column_stress", "section")
COLUMN_TENSION = Criterion("column_tension", "section")

AXIAL = Symbol("N", "端の改良柱 1 本の軸力", "kN", 1)
LENGTH_HELD = Symbol("l_a", "地盤の抵抗がこの値以上である上端からの長さ", "m")
OFFSET = Symbol("e_c", "改良柱の軸力の偏心距離", "m", 3)
CENTRED_STRESS = Symbol("σ_c", "軸力を中心とする円の圧縮応力度", "kN/m2", 1)
EDGE_COMPRESSION = Symbol("σ_c", "改良柱の縁の圧縮応力度", "kN/m2", 1)
EDGE_TENSION = Symbol("σ_t", "改良柱の縁の引張応力度", "kN/m2", 1)
ALLOWABLE_TENSION = Symbol("f_t", "改良体の許容引張応力度", "kN/m2", 1)

_CIRCLE_KERN = 8  # the kern of a circle reaches this fraction of its diameter


def check_edge_column(
    sheet: Sheet,
    item: ImprovedGround,
    term: Term,
    *,
    placed: Placed,
    columns: Columns,
    force: Resultant,
    peak: Value,
    allowable: Value,
) -> None:
    """`peak` is the footing's greatest pressure, and `allowable` the body's allowable compression."""
    eccentricities = list(zip((force.across, force.along), layout.single_rows(placed.plan, columns), strict=True))
    # A single row has no couple to offer, so each column takes that eccentricity itself.
    offsets: list[Expr] = [eccentricity for eccentricity, single in eccentricities if eccentricity and single]
    if not (offsets or force.horizontal):
        return
    sheet.heading("端の改良柱", 2)
    if any(eccentricity and not single for eccentricity, single in eccentricities):
        axial = sheet.derive(AXIAL, peak * placed.area / columns.count, STATICS)
    else:
        axial = sheet.derive(AXIAL, force.vertical / columns.count, STATICS)
    note = "改良柱が 1 列の方向は、基礎の偏心を各改良柱が受ける。" if offsets else ""
    if force.horizontal:
        shear = sheet.derive(improved_ground.shear, magnitude(force.horizontal) * (axial / force.vertical), STATICS)
        moment = _held_by_soil(sheet, term, placed, columns, shear)
        if moment is None:
            reason = "地盤の水平抵抗が定まらないか足りず、曲げモーメントを求められない。"
            sheet.flag(COLUMN_STRESS.at(term), "unchecked", _label(term), reason, improved_ground.SIDEWAYS)
            return
        offsets.append(moment / axial)
    offset = sheet.derive(OFFSET, total(offsets), STATICS, note=note)
    _check_stress(sheet, item, term, diameter=columns.diameter, axial=axial, offset=offset, allowable=allowable)


def _label(term: Term) -> str:
    return f"{TERMS[term]}の改良柱の曲げ"


def _held_by_soil(sheet: Sheet, term: Term, placed: Placed, columns: Columns, shear: Value) -> Value | None:
    """Returns the greatest moment, if the soil holds the column."""
    criterion, label, clause = HORIZONTAL_LOAD.at(term), f"{TERMS[term]}の水平荷重", improved_ground.SIDEWAYS
    reactions = sideways.on_column(sheet, placed, columns.diameter)
    if not reactions or reactions[0].limit.number <= 0:
        reason = "改良柱の頭部の地盤に、柱状図から見込める水平抵抗がない。その深さの強さの試験値が要る。"
        sheet.flag(criterion, "unchecked", label, reason, clause)
        return None
    weakest, length = _part_that_holds(sheet, term, reactions, columns.diameter, shear)
    assert weakest.formula
    sheet.fact("水平抵抗が最小の部分", f"{weakest.piece.stratum.name}（深度 {weakest.piece.range} m）", "ボーリング")
    for operand in weakest.operands:
        sheet.fact(operand.symbol.name, operand, "地盤条件から")
    limit = sheet.apply(weakest.formula, *weakest.operands, {improved_ground.face: columns.diameter})
    resistance = sheet.apply(improved_ground.COLUMN_RESISTANCE[term], limit, columns.diameter)
    note = "頭部がピンの剛な杭を、一様な地盤の抵抗が前後から支えるものとする。"
    needed = sheet.apply(improved_ground.LENGTH_NEEDED, shear, resistance, note=note)
    held = sheet.given(LENGTH_HELD, length, "ボーリング", exact=False)
    if not decide(needed <= held) and any(reaction.limit.number <= 0 for reaction in reactions):
        reason = f"{needed} が要るが、深さ {held.with_unit} より下に、強さを見込めない層がある。"
        sheet.flag(criterion, "unchecked", label, reason, clause)
        return None
    if not sheet.check(criterion, label, needed <= held, clause):
        return None
    return sheet.apply(improved_ground.GREATEST_MOMENT, shear, resistance)


def _part_that_holds(
    sheet: Sheet, term: Term, reactions: Sequence[Reaction], diameter: Value, shear: Value
) -> tuple[Reaction, float]:
    """The weakest slice of a top part of the column, and the length of that part.

    It is the part with the greatest reaction among those that are long enough, else the one that comes nearest.
    """
    top = reactions[0].piece.top
    lengths: list[tuple[Reaction, float]] = []
    for reaction in reactions:
        if reaction.limit.number <= 0:
            break
        weakest = reaction
        if lengths and lengths[-1][0].limit.number <= reaction.limit.number:
            weakest, _ = lengths.pop()
        lengths.append((weakest, reaction.piece.bottom - top))

    def share_needed(part: tuple[Reaction, float]) -> float:
        resistance = sheet.compute(improved_ground.COLUMN_RESISTANCE[term], part[0].limit, diameter)
        return sheet.compute(improved_ground.LENGTH_NEEDED, shear, resistance).number / part[1]

    return next((part for part in lengths if share_needed(part) <= 1), None) or min(lengths, key=share_needed)


def _check_stress(
    sheet: Sheet, item: ImprovedGround, term: Term, *, diameter: Value, axial: Value, offset: Value, allowable: Value
) -> None:
    """Elastic where that needs no tension or the designer allows some; else on the circle around the load."""
    criterion, label, clause = COLUMN_STRESS.at(term), _label(term), improved_ground.SIDEWAYS
    mean = 4 * axial / (PI * diameter**2)
    no_tension = decide(offset <= diameter / _CIRCLE_KERN)
    if no_tension or item.allowable_tension.of(term) is not None:
        stress = sheet.derive(EDGE_COMPRESSION, mean * (1 + _CIRCLE_KERN * offset / diameter), clause, when=no_tension)
        sheet.check(criterion, label, stress <= allowable, clause)
        if not no_tension:
            tension = sheet.derive(EDGE_TENSION, mean * (_CIRCLE_KERN * offset / diameter - 1), clause)
            limit = sheet.read(termed(ALLOWABLE_TENSION, term), item.allowable_tension, term)
            sheet.check(COLUMN_TENSION.at(term), f"{label}引張", tension <= limit, clause)
        return
    if decide(offset < diameter / 2):
        note = "引張を見込まず、軸力の作用点を中心とする円だけで受ける。"
        stress = sheet.derive(CENTRED_STRESS, 4 * axial / (PI * (diameter - 2 * offset) ** 2), GEOMETRY, note=note)
        if decide(stress <= allowable):
            sheet.check(criterion, label, stress <= allowable, clause)
            return
    compression = sheet.derive(EDGE_COMPRESSION, mean * (1 + _CIRCLE_KERN * offset / diameter), clause)
    if decide(compression <= allowable):
        reason = f"引張を見込まなければ、{offset} の偏心を支えられない。改良体の許容引張応力度が要る。"
        sheet.flag(criterion, "unchecked", label, reason, clause)
    else:
        sheet.check(criterion, label, compression <= allowable, clause)
