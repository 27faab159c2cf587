"""Inputs of a lateral analysis that disagree with the log, the liquefaction chart or physics."""

from collections.abc import Sequence
from dataclasses import replace

from ...calc import DESIGNER, PI, Criterion, Sheet, Value, decide, trimmed
from ...standards import lateral, lateral_limits, pile_sections
from ...standards.lateral_limits import STIFFNESS
from ..liquefaction import Site
from .model import Support
from .reaction import reaction_limits
from .subgrade import Layer, from_boring

SPRINGS_AGAINST_LOG = Criterion("springs_against_log", "input", numeric=False)
LIMITS_AGAINST_LOG = Criterion("limits_against_log", "input", numeric=False)
FACTOR_AGAINST_CHART = Criterion("liquefaction_factor", "input", numeric=False)
SAFETY_FACTOR = Criterion("safety_factor", "input", numeric=False)
RIGIDITY = Criterion("flexural_rigidity", "input", numeric=False)

# In diameters: about the depth of ground that decides a pile's response.
_DECIDING_DEPTH = 5


def check_springs(sheet: Sheet, support: Support, site: Site, layers: Sequence[Layer], width: Value) -> None:
    """Springs that are too stiff hide moment and displacement. Only depths at which the log has a value count."""
    top = layers[0].top
    bottom = min(top + _DECIDING_DEPTH * width.to("m"), layers[-1].bottom, site.boring.depth)
    if not support.springs or bottom <= top:
        return
    slices = [
        piece
        for piece in site.boring.slices(top, bottom, "modulus", "n", cuts=[layer.top for layer in layers])
        if "modulus" in piece.readings or ("n" in piece.readings and piece.stratum.soil != "unknown")
    ]
    if not slices:
        return
    logged = from_boring(sheet.scratch(), slices, width, Value(lateral.xi, support.group_factor))
    given = [next(layer for layer in layers if part.middle <= layer.bottom) for part in logged]
    depth = sum(part.thickness for part in logged)
    of_log = sheet.value(lateral.kh0, sum(part.kh * part.thickness for part in logged) / depth)
    of_input = sheet.value(lateral.kh0, sum(a.kh * b.thickness for a, b in zip(given, logged, strict=True)) / depth)
    spread = sheet.constant(lateral_limits.SPRING_SPREAD)
    if decide(of_input > spread * of_log):
        reason = (
            f"深度 {trimmed(top, 2, 2)}～{trimmed(bottom, 2, 2)} m の平均で、入力値 {of_input.with_unit} が、"
            f"柱状図から求めた {of_log.with_unit} の {spread.text} 倍を超える。水平載荷試験などの根拠が要る。"
        )
        sheet.flag(SPRINGS_AGAINST_LOG, "unchecked", "水平地盤反力係数の入力", reason, STIFFNESS)


def check_limits(sheet: Sheet, support: Support, site: Site, layers: Sequence[Layer], width: Value) -> None:
    """Given limits that are too high hide the failure of the soil. Only depths at which the log has a value count."""
    if all(layer.limit is None for layer in layers):
        return
    logged = reaction_limits(sheet.scratch(), support, site, [replace(layer, limit=None) for layer in layers], width)
    bottom = layers[0].top + _DECIDING_DEPTH * width.to("m")
    depth = given = by_log = 0.0
    for part in logged.layers if logged else ():
        limit = next(layer.limit for layer in layers if part.middle <= layer.bottom)
        if limit is not None and part.limit and part.middle < bottom:
            depth += part.thickness
            given += limit * part.thickness
            by_log += part.limit * part.thickness
    spread = sheet.constant(lateral_limits.SPRING_SPREAD)
    if given > spread.number * by_log:
        of_input, of_log = (sheet.value(lateral_limits.pu, summed / depth) for summed in (given, by_log))
        reason = (
            f"杭頭から杭径の {_DECIDING_DEPTH} 倍までの平均で、入力値 {of_input.with_unit} が、"
            f"柱状図から求めた {of_log.with_unit} の {spread.text} 倍を超える。水平載荷試験などの根拠が要る。"
        )
        sheet.flag(LIMITS_AGAINST_LOG, "unchecked", "地盤反力度の上限の入力", reason, STIFFNESS)


def check_factor(sheet: Sheet, support: Support, site: Site, layers: Sequence[Layer]) -> None:
    charted = [each for each in site.kh_factors if each.overlaps(layers[0].top, layers[-1].bottom)]
    if not charted or not support.gives_liquefaction_factor:
        return
    lowest = min(charted, key=lambda each: each.factor)
    given, read = Value(lateral.eta, support.liquefaction_factor, exact=True), Value(lateral.eta, lowest.factor)
    if decide(given > read):
        reason = (
            f"入力値 {given.printed()} が、液状化の判定から求めた深度 {lowest.range} m の "
            f"{read.printed(1)} より大きい。その根拠が要る。"
        )
        sheet.flag(FACTOR_AGAINST_CHART, "unchecked", "液状化による低減係数の入力", reason, lateral.SUBGRADE)


def check_against_solid_steel(sheet: Sheet, rigidity: Value, width: Value) -> None:
    """For a pile whose section is not known."""
    stiffest = sheet.tally(lateral.EI, Value(lateral_limits.E, pile_sections.STEEL_MODULUS) * PI * width**4 / 64)
    if decide(rigidity > stiffest):
        reason = f"{rigidity} は、同じ径の中実の鋼の {stiffest.with_unit} より大きく、あり得ない。"
        sheet.flag(RIGIDITY, "ng", "曲げ剛性の入力", reason, STIFFNESS)


def check_constants(sheet: Sheet) -> None:
    """The designer may change any constant of the analysis, though this pile may not come to use it."""
    sheet.constants_used |= {constant.key: constant for constant in lateral_limits.CONSTANTS}
    if below_one := [each.name for each in lateral_limits.SAFETY_FACTORS if sheet.constant(each).number < 1]:
        sheet.flag(SAFETY_FACTOR, "ng", "安全率の入力", f"{'、'.join(below_one)}が 1 に満たない。", DESIGNER)
