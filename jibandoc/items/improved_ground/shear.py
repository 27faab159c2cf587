"""Shear in the improved body: across its top under a horizontal load, and punching through a layer.

No source gives its allowable shear stress. Without the designer's, a stress passes if friction on a crack would
carry it, and fails if it exceeds half the allowable compression, which no unconfined material can.
"""

from ...calc import DESIGNER, STATICS, Criterion, Sheet, Symbol, Value, decide, magnitude, ratio
from ...components.bearing.base import Resultant
from ...components.notice import termed
from ...standards import improved_ground
from ...standards.foundations import TERMS, Term
from .bending import HORIZONTAL_LOAD
from .body import Layer, Placed
from .model import ImprovedGround

COLUMN_SHEAR = Criterion("column_shear", "shear")
PUNCHING = Criterion("punching", "shear")

MEAN_SHEAR = Symbol("τ_m", "改良体の平均せん断応力度", "kN/m2", 1)
PEAK_SHEAR = Symbol("τ_max", "改良体の最大せん断応力度", "kN/m2", 1)
ALLOWABLE_SHEAR = Symbol("f_s", "改良体の許容せん断応力度", "kN/m2", 1)

# The greatest shear stress of an elastic section, over the mean.
_OF_CIRCLE, _OF_RECTANGLE = ratio(4, 3), ratio(3, 2)


def check_across_top(
    sheet: Sheet, item: ImprovedGround, term: Term, *, force: Resultant, stress: Value, allowable: Value
) -> None:
    """`stress` is the greatest compression in the body, and `allowable` its limit."""
    assert force.horizontal
    if item.form == "columns":
        criterion, label, peak_over_mean = COLUMN_SHEAR.at(term), f"{TERMS[term]}の改良柱のせん断", _OF_CIRCLE
    else:
        criterion, label, peak_over_mean = HORIZONTAL_LOAD.at(term), f"{TERMS[term]}の水平荷重", _OF_RECTANGLE
    mean = sheet.derive(MEAN_SHEAR, magnitude(force.horizontal) / force.vertical * stress, STATICS)
    if item.allowable_shear.of(term) is None:
        note = "改良体の粘着力を見込まず、ひび割れた面の摩擦だけで受けるものとする。"
        by_friction = sheet.apply(improved_ground.ON_A_CRACK[term], {improved_ground.compression: stress}, note=note)
        if decide(mean <= by_friction):
            sheet.check(criterion, label, mean <= by_friction, improved_ground.SIDEWAYS)
            return
    peak = sheet.derive(PEAK_SHEAR, peak_over_mean * mean, STATICS)
    _judge(sheet, item, term, criterion, label, stress=peak, compression=allowable)


def check_punching(
    sheet: Sheet,
    item: ImprovedGround,
    term: Term,
    *,
    placed: Placed,
    layer: Layer,
    peak: Value,
    beneath: Value,
    allowable: Value,
) -> None:
    """`peak` is the footing's greatest pressure, and `beneath` the allowable stress under the layer."""
    label = f"{TERMS[term]}のパンチング"
    if carried_below := decide(peak <= beneath - layer.unit_weight * placed.height):
        reason = "荷重を広げなくても、基礎の直下の地盤だけで支えられる。"
        sheet.rule_out("shear", label, reason, improved_ground.PUNCHING, when=carried_below)
        return
    sizes = placed.area, placed.plan.width, placed.plan.length, placed.height
    stress = sheet.apply(
        improved_ground.PUNCHING_STRESS, {improved_ground.pressure: peak}, beneath, layer.unit_weight, *sizes
    )
    _judge(sheet, item, term, PUNCHING.at(term), label, stress=stress, compression=allowable)


def _judge(
    sheet: Sheet,
    item: ImprovedGround,
    term: Term,
    criterion: Criterion,
    label: str,
    *,
    stress: Value,
    compression: Value,
) -> None:
    if item.allowable_shear.of(term) is not None:
        limit = sheet.read(termed(ALLOWABLE_SHEAR, term), item.allowable_shear, term)
        sheet.check(criterion, label, stress <= limit, DESIGNER)
    elif decide(stress <= compression / 2):
        reason = f"{stress} と比べる、改良体の許容せん断応力度が要る。"
        sheet.flag(criterion, "unchecked", label, reason, improved_ground.SIDEWAYS)
    else:
        sheet.text("せん断応力度は、許容圧縮応力度の半分を超えて許容できない。", clause=STATICS)
        sheet.check(criterion, label, stress <= compression / 2, STATICS)
