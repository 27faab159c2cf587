"""Piles that pass only on a favourable reading of their input. Each design is a trap, which gives its reason."""

import json

from ..support import ROOT, results
from . import worked


def trapped(name, index=-1):
    trap = json.loads((ROOT / "tests/traps" / f"{name}.json").read_text("utf-8"))
    return results(trap["unsafe"]).items[index]


@worked
def a_group_without_its_factor():
    return trapped("pile-group-factor-left-out"), {"section.group_effect": "unchecked"}


@worked
def a_load_that_reverses():
    return trapped("pile-reversed-load-bends"), {"section.reversed_load": "unchecked"}


@worked
def a_hinge_that_nothing_holds():
    return trapped("pile-hinged-tip-in-clay"), {"lateral.hinged_tip": "unchecked"}


@worked
def a_strength_above_every_sample():
    return trapped("pile-qu-over-samples"), {"bearing.layer_values": "unchecked"}


@worked
def limits_above_the_log():
    return trapped("pile-limits-against-log"), {"limits_against_log": "unchecked"}


@worked
def a_factor_above_the_chart():
    return trapped("liquefaction-factor-against-chart", 0), {"specified_against_chart": "unchecked"}


@worked
def a_wall_heavier_than_its_piles_know():
    return trapped("wall-reaction-over-pile-load"), {"negative_friction.pile_under_reactions": "ng"}
