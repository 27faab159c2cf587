"""The chapter of a pile."""

from collections.abc import Mapping
from typing import NamedTuple

from ...calc import Check, Sheet, Topic, Value
from ...components.liquefaction import Site
from ...components.other_reading import attempted, turned
from ...components.pile_axial.design import Support, axial_design
from ...components.pile_axial.layer_values import doubt_the_ground
from ...components.pile_lateral.analysis import Response
from ...components.pile_lateral.plausibility import check_constants
from ...components.pile_lateral.situation import Situation
from ...ground import Outline
from ...standards.foundations import Term
from ..base import Outcome
from ..context import Context
from ..links import PileCapacity, PileForces
from ..one_shear_formula import require_one_formula
from .bending import lateral_design
from .body import BODY_BENDING, body_design
from .carrying import carrying
from .defaults import doubt_the_defaults
from .model import Pile

# What depends on the loads, and is not decided by comparing them with a capacity.
_BEYOND_CAPACITY: tuple[Topic, ...] = ("weak_layer", "settlement", "negative_friction", "buckling", "section", "shear")


class _Design(NamedTuple):
    sheet: Sheet
    support: Support
    responses: Mapping[Situation, Response]


def calculate(item: Pile, context: Context) -> Outcome:
    site = context.site(context.boring(item.boring))
    sheet, support, responses = _design(item, context, site)
    doubt_the_ground(sheet, site, lambda other: _repeated(item, context, other))
    doubt_the_defaults(sheet, item, lambda other: _repeated(other, context, site))
    item.close_sheet(sheet)
    own = sheet.checks

    def failing_under(forces: Mapping[Term, PileForces]) -> list[Check]:
        checks = _repeated(carrying(item, forces), context, site).checks
        kept = [check for check in checks if check.verdict == "ng" or check.criterion.topic not in item.elsewhere]
        return turned(own, kept, _BEYOND_CAPACITY)

    outline = Outline(item.id, item.tip_depth, item.head_depth)
    capacity = PileCapacity(support.bearing, support.uplift, _analysed_forces(responses), failing_under)
    return Outcome(sheet, {site.boring: outline}, support.row, (capacity,))


def _design(item: Pile, context: Context, site: Site) -> _Design:
    sheet = item.open_sheet([site.boring], item.surveys)
    support = axial_design(sheet, item, site, context.method(item.method), drawn_as=item.id)
    require_one_formula(context, item.ultimate)
    responses = lateral_design(sheet, item, context, site)
    body_design(sheet, item, responses)
    check_constants(sheet)
    return _Design(sheet, support, responses)


def _repeated(item: Pile, context: Context, site: Site) -> Sheet:
    return attempted(lambda: _design(item, context, site).sheet, BODY_BENDING, "杭体の応力度")


def _analysed_forces(responses: Mapping[Situation, Response]) -> dict[Term, Value]:
    """The force for which the pile was analysed in every state of the ground."""
    forces: dict[Term, Value] = {}
    for situation, response in responses.items():
        forces[situation.term] = min(response.force, forces.get(situation.term, response.force), key=lambda f: f.number)
    return forces
