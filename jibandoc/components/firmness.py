"""How firm a slice of ground is, by the tests that it has. Each answer can only fall as the slice gets weaker."""

import re

from ..calc import Const, Sheet, Value
from ..ground import Boring, Slice
from ..ground.soil import texture
from ..standards import beneath, practice
from . import soil
from .bearing.constants import borrow_n

# Their strength says nothing of how far they compress.
_DECAYING = re.compile("有機質|腐[植食]土|泥炭|ピート|廃棄物|空洞")
# Volcanic ash as it fell is cemented, and stiffer than its N suggests. Once it has been moved, it is not.
_LOAM = re.compile("ローム(?!質|混)")
_MOVED = re.compile("二次|再堆積|崩積|水成")


def tested_slices(boring: Boring, top: float, bottom: float, *more: str) -> list[Slice]:
    """Cut at every test of strength, within the log. A layer between two drives borrows the lesser N."""
    pieces = boring.slices(top, min(bottom, boring.depth), *soil.STRENGTH, *more)
    for piece in pieces:
        borrow_n(Sheet(), boring, piece)
    return pieces


def is_organic_or_fill(piece: Slice) -> bool:
    name = piece.stratum.data.name
    return texture(name).main == "organic" or texture(name).made_ground or bool(_DECAYING.search(name))


def is_loam(piece: Slice) -> bool:
    name = piece.stratum.data.name
    undisturbed = not (_MOVED.search(name) or is_organic_or_fill(piece))
    return piece.stratum.soil == "clay" and bool(_LOAM.search(name)) and undisturbed


def soft_clay_n(piece: Slice) -> Const:
    return beneath.SOFT_LOAM_N if is_loam(piece) else beneath.SOFT_CLAY_N


def is_sound_rock(sheet: Sheet, piece: Slice) -> bool:
    """Rock that the sampler enters as it does soil has weathered to soil."""
    n = piece.readings.get("n")
    return piece.stratum.soil == "rock" and (n is None or n.number >= sheet.constant(beneath.FIRM_CLAY_N).number)


def is_firm(sheet: Sheet, piece: Slice) -> bool:
    """Whether it could be a bearing layer."""
    if piece.stratum.soil == "rock":
        return is_sound_rock(sheet, piece)
    return not is_organic_or_fill(piece) and _reaches(sheet, piece, sand=beneath.FIRM_SAND_N, clay=beneath.FIRM_CLAY_N)


def is_soft(sheet: Sheet, piece: Slice) -> bool:
    """Loose sand, soft clay, organic soil, clayey fill, or ground without a test."""
    if is_sound_rock(sheet, piece):
        return False
    if not piece.stratum.granular and is_organic_or_fill(piece):
        return True
    return not _reaches(sheet, piece, sand=beneath.LOOSE_SAND_N, clay=soft_clay_n(piece))


def is_stiffer_than_self_sinking(sheet: Sheet, piece: Slice) -> bool:
    """Whether it is too firm for the rod of a sounding to sink into it, by a wide margin."""
    loose = beneath.LOOSE_SAND_N
    return is_sound_rock(sheet, piece) or _reaches(sheet, piece, sand=loose, clay=loose)


def _reaches(sheet: Sheet, piece: Slice, *, sand: Const, clay: Const) -> bool:
    """Whether it is as strong as soil of that N. Unclassed soil is held to the N of sand, which is the greater."""
    least_n = Value(practice.N, sheet.constant(clay if piece.stratum.soil == "clay" else sand).number)
    if piece.stratum.granular:
        if n := piece.readings.get("n"):
            return n.number >= least_n.number
        angle = piece.readings.get("friction_angle")
        return angle is not None and angle.number >= sheet.compute(practice.PHI_FROM_N, least_n).number
    qu = soil.unconfined_strength(sheet, piece)
    return qu is not None and qu.number >= sheet.compute(practice.QU_FROM_N, least_n).to("kN/m2")
