"""The chapter of a jetty's pile."""

from ...components.temporary_pile.design import AXIAL, driven
from ...ground import Outline
from ...standards import lateral as s
from ...standards import temporary_works as t
from ..base import Outcome
from ..context import Context
from .model import JettyPile


def calculate(item: JettyPile, context: Context) -> Outcome:
    sheet = item.open_sheet()
    sheet.choice(item, "grade")
    sheet.choice(item, "braced")
    pile = driven(sheet, item, item, context.boring(item.boring), item.braced)

    sheet.heading("杭の支持力")
    capacity = pile.capacity(sheet)
    axial = sheet.read(AXIAL, item, "axial") if item.axial else None
    if axial:
        sheet.check("杭の支持力", axial <= capacity, t.BEARING)
    else:
        sheet.flag("unchecked", "杭の支持力", "軸力の入力がない。", t.BEARING)

    sheet.heading("水平荷重による杭の検討")
    found = pile.sway(sheet, sheet.read(s.H, item, "force")) if item.force else None
    if found and axial and pile.member:
        sheet.heading("杭の応力度")
        pile.check_stress(sheet, axial, found)
    else:
        sheet.flag("unchecked", "杭の応力度", "杭の断面、軸力、水平力の入力がそろっていない。", t.COMBINED)
    return Outcome(sheet, {pile.boring: Outline(item.id, item.tip_depth, 0)}, [capacity])
