"""The chapter of a pile."""

from collections.abc import Mapping

from ...calc import Value
from ...components.pile_axial.design import axial_design
from ...components.pile_lateral.analysis import Response
from ...components.pile_lateral.plausibility import check_constants
from ...components.pile_lateral.situation import Situation
from ...ground import Outline
from ...standards.foundations import Term
from ..base import Outcome
from ..context import Context
from ..links import PileCapacity
from ..one_shear_formula import require_one_formula
from .bending import lateral_design
from .body import body_design
from .model import Pile


def calculate(item: Pile, context: Context) -> Outcome:
    site = context.site(context.boring(item.boring))
    sheet = item.open_sheet([site.boring], item.surveys)
    support = axial_design(sheet, item, site, context.method(item.method), drawn_as=item.id)
    require_one_formula(context, item.ultimate)
    responses = lateral_design(sheet, item, context, site)
    body_design(sheet, item, responses)
    check_constants(sheet)
    item.close_sheet(sheet)
    outline = Outline(item.id, item.tip_depth, item.head_depth)
    capacity = PileCapacity(support.bearing, support.uplift, _analysed_forces(responses))
    return Outcome(sheet, {site.boring: outline}, support.row, (capacity,))


def _analysed_forces(responses: Mapping[Situation, Response]) -> dict[Term, Value]:
    """The force for which the pile was analysed in every state of the ground."""
    forces: dict[Term, Value] = {}
    for situation, response in responses.items():
        forces[situation.term] = min(response.force, forces.get(situation.term, response.force), key=lambda f: f.number)
    return forces
