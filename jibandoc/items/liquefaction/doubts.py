"""Input that would make the ground look safer than it is. Nothing is printed where there is no doubt."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...calc import Criterion, Sheet, trimmed
from ...components import soil
from ...components.liquefaction.examination import flag_waivers
from ...components.liquefaction.safety import Safety
from ...components.liquefaction.screening import LEAST, MAGNITUDE, screening_of
from ...components.liquefaction.site import covered
from ...components.liquefaction.soils import Soils
from ...components.liquefaction.survey import Point, survey_of
from ...ground.soil import is_sandy_silt
from ...standards.aij_foundations import DEEPEST, SHAKING
from ...standards.liquefied_ground import FACTORS, PLAUSIBLE, READING_SPREAD, SAND_WEIGHTS, SILT_FINES
from ...standards.practice import WATER_UNIT_WEIGHT
from .effects import effects_of
from .study import Study, liquefying

LOW_ACCELERATION = Criterion("low_acceleration", "input", numeric=False)
LOW_MAGNITUDE = Criterion("low_magnitude", "input", numeric=False)
DEEP_WATER = Criterion("deep_water", "input", numeric=False)
UNIT_WEIGHT = Criterion("unit_weight", "input", numeric=False)
ASSUMED_FINES = Criterion("assumed_fines", "input", numeric=False)
ABOVE_THE_TESTS = Criterion("specified_above_tests", "input", numeric=False)
SANDY_SILT = Criterion("untested_silt", "input", numeric=False)
AGAINST_THE_CHART = Criterion("specified_against_chart", "input", numeric=False)
ASSESSED_TWICE = Criterion("assessed_twice", "input", numeric=False)

_LOOKS_LIKE_G = 1.0  # m/s2; as a multiple of g, no design earthquake is above it


def check_input(sheet: Sheet, study: Study, others: Sequence[str]) -> bool:
    """`others` assess the same boring. Returns whether the earthquake and the water are beyond doubt."""
    before = len(sheet.checks)
    _acceleration(sheet, study)
    _magnitude(sheet, study)
    _water(sheet, study)
    sound = len(sheet.checks) == before

    _unit_weights(sheet, study)
    _assumed_fines(sheet, study)
    _specified_values(sheet, study)
    _sandy_silt(sheet, study)
    _specified_effects(sheet, study)
    flag_waivers(sheet, screening_of(study.soils.boring, study.conditions.water.number).waived)
    if others:
        reason = (
            f"同じボーリングを {'、'.join(others)} でも判定している。基礎の各章は深さごとに不利な方を用いるので、"
            "どの判定を設計の条件とするかの確認が要る。"
        )
        sheet.flag(ASSESSED_TWICE, "unchecked", "判定の重複", reason, PLAUSIBLE)
    return sound


def _acceleration(sheet: Sheet, study: Study) -> None:
    design, weakest = study.acceleration, min(study.item.acceleration)
    reason = ""
    if design.number < LEAST.number:
        reason = f"設計に用いる加速度 {design.with_unit} は、指針が示す範囲の下限 {LEAST.with_unit} より小さい。"
    if weakest < _LOOKS_LIKE_G:
        reason += f"加速度 {trimmed(weakest)} m/s² は、重力加速度に対する比（震度）との取り違えが疑われる。"
    if reason:
        sheet.flag(LOW_ACCELERATION, "unchecked", "地表面の水平加速度", reason, SHAKING)


def _magnitude(sheet: Sheet, study: Study) -> None:
    magnitude, usual = study.conditions.magnitude, replace(study.conditions, magnitude=MAGNITUDE)
    if magnitude.number < MAGNITUDE.number and (found := liquefying(usual, study.survey.points, study.acceleration)):
        reason = (
            f"マグニチュード {magnitude.with_unit} は通常の {MAGNITUDE.with_unit} より小さい。通常の値では"
            f"{_layers(found)}が液状化する。想定する地震の根拠が要る。"
        )
        sheet.flag(LOW_MAGNITUDE, "unchecked", "マグニチュード", reason, SHAKING)


def _water(sheet: Sheet, study: Study) -> None:
    used, logged = study.conditions.water, study.soils.boring.water_depth
    if logged is not None and max(logged, 0) < min(used.number, DEEPEST):
        reason = (
            f"判定に用いた地下水位 {used.with_unit} は、ボーリングの {trimmed(logged, 2)} m より深い。"
            "水位が将来も上がらないことの根拠が要る。"
        )
        sheet.flag(DEEP_WATER, "unchecked", "地下水位", reason, PLAUSIBLE)


def _unit_weights(sheet: Sheet, study: Study) -> None:
    """Those on which some FL rests."""
    points = [*study.survey.points, *(probe.point for probe in study.survey.probes)]
    deepest = max((point.place.depth for point in points), default=0)
    lightest, heaviest = SAND_WEIGHTS
    floating, unusual = {}, {}
    for piece in study.soils.boring.slices(0, deepest, "unit_weight"):
        weight, stratum = soil.unit_weight(piece).number, piece.stratum
        saturated = piece.bottom > study.conditions.water.number
        if saturated and weight <= WATER_UNIT_WEIGHT:
            floating[stratum.label] = weight
        elif (stratum.granular and saturated and weight < lightest) or (stratum.soil != "rock" and weight > heaviest):
            unusual[stratum.label] = weight
    listed = "、".join(f"{label}の {trimmed(weight)} kN/m³" for label, weight in (floating or unusual).items())
    if floating:
        reason = f"{listed} は、飽和土なのに水より重くない。水中単位体積重量との取り違えが疑われる。"
        sheet.flag(UNIT_WEIGHT, "ng", "単位体積重量", reason, PLAUSIBLE)
    elif unusual:
        reason = f"{listed} は、飽和した砂や礫の通常の範囲（{lightest:g}～{heaviest:g} kN/m³）にない。値の根拠が要る。"
        sheet.flag(UNIT_WEIGHT, "unchecked", "単位体積重量", reason, PLAUSIBLE)


def _assumed_fines(sheet: Sheet, study: Study) -> None:
    assumed = study.item.assumed_fines
    if assumed and (found := _newly_liquefying(study, _points(study, replace(study.soils, assumed_fines=0)))):
        reason = (
            f"{_layers(found)}は、細粒分含有率を仮定の {trimmed(assumed)} % とすれば液状化しないが、"
            "0 % なら液状化する範囲がある。粒度試験が要る。"
        )
        sheet.flag(ASSUMED_FINES, "unchecked", "仮定した細粒分含有率", reason, PLAUSIBLE)


def _specified_values(sheet: Sheet, study: Study) -> None:
    soils = replace(study.soils, lower_tests_win=True)
    if found := _newly_liquefying(study, _points(study, soils)):
        reason = (
            f"{_layers(found)}は、層に指定したN値や粒度では液状化しないが、同じ層の試験値では液状化する範囲がある。"
            "試験値によらないことの根拠が要る。"
        )
        sheet.flag(ABOVE_THE_TESTS, "unchecked", "試験値を上回る層の指定値", reason, PLAUSIBLE)


def _sandy_silt(sheet: Sheet, study: Study) -> None:
    """Its N is low if it would liquefy for all its fines, were it without plasticity."""
    untested = {each.stratum for each in study.survey.exclusions if each.reason == "clay"}
    silts = {stratum for stratum in untested if is_sandy_silt(stratum.data.name)}
    points = _points(study, replace(study.soils, assess_clay=True, assumed_fines=SILT_FINES)) if silts else []
    if found := _newly_liquefying(study, (point for point in points if point.place.stratum in silts)):
        reason = (
            f"{_layers(found)}は粘性土として対象外としたが、N値が小さく、塑性が低ければ液状化する。"
            "塑性指数か粘土分含有率の試験値が要る。"
        )
        sheet.flag(SANDY_SILT, "unchecked", "試験のない砂質シルト", reason, PLAUSIBLE)


def _specified_effects(sheet: Sheet, study: Study) -> None:
    """Two readings of one chart differ, but not by this much."""
    boring = study.soils.boring
    given = {stratum for stratum in boring.strata if {stratum.data.cyclic_strain, stratum.data.kh_factor} != {None}}
    if not given:
        return
    profile = liquefying(study.conditions, study.survey.points, study.acceleration)
    pairs = list(zip(effects_of(boring, profile), effects_of(boring, profile, overrides=False), strict=True))
    found = []
    for stratum in (stratum for stratum in boring.strata if stratum in given):
        within = [pair for pair in pairs if pair[0].overlaps(stratum.top, stratum.bottom)]
        if not within:
            continue
        own = within[0][0]
        strain = min(charted.strain.number for _, charted in within)
        factor = max(charted.factor.number for _, charted in within)
        if stratum.data.cyclic_strain is not None and own.strain.number * READING_SPREAD < strain:
            found.append(f"{stratum.label}のひずみ {trimmed(own.strain.number)} %（図では {trimmed(strain)} % 以上）")
        if stratum.data.kh_factor is not None and own.factor.number > READING_SPREAD * max(factor, FACTORS[1]):
            charted = trimmed(factor, 0, 3)
            found.append(f"{stratum.label}の係数 {trimmed(own.factor.number)}（図では {charted} 以下）")
    if found:
        reason = f"{'、'.join(found)}の指定は、図の読取りの幅（{READING_SPREAD} 倍）を超えて危険側である。根拠が要る。"
        sheet.flag(AGAINST_THE_CHART, "unchecked", "ひずみと係数の指定値", reason, PLAUSIBLE)


def _points(study: Study, soils: Soils) -> list[Point]:
    """Those that another reading of the boring adds or changes."""
    return [
        point for point in survey_of(soils, study.conditions.water.number).points if point not in study.survey.points
    ]


def _newly_liquefying(study: Study, points: Iterable[Point]) -> list[Safety]:
    outside = (point for point in points if not covered(point, study.zones))
    return liquefying(study.conditions, outside, study.acceleration)


def _layers(found: Iterable[Safety]) -> str:
    return "、".join(dict.fromkeys(safety.point.place.stratum.label for safety in found))
