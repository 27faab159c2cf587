"""The chapter of a lateral analysis."""

from ...calc import DESIGNER, Sheet, trimmed
from ...components.liquefaction import note_unexamined_liquefaction
from ...components.pile_lateral.design import held, respond
from ...ground import Outline
from ...standards import lateral as s
from ..base import Outcome
from ..context import Context
from .model import LateralPile


def calculate(item: LateralPile, context: Context) -> Outcome:
    boring = context.boring(item.boring) if item.boring else None
    site = context.site(boring) if boring else None
    tip = item.tip_depth or item.springs[-1].bottom
    sheet = Sheet()
    sheet.heading("設計条件")
    width, rigidity = sheet.read(s.B, item, "diameter"), sheet.read(s.EI, item, "flexural_rigidity")
    force = sheet.read(s.H, item, "force")
    sheet.fact("地中の範囲", f"深度 {trimmed(item.head_depth, 2)}～{trimmed(tip, 2)} m", "入力値")
    beam = held(sheet, item, site, width, rigidity, (item.head_depth, tip))
    if site:
        note_unexamined_liquefaction(sheet, site, item.head_depth, tip)
    sheet.heading("変位と応力")
    found = respond(sheet, beam, force, boring, "", shaken=True)
    if item.displacement_limit is None:
        sheet.flag("unchecked", "杭頭の変位", "変位の上限の入力がない。杭体の応力度は本項に含まない。", DESIGNER)
    row = [force, found.displacement, found.head_moment, found.ground_moment]
    return Outcome(sheet, {boring: Outline(item.id, tip, item.head_depth)} if boring else {}, row)
