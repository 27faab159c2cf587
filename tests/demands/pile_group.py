"""Unlike piles under one rigid foundation."""

from ..support import project, results
from . import worked
from .pile_lateral_body import CAST, GROUND, LATERAL, PILE, endless, stresses
from .pile_section import reinforced
from .pile_shear import Guideline


def building():
    def pile(id, diameter, rigidity, number):
        lateral = LATERAL | {"flexural_rigidity": rigidity, "group": "G", "number": number}
        item = PILE | {"id": id, "method": "cast_in_place", "diameter": diameter, "body": CAST, "lateral": lateral}
        return item | {"loads": {"short": {"axial": 1900}}}

    group = {"id": "G", "type": "pile_group", "force": 4700}
    return results(project(pile("A", 1300, 3.1e6, 4), pile("C", 900, 7.2e5, 7), group, borings=GROUND)).items


@worked
def the_group():
    return building()[-1], {"sharing": "ok"}


@worked(rel=1e-5)
def a_pile_in_a_group():
    large, small = 1 / endless(1, 1900, 1300, 3.1e6).displacement, 1 / endless(1, 1900, 900, 7.2e5).displacement
    displacement = 4700 / (4 * large + 7 * small)
    moment, shear = endless(small * displacement, 1900, 900, 7.2e5).greatest(-0.6, 78)
    section = reinforced(900, 20, 642.4, 130, long=None, short=(48 / 4.5, 345))
    guideline = Guideline(900, fs=24 / 45, fc=0.9 * 24, bar_depth=130, leg=124.7, pitch=100)
    return building()[1], {
        "short.head_displacement": (1000 * displacement, 17),
        "section1.short.shear_force": (shear, guideline.short()),
        **stresses("section1.short", section, (1900, 0), moment, shear),
    }
