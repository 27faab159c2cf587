"""The chapter of a jetty's pile."""

from ...components.temporary_pile.design import AXIAL, describe_pile
from ...components.temporary_pile.surroundings import examine_ground
from ...ground import Outline
from ...standards import lateral
from ..base import Outcome
from ..context import Context
from .model import JettyPile


def calculate(item: JettyPile, context: Context) -> Outcome:
    boring = context.boring(item.boring)
    member = item.member(item.section, "section") if item.section else None

    sheet = item.open_sheet()
    sheet.choice(item, "grade")
    sheet.choice(item, "braced")
    pile = describe_pile(sheet, item, boring, member, braced=item.braced)

    sheet.heading("杭の支持力")
    capacity = pile.capacity(sheet)
    axial = sheet.read(AXIAL, item, "axial") if item.axial else None
    pile.check_bearing(sheet, axial, capacity)

    sheet.heading("杭の周囲と先端の下の地盤")
    examine_ground(sheet, item, context.site(boring), capacity, axial)

    sheet.heading("水平荷重による杭の検討")
    swayed = None
    if item.force:
        swayed = pile.check_sway(sheet, sheet.read(lateral.H, item, "force"))
    else:
        pile.flag_sway_unchecked(sheet)
    if member and axial and swayed:
        sheet.heading("杭の応力度")
        pile.check_stress(sheet, member, axial, swayed)
    else:
        pile.flag_stress_unchecked(sheet)
    return Outcome(sheet, {boring: Outline(item.id, base=item.tip_depth, head=0)}, row=[capacity.allowable])
