"""Inputs that flatter a pile as they stand, and its verdicts without their help."""

from collections.abc import Callable

from ...calc import INPUT, STATICS, Criterion, Sheet, Topic, Value, trimmed
from ...components.other_reading import OtherReading, flag_turned, turned
from ...standards import certified, lateral, lateral_limits, pile_ground
from .model import Pile

GROUP_EFFECT = Criterion("group_effect", "section", numeric=False)
REVERSED_LOAD = Criterion("reversed_load", "section", numeric=False)
HINGED_TIP = Criterion("hinged_tip", "lateral", numeric=False)

Calculate = Callable[[Pile], Sheet]

_OF_THE_BEAM: tuple[Topic, ...] = ("lateral", "buckling", "section", "shear")


def doubt_the_defaults(sheet: Sheet, pile: Pile, calculate: Calculate) -> None:
    """`calculate` repeats the chapter for another pile."""
    _group_effect(sheet, pile, calculate)
    _reversed_load(sheet, pile, calculate)
    _hinged_tip(sheet, pile, calculate)


def _group_effect(sheet: Sheet, pile: Pile, calculate: Calculate) -> None:
    """Piles in one cap share their soil, and a factor that nobody gave says that they do not."""
    if pile.lateral is None or pile.count == 1 or "group_factor" in pile.lateral.model_fields_set:
        return
    steps = sheet.scratch()
    diameter = Value(certified.D, pile.diameter / 1000, exact=True)
    if pile.spacing:
        spacing = steps.given(pile_ground.spacing, pile.spacing, INPUT)
    else:
        closest = steps.constant(pile_ground.SPACING) * diameter
        spacing = steps.derive(pile_ground.spacing, closest, pile_ground.GROUP, note="入力がないため下限とする。")
    # Piles that would overlap are NG for their spacing, and have no factor.
    if spacing.to("m") < diameter.to("m"):
        return
    efficiency = steps.apply(lateral_limits.GROUP_EFFICIENCY, Value(pile_ground.count, pile.count), spacing, diameter)
    factor = steps.apply(lateral_limits.GROUP_FACTOR, efficiency)
    if factor.number >= 1:
        return
    support = pile.lateral.model_copy(update={"group_factor": factor.number})
    other = calculate(pile.model_copy(update={"lateral": support}))
    checks = turned(sheet.checks, other.checks, _OF_THE_BEAM)
    sheet.heading("群杭による水平地盤反力係数の低下")
    sheet.extend(steps)
    if not checks:
        sheet.text("群杭の係数の入力がないため、この値でも同じ計算をした。判定は変わらない。")
    supposing, needed = f"群杭の係数を {factor.printed()} とすると", "群杭の係数を定めた解析が要る。"
    flag_turned(sheet, OtherReading(GROUP_EFFECT, "群杭", supposing, needed, lateral_limits.GROUP), checks)


def _reversed_load(sheet: Sheet, pile: Pile, calculate: Calculate) -> None:
    """The sections take a missing least force as 0, but a load that more than doubles the long-term one pulls."""
    long, short = pile.loads.long, pile.loads.short
    if pile.lateral is None or long.axial is None or short.axial is None:
        return
    pull = short.axial - 2 * long.axial
    if pull <= 0 or short.uplift is not None or short.axial_min is not None:
        return
    loads = pile.loads.model_copy(update={"short": short.model_copy(update={"uplift": pull})})
    other = calculate(pile.model_copy(update={"loads": loads}))
    if checks := turned(sheet.checks, other.checks, ("section", "shear")):
        sheet.heading("逆向きの荷重による引張")
        supposing = f"軸力が短期の増分と同じだけ減り、引抜き力が {trimmed(pull, 0, 1)} kN になると"
        reading = OtherReading(REVERSED_LOAD, "逆向きの荷重", supposing, "引抜き力か最小の押込み力が要る。", STATICS)
        flag_turned(sheet, reading, checks)


def _hinged_tip(sheet: Sheet, pile: Pile, calculate: Calculate) -> None:
    """A friction pile has no bearing layer to hold its tip."""
    if pile.lateral is None or pile.lateral.tip != "hinged" or pile.support != "friction":
        return
    other = calculate(pile.model_copy(update={"lateral": pile.lateral.model_copy(update={"tip": "free"})}))
    if checks := turned(sheet.checks, other.checks, _OF_THE_BEAM):
        sheet.heading("摩擦杭の先端の拘束")
        needed = "摩擦杭の先端が動かないことの根拠が要る。"
        flag_turned(sheet, OtherReading(HINGED_TIP, "先端の拘束", "先端を自由とすると", needed, lateral.BEAM), checks)
