"""The bearing of each tested slice below a base, under the load that has spread to it."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace

from ...calc import Criterion, Curve, Sheet, Value, decide
from ...calc.ledger import carried
from ...ground import Boring, Slice
from ...ground.soil import Soil as SoilClass
from ...standards import beneath, practice
from ...standards.foundations import TERMS, FootingRules, Term
from .. import firmness, rock, soil
from ..bearing.allowable import shape_factors
from ..bearing.base import Plan
from ..bearing.constants import DEPTH, Constants, NoConstants, Setting, constants_of, slices_given_constants
from ..bearing.model import Soil
from ..notice import termed
from ..proven import Proven
from .base import LoadedBase
from .spread import Column, Level, Spread, log_stops_short, reach_of
from .weak_layer_tables import Trial, add_ledgers, reach_ledger, worth_showing

WEAK_LAYER = Criterion("weak_layer", "weak_layer")
# Flagged where the log does not show the strength of all the ground that is loaded.
UNKNOWN_GROUND = Criterion("ground_beneath", "weak_layer", numeric=False)

LABEL = "下の弱い層"
_READINGS_OF_UNCLASSED: tuple[SoilClass, ...] = ("sand", "clay")


def check_weak_layers(
    sheet: Sheet, rules: FootingRules, column: Column, base: LoadedBase, plan: Plan, spreads: Mapping[Term, Spread]
) -> None:
    boring = column.boring
    reaches = {term: reach_of(sheet, column, spread) for term, spread in spreads.items()}
    deepest = max(reach.depth for reach in reaches.values())
    if reason := column.floats(deepest):
        sheet.flag(UNKNOWN_GROUND, "unchecked", LABEL, reason, beneath.WEAK_LAYER)
        return
    sheet.add(reach_ledger(sheet, spreads, reaches))
    gaps = [log_stops_short(sheet, boring, base=base.depth, reach=deepest)] if deepest > base.depth else []

    top = _below_given_constants(sheet, boring, base, plan)
    loaded = firmness.tested_slices(boring, top, deepest)
    rock.state_basis(sheet, (piece for piece in loaded if not rock.is_hard(sheet, piece)))
    rock.state_unused_qu(sheet, loaded)
    trials: dict[Term, list[Trial]] = {}
    for term, spread in spreads.items():
        for piece in firmness.tested_slices(boring, top, reaches[term].depth, "unit_weight"):
            found = _examine(sheet.scratch(), rules, column, term, spread.at(sheet, piece.top), piece)
            if isinstance(found, Trial) and found.ratio > 1 and base.proven:
                found = _by_proven_stress(sheet, base.proven, term, found)
            if isinstance(found, str):
                gaps.append(found)
            elif found:
                trials.setdefault(term, []).append(found)

    if trials:
        add_ledgers(sheet, rules, {term: worth_showing(boring, found) for term, found in trials.items()})
    for term, tried in trials.items():
        worst = max(tried, key=lambda trial: trial.ratio)
        added, allowed = carried(worst.level.added), worst.limit
        allowed = Value(termed(allowed.symbol, term), allowed.number)
        sheet.check(WEAK_LAYER.at(term), f"{TERMS[term]}の{LABEL}", added <= allowed, beneath.WEAK_LAYER)
    if any(gaps):
        sheet.flag(UNKNOWN_GROUND, "unchecked", "荷重の及ぶ地盤", "".join(dict.fromkeys(gaps)), beneath.WEAK_LAYER)
    elif not trials:
        reason = "荷重の及ぶ深さまでに、硬い岩と定数を入力した層のほかに地盤がない。"
        if deepest == base.depth:
            reason = "底面で新たに加わる荷重が、有効土被り圧に比べて小さい。"
        sheet.rule_out("weak_layer", LABEL, reason, beneath.REACH)


def _below_given_constants(sheet: Sheet, boring: Boring, base: LoadedBase, plan: Plan) -> float:
    """The depth from which the log speaks for the ground."""
    own = slices_given_constants(boring, base.soil, base.depth, plan.short_side) if base.soil else []
    if not own:
        return base.depth
    sheet.note(f"深度 {soil.span(own)} m は、入力した定数による支持力の検討による。")
    return own[-1].bottom


def _examine(
    sheet: Sheet, rules: FootingRules, column: Column, term: Term, level: Level, piece: Slice
) -> Trial | str | None:
    """A trial, or why there can be none; nothing for hard rock. Other rock and unclassed soil are read both ways."""
    stratum = piece.stratum
    try:
        return _trial(sheet, rules, column, term, level, piece)
    except NoConstants:
        if rock.is_hard(sheet, piece):
            return None
    trials = []
    for reading in _as_sand_and_clay(sheet, piece):
        with suppress(NoConstants):
            trials.append(_trial(sheet, rules, column, term, level, reading))
    if not trials:
        return f"{stratum.label}に、N値か強さの試験値が要る。"
    best, worst = (pick(trials, key=lambda trial: trial.ratio) for pick in (min, max))
    if best.ratio <= 1 < worst.ratio:
        return f"{stratum.label}は、砂質土か粘性土かで判定が分かれる。土質の区分が要る。"
    return worst


def _by_proven_stress(sheet: Sheet, proven: Proven, term: Term, trial: Trial) -> Trial | str:
    """A trial that fails by an estimate, as the plate test or the table judges it; or why neither is believed."""
    if not (operands := proven.operands(sheet, term, trial.piece)):
        return trial
    allowed = sheet.compute(beneath.BY_PROVEN_STRESS, operands)
    if not decide(trial.level.added <= allowed):
        return trial
    if proven.by_plate:
        allowed = sheet.compute(beneath.BY_PLATE[term], operands, carried(trial.allowed))
        if not decide(trial.level.added <= allowed):
            return (
                f"{trial.piece.stratum.label}は、平板載荷試験の値では足りるが、N値からの推定では極限の支持力を超える。"
                "載荷板の及ばない深さの強さの試験値が要る。"
            )
    return replace(trial, proven=allowed)


def _as_sand_and_clay(sheet: Sheet, piece: Slice) -> list[Slice]:
    if piece.stratum.soil == "unknown":
        return [replace(piece, stratum=replace(piece.stratum, soil=kind)) for kind in _READINGS_OF_UNCLASSED]
    return [reading for (reading,) in rock.readings_of(sheet, [piece])]


def _trial(sheet: Sheet, rules: FootingRules, column: Column, term: Term, level: Level, piece: Slice) -> Trial:
    """As if a base of the spread size stood on the top of the slice."""
    depth = Value(DEPTH, piece.top)
    setting = Setting(Soil(), column.boring, depth=depth, embedment=depth, water=column.water)
    if column.water and soil.unit_weight(piece).number <= practice.WATER_UNIT_WEIGHT:
        setting = replace(setting, water=None)  # it lies above the water, or the whole check would have stopped
    found = constants_of(sheet, setting, [piece], level.area.short_side)
    constants = Constants(carried(found.cohesion), carried(found.angle), carried(found.weight))
    factors = [sheet.interpolate(_as_tabled(curve), constants.angle) for curve in rules.factors]
    shape = shape_factors(sheet, rules, level.area)
    overburden = column.effective(sheet, piece.top)
    operands = [constants.cohesion, constants.weight, level.area.short_side, overburden, _without_friction(rules)]
    allowed = sheet.compute(beneath.ALLOWED[term], *operands, *factors, *shape)
    return Trial(piece, level, constants, overburden, factors, shape, allowed)


def _as_tabled(curve: Curve) -> Curve:
    """A factor that the designer has set is for the soil at the base, and must not strengthen clay below it."""
    return replace(curve, key="")


def _without_friction(rules: FootingRules) -> Value:
    _, factor = rules.factors.embedment.points[0]
    return Value(beneath.Nq0, factor)
