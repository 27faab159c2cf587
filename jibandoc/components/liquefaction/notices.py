"""Cautions for an item that does not call `examine_liquefaction`."""

from ...calc import Clause, Sheet
from ...standards import aij_foundations
from .settlement import SETTLEMENT_AFTER_LIQUEFACTION
from .site import Site


def note_unexamined_liquefaction(sheet: Sheet, site: Site, top: float, bottom: float) -> None:
    """Say so where saturated sand is relied on although nobody has judged whether it liquefies."""
    boring = site.boring
    if boring.water_depth is None or site.assessed:
        return
    top, bottom = max(top, boring.water_depth), min(bottom, aij_foundations.DEEPEST)
    if any(
        s.granular and s.data.liquefiable is None and max(s.top, top) < min(s.bottom, bottom) for s in boring.strata
    ):
        sheet.warn(
            f"ボーリング {boring.id} には地下水位以下の砂質地盤があるが、液状化の判定がない。"
            "本項は、これらの層が液状化しないものとして計算している。"
        )


def flag_liquefaction_beneath(sheet: Sheet, site: Site, depth: float, proviso: Clause) -> None:
    """For a base whose item has no settlement check of its own."""
    if any(zone.bottom > depth for zone in site.zones):
        reason = "底面より下に液状化のおそれのある層がある。有害な沈下や変形が生じないことの確認を要する。"
        sheet.flag(SETTLEMENT_AFTER_LIQUEFACTION, "unchecked", "沈下", reason, proviso)
    note_unexamined_liquefaction(sheet, site, depth, site.boring.depth)
