"""The state of each way in which a calculated item can fail."""

from jibandoc.calc.scope import hazards_of


def states(item):
    return {hazard.topic: hazard.state for hazard in hazards_of(item._sheet)}


def not_ok(item):
    return {check.key: check.verdict for check in item.checks if check.verdict != "ok"}
