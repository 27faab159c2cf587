"""The chapter of a liquefaction assessment."""

from collections.abc import Mapping, Sequence

from ...calc import Clause, Sheet, Value, total, trimmed
from ...components import soil
from ...components.liquefaction import KhFactor, Site
from ...components.liquefaction.safety import Conditions, Safety, least_safe, liquefied_zones, resistance_at, safety_at
from ...components.liquefaction.screening import screening_of
from ...components.liquefaction.site import Gap, Span, Strain, covered
from ...components.liquefaction.soils import Soils
from ...components.liquefaction.survey import Survey, dry_level, survey_of, untested_gap
from ...ground import Boring
from ...standards import aij_foundations, liquefied_ground
from ..base import Outcome
from ..context import Context
from ..links import Assesses, Assessment
from . import doubts, effects, figures, tables, verdicts
from .model import Liquefaction
from .study import Study
from .verdicts import Finding

# By acceleration.
Profiles = Mapping[float, Sequence[Safety]]


def calculate(item: Liquefaction, context: Context) -> Outcome:
    boring = context.boring(item.boring)
    sheet = Sheet()

    sheet.heading("設計条件")
    conditions = _conditions(sheet, item, boring)
    accelerations = _accelerations(sheet, item)
    _scope(sheet, item, conditions.rules.clause)

    soils = Soils(boring, item.assumed_fines, assess_clay=item.untested_clay == "assess")
    survey = survey_of(soils, conditions.water.number)
    profiles = _profiles(conditions, survey, accelerations)
    zones = liquefied_zones(profiles[item.design_level], f"液状化の判定 {item.id}")
    study = Study(item, conditions, soils, survey, accelerations[item.design_level], zones)
    if survey.points:
        finding = _assess(sheet, study, profiles, accelerations)
    else:
        finding = Finding(None, Value(aij_foundations.PL, 0), Value(liquefied_ground.Dcy, 0))
    sheet.publish("PL", finding.index)
    sheet.publish("Dcy", finding.displacement)

    sheet.heading("判定")
    unexplored = verdicts.unexplored(study)
    gaps = [*map(untested_gap, survey.untested), *unexplored]
    verdicts.check_safety(sheet, study, finding, unexplored, context.site(boring).foundations)
    named = _named_by_the_designer_alone(study)
    if named:
        sheet.note(f"{'、'.join(named)}は、設計者の指定により、基礎の各章では層の全体が液状化するものとする。")
    verdicts.check_movement(sheet, study, finding, complete=not gaps and not named)
    others = [other.id for other in context.in_role(Assesses(boring.id)) if other.id != item.id]
    if not doubts.check_input(sheet, study, others) and "input" not in item.elsewhere:
        gaps += _not_vouched_for(study)
    if boring.depth < aij_foundations.DEEPEST:
        sheet.note(f"ボーリングの下端（{trimmed(boring.depth, 2)} m）より深い地盤は判定していない。")

    row = [] if finding.least_factor is None else [finding.least_factor, finding.index, finding.displacement]
    return Outcome(sheet, row=row, results=(Assessment(_site(study, finding, gaps)),))


def _conditions(sheet: Sheet, item: Liquefaction, boring: Boring) -> Conditions:
    sheet.choice(item, "edition")
    sheet.choice(item, "boring")
    water = soil.water_level(sheet, item.water_depth, boring)
    if water is None:
        water = Value(soil.WATER, dry_level(boring) if boring.no_water else 0, exact=True)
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


def _profiles(conditions: Conditions, survey: Survey, accelerations: Mapping[float, Value]) -> Profiles:
    scratch = Sheet()
    resistances = [resistance_at(scratch, conditions, point) for point in survey.points]
    return {
        level: [safety_at(scratch, conditions, resistance, acceleration) for resistance in resistances]
        for level, acceleration in accelerations.items()
    }


def _assess(sheet: Sheet, study: Study, profiles: Profiles, accelerations: Mapping[float, Value]) -> Finding:
    conditions, survey, design = study.conditions, study.survey, study.item.design_level
    boring, clause = conditions.boring, conditions.rules.clause
    _warn_of_assumptions(sheet, study)

    sheet.heading("安全率が最小の深さの計算")
    resistance = resistance_at(sheet, conditions, least_safe(profiles[design]).point)
    least_factor = safety_at(sheet, conditions, resistance, study.acceleration).factor
    sheet.publish("FL_min", least_factor)

    sheet.heading("各深さの判定")
    sheet.add(soil.overburden_weights(boring, survey.points[-1].place.depth))
    sheet.add(tables.resistance_ledger([safety.resistance for safety in profiles[design]], survey.exclusions, clause))
    indices = {}
    for level, profile in profiles.items():
        sheet.add(tables.safety_ledger(profile, accelerations[level], clause))
        indices[level] = _index(sheet, profile, accelerations[level], clause)
        sheet.publish(f"{trimmed(level)}.FL_min", least_safe(profile).factor)
        sheet.publish(f"{trimmed(level)}.PL", indices[level])

    found = {level: effects.effects_of(boring, profile) for level, profile in profiles.items()}
    if any(found.values()):
        sheet.heading("地表変位と、水平地盤反力係数に乗じる係数")
        effects.add_charts(sheet)
    displacements = {}
    for level, acceleration in accelerations.items():
        displacements[level] = effects.displacement(sheet, found[level], acceleration)
        sheet.publish(f"{trimmed(level)}.Dcy", displacements[level])
    sheet.add(figures.depth_plot(boring, profiles, study.zones, found[design]))
    return Finding(least_factor, indices[design], displacements[design], found[design])


def _warn_of_assumptions(sheet: Sheet, study: Study) -> None:
    boring, points = study.conditions.boring, study.survey.points
    deepest = min(points[-1].place.depth, boring.depth)
    soil.warn_of_default_weights(sheet, boring.slices(0, deepest, "unit_weight"))
    if study.item.assumed_fines is not None and any(point.fines.origin == "assumed" for point in points):
        assumed = trimmed(study.item.assumed_fines)
        sheet.warn(f"試験値のない層の細粒分含有率は、設計者の仮定により {assumed} % とした。")


def _index(sheet: Sheet, profile: Sequence[Safety], acceleration: Value, clause: Clause) -> Value:
    """PL, as the sum of the parts that are not zero."""
    parts = [safety.index_part for safety in profile if safety.index_part.number] or [profile[0].index_part]
    risk = aij_foundations.risk(sheet.tally(aij_foundations.PL, total(parts)).number)
    note = f"加速度 {acceleration.with_unit}。液状化の危険度は{risk}。"
    return sheet.derive(aij_foundations.PL, total(parts), clause, note=note)


def _named_by_the_designer_alone(study: Study) -> list[str]:
    """The layers that are said to liquefy, if their saturated part is not found to. Their strain is not in Dcy."""
    water = study.conditions.water.number
    return [
        stratum.label
        for stratum in study.conditions.boring.strata
        if stratum.data.liquefiable and not covered(Span(max(stratum.top, water), stratum.bottom), study.zones)
    ]


def _not_vouched_for(study: Study) -> list[Gap]:
    """An assessment of a doubtful earthquake or water level clears no more than a screening does."""
    boring = study.conditions.boring
    levels = [level for level in (study.conditions.water.number, boring.water_depth) if level is not None]
    reason = f"液状化の判定 {study.item.id} は、地震の大きさか地下水位の根拠が確かめられていない"
    return [Gap(gap.top, gap.bottom, reason) for gap in screening_of(boring, min(levels)).gaps]


def _site(study: Study, finding: Finding, gaps: Sequence[Gap]) -> Site:
    return Site(
        study.conditions.boring,
        study.zones,
        assessed=True,
        kh_factors=[KhFactor(each.top, each.bottom, each.factor.number) for each in finding.effects],
        strains=[Strain(each.top, each.bottom, each.strain.number) for each in finding.effects],
        gaps=gaps,
        water=study.conditions.water.number,
    )
