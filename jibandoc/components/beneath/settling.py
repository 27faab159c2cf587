"""The settlement of a base: ruled out, calculated, or left open for want of data."""

from collections.abc import Sequence
from dataclasses import dataclass

from ...calc import GEOMETRY, STATICS, Clause, Sheet, Value, Working, decide, rule, trimmed
from ...calc.rounding import denoised_length
from ...ground import Slice
from ...ground.boring import TOLERANCE
from ...standards import beneath, foundations, settlement
from .. import firmness
from ..bearing.base import LENGTH, Plan
from ..liquefaction import Site
from ..settlement import clay
from ..settlement.area import BELOW, LoadedArea, circle, rectangle
from ..settlement.check import CONSOLIDATION, SETTLEMENT, judge_settlement
from ..settlement.clay import Sublayer
from ..settlement.consolidation import consolidation_settlement
from ..settlement.immediate import immediate_settlement
from ..settlement.model import Settlement
from ..settlement.slices import settling_slices
from ..settlement.stiffness import stiffness_of
from ..settlement.yield_stress import Ground
from .base import BaseLoad, LoadedBase
from .spread import Column, log_stops_short, new_pressure, reach_of, spread_of

_DEPTH_CALCULATED = BELOW.variant(name="沈下を計算する底面下の深さ")
_WHOLE_LENGTH = LENGTH.variant(name="基礎の全長")


@dataclass(frozen=True)
class _Survey:
    """The ground that the load reaches, whatever depth the designer has set for the calculation."""

    ground: Ground
    pieces: Sequence[Slice]
    clays: Sequence[Sublayer]

    def compressible(self, sheet: Sheet) -> list[Slice]:
        yielding = [each.piece for each in self.clays if each.method != "overconsolidated"]
        return [*yielding, *(piece for piece in self.pieces if firmness.is_soft(sheet, piece))]


def settle(
    sheet: Sheet, site: Site, base: LoadedBase, plan: Plan, load: BaseLoad, given: Settlement, clause: Clause
) -> None:
    boring, column, realistic = site.boring, Column(site.boring, base.water), given.is_realistic
    if given.depth:
        boring.reach(base.depth + given.depth, "沈下を計算する範囲", "settlement.depth")
    new = new_pressure(column, base.depth, load, load.pressure)
    reach = reach_of(sheet, column, spread_of(plan, base.depth, sheet.tally(beneath.net_pressure, new)))
    if reason := column.floats(reach.depth):
        sheet.flag(SETTLEMENT, "unchecked", "沈下", reason, clause)
        return

    if realistic or load.net:
        pressure = sheet.derive(settlement.q, new, STATICS, note="長期の平均接地圧のうち、地盤に新たに加わる分。")
    else:
        note = "長期の接地圧とし、掘削した土の重量は差し引かない。"
        pressure = sheet.derive(settlement.q, load.peak or load.pressure, STATICS, note=note)
    sheet.text(
        *(f"深度 {trimmed(reach.depth, 2)} m で、1:2 で広げた増加応力 ", Working(reach.level.added), " が"),
        *("、無視できる値 ", rule(reach.negligible), " = ", Working(reach.negligible), " 以下になる。"),
        clause=beneath.REACH,
    )
    shape = sheet.scratch()
    area = _loaded_area(shape, given, plan, base.depth, pressure)
    ground = Ground(boring, base.water, area, reach.depth, base.proven)
    has_weight = pressure.number > 0 and not column.floats(boring.depth)
    clays = clay.sublayers(
        sheet, ground, boring.depth if has_weight else min(reach.depth, boring.depth), realistic=realistic
    )
    survey = _Survey(ground, settling_slices(sheet, boring, base.depth, reach.depth, "modulus"), clays)
    gaps = [
        log_stops_short(sheet, boring, base=base.depth, reach=reach.depth),
        _against_soundings(sheet, base, given, ground),
    ]
    liquefies = bool(base.liquefiable) or any(zone.bottom > base.depth for zone in site.zones)

    asked = given.limit is not None or given.liquefaction is not None
    if not (asked or liquefies or base.soft_to or survey.compressible(sheet)):
        if any(gaps):
            sheet.flag(SETTLEMENT, "unchecked", "沈下", "".join(gaps), clause)
            return
        if _ruled_out(sheet, survey, realistic=realistic):
            return

    sheet.extend(shape)
    bottom = _bottom(sheet, given, ground)
    parts = _immediate(sheet, ground, given, bottom, gaps)
    within = clays if given.depth is None else clay.sublayers(sheet, ground, bottom, realistic=realistic)
    parts += _consolidation(sheet, ground, within, clause, gaps, realistic=realistic)
    gaps.append(_cut_off(sheet, survey, given, bottom))
    judge_settlement(sheet, site, given, parts, depth=base.depth, liquefies=liquefies, gaps=gaps, clause=clause)


def _loaded_area(sheet: Sheet, given: Settlement, plan: Plan, depth: float, pressure: Value) -> LoadedArea:
    if plan.shape == "circle":
        return circle(sheet, pressure, diameter=plan.width, depth=depth)
    length = plan.length
    if plan.shape == "strip" and given.length:
        length = sheet.read(_WHOLE_LENGTH, given, "length")
    elif plan.shape == "strip":
        note = "全長の入力がないため、十分に長いものとする。"
        length = sheet.derive(_WHOLE_LENGTH, beneath.LONG_STRIP_ASPECT * plan.width, GEOMETRY, note=note)
    return rectangle(sheet, pressure, width=plan.width, length=length, depth=depth)


def _against_soundings(sheet: Sheet, base: LoadedBase, given: Settlement, ground: Ground) -> str:
    """Why the log does not answer for the soft ground that soundings show, or nothing."""
    if base.soft_to is None:
        return ""
    shown = f"SWS試験は深度 {trimmed(base.soft_to, 2)} m まで軟弱な地盤を示すが、"
    bottom = base.depth + given.depth if given.depth else ground.boring.depth
    if bottom < base.soft_to - TOLERANCE:
        return f"{shown}沈下の計算は {trimmed(bottom, 2)} m までである。その深さまでの地盤の定数が要る。"
    pieces = settling_slices(sheet, ground.boring, base.depth, base.soft_to)
    if pieces and all(firmness.is_stiffer_than_self_sinking(sheet, piece) for piece in pieces):
        return f"{shown}柱状図にそれに当たる層がない。基礎の位置での地盤の定数が要る。"
    return ""


def _ruled_out(sheet: Sheet, survey: _Survey, *, realistic: bool) -> bool:
    """For ground of which none is compressible. Prints nothing if its elastic settlement may still matter."""
    area, scratch = survey.ground.area, sheet.scratch()
    stiffnesses = [
        (piece, found)
        for piece in survey.pieces
        if (found := stiffness_of(sheet.scratch(), piece, realistic=realistic))
    ]
    if any(_lacks_modulus(sheet, piece, realistic=realistic) for piece in survey.pieces):
        return False
    if not stiffnesses:
        reason = "荷重の及ぶ深さに、岩のほかに地盤がない。" if survey.pieces else "新たに加わる荷重が小さい。"
        sheet.rule_out("settlement", "沈下", reason, beneath.COMPRESSIBLE)
        return True
    clay.add_overconsolidated(scratch, survey.ground, survey.clays)
    softest, _ = min(stiffnesses, key=lambda each: each[1].modulus.number)
    scratch.text(f"変形係数が最小の深度 {softest.range} m（{softest.stratum.name}）の値で、即時沈下量の上限を求める。")
    stiffness = stiffness_of(scratch, softest, realistic=realistic)
    assert stiffness is not None
    height = Value(beneath.height, denoised_length(survey.pieces[-1].bottom - area.depth), exact=True)
    short = Value(foundations.B, 2 * area.half_width.number)
    long = Value(foundations.L, short.number * area.aspect.number)
    bound = scratch.apply(beneath.BOUND, area.pressure, height, short, long, stiffness.modulus)
    if not (small := decide(bound <= sheet.constant(beneath.HARMLESS_SETTLEMENT))):
        return False
    limits = (beneath.LOOSE_SAND_N, beneath.SOFT_CLAY_N)
    sand, soft = (sheet.constant(limit).text for limit in limits)
    if any(map(firmness.is_loam, survey.pieces)):
        soft += f"（ロームは {sheet.constant(beneath.SOFT_LOAM_N).text}）"
    reason = f"荷重の及ぶ深さに、N値 {sand} 未満の砂、{soft} 相当未満の粘性土、圧密する層がない。"
    sheet.extend(scratch)
    sheet.rule_out("settlement", "沈下", reason, beneath.COMPRESSIBLE, when=small)
    return True


def _lacks_modulus(sheet: Sheet, piece: Slice, *, realistic: bool) -> bool:
    return not (firmness.is_sound_rock(sheet, piece) or stiffness_of(sheet.scratch(), piece, realistic=realistic))


def _bottom(sheet: Sheet, given: Settlement, ground: Ground) -> float:
    """Print how deep the calculation goes, and return that as a depth in the boring."""
    top = ground.area.depth
    if given.depth:
        bottom, origin = top + given.depth, "入力値"
    elif given.limit is None and ground.reach < ground.boring.depth:
        bottom, origin = ground.reach, "荷重の及ぶ深さ。圧密の定数がある粘性土は柱状図の下端まで"
    else:
        bottom, origin = max(ground.boring.depth, top), "既定値（柱状図の下端）"
    sheet.given(_DEPTH_CALCULATED, denoised_length(bottom - top), origin)
    return bottom


def _immediate(sheet: Sheet, ground: Ground, given: Settlement, bottom: float, gaps: list[str]) -> list[Value]:
    """The immediate settlement, if any slice has a modulus. Adds to `gaps` the loaded layers that have none."""
    area, realistic = ground.area, given.is_realistic
    pieces = settling_slices(sheet, ground.boring, area.depth, bottom, "modulus")
    loaded = (piece for piece in pieces if piece.top < ground.reach)
    if lacking := dict.fromkeys(p.stratum.label for p in loaded if _lacks_modulus(sheet, p, realistic=realistic)):
        gaps.append(f"{'、'.join(lacking)}は、N値が 0 か記録がなく、変形係数の値が要る。")
    if not any(stiffness_of(sheet.scratch(), piece, realistic=realistic) for piece in pieces):
        return []
    sheet.heading("即時沈下", 2)
    poisson = sheet.read(settlement.nu, given, "poisson")
    immediate = immediate_settlement(sheet, pieces, area, poisson=poisson, realistic=realistic)
    sheet.publish("settlement_immediate", immediate)
    return [immediate]


def _consolidation(
    sheet: Sheet, ground: Ground, clays: Sequence[Sublayer], clause: Clause, gaps: list[str], *, realistic: bool
) -> list[Value]:
    """The settlement by consolidation, if any clay yields. Flags the clay that lacks data, and adds that to `gaps`."""
    if not clays:
        return []
    sheet.heading("圧密沈下", 2)
    clay.add_overconsolidated(sheet, ground, clays)
    parts = []
    if known := [each for each in clays if each.method not in ("overconsolidated", "lacking")]:
        parts.append(consolidation_settlement(sheet, ground, known, realistic=realistic))
        sheet.publish("settlement_consolidation", parts[0])
    if lacking := dict.fromkeys(each.piece.stratum.label for each in clays if each.method == "lacking"):
        reason = (
            f"{'、'.join(lacking)}は、軟らかいか、有機質土、盛土、未分類の土で、過圧密と確かめられない。"
            "圧密試験の値（圧縮指数と間隙比の組か、体積圧縮係数）が要る。"
        )
        sheet.flag(CONSOLIDATION, "unchecked", "圧密沈下", reason, clause)
        gaps.append("圧密沈下を求められない層がある。")
    return parts


def _cut_off(sheet: Sheet, survey: _Survey, given: Settlement, bottom: float) -> str:
    """Why the depth that the designer has set stops too soon, or nothing."""
    ground = survey.ground
    if given.depth is None or bottom >= ground.reach:
        return ""
    stops = f"沈下の計算は深度 {trimmed(bottom, 2)} m までだが、"
    loaded = (piece for piece in survey.compressible(sheet) if piece.top < ground.reach)
    if left_out := dict.fromkeys(piece.stratum.label for piece in loaded if piece.bottom > bottom + TOLERANCE):
        return f"{stops}その下の圧縮性の層（{'、'.join(left_out)}）にも荷重が及ぶ。"
    rest = [piece for piece in survey.pieces if piece.bottom > bottom + TOLERANCE]
    if given.depth < 2 * ground.area.half_width.number and not all(firmness.is_firm(sheet, piece) for piece in rest):
        return f"{stops}これは底面から基礎の短辺より浅く、その下の地盤は堅固でない。"
    return ""
