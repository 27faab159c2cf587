"""The verdicts of an assessment, and what it leaves open."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import DESIGNER, Criterion, Sheet, Value, decide
from ...components.liquefaction.site import Gap, covered
from ...standards import aij_foundations, liquefied_ground
from . import tables
from .effects import Effect
from .study import Study, liquefying

SAFETY_FACTOR = Criterion("safety_factor", "liquefaction")
INDEX = Criterion("liquefaction_index", "liquefaction")
UNTESTED_LAYERS = Criterion("untested_layers", "liquefaction", numeric=False)
UNEXPLORED = Criterion("unexplored_depths", "liquefaction", numeric=False)
DISPLACEMENT = Criterion("surface_displacement", "settlement")
LATERAL_SPREADING = Criterion("lateral_spreading", "slope", numeric=False)

_INDEX_LIMIT = aij_foundations.PL.variant("P_La", "液状化指数の上限")
_DISPLACEMENT_LIMIT = liquefied_ground.Dcy.variant("D_a", "地表変位の上限")
_MOST_NAMED = 6


@dataclass(frozen=True)
class Finding:
    """Under the design acceleration. There is no `least_factor` where no soil is of a kind that liquefies."""

    least_factor: Value | None
    index: Value
    displacement: Value
    effects: Sequence[Effect] = ()


def unexplored(study: Study) -> list[Gap]:
    """The depths far from any test that may liquefy, and are not taken to."""
    survey = study.survey
    failed = [p.gap for p in survey.probes if liquefying(study.conditions, [p.point], study.acceleration)]
    return [gap for gap in (*failed, *survey.gaps) if not covered(gap, study.zones)]


def check_safety(sheet: Sheet, study: Study, finding: Finding, gaps: Sequence[Gap], foundations: Sequence[str]) -> None:
    """`gaps` are the unexplored depths, and `foundations` the items that rest on the boring."""
    item, survey, clause = study.item, study.survey, study.conditions.rules.clause
    if finding.least_factor is None:
        if not survey.untested:
            reason = f"判定の対象となる飽和土がない。{tables.left_out(survey.exclusions)}"
            sheet.flag(SAFETY_FACTOR, "ok", "液状化", reason, clause)
    elif study.zones and item.accept:
        _accept(sheet, study, finding.least_factor, foundations)
    else:
        sheet.check(SAFETY_FACTOR, "液状化の安全率", finding.least_factor > aij_foundations.CRITICAL_SAFETY, clause)
    if item.pl_limit is not None:
        sheet.check(INDEX, "液状化指数", finding.index <= sheet.read(_INDEX_LIMIT, item, "pl_limit"), clause)
    if survey.untested:
        reason = f"{'、'.join(part.stratum.label for part in survey.untested)}には、地下水位以下の標準貫入試験がない。"
        sheet.flag(UNTESTED_LAYERS, "unchecked", "試験のない層", reason, clause)
    if gaps:
        reason = f"{'。'.join(gap.reason for gap in gaps)}。その深さの調査が要る。"
        sheet.flag(UNEXPLORED, "unchecked", "調査の及ばない深さ", reason, clause)


def _accept(sheet: Sheet, study: Study, least_factor: Value, foundations: Sequence[str]) -> None:
    clause = study.conditions.rules.clause
    found = f"深度 {'、'.join(zone.range for zone in study.zones)} m は液状化する（{least_factor}）。"
    if not foundations:
        reason = f"{found}これを基礎の設計に見込むとしているが、本書にこのボーリングを用いる基礎の検討がない。"
        sheet.flag(SAFETY_FACTOR, "unchecked", "液状化の考慮", reason, clause)
        return
    named = "、".join(foundations[:_MOST_NAMED]) + (" など" if len(foundations) > _MOST_NAMED else "")
    reason = (
        f"{found}この範囲とひずみ、水平地盤反力係数に乗じる係数を {named} に引き継ぎ、基礎の可否はその章で判定する。"
        "それ以外の基礎や土間、埋設物への影響は確かめていない。"
    )
    sheet.flag(SAFETY_FACTOR, "ok", "液状化の考慮", reason, clause)


def check_movement(sheet: Sheet, study: Study, finding: Finding, *, complete: bool) -> None:
    """`complete` says that no depth is left open."""
    if study.zones:
        _displacement(sheet, study, finding.displacement, complete=complete)
        _lateral_spreading(sheet, study)
    elif complete:
        clause = study.conditions.rules.clause
        sheet.rule_out("settlement", "地表変位と沈下", "液状化する範囲がない。", clause)
        sheet.rule_out("slope", "側方流動", "液状化する範囲がない。", clause)
    else:
        _flag_incomplete(sheet)
        _lateral_spreading(sheet, study)


def _displacement(sheet: Sheet, study: Study, displacement: Value, *, complete: bool) -> None:
    """What is known may be too much already. If it is not, the depths that are left open could still add to it."""
    own = study.item.dcy_limit is not None
    if own:
        limit, clause = sheet.read(_DISPLACEMENT_LIMIT, study.item, "dcy_limit"), DESIGNER
    else:
        moderate, clause = liquefied_ground.MODERATE_DISPLACEMENT, liquefied_ground.DEGREE
        limit = sheet.given(_DISPLACEMENT_LIMIT, moderate, "既定値（液状化の程度「中」の上限）")
    within = decide(displacement <= limit).holds
    if within and not complete:
        _flag_incomplete(sheet)
    elif within or own:
        sheet.check(DISPLACEMENT, "地表変位", displacement <= limit, clause, rated=own)
    else:
        reason = (
            f"{displacement} で、液状化の程度は「{liquefied_ground.degree(displacement.number)}」である。"
            "地盤の水平変位が杭に生じる応力と、同程度の地盤の沈下の影響について検討が要る。"
        )
        sheet.flag(DISPLACEMENT, "unchecked", "地表変位", reason, clause)


def _flag_incomplete(sheet: Sheet) -> None:
    reason = "液状化を判定できていない深さがあり、地表変位が定まらない。"
    sheet.flag(DISPLACEMENT, "unchecked", "地表変位", reason, liquefied_ground.DISPLACEMENT)


def _lateral_spreading(sheet: Sheet, study: Study) -> None:
    if study.item.level_ground:
        sheet.rule_out("slope", "側方流動", "設計者の確認により、敷地は平らで、護岸や斜面から離れている。", DESIGNER)
    else:
        reason = (
            "液状化した地盤は、傾斜地や護岸の背後では側方に流動する。柱状図からは分からず、敷地の地形の確認が要る。"
        )
        sheet.flag(LATERAL_SPREADING, "unchecked", "側方流動", reason, liquefied_ground.SPREADING)
