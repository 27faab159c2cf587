"""The chapter of a liquefaction assessment."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import Clause, Criterion, Sheet, Value, refusal, total, trimmed
from ...components import soil
from ...components.liquefaction import Zone
from ...ground import Boring
from ...standards import aij_foundations
from ..base import Outcome
from ..context import Context
from ..links import Assessment
from . import figures, tables
from .model import Liquefaction
from .points import Point, Survey, survey_of
from .safety import Conditions, Safety, least_safe, liquefied_zones, resistance_at, safety_at

SAFETY_FACTOR = Criterion("safety_factor", "liquefaction")
INDEX = Criterion("liquefaction_index", "liquefaction")
UNTESTED_LAYERS = Criterion("untested_layers", "liquefaction", numeric=False)

_INDEX_LIMIT = aij_foundations.PL.variant("P_La", "液状化指数の上限")


@dataclass(frozen=True)
class _Finding:
    """Under the design acceleration: the least FL, PL, and what liquefies."""

    least_factor: Value
    index: Value
    zones: list[Zone]


def calculate(item: Liquefaction, context: Context) -> Outcome:
    boring = context.boring(item.boring)
    sheet = Sheet()

    sheet.heading("設計条件")
    conditions = _conditions(sheet, item, boring)
    accelerations = _accelerations(sheet, item)
    clause = conditions.rules.clause
    _scope(sheet, item, clause)
    survey = survey_of(item, boring, conditions.water.number)

    finding = _assess(sheet, item, conditions, survey, accelerations) if survey.points else None

    sheet.heading("判定")
    _verdicts(sheet, item, survey, finding, clause)
    if boring.depth < aij_foundations.DEEPEST:
        sheet.note(f"ボーリングの下端（{trimmed(boring.depth, 2)} m）より深い地盤は判定していない。")
    if finding is None:
        return Outcome(sheet, results=(Assessment([]),))
    return Outcome(sheet, row=[finding.least_factor, finding.index], results=(Assessment(finding.zones),))


def _conditions(sheet: Sheet, item: Liquefaction, boring: Boring) -> Conditions:
    sheet.choice(item, "edition")
    sheet.choice(item, "boring")
    water = soil.water_level(sheet, item.water_depth, boring)
    if water is None:
        raise refusal(
            f"ボーリング {boring.id} に地下水位がありません。", '"water_depth" を与えてください。', "water_depth"
        )
    magnitude = sheet.read(aij_foundations.magnitude, item, "magnitude")
    return Conditions(aij_foundations.LIQUEFACTION[item.edition], boring, water, magnitude)


def _accelerations(sheet: Sheet, item: Liquefaction) -> dict[float, Value]:
    """In ascending order, by their numbers."""
    levels = sorted(set(item.acceleration))
    accelerations = {}
    for level in levels:
        chosen = len(levels) > 1 and level == item.design_level
        origin = "入力値（設計に用いる）" if chosen else "入力値"
        accelerations[level] = sheet.given(aij_foundations.acceleration, level, origin)
    return accelerations


def _scope(sheet: Sheet, item: Liquefaction, clause: Clause) -> None:
    sheet.choice(item, "untested_clay")
    sheet.choice(item, "accept")
    sheet.text(
        f"深さ {aij_foundations.DEEPEST:g} m までの飽和土のうち、細粒分含有率 {aij_foundations.MOST_FINES:g} % 以下、"
        f"粘土分含有率 {aij_foundations.MOST_CLAY:g} % 以下、塑性指数 {aij_foundations.MOST_PLASTICITY:g} 以下の"
        "いずれかに当たるものを、本打ちの中央の深さで判定する。",
        clause=clause,
    )


def _assess(
    sheet: Sheet, item: Liquefaction, conditions: Conditions, survey: Survey, accelerations: dict[float, Value]
) -> _Finding:
    boring, clause, design = conditions.boring, conditions.rules.clause, item.design_level
    scratch = sheet.scratch()
    resistances = [resistance_at(scratch, conditions, point) for point in survey.points]
    profiles = {
        level: [safety_at(scratch, conditions, resistance, acceleration) for resistance in resistances]
        for level, acceleration in accelerations.items()
    }
    zones = liquefied_zones(profiles[design], f"液状化の判定 {item.id}")
    _warn_of_assumptions(sheet, item, boring, survey.points)

    sheet.heading("安全率が最小の深さの計算")
    resistance = resistance_at(sheet, conditions, least_safe(profiles[design]).resistance.point)
    least_factor = safety_at(sheet, conditions, resistance, accelerations[design]).factor

    sheet.heading("各深さの判定")
    sheet.add(soil.overburden_weights(boring, survey.points[-1].place.depth))
    sheet.add(tables.resistance_ledger(resistances, survey.exclusions, clause))
    indices = {}
    for level, profile in profiles.items():
        sheet.add(tables.safety_ledger(profile, accelerations[level], clause))
        indices[level] = _index(sheet, profile, accelerations[level], clause)
        sheet.publish(f"{trimmed(level)}.FL_min", least_safe(profile).factor)
        sheet.publish(f"{trimmed(level)}.PL", indices[level])
    sheet.add(figures.depth_plot(boring, profiles, zones))
    sheet.publish("FL_min", least_factor)
    return _Finding(least_factor, indices[design], zones)


def _warn_of_assumptions(sheet: Sheet, item: Liquefaction, boring: Boring, points: Sequence[Point]) -> None:
    deepest = min(points[-1].place.depth, boring.depth)
    soil.warn_of_default_weights(sheet, boring.slices(0, deepest, "unit_weight"))
    if any(point.fines_assumed for point in points):
        sheet.warn(f"試験値のない層の細粒分含有率は、設計者の仮定により {trimmed(item.assumed_fines or 0)} % とした。")


def _index(sheet: Sheet, profile: Sequence[Safety], acceleration: Value, clause: Clause) -> Value:
    """PL, as the sum of the parts that are not zero."""
    parts = [safety.index_part for safety in profile if safety.index_part.number] or [profile[0].index_part]
    risk = aij_foundations.risk(sheet.tally(aij_foundations.PL, total(parts)).number)
    note = f"加速度 {acceleration.with_unit}。液状化の危険度は{risk}。"
    return sheet.derive(aij_foundations.PL, total(parts), clause, note=note)


def _verdicts(sheet: Sheet, item: Liquefaction, survey: Survey, finding: _Finding | None, clause: Clause) -> None:
    index = finding.index if finding else Value(aij_foundations.PL, 0)
    sheet.publish("PL", index)
    if finding is None:
        if not survey.untested:
            sheet.flag(SAFETY_FACTOR, "ok", "液状化", "判定の対象となる飽和土がない。", clause)
    elif finding.zones and item.accept:
        ranges = "、".join(f"{trimmed(zone.top, 2, 2)}～{trimmed(zone.bottom, 2, 2)}" for zone in finding.zones)
        reason = f"深度 {ranges} m は液状化する（{finding.least_factor}）。これを基礎の設計に見込む。"
        sheet.flag(SAFETY_FACTOR, "ok", "液状化の考慮", reason, clause)
    else:
        sheet.check(SAFETY_FACTOR, "液状化の安全率", finding.least_factor > aij_foundations.CRITICAL_SAFETY, clause)
    if item.pl_limit is not None:
        sheet.check(INDEX, "液状化指数", index <= sheet.read(_INDEX_LIMIT, item, "pl_limit"), clause)
    if survey.untested:
        reason = f"{'、'.join(stratum.label for stratum in survey.untested)}には、地下水位以下の標準貫入試験がない。"
        sheet.flag(UNTESTED_LAYERS, "unchecked", "試験のない層", reason, clause)
