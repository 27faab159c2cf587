"""The chapter of a lateral analysis."""

from ...calc import DESIGNER, Sheet, trimmed
from ...components.liquefaction import note_unexamined_liquefaction
from ...components.pile_lateral.design import HEAD_DISPLACEMENT, respond, supported_beam
from ...ground import Outline
from ...standards import lateral
from ..base import Outcome
from ..context import Context
from .model import LateralPile


def calculate(item: LateralPile, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    site = context.site(boring) if boring else None
    tip = item.tip_depth or item.springs[-1].bottom
    sheet = Sheet()
    sheet.heading("設計条件")
    width, rigidity = sheet.read(lateral.B, item, "diameter"), sheet.read(lateral.EI, item, "flexural_rigidity")
    force = sheet.read(lateral.H, item, "force")
    sheet.fact("地中の範囲", f"深度 {trimmed(item.head_depth, 2)}～{trimmed(tip, 2)} m", "入力値")
    beam = supported_beam(sheet, item, site, width=width, rigidity=rigidity, head=item.head_depth, tip=tip)
    if site:
        note_unexamined_liquefaction(sheet, site, item.head_depth, tip)
    sheet.heading("変位と応力")
    response = respond(sheet, beam, force, boring)
    if item.displacement_limit is None:
        reason = "変位の上限の入力がない。杭体の応力度は本項に含まない。"
        sheet.flag(HEAD_DISPLACEMENT, "unchecked", "杭頭の変位", reason, DESIGNER)
    row = [force, response.displacement, response.head_moment, response.ground_moment]
    return Outcome(sheet, {boring: Outline(item.id, tip, item.head_depth)} if boring else {}, row)
