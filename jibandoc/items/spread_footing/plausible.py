"""Inputs of a footing that contradict each other or the log. Only what is wrong is printed."""

from ...calc import Criterion, Sheet, Value, Verdict, trimmed
from ...components import firmness, soil
from ...components.bearing.base import Plan
from ...components.bearing.plausible import check_loads, mean_pressure
from ...components.bearing.plausible_ground import check_constants, check_made_ground, check_water, check_weights
from ...ground import Boring, Slice
from ...standards import beneath, footings, notice1113_2001, practice
from ...standards.building_order import GROUNDS, Ground
from ...standards.footings import USUAL_GROUNDS, UsualGround
from .model import SpreadFooting

EMBEDMENT = Criterion("embedment", "input", numeric=False)
GROUND_AGAINST_LOG = Criterion("ground_against_log", "input", numeric=False)
PLATE_TEST = Criterion("plate_test", "input", numeric=False)
INFLUENCE_DEPTH = Criterion("influence_depth", "input", numeric=False)
LEAST_LOAD = Criterion("least_load", "input", numeric=False)
OWN_HEIGHT = Criterion("self_weight", "input", numeric=False)


def check_inputs(sheet: Sheet, item: SpreadFooting, plan: Plan | None, boring: Boring | None) -> None:
    """Call it once the calculation has used its constants."""
    found = sheet.scratch()
    check_loads(found, item.loads, plan, include_weight=item.self_weight is None)
    _check_least_load(found, item, plan)
    _check_sizes(found, item)
    own = {footings.unit_weight.name: item.self_weight.unit_weight} if item.self_weight else {}
    check_weights(found, item, own)
    check_constants(found, item.constants)
    if boring and item.depth is not None:
        check_water(found, item, boring)
        _check_influence_depth(found, item, plan)
        for piece in firmness.tested_slices(boring, item.depth, boring.depth)[:1]:
            check_made_ground(found, piece.stratum, "底面", compacted=item.fill_compacted)
            _check_ground(found, item, piece)
    if found.blocks:
        sheet.heading("入力の整合")
        sheet.extend(found)


def _flag(sheet: Sheet, criterion: Criterion, label: str, reason: str, verdict: Verdict = "unchecked") -> None:
    sheet.flag(criterion, verdict, label, reason, footings.PLAUSIBLE)


def _check_least_load(sheet: Sheet, item: SpreadFooting, plan: Plan | None) -> None:
    least, short = item.least_load, item.loads.short
    if least and short and mean_pressure(sheet, least, plan).number > mean_pressure(sheet, short, plan).number:
        _flag(sheet, LEAST_LOAD, "軸力最小時の荷重", "軸力最小時の鉛直荷重が、短期の鉛直荷重より大きい。", "ng")


def _check_sizes(sheet: Sheet, item: SpreadFooting) -> None:
    if item.depth is not None and item.embedment is not None and item.embedment > item.depth:
        reason = (
            f"根入れ深さ {trimmed(item.embedment, 2)} m が、底面の深さ {trimmed(item.depth, 2)} m より大きい。"
            "調査の後に盛土をするなら、その重量による沈下を含む検討が要る。"
        )
        _flag(sheet, EMBEDMENT, "根入れ深さ", reason)
    height = item.self_weight.height if item.self_weight else None
    if height and item.depth is not None and height > max(item.depth, item.embedment or 0):
        reason = (
            f"基礎と埋戻し土の高さ {trimmed(height, 2)} m が、底面の深さ {trimmed(item.depth, 2)} m より大きい。"
            "地上の部分が底面の全体を占めることの確認を要する。"
        )
        _flag(sheet, OWN_HEIGHT, "基礎の自重", reason)
    if item.yield_pressure and item.ultimate_pressure and item.yield_pressure > item.ultimate_pressure:
        reason = (
            f"降伏荷重度 {trimmed(item.yield_pressure)} kN/m² が、"
            f"極限応力度 {trimmed(item.ultimate_pressure)} kN/m² より大きい。"
        )
        _flag(sheet, PLATE_TEST, "平板載荷試験の結果", reason, "ng")


def _check_influence_depth(sheet: Sheet, item: SpreadFooting, plan: Plan | None) -> None:
    """Under a wide base, the depth that the notice asks of a sounding is enough; weak layers are followed below."""
    if not (item.influence_depth and plan):
        return
    least = min(footings.WEDGE_DEPTH_RATIO * plan.short_side.number, notice1113_2001.SWS_AVERAGING_DEPTH)
    if item.influence_depth < least:
        reason = (
            f"定数を調べる深さ {trimmed(item.influence_depth, 2)} m は、地盤が破壊する範囲より浅い。"
            f"底面から {trimmed(least, 2)} m 以上の地盤の定数が要る。"
        )
        _flag(sheet, INFLUENCE_DEPTH, "定数を調べる深さ", reason)


def _check_ground(sheet: Sheet, item: SpreadFooting, piece: Slice) -> None:
    """The kind of ground against the log right under the base. To name a weaker one is safe."""
    if item.ground is None:
        return
    n = _equivalent_n(sheet, piece)
    if any(_is_like(sheet, piece, n, usual) for usual in _good_enough(item, item.ground)):
        return
    usual_n = USUAL_GROUNDS[item.ground].least_n * sheet.constant(footings.GROUND_N_SHARE).number
    tested = "" if n is None else f"、N値 {trimmed(n, 0, 1)} 相当"
    reason = (
        f"地盤の種類は{item.shown('ground')}（N値の目安 {trimmed(usual_n)} 以上）とされているが、"
        f"柱状図の底面の直下は{piece.stratum.label}{tested}である。基礎の位置での地盤の確認が要る。"
    )
    _flag(sheet, GROUND_AGAINST_LOG, "地盤の種類と柱状図", reason)


def _good_enough(item: SpreadFooting, ground: Ground) -> list[UsualGround]:
    """What may lie under the base. A plate test has measured the strength, and the kind only sets its factor."""
    if item.method == "plate_load":
        soils = USUAL_GROUNDS[ground].soils
        return [USUAL_GROUNDS[ground] if ground == "dense_sand" else UsualGround(soils, 0)]
    _, stress = GROUNDS[ground]
    kinds = [usual for kind, usual in USUAL_GROUNDS.items() if GROUNDS[kind][1] >= stress]
    return [*kinds, footings.MEDIUM_SAND] if stress <= GROUNDS["stiff_clay"][1] else kinds


def _is_like(sheet: Sheet, piece: Slice, n: float | None, usual: UsualGround) -> bool:
    """Soil without a test is left to the check of weak layers, which asks for one."""
    least = usual.least_n * sheet.constant(footings.GROUND_N_SHARE).number
    return piece.stratum.soil in usual.soils and (n is None or n >= least)


def _equivalent_n(sheet: Sheet, piece: Slice) -> float | None:
    """A measured strength of clay comes before its N."""
    qu = soil.unconfined_strength(sheet, piece) if piece.stratum.soil == "clay" else None
    if qu and qu.origin != "estimated":
        return sheet.compute(beneath.N_FROM_QU, Value(practice.qu, qu.number)).number
    n = piece.readings.get("n")
    return n.number if n else None
