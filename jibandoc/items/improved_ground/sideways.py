"""The limit of the soil's lateral reaction along an improved body."""

from dataclasses import dataclass

from ...calc import Formula, Sheet, Value
from ...calc.ledger import carried
from ...components import firmness, soil
from ...ground import Slice
from ...standards import foundations, improved_ground, practice
from .body import Placed

_STEP = 0.5  # m: the reaction changes with depth, so it is taken in slices no thicker


@dataclass(frozen=True)
class Reaction:
    """`limit` follows from `operands`. Without any, the soil is unknown or liquefies, and gives nothing."""

    piece: Slice
    limit: Value
    formula: Formula | None = None
    operands: tuple[Value, ...] = ()


def on_column(sheet: Sheet, placed: Placed, diameter: Value) -> list[Reaction]:
    return _reactions(sheet, placed, improved_ground.COLUMN_IN_SAND, face=diameter)


def on_block(sheet: Sheet, placed: Placed, front: Value) -> list[Reaction]:
    return _reactions(sheet, placed, improved_ground.BLOCK_IN_SAND, face=front)


def _reactions(sheet: Sheet, placed: Placed, in_sand: Formula, *, face: Value) -> list[Reaction]:
    """From the top down, each at the middle of its slice."""
    boring = placed.boring
    if boring is None or boring.depth <= placed.top.number:
        return []
    top, bottom = placed.top.number, min(placed.bottom.number, boring.depth)
    cuts = [top + _STEP * step for step in range(int((bottom - top) / _STEP) + 1)]
    pieces = [
        piece
        for upper, lower in zip(cuts, [*cuts[1:], bottom], strict=True)
        for piece in firmness.tested_slices(boring, upper, lower)
    ]
    reactions = []
    for piece in pieces:
        formula = in_sand if piece.stratum.granular else improved_ground.IN_CLAY
        liquefies = any(zone.overlaps(piece.top, piece.bottom) for zone in placed.zones)
        if not liquefies and (operands := _operands(sheet, placed, piece)):
            limit = sheet.compute(formula, *operands, {improved_ground.face: face})
            reactions.append(Reaction(piece, limit, formula, operands))
        else:
            reactions.append(Reaction(piece, sheet.value(improved_ground.reaction, 0)))
    return reactions


def _operands(sheet: Sheet, placed: Placed, piece: Slice) -> tuple[Value, ...]:
    """Kp and σ′z in sand; qu and z in clay."""
    assert placed.boring
    if piece.stratum.soil == "clay" and (qu := soil.unconfined_strength(sheet, piece)):
        return sheet.value(practice.qu, qu.number), Value(improved_ground.depth, piece.middle)
    if not piece.stratum.granular:
        return ()
    if measured := piece.readings.get("friction_angle"):
        angle = Value(foundations.phi, measured.number)
    elif n := piece.readings.get("n"):
        angle = sheet.compute(practice.PHI_FROM_N, Value(practice.N, min(n.number, practice.N_CAP)))
    else:
        return ()
    stress = sheet.tally(
        improved_ground.overburden, soil.effective_overburden(placed.boring, piece.middle, placed.water)
    )
    if stress.number <= 0:
        return ()
    return carried(sheet.compute(improved_ground.PASSIVE, angle)), carried(stress)
