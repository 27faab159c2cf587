"""A pile under the reactions of another item, in place of its own loads."""

from collections.abc import Mapping

from ...components.pile_axial.model import Load
from ...standards.foundations import Term
from ..links import PileForces
from .model import Pile


def carrying(pile: Pile, forces: Mapping[Term, PileForces]) -> Pile:
    """A term that has no reactions keeps its loads, and a share of a building's base shear stays as it is."""
    loads: dict[str, Load] = {}
    for term, on_one in forces.items():
        least = on_one.least * pile.count
        numbers = {
            "axial": max(on_one.most, 0) * pile.count,
            "axial_min": least if least >= 0 else None,
            "uplift": -least if least < 0 else None,
        }
        if pile.lateral and on_one.horizontal > 0 and not (term == "short" and pile.lateral.group):
            numbers["horizontal"] = on_one.horizontal * pile.count
        loads[term] = pile.load(term).model_copy(update=numbers)
    return pile.model_copy(update={"loads": pile.loads.model_copy(update=loads)})
