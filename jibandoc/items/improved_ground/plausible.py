"""Inputs of improved ground that contradict the log or usual values. Only what is wrong is printed."""

from ...calc import Sheet
from ...components.bearing.plausible_ground import check_constants, check_made_ground, check_water, check_weights
from ...ground import Boring
from .model import ImprovedGround


def check_inputs(sheet: Sheet, item: ImprovedGround, boring: Boring | None) -> None:
    """Call it once the calculation has used its constants."""
    found = sheet.scratch()
    check_weights(found, item, {item.about("unit_weight").label: item.unit_weight})
    check_constants(found, item.constants)
    if boring:
        check_water(found, item, boring)
    if boring and item.bottom_depth and item.bottom_depth < boring.depth:
        check_made_ground(found, boring.stratum_at(item.bottom_depth), "改良体の下端", compacted=item.fill_compacted)
    if found.blocks:
        sheet.heading("入力の整合")
        sheet.extend(found)
