"""The chapter of a pile."""

from ...components.pile_axial.design import axial_design
from ...ground import Outline
from ..base import Outcome
from ..context import Context
from ..links import PileCapacity
from .bending import body_design
from .model import Pile


def calculate(item: Pile, context: Context) -> Outcome:
    site = context.site(context.boring(item.boring))
    sheet = item.open_sheet([site.boring], item.surveys)
    support = axial_design(sheet, item, site, context.method(item.method), drawn_as=item.id)
    horizontal = {}
    if item.lateral:
        horizontal = body_design(sheet, item, context, site)
    elif support.bearing:
        sheet.note("水平力に対する検討は本項に含まない。")
    item.close_sheet(sheet)
    outline = Outline(item.id, item.tip_depth, item.head_depth)
    capacity = PileCapacity(support.bearing, support.uplift, horizontal)
    return Outcome(sheet, {site.boring: outline}, support.row, (capacity,))
