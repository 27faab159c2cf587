"""The layer that the columns' tips stand in, and how far they enter it."""

from ...calc import GEOMETRY, Sheet, Symbol, Value, decide
from ...components import soil
from ...ground import Boring, Reading
from ...standards import improved_ground, practice
from .body import Columns, Placed

LAYER_TOP = Symbol("z_t", "先端の層の上端の深さ", "m")
EMBEDMENT = Symbol("l_e", "先端の層への根入れ", "m")
_MEAN_N = practice.N.variant("~N", "先端の上下の平均N値")
_MEAN_QU = practice.qu.variant("~q_u", "先端の上下の平均一軸圧縮強さ")


def shallow_tip_stress(sheet: Sheet, placed: Placed, columns: Columns) -> Value | None:
    """Prints the tips' layer. Where they enter it by less than a diameter, the soil above limits their resistance."""
    if not (boring := placed.boring):
        return None
    tip, diameter = placed.bottom.number, columns.diameter.number
    stratum = boring.stratum_at(tip)
    sheet.heading("改良柱の先端", 2)
    if tip >= boring.depth:
        sheet.fact("先端の層", "柱状図が先端の下に届かない", "ボーリング")
        return None
    sheet.fact("先端の層", stratum.label, "ボーリング")
    layer_top = sheet.given(LAYER_TOP, max(boring.bed(stratum)[0], placed.top.number), "ボーリング")
    embedment = sheet.derive(EMBEDMENT, placed.bottom - layer_top, GEOMETRY)
    if decide(embedment >= columns.diameter):
        sheet.text("根入れが径以上あるので、先端の支持力に上の層は影響しない。", clause=improved_ground.TIP)
        return None
    top, bottom = max(tip - diameter, placed.top.number), min(tip + diameter, boring.depth)
    sheet.text("根入れが径に満たないので、先端の上下それぞれ径の範囲の平均でも確かめる。", clause=improved_ground.TIP)
    if stratum.granular:
        return _in_sand(sheet, boring, top, bottom)
    return _in_clay(sheet, boring, top, bottom) if stratum.soil == "clay" else None


def _in_sand(sheet: Sheet, boring: Boring, top: float, bottom: float) -> Value | None:
    """Soil without an N counts as 0, unless the tips' own layer has none."""
    pieces = boring.slices(top, bottom, "n")
    if not any("n" in piece.readings for piece in pieces if piece.stratum.granular):
        return None
    rows = [(piece, piece.readings.get("n", Reading(0, "default"))) for piece in pieces]
    mean = soil.mean(sheet, _MEAN_N, rows, practice.AVERAGING, practice.N, cap=practice.N_CAP)
    return sheet.apply(improved_ground.TIP_IN_SAND, mean)


def _in_clay(sheet: Sheet, boring: Boring, top: float, bottom: float) -> Value | None:
    clays = [piece for piece in boring.slices(top, bottom, *soil.STRENGTH) if piece.stratum.soil == "clay"]
    rows = [(piece, qu) for piece in clays if (qu := soil.unconfined_strength(sheet, piece))]
    if not rows:
        return None
    return sheet.apply(improved_ground.TIP_IN_CLAY, soil.mean(sheet, _MEAN_QU, rows, practice.AVERAGING, practice.qu))
